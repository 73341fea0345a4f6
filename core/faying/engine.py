"""Runs a ruleset over a connection's components. What the ruleset leaves unanswered is `not_checked`."""

import math
from collections.abc import Iterable, Sequence

from attrs import define, field

from faying.answers import Answer
from faying.components.base import Component, Unchecked
from faying.components.draft import Layout
from faying.document.connection import Connection
from faying.document.cycles import repeated
from faying.document.loads import COMPONENTS, Case, Load, Purpose
from faying.errors import InputError, NotChecked, fault_in
from faying.provisions import Provision
from faying.ruleset import Rule, Ruleset, usual_purpose
from faying.trail import Sheet, Step, assume

PROBE = 1e-9
"""The size of the load that finds capacities where there is no usable one: too small for any interaction."""

_SEVERITY = {"not_required": 0, "pass": 1, "warning": 2, "not_checked": 4, "fail": 5}
_FAILED_ADVISORY = 3
_FIGURES_WITHOUT_LOAD = ("net_area", "shear_lag", "coefficient", "tension_available")


class Finding:
    """One check, under the load that is worst for it."""

    __slots__ = ("answer", "component", "id", "limit_state", "load", "met", "rule", "steps")

    def __init__(
        self,
        component: Component,
        limit_state: str,
        answer: Answer,
        rule: Rule | None = None,
        steps: Sequence[Step] = (),
        load: Case | None = None,
    ) -> None:
        qualifier = component.qualifier
        self.id = f"{component.part}.{limit_state}.{qualifier}" if qualifier else f"{component.part}.{limit_state}"
        self.component = component
        self.limit_state = limit_state
        self.answer = answer
        self.rule = rule
        self.steps = steps
        self.load = load
        self.met: dict[str, float | None] | None = None

    def by_load(self) -> dict[str, float | None]:
        """The utilization under each load. `met` holds it once other findings of this check have been set aside."""
        if self.met is not None:
            return self.met
        load = self.load
        if load is None or load.unusable or self.answer.status == "not_required":
            return {}
        return {load.name: self.answer.utilization}

    def severity(self) -> int:
        status = self.answer.status
        return _FAILED_ADVISORY if self.answer.advisory and status == "fail" else _SEVERITY[status]

    def rank(self) -> tuple[int, float, float]:
        # With no utilization, the least capacity is the worst.
        return self.severity(), self.answer.utilization or 0.0, -(self.answer.nominal or math.inf)


@define(eq=False)
class Evaluation:
    findings: dict[str, Finding] = field(factory=dict)
    assumptions: dict[str, Provision | None] = field(factory=dict)
    notices: list[str] = field(factory=list)
    cases: list[Case] = field(factory=list)
    load_names: dict[Purpose, dict[str, None]] = field(factory=dict)

    def add(self, finding: Finding) -> None:
        """Keep the worse of two findings of one check, and the utilization under each load."""
        held = self.findings.setdefault(finding.id, finding)
        if held is finding:
            return
        by_load = held.by_load()
        for name, used in finding.by_load().items():
            earlier = by_load.get(name, used)
            by_load[name] = None if used is None or earlier is None else max(used, earlier)
        if finding.rank() > held.rank():
            held = self.findings[finding.id] = finding
        held.met = by_load

    def _severity(self) -> int:
        others = [finding.severity() for finding in self.findings.values() if finding.answer.status != "pass"]
        return max(others, default=_SEVERITY["pass"]) if self.findings else _SEVERITY["not_checked"]

    def verdict(self) -> str:
        return ("pass", "pass", "warning", "warning", "incomplete", "fail")[self._severity()]

    def gaps(self) -> list[str]:
        """The ids of the checks that could not be made."""
        return [name for name, finding in self.findings.items() if finding.answer.status == "not_checked"]

    def governing(self, advisories: bool = False) -> Finding | None:
        """The strength check with the highest utilization."""
        worst, highest = None, -1.0
        for finding in self.findings.values():
            answer = finding.answer
            if answer.is_strength and (used := answer.utilization) is not None and used > highest:  # noqa: SIM102
                if advisories or not answer.advisory:
                    worst, highest = finding, used + 1e-9  # of equals, the first
        return worst


def unchecked(part: str, limit_state: str, reason: str) -> Finding:
    return Finding(Component(part), limit_state, Answer("not_checked", reason))


class _Run:
    def __init__(self, ruleset: Ruleset, sheet: Sheet) -> None:
        self.ruleset, self.sheet = ruleset, sheet
        self.evaluation = Evaluation(assumptions=sheet.assumptions)
        self.wanted: set[Purpose] = set()

    def check(self, components: Iterable[Component], load: Case | None) -> None:
        purpose, add = load.purpose if load else None, self.evaluation.add
        for component in components:
            plan = self.ruleset.plan(type(component))
            for limit_state in component.named_limit_states():
                rule = plan.named.get(limit_state)
                if rule is None:
                    if purpose in (None, usual_purpose(limit_state)):
                        add(Finding(component, limit_state, self._unanswered(component, limit_state), load=load))
                elif purpose is None or rule.purpose == purpose:
                    self._apply(rule, component, load, True)
                else:
                    self.wanted.add(rule.purpose)
            for rule in plan.added:
                if purpose is None or rule.purpose == purpose:
                    self._apply(rule, component, load, False)
                else:
                    self.wanted.add(rule.purpose)

    def _unanswered(self, component: Component, limit_state: str) -> Answer:
        if isinstance(component, Unchecked):
            return Answer("not_checked", component.reason)
        return Answer("not_checked", f"{self.ruleset.title} has no rule for {limit_state.replace('_', ' ')} here")

    def _apply(self, rule: Rule, component: Component, load: Case | None, named: bool) -> None:
        sheet = self.sheet
        sheet.steps = [*working] if (working := component.working) else []
        try:
            answer = rule.function(component)
            if answer is None and not named:
                return
            if not isinstance(answer, Answer):
                raise TypeError(f"it returned {type(answer).__name__}, not an answer")
        except NotChecked as reason:
            answer, sheet.steps = Answer("not_checked", str(reason)), []
        except InputError:
            raise
        except Exception as error:
            fault = f"the check from the plugin {rule.plugin} failed ({fault_in(error)})"
            answer, sheet.steps = Answer("not_checked", fault), []
        if rule.advisory:
            answer.advisory = True
        if load is not None and load.unusable and answer.is_strength:
            _keep_capacity_only(answer, load.unusable)
        finding = Finding(component, rule.limit_state, answer, rule, sheet.steps, load)
        if self.evaluation.findings.setdefault(finding.id, finding) is not finding:
            self.evaluation.add(finding)

    def under(self, layout: Layout, cases: Sequence[Case]) -> None:
        for case in cases:
            names = self.evaluation.load_names.setdefault(case.purpose, {})
            if not case.unusable:
                if case.name in names:
                    case.name = f"{case.name} ({len(names) + 1})"
                names[case.name] = None
                self.evaluation.cases.append(case)
            self.sheet.steps = []
            try:
                components = list(layout.load_path(case))
            except InputError:
                raise
            except Exception as error:
                reason = f"the kind could not carry {case.name} ({fault_in(error)})"
                self.evaluation.add(unchecked("connection", "load_path", reason))
                continue
            self.check(components, case)


def _keep_capacity_only(answer: Answer, reason: str) -> None:
    answer.status, answer.reason, answer.demand, answer.utilization = "not_checked", reason, None, None
    answer.figures = {name: f for name, f in (answer.figures or {}).items() if name in _FIGURES_WITHOUT_LOAD}


def _probes(connection: Connection, loads: Sequence[Load], factored: bool, purpose: Purpose) -> list[Case]:
    """Next to no load, in the directions of those given, so that capacities can be reported."""
    directions = []
    for load in loads:
        forces = [getattr(load, name) or 0.0 for name in COMPONENTS]
        if size := max(map(abs, forces)):
            directions.append(tuple(force / size for force in forces))
    reason = f"there is no {'factored' if factored else 'service'} load, and none by type to combine into one"
    if not directions:
        reason = "every load is zero" if loads else "no load is given"
        directions = [tuple(float(name == connection.carries[0]) for name in COMPONENTS)]
        assume(f"With no load, capacities are those for a positive {connection.carries[0]} alone.")
    cases = []
    for direction in list(dict.fromkeys(directions))[:8]:
        case = Case("none", factored, purpose=purpose, unusable=reason)
        for name, part in zip(COMPONENTS, direction, strict=True):
            setattr(case, name, part * PROBE)
        cases.append(case)
    return cases


def _tells_of_strength(finding: Finding) -> bool:
    return finding.answer.is_strength or finding.answer.status == "not_checked"


def _at_service_level(load: Load, ruleset: Ruleset) -> Load:
    return load.times(ruleset.to_service.get(load.type, 1.0)) if load.level == "strength" else load


def evaluate(
    connection: Connection, layout: Layout, ruleset: Ruleset, loads: Sequence[Load], working: bool = False
) -> Evaluation:
    """Without `working`, a finding has only the steps that its evidence depends on."""
    sheet = Sheet(connection.units, ruleset, working)
    sheet.assumptions.update(layout.assumptions)
    run = _Run(ruleset, sheet)
    with sheet:
        run.check(layout.details, None)
        try:
            cases = [case for case in ruleset.combine(loads) if not case.is_zero]
        except Exception as error:
            reason = f"the plugin {ruleset.plugin} could not combine the loads ({fault_in(error)})"
            run.evaluation.add(unchecked("connection", "loads", reason))
            cases = []
        strength = [case for case in cases if case.purpose == "strength"]
        probes = [] if strength else _probes(connection, loads, ruleset.factored, "strength")
        run.under(layout, strength or probes)
        if probes:
            run.evaluation.add(unchecked("connection", "loads", probes[0].unusable or ""))
        elif not any(map(_tells_of_strength, reversed(run.evaluation.findings.values()))):
            run.evaluation.add(unchecked("connection", "loads", "the loads put no demand on any part that is checked"))
        if "service" in run.wanted:
            service = [case for case in cases if case.purpose == "service"]
            run.under(layout, service or _probes(connection, loads, False, "service"))
        if any(load.cycles for load in loads):
            at_service = [_at_service_level(load, ruleset) for load in loads]
            run.under(layout, [case for case in repeated(at_service, "range") if not case.is_zero])
            if "peak" in run.wanted:
                run.under(layout, [case for case in repeated(at_service, "peak") if not case.is_zero])
    _remark_on_loads(run.evaluation, ruleset, loads, strength)
    return run.evaluation


def _is_outweighed(load: Load, cases: Sequence[Case]) -> bool:
    """Whether the cases can stand for a load on the other basis. No load factor is below 1 or as high as 3."""
    scale = 1 / 3 if load.type == "factored" else 1.0
    forces = [(name, force * scale) for name in COMPONENTS if (force := getattr(load, name))]
    return all(any(getattr(case, name) / force >= 1 - 1e-9 for case in cases) for name, force in forces)


def _remark_on_loads(evaluation: Evaluation, ruleset: Ruleset, loads: Sequence[Load], used: Sequence[Case]) -> None:
    types = {load.type for load in loads}
    own, other = ("factored", "service") if ruleset.factored else ("service", "factored")
    if used and other in types:
        statement = f"Strength is checked under {own} loads, so the {other} loads are not used for it."
        evaluation.assumptions[statement] = None
        if not all(_is_outweighed(load, used) for load in loads if load.type == other):
            reason = f"a {other} load is not used, and no {own} case is large enough to stand for it"
            evaluation.add(unchecked("connection", "loads", reason))
    if own in types and types - {own, other}:
        evaluation.notices.append(f"Each {own} load is a case of its own: it is not added to the loads by type.")
    if "seismic" in types:
        statement = "Seismic detailing (AISC 341) is not checked. The seismic load is taken as the whole effect."
        evaluation.assumptions[statement] = None
        evaluation.notices.append(statement)
