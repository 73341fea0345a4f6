"""Local buckling, Whitmore rupture, diamonds of rivets and light moments, against calculations that are made here."""

import itertools
import math
import random

import pytest
from pytest import approx

from faying.mechanics.net_sections import weakest_zigzag
from faying.results.comparing import compare
from samples import LRFD, changed, checker, checks, example, result

ROOT = math.sqrt(29_000 / 50)


def with_beam(flange_width, flange, web, depth=24):
    beam = {"depth": depth, "web": web, "flange_width": flange_width, "flange": flange, "steel": "A992"}
    document = example("flange-plate", beam=beam | {"end": 2, "setback": 0.5}, web=None)
    clear = depth - 2 * flange
    Z = flange_width * flange * (depth - flange) + web * clear**2 / 4
    S = (flange_width * depth**3 - (flange_width - web) * clear**3) / (6 * depth)
    return document | {"loads": [{"type": "dead", "moment": 1000}]}, Z, S


def test_a_w14x90_has_the_moment_of_its_noncompact_flange():
    # Zx is 157 and Sx 143. Eq. F3-1 gives 574 kip-ft, where 0.9 Fy Zx is 589.
    Mn = 50 * 157 - (50 * 157 - 35 * 143) * (14.5 / 1.42 - 0.38 * ROOT) / (0.62 * ROOT)
    plated = changed(with_beam(9, 1, 1)[0], beam={"shape": "W14x90", "steel": "A992", "end": 2, "setback": 0.5})
    check = checks(plated)["beam.flexure"]
    assert check["capacity"] == approx(0.9 * Mn, rel=0.005) and check["citation"]["clause"] == "F3 to F5"
    assert checks(plated, "aisc-1978")["beam.flexure"]["capacity"] == approx(Mn / 1.67, rel=0.005)
    for ruleset in ("csa-s16-14", "csa-s16.1-1974"):
        assert checks(plated, ruleset)["beam.flexure"]["capacity"] == approx(0.9 * 50 * 143)


def test_each_range_of_slenderness():
    def found(document):
        return checks(document)["beam.flexure"]["nominal"]

    compact, Z, _ = with_beam(9, 0.6, 0.4)
    assert found(compact) == approx(50 * Z)
    slender_flange, _, S = with_beam(14, 0.25, 0.4)
    assert found(slender_flange) == approx(0.9 * 29_000 * 4 / math.sqrt(23.5 / 0.4) * S / 28**2)
    noncompact_web, Z, S = with_beam(9, 0.6, 0.2)
    assert found(noncompact_web) == approx(50 * (Z - (Z - S) * (114 - 3.76 * ROOT) / (1.94 * ROOT)))
    slender_web, _, S = with_beam(14, 0.6, 0.25, depth=48)
    aw = 46.8 * 0.25 / 8.4
    Rpg, Fcr = 1 - aw / (1200 + 300 * aw) * (187.2 - 5.7 * ROOT), 50 - 15 * (14 / 1.2 - 0.38 * ROOT) / (0.62 * ROOT)
    assert found(slender_web) == approx(Rpg * Fcr * S)


def test_a_beam_on_an_end_plate_buckles_locally_too():
    beam = {"depth": 18, "web": 0.355, "flange_width": 8, "flange": 0.3, "steel": "A992", "top": -1.5}
    Z, S = 8 * 0.3 * 17.7 + 0.355 * 17.4**2 / 4, (8 * 18**3 - 7.645 * 17.4**3) / 108
    Mn = 50 * Z - (50 * Z - 35 * S) * (8 / 0.6 - 0.38 * ROOT) / (0.62 * ROOT)
    assert checks(example("moment-end-plate", beam=beam))["beam.flexure"]["nominal"] == approx(Mn)


BRACE = {
    "kind": "tension_member",
    "units": "US",
    "fasteners": {"grade": "A490", "threads": "excluded", "diameter": 1},
    "pattern": {"rows": 2, "pitch": 3, "lines": 2, "gauge": 3},
    "member": {"shape": "2L8x8x3/4", "gauge": 3, "end": 2.5, "steel": "A572-50"},
    "gusset": {"thickness": 0.5, "width": 20, "end": 2.5, "steel": "A572-50"},
    "loads": [{"type": "factored", "tension": 140}],
}
SPREAD = 2 * math.tan(math.radians(30))


def test_a_whitmore_section_that_would_tear_is_a_warning():
    check = checks(BRACE)["gusset.whitmore_rupture"]
    assert check["capacity"] == approx(0.75 * 65 * (3 + 3 * SPREAD - 2 * 1.1875) * 0.5)
    assert (check["status"], check["authority"], result(BRACE)["verdict"]) == ("fail", "advisory", "warning")
    pushed = changed(BRACE, loads__1__tension=-10, gusset__unbraced=6)
    assert checks(pushed)["gusset.whitmore_rupture"]["applies"] is False


@pytest.mark.parametrize("ruleset", ["aisc-1923", "aisc-1963", "aisc-1989"])
def test_an_old_gusset_s_whitmore_section_tears_through_a_stagger(ruleset):
    points = [[x, y + 1.25 * (x == 0)] for x in (-2.5, 0, 2.5) for y in (0, 2.5)]
    member = {"section": "channel", "depth": 12, "web": 0.5, "flange_width": 3, "flange": 0.5, "end": 2, "steel": "A36"}
    old = BRACE | {"fasteners": {"grade": "A141", "diameter": 0.75, "driven": "shop"}, "member": member}
    old |= {"pattern": {"points": points}, "loads": [{"type": "dead", "tension": 40}]}
    net = (5 + 3.75 * SPREAD - 3 * 0.875 + 2 * 1.25**2 / 10) * 0.5
    assert checks(old, ruleset)["gusset.whitmore_rupture"]["capacity"] == approx(65 * net / 2)


def diamond(**pattern):
    """Rows of 1, 2, 3, 2 and 1 rivets in plates of 9 by 1/2 in."""
    points = [[3 * n - 1.5 * (count - 1), 3 * row] for row, count in enumerate((1, 2, 3, 2, 1)) for n in range(count)]
    plies = [{"name": side, "side": side, "thickness": 0.5, "width": 9, "end": 2, "steel": "A7"} for side in "ab"]
    return {
        "kind": "splice",
        "units": "US",
        "fasteners": {"grade": "A141", "diameter": 0.875, "driven": "shop"},
        "pattern": {"points": points} | pattern,
        "plies": plies,
        "loads": [{"type": "dead", "tension": 75}],
    }


def test_a_diamond_is_checked_row_by_row():
    # Over 9 - 1 in for the whole load, the second row has 9 - 2 for 8/9 of it, and the third 9 - 3 for 6/9.
    found = checks(diamond(), "aisc-1949")
    assert [found[f"{ply}.tension_yield"]["capacity"] for ply in "ab"] == approx([20 * 0.5 * 7 * 9 / 8] * 2)
    assert found["a.tension_yield"]["status"] == "pass"


def test_an_empty_hole_passes_no_load_on():
    found = checks(diamond(missing=[1, 9]), "aisc-1949")
    assert found["a.tension_yield"]["capacity"] == approx(20 * 0.5 * 7)


@pytest.mark.parametrize("seed", range(30))
def test_no_chain_is_weaker_for_the_load_that_reaches_it(seed):
    rng = random.Random(seed)
    holes = sorted(rng.sample([(1.5 * x, 1.25 * y) for x in range(1, 8) for y in range(6)], 8))
    widths = []
    for chain in (each for count in range(1, 8) for each in itertools.combinations(holes, count)):
        if len({x for x, _ in chain}) == len(chain):
            gained = sum((b[1] - a[1]) ** 2 / (4 * (b[0] - a[0])) for a, b in itertools.pairwise(chain))
            reaching = sum(y >= min(y for _, y in chain) for _, y in holes) / 8
            widths.append((12 - len(chain) + gained) / reaching)
    assert weakest_zigzag(holes, (0, 12), (0, 1), 1.0, holes).net(1.0) == approx(min(widths))


def end_plate(shear, moment):
    return example("moment-end-plate", loads=[{"type": "factored", "shear": shear, "moment": moment}])


@pytest.mark.parametrize("moment", [0.01, -0.01])
def test_a_trace_of_moment_changes_next_to_nothing_in_an_end_plate(moment):
    before, after = checks(end_plate(150, 0)), checks(end_plate(150, moment))
    for name in ("fasteners.fastener_shear", "weld.weld.shear", "beam.shear_rupture"):
        assert after[name]["utilization"] == approx(before[name]["utilization"], rel=1e-3)
    assert result(end_plate(150, moment))["verdict"] == result(end_plate(150, 0))["verdict"] == "pass"


@pytest.mark.parametrize("moment", [100, 600, 2000])
def test_pulled_bolts_take_the_shear_that_their_pull_leaves_room_for(moment):
    pull = moment / (2 * (19.215 + 15.645))
    in_others = min((60 + 4 * pull) / 6, 60 / 2)
    check = checks(end_plate(60, moment))["fasteners.fastener_shear"]
    assert check["utilization"] == approx(in_others / (0.75 * 54 * math.pi / 4))


def test_a_short_joint_under_aisc_360_05_is_no_weaker_than_one_row():
    # Case 2 would give 1 - 2.4 / 2.25, which is less than nothing.
    tee = {"section": "tee", "depth": 9, "web": 0.5, "flange_width": 9, "flange": 0.5, "end": 2, "steel": "A36"}
    short = changed(BRACE, member=tee, fasteners__diameter=0.75, pattern__pitch=2.25, pattern__gauge=5)
    check = checks(short, "aisc-360-05-lrfd")["member.tension_rupture"]
    assert check["capacity"] == approx(0.75 * 58 * (9 - 2 * 0.875) * 0.5)


@pytest.mark.parametrize("ruleset", ["aisc-1963", "aisc-1969", "aisc-1989"])
def test_a_borrowed_rule_takes_the_edition_s_own_wind_increase(ruleset):
    windy = example("riveted-wind-tees")
    listed = [each["summary"] for each in result(windy, ruleset)["unconfirmed"]]
    assert len(listed) == len(set(listed)) and any("a third more" in each for each in listed)


def test_a_waived_check_is_not_one_that_the_edition_never_had():
    document = example("lap-splice", loads=[{"type": "dead", "tension": 20}])
    entries = [result(document, each) for each in ("aisc-1963", "aisc-1989", LRFD)]
    waived = [check["id"] for check in entries[1]["checks"] if check.get("waived")]
    early, late, _ = (each["never_checked"] for each in compare(entries)["rulesets"])
    assert waived and set(waived) <= set(early) and not set(waived) & set(late)


def test_a_size_that_brings_a_warning_names_one_that_does_not():
    sized = checker().size(example("welded-seat"), LRFD, "seat.thickness").to_dict()
    assert (sized["sizing"]["value"], sized["verdict"]) == (0.125, "warning")
    assert "stiffener.seat_thickness. The first that passes without one is 3/8 in." in " ".join(sized["notices"])


def test_a_size_that_must_bring_a_warning_says_so():
    # Angles that are strong enough are too thick to let the beam turn.
    weak = example("coped-double-angle", angles__steel={"Fy": 15, "Fu": 16}, loads=[{"type": "factored", "shear": 55}])
    sized = checker().size(weak, LRFD, "angles.thickness").to_dict()
    assert sized["sizing"]["value"] > 0.625 and "angles.rotation. All that pass do." in " ".join(sized["notices"])
