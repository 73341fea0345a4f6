// Chains of dimensions along the edges of a drawing.

import { svg } from "./dom.js";
import { number } from "./format.js";

const LETTER_WIDTH = 6.2;

/** Inches as a detailer writes them, where they are whole sixteenths. */
export function lengthText(length, units) {
  const sixteenths = Math.round(length * 16);
  if (units !== "US" || Math.abs(length * 16 - sixteenths) > 1e-4) return number(length);
  let [top, bottom] = [sixteenths % 16, 16];
  while (top && top % 2 === 0) [top, bottom] = [top / 2, bottom / 2];
  return [Math.floor(sixteenths / 16), top && `${top}/${bottom}`].filter(Boolean).join("-") || "0";
}

/** The spans between stations. Three or more that are equal become one, as in `5 @ 3`. */
function spans(stations, units) {
  const sorted = [...new Set(stations.map((each) => Number(each.toFixed(6))))].sort((a, b) => a - b);
  const runs = [];
  for (let index = 1; index < sorted.length; index++) {
    const span = { from: sorted[index - 1], to: sorted[index], text: lengthText(sorted[index] - sorted[index - 1], units) };
    if (runs.at(-1)?.[0].text === span.text) runs.at(-1).push(span);
    else runs.push([span]);
  }
  const merged = runs.flatMap((run) => (run.length < 3 ? run : { from: run[0].from, to: run.at(-1).to, text: `${run.length} @ ${run[0].text}` }));
  return { sorted, merged };
}

/** `place` turns a station into pixels along the chain, which lies `at` pixels across. */
export function chain(stations, place, at, upright, units) {
  const { sorted, merged } = spans(stations, units);
  if (!merged.length) return null;
  const point = (along, across) => (upright ? `${at + across},${along}` : `${along},${at + across}`);
  const ticks = sorted.map(place).map((along) => `M${point(along, -7)}L${point(along, 4)}M${point(along - 2.5, 2.5)}L${point(along + 2.5, -2.5)}`);
  const labels = merged.map(({ from, to, text }) => {
    const [middle, room] = [(place(from) + place(to)) / 2, Math.abs(place(to) - place(from))];
    if (upright) return room >= 9 && svg("text", { x: at + 7, y: middle + 4 }, text);
    // A label that is too long for its span drops to a second line.
    const fits = room >= text.length * LETTER_WIDTH;
    return room >= 9 && svg("text", { x: middle, y: at + (fits ? 14 : 26), "text-anchor": "middle" }, text);
  });
  const line = `M${point(place(sorted[0]), 0)}L${point(place(sorted.at(-1)), 0)}`;
  return svg("g", { class: "dimension" }, svg("path", { d: line + ticks.join("") }), labels);
}
