"""The 1978 Specification and the 8th edition Manual, neither of which was to hand, and 1.5.6: wind."""

from functools import partial

from faying.api import Book, Case, Constant, Number, stress_increase
from faying_rulesets.shared.loads import increase_of

SPEC = Book("aisc_1978", "AISC Specification, 1978")
MANUAL = Book("manual_8", "AISC Manual of Steel Construction, 8th edition", "manual")

THORNTON = "Thornton, Prying Action: a General Treatment, Engineering Journal, 1985"
seen = partial(SPEC.confirmed, source=THORNTON)

WIND = SPEC.unconfirmed("wind", "1.5.6", "Service loads add; wind or seismic load allows a third more stress")
own_increase = increase_of(Constant("wind_increase", "k", Number, WIND, "increase for wind or seismic load", 4 / 3))


def increase(load: Case) -> float:
    """An edition that borrows a rule gives it its own increase."""
    return stress_increase(load, own_increase)
