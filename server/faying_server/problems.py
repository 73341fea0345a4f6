"""Refusals, in the form of RFC 9457."""

import json
from collections.abc import Iterable, Mapping, Sequence
from http import HTTPStatus
from typing import Any

from flask import Response

from faying_server.config import Limits, variable

MEDIA_TYPE = "application/problem+json"


class Refusal(Exception):
    """A request that is not answered. Each of `errors` has a `path` and a `message`; `members` join the problem's."""

    def __init__(
        self,
        status: int,
        errors: Sequence[Mapping[str, str]],
        headers: Iterable[tuple[str, str]] = (),
        **members: Any,
    ) -> None:
        super().__init__(status)
        self.status, self.errors, self.headers, self.members = status, errors, list(headers), members

    def response(self, request_id: str) -> Response:
        first, others = self.errors[0], len(self.errors) - 1
        detail = ": ".join(filter(None, [first.get("where"), first["path"], first["message"]]))
        problem = {
            "type": "about:blank",
            "title": HTTPStatus(self.status).phrase,
            "status": self.status,
            "detail": f"{detail} (and {others} more)" if others else detail,
            "errors": self.errors,
            "request_id": request_id,
        }
        # Not orjson, which refuses the half characters that a client's text may hold.
        return Response(json.dumps(problem | self.members) + "\n", self.status, self.headers, content_type=MEDIA_TYPE)


def refusal(status: int, message: str, path: str = "", headers: Iterable[tuple[str, str]] = ()) -> Refusal:
    return Refusal(status, [{"path": path, "message": message}], headers)


def over_limit(limits: Limits, name: str, what: str) -> str:
    return f"{what} is over this server's limit of {getattr(limits, name):,} ({variable(name)})"


def too_large(limits: Limits, name: str, what: str) -> Refusal:
    return Refusal(413, [{"path": "", "message": over_limit(limits, name, what)}], limit=name)
