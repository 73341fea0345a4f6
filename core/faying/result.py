"""The result of one connection under one ruleset. Every output format is drawn from its `to_dict`."""

import hashlib
from collections.abc import Sequence
from typing import Any, Literal

import orjson

from faying.components.base import Ply
from faying.components.draft import Layout
from faying.components.fasteners import Stack
from faying.document.connection import Connection, layout_of
from faying.document.loads import Case
from faying.engine import Evaluation, Finding
from faying.mechanics.paths import scaled
from faying.provisions import Provision
from faying.ruleset import Ruleset
from faying.trail import Step
from faying.units import FORCE, LENGTH, MOMENT
from faying.version import FORMAT_VERSION, __version__

Detail = Literal["full", "summary"]
Entry = dict[str, Any]


class Result:
    """Made by `check`, `rate` and `size`. docs/result.md describes `to_dict`."""

    __slots__ = ("_added", "_connection", "_evaluation", "_identity", "_ruleset")

    def __init__(self, connection: Connection, ruleset: Ruleset, evaluation: Evaluation, identity: bytes) -> None:
        self._connection = connection
        self._ruleset = ruleset
        self._evaluation = evaluation
        self._identity = identity
        self._added: Entry = {}

    @property
    def verdict(self) -> str:
        """`fail`, `incomplete`, `warning` or `pass`."""
        return self._evaluation.verdict()

    @property
    def utilization(self) -> float | None:
        governing = self._evaluation.governing()
        return governing.answer.utilization if governing else None

    @property
    def governing(self) -> str | None:
        governing = self._evaluation.governing()
        return governing.id if governing else None

    def __repr__(self) -> str:
        return f"<Result {self._connection.id!r} under {self._ruleset.id}: {self.verdict}>"

    def to_dict(self, detail: Detail = "full") -> Entry:
        connection, ruleset, evaluation = self._connection, self._ruleset, self._evaluation
        layout, document, full = layout_of(connection), connection.to_dict(), detail == "full"
        writer = _CheckWriter(ruleset, evaluation, connection.units == "SI", full)
        checks = {name: writer.check(finding) for name, finding in evaluation.findings.items()}
        governing = evaluation.governing()
        notices = evaluation.notices.copy()
        if governing and (citation := checks[governing.id]["citation"])["evidence"] != "confirmed":
            doubt = "a stand-in" if citation["evidence"] == "stand_in" else "an unconfirmed provision"
            notices.insert(0, f"The governing check, {governing.id}, rests on {doubt}.")
        for source in evaluation.assumptions.values():
            if source is not None and source.doubt:
                writer.doubts.setdefault(source, [])
        fingerprint = hashlib.sha256(self._identity + orjson.dumps(document, option=orjson.OPT_SORT_KEYS))
        entry: Entry = {
            "format_version": FORMAT_VERSION,
            "faying_version": __version__,
            "id": connection.id,
            "refs": document.get("refs"),
            "note": connection.note,
            "kind": connection.kind,
            "units": connection.units,
            "ruleset": heading(ruleset),
            "loads_given": _loads_given(connection),
            "verdict": evaluation.verdict(),
            "utilization": governing.answer.utilization if governing else None,
            "governing": governing.id if governing else None,
            "notices": notices,
            "checks": list(checks.values()),
            "unconfirmed": _doubts(writer.doubts),
            "assumptions": list(evaluation.assumptions),
            "fingerprint": fingerprint.hexdigest(),
        }
        if self._added:
            entry |= orjson.loads(orjson.dumps(self._added))
        if full:
            entry["geometry"] = _views(layout, writer.length_scale)
            if connection.fasteners.replaced and entry["geometry"]:
                entry["geometry"][0]["replaced"] = sorted(set(connection.fasteners.replaced.at))
            entry["combinations"] = [_combination(case, connection) for case in evaluation.cases]
            entry["input"] = document
        else:
            for search in entry.keys() & {"rating", "sizing"}:
                del entry[search]["given"]
        return entry


def heading(ruleset: Ruleset) -> Entry:
    basis = "factored" if ruleset.factored else "service"
    found = {"id": ruleset.id, "title": ruleset.title, "plugin": ruleset.plugin, "version": ruleset.version}
    year = next((each.in_force[0] for each in (ruleset, *ruleset.ancestors()) if each.in_force), None)
    return found | {"basis": basis, "year": year, "derived_from": ruleset.base.id if ruleset.base else None}


def _loads_given(connection: Connection) -> str:
    types = {load.type for load in connection.loads}
    return "combined" if types & {"service", "factored"} else "by_type" if types else "none"


def _combination(case: Case, connection: Connection) -> Entry:
    scales = {"moment": MOMENT.scale, "": FORCE.scale} if connection.units == "SI" else {"": 1.0}
    forces = {name: getattr(case, name) * scales.get(name, scales[""]) for name in connection.carries}
    return {"name": case.name, "purpose": case.purpose, "basis": "factored" if case.factored else "service", **forces}


def _doubts(doubts: dict[Provision, list[str]]) -> list[Entry]:
    """Each provision once, whichever of its equations were used."""
    listed: dict[tuple[str, str], Entry] = {}
    for provision, ids in doubts.items():
        title = provision.book.title
        if entry := listed.get((title, provision.key)):
            entry["checks"] = list(dict.fromkeys(entry["checks"] + ids))
        else:
            listed[title, provision.key] = {
                "document": title,
                "clause": provision.clause,
                "evidence": provision.evidence,
                "summary": provision.summary,
                "checks": ids,
            }
    return list(listed.values())


class _CheckWriter:
    def __init__(self, ruleset: Ruleset, evaluation: Evaluation, metric: bool, full: bool) -> None:
        self.cited, self.load_names, self.metric, self.full = ruleset.cited, evaluation.load_names, metric, full
        self.length_scale, self.force_scale = (LENGTH.scale, FORCE.scale) if metric else (1.0, 1.0)
        self.doubts: dict[Provision, list[str]] = {}

    def check(self, finding: Finding) -> Entry:
        answer, load, unit = finding.answer, finding.load, finding.answer.unit
        demand, nominal, capacity, label = answer.demand, answer.nominal, None, None
        if unit is not None and nominal is not None:
            label = unit.us
            if self.metric:
                demand, nominal, label = demand and demand * unit.scale, nominal * unit.scale, unit.si
            capacity = nominal * (answer.factor or 0.0)
        by_load: dict[str, float | None] = {}
        if load is not None and finding.by_load:
            names = self.load_names.get(load.purpose, ())
            # A load that does not act on this part leaves it unused.
            whole = len(names) == len(finding.by_load) or answer.utilization is None
            by_load = finding.by_load.copy() if whole else dict.fromkeys(names, 0.0) | finding.by_load
        check: Entry = {
            "id": finding.id,
            "limit_state": finding.limit_state,
            "part": finding.component.part,
            "status": answer.status,
            "reason": answer.reason,
            "authority": "code",
            "citation": None,
            "strength": answer.is_strength,
            "load": load.name if load is not None and not load.unusable else None,
            "demand": demand,
            "nominal": nominal,
            "factor": answer.factor,
            "capacity": capacity,
            "unit": label,
            "utilization": answer.utilization,
            "by_load": by_load,
            "figures": {},
        }
        cite = self._cite(finding, check)
        if answer.figures:
            metric = self.metric
            check["figures"] = {n: value * u.scale if metric else value for n, (value, u) in answer.figures.items()}
            check["figure_units"] = {n: u.si if metric else u.us for n, (_, u) in answer.figures.items()}
        if self.full:
            check["steps"] = self._steps(finding.steps, cite)
            check["view"] = finding.component.view()
            if answer.sketch is not None:
                check["sketch"] = answer.sketch.marks(self.length_scale, self.force_scale)
        return check

    def _cite(self, finding: Finding, check: Entry) -> Provision | None:
        """The check's authority and citation, with the weakest evidence among all that it rests on."""
        rule, cited = finding.rule, self.cited
        if rule is None:
            check["citation"] = {"document": None, "clause": None, "evidence": "unconfirmed"}
            return None
        cite = weakest = cited[rule.cite if rule.by_firm else finding.answer.cite or rule.cite]
        firm = None
        for source in {cite: None, **{step[0].cite: None for step in finding.steps}}:
            if source is not None:
                provision = cite if source is cite else cited[source]
                if provision.doubt:
                    if finding.answer.status != "not_checked" or finding.steps:
                        ids = self.doubts.setdefault(provision, [])
                        if not ids or ids[-1] != finding.id:
                            ids.append(finding.id)
                    if provision.doubt > weakest.doubt:
                        weakest = provision
                if firm is None and provision.book.authority == "firm":
                    firm = provision
        if firm is not None and firm is not cite:
            check["amends"], cite = cite.citation(), firm
        check["authority"] = "advisory" if finding.answer.advisory else cite.book.authority
        check["citation"] = citation = cite.citation()
        citation["evidence"] = weakest.evidence
        return cite

    def _steps(self, steps: Sequence[Step], check_cite: Provision | None) -> list[Entry]:
        written, seen, cited, metric = [], set(), self.cited, self.metric
        for step in steps:
            if id(step) in seen:
                continue
            seen.add(id(step))
            line, inputs, value = step
            if metric:
                inputs = [number * each.step_scale for number, each in zip(inputs, line.dimensions)]  # noqa: B905
                value *= line.dimension.step_scale
            entry: Entry = {
                "symbol": line.symbol,
                "expression": line.expression,
                "inputs": dict(zip(line.names, inputs)),  # noqa: B905 (strict costs a third more)
                "value": value,
                "unit": line.dimension.step_si if metric else line.dimension.us,
            }
            if line.note:
                entry["note"] = line.note
            if line.cite is not None and ((cite := cited[line.cite]) is not check_cite or line.expression is None):
                entry["citation"] = cite.citation()
            written.append(entry)
        return written


def _views(layout: Layout, scale: float) -> list[Entry]:
    """Each pattern of holes with the plies around it, for drawing."""
    views: dict[str, Entry] = {}
    holders: list[Stack | Ply] = [*layout.stacks, *layout.plies]
    for holes, fastener in [(each.holes, each.fastener) for each in holders]:
        if holes.name not in views:
            views[holes.name] = {
                "name": holes.name,
                "diameter": fastener.d * scale,
                "holes": scaled([holes.points], scale)[0],
                "missing": sorted(set(range(1, len(holes.points) + 1)).difference(holes.numbers)),
                "plies": [],
                "lines": [],
            }
    for ply in layout.plies:
        outline = ply.given_outline
        drawn = {"part": ply.part, "thickness": ply.thickness * scale, "count": ply.count, "hole": ply.hole_type}
        drawn["outline"] = scaled([outline.corners], scale)[0] if outline else []
        drawn["free"] = [side is not None for side in outline.sides] if outline else []
        views[ply.holes.name]["plies"].append(drawn)
    for name, style, points in layout.lines:
        if name in views:
            views[name]["lines"].append({"style": style, "points": scaled([points], scale)[0]})
    return list(views.values())
