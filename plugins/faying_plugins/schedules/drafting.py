"""A first column map for a file, as plain data. `map_text` writes it as TOML."""

import re
from collections.abc import Iterator
from typing import Any

from faying.api import FORCE, MOMENT, Source, quoted, suggestion
from faying_plugins.schedules.column_map import BLANK, COLUMNS, DETAIL_COLUMNS, key_of
from faying_plugins.schedules.columns import DEFINES, DETAIL, IGNORE, Headings
from faying_plugins.schedules.fields import ITEM, Field, Path
from faying_plugins.schedules.guesses import guess
from faying_plugins.schedules.header import standard_column
from faying_plugins.schedules.stated_units import dimension_of, field_dimension, stated_unit, units_in
from faying_plugins.schedules.survey import OwnColumn, OwnTable, survey
from faying_plugins.spreadsheets.cells import read_rows
from faying_plugins.spreadsheets.grid import refusal

Data = dict[str, Any]

_METRIC = re.compile(r"mm|cm|m|k?n\b|knm|mpa", re.IGNORECASE)
_USUALLY_NEEDED = (
    *("fasteners.grade", "pattern.rows", "pattern.pitch", "beam.end", "beam.setback", "angles.gauge"),
    *("support.shape", "support.face", "support.steel"),
)
"""The schema lets a document leave these out, but one that does is seldom checked in full."""


def draft_map(source: Source, kind: str | None = None) -> Data:
    """What can be told of a file's own headings. Raises InputError if it has no table.

    - `columns`: each has its `heading`, the map's `section` for it, `where` it is, `samples` of its cells, the `field`
      that is suggested, the `unit` that the file states, and whether it `needs_unit` because it is a load and the file
      states none. A field has `?` for each part that the engineer must decide, and may be only `?`. A form also needs
      its `sheets`, its distinct `cells`, whether it `is_standard`, and whether its cells or rows of units `give_units`.
    - `shared`: the `kind` and `units`, where no column gives them.
    - `details`: the names that rows use, and that no table describes.
    - `needs`: by kind, the fields that nothing gives yet.
    - `fields`: all that a heading can be mapped to, each with the kinds that have it and that it is `needed_by`.
    - `other_sheets` and `lone_cells`: what the engineer may wish to ignore.
    """
    headings, options = Headings(source.checker.schema()), source.options
    if kind and not headings.kind(kind):
        raise refusal(f"unknown kind {quoted(kind)}; {suggestion(kind, headings.kinds, 30)}")
    rows = read_rows(
        source.stream, source.name, options.get("encoding"), source.notify, source.progress, options.get("decimal")
    )
    found = survey(rows, headings)
    if not found.tables:
        raise refusal("the file has no table: a row of headings, with marks or numbers in the rows under it")
    tables = [[(each, _column(each, table, headings)) for each in table.columns.values()] for table in found.tables]
    described = _find_details(tables)
    tables = [table for table in tables if not _needs_no_map(table, headings)] or tables
    columns: dict[tuple[str, str], Data] = {}
    for _, column in (pair for table in tables for pair in table):
        first = columns.setdefault((column["section"], key_of(column["heading"])), column)
        first |= {name: list(dict.fromkeys(first[name] + column[name])) for name in ("sheets", "cells")}
        first["give_units"] &= column["give_units"]
        if first["unit"] != column["unit"]:  # each table's row of units then speaks for itself
            first |= {"unit": None, "needs_unit": first["needs_unit"] or column["needs_unit"]}

    def cells(name: str) -> list[str]:
        return list({cell: None for t in tables for own, data in t if data["field"] == name for cell in own.samples})

    given = _given_by_all(tables)
    undescribed = [name for name in cells(DETAIL) if key_of(name) not in described and name.strip("-–—")]
    shared = {} if "kind" in given or (undescribed and not kind) else {"kind": headings.kind(kind) or BLANK}
    shared |= {} if "units" in given else {"units": _system([column["unit"] for column in columns.values()])}
    kinds = [each for name in ([kind] if kind else cells("kind")) if (each := headings.kind(name))]
    return {
        "columns": list(columns.values()),
        "shared": shared,
        "details": undescribed,
        "needs": {each: list(_needs(headings.kinds[each], given)) for each in kinds or _fitting(given, headings)},
        "fields": list(_choices(headings)),
        "other_sheets": found.other_sheets,
        "lone_cells": list(found.lone_cells),
    }


def _column(own: OwnColumn, table: OwnTable, headings: Headings) -> Data:
    levels, standard = own.heading.levels, standard_column(own.heading, headings)
    if standard and headings.fields[standard.pattern].sort != "part":
        path = ".".join(standard.path)
    else:
        path = guess(levels) or (own.heading.may_stand_alone and guess(levels[-1:])) or BLANK
    units = [unit for level in reversed(levels) for unit in units_in(level)] + [own.unit or ""]
    of_loads = [unit for unit in units if dimension_of(unit) in (FORCE, MOMENT)]
    if path == BLANK and of_loads:
        path = f"loads.{BLANK}.{BLANK}"
    if path == DETAIL and own.samples and all(map(headings.kind, own.samples)):
        path = "kind"
    column = headings.find(path.replace(f"loads.{BLANK}.", "loads.dead."))
    held = headings.fields[column.pattern] if column else None
    if held is None:
        unit = next(iter(of_loads), None)
    else:
        stated = stated_unit(levels, held) or own.unit
        unit = stated if dimension_of(stated) is field_dimension(held) is not None else None
    is_load = path.startswith("loads.") and (held is None or field_dimension(held) is not None)
    return {
        "heading": own.heading.text,
        "section": COLUMNS,
        "where": table.where,
        "samples": list(own.samples)[:4],
        "field": IGNORE if levels[0].startswith("#") and path == BLANK else path,
        "unit": unit,
        "needs_unit": is_load and unit is None and (own.has_bare_numbers or not own.samples),
        "sheets": [table.sheet] if table.sheet else [],
        "cells": [cell for cell in own.samples if len(cell) <= 80],
        "is_standard": standard is not None and ".".join(standard.path) == path,
        "give_units": bool(own.unit or (own.samples and not own.has_bare_numbers)),
    }


def _find_details(tables: list[list[tuple[OwnColumn, Data]]]) -> set[str]:
    """Marks each table whose first column lists what another's column of details names. Returns those names."""
    described: set[str] = set()
    for table in tables:
        own, first = next((pair for pair in table if pair[1]["field"] == DEFINES), table[0])
        names = set(map(key_of, own.samples))
        has_marks = any(data["field"] == "id" for _, data in table if data is not first)
        has_loads = any(data["field"].startswith("loads.") for _, data in table)
        naming = [
            data
            for other in tables
            for each, data in other[1:]
            if other is not table and data["field"] in (DETAIL, BLANK) and each.samples
            if 2 * len(names.intersection(map(key_of, each.samples))) >= len(each.samples)
            if data["field"] == DETAIL or not (has_loads or each.has_bare_numbers)
        ]
        if first["field"] == DEFINES or (naming and not has_marks):
            described |= names
            first["field"] = DEFINES
            for data in naming:
                data["field"] = DETAIL
            for _, data in () if has_marks else table:
                data["section"] = DETAIL_COLUMNS
                data["field"] = BLANK if data["field"] == DETAIL else data["field"]
    return described


def _needs_no_map(table: list[tuple[OwnColumn, Data]], headings: Headings) -> bool:
    standard = [standard_column(own.heading, headings) for own, _ in table]
    return [each and ".".join(each.path) for each in standard] == [data["field"] for _, data in table]


def _given_by_all(tables: list[list[tuple[OwnColumn, Data]]]) -> set[str]:
    """The fields that every table of connections has a column for, or some table of details."""
    fields = [{data["field"] for _, data in table} for table in tables]
    of_rows = [each for each in fields if DEFINES not in each] or [set()]
    return set.intersection(*of_rows).union(*(each for each in fields if DEFINES in each))


def _system(units: list[str | None]) -> str:
    """Only lengths are read by it, so only stated lengths can tell it."""
    lengths = [unit for unit in units if unit and dimension_of(unit) is dimension_of("in")]
    systems = {"SI" if _METRIC.match(unit) else "US" for unit in lengths}
    return systems.pop() if len(systems) == 1 else BLANK


def _fitting(given: set[str], headings: Headings) -> list[str]:
    """The kinds that have the most of these fields."""
    paths = [tuple(path.split(".")) for path in given]
    counts = {kind: sum(path in fields for path in paths) for kind, fields in headings.kinds.items()}
    return [kind for kind, count in counts.items() if count == max(counts.values())]


def _needs(fields: dict[Path, Field], given: set[str]) -> Iterator[str]:
    for path, held in fields.items():
        name = ".".join(path).replace(ITEM, "1")
        parts = [path[:n] for n in range(1, len(path)) if path[n - 1] != ITEM]
        is_there = all(fields[part].required or part in (("fasteners",), ("pattern",)) for part in parts)
        is_wanted = held.required or (path[-1] in ("shape", "steel") and len(path) > 1)
        is_open = held.sort != "part" and name not in (*given, "kind", "units")
        if is_open and ((is_there and is_wanted) or name in _USUALLY_NEEDED):
            yield name


def _choices(headings: Headings) -> Iterator[Data]:
    needs = {kind: set(_needs(fields, set())) for kind, fields in headings.kinds.items()}
    for pattern, held in headings.fields.items():
        if held.sort == "part" or pattern in (("format_version",), ("refs",)):
            continue
        is_typed = pattern[:2] == ("loads", ITEM) and pattern[2] != "type"
        kinds = [kind for kind, fields in headings.kinds.items() if pattern in fields]
        about: Data = {"description": held.description, "units": dict(held.units or {}), "choices": list(held.choices)}
        about |= {"sort": held.sort, "closed": held.closed}
        for item in (*headings.load_types, "1") if is_typed else ("1", "2", "3") if ITEM in pattern else ("",):
            path = ".".join(pattern).replace(ITEM, item)
            yield {"path": path, "kinds": kinds, "needed_by": [kind for kind in kinds if path in needs[kind]], **about}
