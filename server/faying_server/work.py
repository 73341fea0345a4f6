"""How much work a request asks for, judged from its documents before any of it is done."""

from collections.abc import Sequence
from typing import Any

from faying.api import Item, Job, Problem
from faying_server.problems import over_limit, too_large
from faying_server.visit import Visit

SHORT_WORK = 5_000
"""More makes a request a long one."""
TRIALS = {"check": 1, "rate": 10, "size": 40}


def weigh(document: Any, job: Job) -> int:
    return 10 * len(job.rulesets) * TRIALS[job.action]


def admit(visit: Visit, items: Sequence[Item], job: Job) -> list[Item]:
    if sum(weigh(item.document, job) for item in items) > SHORT_WORK:
        visit.become_long()
    return list(items)
