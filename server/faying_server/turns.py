"""Keeps long requests from starving short ones in a worker."""

import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from faying_server.problems import refusal

T = TypeVar("T")
READERS = 2
"""Isolated readers that run at once."""
PATIENCE = 0.05
"""Seconds after which a long request stops waiting for another's connection, which may be a slow one."""


class Turns:
    """Long requests have a few of the worker's threads, and only one of them at a time competes for Python's lock."""

    def __init__(self, places: int) -> None:
        self._places = threading.Semaphore(places)
        self._turn = threading.Lock()
        self.readers = threading.Semaphore(READERS)

    @contextmanager
    def place(self) -> Iterator[None]:
        if not self._places.acquire(blocking=False):
            message = "the server is busy with other long requests; send this one again shortly"
            raise refusal(429, message, headers=[("Retry-After", "5")])
        try:
            yield
        finally:
            self._places.release()

    def in_turn(self, values: Iterable[T]) -> Iterator[T]:
        """The values, each computed in this request's turn."""
        iterator = iter(values)
        while True:
            held = self._turn.acquire(timeout=PATIENCE)
            try:
                value = next(iterator)
            except StopIteration:
                return
            finally:
                if held:
                    self._turn.release()
            time.sleep(0)  # lets a waiting thread run now, and not at the next forced switch
            yield value
