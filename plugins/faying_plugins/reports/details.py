"""What is said of a detail as a whole: its name, the connection that governs, and all that does not pass in any."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import count, product
from string import ascii_lowercase

from attrs import Factory, define

from faying.api import wording
from faying_plugins.reports import searches
from faying_plugins.reports.blocks import Block, Entry, alert, banner
from faying_plugins.reports.checks import by_reason, governing_of
from faying_plugins.reports.gathering import Group, Run
from faying_plugins.reports.typography import (
    capital,
    counted,
    ratio,
    ruleset_of,
    sentence,
    shortened,
    title_of,
    tone_of,
    with_titles,
)

_TONES = {
    "Errors": "fail",
    "Fails": "fail",
    "Not checked": "incomplete",
    "Advisories that fail": "warning",
    "On a condition": "warning",
    "More lenient": "warning",
    "Notices": "warning",
}
_BOXES = {"fail": "Fails", "warning": "On a condition"}


def anchor_of(number: int) -> str:
    return f"c{number}"


def rank(entry: Entry) -> tuple[bool, float]:
    """The least governs. An incomplete result is not put first, as it may have no working at all."""
    within = -(entry.get("utilization") or 0.0)
    if rating := entry.get("rating"):
        within = rating["factor"] or 0.0
    elif sizing := entry.get("sizing"):
        within = -1e9 if sizing["value"] is None else sizing["value"] * (1 if sizing.get("greatest") else -1)
    return wording.verdict_as_given(entry) != "fail", within


def worst_verdict(entries: Iterable[Entry]) -> str:
    return min(map(wording.verdict_as_given, entries), key=wording.severity)


def tally(verdicts: Iterable[str]) -> str:
    counts = Counter(verdicts)
    return ", ".join(f"{counts[verdict]}\u00a0{verdict}" for verdict in wording.VERDICTS if counts[verdict])


def names_of(run: Run, numbers: Sequence[int], most: int) -> str:
    """The first few, by their ids. One with no id is given by its number."""
    named = numbers if len(numbers) <= most + 2 else numbers[:most]
    names = [f"no. {n}" if run.connections[n - 1][0]["id"] in (None, "") else run.name_of(n) for n in named]
    more = f" and {len(numbers) - len(named)} more" * (len(named) < len(numbers))
    return ", ".join(shortened(name, 60) for name in names) + more


@define
class Remark:
    """One thing that does not pass, in any of a detail's results. `worst` has each ruleset's highest ratio."""

    box: str
    words: str
    letter: str = ""
    numbers: list[int] = Factory(list)
    worst: dict[str, float | None] = Factory(dict)


def _remarks_on(entry: Entry) -> Iterator[tuple[str, str, float | None]]:
    """The box, the words and the ratio of each."""
    if "errors" in entry:
        yield from (("Errors", wording.error_line(error), None) for error in entry["errors"])
        return
    search, at = searches.search_of(entry), " (at the answer)" * bool(searches.answer(entry))
    if search and search["verdict_as_given"] != "pass":
        box = {"fail": "Fails", "incomplete": "Not checked", "warning": "On a condition"}[search["verdict_as_given"]]
        yield box, f"As given, the verdict is {search['verdict_as_given']}", None
    if search.get("reason"):
        yield "Notices", search["reason"], None
    for check in entry["checks"]:
        if check["status"] in _BOXES:
            box = _BOXES[check["status"]] if wording.status_of(check) == check["status"] else "Advisories that fail"
            yield box, ": ".join(filter(None, [title_of(check) + at, check["reason"]])), check["utilization"]
    unchecked = (check for check in entry["checks"] if check["status"] == "not_checked")
    yield from (("Not checked", words, None) for words in by_reason(unchecked))
    for base, ids in entry.get("more_lenient", {}).items():
        yield "More lenient", f"Than {base}: {', '.join(ids)}", None
    yield from (("Notices", notice, None) for notice in with_titles(entry["notices"], entry["checks"]))


class Detail:
    """A group of connections. `governing` has the number of the one that governs under each ruleset.

    `lead` is the worst of those, and is the one that is drawn and worked. `note` is one that most of them have.
    """

    def __init__(self, run: Run, group: Group) -> None:
        self.run, self.group, self.numbers = run, group, group.numbers
        self.is_single = len(self.numbers) == 1
        first = run.connections[self.numbers[0] - 1]
        self.kind = next(wording.spaced(entry["kind"]) for entry in first if "kind" in entry)
        self.rulesets = list(map(ruleset_of, first))
        self.governing = [min(self.numbers, key=lambda n: rank(self.result(n, i))) for i in range(len(first))]
        checked = [(number, index) for index, number in enumerate(self.governing) if "errors" not in first[index]]
        self.lead, index = min(checked, key=lambda each: rank(self.result(*each)))
        self.worst = self.result(self.lead, index)
        self.verdict = worst_verdict(entry for _, entry in run.outlines(group))
        self.anchor = anchor_of(self.lead) if self.is_single else f"d{self.numbers[0]}"
        self.name = run.name_of(self.lead)
        if not self.is_single:
            self.name = f"Detail {group.name}" if group.name else f"Detail of {names_of(run, self.numbers[:1], 1)}"
        note, uses = Counter(run.connections[number - 1][0]["note"] for number in self.numbers).most_common(1)[0]
        self.note: str = note if 2 * uses > len(self.numbers) else ""
        self.remarks = self._gather_remarks()

    def result(self, number: int, index: int) -> Entry:
        return self.run.connections[number - 1][index]

    @property
    def title(self) -> str:
        return self.name if self.is_single else f"{self.name}: {counted(len(self.numbers), 'connection')}"

    @property
    def about(self) -> str:
        return f"{capital(self.kind)}. {sentence(self.note)}" if self.note else f"{capital(self.kind)}."

    def worst_first(self) -> list[int]:
        def order(number: int) -> tuple[int, tuple[bool, float]]:
            entries = [entry for entry in self.run.connections[number - 1] if "errors" not in entry]
            return wording.severity(worst_verdict(entries)), min(map(rank, entries))

        return sorted(self.numbers, key=order)

    def _gather_remarks(self) -> dict[tuple[str, str], Remark]:
        found: dict[tuple[str, str], Remark] = {}
        for number in self.worst_first():
            for entry in self.run.connections[number - 1]:
                for box, words, used in _remarks_on(entry):
                    remark = found.setdefault((box, words), Remark(box, words))
                    remark.numbers += [number] * (remark.numbers[-1:] != [number])
                    before = remark.worst.get(ruleset_of(entry))
                    remark.worst[ruleset_of(entry)] = max(used, before or 0.0) if used is not None else before
        ordered = dict(sorted(found.items(), key=lambda item: list(_TONES).index(item[1].box)))
        letters = ("".join(each) for length in count(1) for each in product(ascii_lowercase, repeat=length))
        for remark, letter in zip(ordered.values(), letters, strict=False):
            remark.letter = letter
        return ordered

    def letters(self, entry: Entry) -> str:
        """Those of the remarks on one of its results."""
        letters = {self.remarks[box, words].letter for box, words, _ in _remarks_on(entry)}
        return " ".join(sorted(letters, key=lambda letter: (len(letter), letter)))

    def describe(self, remark: Remark, most_named: int) -> str:
        up_to = "up to " * (len(remark.numbers) > 1)
        under = [title if used is None else f"{title}, {up_to}{ratio(used)}" for title, used in remark.worst.items()]
        if len(under) == len(self.rulesets) and not any(remark.worst.values()):
            under = []
        words = sentence(remark.words.removesuffix(".") + f" ({'; '.join(under)})" * bool(under))
        if self.is_single:
            return words
        if len(remark.numbers) == len(self.numbers):
            return f"({remark.letter})\u00a0{words} All {len(self.numbers)}."
        names = names_of(self.run, remark.numbers, most_named) if most_named else ""
        return (
            f"({remark.letter})\u00a0{words} {len(remark.numbers)} of {len(self.numbers)}{': ' * bool(names)}{names}."
        )

    def alerts(self, most_named: int) -> list[Block]:
        def lines(box: str) -> Sequence[str]:
            return [
                self.describe(each, most_named * (box != "Notices"))
                for each in self.remarks.values()
                if each.box == box
            ]

        return [block for box, tone in _TONES.items() for block in alert(tone, box, lines(box))]

    def outcome(self, index: int) -> tuple[str, str]:
        """The worst verdict under one ruleset, and what governs."""
        results = [self.result(number, index) for number in self.numbers]
        entry = self.result(self.governing[index], index)
        if "errors" in entry:
            return "error", "Nothing was checked under this ruleset."
        check = governing_of(entry)
        where = "" if self.is_single else f" in {shortened(self.run.name_of(self.governing[index]), 60)}"
        words = "No strength check has a utilization."
        if search := searches.search_of(entry):
            sought = "Rating" if "rating" in entry else "Greatest pitch" if search.get("greatest") else "Least size"
            words = f"The verdict is as given. {sought}{where}: {searches.answer(entry) or 'none'}."
        elif check:
            words = f"Utilization {ratio(entry['utilization'])}{where}. {title_of(check)} governs."
        counts = "" if self.is_single else f"{tally(map(wording.verdict_as_given, results))}. "
        return worst_verdict(results), counts + words

    def banners(self) -> list[Block]:
        outcomes = zip(self.rulesets, map(self.outcome, range(len(self.rulesets))), strict=True)
        return [banner(tone_of(verdict), verdict.upper(), title, words) for title, (verdict, words) in outcomes]
