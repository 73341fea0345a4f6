"""Results as a workbook: a summary, the checks, a comparison of the rulesets, errors, assumptions and notices."""

import json
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from math import ceil
from typing import Any

from faying.api import Results, Target, compare, wording
from faying_plugins.reports.typography import visible
from faying_plugins.schedules.books import Book, Listing, Styled, new_book

Entry = dict[str, Any]

_COLOURS = {
    "pass": ("#006100", "#C6EFCE"),
    "fail": ("#9C0006", "#FFC7CE"),
    "warning": ("#7A4A00", "#FFEB9C"),
    "incomplete": ("#4B2A82", "#E4D9F5"),
    "not_checked": ("#4B2A82", "#E4D9F5"),
    "not_required": ("#595959", "#F2F2F2"),
    "error": ("#FFFFFF", "#C00000"),
}

_MOST_ACROSS = 6
_WHICH = [("Id", 16), ("Ruleset", 20)]
_FINDINGS = [("Utilization", 0), ("Governing check", 32), ("Governing load", 18), ("Failed", 30), ("Warnings", 30)]
_FINDINGS += [("Not checked", 30), ("Notices and errors", 60), ("Kind", 16), ("Note", 40), ("Refs", 24)]
_FINDINGS += [("Rules", 24), ("Fingerprint", 20)]
_VERDICTS = {
    None: ["Verdict"],
    "rating": [
        *("Verdict as given", "Load varied", "Rating factor", "Limited by", "Factor with advisories"),
        *("Limited with advisories by", "Remark on the rating", "Verdict at the rating"),
    ],
    "sizing": [
        "Verdict as given",
        "Field sized",
        "Least value",
        "As text",
        "Remark on the size",
        "Verdict at the size",
    ],
}
_CHECKS = [("Check", 34), ("Status", 14), ("Utilization", 0), ("Governs", 0), ("Demand", 0), ("Capacity", 0)]
_CHECKS += [("Unit", 0), ("Nominal", 0), ("Factor", 0), ("Load", 18), ("Part", 18), ("Limit state", 18)]
_CHECKS += [("Authority", 0), ("Document", 40), ("Clause", 20), ("Equation", 0), ("Evidence", 14), ("Reason", 70)]


def _ruleset(entry: Entry) -> str | None:
    return str(entry["ruleset"]["id"]) if "ruleset" in entry else None


def _which(entry: Entry) -> list[str | None]:
    return [wording.connection_name(entry), _ruleset(entry)]


def _refs(entry: Entry) -> str | None:
    refs = entry.get("refs")
    if isinstance(refs, dict) and all(isinstance(value, str) for value in refs.values()):
        return "; ".join(f"{name}: {value}" for name, value in refs.items())
    return refs if refs is None or isinstance(refs, str) else json.dumps(refs, ensure_ascii=False)


class _Report:
    """`sample` is one connection's entries. It shows which columns and sheets the run needs."""

    def __init__(self, book: Book, sample: Sequence[Entry]) -> None:
        self.book = book
        self.search = next((name for name in ("rating", "sizing") for entry in sample if name in entry), None)
        verdicts = _VERDICTS[self.search]
        if any(entry.get("sizing", {}).get("greatest") for entry in sample):
            verdicts = [name.replace("Least", "Greatest") for name in verdicts]
        self.summary = Listing(book, "Summary", _WHICH + [(name, 14) for name in verdicts] + _FINDINGS)
        self.opening = self.summary.sheet
        self.checks = Listing(book, "Checks", _WHICH + _CHECKS)
        self.comparison: Listing | None = None
        if len(sample) > 1 and self.search is None:
            names = [(entry["ruleset"].get("chosen_as") or _ruleset(entry) or "", 22) for entry in sample]
            columns = [("Id", 16), ("Check", 34), *names, ("Remark", 100)]
            self.comparison = Listing(book, "Comparison", columns, frozen=2, pages_wide=ceil(len(names) / _MOST_ACROSS))
        self.notes = Listing(book, "Assumptions", [*_WHICH, ("Sort", 14), ("Statement", 160)])
        self.errors: Listing | None = None

    def _coloured(self, status: str, **more: Any) -> Any:
        ink, paper = _COLOURS[status]
        return self.book.style(font_color=ink, bg_color=paper, **more)

    def _word(self, status: str) -> Styled:
        return Styled(status, self._coloured(status, bold=status not in ("pass", "not_required")))

    def _number(self, value: float | None, places: str = "0.000") -> Styled:
        return Styled(value, self.book.style(num_format=places))

    def _utilization(self, value: float | None, status: str) -> Styled:
        return Styled(value, self._coloured(status, num_format="0.000"))

    def add(self, entries: Sequence[Entry]) -> None:
        for entry in entries:
            if "errors" in entry:
                self._add_errors(entry)
                continue
            self.summary.add([*_which(entry), *self._verdicts(entry), *self._findings(entry)])
            for check in entry["checks"]:
                self.checks.add([*_which(entry), *self._check(check, entry)])
            for sort, statement in _statements(entry):
                self.notes.add([*_which(entry), sort, statement])
        if self.comparison and (compared := compare(entries)):
            for row in self._compared(compared, entries):
                self.comparison.add([wording.connection_name(entries[0]), *row])

    def _add_errors(self, entry: Entry) -> None:
        self.errors = self.errors or Listing(
            self.book, "Errors", [*_WHICH, ("Where", 44), ("Field", 28), ("Cause", 120)]
        )
        for error in entry["errors"]:
            self.errors.add([*_which(entry), error.get("where"), error["path"], error["message"]])
        cells = {"Notices and errors": " | ".join(map(wording.error_line, entry["errors"])), "Refs": _refs(entry)}
        rest = [cells.get(heading) for heading, _ in self.summary.columns[3:]]
        self.summary.add([*_which(entry), self._word("error"), *rest])

    def _verdicts(self, entry: Entry) -> list[Any]:
        if self.search is None:
            return [self._word(entry["verdict"])]
        found = entry[self.search]
        if self.search == "rating":
            answer, cells = found["factor"], [found["vary"] or "all", found["factor"] or "none", found["governing"]]
            cells += [found["factor_with_advisories"] or "none", found["governing_with_advisories"]]
        else:
            answer, cells = found["value"], [found["field"], found["value"] or "none", found["text"]]
        return [self._word(found["verdict_as_given"]), *cells, found["reason"], answer and self._word(entry["verdict"])]

    def _findings(self, entry: Entry) -> list[Any]:
        checks, ruleset = entry["checks"], entry["ruleset"]
        load = next((check["load"] for check in checks if check["id"] == entry["governing"]), None)

        def having(status: str) -> str:
            return ", ".join(check["id"] for check in checks if wording.status_of(check) == status)

        return [
            self._utilization(entry["utilization"], entry["verdict"]),
            entry["governing"],
            load,
            *map(having, ("fail", "warning", "not_checked")),
            " ".join(entry["notices"]),
            entry["kind"],
            entry["note"],
            _refs(entry),
            f"{ruleset['plugin']} {ruleset['version']}, Faying {entry['faying_version']}",
            entry["fingerprint"],
        ]

    def _check(self, check: Entry, entry: Entry) -> list[Any]:
        status, cite = wording.status_of(check), check["citation"]
        doubted = cite["document"] and cite["evidence"] != "confirmed"
        return [
            check["id"],
            self._word(status),
            self._utilization(check["utilization"], status),
            "yes" if check["id"] == entry["governing"] else None,
            self._number(check["demand"]),
            self._number(check["capacity"]),
            check["unit"],
            self._number(check["nominal"]),
            self._number(check["factor"]),
            *(check[name] for name in ("load", "part", "limit_state", "authority")),
            *(cite.get(name) for name in ("document", "clause", "equation")),
            Styled(cite["document"] and cite["evidence"], self._coloured("warning") if doubted else None),
            check["reason"] or (wording.LACKED if status != check["status"] else None),
        ]

    def _compared(self, compared: Entry, entries: Sequence[Entry]) -> Iterator[list[Any]]:
        yield [Styled("verdict", self.book.style(bold=True)), *(self._word(e.get("verdict", "error")) for e in entries)]

        def spread(cells: Iterable[Any]) -> list[Any]:
            each = iter(cells)  # the comparison leaves out a ruleset that gave an error
            return [next(each) if "checks" in entry else None for entry in entries]

        bold, wrapped = self.book.style(bold=True, valign="top"), self.book.style(text_wrap=True, valign="top")
        yield [Styled("utilization", bold), *spread(map(self._overall, compared["rulesets"]))]
        if any(names := [", ".join(each["first_checked"]) for each in compared["rulesets"]]):
            yield [Styled("first checked", bold), *spread(Styled(each, wrapped) for each in names)]
        for row in compared["rows"]:
            yield [row["id"], *spread(map(self._cell, row["cells"]))]
        for remark in compared["differences"]:
            # Behind many rulesets the last column is out of sight, so the remark also runs across theirs.
            across = remark if len(entries) > _MOST_ACROSS else None
            yield ["remark", across, *[None] * (len(entries) - 1), Styled(remark, wrapped)]

    def _overall(self, ruleset: Entry) -> Styled:
        shown = '"at least "0.000' if ruleset["at_least"] else "0.000"
        return Styled(ruleset["utilization"], self._coloured(ruleset["verdict"], num_format=shown, align="left"))

    def _cell(self, cell: Entry | None) -> Styled:
        if cell is None:
            return Styled("no such check", self._coloured("not_required"))
        status = wording.status_of(cell)
        if cell["utilization"] is None or status == "not_required":
            return self._word(status)
        # The cell stays a number, and its format says in words what the colour says.
        words = [status] * (status != "pass") + ["advisory"] * (cell["authority"] == "advisory")
        shown = f'0.000" {", ".join(words)}"' if words else "0.000"
        return Styled(cell["utilization"], self._coloured(status, num_format=shown, bold=cell["governs"], align="left"))

    def add_notices(self, notices: Sequence[str]) -> None:
        """The Summary points to them without a change to any of its cells, which programs read."""
        listing = Listing(self.book, "Notices", [("What was skipped or assumed in reading the input", 160)])
        for notice in notices:
            listing.add([Styled(visible(notice), self.book.style(text_wrap=True, valign="top"))])
        listing.finish()
        listing.sheet.set_tab_color("#FFC000")
        count = f"{len(notices):,} notice{'s' * (len(notices) > 1)}"
        pointer = f"Reading the input gave {count} of what was skipped or assumed. See the sheet Notices."
        # A1 is always in sight, and is the selected cell when the workbook opens, so its prompt shows.
        self.opening.data_validation("A1", {"validate": "any", "input_title": count, "input_message": pointer})
        shown = self.book.style(num_format='@": see Notices"', font_color="#000000", bg_color="#FFC000")
        self.opening.conditional_format("A1", {"type": "formula", "criteria": "=TRUE", "format": shown})
        self.opening.set_column(0, 0, 20)
        self.opening.set_header(f"&L&B{pointer}")

    def finish(self) -> None:
        for listing in filter(None, [self.summary, self.checks, self.comparison, self.notes, self.errors]):
            listing.finish()


def _statements(entry: Entry) -> Iterator[tuple[str, str]]:
    yield from (("assumption", statement) for statement in entry["assumptions"])
    for each in entry["unconfirmed"]:
        yield each["evidence"], f"{each['document']}, {each['clause']}: {each['summary']} ({', '.join(each['checks'])})"


def write_results(results: Results, target: Target) -> None:
    connections, leading = results.by_connection(), []
    for entries in connections:
        leading.append(entries)
        if any("checks" in entry for entry in entries):
            break
    with new_book(target.stream, "Connection checks") as book:
        report = _Report(book, leading[-1] if leading else [])
        for entries in chain(leading, connections):
            report.add(entries)
        if target.notices:
            report.add_notices(target.notices)
        report.finish()
