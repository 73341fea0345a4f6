// The results of a file, a row for each connection and edition, worst first.

import { button, fill, h, link, press } from "./dom.js";
import { badge, capital, errorText, meter, words, worstFirst } from "./format.js";

const PAGE = 200;
const FEW = 20;
const MOST_NAMED = 4;
const collator = new Intl.Collator(undefined, { numeric: true });
const byText = (text) => (a, b) => collator.compare(text(a), text(b));
const detailOf = ({ entry }) => (typeof entry.refs?.detail === "string" ? entry.refs.detail : "");

const COLUMNS = {
  "No.": (a, b) => a.index - b.index,
  Connection: byText((row) => String(row.entry.id ?? "")),
  Detail: byText(detailOf),
  Kind: byText((row) => row.entry.kind ?? ""),
  Edition: byText((row) => row.edition),
  Verdict: (a, b) => worstFirst(a.entry, b.entry),
  Utilization: (a, b) => (b.entry.utilization ?? -1) - (a.entry.utilization ?? -1),
  Governing: byText((row) => row.entry.words.governing ?? ""),
};
/** A `minor` column makes way for the verdict on a narrow screen. */
const CLASSES = { "No.": "minor", Kind: "minor", Utilization: "number" };
const DESCENDING = ["Verdict", "Utilization"];

function notes(entry) {
  if (entry.errors) return entry.errors.map((error) => h("li", errorText(error)));
  const named = (label, texts) => {
    const found = [...new Set(texts)];
    const rest = found.length > MOST_NAMED ? `; and ${found.length - MOST_NAMED} more` : "";
    return found.length > 0 && h("li", h("b", `${label}: `), found.slice(0, MOST_NAMED).join("; ") + rest);
  };
  return [
    named("Fails", entry.words.fails),
    named("Not checked", entry.checks.filter((check) => check.status === "not_checked").map((check) => check.reason)),
    named("Warning", entry.words.warnings),
    entry.notices.map((notice) => h("li.muted", capital(notice))),
  ];
}

function line(row, open, hasDetails) {
  const { entry, index, edition } = row;
  const { name, status, reservations, ratio, governing } = entry.words;
  return h(
    "tr",
    h("td.muted.minor", String(index + 1)),
    // A row with errors may have lost a cell on reading, so it is not offered as if it were whole.
    h("th", { scope: "row" }, entry.errors ? name : link(name, () => open(index, entry), { title: "Open it in the form" })),
    hasDetails && h("td", detailOf(row)),
    h("td.minor", words(entry.kind ?? "")),
    h("td.edition", edition),
    h("td", badge(status), entry.checks && h("small", reservations)),
    h("td.number", ratio, entry.utilization != null && meter(entry.utilization, entry.verdict)),
    h("td", governing),
    h("td", h("ul", notes(entry))),
  );
}

/** `rows` are {entry, index, edition}, where `index` is the connection's place in the file. */
export function scheduleTable(rows, open) {
  const state = { column: "Verdict", reversed: false, verdict: "", detail: "", name: "", shown: PAGE };
  const details = [...new Set(rows.map(detailOf))].filter(Boolean).sort(collator.compare);
  const [body, foot] = [h("tbody"), h("div.foot")];
  const change = (changes) => {
    Object.assign(state, { shown: PAGE }, changes);
    draw();
  };
  const heads = Object.keys(COLUMNS).filter((column) => column !== "Detail" || details.length).map((column) => {
    const sort = () => change({ column, reversed: column === state.column && !state.reversed });
    return h(`th.${CLASSES[column] ?? ""}`, { scope: "col" }, button(column, sort, { class: "sort" }));
  });
  const verdicts = [...new Set(rows.map((row) => row.entry).sort(worstFirst).map((entry) => entry.words.status))];
  const isFound = (row) => (!state.detail || detailOf(row) === state.detail) && row.entry.words.name.toLowerCase().includes(state.name);
  const having = (verdict) => rows.filter((row) => !verdict || row.entry.words.status === verdict);
  const tallies = ["", ...verdicts].map((value) =>
    button([h("b", String(having(value).length)), value ? badge(value) : "All results"], () => change({ verdict: value }), { value }),
  );
  const filters = h("div.tallies", { role: "group", "aria-label": "Show only" }, tallies);
  const byDetail = h("select", { onchange: ({ target }) => change({ detail: target.value }) }, h("option", { value: "" }, "All"), details.map((value) => h("option", { value }, value)));
  const byName = h("input", { type: "search", size: 14, oninput: ({ target }) => change({ name: target.value.trim().toLowerCase() }) });
  const narrowing = h("div.filters", details.length > 0 && h("label", "Detail", byDetail), rows.length > FEW && h("label", "Find a name", byName));

  function draw() {
    const compare = COLUMNS[state.column];
    const sorted = having(state.verdict).filter(isFound).sort((a, b) => (state.reversed ? compare(b, a) : compare(a, b)));
    for (const head of heads) {
      const direction = DESCENDING.includes(state.column) === state.reversed ? "ascending" : "descending";
      head.setAttribute("aria-sort", head.textContent === state.column ? direction : "none");
    }
    press(filters, state.verdict);
    fill(body, sorted.slice(0, state.shown).map((row) => line(row, open, details.length > 0)));
    const more = button("Show more", () => change({ shown: state.shown + PAGE }));
    const isNarrowed = (state.detail || state.name) && `${sorted.length} of ${rows.length} match`;
    fill(foot, sorted.length > state.shown ? [`${state.shown} of ${sorted.length} shown`, more] : isNarrowed);
  }

  draw();
  return [h("div.bar", filters, narrowing), h("div.panel.scrolls", h("table", h("thead", h("tr", heads, h("th", { scope: "col" }, "Notes"))), body), foot)];
}
