"""1.5.1, 1.5.3, 1.14 and 1.16: the connected parts, their welds and their detailing."""

from faying.api import (
    AREA,
    LENGTH,
    Answer,
    Area,
    Bearing,
    Constant,
    Cope,
    Edges,
    FastenerGroup,
    Force,
    Length,
    Number,
    Ply,
    ShearSection,
    Spacing,
    Stress,
    Table,
    TensionSection,
    Weld,
    fails,
    formula,
    not_required,
    rule,
    strength,
)
from faying_rulesets.aisc_360.welds import moment_to_carry
from faying_rulesets.aisc_1963 import provisions as p
from faying_rulesets.aisc_1963.fasteners import allowable_shear, of_one
from faying_rulesets.aisc_1963.provisions import increase
from faying_rulesets.aisc_1963.tables import ALLOWABLE, EDGES
from faying_rulesets.aisc_1978.tables import C2
from faying_rulesets.shared import allowable, groups
from faying_rulesets.shared.detailing import spacing_answer, widest_edge_answer
from faying_rulesets.shared.welds import electrode_strength, resultant, throat_area

HOLE_ALLOWANCE = Constant("hole_allowance", "allowance", Length, p.NET_AREA, "allowance for damage at a hole", 1 / 16)
NET_CAP = Constant("net_cap", "k", Number, p.NET_AREA, "greatest net over gross area", 0.85)
END = Table(
    "end_distance", "k", Number, p.END_DISTANCE, "factor on the end distance", {"rivet": 1.0, "high_strength_bolt": 1.5}
)
WELD = Table("weld_stress", "Fw", Stress, p.WELD, "allowable stress on the throat", {"E60": 13.6, "E70": 15.8})
MIN_SPACING = Constant("min_spacing", "k", Number, p.MIN_SPACING, "least spacing, in diameters", 8 / 3)
MAX_EDGE = Constant("max_edge", "k", Number, p.MAX_EDGE, "greatest edge distance, in thicknesses", 12)
EDGE_CAP = Constant("edge_cap", "cap", Length, p.MAX_EDGE, "greatest edge distance", 6)


def bearing_of_one(ply: Ply) -> float:
    return allowable.bearing_of_one(ALLOWABLE["bearing"], ply.steel.Fy, ply.fastener.d, ply.t)


@rule(Bearing, "bearing", p.BEARING)
def bearing(ply: Bearing) -> Answer:
    if ply.group.fastener.joint == "slip_critical":
        return not_required("bearing is not limited in a friction-type joint")
    return groups.group_answer(
        ply.group, bearing_of_one(ply.ply), increase(ply.group.load), part_of_load=ply.layer.share
    )


@formula("e_min", Length, p.END_DISTANCE)
def _end_distance(k: Number, m: Number, Ab: Area, t: Length, V: Force, rn: Force) -> float:
    """Scaled by the fastener's shear V over its allowable"""
    return k * m * Ab / t * V / rn


@rule(Bearing, "end_distance", p.END_DISTANCE)
def end_distance(bearing: Bearing) -> Answer | None:
    group, ply = bearing.group, bearing.ply
    if not group.stack.end_loaded or group.fastener.joint == "slip_critical" or not ply.given_outline:
        return None
    if isinstance(group.fastener.given_grade, str) or group.fastener.grade.family not in END:
        return None
    if group.share().eccentric or group.fewest_in_line() > 2:
        return None
    ends = [reach.distance for reach in bearing.reaches() if reach.to_edge]
    if not ends:
        return None
    k, each = END[group.fastener.grade.family], of_one(group, allowable_shear(group))
    needed = _end_distance(
        k, bearing.layer.planes, group.fastener.area(), ply.thickness, group.shear_per_fastener(), each
    )
    return strength(needed, min(ends), increase(group.load), unit=LENGTH)


def net_section(section: TensionSection, Fy: float, factor: float) -> Answer:
    net, chain = section.net_area(HOLE_ALLOWANCE())
    area = allowable.capped_area(net, NET_CAP(), section.gross_area()) if section.holed else net
    nominal = allowable.on_area(ALLOWABLE["tension"], Fy, area)
    return strength(section.force, nominal, factor, figures={"net_area": (net, AREA)}, sketch=chain)


@rule(TensionSection, "tension_yield", p.TENSION)
def tension_yield(section: TensionSection) -> Answer:
    allowable.unless_in_a_truss(section, p.TRUSS)
    return net_section(section, section.ply.steel.Fy, increase(section.load))


@rule(ShearSection, "shear_yield", p.SHEAR)
def shear_yield(section: ShearSection) -> Answer:
    nominal = allowable.on_area(ALLOWABLE["shear"], section.ply.steel.Fy, section.gross_area())
    return strength(section.force, nominal, increase(section.load))


@rule(Cope, "flexure", p.COPE)
def cope_flexure(cope: Cope) -> Answer:
    return allowable.cope_answer(cope, ALLOWABLE["cope"], increase(cope.load))


@formula("Rn", Force)
def _on_throat(Fw: Stress, Aw: Area) -> float:
    return Fw * Aw


@rule(Weld, "weld", p.WELD)
def weld(weld: Weld) -> Answer:
    fillets = weld.fillets
    steels = [fillets.plate_steel, *([fillets.base_steel] if fillets.base_thickness else [])]
    # A7 and A373, the steels below 36 ksi, take the lower stress with any electrode.
    stronger = electrode_strength(weld) >= 69.5 and all(steel.Fy >= 35.9 for steel in steels)
    nominal = _on_throat(WELD["E70" if stronger else "E60"], throat_area(weld))
    return strength(resultant(weld, moment_to_carry(weld)), nominal, increase(weld.load))


@rule(Spacing, "min_spacing", p.MIN_SPACING)
def min_spacing(spacing: Spacing) -> Answer:
    return spacing_answer(spacing, MIN_SPACING())


@rule(Edges, "min_edge", p.MIN_EDGE)
def min_edge(edges: Edges) -> Answer:
    return EDGES.answer(edges, C2)


@rule(Edges, "max_edge", p.MAX_EDGE)
def max_edge(edges: Edges) -> Answer:
    return widest_edge_answer(edges, MAX_EDGE, EDGE_CAP)


@rule(FastenerGroup, "hole_use", p.HOLES)
def hole_use(group: FastenerGroup) -> Answer:
    for ply in groups.plies_of(group):
        if (sort := ply.hole_type if group.fastener.is_rivet else groups.hole_sort(ply)) != "standard":
            return fails(f"{ply.part} has {sort} holes, and this edition allows only standard ones")
    return groups.hole_use_answer(group)
