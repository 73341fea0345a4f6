"""Joins the parts of a PDF into one file, with its links, bookmarks and sheet numbers.

pypdf reads and writes the objects. Its own writer would hold them all until the end, so here each is written as it is
met, and only one part is in memory at a time.
"""

from array import array
from collections.abc import Iterator, Mapping, Sequence
from io import BytesIO
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

from pypdf import PdfReader
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    IndirectObject,
    NameObject,
    NullObject,
    NumberObject,
    PdfObject,
    TextStringObject,
)

from faying.api import checkpoint

_SCHEME = "faying:"
_ABOVE = 16
"""A link shows so many points above its place."""


class Part(NamedTuple):
    """A file that typst has set. Its places are in points from the top left of its pages, which count from 0."""

    path: Path
    sheets: int
    places: Sequence[Mapping[str, Any]]
    lacks_font: bool


class Place(NamedTuple):
    """A heading of `level` 1 or 2 is a bookmark. `sheet` counts from 0 in the whole package."""

    anchor: str
    level: int
    title: str
    sheet: int
    down: float


def places_in(parts: Sequence[Part]) -> Iterator[Place]:
    first = 0
    for part in parts:
        for each in part.places:
            yield Place(each["anchor"], each["level"], each["title"], first + each["page"], each["y"])
        first += part.sheets


def _pdf(value: Any) -> Any:
    """Plain data as PDF objects. A `str` is a name; text must be a TextStringObject already."""
    if isinstance(value, PdfObject):
        return value
    if isinstance(value, dict):
        return DictionaryObject({NameObject(key): _pdf(item) for key, item in value.items()})
    if isinstance(value, list):
        return ArrayObject(map(_pdf, value))
    if isinstance(value, str):
        return NameObject(value)
    return NullObject() if value is None else NumberObject(value) if isinstance(value, int) else FloatObject(value)


class _File:
    def __init__(self, stream: BinaryIO) -> None:
        self._stream, self._size, self._offsets = stream, 0, array("Q")
        self._write(b"%PDF-1.7\n%\x80\x80\x80\x80\n")

    def _write(self, data: bytes) -> None:
        self._stream.write(data)
        self._size += len(data)

    def reserve(self) -> IndirectObject:
        self._offsets.append(0)
        return IndirectObject(len(self._offsets), 0, None)

    def put(self, value: Any, reference: IndirectObject | None = None) -> IndirectObject:
        reference = self.reserve() if reference is None else reference
        _pdf(value).write_to_stream(written := BytesIO())
        self._offsets[reference.idnum - 1] = self._size
        self._write(b"%d 0 obj\n%s\nendobj\n" % (reference.idnum, written.getvalue()))
        return reference

    def put_stream(self, data: bytes, **entries: Any) -> IndirectObject:
        (stream := DecodedStreamObject()).set_data(data)
        stream.update(_pdf({f"/{name}": value for name, value in entries.items()}))
        return self.put(stream)

    def copy(self, value: Any, copied: dict[int, IndirectObject]) -> Any:
        """Writes all that a part's object refers to, and renumbers its references. `copied` is for that part alone."""
        if isinstance(value, IndirectObject):
            if value.pdf is None:  # it has been renumbered
                return value
            if value.idnum not in copied:
                copied[value.idnum] = self.reserve()
                self.put(self.copy(value.get_object(), copied), copied[value.idnum])
            return copied[value.idnum]
        if isinstance(value, dict | list):
            for key, item in list(value.items() if isinstance(value, dict) else enumerate(value)):
                value[key] = self.copy(item, copied)
        return value

    def end(self, root: IndirectObject, info: IndirectObject) -> None:
        start, count = self._size, len(self._offsets) + 1
        self._write(b"xref\n0 %d\n0000000000 65535 f \n" % count)
        for offset in self._offsets:
            self._write(b"%010d 00000 n \n" % offset)
        trailer = b"<< /Size %d /Root %d 0 R /Info %d 0 R >>" % (count, root.idnum, info.idnum)
        self._write(b"trailer\n%s\nstartxref\n%d\n%%%%EOF\n" % (trailer, start))


def _pages(parts: Sequence[Part]) -> Iterator[tuple[Any, dict[int, IndirectObject]]]:
    """Each with the record of what has been copied from its part."""
    for part in parts:
        reader, copied = PdfReader(part.path), dict[int, IndirectObject]()
        yield from ((page, copied) for page in reader.pages)
        reader.close()


class _Joiner:
    def __init__(self, file: _File, parts: Sequence[Part]) -> None:
        self.file, self.tree, self.height = file, file.reserve(), 0.0
        self.pages = [file.reserve() for part in parts for _ in range(part.sheets)]
        self.places = list(places_in(parts))
        self._by_anchor = {place.anchor: place for place in reversed(self.places)}
        # The number is drawn last, in the state that the page started in.
        self._before, self._after = file.put_stream(b"q\n"), file.put_stream(b"\nQ /Number Do\n")

    def destination(self, place: Place) -> list[Any]:
        return [self.pages[place.sheet], "/XYZ", None, round(self.height - place.down + _ABOVE), None]

    def _link(self, annotation: Any) -> IndirectObject:
        place = self._by_anchor[annotation["/A"]["/URI"].removeprefix(_SCHEME)]
        link = {"/Type": "/Annot", "/Subtype": "/Link", "/Rect": annotation["/Rect"], "/Border": [0, 0, 0]}
        return self.file.put(link | {"/Dest": self.destination(place)})

    def number(self, blank: Any, copied: dict[int, IndirectObject]) -> IndirectObject:
        resources, box = self.file.copy(blank.raw_get("/Resources"), copied), blank["/MediaBox"]
        data = blank["/Contents"].get_data()
        return self.file.put_stream(data, Type="/XObject", Subtype="/Form", BBox=box, Resources=resources)

    def add(self, index: int, page: Any, copied: dict[int, IndirectObject], number: IndirectObject) -> None:
        self.height = float(page["/MediaBox"][3])
        resources = {name: page["/Resources"].raw_get(name) for name in page["/Resources"]}
        resources["/XObject"] = {**resources.get("/XObject", DictionaryObject()).get_object(), "/Number": number}
        entries = {
            "/Type": "/Page",
            "/Parent": self.tree,
            "/MediaBox": page["/MediaBox"],
            "/Resources": resources,
            "/Contents": [self._before, page.raw_get("/Contents"), self._after],
            "/Annots": [self._link(each.get_object()) for each in page.get("/Annots", ())],
        }
        self.file.put(self.file.copy(_pdf(entries), copied), self.pages[index])

    def bookmarks(self) -> IndirectObject:
        sections: list[tuple[Place, list[Place]]] = []
        for place in self.places:
            if place.level == 1:
                sections.append((place, []))
            elif place.level == 2 and sections:
                sections[-1][1].append(place)
        root = self.file.reserve()
        return self.file.put({"/Type": "/Outlines", "/Count": len(sections)} | self._children(root, sections), root)

    def _children(self, parent: IndirectObject, items: Sequence[tuple[Place, Sequence[Place]]]) -> dict[str, Any]:
        references = [self.file.reserve() for _ in items]
        for index, (place, below) in enumerate(items):
            item: dict[str, Any] = {
                "/Title": TextStringObject(place.title),
                "/Parent": parent,
                "/Dest": self.destination(place),
            }
            item |= {"/Prev": references[index - 1]} if index else {}
            item |= {"/Next": references[index + 1]} if index + 1 < len(items) else {}
            if below:  # a negative count shows it closed
                item |= {"/Count": -len(below)} | self._children(references[index], [(each, ()) for each in below])
            self.file.put(item, references[index])
        return {"/First": references[0], "/Last": references[-1]}


def join(parts: Sequence[Part], numbers: Sequence[Part], about: Mapping[str, str], stream: BinaryIO) -> None:
    """`numbers` have a sheet for each of the parts', with nothing on it but its number."""
    file = _File(stream)
    joiner = _Joiner(file, parts)
    for index, (page, blank) in enumerate(zip(_pages(parts), _pages(numbers), strict=True)):
        checkpoint()
        joiner.add(index, *page, joiner.number(*blank))
    file.put({"/Type": "/Pages", "/Kids": joiner.pages, "/Count": len(joiner.pages)}, joiner.tree)
    root = file.put(
        {"/Type": "/Catalog", "/Pages": joiner.tree, "/Outlines": joiner.bookmarks(), "/Lang": TextStringObject("en")}
    )
    info = {"/Title": about["title"], "/Author": about["author"], "/Creator": "Faying"}
    file.end(root, file.put({name: TextStringObject(words) for name, words in info.items() if words}))
