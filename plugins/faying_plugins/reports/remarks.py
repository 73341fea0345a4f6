"""Everything that falls short in any of a detail's connections, each said once and given a letter."""

from collections.abc import Iterator, Sequence
from itertools import count, product
from string import ascii_lowercase

from attrs import Factory, define

from faying.api import wording
from faying_plugins.reports import searches
from faying_plugins.reports.blocks import Block, Entry, alert
from faying_plugins.reports.checks import by_reason
from faying_plugins.reports.gathering import Run
from faying_plugins.reports.typography import ratio, ruleset_of, sentence, title_of, with_titles

_TONES = {
    "Errors": "fail",
    "Fails": "fail",
    "Not checked": "incomplete",
    "Warnings": "warning",
    "Advisories that fail": "warning",
    "On a condition": "warning",
    "More lenient": "warning",
    "Notices": "warning",
}
"""Of the boxes, in their order."""
_BOX_OF_VERDICT = {"fail": "Fails", "incomplete": "Not checked", "warning": "Warnings"}
_RESTATES_THE_ANSWER = ("This result is at ", "This result has ")
"""Such a notice differs for every connection, and says only what its row in the table does."""


@define
class Remark:
    """`numbers` are the connections that it concerns, and `worst` has each ruleset's highest ratio."""

    box: str
    words: str
    letter: str = ""
    numbers: list[int] = Factory(list)
    worst: dict[str, float | None] = Factory(dict)


def _box_of(check: Entry) -> str | None:
    if check["status"] == "fail":
        return "Advisories that fail" if check["authority"] == "advisory" else "Fails"
    return "On a condition" if check["status"] == "warning" else None


def _remarks_on(entry: Entry) -> Iterator[tuple[str, str, float | None]]:
    """The box, the words and the ratio of each."""
    if "errors" in entry:
        for error in entry["errors"]:  # the summary says where each is
            yield "Errors", wording.error_line(error | {"where": None}), None
        return
    search, notices = searches.search_of(entry), entry["notices"]
    if search:
        notices = [each for each in notices if not any(words in each for words in _RESTATES_THE_ANSWER)]
        if box := _BOX_OF_VERDICT.get(search["verdict_as_given"]):
            yield box, f"As given, the verdict is {search['verdict_as_given']}", None
        if search["reason"]:
            yield "Notices", search["reason"], None
    at = " (at the answer)" if searches.answer(entry) else ""
    for check in entry["checks"]:
        if box := _box_of(check):
            yield box, ": ".join(filter(None, [title_of(check) + at, check["reason"]])), check["utilization"]
    for words in by_reason(check for check in entry["checks"] if check["status"] == "not_checked"):
        yield "Not checked", words, None
    for base, ids in entry.get("more_lenient", {}).items():
        yield "More lenient", f"Than {base}: {', '.join(ids)}", None
    for notice in with_titles(notices, entry["checks"]):
        yield "Notices", notice, None


def _letters() -> Iterator[str]:
    """a to z, then aa, ab and so on."""
    return ("".join(each) for length in count(1) for each in product(ascii_lowercase, repeat=length))


class Remarks:
    def __init__(self, run: Run, worst_first: Sequence[int]) -> None:
        self._run, self._connections = run, len(worst_first)
        self._rulesets = set(map(ruleset_of, run.connections[worst_first[0] - 1]))
        self._found: dict[tuple[str, str], Remark] = {}
        for number in worst_first:
            for entry in run.connections[number - 1]:
                self._add(number, entry)
        self.all = sorted(self._found.values(), key=lambda remark: list(_TONES).index(remark.box))
        for remark, letter in zip(self.all, _letters(), strict=False):
            remark.letter = letter

    def _add(self, number: int, entry: Entry) -> None:
        for box, words, used in _remarks_on(entry):
            remark = self._found.setdefault((box, words), Remark(box, words))
            if number not in remark.numbers[-1:]:
                remark.numbers.append(number)
            before = remark.worst.get(ruleset_of(entry))
            remark.worst[ruleset_of(entry)] = before if used is None else max(used, before or 0.0)

    def letters(self, entry: Entry) -> str:
        """Those of the remarks on one result."""
        letters = {self._found[box, words].letter for box, words, _ in _remarks_on(entry)}
        return " ".join(sorted(letters, key=lambda letter: (len(letter), letter)))

    def _under(self, remark: Remark) -> str:
        if remark.worst.keys() == self._rulesets and not any(remark.worst.values()):
            return ""
        up_to = "up to " if len(remark.numbers) > 1 else ""
        under = [title if used is None else f"{title}, {up_to}{ratio(used)}" for title, used in remark.worst.items()]
        return f" ({'; '.join(under)})"

    def describe(self, remark: Remark, most_named: int) -> str:
        words = sentence(remark.words.removesuffix(".") + self._under(remark))
        if self._connections == 1:
            return words
        which = f"{len(remark.numbers)} of {self._connections}"
        if len(remark.numbers) == self._connections:
            which = f"All {self._connections}"
        elif most_named and (remark.box != "Notices" or len(remark.numbers) <= most_named):
            which += f": {self._run.names_of(remark.numbers, most_named)}"
        return f"({remark.letter})\u00a0{words} {which}."

    def alerts(self, most_named: int) -> list[Block]:
        blocks = []
        for box, tone in _TONES.items():
            blocks += alert(tone, box, [self.describe(each, most_named) for each in self.all if each.box == box])
        return blocks
