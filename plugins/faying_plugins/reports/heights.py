"""About how tall blocks are in a PDF, in points, so that a brief package can keep a detail to one sheet.

The numbers are the type sizes and spaces of package.typ.
"""

import re
from collections.abc import Sequence
from math import ceil
from typing import Any

from faying_plugins.reports.blocks import Block

SHEET, WIDTH, GUTTER, ROW = 675.0, 510.0, 12.0, 11.0
"""The room under a title on letter paper, the width of A4's text, the gap within a pair, and a table's row."""


def _lines(words: str, width: float, size: float) -> int:
    """An average character is 0.45 of the type's size."""
    return max(ceil(len(words) * size * 0.45 / width), 1)


def _row(cells: Sequence[Block], columns: Sequence[Block], width: float) -> float:
    shares = [100] if len(cells) == 1 else [column["width"] for column in columns]
    widths = [width * share / 100 - 6 for share in shares]
    return 1.9 + 8.8 * max(_lines(c["text"] + c["note"], w, 8.3) for c, w in zip(cells, widths, strict=True))


def _signs(node: Any) -> float:
    """The width of some maths, in characters."""
    if isinstance(node, str):
        return len(node)
    if not isinstance(node, list | tuple) or not node:
        return 0
    if node[0] == "frac":
        return max(map(_signs, node[1:])) + 1
    if not isinstance(node[0], str):  # a row of nodes
        return sum(map(_signs, node))
    return sum(map(_signs, node[1:])) + (1 if node[0] == "op" else 0)


def _maths(line: Block, width: float) -> float:
    """A step wraps between its pieces, with a hanging indent, and a line with a fraction is taller."""
    lengths = [4.2 * _signs(piece) for piece in line["pieces"]] + [3.5 * len(line["note"] + line["doubt"])]
    lines, left = 1, width
    for length in lengths:
        if length > left:
            lines, left = lines + 1, width - 14
        left -= length
    fractions = str(line["pieces"]).count("'frac'")
    return 11 * lines + 10 * min(fractions, lines)


def _worked(part: Block, width: float) -> float:
    height = 6.0 + 9 * _lines(part["note"], width, 7.5)
    for check in part["checks"]:
        height += 16 + 9 * _lines(check["title"] + check["about"] + check["tags"], width - 70, 8.0)
        height += sum(_maths(line, width) for line in check["lines"]) + 3 + 9 * _lines(check["remark"], width, 7.5)
    return height


def _height(block: Block, width: float) -> float:
    match block["type"]:
        case "pair":
            left = (width - GUTTER) * block["share"]
            return 7 + max(height_of(block["left"], left), height_of(block["right"], width - GUTTER - left))
        case "table":
            return 6 + ROW * bool(block["headed"]) + sum(_row(row, block["columns"], width) for row in block["rows"])
        case "banner":
            return 16 + 10.2 * _lines(block["title"] + block["text"], width - 88, 9.2)
        case "alert":
            lines = sum(_lines(item, width - 88, 9.2) for item in block["items"])
            return 7 + 10.4 * max(lines, _lines(block["title"], 64, 9.6))
        case "figure":
            across, up = map(float, re.findall(r'viewBox="\S+ \S+ (\S+) (\S+)"', block["svg"])[0])
            caption = block["title"] + block["parts"] + block["marks"]
            return 9 + up * float(block["width"]) / across + 8.7 * _lines(caption, width, 7.8)
        case "worked":
            return _worked(block, width)
        case "heading":
            return 20
        case "fingerprint":
            return 11
    return 2 + 10.2 * _lines(block["text"], width, 7.5 if block["small"] else 9.2)


def height_of(blocks: Sequence[Block], width: float = WIDTH) -> float:
    return sum(_height(block, width) for block in blocks)
