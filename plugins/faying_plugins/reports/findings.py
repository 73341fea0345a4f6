"""The findings of a brief package, for the building's owner: plain words, and connections by their own marks."""

import re
from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from faying_plugins.reports import plain_words, searches
from faying_plugins.reports.assumptions import without_part
from faying_plugins.reports.blocks import Block, Cell, Entry, alert, bullets, cell, heading, section, table, text
from faying_plugins.reports.details import Detail, rank
from faying_plugins.reports.gathering import Run
from faying_plugins.reports.plain_words import Finding
from faying_plugins.reports.typography import capital, counted, shortened
from faying_plugins.reports.unconfirmed import Register

_MOST_NAMED = 20
_MOST_ON_COVER = 8
_MOST_TO_VISIT = 6
_MOST_PROVISIONS = 8
_FIELD_NAME = re.compile(r" \([a-z_.]+\)(?=\.$)")
_MEANING = (
    "A connection fails when it does not meet a rule of the code. The codes keep a margin of safety: a little above "
    "100% of the allowed load, that margin is too small, and far above it there may be none. The engineer who signs "
    "this package decides what is to be done, and how soon."
)


class _Topic(NamedTuple):
    """How a sort of finding is found, and its box and words on the cover."""

    find: Callable[[Sequence[Entry]], Finding | None]
    tone: str
    box: str
    words: str


_FAILS = _Topic(plain_words.failure, "fail", "Fails", "did not meet a code")
_PASSED_THEN = _Topic(plain_words.passed_then, "warning", "Passed then", "met an earlier code, but not later rules")
_GAPS = _Topic(plain_words.gap, "incomplete", "Not checked", "could not be fully checked")
_WARNINGS = _Topic(plain_words.other_warning, "warning", "Other warnings", "had a warning")
_LENIENT = _Topic(plain_words.leniency, "warning", "More lenient", "had a firm's rule that is easier than the code's")
_TOPICS = (_FAILS, _PASSED_THEN, _GAPS, _WARNINGS, _LENIENT)


class Findings:
    """The cover and the section are both made from `_found`, so that they agree."""

    def __init__(self, run: Run, details: Sequence[Detail], register: Register) -> None:
        self._run, self._register = run, register
        self._detail_of = {number: detail for detail in details for number in detail.numbers}
        self._worst_first = sorted(self._detail_of, key=lambda number: min(map(rank, run.connections[number - 1])))
        self._unread = [number for number in range(1, len(run.connections) + 1) if number not in self._detail_of]
        self._found = {
            topic: {n: found for n in self._worst_first if (found := topic.find(run.connections[n - 1]))}
            for topic in _TOPICS
        }
        self._to_survey: dict[str, dict[int, None]] = {}
        for number in self._worst_first:
            for statement in (each for entry in run.connections[number - 1] for each in entry.get("to_survey", ())):
                self._to_survey.setdefault(without_part(statement)[1], {})[number] = None

    def on_the_cover(self) -> list[Block]:
        def box(tone: str, title: str, words: str, numbers: Collection[int]) -> list[Block]:
            names = self._run.names_of(numbers, _MOST_ON_COVER)
            return alert(tone, title, [f"{len(numbers)} of {len(self._run.connections)} {words}: {names}."])

        blocks = []
        if self._unread:
            blocks += box("fail", "Errors", "had errors, and went unchecked", self._unread)
        if partly := [n for n in self._worst_first if any("errors" in each for each in self._run.connections[n - 1])]:
            blocks += box("fail", "Errors", "had errors under some code, and went unchecked under it", partly)
        for topic, found in self._found.items():
            if found:
                blocks += box(topic.tone, topic.box, topic.words, found)
        if facts := len(self._to_survey):
            visit = f"A visit should confirm {counted(facts, 'fact')} assumed about the structure."
            blocks += alert("warning", "Site visit", [visit])
        if provisions := len(self._register.users):
            doubt = f"{counted(provisions, 'provision')} not confirmed against the edition's text."
            blocks += alert("warning", "Unconfirmed", [doubt])
        return blocks

    def section(self) -> Block:
        failing, gaps = self._table(_FAILS), self._table(_GAPS)
        if self._unread:
            names = self._run.names_of(self._unread, _MOST_NAMED)
            gaps.insert(0, text(f"Nothing was checked in {names}: the summary lists the errors."))
        none_fail = "Nothing that was checked fails the code." if self._detail_of else "Nothing could be checked."
        parts = {
            "What fails": [text(_MEANING), *failing] if failing else [text(none_fail)],
            "What passed then and fails now": self._table(_PASSED_THEN) or [text(self._why_none_passed_then())],
            "What could not be checked": [text("These are not known to pass."), *gaps] if gaps else [],
            "Other warnings": self._table(_WARNINGS),
            "Where a firm's rule is easier than the code's": self._table(_LENIENT),
            "What needs a site visit": self._site_visit(),
            "What is unconfirmed": self._unconfirmed(),
        }
        blocks = [block for title, part in parts.items() if part for block in (heading(title), *part)]
        return section("findings", "", "Findings", "Findings", blocks)

    def _table(self, topic: _Topic) -> list[Block]:
        """A row for the connections of a detail of which the same is found."""
        alike: dict[tuple[Detail, str, str], dict[int, Finding]] = {}
        for number, found in self._found[topic].items():
            alike.setdefault((self._detail_of[number], found.said, found.sort), {})[number] = found
        rows = [self._row(detail, findings) for (detail, _, _), findings in alike.items()]
        return [table([("Connections", 72), ("Finding", 110), ("Sheet", 12)], rows, right=(2,))] if rows else []

    def _row(self, detail: Detail, findings: dict[int, Finding]) -> list[Cell | str]:
        numbers = sorted(findings, key=lambda number: -findings[number].severity)
        worst, is_alone = findings[numbers[0]], len(numbers) == 1
        amount = worst.amount
        if amount and not is_alone:
            amount = f"The worst is {self._run.name_of(numbers[0])}: {amount}"
        note = self._run.connections[numbers[0] - 1][0]["note"] if is_alone else detail.note
        share = "" if detail.is_single else f"{detail.name}, {len(numbers)} of {len(detail.numbers)}"
        about = "; ".join(filter(None, [shortened(note, 120), detail.kind, share]))
        which = cell(self._run.names_of(numbers, _MOST_NAMED), about, strong=True)
        return [which, f"{worst.said} {capital(amount)}".strip(), cell("→", link=detail.anchor, page=True)]

    def _why_none_passed_then(self) -> str:
        checked = [[entry for entry in entries if "checks" in entry] for entries in self._run.connections]
        if any(searches.search_of(entry) for entries in checked for entry in entries):
            return "Editions are not compared when connections are rated or sized."
        compared = [entries for entries in checked if len({entry["ruleset"]["year"] for entry in entries} - {None}) > 1]
        if not compared:
            return "No older edition was compared with a newer one."
        if differing := sum(map(plain_words.has_different_loads, compared)):
            return (
                f"This is not known for {counted(differing, 'connection')}, since the editions were given different "
                "loads: service loads for some, and factored loads for others."
            )
        return "None, as far as they could be checked." if self._found[_GAPS] or self._unread else "None."

    def _site_visit(self) -> list[Block]:
        def is_nearly_used(number: int) -> bool:
            return any((entry.get("utilization") or 0.0) > 0.9 for entry in self._run.connections[number - 1])

        def where(numbers: Collection[int], note: str = "") -> Cell:
            return cell(self._run.names_of(numbers, _MOST_TO_VISIT), note)

        tasks = {
            _FAILS: "These fail. See that each is built and loaded as described, and look for damage.",
            _GAPS: "These could not be checked fully. Record whatever their descriptions lack.",
        }
        rows: list[list[Cell | str]] = [[task, where(self._found[t])] for t, task in tasks.items() if self._found[t]]
        # After a rating or a sizing, the utilizations are not those of the building.
        is_as_given = not any(searches.search_of(entry) for _, entry in self._run.outlines())
        for statement, numbers in self._to_survey.items():
            nearly = sum(map(is_nearly_used, numbers)) if is_as_given and len(numbers) > _MOST_TO_VISIT else 0
            note = f"(with {nearly} of the {len(numbers)} above 90% of the allowed load)" if nearly else ""
            rows.append([f"Assumed, and not seen: {_FIELD_NAME.sub('', statement)}", where(numbers, note)])
        if not rows:
            return [text("No result calls for one. Whatever was assumed is listed at the end of the package.")]
        return [table([("What to look at", 3), ("Where, worst first", 2)], rows)]

    def _unconfirmed(self) -> list[Block]:
        if not self._register.users:
            return [text("No unconfirmed provision was used.")]
        users: dict[str, set[int]] = {}
        short: dict[str, set[int]] = {}
        for number, entry in self._run.outlines():
            for provision in entry.get("decisive", ()):
                users.setdefault(self._register.describe(provision), set()).add(number)
            for provision in entry.get("behind_shortfalls", ()):
                short.setdefault(self._register.describe(provision), set()).add(number)
        words = (
            f"The checks use {counted(len(self._register.users), 'provision')} that could not be confirmed against the "
            "printed code, and the engineer should do that before signing. The list follows the summary."
        )
        if not users:
            return [text(f"{words} No check that governs or falls short rests on one.")]
        resting = counted(len(set().union(*users.values())), "connection")
        words += f" In {resting}, such a provision lies behind the check that governs, or one that falls short."
        words += " These matter most:"
        ordered = sorted(users, key=lambda said: (-len(short.get(said, ())), -len(users[said])))
        lines = [
            f"{said} {counted(len(users[said]), 'connection')}"
            + (f", with a shortfall in {len(short[said])}." if said in short else ".")
            for said in ordered[:_MOST_PROVISIONS]
        ]
        return [text(words), bullets(lines)]
