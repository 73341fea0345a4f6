"""The allowable-stress editions' own rules for plates in bending and compression, and for a support's web.

AISC 360 stands in for what they lack, such as buckling in bending. It never allows more than their own rule does.
"""

from collections.abc import Callable
from math import pi, sqrt

from attrs import frozen

from faying.api import (
    MOMENT,
    NUMBER,
    Answer,
    Area,
    BackedFlange,
    BeamSection,
    BentPlate,
    CompressionSection,
    Constant,
    Cope,
    Force,
    Length,
    Modulus,
    Moment,
    Number,
    Ply,
    Provision,
    Rule,
    Stress,
    Whitmore,
    formula,
    required,
    rule,
    strength,
    stress_increase,
)
from faying_rulesets import stand_ins
from faying_rulesets.shared.plates import VERY_DEEP, area_of, needed_for_yielding, on_safe_side, slenderness_of


def worse(own: Answer, stand_in: Answer, cite: Provision) -> Answer:
    """The edition's own answer, unless the stand-in, which has this citation, is stricter."""
    if (stand_in.utilization or 0.0) <= (own.utilization or 0.0):
        return own
    stand_in.cite = stand_in.cite or cite
    return stand_in


@formula("S", Modulus)
def _rectangle(t: Length, d: Length) -> float:
    return t * d**2 / 6


@formula("Mn", Moment)
def bending_strength(k: Number, Fy: Stress, S: Modulus) -> float:
    return k * Fy * S


def net_bending_answer(plate: BentPlate, of_yield: Callable[[], float], allowance: Constant) -> Answer:
    """On the net section's elastic modulus, or by AISC 360's rupture if that is stricter."""

    def answer(plate: BentPlate) -> Answer:
        nominal = bending_strength(of_yield(), plate.ply.steel.Fy, plate.net_elastic_modulus(allowance()))
        own = strength(plate.moment, nominal, stress_increase(plate.load), unit=MOMENT, sketch=plate.cut)
        return worse(own, stand_ins.rupture_answer(plate), stand_ins.FLEXURAL_RUPTURE)

    return stand_ins.unless_conventional(plate, answer)


def beam_answer(beam: BeamSection, phi: Callable[[], float], cite: Provision) -> Answer:
    """AISC 360's strength; or phi Fy S, which has this citation, if the beam is not compact and that is less."""
    stand_in = stand_ins.beam_flexure.answer(beam)
    if stand_ins.is_compact(beam):
        return stand_in
    nominal = bending_strength(1.0, beam.ply.steel.Fy, required(beam.section_modulus, "the beam's section modulus"))
    return worse(strength(beam.moment, nominal, phi(), cite, unit=MOMENT), stand_in, stand_ins.beam_flexure.cite)


@formula("sum", Number)
def _stresses_add(N: Force, Pa: Force, M: Moment, Ma: Moment, k: Number) -> float:
    """fa / Fa + fb / Fb; k is the increase for wind or seismic load"""
    return (abs(N) / Pa + M / Ma) / k


@formula("r", Number)
def _over_cc(slenderness: Number, E: Stress, Fy: Stress) -> float:
    """KL/r over Cc"""
    return slenderness / sqrt(2 * pi**2 * E / Fy)


@formula("Fa", Stress)
def _short_column(r: Number, Fy: Stress) -> float:
    return (1 - r**2 / 2) * Fy / (5 / 3 + 3 * r / 8 - r**3 / 8)


@formula("Fa", Stress)
def _long_column(E: Stress, slenderness: Number) -> float:
    return 12 * pi**2 * E / (23 * slenderness**2)


@formula("Rn", Force)
def _on_area(F: Stress, A: Area) -> float:
    return F * A


def strut(ply: Ply, width: float, k: float, length: float) -> float:
    """The column formula, which has no plateau."""
    slenderness = slenderness_of(k, length, ply.thickness)
    r = _over_cc(slenderness, stand_ins.E(), ply.steel.Fy)
    Fa = _short_column(r, ply.steel.Fy) if r <= 1 else _long_column(stand_ins.E(), slenderness)
    return _on_area(Fa, area_of(width, ply.t))


@formula("Rn", Force)
def at_toe_of_fillet(Fy: Stress, tw: Length, N: Length, spread: Number, k: Length) -> float:
    """The load spreads k each way, or one way at the member's end"""
    return 0.75 * Fy * tw * (N + spread * k)


@frozen
class ElasticRules:
    """`bending` and `tension` read the edition's allowable stress over Fy. The rest are its clauses.

    The rules below give the clause numbers of 1963 to 1978. Without a `web_clause`, AISC 360 alone checks a web.
    """

    bending: Callable[[], float]
    tension: Callable[[], float]
    bending_clause: Provision
    column_clause: Provision
    combined_clause: Provision
    web_clause: Provision | None

    def _moment(self, plate: BentPlate) -> float:
        return bending_strength(self.bending(), plate.ply.steel.Fy, _rectangle(plate.ply.t, plate.depth))

    def flexure(self, plate: BentPlate) -> Answer:
        """1.5.1.4: 0.60 Fy on the elastic modulus, or AISC 360's F11 if that is stricter."""
        own = strength(plate.moment, self._moment(plate), stress_increase(plate.load), unit=MOMENT, sketch=plate.cut)
        return worse(own, stand_ins.flexure_answer(plate), stand_ins.BAR_FLEXURE)

    def _combined(
        self, part: BentPlate | Cope, depth: float, length: float, M: float, Ma: float, ends: str = "sway"
    ) -> Answer:
        if part.axial < 0:
            Pa = strut(part.ply, depth, stand_ins.K[ends], length)
        else:
            Pa = self.tension() * stand_ins.yielding(part.ply.steel.Fy, area_of(depth, part.ply.t))
        used = _stresses_add(part.axial, Pa, M, Ma, stress_increase(part.load))
        return strength(used, 1.0, cite=self.combined_clause, unit=NUMBER)

    def interaction(self, plate: BentPlate) -> Answer:
        """1.6: fa / Fa + fb / Fb is at most 1, or the Manual's Parts 9 and 10 if they are stricter."""
        stand_in = stand_ins.unless_conventional(plate, stand_ins.interaction_answer)
        if not (plate.axial and plate.moment):
            return stand_in
        own = self._combined(plate, plate.depth, plate.unbraced, plate.moment, self._moment(plate), plate.ends)
        return worse(own, stand_in, stand_ins.INTERACTION)

    def cope_interaction(self, cope: Cope) -> Answer:
        """1.6: the same on a coped section."""
        Ma = bending_strength(self.bending(), cope.ply.steel.Fy, cope.elastic_modulus())
        own = self._combined(cope, cope.height, cope.length, cope.reaction * cope.arm, Ma)
        return worse(own, stand_ins.cope_interaction.answer(cope), stand_ins.INTERACTION)

    def compression(self, section: CompressionSection) -> Answer:
        """1.5.1.3: Fa by the column formula, on the gross area."""
        nominal = strut(section.ply, section.width, stand_ins.K[section.ends], section.length)
        return strength(section.force, nominal, stress_increase(section.load))

    def gusset_compression(self, gusset: Whitmore) -> Answer:
        """1.5.1.3: the same on the Whitmore section."""
        return stand_ins.gusset_answer(gusset, strut, stress_increase(gusset.load))

    def web_yielding(self, flange: BackedFlange) -> Answer:
        """1.10.10.1: 0.75 Fy tw (N + 2k) under a push, or AISC 360's J10.2 if that is stricter."""
        stand_in = stand_ins.web_yielding.answer(flange)
        if not (flange.compression and self.web_clause):
            return stand_in
        spread = 2 if flange.to_end > (flange.depth or VERY_DEEP) else 1
        web, k = required(flange.web, "support.web"), flange.k or flange.flange
        nominal = at_toe_of_fillet(flange.steel.Fy, web, flange.bearing, spread, k)
        own = strength(flange.compression, nominal, stress_increase(flange.load), self.web_clause)
        return worse(on_safe_side(own, needed_for_yielding(flange)), stand_in, stand_ins.WEB_YIELDING)

    def rules(self) -> list[Rule]:
        return [
            rule(BentPlate, "flexure", self.bending_clause)(self.flexure),
            rule(BentPlate, "interaction", stand_ins.INTERACTION)(self.interaction),
            rule(Cope, "interaction", stand_ins.INTERACTION)(self.cope_interaction),
            rule(CompressionSection, "compression", self.column_clause)(self.compression),
            rule(Whitmore, "compression", self.column_clause)(self.gusset_compression),
            rule(BackedFlange, "web_yielding", stand_ins.WEB_YIELDING)(self.web_yielding),
        ]
