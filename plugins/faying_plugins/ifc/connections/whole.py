"""A model's whole connections as items, with their marks, welds and loads; and which joints are left."""

import copy
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable

import numpy as np

from faying.api import Item, Problem
from faying_plugins.ifc.connections.ends import MemberEnd
from faying_plugins.ifc.connections.reactions import Given, Reaction, attach, blank_doubt, is_zero
from faying_plugins.ifc.connections.recognising import Refused
from faying_plugins.ifc.connections.sketch import SAME, Sketch
from faying_plugins.ifc.connections.welds import Welds
from faying_plugins.ifc.documents import Document, Writer, remarks
from faying_plugins.ifc.joints import Joint
from faying_plugins.ifc.mapping import Mapping, matches
from faying_plugins.ifc.parts import Part

Validator = Callable[[Document], list[Problem]]


class Connections:
    """`problems` gives a document's faults. A connection that has any before it is loaded stays as joints."""

    def __init__(
        self, found: Iterable[Sketch | Refused], writer: Writer, mapping: Mapping, welds: Welds, problems: Validator
    ) -> None:
        self._writer, self._mapping, self._welds, self._problems = writer, mapping, welds, problems
        self.sketches, self.refused = list[Sketch](), list[Refused]()
        for each in found:
            each = self._tried(each) if isinstance(each, Sketch) else each
            self.sketches += [each] if isinstance(each, Sketch) else []
            self.refused += [each] if isinstance(each, Refused) else []
        self._holding: dict[Joint, list[Sketch]] = defaultdict(list)
        for sketch in self.sketches:
            for joint in sketch.joints:
                self._holding[joint].append(sketch)
        self.refused = [each for each in self.refused if any(map(self.leaves, each.joints))]
        self._by_fitting = {each.part: sketch for sketch in self.sketches for each in sketch.fittings}
        titles = [title(sketch.site.end, sketch.support) for sketch in self.sketches]
        counts = Counter(titles)
        self._ids = {
            sketch: title if counts[title] == 1 else f"{title} ({sketch.site.member.guid})"
            for sketch, title in zip(self.sketches, titles, strict=True)
        }
        self.given: dict[MemberEnd, Given] = {}
        for sketch in self.sketches:
            members = sketch.members if sketch.fields["kind"] == "tension_member" else sketch.members[:1]
            names, spliced = [self._ids[sketch], *_names(members)], _names(sketch.members[len(members) :])
            self.given[sketch.site.end] = Given(names, sketch.site.end.name, spliced)
        self.given |= {each.site.end: Given(_names([each.site.member]), each.site.end.name) for each in self.refused}

    def _tried(self, sketch: Sketch) -> Sketch | Refused:
        trial = copy.copy(sketch)
        trial.assumptions, trial.doubts, trial.used = [], [], {}
        document = {"units": self._writer.units} | copy.deepcopy(sketch.fields)
        self._welds.add(document, trial, {})
        if problems := self._problems(document):
            return Refused(sketch.site, sketch.joints, f"a {document['kind']} cannot describe it ({problems[0]})")
        return sketch

    def leaves(self, joint: Joint) -> bool:
        """Whether a joint holds some part that no connection describes."""
        holders = self._holding.get(joint, ())
        described = {part for each in holders for part in (*each.members, each.base, *(f.part for f in each.fittings))}
        return any(ply.part not in described and not (holders and ply.loose) for ply in joint.plies)

    def holders(self, joint: Joint) -> list[Given]:
        return [self.given[sketch.site.end] for sketch in self._holding[joint]]

    def load(self, reactions: Iterable[Reaction], notify: Callable[[str], None]) -> None:
        attach(reactions, list(self.given.values()), notify)
        for end, given in self.given.items():
            fitting = (each for each in self._mapping.reactions if any(matches(n, each) for n in end.member.sections))
            is_beam = end.member.profile.family != "angle"
            if is_beam and not given.loads and not given.problems and (pattern := next(fitting, None)):
                given.loads = list(self._mapping.reactions[pattern])
                given.assumptions.append(
                    f"No load is given for this end, so it has the mapping's default for {pattern}."
                )
        if 0 < (bare := sum(not given.loads for given in self.given.values())) < len(self.given):
            notify(f"loads: {bare} of the {len(self.given)} member ends have none")

    def items(self) -> list[Item]:
        return [self._item(sketch) for sketch in sorted(self.sketches, key=self._ids.__getitem__)]

    def _item(self, sketch: Sketch) -> Item:
        writer, end, name = self._writer, sketch.site.end, self._ids[sketch]
        given = self.given[end]
        has_moment = any(isinstance(load, dict) and not is_zero(load.get("moment")) for load in given.loads)
        fields = copy.deepcopy(sketch.with_moment if sketch.with_moment and has_moment else sketch.fields)
        document = {"id": name, "kind": fields["kind"], "units": writer.units, "note": _note(sketch)} | fields
        self._welds.add(document, sketch, given.welds)
        self._add_opposite(document, sketch)
        if given.loads:
            document["loads"] = given.loads
        assumptions = [*sketch.assumptions, *given.assumptions, *writer.defaults_used(sketch.used)]
        for key, texts in (("assumptions", assumptions), ("not_checked", sketch.doubts + given.doubts)):
            document |= {key: remarks(texts)} if texts else {}
        document["refs"] = writer.refs(sketch.joints) | end_refs(end, sketch.support, writer)
        document["refs"]["parts"] = list(
            dict.fromkeys([*document["refs"]["parts"], *(f.part.guid for f in sketch.fittings)])
        )
        is_changed = given.loads or given.welds
        problems = given.problems or (self._problems(document) if is_changed else [])
        return Item(document, problems, name, given.places)

    def _add_opposite(self, document: Document, sketch: Sketch) -> None:
        known = [self._by_fitting[part] for part in sketch.behind if part in self._by_fitting]
        others = list(dict.fromkeys(known))
        for joint in sketch.joints:
            if self.leaves(joint) or (len(self._holding[joint]) > 1 and len(others) != 1):
                sketch.doubts.append(f"the bolts of {joint.groups[0]} also hold a part whose load is not known")
        if len(others) != 1 or "support" not in document:
            return
        other, support = others[0], document["support"]
        given = self.given[other.site.end]
        if given.problems or not given.loads:
            support["opposite"] = "same"
            if self.given[sketch.site.end].loads:
                sketch.doubts.append(f"the beam opposite, {self._ids[other]}, has no load, so it is given this one's")
            return
        if given.blanks:
            sketch.doubts.append(f"for the beam opposite, {blank_doubt(given.blanks[0])}")
        support["opposite"] = {
            "loads": [{"shear": 0} | {k: v for k, v in each.items() if k != "moment"} for each in given.loads]
        }
        if sketch.rows and other.rows:
            lift = float((other.site.frame.origin - sketch.site.frame.origin)[2])
            theirs = np.array(other.rows) + lift
            reach = max(np.diff(theirs).min(initial=np.inf) / 2 if len(theirs) > 1 else 0, SAME)
            shared = sum(theirs.min() - reach < y < theirs.max() + reach for y in sketch.rows)
            shared = int(min(max(shared, 1), len(theirs)))
            support["opposite"] |= {"rows": shared, "other_rows": len(theirs) - shared}
        sketch.assumptions.append(f"The beam opposite is {self._ids[other]}.")


def _names(members: list[Part]) -> list[str]:
    return [name for member in members for name in (member.guid, member.mark, member.assembly_mark) if name]


def _called(part: Part) -> str:
    """By the mark that is painted on it, which is its assembly's."""
    return part.assembly_mark or part.mark or part.label


def title(end: MemberEnd, support: Part | None) -> str:
    return f"{_called(end.member)} {end.name} end" + (f" to {_called(support)}" if support else "")


def _note(sketch: Sketch) -> str:
    fittings = ", ".join(dict.fromkeys(each.part.marked for each in sketch.fittings))
    support = f" to {sketch.support.marked}" if sketch.support else ""
    return f"The {sketch.site.end.name} end of {sketch.site.member.marked}{support}, by {fittings}."


def end_refs(end: MemberEnd, support: Part | None, writer: Writer) -> Document:
    member = end.member
    found = {"member": member.guid, "mark": member.mark, "assembly_mark": member.assembly_mark}
    found |= {"section": next(iter(member.sections), None), "end": end.name}
    if support:
        found |= {"support": support.guid, "support_mark": support.mark, "support_assembly_mark": support.assembly_mark}
    far = MemberEnd(member, -end.sign)
    return found | {"position": writer.metres(end.position), "far_position": writer.metres(far.position)}
