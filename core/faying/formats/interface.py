"""What readers and writers are given, and what they give."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, BinaryIO, NamedTuple

import orjson
from attrs import define, field, frozen

from faying.errors import InputError, Problem
from faying.results.result import Detail

Checker = Any
"""The `faying.Checker` that runs a reader or a writer. It is built from them, so they cannot import it."""


@frozen
class Option:
    """A setting of a reader or writer: `--NAME` in the shell. A `file` is given as its path, and a `flag` as `yes`."""

    name: str
    help: str
    file: bool = False
    flag: bool = False


@frozen
class Item:
    """One connection of a file: a plain document, and the faults that the reader found in it.

    `where` is its place in the file, such as `sheet 'A', row 7`. `places` narrows that for each dotted path.
    """

    document: Any
    problems: Sequence[Problem] = ()
    where: str | None = None
    places: Mapping[str, str] = field(factory=dict)


@define
class Source:
    """A file to read; `stream` can seek. Tell the user of what is skipped with `notify`."""

    stream: BinaryIO
    name: str
    checker: Checker
    options: Mapping[str, str] = field(factory=dict)
    notify: Callable[[str], None] = lambda message: None
    progress: Callable[[int, int], None] = lambda done, total: None


@frozen
class Reader:
    """`read` yields items, and raises InputError for a file that it cannot read at all.

    `sniff` says whether a file's first bytes are of this format. A server runs an `isolated` reader in a process
    of its own.
    """

    name: str
    suffixes: Sequence[str]
    media_types: Sequence[str]
    read: Callable[[Source], Iterable[Item]]
    options: Sequence[Option] = ()
    sniff: Callable[[bytes], bool] | None = None
    isolated: bool = False


class Encoded(NamedTuple):
    """An entry of `results` as JSON. Its `verdict` is `error` if it has errors in place of one."""

    verdict: str
    fingerprint: str | None
    json: bytes


class Results:
    """The entries of a run, in input order. They can be gone through once, in any one of three ways."""

    def __init__(self, answers: Iterable[Sequence[Encoded]]) -> None:
        self._answers = answers

    def __iter__(self) -> Iterator[dict[str, Any]]:
        return (entry for entries in self.by_connection() for entry in entries)

    def by_connection(self) -> Iterator[list[dict[str, Any]]]:
        """Each connection's entries together: one for each ruleset."""
        return ([orjson.loads(entry.json) for entry in entries] for entries in self._answers)

    def encoded(self) -> Iterator[Sequence[Encoded]]:
        """As `by_connection`, without parsing them."""
        return iter(self._answers)


@define
class Target:
    """Where to write. `stream` may be a pipe or a response, so it cannot seek.

    `notices` are what the readers skipped or assumed, and a writer must show them. They are complete only once the
    results have been gone through. `progress` is for work that is left after that, which may take so many `processes`.
    """

    stream: BinaryIO
    checker: Checker
    options: Mapping[str, str] = field(factory=dict)
    notices: Sequence[str] = field(default=(), kw_only=True)
    progress: Callable[[int, int], None] = field(default=lambda done, total: None, kw_only=True)
    processes: int = field(default=1, kw_only=True)


@frozen
class Writer:
    """An output format. One that `needs_detail` always gets steps, geometry and input, and one that
    `needs_checks` always gets the list of checks.

    `write` raises InputError to refuse. `missing` gives the message for an absent dependency, or None.
    `write_documents` lets `faying example` and `faying extract` give documents in this format. An input that would
    give more than `most_results` is refused before any of it is checked.
    """

    name: str
    suffixes: Sequence[str]
    media_type: str
    write: Callable[[Results, Target], None] | None
    options: Sequence[Option] = ()
    needs_detail: bool = False
    binary: bool = False
    missing: Callable[[], str | None] = lambda: None
    write_documents: Callable[[Sequence[Any], Target], None] | None = None
    needs_checks: bool = field(default=True, kw_only=True)
    most_results: int | None = field(default=None, kw_only=True)

    def refuse_too_many(self, connections: int, rulesets: int) -> None:
        """Raises InputError if they would give more than `most_results`."""
        if self.most_results is not None and connections * rulesets > self.most_results:
            most = f"at most {self.most_results:,} results (connections times rulesets)"
            advice = "Split the input, use fewer rulesets, or write another format"
            raise InputError(Problem("", f"the format {self.name} holds {most}. {advice}"))

    def detail(self, wanted: Detail) -> Detail:
        """The detail that is wanted, or the least that this format can be written from."""
        if self.needs_detail:
            return "full"
        return "summary" if wanted == "verdict" and self.needs_checks else wanted
