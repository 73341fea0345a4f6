"""The `svg` writer: one view of one result, the chart of several, or a model. The legend is `desc` elements."""

import re
import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice
from xml.sax.saxutils import escape

from faying.api import InputError, Problem, Results, Target, compare, quoted, suggestion, wording
from faying_plugins.reports import elevation, model
from faying_plugins.reports.blocks import Entry
from faying_plugins.reports.canvas import INK, RED, TONES
from faying_plugins.reports.chart import TITLE, chart_key, draw_chart
from faying_plugins.reports.cropping import cropped
from faying_plugins.reports.drawing import SCREEN, Picture, fill_of, fitted
from faying_plugins.reports.figures import about_fasteners, about_ply, keys_of, largest_force
from faying_plugins.reports.places import frame_of, position_of
from faying_plugins.reports.typography import capital, in_sentence, number, shortened, visible

Key = tuple[str, str, str]
"""A line of the legend: its classes, its colour and its words."""

_FRAME = re.compile(r'height="([\d.]+)(\w*)" viewBox="(\S+) (\S+) (\S+) (\S+)"')


def _only_connection(connections: Sequence[Sequence[Entry]]) -> list[Entry]:
    """A ruleset that refused the connection is left out, if there are still several to chart."""
    entries = [entry for each in connections for entry in each]
    errors = [Problem("", wording.error_line(error)) for entry in entries for error in entry.get("errors", ())]
    if errors and sum("checks" in entry for entry in entries) < 2:
        raise InputError(*errors)
    if len(connections) != 1:
        raise InputError(Problem("", "an SVG drawing is of one connection"))
    return entries


def _named(option: str, name: str, known: Mapping[str, Entry]) -> Entry:
    if name not in known:
        raise InputError(Problem(option, f"cannot be {quoted(name)}; {suggestion(name, known)}"))
    return known[name]


def _about_view(view: Entry, keys: Mapping[str, str], inches: bool) -> Iterator[Key]:
    for ply in view["plies"]:
        yield "ply", fill_of(ply["part"], keys), about_ply(ply, keys, inches)
    yield "bolt", INK, about_fasteners(view, inches)
    if view["missing"]:
        yield "missing", INK, f"{len(view['missing'])} missing"
    if view.get("replaced"):
        yield "replaced", INK, f"{len(view['replaced'])} replaced by bolts"
    if any(line["style"] == "weld" for line in view["lines"]):
        yield "weld", INK, "Weld"


def _about_sketch(sketch: Entry, entry: Entry, picture: Picture) -> Iterator[Key]:
    if sketch.get("paths"):
        yield "failure sketch", RED, "Failure path"
    if any(fx or fy for _, _, fx, fy in sketch.get("forces", ())):
        yield "force sketch", RED, f"Fastener forces, to {largest_force(sketch, entry)}"
    if "centre" in sketch:
        place = ", ".join(number(round(each, 3)) for each in sketch["centre"])
        yield "pivot sketch", RED, f"Centre of rotation ({place})" + ", off the drawing" * (not picture.has_centre)


def _described(title: str, legend: Sequence[Key]) -> str:
    keys = [f'<desc class="{kind}" color="{colour}">{escape(visible(words))}</desc>' for kind, colour, words in legend]
    return f"<title>{escape(visible(title))}</title>{''.join(keys)}"


def _chart(entries: Sequence[Entry], options: Mapping[str, str]) -> str:
    for name in sorted(options.keys() & {"view", "mark"}):
        raise InputError(Problem(name, "is for a drawing, which is of one connection under one ruleset"))
    compared = compare(entries)
    if compared is None:
        raise InputError(Problem("", "ratings and sizes have no chart; draw one connection under one ruleset"))
    refused = [f"{entry['ruleset']['id']} gave an error, and is left out." for entry in entries if "errors" in entry]
    legend = [("remark", INK, words) for words in (*chart_key(compared), *refused)]
    return draw_chart(compared).svg(head=_described(TITLE, legend))


def _model(connections: Iterable[Sequence[Entry]], options: Mapping[str, str]) -> str:
    for name in ["mark"] * ("mark" in options) + ["view"] * (options.get("view", "model") != "model"):
        raise InputError(Problem(name, "is for a drawing of one connection, and this is the picture of a model"))
    frame = frame_of(connections)
    if not frame.spots:
        raise InputError(Problem("view", "no connection has a place in a model (refs.place)"))
    return model.one_picture(frame, _described(model.TITLE, [("remark", INK, w) for w in model.remarks_on(frame)]))


def write_svg(results: Results, target: Target) -> None:
    connections = results.by_connection()
    first = list(islice(connections, 2))
    if target.options.get("view") == "model" or (len(first) > 1 and position_of(first[0][0])):
        picture = _model(chain(first, connections), target.options)
    else:
        entries = _only_connection(first)
        picture = _chart(entries, target.options) if len(entries) > 1 else _drawing(entries[0], target.options)
    target.stream.write(_with_notices(picture, target.notices).encode() + b"\n")


def _with_notices(picture: str, notices: Sequence[str]) -> str:
    """They are written beneath the picture, since a viewer shows no `desc`."""
    if not (notices and (frame := _FRAME.search(picture))):
        return picture
    left, top, width, height = map(float, frame.groups()[2:])
    size = min(max(width / 60, 6.5), 11)
    lines = ["From reading the input"]
    for notice in notices:
        lines += textwrap.wrap(f"• {visible(notice)}", int((width - 8) / (0.6 * size)))
    texts = "".join(
        f'<text x="{left + 4:.2f}" y="{top + height + 1.3 * size * row:.2f}">{escape(line)}</text>'
        for row, line in enumerate(lines, 1)
    )
    taller = height + 1.3 * size * (len(lines) + 0.5)
    grown = f'height="{float(frame[1]) * taller / height:.2f}{frame[2]}" viewBox="{left} {top} {width} {taller:.2f}"'
    group = f'<g class="notices" font-size="{size:.2f}" text-anchor="start" fill="{TONES["warning"]}">{texts}</g>'
    return picture.replace(frame[0], grown, 1).removesuffix("</svg>") + f"{group}</svg>"


def _elevation(entry: Entry, check: Entry) -> str:
    drawn = entry["elevation"]
    marked = elevation.parts_in(drawn) & {check.get("part")}
    case, loads = elevation.loads_under(entry, check)
    picture = elevation.on_screen(drawn, marked, loads, entry["units"] == "US")
    states = [each["state"] for each in drawn["fasteners"]]
    legend = [("ply sketch", RED, capital(in_sentence(check))) for _ in marked]
    legend += [("force sketch", elevation.LOAD, f"Loads of {shortened(case, 60)}")] * bool(loads)
    legend += [(state, INK, f"{states.count(state)} {state}") for state in ("missing", "replaced") if state in states]
    legend += [("weld", INK, "Weld")] * any(shape["style"] == "weld" for shape in drawn["shapes"])
    legend += [("remark", INK, note) for note in drawn["notes"]]
    legend += [("remark", INK, "Some dimensions are left out")] * (not picture.fully_dimensioned)
    title = "Elevation of the connection" + (f", for {in_sentence(check)}" if marked else "")
    return picture.canvas.svg(elevation.SCREEN, _described(title, legend))


def _drawing(entry: Entry, options: Mapping[str, str]) -> str:
    if not entry["geometry"] and "elevation" not in entry:
        raise InputError(Problem("", "this connection has nothing to draw"))
    views, inches = {view["name"]: view for view in entry["geometry"]}, entry["units"] == "US"
    mark = options.get("mark") or entry["governing"]
    check = _named("mark", mark, {each["id"]: each for each in entry["checks"]}) if mark else {}
    own = check["view"] if check.get("view") in views else None
    if "elevation" in entry:
        views = {"elevation": entry["elevation"]} | views
    view = _named("view", options.get("view") or own or next(iter(views)), views)
    if view is entry.get("elevation"):
        return _elevation(entry, check)
    check = check if view["name"] == own else {}
    keys, sketch = keys_of(entry["geometry"]), check.get("sketch", {})
    near, near_sketch = cropped(view, sketch)
    picture = fitted(near, near_sketch, keys, inches, check.get("part"))
    legend = list(_about_view(view, keys, inches))
    legend += [("remark", INK, "Cropped to the fasteners")] * (near != view)
    legend += [("remark", INK, "Some dimensions are left out")] * (not picture.fully_dimensioned)
    legend += _about_sketch(sketch, entry, picture)
    title = f"Drawing of the {wording.spaced(view['name'])} fasteners" + (
        f", for {in_sentence(check)}" if check else ""
    )
    return picture.canvas.svg(SCREEN, _described(title, legend))
