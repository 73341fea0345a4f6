"""A request's parameters. One that is misspelt is refused, since to ignore it would answer another question."""

from collections.abc import Collection, Iterable, Sequence
from urllib.parse import parse_qsl

from flask import request
from werkzeug.datastructures import MIMEAccept
from werkzeug.http import parse_accept_header

from faying import Checker, UnknownRuleset
from faying.api import Option, Writer, quoted, suggestion
from faying_server.problems import refusal

MAX_PARAMETERS = 200
MAX_QUERY = 16_000
MAX_ACCEPT = 4000
DETAILS = ("full", "summary", "verdict")
NOTICES = ("header", "body")
FLAGS = {"yes": True, "true": True, "1": True, "": True, "no": False, "false": False, "0": False}


class Query:
    """Each parameter is taken once, and what is left at the end must be an option of the reader or the writer."""

    def __init__(self) -> None:
        if len(request.query_string) > MAX_QUERY:
            raise refusal(414, f"the query is longer than {MAX_QUERY:,} characters")
        if request.query_string.count(b"&") >= MAX_PARAMETERS:
            raise refusal(400, f"the query has more than {MAX_PARAMETERS} parameters")
        self._given: dict[str, list[str]] = {}
        self._known: list[str] = []
        self.files: dict[str, str] = {}  # the paths at which a form's other files were saved
        # `request.args` raises for bytes that are not UTF-8, which curl sends from a Windows console.
        self.add(parse_qsl(request.query_string.decode(errors="replace"), keep_blank_values=True))

    def add(self, pairs: Iterable[tuple[str, str]]) -> None:
        for name, value in pairs:
            self._given.setdefault(name, []).append(value)

    def all(self, name: str) -> list[str]:
        self._known.append(name)
        return self._given.pop(name, [])

    def one(self, name: str, choices: Collection[str] | None = None) -> str | None:
        values = self.all(name)
        if len(values) > 1:
            raise refusal(400, "is given more than once", name)
        if values and choices is not None and values[0] not in choices:
            hint = suggestion(values[0], [choice for choice in choices if choice])
            raise refusal(400, f"{quoted(values[0])} is not known; {hint}", name)
        return values[0] if values else None

    def flag(self, name: str) -> bool:
        value = self.one(name, FLAGS)
        return value is not None and FLAGS[value]

    def options(self, offered: Sequence[Option] = ()) -> dict[str, str]:
        """The options as a plugin takes them. A file is only ever an upload, so that no request can name a path."""
        by_name, taken, files = {option.name: option for option in offered}, {}, self.files
        for name in dict.fromkeys([*self._given, *files]):
            option = by_name.get(name)
            if option is None:
                hint = suggestion(name, [*self._known, *by_name])
                message = "belongs in the query" if name in self._known else f"is not a parameter here; {hint}"
                raise refusal(400, message, name[:60])
            if option.file and name in self._given:
                raise refusal(400, "must be uploaded as a file of a multipart form", name)
            if name in files and not option.file:
                raise refusal(400, "must be text, not a file", name)
            value = "yes" * self.flag(name) if option.flag else files.get(name) or self.one(name)
            if value:
                taken[name] = value
        return taken


def ruleset_names(checker: Checker) -> list[str]:
    return [name for ruleset in checker.rulesets.values() for name in (ruleset.id, *ruleset.aliases)]


def unknown_ruleset(checker: Checker, name: str) -> str:
    """The core's own message may tell why a plugin failed, which is for the operator alone."""
    return f"unknown ruleset {quoted(name)}; {suggestion(name, ruleset_names(checker))}"


def ruleset_ids(checker: Checker, query: Query) -> list[str]:
    ids: list[str] = []
    for name in [name.strip() for given in query.all("ruleset") for name in given.split(",")]:
        try:
            ids += checker.ruleset_ids([name])
        except UnknownRuleset:
            raise refusal(400, unknown_ruleset(checker, name), "ruleset") from None
    if not ids:
        raise refusal(400, f"is required; expected one of {', '.join(checker.rulesets)}, or all", "ruleset")
    return list(dict.fromkeys(ids))


def choose_writer(checker: Checker, query: Query, documents: bool = False) -> Writer:
    """By `format`, else by `Accept`, else JSON."""
    able = {name: w for name, w in checker.writers.items() if (w.write_documents if documents else w.write)}
    name, accept = query.one("format", able), request.headers.get("Accept", "")[:MAX_ACCEPT]
    if name is None:
        by_type = {"application/json": "json"}
        for writer in able.values():
            by_type.setdefault(writer.media_type.partition(";")[0], writer.name)
        # Werkzeug would not match `application/json; charset=utf-8`.
        bare = MIMEAccept([(kind.partition(";")[0].strip(), quality) for kind, quality in parse_accept_header(accept)])
        if (best := bare.best_match(by_type) if bare else "application/json") is None:
            raise refusal(406, f"none of these types is written; accept one of {', '.join(by_type)}", "Accept")
        name = by_type[best]
    if message := able[name].missing():
        raise refusal(406, message, "format")
    return able[name]
