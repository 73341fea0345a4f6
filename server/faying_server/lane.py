"""One thread that answers a worker's small requests, one after another.

Python runs one thread at a time anyway. When each request has its own, the work hops between threads and cores, whose
caches are cold, and a sixth of the rate is lost.
"""

import io
import threading
import time
from collections.abc import Iterable
from contextlib import suppress
from queue import SimpleQueue
from wsgiref.types import StartResponse, WSGIEnvironment

from attrs import define, field

from faying_server.gate import Gate
from faying_server.turns import PATIENCE

SMALL_BYTES = 20_000


@define
class _Errand:
    environ: WSGIEnvironment
    start_response: StartResponse
    outcome: Iterable[bytes] | BaseException = ()
    taken: threading.Lock = field(factory=threading.Lock)
    pending: threading.Lock = field(factory=threading.Lock)


class Lane:
    """WSGI middleware. A request that turns out to be slow holds nobody up: the others go on in their own threads."""

    def __init__(self, gate: Gate) -> None:
        self._gate = gate
        self._errands: SimpleQueue[_Errand] = SimpleQueue()
        self._busy_since: float | None = None
        threading.Thread(target=self._work, daemon=True).start()

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        size = _small_size(environ)
        if not size or self._is_held_up() or not self._gate.admits(environ):
            return self._gate(environ, start_response)
        # The body is read here, so that the lane never waits for a client.
        body = b""
        with suppress(OSError, RuntimeError, ValueError):
            while len(body) < size and (block := environ["wsgi.input"].read(size)):
                body += block
        environ["wsgi.input"] = io.BytesIO(body)
        errand = _Errand(environ, start_response)
        errand.pending.acquire()
        self._errands.put(errand)
        while not errand.pending.acquire(timeout=PATIENCE):
            if self._is_held_up() and errand.taken.acquire(blocking=False):
                return self._gate(environ, start_response)
        if isinstance(errand.outcome, BaseException):
            raise errand.outcome
        return errand.outcome

    def _is_held_up(self) -> bool:
        since = self._busy_since
        return since is not None and time.monotonic() - since > PATIENCE

    def _work(self) -> None:
        while True:
            self._run(self._errands.get())

    def _run(self, errand: _Errand) -> None:
        if errand.taken.acquire(blocking=False):
            self._busy_since = time.monotonic()
            try:
                errand.outcome = self._gate(errand.environ, errand.start_response)
            except BaseException as error:
                errand.outcome = error
            self._busy_since = None
            errand.pending.release()


def _small_size(environ: WSGIEnvironment) -> int:
    """The length of a POST's body, if it is declared and small; otherwise 0."""
    declared = environ.get("CONTENT_LENGTH", "")
    if environ["REQUEST_METHOD"] != "POST" or "HTTP_TRANSFER_ENCODING" in environ:
        return 0
    size = int(declared) if len(declared) < 9 and declared.isdecimal() else 0
    return size if size <= SMALL_BYTES else 0
