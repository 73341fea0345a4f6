"""F3 to F5: the moment in a braced I-section whose flange or web buckles before the whole section yields."""

from math import sqrt

from faying.api import BeamSection, Length, Modulus, Moment, Number, Stress, formula, required
from faying_rulesets.aisc_360 import provisions as p
from faying_rulesets.aisc_360.factors import E

# Table B4.1b: the limits of a compact and of a noncompact element, as multiples of sqrt(E / Fy).
_COMPACT_FLANGE, _NONCOMPACT_FLANGE = 0.38, 1.0
_COMPACT_WEB, _NONCOMPACT_WEB = 3.76, 5.70


def is_compact(beam: BeamSection) -> bool:
    if beam.elements is None:
        return True
    (bf, tf, h, tw), root = beam.elements, sqrt(E() / beam.ply.steel.Fy)
    return bf / (2 * tf) <= _COMPACT_FLANGE * root and h / tw <= _COMPACT_WEB * root


@formula("qf", Number, p.LOCAL_BUCKLING)
def _flange_slenderness(bf: Length, tf: Length, Fy: Stress, E: Stress) -> float:
    """bf / 2tf, as a multiple of sqrt(E / Fy)"""
    return bf / (2 * tf) * sqrt(Fy / E)


@formula("qw", Number, p.LOCAL_BUCKLING)
def _web_slenderness(h: Length, tw: Length, Fy: Stress, E: Stress) -> float:
    """h / tw, as a multiple of sqrt(E / Fy)"""
    return h / tw * sqrt(Fy / E)


@formula("My", Moment, p.LOCAL_BUCKLING)
def _first_yield(Fy: Stress, Sx: Modulus) -> float:
    return Fy * Sx


@formula("Mn", Moment, p.LOCAL_BUCKLING)
def _noncompact_web(Mp: Moment, My: Moment, qw: Number, qp: Number, qr: Number) -> float:
    return min(Mp - (Mp - My) * (qw - qp) / (qr - qp), Mp)


@formula("aw", Number, p.LOCAL_BUCKLING)
def _web_over_flange(h: Length, tw: Length, bf: Length, tf: Length) -> float:
    return min(h * tw / (bf * tf), 10)


@formula("Rpg", Number, p.LOCAL_BUCKLING)
def _slender_web(aw: Number, qw: Number, qr: Number, E: Stress, Fy: Stress) -> float:
    return max(1 - aw / (1200 + 300 * aw) * (qw - qr) * sqrt(E / Fy), 0)


@formula("Mn", Moment, p.LOCAL_BUCKLING)
def _noncompact_flange(M: Moment, My: Moment, qf: Number, qp: Number, qr: Number) -> float:
    """M is the moment with a compact flange"""
    return min(M - (M - 0.7 * My) * (qf - qp) / (qr - qp), M)


@formula("Mn", Moment, p.LOCAL_BUCKLING)
def _slender_flange(My: Moment, h: Length, tw: Length, qf: Number) -> float:
    """0.9 E kc Sx / lambda^2"""
    return 0.9 * min(max(4 / sqrt(h / tw), 0.35), 0.76) * My / qf**2


@formula("Mn", Moment, p.LOCAL_BUCKLING)
def _with_slender_web(Rpg: Number, M: Moment) -> float:
    return Rpg * M


def moment(beam: BeamSection, Mp: float) -> float:
    """For a beam that is not compact."""
    assert beam.elements is not None
    (bf, tf, h, tw), Fy = beam.elements, beam.ply.steel.Fy
    qf, qw = _flange_slenderness(bf, tf, Fy, E()), _web_slenderness(h, tw, Fy, E())
    M, My = Mp, _first_yield(Fy, required(beam.section_modulus, "the beam's section modulus"))
    if qw > _COMPACT_WEB:
        M = My if qw > _NONCOMPACT_WEB else _noncompact_web(Mp, My, qw, _COMPACT_WEB, _NONCOMPACT_WEB)
    if qf > _NONCOMPACT_FLANGE:
        M = _slender_flange(My, h, tw, qf)
    elif qf > _COMPACT_FLANGE:
        M = _noncompact_flange(M, My, qf, _COMPACT_FLANGE, _NONCOMPACT_FLANGE)
    if qw > _NONCOMPACT_WEB:
        return _with_slender_web(_slender_web(_web_over_flange(h, tw, bf, tf), qw, _NONCOMPACT_WEB, E(), Fy), M)
    return M
