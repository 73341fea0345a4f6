"""The picture of a model: its members in plan and elevation, with each connection marked by its verdict."""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import dist, floor, log10
from typing import NamedTuple
from xml.sax.saxutils import escape

from faying.api import wording
from faying_plugins.reports.blocks import Block, pair, section, text
from faying_plugins.reports.canvas import GREY, INK, TYPE_SIZE, Canvas, Point, text_width
from faying_plugins.reports.details import anchor_of
from faying_plugins.reports.marks import ROOM, Mark, draw_marks, draw_sign, merged
from faying_plugins.reports.places import LEVEL_GAP, Frame, Member, Position, Spot, levels_of
from faying_plugins.reports.typography import counted, shortened, spans, visible

TITLE = "The model, with each connection's verdict"
FOOT = 0.3048

_WIDTH, _HEIGHT, _CROWDED_HEIGHT, _HALF_PAGE = 440.0, 260.0, 480.0, 245.0
_CROWD = 150
"""With more connections than this, a view may fill a page."""
_SET_BACK = ROOM + 0.5
"""How far a mark stands along its member, so that the ends which meet at a column each have their own."""
_MOST_NAMED = 8
_STEEL = "#8793a1"


class View(NamedTuple):
    kind: str
    title: str
    tally: str
    canvas: Canvas
    marks: list[Mark]


class _Projection:
    """From the model's metres to points, fitting the whole model to the frame. Every plan has the same one."""

    def __init__(self, frame: Frame, right: int, up: int) -> None:
        everything = [*(spot.at for spot in frame.spots), *(end for member in frame.members for end in member)]
        self._right, self._up = right, up
        across, upward = [each[right] for each in everything], [each[up] for each in everything]
        self._left, self._top = min(across), max(upward)
        width, height = max(across) - self._left, self._top - min(upward)
        most_height = _CROWDED_HEIGHT if len(frame.spots) > _CROWD else _HEIGHT
        self.scale = min(_WIDTH / max(width, 1.0), most_height / max(height, 1.0))
        self.width, self.height = width * self.scale, height * self.scale

    def __call__(self, position: Position) -> Point:
        return (position[self._right] - self._left) * self.scale, (self._top - position[self._up]) * self.scale

    def of_mark(self, spot: Spot) -> Point:
        start, end = self(spot.at), self(spot.toward)
        share = min(_SET_BACK / (dist(start, end) or 1.0), 0.3)
        return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def _tally(spots: Sequence[Spot]) -> str:
    return ", ".join(f"{count} {verdict}" for verdict, count in Counter(spot.verdict for spot in spots).items())


def _height(z: float, in_feet: bool) -> str:
    value = round(z / FOOT if in_feet else z, 1) + 0.0
    return f"{value:+.1f} {'ft' if in_feet else 'm'}".replace("-", "−")


def _draw_members(canvas: Canvas, project: _Projection, members: Sequence[Member], on_end: bool) -> None:
    """A member that is seen on its end is a small square, if `on_end`. One that is behind another is not repeated."""
    lines = (sorted((round(x, 1), round(y, 1)) for x, y in map(project, member)) for member in members)
    with canvas.group("members"):
        for (x, y), end in dict.fromkeys(map(tuple, lines)):
            if dist((x, y), end) > 1:
                canvas.line([(x, y), end], 0.9, _STEEL)
            elif on_end:
                canvas.area([(x - 2, y - 2), (x + 2, y - 2), (x + 2, y + 2), (x - 2, y + 2)], _STEEL)


def _draw_scale(canvas: Canvas, project: _Projection, axes: str, in_feet: bool) -> None:
    """The model's axes, and a bar of a round length, beneath the view."""
    y, per_unit = project.height + 36, project.scale * (FOOT if in_feet else 1.0)
    for name, (right, down) in zip(axes, ((1, 0), (0, -1)), strict=True):
        canvas.arrow((0, y), (13 * right, y + 13 * down), colour=GREY)
        canvas.text((17 * right, y + 17 * down), name, colour=GREY)
    power = 10.0 ** floor(log10(70 / per_unit))
    length = max(step * power for step in (1, 2, 5) if step == 1 or step * power * per_unit <= 70)
    end = 32 + length * per_unit
    canvas.line([(32, y - 3), (32, y), (end, y), (end, y - 3)], 0.6, GREY)
    canvas.label((end + 4, y - 1), f"{length:g} {'ft' if in_feet else 'm'}", TYPE_SIZE, GREY)


def _view(title: str, axes: str, project: _Projection, frame: Frame) -> View:
    canvas, is_plan = Canvas(), axes == "XY"
    canvas.hold((-24, -14), (project.width + 24, project.height))
    _draw_members(canvas, project, frame.members, on_end=is_plan)
    marks = merged((project.of_mark(spot), spot) for spot in frame.spots)
    draw_marks(canvas, marks)
    _draw_scale(canvas, project, axes, frame.in_feet)
    return View("plan" if is_plan else "elevation", title, _tally(frame.spots), canvas, marks)


def _at_level(frame: Frame, low: float, high: float) -> Frame:
    """Its connections, and the members that come near it."""
    below, above = low - LEVEL_GAP / 2, high + LEVEL_GAP / 2
    members = [(a, b) for a, b in frame.members if min(a[2], b[2]) <= above and max(a[2], b[2]) >= below]
    return frame._replace(spots=[spot for spot in frame.spots if low <= spot.at[2] <= high], members=members)


def views_of(frame: Frame) -> Iterator[View]:
    """A plan of everything, two elevations, and a plan of each level if there are several."""
    levels, from_above = levels_of(frame.spots), _Projection(frame, 0, 1)
    yield _view("Plan of all levels" if len(levels) > 1 else "Plan", "XY", from_above, frame)
    for side, axes, right in (("south", "XZ", 0), ("east", "YZ", 1)):
        yield _view(f"Elevation from the {side}", axes, _Projection(frame, right, 2), frame)
    for low, high in levels if len(levels) > 1 else ():
        heights = " to ".join(dict.fromkeys(_height(z, frame.in_feet) for z in (low, high)))
        yield _view(f"Plan at {heights}", "XY", from_above, _at_level(frame, low, high))


def draw_key(frame: Frame) -> Canvas:
    canvas, x, counts = Canvas(), 0.0, Counter(spot.verdict for spot in frame.spots)
    signs = [(verdict, f"{verdict.capitalize()} ({counts[verdict]})", False) for verdict in wording.VERDICTS]
    for verdict, words, several in [*signs, (frame.spots[0].verdict, "Worst of several", True)]:
        draw_sign(canvas, (x, 0), verdict, several)
        canvas.label((x + 8, 0), words, 7.5)
        x += text_width(words, 7.5) + 16
    return canvas


def remarks_on(frame: Frame) -> Iterator[str]:
    yield "A mark has its connection's worst verdict under any ruleset, and its number where there is room."
    yield "Marks that would overlap are drawn as the worst of them, in a ring: 7+2 is connection 7 and two others."
    for verdict in sorted(frame.unplaced, key=wording.severity):
        numbers = spans(frame.unplaced[verdict])
        yield f"Not drawn, having no place in the model, with the verdict {verdict}: {numbers}."


def _target(mark: Mark, linked: bool) -> str:
    """What a pointer meets. A page finds the connections by `data-numbers`."""
    names = [f"{spot.number}. {visible(shortened(spot.name, 80))}: {spot.verdict}" for spot in mark.spots[:_MOST_NAMED]]
    names += [f"and {len(mark.spots) - _MOST_NAMED} more"] * (len(mark.spots) > _MOST_NAMED)
    (x, y), numbers = mark.centre, " ".join(str(spot.number) for spot in mark.spots)
    place = f'cx="{x:.2f}" cy="{y:.2f}" r="{ROOM / 2 + 1:g}" fill-opacity="0"'
    circle = f'<circle class="mark" data-numbers="{numbers}" {place}><title>{escape("; ".join(names))}</title></circle>'
    return f'<a href="#{_sheet(mark)}">{circle}</a>' if linked else circle


def _sheet(mark: Mark) -> str:
    """A connection that could not be read has no sheet, and its errors are in the summary."""
    return anchor_of(mark.spots[0].number) if mark.spots[0].has_sheet else "summary"


def _svg(view: View, linked: bool) -> str:
    return view.canvas.svg(tail="".join(_target(mark, linked) for mark in view.marks))


def one_picture(frame: Frame, head: str) -> str:
    """The key and every view, one beneath another. Each is an `svg` in a group whose class says what it is."""
    key = draw_key(frame)
    panels = [("key", "", key, key.svg())]
    panels += [(view.kind, f"{view.title}: {view.tally}", view.canvas, _svg(view, False)) for view in views_of(frame)]
    groups, y = [], 0.0
    for kind, title, canvas, svg in panels:
        y += 28 * bool(title)
        heading = f'<text x="4" y="-6" font-size="12" font-weight="bold" fill="{INK}">{title}</text>' * bool(title)
        groups.append(f'<g class="{kind}" transform="translate(0 {y:.2f})">{heading}{svg}</g>')
        y += canvas.box()[3] * 4 / 3  # from points to pixels
    width = max(_WIDTH, *(canvas.box()[2] for _, _, canvas, _ in panels)) * 4 / 3
    size = f'width="{width:.0f}" height="{y:.0f}" viewBox="0 0 {width:.0f} {y:.0f}" font-family="sans-serif"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{head}{"".join(groups)}</svg>'


def _figure(view: View) -> Block:
    """A PDF takes no link from an SVG, so `links` gives each again: its middle, as shares of the width and height."""
    left, top, width, height = view.canvas.box()
    links = [
        {
            "to": _sheet(mark),
            "x": round((mark.centre[0] - left) / width, 4),
            "y": round((mark.centre[1] - top) / height, 4),
        }
        for mark in view.marks
    ]
    count = counted(sum(len(mark.spots) for mark in view.marks), "connection")
    caption = {"title": f"{view.title}.", "parts": f"{count}: {view.tally}.", "marks": ""}
    return {"type": "figure", "svg": _svg(view, True), "width": round(min(width, 500), 2), "links": links, **caption}


def model_section(frame: Frame) -> list[Block]:
    """Narrow views stand two abreast. There is no section for connections that have no place."""
    if not frame.spots:
        return []
    key = draw_key(frame)
    caption = {"title": "Key.", "parts": "A mark leads to its connection's sheets.", "marks": ""}
    blocks = [text(" ".join(remarks_on(frame))), {"type": "figure", "svg": key.svg(), "width": key.box()[2], **caption}]
    waiting = [_figure(view) for view in views_of(frame)]
    while waiting:
        if len(waiting) > 1 and max(each["width"] for each in waiting[:2]) <= _HALF_PAGE:
            blocks.append(pair([waiting.pop(0)], [waiting.pop(0)]))
        else:
            blocks.append(waiting.pop(0))
    return [section("model", "", "The model", "The model", blocks)]
