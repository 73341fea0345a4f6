"""A flange bolted to a support on both sides of a stem: a tee, an end plate, or the outstanding legs of two angles."""

from collections.abc import Sequence
from itertools import pairwise
from math import hypot
from typing import NamedTuple

from faying.components.base import Component, Holes, Ply, Unchecked
from faying.components.blocks import Blocks
from faying.components.draft import Draft, StackSide
from faying.components.fasteners import Bracket, FastenerGroup, FastenerTension, Flange
from faying.components.sections import Cut, ShearSection
from faying.document.loads import Case
from faying.document.parts import Support
from faying.errors import NotChecked
from faying.kinds.common import DOWN, UP, extent, group_under, support_face, with_bearings
from faying.mechanics.distribution import greatest_pull, pull_about_foot
from faying.mechanics.geometry import FAR, IN_LINE, Point, centroid, rectangle
from faying.trail import Step, assume, take_steps


class Fitting(NamedTuple):
    """The flange. `stem` is the solid width at its middle: the stem, or for angles the plate and both other legs."""

    ply: Ply
    width: float
    length: float
    stem: float
    is_angle: bool
    fillet: float = 0.0
    sheared_here: bool = True


class FlangedJoint:
    """The stem is at x = 0. `gauge_field` is blamed when the holes do not clear it."""

    def __init__(
        self,
        draft: Draft,
        part: str,
        holes: Holes,
        fitting: Fitting | None,
        support: Support | None,
        gauge_field: str,
        fitting_name: str = "flange",
    ) -> None:
        self.holes, self.fitting, self.fitting_name = holes, fitting, fitting_name
        nearest, box = min([abs(x) for x, _ in holes.points]), extent(holes)
        plies: list[tuple[Ply | float, StackSide]] = []
        if fitting:
            if not box.left < 0 < box.right:
                draft.problem(gauge_field, "needs a line of fasteners on each side of the stem: give lines and gauge")
            draft.clear_of(gauge_field, nearest - fitting.stem / 2, "the other leg" if fitting.is_angle else "the stem")
            for x in (-fitting.stem / 2, fitting.stem / 2):
                draft.line(holes, "hidden", [(x, -fitting.length / 2), (x, fitting.length / 2)])
            plies.append((fitting.ply, "a"))
        else:
            draft.unchecked(fitting_name, ("min_edge", "max_edge"), f"the {fitting_name} is not given")
        self.support: Ply | None = None
        if support:
            self.face = face = support_face(draft, support)
            outline = FAR
            if face.width:
                toe = draft.side(support, "support.width", toe=True, lapped=False)
                reach = (fitting.length / 2 if fitting else box.top) + 4 * draft.fastener.d
                outline = rectangle(-face.width / 2, -reach, face.width / 2, reach, (None, toe, None, toe))
            if face.web:
                draft.clear_of("support.web", nearest - face.web / 2, "the support's web")
            self.support = draft.ply("support", support, "support", face.thickness, holes, outline)
            plies.append((self.support, "b"))
        absent = [name for name, given in ((fitting_name, fitting), ("support", support)) if not given]
        reason = f"the {' and the '.join(absent)} {'are' if len(absent) > 1 else 'is'} not given" if absent else None
        self.stack = draft.stack(part, holes, plies, absent=reason)

    def under(self, load: Case, shear: float, tension: float, bracket: Bracket | None = None) -> list[Component]:
        """`shear` pushes the fitting down the support, and `tension` pulls it off."""
        found: list[Component] = []
        group = group_under(self.stack, load, 0.0, -shear)
        if shear:
            found += with_bearings(group)
            found += self._fitting_in_shear(load, shear)
            if self.support is None:
                found.append(Unchecked("support", ("bearing", "tearout"), "the support is not given"))
        fitting = self.fitting
        if fitting and fitting.sheared_here and (shear or tension > 0):
            found.append(self._sections(fitting, load, hypot(shear, max(tension, 0.0))))
        moment = bracket.shear * bracket.eccentricity + load.moment if bracket else 0.0
        if tension > 0 or moment:
            group.tension = max(tension, 0.0)
            group.pull, group.working = self._pull(self.holes.filled, group.tension, moment, bracket)
            flanges = self._flanges(group, moment, bracket)
            prying = [flange for flange in flanges if isinstance(flange, Flange)]
            whole = len(prying) == len(flanges)
            found.append(FastenerTension(group.part, group, prying, bracket, whole, working=group.working))
            found += flanges if shear else [group, *flanges]
        return found

    def _fitting_in_shear(self, load: Case, shear: float) -> list[Component]:
        if self.fitting is None:
            limit_states = ("bearing", "tearout", "shear_yield", "shear_rupture", "block_shear")
            return [Unchecked(self.fitting_name, limit_states, f"the {self.fitting_name} is not given")]
        ply, push = self.fitting.ply, UP if shear > 0 else DOWN
        return [Blocks(ply.part, ply, load, abs(shear), push, True, 0.0, qualifier=ply.qualifier)]

    def _sections(self, fitting: Fitting, load: Case, force: float) -> ShearSection:
        """Along the line on each side of the stem that has the most holes."""
        lines = []
        for side in (-1, 1):
            xs = [round(x, 2) for x, _ in self.holes.points if x * side > 0]
            lines.append(max((xs.count(x), -abs(x), x) for x in set(xs)))
        cut = Cut([[(x, -fitting.length / 2), (x, fitting.length / 2)] for _, _, x in lines])
        holes = 2 * max(count for count, _, _ in lines)
        return ShearSection(fitting.ply.part, fitting.ply, load, force, 2 * fitting.length, holes, cut)

    def _pull(
        self, points: Sequence[Point], tension: float, moment: float, bracket: Bracket | None
    ) -> tuple[float | str, list[Step]]:
        take_steps()
        try:
            if not points:
                raise NotChecked("every fastener next to the stem is missing")
            at = (0.0, centroid(self.holes.points)[1])
            if bracket and bracket.about_foot and self.fitting and moment:
                # Fasteners missing on one side of the stem leave the other side's neighbours its whole share.
                fewer = min([p for p in points if p[0] < 0], [p for p in points if p[0] > 0], key=len)
                if not fewer:
                    raise NotChecked("every fastener on one side of the stem is missing")
                points = [*fewer, *fewer] if 2 * len(fewer) < len(points) else points
                return pull_about_foot(points, tension, moment, self.fitting.length), take_steps()
            return greatest_pull(points, tension, at, moment), take_steps()
        except NotChecked as reason:
            return str(reason), []

    def _flanges(self, group: FastenerGroup, moment: float, bracket: Bracket | None) -> list[Component]:
        """The fitting's flange and the support's, where only the lines nearest the stem count."""
        fitting, found = self.fitting, list[Component]()
        if fitting is None:
            reason = f"the {self.fitting_name} is not given"
            return [Unchecked(self.fitting_name, ("prying",), reason), Unchecked("support", ("prying",), reason)]
        points = self.holes.points
        lines = (max(x for x, _ in points if x < 0), min(x for x, _ in points if x > 0))
        inner = [p for p in self.holes.filled if min(abs(p[0] - x) for x in lines) <= IN_LINE]
        if len(inner) < len(self.holes.filled):
            assume("Only the lines of fasteners nearest the stem resist prying.")
        heights = [sorted(y for x, y in points if abs(x - line) <= IN_LINE) for line in lines]
        pitch = min((b - a for line_heights in heights for a, b in pairwise(line_heights)), default=None)
        pull, working = self._pull(inner, group.tension, moment, bracket)
        out, rows = max(-lines[0], lines[1]), max(map(len, heights))
        support_width = self.face.width if self.support else None
        a = min(fitting.width, support_width or fitting.width) / 2 - out

        def flange(ply: Ply, stem: float, is_angle: bool, fillet: float) -> Flange:
            sizes = (a, out - stem / 2, fitting.length, rows, pitch)
            return Flange(ply.part, ply, group, len(inner), pull, *sizes, is_angle, fillet, bracket, working=working)

        found.append(flange(fitting.ply, fitting.stem, fitting.is_angle, fitting.fillet))
        if self.support and self.face.width and self.face.web:
            found.append(flange(self.support, self.face.web, False, 0.0))
        else:
            reason = "support.width and support.web are not both given" if self.support else "the support is not given"
            found.append(Unchecked("support", ("prying",), reason))
        return found
