"""Manual Part 9 and F13.1: a beam at its cope, and at the holes in its flange."""

from math import inf, log, sqrt

from faying.api import (
    MODULUS,
    MOMENT,
    NUMBER,
    Answer,
    Area,
    BeamSection,
    Cope,
    Force,
    HoledFlange,
    Length,
    Modulus,
    Moment,
    Number,
    Stress,
    does_not_apply,
    formula,
    not_required,
    noted,
    rule,
    strength,
)
from faying_rulesets.aisc_360 import local_buckling
from faying_rulesets.aisc_360 import provisions as p
from faying_rulesets.aisc_360.elements import allowance, tension_rupture, yielding
from faying_rulesets.aisc_360.factors import E, factor
from faying_rulesets.aisc_360.flexure import axial_used, bar_moment, interaction_of, moment_used, net_moment
from faying_rulesets.shared.plates import area_of


@formula("f", Number, p.COPE.equation("9-20a"))
def _short_adjustment(c: Length, d: Length) -> float:
    return 2 * c / d


@formula("f", Number, p.COPE_OTHER_RANGES)
def _long_adjustment(c: Length, d: Length) -> float:
    return min(1 + c / d, 3)


@formula("k", Number, p.COPE.equation("9-19a"))
def _short_coefficient(ho: Length, c: Length) -> float:
    return 2.2 * (ho / c) ** 1.65  # type: ignore[no-any-return]


@formula("k", Number, p.COPE_OTHER_RANGES)
def _long_coefficient(ho: Length, c: Length) -> float:
    return 2.2 * ho / c


@formula("k1", Number, p.COPE.equation("9-14"))
def _buckling_coefficient(f: Number, k: Number) -> float:
    return max(f * k, 1.61)


@formula("ratio", Number, p.COPE.equation("9-18"))
def _over_compact(ho: Length, tw: Length, k1: Number, E: Stress, Fy: Stress) -> float:
    """lambda / lambda_p"""
    return ho / tw / (0.475 * sqrt(k1 * E / Fy))


@formula("Mn", Moment, p.COPE_OTHER_RANGES)
def _compact(Fy: Stress, Zc: Modulus) -> float:
    return Fy * Zc


@formula("Mn", Moment, p.COPE.equation("9-11"))
def _noncompact(Fy: Stress, Zc: Modulus, Sc: Modulus, ratio: Number) -> float:
    return Fy * Zc - Fy * (Zc - Sc) * (ratio - 1)


@formula("Mn", Moment, p.COPE_OTHER_RANGES)
def _slender(Sc: Modulus, E: Stress, k1: Number, ho: Length, tw: Length) -> float:
    return Sc * 0.903 * E * k1 / (ho / tw) ** 2


@formula("Cb", Number, p.COPE.equation("9-21"))
def _double_cope_gradient(Lb: Length, d: Length, dct: Length) -> float:
    return max((3 + log(Lb / d)) * (1 - dct / d), 1.84)


def _cope_moment(cope: Cope) -> float:
    ply, c, d, ho = cope.ply, cope.length, cope.beam_depth, cope.height
    if cope.flange is None:
        return bar_moment(ply, ho, c, _double_cope_gradient(c, d, cope.cut_depth))
    f = (_short_adjustment if c <= d else _long_adjustment)(c, d)
    k1 = _buckling_coefficient(f, (_short_coefficient if c <= ho else _long_coefficient)(ho, c))
    ratio = _over_compact(ho, ply.t, k1, E(), ply.steel.Fy)
    if ratio <= 1:
        return _compact(ply.steel.Fy, cope.plastic_modulus())
    if ratio <= 2:
        return _noncompact(ply.steel.Fy, cope.plastic_modulus(), cope.elastic_modulus(), ratio)
    return _slender(cope.elastic_modulus(), E(), k1, ho, ply.t)


@formula("Rn", Force)
def as_reaction(Mn: Moment, e: Length) -> float:
    return Mn / e


@rule(Cope, "flexure", p.COPE)
def cope_flexure(cope: Cope) -> Answer:
    """Manual Part 9, Eq. 9-9: the coped section yields or buckles at a reaction of Mn / e."""
    nominal = as_reaction(_cope_moment(cope), cope.arm)
    return strength(cope.reaction, nominal, factor(cope.load, "flexure"), sketch=cope.cut)


@rule(Cope, "interaction", p.INTERACTION)
def cope_interaction(cope: Cope) -> Answer:
    """Manual Parts 9 and 10: moment, shear and axial force together on the coped section."""
    m = moment_used(cope.reaction * cope.arm, factor(cope.load, "flexure"), _cope_moment(cope))
    return interaction_of(cope.ply, cope.load, cope.height, cope.length, m, cope.reaction, cope.axial)


@rule(Cope, "flexural_rupture", p.FLEXURAL_RUPTURE)
def cope_rupture(cope: Cope) -> Answer:
    """Manual Part 9, Eq. 9-8: Fu Znet on the coped section through its holes."""
    if not cope.hole_heights:
        return does_not_apply("no hole lies within the cope's length")
    nominal = as_reaction(net_moment(cope.ply.steel.Fu, cope.net_plastic_modulus(allowance(cope.ply))), cope.hole_arm)
    return strength(cope.reaction, nominal, factor(cope.load, "flexural_rupture"))


@formula("Afn", Area)
def _net_flange(bf: Length, n: Number, hole: Length, allowance: Length, tf: Length) -> float:
    return max(bf - n * (hole + allowance), 0) * tf


@formula("Mn", Moment, p.FLANGE_HOLES)
def _flange_rupture(Fu: Stress, Afn: Area, Afg: Area, Sx: Modulus) -> float:
    return Fu * Afn / Afg * Sx


@rule(HoledFlange, "flexural_rupture", p.FLANGE_HOLES)
def flange_holes(flange: HoledFlange) -> Answer:
    """F13.1: Fu Afn / Afg Sx, where Fu Afn is less than Yt Fy Afg."""
    ply, steel = flange.ply, flange.ply.steel
    gross = area_of(flange.width, ply.t)
    net = _net_flange(flange.width, flange.holes, ply.hole().x, allowance(ply), ply.t)
    if steel.Fu * net >= (1.0 if steel.Fy / steel.Fu <= 0.8 else 1.1) * steel.Fy * gross:
        return not_required("Fu Afn is at least Yt Fy Afg, so the holes do not weaken the beam")
    nominal = _flange_rupture(steel.Fu, net, gross, flange.section_modulus)
    return strength(flange.moment, nominal, factor(flange.load, "flexure"), unit=MOMENT)


@formula("Mn", Moment, p.BEAM_FLEXURE)
def _plastic_moment(Fy: Stress, Zx: Modulus) -> float:
    return Fy * Zx


def _beam_moment(beam: BeamSection) -> float:
    Mp = _plastic_moment(beam.ply.steel.Fy, noted("Zx", beam.plastic_modulus, MODULUS, "From the beam's dimensions"))
    return Mp if local_buckling.is_compact(beam) else local_buckling.moment(beam, Mp)


@rule(BeamSection, "flexure", p.BEAM_FLEXURE)
def beam_flexure(beam: BeamSection) -> Answer:
    """F2.1: Fy Zx on the beam's whole section where its connection ends, or less by F3 to F5 if it is not compact."""
    cite = None if local_buckling.is_compact(beam) else p.LOCAL_BUCKLING
    return strength(beam.moment, _beam_moment(beam), factor(beam.load, "flexure"), cite, unit=MOMENT)


@formula("sum", Number, p.BEAM_INTERACTION)
def _axial_and_bending(n: Number, m: Number) -> float:
    return max(n + 8 / 9 * m, n / 2 + m)


@rule(BeamSection, "interaction", p.BEAM_INTERACTION)
def beam_interaction(beam: BeamSection) -> Answer:
    """H1: n + 8/9 m and n / 2 + m are at most 1, for the parts of axial and bending strength that are used."""
    n = axial_used(beam.axial, factor(beam.load, "tension_yield"), yielding(beam.ply.steel.Fy, beam.area))
    m = moment_used(beam.moment, factor(beam.load, "flexure"), _beam_moment(beam))
    return strength(_axial_and_bending(n, m), 1.0, unit=NUMBER)


@formula("sum", Number, p.FLANGE_INTERACTION)
def _tension_and_bending(n: Number, m: Number) -> float:
    return n + m


@rule(BeamSection, "rupture_interaction", p.FLANGE_INTERACTION)
def flange_interaction(beam: BeamSection) -> Answer:
    """H4: n + m is at most 1 in the pulled flange, which tears under the tension and the moment together."""
    assert beam.net is not None and beam.flange is not None
    net, holed = tension_rupture.answer(beam.net), flange_holes.answer(beam.flange)
    if not net.nominal or holed.nominal == 0:
        return strength(1.0, 0.0, unit=NUMBER)
    n = axial_used(beam.net.force, net.factor or 0.0, net.nominal)
    m = moment_used(beam.moment, factor(beam.load, "flexure"), min(_beam_moment(beam), holed.nominal or inf))
    return strength(_tension_and_bending(n, m), 1.0, unit=NUMBER)
