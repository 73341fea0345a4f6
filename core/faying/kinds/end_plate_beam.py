"""A beam whose whole end is welded to a plate, and its welds."""

from collections.abc import Sequence
from typing import Literal

from attrs import define

from faying.components.base import Component, Ply, Unchecked
from faying.components.bending import BeamSection
from faying.components.draft import Draft
from faying.components.end_plates import EndPlateWeld
from faying.components.sections import CompressionSection, ShearSection, TensionSection, WeldedWeb
from faying.components.welds import Fillets, Weld
from faying.document.fields import Coordinate, Distance
from faying.document.loads import Case
from faying.document.parts import Section, WeldPart
from faying.kinds.beam_end import elements_of, profile
from faying.kinds.common import UP, only_one_thinned
from faying.kinds.end_plate_rows import Pull, shear_beside_pull
from faying.kinds.solid import solid_ply
from faying.mechanics.sections import elastic_modulus, plastic_modulus
from faying.trail.steps import assume, shown
from faying.units import LENGTH

PAST_THE_ROWS = 6.0
"""In inches. The rows at a flange pull on the web to this far past the innermost of them."""


@define(kw_only=True)
class WeldedBeam(Section):
    """A beam whose flanges and web are welded to a plate."""

    top: Coordinate
    """From the top of the beam down to the first row. It is negative where that row is above the beam."""
    k1: Distance | None = None
    """From the web's centre line to the toe of its fillet on the flange. Default: from the shape's k, or no fillet."""


class WeldedEnd:
    """The beam, which has no welds until `weld_to` gives them."""

    def __init__(self, draft: Draft, given: WeldedBeam, plate_width: float) -> None:
        self.given, self.profile = given, profile(draft, given)
        depth, web, width, flange, shape = self.profile
        if plate_width < width - 1e-6:
            assume(f"Only the {shown(plate_width, LENGTH)} of each flange that the plate covers is counted on.")
            width = plate_width
        self.width = width
        self.web = solid_ply(draft, "beam", given, "beam", web)
        only_one_thinned(given, "beam", "web", "flange")
        steel = draft.steel("beam", given, "beam", flange)
        self.flange = Ply("beam", flange, steel, self.web.fastener, self.web.holes, self.web.outline)
        self.clear = depth - 2 * flange
        strips = [(0.0, flange, width), (flange, depth - flange, web), (depth - flange, depth, width)]
        self.area = 2 * width * flange + self.clear * web
        self.Z, self.S = plastic_modulus(strips), elastic_modulus(strips)
        if shape and (depth, web, width, flange) == (shape.depth, shape.web, shape.flange_width, shape.flange):
            fillets = max(shape.area - self.area, 0.0)
            self.area, self.Z = self.area + fillets, self.Z + fillets * (depth / 2 - 1.25 * flange)
            self.S = shape.section_modulus or self.S
        self.web_fillets: Fillets | None = None
        self.flange_fillets: Fillets | None = None
        self.is_grooved = False

    def weld_to(
        self, draft: Draft, plate: Ply, web: WeldPart | None, flanges: WeldPart | Literal["groove"] | None
    ) -> None:
        base = (plate.thickness, plate.steel)
        if web:
            self.web_fillets = draft.fillets(web, self.clear, self.web, base)
        if isinstance(flanges, WeldPart):
            length = self.width - self._k1(draft)
            self.flange_fillets = draft.fillets(flanges, length, self.flange, base, part="flange_weld")
        else:
            draft.unused("beam.k1")
        if flanges == "groove":
            self.is_grooved = True
            assume("The flanges have complete-joint-penetration groove welds of matching metal, as strong as they are.")

    def _k1(self, draft: Draft) -> float:
        _, web, width, _, shape = self.profile
        if k1 := self.given.k1:
            if not web / 2 - 1e-6 <= k1 < width / 2:
                draft.problem("beam.k1", "must lie between the face of the web and the edge of the flange")
            return k1
        if not (shape and shape.k):
            assume("The weld inside each flange runs up to the web (beam.k1).")
            return web / 2
        k1 = shape.web / 2 + shape.k - shape.flange
        assume(f"The weld inside each flange stops {shown(k1, LENGTH)} from the web's centre line (beam.k1).")
        return k1

    def under(self, load: Case, forces: Sequence[Pull]) -> list[Component]:
        """`forces` are those of the flanges."""
        pulls = [pull for pull in forces if pull.force > 0]
        found = self._sections(load) + self._flange_welds(load, forces)
        sheared, shear = self.clear, abs(load.shear)
        beside_pull = shear
        if len(pulls) == 1:  # the half of the web beside that flange takes little or none of the shear
            (length, force), sheared = self._pull_on_web(pulls[0]), self.clear / 2
            taken = shear_beside_pull(shear, force / length, sheared, sheared)
            shear, beside_pull = shear - taken, 2 * taken
        if shear:
            found.append(WeldedWeb("beam", self.web, load, shear, sheared, 0, web=True, yields=False))
        if self.web_fillets is None:
            return found + [Unchecked("weld", ("weld",), "the weld is not given")] * bool(shear or pulls)
        if shear:
            found.append(Weld("weld", self.web_fillets._replace(length=sheared), load, shear, 0.0, qualifier="shear"))
        return found + [self._pulled_web(load, self.web_fillets, pull, beside_pull) for pull in pulls]

    def _sections(self, load: Case) -> list[Component]:
        depth, found, N = self.profile.depth, list[Component](), load.tension
        if load.moment:
            sizes = (abs(load.moment), N, self.area, self.Z)
            elements = elements_of(self.profile)._replace(flange_width=self.width)
            found.append(BeamSection("beam", self.flange, load, *sizes, section_modulus=self.S, elements=elements))
        if load.shear:
            found.append(ShearSection("beam", self.web, load, abs(load.shear), depth, 0, web=True, ruptures=False))
        if N > 0:
            found.append(TensionSection("beam", self.flange, load, N, UP, depth, self.area, None, False, False))
        elif N < 0:
            found.append(CompressionSection("beam", self.flange, load, -N, self.area / self.flange.t, 0.0, "fixed"))
        return found

    def _flange_welds(self, load: Case, forces: Sequence[Pull]) -> list[Component]:
        fillets, area = self.flange_fillets, self.width * self.profile.flange
        if self.is_grooved or not forces:
            return []
        if fillets is None:
            return [Unchecked("flange_weld", ("weld",), "neither flange_weld nor weld is given")]
        return [
            EndPlateWeld("flange_weld", fillets, load, 0.0, pull.force, area=area, working=pull.working)
            if pull.force > 0
            else Weld("flange_weld", fillets, load, 0.0, -pull.force, working=pull.working)
            for pull in forces
        ]

    def _pull_on_web(self, pull: Pull) -> tuple[float, float]:
        """The length of web beside a pulled flange, and the inner rows' share of the flange's force, which it takes."""
        depths, length, share = pull.half.depths, self.clear / 2, 1.0
        if inner := [depth for depth in depths if depth > 0]:
            length, share = min(inner[-1] - self.profile.flange + PAST_THE_ROWS, length), len(inner) / len(depths)
        return length, share * pull.force

    def _pulled_web(self, load: Case, fillets: Fillets, pull: Pull, shear: float) -> Component:
        """It also takes its share of a `shear` that is spread over the whole web."""
        length, force = self._pull_on_web(pull)
        forces = (shear * length / self.clear, force)
        weld = EndPlateWeld("weld", fillets._replace(length=length), load, *forces, area=length * self.web.t)
        weld.qualifier, weld.working = "tension", pull.working
        return weld
