"""12.3, 13.2, 13.3 and 13.5: the connected steel in tension, compression and bending."""

from math import pi, sqrt

from faying.api import (
    AREA,
    MM,
    MPA,
    NUMBER,
    Answer,
    Area,
    BeamSection,
    CompressionSection,
    Constant,
    Cope,
    Force,
    Lag,
    Length,
    Number,
    Ply,
    Stress,
    Table,
    TensionSection,
    Whitmore,
    assume,
    formula,
    rule,
    strength,
)
from faying_rulesets import stand_ins
from faying_rulesets.allowable.elastic import beam_answer
from faying_rulesets.allowable.plates import cope_answer
from faying_rulesets.csa_s16_14.books import PHI, SPEC, confirmed
from faying_rulesets.shared.plates import area_of, slenderness_of

NET_AREA = confirmed("net_area", "12.3.2", "A punched hole counts 2 mm wider than it is")
SHEAR_LAG = confirmed(
    "shear_lag", "12.3.3.2", "Shear lag: 0.80 or 0.60 in an angle; 0.75 in another shape with two rows"
)
THREE_ROWS = SPEC.unconfirmed("shear_lag_three_rows", "12.3.3.2", "With three rows: 0.90 in wide flanges, or else 0.85")
ONE_ROW = SPEC.stand_in("shear_lag_one_row", "12.3.3.2", "With one row, only the connected element counts")
YIELD = confirmed("tension_yield", "13.2 a) i)", "Yield of the gross section: phi Ag Fy")
RUPTURE = confirmed("tension_rupture", "13.2 a) iii)", "Rupture of the effective net section: phi_u Ane Fu")
COMPRESSION = SPEC.unconfirmed("compression", "13.3.1", "Compression: phi A Fy (1 + lambda^2n)^(-1/n), with n of 1.34")
COPE = SPEC.stand_in("cope", "13.5", "Bending at phi S Fy, applied to the coped section")
CLASS_3 = SPEC.stand_in("class_3", "13.5", "A beam that is not compact, by AISC 360's limits, has at most phi S Fy")

ALLOWANCE = Constant("hole_allowance", "allowance", Length, NET_AREA, "allowance for damage at a hole", 2 * MM)
LAG = Table(
    "shear_lag",
    "U",
    Number,
    SHEAR_LAG,
    "effective over net area",
    {
        "angle_4_rows": 0.80,
        "angle_fewer_rows": 0.60,
        "wide_flanges_3_rows": (0.90, THREE_ROWS),
        "other_3_rows": (0.85, THREE_ROWS),
        "other_2_rows": 0.75,
    },
)
E = Constant("E", "E", Stress, COMPRESSION, "modulus of elasticity", 200_000 * MPA)
CURVE = Constant("column_curve", "n", Number, COMPRESSION, "exponent of the column curve", 1.34)


def hole_allowance() -> float:
    assume("The holes are punched. A drilled hole would count 2 mm less in a net area.")
    return ALLOWANCE()


@rule(TensionSection, "tension_yield", YIELD)
def tension_yield(section: TensionSection) -> Answer:
    """13.2 a) i): phi Ag Fy."""
    return strength(section.force, stand_ins.yielding(section.ply.steel.Fy, section.gross_area()), PHI["steel"])


@formula("U", Number, ONE_ROW)
def _connected_share(U2: Number, Ac: Area, Ag: Area, An: Area) -> float:
    """The connected element less its holes, and no more than with two rows"""
    return min(U2, max(Ac - (Ag - An), 0) / An)


def _shear_lag(lag: Lag, gross: float, net: float) -> float:
    if not lag.per_line:  # welded, for which the edition's own rule was not to hand
        return stand_ins.shear_lag(lag, gross)
    if lag.section == "angle":
        return LAG["angle_4_rows" if lag.per_line >= 4 else "angle_fewer_rows"]
    if lag.per_line >= 3:
        is_wide = lag.section in ("flanges", "tee") and lag.flange_width >= lag.parent_depth * 2 / 3 - 1e-6
        return LAG["wide_flanges_3_rows" if is_wide else "other_3_rows"]
    U = LAG["other_2_rows"]
    return _connected_share(U, lag.connected_area, gross, net) if lag.length <= 0 < net else U


@formula("Rn", Force, RUPTURE)
def _rupture(U: Number, An: Area, Fu: Stress) -> float:
    """U An is the effective net area, Ane"""
    return U * An * Fu


@rule(TensionSection, "tension_rupture", RUPTURE)
def tension_rupture(section: TensionSection) -> Answer:
    """13.2 a) iii): phi_u Ane Fu, with the holes of 12.3.2 and the shear lag of 12.3.3.2."""
    net, chain = section.net_area(hole_allowance() if section.holed else 0.0)
    U = _shear_lag(section.lag, section.gross_area(), net) if section.lag else 1.0
    nominal, figures = _rupture(U, net, section.ply.steel.Fu), {"net_area": (net, AREA), "shear_lag": (U, NUMBER)}
    return strength(section.force, nominal, PHI["rupture"], figures=figures, sketch=chain)


@formula("lam", Number, COMPRESSION)
def _slenderness_parameter(slenderness: Number, Fy: Stress, E: Stress) -> float:
    return slenderness / pi * sqrt(Fy / E)


@formula("Rn", Force, COMPRESSION)
def _column(Ag: Area, Fy: Stress, lam: Number, n: Number) -> float:
    return Ag * Fy * (1 + lam ** (2 * n)) ** (-1 / n)  # type: ignore[no-any-return]


def _strut(ply: Ply, width: float, k: float, length: float) -> float:
    lam = _slenderness_parameter(slenderness_of(k, length, ply.thickness), ply.steel.Fy, E())
    return _column(area_of(width, ply.t), ply.steel.Fy, lam, CURVE())


@rule(CompressionSection, "compression", COMPRESSION)
def compression(section: CompressionSection) -> Answer:
    """13.3.1: phi A Fy (1 + lambda^2n)^(-1/n)."""
    nominal = _strut(section.ply, section.width, stand_ins.K[section.ends], section.length)
    return strength(section.force, nominal, PHI["steel"])


@rule(Whitmore, "compression", COMPRESSION)
def gusset_compression(gusset: Whitmore) -> Answer:
    """13.3.1: the Whitmore section as a strut."""
    return stand_ins.gusset_answer(gusset, _strut, PHI["steel"])


@rule(BeamSection, "flexure", stand_ins.beam_flexure.cite)
def beam_flexure(beam: BeamSection) -> Answer:
    """F2.1: AISC 360 stands in, but by 13.5 a beam that is not compact has at most phi S Fy."""
    return beam_answer(beam, lambda: PHI["steel"], CLASS_3)


@rule(Cope, "flexure", COPE)
def cope_flexure(cope: Cope) -> Answer:
    """13.5: phi Fy on the coped section's elastic modulus."""
    return cope_answer(cope, 1.0, PHI["steel"])
