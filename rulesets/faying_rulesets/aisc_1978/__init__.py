"""The AISC Specification of 1978, with the 8th edition Manual. Its clauses are in `allowable/rules_1978/`."""

from functools import partial

from faying.api import Ruleset, hookimpl
from faying_rulesets import CASES, SEISMIC_CODE, stand_ins
from faying_rulesets.allowable.rules_1978 import RULES, books, detailing, eccentricity, prying
from faying_rulesets.allowable.seats import SeatRules
from faying_rulesets.shared.loads import SERVICE_OVER_STRENGTH, service_loads

FAYING_API = 1


@hookimpl
def faying_rulesets() -> list[Ruleset]:
    return [
        Ruleset(
            id="aisc-1978",
            aliases=["aisc-asd8"],
            title="AISC 1978",
            factored=False,
            books=[books.SPEC, books.MANUAL],
            rules=[*stand_ins.RULES, *SeatRules("solid bar").rules(), *RULES],
            combine=partial(service_loads, books.WIND),
            distribute=eccentricity.distribute,
            hole=detailing.HOLE_SIZES,
            to_service=SERVICE_OVER_STRENGTH,
            in_force=(1978, 1988),
            country="US",
            cases=[CASES],
            seismic_code=SEISMIC_CODE,
            increase=books.own_increase,
            fatigue_threshold=prying.FEW_CYCLES,
        )
    ]
