"""The user's column map: the field under each of their own headings, and what the sheet leaves unsaid."""

import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from attrs import define, evolve, field

from faying.api import InputError, Problem, load_toml, quoted, suggestion
from faying_plugins.schedules.columns import DEFINES, IGNORE, IN_ALL, JSON, PER_LINE, ROWS, Column, Headings
from faying_plugins.schedules.stated_units import dimension_of, field_dimension, is_same_unit, stated_unit

OPTION = "column-map"
BLANK = "?"
"""What a draft has wherever the engineer must decide."""
COLUMNS, DETAIL_COLUMNS = "columns", "detail_columns"

_SECTIONS = (COLUMNS, DETAIL_COLUMNS, "values", "shared", "details", "ends", IGNORE)


def key_of(text: str) -> str:
    """Case, spaces and line breaks do not tell two headings apart."""
    return "".join(unicodedata.normalize("NFKC", text[:300]).casefold().split())


def label_of(text: str) -> str:
    return key_of(text).rstrip(":")


@define
class ColumnMap:
    """`sections` has the columns of connections, and those of tables that describe details, by `key_of`."""

    sections: dict[str, dict[str, Column]]
    shared: dict[str, Any]
    details: dict[str, Any]
    ignored_sheets: set[str]
    ignored_rows: set[str]
    seen: set[tuple[str, str]] = field(factory=set)

    def absent(self) -> list[str]:
        """The mapped headings that no table has had."""
        return [
            column.heading
            for section, columns in self.sections.items()
            for key, column in columns.items()
            if (section, key) not in self.seen and column.path != (IGNORE,)
        ]


def under_heading(column: Column, levels: Sequence[str], headings: Headings) -> Column:
    """A mapped column, with the unit that its heading in the file states."""
    unit = stated_unit(levels, headings.fields[column.pattern]) if column.pattern and column.unit != JSON else None
    if unit is None or (column.unit and is_same_unit(unit, column.unit)):
        return column
    if dimension_of(unit) is None:
        problem = f"its heading gives {quoted(unit)}, which is not a unit that Faying knows; convert the column"
    elif column.unit:
        problem = f"has two units: {quoted(unit)} in its heading, and {quoted(column.unit)} in the column map"
    else:
        return evolve(column, unit=unit)
    return evolve(column, pattern=(), problem=problem)


def load_map(path: str) -> dict[str, Any]:
    """The file's tables, if they have the form of a map's. They may still have blanks and unknown fields."""
    try:
        with open(path, "rb") as stream:
            given = load_toml(stream)
    except OSError as error:
        raise InputError(Problem(OPTION, f"cannot be opened: {error.strerror}")) from None
    except InputError as error:
        raise InputError(Problem(OPTION, str(error))) from None
    _refuse(list(_faults_of_form(given)))
    return given


def read_map(path: str, headings: Headings) -> ColumnMap:
    given = load_map(path)
    faults = [f"[shared] {name} is still to be filled in" for name in _blanks(given.get("shared", {}))]
    faults += [f"[details] {name} is still to be filled in" for name in _blanks(given.get("details", {}))]
    values = {key_of(heading): table for heading, table in given.get("values", {}).items()}
    sections = {name: _columns(name, given.get(name, {}), values, headings, faults) for name in _SECTIONS[:2]}
    if sections[DETAIL_COLUMNS] and not any(each.path == (DEFINES,) for each in sections[DETAIL_COLUMNS].values()):
        faults.append(f'[{DETAIL_COLUMNS}] needs the heading of the details\' names, as in "Type" = "{DEFINES}"')
    mapped = {key_of(heading) for name in sections for heading in given.get(name, {})}
    faults += [
        f"[values] has {quoted(heading)}, which is not a heading of the map"
        for heading in given.get("values", {})
        if key_of(heading) not in mapped
    ]
    _assign_ends(given, sections[COLUMNS], faults)
    _refuse(faults)
    ignored = given.get(IGNORE, {})
    sheets, rows = set(map(key_of, ignored.get("sheets", ()))), set(map(label_of, ignored.get("rows", ())))
    return ColumnMap(sections, given.get("shared", {}), given.get("details", {}), sheets, rows)


def _refuse(faults: list[str]) -> None:
    if faults:
        raise InputError(*(Problem(OPTION, fault) for fault in faults[:50]))


def _faults_of_form(given: Mapping[str, Any]) -> Iterator[str]:
    for name, section in given.items():
        if name not in _SECTIONS:
            yield f"{quoted(name)} is not a table of the map; {suggestion(name, _SECTIONS)}"
        elif not isinstance(section, dict):
            yield f"{name} must be a table, which begins with the line [{name}]"
        elif name == "values":
            for heading, table in section.items():
                if not isinstance(table, dict) or any(type(each) not in (str, int, float) for each in table.values()):
                    yield f'[values] {quoted(heading)}: expected a table of cells, such as {{ "HSB" = "A325" }}'
        elif name == "ends":
            for key, names in section.items():
                if not key.strip() or not _is_list_of_texts(names):
                    yield f'[ends] {quoted(key)}: expected a list of headings, as in left = ["Left reaction"]'
        elif name == IGNORE:
            for key, names in section.items():
                if key not in ("sheets", "rows") or not _is_list_of_texts(names):
                    yield f'[ignore] {quoted(key)}: expected sheets or rows, as in sheets = ["Notes"]'


def _is_list_of_texts(value: Any) -> bool:
    return type(value) is list and all(type(each) is str for each in value)


def _assign_ends(given: Mapping[str, Any], columns: dict[str, Column], faults: list[str]) -> None:
    known = set(map(key_of, given.get(COLUMNS, {})))
    for end, names in given.get("ends", {}).items():
        for name in names:
            if (key := key_of(name)) not in known:
                faults.append(f"[ends] has {quoted(name)}, which is not a heading of [{COLUMNS}]")
            elif key in columns and columns[key].end:
                faults.append(f"[ends] has {quoted(name)} twice; leave out a heading that is for every end")
            elif key in columns:
                columns[key] = evolve(columns[key], end=end)


def _blanks(part: Mapping[str, Any]) -> Iterator[str]:
    for name, value in part.items():
        if isinstance(value, dict):
            yield from (f"{name[:60]}.{inner}" for inner in _blanks(value))
        elif isinstance(value, str) and value.strip() == BLANK:
            yield name[:60]


def _columns(
    section: str, given: Mapping[str, Any], values: Mapping[str, Any], headings: Headings, faults: list[str]
) -> dict[str, Column]:
    columns: dict[str, Column] = {}
    for heading, target in given.items():
        key = key_of(heading)
        try:
            if key in columns:
                raise ValueError(f"is the same heading as {quoted(columns[key].heading)}")
            replaced = {key_of(cell): str(meant) for cell, meant in values.get(key, {}).items()}
            columns[key] = evolve(_column(target, headings), heading=heading, is_mapped=True, replacements=replaced)
        except ValueError as error:
            faults.append(f"[{section}] {quoted(heading)} {error}")
    return columns


def _column(target: Any, headings: Headings) -> Column:
    if not isinstance(target, str):
        raise ValueError('must be given a field in quotes; a heading with a dot needs quotes too, as in "No. of Bolts"')
    if BLANK in target or not target.strip():
        example = ', as in "loads.dead.shear (kip)"' if target.startswith("loads") else ""
        raise ValueError(f'is still to be filled in: replace each {BLANK}{example}, or write "{IGNORE}"')
    if target.strip().lower() == IGNORE:
        return Column(target, (IGNORE,))
    column = headings.column(target)
    if column.problem:
        raise ValueError(f"is mapped to {quoted(target)}, which is no field; {headings.hint(target)}")
    held = headings.fields[column.pattern]
    if column.unit == JSON or column.path[0] == "refs":
        return column
    if column.path == ROWS and column.unit in (PER_LINE, IN_ALL):
        return evolve(column, unit=None, counts=column.unit)
    if held.sort == "part":
        raise ValueError(f"is mapped to {quoted(target)}, which is a whole part; name one of its fields")
    if column.unit and (not field_dimension(held) or dimension_of(column.unit) is not field_dimension(held)):
        wanted = f"one such as {' or '.join((held.units or {}).values())}" if field_dimension(held) else "none"
        wanted = f"only ({PER_LINE}) or ({IN_ALL})" if column.path == ROWS else wanted
        raise ValueError(f"is given the unit {quoted(column.unit)}, but {'.'.join(column.path)} takes {wanted}")
    return column
