"""CSA S16.1-1974, the first Canadian limit states edition, with the CISC memorandum's checks as advisories."""

from functools import partial

from faying.api import Ruleset, hookimpl, rules_in
from faying_rulesets import CASES, SEISMIC_CODE, stand_ins
from faying_rulesets.allowable.memorandum import MEMORANDUM
from faying_rulesets.allowable.rules_1978.detailing import hole_use
from faying_rulesets.allowable.rules_1978.eccentricity import distribute
from faying_rulesets.csa_s16_1974 import bolts, detailing, loads, plates, provisions
from faying_rulesets.shared.loads import SERVICE_OVER_STRENGTH

FAYING_API = 1
NEXT_EDITION = (
    "The editions from 1978 to 2009 may differ in the resistance factors for bolts and bearing, in slip, shear lag "
    "and block shear, and in the load factors. Check under csa-s16-14 too."
)


@hookimpl
def faying_rulesets() -> list[Ruleset]:
    borrowed = [hole_use, stand_ins.weld_size, stand_ins.base_metal, stand_ins.shear_rupture.as_advisory()]
    return [
        Ruleset(
            id="csa-s16.1-1974",
            title="CSA S16.1-1974",
            factored=True,
            books=[provisions.SPEC, MEMORANDUM],
            rules=[*rules_in(bolts, plates, detailing), *borrowed, *stand_ins.RULES, plates.beam_flexure],
            combine=loads.combine,
            distribute=partial(distribute, default="elastic"),
            hole=detailing.hole,
            to_service=SERVICE_OVER_STRENGTH,
            in_force=(1974, 1977),
            next_edition=NEXT_EDITION,
            country="CA",
            cases=[CASES],
            seismic_code=SEISMIC_CODE,
        )
    ]
