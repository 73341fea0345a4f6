"""Chapter D and J4: connected parts in tension, shear and compression."""

from collections.abc import Callable
from math import pi, radians, sqrt, tan

from attrs import evolve

from faying.api import (
    AREA,
    LENGTH,
    NUMBER,
    Answer,
    Area,
    BlockAreas,
    Blocks,
    CompressionSection,
    Constant,
    Force,
    Lag,
    Length,
    NotChecked,
    Number,
    Ply,
    Provision,
    ShearSection,
    Stress,
    Table,
    TensionSection,
    Whitmore,
    assume,
    does_not_apply,
    formula,
    noted,
    required,
    rule,
    strength,
)
from faying_rulesets.aisc_360 import provisions as p
from faying_rulesets.aisc_360.factors import E, factor
from faying_rulesets.aisc_360.tables import HOLE_ALLOWANCE, system
from faying_rulesets.shared.plates import NO_BLOCK, area_of, slenderness_of

SHEAR_LAG = Table(
    "shear_lag",
    "U",
    Number,
    p.SHEAR_LAG,
    "shear lag factor",
    {"wide_flanges": 0.90, "narrow_flanges": 0.85, "web": 0.70, "angle_4_per_line": 0.80, "angle_3_per_line": 0.60},
)
UBS = Table("Ubs", "Ubs", Number, p.BLOCK_SHEAR, "factor on the tension plane", {"uniform": 1.0, "non_uniform": 0.5})
STOCKY = Constant("stocky", "limit", Number, p.COMPRESSION, "Lc/r up to which an element does not buckle", 25)
K = Table(
    "K",
    "K",
    Number,
    p.EFFECTIVE_LENGTH,
    "effective length factor",
    {"fixed": (0.65, p.FLANGE_PLATE_LENGTH), "pinned": 1.0, "sway": 1.2},
)


def allowance(ply: Ply) -> float:
    return HOLE_ALLOWANCE[system(ply.fastener)]


@formula("Rn", Force)
def yielding(Fy: Stress, Ag: Area) -> float:
    return Fy * Ag


@rule(TensionSection, "tension_yield", p.TENSION_YIELD)
def tension_yield(section: TensionSection) -> Answer:
    """J4.1(a), or D2(a) for a member: Fy Ag."""
    nominal = yielding(section.ply.steel.Fy, section.gross_area())
    cite = p.MEMBER_YIELD if section.lag else None
    return strength(section.force, nominal, factor(section.load, "tension_yield"), cite)


@formula("U", Number, p.SHEAR_LAG)
def case_2(x: Length, l: Length) -> float:
    return 1 - x / l


@formula("U", Number, p.SHEAR_LAG)
def _largest_lag(U2: Number, U_table: Number, Ac: Area, Ag: Area) -> float:
    """The largest of Case 2, Case 7 or 8, and the connected share of the area"""
    return min(max(U2, U_table, Ac / Ag), 1)


def case_7_or_8(lag: Lag) -> float:
    """Zero where neither applies."""
    if lag.section in ("flanges", "tee") and lag.per_line >= 3:
        return SHEAR_LAG["wide_flanges" if lag.flange_width >= lag.parent_depth * 2 / 3 else "narrow_flanges"]
    if lag.section == "web" and lag.per_line >= 4:
        return SHEAR_LAG["web"]
    if lag.section == "angle" and lag.per_line >= 3:
        return SHEAR_LAG[f"angle_{min(lag.per_line, 4)}_per_line"]
    return 0.0


def shear_lag(lag: Lag, gross: float) -> float:
    by_length = case_2(lag.x, lag.length) if lag.length > 0 else 0.0
    return _largest_lag(by_length, case_7_or_8(lag), lag.connected_area, gross)


@formula("Rn", Force)
def _rupture(Fu: Stress, U: Number, An: Area) -> float:
    return Fu * U * An


def tearing_answer(section: TensionSection, net: float, U: float) -> Answer:
    nominal, cite = _rupture(section.ply.steel.Fu, U, net), p.MEMBER_RUPTURE if section.lag else None
    figures = {"net_area": (net, AREA), "shear_lag": (U, NUMBER)}
    return strength(section.force, nominal, factor(section.load, "tension_rupture"), cite, figures=figures)


@rule(TensionSection, "tension_rupture", p.TENSION_RUPTURE)
def tension_rupture(section: TensionSection) -> Answer:
    """J4.1(b), or D2(b) for a member: Fu U An."""
    net, chain = section.net_area(allowance(section.ply) if section.holed else 0.0)
    U = shear_lag(section.lag, section.gross_area()) if section.lag else 1.0
    return evolve(tearing_answer(section, net, U), sketch=chain)


@formula("Rn", Force)
def shear_yielding(Fy: Stress, Agv: Area) -> float:
    return 0.6 * Fy * Agv


@rule(ShearSection, "shear_yield", p.SHEAR_YIELD)
def shear_yield(section: ShearSection) -> Answer:
    """J4.2(a): 0.60 Fy Agv."""
    nominal = shear_yielding(section.ply.steel.Fy, section.gross_area())
    return strength(section.force, nominal, factor(section.load, "shear_yield"), sketch=section.cut)


@formula("Rn", Force, p.WEB_BUCKLING)
def _buckled_web(Vy: Force, E: Stress, Fy: Stress, h: Length, tw: Length) -> float:
    return Vy * 1.1 * sqrt(5.34 * E / Fy) / (h / tw)


@rule(ShearSection, "web_buckling", p.WEB_BUCKLING)
def web_buckling(section: ShearSection) -> Answer:
    """G2.1: shear buckling, only of a web that is slender enough to buckle before it yields."""
    ply, slenderness = section.ply, section.length / section.ply.thickness
    if not (section.web and section.yields) or slenderness < 40 or slenderness <= 1.1 * sqrt(5.34 * E() / ply.steel.Fy):
        return does_not_apply("only the web of a member, if it is slender, buckles in shear")
    yields = shear_yielding(ply.steel.Fy, section.gross_area())
    nominal = _buckled_web(yields, E(), ply.steel.Fy, section.length, ply.thickness)
    return strength(section.force, nominal, factor(section.load, "web_buckling"), sketch=section.cut)


@formula("Rn", Force)
def shear_rupturing(Fu: Stress, Anv: Area) -> float:
    return 0.6 * Fu * Anv


@rule(ShearSection, "shear_rupture", p.SHEAR_RUPTURE)
def shear_rupture(section: ShearSection) -> Answer:
    """J4.2(b): 0.60 Fu Anv."""
    net = section.net_area(allowance(section.ply) if section.holes else 0.0)
    nominal, figures = shear_rupturing(section.ply.steel.Fu, net), {"net_area": (net, AREA)}
    return strength(section.force, nominal, factor(section.load, "shear_rupture"), figures=figures, sketch=section.cut)


@formula("Rn", Force, p.BLOCK_SHEAR)
def _block(Fu: Stress, Anv: Area, Fy: Stress, Agv: Area, Ubs: Number, Ant: Area) -> float:
    return min(0.6 * Fu * Anv, 0.6 * Fy * Agv) + Ubs * Fu * Ant


def inclined(blocks: Blocks) -> Provision | None:
    """No specification combines two directions: that is the Manual's method."""
    return p.INCLINED_BLOCK if blocks.across else None


@rule(Blocks, "block_shear", p.BLOCK_SHEAR)
def block_shear(blocks: Blocks) -> Answer:
    """J4.3: the lesser of 0.60 Fu Anv and 0.60 Fy Agv, plus Ubs Fu Ant, on the weakest block."""
    steel = blocks.ply.steel

    def resistance(a: BlockAreas) -> float:
        return _block(steel.Fu, a.Anv, steel.Fy, a.Agv, UBS["uniform" if a.uniform else "non_uniform"], a.Ant)

    weakest = blocks.weakest(allowance(blocks.ply), resistance)
    if weakest is None:
        return does_not_apply(NO_BLOCK)
    return strength(blocks.demand, weakest[0], factor(blocks.load, "block_shear"), inclined(blocks), sketch=weakest[1])


@formula("lw", Length, p.WHITMORE)
def _whitmore_width(g: Length, L: Length, left: Length, right: Length) -> float:
    """The spread stops at the gusset's edges"""
    return g + min(L * tan(radians(30)), left) + min(L * tan(radians(30)), right)


@rule(Whitmore, "whitmore", p.WHITMORE)
def whitmore(gusset: Whitmore) -> Answer:
    """Manual Part 9: Fy Ag on the Whitmore section, which spreads at 30 degrees."""
    if gusset.length <= 0:
        return does_not_apply("one row of fasteners has no Whitmore section; block shear and the net section cover it")
    area = area_of(_whitmore_width(gusset.gauge, gusset.length, *gusset.room), gusset.ply.t)
    nominal = yielding(gusset.ply.steel.Fy, area)
    return strength(gusset.force, nominal, factor(gusset.load, "tension_yield"), sketch=gusset.spread())


@rule(Whitmore, "whitmore_rupture", p.WHITMORE_NET, advisory=True)
def whitmore_rupture(gusset: Whitmore) -> Answer:
    """Manual Part 9: Fu An on the Whitmore section. It only warns, because tests find it too low where it governs."""
    if gusset.force <= 0 or gusset.length <= 0:
        return does_not_apply("only a pull on two or more rows of fasteners has a Whitmore section that can tear")
    net = gusset.net_area(_whitmore_width(gusset.gauge, gusset.length, *gusset.room), allowance(gusset.ply))
    nominal, figures = _rupture(gusset.ply.steel.Fu, 1.0, net), {"net_area": (net, AREA)}
    return strength(
        gusset.force, nominal, factor(gusset.load, "tension_rupture"), figures=figures, sketch=gusset.spread()
    )


@formula("Fe", Stress, p.BUCKLING)
def _euler(E: Stress, slenderness: Number) -> float:
    return pi**2 * E / slenderness**2


@formula("Rn", Force, p.BUCKLING)
def _inelastic_buckling(Fy: Stress, Fe: Stress, Ag: Area) -> float:
    return 0.658 ** (Fy / Fe) * Fy * Ag  # type: ignore[no-any-return]


@formula("Rn", Force, p.BUCKLING)
def _elastic_buckling(Fe: Stress, Ag: Area) -> float:
    return 0.877 * Fe * Ag


def strut(ply: Ply, width: float, k: float, length: float) -> float:
    Fy, area, slenderness = ply.steel.Fy, area_of(width, ply.t), slenderness_of(k, length, ply.thickness)
    if slenderness <= STOCKY():
        return yielding(Fy, area)
    Fe = _euler(E(), slenderness)
    return _inelastic_buckling(Fy, Fe, area) if Fy / Fe <= 2.25 else _elastic_buckling(Fe, area)


@rule(CompressionSection, "compression", p.COMPRESSION)
def compression(section: CompressionSection) -> Answer:
    """J4.4: Fy Ag up to Lc/r = 25, and then flexural buckling by E3."""
    nominal = strut(section.ply, section.width, K[section.ends], section.length)
    return strength(section.force, nominal, factor(section.load, "compression"))


def gusset_answer(gusset: Whitmore, of_strut: Callable[[Ply, float, float, float], float], factor: float) -> Answer:
    """`of_strut` is an edition's strength of a strut, from its ply, width, K and length."""
    length = required(gusset.unbraced, "gusset.unbraced")
    if gusset.k is None:
        assume("In compression, the gusset is free to sway.")
    if gusset.length > 0:
        width = _whitmore_width(gusset.gauge, gusset.length, *gusset.room)
    else:
        width = noted("lw", gusset.gauge + gusset.ply.fastener.d, LENGTH, "One row spreads its load at least so wide")
    answer = strength(gusset.force, of_strut(gusset.ply, width, gusset.k or K["sway"], length), factor)
    if answer.status == "fail" and gusset.length <= 0:
        raise NotChecked("one row of fasteners has no Whitmore section, and the row's own width would buckle")
    answer.sketch = gusset.spread()
    return answer


@rule(Whitmore, "compression", p.COMPRESSION)
def gusset_compression(gusset: Whitmore) -> Answer:
    """J4.4: the Whitmore section as a strut."""
    return gusset_answer(gusset, strut, factor(gusset.load, "compression"))
