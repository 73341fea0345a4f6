"""From a writer, which pushes bytes, to a response, which is pulled."""

import errno
import io
import json
import select
import socket
import sys
from collections.abc import Callable, Iterator, Sequence
from contextvars import copy_context
from typing import Any, BinaryIO

import orjson
from flask import Response, g, request
from greenlet import getcurrent, greenlet

from faying.api import InputError, Writer, checkpoints
from faying_server.body import BLOCK
from faying_server.log import fault
from faying_server.problems import refusing, without_paths

Write = Callable[[BinaryIO], None]
NOTICES_BYTES = 3000
"""Proxies allow about 4,000 for all the headers."""
REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; sandbox"


def indented(data: Any) -> bytes:
    return orjson.dumps(data, option=orjson.OPT_INDENT_2 | orjson.OPT_APPEND_NEWLINE)


def as_json(data: Any) -> Response:
    return Response(indented(data), content_type="application/json")


def respond(writer: Writer, write: Write, name: str, items: int) -> Response:
    """A long request is streamed. A writer's refusal is a problem response, if it comes before the first block."""
    headers = {"Faying-Items": str(items), "Vary": "Accept"}
    if g.notices:
        headers["Faying-Notices"] = notices_header(g.notices)
    if writer.binary:
        headers["Content-Disposition"] = f'attachment; filename="{name}{"".join(writer.suffixes[:1])}"'
    elif writer.name != "json":
        headers["Content-Security-Policy"] = REPORT_POLICY
    is_text = writer.media_type.startswith("text/") and ";" not in writer.media_type
    headers["Content-Type"] = writer.media_type + "; charset=utf-8" * is_text
    with refusing(422):
        if g.pace.is_long:
            return Response(_streamed(write), headers=headers)
        with checkpoints(g.pace.checkpoint):
            write(stream := io.BytesIO())
        return Response(stream.getvalue(), headers=headers)


def notices_header(notices: Sequence[str]) -> str:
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


class _Pipe(io.RawIOBase):
    """Runs a writer as a coroutine on the request's own thread. It pauses at each block until that has been sent."""

    def __init__(self) -> None:
        self._server, self._is_read = getcurrent(), True
        self.writer = greenlet(self._run)
        self.writer.gr_context = copy_context()

    def _run(self, write: Write) -> None:
        try:
            with checkpoints(g.pace.checkpoint):
                write(stream := io.BufferedWriter(self, BLOCK))
            stream.close()
        except SystemExit as error:
            raise RuntimeError("the writer exited") from error
        finally:
            self._is_read = False

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        if self._is_read:
            g.pace.status_sent = True
            self._server.switch(bytes(data))
        return len(data)

    def abandon(self) -> None:
        self._is_read = False
        self.writer.throw()  # GreenletExit is no Exception, so no writer takes it for a fault and carries on


def _streamed(write: Write) -> Iterator[bytes]:
    pipe, logged, client = _Pipe(), g.logged, request.environ.get("gunicorn.socket")
    g.cleanup.callback(pipe.abandon)
    g.pace.send = pipe.write
    g.pace.hold_status()

    def blocks(block: bytes | None) -> Iterator[bytes]:
        try:
            while block is not None and not _has_left(client):
                yield block
                block = pipe.writer.switch()
        except Exception as error:
            logged["fault"] = fault(error)
            # The status has gone, and granian ends a broken stream as it does a whole one. So the body must say it.
            cause = f" {without_paths(str(error))}" if isinstance(error, InputError) else ""
            yield f"\nFAYING: THIS RESPONSE IS INCOMPLETE, as its writer failed.{cause}\n".encode(errors="replace")
            return
        if block is not None:
            raise ConnectionResetError(errno.ECONNRESET, "the client has left")
        logged["complete"] = True

    first = pipe.writer.switch(write)
    logged["complete"] = False
    return blocks(first)


def _has_left(client: socket.socket | None) -> bool:
    """Granian finds this out by itself from a heartbeat, which is an empty block. Gunicorn ignores one."""
    if client is None or sys.platform != "linux":
        return False
    (watch := select.poll()).register(client, select.POLLRDHUP)
    return bool(watch.poll(0))
