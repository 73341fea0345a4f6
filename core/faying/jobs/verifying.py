"""Recomputes a stored result, and names every difference."""

import math
from collections.abc import Iterator
from typing import Any

from faying.errors import InputError, Problem, UnknownRuleset, quoted
from faying.jobs.rating import rate
from faying.jobs.runner import Runner
from faying.jobs.sizing import size
from faying.version import FORMAT_VERSION

MAX_DIFFERENCES = 1000
_RULES = ("fingerprint", "citation", "authority", "expression", "ruleset", "unconfirmed", "amends")
_ONLY_DRAWN = {"hole_size", "hole_sizes", "turned"}
"""Fields of the drawings that an earlier result lacks, though it is the same calculation."""


def stored_entries(stored: Any) -> list[Any]:
    """The entries of `{"results": [...]}`, of a list, or the one entry given."""
    entries = stored.get("results", [stored]) if isinstance(stored, dict) else stored
    if not isinstance(entries, list) or not entries:
        raise InputError(Problem("results", "expected a list of one or more stored results"))
    return entries


def verify(runner: Runner, stored: Any) -> dict[str, Any]:
    entry = stored if isinstance(stored, dict) else {}
    ruleset = entry["ruleset"] if isinstance(entry.get("ruleset"), dict) else {}
    report = {"id": _short(entry.get("id")), "ruleset": _short(ruleset.get("id")), "verified": False}
    try:
        differences = []
        recomputed = _recompute(runner, entry, ruleset)
        # Older results lack `to_survey`, which only repeats assumptions. `file_notices` are the reader's.
        compared = {"to_survey": recomputed["to_survey"]} | {k: v for k, v in entry.items() if k != "file_notices"}
        for path, old, new in _differences(compared, recomputed, ""):
            sort = "version" if path.endswith("version") else "rule" if set(path.split(".")) & {*_RULES} else "value"
            differences.append({"path": _short(path), "sort": sort, "stored": _short(old), "recomputed": _short(new)})
            if len(differences) == MAX_DIFFERENCES:
                break
    except InputError as error:
        return report | {"errors": [problem.to_dict() for problem in error.problems]}
    return report | {"verified": not differences, "differences": differences}


def _recompute(runner: Runner, entry: dict[str, Any], ruleset: dict[str, Any]) -> dict[str, Any]:
    if "errors" in entry:
        raise InputError(Problem("errors", "this entry is a refused document, not a result"))
    if not isinstance(ruleset.get("id"), str):
        raise InputError(Problem("ruleset.id", "is required: this is not a stored result"))
    if entry.get("format_version") != FORMAT_VERSION:
        raise InputError(Problem("format_version", f"is {quoted(entry.get('format_version'))}, not {FORMAT_VERSION}"))
    if "input" not in entry:
        raise InputError(Problem("input", "is required: a summary cannot be recomputed, so store results in full"))
    name = "of-its-day" if ruleset.get("chosen_as") else ruleset["id"]
    rating, sizing = entry.get("rating"), entry.get("sizing")
    try:
        if isinstance(rating, dict):
            vary = rating.get("vary") and str(rating["vary"])
            return rate(runner, runner.read(rating.get("given", {})), name, vary).to_dict()
        if isinstance(sizing, dict):
            return size(runner, runner.read(sizing.get("given", {})), name, str(sizing.get("field"))).to_dict()
        return runner.check(runner.read(entry["input"]), name).to_dict()
    except UnknownRuleset as error:
        raise InputError(Problem("ruleset.id", str(error))) from None
    except InputError as error:
        raise InputError(*(Problem(f"input.{p.path}".rstrip("."), p.message) for p in error.problems)) from None


def _by_id(checks: list[Any]) -> dict[str, Any] | None:
    named = {check["id"]: check for check in checks if isinstance(check, dict) and isinstance(check.get("id"), str)}
    return named if len(named) == len(checks) else None


def _differences(old: Any, new: Any, path: str) -> Iterator[tuple[str, Any, Any]]:
    if path == "checks" and isinstance(old, list) and _by_id(old) is not None:
        old, new = _by_id(old), _by_id(new)
    elif isinstance(old, list) and isinstance(new, list):
        old, new = dict(enumerate(old, 1)), dict(enumerate(new, 1))
    if isinstance(old, dict) and isinstance(new, dict):
        for key in (key for key in {**new, **old} if key in old or key not in _ONLY_DRAWN):
            yield from _differences(old.get(key), new.get(key), f"{path}.{key}" if path else str(key))
    elif type(old) in (int, float) and type(new) in (int, float):
        # Machines differ in the last digits of exp and pow.
        if not (abs(old) < 1e300 and math.isclose(old, new, rel_tol=1e-7, abs_tol=1e-8)):
            yield path, old, new
    elif old != new or type(old) is not type(new):
        yield path, old, new


def _short(value: Any) -> Any:
    if isinstance(value, str):
        return value[:500].encode(errors="backslashreplace").decode()
    if value is None or (isinstance(value, int | float) and abs(value) < 1e18):
        return value
    return quoted(value)
