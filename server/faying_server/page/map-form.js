// The form that maps a schedule's own headings, and leads from each of the check's errors to its control.

import { ColumnMap, folded } from "./column-map.js";
import { $, button, fill, h, link } from "./dom.js";
import { save } from "./exports.js";
import { count } from "./format.js";
import { ColumnRow } from "./map-columns.js";
import { fieldName } from "./map-fields.js";
import { arrange, ValueList } from "./map-values.js";

const MOST_LISTED = 12;

function grouped(items, keyOf) {
  const groups = new Map();
  for (const item of items) (groups.get(keyOf(item)) ?? groups.set(keyOf(item), []).get(keyOf(item))).push(item);
  return groups;
}

function reach(control) {
  for (let fold = control.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  control.focus({ preventScroll: true });
  control.scrollIntoView({ block: "center" });
}

export class MapForm {
  #rows = new Map();
  #details = new Map();
  #detailList = h("div");
  #faults = h("div", { tabindex: "-1" });
  #isInsisting = false;

  /**
   * `saved` is the file that the draft took up, if any. `edited()` follows each edit, and `check(file)` gets the map.
   * A workbook `hasMore` if it has a sheet that needs no map.
   */
  constructor(draft, { name, saved, hasMore, edited, check }) {
    const map = (this.map = new ColumnMap(draft));
    const changed = () => {
      saved = null;
      this.#draw();
      edited();
    };
    this.changed = changed;
    const asFile = () => new File([map.toml()], name);
    for (const column of map.all) this.#rows.set(column, new ColumnRow(map, column, changed, saved && !column.is_saved && !column.is_standard));
    this.shared = new ValueList(map, map.shared, changed);
    const onsubmit = (event) => {
      event.preventDefault();
      this.#isInsisting = true;
      const [first] = this.#showBlanks();
      if (first) return reach(first);
      this.#isInsisting = false;
      saved = null;
      check(asFile());
    };
    this.leftOut = this.#leftOut(hasMore);
    this.saveButton = () => button("Save the map", () => save(saved ?? asFile(), name), { class: "save-map" });
    const form = h(
      "form",
      { autocomplete: "off", novalidate: true, onsubmit },
      h("p.lead", "Say what each heading holds. The fields are guessed from its words, so check each one. A load's type and unit are never guessed."),
      this.#tables(),
      this.leftOut,
      h("section", h("h3", "What every row shares"), h("p.muted", "A row or its detail may give another value."), this.shared.element),
      this.#detailList,
      h("section", this.#faults, h("div.actions", h("button.primary", "Check"), this.saveButton())),
    );
    this.summary = h("summary", h("h2", "Your headings"), h("span.muted", count(map.columns.length, "heading")));
    this.element = h("details.panel", this.summary, form);
    this.#draw();
    fill($("column-map"), this.element);
  }

  #tables() {
    const title = ({ where, section }) => (where ? `${section === "columns" ? "Headings" : "Headings of typical details"} in ${where}` : "In the saved map, but not found in this file");
    return [...grouped(this.map.all, title)].map(([text, columns]) => h("section.map-table", h("h3", text), columns.map((column) => this.#rows.get(column).element)));
  }

  #leftOut(hasMore) {
    const box = (sort, text) => {
      const ignored = this.map.ignored[sort];
      const onchange = ({ target }) => {
        if (target.checked) ignored.add(text);
        else for (const each of ignored) if (folded(each) === folded(text)) ignored.delete(each);
        this.changed();
      };
      return h("label.chip", h("input", { type: "checkbox", checked: ignored.has(text), onchange }), h("span", sort === "sheets" ? "Sheet " : "Rows that begin ", h("q", text)));
    };
    const { sheets, rows } = this.map.ignorable;
    const boxes = [...(hasMore || sheets.length > 1 || this.map.ignored.sheets.size ? sheets : []).map((text) => box("sheets", text)), ...rows.map((text) => box("rows", text))];
    return h("section", { hidden: !boxes.length }, h("h3", "Leave out"), h("p.muted", "The results name whatever is left out."), h("div.chips", boxes));
  }

  #detail(name, values) {
    if (!this.#details.has(name)) {
      const list = new ValueList(this.map, values, this.changed);
      const element = h("details.map-detail", { ontoggle: () => list.draw() }, h("summary", h("h3", "Typical detail ", h("q", name)), h("span.muted", "No table describes it.")), list.element);
      this.#details.set(name, { list, element });
    }
    return this.#details.get(name);
  }

  #draw() {
    for (const [column, row] of this.#rows) row.element.hidden = this.map.isLeftOut(column);
    this.shared.draw();
    const details = this.map.ownDetails().map(([name, values]) => this.#detail(name, values));
    arrange(this.#detailList, details.map((detail) => detail.element));
    for (const { list, element } of details) if (element.open) list.draw();
    this.#showBlanks();
  }

  /** Blanks are marked from the start, and listed once a check has been asked for. Returns their controls. */
  #showBlanks() {
    const blanks = this.map.blanks().map((blank) => ({ ...blank, control: blank.path ? this.shared.shown(blank.path) : this.#rows.get(blank.column).control(blank.role) }));
    for (const each of this.element.querySelectorAll("[aria-invalid]")) each.removeAttribute("aria-invalid");
    for (const { control } of blanks) control.setAttribute("aria-invalid", "true");
    const line = ({ column, what, path, control }) => h("li", link(path ? `${fieldName(path)}, for every row` : [h("q", column.heading), `: ${what}`], () => reach(control)));
    if (this.#isInsisting) this.#list(`${count(blanks.length, "blank")} to fill in first`, blanks, line);
    return blanks.map(({ control }) => control);
  }

  #list(title, items, line) {
    const rest = items.length - MOST_LISTED;
    fill(this.#faults, items.length > 0 && h("div.alert", h("strong", title), h("ul", items.slice(0, MOST_LISTED).map(line), rest > 0 && h("li", `And ${rest} more.`))));
  }

  /** After a check with the map. Without errors, the form folds away. */
  showErrors(errors) {
    const hadFocus = this.element.contains(document.activeElement);
    const line = ([first, ...others]) => {
      const remedy = this.#remedy(first);
      const text = [this.map.field(first.path) ? fieldName(first.path) : first.path, first.message].filter(Boolean).join(": ");
      const place = [first.where, others.length > 0 && `and ${count(others.length, "other row")}`].filter(Boolean).join(", ");
      return h("li", text, " ", remedy && link(remedy.label, () => reach(remedy.control())), h("small", place));
    };
    const groups = [...grouped(errors, (error) => `${error.path}\n${error.message}`).values()];
    this.#list(`${count(groups.length, "thing")} to mend, here or in the file`, groups, line);
    this.element.open = errors.length > 0;
    if (!hadFocus) return;
    if (errors.length) reach(this.#faults);
    else this.summary.focus();
  }

  /** The control that an error is most likely mended in: {label, control()}. */
  #remedy({ path, message, where = "" }) {
    const { map } = this;
    const toColumn = (column) => column && { label: ["Go to ", h("q", column.heading)], control: () => this.#rows.get(column).control() };
    const toShared = (to) => to && { label: `${map.shared.has(to) ? "Go to" : "Fill in"} ${fieldName(to).toLowerCase()}`, control: () => this.shared.control(to) };
    const toDetail = ([name, values], to) => ({ label: ["Go to ", h("q", name)], control: () => this.#detail(name, values).list.control(to) });
    const names = (text, name) => text.includes(`'${name}'`) || text.includes(`"${name}"`);
    const within = (paths) => paths.find((each) => each === path || each.startsWith(`${path}.`));
    const open = within(map.needs().filter((each) => !map.shared.has(each))) ?? (map.fields.has(path) && path);
    if (message.includes("[ignore]") && !this.leftOut.hidden) return { label: "Leave it out", control: () => this.leftOut.querySelector("input") };
    if (path === "column-map" && message.startsWith("[shared] ")) return toShared(message.split(" ")[1]);
    if (where.includes("[shared]")) return toShared(within([...map.shared.keys()]) ?? open);
    const detail = map.ownDetails().find(([name]) => (path === "detail" ? names(message.split(";")[0], name) : names(where, name)));
    if (detail && (path === "detail" || where.endsWith("the column map"))) return toDetail(detail, path === "detail" ? "kind" : (within([...detail[1].keys()]) ?? (open || "kind")));
    const isOfDetail = /detail ['"]/.test(where);
    const named = map.all.filter((column) => names(where.slice(where.lastIndexOf("column ")), column.heading) || (!map.field(path) && names(message, column.heading)));
    const column = named.find((each) => (each.section !== "columns") === isOfDetail) ?? named[0] ?? map.mappedTo(path)[0];
    return toColumn(column) ?? toShared(open || within([...map.shared.keys()]));
  }
}
