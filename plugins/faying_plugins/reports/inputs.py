"""The document as understood, with the units that its schema gives to each field."""

from collections.abc import Collection, Iterator
from math import inf
from typing import Any

import orjson

from faying.api import wording
from faying_plugins.reports.blocks import Block, Cell, Entry, cell, table, text
from faying_plugins.reports.places import position_of
from faying_plugins.reports.typography import capital, counted, length, number, quantity, shortened, unit

Schema = dict[str, Any]

MAX_CASES = 16

_SHOWN_ELSEWHERE = ("id", "kind", "note", "refs", "format_version", "assumptions", "not_checked")


class Inputs:
    def __init__(self, schema: Schema) -> None:
        self._definitions = schema["$defs"]

    def _resolved(self, schema: Schema) -> Schema:
        found: Schema = self._definitions[schema["$ref"].rpartition("/")[2]] if "$ref" in schema else schema
        return found

    def _field(self, schema: Schema, name: str) -> Schema:
        choices = [self._resolved(each) for each in schema.get("anyOf", [schema])]
        return next(
            (self._resolved(each["properties"][name]) for each in choices if name in each.get("properties", ())), {}
        )

    def _label(self, schema: Schema, units: str) -> str:
        while "items" in schema:
            schema = self._resolved(schema["items"])
        return unit(schema.get("x-units", {}).get(units))

    def _bare(self, value: Any, schema: Schema, units: str) -> str:
        if isinstance(value, dict):
            return f"({self._fields(value, schema, units)})"
        if isinstance(value, list):
            items = [self._bare(each, self._resolved(schema.get("items", {})), units) for each in value]
            return f"({', '.join(items)})"
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, float):
            return length(value, self._label(schema, units) == "in", 6)
        if isinstance(value, int) and value > 9999:
            return number(value)
        return wording.spaced(value) if "enum" in schema and isinstance(value, str) else str(value)

    def _value(self, value: Any, schema: Schema, units: str) -> str:
        written, label = self._bare(value, schema, units), self._label(schema, units)
        if isinstance(value, list):
            written = written[1:-1] or "none"
        return f"{written}\u00a0{label}" if label else written

    def _fields(self, part: Entry, schema: Schema, units: str) -> str:
        return "; ".join(
            f"{wording.spaced(name)}\u00a0{self._value(value, self._field(schema, name), units)}"
            for name, value in part.items()
        )

    def _rows(self, document: Entry) -> Iterator[tuple[str, str]]:
        kind, units = self._definitions.get(document["kind"], {}), document["units"]
        for name, value in document.items():
            schema, title = self._field(kind, name), capital(wording.spaced(name))
            if name in _SHOWN_ELSEWHERE:
                continue
            if isinstance(value, dict):
                yield title, self._fields(value, schema, units)
            elif isinstance(value, list) and value and all(isinstance(item, dict) for item in value):
                single = {"loads": "Load", "plies": "Ply", "members": "Member"}.get(name, title)
                for index, item in enumerate(value, 1):
                    yield f"{single} {index}", self._fields(item, self._resolved(schema.get("items", {})), units)
            else:
                yield title, self._value(value, schema, units)

    def by_path(self, document: Entry, left_out: Collection[str]) -> dict[str, str]:
        """Each value as it is printed, by its field's dotted path."""

        def values(value: Any, schema: Schema, path: str) -> Iterator[tuple[str, str]]:
            if isinstance(value, dict):
                for name, item in value.items():
                    if path or name not in left_out:
                        yield from values(item, self._field(schema, name), f"{path}.{name}".lstrip("."))
            elif isinstance(value, list) and value and all(isinstance(item, dict) for item in value):
                for index, item in enumerate(value, 1):
                    yield from values(item, self._resolved(schema.get("items", {})), f"{path}.{index}")
            else:
                yield path, self._value(value, schema, document["units"])

        return dict(values(document, self._definitions.get(document["kind"], {}), ""))

    def table(self, entry: Entry, label_width: float, room_for_references: float = inf) -> Block:
        rows: list[list[Cell | str]] = [[cell(name, strong=True), words] for name, words in self._rows(entry["input"])]
        if (refs := entry["refs"]) is not None:
            rows.append([cell("References", strong=True), references(refs, room_for_references)])
        return table([("", label_width), ("", 1 - label_width)], rows)


def load_cases(entry: Entry) -> list[Block]:
    """The loads as the ruleset combined them. Of very many, only those under which some check is reported."""
    cases = entry["combinations"]
    reported = {check["load"] for check in entry["checks"]}
    kept = cases if len(cases) <= MAX_CASES else [case for case in cases if case["name"] in reported]
    lines = []
    for case in kept:
        forces = wording.forces_in(case, entry["units"])
        amounts = [f"{wording.spaced(name)} {quantity(size, label)}" for name, size, label in forces]
        purpose = f", for {case['purpose']}" * (case["purpose"] != "strength")
        lines.append(f"{shortened(case['name'], 60)} ({case['basis']}{purpose}): {', '.join(amounts) or 'no force'}.")
    if len(kept) < len(cases):
        lines.append(f"{len(cases) - len(kept)} more govern no check.")
    return [text(f"Load cases. {' '.join(lines)}", small=True)] if lines else []


def _plain(value: Any) -> str:
    """With spaces between the items, so that a line can break without dividing an id."""
    if isinstance(value, dict):
        return f"({'; '.join(f'{key}: {_plain(item)}' for key, item in value.items())})"
    if isinstance(value, list):
        return f"({', '.join(map(_plain, value))})"
    return value if isinstance(value, str) else orjson.dumps(value).decode()


def references(refs: Any, room: float = inf) -> str:
    """As many as fit in `room` characters. None is cut, since a part of an id finds nothing."""
    if position_of({"refs": refs}):  # its members are drawn
        refs = refs | {"place": refs["place"]["at"]}
    every = [f"{key}: {_plain(value)}" for key, value in refs.items()] if isinstance(refs, dict) else [_plain(refs)]
    kept = []
    for each in every:
        if len(each) <= room:
            kept.append(each)
            room -= len(each)
    if len(kept) < len(every):
        kept.append(f"{counted(len(every) - len(kept), 'reference')} left out")
    return "; ".join(kept)
