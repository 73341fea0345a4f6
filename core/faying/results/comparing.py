"""One connection under several rulesets, side by side. It compares utilizations, and never capacities."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

Entry = dict[str, Any]

_COMBINES_OTHERS = ("fastener_group",)
"""An edition without this check still checks what it is made of."""
_HOME = "US"
"""The country of a document, or of a ruleset, that names none."""
_RECENT = 2000
"""An edition of this year or later can speak for its country today."""
_MOST_REMARKS = 4


def compare(entries: Sequence[Entry]) -> Entry | None:
    """From one connection's entries of `results`; None unless two or more of them have verdicts."""
    entries = [entry for entry in entries if "checks" in entry]
    if len(entries) < 2 or any("rating" in entry or "sizing" in entry for entry in entries):
        return None
    by_id = [{check["id"]: check for check in entry["checks"]} for entry in entries]
    firsts = {name: check for checks in by_id for name, check in checks.items()}
    parts = list(dict.fromkeys(check["part"] for check in firsts.values()))
    rows = [
        _row(check, [_cell(checks.get(name), entry) for checks, entry in zip(by_id, entries, strict=True)])
        for name, check in sorted(firsts.items(), key=lambda item: parts.index(item[1]["part"]))
        if any(name in checks and checks[name]["status"] != "not_required" for checks in by_id)
    ]
    headings = [entry["ruleset"] | {"country": entry["ruleset"].get("country") or _HOME} for entry in entries]
    same_loads = entries[0]["loads_given"] != "combined" or len({each["basis"] for each in headings}) == 1
    # Of one year, the code comes before a firm's ruleset. One with no year comes last.
    order = sorted(range(len(entries)), key=lambda i: (headings[i]["year"] or 9999, bool(headings[i]["derived_from"])))
    first_checked = _first_checked([entry["ruleset"] for entry in entries], by_id, order)
    rulesets = []
    for index, (heading, entry) in enumerate(zip(headings, entries, strict=True)):
        now = _now(heading, headings)
        # A failure under other loads says nothing about the edition.
        alike = [i for i in now if same_loads or headings[i]["basis"] == heading["basis"]]
        rulesets.append(
            {name: heading[name] for name in ("id", "title", "basis", "year", "country")}
            | {name: entry[name] for name in ("verdict", "utilization", "governing")}
            | {
                "at_least": entry["verdict"] == "incomplete" or any(map(_is_unchecked, entry["checks"])),
                "advisory": _worst_advisory(entry),
                "now": [headings[i]["id"] for i in now],
                "never_checked": _never_checked(by_id[index], [by_id[i] for i in now]),
                "fails_now": _fails_now(by_id[index], [by_id[i] for i in alike]),
                "first_checked": first_checked.get(index, []),
            }
        )
    series = [[i for i in order if headings[i]["basis"] == basis] for basis in ("service", "factored")]
    caution, remarks = [_DIFFERENT_LOADS] * (not same_loads), list(_by_edition(rulesets))
    return {
        "id": entries[0]["id"],
        "same_loads": same_loads,
        "rulesets": rulesets,
        "by_year": [order] if same_loads else series,
        "rows": rows,
        "remarks": caution + remarks,
        "differences": caution + (remarks if len(remarks) <= _MOST_REMARKS else list(_by_check(rulesets, order))),
    }


_DIFFERENT_LOADS = (
    "Service and factored loads were given already combined, so these columns are not under the same loads. "
    "Give loads by type (dead, live...) to compare like with like."
)


def _now(own: Entry, headings: Sequence[Entry]) -> list[int]:
    """The rulesets that one is judged against: its own country's latest, unless it is as late.

    Where that country has no recent edition among those compared, the latest of any country stands in.
    """

    def latest(country: str) -> int:
        return max((each["year"] or 0 for each in headings if each["country"] == country), default=0)

    country = own["country"]
    if latest(country) < _RECENT:
        country = max([country, *(each["country"] for each in headings)], key=latest)
    if not own["year"] or own["year"] >= latest(country):
        return []
    newest = [i for i, each in enumerate(headings) if (each["country"], each["year"]) == (country, latest(country))]
    # A firm's ruleset speaks for today only where the code itself is not among those compared.
    return [i for i in newest if not headings[i]["derived_from"]] or newest


def _first_checked(
    headings: Sequence[Entry], by_id: Sequence[dict[str, Entry]], order: Sequence[int]
) -> dict[int, list[str]]:
    """For each edition, the limit states of strength that it requires and its country's earlier ones all lacked."""
    # A check that could not be made does not say whether it is of strength, so the other editions are asked.
    strengths = {check["limit_state"] for checks in by_id for check in checks.values() if check["strength"]}
    strengths.difference_update(_COMBINES_OTHERS)
    had: dict[str, set[str]] = {}
    found = {}
    for index in order:
        heading, checks = headings[index], by_id[index].values()
        # A ruleset of no country, such as a council's on bolts, borrows most of its checks from the editions.
        if heading["derived_from"] or not (heading["year"] and heading.get("country")):
            continue
        if heading["country"] in had:  # of the earliest, nothing shows that it was the first
            required = dict.fromkeys(each["limit_state"] for each in checks if _is_required(each))
            found[index] = [name for name in required if name in strengths - had[heading["country"]]]
        own = {check["limit_state"] for check in checks if _is_required(check) or not _was_lacking(check)}
        had.setdefault(heading["country"], set()).update(own)
    return found


def _is_unchecked(check: Entry) -> bool:
    return bool(check["status"] == "not_checked" and check["authority"] != "advisory")


def _worst_advisory(entry: Entry) -> Entry | None:
    """The most used advisory of strength, if it fails or would govern."""
    least = min(entry["utilization"] or 0.0, 1.0)
    advisories = [check for check in entry["checks"] if check["authority"] == "advisory" and check["strength"]]
    above = [check for check in advisories if (check["utilization"] or 0.0) > least + 1e-9]
    worst = max(above, key=lambda check: check["utilization"], default=None)
    return worst and {name: worst[name] for name in ("id", "status", "utilization")}


def _when(ruleset: Entry, rulesets: Sequence[Entry]) -> str:
    now = next(each for each in rulesets if each["id"] in ruleset["now"])
    return str(now["year"]) if now["country"] == ruleset["country"] else f"{now['year']}, {now['country']}"


def _by_edition(rulesets: Sequence[Entry]) -> Iterator[str]:
    for each in rulesets:
        if names := ", ".join(each["fails_now"]):
            yield f"Passed or unchecked under {each['title']}, but fails now ({_when(each, rulesets)}): {names}."
        if names := ", ".join(each["never_checked"]):
            yield f"{each['title']} never checked: {names}."


def _by_check(rulesets: Sequence[Entry], order: Sequence[int]) -> Iterator[str]:
    """What `_by_edition` says, with each check named once for each country."""
    for country in dict.fromkeys(rulesets[index]["country"] for index in order):
        editions = list({rulesets[i]["id"]: rulesets[i] for i in order if rulesets[i]["country"] == country}.values())
        for field in ("fails_now", "never_checked"):
            groups: dict[tuple[bool, ...], list[str]] = {}
            for name in dict.fromkeys(name for each in editions for name in each[field]):
                groups.setdefault(tuple(name in each[field] for each in editions), []).append(name)
            for chosen, names in groups.items():
                titles, listed = _titles(editions, chosen), ", ".join(names)
                if field == "fails_now":
                    when = _when(editions[chosen.index(True)], rulesets)
                    yield f"Passed or unchecked under {titles}, but fails now ({when}): {listed}."
                else:
                    yield f"{titles} never checked: {listed}."


def _titles(editions: Sequence[Entry], chosen: Sequence[bool]) -> str:
    """Three or more in a row are named by the first and the last."""
    names: list[str] = []
    for is_chosen, run in groupby(zip(editions, chosen, strict=True), key=lambda pair: pair[1]):
        titles = [edition["title"] for edition, _ in run if is_chosen]
        names += [f"{titles[0]} to {titles[-1]}"] if len(titles) > 2 else titles
    return " and ".join(filter(None, (", ".join(names[:-1]), names[-1])))


def _row(check: Entry, cells: Sequence[Entry | None]) -> Entry:
    critical = any(cell and (cell["governs"] or cell["status"] not in ("pass", "not_required")) for cell in cells)
    return {name: check[name] for name in ("id", "part", "limit_state")} | {"critical": critical, "cells": cells}


def _cell(check: Entry | None, entry: Entry) -> Entry | None:
    if check is None:
        return None
    cell = {name: check[name] for name in ("status", "utilization", "authority")}
    return cell | {"evidence": check["citation"]["evidence"], "governs": check["id"] == entry["governing"]}


def _is_required(check: Entry | None) -> bool:
    return check is not None and check["status"] != "not_required" and check["authority"] != "advisory"


def _required_now(newest: list[dict[str, Entry]]) -> list[Entry]:
    return [check for checks in newest for check in checks.values() if _is_required(check)]


def _never_checked(then: dict[str, Entry], newest: list[dict[str, Entry]]) -> list[str]:
    strengths = [now for now in _required_now(newest) if now["strength"] and now["limit_state"] not in _COMBINES_OTHERS]
    lacking = [now["id"] for now in strengths if not _is_required(then.get(now["id"]))]
    return [name for name in dict.fromkeys(lacking) if _was_lacking(then.get(name))]


def _was_lacking(check: Entry | None) -> bool:
    """Not where the edition has the check, and only waived it or found nothing to apply it to."""
    if check is None:
        return True
    return not check.get("waived") and (check["authority"] == "advisory" or check.get("applies", True))


def _fails_now(then: dict[str, Entry], newest: list[dict[str, Entry]]) -> list[str]:
    parts = [check for check in then.values() if check["limit_state"] in ("fastener_shear", "bearing", "tearout")]
    parts_passed = not any(_is_required(check) and check["status"] in ("fail", "not_checked") for check in parts)

    def was_accepted(now: Entry) -> bool:
        old = then.get(now["id"])
        if old and old["status"] == "pass":
            return True
        return not _is_required(old) and (parts_passed or now["limit_state"] not in _COMBINES_OTHERS)

    failing = [now for now in _required_now(newest) if now["status"] == "fail"]
    return list(dict.fromkeys(now["id"] for now in failing if was_accepted(now)))
