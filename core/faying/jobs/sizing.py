"""The least practical value of a field at which a connection passes, or the greatest pitch."""

import copy
from collections.abc import Iterator
from typing import Any

from faying.components.connection import Connection
from faying.document.materials import INCH_SIZES, METRIC_SIZES, size_of
from faying.errors import InputError, Problem, listed, quoted
from faying.evaluation.assessment import assess
from faying.evaluation.findings import Evaluation
from faying.jobs.runner import Runner
from faying.results.result import Result
from faying.units import MM, fraction

Document = dict[str, Any]
Candidate = tuple[float, str]

MAX_ROWS = 40
_THICKNESSES = {"US": range(2, 65), "SI": range(3, 101)}
_WELD_SIZES = {"US": range(2, 17), "SI": range(3, 26)}
"""In sixteenths of an inch, and in millimetres."""
_PITCHES = {"US": range(96, 7, -1), "SI": range(300, 24, -5)}
"""In eighths of an inch, and in millimetres, from the greatest down."""
_GROW_WITH_ROWS = ("flange", "angles", "angle", "tee", "plate", "stiffener")


def _parent(document: Any, field: str) -> Any:
    for key in field.split(".")[:-1]:
        document = document[int(key) - 1] if isinstance(document, list) else document[key]
    return document


def _fields(part: Any, path: str = "") -> Iterator[str]:
    """What can be sized in a document."""
    for key, item in part.items() if isinstance(part, dict) else enumerate(part, 1):
        if key in ("refs", "loads", "points", "outline", "opposite"):
            continue
        if isinstance(item, dict | list):
            yield from _fields(item, f"{path}{key}.")
        elif key in ("rows", "diameter", "thickness", "size"):
            yield f"{path}{key}"
        elif path == "tee." and key == "length":  # which every tee has, whether or not it has a shape
            yield from ("tee.web", "tee.flange")
        elif (
            key == "shape"
            and path
            in (
                "angles.",
                "angle.",
                "flange.",
                "support.",
                "seat.",
                "stiffener.",
                "tees.",
                "flange_angles.",
                "web.angles.",
            )
            and "thickness" not in part
        ):
            yield f"{path}thickness"


def _candidates(connection: Connection, field: str, part: Document) -> list[Candidate]:
    metric, name = connection.units == "SI", field.rpartition(".")[2]
    if name == "rows":
        return [(rows, str(rows)) for rows in range(1, MAX_ROWS + 1)]
    if field in connection.pitches:
        steps = _PITCHES[connection.units]
        return [(step, f"{step} mm") if metric else (step / 8, f"{fraction(step / 8)} in") for step in steps]
    if name == "diameter":
        # The fastener's size, not the document's units, chooses between the inch and metric series.
        series = METRIC_SIZES if size_of(part["diameter"] * (MM if metric else 1)).metric else INCH_SIZES
        sizes = [size for size in series if 0.47 < size.diameter <= 1.5 and size.name not in ("M14", "M18", "M33")]
        return [(round(s.diameter * (25.4 if metric else 1), 9), s.name + " in" * (not s.metric)) for s in sizes]
    steps = (_WELD_SIZES if name == "size" else _THICKNESSES)[connection.units]
    return [(step, f"{step} mm") if metric else (step / 16, f"{fraction(step / 16)} in") for step in steps]


def _with_value(given: Document, field: str, value: float) -> Document:
    document = copy.deepcopy(given)
    part, name = _parent(document, field), field.rpartition(".")[2]
    if name == "rows" and field != "support_pattern.rows":  # those fit within angles that the web has sized
        holder = _parent(document, field.rpartition(".")[0])
        _grow(part, int(value), {key: each for key, each in holder.items() if isinstance(each, dict | list)})
    elif name in ("thickness", "web"):
        part.pop("measured_thickness", None)
    part[name] = value
    return document


def _grow(pattern: Document, rows: int, holder: Document) -> None:
    """Lengthen the parts with the rows, so that they keep their end distances. Rows are added at the bottom."""
    growth = (rows - pattern["rows"]) * pattern.get("pitch", 0.0)
    for part in [holder[name] for name in _GROW_WITH_ROWS if "length" in holder.get(name, ())]:
        part["length"] += growth
    for ply in holder.get("plies", ()):
        for corner in ply.get("outline", ()):
            corner[1] += growth / 2 * ((corner[1] > 0) - (corner[1] < 0))
    lines = pattern.get("lines", 1)
    on_support = 1 if "angle" in holder else 2
    fittings = [holder[name] for name in ("angles", "angle", "tee") if name in holder]
    if fittings and "weld" in holder:  # the pattern is then the support's, to one side of the web
        lines = on_support = lines * on_support
    for part, holes in ((pattern, lines), *((each, on_support) for each in fittings)):
        if "missing" in part:
            part["missing"] = [number for number in part["missing"] if number <= rows * holes]
    for fasteners, holes in ((holder.get("fasteners", {}), lines), (holder.get("support_fasteners", {}), on_support)):
        if replaced := fasteners.get("replaced"):
            replaced["at"] = [number for number in replaced["at"] if number <= rows * holes]
            if not replaced["at"]:
                del fasteners["replaced"]


def _with_status(evaluation: Evaluation, status: str) -> list[str]:
    findings = sorted(evaluation.findings.values(), key=lambda finding: -(finding.answer.utilization or 0.0))
    return [finding.id for finding in findings if finding.answer.status == status]


def _warnings_brought(evaluation: Evaluation, as_given: Evaluation) -> list[str]:
    """Those that the document as given does not have, or has less of."""
    given = {name: as_given.findings[name].answer.utilization or 0.0 for name in _with_status(as_given, "warning")}
    warned = {name: evaluation.findings[name].answer.utilization or 0.0 for name in _with_status(evaluation, "warning")}
    return [name for name, used in warned.items() if name not in given or used > given[name] * (1 + 1e-9)]


def size(runner: Runner, connection: Connection, name: str, field: str) -> Result:
    given = connection.to_dict()
    known = [*_fields(given), *(each for each in connection.pitches if each.partition(".")[0] in given)]
    if field in connection.lever_arms:
        raise InputError(Problem("vary", f"a smaller {field} is always safer; to find the largest, rate it"))
    if field not in known:
        raise InputError(
            Problem("vary", f"cannot size {quoted(field)} in this document; expected one of {', '.join(known)}")
        )
    if field.endswith("rows") and "pitch" not in _parent(given, field):
        raise InputError(Problem(field.replace("rows", "pitch"), "is required, so that rows can be added"))
    ruleset = runner.ruleset_for(connection, name)
    as_given = runner.assess(connection, name)
    gaps_as_given = set(as_given.gaps())
    nearest: tuple[tuple[int, float], str, list[str]] | None = None
    found: tuple[float, str, Connection, list[str]] | None = None
    refusal, without_warning, candidates = None, None, _candidates(connection, field, _parent(given, field))
    # Passing is not monotonic: a larger bolt can break an edge distance. So every value is tried, in order.
    for value, text in candidates:
        try:
            trial = runner.read(_with_value(given, field, value))
            evaluation = assess(trial, ruleset, trial.loads)
        except InputError as error:
            refusal = refusal or (f"; from {text} it cannot be built ({error.problems[0]})" if nearest else None)
            continue
        if evaluation.governing() is None:
            continue
        # A value that passes only because less of the connection can be checked is no answer.
        in_the_way = _with_status(evaluation, "fail") or sorted(set(evaluation.gaps()) - gaps_as_given)
        if field.endswith("rows"):  # nobody would build a connection too short to steady its beam
            in_the_way += [each for each in _with_status(evaluation, "warning") if each.endswith(".stability")]
        if not in_the_way:
            brought = _warnings_brought(evaluation, as_given)
            found = found or (value, text, trial, brought)
            if brought:  # the search goes on, only to name a value without them
                continue
            without_warning = text
            break
        distance = (len(in_the_way), evaluation.findings[in_the_way[0]].answer.utilization or 999.0)
        if nearest is None or distance < nearest[0]:
            nearest = (distance, text, in_the_way)
    sized = found[2] if found else connection
    evaluation = runner.assess(sized, name)
    gaps = _with_status(evaluation, "not_checked")
    if found:
        doubt = f"the answer is incomplete, and may be too {'large' if field in connection.pitches else 'small'}"
        reason = f"{doubt}: {listed(gaps)} could not be checked" if gaps else None
        if found[3]:
            other = f"The first that passes without one is {without_warning}" if without_warning else "All that pass do"
            evaluation.notices.insert(0, f"This value brings a warning, in {listed(found[3])}. {other}.")
        if field.endswith(("thickness", ".web")) and "measured_thickness" in _parent(given, field):
            evaluation.notices.insert(0, "The answer is for a new part: the measured thickness is set aside.")
        if as_given.verdict() == "fail":
            evaluation.notices.insert(0, f"The connection as given fails. This result has {field} {found[1]}.")
    elif nearest:
        span, blocking = f"from {candidates[0][1]} to {candidates[-1][1]}", listed(nearest[2])
        reason = f"nothing {span} passes; at best, with {nearest[1]}, in the way: {blocking}{refusal or ''}"
    else:
        reason = "no strength check could be made"
    sizing = {
        "field": field,
        **({"greatest": True} if field in connection.pitches else {}),
        "value": found[0] if found else None,
        "text": found[1] if found else None,
        "blocking": nearest[2] if nearest and not found else [],
        "reason": reason,
        "incomplete": bool(gaps),
        "verdict_as_given": as_given.verdict(),
        "given": given,
    }
    return runner.result(sized, name, evaluation, sizing=sizing)
