"""The summary, worst first: of every result, or in a brief package of every detail. The errors follow it."""

from collections import Counter
from collections.abc import Iterator, Sequence

from faying.api import wording
from faying_plugins.reports import searches
from faying_plugins.reports.blocks import Block, Cell, Entry, cell, heading, section, table, text
from faying_plugins.reports.checks import governing_of, tags_of
from faying_plugins.reports.details import Detail, anchor_of, rank, reserve, tally, worst_verdict
from faying_plugins.reports.typography import (
    counted,
    name_width,
    ratio,
    ruleset_of,
    shortened,
    status_label,
    title_of,
    verdict_cell,
)

Connections = Sequence[Sequence[Entry]]

_FLAGS = {
    "Fails": "a check fails",
    "Not checked": "not fully checked",
    "Advisories that fail": "an advisory fails",
    "On a condition": "on a condition",
    "More lenient": "more lenient",
}


def _severity(entry: Entry) -> tuple[int, float]:
    return wording.severity(wording.verdict_as_given(entry)), reserve(entry)


def _flags(entry: Entry) -> str:
    tones = Counter(status_label(check)[1] for check in entry["checks"])
    counts = {
        "fail": f"{tones['fail']} failing",
        "incomplete": f"{tones['incomplete']} not checked",
        "warning": counted(tones["warning"], "warning"),
    }
    flags = [words for tone, words in counts.items() if tones[tone]]
    if entry.get("more_lenient"):
        flags.append("more lenient")
    governing = governing_of(entry)
    return ", ".join((tags_of(governing) if governing else []) + flags)


def _outcome(entry: Entry, searched: bool) -> list[Cell | str]:
    given = verdict_cell(wording.verdict_as_given(entry))
    if "errors" in entry:
        return [given, "–", "Nothing was checked: see the errors below"]
    if searched:
        found = searches.answer(entry)
        there = f"{entry['verdict'].upper()} there" if found else searches.search_of(entry)["reason"]
        notes = [there, _flags(entry), searches.with_advisories(entry)]
        return [given, cell(found or "None", strong=True), "; ".join(filter(None, notes))]
    governing, used = governing_of(entry), entry["utilization"]
    bar = cell(ratio(used), tone=entry["verdict"], used=used)
    return [given, bar, cell(title_of(governing) if governing else "None", _flags(entry))]


def _summary_rows(connections: Connections, searched: bool) -> Iterator[list[Cell | str]]:
    for number, entries in sorted(enumerate(connections, 1), key=lambda item: min(map(_severity, item[1]))):
        kind = next((wording.spaced(entry["kind"]) for entry in entries if "kind" in entry), "")
        link = anchor_of(number) if kind else ""
        name = cell(shortened(wording.connection_name(entries[0]), 80), kind, strong=True, link=link)
        for index, entry in enumerate(entries):
            start: list[Cell | str] = [str(number), "" if index else name]
            page = cell("→", link=link, page=True) if link and not index else ""
            yield [*start, ruleset_of(entry) or "–", *_outcome(entry, searched), page]


def _errors(connections: Connections) -> list[Block]:
    errors: list[list[Cell | str]] = [
        [str(number), cell(wording.connection_name(entry), ruleset_of(entry), strong=True), cell(line, tone="fail")]
        for number, entries in enumerate(connections, 1)
        for entry in entries
        if "errors" in entry
        for line in map(wording.error_line, entry["errors"])
    ]
    names = name_width(wording.connection_name(entries[0]) for entries in connections) + 20
    columns = [("No.", 26.0), ("Connection", names), ("Error", 494 - names)]
    return [heading("Errors"), table(columns, errors)] if errors else []


def summary(connections: Connections) -> Block:
    searched = any(searches.search_of(entry) for entries in connections for entry in entries)
    names = max(name_width(wording.connection_name(entries[0]) for entries in connections), 85)
    outcome = [("Verdict", 66.0), ("Utilization", 64), ("Governing check", 252 - names)]
    if searched:
        outcome = [("As given", 66), ("Answer", 100), ("At the answer", max(216 - names, 70))]
    columns = [("No.", 26.0), ("Connection", names), ("Ruleset", 82), *outcome, ("Sheet", 30)]
    blocks = [
        text("Worst first. Connections are numbered in the order of the input, and their sheets follow in that order."),
        table(columns, _summary_rows(connections, searched), right=(6,) if searched else (4, 6)),
    ]
    return section("summary", "", "Summary", "Summary", blocks + _errors(connections))


def _detail_flags(detail: Detail, shown: Entry) -> list[str]:
    """Whatever falls short that the row's verdict and number would not show."""
    boxes = {remark.box for remark in detail.remarks.all}
    is_overloaded = (shown["utilization"] or 0.0) > 1 or searches.search_of(shown)
    if detail.verdict == "fail" and is_overloaded:
        boxes -= {"Fails", "Advisories that fail"}
    return [words for box, words in _FLAGS.items() if box in boxes]


def _detail_row(detail: Detail) -> list[Cell | str]:
    run = detail.run
    shown = min((entry for _, entry in run.outlines(detail.group) if "errors" not in entry), key=reserve)
    verdicts = tally(worst_verdict(run.connections[number - 1]) for number in [*detail.numbers, *detail.unread])
    governing = governing_of(shown)
    used = cell(ratio(shown["utilization"]), tone=shown["verdict"], used=shown["utilization"])
    if searches.search_of(shown):
        used = cell(searches.answer(shown) or "No answer", searches.with_advisories(shown))
    flags = "; ".join([ruleset_of(shown), *_detail_flags(detail, shown)])
    return [
        str(detail.lead) if detail.is_single else "",
        cell(shortened(detail.name, 80), shortened(detail.note, 40) or detail.kind, strong=True, link=detail.anchor),
        verdict_cell(detail.verdict, "" if detail.is_single else verdicts),
        used,
        cell(title_of(governing) if governing else "None", flags),
        cell("→", link=detail.anchor, page=True),
        "" if detail.is_single else cell("→", link=f"{detail.anchor}-list", page=True),
    ]


def brief_summary(connections: Connections, details: Sequence[Detail]) -> Block:
    ordered = sorted(details, key=lambda detail: (wording.severity(detail.verdict), rank(detail.worst)))
    names = max(name_width(detail.name for detail in details), 115) if details else 115
    used = "Answer" if any(searches.search_of(detail.worst) for detail in details) else "Utilization"
    columns = [("No.", 22.0), ("Detail", names), ("Worst verdict", 95), (used, 64), ("Governing check", 284 - names)]
    about = "Worst first."
    if not all(detail.is_single for detail in details):
        about += (
            " Connections that are built alike, or that name one typical detail, share a sheet."
            " The list gives each of them with its loads and its own verdict."
        )
    listed = table([*columns, ("Sheet", 30), ("List", 25)], map(_detail_row, ordered), right=(3, 5, 6))
    blocks = [text(about), listed] if details else []
    return section("summary", "", "Summary", "Summary", blocks + _errors(connections))
