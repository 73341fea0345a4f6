"""Results for a terminal."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from faying.errors import listed
from faying.formats.interface import Results, Target
from faying.formats.text_comparison import comparison_lines, search_lines
from faying.formats.text_layout import WIDTH, bullet, columns, fits, plain, wrapped
from faying.results import wording
from faying.results.comparing import compare
from faying.results.wording import number, ratio

__all__ = ["bullet", "columns", "plain", "tally", "write_text"]

Entry = dict[str, Any]

_COLOURS = {
    "FAIL": "1;31",
    "ERROR": "1;31",
    "WARNING": "1;33",
    "INCOMPLETE": "1;35",
    "NOT CHECKED": "35",
    "PASS": "1;32",
}
_SHOUTED = re.compile(rf"\b({'|'.join(_COLOURS)})\b")
_STATUS = {"pass": "pass", "fail": "FAIL", "warning": "WARNING", "not_checked": "NOT CHECKED", "not_required": "n/a"}
_DOUBT = {"confirmed": "", "unconfirmed": " ?", "stand_in": " *"}


def _item(text: str, mark: str = "-") -> str:
    """A line of a list. It is wrapped when it is written."""
    return f"  {mark} {plain(text)}"


def _status(check: Entry) -> str:
    return _STATUS[wording.status_of(check)]


def _name(entry: Entry) -> str:
    return plain(wording.connection_name(entry))


def _errors(entry: Entry, under: str = "") -> Iterator[str]:
    under = under or entry.get("ruleset", {}).get("id")
    yield f"{_name(entry)}{' under ' + under if under else ''}: ERROR"
    for error in entry["errors"]:
        yield _item(wording.error_line(error))


def _headline(entry: Entry) -> Iterator[str]:
    title, verdict = f"{_name(entry)} under {entry['ruleset']['title']}", entry["verdict"].upper()
    search = entry.get("rating") or entry.get("sizing") or {}
    if search.get("factor") or search.get("value"):
        verdict = f"{search['verdict_as_given'].upper()} as given; {entry['verdict']} at the answer"
    used = ratio(entry["utilization"])
    if any(check["status"] == "not_checked" for check in entry["checks"]):
        used = f"at least {used.removeprefix('>= ')}"
    governs = f"; strength utilization {used} in {entry['governing']}"
    yield plain(f"{title}: {verdict}{governs if entry['governing'] else ''}")
    for status, label in (("FAIL", "Fails"), ("WARNING", "Warns"), ("NOT CHECKED", "Not checked")):
        checks = sorted((c for c in entry["checks"] if _status(c) == status), key=lambda c: -(c["utilization"] or 0))
        if named := [c["id"] + (f" ({ratio(c['utilization'])})" if c["utilization"] else "") for c in checks]:
            yield _item(f"{label}: {listed(named)}", "x")
    if rating := entry.get("rating"):
        found = f"{wording.multiple(rating, rating['factor'])}, limited by {rating['governing']}"
        yield _item(f"Rating: {found if rating['factor'] else 'none'}", ">")
        if rating["factor_with_advisories"] != rating["factor"]:
            found = wording.multiple(rating, rating["factor_with_advisories"])
            yield _item(f"With advisories: {found}, limited by {rating['governing_with_advisories']}", ">")
    if sizing := entry.get("sizing"):
        sought = "Greatest" if sizing.get("greatest") else "Least"
        yield _item(f"{sought} {sizing['field']}: {sizing['text'] or 'none'}", ">")
    if reason := (rating or sizing or {}).get("reason"):
        yield _item(reason[0].upper() + reason[1:] + ".", ">")
    for notice in entry["notices"]:
        yield _item(notice, "!")


def _loads(entry: Entry) -> Iterator[str]:
    """Each load that governs a check, with its forces."""
    governs: dict[str, list[str]] = {}
    for check in sorted(entry["checks"], key=lambda check: -(check["utilization"] or 0)):
        if check["strength"] and check["load"]:
            governs.setdefault(check["load"], []).append(check["id"])
    yield from ["\n  Loads that govern"] * bool(governs)
    for case in entry["combinations"]:
        if ids := governs.get(case["name"]):
            forces = [f"{name} {number(size)} {unit}" for name, size, unit in wording.forces_in(case, entry["units"])]
            yield _item(f"{case['name']}: {', '.join(forces)}" + f" ({listed(ids)})" * (len(governs) > 1))


def _table(rows: Sequence[Sequence[str]], width: int) -> Iterator[str]:
    """Where there is no room beside a check, its clause goes beneath it."""
    if fits(whole := list(columns(rows, right=(2, 3, 5))), width):
        yield from whole
        return
    for line, row in zip(columns([row[:-1] for row in rows], right=(2, 3, 5)), rows, strict=True):
        yield from [line, *[f"      {plain(row[-1])}"] * bool(row[-1])]


def _checks(entry: Entry, width: int) -> Iterator[str]:
    rows, books = [["Check", "Status", "Demand", "Capacity", "Unit", "Ratio", "Clause"]], dict[str, int]()
    for check in entry["checks"]:
        if check["status"] == "not_required":
            continue
        cite, clause = check["citation"], ""
        if cite["document"]:
            book = books.setdefault(cite["document"], len(books) + 1)
            clause = f"[{book}] {_clause(cite)}"
            clause += f" ({check['authority']})" if check["authority"] in ("advisory", "firm") else ""
        mark = " <" if check["id"] == entry["governing"] else ""
        numbers = [number(check["demand"]), number(check["capacity"]), check["unit"] or "", ratio(check["utilization"])]
        rows.append([check["id"] + mark, _status(check), *numbers, clause])
    yield ""
    yield from _table(rows, width)
    yield ""
    yield from (plain(f"  [{index}] {title}") for title, index in books.items())
    clauses = " ".join(row[-1] for row in rows)
    yield (
        "  < governs"
        + "   ? rests on an unconfirmed provision" * ("?" in clauses)
        + "   * rests on a stand-in" * ("*" in clauses)
        + "   ~ clause number unconfirmed" * ("~" in clauses)
    )
    yield from _loads(entry)
    reasons: dict[tuple[str, str], list[str]] = {}
    for check in entry["checks"]:
        if check["reason"] and check["status"] != "pass":
            reasons.setdefault((_status(check), check["reason"]), []).append(check["id"])
        elif _status(check) == "WARNING":
            reasons.setdefault(("WARNING", wording.LACKED), []).append(check["id"])
    if reasons:
        yield "\n  Reasons"
        for (status, reason), ids in sorted(reasons.items(), key=lambda item: item[0][0] == "n/a"):
            yield _item(f"{status.replace('n/a', 'not required')}: {reason} ({', '.join(ids)})")
    yield "\n  Assumptions"
    yield from map(_item, entry["assumptions"])


def _clause(cite: Entry) -> str:
    mark = _DOUBT[cite["evidence"]] or " ~" * ("clause_evidence" in cite)
    return f"{cite['clause']}{mark}"


def _working(entry: Entry) -> Iterator[str]:
    for check in entry["checks"]:
        if not check.get("steps"):
            continue
        yield plain(f"  {check['id']}{', under ' + check['load'] if check['load'] else ''}")
        for step in check["steps"]:
            sides = [step["symbol"], f"{number(step['value'])} {step['unit']}".rstrip()]
            if step["expression"] and not step["expression"].isidentifier():
                sides[1:1] = [step["expression"], wording.substituted(step)]
            cite = step.get("citation")
            remarks = "; ".join(filter(None, [step.get("note"), cite and _clause(cite)]))
            yield plain(" " * 6 + " = ".join(sides) + (f"   [{remarks}]" if remarks else ""))
        yield ""


def write_text(results: Results, target: Target) -> None:
    """Full detail gives each result's table of checks; a summary gives its headline alone."""
    coloured, steps, verdicts = bool(target.options.get("colour")), target.options.get("steps"), Counter[str]()

    on_screen, width = "width" in target.options, int(target.options.get("width", WIDTH))

    def write(lines: Sequence[str]) -> None:
        # In a file, a headline stays whole, so that a search finds its verdict.
        text = "".join(f"{wrapped(line, width) if on_screen or line[:1] == ' ' else line}\n" for line in lines)
        if coloured:
            text = _SHOUTED.sub(lambda word: f"\x1b[{_COLOURS[word[0]]}m{word[0]}\x1b[0m", text)
        target.stream.write(text.encode())

    searched = False
    for entries in results.by_connection():
        errors = entries[0].get("errors")
        if errors and len(entries) > 3 and all(entry.get("errors") == errors for entry in entries):
            verdicts["error"] += len(entries)
            write([*_errors(entries[0], f"all {len(entries)} rulesets"), ""])
            continue
        for entry in entries:
            verdicts[wording.verdict_as_given(entry)] += 1
            searched = searched or "rating" in entry or "sizing" in entry
            if "errors" in entry:
                write([*_errors(entry), ""])
            elif "input" in entry:
                write([*_headline(entry), *_checks(entry, width), "", *(_working(entry) if steps else ())])
            else:
                write([*_headline(entry)])
        if compared := compare(entries):
            write(["", *comparison_lines(compared, width), ""])
        elif lines := search_lines(entries, width):
            write(["", *lines, ""])
    if target.notices:
        write(["", "From reading the input", *(_item(notice, "!") for notice in target.notices), ""])
    if verdicts.total() > 1:
        write([tally(verdicts) + " as given" * searched])


def tally(verdicts: Counter[str]) -> str:
    counts = [f"{verdicts[name]} {name}" for name in wording.VERDICTS if verdicts[name]]
    return f"{verdicts.total()} result{'s' * (verdicts.total() != 1)}: {', '.join(counts)}"
