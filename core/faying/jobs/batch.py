"""Many connections: one answer for every item, in order, on as many cores as are asked for."""

import gc
import signal
import sys
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Any, Literal

import orjson
from attrs import frozen

from faying.components.connection import Connection
from faying.document.fields import plain_copy
from faying.errors import InputError, Problem
from faying.evaluation.checkpoints import Stopped
from faying.formats.interface import Encoded, Item
from faying.jobs.checker import Checker, runner_of
from faying.jobs.rating import rate
from faying.jobs.runner import Runner
from faying.jobs.sizing import size
from faying.jobs.work import work_of
from faying.plugins.finding import Settings
from faying.results.result import Detail, Result
from faying.version import FORMAT_VERSION

CHUNK = 32
MOST_ON_WINDOWS = 61
"""ProcessPoolExecutor refuses more processes than this there."""
WORTH_A_POOL = 400
"""Fewer items than this are done before other processes could start."""


@frozen
class Job:
    """What to do with each connection. `rulesets` are ids, as `Checker.ruleset_ids` gives them."""

    rulesets: Sequence[str]
    action: Literal["check", "rate", "size"] = "check"
    vary: str | None = None
    detail: Detail = "full"

    def work(self, document: Any, depth: int = 32) -> int | None:
        """An estimate, in units of about 0.2 ms. None for a document that is nested more than `depth` deep."""
        each = work_of(document, self.action, self.vary, depth)
        return None if each is None else each * len(self.rulesets)


def answer(checker: Checker, item: Item, job: Job) -> list[Encoded]:
    """An entry for each ruleset, or one with the errors. It raises nothing."""
    try:
        if item.problems:
            raise InputError(*_all_problems(checker, item))
        connection = checker.read(item.document)
    except Exception as error:
        return [_refusal(item, error)]
    entries = []
    for ruleset in job.rulesets:
        try:
            entry = _result(runner_of(checker), connection, ruleset, job).to_dict(job.detail)
            entries.append(Encoded(entry["verdict"], entry["fingerprint"], orjson.dumps(entry)))
        except Stopped as stopped:
            entries.append(_refusal(item, stopped.error, ruleset))
        except Exception as error:
            entries.append(_refusal(item, error, ruleset))
    return entries


def _result(runner: Runner, connection: Connection, ruleset: str, job: Job) -> Result:
    if job.action == "rate":
        return rate(runner, connection, ruleset, job.vary)
    if job.action == "size":
        return size(runner, connection, ruleset, job.vary or "")
    return runner.check(connection, ruleset)


def _all_problems(checker: Checker, item: Item) -> list[Problem]:
    """The reader's, and those in the rest of the document that do not follow from them."""
    problems = list(item.problems)
    if isinstance(item.document, dict) and all(problem.path for problem in problems):
        try:
            checker.read(item.document)
        except InputError as error:
            told = [problem.path for problem in problems]
            problems += [p for p in error.problems if not any(f"{path}.".startswith(f"{p.path}.") for path in told)]
    return problems


def _refusal(item: Item, error: Exception, ruleset: str | None = None) -> Encoded:
    fault = Problem("", f"a fault in Faying or a plugin stopped this connection ({type(error).__name__})")
    entry: dict[str, Any] = {"format_version": FORMAT_VERSION, "id": None}
    for name in ("id", "refs") if isinstance(item.document, dict) else ():
        try:
            value = plain_copy(item.document.get(name))
            entry[name] = value if name == "refs" or isinstance(value, str | int) else None
        except ValueError:
            continue
    if ruleset:
        entry["ruleset"] = {"id": ruleset}
    problems = error.problems if isinstance(error, InputError) else [fault]
    entry["errors"] = [problem.to_dict() | _where(item, problem.path) for problem in problems]
    return Encoded("error", None, orjson.dumps(entry))


def _where(item: Item, path: str) -> dict[str, str]:
    while path and path not in item.places:
        path = path.rpartition(".")[0]
    where = ", ".join(filter(None, [item.where, item.places.get(path)]))
    return {"where": where} if where else {}


def answer_all(checker: Checker, items: Iterable[Item], job: Job, processes: int = 1) -> Iterator[list[Encoded]]:
    """`answer` for each item. Other processes load the plugins of the checker's settings afresh."""
    items = iter(items)
    enough = WORTH_A_POOL // len(job.rulesets) // (1 if job.action == "check" else 8)
    first = list(islice(items, enough)) if processes > 1 else []
    if processes <= 1 or len(first) < enough:
        return (answer(checker, item, job) for item in chain(first, items))
    return _in_parallel(checker.settings, chain(first, items), job, processes)


_worker: list[Checker] = []


def _start_worker(settings: Settings) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    _worker.append(Checker(settings))
    gc.freeze()  # what is loaded by now lives for good, so the collector need not walk it again


def _answer_chunk(items: list[Item], job: Job) -> list[list[Encoded]]:
    return [answer(_worker[0], item, job) for item in items]


def _in_parallel(settings: Settings, items: Iterator[Item], job: Job, processes: int) -> Iterator[list[Encoded]]:
    from concurrent.futures import Future, ProcessPoolExecutor
    from multiprocessing import get_context

    processes = min(processes, MOST_ON_WINDOWS) if sys.platform == "win32" else processes
    # Spawned, not forked: a progress bar's thread may hold a lock.
    pool = ProcessPoolExecutor(processes, get_context("spawn"), _start_worker, (settings,))
    waiting: deque[Future[list[list[Encoded]]]] = deque()
    try:
        while chunk := list(islice(items, CHUNK)):
            waiting.append(pool.submit(_answer_chunk, chunk, job))
            if len(waiting) > 3 * processes:
                yield from waiting.popleft().result()
        while waiting:
            yield from waiting.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)
