"""What is said of a detail as a whole: its name, the connection that governs, and its verdicts."""

from collections import Counter
from collections.abc import Iterable
from itertools import takewhile

from faying.api import wording
from faying_plugins.reports import searches
from faying_plugins.reports.blocks import Block, Entry, alert, banner
from faying_plugins.reports.checks import governing_of
from faying_plugins.reports.gathering import Group, Run
from faying_plugins.reports.remarks import Remarks
from faying_plugins.reports.typography import (
    capital,
    counted,
    in_sentence,
    ratio,
    ruleset_of,
    sentence,
    shortened,
    title_of,
    tone_of,
)


def anchor_of(number: int) -> str:
    return f"c{number}"


def reserve(entry: Entry) -> float:
    """Least for the highest utilization, the lowest rating or the largest size."""
    return searches.reserve(entry) if searches.search_of(entry) else -(entry.get("utilization") or 0.0)


def rank(entry: Entry) -> tuple[bool, bool, float]:
    """The least governs. An incomplete result is not put first, as it may have no working at all."""
    return wording.verdict_as_given(entry) != "fail", "errors" in entry, reserve(entry)


def worst_verdict(entries: Iterable[Entry]) -> str:
    return min(map(wording.verdict_as_given, entries), key=wording.severity)


def tally(verdicts: Iterable[str]) -> str:
    counts = Counter(verdicts)
    return ", ".join(f"{counts[verdict]}\u00a0{verdict}" for verdict in wording.VERDICTS if counts[verdict])


def _common_start(notes: Iterable[str]) -> str:
    """A typical detail's note comes before each row's own, with a semicolon between."""
    in_step = zip(*(note.split("; ") for note in notes), strict=False)
    return "; ".join(same[0] for same in takewhile(lambda parts: len(set(parts)) == 1, in_step))


class Detail:
    """A group of connections, which are given by their numbers. `note` is what the notes of them all say.

    `governing` has the one that governs under each ruleset. `lead` is the worst of those, and is the one that is drawn
    and worked; `worst` is its worst result. `which` tells apart the groups that name one typical detail.
    """

    def __init__(self, run: Run, group: Group, which: str) -> None:
        self.run, self.group, self.numbers = run, group, group.numbers
        self.is_single = len(self.numbers) == 1
        first = run.connections[self.numbers[0] - 1]
        self.kind = next(wording.spaced(entry["kind"]) for entry in first if "kind" in entry)
        self.rulesets = list(map(ruleset_of, first))
        self.governing = [min(self.numbers, key=lambda n: rank(self.result(n, i))) for i in range(len(first))]
        index = min(range(len(first)), key=lambda i: rank(self.result(self.governing[i], i)))
        self.lead = self.governing[index]
        self.worst = self.result(self.lead, index)
        self.verdict = worst_verdict(entry for _, entry in run.outlines(group))
        self.note = _common_start(run.connections[number - 1][0]["note"] for number in self.numbers)
        self.worst_first = sorted(self.numbers, key=self._order)
        self.unread = run.unread.get(group.name or "", [])
        self.remarks = Remarks(run, self.worst_first)
        if self.is_single:
            self.anchor, self.name = anchor_of(self.lead), run.id_of(self.lead)
        else:
            self.anchor, self.name = f"d{self.numbers[0]}", f"Detail of {run.name_of(self.numbers[0])}"
            if group.name:
                self.name = f"Detail {shortened(group.name, 60)}{which}"

    def result(self, number: int, index: int) -> Entry:
        return self.run.connections[number - 1][index]

    def _order(self, number: int) -> tuple[int, tuple[bool, bool, float]]:
        entries = [entry for entry in self.run.connections[number - 1] if "errors" not in entry]
        return wording.severity(worst_verdict(entries)), min(map(rank, entries))

    @property
    def title(self) -> str:
        return self.name if self.is_single else f"{self.name}: {counted(len(self.numbers), 'connection')}"

    @property
    def about(self) -> str:
        return f"{capital(self.kind)}. {sentence(self.note)}" if self.note else f"{capital(self.kind)}."

    @property
    def unlike_lead(self) -> int:
        """How many are not built as the one that is drawn."""
        return sum(build != self.group.builds[self.lead] for build in self.group.builds.values())

    def outcome(self, index: int) -> tuple[str, str]:
        """The worst verdict under one ruleset, and the result with least in reserve, which may well pass."""
        results = {number: self.result(number, index) for number in self.numbers}
        if "errors" in results[self.lead]:
            return "error", "Nothing was checked under this ruleset."
        number = min(results, key=lambda number: reserve(results[number]))
        entry, name = results[number], self.run.name_of(number)
        if search := searches.search_of(entry):
            sought = "Rating" if "rating" in entry else "Greatest pitch" if search.get("greatest") else "Least size"
            found = "; ".join(filter(None, [searches.answer(entry) or "none", searches.with_advisories(entry)]))
            words = f"The verdict is as given. {sought}{'' if self.is_single else f' in {name}'}: {found}."
        elif not (check := governing_of(entry)):
            words = "No strength check has a utilization."
        elif self.is_single:
            words = f"Utilization {ratio(entry['utilization'])}. {title_of(check)} governs."
        else:
            words = f"Utilization up to {ratio(entry['utilization'])}, in {name}: {in_sentence(check)}."
        if not self.is_single:
            words = f"{tally(map(wording.verdict_as_given, results.values()))}. {words}"
        return worst_verdict(results.values()), words

    def alerts(self, most_named: int) -> list[Block]:
        names = self.run.names_of(self.unread, most_named)
        unread = [f"Also of this detail, but not checked, for the errors that the summary lists: {names}."]
        return alert("fail", "Not read", unread if self.unread else []) + self.remarks.alerts(most_named)

    def banners(self) -> list[Block]:
        outcomes = zip(self.rulesets, map(self.outcome, range(len(self.rulesets))), strict=True)
        return [banner(tone_of(verdict), verdict.upper(), title, words) for title, (verdict, words) in outcomes]


def details_of(run: Run) -> list[Detail]:
    """One typical detail makes several groups if its connections differ in kind, units or editions."""
    groups, seen = Counter(group.name for group in run.groups), Counter[str | None]()
    details = []
    for group in run.groups:
        seen[group.name] += 1
        which = f" (group {seen[group.name]} of {groups[group.name]})" if groups[group.name] > 1 else ""
        details.append(Detail(run, group, which))
    return details
