"""A joint as the document that a person reads and edits."""

from typing import Any

from faying.api import INCH_SIZES, METRIC_SIZES, MM
from faying_plugins.ifc.joints import Joint, Ply
from faying_plugins.ifc.mapping import Mapping
from faying_plugins.ifc.materials import Materials
from faying_plugins.ifc.model import Model
from faying_plugins.ifc.solids import Array

Document = dict[str, Any]
MAX_REMARKS, MAX_TEXT = 50, 2000
IMPLAUSIBLE = "the model's geometry is implausible"


class Writer:
    def __init__(self, model: Model, name: str, mapping: Mapping, materials: Materials) -> None:
        self._model, self._name, self._defaults, self._materials = model, name, mapping.defaults, materials
        self._scale, self._digits = (MM, 4) if model.units == "US" else (1.0, 3)

    def document(self, name: str, joint: Joint, fasteners: Document, sides: str | None) -> Document:
        used: dict[str, Any] = {}
        fasteners = self._fasteners(joint, fasteners, used)
        plies = [self._ply(ply, joint, used) for ply in joint.plies]
        assumptions = [*filter(None, [sides]), *joint.assumptions, _directions(joint)]
        if used:
            listed = ", ".join(f"{key} {value}" for key, value in used.items())
            assumptions.append(f"The mapping supplies what the model does not give: {listed}.")
        unchecked = [*(f"{IMPLAUSIBLE}: {fault}" for fault in joint.faults), *joint.doubts]
        count = f"{len(joint.bolts)} bolt{'s' * (len(joint.bolts) > 1)}"
        document = {
            "id": name,
            "kind": "joint",
            "units": self._model.units,
            "note": f"{count} through {', '.join(ply.name for ply in joint.plies)}. {sides or ''}".strip()[:MAX_TEXT],
            "fasteners": fasteners,
            "pattern": {"points": self._lengths(joint.points)},
            "plies": plies,
            "assumptions": remarks(assumptions),
        }
        return document | ({"not_checked": remarks(unchecked)} if unchecked else {}) | {"refs": self._refs(joint)}

    def _length(self, millimetres: float) -> float:
        return round(float(millimetres) * self._scale, self._digits) + 0.0

    def _lengths(self, points: Array) -> list[list[float]]:
        return [[self._length(x), self._length(y)] for x, y in points]

    def _fasteners(self, joint: Joint, given: Document, used: dict[str, Any]) -> Document:
        # A size that is measured from facets is a little out.
        slack = 0.06 if joint.bolts[0].fastener.diameter else 0.12
        size = min((*INCH_SIZES, *METRIC_SIZES), key=lambda size: abs(size.diameter / MM - joint.diameter))
        diameter = size.diameter / MM if abs(size.diameter / MM - joint.diameter) <= slack else joint.diameter
        if not given and "grade" in self._defaults:
            used["grade"] = self._defaults["grade"]
            given = self._materials.grade(used["grade"]) or {}
        used |= {k: v for k, v in self._defaults.items() if k in ("threads", "joint", "surface") and k not in given}
        defaults = {key: value for key, value in used.items() if key != "grade"}
        return {"diameter": self._length(diameter), **given, **defaults}

    def _ply(self, ply: Ply, joint: Joint, used: dict[str, Any]) -> Document:
        found: Document = {"name": ply.name, "side": ply.side, "thickness": self._length(ply.thickness)}
        if ply.part.material:
            found["steel"] = self._materials.steel(ply.part.material)
        for key in ("steel", "edges"):
            if key in self._defaults and key not in found:
                found[key] = used[key] = self._defaults[key]
        if ply.hole:
            found["hole"] = ply.hole.kind(joint.diameter)
            found["measured_hole"] = self._length(max(ply.hole.width, joint.diameter))
        # Distances to the edges of a misplaced part would be reported as failures of the connection.
        if ply.outline and not joint.faults and ply.side != "filler":
            found["form"] = "shape" if ply.outline.is_shape else "plate"
            found["outline"] = self._lengths(ply.outline.corners)
            edges = list(enumerate(zip(ply.outline.held, ply.outline.rolled, strict=True), 1))
            found["not_free"] = [number for number, (held, _) in edges if held] or None
            found["rolled"] = [number for number, (held, rolled) in edges if rolled and not held] or None
        return {key: value for key, value in found.items() if value is not None}

    def _refs(self, joint: Joint) -> Document:
        frame, groups = joint.frame, joint.groups
        # A viewer believes the unit that the file declares.
        to_metres = self._model.declared / self._model.unit / 1000
        size = 2 * float(abs(joint.points).max()) + 10 * joint.diameter
        return {
            "GlobalId": groups[0],
            "groups": groups,
            "bolts": list(dict.fromkeys(str(bolt.fastener.entity.GlobalId) for bolt in joint.bolts)),
            "parts": list(dict.fromkeys(part.guid for ply in joint.plies for part in ply.parts)),
            "model": {"file": self._name, "project": self._model.project, "date": self._model.date},
            "view": {
                "origin": _rounded(frame.origin * to_metres),
                "x": _rounded(frame.axes[0]),
                "y": _rounded(frame.axes[1]),
                "toward_heads": _rounded(-joint.bolts[0].axis),
                "size": round(size * to_metres, 6),
            },
        }


def remarks(texts: list[str]) -> list[str]:
    return [text[:MAX_TEXT] for text in dict.fromkeys(texts)][:MAX_REMARKS]


def _rounded(vector: Array) -> list[float]:
    return [round(value, 6) + 0.0 for value in vector.tolist()]


def _directions(joint: Joint) -> str:
    def name(axis: Array) -> str:
        along = [f"the model's {letter}" for letter, value in zip("XYZ", axis, strict=True) if value > 0.99999]
        return along[0] if along else f"({', '.join(f'{round(value, 3) + 0.0:g}' for value in axis)}) in the model"

    x, y = map(name, joint.frame.axes[:2])
    return f"The pattern's x runs along {x}, and its y along {y}."
