"""F11, F13.1 and Manual Part 9: plates and copes in bending."""

from math import log, sqrt

from faying.api import (
    MOMENT,
    NUMBER,
    Answer,
    Area,
    BentPlate,
    Case,
    Constant,
    Cope,
    Force,
    HoledFlange,
    Length,
    Modulus,
    Moment,
    Number,
    Ply,
    Stress,
    formula,
    not_required,
    rule,
    strength,
    worked_once,
)
from faying_rulesets.aisc_360 import provisions as p
from faying_rulesets.aisc_360.elements import K, allowance, area_of, shear_yielding, strut, yielding
from faying_rulesets.aisc_360.factors import E, factor

HELD = Constant("Cb_held", "Cb", Number, p.EXTENDED, "Cb of a plate that a braced beam holds", 1.84)


@formula("My", Moment, p.BAR_FLEXURE)
def _bar_yield(Fy: Stress, t: Length, d: Length) -> float:
    return Fy * t * d**2 / 6


@formula("Mp", Moment, p.BAR_FLEXURE.equation("F11-1"))
def _bar_plastic(My: Moment) -> float:
    return 1.5 * My


@formula("q", Number, p.BAR_FLEXURE)
def _bar_slenderness(Lb: Length, d: Length, t: Length, Fy: Stress, E: Stress) -> float:
    """Lb d / t^2, as a multiple of E / Fy"""
    return Lb * d / t**2 * Fy / E


@formula("Mn", Moment, p.BAR_FLEXURE.equation("F11-3"))
def _bar_inelastic(Cb: Number, q: Number, My: Moment, Mp: Moment) -> float:
    return min(Cb * (1.52 - 0.274 * q) * My, Mp)


@formula("Mn", Moment, p.BAR_FLEXURE)
def _bar_elastic(Cb: Number, q: Number, My: Moment, Mp: Moment) -> float:
    return min(1.9 * Cb / q * My, Mp)


def _bar(ply: Ply, depth: float, unbraced: float, Cb: float) -> float:
    My = _bar_yield(ply.steel.Fy, ply.t, depth)
    Mp, q = _bar_plastic(My), _bar_slenderness(unbraced, depth, ply.thickness, ply.steel.Fy, E())
    return Mp if q <= 0.08 else (_bar_inelastic if q <= 1.9 else _bar_elastic)(Cb, q, My, Mp)


@worked_once
def _plate_moment(plate: BentPlate) -> float:
    return _bar(plate.ply, plate.depth, plate.unbraced, HELD() if plate.held else 1.0)


@rule(BentPlate, "flexure", p.BAR_FLEXURE)
def plate_flexure(plate: BentPlate) -> Answer:
    return strength(plate.moment, _plate_moment(plate), factor(plate.load, "flexure"), unit=MOMENT, sketch=plate.cut)


@formula("Mn", Moment, p.FLEXURAL_RUPTURE)
def _net_moment(Fu: Stress, Znet: Modulus) -> float:
    return Fu * Znet


@rule(BentPlate, "flexural_rupture", p.FLEXURAL_RUPTURE)
def flexural_rupture(plate: BentPlate) -> Answer:
    nominal = _net_moment(plate.ply.steel.Fu, plate.net_plastic_modulus(allowance(plate.ply)))
    return strength(plate.moment, nominal, factor(plate.load, "flexural_rupture"), unit=MOMENT, sketch=plate.cut)


@formula("m", Number)
def _moment_used(M: Moment, factor: Number, Mn: Moment) -> float:
    return M / (factor * Mn)


@formula("v", Number)
def _shear_used(V: Force, factor: Number, Vn: Force) -> float:
    return V / (factor * Vn)


@formula("n", Number)
def _axial_used(P: Force, factor: Number, Pn: Force) -> float:
    return abs(P) / (factor * Pn)


@formula("sum", Number, p.INTERACTION.equation("10-8"))
def _without_axial(m: Number, v: Number) -> float:
    return v**2 + m**2


@formula("sum", Number, p.INTERACTION.equation("9-1"))
def _with_axial(m: Number, n: Number, v: Number) -> float:
    """And no less than without the axial force"""
    return max(m + n**2 + v**4, v**2 + m**2)


def _interaction(ply: Ply, load: Case, depth: float, length: float, m: float, shear: float, axial: float) -> Answer:
    Fy, area = ply.steel.Fy, area_of(depth, ply.t)
    v = _shear_used(shear, factor(load, "shear_yield"), shear_yielding(Fy, area))
    if not axial:
        return strength(_without_axial(m, v), 1.0, unit=NUMBER)
    if axial > 0:
        n = _axial_used(axial, factor(load, "tension_yield"), yielding(Fy, area))
    else:
        n = _axial_used(axial, factor(load, "compression"), strut(ply, depth, K["sway"], length))
    return strength(_with_axial(m, n, v), 1.0, unit=NUMBER)


@rule(BentPlate, "interaction", p.INTERACTION)
def plate_interaction(plate: BentPlate) -> Answer:
    m = _moment_used(plate.moment, factor(plate.load, "flexure"), _plate_moment(plate))
    return _interaction(plate.ply, plate.load, plate.depth, plate.unbraced, m, plate.shear, plate.axial)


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


@worked_once
def _cope_moment(cope: Cope) -> float:
    ply, c, d, ho = cope.ply, cope.length, cope.beam_depth, cope.height
    if cope.flange is None:
        return _bar(ply, ho, c, _double_cope_gradient(c, d, cope.cut_depth))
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
    return strength(
        cope.reaction, as_reaction(_cope_moment(cope), cope.arm), factor(cope.load, "flexure"), sketch=cope.cut
    )


@rule(Cope, "interaction", p.INTERACTION)
def cope_interaction(cope: Cope) -> Answer:
    m = _moment_used(cope.reaction * cope.arm, factor(cope.load, "flexure"), _cope_moment(cope))
    return _interaction(cope.ply, cope.load, cope.height, cope.length, m, cope.reaction, cope.axial)


@formula("Afn", Area)
def _net_flange(bf: Length, n: Number, hole: Length, allowance: Length, tf: Length) -> float:
    return max(bf - n * (hole + allowance), 0) * tf


@formula("Mn", Moment, p.FLANGE_HOLES)
def _flange_rupture(Fu: Stress, Afn: Area, Afg: Area, Sx: Modulus) -> float:
    return Fu * Afn / Afg * Sx


@rule(HoledFlange, "flexural_rupture", p.FLANGE_HOLES)
def flange_holes(flange: HoledFlange) -> Answer:
    ply, steel = flange.ply, flange.ply.steel
    gross, net = (
        area_of(flange.width, ply.t),
        _net_flange(flange.width, flange.holes, ply.hole().x, allowance(ply), ply.t),
    )
    if steel.Fu * net >= (1.0 if steel.Fy / steel.Fu <= 0.8 else 1.1) * steel.Fy * gross:
        return not_required("Fu Afn is at least Yt Fy Afg, so the holes do not weaken the beam")
    nominal = _flange_rupture(steel.Fu, net, gross, flange.section_modulus)
    return strength(flange.moment, nominal, factor(flange.load, "flexure"), unit=MOMENT)
