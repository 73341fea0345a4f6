// A column map while it is filled in, and as TOML. It starts from the server's draft.

import { isObject } from "./schema.js";

export const BLANK = "?";
export const folded = (text) => String(text).normalize("NFKC").toLowerCase().replace(/\s/g, "");
const loosely = (text) => folded(text).replace(/[-_]/g, "");
const isDash = (cell) => /^[-–—−]+$/.test(cell);
export const isLoad = (column) => column.field.startsWith("loads.");
/** A load under Faying's own name is read as in any schedule, so the map leaves it alone. */
export const isFixed = (column) => column.is_standard && isLoad(column);
const given = (values) => new Map(Object.entries(values).filter(([, value]) => value !== BLANK));

export class ColumnMap {
  constructor(draft) {
    this.fields = new Map(draft.fields.map((field) => [field.path, field]));
    // The map has one table of replacements for a heading, even if two tables of the file have that heading.
    const replacements = new Map(draft.columns.map((column) => [folded(column.heading), new Map(Object.entries(column.values))]));
    this.all = draft.columns.map((column) => {
      // Only the engineer says what type a load is, whatever its heading suggests.
      const isSuggested = isLoad(column) && !column.is_saved && !column.is_standard;
      const field = isSuggested ? column.field.replace(/^loads\.[^.]+/, `loads.${BLANK}`) : column.field;
      return { ...column, field, drafted: column, values: replacements.get(folded(column.heading)) };
    });
    this.shared = given(draft.shared);
    this.details = new Map(Object.entries(draft.details).map(([name, values]) => [name, given(values)]));
    this.ends = Object.entries(draft.ends);
    this.ignored = { sheets: new Set(draft.ignored_sheets), rows: new Set(draft.ignored_rows) };
    const sheets = [...draft.columns.flatMap((column) => column.sheets), ...draft.other_sheets];
    const distinct = (names) => [...new Map(names.map((name) => [folded(name), name])).values()];
    this.ignorable = { sheets: distinct([...sheets, ...draft.ignored_sheets]), rows: distinct([...draft.lone_cells, ...draft.ignored_rows]) };
  }

  isLeftOut(column) {
    const ignored = [...this.ignored.sheets].map(folded);
    return column.sheets.length > 0 && column.sheets.every((sheet) => ignored.includes(folded(sheet)));
  }

  /** Those that the file has, on the sheets that are read. */
  get columns() {
    return this.all.filter((column) => column.where && !this.isLeftOut(column));
  }

  /** Every load has the same fields, and so has every item of a list. */
  field(path) {
    return this.fields.get(path) ?? this.fields.get(path.replace(/^loads\.[^.]+/, "loads.1").replace(/\.\d+\./g, ".1."));
  }

  /** Its unit stays only if it can measure the new field. */
  setField(column, path) {
    const [before, choices] = [this.field(column.field), this.field(path)?.unit_choices];
    const wasLoad = isLoad(column);
    column.field = path;
    if (before === this.field(path) && (before || (wasLoad && isLoad(column)))) return;
    const fitting = [column.unit, column.drafted.unit].find((unit) => choices?.includes(unit));
    column.unit = fitting ?? (!choices && isLoad(column) && isLoad(column.drafted) ? column.drafted.unit : null);
  }

  needsUnit(column) {
    return isLoad(column) && !isFixed(column) && !column.give_units && this.field(column.field)?.unit_choices.length !== 0;
  }

  mappedTo(path) {
    return this.columns.filter((column) => column.field === path);
  }

  /** The cells under the headings of a field, with their replacements. */
  #cells(path, columns = this.mappedTo(path)) {
    const meant = (column, cell) => [...column.values].find(([each]) => folded(each) === folded(cell))?.[1] ?? cell;
    return columns.flatMap((column) => column.cells.map((cell) => meant(column, cell))).filter((cell) => !isDash(cell));
  }

  /** The cells that are none of the field's choices, and so may need a replacement. */
  strangeCells(column) {
    const choices = this.field(column.field)?.sort === "name" ? this.field(column.field).choices.map(loosely) : [];
    return choices.length ? column.cells.filter((cell) => !isDash(cell) && !choices.includes(loosely(cell))) : [];
  }

  /** The typical details that rows name, and that no table of the file describes. */
  ownDetails() {
    const described = new Set(this.#cells("defines").map(folded));
    const naming = this.mappedTo("detail");
    const named = this.#cells("detail", naming.filter((column) => column.drafted.field !== "detail"));
    for (const name of named) if (![...this.details.keys()].some((each) => folded(each) === folded(name))) this.details.set(name, new Map());
    const used = new Set(this.#cells("detail", naming).map(folded));
    return [...this.details].filter(([name, values]) => values.size > 0 || (used.has(folded(name)) && !described.has(folded(name))));
  }

  /** Those of one detail's values, or else of the whole file. */
  kinds(values = this.shared) {
    const ofAll = () => [this.shared.get("kind"), ...this.#cells("kind"), ...[...this.details.values()].map((each) => each.get("kind"))];
    const named = (values === this.shared ? ofAll() : [values.get("kind") ?? this.shared.get("kind")]).map(loosely);
    return this.fields.get("kind").choices.filter((kind) => named.includes(loosely(kind)));
  }

  /** The fields to ask for, since no column gives them. */
  needs(values = this.shared) {
    const [kinds, mapped] = [this.kinds(values), new Set(this.columns.map((column) => column.field))];
    if (!mapped.size) return [];
    const hasDimensions = (path) => path.endsWith(".shape") && ["thickness", "web"].some((name) => mapped.has(path.replace(/shape$/, name)));
    const ofKinds = [...this.fields.values()].filter((field) => field.needed_by.some((kind) => kinds.includes(kind)) && !hasDimensions(field.path));
    const levels = [...mapped].flatMap((path) => path.match(/^loads\.(wind|seismic)\./)?.[0].concat("level") ?? []);
    const first = values === this.shared ? ["kind", "units", ...levels] : ["kind"];
    return [...new Set([...first, ...ofKinds.map((field) => field.path)])].filter((path) => !mapped.has(path));
  }

  /** What must be decided before a check: {column, role, what} or {path, what}. The check finds the rest. */
  blanks() {
    const ofColumn = (column) => {
      const [first, second, ...rest] = column.field.split(".");
      if (first === BLANK) return [["part", "what it holds"]];
      if (!isLoad(column)) return column.field.includes(BLANK) ? [["field", first === "refs" ? "its name" : "its field"]] : [];
      const open = [second === BLANK, rest.includes(BLANK), this.needsUnit(column) && !column.unit];
      return [["type", "the load's type"], ["field", "the force"], ["unit", "the unit"]].filter((_, index) => open[index]);
    };
    const hasDetails = this.mappedTo("detail").length > 0 || this.shared.has("detail");
    const required = this.needs().filter((path) => path.startsWith("loads.") || (!hasDetails && ["kind", "units"].includes(path)));
    return [
      ...this.columns.flatMap((column) => ofColumn(column).map(([role, what]) => ({ column, role, what }))),
      ...required.filter((path) => !this.shared.has(path)).map((path) => ({ path })),
    ];
  }

  /** A blank is written as `?`, which the reader refuses, so that unfinished work can be saved. */
  toml() {
    const isWritten = (column) => (column.where && !this.isLeftOut(column) ? !isFixed(column) : column.is_saved);
    const columns = this.all.filter(isWritten);
    const target = (column) => column.field + (column.unit || this.needsUnit(column) ? ` (${column.unit ?? BLANK})` : "");
    // A table that the draft took for one of details may be of connections after all.
    const hasDefines = columns.some((column) => column.section !== "columns" && column.field === "defines");
    const section = (name) => columns.filter((column) => (hasDefines ? column.section : "columns") === name).map((column) => [string(column.heading), target(column)]);
    const replaced = new Map(columns.map((column) => [column.values, column.heading]));
    const blanks = this.blanks().flatMap(({ path }) => (path ? [[path, BLANK]] : []));
    const tables = [
      ["columns", section("columns")],
      ["detail_columns", section("detail_columns")],
      ...[...replaced].map(([values, heading]) => [`values.${string(heading)}`, [...values].map(([cell, meant]) => [string(cell), meant])]),
      ["shared", keyed([...blanks, ...this.shared])],
      ...this.ownDetails().map(([name, values]) => [`details.${string(name)}`, keyed([...values])]),
      ["ends", this.ends.map(([end, headings]) => [string(end), headings])],
      ["ignore", Object.entries(this.ignored).flatMap(([name, texts]) => (texts.size ? [[name, [...texts]]] : []))],
    ];
    const written = ([name, pairs]) => `\n[${name}]\n${pairs.map(([key, each]) => `${key} = ${value(each)}\n`).join("")}`;
    const filled = tables.filter(([name, pairs]) => pairs.length || name === "columns");
    return `# A column map. Give it to faying check as --column-map, or drop it on the page with the schedule.\n${filled.map(written).join("")}`;
  }
}

/** JSON's escapes are TOML's, but TOML takes no half of a character and no bare DEL. */
const string = (text) => JSON.stringify(text.replace(/\p{Surrogate}/gu, "\ufffd")).replaceAll("\x7f", "\\u007f");

function value(given) {
  if (Array.isArray(given)) return `[${given.map(value).join(", ")}]`;
  if (isObject(given)) return `{${Object.entries(given).map(([name, each]) => `${string(name)} = ${value(each)}`).join(", ")}}`;
  return typeof given === "string" ? string(given) : String(given);
}

/** The reader splits a quoted path too. Left bare, `beam.steel` and `beam.steel.Fy` together would not be TOML. */
function keyed(pairs) {
  const isBare = (path) => /^\w+(\.\w+)*$/.test(path) && !/^refs\..*\./.test(path) && !pairs.some(([other]) => other.startsWith(`${path}.`));
  return pairs.map(([path, each]) => [isBare(path) ? path : string(path), each]);
}
