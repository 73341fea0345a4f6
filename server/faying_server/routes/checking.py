"""The routes that read connections: check, rate, size and extract."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, BinaryIO, Literal

import orjson
from flask import Blueprint, Response, g

from faying.api import Encoded, Item, Job, Problem, Results, Target, Writer, answer, wording
from faying_server.body import receive
from faying_server.problems import refusal, refusal_of, refusing
from faying_server.query import DETAILS, NOTICES, Query, choose_writer, ruleset_ids
from faying_server.reading import JSON_FORMATS, read_items
from faying_server.state import service
from faying_server.words import worded
from faying_server.work import admit, is_alone
from faying_server.writing import respond

blueprint = Blueprint("checking", __name__)
_QUICK_WRITERS = ("json", "jsonl", "text", "html", "svg")
"""The others may take long over a single result."""
_FINGERPRINTS_LOGGED = 16
_ERRORS_TOLD = 100


@blueprint.post("/v1/check", defaults={"action": "check"})
@blueprint.post("/v1/rate", defaults={"action": "rate"})
@blueprint.post("/v1/size", defaults={"action": "size"})
def run(action: Literal["check", "rate", "size"]) -> Response:
    checker, query = service().checker, Query()
    rulesets, writer = ruleset_ids(checker, query), choose_writer(checker, query)
    vary = None if action == "check" else query.one("vary") or None
    if action == "size" and not vary:
        raise refusal(400, "is required: pattern.rows, fasteners.diameter, a thickness or weld.size", "vary")
    detail: Any = query.one("detail", DETAILS) or "full"
    notices_in_body, words = _notices_in_body(query, writer), query.flag("words")
    if words and writer.name not in JSON_FORMATS:
        raise refusal(400, "can be added only to JSON", "words")
    if words and detail == "verdict":
        raise refusal(400, "needs the checks, so ask for detail=summary", "words")
    g.logged["ruleset"] = ",".join(rulesets)

    upload = receive(query)
    # As in the shell, any writer's option may be given, so that a client can change the format and nothing else.
    offered = [option for each in checker.writers.values() for option in each.options]
    options = query.options([*offered, *writer.options, *upload.reader.options])
    job = Job(rulesets, action, vary, writer.detail("full" if "steps" in options else detail))
    items = admit(read_items(upload, options), job)
    g.logged["items"] = len(items)
    with refusing(422):
        writer.refuse_too_many(len(items), len(rulesets))
    if writer.name not in _QUICK_WRITERS:
        g.pace.become_long()

    def write(stream: BinaryIO) -> None:
        assert writer.write is not None
        answers: Iterable[list[Encoded]] = _answers(items, job, writer)
        if words:
            answers = ([worded(entry) for entry in entries] for entries in answers)
        if is_alone(items):
            answers = list(answers)
            _refuse_if_bad(answers[0])
        # With `notices=body`, the JSON has the member even if it is empty.
        asked = {"notices": "body"} if notices_in_body else {}
        writer.write(Results(answers), Target(stream, checker, options | asked, notices=g.notices))

    return respond(writer, write, "results", len(items))


def _notices_in_body(query: Query, writer: Writer) -> bool:
    wanted = query.one("notices", NOTICES) == "body"
    if wanted and writer.name != "json":
        raise refusal(400, "can be in the body only with format=json", "notices")
    return wanted


def _answers(items: Sequence[Item], job: Job, writer: Writer) -> Iterator[list[Encoded]]:
    verdicts, fingerprints = Counter[str](), list[str]()
    for item in items:
        # HTML works only so many details, which are not known beforehand. That refusal should have its status.
        if writer.name == "html" and not g.pace.status_sent:
            g.pace.hold_status()
        if late := g.pace.lateness():
            item = Item(item.document, [late], item.where)
        with g.pace.computing():
            entries = answer(service().checker, item, job)
        verdicts.update(entry.verdict for entry in entries)
        fingerprints = [*fingerprints, *filter(None, (entry.fingerprint for entry in entries))][:_FINGERPRINTS_LOGGED]
        worst = min(verdicts, key=wording.severity)
        g.logged.update(verdict=worst, verdicts=verdicts, fingerprint=",".join(fingerprints) or None)
        yield entries


def _refuse_if_bad(entries: Sequence[Encoded]) -> None:
    if entries and all(entry.verdict == "error" for entry in entries) and not g.pace.status_sent:
        refused = [orjson.loads(entry.json) for entry in entries]
        errors = {tuple(error.items()): error for entry in refused for error in entry["errors"]}
        raise refusal_of(422, list(errors.values()), id=refused[0]["id"])


@blueprint.post("/v1/extract")
def extract() -> Response:
    checker, query = service().checker, Query()
    writer = choose_writer(checker, query, documents=True)
    notices_in_body = _notices_in_body(query, writer)
    upload = receive(query)
    items = admit(read_items(upload, query.options(upload.reader.options)), Job(()))
    g.logged["items"] = len(items)
    if is_alone(items):
        _refuse_if_bad(answer(checker, items[0], Job(())))
    faults = [_faults(item) for item in items]
    if any(faults) and writer.name not in JSON_FORMATS:
        raise refusal_of(422, [error for errors in faults for error in errors][:_ERRORS_TOLD])
    # What could not be read is absent from the document. `errors` is no field of one, so it can never pass as it is.
    documents = [
        (item.document if isinstance(item.document, dict) else {}) | {"errors": errors} if errors else item.document
        for item, errors in zip(items, faults, strict=True)
    ]

    def write(stream: BinaryIO) -> None:
        assert writer.write_documents is not None
        if notices_in_body:
            stream.write(f'{{"notices":{json.dumps(g.notices)},"documents":'.encode())
        writer.write_documents(documents, Target(stream, checker))
        if notices_in_body:
            stream.write(b"}\n")

    return respond(writer, write, "connections", len(items))


def _faults(item: Item) -> list[dict[str, str]]:
    problems = item.problems or ([] if isinstance(item.document, dict) else [Problem("", "expected an object")])
    return [problem.to_dict() | ({"where": item.where} if item.where else {}) for problem in problems]
