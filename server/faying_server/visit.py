"""What the server holds for one request, until its last byte is sent."""

import tempfile
from collections import Counter
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from attrs import define, field

from faying import Checker
from faying_server.config import Limits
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
    logged: dict[str, Any] = field(factory=dict)
    verdicts: Counter[str] = field(factory=Counter)
    notices: list[str] = field(factory=list)
    cleanup: ExitStack = field(factory=ExitStack)
    _folder: str | None = None

    def become_long(self) -> None:
        """Take one of the places for long requests, or be refused."""
        if not self.long:
            self.cleanup.enter_context(self.turns.place())
            self.long = True

    def folder(self) -> Path:
        if self._folder is None:
            made = tempfile.TemporaryDirectory(prefix="faying-", ignore_cleanup_errors=True)
            self._folder = self.cleanup.enter_context(made)
        return Path(self._folder)

    def without_paths(self, message: str) -> str:
        """A plugin's message, with uploaded files called by their names alone."""
        return message.replace(str(Path(self._folder, "_"))[:-1], "") if self._folder else message
