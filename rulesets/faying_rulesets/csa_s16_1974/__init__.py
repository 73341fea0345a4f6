"""CSA S16.1-1974, the first Canadian limit states edition, with the CISC memorandum's checks as advisories."""

from functools import partial

from faying.api import Ruleset, hookimpl, rules_in
from faying_rulesets import CASES
from faying_rulesets.aisc_360 import elements, welds
from faying_rulesets.aisc_1978 import detailing, fasteners
from faying_rulesets.csa_s16_1974 import bolts, loads, parts, provisions
from faying_rulesets.shared.borrowed import FROM_AISC_360
from faying_rulesets.shared.loads import SERVICE_OVER_STRENGTH
from faying_rulesets.shared.memorandum import MEMORANDUM

FAYING_API = 1


@hookimpl
def faying_rulesets() -> list[Ruleset]:
    borrowed = [detailing.hole_use, welds.weld_size, welds.base_metal, elements.shear_rupture.as_advisory()]
    return [
        Ruleset(
            id="csa-s16.1-1974",
            title="CSA S16.1-1974",
            factored=True,
            books=[provisions.SPEC, MEMORANDUM],
            rules=[*rules_in(bolts, parts), *borrowed, *FROM_AISC_360],
            combine=loads.combine,
            distribute=partial(fasteners.distribute, default="elastic"),
            hole=parts.hole,
            to_service=SERVICE_OVER_STRENGTH,
            in_force=(1974, 1977),
            country="CA",
            cases=[CASES],
        )
    ]
