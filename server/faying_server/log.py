"""The log: a line of JSON for each request, on standard output."""

import sys
import threading
import traceback
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import orjson
import structlog
from structlog.typing import EventDict, FilteringBoundLogger


class _Output:
    _lock = threading.Lock()

    def info(self, line: str) -> None:
        # A full disk or a closed pipe must not cost the client its answer.
        try:
            with self._lock:
                sys.stdout.write(line)
                sys.stdout.flush()
        except (OSError, ValueError):
            return

    error = info


def _render(_: Any, level: str, event: EventDict) -> str:
    line = {"timestamp": datetime.now(UTC), "level": level, **event}
    return orjson.dumps(line, option=orjson.OPT_APPEND_NEWLINE | orjson.OPT_UTC_Z).decode()


def request_log() -> FilteringBoundLogger:
    """It leaves structlog's global configuration to whoever hosts the app."""
    wrapper = structlog.make_filtering_bound_logger("info")
    log: FilteringBoundLogger = structlog.wrap_logger(_Output(), [_render], wrapper, dict).bind()
    return log


def fault(error: BaseException) -> dict[str, Any]:
    """Where an exception arose. Its message is left out, as that may quote a client's document."""
    frames = traceback.extract_tb(error.__traceback__)[-8:]
    return {"type": type(error).__name__, "at": [f"{Path(f.filename).name}:{f.lineno} {f.name}" for f in frames]}
