"""How numbers, names and statuses are written."""

import math
import re
from collections.abc import Iterable
from typing import Any

from faying.api import fraction
from faying_plugins.reports.blocks import Cell, Entry, cell

VERDICTS = ("error", "fail", "incomplete", "warning", "pass")
"""Worst first."""
DOUBTS = {"confirmed": "", "unconfirmed": "unconfirmed", "stand_in": "stand-in"}
CAPPED = 999

_STATUSES = {
    "fail": ("FAIL", "fail"),
    "not_checked": ("NOT CHECKED", "incomplete"),
    "warning": ("WARNING", "warning"),
    "pass": ("Pass", "pass"),
    "not_required": ("Not required", "note"),
}
_LIMIT_STATES = {
    "tearout": "Tear-out",
    "end_tearout": "End tear-out",
    "min_edge": "Least edge distance",
    "max_edge": "Greatest edge distance",
    "min_spacing": "Least spacing",
    "max_spacing": "Greatest spacing",
    "whitmore": "Whitmore section",
}
_POWERS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_UNSEEN = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def visible(words: str) -> str:
    """Text with nothing in it that could hide or reorder its neighbours."""
    return _UNSEEN.sub(lambda found: " " if found[0] in "\t\r\n" else code_point(found[0]), words)


def code_point(character: str) -> str:
    return f"[U+{ord(character):04X}]"


def number(value: float | None, digits: int = 4) -> str:
    """To so many significant figures, but never with a whole number's digits rounded away."""
    if value is None:
        return "–"
    size = abs(value)
    if size >= 1e9 or 0 < size < 1e-4:
        mantissa, power = f"{size:.{digits - 1}e}".split("e")
        written = f"{float(mantissa):g}×10{str(int(power)).translate(_POWERS)}"
    elif size >= 10**digits - 0.5:
        written = f"{size:,.0f}".replace(",", "\u202f")
    else:
        written = f"{size:.{digits}g}"
    return "−" * (value < 0) + written


def ratio(used: float | None) -> str:
    """Never 1.000 for a utilization that fails."""
    if used is None:
        return "–"
    if used >= CAPPED:
        return f"≥\u00a0{CAPPED}"
    return f"{math.ceil(used * 1000) / 1000 if 1 + 1e-9 < used < 1.001 else used:.3f}"


def length(value: float, inches: bool, digits: int = 4) -> str:
    """As a drawing gives it: a fraction of an inch where it is exactly one."""
    written = fraction(abs(value)) if inches else None
    return "−" * (value < 0 and written != "0") + written if written else number(value, digits)


def unit(label: str | None) -> str:
    return re.sub(r"\^(\d)", lambda power: power[1].translate(_POWERS), label or "")


def quantity(value: float | None, label: str | None) -> str:
    return f"{number(value)}\u00a0{unit(label)}" if label and value is not None else number(value)


def spaced(name: str) -> str:
    """A name of the program's in plain words. One that a user has styled stays as it is."""
    return name.replace("_", " ") if re.fullmatch(r"[a-z_]+", name) else name


def capital(words: str) -> str:
    return words[:1].upper() + words[1:]


def sentence(words: str) -> str:
    return capital(words) + "." * (not words.endswith("."))


def shortened(words: str, most: int) -> str:
    """Cut in the middle, as long ids tend to differ at their ends."""
    return words if len(words) <= most else f"{words[: most // 2]}…{words[-(most // 2) :]}"


def counted(count: int, noun: str) -> str:
    return f"{count}\u00a0{noun}{'s' * (count != 1)}"


def spans(numbers: Iterable[int]) -> str:
    """`1–3, 7` for 1, 2, 3 and 7."""
    runs: list[list[int]] = []
    for each in sorted(set(numbers)):
        if runs and runs[-1][-1] == each - 1:
            runs[-1].append(each)
        else:
            runs.append([each])
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)


def name_of(entry: Entry) -> str:
    return "(no id)" if entry["id"] in (None, "") else str(entry["id"])


def ruleset_of(entry: Entry) -> str:
    ruleset = entry.get("ruleset", {})
    return str(ruleset.get("title") or ruleset.get("id") or "")


def title_of(check: Entry) -> str:
    """`Bearing in angles (web leg)` for `angles.bearing.web_leg`."""
    state, part = check["limit_state"], check["part"]
    title = _LIMIT_STATES.get(state) or capital(spaced(state))
    if (part, state.partition("_")[0]) not in (("fasteners", "fastener"), ("weld", "weld")) and part != "connection":
        title += f" in {shortened(spaced(part), 60)}"
    if check["id"] == f"{part}.{state}":
        return title
    return f"{title} ({', '.join(map(spaced, check['id'].removeprefix(f'{part}.{state}.').split('.')))})"


def in_sentence(check: Entry) -> str:
    title = title_of(check)
    return title if check["limit_state"] == "whitmore" else title[0].lower() + title[1:]


def with_titles(messages: Iterable[str], checks: Iterable[Entry]) -> list[str]:
    """The core names checks by id; a package names them as its tables do."""
    titles = {check["id"]: in_sentence(check) for check in checks}
    ids = "|".join(map(re.escape, sorted(titles, key=len, reverse=True)))
    return [re.sub(rf"(?<= )({ids})(?=,|\.?$)", lambda found: titles.get(found[0], ""), each) for each in messages]


def status_of(check: Entry) -> tuple[str, str]:
    """The word and its tone. An advisory that fails is a warning, as it is in the verdict."""
    advised = check["authority"] == "advisory" and check["status"] == "fail"
    return _STATUSES["warning" if advised else check["status"]]


def tone_of(verdict: str) -> str:
    return "fail" if verdict == "error" else verdict


def verdict_cell(verdict: str, note: str = "") -> Cell:
    return cell(verdict.upper(), note, tone=tone_of(verdict), strong=True)


def clause_of(citation: dict[str, Any]) -> str:
    equation = f"Eq. {citation['equation']}" if citation.get("equation") else None
    return ", ".join(filter(None, [citation["clause"], equation]))


def error_lines(entry: Entry) -> list[str]:
    return [": ".join(filter(None, [each.get("where"), each["path"], each["message"]])) for each in entry["errors"]]
