// The control for one value of a document. `set` is given undefined when the control is emptied.

import { h } from "./dom.js";
import { spaced } from "./format.js";
import { DECIMAL } from "./units.js";

/** A field's first type is its proper one: a count may be text, and a name may be a number. */
const isNumeric = (node) => ["number", "integer"].includes([node.type].flat()[0]);
export const isText = (node) => Boolean(node.maxLength ?? node.items?.maxLength) || !(node.type || node.anyOf);

/** Anything but a plain number goes as it was typed: the server reads fractions and units, and names the faults. */
function parsed(text) {
  const trimmed = text.trim();
  return DECIMAL.test(trimmed) && Number.isFinite(Number(trimmed)) ? Number(trimmed) : trimmed;
}

/** The long tail of a converted number is kept in the document, and not shown. */
function shown(value) {
  if (value == null) return "";
  if (typeof value === "number" && value !== Number(value.toPrecision(12))) return String(Number(value.toPrecision(6)));
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

function fromJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function typed(tagName, text, read, set, attributes = {}) {
  const oninput = ({ target }) => set(target.value.trim() ? read(target.value) : undefined);
  const control = h(tagName, { oninput, spellcheck: "false", autocapitalize: "off", ...attributes });
  control.value = text;
  return control;
}

/** `choices` are [label, value]. A value that is not among them is added, so that the form hides nothing. */
export function choice(choices, value, set) {
  const all = [["", undefined], ...choices];
  if (value != null && !all.some(([, each]) => each === value)) all.push([shown(value), value]);
  const options = all.map(([label, each]) => h("option", { selected: each === (value ?? undefined) }, label));
  return h("select", { onchange: ({ target }) => set(all[target.selectedIndex][1]) }, options);
}

export function choicesOf(node) {
  if (node.type === "boolean") return [["yes", true], ["no", false]];
  return node.enum?.map((name) => [spaced(name), name]) ?? node["x-choices"]?.map((name) => [name, name]);
}

/** Numbers go on one line, with commas between. Points and sentences have a line each. */
function list(node, value, set) {
  const write = (items) => [items ?? []].flat().map(shown).join(", ");
  const numbers = (line) => line.split(",").map(parsed);
  if (isNumeric(node.items)) return typed("input", write(value), numbers, set, { placeholder: "1, 2, …" });
  const isPoints = node.items.type === "array";
  const lines = [value ?? []].flat().map(write);
  const read = (text) => text.split("\n").filter((line) => line.trim()).map((line) => (isPoints ? numbers(line) : line));
  const placeholder = isPoints ? "x, y on each line" : "One on each line";
  return typed("textarea", lines.join("\n"), read, set, { rows: Math.min(Math.max(lines.length, 3), 10), placeholder });
}

export function control(node, value, set) {
  const choices = choicesOf(node);
  if (choices) return choice(choices, value, set);
  if (node.type === "array") return list(node, value, set);
  if (isNumeric(node)) return typed("input", shown(value), parsed, set, { class: "figure" });
  return typed("input", shown(value), node.type ? (text) => text : fromJson, set);
}
