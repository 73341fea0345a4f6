"""The force on a pair of fillets, and their throat."""

from collections.abc import Sequence
from math import hypot, sqrt

from faying.api import Area, Force, Length, Moment, NotChecked, Weld, formula

INCH_BANDS = ((1 / 4, "to 1/4"), (1 / 2, "to 1/2"), (3 / 4, "to 3/4"))


@formula("Aw", Area)
def _throat(w: Length, L: Length) -> float:
    """Of both fillets; one shorter than four legs counts as smaller"""
    return 2 * min(w, L / 4) / sqrt(2) * L


@formula("P", Force)
def _resultant(V: Force, N: Force, M: Moment, L: Length) -> float:
    """As if every inch were loaded like the worst"""
    return hypot(V, N + 6 * M / L)


def throat_area(weld: Weld) -> float:
    return _throat(weld.fillets.size, weld.fillets.length)


def resultant(weld: Weld, moment: float) -> float:
    return _resultant(weld.along, weld.across, moment, weld.fillets.length)


def electrode_strength(weld: Weld) -> float:
    if weld.fillets.electrode is None:
        raise NotChecked("the weld's electrode is not given")
    return weld.fillets.electrode


def band_of(thickness: float, limits: Sequence[tuple[float, str]], beyond: str) -> str:
    return next((name for limit, name in limits if thickness <= limit + 1e-6), beyond)
