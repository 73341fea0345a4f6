"""What `faying serve` runs: the same answers as the Flask app, with small requests on one thread."""

import io
import json
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from werkzeug.test import Client

from faying_server import lane
from faying_server.app import create_direct_app
from faying_server.config import Config
from faying_server.gate import Gate
from server.talk import CHECK, RULESET, checker, client, example

LAP = json.dumps(example())
TOKEN = {"Authorization": "Bearer sesame"}
ORIGIN = "https://app.example.com"


@pytest.mark.parametrize(
    ("method", "url", "body", "headers", "status"),
    [
        ("POST", CHECK, LAP, TOKEN, 200),
        ("POST", f"{CHECK}&detail=summary&format=text", LAP, TOKEN | {"Origin": ORIGIN}, 200),
        ("POST", CHECK, f"[{LAP}, 7]" + " " * 300_000, TOKEN, 200),
        ("POST", f"/v1/rate?ruleset={RULESET}", LAP, TOKEN, 200),
        ("POST", "/v1/extract", LAP, TOKEN, 200),
        ("POST", CHECK, LAP, {}, 401),
        ("POST", CHECK, LAP[:50], TOKEN, 400),
        ("POST", CHECK, json.dumps(example(units="cubits")), TOKEN, 422),
        ("POST", "/v1/check/", LAP, TOKEN, 404),
        ("POST", f"{CHECK}&format=mock&then=fail-at-once", LAP, TOKEN, 500),
        ("GET", CHECK, "", TOKEN, 405),
        ("OPTIONS", CHECK, "", {"Origin": ORIGIN}, 200),
    ],
    ids=lambda value: str(value)[:20],
)
def test_it_answers_as_the_flask_app_does(method, url, body, headers, status):
    direct = Client(create_direct_app(checker(), Config(tokens=["sesame"], origins=[ORIGIN])))
    first, second = (
        each.open(url, method=method, data=body, headers=headers | {"X-Request-ID": "same"}, buffered=True)
        for each in (direct, client(["sesame"], [ORIGIN]))
    )
    assert (first.status_code, first.data, dict(first.headers)) == (status, second.data, dict(second.headers))


class Orders:
    """An app that does what the body says, and answers with the thread that ran it."""

    def __init__(self):
        self.stuck, self.release = threading.Event(), threading.Event()
        self.lane = lane.Lane(Gate(self, checker(), Config()))

    def __call__(self, environ, start_response):
        order = environ["wsgi.input"].read()
        if order == b"raise":
            raise KeyError(order)
        if order == b"stick":
            self.stuck.set()
            assert self.release.wait(60)
        start_response("200 OK", [])
        return [str(threading.get_ident()).encode()]

    def thread_of(self, order):
        environ = {"REQUEST_METHOD": "POST", "PATH_INFO": "/", "CONTENT_LENGTH": str(len(order))}
        return int(b"".join(self.lane(environ | {"wsgi.input": io.BytesIO(order)}, lambda *_: None)))


def test_small_requests_share_a_thread_that_outlives_their_faults(monkeypatch):
    monkeypatch.setattr(lane, "PATIENCE", 60)
    orders = Orders()
    shared = orders.thread_of(b"go")
    with pytest.raises(KeyError):
        orders.thread_of(b"raise")
    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(orders.thread_of, [b"go"] * 20)) == {shared}
    assert orders.thread_of(b" " * (lane.SMALL_BYTES + 1)) == threading.get_ident() != shared


def test_a_slow_request_holds_nobody_up():
    orders = Orders()
    with ThreadPoolExecutor(1) as pool:
        slow = pool.submit(orders.thread_of, b"stick")
        assert orders.stuck.wait(60)
        try:
            assert [orders.thread_of(b"go") for _ in range(2)] == [threading.get_ident()] * 2
            assert not slow.done()
        finally:
            orders.release.set()
