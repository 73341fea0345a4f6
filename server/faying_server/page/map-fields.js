// The drop-downs that name a field of a column map, and the control for its value.

import { BLANK } from "./column-map.js";
import { control } from "./controls.js";
import { h } from "./dom.js";
import { spaced, words } from "./format.js";

export const ROW_FIELDS = { id: "Mark", kind: "Kind of connection", detail: "Typical detail that it uses", defines: "Typical detail that it describes", note: "Note", units: "Units" };

const joined = (path) => spaced(path).replaceAll(".", " › ");
export const fieldName = (path) => (Object.hasOwn(ROW_FIELDS, path) ? ROW_FIELDS[path] : words(joined(path)));

/** `groups` are [label, [[label, value]]]; a group may have no label. An unlisted value is added, so nothing is hidden. */
export function select(label, groups, value, set, blank = "Choose…") {
  const listed = groups.flatMap(([, options]) => options.map(([, each]) => each));
  const chosen = value === BLANK || value == null ? "" : value;
  const option = ([text, each]) => h("option", { value: each, selected: each === chosen }, text);
  const extra = chosen && !listed.includes(chosen) && option([chosen, chosen]);
  const grouped = groups.map(([name, options]) => (name ? options.length > 0 && h("optgroup", { label: name }, options.map(option)) : options.map(option)));
  return h("select", { "aria-label": label, onchange: ({ target }) => set(target.value || BLANK) }, option([blank, ""]), extra, grouped);
}

/** The parts that have fields, and the fields that stand alone, as groups for `select`. */
export function partGroups(paths) {
  const parts = new Set(paths.filter((path) => path.includes(".")).map((path) => path.split(".")[0]));
  const alone = paths.filter((path) => !path.includes(".") && !parts.has(path) && !Object.hasOwn(ROW_FIELDS, path));
  parts.delete("loads");
  const options = (names) => [...names].sort().map((name) => [words(name), name]);
  return [["A field of a part", options(parts)], ["Other fields", options(alone)]];
}

/** A part's own fields come before those of the parts within it. */
export function fieldGroups(paths, part) {
  const groups = new Map([["", []]]);
  for (const path of paths.filter((each) => each.startsWith(`${part}.`))) {
    const rest = path.slice(part.length + 1);
    const inner = rest.includes(".") ? fieldName(`${part}.${rest.split(".")[0]}`) : "";
    groups.set(inner, [...(groups.get(inner) ?? []), [words(joined(rest)), path]]);
  }
  return [...groups];
}

const NUMBER = { type: "number" };
const NODES = {
  quantity: NUMBER,
  whole: NUMBER,
  flag: { type: "boolean" },
  list: { type: "array", items: NUMBER },
  points: { type: "array", items: { type: "array" } },
  texts: { type: "array", items: { type: "string" } },
  name: { type: "string" },
  words: { type: "string" },
};

/** The form's own control, for a field as the draft describes it. */
export function valueControl(field, value, set) {
  const hasChoices = field?.sort === "name" && field.choices.length > 0;
  return control(hasChoices ? { enum: field.choices } : (NODES[field?.sort] ?? {}), value, set);
}
