"""A ply's outline in the pattern's axes, and which of its edges are not free."""

from contextlib import suppress
from typing import NamedTuple

import numpy as np
import shapely

from faying_plugins.ifc.parts import Part, Parts
from faying_plugins.ifc.slicing import Polygon, Span, section, spans
from faying_plugins.ifc.solids import DAMAGE, Array, unit
from faying_plugins.ifc.stacks import Frame

MAX_CORNERS = 200
FAR = 1000.0
"""Millimetres. A member's outline is kept to every corner this near the bolts, and cut short beyond."""
WELD_GAP = 2.0
_ALONG_AN_EDGE = np.array([0.1, 0.3, 0.5, 0.7, 0.9])


class Outline(NamedTuple):
    """`held` and `rolled` are for the edge that leaves each corner. `whole` has the voids, and is not cut short."""

    corners: Array
    held: list[bool]
    rolled: list[bool]
    whole: Polygon
    is_shape: bool
    passes_by: bool
    """Whether the part runs on beyond the bolts both ways, as a column or a girder does."""


class Unusable(Exception):
    """The message says why a ply has no outline."""


def outline_of(part: Part, faces: Span, frame: Frame, holes: Array, d: float, parts: Parts) -> Outline:
    meshes = [frame.local(mesh) for mesh in part.meshes]
    (low, high), thickness = faces, faces[1] - faces[0]
    depths = np.concatenate([mesh[:, :, 2].ravel() for mesh in meshes])
    # A plate that is slightly out of square to the bolts is still a plate: its depth grows only with distance.
    reach = max(float(np.abs(mesh[:, :, :2]).max()) for mesh in meshes)
    is_shape = bool(np.ptp(depths) > 2 * thickness + 0.01 * reach)
    # The toe of a tapered or rounded flange does not reach mid-thickness.
    shares = (0.1, 0.5, 0.9) if is_shape else (0.5,)
    whole = _around(section(meshes, [low + share * thickness for share in shares]), holes, part)
    area, window, passes_by = shapely.Polygon(whole.exterior).simplify(0.02), None, False
    if is_shape:
        axes = _member_axes(meshes)
        window, passes_by = _window(area, axes, holes, d)
        area = _around(area.intersection(window), holes, part)
    corners = _corners(area)
    held = []
    for start, end in zip(corners, np.roll(corners, -1, axis=0), strict=True):
        if window is not None and window.exterior.distance(shapely.Point((start + end) / 2)) < 0.01:
            held.append(True)
            continue
        points, outward = _samples(start, end, holes)
        turns = is_shape and _turns(meshes, points - outward * min(1.0, thickness / 8), faces)
        held.append(turns or _welded(part, points + outward * WELD_GAP, (low + high) / 2, frame, parts))
    # A toe is on a flange or a leg, which is outermost. A web has none, and a tee's stem was cut from one.
    outermost = min(low - depths.min(), depths.max() - high) < thickness / 2
    has_toes = is_shape and outermost and not part.is_plate
    rolled = _toes(corners, axes[1], meshes) if has_toes else [False] * len(corners)
    return Outline(corners, held, rolled, whole, is_shape, passes_by)


def _member_axes(meshes: list[Array]) -> Array:
    """Along a member and across it. Only its small end faces look along it, however short it is."""
    mesh = np.concatenate(meshes)
    normals = np.cross(mesh[:, 1] - mesh[:, 0], mesh[:, 2] - mesh[:, 0])
    flat = (normals / np.sqrt(np.linalg.norm(normals, axis=1, keepdims=True) + 1e-12))[:, :2]
    guess = np.linalg.eigh(flat.T @ flat)[1][:, 0]
    # Skewed ends turn that guess a little, but not the largest face that looks across it.
    across = unit(normals[np.argmax(np.abs(normals[:, :2] @ [-guess[1], guess[0]])), :2])
    return np.array([[across[1], -across[0]], across])


def _toes(corners: Array, across: Array, meshes: list[Array]) -> list[bool]:
    """The edges that lie along the member at its full width, which nobody has cut."""
    widths = np.concatenate([mesh[:, :, :2].reshape(-1, 2) for mesh in meshes]) @ across
    offsets = np.array([corners @ across, np.roll(corners, -1, axis=0) @ across])
    return [bool(min(np.abs(ends - side).max() for side in (widths.min(), widths.max())) < 1) for ends in offsets.T]


def _around(area: Polygon, holes: Array, part: Part) -> Polygon:
    """The one island of a section that the bolts are in."""
    islands = [island for island in shapely.get_parts(area) if island.geom_type == "Polygon" and not island.is_empty]
    for island in islands:
        if shapely.contains_xy(shapely.Polygon(island.exterior), holes).all():
            return island
    raise Unusable(f"the holes do not all lie within one flat face of {part.label}")


def _corners(area: Polygon) -> Array:
    """Anticlockwise, from the lowest."""
    tolerance = 0.02
    while len((ring := area.simplify(tolerance).exterior).coords) > MAX_CORNERS:
        tolerance *= 2
    corners = np.array(ring.coords[:-1] if ring.is_ccw else ring.coords[:0:-1])
    return np.roll(corners, -int(np.lexsort(np.round(corners, 1).T)[0]), axis=0)


def _window(area: Polygon, axes: Array, holes: Array, d: float) -> tuple[Polygon, bool]:
    """A rectangle along the member that holds its whole width, its nearby ends and its copes."""
    corners, holes = _corners(area) @ axes.T, holes @ axes.T
    first, last, margin = holes[:, 0].min(), holes[:, 0].max(), max(8 * d, 150.0)
    near = corners[(corners[:, 0] > first - FAR) & (corners[:, 0] < last + FAR), 0]
    start, end = (
        min(first - margin, near.min(initial=first) - 2 * d),
        max(last + margin, near.max(initial=last) + 2 * d),
    )
    window = shapely.box(start, corners[:, 1].min() - d, end, corners[:, 1].max() + d)
    passes_by = min(first - corners[:, 0].min(), corners[:, 0].max() - last) > 6 * d
    return shapely.transform(window, lambda points: points @ axes), bool(passes_by)


def _samples(start: Array, end: Array, holes: Array) -> tuple[Array, Array]:
    """Points along an edge, with those opposite the bolts, and its outward direction."""
    run = end - start
    opposite = np.unique(np.round((holes - start) @ run / (run @ run), 3))
    shares = np.concatenate([_ALONG_AN_EDGE, opposite[(opposite > 0.01) & (opposite < 0.99)]])
    return start + np.outer(shares, run), unit(np.array([run[1], -run[0]]))


def _turns(meshes: list[Array], points: Array, faces: Span) -> bool:
    """Whether the part turns out of the ply's plane at every point, as a web into a flange or a leg at its heel."""
    (low, high), beyond = faces, max(0.45 * (faces[1] - faces[0]), 1.5)
    return all(
        any(start < high and end > low and (start < low - beyond or end > high + beyond) for start, end in ray)
        for ray in spans(meshes, points)
    )


def _welded(part: Part, points: Array, depth: float, frame: Frame, parts: Parts) -> bool:
    """Whether a part of the same shop piece lies against every point. Merely touching another member holds nothing."""
    covered = np.zeros(len(points), dtype=bool)
    for other in parts.near(frame.world(np.column_stack([points, np.full(len(points), depth)])), 0.0):
        if parts.joined(part, other):
            with suppress(*DAMAGE):  # the edge stays free, which is the safe side
                rays = spans([frame.local(mesh) for mesh in other.meshes], points)
                covered |= [any(low < depth < high for low, high in ray) for ray in rays]
    return bool(covered.all())
