// The drawing, made from a result's `geometry` and a check's `view` and `sketch` alone.

import { chain, lengthText } from "./dimensions.js";
import { button, h, press, svg } from "./dom.js";
import { fullName, number, spaced, UNITS, words } from "./format.js";

const [WIDTH, HEIGHT] = [420, 300];
const MARGIN = { left: 30, right: 76, top: 14, bottom: 44 };
const ARROW = 30;
/** In fastener diameters. A member from a model may run on for metres, and would shrink its holes to dots. */
const FARTHEST = 32;
const TINTS = 4;
const MOST_NUMBERED = 60;

function extent(points, axis) {
  const values = points.map((point) => point[axis]);
  return [Math.min(...values), Math.max(...values)];
}

/** The area of a ply's bounding box. The smallest ply is usually the fitting, which is the one to dimension. */
function bulk({ outline }) {
  const [[left, right], [bottom, top]] = [extent(outline, 0), extent(outline, 1)];
  return (right - left) * (top - bottom);
}

/** Fits a view into the picture, with y up. */
function frame(view) {
  const reach = 1.5 * view.diameter;
  const points = [
    ...view.holes.flatMap(([x, y]) => [[x - reach, y - reach], [x + reach, y + reach]]),
    ...view.plies.flatMap((ply) => ply.outline),
    ...view.lines.flatMap((line) => line.points),
  ];
  const whole = [extent(points, 0), extent(points, 1)];
  const shown = whole.map(([low, high], axis) => {
    const [first, last] = extent(view.holes, axis);
    return [Math.max(low, first - FARTHEST * view.diameter), Math.min(high, last + FARTHEST * view.diameter)];
  });
  const [[left, right], [bottom, top]] = shown;
  const [width, height] = [WIDTH - MARGIN.left - MARGIN.right, HEIGHT - MARGIN.top - MARGIN.bottom];
  const scale = Math.min(width / (right - left), height / (top - bottom), 30 / view.diameter);
  const x = (value) => MARGIN.left + width / 2 + (value - (left + right) / 2) * scale;
  const y = (value) => MARGIN.top + height / 2 - (value - (bottom + top) / 2) * scale;
  const path = (line) => `M${line.map((point) => `${x(point[0]).toFixed(1)},${y(point[1]).toFixed(1)}`).join("L")}`;
  const box = { x: x(left) - 3, y: y(top) - 3, width: (right - left) * scale + 6, height: (top - bottom) * scale + 6 };
  const cropped = (...children) => svg("svg", { ...box, viewBox: Object.values(box).join(" ") }, children);
  const within = (values, axis) => values.filter((value) => shown[axis][0] <= value && value <= shown[axis][1]);
  return { x, y, path, scale, cropped, within, right: x(right), bottom: y(bottom), isCropped: String(shown) !== String(whole) };
}

function ply({ outline, free, part }, index, at, focus) {
  if (!outline.length) return null;
  const edges = outline.map((corner, n) =>
    svg("path", { class: free[n] ? "edge" : "edge held", d: at.path([corner, outline[(n + 1) % outline.length]]) }),
  );
  const classes = `ply tint-${index % TINTS}${part === focus?.part ? " focus" : ""}`;
  return svg("g", { class: classes }, svg("path", { class: "face", d: `${at.path(outline)}Z` }), edges);
}

function hole([x, y], index, view, at) {
  const [cx, cy, r] = [at.x(x), at.y(y), Math.max((view.diameter / 2) * at.scale, 1.5)];
  const isEmpty = view.missing.includes(index + 1);
  const mark = isEmpty ? `M${cx - r},${cy - r}l${2 * r},${2 * r}m0,${-2 * r}l${-2 * r},${2 * r}` : `M${cx - r / 2},${cy}h${r}M${cx},${cy - r / 2}v${r}`;
  const isNumbered = view.holes.length <= MOST_NUMBERED && r >= 3;
  return svg(
    "g",
    { class: isEmpty ? "hole missing" : view.replaced?.includes(index + 1) ? "hole replaced" : "hole" },
    svg("circle", { cx, cy, r }),
    svg("path", { d: mark }),
    isNumbered && svg("text", { x: cx + r * 0.8 + 2, y: cy - r * 0.8 }, String(index + 1)),
  );
}

const largestForce = (sketch) => Math.max(0, ...(sketch.forces ?? []).map(([, , fx, fy]) => Math.hypot(fx, fy)));

function arrows(sketch, view, at) {
  const longest = Math.min(Math.max(3 * view.diameter * at.scale, ARROW / 2.5), ARROW);
  const largest = largestForce(sketch);
  return (sketch.forces ?? []).map(([x, y, fx, fy]) => {
    const length = (longest * Math.hypot(fx, fy)) / largest;
    const transform = `translate(${at.x(x)} ${at.y(y)}) rotate(${(Math.atan2(-fy, fx) * 180) / Math.PI})`;
    return length > 1 && svg("path", { class: "force", transform, d: `M0,0H${length}m-5,-3l5,3l-5,3z` });
  });
}

function centre(sketch, at) {
  if (!sketch.centre) return null;
  const [x, y] = [at.x(sketch.centre[0]), at.y(sketch.centre[1])];
  return svg("g", { class: "centre" }, svg("circle", { cx: x, cy: y, r: 4 }), svg("path", { d: `M${x - 8},${y}h16M${x},${y - 8}v16` }));
}

/** The holes, and how far the ply's free edges are from them. */
function stations(view, focus, axis) {
  const holes = view.holes.map((point) => point[axis]);
  const corners = focus?.outline ?? [];
  const square = corners.filter((corner, n) => focus.free[n] && Math.abs(corner[axis] - corners[(n + 1) % corners.length][axis]) < 1e-9);
  const edges = square.map((corner) => corner[axis]);
  const [low, high] = extent(view.holes, axis);
  const nearest = [Math.max(...edges.filter((edge) => edge < low)), Math.min(...edges.filter((edge) => edge > high))];
  return [...holes, ...nearest.filter(Number.isFinite)];
}

function picture(view, focus, sketch, units, label) {
  const at = frame(view);
  return svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": label },
    at.cropped(
      view.plies.map((each, index) => ply(each, index, at, focus)),
      view.lines.map((line) => svg("path", { class: "line", "data-style": line.style, d: at.path(line.points) })),
    ),
    at.isCropped && svg("text", { class: "remark", x: 8, y: 12 }, "Cropped to the fasteners"),
    chain(at.within(stations(view, focus, 0), 0), at.x, at.bottom + 14, false, units),
    chain(at.within(stations(view, focus, 1), 1), at.y, at.right + 14, true, units),
    view.holes.map((point, index) => hole(point, index, view, at)),
    svg(
      "g",
      { class: "sketch" },
      at.cropped((sketch.paths ?? []).map((line) => svg("path", { class: "failure", d: at.path(line) }))),
      arrows(sketch, view, at),
      centre(sketch, at),
    ),
  );
}

function legend(view, sketch, units) {
  const { length, force } = UNITS[units];
  const key = (kind, text) => h("li", h(`span.key.${kind}`), text);
  const plies = view.plies.map((each, index) => {
    const remarks = [each.hole !== "standard" && `${spaced(each.hole)} holes`, !each.outline.length && "not drawn"];
    const thickness = `${each.count > 1 ? `${each.count} × ` : ""}${lengthText(each.thickness, units)} ${length}`;
    return key(`tint-${index % TINTS}`, [`${words(each.part)} ${thickness}`, ...remarks.filter(Boolean)].join(", "));
  });
  const missing = view.missing.length ? `, ${view.missing.length} missing (✕)` : "";
  return h(
    "ul.legend",
    plies,
    key("bolt", `${view.holes.length - view.missing.length} × ⌀${lengthText(view.diameter, units)} ${length}${missing}`),
    view.replaced?.length > 0 && key("bolt.replaced", `${view.replaced.length} replaced by bolts`),
    view.lines.some((line) => line.style === "weld") && key("weld", "Weld"),
    sketch.paths?.length > 0 && key("failure.sketch", "Failure path"),
    largestForce(sketch) > 0 && key("force.sketch", `Fastener forces, to ${number(largestForce(sketch))} ${force}`),
    sketch.centre && key("pivot.sketch", `Centre of rotation (${sketch.centre.map((each) => number(Number(each.toFixed(3)))).join(", ")})`),
  );
}

/** The view called `name`, or else the check's own. The check is marked only on its own view. */
export function drawing(entry, check, name, chooseView) {
  const views = entry.geometry ?? [];
  const view = views.find((each) => each.name === (name ?? check?.view)) ?? views[0];
  if (!view) return h("p.empty", "This connection has nothing to draw.");
  const isOwn = check?.view === view.name;
  const sketch = (isOwn && check.sketch) || {};
  const drawn = view.plies.filter((each) => each.outline.length).sort((a, b) => bulk(a) - bulk(b));
  const focus = drawn.find((each) => isOwn && each.part === check.part) ?? drawn[0];
  const tabs = h("div.segments", { role: "group", "aria-label": "View" }, views.map((each) => button(words(each.name), () => chooseView(each.name), { value: each.name })));
  press(tabs, view.name);
  const label = `Drawing of the ${spaced(view.name)} fasteners${isOwn ? `, for ${fullName(check)}` : ""}`;
  const caption = `${focus ? `${words(focus.part)} dimensioned` : "Dimensions"} in ${entry.units === "US" ? "inches" : "millimetres"}`;
  return [
    h("div.title", h("h2", "Drawing"), h("span.muted", caption), views.length > 1 && tabs),
    picture(view, focus, sketch, entry.units, label),
    legend(view, sketch, entry.units),
  ];
}
