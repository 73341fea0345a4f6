"""From an upload to its items, all of them read before any is answered, so that a refusal comes first."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import islice

from attrs import evolve
from flask import g
from werkzeug.exceptions import HTTPException

from faying.api import Item, Problem, Reader, Source
from faying_server.body import BLOCK, Upload, request
from faying_server.isolated import read_apart
from faying_server.log import note_fault
from faying_server.problems import refusal, refusing, too_large, without_paths
from faying_server.state import service

JSON_FORMATS = ("json", "jsonl")


def count_values(upload: Upload) -> None:
    """JSON is parsed whole, and `[{},{},...]` takes 25 times its size in memory."""
    if request.size > service().limits.values:
        marks = lines = 0
        while block := upload.stream.read(BLOCK):
            marks += sum(map(block.count, b",[{"))
            lines += max(map(block.count, b"\r\n"))
        if max(marks, lines) > service().limits.values:
            raise too_large("values", "the number of values in the JSON")
        upload.stream.seek(0)


@contextmanager
def reading(reader: Reader) -> Iterator[None]:
    """Whatever stops a reader is a refusal, and nothing that it says names a path on the server."""
    try:
        with refusing(400):
            yield
    except HTTPException:
        raise
    except Exception as error:
        note_fault(error)
        raise refusal(400, f"the {reader.name} reader could not read this file") from None
    finally:
        g.notices[:] = map(without_paths, g.notices)


def read_items(upload: Upload, options: Mapping[str, str]) -> list[Item]:
    reader, most = upload.reader, service().limits.items
    if reader.name in JSON_FORMATS:
        count_values(upload)
    elif reader.name != "toml":
        g.pace.become_long()  # a small file may unpack to a large one
    source = Source(upload.stream, upload.name, service().checker, options, g.notices.append)
    with reading(reader):
        items = read_apart(reader, source) if reader.isolated else list(islice(reader.read(source), most + 1))
    if len(items) > most:
        raise too_large("items", "the number of connections")
    if not items:
        raise refusal(422, "the body holds no connection")
    return [evolve(item, problems=list(map(_told, item.problems))) if item.problems else item for item in items]


def _told(problem: Problem) -> Problem:
    return Problem(without_paths(problem.path), without_paths(problem.message))
