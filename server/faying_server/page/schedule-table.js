// The results of a file, a row for each connection and edition, worst first.

import { button, fill, h, link, press } from "./dom.js";
import { badge, capital, errorText, fullName, meter, overall, severity, statusOf, verdictOf, words, worstFirst } from "./format.js";
import { governingOf, reservations } from "./verdicts.js";

const PAGE = 200;
const MOST_NAMED = 4;
const collator = new Intl.Collator(undefined, { numeric: true });
const byText = (text) => (a, b) => collator.compare(text(a), text(b));

const COLUMNS = {
  "No.": (a, b) => a.index - b.index,
  Connection: byText((row) => String(row.entry.id ?? "")),
  Kind: byText((row) => row.entry.kind ?? ""),
  Edition: byText((row) => row.edition),
  Verdict: (a, b) => worstFirst(a.entry, b.entry),
  Utilization: (a, b) => (b.entry.utilization ?? -1) - (a.entry.utilization ?? -1),
  Governing: byText((row) => row.entry.governing ?? ""),
};
const DESCENDING = ["Verdict", "Utilization"];

function notes(entry) {
  if (entry.errors) return entry.errors.map((error) => h("li", errorText(error)));
  const named = (status, label, text) => {
    const found = [...new Set(entry.checks.filter((check) => statusOf(check) === status).map(text))];
    const rest = found.length > MOST_NAMED ? `; and ${found.length - MOST_NAMED} more` : "";
    return found.length > 0 && h("li", h("b", `${label}: `), found.slice(0, MOST_NAMED).join("; ") + rest);
  };
  return [
    named("fail", "Fails", (check) => check.id),
    named("not_checked", "Not checked", (check) => check.reason),
    named("warning", "Warning", (check) => check.id),
    entry.notices.map((notice) => h("li.muted", capital(notice))),
  ];
}

function line({ entry, index, edition }, open) {
  const name = String(entry.id ?? "(no id)");
  const governing = entry.checks && governingOf(entry);
  return h(
    "tr",
    h("td.muted", String(index + 1)),
    // A row with errors may have lost a cell on reading, so it is not offered as if it were whole.
    h("th", { scope: "row" }, entry.errors ? name : link(name, () => open(index, entry), { title: "Open it in the form" })),
    h("td", words(entry.kind ?? "")),
    h("td", edition),
    h("td", badge(verdictOf(entry)), entry.checks && h("small", reservations(entry).join(" · "))),
    h("td.number", overall(entry), entry.utilization != null && meter(entry.utilization, entry.verdict)),
    h("td", governing && fullName(governing)),
    h("td", h("ul", notes(entry))),
  );
}

/** `rows` are {entry, index, edition}, where `index` is the connection's place in the file. */
export function scheduleTable(rows, open) {
  const state = { column: "Verdict", reversed: false, verdict: "", shown: PAGE };
  const [body, foot] = [h("tbody"), h("div.foot")];
  const change = (changes) => {
    Object.assign(state, { shown: PAGE }, changes);
    draw();
  };
  const heads = Object.keys(COLUMNS).map((column) => {
    const sort = () => change({ column, reversed: column === state.column && !state.reversed });
    return h(column === "Utilization" ? "th.number" : "th", { scope: "col" }, button(column, sort, { class: "sort" }));
  });
  const verdicts = [...new Set(rows.map((row) => verdictOf(row.entry)))].sort((a, b) => severity(a) - severity(b));
  const having = (verdict) => rows.filter((row) => !verdict || verdictOf(row.entry) === verdict);
  const tallies = ["", ...verdicts].map((value) =>
    button([h("b", String(having(value).length)), value ? badge(value) : "All results"], () => change({ verdict: value }), { value }),
  );
  const filters = h("div.tallies", { role: "group", "aria-label": "Show only" }, tallies);

  function draw() {
    const compare = COLUMNS[state.column];
    const sorted = [...having(state.verdict)].sort((a, b) => (state.reversed ? compare(b, a) : compare(a, b)));
    for (const head of heads) {
      const direction = DESCENDING.includes(state.column) === state.reversed ? "ascending" : "descending";
      head.setAttribute("aria-sort", head.textContent === state.column ? direction : "none");
    }
    press(filters, state.verdict);
    fill(body, sorted.slice(0, state.shown).map((row) => line(row, open)));
    const more = button("Show more", () => change({ shown: state.shown + PAGE }));
    fill(foot, sorted.length > state.shown && [`${state.shown} of ${sorted.length} shown`, more]);
  }

  draw();
  return [filters, h("div.panel.scrolls", h("table", h("thead", h("tr", heads, h("th", { scope: "col" }, "Notes"))), body), foot)];
}
