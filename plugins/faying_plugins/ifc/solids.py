"""Where an element's solids are, in millimetres. Each shared solid is meshed once, and only when it is asked for."""

import re
from collections.abc import Iterator
from itertools import product
from typing import Any, NamedTuple

import ifcopenshell.geom
import numpy as np
import shapely
from numpy.typing import NDArray

from faying_plugins.ifc.model import Entity, Model

Array = NDArray[np.float64]
X, Y, Z = np.eye(3)
MAX_NESTING = 50
MAX_SOLIDS = 100_000
# Real exports have faces of no area, whose loss is harmless. The loss of any other face is found by the rays.
_LOST_SOLID = re.compile(r"(?im)^\[error\].*\n#\d+=(?!Ifc(?:PolyLoop|Face\(|Face\w*Bound|IndexedPolygonalFace))")
_CORNERS = np.array(list(product((0, 1), repeat=3)))
_NOT_SOLID = ("IfcCurve", "IfcPoint", "IfcGeometricSet", "IfcTextLiteral", "IfcBoundingBox", "IfcPlacement")

DAMAGE = (RuntimeError, AttributeError, TypeError, ValueError, IndexError, AssertionError, shapely.errors.ShapelyError)
"""What ifcopenshell raises for a shape that it cannot build, and what an absent or mistyped attribute leads to."""


class Solid(NamedTuple):
    """A representation item, or a whole element, and the matrix from its millimetres to the world's."""

    item: Entity
    matrix: Array


def unit(vector: Array) -> Array:
    length = float(vector @ vector) ** 0.5
    if not 1e-12 < length < np.inf:
        raise ValueError("a direction has no length")
    return np.asarray(vector / length)


def cross(a: Array, b: Array) -> Array:
    """np.cross takes ten times as long on one pair."""
    (ax, ay, az), (bx, by, bz) = a.tolist(), b.tolist()
    return np.array([ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx])


def moved(points: Array, matrix: Array) -> Array:
    return points @ matrix[:3, :3].T + matrix[:3, 3]


def _vector(values: tuple[float, ...]) -> Array:
    return np.array((*values, 0.0)[:3], dtype=float)


def _axes(z_given: Entity, x_given: Entity, origin: Array) -> Array:
    z = unit(_vector(z_given.DirectionRatios)) if z_given else Z
    x = _vector(x_given.DirectionRatios) if x_given else X if abs(z[0]) < 1 - 1e-9 else Y
    x = unit(x - (x @ z) * z)
    matrix = np.eye(4)
    matrix[:3] = np.array([x, cross(z, x), z, origin]).T
    return matrix


class Shapes:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._settings = ifcopenshell.geom.settings()
        self._settings.set("no-normals", True)
        self._settings.set("use-world-coords", True)
        self._settings.set("mesher-angular-deflection", 0.3)
        self._matrices: dict[int, Array] = {}
        self._boxes: dict[int, Array] = {}
        self._meshes: dict[int, Array] = {}
        self._maps: dict[int, list[Solid]] = {}

    def solids(self, element: Entity, cut: bool = True) -> list[Solid]:
        """An element's body; if `cut`, less its openings."""
        body = _body(element)
        if body is None:
            return []
        placed = self.placement(element.ObjectPlacement)
        for relation in element.HasOpenings if cut else ():
            # ifcopenshell crashes on an opening that is something else, and on a placement that refers to itself.
            if not relation.RelatedOpeningElement.is_a("IfcFeatureElementSubtraction"):
                raise ValueError("one of its openings is no opening")
            self.solids(relation.RelatedOpeningElement, cut=False)
        if placed is None or (cut and element.HasOpenings):
            return [Solid(element, np.eye(4))]
        return [Solid(item, placed @ matrix) for item, matrix in self._leaves(body, 0)]

    def placement(self, placement: Entity, depth: int = 0) -> Array | None:
        """None for a placement on a grid or an alignment, which is left to ifcopenshell."""
        if placement is None:
            return np.eye(4)
        if placement.id() not in self._matrices:
            if depth > MAX_NESTING:
                raise ValueError("its placement refers to itself")
            local = placement.is_a("IfcLocalPlacement")
            parent = self.placement(placement.PlacementRelTo, depth + 1) if local else None
            if parent is None:
                return None
            self._matrices[placement.id()] = parent @ self._position(placement.RelativePlacement)
        return self._matrices[placement.id()]

    def _position(self, position: Entity) -> Array:
        if position is None:
            return np.eye(4)
        if position.id() not in self._matrices:
            origin = _vector(position.Location.Coordinates) * self._model.unit
            self._matrices[position.id()] = _axes(getattr(position, "Axis", None), position.RefDirection, origin)
        return self._matrices[position.id()]

    def _operator(self, operator: Entity) -> Array:
        if operator.id() not in self._matrices:
            origin = _vector(operator.LocalOrigin.Coordinates) * self._model.unit
            matrix = _axes(getattr(operator, "Axis3", None), operator.Axis1, origin)
            if operator.Axis2 and _vector(operator.Axis2.DirectionRatios) @ matrix[:3, 1] < 0:
                matrix[:3, 1] *= -1
            scales = [operator.Scale or 1.0] * 3
            if operator.is_a("IfcCartesianTransformationOperator3DnonUniform"):
                scales[1:] = operator.Scale2 or scales[0], operator.Scale3 or scales[0]
            matrix[:3, :3] *= scales
            self._matrices[operator.id()] = matrix
        return self._matrices[operator.id()]

    def _leaves(self, representation: Entity, depth: int) -> list[Solid]:
        if representation.id() not in self._maps:
            if depth > MAX_NESTING:
                raise ValueError("its shape refers to itself")
            found = []
            for item in representation.Items:
                if item.is_a("IfcMappedItem"):
                    source = item.MappingSource
                    outer = self._operator(item.MappingTarget) @ self._position(source.MappingOrigin)
                    inner = self._leaves(source.MappedRepresentation, depth + 1)
                    found += [Solid(leaf, outer @ matrix) for leaf, matrix in inner]
                elif not any(map(item.is_a, _NOT_SOLID)):
                    found.append(Solid(item, np.eye(4)))
                if len(found) > MAX_SOLIDS:
                    raise ValueError(f"it has more than {MAX_SOLIDS} solids")
            self._maps[representation.id()] = found
        return self._maps[representation.id()]

    def mesh(self, item: Entity) -> Array:
        """Triangles, as an array of n by 3 corners by 3 coordinates."""
        if item.id() not in self._meshes:
            self._outline_bent_plates(item)
            ifcopenshell.get_log()
            shape = ifcopenshell.geom.create_shape(self._settings, item)
            if _LOST_SOLID.search(ifcopenshell.get_log()):  # it carries on without it
                raise ValueError("a part of its shape cannot be built")
            geometry = shape.geometry if item.is_a("IfcProduct") else shape
            points = np.array(geometry.verts).reshape(-1, 3) * 1000  # from metres
            if not geometry.faces or not np.isfinite(points).all():
                raise ValueError("its shape has no faces")
            self._meshes[item.id()] = points[np.array(geometry.faces).reshape(-1, 3)]
        return self._meshes[item.id()]

    def _outline_bent_plates(self, item: Entity) -> None:
        """ifcopenshell cannot thicken a centre line of straight pieces, so the profile is replaced by its outline."""
        file = self._model.file
        for solid in [item] if item.is_a("IfcSolidModel") else file.traverse(getattr(item, "Representation", item)):
            profile = getattr(solid, "SweptArea", None)
            if profile and profile.is_a("IfcCenterLineProfileDef") and profile.Curve.is_a("IfcPolyline"):
                line = shapely.LineString([point.Coordinates[:2] for point in profile.Curve.Points])
                ring = line.buffer(profile.Thickness / 2, cap_style="flat", join_style="mitre").exterior
                points = [file.createIfcCartesianPoint(corner) for corner in ring.coords[:-1]]
                curve = file.createIfcPolyline([*points, points[0]])
                solid.SweptArea = file.createIfcArbitraryClosedProfileDef("AREA", None, curve)

    def triangles(self, solid: Solid) -> Array:
        return moved(self.mesh(solid.item), solid.matrix)

    def box(self, solids: list[Solid]) -> Array:
        """The least and the greatest world coordinates that the solids can reach."""
        corners = np.concatenate([moved(self._corners(item), matrix) for item, matrix in solids])
        if not np.isfinite(corners).all():
            raise ValueError("it is not at a finite place")
        return np.array([corners.min(axis=0), corners.max(axis=0)])

    def _corners(self, item: Entity) -> Array:
        if item.id() not in self._boxes:
            points = self._extremes(item)
            self._boxes[item.id()] = np.where(_CORNERS, points.max(axis=0), points.min(axis=0))
        return self._boxes[item.id()]

    def _extremes(self, item: Entity) -> Array:
        """Points whose box holds the item, read from the file where that spares meshing it."""
        for _ in range(10_000):
            if not item.is_a("IfcBooleanResult") or item.Operator == "UNION":
                break
            item = item.FirstOperand
        if item.is_a("IfcTessellatedFaceSet"):
            return self._scaled(item.Coordinates.CoordList)
        if item.is_a("IfcFacetedBrep"):
            return self._scaled(list(self._points(item)))
        if item.is_a() == "IfcExtrudedAreaSolid" and (reach := self._reach(item.SweptArea)):
            foot = np.array([(x, y, 0.0) for x in (-reach, reach) for y in (-reach, reach)])
            ends = np.concatenate([foot, foot + unit(_vector(item.ExtrudedDirection.DirectionRatios)) * item.Depth])
            return moved(ends * self._model.unit, self._position(item.Position))
        return self.mesh(item).reshape(-1, 3)

    def _scaled(self, points: Any) -> Array:
        return np.asarray(np.array(points, dtype=float) * self._model.unit)

    def _points(self, entity: Entity) -> Iterator[Any]:
        return (each[0] for each in self._model.file.traverse(entity) if each.is_a() == "IfcCartesianPoint")

    def _reach(self, profile: Entity) -> float | None:
        """No less than the distance from a profile's origin to its farthest point."""
        if profile.is_a("IfcArbitraryClosedProfileDef") and profile.OuterCurve.is_a("IfcPolyline"):
            return float(max(np.hypot(*point[:2]) for point in self._points(profile.OuterCurve)))
        if profile.is_a("IfcParameterizedProfileDef"):
            sizes = [abs(value) for value in profile if isinstance(value, float)]
            offset = np.hypot(*profile.Position.Location.Coordinates[:2]) if profile.Position else 0.0
            return float(offset + 1.5 * max(sizes))
        return None


def _body(element: Entity) -> Entity | None:
    shapes = element.Representation.Representations if element.Representation else ()
    named = {(shape.RepresentationIdentifier or "").lower(): shape for shape in reversed(shapes or ())}
    return next((named[name] for name in ("body", "facetation", "body-fallback", "") if name in named), None)
