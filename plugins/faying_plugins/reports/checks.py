"""One result's verdict, what must not be missed in it, and its table of checks."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from faying.api import fraction, wording
from faying_plugins.reports import searches
from faying_plugins.reports.blocks import Block, Cell, Entry, alert, banner, cell, table, text
from faying_plugins.reports.typography import (
    DOUBTS,
    clause_of,
    in_sentence,
    length,
    quantity,
    ratio,
    ruleset_of,
    sentence,
    spans,
    status_label,
    title_of,
    with_titles,
)
from faying_plugins.reports.unconfirmed import Register

COLUMNS = [("No.", 8), ("Check", 60), ("Clause", 44), ("Demand", 22), ("Capacity", 22), ("Ratio", 26), ("Status", 30)]


class Numbered(NamedTuple):
    """A check with its number in the table, and the anchor of its working if that is given."""

    number: int
    check: Entry
    anchor: str


def _is_detailing(check: Entry) -> bool:
    return check["status"] == "pass" and not check["strength"]


def is_critical(check: Entry, entry: Entry) -> bool:
    """Whether it governs, limits a rating, or does not pass."""
    rating = entry.get("rating", {})
    limits = (entry["governing"], rating.get("governing"), rating.get("governing_with_advisories"))
    return check["id"] in limits or check["status"] != "pass"


def numbered(entry: Entry, prefix: str, all_working: bool) -> list[Numbered]:
    """Worst first, with detailing that passes last, and without the checks that are not required."""

    def rank(check: Entry) -> tuple[int, bool, bool, float]:
        severity = wording.severity(wording.status_of(check))
        return severity, _is_detailing(check), check["id"] != entry["governing"], -round(check["utilization"] or 0, 9)

    def worked(check: Entry) -> bool:
        return bool(check["steps"] or check["capacity"] is not None) and (all_working or is_critical(check, entry))

    checks = sorted((check for check in entry["checks"] if check["status"] != "not_required"), key=rank)
    return [Numbered(n, check, f"{prefix}-{n}" if worked(check) else "") for n, check in enumerate(checks, 1)]


class Books:
    """The documents that a result cites, numbered once for its table and its working."""

    def __init__(self, checks: Sequence[Numbered]) -> None:
        cites = [cite for each in checks for cite in (each.check["citation"], each.check.get("amends"))]
        cites += [step.get("citation") for each in checks if each.anchor for step in each.check["steps"]]
        self._titles = list(dict.fromkeys(cite["document"] for cite in cites if cite and cite["document"]))

    def cited(self, cite: Entry) -> str:
        return f"[{self._titles.index(cite['document']) + 1}]\u00a0{clause_of(cite)}" if cite["document"] else ""

    def basis(self, check: Entry) -> str:
        amends = f", amends {self.cited(check['amends'])}" if "amends" in check else ""
        return self.cited(check["citation"]) + amends

    def key(self) -> str:
        return " ".join(f"[{index}]\u00a0{title}." for index, title in enumerate(self._titles, 1))


def tags_of(check: Entry) -> list[str]:
    """What a reader must know of a check's standing."""
    authority = {"advisory": "advisory", "firm": "firm's rule"}.get(check["authority"])
    doubt = DOUBTS[check["citation"]["evidence"]] if check["citation"]["document"] else None
    return [tag for tag in (authority, doubt) if tag]


def governing_of(entry: Entry) -> Entry | None:
    return next((check for check in entry["checks"] if check["id"] == entry["governing"]), None)


def verdict(entry: Entry) -> list[Block]:
    check = governing_of(entry)
    words = "No strength check has a utilization."
    if check:
        under = f" under {check['load']}" if check["load"] else ""
        words = f"Utilization {ratio(entry['utilization'])}. {title_of(check)} governs{under}."
    at = searches.at_answer(entry)
    title = f"{ruleset_of(entry)}, {at}" if at else ruleset_of(entry)
    return [*searches.headline(entry), banner(entry["verdict"], entry["verdict"].upper(), title, words)]


def by_reason(checks: Iterable[Entry]) -> list[str]:
    reasons: dict[str, list[str]] = {}
    for check in checks:
        reasons.setdefault(check["reason"] or "no reason is given", []).append(in_sentence(check))
    return [sentence(f"{', '.join(titles)}: {reason}") for reason, titles in reasons.items()]


def _shortfall(each: Numbered) -> str:
    check = each.check
    used = f"ratio {ratio(check['utilization'])}" if check["utilization"] is not None else None
    why = "; ".join(filter(None, [used, check["reason"]]))
    return sentence(f"{title_of(check)} (check {each.number}){': ' * bool(why)}{why}")


def _unconfirmed(entry: Entry, checks: Sequence[Numbered], register: Register) -> list[str]:
    if not entry["unconfirmed"]:
        return []
    resting = {name for provision in entry["unconfirmed"] for name in provision["checks"]}
    numbers = [each.number for each in checks if each.check["id"] in resting]
    which = f" This bears on check{'s' * (len(numbers) > 1)} {spans(numbers)}." if numbers else ""
    if len(entry["unconfirmed"]) <= 2:
        return [register.describe(provision) for provision in entry["unconfirmed"]] + [which.strip()] * bool(which)
    return [register.of_results([entry])[0] + which]


def alerts(entry: Entry, checks: Sequence[Numbered], register: Register) -> list[Block]:
    def having(status: str, advisory: bool | None = None) -> list[Numbered]:
        found = [each for each in checks if each.check["status"] == status]
        return [each for each in found if advisory in (None, each.check["authority"] == "advisory")]

    titles = {check["id"]: title_of(check) for check in entry["checks"]}
    lenient = [
        f"Than {base}: {'; '.join(titles.get(name, name) for name in names)}."
        for base, names in entry.get("more_lenient", {}).items()
    ]
    return [
        *alert("fail", "Fails", map(_shortfall, having("fail", False))),
        *alert("incomplete", "Not checked", by_reason(each.check for each in having("not_checked"))),
        *alert("warning", "Advisories that fail", map(_shortfall, having("fail", True))),
        *alert("warning", "On a condition", map(_shortfall, having("warning"))),
        *alert("warning", "More lenient", lenient),
        *alert("warning", "Notices", with_titles(entry["notices"], entry["checks"])),
        *alert("warning", "Unconfirmed", _unconfirmed(entry, checks, register)),
    ]


def _amount(check: Entry, name: str) -> str:
    """Distances in inches are fractions only if both are, so that they can be compared."""
    if check["unit"] == "in" and all(check[n] is not None and fraction(check[n]) for n in ("demand", "capacity")):
        return f"{length(check[name], True)}\u00a0in"
    return quantity(check[name], check["unit"])


def check_row(each: Numbered, entry: Entry, books: Books) -> list[Cell | str]:
    check, governs = each.check, each.check["id"] == entry["governing"]
    word, tone = status_label(check)
    return [
        str(each.number),
        cell(title_of(check), "governs" * governs, strong=governs, link=each.anchor),
        cell(books.basis(check) or "–", ", ".join(tags_of(check))),
        _amount(check, "demand"),
        _amount(check, "capacity"),
        cell(ratio(check["utilization"]), tone=tone, strong=governs, used=check["utilization"]),
        cell(word, tone=tone, strong=tone != "pass"),
    ]


def checks_table(entry: Entry, checks: Sequence[Numbered]) -> list[Block]:
    books = Books(checks)
    rows = [check_row(each, entry, books) for each in checks]
    if detailing := sum(_is_detailing(each.check) for each in checks):
        rows.insert(-detailing, ["Detailing and other limits"])
    notes = [books.key()]
    if waived := by_reason(check for check in entry["checks"] if check["status"] == "not_required"):
        notes.append(f"Not required. {' '.join(waived)}")
    return [table(COLUMNS, rows, right=(3, 4, 5)), *(text(note, small=True) for note in notes if note)]
