"""What is judged over a whole evaluation: a firm's cap on utilization, and whether it is more lenient than its base."""

from collections.abc import Sequence

from faying.answers import at_most
from faying.components.base import Component
from faying.document.connection import Connection, layout_of
from faying.document.loads import Load
from faying.engine import Evaluation, Finding, evaluate
from faying.mixed import evaluate_mixed
from faying.ruleset import Rule, Ruleset
from faying.trail import Line
from faying.units import NUMBER

CAP = "connection.utilization_cap"


def assess(connection: Connection, ruleset: Ruleset, loads: Sequence[Load], working: bool = False) -> Evaluation:
    """Every check of a connection under these loads, with its `working` if that will be shown."""
    if connection.fasteners.replaced:
        evaluation = evaluate_mixed(connection, ruleset, loads, working)
    else:
        evaluation = evaluate(connection, layout_of(connection), ruleset, loads, working)
    if ruleset.max_utilization and (governing := evaluation.governing()):
        cap, cite = ruleset.max_utilization
        used = governing.answer.utilization or 0.0
        answer = at_most(used, cap, unit=NUMBER)
        answer.reason = f"the highest utilization is that of {governing.id}"
        rule = Rule(Component, "utilization_cap", cite, lambda _: None, "strength", by_firm=True)
        steps = [(Line("cap", NUMBER, cite, "The highest utilization that is allowed"), (), cap)]
        evaluation.add(Finding(Component("connection"), "utilization_cap", answer, rule, steps, governing.load))
    return evaluation


def more_lenient(evaluation: Evaluation, connection: Connection, ruleset: Ruleset) -> dict[str, list[str]]:
    """For each ruleset that this one is derived from, the checks that it judges more harshly."""
    found = {}
    for base in ruleset.ancestors():
        harsher = assess(connection, base, connection.loads).findings.values()
        if ids := [old.id for old in harsher if _eased(old, evaluation.findings.get(old.id))]:
            found[base.id] = ids
    return found


def _eased(old: Finding, new: Finding | None) -> bool:
    was = old.answer
    if new is None:
        return was.status != "not_required"
    now = new.answer
    if new.severity() < old.severity() or (now.advisory and not was.advisory):
        return True
    if was.utilization is not None and now.utilization is not None:
        return now.utilization < was.utilization * (1 - 1e-9)
    if was.nominal is not None and now.nominal is not None:
        return now.nominal * (now.factor or 1) > was.nominal * (was.factor or 1) * (1 + 1e-9)
    return False
