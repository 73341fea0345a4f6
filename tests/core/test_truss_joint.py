"""The truss joint, against calculations that are made here."""

import json
import math

import pytest
from pytest import approx

from faying import InputError
from samples import LRFD, RULESETS, changed, checker, checks, example, result

ANGLES = {"section": "double_angle", "leg": 3, "other_leg": 3, "thickness": 0.3125, "gauge": 1.75, "steel": "A36"}
ROOT = math.sqrt(0.5)
WARREN = {
    "kind": "truss_joint",
    "units": "US",
    "fasteners": {"grade": "A325", "diameter": 0.75},
    "pattern": {"rows": 3, "pitch": 3},
    "members": [
        ANGLES | {"name": "chord", "angle": 0, "through": True, "heel": "right", "pattern": {"rows": 6, "pitch": 4}},
        ANGLES | {"name": "tie", "angle": 45, "start": 6, "end": 1.5},
        ANGLES | {"name": "strut", "angle": 135, "start": 6, "end": 1.5, "heel": "right"},
    ],
    "gusset": {"thickness": 0.375, "steel": "A36", "outline": [[-12, -2], [12, -2], [12, 11], [-12, 11]]},
    "loads": [{"type": "factored", "member_forces": [20, 20 + 60 * ROOT, 30, -30]}],
}
SERVICE = changed(WARREN, loads__1__type="service")
HEEL = next(
    case["connection"]
    for case in json.loads((checker().rulesets[LRFD].cases[0] / "truss-joints.json").read_text())
    if case["name"] == "roof-truss-heel"
)
BOLT = 0.75 * 54 * math.pi * 0.75**2 / 4 * 2


def pair(check):
    return check["demand"], check["capacity"]


def test_a_chord_that_runs_through_gives_its_fasteners_the_difference_and_keeps_the_greater_force():
    found = checks(WARREN)
    assert pair(found["chord_fasteners.fastener_shear"]) == approx((60 * ROOT, 6 * BOLT))
    area = 2 * (6 - 0.3125) * 0.3125
    assert pair(found["chord.tension_rupture"]) == approx((20 + 60 * ROOT, 0.75 * 58 * (area - 2 * 0.875 * 0.3125)))
    assert result(WARREN)["verdict"] == "pass"


@pytest.mark.parametrize("ruleset", RULESETS[:9])
@pytest.mark.parametrize(("name", "force"), [("tie", 30), ("strut", -30)])
def test_a_member_is_checked_as_a_tension_member_is(ruleset, name, force):
    alone = {key: WARREN[key] for key in ("units", "fasteners", "pattern")} | {"kind": "tension_member"}
    alone |= {"member": ANGLES | {"end": 1.5}, "loads": [{"type": "dead", "tension": force}]}
    alone |= {"gusset": {"thickness": 0.375, "steel": "A36", "width": 20, "end": 2, "unbraced": 6}}
    joint = checks(changed(WARREN, loads__1__type="dead", members__3__unbraced=6), ruleset)
    same = {"fasteners.fastener_shear": f"{name}_fasteners.fastener_shear"}
    same |= {each: f"{each}.{name}" for each in ("gusset.bearing", "gusset.whitmore", "gusset.compression")}
    compared = 0
    for key, check in checks(alone, ruleset).items():
        if key in same or key.startswith("member."):
            other = joint[same.get(key) or key.replace("member", name)]
            assert other["utilization"] == approx(check["utilization"]), key
            compared += 1
    assert compared > 6


def test_the_gusset_buckles_between_a_strut_and_the_work_point():
    slenderness = 1.2 * 6 / (0.375 / 12**0.5)
    stress = 0.658 ** (36 * slenderness**2 / (math.pi**2 * 29000)) * 36
    width = 2 * 6 * math.tan(math.radians(30))
    assert pair(checks(WARREN)["gusset.compression.strut"]) == approx((30, 0.9 * stress * width * 0.375))


def test_the_line_of_the_chord_s_holes_shears():
    net = (24 - 6 * 0.875) * 0.375
    assert checks(WARREN)["gusset.shear_rupture"]["utilization"] >= 60 * ROOT / (0.75 * 0.6 * 58 * net) - 1e-9


def test_a_cut_chord_bends_the_gusset_that_splices_it():
    halves = [ANGLES | {"angle": angle, "start": 2, "end": 1.5} for angle in (0, 180)]
    splice = changed(WARREN, members=halves, loads__1__member_forces=[40, 40])
    found = checks(splice)
    # The chord lies 4.5 in below the middle of a section that is 13 in deep.
    twisting = 1.52 - 0.274 * (4 * 13 / 0.375**2) * 36 / 29000  # Eq. F11-3, over the 4 in between the two groups
    assert pair(found["gusset.flexure"]) == approx((40 * 4.5, 0.9 * twisting * 36 * 0.375 * 13**2 / 6))
    assert pair(found["gusset.tension_yield"]) == approx((40, 0.9 * 36 * 13 * 0.375))
    assert found["member1_fasteners.fastener_shear"]["demand"] == approx(40)


def test_turning_the_whole_joint_changes_nothing():
    c, s = math.cos(math.radians(37)), math.sin(math.radians(37))
    turned = changed(WARREN, members=[each | {"angle": each["angle"] + 37} for each in WARREN["members"]])
    turned["gusset"]["outline"] = [[x * c - y * s, x * s + y * c] for x, y in WARREN["gusset"]["outline"]]
    before, after = ({name: c["utilization"] or 0 for name, c in checks(each).items()} for each in (WARREN, turned))
    assert after == approx(before, rel=1e-6)


@pytest.mark.parametrize("forces", [[20, 50, 30, -30], [20, 62.43, 30, 30], [400, 450, 30, -30], [20, 20, 0, -3]])
def test_forces_that_do_not_balance_never_pass(forces):
    entry = result(changed(WARREN, loads__1__member_forces=forces))
    [check] = [each for each in entry["checks"] if each["id"] == "connection.equilibrium"]
    assert entry["verdict"] in ("incomplete", "fail") and "do not balance" in check["reason"]


@pytest.mark.parametrize("forces", [[20, 62.5, 30, -30], [50, 50, 0, 0], [-50, -50, 0, 0], [-21.2, 21.2, 30, -30]])
def test_rounded_and_idle_forces_leave_nothing_unchecked(forces):
    assert result(changed(WARREN, loads__1__member_forces=forces))["verdict"] == "pass"


def test_each_edition_combines_every_member_s_force():
    loads = [{"type": "dead", "member_forces": [10, 10, 0, 0]}, WARREN["loads"][0] | {"type": "live"}]
    [case] = [each for each in result(WARREN | {"loads": loads})["combinations"] if each["name"] == "1.2D + 1.6L"]
    assert [each["member"] for each in case["member_forces"]] == ["chord", "chord (far side)", "tie", "strut"]
    assert [each["tension"] for each in case["member_forces"]] == approx([44, 44 + 96 * ROOT, 48, -48])


@pytest.mark.parametrize("heel", ["left", "right"])
def test_a_reaction_off_the_middle_of_a_chord_s_rivets_twists_them(heel):
    # The rivets are 2 in off the reaction. The end one takes R / n + 6 R e / (p n (n + 1)) across the chord.
    moved = changed(HEEL, members__1__start=-8, members__1__heel=heel, options={"eccentric_method": "elastic"})
    across = 24.965 / 9 + 6 * 24.965 * 2 / (2.5 * 9 * 10)
    found = checks(moved, "aisc-1923")
    assert found["gusset.bearing.chord"]["utilization"] == approx(math.hypot(43.7 / 9, across) / 5.625)
    assert "connection.equilibrium" not in found


def test_a_reaction_off_the_work_point_does_not_balance():
    assert "moment" in checks(HEEL | {"load_at": [3, 0]}, "aisc-1923")["connection.equilibrium"]["reason"]


@pytest.mark.parametrize("ruleset", ["aisc-1963", "aisc-1969", "aisc-1978", "aisc-1989"])
def test_an_old_edition_wants_half_of_the_member_however_light_the_load(ruleset):
    light = changed(SERVICE, loads__1__member_forces=[5, 5 + 2 * ROOT, 1, -1], members__2__thickness=0.5)
    light |= {"pattern": {"rows": 2, "pitch": 3}, "fasteners": {"grade": "A307", "diameter": 0.75}}
    found = checks(light, ruleset)
    tie, bolts = found["tie.half_strength"], 4 * 10 * math.pi * 0.75**2 / 4
    gross, net = 5.5, 5.5 - 2 * 0.875 * 0.5
    member = 0.6 * 36 * min(net, 0.85 * gross) if ruleset < "aisc-1978" else min(21.6 * gross, 29 * 0.75 * net)
    assert tie["status"] == "fail" and tie["demand"] == approx(member / 2)
    assert (
        tie["capacity"] == approx(found["tie_fasteners.fastener_shear"]["capacity"]) and tie["capacity"] <= bolts + 0.01
    )
    assert "compression_strength" in found["strut.half_strength"]["reason"]
    strut = checks(changed(light, members__3__compression_strength=18), ruleset)["strut.half_strength"]
    assert (strut["status"], strut["demand"]) == ("pass", 9)
    assert "chord.half_strength" not in found and found["strut_fasteners.minimum_strength"]["demand"] == 6
    assert not any("half of the member" in each for each in result(light, ruleset)["assumptions"])
    assert "tie.half_strength" not in checks(light, "aisc-360-22-asd")


def test_a_member_has_its_own_fasteners_and_survey():
    own = {"grade": "A307", "replaced": {"at": [1], "grade": "A325"}}
    surveyed = changed(WARREN, members__2__fasteners=own, members__3__pattern={"rows": 3, "pitch": 3, "missing": [2]})
    found = checks(surveyed)
    assert found["tie_fasteners.fastener_shear"]["capacity"] < 2 * BOLT
    assert found["strut_fasteners.fastener_shear"]["capacity"] == approx(2 * BOLT)


def test_rating_scales_every_member_and_sizing_finds_a_member_s_rows():
    rating = checker().rate(WARREN, LRFD).to_dict()["rating"]
    assert rating["factor"] == approx(1 / result(WARREN)["utilization"], rel=0.02) and not rating["incomplete"]
    weak = changed(WARREN, members__2__pattern={"rows": 3, "pitch": 3}, members__2__fasteners={"grade": "A307"})
    assert checker().size(weak, LRFD, "members.2.pattern.rows").to_dict()["sizing"]["value"] == 2  # 17.9 kips each


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"loads__1__member_forces": [1, 2, 3]}, r"loads.1.member_forces: needs 4 forces.*chord \(far side\), tie"),
        ({"loads__1__shear_y": 4}, "load_on: is required"),
        ({"loads__1__shear_y": 4, "load_on": "cord"}, "load_on: .*chord"),
        ({"loads__1__shear_y": 4, "load_on": "gusset", "load_at": [0, -9]}, "load_at: must be on the gusset"),
        ({"members__2__start": 12}, "gusset.outline: hole 1 of tie"),
        ({"members__2__start": 1}, "members.2.start: a hole of tie lies under chord"),
        ({"members__2__end": None}, "members.2.end: is required"),
        ({"members__1__end": 2}, "members.1.end: does not apply"),
        ({"members__2__gauge": None}, "members.2.gauge: is required"),
        ({"members__3__name": "tie"}, "members.3.name"),
        ({"pattern__rows": 600}, "members: have 1206 fasteners"),
        ({"pattern": None}, "members.2.pattern: is required"),
    ],
)
def test_what_cannot_be_built_names_its_field(changes, message):
    with pytest.raises(InputError, match=message):
        checker().read(changed(WARREN, **changes))


@pytest.mark.parametrize("ruleset", ["of-its-day", LRFD, "aisc-360-22-asd", "aisc-1949", "aisc-1978", "csa-s16-14"])
def test_the_example_leaves_nothing_unchecked(ruleset):
    found = checks(example("roof-truss-joint"), ruleset)
    gaps = {name: check["reason"] for name, check in found.items() if check["status"] == "not_checked"}
    assert not gaps or (
        all("rivet" in reason for reason in gaps.values()) and ruleset in ("rcrbsj-1976", "csa-s16.1-1974")
    )


def test_each_force_has_an_arrow_along_its_member():
    arrows = {each.get("member"): each["toward"] for each in result(WARREN)["elevation"]["loads"]}
    assert (arrows["chord"], arrows["chord (far side)"]) == ([1, 0], [-1, 0])
    assert arrows["strut"] == approx([-ROOT, ROOT])


def cut_chord(**changes):
    members = [ANGLES | {"name": n, "angle": a, "start": 2, "end": 1.5} for n, a in (("east", 0), ("west", 180))]
    gusset = WARREN["gusset"] | {"outline": [[-10, -4], [10, -4], [10, 4], [-10, 4]]}
    loads = [{"type": "factored", "member_forces": [10, 10]}]
    return changed(WARREN | {"members": members, "gusset": gusset, "loads": loads}, **changes)


@pytest.mark.parametrize(
    ("x", "check", "force"),
    [(12, "east.tension_yield", 70), (6, "east.tension_yield", 70 * 2 / 3), (1, "east.compression", 60)],
)
def test_a_load_along_a_member_is_carried_by_its_section(x, check, force):
    loads = [{"type": "factored", "member_forces": [10, 70], "shear_x": 60}]
    assert checks(cut_chord(loads=loads, load_on="east", load_at=[x, 0]))[check]["demand"] == approx(force)


def test_a_load_along_a_chord_that_runs_through_is_carried_to_its_fasteners():
    loads = [{"type": "factored", "member_forces": [20, 50 + 60 * ROOT, 30, -30], "shear_x": 30}]
    found = checks(changed(WARREN, loads=loads, load_on="chord", load_at=[-14, 0]))
    assert found["chord.tension_yield"]["demand"] == approx(50 + 60 * ROOT)
    loads = [{"type": "factored", "member_forces": [50, 20 + 60 * ROOT, 30, -30], "shear_x": -30}]
    found = checks(changed(WARREN, loads=loads, load_on="chord", load_at=[-14, 0]))
    assert found["chord.tension_yield"]["demand"] == approx(50 + 60 * ROOT)


@pytest.mark.parametrize(
    ("document", "field"),
    [(changed(WARREN, members__2__end=4.5), "members.2.end"), (cut_chord(members__1__end=2.75), "members.1.end")],
)
def test_a_member_may_not_run_into_another(document, field):
    with pytest.raises(InputError) as error:
        checker().read(document)
    assert field in [problem.path for problem in error.value.problems]


def test_members_may_butt_or_pass_on_opposite_faces_or_lose_a_corner():
    assert result(cut_chord(members__1__end=2, members__2__end=2))["verdict"] == "pass"
    singles = cut_chord(members__1__end=2.75, members__1__section="angle", members__2__section="angle")
    assert result(singles)["verdict"] == "pass"
    assert "A corner of tie is clipped to clear chord" in str(result(changed(WARREN, members__2__end=3.5)))
    assert "clipped" not in str(result(WARREN)["assumptions"])
