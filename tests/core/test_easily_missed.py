"""Connections that a less careful checker would pass. Each figure is worked from the provisions in its test."""

import pytest
from pytest import approx

from samples import LRFD, RULESETS, changed, checks, example, result

RIVETS = {"grade": "A141", "diameter": 1.125}
RIVETED_NET_AREA = (12 - 2 * (1.125 + 1 / 8 + 1 / 16)) * 0.5
STRONG_BOLTS = {"grade": "A490", "diameter": 1, "threads": "excluded", "joint": "pretensioned"}


def factored(**forces):
    return [{"type": "factored", **forces}]


def test_the_core_of_a_tee_can_leave_with_its_stem():
    document = example(
        "brace",
        fasteners={"grade": "F3043", "diameter": 1.125, "threads": "excluded"},
        pattern={"rows": 4, "pitch": 3, "lines": 2, "gauge": 3.5},
        member={"shape": "WT7x45", "end": 1.5, "steel": "A992"},
        loads=factored(tension=490),
    )
    shear, tension = 2 * (10.5 - 3.5 * 1.3125) * 0.71, 13.2 - 11 * 0.71 - 1.3125 * 0.71
    assert checks(document)["member.block_shear"]["capacity"] == approx(0.75 * 65 * (0.6 * shear + tension), rel=1e-3)


def test_a_brace_in_compression_can_squash_at_its_end():
    member = {
        "section": "angle",
        "leg": 3,
        "other_leg": 3,
        "thickness": 0.1875,
        "gauge": 1.75,
        "end": 1.5,
        "steel": "A36",
    }
    check = checks(example("brace", member=member, loads=factored(tension=-60)))["member.compression"]
    assert check["status"] == "fail" and 0.9 < check["capacity"] / (0.9 * 36 * 5.8125 * 0.1875) <= 1


def test_a_shear_tab_can_tear_under_shear_and_tension_together():
    document = example(
        "shear-tab",
        fasteners={"grade": "A325", "diameter": 0.875, "threads": "excluded"},
        pattern={"rows": 5, "pitch": 3},
        beam={"shape": "W27x114", "steel": "A992", "top": 4, "end": 3, "setback": 0.5},
        plate={"thickness": 0.25, "length": 16, "width": 5.5, "steel": "A572-50"},
        loads=factored(shear=79, tension=48),
    )
    assert checks(document)["plate.rupture_interaction"]["utilization"] == approx(
        (0.358 + 8 / 9 * 0.496) ** 2 + 0.982**2, rel=0.01
    )


def test_the_web_at_an_end_plate_takes_shear_and_tension_together():
    document = example("end-plate", plate__length=15, weld__size=0.5, loads=factored(shear=140, tension=215))
    strength = 0.75 * 65 * 14 * 0.355
    expected = (215 / strength) ** 2 + (140 / (0.6 * strength)) ** 2
    assert checks(document)["beam.rupture_interaction.weld"]["utilization"] == approx(expected)


def test_a_cyclic_load_that_relieves_the_dead_load_still_causes_a_stress_range():
    loads = [{"type": "dead", "tension": 50}, {"type": "live", "tension": -48, "cycles": 5_000_000}]
    check = checks(example("lap-splice", fasteners=RIVETS, loads=loads))["A.fatigue"]
    assert (check["status"], check["demand"]) == ("fail", approx(48 / RIVETED_NET_AREA))
    assert (
        checks(example("lap-splice", fasteners=RIVETS, loads=loads), "aisc-1963")["fasteners.fatigue"]["demand"] == 50
    )


def test_cyclic_loads_add():
    loads = [{"type": "live", "tension": 20, "cycles": 5_000_000}] * 2
    assert checks(example("lap-splice", fasteners=RIVETS, loads=loads))["A.fatigue"]["demand"] == approx(
        40 / RIVETED_NET_AREA
    )


def test_a_hanger_flange_can_fail_in_fatigue():
    document = example("tee-hanger", flange__thickness=0.5, loads=[{"type": "live", "tension": 28, "cycles": 10**7}])
    check = checks(document)["flange.fatigue"]
    assert (check["status"], check["capacity"]) == ("fail", 24)
    assert check["demand"] == approx(7 * 1.4175 / (4.5 * 0.5**2 / 6))


def test_a_live_load_that_relieves_another_may_be_absent():
    loads = [{"type": "live", "tension": 300}, {"type": "live", "tension": -290}]
    assert checks(example("lap-splice", loads=loads))["A.tension_yield"]["demand"] == approx(1.6 * 300)


def necked(outline, held, **forces):
    plies = [
        {
            "name": "plate",
            "side": "a",
            "thickness": 0.5,
            "steel": "A572-50",
            "outline": outline,
            "not_free": held and [held],
        },
        {
            "side": "b",
            "thickness": 1,
            "steel": "A992",
            "outline": [[-3, -20], [3, -20], [3, 20], [-3, 20]],
            "not_free": [1, 3],
        },
    ]
    pattern = {"rows": 3, "pitch": 3, "lines": 2, "gauge": 3}
    return checks(example("eccentric-bracket", pattern=pattern, plies=plies, loads=factored(**forces)))


def test_a_ply_is_checked_all_the_way_to_the_edge_that_holds_it():
    neck = [[-3, -4.5], [3, -4.5], [3, 4.5], [0.5, 6], [0.5, 20], [-0.5, 20], [-0.5, 6], [-3, 4.5]]
    assert necked(neck, 5, shear_y=60)["plate.tension_yield"]["capacity"] == approx(0.9 * 50 * 0.5, rel=1e-3)
    assert necked(neck, 5, shear_y=-10)["plate.compression"]["status"] == "fail"
    taper = [[-3, -4.5], [3, -4.5], [12, 3.5], [12, 4.5], [-3, 4.5]]
    assert necked(taper, 3, shear_y=-18, moment=-216)["plate.shear_yield"]["capacity"] == approx(
        0.6 * 50 * 0.5, rel=1e-3
    )


def test_a_member_s_flange_is_no_strut_however_long_its_outline():
    short = example("eccentric-bracket")
    long = changed(short, plies__2__outline=[[x, 10 * y] for x, y in short["plies"][1]["outline"]])
    assert checks(long)["column.compression"]["capacity"] == checks(short)["column.compression"]["capacity"]


def test_a_corroded_flange_weakens_the_beam():
    modulus = 88.9 - 2 * 7.5 * (0.57 - 0.38) * 9
    check = checks(example("flange-plate", beam__measured_thickness=0.38))["beam.flexural_rupture"]
    assert check["capacity"] == approx(0.9 * 65 * 5.5 / 7.5 * modulus)


def test_a_moment_beams_measured_holes_are_in_its_web_too():
    found = checks(example("flange-plate", beam__measured_hole=1.05))
    between_holes, bearing = 1.2 * (3 - 1.05) * 0.355 * 65, 2.4 * 0.875 * 0.355 * 65
    assert found["beam.tearout.web"]["capacity"] == approx(0.75 * (2 * between_holes + bearing))
    assert found["web_fasteners.hole_use"]["status"] == "fail"


def test_a_moment_beams_measured_thickness_is_said_to_leave_its_web_alone():
    assumptions = result(example("flange-plate", beam__measured_thickness=0.45))["assumptions"]
    assert any("web" in line and "beam.measured_thickness" in line for line in assumptions)


@pytest.mark.parametrize("ruleset", RULESETS)
def test_a_hole_is_judged_by_its_measured_size(ruleset):
    for size in (1.0625, 1.5):
        document = example("lap-splice", plies__1__measured_hole=size)
        assert checks(document, ruleset)["fasteners.hole_use"]["status"] == "fail"
    assert (
        checks(example("lap-splice", plies__1__measured_hole=0.95), ruleset)["fasteners.hole_use"]["status"] == "pass"
    )


def test_a_hole_measured_as_oversized_slips_as_one():
    document = example("lap-splice", fasteners__joint="friction", plies__1__measured_hole=1.0625)
    assert checks(document, "aisc-1978")["fasteners.slip"]["capacity"] == approx(4 * 15 * 0.6013, rel=1e-3)
    assert checks(changed(document, plies__1__measured_hole=1.5))["fasteners.slip"]["status"] == "not_checked"


@pytest.mark.parametrize("ruleset", RULESETS)
def test_hole_use_is_checked_under_tension_alone(ruleset):
    assert checks(example("tee-hanger", flange__hole="oversized"), ruleset)["fasteners.hole_use"]["status"] == "fail"


def test_long_slots_cannot_carry_a_moment_in_a_bearing_joint():
    document = example("extended-shear-tab", plate__hole="long_slot_across", plate__width=14)
    assert checks(document, "aisc-1978")["fasteners.hole_use"]["status"] == "fail"


def test_a_large_load_on_the_other_basis_is_not_dropped_in_silence():
    loads = [{"type": "service", "tension": 500}, {"type": "dead", "tension": 5}]
    assert result(example("lap-splice", loads=loads))["verdict"] == "incomplete"
    loads[1]["type"] = "factored"
    assert result(example("lap-splice", loads=loads))["verdict"] == "incomplete"
    loads[0]["tension"] = 3
    assert result(example("lap-splice", loads=loads))["verdict"] == "pass"


def test_a_load_that_no_check_feels_is_no_pass():
    assert result(example("eccentric-bracket", loads=factored(tension=-1000)))["verdict"] == "incomplete"


def test_a_lopsided_splice_is_eccentric():
    document = example(
        "lap-splice", pattern={"points": [[0, 0], [0, 3], [0, 6], [6, 0]]}, options={"eccentric_method": "elastic"}
    )
    # About the centroid (1.5, 2.25): Ip = 51.75, and the lone bolt is at (4.5, -2.25).
    worst = ((1.5 * 2.25 / 51.75) ** 2 + (1 / 4 + 1.5 * 4.5 / 51.75) ** 2) ** 0.5
    assert checks(document)["fasteners.fastener_shear"]["figures"]["coefficient"] == approx(1 / worst)


def test_a_long_leg_bends():
    document = example("coped-double-angle", beam__setback=6, angles__web_leg=9)
    assert checks(document)["angles.flexure"]["demand"] == approx(60 * 7.625)


def test_a_slender_web_buckles_in_shear():
    document = example("coped-double-angle", beam__cope=None, beam__depth=48, beam__web=0.25)
    expected = 0.9 * 0.6 * 50 * 12 * 1.1 * (5.34 * 29000 / 50) ** 0.5 / 192
    assert checks(document)["beam.web_buckling"]["capacity"] == approx(expected)


@pytest.mark.parametrize(
    ("ruleset", "stress"),
    [("aisc-1963", 14 / 1.16), ("aisc-1978", 20 / 1.16), ("aisc-360-16-lrfd", 0.75 * 45 * 0.84), (LRFD, 0.75 * 45)],
)
def test_a_long_grip_in_tension(ruleset, stress):
    document = example("tee-hanger", fasteners={"grade": "A307", "diameter": 0.5}, flange__thickness=2)
    assert checks(document, ruleset)["fasteners.fastener_tension"]["capacity"] == approx(4 * 0.19635 * stress, rel=1e-4)


def test_what_a_document_cannot_describe_leaves_it_incomplete():
    entry = result(
        example("lap-splice", not_checked=["an opening beside the bolts"], assumptions=["Side a is the beam."])
    )
    assert entry["verdict"] == "incomplete" and "Side a is the beam." in entry["assumptions"]


def test_empty_holes_spread_no_load_and_lengthen_no_block():
    found, two_bolts = checks(example("brace", pattern__missing=[1, 2])), checks(example("brace", pattern__rows=2))
    assert found["gusset.whitmore"]["capacity"] == approx(0.9 * 36 * 0.5 * 2 * 3 / 3**0.5)
    for name in ("member.tension_rupture", "member.block_shear"):
        assert found[name]["capacity"] == approx(two_bolts[name]["capacity"])
    block = 0.75 * 0.355 * 65 * (0.6 * (4.25 - 1.5 * 0.875) + 1.375 - 0.4375)
    assert checks(example("coped-double-angle", pattern__missing=[3]))["beam.block_shear"]["capacity"] == approx(block)


def test_a_pretensioned_bolt_feels_a_share_of_the_prying_force():
    document = example("tee-hanger", flange__thickness=0.5, loads=[{"type": "live", "tension": 44, "cycles": 10**6}])
    assert checks(document, "aisc-360-22-asd")["fasteners.fatigue"]["demand"] == approx(4 * 0.2 * (11 + 2.71), rel=1e-3)


@pytest.mark.parametrize(("ruleset", "k"), [("rcrbsj-1976", 0.5), ("csa-s16.1-1974", 0.9)])
def test_a_slot_shortens_the_end_distance(ruleset, k):
    document = example("lap-splice", fasteners__joint="friction", plies__1__hole="long_slot_along", pattern__pitch=5)
    assert checks(document, ruleset)["A.tearout"]["capacity"] == approx(4 * k * 58 * 0.5 * (3 - 0.75 * 0.875))


def test_a_neck_is_found_with_no_edge_marked_and_between_staggered_notches():
    paddle = [[-3, -4.5], [3, -4.5], [3, 4.5], [1, 4.5], [1, 20], [-1, 20], [-1, 4.5], [-3, 4.5]]
    assert necked(paddle, None, shear_y=40)["plate.tension_yield"]["capacity"] == approx(0.9 * 50 * 0.5 * 2)
    notched = [
        [-3, -4.5],
        [3, -4.5],
        [3, 7.6],
        [0.5, 7.7],
        [3, 7.8],
        [3, 14],
        [-3, 14],
        [-3, 7.5],
        [-0.5, 7.4],
        [-3, 7.3],
    ]
    assert necked(notched, 6, shear_y=11)["plate.tension_yield"]["capacity"] == approx(0.9 * 50 * 0.5 * 1.09**0.5)


def test_bearing_is_sized_for_a_reversing_load_in_1963():
    loads = [{"type": "live", "tension": 20, "cycles": 50_000, "reversing": True}]
    check = checks(example("lap-splice", fasteners=RIVETS, loads=loads), "aisc-1963")["A.bearing_fatigue"]
    assert check["utilization"] == approx(20 * (1 + 2 / 3) / (4 * 1.35 * 36 * 1.125 * 0.5))


def test_a_repeated_wind_load_is_taken_at_service_level():
    loads = [{"type": "wind", "level": "strength", "tension": 70, "cycles": 3_000_000}]
    check = checks(example("lap-splice", fasteners__joint="friction", loads=loads))["A.fatigue"]
    assert check["demand"] == approx(2 * 0.6 * 70 / 6)


def test_snug_replacements_do_not_excuse_a_slip_critical_joint():
    document = example("lap-splice", fasteners__joint="friction", fasteners__replaced={"grade": "A325", "at": [1, 2]})
    assert checks(document, "aisc-1978")["fasteners.slip"]["capacity"] == approx(2 * 17.5 * 0.6013, rel=1e-3)


def test_an_overloaded_mixed_group_fails_though_one_sort_alone_cannot_be_checked():
    fasteners = {"grade": "A141", "diameter": 0.75, "replaced": {"grade": "A325", "joint": "friction", "at": [1, 2]}}
    document = example("tee-hanger", fasteners=fasteners, loads=[{"type": "service", "tension": 70}])
    assert checks(document, "aisc-1978")["fasteners.fastener_tension"]["utilization"] == approx(70 / 40.64, rel=1e-3)
