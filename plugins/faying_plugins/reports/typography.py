"""The core's wording as a package prints it, and the package's own small phrases."""

import re
from collections.abc import Iterable
from typing import Any

from faying.api import fraction, wording
from faying_plugins.reports.blocks import Cell, Entry, cell

DOUBTS = {"confirmed": "", "unconfirmed": "unconfirmed", "stand_in": "stand-in"}

_STATUSES = {
    "fail": ("FAIL", "fail"),
    "not_checked": ("NOT CHECKED", "incomplete"),
    "warning": ("WARNING", "warning"),
    "pass": ("Pass", "pass"),
    "not_required": ("Not required", "note"),
}
_POWERS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_UNSEEN = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def visible(words: str) -> str:
    """Text with nothing in it that could hide or reorder its neighbours."""
    return _UNSEEN.sub(lambda found: " " if found[0] in "\t\r\n" else code_point(found[0]), words)


def code_point(character: str) -> str:
    return f"[U+{ord(character):04X}]"


def number(value: float | None, digits: int = 4) -> str:
    """With a true minus sign, spaced thousands and a raised power of ten."""
    if value is None:
        return "–"
    written, _, power = wording.number(abs(value), digits).partition("e")
    if power:
        written += f"×10{str(int(power)).translate(_POWERS)}"
    elif written.isdigit() and len(written) > digits:
        written = f"{int(written):,}".replace(",", "\u202f")
    return "−" * (value < 0) + written


def ratio(used: float | None) -> str:
    return wording.in_print(wording.ratio(used))


def length(value: float, inches: bool, digits: int = 4) -> str:
    """As a drawing gives it: a fraction of an inch where it is exactly one."""
    written = fraction(abs(value)) if inches else None
    return "−" * (value < 0 and written != "0") + written if written else number(value, digits)


def unit(label: str | None) -> str:
    return re.sub(r"\^(\d)", lambda power: power[1].translate(_POWERS), label or "")


def quantity(value: float | None, label: str | None) -> str:
    return f"{number(value)}\u00a0{unit(label)}" if label and value is not None else number(value)


def capital(words: str) -> str:
    return words[:1].upper() + words[1:]


def sentence(words: str) -> str:
    return capital(words) + "." * (not words.endswith("."))


def shortened(words: str, most: int) -> str:
    """Cut in the middle, as long ids tend to differ at their ends."""
    return words if len(words) <= most else f"{words[: most // 2]}…{words[-(most // 2) :]}"


def counted(count: int, noun: str) -> str:
    return f"{count}\u00a0{noun}{'s' * (count != 1)}"


def listed(names: Iterable[str]) -> str:
    """`A, B and C`."""
    *others, last = names
    return f"{', '.join(others)} and {last}" if others else last


def spans(numbers: Iterable[int]) -> str:
    """`1–3, 7` for 1, 2, 3 and 7."""
    runs: list[list[int]] = []
    for each in sorted(set(numbers)):
        if runs and runs[-1][-1] == each - 1:
            runs[-1].append(each)
        else:
            runs.append([each])
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)


def few(numbers: Iterable[int], most: int = 60) -> str:
    """As `spans`, but only a count where they would take more than `most` characters."""
    distinct = set(numbers)
    listed = spans(distinct)
    return listed if len(listed) <= most else counted(len(distinct), "connection")


def name_width(names: Iterable[str]) -> float:
    """In points, of a column in which an id as long as a UUID stays on one line, so that it can be copied."""
    widths = (sum(8.4 if c in "MWmw@%" else 6.3 if c.isupper() else 4.6 for c in name[:40]) for name in names)
    return min(max(max(widths) + 8, 52.0), 175.0)


def ruleset_of(entry: Entry) -> str:
    ruleset = entry.get("ruleset", {})
    return str(ruleset.get("title") or ruleset.get("id") or "")


def in_sentence(check: Entry) -> str:
    return shortened(wording.check_name(check), 100)


def title_of(check: Entry) -> str:
    return capital(in_sentence(check))


def with_titles(messages: Iterable[str], checks: Iterable[Entry]) -> list[str]:
    """The core names checks by id; a package names them as its tables do."""
    titles = {check["id"]: in_sentence(check) for check in checks}
    ids = "|".join(map(re.escape, sorted(titles, key=len, reverse=True)))
    return [re.sub(rf"(?<= )({ids})(?=,|\.?$)", lambda found: titles.get(found[0], ""), each) for each in messages]


def status_label(check: Entry) -> tuple[str, str]:
    """The word and its tone."""
    return _STATUSES[wording.status_of(check)]


def tone_of(verdict: str) -> str:
    return "fail" if verdict == "error" else verdict


def verdict_cell(verdict: str, note: str = "") -> Cell:
    return cell(verdict.upper(), note, tone=tone_of(verdict), strong=True)


def clause_of(citation: dict[str, Any]) -> str:
    equation = f"Eq. {citation['equation']}" if citation.get("equation") else None
    return ", ".join(filter(None, [citation["clause"], equation]))
