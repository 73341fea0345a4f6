"""What is found of one connection, in words for the building's owner. Each function takes its results' outlines."""

from collections.abc import Iterable, Sequence
from math import ceil
from typing import NamedTuple

from faying.api import wording
from faying_plugins.reports import searches
from faying_plugins.reports.blocks import Entry
from faying_plugins.reports.typography import counted, in_sentence, listed, ruleset_of, sentence

_MOST_REASONS = 3
_RECENT = 2000
"""An edition of this year or later is not spoken of as an old one."""
_WHAT_COULD_HAPPEN = {
    "fastener_shear": "the bolts or rivets could shear off",
    "fastener_group": "the bolts or rivets, or the steel at their holes, could give way",
    "fastener_tension": "the bolts or rivets could pull apart",
    "tension_with_shear": "the bolts or rivets could break",
    "instantaneous_center": "the bolts or rivets could give way under the off-centre load",
    "slip": "the joint could slip",
    "bearing": "the holes could stretch",
    "tearout": "a bolt or rivet could tear through the steel",
    "end_tearout": "a bolt or rivet could tear through to the end",
    "end_distance": "a bolt or rivet could tear through to the end",
    "flange_bending": "a flange could bend",
    "plate_bending": "a plate could bend",
    "web_yielding": "a web could crush",
    "web_crippling": "a web could buckle",
    "web_buckling": "a web could buckle",
    "cope_buckling": "the beam's notched end could buckle",
    "panel_zone": "the column's web could deform",
    "wall_punching": "the column's wall could be punched through",
    "block_shear": "a block of steel could tear out",
    "shear_yield": "the steel could deform permanently",
    "tension_yield": "the steel could stretch permanently",
    "whitmore": "the gusset plate could give way",
    "net_shear": "the steel could tear",
    "shear_rupture": "the steel could tear",
    "tension_rupture": "the steel could tear",
    "base_metal": "the steel beside a weld could tear",
    "flexural_rupture": "the steel could tear in bending",
    "flexure": "the steel could bend or buckle",
    "flange_stress": "a flange or plate could bend",
    "prying": "a flange or plate could bend and overload its bolts or rivets",
    "compression": "the steel could buckle",
    "weld": "a weld could crack",
    "fatigue": "repeated loading could crack it",
}


class Finding(NamedTuple):
    """Connections share a row only if `said` and `sort` are the same, so what the row says is true of each.

    `amount` has the connection's own numbers. A row gives that of the one with the greatest `severity`.
    """

    said: str
    amount: str = ""
    sort: str = ""
    severity: float = 0.0


def _titles(entries: Iterable[Entry]) -> str:
    return listed(dict.fromkeys(map(ruleset_of, entries)))


def _with_verdict(entries: Iterable[Entry], *verdicts: str) -> list[Entry]:
    return [entry for entry in entries if wording.verdict_as_given(entry) in verdicts]


def _checks_as_given(entry: Entry) -> list[Entry]:
    """None, if a rating or a sizing has changed the connection."""
    return [] if searches.answer(entry) else entry.get("checks", [])


def _failing(checks: Iterable[Entry], *, advisory: bool) -> list[Entry]:
    return [check for check in checks if check["status"] == "fail" and (check["authority"] == "advisory") == advisory]


def _overload(check: Entry) -> float:
    """Its utilization, if it is a check of strength."""
    return (check["utilization"] or 0.0) if check["strength"] else 0.0


def _shortfall(check: Entry) -> str:
    name, used = in_sentence(check), _overload(check)
    if check["limit_state"] == "utilization_cap":
        return "it is more heavily loaded than the firm's own limit allows"
    if not check["strength"]:
        return f"it breaks a rule on how it is built ({name})"
    what = _WHAT_COULD_HAPPEN.get(check["limit_state"], "a part is overloaded")
    if not used or not wording.ratio(used)[0].isdigit():  # too large to be stated
        return f"{what} ({name})" + ", far beyond what is allowed" * bool(used)
    # Rounded up, so that a failure never reads as 100%. An interaction has no unit, and does not scale with the load.
    percent = max(ceil(round(100 * used, 6)), 101)
    return f"{what} ({name}), at {percent}% of {'the allowed load' if check['unit'] else 'what is allowed'}"


def _of_worst(said: str, checks: Sequence[tuple[Entry, Entry]], is_named: bool) -> Finding:
    """`checks` come with their results. With `is_named`, the worst one's ruleset is given."""
    check, entry = max(checks, key=lambda each: _overload(each[0]))
    amount = f"under {ruleset_of(entry)}, " * is_named + f"{_shortfall(check)}."
    if others := len({each["id"] for each, _ in checks}) - 1:
        amount += f" It also fails {counted(others, 'other check')}."
    return Finding(said, amount, check["limit_state"], _overload(check))


def has_different_loads(entries: Sequence[Entry]) -> bool:
    """Service and factored loads were given already combined, so the rulesets did not all check the same ones."""
    return len({entry["ruleset"]["basis"] for entry in entries if entry.get("loads_given") == "combined"}) > 1


def failure(entries: Sequence[Entry]) -> Finding | None:
    if not (failed := _with_verdict(entries, "fail")):
        return None
    said = f"Fails {_titles(failed)}."
    if met := _with_verdict(entries, "pass", "warning"):
        said = f"Fails {_titles(failed)}, but meets {_titles(met)}."
        said += " They were not all given the same loads." * has_different_loads(entries)
    is_named = len(failed) > 1
    # Whatever still fails at a rating is in how the connection is built, and so it fails as given too.
    checks = [(check, entry) for entry in failed for check in _failing(entry["checks"], advisory=False)]
    answered = [entry for entry in failed if searches.answer(entry) and not searches.is_above_given(entry)]
    if not answered or any(_overload(check) for check, _ in checks):
        return _of_worst(said, checks, is_named) if checks else Finding(said)
    entry = min(answered, key=searches.reserve)
    words = "it may carry only" if "rating" in entry else "it would need"
    amount = f"under {ruleset_of(entry)}, " * is_named + f"{words} {searches.answer(entry)}."
    if checks:
        amount += f" Whatever the load, {_shortfall(checks[0][0])}."
    return Finding(said, amount, f"answer, {bool(checks)}", -searches.reserve(entry))


def _advisories(entries: Iterable[Entry]) -> list[tuple[Entry, Entry]]:
    return [(check, entry) for entry in entries for check in _failing(_checks_as_given(entry), advisory=True)]


def _latest_advisories(entries: Sequence[Entry]) -> list[tuple[Entry, Entry]]:
    """Where the latest edition that was checked is an old one and is met, its advisories speak for today."""
    latest = max((entry["ruleset"]["year"] or 0 for entry in entries if "checks" in entry), default=0)
    met = [entry for entry in _with_verdict(entries, "warning") if entry["ruleset"]["year"] == latest]
    return _advisories(met) if latest < _RECENT else []


def passed_then(entries: Sequence[Entry]) -> Finding | None:
    """It met an edition, and fails the latest one, or a check that later work added."""
    editions: dict[str, list[Entry]] = {}
    for entry in entries:
        if now := entry.get("fails_now"):
            words = f"but fails {listed(now['under'])}."
            words += f" The earlier code had no check for {', '.join(now['lacked'])}." * bool(now["lacked"])
            words += f" The later rules or loads are stricter for {', '.join(now['stricter'])}." * bool(now["stricter"])
            editions.setdefault(words, []).append(entry)
    if editions:
        return Finding(" ".join(f"Met {_titles(met)}, {words}" for words, met in editions.items()))
    if advisories := _latest_advisories(entries):
        said = f"Met {_titles(entry for _, entry in advisories)}, but fails a check that later work added."
        return _of_worst(said, advisories, is_named=False)
    return None


def _by_ruleset(reasons: Iterable[tuple[str, Entry]], opening: str) -> list[str]:
    """A sentence for each set of rulesets, with the reasons that they have in common."""
    users: dict[str, list[Entry]] = {}
    for reason, entry in reasons:
        users.setdefault(reason.removesuffix("."), []).append(entry)
    together: dict[str, list[str]] = {}
    for reason, entries in list(users.items())[:_MOST_REASONS]:
        together.setdefault(_titles(entries), []).append(reason)
    said = [f"{opening} under {titles}: {'; '.join(each)}." for titles, each in together.items()]
    return said + [f"Its sheet gives {len(users) - _MOST_REASONS} more."] * (len(users) > _MOST_REASONS)


def gap(entries: Sequence[Entry]) -> Finding | None:
    """Of a connection that could be read."""
    errors = [
        (": ".join(filter(None, [e["path"], e["message"]])), each) for each in entries for e in each.get("errors", ())
    ]
    reasons = []
    for entry in entries:
        unchecked = [check for check in entry.get("checks", ()) if check["status"] == "not_checked"]
        reasons += [(check["reason"] or in_sentence(check), entry) for check in unchecked]
        if not unchecked and wording.verdict_as_given(entry) == "incomplete":
            has_loads = entry["loads_given"] != "none"
            reasons.append(("see its sheet" if has_loads else "no load is given", entry))
    said = [*_by_ruleset(errors, "Not checked at all"), *_by_ruleset(reasons, "Not fully checked")]
    return Finding(" ".join(said)) if said else None


def other_warning(entries: Sequence[Entry]) -> Finding | None:
    """Conditions, and advisories that fail by more than the other findings tell."""
    checks = [(check, entry) for entry in entries for check in _checks_as_given(entry)]
    conditions = [(f"{c['reason']} ({in_sentence(c)})", entry) for c, entry in checks if c["status"] == "warning"]
    said = _by_ruleset(conditions, "There is a condition")
    for entry in entries:
        if searches.fails_advisory_as_given(entry):
            most = searches.multiple(entry["rating"], entry["rating"]["factor_with_advisories"])
            said.append(f"By a check that {ruleset_of(entry)} lacked, its rating is {most}.")
        elif searches.answer(entry) and wording.verdict_as_given(entry) == "warning":
            said.append(f"As given, it has a warning under {ruleset_of(entry)}.")

    is_compared = any(entry.get("fails_now") for entry in entries)
    told = set() if is_compared else {check["id"] for check, _ in _latest_advisories(entries)}
    failures = [check for check, _ in checks if wording.status_of(check) == "fail"]
    worst = max(map(_overload, failures), default=0.0)
    advisories = [
        (check, entry)
        for check, entry in _advisories(entries)
        if check["id"] not in told and not 0 < _overload(check) <= worst
    ]
    if not advisories:
        return Finding(" ".join(said)) if said else None
    if passed := _with_verdict(entries, "pass"):
        said.append(f"Passes {_titles(passed)}.")
    said.append(f"Fails a check that {_titles(entry for _, entry in advisories)} lacked, and that other work added.")
    return _of_worst(" ".join(said), advisories, is_named=False)


def leniency(entries: Sequence[Entry]) -> Finding | None:
    said = [
        sentence(f"{ruleset_of(entry)} is more lenient than {base}, in {counted(len(ids), 'check')}")
        for entry in entries
        for base, ids in entry.get("more_lenient", {}).items()
    ]
    return Finding(" ".join(said)) if said else None
