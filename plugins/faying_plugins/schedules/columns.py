"""Headings: a field's dotted path, in any letter case, with an optional unit."""

import re
import unicodedata
from collections.abc import Iterator

from attrs import frozen

from faying.api import suggestion
from faying_plugins.schedules.fields import ITEM, Field, Path, Schema, fields_by_kind

JSON = "json"
"""As a column's unit, it says that the cells hold JSON."""

_UNIT = re.compile(r"(.+?)\s*(?:\(([^()]*)\)|\[([^\[\]\d][^\[\]]*)\])")
_NOTE = re.compile(r"(?:note|comment|remark)s?(?: ?\d+)?", re.IGNORECASE)
_REFERENCE = re.compile(r"refs\s*\.\s*(.+)", re.IGNORECASE)
_HAS_UNIT = re.compile(r"""[^\W\d_e]|e(?![-+]?\d)|["'′’”“]""", re.IGNORECASE)
_VULGAR_FRACTION = re.compile("[¼-¾⅐-⅞]")


@frozen
class Column:
    """`path` is as the heading gives it, such as `loads.dead.shear`; `pattern` is the field's, `loads.#.shear`.

    A heading that names no field has neither, and a `problem`.
    """

    heading: str
    path: Path = ()
    pattern: Path = ()
    unit: str | None = None
    problem: str | None = None


def split_heading(heading: str) -> tuple[str, str | None]:
    """The name and the unit in `beam.web (mm)` or `beam.web [mm]`."""
    heading = " ".join(heading[:300].replace("（", "(").replace("）", ")").split())
    match = _UNIT.fullmatch(heading)
    return (match[1], (match[2] or match[3] or "").strip() or None) if match else (heading, None)


def with_unit(text: str, unit: str | None) -> str:
    """A cell's quantity in its column's unit, unless it has one of its own."""
    plain = unicodedata.normalize("NFKC", _VULGAR_FRACTION.sub("", text))
    return text if unit is None or _HAS_UNIT.search(plain) else f"{text} {unit}"


def _words(name: str) -> Path:
    return tuple(word for word in re.split(r"[\s._\-\[\]]+", name.lower()) if word)


class Headings:
    """Every column that a schedule may have under one schema, as `Checker.schema` gives it."""

    def __init__(self, schema: Schema) -> None:
        self.kinds = fields_by_kind(schema)
        self.fields: dict[Path, Field] = {}
        for fields in self.kinds.values():
            self.fields |= {pattern: field for pattern, field in fields.items() if pattern not in self.fields}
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

    def find(self, heading: str) -> Column | None:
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

    def column(self, heading: str) -> Column:
        if column := self.find(heading):
            return column
        name = split_heading(heading)[0]
        number = next((word for word in _words(name) if word.isdecimal() and int(word)), "1")
        known = [".".join(p).replace(ITEM, number) for p, of in self._exact.values() if self.fields[of].sort != "part"]
        hint = suggestion(name, known).removesuffix(", ...")
        hint = hint if hint.endswith("?") else "headings are dotted paths such as pattern.rows."
        return Column(heading, problem=f"unknown column; {hint} For a column of your own, use note or refs.NAME")
