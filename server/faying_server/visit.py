"""What the server holds for one request, until its last byte is sent."""

import tempfile
import time
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from attrs import define, field

from faying import Checker
from faying.api import Problem
from faying_server.config import Limits
from faying_server.problems import over_limit
from faying_server.turns import Turns

KEY = "faying.visit"
"""Of the visit in the WSGI environ."""


@define
class Visit:
    id: str
    checker: Checker
    limits: Limits
    turns: Turns
    started: float
    long: bool = False
    body_read: bool = False
    logged: dict[str, Any] = field(factory=dict)
    verdicts: dict[str, int] = field(factory=dict)
    fingerprints: list[str] = field(factory=list)
    notices: list[str] = field(factory=list)
    _cleanup: ExitStack | None = None
    _folder: str | None = None

    @property
    def cleanup(self) -> ExitStack:
        """Most requests have nothing to clean up."""
        self._cleanup = self._cleanup or ExitStack()
        return self._cleanup

    def close(self) -> None:
        if self._cleanup:
            self._cleanup.close()

    def become_long(self) -> None:
        """Take one of the places for long requests, or be refused."""
        if not self.long:
            self.cleanup.enter_context(self.turns.place())
            self.long = True

    def lateness(self) -> Problem | None:
        """What is said of each item that is left when the request's time is up."""
        if time.perf_counter() - self.started <= self.limits.seconds:
            return None
        return Problem("", "not checked: " + over_limit(self.limits, "seconds", "the request's time in seconds"))

    def folder(self) -> Path:
        if self._folder is None:
            made = tempfile.TemporaryDirectory(prefix="faying-", ignore_cleanup_errors=True)
            self._folder = self.cleanup.enter_context(made)
        return Path(self._folder)

    def without_paths(self, message: str) -> str:
        """A plugin's message, with uploaded files called by their names alone."""
        return message.replace(str(Path(self._folder, "_"))[:-1], "") if self._folder else message
