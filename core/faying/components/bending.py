"""Components of the connected parts in bending: plates, copes and beams."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from attrs import define, field

from faying.components.base import PlyComponent
from faying.components.fasteners import FastenerGroup
from faying.components.sections import TensionSection, deduction, net_shear_area
from faying.document.loads import Case
from faying.mechanics.paths import Cut
from faying.mechanics.sections import Strip, between_holes, elastic_modulus, plastic_modulus
from faying.trail.steps import not_by_a_rule, noted
from faying.units import MODULUS, Area, Force, Length, Modulus, Moment


@define(eq=False, on_setattr=not_by_a_rule)
class BentPlate(PlyComponent):
    """A rectangular section of a plate that is bent in its own plane, or is under several forces at once.

    A kind makes one where a plate, an angle's leg or a stem acts as a cantilever.
    """

    limit_states = ("flexure", "flexural_rupture", "interaction", "rupture_interaction")
    demand_fields = ("moment", "shear", "axial")

    load: Case
    """The combination of loads that it is under."""
    moment: Moment
    """In the plane of the plate."""
    shear: Force
    """Along the section."""
    axial: Force
    """Square to the section, and positive in tension."""
    depth: Length
    """Of the section."""
    unbraced: Length
    """The length over which it can twist."""
    hole_heights: Sequence[Length] = ()
    """Of each hole on the section, above its bottom."""
    held: bool = False
    """Whether a braced beam holds its far end, so that it twists less readily."""
    cut: Cut | None = None
    """Where the drawing marks the section."""
    welded: bool = False
    """Whether it can tear along a weld."""
    group: FastenerGroup | None = field(default=None, kw_only=True)
    """The fasteners, where the plate carries a beam's reaction to them."""
    ends: Literal["fixed", "pinned", "sway"] = field(default="sway", kw_only=True)
    """How the ends of `unbraced` are held against buckling under a push."""

    def named_limit_states(self) -> Sequence[str]:
        """`flexure` needs a moment, and `flexural_rupture` holes too.

        `interaction` needs two of the three forces, and `rupture_interaction` also tension on holes or a weld.
        """
        names = (["flexure", "flexural_rupture"] if self.hole_heights else ["flexure"]) if self.moment else []
        if bool(self.moment) + bool(self.shear) + bool(self.axial) > 1:
            can_tear = self.axial > 0 and (self.welded or self.hole_heights)
            names += ["interaction", "rupture_interaction"] if can_tear else ["interaction"]
        return names

    def net_area(self, allowance: Length) -> Area:
        """The area less the holes, with `allowance` added to each, as one number."""
        dh = deduction(max(self.ply.hole()), allowance) if self.hole_heights else 0.0
        return net_shear_area(self.depth, len(self.hole_heights), dh, self.ply.t)

    def _net_strips(self, allowance: float) -> list[Strip]:
        return between_holes(self.depth, self.ply.t, self.hole_heights, deduction(max(self.ply.hole()), allowance))

    def net_plastic_modulus(self, allowance: Length) -> Modulus:
        """Of the section through the holes, with `allowance` added to each."""
        return noted("Znet", plastic_modulus(self._net_strips(allowance)), MODULUS, "Of the section through the holes")

    def net_elastic_modulus(self, allowance: Length) -> Modulus:
        """Of the section through the holes, with `allowance` added to each."""
        return noted("Snet", elastic_modulus(self._net_strips(allowance)), MODULUS, "Of the section through the holes")


@define(eq=False, on_setattr=not_by_a_rule)
class Cope(PlyComponent):
    """The section of a beam where a cope ends. `ply` is its web.

    The kinds for a beam's end make one for a coped beam under a shear.
    """

    limit_states = ("flexure", "interaction")
    demand_fields = ("reaction", "axial")

    load: Case
    """The combination of loads that it is under."""
    reaction: Force
    """The size of the beam's shear. The moment on the section is this times `arm`."""
    axial: Force
    """Along the beam, and positive in tension."""
    arm: Length
    """From the support to the section."""
    length: Length
    """Of the cope, along the beam."""
    cut_depth: Length
    """Of the cope, from the face of the beam."""
    beam_depth: Length
    """Of the whole beam."""
    height: Length
    """The depth of the section that remains."""
    flange: tuple[Length, Length] | None
    """The width and the thickness of the flange that remains. None where both are coped."""
    cut: Cut | None = None
    """Where the drawing marks the section."""
    hole_arm: Length = field(default=0.0, kw_only=True)
    """From the support to the farthest line of holes that the cope has passed."""
    hole_heights: Sequence[Length] = field(default=(), kw_only=True)
    """Of each hole in that line, from the flange that remains."""

    def named_limit_states(self) -> Sequence[str]:
        """`interaction` needs an axial force."""
        return self.limit_states if self.axial else ("flexure",)

    def _strips(self) -> list[tuple[float, float, float]]:
        if self.flange is None:
            return [(0.0, self.height, self.ply.t)]
        width, thickness = self.flange
        return [(0.0, thickness, width), (thickness, self.height, self.ply.t)]

    def elastic_modulus(self) -> Modulus:
        """Of the coped section, without fillets or holes."""
        return noted("Sc", elastic_modulus(self._strips()), MODULUS, "Of the coped section, without fillets")

    def plastic_modulus(self) -> Modulus:
        """Of the coped section, without fillets or holes."""
        return noted("Zc", plastic_modulus(self._strips()), MODULUS, "Of the coped section, without fillets")

    def net_plastic_modulus(self, allowance: Length) -> Modulus:
        """Of the coped section through the holes, with `allowance` added to each."""
        *flange, (bottom, _, _) = self._strips()
        web = between_holes(self.height, self.ply.t, self.hole_heights, deduction(self.ply.hole().y, allowance))
        strips = flange + [(max(low, bottom), high, t) for low, high, t in web if high > bottom]
        return noted("Znet", plastic_modulus(strips), MODULUS, "Of the coped section through the holes")


@define(eq=False, on_setattr=not_by_a_rule)
class HoledFlange(PlyComponent):
    """A beam in bending with holes across its tension flange. `ply` is that flange.

    The `flange_plate` kind makes one where a flange is pulled.
    """

    limit_states = ("flexural_rupture",)
    demand_fields = ("moment",)

    load: Case
    """The combination of loads that it is under."""
    moment: Moment
    """The moment that gives the flange its force."""
    width: Length
    """Of the flange."""
    holes: int
    """The number of holes across it."""
    section_modulus: Modulus
    """The elastic modulus of the whole beam, without holes."""


class BeamElements(NamedTuple):
    """The flanges and the web of an I-section."""

    flange_width: Length
    """Of each flange."""
    flange: Length
    """The thickness of each flange."""
    clear: Length
    """The depth of the web between its fillets."""
    web: Length
    """The thickness of the web."""


@define(eq=False, on_setattr=not_by_a_rule)
class BeamSection(PlyComponent):
    """A whole beam where its flange plates end. `ply` is its flange.

    The kinds that take a beam's moment make one.
    """

    limit_states = ("flexure", "interaction", "rupture_interaction")
    demand_fields = ("moment", "axial")

    load: Case
    """The combination of loads that it is under."""
    moment: Moment
    """The size of the moment."""
    axial: Force
    """Along the beam, and positive in tension."""
    area: Area
    """The beam's gross area."""
    plastic_modulus: Modulus
    """Of the gross section."""
    net: TensionSection | None = None
    """In tension, the same section under the axial force."""
    flange: HoledFlange | None = None
    """The flange that is pulled, if one is."""
    section_modulus: Modulus | None = field(default=None, kw_only=True)
    """The elastic modulus of the gross section, if known."""
    elements: BeamElements | None = field(default=None, kw_only=True)
    """The sizes that decide whether it buckles locally. With None, it is taken to be compact."""

    def named_limit_states(self) -> Sequence[str]:
        """None without a moment. `interaction` needs an axial force, and `rupture_interaction` a tension."""
        return self.limit_states[: bool(self.moment) * (1 + bool(self.axial) + bool(self.net))]
