"""A detail's sheets in full: verdicts, drawings and inputs, the comparison, the checks, then the working."""

from collections.abc import Iterator, Sequence

from faying.api import wording
from faying_plugins.reports import checks, searches
from faying_plugins.reports.assumptions import assumptions_table, in_two_columns, said_once
from faying_plugins.reports.blocks import Block, Entry, alert, banner, bullets, heading, pair, section, text
from faying_plugins.reports.comparison import comparison
from faying_plugins.reports.details import Detail, anchor_of
from faying_plugins.reports.figures import elevation_figure, figures
from faying_plugins.reports.inputs import Inputs, load_cases
from faying_plugins.reports.instances import fingerprints, instance_tables
from faying_plugins.reports.typography import capital, ruleset_of, sentence, shortened
from faying_plugins.reports.unconfirmed import Register
from faying_plugins.reports.working import working

MOST_OPENINGS = 3
"""Under more rulesets than this, the comparison comes first, and each verdict stands with its own checks."""
_MOST_NAMED = 12


def _description(entries: Sequence[Entry], inputs: Inputs, assumptions: Sequence[str]) -> list[Block]:
    """Drawings two abreast, with the inputs and assumptions beside the last as far as there is room."""
    assumptions = said_once(assumptions)
    drawn, at = figures(entries), searches.at_answer(entries[0])
    blocks = elevation_figure(entries)
    blocks += [pair([left], [right]) for left, right in zip(drawn[::2], drawn[1::2], strict=False)]
    title, below = heading(f"Inputs, {at}" if at else "Inputs", 3), in_two_columns("Assumptions", assumptions)
    beside = inputs.table(entries[0], 0.24)
    lines = sum(len(row[1]["text"]) // 50 + 1 for row in beside["rows"])
    if len(drawn) % 2 == 0 or lines > 30:
        return [*blocks, *drawn[len(drawn) // 2 * 2 :], title, inputs.table(entries[0], 0.13), *below]
    if assumptions and lines + sum(len(line) // 65 + 1 for line in assumptions) <= 26:
        return [*blocks, pair(drawn[-1:], [title, beside, heading("Assumptions", 3), bullets(assumptions)])]
    return [*blocks, pair(drawn[-1:], [title, beside]), *below]


def _title(words: str, entry: Entry) -> str:
    return ", ".join(filter(None, [f"{words} under {ruleset_of(entry)}", searches.at_answer(entry)]))


def _connection(
    number: int, everything: Sequence[Entry], inputs: Inputs, register: Register, all_working: bool
) -> list[Block]:
    entries = [entry for entry in everything if "errors" not in entry]
    first, searched = entries[0], bool(searches.search_of(entries[0]))
    about = [capital(wording.spaced(first["kind"])) + ".", sentence(first["note"]) if first["note"] else ""]
    blocks = [text(" ".join(about).strip())]
    for entry in everything:
        if "errors" in entry:
            blocks.append(banner("fail", "ERROR", ruleset_of(entry), "Nothing was checked under this ruleset."))
            blocks += alert("fail", "Errors", map(wording.error_line, entry["errors"]))

    # Each answer to a search has loads or sizes of its own, so such results share nothing.
    together = len(entries) > 1 and not searched
    shared = [line for line in first["assumptions"] if all(line in e["assumptions"] for e in entries)]
    numbered = [
        checks.numbered(entry, f"{anchor_of(number)}-{index}", all_working) for index, entry in enumerate(entries, 1)
    ]
    openings = [
        checks.verdict(entry) + checks.alerts(entry, listed, register)
        for entry, listed in zip(entries, numbered, strict=True)
    ]
    many = together and len(entries) > MOST_OPENINGS
    if many:
        blocks += [*comparison(entries), heading("The connection"), *_description(entries, inputs, shared)]
    elif together:
        blocks += [block for opening in openings for block in opening]
        blocks += [*_description(entries, inputs, shared), *comparison(entries)]

    workings = []
    for entry, listed, opening in zip(entries, numbered, openings, strict=True):
        if not together:
            blocks += [heading(ruleset_of(entry))] * (len(entries) > 1) + opening
            blocks += _description([entry], inputs, entry["assumptions"])
        blocks += [heading(_title("Checks", entry)), *opening * many]
        blocks += [*checks.checks_table(entry, listed), *load_cases(entry)]
        if together:
            blocks += in_two_columns(
                "Further assumptions", [line for line in entry["assumptions"] if line not in shared]
            )
        blocks.append({"type": "fingerprint", "text": entry["fingerprint"], "of": ""})
        workings.append(working(entry, listed, _title("Working", entry)))
    if parts := [part for part in workings if part["checks"]]:
        blocks.append({"type": "working", "parts": parts})
    return blocks


def _shortfalls(entry: Entry) -> list[Entry]:
    return [check for check in entry.get("checks", ()) if check["status"] in ("fail", "warning")]


def _other_working(detail: Detail) -> Iterator[Block]:
    """Each check that governs or falls short in another connection and not in the lead, where it is at its worst."""
    for index, governing in enumerate(detail.governing):
        in_lead = {(check["id"], check["status"]) for check in _shortfalls(detail.result(detail.lead, index))}
        elsewhere = [
            (check, number)
            for number in detail.numbers
            for check in _shortfalls(detail.result(number, index))
            if (check["id"], check["status"]) not in in_lead
        ]
        elsewhere.sort(key=lambda each: (each[0]["status"] == "fail", each[0]["utilization"] or 0.0))
        worst = {check["id"]: number for check, number in elsewhere}  # the last of each is kept
        wanted = {governing: {detail.result(governing, index).get("governing")}}
        for name, number in worst.items():
            wanted.setdefault(number, set()).add(name)
        for number, ids in wanted.items():
            if number != detail.lead and "errors" not in (entry := detail.run.whole(number)[index]):
                listed = checks.numbered(entry, f"{anchor_of(number)}-{index + 1}", all_working=False)
                title = _title(f"{detail.run.name_of(number)}: working", entry)
                yield working(entry, [each for each in listed if each.check["id"] in ids], title)


def _of_several(detail: Detail, inputs: Inputs, register: Register, lead: list[Block]) -> list[Block]:
    run, name = detail.run, detail.run.name_of(detail.lead)
    about = (
        f"{detail.about} Each connection was checked under its own loads. {name} governs, so it is the one "
        "that is drawn and worked. Letters in the table refer to the boxes above it."
    )
    unconfirmed = register.of_results(entry for _, entry in run.outlines(detail.group))
    blocks = [
        text(about),
        *detail.banners(),
        *detail.alerts(_MOST_NAMED),
        *alert("warning", "Unconfirmed", unconfirmed),
    ]
    blocks += [heading("Connections"), *instance_tables(detail, inputs, in_full=True)]
    blocks += [heading(f"{name}, which governs"), *lead]
    if parts := [part for part in _other_working(detail) if part["checks"]]:
        blocks.append({"type": "working", "parts": parts})
    stated = {statement for entry in run.connections[detail.lead - 1] for statement in entry.get("assumptions", ())}
    if further := assumptions_table(run.outlines(detail.group), left_out=stated):
        blocks += [heading("Further assumptions, of the other connections"), *further]
    return blocks + fingerprints(detail)


def section_of(detail: Detail, blocks: Sequence[Block]) -> Block:
    if not detail.is_single:
        return section(detail.anchor, "", detail.title, shortened(detail.name, 44), blocks)
    running = f"{detail.lead}. {shortened(detail.name, 36)}"
    if searches.answer(detail.worst):
        running += " (at the rating)" if "rating" in detail.worst else " (as sized)"
    return section(detail.anchor, str(detail.lead), detail.title, running, blocks)


def sheets(detail: Detail, inputs: Inputs, register: Register, all_working: bool) -> Block:
    lead = _connection(detail.lead, detail.run.whole(detail.lead), inputs, register, all_working)
    return section_of(detail, lead if detail.is_single else _of_several(detail, inputs, register, lead))
