"""Refuses a request that asks for too much work, before any of it is done. `Job.work` gives the units."""

from collections.abc import Sequence
from typing import Any

from flask import g

from faying.api import Item, Job, Problem
from faying_server.problems import over_limit, too_large
from faying_server.state import service

SHORT_WORK = 2_000
"""More makes a request a long one."""


def screen(tasks: Sequence[tuple[Any, Job]]) -> dict[int, Problem]:
    """Why each document that will not be worked on is left out, by its index. Raises Refusal for too much in all."""
    limits, total, left_out = service().limits, 0, {}
    for index, (document, job) in enumerate(tasks):
        work = job.work(document, limits.depth)
        if work is None:
            left_out[index] = Problem("", over_limit("depth", "the document's depth of nesting"))
        elif work > limits.connection_work:
            what = f"this connection's work (fasteners x load cases x rulesets), {work:,} units,"
            left_out[index] = Problem("", over_limit("connection_work", what))
        elif (total := total + work) > limits.work:
            raise too_large("work", f"the work (fasteners x load cases x rulesets) of the first {index + 1:,}")
    if total > SHORT_WORK:
        g.pace.become_long()
    return left_out


def is_alone(items: Sequence[Item]) -> bool:
    """Whether the body was one document, and not a list or a file that happens to hold one."""
    return len(items) == 1 and items[0].where is None


def admit(items: list[Item], job: Job) -> list[Item]:
    """The items, with a problem in place of the content of each that is over a limit."""
    for index, problem in screen([(item.document, job) for item in items]).items():
        document = items[index].document
        name = document.get("id") if isinstance(document, dict) else None
        items[index] = Item({"id": name} if isinstance(name, str | int) else {}, [problem], items[index].where)
    return items
