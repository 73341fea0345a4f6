"""1.5.3 and 1.17: fillet welds."""

from math import inf

from faying.api import (
    Answer,
    Constant,
    Length,
    Number,
    Table,
    Weld,
    WeldedBase,
    at_least,
    formula,
    required,
    rule,
    strength,
)
from faying_rulesets.aisc_360.welds import base_area, moment_to_carry
from faying_rulesets.aisc_1978 import provisions as p
from faying_rulesets.aisc_1978.provisions import increase
from faying_rulesets.shared.allowable import on_area
from faying_rulesets.shared.welds import INCH_BANDS, band_of, electrode_strength, resultant, throat_area

THROAT = Constant("weld_stress", "k", Number, p.WELD, "allowable stress on the throat over FEXX", 0.30)
BASE = Constant("base_metal_stress", "k", Number, p.WELD, "allowable shear in the base metal over Fy", 0.40)
MIN_FILLET = Table(
    "min_fillet",
    "w_min",
    Length,
    p.MIN_FILLET,
    "least fillet for the thicker part",
    {"to 1/4": 1 / 8, "to 1/2": 3 / 16, "to 3/4": 1 / 4, "over 3/4": 5 / 16},
)


@rule(Weld, "weld", p.WELD)
def weld(weld: Weld) -> Answer:
    nominal = on_area(THROAT(), electrode_strength(weld), throat_area(weld))
    return strength(resultant(weld, moment_to_carry(weld)), nominal, increase(weld.load))


@formula("w_min", Length)
def _at_most_thinner(w: Length, t: Length) -> float:
    """A fillet need not be larger than the thinner part is thick"""
    return min(w, t)


@rule(Weld, "weld_size", p.MIN_FILLET)
def weld_size(weld: Weld) -> Answer:
    fillets, largest = weld.fillets, "over 3/4"
    parts = (fillets.plate_thickness, fillets.base_thickness or inf)
    answer = at_least(fillets.size, _at_most_thinner(MIN_FILLET[band_of(max(parts), INCH_BANDS, largest)], min(parts)))
    if answer.status == "fail":
        required(fillets.base_thickness, "the thickness of the support, on which the least fillet depends,")
    return answer


@rule(WeldedBase, "base_metal", p.WELD)
def base_metal(base: WeldedBase) -> Answer:
    area = base_area(base.fillets.length, required(base.fillets.base_thickness, "the support"))
    return strength(base.force, on_area(BASE(), base.fillets.base_steel.Fy, area), increase(base.load))
