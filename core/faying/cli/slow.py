"""Says which connections will take long, since the shell has no limit and shows nothing until one is done."""

from collections.abc import Iterable, Iterator

from faying.cli.streams import notify
from faying.errors import quoted
from faying.formats.interface import Item
from faying.jobs.batch import Job
from faying.jobs.work import SECONDS_A_UNIT

LONG = 60
"""Seconds."""


def _roughly(seconds: float) -> str:
    count, unit = (seconds / 60, "minute") if seconds < 2 * 3600 else (seconds / 3600, "hour")
    rounded = round(float(f"{count:.2g}"))
    return f"{rounded:,} {unit}{'s' * (rounded > 1)}"


def telling_of_slow(items: Iterable[Item], job: Job) -> Iterator[Item]:
    for item in items:
        seconds = 0.0 if item.problems else (job.work(item.document) or 0) * SECONDS_A_UNIT
        if seconds >= LONG and isinstance(item.document, dict):
            name = quoted(item.document["id"]) if "id" in item.document else item.where or "this connection"
            cause = "The time grows with its fasteners, plies and loads, and with the rulesets"
            notify(f"{name} will take long, perhaps {_roughly(seconds)}. {cause}")
        yield item
