"""A viewpoint from a document's `refs`: the components selected, and a camera on the bolts. Lengths are metres."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import Any
from xml.etree.ElementTree import Element, SubElement

FIELD_OF_VIEW = 60
_IFC_GUID = re.compile(r"[0-3][0-9A-Za-z_$]{21}")

Vector = Sequence[float]


def is_ifc_guid(value: Any) -> bool:
    return isinstance(value, str) and bool(_IFC_GUID.fullmatch(value))


def viewpoint(refs: dict[str, Any], guid: str) -> Element | None:
    """None if the refs point at nothing in a model. They are the user's own, so their form is not trusted."""
    root = Element("VisualizationInfo", Guid=guid)
    if selected := dict.fromkeys(_guids([value for key, value in refs.items() if key != "model"])):
        components = SubElement(root, "Components")
        selection = SubElement(components, "Selection")
        for each in selected:
            SubElement(selection, "Component", IfcGuid=each)
        SubElement(components, "Visibility", DefaultVisibility="true")
    if isinstance(view := refs.get("view"), dict) and (vectors := _camera(view)):
        camera = SubElement(root, "PerspectiveCamera")
        for tag, vector in zip(("CameraViewPoint", "CameraDirection", "CameraUpVector"), vectors, strict=True):
            element = SubElement(camera, tag)
            for axis, value in zip("XYZ", vector, strict=True):
                SubElement(element, axis).text = f"{value:.6f}"
        SubElement(camera, "FieldOfView").text = str(FIELD_OF_VIEW)
    return root if len(root) else None


def _guids(value: Any) -> Iterator[str]:
    if is_ifc_guid(value):
        yield value
    elif isinstance(value, list):
        for each in value:
            yield from _guids(each)


def _camera(view: dict[str, Any]) -> tuple[Vector, Vector, Vector] | None:
    """From the heads' side, and a little above and to one side, so that the plies can be told apart."""
    try:
        origin, x, y, out = ([float(value) for value in view[key]] for key in ("origin", "x", "y", "toward_heads"))
        back = _unit(_sum((1, out), (0.3, x), (0.2, y)))
        up = _unit(_sum((1, y), (-sum(a * b for a, b in zip(y, back, strict=True)), back)))
        distance = max(0.75 * float(view["size"]) / math.tan(math.radians(FIELD_OF_VIEW / 2)), 0.5)
        eye = _sum((1, origin), (distance, back))
    except (KeyError, TypeError, ValueError, ArithmeticError):
        return None
    return (eye, _sum((-1, back)), up) if len(eye) == 3 and all(map(math.isfinite, [*eye, *up])) else None


def _sum(*terms: tuple[float, Vector]) -> Vector:
    scaled = [[factor * value for value in vector] for factor, vector in terms]
    return [sum(values) for values in zip(*scaled, strict=True)]


def _unit(vector: Vector) -> Vector:
    return [value / math.hypot(*vector) for value in vector]
