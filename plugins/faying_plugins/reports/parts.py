"""Divides a package into parts that typst can set in little memory. Each part starts a sheet."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import orjson

from faying_plugins.reports.blocks import Block

PART_BYTES = 600_000
"""Of JSON. Typst takes some 200 times as much memory."""
_CONTENTS = ("blocks", "rows", "items", "parts", "checks", "lines")
"""The fields that hold a list which may be divided."""


def _size(item: Any) -> int:
    return len(orjson.dumps(item))


def _is_heading(item: Any) -> bool:
    """A block that is one, or a table's row of one cell."""
    if isinstance(item, dict):
        return item.get("type") == "heading"
    return isinstance(item, list) and len(item) == 1


def _divided(item: Any, room: int) -> tuple[Any, Any]:
    """About as much as fills the room, and the rest or None. The first is never empty, and never ends in a heading."""
    key = next((key for key in _CONTENTS if key in item), None) if isinstance(item, dict) else None
    if key is None:
        return item, None
    taken, rest = list[Any](), list(reversed(item[key]))
    while rest and (room > 0 or not taken or _is_heading(taken[-1])):
        child = rest.pop()
        child, more = _divided(child, room) if _size(child) > room else (child, None)
        taken.append(child)
        room -= _size(child)
        if more:
            rest.append(more)
            break
    if not rest:
        return item, None
    if key == "rows" and not _is_heading(rest[-1]):  # the rest starts with the subheading that it stood under
        rest += list(filter(_is_heading, taken))[-1:]
    untitled = {"title": ""} if key in ("blocks", "checks") else {}
    return item | {key: taken}, item | {key: rest[::-1]} | untitled


def _last_title(blocks: Sequence[Block]) -> str:
    """Of the last heading that the running head would name."""
    titles = [""]
    for block in blocks:
        if block["type"] == "heading" and block["level"] == 2:
            titles.append(block["text"])
        elif block["type"] == "working":
            titles += [part["title"] for part in block["parts"] if part["title"]]
    return titles[-1]


def parts_of(sections: Iterable[Block]) -> Iterator[list[Block]]:
    """A section is divided only if it is too large for a part by itself, since that leaves a sheet partly empty."""
    part, size = list[Block](), 0
    for section in sections:
        if part and size + _size(section) > PART_BYTES:
            yield part
            part, size = [], 0
        while _size(section) > PART_BYTES * 5 // 4:
            first, rest = _divided(section, PART_BYTES)
            if rest is None:
                break
            yield [first]
            # Otherwise nothing on the next sheet would say whose table or working it goes on with.
            section = rest | {"continues": _last_title(first["blocks"]) or section.get("continues", "")}
        part.append(section)
        size += _size(section)
    if part:
        yield part
