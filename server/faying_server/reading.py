"""From an upload to its items, all of them read before any is answered, so that a refusal comes first."""

from collections.abc import Mapping
from itertools import islice

from attrs import evolve

from faying.api import InputError, Item, Problem, Source
from faying_server.body import BLOCK, Upload
from faying_server.isolated import read_apart
from faying_server.log import fault
from faying_server.problems import Refusal, refusal, too_large
from faying_server.visit import Visit

JSON_FORMATS = ("json", "jsonl")


def count_values(visit: Visit, upload: Upload) -> None:
    """JSON is parsed whole, and `[{},{},...]` takes 25 times its size in memory."""
    if upload.size > visit.limits.values:
        marks = lines = 0
        while block := upload.stream.read(BLOCK):
            marks += sum(map(block.count, b",[{"))
            lines += max(map(block.count, b"\r\n"))
        if max(marks, lines) > visit.limits.values:
            raise too_large(visit.limits, "values", "the number of values in the JSON")
        upload.stream.seek(0)


def read_items(visit: Visit, upload: Upload, options: Mapping[str, str]) -> list[Item]:
    reader, most = upload.reader, visit.limits.items
    if reader.name in JSON_FORMATS:
        count_values(visit, upload)
    elif reader.name != "toml":
        visit.become_long()  # a small file may unpack to a large one
    source = Source(upload.stream, upload.name, visit.checker, options, visit.notices.append)
    try:
        items = read_apart(visit, reader, source) if reader.isolated else list(islice(reader.read(source), most + 1))
    except InputError as error:
        errors = [_told(visit, problem).to_dict() for problem in error.problems]
        raise Refusal(400, errors or [{"path": "", "message": "the file cannot be read"}]) from None
    except Refusal:
        raise
    except Exception as error:
        visit.logged["fault"] = fault(error)
        raise refusal(400, f"the {reader.name} reader could not read this file") from None
    finally:
        if visit.notices:
            visit.notices[:] = map(visit.without_paths, visit.notices)
    if len(items) > most:
        raise too_large(visit.limits, "items", "the number of connections")
    if not items:
        raise refusal(422, "the body holds no connection")
    if upload.files or reader.isolated:
        return [evolve(item, problems=[_told(visit, problem) for problem in item.problems]) for item in items]
    return items


def _told(visit: Visit, problem: Problem) -> Problem:
    return Problem(visit.without_paths(problem.path), visit.without_paths(problem.message))
