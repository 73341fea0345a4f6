"""The parts that bolts can pass through, indexed by where they are. None is meshed until something is near it."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

import numpy as np
import shapely

from faying_plugins.ifc.mapping import Mapping, Properties, mentioned
from faying_plugins.ifc.model import Entity, Model
from faying_plugins.ifc.solids import DAMAGE, Array, Shapes


class Boxes:
    """Finds the boxes that overlap a box: by a tree in plan, and then by height."""

    def __init__(self, boxes: list[Array]) -> None:
        self._boxes = np.array(boxes).reshape(-1, 2, 3)
        self._tree = shapely.STRtree(shapely.box(*self._boxes[:, :, :2].reshape(-1, 4).T))

    def near(self, points: Array, margin: float) -> list[int]:
        low, high = points.min(axis=0) - margin, points.max(axis=0) + margin
        found = self._tree.query(shapely.box(low[0], low[1], high[0], high[1]))
        heights = self._boxes[found, :, 2]
        return sorted(found[(heights[:, 0] <= high[2]) & (heights[:, 1] >= low[2])].tolist())


class Part:
    def __init__(self, entity: Entity, shapes: Shapes, mapping: Mapping) -> None:
        self.entity, self._shapes, self._places = entity, shapes, mapping.parts

    @cached_property
    def meshes(self) -> list[Array]:
        return [self._shapes.triangles(solid) for solid in self._shapes.solids(self.entity)]

    @cached_property
    def corners(self) -> Array:
        return np.concatenate(self.meshes).reshape(-1, 3)

    @cached_property
    def guid(self) -> str:
        return str(self.entity.GlobalId)

    @cached_property
    def names(self) -> list[str]:
        """Its name and profile, which exporters put in different attributes."""
        given = (self.entity.Name, self.entity.Description, self.entity.ObjectType)
        return list(dict.fromkeys(" ".join(str(text).split()) for text in given if text and str(text).strip()))

    @cached_property
    def label(self) -> str:
        return " ".join(self.names[:2])[:80] or str(self.entity.is_a())

    @cached_property
    def material(self) -> str | None:
        found = Properties(self.entity).first(self._places["steel"])
        return None if found is None else str(found)

    @cached_property
    def is_steel(self) -> bool:
        return not mentioned(self._places["not_steel"], [self.material or ""])

    @cached_property
    def is_named_filler(self) -> bool:
        return bool(mentioned(self._places["fillers"], self.names))

    @cached_property
    def is_plate(self) -> bool:
        """By its class or its profile's name, since a bent plate has the shape of an angle."""
        return bool(self.entity.is_a("IfcPlate") or mentioned(self._places["plates"], self.names))

    @cached_property
    def assembly(self) -> int | None:
        owners = (each.RelatingObject for each in self.entity.Decomposes)
        return next((int(owner.id()) for owner in owners if owner and owner.is_a("IfcElement")), None)


class Parts:
    """`unreadable` are those whose place cannot be found, so that any bolt might pass through them."""

    def __init__(self, model: Model, shapes: Shapes, mapping: Mapping) -> None:
        self._parts: list[Part] = []
        self.unreadable: list[str] = []
        boxes = []
        others = [*mapping.parts["not_plies"], *mapping.bolts["classes"]]
        wanted: dict[str, bool] = {}
        for entity in sorted(model.file.by_type("IfcElement"), key=lambda entity: entity.id()):
            if entity.is_a() not in wanted:
                wanted[entity.is_a()] = not any(map(entity.is_a, others))
            try:
                if wanted[entity.is_a()] and (solids := shapes.solids(entity, cut=False)):
                    boxes.append(shapes.box(solids))
                    self._parts.append(Part(entity, shapes, mapping))
            except DAMAGE:
                self.unreadable.append(str(entity.GlobalId))
        self._boxes = Boxes(boxes)
        self._welds: dict[int, set[int]] = defaultdict(set)
        for relation in model.file.by_type("IfcRelConnectsWithRealizingElements"):
            ends = relation.RelatingElement, relation.RelatedElement
            if all(ends) and any(each.is_a() == "IfcFastener" for each in relation.RealizingElements or ()):
                self._welds[ends[0].id()].add(ends[1].id())
                self._welds[ends[1].id()].add(ends[0].id())

    def __len__(self) -> int:
        return len(self._parts)

    def near(self, points: Array, margin: float) -> Iterator[Part]:
        return (self._parts[index] for index in self._boxes.near(points, margin))

    def joined(self, one: Part, other: Part) -> bool:
        """Whether the shop makes them one piece: the model has a weld between them, or one assembly holds both."""
        if one is other:
            return False
        return other.entity.id() in self._welds[one.entity.id()] or (one.assembly or -1) == other.assembly
