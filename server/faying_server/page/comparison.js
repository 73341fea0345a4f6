// One connection's checks under several editions, side by side.

import { button, h } from "./dom.js";
import { badge, checkName, doubt, overall, ratio, statusOf, tag, words } from "./format.js";

function cell(found, open) {
  if (!found) return h("td.muted", "No such check");
  const marks = [
    found.governs && tag("governs", "strong"),
    found.authority === "advisory" && tag("advisory"),
    !["not_required", "not_checked"].includes(found.status) && doubt(found.evidence),
  ];
  const figure = found.utilization != null && h("span.ratio", ratio(found.utilization));
  return h("td", button([figure, badge(statusOf(found))], open, { class: "cell" }), h("div.marks", marks));
}

/** `open(column, id)` shows the working behind a cell. */
export function comparisonTable(comparison, open) {
  if (!comparison) return h("p.empty", "Choose two or more editions to compare them check by check.");
  const { rulesets, rows, remarks } = comparison;
  const head = rulesets.map((each) =>
    h("th", { scope: "col" }, each.title, h("div.overall", h("span.ratio", overall(each)), badge(each.verdict))),
  );
  const body = rows.map((row, index) => [
    row.part !== rows[index - 1]?.part && h("tr.part", h("th", { colspan: rulesets.length + 1, scope: "colgroup" }, words(row.part))),
    h("tr", h("th", { scope: "row" }, checkName(row)), row.cells.map((found, column) => cell(found, () => open(column, row.id)))),
  ]);
  return [
    remarks.length > 0 && h("ul.remarks", remarks.map((remark) => h("li", remark))),
    h("div.scrolls", h("table", h("thead", h("tr", h("th", { scope: "col" }, "Utilization"), head)), h("tbody", body))),
  ];
}
