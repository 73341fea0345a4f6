"""The member that a beam or a fitting is fastened to: its strength under a push or a pull, and the beam opposite."""

from collections.abc import Callable
from math import hypot, inf

from faying.components.base import Component, Unchecked
from faying.components.choices import Supposition
from faying.components.draft import AXIAL_TRACE, Draft
from faying.components.supports import BackedFlange, LoadedWeb, Patch
from faying.document.loads import Case, load_problems
from faying.document.materials import Shape
from faying.document.parts import OppositeBeam, Support
from faying.errors import InputError, Problem
from faying.kinds.common import cyclic, only_one_thinned
from faying.kinds.drawn import SupportSection
from faying.kinds.hollow import is_hollow
from faying.trail.formulas import formula
from faying.trail.steps import assume, shown, take_steps
from faying.units import LENGTH, Force, Length, Moment

_IN_A_WEB, _BEHIND_A_FLANGE = ("yield_line",), ("web_yielding", "web_crippling")


@formula("P", Force)
def _equivalent_force(N: Force, M: Moment, L: Length) -> float:
    """The force that would load the whole length as heavily as N and M load its two ends"""
    return 2 * abs(M) / L + hypot(N, 2 * M / L)


class SupportSide:
    """The element of the support that the connection lands on. A flange has a `width`, and a `web` behind it."""

    def __init__(self, draft: Draft, given: Support) -> None:
        self.given = given
        if is_hollow(given):
            field = "support.face" if given.face == "wall" else "support.shape"
            raise InputError(Problem(field, "is that of a hollow section, on which only a single_plate can be checked"))
        draft.unused("support.utilization")
        shape = draft.shape("support", given.shape, "wide_flange", "channel", "tee")
        if shape and given.face is None:
            draft.problem("support.face", "is required with a shape: flange or web")
        self.family = shape.family if shape else "wide_flange"
        self.face = given.face or ("flange" if given.width or given.web else None)
        thickness, self.width, self.web = given.thickness, given.width, given.web
        if self.face == "web":
            thickness, self.web = thickness or given.web or (shape.web if shape else None), None
            draft.unused(*["support.web"] * bool(given.thickness))
        elif shape:
            thickness = thickness or shape.flange
            if shape.family != "channel":
                self.width, self.web = self.width or shape.flange_width, self.web or shape.web
        (self.thickness,) = draft.dimensions("support", thickness=thickness)
        self.depth, self.k = (given.depth or shape.depth, given.k or shape.k) if shape else (given.depth, given.k)
        if self.depth and self.k and self.family != "tee" and 2 * self.k >= self.depth:
            draft.problem("support.k", "leaves no web between the fillets")
        self.steel = draft.steel("support", given, "support", self.thickness)
        if self.web:
            only_one_thinned(given, "support", "flange", "web")
        self._shape = shape
        self._state_boundaries(draft)
        self._place_opposite(draft)

    def _state_boundaries(self, draft: Draft) -> None:
        draft.boundary(
            "The supporting member is checked only where the connection loads it, and without stiffeners. It is "
            "adequate as a member, in sidesway of its web too, and its edges are far from the connection."
        )
        draft.boundary("Shear passes from the support's holes or welds into the member.", ["support"], ["shear"])
        draft.only_for(_IN_A_WEB + _BEHIND_A_FLANGE, "support.k", "support.to_end")
        if self.face != "web" or not self.depth:  # in a web, these also say whether the connection fits
            draft.only_for(_IN_A_WEB + _BEHIND_A_FLANGE, "support.depth")
            draft.only_for(_IN_A_WEB, "support.member")
        draft.only_for(("support.prying", *_BEHIND_A_FLANGE), *["support.web"] * (self.face != "web"))

    def _place_opposite(self, draft: Draft) -> None:
        self.opposite = opposite = None if self.face == "flange" else self.given.opposite
        if self.face == "flange":
            draft.unused("support.opposite")
        elif opposite is None:
            assume("No beam frames into the far side of the support (support.opposite).", to_survey=True)
        elif isinstance(opposite, OppositeBeam):
            path = "support.opposite.loads"
            for problem in load_problems(opposite.loads, path, "a beam opposite", ("shear", "tension")):
                draft.problem(problem.path, problem.message)
            if any(abs(load.tension or 0.0) > AXIAL_TRACE * abs(load.shear or 0.0) for load in opposite.loads):
                draft.unchecked("support", ("opposite",), "the axial force of the beam opposite is not followed")
            draft.layout.opposite_loads = opposite.loads

    @property
    def shape(self) -> Shape | None:
        return self._shape

    @property
    def has_opposite(self) -> bool:
        return self.opposite not in (None, "none")

    def section(self) -> SupportSection:
        """For the elevation."""
        shape, is_wide_flange = self._shape, self.family == "wide_flange"
        drawn = SupportSection("unknown", self.thickness, self.depth, has_opposite=self.has_opposite)
        drawn = drawn._replace(name=shape.name if shape else "")
        if self.face == "flange":
            far_flange = None if self.family == "tee" else shape.flange if shape else self.thickness
            return drawn._replace(on="column_flange", flange=far_flange)
        if shape and is_wide_flange:
            drawn = drawn._replace(flange=shape.flange, flange_width=shape.flange_width)
        if self.face == "web" and self.given.member:
            return drawn._replace(on="column_web" if self.given.member == "column" else "girder_web")
        return drawn._replace(on="web") if self.face == "web" else drawn

    def share_rows(self, draft: Draft, rows: int) -> None:
        """Refuse a beam opposite that shares more rows than this connection has."""
        self._rows = rows
        if isinstance(self.opposite, OppositeBeam) and (self.opposite.rows or 0) > rows:
            draft.problem("support.opposite.rows", f"is more than the {rows} that this connection has")

    def make_room(self, draft: Draft, width: float, length: float, fastened: float = 0.0) -> None:
        """Say so if a fitting of this size, whose holes are `fastened` wide, runs off the steel that there is."""
        shape, member = self._shape, self.given.member
        if shape and self.face == "flange" and not self.width and fastened > shape.flange_width:
            draft.unchecked("support", ("fit",), f"the holes run off the flange of the {shape.name}")
        if self.face != "web" or not self.depth:
            return
        clear = self.depth - (1 if self.family == "tee" else 2) * (shape.flange if shape else 0.0)
        fits = {name for name, across in (("column", width), ("girder", length)) if across <= clear + 1e-6}
        if not (fits & {member} if member else fits):
            reason = f"the connection does not fit on the support's web, which is {shown(clear, LENGTH)} deep"
            draft.unchecked("support", ("fit",), reason)
        elif member is None and len(fits) == 1:
            assume(f"The support is a {fits.pop()}: the connection fits its web in no other way (support.member).")

    def added_by_opposite(self, load: Case, shear: float) -> float:
        """What the beam opposite puts on a shared row, over what this one does. A beam that relieves adds nothing."""
        if not isinstance(self.opposite, OppositeBeam):
            return float(self.opposite == "same")
        rows = (self.opposite.rows or self._rows) + (self.opposite.other_rows or 0)
        return max([0.0, *(case.shear / shear for case in load.opposite)]) * self._rows / rows

    def if_opposite(self, load: Case, components: Callable[[], list[Component]]) -> list[Component]:
        """Where the document is silent, the `components` as they would be with a like beam opposite."""
        if self.face == "flange" or self.opposite is not None or load.cycles:
            return []
        where = "" if self.face else ", if the support is a web"
        warning = f"a like beam on the far side would overload the support{where}; give support.opposite"
        statement = "the support could also carry a like beam on its far side"
        return [Supposition("support", "opposite", components(), statement, warning)]

    def under(
        self, load: Case, tension: float, moment: float, length: float, push: Patch, pull: Patch
    ) -> list[Component]:
        """A fitting `length` long pulls on the support with `tension`, and turns on it with `moment`."""
        if not (tension or moment):
            return []
        if load.cycles:  # a flange has its own check of fatigue, with its prying
            return [] if self.face == "flange" else cyclic("support", load)
        if reason := self._lack():
            return [Unchecked("support", ("local_strength",), reason)]
        take_steps()
        force = _equivalent_force(tension, moment, length) if moment else abs(tension)
        if self.face == "web":
            found = self._web(load, [(min(force, force + tension), pull), (min(force, force - tension), push)])
        else:
            found = self._flange(load, force, tension, moment, length, pull)
        working = take_steps()
        for component in found:
            component.working = working
        return found

    def _lack(self) -> str | None:
        if self.face is None:
            return "a push or a pull needs support.face, with support.shape or the support's dimensions"
        if self.face == "web" and self.family == "tee":
            return "the stem of a tee has a free edge, and no yield line is known for it"
        if self.face == "flange" and self.family == "channel":
            return "the flange of a channel has no web behind the connection"
        return (
            "the web behind the flange, support.web, is not given" if self.face == "flange" and not self.web else None
        )

    def _to_end(self) -> float:
        if self.given.to_end is None:
            assume("The end of the supporting member is far from the connection.")
        return inf if self.given.to_end is None else self.given.to_end

    def _web(self, load: Case, loads: list[tuple[float, Patch]]) -> list[Component]:
        if self.has_opposite:
            assume("The beam opposite neither helps the web to resist a push or a pull, nor adds to it.")
        sizes = (self.steel, self.thickness, self.depth, self.k, self.given.member, self._to_end())
        return [LoadedWeb("support", load, force, patch, *sizes) for force, patch in loads if force > 0]

    def _flange(
        self, load: Case, force: float, tension: float, moment: float, length: float, pull: Patch
    ) -> list[Component]:
        assume("The fitting lies along the supporting member, over its web.")
        sizes = (self.steel, self.thickness, self.web, self.depth, self.k, None, self._to_end(), 0.0)

        def behind(check: str, pulled: float, pushed: float, shear: float, over: float) -> BackedFlange:
            return BackedFlange("support", load, pulled, pushed, shear, over, *sizes, checks=[check])

        found: list[Component] = []
        if (pulled := min(force, force + tension)) > 0:
            # Fasteners pull on no more of the member than their own rows can reach.
            found.append(behind("web_yielding", pulled, 0.0, 0.0, min(length, pull.length + pull.width)))
        if (pushed := (force - tension) / 2) > 0:
            found.append(behind("web_yielding", 0.0, min(force, 2 * pushed), 0.0, length))
            found.append(behind("web_crippling", 0.0, pushed, 0.0, length * pushed / force))
            if self.family == "tee":
                found[-1] = Unchecked("support", ("web_crippling",), "the stem of a tee has a free edge")
        if moment and self.depth:
            found.append(behind("panel_zone", 0.0, 0.0, 2 * abs(moment) / length, length))
        elif moment:
            assume(
                "The shear that the moment puts into the support's web is the member's own: support.depth checks it."
            )
        return found
