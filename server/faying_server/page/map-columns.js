// A heading's row in the column map: its field, its unit, and what its cells mean.

import { BLANK, folded, isFixed, isLoad } from "./column-map.js";
import { button, fill, h, link } from "./dom.js";
import { spaced, tag, unitName, words } from "./format.js";
import { fieldGroups, partGroups, ROW_FIELDS, select } from "./map-fields.js";

const SAMPLES = 4;
const MOST_STRANGE = 12;
const options = (values, label = words) => values.map((value) => [label(value), value]);
const withRole = (role, element) => Object.assign(element, { name: role });

export class ColumnRow {
  #picks = h("span.picks");
  #unit = h("span.picks");
  #cells = h("div.cells");
  #added = [];

  /** `changed` is called after each edit. */
  constructor(map, column, changed, isNew) {
    Object.assign(this, { map, column, changed, paths: [...map.fields.keys()] });
    const samples = column.cells.slice(0, SAMPLES).join(" · ") + (column.cells.length > SAMPLES ? " · …" : "");
    const heading = h("div.heading", h("b", column.heading), isNew && tag("not in the saved map", "doubt"), h("small", samples || (column.where && "empty")));
    const choices = isFixed(column) ? h("p.muted", "Faying's own name for a load, which needs no map.") : h("div.choices", this.#part(), this.#picks, this.#cells);
    this.element = h("div.map-row", { role: "group", "aria-label": column.heading }, heading, choices);
    this.#drawPicks();
  }

  /** By its name, or else the one that a fault in the cells is most likely mended in. */
  control(name) {
    const selectors = [name && `[name=${name}]`, "[name=meaning]:has([value='']:checked)", "[name=field]", "[name=part]"];
    return selectors.filter(Boolean).map((each) => this.element.querySelector(each)).find(Boolean);
  }

  #set(path) {
    this.map.setField(this.column, path);
    this.#drawUnit();
    this.#drawCells();
    this.changed();
  }

  #part() {
    const groups = [
      ["", [["Load", "loads"], ["Reference of my own", "refs"], ["Ignore", "ignore"]]],
      ["The connection", Object.entries(ROW_FIELDS).map(([path, label]) => [label, path])],
      ...partGroups(this.paths),
    ];
    const set = (part) => {
      const { heading, drafted } = this.column;
      const name = heading.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "_").replace(/^_|_$/g, "").slice(0, 60) || BLANK;
      const isPart = this.paths.some((path) => path.startsWith(`${part}.`));
      const force = isLoad(drafted) ? drafted.field.split(".")[2] : BLANK;
      this.#set({ loads: `loads.${BLANK}.${force}`, refs: `refs.${name}` }[part] ?? (isPart ? `${part}.${BLANK}` : part));
      this.#drawPicks();
    };
    return withRole("part", select("Holds", groups, this.column.field.split(".")[0], set));
  }

  #drawPicks() {
    const { field } = this.column;
    const part = field.split(".")[0];
    if (part === "loads") fill(this.#picks, this.#loadPicks(), this.#unit);
    else if (part === "refs") fill(this.#picks, this.#reference());
    else {
      const set = (path) => this.#set(path === BLANK ? `${part}.${BLANK}` : path);
      const picked = field.includes(".") && select("Field", fieldGroups(this.paths, part), field.includes(BLANK) ? null : field, set);
      fill(this.#picks, picked && withRole("field", picked), this.#unit);
    }
    this.#drawUnit();
    this.#drawCells();
  }

  #reference() {
    const oninput = ({ target }) => this.#set(`refs.${target.value.trim() || BLANK}`);
    return h("input", { name: "field", "aria-label": "Name in the results", value: this.column.field.slice("refs.".length), maxlength: 60, oninput });
  }

  #loadPicks() {
    const [, type, force] = this.column.field.split(".");
    const set = (index) => (word) => this.#set(this.column.field.split(".").map((each, at) => (at === index ? word : each)).join("."));
    const types = this.map.fields.get("loads.1.type").choices;
    const isCombined = (each) => ["service", "factored"].includes(each);
    const typeGroups = [
      ["", options(types.filter((each) => !isCombined(each)))],
      ["Already combined", options(types.filter(isCombined))],
      ["By row", [["As another column says", "1"]]],
    ];
    const names = this.paths.filter((path) => /^loads\.1\.\w+$/.test(path)).map((path) => path.split(".")[2]);
    const isForce = (name) => this.map.field(`loads.1.${name}`).unit_choices.length > 0;
    const forceGroups = [["", options(names.filter(isForce))], ["About the load", options(names.filter((name) => !isForce(name)))]];
    return [withRole("type", select("Type of load", typeGroups, type, set(1), "Type…")), withRole("field", select("Force", forceGroups, force, set(2), "Force…"))];
  }

  #drawUnit() {
    const { map, column } = this;
    const field = map.field(column.field);
    const choices = field?.unit_choices ?? (isLoad(column) ? ["shear", "moment"].flatMap((name) => map.field(`loads.1.${name}`).unit_choices) : []);
    const set = (unit) => {
      column.unit = unit === BLANK ? null : unit;
      this.changed();
    };
    const blank = map.needsUnit(column) ? "Unit…" : column.give_units ? "Unit as written" : "Default unit";
    const picked = (choices.length > 0 || column.unit) && withRole("unit", select("Unit", [["", options(choices, unitName)]], column.unit, set, blank));
    const isCount = column.field === "pattern.rows" && !/row/i.test(column.heading);
    const about = isCount ? "Right only if this counts the fasteners in one line." : field?.description.replaceAll("`", "");
    fill(this.#unit, picked, about && column.field.includes(".") && h("small", about));
  }

  #meaning(cell) {
    const { values, field } = this.column;
    const key = [...values.keys()].find((each) => folded(each) === folded(cell)) ?? cell;
    const set = (meant) => {
      if (meant && meant !== BLANK) values.set(key, meant);
      else values.delete(key);
      this.changed();
    };
    const [label, choices] = [`Meaning of ${cell || "a blank cell"}`, this.map.field(field)?.choices ?? []];
    const control = choices.length
      ? select(label, [["", options(choices, spaced)], ["", [["nothing", "-"]]]], values.get(key), set, "As written")
      : h("input", { "aria-label": label, value: values.get(key), placeholder: "As written", oninput: ({ target }) => set(target.value.trim()) });
    return h("label", h("span", cell ? h("q", cell) : "A blank cell", " means"), withRole("meaning", control));
  }

  #drawCells() {
    const { map, column } = this;
    const cells = [...map.strangeCells(column).slice(0, MOST_STRANGE), ...column.values.keys(), ...this.#added];
    const shown = new Map(cells.map((cell) => [folded(cell), cell]));
    const others = ["", ...column.cells].filter((cell) => !shown.has(folded(cell)));
    const ask = ({ target }) => {
      const list = h("select", { "aria-label": "Cell to replace" }, others.map((cell) => h("option", cell || "A blank cell")));
      const add = () => {
        this.#added.push(others[list.selectedIndex]);
        this.#drawCells();
        [...this.#cells.querySelectorAll("[name=meaning]")].at(-1).focus();
      };
      target.replaceWith(h("span.actions", list, button("Replace", add)));
      list.focus();
    };
    const isRead = map.field(column.field) && !["id", "note"].includes(column.field);
    fill(this.#cells, [...shown.values()].map((cell) => this.#meaning(cell)), isRead && others.length > 0 && link("Replace a cell", ask));
  }
}
