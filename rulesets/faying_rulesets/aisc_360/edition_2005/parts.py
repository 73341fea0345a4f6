"""The rules of AISC 360-05 for the connected parts that 360-10 changed: D3.3 and J3.4."""

from faying.api import (
    INCH_SIZES,
    METRIC_SIZES,
    MM,
    NUMBER,
    Answer,
    Area,
    Constant,
    Edges,
    Lag,
    Length,
    Margin,
    Number,
    Table,
    TensionSection,
    at_least,
    does_not_apply,
    formula,
    rule,
)
from faying_rulesets.aisc_360 import elements
from faying_rulesets.aisc_360 import tables as t
from faying_rulesets.aisc_360.edition_2005 import provisions as p
from faying_rulesets.aisc_360.edition_2010.specification import rupture_answer
from faying_rulesets.shared.detailing import tightest_edge
from faying_rulesets.shared.plates import warning_if_failed

SHORT_ANGLE = Constant("short_angle", "U", Number, p.SHEAR_LAG, "factor for an angle with 2 or 3 bolts in line", 0.60)
LEAST_LAG = Constant("least_lag", "U_min", Number, p.LEAST_LAG, "least shear lag factor of an angle or tee", 0.60)

_SHEARED = (
    {size.name: 1.75 * size.diameter for size in INCH_SIZES if size.diameter > 1.25}
    | {"1/2": 7 / 8, "5/8": 9 / 8, "3/4": 5 / 4, "7/8": 3 / 2, "1": 7 / 4, "1-1/8": 2, "1-1/4": 9 / 4}
    | {size.name: 1.75 * size.diameter for size in METRIC_SIZES if size.diameter > 37 * MM}
    | {f"M{d}": mm * MM for d, mm in {16: 28, 20: 34, 22: 38, 24: 42, 27: 48, 30: 52, 36: 64}.items()}
)
SHEARED = Table("min_edge_sheared", "le_min", Length, p.MIN_EDGE, "minimum distance to a sheared edge", _SHEARED)
ANGLE_END = t.paired("min_edge_angle_end", "le_min", p.MIN_EDGE, "minimum at the end of a beam's angle", 5 / 4, 32)


@formula("U", Number, p.SHEAR_LAG)
def _larger_lag(U2: Number, U_table: Number) -> float:
    """The larger of Case 2, and Case 7 or 8"""
    return max(U2, U_table)


@formula("U", Number, p.ONE_ROW)
def _connected_share(Ac: Area, Ag: Area, An: Area) -> float:
    """The connected element less its holes, since Table D3.1 has no case for so short a joint"""
    return max(Ac - (Ag - An), 0) / An


def _with_one_row(section: TensionSection, lag: Lag) -> float:
    net, _ = section.net_area(elements.allowance(section.ply))
    return _connected_share(lag.connected_area, section.gross_area(), net) if net > 0 else 0.0


def _shear_lag(section: TensionSection, lag: Lag) -> float:
    if lag.length <= 0:
        return _with_one_row(section, lag)
    if lag.section != "angle":
        tabulated = elements.case_7_or_8(lag)
    elif section.ply.count > 1 or lag.per_line < 2:
        tabulated = 0.0
    else:
        tabulated = elements.case_7_or_8(lag) if lag.per_line >= 4 else SHORT_ANGLE()
    U = _larger_lag(elements.case_2(lag.x, lag.length), tabulated)
    return U if U > 0 else _with_one_row(section, lag)  # so short a joint is outside the range of Case 2


@rule(TensionSection, "tension_rupture", p.SPEC.provisions["tension_rupture"])
def tension_rupture(section: TensionSection) -> Answer:
    """J4.1(b), or D2(b) for a member: Fu U An. U has no floor, and Case 8 is for a single angle with two bolts on."""
    return rupture_answer(section, _shear_lag(section, section.lag) if section.lag else 1.0)


@rule(TensionSection, "least_shear_lag", p.LEAST_LAG)
def least_shear_lag(section: TensionSection) -> Answer:
    """D3.3: U is at least 0.60 in an angle or a tee, unless the member is designed for its eccentricity."""
    if section.lag is None or section.lag.section not in ("angle", "tee"):
        return does_not_apply("only an angle or a tee has a least shear lag factor")
    answer = at_least(_shear_lag(section, section.lag), LEAST_LAG(), unit=NUMBER)
    return warning_if_failed(answer, "so low a factor needs the member designed for its eccentricity, by H1.2 or H2")


@rule(Edges, "min_edge", p.MIN_EDGE)
def min_edge(edges: Edges) -> Answer:
    """J3.4: Table J3.4 for the sort of edge, plus Table J3.5 for a larger hole; less is a warning."""
    fastener = edges.ply.fastener
    size, moved = fastener.size.name, []

    def tabulated(margin: Margin) -> float:
        table, key = SHEARED if margin.side.finish == "sheared" else t.MIN_EDGE, size
        if table is SHEARED and margin.side.angle_end and size in ("7/8", "1", "M22", "M24"):
            table, key = ANGLE_END, t.system(fastener)
        distance = table[key]
        moved.append(key not in table.cells or distance > table.cells[key].value)
        return distance

    margin, needed, _ = tightest_edge(edges, tabulated, t.INCREMENTS)
    answer = at_least(margin.distance, needed)
    # The Specification's relief is from its own table, and not from a larger distance that a firm asks for.
    if any(moved):
        return answer
    return warning_if_failed(answer, "less than Table J3.4, which is allowed if bearing and tear-out pass")
