// The editions to check under. The connection and the schedule share them.

import { $, fill, h, link } from "./dom.js";

const OF_ITS_DAY = { id: "of-its-day", title: "Of its day", hint: "The edition in force in the connection's year" };

export class Editions extends EventTarget {
  constructor(rulesets) {
    super();
    this.offered = [...rulesets, OF_ITS_DAY];
    const newest = Math.max(...rulesets.map((each) => each.year ?? 0));
    const first = rulesets.find((each) => (each.year ?? 0) === newest);
    const onchange = () => this.dispatchEvent(new Event("change"));
    this.boxes = this.offered.map((each) => h("input", { type: "checkbox", value: each.id, checked: each === first, autocomplete: "off", onchange }));
    const all = () => {
      for (const box of this.boxes) box.checked ||= box.value !== OF_ITS_DAY.id;
      onchange();
    };
    const chips = this.offered.map((each, index) => h("label.chip", { title: each.hint ?? each.id }, this.boxes[index], each.title));
    fill($("editions"), h("span.caption", "Editions"), chips, link("All", all));
  }

  get chosen() {
    return this.boxes.filter((box) => box.checked).map((box) => box.value);
  }

  title(id) {
    return this.offered.find((each) => each.id === id)?.title ?? id;
  }

  /** The edition of an entry of `results`. One with errors has only an id, or no ruleset at all. */
  of({ ruleset }) {
    if (!ruleset) return "";
    return (ruleset.title ?? this.title(ruleset.id)) + (ruleset.chosen_as ? " (of its day)" : "");
  }
}
