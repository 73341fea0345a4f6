"""Headings: a field's dotted path, in any letter case, with an optional unit."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from functools import lru_cache

from attrs import frozen

from faying.api import suggestion
from faying_plugins.schedules.fields import ITEM, Field, Path, Schema, fields_by_kind

JSON = "json"
"""As a column's unit, it says that the cells hold JSON."""
DETAIL, DEFINES, IGNORE = "detail", "defines", "ignore"
ROWS, PER_LINE, IN_ALL = ("pattern", "rows"), "per line", "in all"

_OF_DETAILS: dict[Path, Field] = {
    (DETAIL,): Field("name", "The typical detail that this connection is, but for what its row gives."),
    (DEFINES,): Field("name", "The name of the typical detail that this row describes. Such a row has no id."),
}
_UNIT = re.compile(r"(.+?)\s*(?:\(([^()]*)\)|\[([^\[\]\d][^\[\]]*)\])")
_NOTE = re.compile(r"(?:note|comment|remark)s?(?: ?\d+)?", re.IGNORECASE)
_REFERENCE = re.compile(r"refs\s*\.\s*(.+)", re.IGNORECASE)
_HAS_UNIT = re.compile(r"""[^\W\d_e]|e(?![-+]?\d)|["'′’”“]""", re.IGNORECASE)
_VULGAR_FRACTION = re.compile("[¼-¾⅐-⅞]")


@frozen
class Column:
    """`path` is as the heading gives it, such as `loads.dead.shear`; `pattern` is the field's, `loads.#.shear`.

    A heading that names no field has neither, and a `problem`. One that `is_mapped` is the user's own, and may have
    `replacements` for its cells, be for one `end` of a beam, or say that it `counts` fasteners `IN_ALL`.
    """

    heading: str
    path: Path = ()
    pattern: Path = ()
    unit: str | None = None
    problem: str | None = None
    is_mapped: bool = False
    replacements: Mapping[str, str] | None = None
    end: str | None = None
    counts: str | None = None


def split_heading(heading: str) -> tuple[str, str | None]:
    """The name and the unit in `beam.web (mm)` or `beam.web [mm]`."""
    heading = " ".join(heading[:300].replace("（", "(").replace("）", ")").split())
    match = _UNIT.fullmatch(heading)
    return (match[1], (match[2] or match[3] or "").strip() or None) if match else (heading, None)


def has_unit(text: str) -> bool:
    return bool(_HAS_UNIT.search(unicodedata.normalize("NFKC", _VULGAR_FRACTION.sub("", text))))


def with_unit(text: str, unit: str | None) -> str:
    """A cell's quantity in its column's unit, unless it has one of its own."""
    return text if unit is None or has_unit(text) else f"{text} {unit}"


def _words(name: str) -> Path:
    return tuple(word for word in re.split(r"[\s._\-\[\]]+", name.lower()) if word)


class Headings:
    """Every column that a schedule may have under one schema, as `Checker.schema` gives it."""

    def __init__(self, schema: Schema) -> None:
        self.kinds = fields_by_kind(schema)
        self.fields: dict[Path, Field] = {}
        for fields in self.kinds.values():
            self.fields |= {pattern: field for pattern, field in fields.items() if pattern not in self.fields}
        # A plugin's kind may have a field of its own with one of these names.
        self.of_details = {path: field for path, field in _OF_DETAILS.items() if path not in self.fields}
        for fields in (self.fields, *self.kinds.values()):
            fields |= self.of_details
        self.find = lru_cache(4096)(self._find)
        self.load_types = self.fields["loads", ITEM, "type"].choices
        self._kinds_by_words = {_words(kind): kind for kind in self.kinds}
        spellings = list(self._spellings())
        self._exact = {".".join(path).lower(): (path, pattern) for path, pattern in spellings}
        self._loose = {_words(".".join(path)): (path, pattern) for path, pattern in spellings}

    def _spellings(self) -> Iterator[tuple[Path, Path]]:
        for pattern in self.fields:
            yield pattern, pattern
            if pattern[:2] == ("loads", ITEM) and pattern[2:] not in ((), ("type",)):
                yield from ((("loads", name, *pattern[2:]), pattern) for name in self.load_types)

    def kind(self, text: object) -> str | None:
        """The kind that a cell names, however it is spelt."""
        if not isinstance(text, str):
            return None
        return text if text in self.kinds else self._kinds_by_words.get(_words(text[:80]))

    def _find(self, heading: str) -> Column | None:
        name, unit = split_heading(heading)
        unit = JSON if unit and unit.lower() == JSON else unit
        if _NOTE.fullmatch(name):
            return Column(heading, ("note",), ("note",), unit)
        if reference := _REFERENCE.fullmatch(name):
            key = reference[1] if unit in (None, JSON) else f"{reference[1]} ({unit})"
            return Column(heading, ("refs", key), ("refs",), unit)
        words = _words(name)
        numbers = [str(int(word)) for word in words if word.isdecimal()]
        found = self._exact.get(name.lower()) or self._loose.get(tuple(ITEM if w.isdecimal() else w for w in words))
        if found is None or found[0].count(ITEM) != len(numbers) or "0" in numbers:
            return None
        return Column(heading, tuple(numbers.pop(0) if key == ITEM else key for key in found[0]), found[1], unit)

    def hint(self, heading: str) -> str:
        name = split_heading(heading)[0]
        number = next((word for word in _words(name) if word.isdecimal() and int(word)), "1")
        known = [".".join(p).replace(ITEM, number) for p, of in self._exact.values() if self.fields[of].sort != "part"]
        hint = suggestion(name, known).removesuffix(", ...")
        return hint if hint.endswith("?") else "headings are dotted paths such as pattern.rows."

    def column(self, heading: str) -> Column:
        if column := self.find(heading):
            return column
        ways = "For a column of your own, use note or refs.NAME, or map it with `faying column-map`"
        return Column(heading, problem=f"unknown column; {self.hint(heading)} {ways}")
