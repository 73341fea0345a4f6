"""From fastener entities to single bolts, and the reason why any entity gives none."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from attrs import define, field

from faying.api import LENGTH, MM, parse_quantity
from faying_plugins.ifc.mapping import Mapping, Properties, mentioned
from faying_plugins.ifc.model import Entity, Model
from faying_plugins.ifc.pieces import Barrel, Piece, pieces_of
from faying_plugins.ifc.solids import DAMAGE, Array, Shapes

SMALLEST, LARGEST = 3.0, 115.0
"""The diameters, in millimetres, that a bolt can have."""
HEAD = 1.25
"""A head, nut or washer is at least this many diameters wide."""
HOLE_ONLY = "a hole only"


class Skipped(Exception):
    """The message says what the entity is, if not a bolt."""


@define(eq=False)
class Fastener:
    """What an entity says of all its bolts. Lengths are in millimetres, and `slot` is a vector in the world."""

    entity: Entity
    properties: Properties
    group: str
    diameter: float | None
    hole: float | None
    slot: Array | None
    doubts: list[str] = field(factory=list)


class Bolt(NamedTuple):
    """It runs from `start`, under the head, for `length` along `axis`.

    Stations are measured from `start`: `top` is that of the head's top, and `nut` that of the nut's face, if drawn.
    """

    fastener: Fastener
    start: Array
    axis: Array
    length: float
    drawn: float
    top: float
    nut: float | None
    pieces: list[Piece]

    @property
    def diameter(self) -> float:
        return self.fastener.diameter or self.drawn

    @property
    def is_bare(self) -> bool:
        return self.top == 0 and self.nut is None


class BoltReader:
    """`holes` gathers the bodies of the entities that are holes only."""

    def __init__(self, model: Model, shapes: Shapes, mapping: Mapping) -> None:
        self._model, self._shapes, self._places = model, shapes, mapping.bolts
        self._pieces: dict[int, list[Piece]] = {}
        self.holes: list[Piece] = []
        self.widths: list[float] = []
        """Of each entity's slenderest body, by which to judge the file's unit."""

    def read(self, entity: Entity) -> list[Bolt]:
        """Raises Skipped for an entity that holds no bolt."""
        if not any(map(entity.is_a, self._places["classes"])):
            raise Skipped("a weld, or another fastening that is not mechanical")
        try:
            properties = Properties(entity)
            if word := mentioned(self._places["not_bolts"], properties.all(self._places["kind"])):
                raise Skipped(f"not a bolt, but a {word.removesuffix('s')}")
            pieces = list(self._pieces_of(entity))
            fastener = self._fastener(entity, properties)
        except DAMAGE:
            raise Skipped("its geometry or properties cannot be read") from None
        if not pieces:
            raise Skipped("no geometry")
        self.widths.append(min(_width(piece) for piece in pieces))
        bolts = _bolts(fastener, pieces)
        nuts = _number(properties.first(self._places["nut_count"]))
        if all(bolt.is_bare for bolt in bolts):
            # With no head and no nut: Tekla draws a hole so, and at the hole's diameter.
            stated = fastener.diameter or np.inf
            too_wide = all(not piece.bored and 1.04 < _width(piece) / stated < 1.5 for piece in pieces)
            if nuts == 0 or (too_wide and not nuts):
                self.holes += pieces
                raise Skipped(HOLE_ONLY)
        if not bolts:
            regular = any(piece.barrels for piece in pieces)
            raise Skipped("a nut, washer or head, with no shank" if regular else "not shaped like a bolt")
        count = _number(properties.first(self._places["bolt_count"]))
        if count and len(bolts) not in (1, count):
            fastener.doubts.append(f"{entity.GlobalId} lists {count:g} bolts, but {len(bolts)} are drawn")
        return bolts

    def _pieces_of(self, entity: Entity) -> Iterator[Piece]:
        for item, matrix in self._shapes.solids(entity, cut=False):
            if item.id() not in self._pieces:
                self._pieces[item.id()] = pieces_of(self._shapes.mesh(item))
            yield from (piece.placed(matrix) for piece in self._pieces[item.id()])

    def _fastener(self, entity: Entity, properties: Properties) -> Fastener:
        def length(name: str) -> float | None:
            return next(filter(None, map(self._millimetres, properties.all(self._places[name]))), None)

        layouts = [each.RelatingProduct for each in entity.HasAssignments if each.is_a("IfcRelAssignsToProduct")]
        # SDS/2's layout is a proxy. Bolts that are assigned to a beam or a storey are no group.
        layouts = [each for each in layouts if each.is_a("IfcBuildingElementProxy") or each.is_a("IfcElementComponent")]
        layouts += [each.RelatingObject for each in entity.Decomposes if each.RelatingObject.is_a() == entity.is_a()]
        group = str((layouts[0] if layouts else entity).GlobalId)
        fastener = Fastener(entity, properties, group, length("diameter"), length("hole_diameter"), None)
        slot = np.array([length("slot_x") or 0.0, length("slot_y") or 0.0])
        if slot.any():
            placed = self._shapes.placement(entity.ObjectPlacement)
            fastener.slot = (np.eye(4) if placed is None else placed)[:3, :2] @ slot
            if slot.all():
                fastener.doubts.append("the holes are slotted both ways, which a joint cannot describe")
        return fastener

    def _millimetres(self, value: Any) -> float | None:
        if (number := _number(value)) is not None:
            return number * self._model.unit if 0 < number < np.inf else None
        text = re.sub(r"^M ?(\d+)$", r"\1 mm", str(value).strip())
        try:
            return parse_quantity(text, LENGTH, "US") / MM  # a bare fraction is of an inch
        except ValueError:
            return None


def _number(value: Any) -> float | None:
    try:
        return float(str(value).replace(",", "."))
    except ValueError:
        return None


def _width(piece: Piece) -> float:
    if piece.barrels:
        return min(barrel.diameter for barrel in piece.barrels)
    return float(np.sort(np.ptp(piece.points, axis=0))[1])


def _bolts(fastener: Fastener, pieces: list[Piece]) -> list[Bolt]:
    """Sort the pieces by the line that they lie on, and find each line's shank."""
    centres, free = np.array([piece.centre for piece in pieces]), np.ones(len(pieces), dtype=bool)
    shanks = [(piece, barrel) for piece in pieces for barrel in piece.barrels if not piece.bored]
    shanks = [shank for shank in shanks if _could_be_shank(shank[1], fastener.diameter)]
    stated = fastener.diameter
    # Best first: the barrel of the stated diameter, and then the slenderest.
    shanks.sort(
        key=lambda shank: (
            not stated or abs(shank[1].diameter / stated - 1) > 0.03,
            round(shank[1].diameter / (shank[1].high - shank[1].low), 2),
        )
    )
    numbers = {id(piece): number for number, piece in enumerate(pieces)}
    found = []
    for piece, barrel in shanks:
        if free[numbers[id(piece)]]:
            offsets = centres - piece.centre
            along = offsets @ piece.axis
            aside = np.linalg.norm(offsets - np.outer(along, piece.axis), axis=1)
            slack = 2 * barrel.diameter
            mine = free & (aside < barrel.diameter / 2) & (along > barrel.low - slack) & (along < barrel.high + slack)
            free &= ~mine
            found.append(
                (int(np.argmax(mine)), _bolt(fastener, piece, barrel, [pieces[i] for i in np.nonzero(mine)[0]]))
            )
    return [bolt for _, bolt in sorted(found, key=lambda each: each[0])]


def _could_be_shank(barrel: Barrel, stated: float | None) -> bool:
    """A head or a solid nut is shorter than it is wide."""
    return barrel.high - barrel.low > barrel.diameter or bool(stated and abs(barrel.diameter / stated - 1) < 0.03)


def _bolt(fastener: Fastener, piece: Piece, shank: Barrel, pieces: list[Piece]) -> Bolt:
    low, high, wide = shank.low, shank.high, []
    for each in pieces:
        offsets = each.points - piece.centre
        along = offsets @ piece.axis
        across = 2 * np.linalg.norm(offsets - np.outer(along, piece.axis), axis=1)
        # A thread or a chamfered tip carries the shank on.
        slim = along[across < 1.02 * shank.diameter] if each is piece or across.max() < 1.02 * shank.diameter else []
        if (outer := along[across > HEAD * shank.diameter]).size:
            wide.append(outer)
        if len(slim):
            low, high = min(low, float(np.min(slim))), max(high, float(np.max(slim)))
    stations = np.concatenate(wide) if wide else np.zeros(0)
    # The head is at the end that wide bodies stand farther out from: a nut leaves the tip clear.
    sign = -1.0 if wide and stations.max() - high > low - stations.min() else 1.0
    first, last = sorted((sign * shank.low, sign * shank.high))[0], max(sign * low, sign * high)
    stations = sign * stations - first
    top = min(float(stations.min()), 0.0) if wide else 0.0
    nuts = [face for each in pieces if (face := _nut_face(each, piece, sign, shank)) is not None]
    # The first nut ends the grip, except on a rod, which has another in place of a head.
    nut = (min if top < 0 else max)(
        (face - first for face in nuts if face - first > 0.1 * shank.diameter), default=None
    )
    axis = sign * piece.axis
    return Bolt(fastener, piece.centre + first * axis, axis, last - first, shank.diameter, top, nut, pieces)


def _nut_face(each: Piece, piece: Piece, sign: float, shank: Barrel) -> float | None:
    """A nut is a wide, regular body that is thicker than a washer. A drawn hole is narrower."""
    for diameter, low, high in each.barrels if each is not piece else ():
        if diameter > 1.6 * shank.diameter and high - low > 0.45 * shank.diameter:
            ends = each.centre + np.outer([low, high], each.axis) - piece.centre
            return float((sign * ends @ piece.axis).min())
    return None
