"""Rays along z, and sections square to z, through closed meshes."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from faying_plugins.ifc.solids import Array

Span = tuple[float, float]
Polygon = Any
"""A shapely geometry."""

TOUCHING = 0.05
"""Millimetres. Solids of one part that are this close are one body."""
_NUDGE = np.array([1.37e-4, 0.71e-4])  # keeps a ray off the edges between triangles, where it would count twice


def spans(meshes: Sequence[Array], points: Array) -> list[list[Span]]:
    """For the ray through each (x, y), where it is inside any of the meshes. An open mesh raises ValueError."""
    found: list[list[Span]] = [[] for _ in points]
    for mesh in meshes:
        for ray, depths in zip(found, _crossings(mesh, points + _NUDGE), strict=True):
            if len(depths) % 2:
                raise ValueError("its surface is not closed")
            ray += zip(depths[::2], depths[1::2], strict=True)
    return [_joined(ray) for ray in found]


def _crossings(mesh: Array, points: Array) -> list[list[float]]:
    flat = mesh[:, :, :2]
    mesh = mesh[((flat.min(axis=1) <= points.max(axis=0)) & (flat.max(axis=1) >= points.min(axis=0))).all(axis=1)]
    x, y = mesh[:, :, 0] - points[:, None, None, 0], mesh[:, :, 1] - points[:, None, None, 1]
    after, before = [1, 2, 0], [2, 0, 1]
    weights = x[:, :, after] * y[:, :, before] - x[:, :, before] * y[:, :, after]
    rays, hit = np.nonzero((weights > 0).all(axis=2) | (weights < 0).all(axis=2))
    depths = (weights[rays, hit] * mesh[hit, :, 2]).sum(axis=1) / weights[rays, hit].sum(axis=1)
    found: list[list[float]] = [[] for _ in points]
    for ray, depth in sorted(zip(rays.tolist(), depths.tolist(), strict=True)):
        found[ray].append(depth)
    return found


def _joined(pieces: list[Span]) -> list[Span]:
    whole: list[Span] = []
    for low, high in sorted(pieces):
        if whole and low <= whole[-1][1] + TOUCHING:
            whole[-1] = (whole[-1][0], max(whole[-1][1], high))
        else:
            whole.append((low, high))
    return [(low, high) for low, high in whole if high - low > TOUCHING]


def section(meshes: Sequence[Array], depths: Sequence[float]) -> Polygon:
    """All that is solid at any of these depths."""
    areas = [_area(mesh, depth) for mesh in meshes for depth in depths]
    if len(areas) == 1:
        return areas[0]
    # Swelling and shrinking closes the hairline between solids that touch.
    swollen = shapely.union_all(shapely.buffer(areas, TOUCHING, join_style="mitre"))
    return swollen.buffer(-TOUCHING, join_style="mitre")


def _area(mesh: Array, depth: float) -> Polygon:
    above = mesh[:, :, 2] > depth
    triangles, sides = np.nonzero(above != above[:, [1, 2, 0]])
    if not len(triangles):
        return shapely.Polygon()
    # Going upward along each edge gives its two triangles the very same point.
    first, second, downward = mesh[triangles, sides], mesh[triangles, (sides + 1) % 3], above[triangles, sides, None]
    low, high = np.where(downward, second, first), np.where(downward, first, second)
    points = low[:, :2] + (high - low)[:, :2] * ((depth - low[:, 2]) / (high - low)[:, 2])[:, None]
    lines = shapely.multilinestrings(shapely.linestrings(points.reshape(-1, 2, 2)))
    area = shapely.build_area(shapely.node(lines))
    if area.is_empty or area.length < lines.length - TOUCHING:  # a mesh with cracks in it
        area = shapely.build_area(shapely.union_all([lines], grid_size=0.01))
    return area
