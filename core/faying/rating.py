"""The largest multiple of the loads that a connection can carry."""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, get_args

from attrs import evolve

from faying.answers import MAX_UTILIZATION, ROUNDING
from faying.document.connection import Connection
from faying.document.loads import COMPONENTS, Load, LoadType
from faying.engine import Evaluation, Finding
from faying.errors import InputError, Problem, listed, quoted, suggestion
from faying.result import Result
from faying.review import CAP, assess

if TYPE_CHECKING:
    from faying.checker import Checker

PRECISION = 5e-5
MAX_TRIALS = 60
MAX_FORCE = 1e6
"""As large as a document's loads may be."""
NEXT_TO_NOTHING = 1e-7

Worst = tuple[float, Finding | None]


def _scaled(load: Load, vary: str | None, factor: float) -> Load:
    if vary is not None and vary in COMPONENTS:
        return load.times(factor, [vary])
    return load.times(factor) if vary in (None, load.type) else load


def _worst(evaluation: Evaluation, advisories: bool) -> Worst:
    """The highest utilization of a strength check, measured against a firm's cap where there is one."""
    governing, cap = evaluation.governing(advisories), evaluation.findings.get(CAP)
    found = [(each.answer.utilization or 0.0, each) for each in (governing, cap) if each]
    return max(found, key=lambda pair: pair[0], default=(0.0, None))


def _largest(worst_at: Callable[[float], Worst], low: float, first: float, most: float) -> tuple[float | None, Worst]:
    """The largest passing factor above `low`, which passes, and what fails just beyond it. None if `most` passes.

    Secant steps through the last two trials, with bisection wherever they do not halve the bracket.
    """
    high, beyond = math.inf, worst_at(low) if low else (0.0, None)
    last, trial, widths = (low, beyond[0]), min(first, most), [math.inf] * 3
    for _ in range(MAX_TRIALS):
        worst = worst_at(trial)
        if worst[0] > ROUNDING:
            high, beyond = trial, worst
        elif trial >= most:
            return None, worst
        else:
            low = trial
        if high - low <= PRECISION * low:
            break
        rise = worst[0] - last[1]
        guess = trial + (1 - worst[0]) * (trial - last[0]) / rise if rise else math.nan
        last = (trial, worst[0]) if worst[0] < MAX_UTILIZATION else last
        widths.append(high - low)
        if high == math.inf:
            guess = min(guess if guess >= low else math.inf, 100 * low, most)
        elif worst[0] >= MAX_UTILIZATION or not low <= guess <= high or widths[-1] > widths[-4] / 2:
            guess = (low + high) / 2 if high < 8 * low else math.sqrt(max(low, high / 100) * high)
        # A step that lands on the answer is nudged across it, so that the bracket closes.
        trial = min(max(guess, low * (1 + PRECISION * 0.9)), high * (1 - PRECISION * 0.45), most)
    return low, beyond


def _rounded_down(factor: float) -> float:
    digits = 4 - math.floor(math.log10(factor))
    return float(math.floor(factor * 10**digits * (1 + 1e-12)) / 10**digits)


def rate(checker: "Checker", connection: Connection, name: str, vary: str | None) -> Result:
    known = [*connection.carries, *get_args(LoadType)]
    if vary is not None and vary not in known:
        raise InputError(
            Problem("vary", f"cannot vary {quoted(vary)} in a {connection.kind}; {suggestion(str(vary), known)}")
        )
    ruleset, tried = checker._resolve(connection, name), dict[float, Evaluation]()

    def at(factor: float) -> Evaluation:
        if factor not in tried:
            tried[factor] = assess(connection, ruleset, [_scaled(load, vary, factor) for load in connection.loads])
        return tried[factor]

    varied = [
        abs(getattr(load, part)) / (100 if part == "moment" else 1)
        for load in connection.loads
        for part in COMPONENTS
        if getattr(load, part) and vary in (None, part, load.type)
    ]

    def search(advisories: bool, first: float) -> tuple[float | None, str | None, str | None]:
        """The factor, the check that limits it, and the reason if there is none."""
        if not varied:
            return None, None, f"the document has no {vary + ' ' if vary else ''}load to vary"
        if at(1.0).governing(advisories) is None:
            return None, None, "no strength check could be made"
        low = NEXT_TO_NOTHING * min(1, 1 / max(varied)) if vary else 0.0
        if vary and (held := _worst(at(low), advisories))[0] > ROUNDING and held[1]:
            return None, held[1].id, f"{held[1].id} already fails under the loads that are held"
        most = MAX_FORCE / max(varied) * 0.999
        factor, (_, limit) = _largest(lambda factor: _worst(at(factor), advisories), low, first, most)
        if factor is None or limit is None:
            return None, None, "no check that could be made limits this load"
        if factor * max(varied) < 10 * NEXT_TO_NOTHING:
            return None, limit.id, f"{limit.id} fails under any load"
        return _rounded_down(factor), limit.id, None

    factor, governing, reason = search(False, 1.0)
    loads = [_scaled(load, vary, factor or 1.0) for load in connection.loads]
    result = checker._check(checker.read(evolve(connection, loads=loads)), name)
    if factor and _worst(result._evaluation, True)[0] <= ROUNDING:
        careful, limit = factor, governing
    else:
        tried[factor or 1.0] = result._evaluation
        careful, limit, _ = search(True, factor or 1.0)  # type: ignore[assignment]
    as_given = at(1.0).verdict()
    gaps = result._evaluation.gaps()
    if factor and gaps:
        reason = f"the rating is incomplete, and may be too high: {listed(gaps)} could not be checked"
    if factor and factor < 1:
        scaled = f"the {vary} load" if vary else "them"
        result._evaluation.notices.insert(0, f"The loads as given fail. This result is at {factor:g} times {scaled}.")
    rating: dict[str, Any] = {"vary": vary, "factor": factor, "governing": governing}
    rating |= {"factor_with_advisories": careful, "governing_with_advisories": limit, "reason": reason}
    rating |= {"incomplete": bool(gaps), "verdict_as_given": as_given, "given": connection.to_dict()}
    result._added["rating"] = rating
    return result
