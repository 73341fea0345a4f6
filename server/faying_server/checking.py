"""The routes that take a body: check, rate, size, extract and verify."""

import json
import time
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, BinaryIO, Literal

import orjson
from flask import Request, Response

from faying.api import Encoded, InputError, Item, Job, Problem, Results, Target, Writer, answer
from faying.api import load_json, stored_entries
from faying_server.body import receive
from faying_server.problems import Refusal, over_limit, refusal, too_large
from faying_server.query import OF_ITS_DAY, Query, choose_writer, ruleset_ids, ruleset_names, unknown_ruleset
from faying_server.reading import JSON_READERS, count_values, read_items
from faying_server.visit import Visit
from faying_server.work import admit
from faying_server.writing import respond

Action = Literal["check", "rate", "size"]
DETAILS = ("full", "summary")
NOTICES = ("header", "body")
_QUICK_WRITERS = ("json", "jsonl", "text", "html")
_FINGERPRINTS_LOGGED = 16


def run(request: Request, visit: Visit, action: Action) -> Response:
    checker, query = visit.checker, Query(request)
    rulesets, writer = ruleset_ids(checker, query), choose_writer(request, checker, query)
    visit.logged["ruleset"] = ",".join(rulesets)
    vary = None if action == "check" else query.one("vary") or None
    if action == "size" and not vary:
        raise refusal(400, "is required: pattern.rows, fasteners.diameter, a thickness or weld.size", "vary")
    summary, notices_in_body = query.one("detail", DETAILS) == "summary", _notices_in_body(query, writer)
    upload = receive(request, visit, query.one("input-format", checker.readers))
    query.add(upload.fields)
    options = query.options([*upload.reader.options, *writer.options], upload.files)
    summary = summary and not writer.needs_detail and "steps" not in options
    job = Job(rulesets, action, vary, "summary" if summary else "full")
    items = admit(visit, read_items(visit, upload, options), job)
    visit.logged["items"] = len(items)
    if writer.name not in _QUICK_WRITERS:
        visit.become_long()
    answers: Iterable[list[Encoded]] = _answers(visit, items, job)
    if visit.long:
        answers = visit.turns.in_turn(answers)
    if len(items) == 1 and items[0].where is None:
        answers = list(answers)
        _refuse_if_bad(answers[0])

    def write(stream: BinaryIO) -> None:
        assert writer.write is not None
        if notices_in_body:
            stream = _Noticed(stream, visit.notices)  # type: ignore[assignment]
        writer.write(Results(answers), Target(stream, checker, options))

    return respond(visit, writer, write, "results", len(items))


def _notices_in_body(query: Query, writer: Writer) -> bool:
    wanted = query.one("notices", NOTICES) == "body"
    if wanted and writer.name != "json":
        raise refusal(400, "can be in the body only with format=json", "notices")
    return wanted


class _Noticed:
    """Makes `notices` the first member of the JSON object that is written to it."""

    def __init__(self, stream: BinaryIO, notices: Sequence[str]) -> None:
        self._stream, self._opening = stream, f'{{"notices":{json.dumps(notices)},'.encode()

    def write(self, data: bytes) -> None:
        if self._opening and data:
            data, self._opening = self._opening + data[1:], b""
        self._stream.write(data)


def _late(visit: Visit) -> Problem | None:
    if time.perf_counter() - visit.started <= visit.limits.seconds:
        return None
    return Problem("", "not checked: " + over_limit(visit.limits, "seconds", "the request's time in seconds"))


def _answers(visit: Visit, items: Sequence[Item], job: Job) -> Iterator[list[Encoded]]:
    for item in items:
        if late := _late(visit):
            item = Item(item.document, [late], item.where)
        entries = answer(visit.checker, item, job)
        for entry in entries:
            visit.verdicts[entry.verdict] += 1
        if len(items) == 1:
            visit.logged["fingerprint"] = ",".join(entry.fingerprint or "" for entry in entries) or None
        elif len(known := visit.logged.setdefault("fingerprints", [])) < _FINGERPRINTS_LOGGED:
            known += [entry.fingerprint for entry in entries]
        yield entries


def _refuse_if_bad(entries: Sequence[Encoded]) -> None:
    if all(entry.verdict == "error" for entry in entries):
        refused = [orjson.loads(entry.json) for entry in entries]
        errors = {tuple(error.items()): error for entry in refused for error in entry["errors"]}
        raise Refusal(422, list(errors.values()), id=refused[0]["id"])


def extract(request: Request, visit: Visit) -> Response:
    checker, query = visit.checker, Query(request)
    writer = choose_writer(request, checker, query, documents=True)
    notices_in_body = _notices_in_body(query, writer)
    upload = receive(request, visit, query.one("input-format", checker.readers))
    query.add(upload.fields)
    items = read_items(visit, upload, query.options(upload.reader.options, upload.files))
    items = admit(visit, items, Job(()))
    visit.logged["items"] = len(items)
    documents = [_extracted(checker, item) for item in items]
    errors = [error for document in documents for error in document.get("errors", ())] if any(i.problems or not isinstance(i.document, dict) for i in items) else []
    if errors and (writer.name not in JSON_READERS or (len(items) == 1 and items[0].where is None)):
        raise Refusal(422, errors[:100])

    def write(stream: BinaryIO) -> None:
        assert writer.write_documents is not None
        stream.write(f'{{"notices":{json.dumps(visit.notices)},"documents":'.encode() if notices_in_body else b"")
        writer.write_documents(documents, Target(stream, checker))
        stream.write(b"}\n" if notices_in_body else b"")

    return respond(visit, writer, write, "connections", len(items))


def _extracted(checker: Any, item: Item) -> dict[str, Any]:
    document = item.document if isinstance(item.document, dict) else {}
    problems = item.problems or ([] if document is item.document else [Problem("", "expected an object")])
    where = {"where": item.where} if item.where else {}
    return document | {"errors": [p.to_dict() | where for p in problems]} if problems else document


def verify(request: Request, visit: Visit) -> Response:
    upload = receive(request, visit, "json")
    entries = stored_entries(load_json(upload.stream))
    return Response(orjson.dumps({"results": [visit.checker.verify(e) for e in entries]}), content_type="application/json")
