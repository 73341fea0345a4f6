"""A finding as plain data: its numbers in the document's units, what it cites, and its working."""

from typing import Any

from attrs import frozen

from faying.evaluation.findings import Evaluation, Finding
from faying.rules.ruleset import Ruleset
from faying.trail.provisions import Evidence, Provision
from faying.trail.steps import Step, distinct
from faying.units import FORCE, LENGTH

Entry = dict[str, Any]


@frozen
class Basis:
    """What a check rests on. Where a firm has changed a value, `cite` is the firm's and `amends` is the code's."""

    cite: Provision | None = None
    amends: Provision | None = None
    evidence: Evidence = "unconfirmed"
    """The weakest of all the provisions that were used."""
    unconfirmed: tuple[Provision, ...] = ()
    used: tuple[Provision, ...] = ()

    def citation(self) -> Entry:
        if self.cite is None:
            return {"document": None, "clause": None, "evidence": self.evidence}
        citation = self.cite.citation() | {"evidence": self.evidence}
        if self.cite not in self.unconfirmed:
            citation.pop("clause_evidence", None)
        return citation


def basis_of(finding: Finding, ruleset: Ruleset) -> Basis:
    if (rule := finding.rule) is None:
        return Basis()
    own = rule.cite if rule.by_firm else finding.answer.cite or rule.cite
    sources = [own, *[step.line.cite for step in finding.steps if step.line.cite]]
    used = list(dict.fromkeys([ruleset.cited[source] for source in sources]))
    cite = next((each for each in used if each.book.authority == "firm"), used[0])
    doubtful = [each for each in used if each.evidence != "confirmed"]
    # Where a clause's rule is in doubt, its number needs no warning of its own.
    clauses = [(each.book, each.clause) for each in doubtful]
    listed = [
        each for each in used if each in doubtful or not (each.clause_seen or (each.book, each.clause) in clauses)
    ]
    evidence = max(doubtful, key=lambda each: each.doubt).evidence if doubtful else "confirmed"
    return Basis(cite, None if cite is used[0] else used[0], evidence, tuple(listed), tuple(used))


def check_entry(finding: Finding, basis: Basis, evaluation: Evaluation, metric: bool) -> Entry:
    answer, load = finding.answer, finding.load
    unit = answer.unit if answer.nominal is not None else None
    scale = unit.scale if unit and metric else 1
    nominal, figures = answer.nominal and answer.nominal * scale, (answer.figures or {}).items()
    check = {
        "id": finding.id,
        "limit_state": finding.limit_state,
        "part": finding.component.part,
        "status": answer.status,
        "reason": answer.reason,
        "authority": "advisory" if answer.advisory else basis.cite.book.authority if basis.cite else "code",
        "citation": basis.citation(),
        "strength": answer.is_strength,
        "load": load.name if load and not load.unusable else None,
        "demand": answer.demand and answer.demand * scale,
        "nominal": nominal,
        "factor": answer.factor,
        "capacity": (nominal or 0.0) * (answer.factor or 0.0) if unit else None,
        "unit": unit and (unit.si if metric else unit.us),
        "utilization": answer.utilization,
        "by_load": _by_load(finding, evaluation),
        "figures": {name: value * each.scale if metric else value for name, (value, each) in figures},
    }
    if not answer.applies:
        check["applies"] = False
    if answer.waived:
        check["waived"] = True
    if basis.amends:
        check["amends"] = basis.amends.citation()
    if figures:
        check["figure_units"] = {name: each.si if metric else each.us for name, (_, each) in figures}
    return check


def _by_load(finding: Finding, evaluation: Evaluation) -> dict[str, float | None]:
    """A load that does not act on this part leaves it unused."""
    by_load = finding.by_load()
    if by_load and finding.load and finding.answer.utilization is not None:
        names = evaluation.load_names.get(finding.load.purpose, ())
        if len(names) > len(by_load):
            return dict.fromkeys(names, 0.0) | by_load
    return dict(by_load)


def working_entry(finding: Finding, basis: Basis, ruleset: Ruleset, metric: bool) -> Entry:
    steps = [_step(step, basis, ruleset, metric) for step in distinct(finding.steps)]
    working: Entry = {"steps": steps, "view": finding.component.view()}
    if (sketch := finding.answer.sketch) is not None:
        working["sketch"] = sketch.marks(*((LENGTH.scale, FORCE.scale) if metric else (1.0, 1.0)))
    return working


def _step(step: Step, basis: Basis, ruleset: Ruleset, metric: bool) -> Entry:
    line, inputs, value = step
    if metric:
        inputs = tuple(number * each.step_scale for number, each in zip(inputs, line.dimensions, strict=True))
        value *= line.dimension.step_scale
    entry: Entry = {
        "symbol": line.symbol,
        "expression": line.expression,
        "inputs": dict(zip(line.names, inputs, strict=True)),
        "value": value,
        "unit": line.dimension.step_si if metric else line.dimension.us,
    }
    if line.note:
        entry["note"] = line.note
    # A formula of the check's own clause need not cite it again.
    if line.cite and ((cite := ruleset.cited[line.cite]) is not basis.cite or line.expression is None):
        entry["citation"] = cite.citation()
    return entry
