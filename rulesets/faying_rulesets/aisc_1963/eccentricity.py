"""The 6th edition's effective eccentricity, and the later method that shows where it was unsafe."""

from faying.api import (
    FORCE,
    NUMBER,
    Answer,
    Constant,
    FastenerGroup,
    Force,
    Length,
    Moment,
    Number,
    Share,
    assume,
    formula,
    is_concentric,
    least,
    lines_along,
    rule,
    strength,
)
from faying_rulesets.aisc_1963 import provisions as p
from faying_rulesets.aisc_1963.fasteners import design_shear, of_one
from faying_rulesets.aisc_1963.parts import bearing_of_one
from faying_rulesets.aisc_1963.provisions import increase
from faying_rulesets.aisc_1978.fasteners import curve
from faying_rulesets.aisc_1978.provisions import CENTRE
from faying_rulesets.shared import groups
from faying_rulesets.shared.borrowed import moment_on

INCH = Constant("effective_unit", "inch", Length, p.EFFECTIVE, "unit of the reduction", 1)


@formula("l_eff", Length, p.EFFECTIVE)
def _one_line(M: Moment, P: Force, n: Number, inch: Length) -> float:
    return max(abs(M / P) - (1 + 2 * n) / 4 * inch, 0)


@formula("l_eff", Length, p.EFFECTIVE)
def _more_lines(M: Moment, P: Force, n: Number, inch: Length) -> float:
    return max(abs(M / P) - (1 + n) / 2 * inch, 0)


def _effective_lines(group: FastenerGroup, moment: float) -> list[int]:
    """The fasteners in each line, if the method is in use and applies: a vertical load on whole, like lines."""
    chosen = group.stack.options.eccentric_method
    if is_concentric(group.fx, group.fy, moment) or chosen not in (None, "effective_eccentricity"):
        return []
    holes = group.stack.holes
    lines = [stations for _, stations in lines_along(holes.filled, 0.0, 1.0)]
    alike = len({tuple(round(y, 3) for y in line) for line in lines}) == 1 and len(holes.filled) == len(holes.points)
    vertical = abs(group.fx) <= 1e-9 * abs(group.fy) and abs(group.fy) > 1e-6 * abs(moment)
    return [len(line) for line in lines] if alike and vertical and len(lines[0]) > 1 else []


def distribute(group: FastenerGroup) -> Share:
    moment = moment_on(group)
    if lines := _effective_lines(group, moment):
        groups.method_of(group, "effective_eccentricity")
        arm = (_one_line if len(lines) == 1 else _more_lines)(moment, group.fy, lines[0], INCH())
        return groups.share_by("elastic", group, arm * abs(group.fy) * (1 if moment > 0 else -1), None, p.ELASTIC)
    if group.stack.options.eccentric_method == "instantaneous_center":
        return groups.share_by("instantaneous_center", group, moment, curve(), CENTRE)
    if not is_concentric(group.fx, group.fy, moment) and group.stack.options.eccentric_method != "elastic":
        assume("An eccentric load that effective eccentricity does not cover is shared by the elastic method.")
    return groups.share_by("elastic", group, moment, None, p.ELASTIC)


@rule(FastenerGroup, "instantaneous_center", CENTRE, advisory=True)
def instantaneous_center(group: FastenerGroup) -> Answer | None:
    moment = moment_on(group)
    if not _effective_lines(group, moment):
        return None
    strengths = [of_one(group, design_shear(group))]
    if group.fastener.joint != "slip_critical":
        strengths += [bearing_of_one(layer.ply) / layer.share for layer in group.stack.layers]
    each = least("rn", strengths, FORCE, "The least of shear, and of bearing in each ply over its share of the load")
    share = groups.share_by("instantaneous_center", group, moment, curve(), CENTRE)
    figures = {"ultimate_coefficient": (share.coefficient, NUMBER)}
    return strength(share.demand, groups.of_group(share, each), increase(group.load), figures=figures, sketch=share)
