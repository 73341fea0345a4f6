// One check's citation and working.

import { h } from "./dom.js";
import { badge, capital, clause, doubt, fullName, number, ratio, spaced, statusOf, tag, unitName, UNITS, words } from "./format.js";

const withUnit = (value, unit) => `${number(value)} ${unitName(unit)}`.trim();
const typeset = (expression) => expression.replace(/ ?\*\* ?/g, "^").replaceAll("*", "×").replaceAll(" - ", " − ");

function substituted({ expression, inputs }) {
  return expression.replace(/(?<![\w.])[\p{L}_][\p{L}\w]*/gu, (name) => {
    if (!Object.hasOwn(inputs, name)) return name;
    return inputs[name] < 0 ? `(${number(inputs[name])})` : number(inputs[name]);
  });
}

function step(each) {
  const isFormula = each.expression && !/^\w+$/.test(each.expression);
  const sides = isFormula ? [typeset(each.expression), typeset(substituted(each))] : [];
  const cite = each.citation;
  return h(
    "li",
    h("var", each.symbol),
    h(
      "div",
      h("code", sides.map((side) => [h("span", `= ${side}`), " "]), h("b", `= ${withUnit(each.value, each.unit)}`)),
      (each.note || cite) && h("small", [each.note, cite && clause(cite)].filter(Boolean).join(" · "), cite && doubt(cite.evidence)),
    ),
  );
}

function facts(entry, check) {
  const acting = forces(entry, check);
  const loads = Object.entries(check.by_load ?? {});
  const factored = check.factor != null && check.factor !== 1 ? `${number(check.factor)} × ${number(check.nominal)} = ` : "";
  return [
    acting && ["Load", `${check.load}: ${acting}`],
    check.demand != null && ["Demand", withUnit(check.demand, check.unit) + (check.load && !acting ? ` under ${check.load}` : "")],
    check.capacity != null && ["Capacity", factored + withUnit(check.capacity, check.unit)],
    loads.length > 1 && ["By load", loads.map(([name, used]) => `${name}: ${ratio(used)}`).join(" · ")],
    ...Object.entries(check.figures ?? {}).map(([name, value]) => [words(name), withUnit(value, check.figure_units?.[name])]),
  ].filter(Boolean);
}

/** The forces of the combination that governs a check. */
function forces(entry, check) {
  const found = entry.combinations?.find((each) => each.name === check.load) ?? {};
  const { force, moment } = UNITS[entry.units];
  const acting = Object.entries(found).filter(([, value]) => typeof value === "number" && value !== 0);
  return acting.map(([name, value]) => `${spaced(name)} ${withUnit(value, name === "moment" ? moment : force)}`).join(", ");
}

export function working(entry, check) {
  const cite = check.citation;
  return [
    h("div.title", h("h2", fullName(check)), check.utilization != null && h("span.ratio", ratio(check.utilization)), badge(statusOf(check))),
    cite.document && h("p.cite", `${cite.document}, ${clause(cite)}`, tag(check.authority), doubt(cite.evidence)),
    check.amends && h("p.cite", `Amends ${check.amends.document}, ${clause(check.amends)}`),
    check.reason && h("p.reason", capital(check.reason)),
    h("dl.facts", facts(entry, check).map(([name, text]) => [h("dt", name), h("dd", text)])),
    check.steps?.length > 0 && h("ol.steps", check.steps.map(step)),
  ];
}
