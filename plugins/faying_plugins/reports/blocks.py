"""What a package is made of. Blocks are plain data, and package.html and package.typ each draw every type.

A `tone` is `fail`, `incomplete`, `warning`, `pass` or `note`. It only colours words that say the same.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

Entry = dict[str, Any]
Block = dict[str, Any]
Cell = dict[str, Any]

_MATHS = ("pieces", "recalled")

FULL_BAR = 1.25
"""The utilization that fills a bar."""


def heading(words: str, level: int = 2, anchor: str = "") -> Block:
    return {"type": "heading", "text": words, "level": level, "anchor": anchor}


def text(words: str, *, small: bool = False) -> Block:
    return {"type": "text", "text": words, "small": small}


def bullets(items: Iterable[str]) -> Block:
    return {"type": "bullets", "items": list(items)}


def banner(tone: str, word: str, title: str, words: str) -> Block:
    return {"type": "banner", "tone": tone, "word": word, "title": title, "text": words}


def alert(tone: str, title: str, items: Iterable[str]) -> list[Block]:
    """A box that cannot be missed; or nothing, if there are no items."""
    listed = list(items)
    return [{"type": "alert", "tone": tone, "title": title, "items": listed}] if listed else []


def unbroken(blocks: Sequence[Block]) -> Block:
    """Kept on one page, so it must be well short of one."""
    return {"type": "unbroken", "blocks": blocks}


def pair(left: Sequence[Block], right: Sequence[Block], share: float = 0.5) -> Block:
    """`share` is the left one's, of the width."""
    return {"type": "pair", "left": left, "right": right, "share": round(share, 3)}


def cell(
    words: str,
    note: str = "",
    *,
    tone: str = "",
    strong: bool = False,
    used: float | None = None,
    link: str = "",
    page: bool = False,
    anchor: str = "",
    code: bool = False,
) -> Cell:
    """`note` follows in smaller type, and `used` adds a bar. With `page`, a PDF gives the link's page instead."""
    bar = None if used is None else round(min(used / FULL_BAR, 1.0), 3)
    style = {"tone": tone, "strong": strong, "code": code, "bar": bar}
    return {"text": words, "note": note, **style, "link": link, "page": page, "anchor": anchor}


def table(
    columns: Sequence[tuple[str, float]], rows: Iterable[Sequence[Cell | str]], right: Sequence[int] = ()
) -> Block:
    """Columns are titles with relative widths. A row of one cell is a subheading."""
    whole = sum(width for _, width in columns)
    return {
        "type": "table",
        "headed": any(title for title, _ in columns),
        "columns": [
            {"title": title, "width": round(100 * width / whole, 2), "right": index in right}
            for index, (title, width) in enumerate(columns)
        ],
        "rows": [[cell(each) if isinstance(each, str) else each for each in row] for row in rows],
    }


def section(anchor: str, number: str, title: str, running: str, blocks: Sequence[Block]) -> Block:
    """It starts a page, and `running` heads each of its pages."""
    return {"anchor": anchor, "number": number, "title": title, "running": running, "blocks": blocks}


def map_text(item: Any, change: Callable[[str], str]) -> Any:
    """A copy of a package with all its text changed. The maths, which is most of it, holds no user's text."""
    if isinstance(item, str):
        return change(item)
    if isinstance(item, dict):
        return {key: value if key in _MATHS else map_text(value, change) for key, value in item.items()}
    if isinstance(item, list | tuple):
        return [map_text(value, change) for value in item]
    return item
