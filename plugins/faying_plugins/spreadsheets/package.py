"""The parts of an XLSX file (ECMA-376), read as streams and within limits.

Spreadsheet libraries give an error cell, or a formula that was never calculated, as an empty cell, which would drop
a load; and they lay a sheet out as a full grid, which one stray cell can make gigabytes. So the XML is read here.
"""

import posixpath
import re
import zipfile
from collections.abc import Callable, Iterator
from typing import BinaryIO, NamedTuple
from xml.parsers import expat

from faying_plugins.spreadsheets.grid import MAX_UNPACKED_BYTES, MAX_XLSX_BYTES, refusal
from faying_plugins.spreadsheets.runs import Runs

MAX_PARTS = 10_000
MAX_RATIO = 100
"""Real sheets pack about 10 to 1. It applies once the parts come to more than `SMALL_BYTES`."""
SMALL_BYTES = 10_000_000
MAX_INDEX_BYTES = 30_000_000
"""Of the parts that list sheets and styles."""

DATE = "date"
_DATE_FORMATS = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59), *range(71, 82)}
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]')
_COUNTED = ("rows", "row", "lines", "line", "no.", "ea", "bolts", "rivets")
_ON_CENTRE = re.compile(r"\s*(?:o\.? ?c\.?|c/c)$", re.IGNORECASE)
_UNIT_FIRST = re.compile(
    r"(?:k|kips?|lbs?|kN|N|in|ft|mm|ksi|psi|MPa)(?:[-·. ]?(?:in|ft|m|mm|k|kips?|lbs?))?", re.IGNORECASE
)
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")

Attributes = dict[str, str]


class Sheet(NamedTuple):
    name: str
    part: str
    hidden: bool


def unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text).encode("utf-16", "surrogatepass").decode("utf-16")


def _meaning(code: str) -> str | None:
    """DATE, the unit that a number format such as `0.0" kN"` shows, or None."""
    code = code.split(";")[0]
    bare = _LITERAL.sub(lambda match: " " * len(match[0]), code)
    bare = re.sub(r"(?i)general|e[-+]|\d", lambda match: "0" * len(match[0]), bare)
    if re.search("[dmyhs]", bare, re.IGNORECASE):
        return DATE
    last = max(map(bare.rfind, "0#?"))
    if last < 0 or "," in bare[last:]:  # a comma there shows the number in thousands
        return None
    first = min(place for place in map(bare.find, "0#?") if place >= 0)
    after, before = (
        _LITERAL.sub(lambda m: m[1] or m[2] or "", text).strip("()[] ") for text in (code[last + 1 :], code[:first])
    )
    if after.lower() in _COUNTED:
        return None
    # Before the number, only a unit is taken: anything else there, such as a currency, changes nothing.
    return (
        _ON_CENTRE.sub("", after)
        if re.match("[A-Za-z\"']", after)
        else before
        if _UNIT_FIRST.fullmatch(before)
        else None
    )


class Package:
    def __init__(self, stream: BinaryIO) -> None:
        if stream.seek(0, 2) > MAX_XLSX_BYTES:
            raise refusal(f"the workbook is larger than the limit of {MAX_XLSX_BYTES // 10**6} MB; save it as CSV")
        self._zip = zipfile.ZipFile(stream)
        parts = self._zip.infolist()
        self._parts = {part.filename.replace("\\", "/").lower(): part for part in parts}
        # zipfile never gives more of a part than the size that is stated for it.
        unpacked, packed = sum(part.file_size for part in parts), stream.seek(0, 2)
        if len(parts) > MAX_PARTS:
            raise refusal(f"the workbook has more than the limit of {MAX_PARTS:,} parts")
        if unpacked > MAX_UNPACKED_BYTES or unpacked > max(SMALL_BYTES, MAX_RATIO * packed):
            limit = f"{MAX_UNPACKED_BYTES // 10**6} MB, and {MAX_RATIO} times the file's size"
            raise refusal(f"the workbook unpacks to {unpacked // 10**6:,} MB; the limit is {limit}. Save it as CSV")
        if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
            raise refusal("the workbook is packed in a way that XLSX does not allow")
        book = next((part for sort, part in self._links("").values() if sort == "officeDocument"), "")
        elements = self._elements(book) if book.endswith(".xml") else []
        if not elements or elements[0][1] != "workbook":
            raise refusal("the file is not an XLSX workbook; save it as XLSX or CSV")
        links = self._links(book)
        self._linked = dict(links.values())
        self.sheets: list[Sheet] = []
        settings: Attributes = {}
        for _, tag, given in elements:
            if tag == "sheet":
                sort, part = links[next(value for name, value in given.items() if name.endswith(":id"))]
                if sort not in ("chartsheet", "dialogsheet"):
                    self.sheets.append(
                        Sheet(unescaped(given["name"]), part, given.get("state", "visible") != "visible")
                    )
            elif tag in ("workbookPr", "calcPr"):
                settings |= given
        self.from_1904 = settings.get("date1904") in ("1", "true")
        self.uncalculated = settings.get("fullCalcOnLoad") in ("1", "true")
        self.stale = settings.get("calcMode") == "manual" and settings.get("calcOnSave") in ("0", "false")

    def size(self, part: str) -> int:
        return self._parts[part.lower()].file_size

    def blocks(self, part: str) -> Iterator[bytes]:
        with self._zip.open(self._parts[part.lower()]) as stream:
            yield from iter(lambda: stream.read(1 << 16), b"")

    def parse(
        self,
        part: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None],
        text: Callable[[str], None] | None = None,
    ) -> Iterator[int]:
        """Feeds the part to the handlers, and yields the size of each block. Tags may have a prefix, as in `x:row`."""

        def refuse(*_: object) -> None:
            raise refusal("the workbook's XML has a document type, which XLSX does not allow")

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = refuse
        parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
        fed = 0
        for block in self.blocks(part):
            parser.Parse(block, False)
            fed += len(block)
            if fed - parser.CurrentByteIndex > 1 << 20:  # expat would scan one endless tag again for every block
                raise ValueError("a tag is too long")
            yield len(block)
        parser.Parse(b"", True)
        yield 0

    def _elements(self, part: str) -> list[tuple[str, str, Attributes]]:
        """Each element of a small part, after the name of its parent."""
        if part.lower() not in self._parts:
            return []
        if self.size(part) > MAX_INDEX_BYTES:
            raise refusal(f"the workbook's part {part!r} is larger than the limit of {MAX_INDEX_BYTES // 10**6} MB")
        found, parents = [], [""]

        def start(tag: str, given: Attributes) -> None:
            tag = tag.rpartition(":")[2]
            if tag in ("workbook", "workbookPr", "calcPr", "sheet", "Relationship", "numFmt", "xf", "comment"):
                found.append((parents[-1], tag, given))
            parents.append(tag)

        def end(_: str) -> None:
            parents.pop()

        sum(self.parse(part, start, end))
        return found

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """By id, the sort and the name of each part that this one refers to."""
        folder, name = posixpath.split(part)
        return {
            given["Id"]: (
                given["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join("/", folder, given["Target"])).lstrip("/"),
            )
            for _, tag, given in self._elements(posixpath.join(folder, "_rels", f"{name}.rels"))
            if tag == "Relationship"
        }

    def commented(self, sheet: Sheet) -> list[str]:
        """The cells that have a comment, such as `E2`."""
        parts = [part for sort, part in self._links(sheet.part).values() if sort == "comments"]
        return [given["ref"][:10] for part in parts[:1] for _, tag, given in self._elements(part) if tag == "comment"]

    def formats(self) -> dict[str, str]:
        """By a style's index: DATE, or the unit that it shows after a number."""
        elements = self._elements(self._linked.get("styles", ""))
        meanings: dict[str, str | None] = dict.fromkeys(map(str, _DATE_FORMATS), DATE)
        meanings |= {given["numFmtId"]: _meaning(given["formatCode"]) for of, _, given in elements if of == "numFmts"}
        styles = [meanings.get(given.get("numFmtId", "0")) for parent, _, given in elements if parent == "cellXfs"]
        return {str(index): meaning for index, meaning in enumerate(styles) if meaning}

    def strings(self) -> list[str]:
        found, pieces, inside, runs = [], list[str](), set[str](), Runs()

        def start(tag: str, given: Attributes) -> None:
            inside.add(tag := tag.rpartition(":")[2])
            if tag in Runs.TAGS:
                runs.start(tag, given, len(pieces))

        def end(tag: str) -> None:
            inside.discard(tag := tag.rpartition(":")[2])
            if tag == "si":
                found.append(unescaped(runs.shown(pieces)))
                pieces.clear()

        def text(piece: str) -> None:
            if "t" in inside and "rPh" not in inside:  # rPh is a guide to pronunciation
                pieces.append(piece)

        if "sharedStrings" in self._linked:
            sum(self.parse(self._linked["sharedStrings"], start, end, text))
        return found
