"""POST /v1/verify: recomputes stored results."""

from collections.abc import Iterator, Sequence
from typing import Any
from wsgiref.types import WSGIEnvironment

from flask import Response

from faying.api import InputError, Job, Problem, load_json, stored_entries
from faying_server.body import receive
from faying_server.listings import as_json
from faying_server.log import fault
from faying_server.problems import Refusal, too_large
from faying_server.query import Query, ruleset_names, unknown_ruleset
from faying_server.reading import count_values
from faying_server.visit import Visit
from faying_server.work import screen


def verify(environ: WSGIEnvironment, visit: Visit) -> Response:
    query, upload = Query(environ.get("QUERY_STRING", "")), receive(environ, visit, "json")
    query.add(upload.fields)
    query.options((), upload.files)
    count_values(visit, upload)
    try:
        stored = load_json(upload.stream)
    except InputError as error:
        raise Refusal(400, [problem.to_dict() for problem in error.problems]) from None
    try:
        entries = stored_entries(stored)
    except InputError as error:
        raise Refusal(422, [problem.to_dict() for problem in error.problems]) from None
    if len(entries) > visit.limits.items:
        raise too_large(visit.limits, "items", "the number of results")
    left_out = screen(visit, [_task(entry) for entry in entries])
    computed = _reports(visit, entries, left_out)
    reports = list(visit.turns.in_turn(computed) if visit.long else computed)
    if entries[0] is stored and "errors" in reports[0]:
        raise Refusal(422, reports[0]["errors"])
    visit.logged |= {"items": len(reports), "verified": sum(report["verified"] for report in reports)}
    return as_json({"results": reports})


def _task(entry: Any) -> tuple[Any, Job]:
    """The document that will be recomputed, and how."""
    entry = entry if isinstance(entry, dict) else {}
    if isinstance(rating := entry.get("rating"), dict):
        return rating.get("given"), Job(("",), "rate")
    if isinstance(sizing := entry.get("sizing"), dict):
        field = sizing.get("field")
        return sizing.get("given"), Job(("",), "size", field if isinstance(field, str) else None)
    return entry.get("input"), Job(("",))


def _reports(visit: Visit, entries: Sequence[Any], left_out: dict[int, Problem]) -> Iterator[dict[str, Any]]:
    checker = visit.checker
    for index, entry in enumerate(entries):
        problem = left_out.get(index) or visit.lateness()
        if problem is None:
            try:
                report = checker.verify(entry)
            except Exception as error:
                visit.logged["fault"] = fault(error)
                problem = Problem("", "a fault in Faying or a plugin stopped this result")
        if problem is not None:
            # Without its input, the core names the entry and computes nothing.
            named = {key: entry.get(key) for key in ("id", "ruleset")} if isinstance(entry, dict) else {}
            report = checker.verify(named) | {"errors": [problem.to_dict()]}
        for told in report.get("errors", ()):
            name = report["ruleset"]
            if told["path"] == "ruleset.id" and isinstance(name, str) and name not in ruleset_names(checker):
                told["message"] = unknown_ruleset(checker, name)
        yield report
