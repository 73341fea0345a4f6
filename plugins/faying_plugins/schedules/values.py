"""A field's value from a cell, and a cell from a value."""

import json
import math
import re
from typing import Any

from faying.api import quoted
from faying_plugins.schedules.columns import JSON, with_unit
from faying_plugins.schedules.fields import Field
from faying_plugins.spreadsheets.grid import Cell
from faying_plugins.spreadsheets.typed import cell_of, in_pounds

NO_ITEMS = "none"

_PLAIN_NUMBER = re.compile(r"[-+]?(?:\d{1,18}(\.\d*)?|(\.\d+))([eE][-+]?\d{1,3})?", re.ASCII)
_FLAGS = {"true": True, "yes": True, "y": True, "1": True, "false": False, "no": False, "n": False, "0": False}
_NO_UNIT = (None, "-", "–", "#", "no", "no.")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")


def value_of(cell: Cell, field: Field, unit: str | None, system: str) -> Any:
    """`unit` is the column's, and `system` the row's units. Raises ValueError with the cause."""
    if field.sort not in ("quantity", "whole") or unit == JSON:
        words = cell.as_words()
        # Only the user's own words can really be a date, or be left empty by a merge.
        is_list = field.sort in ("list", "texts", "points")
        doubtful = field.sort in ("name", "flag") or (is_list and not words.text)
        cell = cell if cell.problem and doubtful else words
    if cell.problem and field.sort == "quantity":
        cell = in_pounds(cell, unit)
    if cell.problem:
        raise ValueError(cell.problem)
    if unit == JSON:
        return _from_json(cell.text)
    if field.sort == "part":
        raise ValueError("is a whole part; give each of its fields a column")
    if field.sort == "flag":
        return _FLAGS.get(cell.text.lower(), cell.text)
    if field.sort in ("name", "words", "any"):
        return cell.text
    if field.sort == "texts":
        return [text.strip() for text in re.split(r"[|\n]", cell.text) if text.strip()]
    if unit in _NO_UNIT or (field.units and unit == field.units.get(system)):
        unit = None
    elif not field.units:
        raise ValueError(f"has no unit, but its heading gives {quoted(unit)}")
    if field.sort == "points":
        return [[_coordinate(text, unit) for text in point] for point in _points(cell.text)]
    if field.sort == "list":
        items = re.split(r"\s*;\s*|,\s+" if field.units else r"[,;\s]+", cell.text.strip("[]() "))
        return [] if cell.text.lower() == NO_ITEMS else [_coordinate(item, unit) for item in items if item]
    return _number(cell.text, unit)


def _from_json(text: str) -> Any:
    def build(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(dict(pairs)) < len(pairs):
            raise ValueError
        return dict(pairs)

    try:
        if text.count("[") + text.count("{") > 5000:
            raise ValueError
        return json.loads(text, object_pairs_hook=build)
    except (ValueError, RecursionError):
        raise ValueError(f"{quoted(text)} is not valid JSON, or gives a field twice") from None


def _number(text: str, unit: str | None) -> float | str:
    """The core reads whatever is not a plain number, and tells what is wrong with it."""
    if unit is None and (plain := _PLAIN_NUMBER.fullmatch(text)):
        number = float(text) if plain.lastindex else int(text)
        return number if math.isfinite(number) else text
    return with_unit(text, unit)


def _coordinate(text: str, unit: str | None) -> float | str:
    cell = cell_of(text)
    if cell.problem:
        raise ValueError(cell.problem)
    return _number(cell.text, unit)


def _points(text: str) -> list[list[str]]:
    """`(0, 0) (3, 0)` or `0, 0; 3, 0`. With decimal commas, `(1,5; 0)` or `1,5 0; 3 0`."""
    if text.lower() == NO_ITEMS:
        return []
    bracketed = _BRACKETED.findall(text)
    if bracketed and _BRACKETED.sub("", text).strip("[](),; \n"):
        raise ValueError(f"{quoted(text)} is not a list of points such as (0, 0) (3, 0)")
    points = []
    for point in filter(None, map(str.strip, bracketed or re.split("[;\n]", text))):
        # A space before a fraction or a unit lies within one coordinate.
        ways = (re.split(mark, point) for mark in (";", r",\s", r"\s+(?=[-+−]?[\d.,]+(?:\s|$))", ","))
        pair = next((way for way in ways if len(way) == 2 and all(map(str.strip, way))), None)
        if pair is None:
            raise ValueError(f"{quoted(point)} is not one point; write them as (0, 0) (3, 0)")
        points.append(pair)
    return points


def cell_for(value: Any, field: Field) -> float | str | None:
    """What a cell must hold to give this value back, or None if only JSON can."""
    if isinstance(value, bool):
        return ("yes" if value else "no") if field.sort == "flag" else None
    if isinstance(value, int | float):
        return value if field.sort in ("quantity", "whole") and abs(value) < 10**15 else None
    if isinstance(value, str):
        cell = cell_of(value)
        cell = cell if field.sort in ("quantity", "whole") else cell.as_words()
        intact = value and cell.text == value and not cell.problem and value.replace("\n", "").isprintable()
        return value if intact and field.sort not in ("part", "list", "texts", "points") else None
    if not isinstance(value, list) or field.sort not in ("list", "texts", "points"):
        return None
    if field.sort != "points":
        text = ("; " if field.sort == "list" else " | ").join(map(str, value))
    else:
        text = " ".join(f"({', '.join(map(str, point))})" for point in value if isinstance(point, list))
    text = text or NO_ITEMS
    try:
        return text if text.isprintable() and value_of(cell_of(text), field, None, "") == value else None
    except ValueError:
        return None
