// How numbers, names and statuses are written. A status always has a sign and a word, as well as a colour.

import { button, h } from "./dom.js";

export function number(value, digits = 4) {
  if (value == null) return "–";
  return Math.abs(value) >= 10 ** digits ? value.toFixed(0) : String(Number(value.toPrecision(digits)));
}

/** Never 1.000 for a utilization that fails. */
export function ratio(used) {
  if (used == null) return "–";
  return (used > 1 + 1e-9 && used < 1.001 ? 1.001 : used).toFixed(3);
}

export const UNITS = {
  US: { length: "in", force: "kip", moment: "kip-in" },
  SI: { length: "mm", force: "kN", moment: "kN-m" },
};

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
export const spaced = (name) => String(name).replaceAll("_", " ");
export const words = (name) => (name.length > 1 ? capital(spaced(name)) : name);
export const unitName = (unit) => (unit ?? "").replace("^2", "²").replace("^3", "³").replace("^4", "⁴");
export const count = (n, one, many = `${one}s`) => `${n} ${n === 1 ? one : many}`;

/** `angles.block_shear.web_leg` is "Block shear, web leg" among the checks of its part. */
export function checkName({ id, part }) {
  const rest = id.startsWith(`${part}.`) ? id.slice(part.length + 1) : id;
  return capital(spaced(rest).replaceAll(".", ", "));
}

export function fullName(check) {
  const [part, name] = [words(check.part), checkName(check)];
  return part === name ? name : `${part}: ${name.toLowerCase()}`;
}

/** Where something was not checked, the true utilization may be higher. */
export const overall = ({ verdict, utilization }) => (verdict === "incomplete" && utilization != null ? "≥ " : "") + ratio(utilization);

const STATUSES = {
  error: ["!", "Error"],
  fail: ["✕", "Fail"],
  incomplete: ["?", "Incomplete"],
  not_checked: ["?", "Not checked"],
  warning: ["▲", "Warning"],
  pass: ["✓", "Pass"],
  not_required: ["–", "Not required"],
};

/** 0 is the worst. A status that the page does not know counts as worse than any. */
export const severity = (status) => Object.keys(STATUSES).indexOf(status) + 1;
export const verdictOf = (entry) => (entry.errors ? "error" : entry.verdict);
export const worstFirst = (a, b) =>
  severity(verdictOf(a)) - severity(verdictOf(b)) || (b.utilization ?? 0) - (a.utilization ?? 0);

export const isFailedAdvisory = (check) => check.authority === "advisory" && check.status === "fail";
export const statusOf = (check) => (isFailedAdvisory(check) ? "warning" : check.status);

export function badge(status) {
  const [sign, word] = STATUSES[status] ?? ["?", String(status)];
  return h("span.status", { "data-status": status }, h("i", { "aria-hidden": "true" }, sign), word);
}

export const tag = (text, kind = "") => h(`span.tag.${kind}`, text);
export const evidenceName = (evidence) => String(evidence).replace("_", "-");
export const doubt = (evidence) => evidence !== "confirmed" && tag(evidenceName(evidence), "doubt");
export const clause = (citation) =>
  [citation.clause, citation.equation && `Eq. ${citation.equation}`].filter(Boolean).join(", ") + (citation.clause_evidence ? " (clause number unconfirmed)" : "");

export function meter(used, status) {
  const level = h("span");
  level.style.width = `${Math.min(used ?? 0, 1) * 100}%`;
  return h("span.meter", { "data-status": status, "aria-hidden": "true" }, level);
}

export const errorText = (error) => [error.where, error.path, error.message].filter(Boolean).join(": ");

/** A request that failed, with its causes. */
export function refusalBox(title, refusal, retry) {
  const causes = refusal.errors?.length ? refusal.errors.map(errorText) : [refusal.message];
  return h(
    "div.alert",
    { role: "alert" },
    h("strong", title),
    h("ul", [...causes, ...(refusal.notices ?? [])].map((cause) => h("li", cause))),
    retry && button("Try again", retry),
  );
}
