"""What the tests of the routes share."""

import json
from functools import cache

from faying import Checker, Settings
from faying_server.app import create_app
from faying_server.config import Config, Limits
from server.launch import MOCK_PLUGINS

RULESET = "aisc-360-22-lrfd"
CHECK = f"/v1/check?ruleset={RULESET}"


@cache
def checker():
    return Checker(Settings(plugins_dirs=[MOCK_PLUGINS]))


def client(tokens=(), origins=(), **limits):
    return create_app(checker(), Config(tokens=tokens, origins=origins, limits=Limits(**limits))).test_client()


def post(url, to=None, **arguments):
    """Read to its end and closed, as a server would."""
    return (to or client()).post(url, buffered=True, **arguments)


def example(name="lap-splice", **changes):
    return json.loads(checker().examples[name].read_bytes()) | changes


def orders(**given):
    """A file for the mock readers."""
    return b"MOCK" + json.dumps(given).encode()


def problem(response, status):
    """The body of a refusal, once it is seen to be one."""
    assert (response.status_code, response.mimetype) == (status, "application/problem+json"), response.data[:500]
    body = response.json
    assert body["status"] == status and body["title"] and body["request_id"] == response.headers["X-Request-ID"]
    assert body["errors"] and all(error["message"] and "path" in error for error in body["errors"])
    assert "Traceback" not in response.text
    return body
