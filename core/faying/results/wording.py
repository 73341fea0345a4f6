"""How every output words an entry of `results`. It is ASCII, for a terminal. It is public, as `faying.api.wording`."""

import re
from collections.abc import Mapping
from typing import Any

from faying.rules.answers import MAX_UTILIZATION

Entry = dict[str, Any]

VERDICTS = ("error", "fail", "incomplete", "warning", "pass")
"""Worst first."""
LACKED = "the edition lacked this check, and it fails"

_LIMIT_STATES = {
    "tearout": "tear-out",
    "end_tearout": "end tear-out",
    "min_edge": "least edge distance",
    "max_edge": "greatest edge distance",
    "min_spacing": "least spacing",
    "max_spacing": "greatest spacing",
    "max_pitch": "greatest pitch",
    "max_weld_size": "greatest weld size",
    "whitmore": "Whitmore section",
    "whitmore_rupture": "Whitmore section's rupture",
}


def severity(status: str) -> int:
    """Of a verdict or a check's status. The worst is 0."""
    return (*VERDICTS, "not_required").index("incomplete" if status == "not_checked" else status)


def status_of(check: Entry) -> str:
    """An advisory that fails is a warning, as it is in the verdict."""
    return "warning" if check["authority"] == "advisory" and check["status"] == "fail" else str(check["status"])


def verdict_as_given(entry: Entry) -> str:
    """A rating's or a sizing's own verdict is at its answer."""
    search = entry.get("rating") or entry.get("sizing")
    return str(search["verdict_as_given"] if search else entry.get("verdict", "error"))


def number(value: float | None, digits: int = 4) -> str:
    """To so many significant figures, but with every digit of a whole number below 1e9."""
    if value is None:
        return "-"
    return f"{value:.0f}" if 10**digits - 0.5 <= abs(value) < 1e9 else f"{value or 0:.{digits}g}"


def ratio(used: float | None) -> str:
    """Never 1.000 for a utilization that fails."""
    if used is None:
        return "-"
    return f">= {used:.0f}" if used >= MAX_UTILIZATION else f"{1.001 if 1 + 1e-9 < used < 1.001 else used:.3f}"


def multiple(rating: Entry, factor: float | None) -> str:
    """With every digit, since the factor has been rounded down and must not be rounded up again."""
    what = {None: "loads", "eccentricity": "eccentricity"}.get(rating["vary"]) or f"{spaced(rating['vary'])} load"
    return f"{factor:.10g} x the {what}" if factor else "none"


def in_print(words: str) -> str:
    """A ratio or a multiple, with the signs that a terminal may lack."""
    return "–" if words == "-" else words.replace(">= ", "≥\u00a0").replace(" x ", " × ")


def substituted(step: Entry) -> str:
    shown = {name: f"({number(v)})" if v and v < 0 else number(v) for name, v in step["inputs"].items()}
    return re.sub(r"(?<![\w.])[^\W\d]\w*", lambda name: shown.get(name[0], name[0]), step["expression"])


def spaced(name: str) -> str:
    """A name of the program's in plain words. One that a user has styled stays as it is."""
    return name.replace("_", " ") if re.fullmatch(r"[a-z_]+", name) else name


def check_name(check: Entry, with_part: bool = True) -> str:
    """`bearing in angles (web leg)` for `angles.bearing.web_leg`, as within a sentence."""
    state, part = check["limit_state"], check.get("part", "connection")
    name = _LIMIT_STATES.get(state) or spaced(state)
    is_implied = (part, state.partition("_")[0]) in (("fasteners", "fastener"), ("weld", "weld"))
    if with_part and part.endswith("_weld") and name.startswith("weld"):
        name = spaced(part) + name.removeprefix("weld")
    elif with_part and part != "connection" and not is_implied:
        name += f" in {spaced(part)}"
    which = check.get("id", "").removeprefix(f"{part}.{state}").removeprefix(".")
    return f"{name} ({', '.join(map(spaced, which.split('.')))})" if which else name


def connection_name(entry: Entry) -> str:
    return "(no id)" if entry["id"] in (None, "") else str(entry["id"])


def error_line(error: Entry) -> str:
    return ": ".join(filter(None, [error.get("where"), error["path"], error["message"]]))


def forces_in(case: Mapping[str, Any], units: str) -> list[tuple[str, float, str]]:
    """Of one of a result's `combinations`: each member's force and each other that is not zero, with name and unit."""
    force, moment = ("kip", "kip-in") if units == "US" else ("kN", "kN-m")
    members = [(each["member"], each["tension"], force) for each in case.get("member_forces", ())]
    others = [(name, value) for name, value in case.items() if isinstance(value, int | float) and value]
    return members + [(name, value, moment if name == "moment" else force) for name, value in others]
