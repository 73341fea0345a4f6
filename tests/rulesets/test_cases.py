"""Published results: the case files that the rulesets ship. docs/validation.md gives the sources."""

from copy import deepcopy

import pytest

from faying import Checker
from faying.testing import assert_case, load_cases
from faying_rulesets import CASES

ALL = load_cases(CASES)
BY_NAME = {(case["name"], case["ruleset"]): case for case in ALL}
LRFD, ASD = "aisc-360-22-lrfd", "aisc-360-22-asd"

# What a case's source prints on the way to a strength. A case file cannot select a step, so these are listed here.
WORKING = [
    ("mccormac-12-1", LRFD, "A.tearout", {"rn_tearout": [88.07, 71.688]}),
    ("double-angle-brace", LRFD, "member.tearout", {"rn_tearout": [144.1]}),
    ("double-angle-brace", LRFD, "gusset.tearout", {"rn_tearout": [71.2, 30.7]}),
    ("w-truss-diagonal", LRFD, "member.block_shear", {"Rn": [1430]}),
    ("tee-through-flange", LRFD, "member.tension_rupture", {"U": [0.685]}),
    ("tee-through-flange", LRFD, "member.block_shear", {"Rn": [298, 345, 531]}),
    ("brace-to-gusset", LRFD, "member.block_shear", {"Agv": [39.0], "Anv": [26.0], "Ant": [7.0]}),
    ("brace-to-gusset", LRFD, "gusset.tearout", {"rn_tearout": [60.3 / 0.75]}),
    ("brace-to-gusset", LRFD, "gusset.whitmore", {"lw": [23.8]}),
    ("tension-with-shear", LRFD, "fasteners.fastener_tension", {"F'nt": [76.8]}),
    ("tension-with-shear", ASD, "fasteners.fastener_tension", {"F'nt": [76.7]}),
    ("slip-with-tension", LRFD, "fasteners.slip", {"ksc": [0.716]}),
    ("slip-with-tension", ASD, "fasteners.slip", {"ksc": [0.716]}),
    ("wt-hanger", LRFD, "flange.prying", {"b1": [1.23], "rho": [0.644], "delta": [0.819], "beta": [1.53]}),
    ("double-angle-axial", LRFD, "angles.prying", {"tc": [1.33], "alpha'": [4.54]}),
    ("end-plate-axial", LRFD, "plate.prying", {"tc": [1.42], "alpha'": [4.97]}),
    ("double-angle-coped", LRFD, "beam.flexure", {"Sc": [23.4], "Zc": [42.5], "k1": [9.63], "Mn": [1870]}),
    ("both-flanges-coped", LRFD, "beam.flexure", {"Cb": [1.94], "Mn": [421]}),
    ("extended-plate", LRFD, "fasteners.ductility", {"C": [26.0], "Mmax": [690]}),
    ("extended-plate", LRFD, "plate.flexural_rupture", {"Znet": [12.8]}),
    ("flange-plate", LRFD, "plate.block_shear", {"Rn": [381 / 0.75]}),
    ("flange-plate", LRFD, "plate.compression", {"slenderness": [8.99]}),
    ("eccentric-group-elastic", LRFD, "fasteners.fastener_shear", {"Ip": [406], "C": [1 / 0.352]}),
]


@pytest.fixture(scope="module")
def checker():
    return Checker()


@pytest.mark.parametrize("case", ALL, ids=lambda case: f"{case['name']}-{case['ruleset']}")
def test_case_agrees_with_its_source(checker, case):
    assert_case(case, checker)


@pytest.mark.parametrize(
    ("name", "ruleset", "check_id", "printed"), WORKING, ids=["-".join(row[:3]) for row in WORKING]
)
def test_working_agrees_with_its_source(checker, name, ruleset, check_id, printed):
    checks = checker.check(BY_NAME[name, ruleset]["connection"], ruleset).to_dict()["checks"]
    steps = next(check for check in checks if check["id"] == check_id)["steps"]
    for symbol, values in printed.items():
        computed = [step["value"] for step in steps if step["symbol"] == symbol]
        for value in values:
            assert pytest.approx(value, rel=0.01) in computed, symbol


def test_cases_are_distinct_and_sourced_and_within_one_percent():
    assert len(BY_NAME) == len(ALL) > 0
    assert [case["name"] for case in ALL if not case.get("source") or case.get("tolerance", 0.01) > 0.01] == []


@pytest.mark.parametrize("change", [{"capacity": 171 * 1.02}, {"capacity": 171 * 0.98}, {"id": "support.absent"}])
def test_a_wrong_figure_or_an_absent_check_is_a_miss(checker, change):
    case = deepcopy(BY_NAME["flange-plate", LRFD])
    next(each for each in case["expect"] if each["id"] == "support.flange_bending").update(change)
    with pytest.raises(AssertionError, match=r"support\.(flange_bending|absent) capacity"):
        assert_case(case, checker)
