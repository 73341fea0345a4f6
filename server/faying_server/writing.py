"""From a writer, which pushes bytes, to a response, which is pulled."""

import io
import json
import queue
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, BinaryIO
from wsgiref.types import StartResponse, WSGIEnvironment

from attrs import define

from faying.api import InputError, Writer
from faying_server.body import BLOCK
from faying_server.log import fault
from faying_server.problems import Refusal
from faying_server.visit import Visit

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

Write = Callable[[BinaryIO], None]
NOTICES_BYTES = 3000
"""Proxies allow about 4,000 for all the headers."""
REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; sandbox"


@define
class Reply:
    """A 200, as a WSGI application. Werkzeug's response would take longer than several of a connection's checks."""

    headers: list[tuple[str, str]]
    body: Iterable[bytes]

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        start_response("200 OK", self.headers)
        return self.body


def respond(visit: Visit, writer: Writer, write: Write, name: str, items: int) -> Reply:
    """A long request is streamed. A writer's refusal is a problem response, if it comes before the first block."""
    headers = [("Faying-Items", str(items)), ("Vary", "Accept")]
    if visit.notices:
        headers.append(("Faying-Notices", _notices(visit.notices)))
    if writer.binary:
        headers.append(("Content-Disposition", f'attachment; filename="{name}{"".join(writer.suffixes[:1])}"'))
    elif writer.name != "json":
        headers.append(("Content-Security-Policy", REPORT_POLICY))
    is_text = writer.media_type.startswith("text/") and ";" not in writer.media_type
    headers.append(("Content-Type", writer.media_type + "; charset=utf-8" * is_text))
    try:
        if visit.long:
            return Reply(headers, _streamed(visit, write))
        write(stream := io.BytesIO())
    except InputError as error:
        errors = [{"path": p.path, "message": visit.without_paths(p.message)} for p in error.problems]
        raise Refusal(422, errors) from None
    body = stream.getvalue()
    return Reply([*headers, ("Content-Length", str(len(body)))], [body])


def _notices(notices: Sequence[str]) -> str:
    """A JSON list in printable ASCII, so that no text in it can end the header."""
    kept, room = list[str](), NOTICES_BYTES
    for notice in notices:
        text = json.dumps(notice if len(notice) <= 400 else notice[:400] + "...").replace("\x7f", "\\u007f")
        room -= len(text) + 1
        if room < 0:
            kept.append(f'"and {len(notices) - len(kept)} more; notices=body gives them all"')
            break
        kept.append(text)
    return f"[{','.join(kept)}]"


class _ClientGone(BaseException):
    """Not an Exception, so that no writer can take it for a fault of its own and carry on."""


class _Pipe(io.RawIOBase):
    """Holds a few blocks, so that a slow client slows the work and does not fill the memory."""

    def __init__(self) -> None:
        self.blocks: queue.Queue[bytes | BaseException | None] = queue.Queue(4)
        self.abandoned = False
        self.finished = False

    def writable(self) -> bool:
        return True

    def write(self, data: "ReadableBuffer") -> int:
        block = bytes(data)
        if not self.finished:
            self.send(block)
        return len(block)

    def send(self, block: bytes | BaseException | None) -> None:
        while not self.abandoned:
            with suppress(queue.Full):
                return self.blocks.put(block, timeout=0.1)
        raise _ClientGone

    def fill(self, write: Write) -> None:
        stream = io.BufferedWriter(self, BLOCK)
        with suppress(_ClientGone):
            try:
                write(stream)
                if not stream.closed:
                    stream.flush()
                self.send(None)
            except (Exception, SystemExit) as error:
                self.send(error if isinstance(error, Exception) else RuntimeError("the writer exited"))
            finally:
                self.finished = True


def _streamed(visit: Visit, write: Write) -> Iterator[bytes]:
    pipe = _Pipe()
    thread = threading.Thread(target=pipe.fill, args=(write,), daemon=True)
    thread.start()

    @visit.cleanup.callback
    def stop() -> None:
        pipe.abandoned = True
        thread.join()

    first = pipe.blocks.get()
    if isinstance(first, BaseException):
        raise first
    visit.logged["complete"] = False

    def blocks(block: bytes | BaseException | None) -> Iterator[bytes]:
        while isinstance(block, bytes):
            yield block
            block = pipe.blocks.get()
        if block is None:
            visit.logged["complete"] = True
            return
        visit.logged["fault"] = fault(block)
        # The status has gone, and granian ends a broken stream as it does a whole one. So the body must say it.
        yield b"\nFAYING: THIS RESPONSE IS INCOMPLETE, as its writer failed.\n"

    return blocks(first)
