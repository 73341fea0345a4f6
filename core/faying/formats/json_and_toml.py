"""JSON, JSON Lines and TOML."""

import codecs
import io
import json
import re
import tempfile
import tomllib
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import PurePath
from typing import Any, BinaryIO

import orjson

from faying.errors import InputError, Problem, quoted
from faying.formats.details import Details
from faying.formats.interface import Item, Results, Source, Target
from faying.results.comparing import compare

MAX_FILE_BYTES = 200_000_000
"""Of a file that is read whole. JSON Lines are read one at a time, and have no such limit."""
MAX_LINE = 4_000_000
MAX_TOML_BYTES = 5_000_000

_HEAD_BYTES = 300_000
_UNDECODED = re.compile("[\udc80-\udcff]")


def _encoding(head: bytes) -> str:
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if len(head) > 1 and 0 in head[:2]:
        return "utf-16-le" if head[0] else "utf-16-be"
    return "utf-8-sig"


def _start_of(head: bytes) -> str:
    return head.decode(_encoding(head[:4]), "replace")


def _refuse(message: str) -> InputError:
    return InputError(Problem("", message))


def _whole_text(stream: BinaryIO, limit: int = MAX_FILE_BYTES) -> str:
    if stream.seek(0, io.SEEK_END) > limit:
        raise _refuse(f"the file is larger than the limit of {limit // 10**6} MB; use JSON Lines, which have none")
    stream.seek(0)
    data = stream.read()
    try:
        text = data.decode(_encoding(data[:4]))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise _refuse(f"line {line} is not UTF-8 or UTF-16 text; save the file as UTF-8") from None
    if not text.strip():
        raise _refuse("the file is empty")
    return text


class _Repeating(dict[str, Any]):
    """An object that gives a field twice. Which value was meant cannot be known."""

    name: str


def _repeats(value: Any, path: str = "") -> Iterator[Problem]:
    if isinstance(value, _Repeating):
        yield Problem(path + ascii(value.name[:80])[1:-1], "is given more than once")
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value, 1):
            yield from _repeats(item, f"{path}{ascii(str(key)[:80])[1:-1]}.")


def _parse(text: str, one_line: bool = False) -> tuple[Any, bool]:
    """The value, and whether any object in it repeats a field."""
    repeated = []

    def build(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        made = dict(pairs)
        if len(made) == len(pairs):
            return made
        repeated.append(marked := _Repeating(made))
        marked.name = Counter(name for name, _ in pairs).most_common(1)[0][0]
        return marked

    try:
        return json.loads(text, object_pairs_hook=build), bool(repeated)
    except json.JSONDecodeError as error:
        place = f"column {error.colno}" if one_line else f"line {error.lineno}, column {error.colno}"
        rest, cause = text[error.pos :].lstrip(), error.msg[0].lower() + error.msg[1:].removesuffix(" at")
        if not rest:
            cause = "it ends too soon"
        elif rest.startswith("```"):
            cause = "it has a Markdown fence"
        elif rest[0] in "/#":
            cause = "JSON has no comments"
        elif rest[0] in "}]" and text[: error.pos].rstrip().endswith(","):
            cause = "a comma comes before a closing bracket"
        raise _refuse(f"not valid JSON at {place}: {cause}") from None
    except RecursionError:
        raise _refuse("the JSON is nested too deeply") from None
    except ValueError:
        raise _refuse("the JSON holds a number that is too long") from None


def _item(document: Any, any_repeats: bool, where: str | None) -> Item:
    try:
        return Item(document, tuple(_repeats(document)) if any_repeats else (), where)
    except RecursionError:
        return Item(None, (Problem("", "the JSON is nested too deeply"),), where)


def load_json(stream: BinaryIO) -> Any:
    """A whole file of JSON, or of JSON Lines as a list."""
    text = _whole_text(stream)
    if _are_lines(text[: 2 * MAX_LINE]):
        return [_parse(line)[0] for line in text.split("\n") if line.strip()]
    return _parse(text)[0]


def load_toml(stream: BinaryIO) -> dict[str, Any]:
    """A whole file of TOML, in any Unicode encoding. Raises InputError."""
    text = _whole_text(stream, MAX_TOML_BYTES)
    if re.search(r"(?:\.[\w-]+){100}", text):
        raise _refuse("the TOML is nested too deeply")
    try:
        return tomllib.loads(re.sub("\r(?!\n)", "\n", text))
    except RecursionError:
        raise _refuse("the TOML is nested too deeply") from None
    except ValueError as error:
        hint = "; it has no-break spaces, as text copied from a page does" * ("\xa0" in text)
        raise _refuse(f"not valid TOML: {error}{hint}") from None


def _are_lines(start: str) -> bool:
    """Whether text begins as JSON Lines do: a whole object on one of its first lines, which are not in a list."""
    lines = [line.strip() for line in re.split("[\r\n]+", start.strip(), maxsplit=3)[:3]]
    if len(lines) < 2 or lines[0].startswith("[") or lines[0].endswith(("{", "[", ",", ":")):
        return False
    return any(line[:1] == "{" and line[-1:] == "}" for line in lines[:2]) and "{" in [line[:1] for line in lines[1:]]


def looks_like_json(head: bytes) -> bool:
    return _start_of(head).lstrip()[:1] in "{["


def read_json(source: Source) -> Iterator[Item]:
    head = source.stream.read(_HEAD_BYTES)
    if _are_lines(_start_of(head)):
        return _lines(source)
    # JSON is the reader of last resort, so it is also given the files that no reader knows.
    suffix, readers = PurePath(source.name).suffix.lower(), source.checker.readers
    may_be_json = looks_like_json(head) or b"{" in head[:200]
    if suffix and not any(suffix in reader.suffixes for reader in readers.values()) and not may_be_json:
        raise _refuse(f"Faying does not read {quoted(suffix)} files; its formats are {', '.join(readers)}")
    return _whole(source)


def read_json_lines(source: Source) -> Iterator[Item]:
    """A list is read as one, whatever the file is called."""
    return _whole(source) if re.match(r"\s*\[\s*\{", _start_of(source.stream.read(4096))) else _lines(source)


def _whole(source: Source) -> Iterator[Item]:
    value, repeats = _parse(_whole_text(source.stream))
    if _holds_connections(value):
        yield from _connections(value, repeats, source)
        return
    if not isinstance(value, list):
        yield _item(value, repeats, None)
        return
    for number, document in enumerate(value, 1):
        source.progress(number, len(value))
        yield _item(document, repeats, f"item {number}")


def _holds_connections(value: Any) -> bool:
    return isinstance(value, dict) and ("connections" in value or ("details" in value and "kind" not in value))


def _connections(value: dict[str, Any], repeats: bool, source: Source) -> Iterator[Item]:
    """A file's `connections`, with its `details` and the values that are `shared`."""
    connections, described = value.get("connections"), value.get("details", {})
    for name in value.keys() - {"connections", "details", "shared"}:
        raise _refuse(f"{quoted(name)} cannot stand beside `connections`; there may be only `details` and `shared`")
    for part in (value, described):
        if isinstance(part, _Repeating):
            raise _refuse(f"{quoted(part.name)} is given more than once")
    if not isinstance(connections, list):
        raise _refuse("the file needs a list of `connections`; in TOML, begin each with [[connections]]")
    if not isinstance(described, dict):
        raise _refuse("`details` holds each detail under its name; in TOML, begin one with [details.T1]")
    details = Details(source, _item(value.get("shared", {}), repeats, None))
    for name, document in described.items():
        yield from details.define(name, _item(document, repeats, None))
    for number, document in enumerate(connections, 1):
        source.progress(number, len(connections))
        item = _item(document, repeats, f"item {number}")
        yield details.resolve(item) if len(value) > 1 else item
    details.finish()


def _lines(source: Source) -> Iterator[Item]:
    stream = source.stream
    size = stream.seek(0, io.SEEK_END)
    stream.seek(0)
    encoding = _encoding(stream.read(4))
    stream.seek(0)
    text = io.TextIOWrapper(stream, encoding, "surrogateescape" if encoding == "utf-8-sig" else "replace")
    try:
        for number, line in enumerate(iter(lambda: text.readline(MAX_LINE), ""), 1):
            if number % 50 == 0:
                source.progress(stream.tell(), size)
            if not line.strip():
                continue
            try:
                if len(line) == MAX_LINE:
                    while line and not line.endswith("\n"):
                        line = text.readline(MAX_LINE)
                    raise _refuse(f"the line is longer than the limit of {MAX_LINE} characters")
                if not line.isascii() and _UNDECODED.search(line):
                    raise _refuse("the line is not UTF-8 text; save the file as UTF-8")
                item = _item(*_parse(line.strip().lstrip("\ufeff"), one_line=True), f"line {number}")
            except InputError as error:
                item = Item(None, error.problems, f"line {number}")
            yield item
    finally:
        if not stream.closed:
            text.detach()


def looks_like_toml(head: bytes) -> bool:
    return bool(re.search(r"""^[ \t]*(kind|units)\s*=\s*["']""", _start_of(head), re.MULTILINE))


def read_toml(source: Source) -> Iterator[Item]:
    """One document, or several as `[[connections]]`, which may name `[details]`."""
    value = load_toml(source.stream)
    if _holds_connections(value):
        yield from _connections(value, False, source)
    else:
        yield Item(value)


def _member(name: str, notices: Sequence[str]) -> bytes:
    """Not by orjson, which refuses the lone surrogates that a file's name can have."""
    return f',"{name}":{json.dumps(list(notices))}'.encode()


def write_json(results: Results, target: Target) -> None:
    write, opening, comparisons = target.stream.write, b'{"results":[\n', None
    try:
        for entries in results.encoded():
            for entry in entries:
                write(opening + entry.json)
                opening = b",\n"
            if len(entries) > 1 and (compared := compare([orjson.loads(entry.json) for entry in entries])):
                # Comparisons follow the results, so they wait on disk if there are many.
                comparisons = comparisons or tempfile.SpooledTemporaryFile(1_000_000)  # noqa: SIM115
                comparisons.write((b",\n" if comparisons.tell() else b'\n],"comparisons":[\n') + orjson.dumps(compared))
        if comparisons:
            comparisons.seek(0)
            while block := comparisons.read(65536):
                write(block)
        told = _member("notices", target.notices) if target.notices or target.options.get("notices") else b""
        write(opening.lstrip(b",\n") + b"\n]" + told + b"}\n")
    finally:
        if comparisons:
            comparisons.close()


def write_lines(results: Results, target: Target) -> None:
    """Every line is an entry, so the readers' notices are a field of the last one."""
    last = b""
    for entries in results.encoded():
        for entry in entries:
            if last:
                target.stream.write(last + b"\n")
            last = entry.json
    if last and target.notices:
        last = last.removesuffix(b"}") + _member("file_notices", target.notices) + b"}"
    if last:
        target.stream.write(last + b"\n")


def write_documents(documents: Sequence[Any], target: Target) -> None:
    text = json.dumps(list(documents), indent=2, ensure_ascii=False, default=str)
    # A point reads best on one line.
    text = re.sub(r"\[\n\s+(-?[\d.e+-]+),\n\s+(-?[\d.e+-]+)\n\s+\]", r"[\1, \2]", text)
    target.stream.write(text.encode(errors="backslashreplace") + b"\n")


def write_document_lines(documents: Sequence[Any], target: Target) -> None:
    for document in documents:
        target.stream.write(json.dumps(document, default=str).encode() + b"\n")
