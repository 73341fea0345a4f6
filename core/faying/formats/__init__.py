"""What the core offers through its own hooks: the kinds, the plain file formats and the examples."""

from pathlib import Path

from faying.document.connection import Connection
from faying.files import Option, Reader, Writer
from faying.formats import plain
from faying.formats.text import write_text
from faying.hookspecs import hookimpl
from faying.kinds import KINDS

_LINES = ("application/x-ndjson", "application/jsonl", "application/jsonlines", "application/x-jsonlines")


@hookimpl
def faying_kinds() -> list[type[Connection]]:
    return KINDS


@hookimpl
def faying_readers() -> list[Reader]:
    return [
        Reader("toml", (".toml",), ("application/toml",), plain.read_toml, sniff=plain.looks_like_toml),
        Reader("json", (".json",), ("application/json",), plain.read_json, sniff=plain.looks_like_json),
        Reader("jsonl", (".jsonl", ".ndjson"), _LINES, plain.read_json_lines),
    ]


@hookimpl
def faying_writers() -> list[Writer]:
    steps = Option("steps", "Text: show each check's working.", flag=True)
    return [
        Writer("text", (".txt",), "text/plain", write_text, (steps,)),
        Writer("json", (".json",), "application/json", plain.write_json, write_documents=plain.write_documents),
        Writer(
            "jsonl", (".jsonl", ".ndjson"), _LINES[0], plain.write_lines, write_documents=plain.write_document_lines
        ),
    ]


@hookimpl
def faying_examples() -> list[Path]:
    return sorted((Path(__file__).parent.parent / "examples").glob("*.json"))
