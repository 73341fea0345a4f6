"""A detail on one sheet: verdicts, all that does not pass, a drawing, the inputs, and the checks that matter most."""

from collections.abc import Iterator, Mapping, Sequence
from math import ceil

from faying_plugins.reports import checks, searches
from faying_plugins.reports.blocks import Block, Cell, Entry, alert, heading, pair, table, text
from faying_plugins.reports.details import Detail, anchor_of
from faying_plugins.reports.figures import elevation_figure, figures
from faying_plugins.reports.heights import GUTTER, ROW, SHEET, WIDTH, height_of
from faying_plugins.reports.inputs import Inputs
from faying_plugins.reports.sheets import MOST_OPENINGS, section_of
from faying_plugins.reports.typography import ruleset_of, shortened, verdict_cell
from faying_plugins.reports.unconfirmed import Register
from faying_plugins.reports.working import working

_MOST_NAMED = 6
_DRAWING_HEIGHT = 195
_MOST_CHECKS = 6
"""Under each ruleset. Every check that does not pass is in the boxes, whether or not it has a row."""

Shown = tuple[str, Entry, list[checks.Numbered]]
"""A result that governs, with its title and its checks, worst first."""


def _opening(detail: Detail, register: Register) -> list[Block]:
    lead = shortened(detail.run.name_of(detail.lead), 60)
    shared = f" {lead} governs, and is drawn. The list after the details gives every connection's verdict."
    verdicts = detail.banners()
    if len(verdicts) > MOST_OPENINGS:
        outcomes = zip(detail.rulesets, map(detail.outcome, range(len(verdicts))), strict=True)
        rows: list[list[Cell | str]] = [[title, verdict_cell(verdict), words] for title, (verdict, words) in outcomes]
        verdicts = [table([("Ruleset", 1.6), ("Verdict", 1), ("", 5)], rows)]
    unconfirmed = register.of_results(entry for _, entry in detail.run.outlines(detail.group))
    return [
        text(detail.about + shared * (not detail.is_single)),
        *verdicts,
        *detail.alerts(_MOST_NAMED),
        *alert("warning", "Unconfirmed", unconfirmed),
    ]


def _description(detail: Detail, entries: Sequence[Entry], inputs: Inputs) -> list[Block]:
    drawn, at = elevation_figure(entries, _DRAWING_HEIGHT) or figures(entries)[:1], searches.at_answer(entries[0])
    of = "" if detail.is_single else f" of {shortened(detail.run.name_of(detail.lead), 40)}"
    title = heading(f"Inputs{of}{', ' * bool(at)}{at}", 3)
    below = [*drawn, title, inputs.table(entries[0], 0.13)]
    if not drawn or (share := max(drawn[0]["width"] / (WIDTH - GUTTER), 0.4)) > 0.64:
        return below
    return min([pair(drawn, [title, inputs.table(entries[0], 0.125 / (1 - share))], share)], below, key=height_of)


def _checks(shown: Sequence[Shown], most: int) -> list[Block]:
    """The check that governs, and after it the worst of the others that have numbers."""
    chosen = []
    for title, entry, listed in shown:
        rated = [each for each in listed if each.check["utilization"] is not None]
        rated.sort(key=lambda each: each.check["id"] != entry["governing"])
        chosen.append((title, entry, [each._replace(anchor="") for each in sorted(rated[:most])]))
    books = checks.Books([each for _, _, listed in chosen for each in listed])
    rows: list[list[Cell | str]] = []
    for (title, entry, listed), (_, _, every) in zip(chosen, shown, strict=True):
        case = next((each.check["load"] for each in listed if each.check["id"] == entry["governing"]), None)
        rows.append(
            [f"{title}: {len(listed)} of {len(every)} checks" + f"; {shortened(case or '', 60)} governs" * bool(case)]
        )
        rows += [checks.check_row(each, entry, books) for each in listed]
    return [table(checks.COLUMNS, rows, right=(3, 4, 5)), *[text(books.key(), small=True)] * bool(books.key())]


def _working(shown: Sequence[Shown], room: float) -> list[Block]:
    """That of each check that governs, side by side, as far as there is room."""
    parts, left_out = list[list[Block]](), []
    room = (room - 25) / ceil(len(shown) / 2)
    for title, entry, listed in shown:
        if governing := [each for each in listed if each.check["id"] == entry["governing"] and each.anchor]:
            may_fit = ROW * len(governing[0].check["steps"]) < room
            part = [{"type": "worked", **working(entry, governing, title)}] if may_fit else []
            if part and height_of(part, (WIDTH - GUTTER) / 2) <= room:
                parts.append(part)
            else:
                left_out.append(ruleset_of(entry))
    blocks = [pair(left, right) for left, right in zip(parts[::2], [*parts[1::2], []], strict=False)]
    too_long = f"There is no room for the working under {', '.join(left_out)}. The full package has it."
    return blocks + [text(too_long, small=True)] * bool(left_out)


def _shown(detail: Detail, whole: Mapping[int, list[Entry]]) -> Iterator[Shown]:
    """The result that governs under each ruleset; or, under many, only the worst."""
    for index, number in enumerate(detail.governing):
        entry = whole[number][index]
        is_worst = detail.result(number, index) is detail.worst
        if is_worst or ("errors" not in entry and len(detail.rulesets) <= MOST_OPENINGS):
            name = "" if detail.is_single else shortened(detail.run.name_of(number), 40)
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
