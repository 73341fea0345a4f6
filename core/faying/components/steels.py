"""The strengths of a part's steel, and what has to be assumed to find them."""

from faying.document.materials import Country, Steel, UnknownSteel
from faying.document.names import GivenSteel, Unrecognized
from faying.document.parts import Part
from faying.trail.steps import assume, shown
from faying.units import LENGTH, STRESS


def steel_of(name: str, part: Part, thickness: float, year: int | None, country: Country) -> Steel:
    # A steel's strength goes by the thickness that it was rolled to.
    steel, thickness = part.steel, max(thickness, part.drawn_thickness or 0.0)
    if isinstance(steel, GivenSteel):
        return Steel(steel.Fy, steel.Fu)
    if steel is None:
        return UnknownSteel(f"the steel of {name} is not given")
    if isinstance(steel, Unrecognized):
        return UnknownSteel(f"the steel of {name}, {steel.name!r}, is unrecognized")
    band = steel.band(thickness, year, country)
    if band is None:
        when = f" in {year}" if steel.assumed else ""
        return UnknownSteel(f"{steel.name} steel has no listed strengths at {shown(thickness, LENGTH)} thick{when}")
    if steel.assumed or band.cite.doubt or len(steel.bands) > 1:
        strengths = f"Fy {shown(band.Fy, STRESS)} and Fu {shown(band.Fu, STRESS)}"
        unidentified = f"The steel is unidentified ({country}, {year}), and is assumed to have"
        what = unidentified if steel.assumed else f"{steel.name} has"
        source = f"{band.cite.book.title}, {band.cite.clause}"
        assume(f"{name}: {what} {strengths} ({source}).", band.cite, to_survey=steel.assumed)
    return Steel(band.Fy, band.Fu)
