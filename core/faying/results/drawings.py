"""A result's `geometry` and `elevation`: what a report needs to draw the connection."""

from collections.abc import Mapping
from contextlib import suppress

from faying.components.base import Ply
from faying.components.connection import Connection
from faying.components.elevation import Elevation
from faying.components.fasteners import Stack
from faying.components.layout import Layout
from faying.errors import fault_in
from faying.mechanics.geometry import Hole
from faying.mechanics.paths import scaled
from faying.results.checks import Entry
from faying.rules.ruleset import Ruleset
from faying.trail.steps import Sheet
from faying.units import LENGTH


def drawings(layout: Layout, connection: Connection, ruleset: Ruleset, notices: list[str]) -> Entry:
    scale, sizes = LENGTH.scale if connection.units == "SI" else 1.0, _hole_sizes(layout, connection, ruleset)
    return {"geometry": _views(layout, sizes, scale), **_elevation(layout, sizes, scale, connection, notices)}


def _hole_sizes(layout: Layout, connection: Connection, ruleset: Ruleset) -> dict[Ply, Hole]:
    """Of the holes that are not standard, as the checks take them."""
    sizes = {}
    with Sheet(connection.units, ruleset, year=connection.year):
        for ply in layout.plies:
            if ply.hole_type != "standard" or ply.measured_hole:
                with suppress(Exception):  # where the ruleset has no size, the checks that need one say so
                    sizes[ply] = ply.hole()
    return sizes


def _elevation(
    layout: Layout, sizes: Mapping[Ply, Hole], scale: float, connection: Connection, notices: list[str]
) -> Entry:
    """The field, if the kind draws one. A fault in a drawing must not cost the result."""
    if layout.elevation is None:
        return {}
    by_pattern: dict[str, dict[Hole, None]] = {}
    for ply, size in sizes.items():
        by_pattern.setdefault(ply.holes.name, {})[size] = None
    elevation = Elevation(scale, by_pattern)
    try:
        layout.elevation(elevation)
    except Exception as error:
        notices.append(f"The kind could not draw its elevation ({fault_in(error)}).")
        return {}
    drawn = elevation.to_dict()
    drawn["loads"] = [load for load in drawn["loads"] if load["force"] in connection.carries]
    return {"elevation": drawn} if drawn["shapes"] else {}


def _views(layout: Layout, sizes: Mapping[Ply, Hole], scale: float) -> list[Entry]:
    """Each pattern of holes with the plies around it, for drawing."""
    views: dict[str, Entry] = {}
    holders: list[Stack | Ply] = [*layout.stacks, *layout.plies, *layout.solids]
    for holes, fastener in [(each.holes, each.fastener) for each in holders]:
        if holes.name not in views:
            views[holes.name] = {
                "name": holes.name,
                "diameter": (holes.repair.original if holes.repair else fastener).d * scale,
                "holes": scaled([holes.points], scale)[0],
                "missing": sorted(set(range(1, len(holes.points) + 1)).difference(holes.numbers)),
                "plies": [],
                "lines": [],
            }
            if holes.repair:
                views[holes.name] |= {"missing": list(holes.missing), "replaced": list(holes.repair.numbers)}
    for ply in (*layout.plies, *layout.solids):
        outline = ply.given_outline
        drawn = {"part": ply.part, "thickness": ply.thickness * scale, "count": ply.count, "hole": ply.hole_type}
        drawn["outline"] = scaled([outline.corners], scale)[0] if outline else []
        drawn["free"] = [side is not None for side in outline.sides] if outline else []
        if ply in sizes:
            drawn["hole_size"] = [each * scale for each in sizes[ply]]
            if ply.holes.name in layout.turned:
                views[ply.holes.name]["turned"] = list(layout.turned[ply.holes.name])
        views[ply.holes.name]["plies"].append(drawn)
    for name, style, points in layout.lines:
        if name in views:
            views[name]["lines"].append({"style": style, "points": scaled([points], scale)[0]})
    return list(views.values())
