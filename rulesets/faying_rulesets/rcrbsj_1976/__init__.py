"""The Research Council's bolt specification of 1976. For all that it leaves to a building code, AISC 1978 stands in."""

from functools import partial

from faying.api import Ruleset, hookimpl, rules_in
from faying_rulesets import CASES, SEISMIC_CODE, stand_ins
from faying_rulesets.allowable.memorandum import MEMORANDUM
from faying_rulesets.allowable.rules_1978 import books, detailing, eccentricity, fasteners, plates, prying, welds
from faying_rulesets.allowable.seats import SeatRules
from faying_rulesets.rcrbsj_1976 import joints
from faying_rulesets.shared.loads import SERVICE_OVER_STRENGTH, service_loads

FAYING_API = 1

_FROM_AISC_1978 = [*rules_in(plates, welds, detailing), fasteners.load_sharing, prying.shear_fatigue]


@hookimpl
def faying_rulesets() -> list[Ruleset]:
    return [
        Ruleset(
            id="rcrbsj-1976",
            title="RCRBSJ 1976",
            factored=False,
            books=[joints.SPEC, MEMORANDUM],
            rules=[
                *_FROM_AISC_1978,
                *stand_ins.RULES,
                *plates.ELASTIC.rules(),
                *SeatRules("solid bar").rules(),
                plates.column_web_yielding,
                *rules_in(joints),
            ],
            combine=partial(service_loads, books.WIND),
            distribute=partial(eccentricity.distribute, default="elastic"),
            hole=joints.HOLE_SIZES,
            to_service=SERVICE_OVER_STRENGTH,
            in_force=(1976, 1977),
            cases=[CASES],
            seismic_code=SEISMIC_CODE,
            increase=books.own_increase,
            fatigue_threshold=prying.FEW_CYCLES,
        )
    ]
