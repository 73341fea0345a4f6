"""One connection under several rulesets, side by side. It compares utilizations, and never capacities."""

from collections.abc import Sequence
from typing import Any

Entry = dict[str, Any]

_COMBINES_OTHERS = ("fastener_group",)
"""An edition without this check still checks what it is made of."""


def compare(entries: Sequence[Entry]) -> Entry | None:
    """From one connection's entries of `results`; None unless two or more of them have verdicts."""
    entries = [entry for entry in entries if "checks" in entry]
    if len(entries) < 2 or any("rating" in entry or "sizing" in entry for entry in entries):
        return None
    by_id = [{check["id"]: check for check in entry["checks"]} for entry in entries]
    firsts = {name: check for checks in by_id for name, check in checks.items()}
    parts = list(dict.fromkeys(check["part"] for check in firsts.values()))
    rows = [
        {
            "id": name,
            "part": check["part"],
            "limit_state": check["limit_state"],
            "cells": [_cell(checks.get(name), entry) for checks, entry in zip(by_id, entries, strict=True)],
        }
        for name, check in sorted(firsts.items(), key=lambda item: parts.index(item[1]["part"]))
        if any(name in checks and checks[name]["status"] != "not_required" for checks in by_id)
    ]
    same_loads = entries[0]["loads_given"] != "combined" or len({e["ruleset"]["basis"] for e in entries}) == 1
    remarks = [] if same_loads else [_DIFFERENT_LOADS]
    latest = max(entry["ruleset"]["year"] or 0 for entry in entries)
    newest = [index for index, entry in enumerate(entries) if entry["ruleset"]["year"] == latest]
    # A firm's ruleset speaks for today only where the code itself is not among those compared.
    newest = [index for index in newest if not entries[index]["ruleset"]["derived_from"]] or newest
    rulesets = []
    for checks, entry in zip(by_id, entries, strict=True):
        is_older = (entry["ruleset"]["year"] or latest) < latest
        # A failure under other loads says nothing about the edition.
        alike = [by_id[i] for i in newest if same_loads or entries[i]["ruleset"]["basis"] == entry["ruleset"]["basis"]]
        never = _then_and_now(checks, [by_id[i] for i in newest])[0] if is_older else []
        now_fails = _then_and_now(checks, alike)[1] if is_older else []
        title = entry["ruleset"]["title"]
        if now_fails:
            remarks.append(f"Passed or unchecked under {title}, but fails now ({latest}): {', '.join(now_fails)}.")
        if never:
            remarks.append(f"{title} never checked: {', '.join(never)}.")
        rulesets.append(
            {name: entry["ruleset"][name] for name in ("id", "title", "basis")}
            | {name: entry[name] for name in ("verdict", "utilization", "governing")}
            | {"never_checked": never, "fails_now": now_fails}
        )
    return {"id": entries[0]["id"], "same_loads": same_loads, "rulesets": rulesets, "rows": rows, "remarks": remarks}


_DIFFERENT_LOADS = (
    "Service and factored loads were given already combined, so these columns are not under the same loads. "
    "Give loads by type (dead, live...) to compare like with like."
)


def _cell(check: Entry | None, entry: Entry) -> Entry | None:
    if check is None:
        return None
    cell = {name: check[name] for name in ("status", "utilization", "authority")}
    return cell | {"evidence": check["citation"]["evidence"], "governs": check["id"] == entry["governing"]}


def _then_and_now(then: dict[str, Entry], newest: list[dict[str, Entry]]) -> tuple[list[str], list[str]]:
    never, now_fails = dict[str, None](), dict[str, None]()
    for name, now in [item for checks in newest for item in checks.items()]:
        if now["status"] == "not_required" or now["authority"] == "advisory":
            continue
        old = then.get(name)
        lacked = old is None or old["status"] == "not_required" or old["authority"] == "advisory"
        if lacked and now["strength"] and now["limit_state"] not in _COMBINES_OTHERS:
            never[name] = None
        if now["limit_state"] in _COMBINES_OTHERS:
            its_parts = ("fastener_shear", "bearing", "tearout")
            failed = [
                c for c in then.values() if c["limit_state"] in its_parts and c["status"] in ("fail", "not_checked")
            ]
            lacked = lacked and all(check["authority"] == "advisory" for check in failed)
        if now["status"] == "fail" and (lacked or (old and old["status"] == "pass")):
            now_fails[name] = None
    return list(never), list(now_fails)
