"""A package as a PDF. The template is fixed, and the package reaches it only as JSON data.

Typst keeps every sheet in memory, and cannot be interrupted. So it sets a part at a time, each in a child process.
"""

import subprocess
import sys
import threading
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, suppress
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import orjson

from faying.api import Target, checkpoint
from faying_plugins.reports.blocks import Block, alert
from faying_plugins.reports.package import Package
from faying_plugins.reports.parts import parts_of
from faying_plugins.reports.pdf_joining import Part, join, places_in

_NO_FONT = (
    "No font on the computer that made this file has some of its characters. Each is given by its Unicode number, "
    "as [U+…]. Install a font for that script, or use the HTML package."
)
_CHILD = [sys.executable, "-P", str(Path(__file__).with_name("pdf_child.py"))]
"""-P keeps this folder, with its html.py, out of the child's import path."""
_packages = threading.Semaphore(2)
_POLL_SECONDS = 0.05
_MOST_CHILDREN = 4
_NUMBERS_IN_A_PART = 2000
_BODY = 85
"""The percentage of the progress bar that the body takes."""


class _Typesetter:
    def __init__(self, folder: Path, about: Block, processes: int) -> None:
        self._about, self._processes = about, min(processes, _MOST_CHILDREN)
        self._paths = (folder / str(number) for number in count())
        self._running: deque[tuple[subprocess.Popen[bytes], Path]] = deque()

    def set(self, parts: Iterable[Block]) -> list[Part]:
        """Each is given by what it adds to the template's data. The next is made while those before it are set."""
        done = []
        for part in parts:
            if len(self._running) == self._processes:
                done.append(self._finish())
            self._start(self._about | {"sections": [], "sheets": {}, "numbered": [0, 0, 0]} | part)
        return done + [self._finish() for _ in range(len(self._running))]

    def _start(self, data: Block) -> None:
        path = next(self._paths)
        path.with_suffix(".json").write_bytes(orjson.dumps(data))
        command = [*_CHILD, str(path.with_suffix(".json")), str(path.with_suffix(".pdf"))]
        with path.with_suffix(".out").open("wb") as told, path.with_suffix(".err").open("wb") as errors:
            # In a session of its own, so that a signal to a server's group lets it finish, as the request does.
            child = subprocess.Popen(
                command, stdin=subprocess.DEVNULL, stdout=told, stderr=errors, start_new_session=True
            )
        self._running.append((child, path))

    def _finish(self) -> Part:
        child, path = self._running[0]
        while child.returncode is None:
            checkpoint()
            with suppress(subprocess.TimeoutExpired):
                child.wait(_POLL_SECONDS)
        self._running.popleft()
        if child.returncode:
            cause = path.with_suffix(".err").read_text(errors="replace").strip().rpartition("\n")[2]
            raise RuntimeError(f"typst ended with status {child.returncode}. {cause}".strip())
        path.with_suffix(".json").unlink()
        return Part(path.with_suffix(".pdf"), **orjson.loads(path.with_suffix(".out").read_bytes()))

    def kill(self) -> None:
        for child, _ in self._running:
            child.kill()
            child.wait()


def _cited(item: Any) -> Iterator[str]:
    """The anchors whose sheet numbers some cell gives."""
    if isinstance(item, dict) and item.get("page"):
        yield item["link"]
    elif isinstance(item, dict | list):
        for child in item.values() if isinstance(item, dict) else item:
            yield from _cited(child)


def _front(sections: Sequence[Block], everything: Sequence[Part]) -> Iterator[Block]:
    """Its parts, with the sheet numbers that the parts set so far would have."""
    if any(part.lacks_font for part in everything):
        cover, blocks = sections[0], sections[0]["blocks"]
        sections = [
            cover | {"blocks": [blocks[0], *alert("warning", "Missing font", [_NO_FONT]), *blocks[1:]]},
            *sections[1:],
        ]
    sheets = {place.anchor: place.sheet + 1 for place in places_in(everything)}
    for part in parts_of(sections):
        # Every check has a place, so a long package has far more of them than one part refers to.
        yield {"sections": part, "sheets": {anchor: sheets[anchor] for anchor in _cited(part) if anchor in sheets}}


def _state(parts: Sequence[Part]) -> tuple[int, bool]:
    return sum(part.sheets for part in parts), any(part.lacks_font for part in parts)


def write(package: Package, target: Target) -> None:
    """A checkpoint that raises, as a server's does when the request ends, kills the children."""
    with ExitStack() as stack:
        while not _packages.acquire(timeout=_POLL_SECONDS):
            checkpoint()
        stack.callback(_packages.release)
        typesetter = _Typesetter(Path(stack.enter_context(TemporaryDirectory())), package.about, target.processes)
        stack.callback(typesetter.kill)
        sections = package.body(lambda done, total: target.progress(_BODY * done, 100 * total))
        body = typesetter.set({"sections": part} for part in parts_of(sections))
        target.progress(_BODY, 100)
        # The front gives sheet numbers, which depend on its own length. So it is set until that stays the same.
        front: list[Part] = []
        for _ in range(5):
            before = _state([*front, *body])
            front = typesetter.set(_front(package.front, [*front, *body]))
            if _state([*front, *body]) == before:
                break
        else:
            raise RuntimeError("the sheet numbers did not settle")
        target.progress((_BODY + 100) // 2, 100)
        total, step = before[0], _NUMBERS_IN_A_PART
        numbers = typesetter.set({"numbered": [n, min(n + step, total + 1), total]} for n in range(1, total + 1, step))
        join([*front, *body], numbers, package.about, target.stream)
