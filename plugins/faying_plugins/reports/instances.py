"""The table of every connection of a detail: what differs in it, its loads, and its verdicts."""

from collections.abc import Iterator, Sequence
from math import ceil

from faying.api import checkpoint, wording
from faying_plugins.reports import searches
from faying_plugins.reports.blocks import Block, Cell, Entry, cell, heading, table, text
from faying_plugins.reports.checks import governing_of
from faying_plugins.reports.details import Detail, anchor_of, rank
from faying_plugins.reports.gathering import NOT_OF_THE_DETAIL, as_given
from faying_plugins.reports.inputs import Inputs, references
from faying_plugins.reports.typography import (
    counted,
    listed,
    name_width,
    number,
    ratio,
    ruleset_of,
    shortened,
    tone_of,
)

MOST_ACROSS = 3
MOST_LOADS = 6
_PAGE = 520
"""The width of a table, in points."""


def _forces(load: Entry) -> str:
    """Of a load as given, whose members' forces are in the members' order; or of a case, which names them."""
    members = load.get("member_forces") or ()
    forces = [f"{each['member']} {number(each['tension'])}" for each in members if isinstance(each, dict)]
    if members and not forces:
        forces = [f"member forces ({', '.join(map(number, members))})"]
    forces += [f"{wording.spaced(n)} {number(size)}" for n, size in load.items() if type(size) in (int, float) and size]
    return ", ".join(forces) or "no force"


def _load(load: Entry) -> str:
    name = " ".join(
        filter(None, [shortened(load.get("name") or "", 40), wording.spaced(load["type"]), load.get("level")])
    )
    words = f"{name} {_forces(load)}"
    if "reversing" in load:
        words += ", both ways" if load["reversing"] else ", one way"
    if load.get("includes_wind_or_seismic"):
        words += ", with wind or seismic load"
    return words


def governing_cases(entries: Sequence[Entry]) -> str:
    """For loads that are too many to list: their number, and the case that governs under each ruleset."""
    users: dict[str, list[str]] = {}
    for entry in entries if len(entries) <= MOST_ACROSS else [min(entries, key=rank)]:
        name = (governing_of(entry) or {}).get("load")
        if case := next((case for case in entry["combinations"] if case["name"] == name), None):
            under = ", ".join(filter(None, [ruleset_of(entry), searches.at_answer(entry)]))
            users.setdefault(f"{shortened(case['name'], 40)} governs, with {_forces(case)}", []).append(under)
    cases = [f"under {listed(titles)}, {words}" for words, titles in users.items()]
    return "; ".join([counted(len(as_given(entries[0])["loads"]), "load"), *cases])


def _loads(entries: Sequence[Entry]) -> str:
    loads = as_given(entries[0]).get("loads", [])
    return governing_cases(entries) if len(loads) > MOST_LOADS else "; ".join(map(_load, loads)) or "None"


def _outcome(entry: Entry, detail: Detail) -> Cell:
    verdict = wording.verdict_as_given(entry)
    found = ratio(entry.get("utilization"))
    if searches.search_of(entry):
        found = "; ".join(
            filter(None, ["as given", searches.answer(entry) or "no answer", searches.with_advisories(entry)])
        )
    word = "Pass" if verdict == "pass" else verdict.upper()
    return cell(f"{word} {found}", detail.remarks.letters(entry), tone=tone_of(verdict), strong=verdict != "pass")


def _about(entry: Entry, detail: Detail, in_full: bool) -> str:
    """Its note and its references, as far as they are its own. A note may tell of damage, so it is never cut."""
    refs = entry["refs"]
    if isinstance(refs, dict):
        refs = {name: value for name, value in refs.items() if name not in ("detail", "place")}
    note = (entry["note"] or "").removeprefix(detail.note).removeprefix("; ")
    cited = "" if refs is None else references(refs, 600 if in_full else 80)
    return "; ".join(filter(None, [note, cited]))


def _rows(detail: Detail, inputs: Inputs, in_full: bool) -> Iterator[list[Cell | str]]:
    """Connections that are built alike stand together, under what sets them apart from the one that is drawn."""
    run = detail.run

    def checked(number: int) -> list[Entry]:
        return [entry for entry in run.whole(number) if "errors" not in entry]

    drawn = inputs.by_path(as_given(checked(detail.lead)[0]), NOT_OF_THE_DETAIL)
    differences: dict[bytes, str] = {}
    variants: dict[str, list[list[Cell | str]]] = {}
    for each in detail.worst_first:
        checkpoint()
        entries, build = checked(each), detail.group.builds[each]
        if build not in differences:
            own = inputs.by_path(as_given(entries[0]), NOT_OF_THE_DETAIL)
            paths = [path for path in drawn | own if own.get(path) != drawn.get(path)]
            differences[build] = "; ".join(f"{path} {own.get(path, 'not given')}" for path in paths)
        name = cell(run.id_of(each), strong=True, anchor=anchor_of(each))
        loads = cell(_loads(entries), _about(entries[0], detail, in_full))
        outcomes = [_outcome(entry, detail) for entry in run.connections[each - 1]]
        variants.setdefault(differences[build], []).append([str(each), name, loads, *outcomes])
    lead = run.name_of(detail.lead) + (" before sizing" if "sizing" in detail.worst else "")
    for changes, rows in variants.items():
        if len(variants) > 1:
            yield [f"As {lead}, but with {changes}" if changes else f"Built as {lead}"]
        yield from rows


def instance_tables(detail: Detail, inputs: Inputs, in_full: bool) -> list[Block]:
    """Under many rulesets, there is a table for each few of them."""
    rows, rulesets = list(_rows(detail, inputs, in_full)), detail.rulesets
    across = ceil(len(rulesets) / ceil(len(rulesets) / MOST_ACROSS))
    units = "kip and kip-in" if detail.worst["units"] == "US" else "kN and kN-m"
    names = name_width(map(detail.run.id_of, detail.numbers))
    outcome = 86 if across == MOST_ACROSS else 140 if searches.search_of(detail.worst) else 104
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
        [str(each), detail.run.id_of(each), ruleset_of(entry), cell(entry["fingerprint"], code=True)]
        for each in detail.numbers
        for entry in detail.run.whole(each)
        if "errors" not in entry
    ]
    names = name_width(map(detail.run.id_of, detail.numbers))
    columns = [("No.", 26.0), ("Connection", names), ("Ruleset", 240 - names), ("Fingerprint", 260)]
    return [heading("Fingerprints"), table(columns, rows)]


def instance_list(detail: Detail, inputs: Inputs) -> list[Block]:
    """For a brief package, in which the table stands apart from the detail's sheet and so repeats its key."""
    blocks = [heading(detail.title, anchor=f"{detail.anchor}-list")]
    if key := " ".join(f"{each.box}: {detail.remarks.describe(each, 0)}" for each in detail.remarks.all):
        blocks.append(text(key, small=True))
    return blocks + instance_tables(detail, inputs, in_full=False)
