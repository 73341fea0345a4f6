"""A detail on one sheet: verdicts, all that does not pass, a drawing, the inputs, and the checks that matter most."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import zip_longest
from math import ceil

from faying_plugins.reports import checks, searches
from faying_plugins.reports.blocks import Block, Cell, Entry, alert, heading, pair, table, text
from faying_plugins.reports.details import Detail, anchor_of, rank
from faying_plugins.reports.figures import elevation_figure, figures
from faying_plugins.reports.heights import GUTTER, ROW, SHEET, WIDTH, height_of
from faying_plugins.reports.inputs import Inputs
from faying_plugins.reports.instances import MOST_LOADS, governing_cases
from faying_plugins.reports.sheets import MOST_OPENINGS, section_of
from faying_plugins.reports.typography import ruleset_of, shortened, verdict_cell
from faying_plugins.reports.unconfirmed import Register
from faying_plugins.reports.working import working

_MOST_NAMED = 6
_DRAWING_HEIGHT, _NOTE_HEIGHT = 195, 18
_ROOM_FOR_REFERENCES = 160
_MOST_CHECKS = 6
"""Under each ruleset. Every check that does not pass is in the boxes, whether or not it has a row."""

Shown = tuple[str, Entry, list[checks.Numbered]]
"""A result that governs, with its title and its checks, worst first."""


def _opening(detail: Detail, register: Register) -> list[Block]:
    about = detail.about
    if not detail.is_single:
        about += f" {detail.run.name_of(detail.lead)} governs, and is drawn."
        if unlike := detail.unlike_lead:
            about += f" Of the others, {unlike} {'differs' if unlike == 1 else 'differ'} from it in more than loads."
        about += " The list after the details gives every connection's verdict" + (
            ", and what differs." if unlike else "."
        )
    verdicts = detail.banners()
    if len(verdicts) > MOST_OPENINGS:
        outcomes = zip(detail.rulesets, map(detail.outcome, range(len(verdicts))), strict=True)
        rows: list[list[Cell | str]] = [[title, verdict_cell(verdict), words] for title, (verdict, words) in outcomes]
        verdicts = [table([("Ruleset", 1.6), ("Verdict", 1), ("", 5)], rows)]
    unconfirmed = register.of_results(entry for _, entry in detail.run.outlines(detail.group))
    return [
        text(about),
        *verdicts,
        *detail.alerts(_MOST_NAMED),
        *alert("warning", "Unconfirmed", unconfirmed),
    ]


def _inputs(entries: Sequence[Entry], inputs: Inputs, label_width: float) -> Block:
    """A frame's combinations would fill the sheet, so of many loads only those that govern are given."""
    first = entries[0]
    if len(first["input"].get("loads", ())) > MOST_LOADS:
        first = first | {"input": first["input"] | {"loads": governing_cases(entries)}}
    return inputs.table(first, label_width, _ROOM_FOR_REFERENCES)


def _description(detail: Detail, entries: Sequence[Entry], inputs: Inputs) -> list[Block]:
    """The inputs stand beside the drawing or below it, whichever is shorter."""
    drawn = elevation_figure(entries, _DRAWING_HEIGHT) or figures(entries)[:1]
    whose = "Inputs" if detail.is_single else f"Inputs of {detail.run.name_of(detail.lead)}"
    title = heading(", ".join(filter(None, [whose, searches.at_answer(entries[0])])), 3)
    below = [*drawn, title, _inputs(entries, inputs, 0.13)]
    if not drawn or (share := max(drawn[0]["width"] / (WIDTH - GUTTER), 0.4)) > 0.64:
        return below
    beside = [pair(drawn, [title, _inputs(entries, inputs, 0.125 / (1 - share))], share)]
    return min(beside, below, key=height_of)


def _checks(shown: Sequence[Shown], most: int) -> list[Block]:
    """The check that governs, and after it the worst of the others that have numbers."""
    chosen = []
    for _, entry, listed in shown:
        rated = [each for each in listed if each.check["utilization"] is not None]
        rated.sort(key=lambda each: each.check["id"] != entry["governing"])
        chosen.append([each._replace(anchor="") for each in sorted(rated[:most])])
    books = checks.Books([each for kept in chosen for each in kept])
    rows: list[list[Cell | str]] = []
    for (title, entry, listed), kept in zip(shown, chosen, strict=True):
        words = f"{title}: {len(kept)} of {len(listed)} checks"
        if case := (checks.governing_of(entry) or {}).get("load"):
            words += f"; {shortened(case, 60)} governs"
        rows += [[words], *(checks.check_row(each, entry, books) for each in kept)]
    key = [text(books.key(), small=True)] if books.key() else []
    return [table(checks.COLUMNS, rows, right=(3, 4, 5)), *key]


def _worked(result: Shown, room: float) -> list[Block]:
    """The working of the check that governs, if it fits in half the sheet's width."""
    title, entry, listed = result
    governing = [each for each in listed if each.check["id"] == entry["governing"] and each.anchor]
    if not governing or ROW * len(governing[0].check["steps"]) >= room:  # that saves setting it
        return []
    blocks = [{"type": "worked", **working(entry, governing, title)}]
    return blocks if height_of(blocks, (WIDTH - GUTTER) / 2) <= room else []


def _halves(blocks: Sequence[Block], room: float) -> list[list[Block]]:
    """A check's working as two columns, if there is a step at which both fit."""
    for whole in blocks:
        (check,) = whole["checks"]
        for step in sorted(range(1, len(check["lines"])), key=lambda step: abs(2 * step - len(check["lines"])))[:5]:
            start = check | {"lines": check["lines"][:step], "remark": ""}
            end = check | {"lines": check["lines"][step:], "anchor": check["anchor"] + "-end"}
            halves = [[whole | {"checks": [start]}], [whole | {"checks": [end], "title": "Continued"}]]
            if all(height_of(half, (WIDTH - GUTTER) / 2) <= room for half in halves):
                return halves
    return []


def _working(shown: Sequence[Shown], room: float) -> list[Block]:
    """Side by side, as far as there is room. That of a pass is never given while that of a failure is left out."""
    room = (room - _NOTE_HEIGHT) / ceil(len(shown) / 2)
    shown = [(title, entry, listed) for title, entry, listed in shown if entry["governing"]]
    worked = [(result[1], _worked(result, room)) for result in shown]
    if any(entry["verdict"] == "fail" and not part for entry, part in worked):
        worked = [(entry, part if entry["verdict"] == "fail" else []) for entry, part in worked]
    parts = [part for _, part in worked if part]
    if shown and not parts:  # the worst alone may fit, in two columns
        worst = min(shown, key=lambda result: rank(result[1]))
        parts = _halves(_worked(worst, 2 * room), room)
        worked = [(entry, parts[0] if parts and entry is worst[1] else []) for entry, _ in worked]
    blocks = [pair(left, right) for left, right in zip_longest(parts[::2], parts[1::2], fillvalue=list[Block]())]
    if left_out := [ruleset_of(entry) for entry, part in worked if not part]:
        blocks.append(text(f"The working under {', '.join(left_out)} is only in the full package.", small=True))
    return blocks


def _shown(detail: Detail, whole: Mapping[int, list[Entry]]) -> Iterator[Shown]:
    """The result that governs under each ruleset; or, under many, only the worst."""
    for index, number in enumerate(detail.governing):
        entry = whole[number][index]
        is_worst = detail.result(number, index) is detail.worst
        if is_worst or ("errors" not in entry and len(detail.rulesets) <= MOST_OPENINGS):
            name = "" if detail.is_single else detail.run.name_of(number)
            title = ", ".join(filter(None, [ruleset_of(entry), name, searches.at_answer(entry)]))
            yield title, entry, checks.numbered(entry, f"{anchor_of(number)}-{index + 1}", all_working=False)


def brief_sheet(detail: Detail, inputs: Inputs, register: Register) -> Block:
    """What does not pass is given whatever room it needs. The working and further checks get what is left."""
    whole = {number: detail.run.whole(number) for number in {detail.lead, *detail.governing}}
    entries = [entry for entry in whole[detail.lead] if "errors" not in entry]
    if searches.search_of(entries[0]):  # each answer has sizes or loads of its own
        entries = [entry for entry in entries if entry["ruleset"] == detail.worst["ruleset"]][:1]
    blocks = [*_opening(detail, register), *_description(detail, entries, inputs)]
    shown = list(_shown(detail, whole))
    prints = [{"type": "fingerprint", "text": entry["fingerprint"], "of": title} for title, entry, _ in shown]
    room = SHEET - height_of([*blocks, *_checks(shown, 1), *prints])
    worked = _working(shown, room)
    most = 1 + int(max(room - height_of(worked), 0) / (1.5 * ROW * len(shown)))
    return section_of(detail, [*blocks, *_checks(shown, min(most, _MOST_CHECKS)), *worked, *prints])
