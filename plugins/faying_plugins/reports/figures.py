"""Which drawings a connection gets, and their captions."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from math import hypot
from string import ascii_uppercase

from faying.api import wording
from faying_plugins.reports.blocks import Block, Entry
from faying_plugins.reports.drawing import Drawing, draw
from faying_plugins.reports.elevation import HEIGHT, loads_under, on_paper, parts_in
from faying_plugins.reports.typography import capital, counted, length, quantity, ruleset_of, shortened, title_of

Marked = tuple[Entry, Entry]
"""A check that has a sketch, and its result."""


def _marked(entries: Sequence[Entry]) -> list[Marked]:
    """Each result's governing check and worst failure; or, if none of those has a sketch, the most used that has."""
    chosen, others = [], []
    for entry in entries:
        checks = [check for check in entry["checks"] if check.get("sketch") and check["utilization"] is not None]
        worst = sorted(checks, key=lambda check: -check["utilization"])[:1]
        governing = [check for check in checks if check["id"] == entry["governing"]]
        failing = [check for check in worst if check["status"] == "fail" and check not in governing]
        chosen += [(check, entry) for check in governing + failing]
        others += [(check, entry) for check in worst]
    return chosen or sorted(others, key=lambda marked: -marked[0]["utilization"])[:1]


def _largest(sketch: Entry) -> float:
    return max((hypot(*force[2:]) for force in sketch.get("forces", ())), default=0.0)


def largest_force(sketch: Entry, entry: Entry) -> str:
    return quantity(_largest(sketch), "kip" if entry["units"] == "US" else "kN")


def _look(sketch: Entry) -> list[object]:
    """Arrows are drawn in proportion to the largest, so forces that differ by a factor look the same."""
    largest = _largest(sketch) or 1.0
    arrows = [(x, y, round(fx / largest, 3), round(fy / largest, 3)) for x, y, fx, fy in sketch.get("forces", ())]
    return [sketch.get("paths"), arrows, [round(each, 2) for each in sketch.get("centre", ())]]


def _groups(view: Entry, marked: Sequence[Marked]) -> list[list[Marked]]:
    """Checks whose sketches look the same share a drawing."""
    groups: list[list[Marked]] = []
    for check, entry in [each for each in marked if each[0]["view"] == view["name"]]:
        if same := [group for group in groups if _look(group[0][0]["sketch"]) == _look(check["sketch"])]:
            same[0].append((check, entry))
        else:
            groups.append([(check, entry)])
    return groups


def _about_marks(group: Sequence[Marked], drawing: Drawing, several: bool) -> Iterator[str]:
    rulesets, largest = dict[str, list[str]](), dict[str, None]()
    for check, entry in group:
        role = "governs" if check["id"] == entry["governing"] else "fails" if check["status"] == "fail" else ""
        advisory = ", an advisory," * (check["authority"] == "advisory")
        rulesets.setdefault(f"{title_of(check)}{advisory} {role or 'does not govern'}", []).append(ruleset_of(entry))
        force = largest_force(check["sketch"], entry)
        largest[f"{force} under {shortened(check['load'] or 'its load', 60)}"] = None
    for words, titles in rulesets.items():
        yield f"{words} under {', '.join(titles)}." if several else f"{words}."
    sketch = group[0][0]["sketch"]
    if sketch.get("paths"):
        yield "Heavy red lines are its failure path or section."
    if sketch.get("forces"):
        yield f"Arrows are the fasteners' forces in this plane; the largest is {', '.join(largest)}."
    if "centre" in sketch:
        yield f"The centre of rotation is {'the red cross' if drawing.has_centre else 'off the drawing'}."


def _size(value: float, inches: bool) -> str:
    return f"{length(value, inches)}\u00a0{'in' if inches else 'mm'}"


def _about_holes(ply: Entry, inches: bool) -> str:
    length_of_slot, is_slot, direction = ply["hole"].partition("_slot_")
    sort = f"{length_of_slot} slots" if is_slot else f"{ply['hole']} holes".removeprefix("standard ")
    if "hole_size" not in ply:  # so the drawing cannot show which way a slot runs
        return "" if ply["hole"] == "standard" else f", {sort} {direction}".rstrip()
    narrow, long = sorted(ply["hole_size"])
    return f", {sort} ({f'{length(narrow, inches)} × ' * (narrow != long)}{_size(long, inches)})"


def about_ply(ply: Entry, keys: Mapping[str, str], inches: bool) -> str:
    thickness = f"{ply['count']} × " * (ply["count"] > 1) + _size(ply["thickness"], inches)
    absent = ", not drawn" * (not ply["outline"])
    key = keys[ply["part"]]
    name = f"{shortened(wording.spaced(ply['part']), 60)}, " * (key != ply["part"])
    return f"{key}:\u00a0{name}{thickness}{_about_holes(ply, inches)}{absent}"


def about_fasteners(view: Entry, inches: bool) -> str:
    if not view["holes"]:
        return "No fasteners"
    return f"{counted(len(view['holes']) - len(view['missing']), 'fastener')}, {_size(view['diameter'], inches)}"


def _about_parts(view: Entry, keys: Mapping[str, str], inches: bool) -> Iterator[str]:
    yield from (f"{about_ply(ply, keys, inches)}." for ply in view["plies"])
    yield f"{about_fasteners(view, inches)}."
    if view["missing"]:
        yield "A crossed hole is empty."
    if view.get("replaced"):
        yield "A ringed fastener is a replacement."


def _figure(view: Entry, drawing: Drawing, marks: str, keys: Mapping[str, str], inches: bool) -> Block:
    omitted = ["Some dimensions are only in the inputs."] * (not drawing.fully_dimensioned)
    name = capital(wording.spaced(view["name"]))
    return {
        "type": "figure",
        "svg": drawing.svg,
        "width": drawing.width,
        "title": f"{name}, 1:{drawing.scale:g}, in {'inches' if inches else 'millimetres'}.",
        "marks": marks,
        "parts": " ".join([*_about_parts(view, keys, inches), *omitted]),
    }


def about_states(elevation: Entry) -> Iterator[str]:
    states = {each["state"] for each in elevation["fasteners"]}
    yield from ["A crossed circle is a missing fastener."] * ("missing" in states)
    yield from ["A ringed circle is a replacement."] * ("replaced" in states)


def _most_used(entries: Sequence[Entry]) -> Entry:
    return max(entries, key=lambda entry: entry.get("utilization") or 0.0)


def _whose_holes(entries: Sequence[Entry], name: str) -> list[str]:
    """For a view whose holes the editions give different sizes."""
    views = [view for entry in entries for view in entry["geometry"] if view["name"] == name]
    sizes = {tuple(tuple(ply.get("hole_size", ())) for ply in view["plies"]) for view in views}
    return [f"The holes' sizes are those of {ruleset_of(_most_used(entries))}."] * (len(sizes) > 1)


def elevation_figure(entries: Sequence[Entry], height: float = HEIGHT) -> list[Block]:
    """With each part that governs under some ruleset marked, and the loads of the most used. None if none is stored."""
    worst = _most_used(entries)
    if not (elevation := worst.get("elevation")):
        return []
    governing = [(check, entry) for entry in entries for check in entry["checks"] if check["id"] == entry["governing"]]
    parts = [part for part in dict.fromkeys(check["part"] for check, _ in governing) if part in parts_in(elevation)]
    check: Entry = next((check for check, entry in governing if entry is worst), {})
    inches = worst["units"] == "US"
    case, loads = loads_under(worst, check)
    drawing = on_paper(elevation, parts, loads, inches, height)
    under = f", under {ruleset_of(worst)}" * (len(entries) > 1)
    about = [f"The loads are those of {shortened(case, 60)}{under}."] * bool(loads)
    about += [*about_states(elevation), *elevation["notes"]]
    about += ["Some dimensions are only in the inputs."] * (not drawing.fully_dimensioned)
    if len(entries) > 1:
        marks = f"What governs under some ruleset is red: {', '.join(map(wording.spaced, parts))}."
    else:
        marks = f"{title_of(check)} governs, and its part is red." if check else ""
    title = f"Elevation, 1:{drawing.scale:g}, in {'inches' if inches else 'millimetres'}."
    figure = {"type": "figure", "svg": drawing.svg, "width": drawing.width, "title": title}
    return [figure | {"marks": marks if parts else "", "parts": " ".join(about)}]


def keys_of(views: Sequence[Entry]) -> dict[str, str]:
    """Each part's letter. A ply that its user has called B is never drawn as A."""
    parts = dict.fromkeys(ply["part"] for view in views for ply in view["plies"])
    letters = (letter + "′" * primes for primes in count() for letter in ascii_uppercase)
    unused = (letter for letter in letters if letter not in parts)
    return {part: part if len(part) == 1 and part in ascii_uppercase else next(unused) for part in parts}


def figures(entries: Sequence[Entry]) -> list[Block]:
    """For results that share their geometry. Each part keeps its letter, and the views have one scale."""
    views, inches, marked = _most_used(entries)["geometry"], entries[0]["units"] == "US", _marked(entries)
    keys = keys_of(views)
    scale = max(draw(view, {}, keys, inches).scale for view in views) if len(views) > 1 else 1
    found = []
    for view in views:
        for group in _groups(view, marked) or [[]]:
            drawing = draw(view, group[0][0]["sketch"] if group else {}, keys, inches, scale)
            marks = " ".join(_about_marks(group, drawing, len(entries) > 1)) if group else ""
            figure = _figure(view, drawing, marks, keys, inches)
            found.append(figure | {"parts": " ".join([figure["parts"], *_whose_holes(entries, view["name"])])})
    return found
