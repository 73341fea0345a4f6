"""A drafted column map as TOML, with comments that say what is left to do."""

import re
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

from faying_plugins.schedules.column_map import BLANK, COLUMNS, DETAIL_COLUMNS

_INTRODUCTION = """\
# A column map, drafted from the headings. Check every line, and replace each ?.
# Give a heading its field, or "refs.NAME" to echo it in the result, or "ignore".
# A load is "loads.TYPE.FORCE (UNIT)", as in "loads.dead.shear (kip)".
#   TYPE is dead, live, roof_live, snow, wind or seismic; or, if it is already combined, service or factored.
#   FORCE is shear, tension or moment. Wind and seismic loads also need a level, as in loads.wind.level = "service".
# If a row has both ends of a beam, list each end's headings under [ends], as in left = ["Left reaction"].
"""
_VALUES = """\
# To replace a cell's text with what Faying reads:
# [values."Bolt Type"]
# "HSB" = "A325"
"""


def _escaped(text: str) -> str:
    return "".join(each if each.isprintable() else f"\\U{ord(each):08X}" for each in text)


def _string(text: str) -> str:
    text = re.sub("[\ud800-\udfff]", "\ufffd", text)
    return '"' + _escaped(text.replace("\\", "\\\\").replace('"', '\\"')) + '"'


def _comment(text: str) -> list[str]:
    return textwrap.wrap(_escaped(text), 118, initial_indent="# ", subsequent_indent="#     ", break_on_hyphens=False)


def target_of(column: Mapping[str, Any]) -> str:
    """What the map gives a drafted column, such as `loads.?.shear (kip)`."""
    unit = column["unit"] or BLANK * column["needs_unit"]
    return str(column["field"]) + f" ({unit})" * bool(unit)


def _columns(draft: Mapping[str, Any], section: str) -> Iterator[str]:
    columns = [column for column in draft["columns"] if column["section"] == section]
    lines = [f"{_string(column['heading'])} = {_string(target_of(column))}" for column in columns]
    width = min(max(map(len, lines), default=0), 64)
    for line, column in zip(lines, columns, strict=True):
        remark = _escaped(", ".join(sample[:24] for sample in column["samples"])) or "empty"
        if column["field"] == "pattern.rows" and "row" not in column["heading"].lower():
            remark += "; with several lines of fasteners, add (per line) or (in all)"
        yield f"{line:{width}}  # {remark}"


def _lines(draft: Mapping[str, Any]) -> Iterator[str]:
    yield from (_INTRODUCTION, f"[{COLUMNS}]", *_columns(draft, COLUMNS))
    if described := list(_columns(draft, DETAIL_COLUMNS)):
        yield from (
            "",
            "# The headings of the table that describes typical details.",
            f"[{DETAIL_COLUMNS}]",
            *described,
        )
    yield from ("", "# What every row has, unless it or its detail gives another value.", "[shared]")
    remarks = {"kind": "such as double_angle", "units": "US or SI, for lengths that have no unit, and for the results"}
    yield from (f"{name} = {_string(value)}  # {remarks[name]}" for name, value in draft["shared"].items())
    needs = {kind: paths for kind, paths in draft["needs"].items() if paths}
    if needs:
        yield "# These still need a value, here or in a detail. Dimensions may stand in for a shape."
    if len(draft["needs"]) == 1:
        yield from (f"# {path} =" for paths in needs.values() for path in paths)
    else:
        yield from (line for kind, paths in needs.items() for line in _comment(f"{kind}: {', '.join(paths)}"))
    if draft["details"]:
        yield from ("", "# The rows name these details, and no table describes them. Describe each as [shared] is.")
    for name in draft["details"]:
        yield from (f"[details.{_string(name)}]", *[f'kind = "{BLANK}"'] * ("kind" not in draft["shared"]), "")
    if draft["other_sheets"] or draft["lone_cells"]:
        yield from (
            "",
            "# These do not look like connections. To leave them out, remove the # before them.",
            "[ignore]",
        )
        for name, texts in (("sheets", draft["other_sheets"]), ("rows", draft["lone_cells"])):
            yield from [f"# {name} = [{', '.join(map(_string, texts))}]"] * bool(texts)
    yield from ("", _VALUES)


def map_text(draft: Mapping[str, Any]) -> str:
    return re.sub("\n\n\n+", "\n\n", "\n".join(_lines(draft)))
