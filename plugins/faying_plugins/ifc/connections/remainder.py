"""The joints that are part of no whole connection: why not, and what becomes of the loads on their members' ends."""

from collections import Counter, defaultdict
from collections.abc import Callable
from typing import Any

from faying.api import Problem
from faying_plugins.ifc.connections.ends import ACROSS, UP
from faying_plugins.ifc.connections.reactions import is_zero
from faying_plugins.ifc.connections.recognising import Refused
from faying_plugins.ifc.connections.whole import Connections, end_refs, title
from faying_plugins.ifc.documents import Document, Writer
from faying_plugins.ifc.joints import Joint
from faying_plugins.ifc.loads import Rows

NO_END = "it does not hold the end of a beam or of an angle brace"


class Remainder:
    """`joints` are those that are left, and `refs` what is known of the member that each holds."""

    def __init__(
        self,
        whole: Connections,
        joints: dict[str, Joint],
        rows: dict[str, Rows],
        writer: Writer,
        notify: Callable[[str], None],
    ) -> None:
        self.joints = {name: joint for name, joint in joints.items() if whole.leaves(joint)}
        self.refs: dict[str, Document] = {}
        self._names = names = {joint: name for name, joint in self.joints.items()}
        reasons: dict[Joint, list[str]] = defaultdict(list)
        for refused in whole.refused:
            end = title(refused.site.end, None)
            notify(f"{end} stays as plain joints: {refused.reason}")
            for joint in (joint for joint in refused.joints if joint in names):
                reasons[joint].append(f"at the {end}, {refused.reason}")
                self.refs.setdefault(names[joint], end_refs(refused.site.end, None, writer))
            self._load(refused, whole, rows, notify)
        for name, joint in joints.items():
            if joint in names:
                why = "; ".join(reasons[joint]) or NO_END
                joint.assumptions.insert(0, f"This is checked as a plain joint, not as a whole connection: {why}.")
            elif rows[name].loads or rows[name].problems:
                for given in whole.holders(joint):
                    cause = f"bolt group {name} is a part of this connection; give the loads on the member's end"
                    given.problems.append(Problem("loads", cause))
            elif rows[name].side_a:
                notify(f"loads: bolt group {name} is a part of a whole connection, so its side_a is not used")
        kinds = Counter(sketch.fields["kind"] for sketch in whole.sketches)
        listed = f" ({', '.join(f'{count} {kind}' for kind, count in kinds.most_common())})" * bool(kinds)
        taken = len(joints) - len(names)
        notify(f"{taken} joints make {kinds.total()} whole connections{listed}, and {len(names)} stay as joints")

    def _load(self, refused: Refused, whole: Connections, rows: dict[str, Rows], notify: Callable[[str], None]) -> None:
        given, end = whole.given[refused.site.end], title(refused.site.end, None)
        left = [joint for joint in refused.joints if joint in self._names]
        if given.welds:
            notify(f"loads: the welds of the {end} are not checked, since it stays as plain joints")
        if not (given.loads or given.problems):
            return
        joint, loads = _in_the_joint(refused, given.loads)
        if joint not in left or joint is None or rows[self._names[joint]].loads:
            notify(f"loads: those of the {end} are not applied; give each of its joints a row of its own")
            for each in left:
                each.doubts.append(f"the loads of the {end} are not applied, since their path is not known")
            return
        own = rows[self._names[joint]]
        own.loads, own.side_a = loads, refused.site.member.guid
        own.problems += given.problems
        own.places |= given.places
        joint.assumptions += given.assumptions
        joint.doubts += [f"the loads of the {end} act at the bolts' centroid, with no eccentricity", *given.doubts]


def _in_the_joint(refused: Refused, loads: list[Any]) -> tuple[Joint | None, list[Any]]:
    """An end's loads in the axes of its joint, if it has only one and that is through its upright web."""
    site = refused.site
    own = [joint for joint in refused.joints if site.member in joint.parts]
    if len(own) != 1 or [site.axis_of(axis) for axis in own[0].frame.axes[1:]] != [UP, ACROSS]:
        return None, []
    is_level = own[0].frame.axes[1, 2] > 0.99
    if not (is_level and all(isinstance(load, dict) and is_zero(load.get("moment")) for load in loads)):
        return None, []
    inward, found = own[0].frame.axes[0] @ site.frame.axes[0] > 0, []
    for load in loads:
        turned = {key: value for key, value in load.items() if key not in ("shear", "tension", "moment")}
        turned |= {"shear_y": _negated(load["shear"])} if "shear" in load else {}
        turned |= {"shear_x": load["tension"] if inward else _negated(load["tension"])} if "tension" in load else {}
        found.append(turned)
    return own[0], found


def _negated(force: Any) -> Any:
    if isinstance(force, int | float):
        return -force
    text = str(force).strip()
    return text[1:] if text.startswith(("-", "\N{MINUS SIGN}")) else f"-{text.removeprefix('+')}"
