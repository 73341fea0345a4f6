"""Wind and seismic loads at the level that an edition's combinations expect."""

from collections.abc import Sequence

from faying.api import Load, Provision, assume

SERVICE_OVER_STRENGTH = {"wind": 0.6, "seismic": 0.7}
EITHER_ROOF_LOAD = ("roof_live", "snow")


def to_level(loads: Sequence[Load], wanted: str, cite: Provision) -> dict[tuple[str, str], float]:
    """Factors for `combinations`. Each conversion, and the source of the combinations, is listed as an assumption."""
    factors = {}
    for load in loads:
        if load.type not in ("service", "factored"):
            assume(f"Loads by type are combined by {cite.book.title}, {cite.clause}.", cite)
        if load.level and load.level != wanted:
            ratio = SERVICE_OVER_STRENGTH[load.type]
            factors[str(load.type), str(load.level)] = ratio if wanted == "service" else 1 / ratio
            assume(f"The {load.type} load is brought to {wanted} level by service = {ratio} x strength.")
    return factors
