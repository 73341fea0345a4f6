"""The table of every connection of a detail: what differs in it, its loads, and its verdicts."""

from collections.abc import Iterator, Sequence
from math import ceil

from faying.api import checkpoint, wording
from faying_plugins.reports import searches
from faying_plugins.reports.blocks import Block, Cell, Entry, cell, heading, table, text
from faying_plugins.reports.details import Detail, anchor_of, rank
from faying_plugins.reports.gathering import NOT_OF_THE_DETAIL, as_given
from faying_plugins.reports.inputs import Inputs, references
from faying_plugins.reports.typography import (
    counted,
    name_width,
    number,
    ratio,
    ruleset_of,
    shortened,
    tone_of,
)

MOST_ACROSS = 3
_MOST_LOADS = 6
_PAGE = 520
"""The width of a table, in points."""


def _forces(load: Entry) -> str:
    members = [f"{each['member']} {number(each['tension'])}" for each in load.get("member_forces") or ()]
    others = [
        f"{wording.spaced(name)} {number(size)}" for name, size in load.items() if type(size) in (int, float) and size
    ]
    return ", ".join(members + others) or "no force"


def _loads(entries: Sequence[Entry]) -> str:
    """As they were given. Of very many, only the case that governs."""
    loads = as_given(entries[0]).get("loads", [])
    if len(loads) <= _MOST_LOADS:
        names = [
            " ".join(filter(None, [load.get("name"), wording.spaced(load["type"]), load.get("level")]))
            for load in loads
        ]
        return (
            "; ".join(f"{shortened(name, 40)} {_forces(load)}" for name, load in zip(names, loads, strict=True))
            or "None"
        )
    worst = min(entries, key=rank)
    name = next((check["load"] for check in worst["checks"] if check["id"] == worst["governing"]), None)
    cases = [] if searches.search_of(worst) else [case for case in worst["combinations"] if case["name"] == name]
    return counted(len(loads), "load") + "".join(
        f"; {shortened(case['name'], 40)} governs: {_forces(case)}" for case in cases[:1]
    )


def _outcome(entry: Entry, detail: Detail) -> Cell:
    verdict = wording.verdict_as_given(entry)
    found = ratio(entry.get("utilization"))
    if searches.search_of(entry):
        found = f"as given; {searches.answer(entry) or 'no answer'}"
    word = "Pass" if verdict == "pass" else verdict.upper()
    return cell(f"{word} {found}", detail.letters(entry), tone=tone_of(verdict), strong=verdict != "pass")


def _about(entry: Entry, detail: Detail) -> str:
    """Its note and its references, as far as they are its own."""
    refs = entry["refs"]
    if isinstance(refs, dict):
        refs = {name: value for name, value in refs.items() if name not in ("detail", "place")}
    # A typical detail's note comes before the row's own.
    note = "" if entry["note"] == detail.note else (entry["note"] or "").removeprefix(f"{detail.note}; ")
    return "; ".join(filter(None, [note, references(refs) if refs is not None else None]))


def _rows(detail: Detail, inputs: Inputs, in_full: bool) -> Iterator[list[Cell | str]]:
    """Connections that are built alike stand together, under what sets them apart from the one that is drawn."""

    def checked(number: int) -> list[Entry]:
        return [entry for entry in detail.run.whole(number) if "errors" not in entry]

    def built(entry: Entry) -> dict[str, str]:
        return inputs.by_path(as_given(entry), NOT_OF_THE_DETAIL)

    drawn, variants = built(checked(detail.lead)[0]), dict[str, list[list[Cell | str]]]()
    for each in detail.worst_first():
        checkpoint()
        entries = checked(each)
        own, first = built(entries[0]), entries[0]
        changes = [f"{path} {own.get(path, 'not given')}" for path in drawn | own if own.get(path) != drawn.get(path)]
        about = shortened(_about(first, detail), 600 if in_full else 60)
        name = cell(detail.run.name_of(each), strong=True, anchor=anchor_of(each))
        outcomes = [_outcome(entry, detail) for entry in detail.run.connections[each - 1]]
        variants.setdefault("; ".join(changes), []).append([str(each), name, cell(_loads(entries), about), *outcomes])
    lead = shortened(detail.run.name_of(detail.lead), 40)
    for differences, rows in variants.items():
        if len(variants) > 1:
            yield [f"As {lead}, but with {differences}" if differences else f"Built as {lead}"]
        yield from rows


def instance_tables(detail: Detail, inputs: Inputs, in_full: bool) -> list[Block]:
    """Under many rulesets, there is a table for each few of them."""
    rows, rulesets = list(_rows(detail, inputs, in_full)), detail.rulesets
    across = ceil(len(rulesets) / ceil(len(rulesets) / MOST_ACROSS))
    units = "kip and kip-in" if detail.worst["units"] == "US" else "kN and kN-m"
    names = name_width(map(detail.run.name_of, detail.numbers))
    outcome = (140 if searches.search_of(detail.worst) else 104) if across < MOST_ACROSS else 86
    tables = []
    for start in range(0, len(rulesets), across):
        titles = rulesets[start : start + across]
        loads = max(_PAGE - 26 - names - outcome * len(titles), 90)
        columns = [("No.", 26.0), ("Connection", names), (f"Loads, in {units}", loads), *((t, outcome) for t in titles)]
        tables.append(table(columns, (row[:3] + row[3:][start : start + across] for row in rows)))
        # An anchor may stand only once.
        rows = [[each | {"anchor": ""} if isinstance(each, dict) else each for each in row] for row in rows]
    return tables


def fingerprints(detail: Detail) -> list[Block]:
    rows: list[list[Cell | str]] = [
        [str(each), detail.run.name_of(each), ruleset_of(entry), cell(entry["fingerprint"], code=True)]
        for each in detail.numbers
        for entry in detail.run.whole(each)
        if "errors" not in entry
    ]
    names = name_width(map(detail.run.name_of, detail.numbers))
    columns = [("No.", 26.0), ("Connection", names), ("Ruleset", 240 - names), ("Fingerprint", 260)]
    return [heading("Fingerprints"), table(columns, rows)]


def instance_list(detail: Detail, inputs: Inputs) -> list[Block]:
    """For a brief package, in which the table stands apart from the detail's sheet and so repeats its key."""
    key = " ".join(f"{each.box}: {detail.describe(each, 0)}" for each in detail.remarks.values())
    opening = [heading(detail.title, anchor=f"{detail.anchor}-list"), *[text(key, small=True)] * bool(key)]
    return [*opening, *instance_tables(detail, inputs, in_full=False)]
