"""A drafted column map as a form needs it, with the choices of a map that was saved earlier."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from faying.api import Source
from faying_plugins.schedules.column_map import BLANK, COLUMNS, DETAIL_COLUMNS, OPTION, key_of, load_map
from faying_plugins.schedules.columns import IGNORE, Headings, split_heading
from faying_plugins.schedules.drafting import Data, draft_map
from faying_plugins.schedules.stated_units import is_same_unit
from faying_plugins.spreadsheets.grid import refusal

_UNITS = {
    "in": ("in", "ft", "mm", "cm", "m"),
    "kip": ("kip", "lb", "kN", "N"),
    "kip-in": ("kip-ft", "kip-in", "lb-ft", "lb-in", "kN-m", "N-m", "N-mm"),
    "ksi": ("ksi", "psi", "MPa"),
}
_OF_A_COLUMN = ("heading", "section", "where", "sheets", "cells", "field", "unit", "is_standard", "give_units")


def map_form(source: Source, kind: str | None = None) -> Data:
    """Raises InputError if the file has no table, or the source's `column-map` is no map."""
    saved = load_map(source.options[OPTION]) if source.options.get(OPTION) else {}
    draft = draft_map(source, kind)
    columns: list[Data] = [
        {name: each[name] for name in _OF_A_COLUMN} | {"is_saved": False} for each in draft["columns"]
    ]
    _take_saved(columns, saved, Headings(source.checker.schema()))
    values = {key_of(heading): cells for heading, cells in saved.get("values", {}).items()}
    for column in columns:
        column["unit"] = _usual_spelling(column["unit"])
        column["values"] = {cell: str(meant) for cell, meant in values.get(key_of(column["heading"]), {}).items()}
    details = {name: _flat(part, f"[details] {name[:60]}") for name, part in saved.get("details", {}).items()}
    named = set(map(key_of, details))
    return {
        "columns": columns,
        "shared": _flat(saved.get("shared", {}) if saved else draft["shared"], "[shared]"),
        "details": details | {name: {} for name in draft["details"] if key_of(name) not in named},
        "fields": [field | {"unit_choices": _unit_choices(field["units"])} for field in draft["fields"]],
        "other_sheets": draft["other_sheets"],
        "lone_cells": draft["lone_cells"],
        "ends": saved.get("ends", {}),
        "ignored_sheets": saved.get(IGNORE, {}).get("sheets", []),
        "ignored_rows": saved.get(IGNORE, {}).get("rows", []),
    }


def _unit_choices(units: Mapping[str, str]) -> list[str]:
    return list(_UNITS.get(units.get("US", "")) or filter(None, units.values()))


def _usual_spelling(unit: str | None) -> str | None:
    return unit and next((each for units in _UNITS.values() for each in units if is_same_unit(each, unit)), unit)


def _take_saved(columns: list[Data], saved: Mapping[str, Any], headings: Headings) -> None:
    """A saved heading that the file lacks is added, so that saving the map again loses nothing."""
    entries = {
        (name, key_of(h)): (h, to) for name in (COLUMNS, DETAIL_COLUMNS) for h, to in saved.get(name, {}).items()
    }
    drafted = {(column["section"], key_of(column["heading"])): column for column in columns}
    # A map may name only a heading's lower level, and may see a table of details where the draft does not.
    near = {key_of(name): c for c in columns for name in (c["heading"].rpartition(" / ")[2], c["heading"])}
    exact = {id(drafted[key]) for key in entries if key in drafted}
    for (section, key), (heading, target) in entries.items():
        column = drafted.get((section, key))
        if column is None and key in near and id(near[key]) not in exact and not near[key]["is_saved"]:
            column = near[key]
        if column is None:
            columns.append(column := {"where": None, "sheets": [], "cells": [], "unit": None, "give_units": True})
        field, unit = _target(target, headings)
        # A unit that the map left to the heading is shown, unless it was found for a field of another sort.
        drafted_field = column.get("field", "")
        is_alike = field == drafted_field or (field.startswith("loads.") and drafted_field.startswith("loads."))
        unit = unit or (column["unit"] if is_alike else None)
        column |= {"heading": heading, "section": section, "field": field, "unit": unit}
        column |= {"is_saved": True, "is_standard": False}


def _target(target: Any, headings: Headings) -> tuple[str, str | None]:
    if not isinstance(target, str) or not target.strip():
        return BLANK, None
    if target.strip().lower() == IGNORE:
        return IGNORE, None
    name, unit = split_heading(target)
    if BLANK not in name and (column := headings.find(target)):
        name = ".".join(column.path)
        unit = None if name.endswith(f"({unit})") else unit  # it is part of a reference's name
    return name, None if unit == BLANK else unit


def _flat(part: Any, where: str) -> Data:
    if not isinstance(part, dict):
        raise refusal(f"{OPTION}: {where} must be a table of fields")
    return dict(_values(part, ""))


def _values(part: Mapping[str, Any], above: str) -> Iterator[tuple[str, Any]]:
    for name, value in part.items():
        if isinstance(value, dict) and value and not (above + name).startswith("refs.") and above.count(".") < 10:
            yield from _values(value, f"{above}{name}.")
        else:
            yield above + name, _plain(value, 10)


def _plain(value: Any, depth: int) -> Any:
    """TOML has dates and infinities, which JSON lacks."""
    if isinstance(value, dict | list) and not depth:
        raise refusal(f"{OPTION}: a value is nested too deeply")
    if isinstance(value, dict):
        return {name: _plain(each, depth - 1) for name, each in value.items()}
    if isinstance(value, list):
        return [_plain(each, depth - 1) for each in value]
    return value if isinstance(value, int | str) or (isinstance(value, float) and math.isfinite(value)) else str(value)
