"""The OpenAPI description, made from the loaded plugins: their kinds, rulesets, formats, options and examples."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any, Literal

import orjson
from attrs import asdict

from faying import Checker, __version__
from faying.api import Item, Job, Option, Writer, answer
from faying_server.config import MEANINGS, Config, variable
from faying_server.openapi.answers import ANSWERS
from faying_server.openapi.column_maps import COLUMN_MAPS
from faying_server.openapi.documents import document_schemas
from faying_server.openapi.notation import Schema, Shape, any_of, by_name, choice, record, schema
from faying_server.openapi.results import RESULTS
from faying_server.query import DETAILS, FLAGS, NOTICES, ruleset_names

_ABOUT = (
    "Checks bolted and riveted steel connections against design codes. A connection that fails is a 200: read its "
    "`verdict`, and take nothing but `pass` for a pass. A bad request is a 4xx in the form of RFC 9457. In a list, a "
    "bad item is an entry of the 200, with `errors` and no verdict. The same request gives the same bytes. Bodies and "
    "answers may be gzipped, by `Content-Encoding` and `Accept-Encoding`."
)
_SUMMARIES = {
    "check": "Check connections.",
    "rate": "Find the largest multiple of the loads that passes.",
    "size": "Find the least value of a field that passes.",
    "upload": "Check, rate or size a file, by the routes above.",
    "extract": "Give a model's or a schedule's connections as documents.",
    "draftColumnMap": "Draft the map from a schedule's own headings to Faying's fields.",
    "verify": "Recompute stored results, and name every difference.",
    "listRulesets": "List the rulesets.",
    "getRuleset": "Show a ruleset's checks, provisions, evidence and tables.",
    "listExamples": "List the examples.",
    "getExample": "Give an example: a document, or a list for a schedule.",
    "listPlugins": "List the plugins.",
    "getSchema": "Give the JSON Schema of a document.",
    "health": "Say that the server is up.",
}
_REFUSALS = {
    "400": "A parameter is wrong, or the body cannot be read.",
    "401": "The token is missing or wrong.",
    "404": "Nothing has this name.",
    "406": "The format that was asked for cannot be written.",
    "413": "The request is over a limit.",
    "414": "The query is too long.",
    "415": "The body's type or compression is not read.",
    "422": "The one document has faults or is too much work, the body holds none, or the format's writer refuses.",
    "429": "The worker has as many long requests as it takes. Send it again after `Retry-After` seconds.",
    "4XX": "Any other refusal.",
    "500": "A fault in Faying or a plugin. The log has it under the request's id.",
}
_FILE = {"type": "string", "format": "binary"}
_FLAG = "boolean Flag"
_REQUEST_ID = {"X-Request-ID": ("string", "Yours, if you sent one; the log has it.")}
_READER_HEADERS = {
    "Faying-Items": ("integer", "How many connections were read."),
    "Faying-Notices": ("string", "A JSON list of what the reader skipped or assumed."),
}


def _parameter(name: str, about: str, shape: Shape, example: Any = None, place: str = "query") -> Schema:
    """One that has an example is required."""
    parameter = {"name": name, "in": place, "description": about, "schema": schema(shape)}
    return parameter if example is None else parameter | {"required": True, "example": example}


_WORDS = _parameter("words", "Adds `words` to JSON: text for display. It is refused with `detail=verdict`.", _FLAG)


def _json(shape: Shape, **more: Any) -> Schema:
    return {"application/json": {"schema": schema(shape), **more}}


def _operation(name: str, gives: Schema, refusals: str = "", headers: Schema = _REQUEST_ID, **more: Any) -> Schema:
    told = {key: {"description": about, "schema": schema(type)} for key, (type, about) in headers.items()}
    responses: Schema = {"200": {"description": "The answer.", "headers": told, "content": gives}}
    responses |= {status: {"$ref": f"#/components/responses/{status}"} for status in f"{refusals} 4XX 500".split()}
    operation = {"operationId": name, "summary": _SUMMARIES[name], **more, "responses": responses}
    return {"post" if "requestBody" in more else "get": operation}


def _post(name: str, takes: Schema, gives: Schema, **more: Any) -> Schema:
    body = {"required": True, "content": takes}
    return _operation(name, gives, "400 406 413 414 415 422 429", requestBody=body, **more)


class _Describer:
    def __init__(self, checker: Checker) -> None:
        self.checker = checker
        self.examples: Schema = {}
        for name, path in checker.examples.items():
            with suppress(OSError, ValueError):  # it is a schedule, or a plugin's broken example
                self.examples[name] = {"value": orjson.loads(path.read_bytes())}
        self.ruleset = next((name for name in checker.rulesets if name.endswith("22-lrfd")), "all")
        self.rulesets = checker.ruleset_ids([self.ruleset])[:1]
        self.reader_options = [option for reader in checker.readers.values() for option in reader.options]
        self.options = self.reader_options + [option for each in checker.writers.values() for option in each.options]
        self.result_writers = [writer for writer in checker.writers.values() if writer.write]
        self.document_writers = [writer for writer in checker.writers.values() if writer.write_documents]

    def result(self, action: Literal["check", "rate", "size"], vary: str | None = None) -> Schema:
        """A real answer, for a small example."""
        job = Job(self.rulesets, action, vary, "summary")
        document = self.examples.get("lap-splice", {}).get("value")
        return {"results": [orjson.loads(entry.json) for entry in answer(self.checker, Item(document), job)]}

    def written(self, writers: Iterable[Writer], shape: Shape, **more: Any) -> Schema:
        """Generators take the first type, or the union of all. So JSON is first, and the others render its schema."""
        types = [writer.media_type.partition(";")[0] for writer in writers]
        return {each: {"schema": schema(shape)} for each in ["application/json", *types]} | _json(shape, **more)

    def files(self) -> Schema:
        fields: dict[str, Shape] = {"file": (_FILE, "The connections.")}
        fields |= {f"{option.name}?": (_FILE, option.help) for option in self.options if option.file}
        form = record("The file, and the options that are files.", fields)
        return {"multipart/form-data": {"schema": form}, "application/octet-stream": {"schema": _FILE}}

    def reading(self, own: list[Schema], options: list[Option]) -> Schema:
        types = ", ".join(f"`{each}`" for reader in self.checker.readers.values() for each in reader.media_types[:1])
        parameters = [
            *own,
            _parameter("input-format", "Default: by type, file name or content.", "InputFormat"),
            _parameter("notices", "`body` gives the JSON a member `notices`, even if it is empty.", "NoticesIn"),
        ]
        taken = {parameter["name"] for parameter in parameters}
        texts = {option.name: option for option in options if not option.file and option.name not in taken}
        parameters += [_parameter(o.name, o.help, _FLAG if o.flag else "string") for o in texts.values()]
        about = f"The body may be any file that is read: {types}. Send it bare, or in a form."
        return {"parameters": parameters, "description": about, "headers": _REQUEST_ID | _READER_HEADERS}

    def checking(self, name: str, takes: Schema, example: Schema, *own: Schema) -> Schema:
        parameters = [
            _parameter("ruleset", "Repeat it to compare.", schema(["RulesetName"]) | {"minItems": 1}, [self.ruleset]),
            *own,
            _parameter("detail", "`summary` has no working. `verdict` has only `governing_check`.", "Detail"),
            _parameter("format", "Default: by `Accept`, else json.", "ResultFormat"),
            _WORDS,
        ]
        gives = self.written(self.result_writers, "Results", example=example)
        return _post(name, takes, gives, **self.reading(parameters, self.options))

    def drafting(self) -> Schema:
        parameters = [
            _parameter("format", "`toml` is the file that `faying column-map` writes. Default: json.", "MapFormat"),
            _parameter("kind", "The kind of connection that every row is.", "string"),
            _parameter("input-format", "Default: by type, file name or content.", "InputFormat"),
            *(_parameter(o.name, o.help, "string") for o in self._named("encoding", "decimal")),
        ]
        fields: dict[str, Shape] = {"file": (_FILE, "The schedule."), "column-map?": (_FILE, "A map to start from.")}
        form = record("A CSV file or a workbook, and any map that was saved for it.", fields)
        takes = {"multipart/form-data": {"schema": form}, "application/octet-stream": {"schema": _FILE}}
        gives = _json("MapDraft") | {"application/toml": {"schema": schema("MapDraft")}}
        about = "Nothing is checked. Fill in the map, and upload it as `column-map` with the schedule."
        more = {"requestBody": {"required": True, "content": takes}, "parameters": parameters, "description": about}
        headers = _REQUEST_ID | {"Faying-Notices": _READER_HEADERS["Faying-Notices"]}
        return _operation("draftColumnMap", gives, "400 404 413 414 415 429", headers, **more)

    def _named(self, *names: str) -> Iterable[Option]:
        return {option.name: option for option in self.reader_options if option.name in names}.values()

    def paths(self) -> Schema:
        # openapi-python-client cannot send a list to an operation that declares a second type of body. So files go
        # to the same three routes by an operation of their own.
        documents, checked = _json("Document DocumentList", examples=self.examples), self.result("check")
        action = _parameter("action", "The route that takes the file.", "Action", "check", "path")
        vary = _parameter("vary", "As for `rate`, or for `size`, which requires it.", "string")
        scaled = _parameter("vary", "Scale only this component (`tension`...) or load type (`live`...).", "string")
        fields = "`pattern.rows`, `fasteners.diameter`, a thickness or `weld.size`."
        sized = _parameter("vary", fields, "string", "pattern.rows")
        format = _parameter("format", "Default: by `Accept`, else json.", "DocumentFormat")
        ruleset = [_parameter("id", "An id or an alias.", "string", "".join(self.rulesets), "path"), _WORDS]
        example = [_parameter("name", "As listed.", "string", "lap-splice", "path"), format]
        extracted = self.written(self.document_writers, "Documents NoticedDocuments")
        shown = self.written(self.document_writers, "Document Documents")
        stored = _json(any_of("Results Result OtherObject", [any_of("Result", {})]))
        files, reading = self.files(), self.reading([format], self.reader_options)
        return {
            "/v1/check": self.checking("check", documents, checked),
            "/v1/rate": self.checking("rate", documents, self.result("rate"), scaled),
            "/v1/size": self.checking("size", documents, self.result("size", "pattern.rows"), sized),
            "/v1/{action}": self.checking("upload", files, checked, action, vary),
            "/v1/extract": _post("extract", files, extracted, **reading),
            "/v1/column-map": self.drafting(),
            "/v1/verify": _post("verify", stored, _json("Verifications")),
            "/v1/rulesets": _operation("listRulesets", _json("RulesetList")),
            "/v1/rulesets/{id}": _operation("getRuleset", _json("RulesetDetail"), "400 404 414", parameters=ruleset),
            "/v1/examples": _operation("listExamples", _json("ExampleList")),
            "/v1/examples/{name}": _operation("getExample", shown, "400 404 406 414 422", parameters=example),
            "/v1/plugins": _operation("listPlugins", _json("PluginList")),
            "/v1/schema": _operation("getSchema", _json(by_name({}))),
            "/healthz": _operation("health", _json("Health"), security=[]),
        }

    def choices(self) -> Schema:
        """Named, so that a client has one class for each, whatever the operation."""
        return {
            "RulesetName": choice(*ruleset_names(self.checker), "all", "of-its-day"),
            "Action": choice("check", "rate", "size"),
            "Detail": choice(*DETAILS),
            "NoticesIn": choice(*NOTICES),
            "Flag": choice(*FLAGS),
            "InputFormat": choice(*self.checker.readers),
            "ResultFormat": choice(*[writer.name for writer in self.result_writers]),
            "DocumentFormat": choice(*[writer.name for writer in self.document_writers]),
        }


def openapi(checker: Checker, config: Config) -> Schema:
    describer, problem = _Describer(checker), {"application/problem+json": {"schema": schema("Problem")}}
    paths, schemas = describer.paths(), RESULTS | ANSWERS | COLUMN_MAPS | describer.choices()
    limits = [
        {"name": name, "variable": variable(name), "value": value, "description": MEANINGS[name]}
        for name, value in asdict(config.limits).items()
    ]
    described: Schema = {
        "openapi": "3.1.0",
        "info": {"title": "Faying", "version": __version__, "description": _ABOUT},
        "x-limits": limits,
        "paths": paths,
        "components": {
            "schemas": document_schemas(checker, schemas) | schemas,
            "responses": {status: {"description": text, "content": problem} for status, text in _REFUSALS.items()},
            "securitySchemes": {"bearer": {"type": "http", "scheme": "bearer"}},
        },
    }
    if config.tokens:
        described["security"] = [{"bearer": []}]
        for operation in [each for path in paths.values() for each in path.values() if "security" not in each]:
            operation["responses"]["401"] = {"$ref": "#/components/responses/401"}
    return described
