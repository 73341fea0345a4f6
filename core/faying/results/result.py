"""The result of one connection under one ruleset. Every output format is drawn from its `to_dict`."""

import copy
import hashlib
from itertools import zip_longest
from typing import Literal, get_args

import orjson

from faying.components.connection import Connection
from faying.document.loads import MEMBER_FORCES, Case
from faying.evaluation.findings import Evaluation
from faying.results.checks import Entry, basis_of, check_entry, working_entry
from faying.results.drawings import drawings
from faying.rules.ruleset import Ruleset
from faying.trail.provisions import Provision
from faying.trail.steps import ToSurvey
from faying.units import FORCE, MOMENT
from faying.version import FORMAT_VERSION, __version__

Detail = Literal["full", "summary", "verdict"]


class Result:
    """Made by `check`, `rate` and `size`. docs/result.md describes `to_dict`."""

    def __init__(
        self,
        connection: Connection,
        ruleset: Ruleset,
        evaluation: Evaluation,
        identity: bytes,
        added: Entry | None = None,
    ) -> None:
        """`identity` names the rules and their versions, for the fingerprint. `added` has a job's own fields."""
        self._connection, self._ruleset, self._evaluation = connection, ruleset, evaluation
        self._identity, self._added = identity, added or {}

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
        """As JSON has it. A summary has no steps, geometry or input, and a verdict has only the governing check."""
        if detail not in get_args(Detail):
            raise ValueError(f"detail is 'full', 'summary' or 'verdict', not {detail!r}")
        connection, ruleset, evaluation = self._connection, self._ruleset, self._evaluation
        document, full, metric = connection.to_dict(), detail == "full", connection.units == "SI"
        checks, governing, notices = [], evaluation.governing(), [*evaluation.notices]
        unconfirmed: dict[Provision, list[str]] = {}
        for finding in evaluation.findings.values():
            basis, answer = basis_of(finding, ruleset), finding.answer
            if detail != "verdict" or finding is governing:
                checks.append(check_entry(finding, basis, evaluation, metric))
            if full:
                checks[-1] |= working_entry(finding, basis, ruleset, metric)
            if answer.applies and (answer.status != "not_checked" or answer.nominal is not None):
                for provision in basis.unconfirmed:
                    unconfirmed.setdefault(provision, []).append(finding.id)
            if finding is governing and basis.cite and basis.evidence != "confirmed":
                weak = "a stand-in" if basis.evidence == "stand_in" else "an unconfirmed provision"
                notices.insert(0, f"The governing check, {finding.id}, rests on {weak}.")
        for source in evaluation.doubtful_sources(ruleset):
            unconfirmed.setdefault(source, [])
        fingerprint = hashlib.sha256(self._identity + orjson.dumps(document, option=orjson.OPT_SORT_KEYS))
        entry: Entry = {
            "format_version": FORMAT_VERSION,
            "faying_version": __version__,
            "id": connection.id,
            "refs": copy.deepcopy(connection.refs),
            "note": connection.note,
            "kind": connection.kind,
            "units": connection.units,
            "ruleset": heading(ruleset),
            "loads_given": _loads_given(connection),
            "verdict": evaluation.verdict(),
            "utilization": governing.answer.utilization if governing else None,
            "governing": governing.id if governing else None,
            "notices": notices,
            **({"governing_check": next(iter(checks), None)} if detail == "verdict" else {"checks": checks}),
            "unconfirmed": _unconfirmed(unconfirmed),
            "assumptions": list(map(str, evaluation.assumptions)),
            "to_survey": [str(each) for each in evaluation.assumptions if isinstance(each, ToSurvey)],
            "fingerprint": fingerprint.hexdigest(),
        }
        entry |= copy.deepcopy(self._added)
        if full:
            entry |= drawings(evaluation.layout, connection, ruleset, notices)
            entry["combinations"] = [_combination(case, connection) for case in evaluation.cases]
            entry["input"] = document
        else:
            for search in entry.keys() & {"rating", "sizing"}:
                del entry[search]["given"]
        return entry


def heading(ruleset: Ruleset) -> Entry:
    basis = "factored" if ruleset.factored else "service"
    found: Entry = {"id": ruleset.id, "title": ruleset.title, "plugin": ruleset.plugin, "version": ruleset.version}
    year = next((each.in_force[0] for each in (ruleset, *ruleset.ancestors()) if each.in_force), None)
    found |= {"basis": basis, "year": year, "country": ruleset.country}
    base = ruleset.base.id if ruleset.base else None
    return (
        found
        | {"derived_from": base if ruleset.by_firm else None}
        | ({"confirms": base} if base and not ruleset.by_firm else {})
    )


def _loads_given(connection: Connection) -> str:
    types = {load.type for load in connection.loads}
    return "combined" if types & {"service", "factored"} else "by_type" if types else "none"


def _combination(case: Case, connection: Connection) -> Entry:
    scales = {"moment": MOMENT.scale, "": FORCE.scale} if connection.units == "SI" else {"": 1.0}
    carried = [name for name in connection.carries if name != MEMBER_FORCES]
    forces: Entry = {name: getattr(case, name) * scales.get(name, scales[""]) for name in carried}
    if members := connection.loaded_members():
        pairs = zip_longest(members, case.member_forces, fillvalue=0.0)
        forces[MEMBER_FORCES] = [{"member": member, "tension": force * scales[""]} for member, force in pairs]
    return {"name": case.name, "purpose": case.purpose, "basis": "factored" if case.factored else "service", **forces}


def _unconfirmed(checks_by_provision: dict[Provision, list[str]]) -> list[Entry]:
    """Each provision once, whichever of its equations were used."""
    listed: dict[tuple[str, str], Entry] = {}
    for provision, ids in checks_by_provision.items():
        title = provision.book.title
        if entry := listed.get((title, provision.key)):
            entry["checks"] = list(dict.fromkeys(entry["checks"] + ids))
        else:
            only_number = f". Only its clause number is unconfirmed: the rule was seen in {provision.source}"
            listed[title, provision.key] = {
                "document": title,
                "clause": provision.clause,
                "evidence": provision.evidence if provision.doubt else "unconfirmed",
                "summary": provision.summary if provision.doubt else provision.summary + only_number,
                "checks": ids,
            }
    return list(listed.values())
