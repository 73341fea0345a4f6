"""Connections that an independent calculation shows to be inadequate, or beyond what is checked. None may pass."""

import json
from importlib.resources import files

import pytest

import faying
from rulesets.independent import A63, A78, CSA, LRFD, LRFD16, Comparison

RIVETS = {"grade": "A141", "diameter": 1.125}
STRONG = {"grade": "A490", "threads": "excluded", "diameter": 1, "joint": "pretensioned"}
NECKED = [[-3, -4.5], [3, -4.5], [3, 4.5], [0.5, 6], [0.5, 20], [-0.5, 20], [-0.5, 6], [-3, 4.5]]
TAPERED = [[-3, -4.5], [3, -4.5], [12, 3.5], [12, 4.5], [-3, 4.5]]


def changed(example, *loads, **parts):
    """A bundled example under other loads. A part given as a dict is updated, and a None in it removes a field."""
    document = json.loads(files("faying").joinpath("examples", f"{example}.json").read_text())
    for name, part in parts.items():
        if isinstance(part, dict):
            part = {key: value for key, value in (document[name] | part).items() if value is not None}
        document[name] = part
    return document | ({"loads": list(loads)} if loads else {})


def load(kind, **forces):
    return {"type": kind, **forces}


def cyclic(tension, **more):
    return load("live", tension=tension, cycles=5_000_000, **more)


def riveted(*loads):
    return changed("lap-splice", *loads, fasteners=RIVETS | {"threads": None})


def joint(outline, held, **forces):
    column = [[-3, -20], [3, -20], [3, 20], [-3, 20]]
    plies = [
        {"name": "plate", "side": "a", "thickness": 0.5, "steel": "A572-50", "outline": outline, "not_free": [held]},
        {"name": "column", "side": "b", "thickness": 1, "steel": "A992", "outline": column, "not_free": [1, 3]},
    ]
    return changed("eccentric-bracket", load("factored", **forces), pattern={"rows": 3, "gauge": 3}, plies=plies)


def reamed():
    document = changed("lap-splice", load("dead", tension=20))
    document["plies"][0]["measured_hole"] = 1.5
    return document


CASES = {
    # 48 kips on 4.7 in^2 is a range of 10.2 ksi, against 7.6.
    "a cycle that relieves the dead load": (riveted(load("dead", tension=50), cyclic(-48)), LRFD, A78, A63),
    # Together 8.5 ksi, against 7.6.
    "two cycles that add": (riveted(cyclic(20), cyclic(20)), LRFD, A78),
    # 7 kips at 1.42 in bend a 4.5 by 1/2 strip to 53 ksi.
    "a flange in cyclic bending": (changed("tee-hanger", cyclic(28), flange={"thickness": 0.5}), LRFD),
    # 0.9 x 36 x 1.09 = 35 kips.
    "a brace that squashes at its end": (
        changed(
            "brace",
            load("factored", tension=-80),
            pattern={"rows": 6},
            member={"shape": "L3x3x3/16", "gauge": 1.75},
        ),
        LRFD,
    ),
    # 0.9 x 50 x 1 x 0.5 = 22.5 kips.
    "a neck in tension": (joint(NECKED, 5, shear_y=60), LRFD),
    # A 1 by 1/2 strut, 14 in long, buckles below 9 kips.
    "a neck in compression": (joint(NECKED, 5, shear_y=-10), LRFD),
    # 0.6 x 50 x 1 x 0.5 = 15 kips at the held edge.
    "a taper in shear": (joint(TAPERED, 3, shear_y=-18, moment=-216), LRFD),
    # With Sx down from 88.9 to 64, 2740 kip-in against 3024.
    "a corroded flange": (changed("flange-plate", beam={"measured_thickness": 0.38}), LRFD),
    "a hole reamed far oversize": (reamed(), LRFD, A78, A63, CSA),
    "a service load far above the factored one": (
        changed("lap-splice", load("service", tension=500), load("dead", tension=5)),
        LRFD,
        CSA,
    ),
    # Eq. 9-1 on rupture: 0.887^2 + 0.963^4 = 1.65.
    "a web in shear and tension at an end plate": (
        changed(
            "end-plate",
            load("factored", shear=140, tension=215),
            fasteners=STRONG,
            plate={"thickness": 1.25, "length": 15},
            weld={"size": 0.5},
            support={"shape": "W14x257"},
        ),
        LRFD,
    ),
    "oversized holes in a hanger that may slip": (
        changed("tee-hanger", load("dead", tension=10), flange={"hole": "oversized"}),
        LRFD,
        A63,
    ),
    # 405 kip-in on legs that buckle at 264.
    "long legs on double angles": (
        changed(
            "coped-double-angle",
            load("factored", shear=15),
            fasteners=STRONG,
            pattern={"pitch": 5},
            beam={"cope": None, "web": 0.75, "end": 3, "setback": 24, "top": 4},
            angles={"length": 15, "web_leg": 30, "support_leg": 4, "gauge": 5.5, "steel": "A36"},
            support={"thickness": 1},
        ),
        LRFD,
    ),
    "long slots along the forces of a moment": (
        changed("extended-shear-tab", load("dead", shear=10), plate={"hole": "long_slot_across", "width": 14}),
        A78,
        CSA,
    ),
    "live loads that cancel only together": (
        changed("lap-splice", load("live", tension=300), load("live", tension=-290)),
        LRFD,
        A78,
    ),
    # Two bolts 3 in apart spread to 3.46 in of gusset: 0.9 x 36 x 3.46 x 0.5 = 56 kips.
    "empty holes in a Whitmore section": (
        changed("brace", load("factored", tension=65), pattern={"missing": [1, 2]}),
        LRFD,
    ),
    "a load that nothing checks": (changed("eccentric-bracket", load("dead", tension=-100_000)), LRFD),
}


@pytest.mark.parametrize(("name", "rules"), [(name, rules) for name, case in CASES.items() for rules in case[1:]])
def test_it_does_not_pass(name, rules):
    assert faying.check(CASES[name][0], rules).to_dict()["verdict"] != "pass"


@pytest.mark.parametrize(("rules", "stress"), [(A63, 14 / 1.16), (A78, 20 / 1.16), (LRFD16, 0.75 * 45 * 0.84)])
def test_a_long_grip_weakens_a_common_bolt_in_tension(rules, stress):
    fasteners = {"grade": "A307", "diameter": 0.5, "joint": None}
    with Comparison(changed("tee-hanger", fasteners=fasteners, flange={"thickness": 2}), rules) as same:
        same("fasteners.fastener_tension", 4 * stress * 0.1963495)


def test_an_unsymmetrical_splice_is_eccentric():
    points = {"rows": None, "pitch": None, "lines": None, "gauge": None, "points": [[0, 0], [0, 3], [0, 6], [6, 0]]}
    with Comparison(changed("lap-splice", pattern=points), LRFD) as same:
        assert same.checks["fasteners.fastener_shear"]["figures"]["coefficient"] < 4


def test_prying_counts_in_the_fatigue_of_1963():
    """By hand, with Thornton's Method 3: b' = 1.4175, a' = 2.1525, p = 4.5, B = 40 x 0.4418 and T = 8."""
    delta, rho, B, T = 1 - 0.8125 / 4.5, 1.4175 / 2.1525, 40 * 0.441786, 8
    thinness = 8 * B * 1.4175 / (4.5 * 36) / 0.625**2
    Q = B * rho * (T / B * thinness - 1) / thinness
    assert 0 < (T / B * thinness - 1) / delta < 1
    document = changed("tee-hanger", load("live", tension=32, cycles=1_000_000), flange={"thickness": 0.625})
    with Comparison(document, A63) as same:
        same("fasteners.fatigue", 4 * 20 * 0.441786, 4 * (T + Q), status="fail")


def test_fillers_can_leave_four_bolts_under_the_six_kip_minimum():
    plates = {"thickness": 0.25, "width": 6, "end": 2, "steel": "A36"}
    document = changed("lap-splice", load("dead", tension=1), fasteners={"grade": "A307", "diameter": 0.5})
    document["pattern"] = {"rows": 2, "pitch": 3, "lines": 2, "gauge": 3}
    document["plies"] = [plates | {"side": "a"}, {"thickness": 0.5, "side": "filler"}, plates | {"side": "b"}]
    for rules in (A63, A78):
        with Comparison(document, rules) as same:
            same("fasteners.minimum_strength", status="warning")


@pytest.mark.parametrize(
    ("document", "rules", "words"),
    [
        (changed("tee-hanger", flange={"measured_thickness": 0.6}), LRFD, "unless flange.stem says so"),
        (changed("coped-double-angle", beam={"measured_thickness": 0.3}), LRFD, "unless beam.flange says so"),
        (changed("brace"), A63, "half of the member's strength"),
        (changed("brace"), A78, "half of the member's strength"),
    ],
)
def test_the_result_says_what_it_leaves_out(document, rules, words):
    assert words in str(faying.check(document, rules).to_dict()["assumptions"])
