// The values of a column map that no column gives: those that every row shares, or those of one typical detail.

import { BLANK } from "./column-map.js";
import { button, fill, h } from "./dom.js";
import { unitName } from "./format.js";
import { fieldGroups, fieldName, partGroups, select, valueControl } from "./map-fields.js";

/** Nodes that stay are not moved, so that the one in use keeps the focus. */
export function arrange(parent, nodes) {
  for (const child of [...parent.children]) if (!nodes.includes(child)) child.remove();
  nodes.reduceRight((next, node) => (node.parentNode === parent ? node : parent.insertBefore(node, next)), null);
}

export class ValueList {
  #list = h("div.map-values");
  #rows = new Map();
  #added = new Set();

  /** `values` maps paths to values, and is edited in place. */
  constructor(map, values, changed) {
    Object.assign(this, { map, values, changed });
    this.element = h("div", this.#list, this.#adder());
  }

  draw() {
    const paths = new Set([...this.map.needs(this.values), ...this.values.keys(), ...this.#added]);
    for (const path of paths) if (!this.#rows.has(path)) this.#rows.set(path, this.#row(path));
    arrange(this.#list, [...paths].map((path) => this.#rows.get(path)));
    const system = this.values.get("units") ?? this.map.shared.get("units");
    for (const path of paths) {
      const unit = unitName(this.map.field(path)?.units[system]);
      this.#rows.get(path).querySelector(".unit").textContent = unit && `(${unit})`;
    }
  }

  /** It is added if it is not on show. */
  control(path) {
    this.#added.add(path);
    this.draw();
    return this.shown(path);
  }

  shown(path) {
    return this.#rows.get(path).querySelector("[name]");
  }

  #row(path) {
    const field = this.map.field(path);
    const set = (value) => {
      if (value === undefined) this.values.delete(path);
      else this.values.set(path, value);
      // A row that is being emptied must not vanish under the cursor.
      this.#added.add(path);
      this.changed();
    };
    const control = Object.assign(valueControl(field, this.values.get(path), set), { name: path });
    const about = field?.description.replaceAll("`", "");
    return h("div.map-value", h("label", h("span", fieldName(path), " ", h("span.unit")), control), about && h("small", about));
  }

  #adder() {
    const paths = [...this.map.fields.keys()].filter((path) => !["id", "defines"].includes(path));
    const second = h("span.picks");
    let chosen = BLANK;
    const choosePart = (part) => {
      const groups = fieldGroups(paths, part);
      const isPart = groups.some(([, options]) => options.length > 0);
      chosen = isPart ? BLANK : part;
      fill(second, isPart && select("Field to add", groups, null, (path) => (chosen = path)));
    };
    const first = select("Another value", [["", [["Load", "loads"]]], ...partGroups(paths)], null, choosePart, "Another value…");
    const add = () => (chosen === BLANK ? (second.firstChild ?? first) : this.control(chosen)).focus();
    return h("div.actions.adder", first, second, button("Add", add));
  }
}
