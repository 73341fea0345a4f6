"""Seats, against arithmetic that is written out here."""

import random
from math import hypot, pi, sqrt

import pytest
from pytest import approx

from faying import InputError
from samples import LRFD, RULESETS, changed, checker, checks, example, in_si, result, times

BEAM = {"depth": 12, "web": 0.35, "flange_width": 5, "flange": 0.544, "k": 1.177, "setback": 0.75, "steel": "A7"}
ANGLE = {"thickness": 0.625, "width": 4, "support_leg": 8, "length": 8, "steel": "A36"}
STIFFENERS = {"shape": "L4x3x3/8", "length": 11, "steel": "A7"}


def riveted(shear=20, **changes):
    return example("riveted-seat", beam=dict(BEAM), loads=[{"type": "service", "shear": shear}], **changes)


def stiffened(shear=30, **changes):
    seat = {"shape": "L6x6x3/8", "length": 8, "top": 2.25, "steel": "A7"}
    pattern = {"rows": 4, "pitch": 2.5, "lines": 2, "gauge": 3.5}
    return changed(riveted(shear, seat=seat, stiffener=STIFFENERS, pattern=pattern), **changes)


def welded_angle(**changes):
    return changed(example("welded-seat", stiffener=None, seat=ANGLE), **changes)


def unchecked(document, ruleset=LRFD):
    return {name: c["reason"] for name, c in checks(document, ruleset).items() if c["status"] == "not_checked"}


def problems(document):
    with pytest.raises(InputError) as refusal:
        checker().read(document)
    return [problem.path for problem in refusal.value.problems]


@pytest.mark.parametrize(
    ("ruleset", "toe", "Fb"),
    [("aisc-1936", 24, 24), ("aisc-1949", 24, 24), ("aisc-1963", 24.75, 24), ("aisc-1978", 24.75, 24.75)],
)
def test_the_period_method(ruleset, toe, Fb):
    found, N = checks(riveted(25.2), ruleset), 25.2 / (toe * 0.35) - 1.177
    assert found["seat.flexure"]["utilization"] == approx(6 * 25.2 * (0.75 + N / 2 - 1.125) / (6 * 0.75**2) / Fb)
    assert found["beam.web_yielding"]["capacity"] == approx(toe * 0.35 * (3.25 + 1.177))
    assert found["beam.web_crippling"]["authority"] == "advisory"
    assert found["seat.flexure"]["citation"]["evidence"] == "stand_in"


def test_a_rating_finds_the_reaction_that_the_leg_carries_and_no_load_shows_the_same():
    # 6 R (0.75 + (R / 8.4 - 1.177) / 2 - 1.125) = 24 * 6 * 0.75^2, as a quadratic in R
    a, b = 1 / 16.8, -0.375 - 1.177 / 2
    greatest = (-b + sqrt(b * b + 4 * a * 13.5)) / (2 * a)
    rating = checker().rate(riveted(10), "aisc-1949").to_dict()["rating"]
    assert 10 * rating["factor"] == approx(greatest, rel=2e-3)
    assert checks(changed(riveted(), loads=None), "aisc-1949")["seat.flexure"]["capacity"] == approx(greatest)


@pytest.mark.parametrize("seed", range(12))
def test_the_leg_bears_on_the_length_that_the_web_needs(seed):
    rng = random.Random(seed)
    d, tw, tf, R, t = rng.uniform(8, 24), rng.uniform(0.2, 0.4), rng.uniform(0.3, 0.7), rng.uniform(25, 60), 0.5
    beam = {"depth": d, "web": tw, "flange_width": 6, "flange": tf, "k": tf + 0.3, "setback": 0.75, "steel": "A992"}

    def web(lb):
        spread = 3 * lb / d if lb <= d / 5 else 4 * lb / d - 0.2
        crippling = 0.75 * 0.4 * tw**2 * (1 + spread * (tw / tf) ** 1.5) * sqrt(29000 * 50 * tf / tw)
        return min(crippling, 50 * tw * (2.5 * beam["k"] + lb))

    lb = next((n / 2000 for n in range(int(beam["k"] * 2000), 6500) if web(n / 2000) >= R), 3.25)
    found = checks(welded_angle(beam=beam, seat__thickness=t, loads=[{"type": "factored", "shear": R}]))
    assert found["seat.flexure"]["capacity"] == approx(0.9 * 36 * 8 * t**2 / 4 / (lb / 2 + 0.375 - t), rel=3e-3)
    assert min(found[f"beam.web_{name}"]["capacity"] for name in ("yielding", "crippling")) == approx(web(3.25))


def test_csa_s16_14_takes_the_bearing_from_its_own_rule():
    found = checks(welded_angle(loads=[{"type": "factored", "shear": 75}]), "csa-s16-14")
    N = 75 / (0.75 * 0.43 * 50) - 4 * 0.685
    assert found["seat.flexure"]["capacity"] == approx(0.9 * 36 * 8 * 0.625**2 / 4 / (N / 2 - 0.25))


def test_the_published_constants_for_crippling():
    steps = {step["symbol"]: step["value"] for step in checks(example("welded-seat"))["beam.web_crippling"]["steps"]}
    assert (steps["R5"], steps["F6"] * 0.43) == approx((75.9, 7.95), rel=0.01)


def test_stiffener_angles():
    found = checks(stiffened(), "aisc-1949")
    assert found["stiffener.contact"]["capacity"] == approx(27 * 2 * 3.5 * 0.375)
    assert found["fasteners.fastener_shear"]["capacity"] == approx(8 * 15 * pi * 0.75**2 / 4)
    assert found["beam.web_yielding"]["capacity"] == approx(24 * 0.35 * (4.375 - 0.75 + 1.177))
    today = checks(stiffened(), "aisc-360-22-asd")["stiffener.contact"]
    assert today["capacity"] == approx(1.8 * 33 * 2 * 3.5 * 0.375 / 2)


def test_the_filler_behind_stiffeners_only_warns():
    assert checks(stiffened(30), "aisc-1949")["fasteners.filler"]["status"] == "pass"
    found = checks(stiffened(45), "aisc-1949")
    assert (found["fasteners.fastener_shear"]["status"], found["fasteners.filler"]["status"]) == ("pass", "warning")


def test_a_single_stiffener_and_a_beam_off_centre_twist_the_fasteners():
    one = stiffened(stiffener__count=1, stiffener__gauge=1.75, pattern={"rows": 4, "pitch": 2.5})
    rivet, polar = 15 * pi * 0.75**2 / 4, 2 * (1.25**2 + 3.75**2)
    expected = rivet / hypot(1 / 4, (1.75 - 0.1875) * 3.75 / polar)
    assert checks(one, "aisc-1949")["fasteners.fastener_shear"]["capacity"] == approx(expected)
    polar = 4 * (1.25**2 + 1.75**2)
    expected = rivet / hypot(1 / 4 + 1.75 / polar, 1.25 / polar)
    assert checks(riveted(beam__offset=1), "aisc-1949")["fasteners.fastener_shear"]["capacity"] == approx(expected)


def test_the_welds_of_an_angle_take_twice_the_larger_share():
    on_centre, off = (checks(welded_angle(beam__offset=offset))["weld.weld"]["capacity"] for offset in (0, 1))
    assert off == approx(on_centre / (2 * 5 / 8))


def test_a_short_seat_plate_leaves_less_weld_under_it():
    length, h = 15, (3 - 0.625) / 2
    area = 2 * (length + h)
    top = length**2 / area
    inertia = 2 * length**3 / 3 - area * top**2
    per_kip = hypot(1 / area, 0.8 * 7 * top / inertia)
    found = checks(example("welded-seat", seat__length=3), "aisc-1978")["weld.weld"]
    assert found["capacity"] == approx(21 * 0.3125 / sqrt(2) / per_kip)


@pytest.mark.parametrize("ruleset", [each for each in RULESETS if each != "aisc-1923"])
def test_a_welded_seat_is_whole_in_either_units_and_never_gains_by_losing_steel(ruleset):
    plain = {"beam": BEAM, "support": {"thickness": 0.6, "face": "flange", "steel": "A36"}, "weld__size": 0.3125}
    plates = example("welded-seat", seat__thickness=0.375, stiffener__thickness=0.625, **plain)
    for document in (times(welded_angle(**plain), 0.25), times(plates, 0.5)):
        used = result(document, ruleset, "summary")["utilization"]
        assert not unchecked(document, ruleset)
        assert result(in_si(document), ruleset, "summary")["utilization"] == approx(used)
        for part in {"beam", "seat", "stiffener", "support"} & set(document):
            thinned = changed(document, **{f"{part}__measured_thickness": 0.25})
            assert result(thinned, ruleset, "summary")["utilization"] >= used


@pytest.mark.parametrize(
    ("document", "check", "named"),
    [
        (riveted(-5), "seat.uplift", "lifts off"),
        (changed(riveted(), loads__1__tension=-5), "seat.axial", "axial"),
        (riveted(top_angle=False), "beam.stability", "top angle"),
        (riveted(beam__k=None), "seat.flexure", "beam.k"),
        (riveted(36, beam__k=None), "beam.web_yielding", "the beam may be too weak; beam.k"),
        (riveted(40, seat={**ANGLE, "width": 6, "thickness": 1.25, "top": 2.5}), "seat.flexure", "pulled"),
        (stiffened(seat__shape="L8x8x1/2", stiffener__shape="L6x4x1/2"), "stiffener.projection", "bracket"),
        (stiffened(stiffener__measured_thickness=0.2), "stiffener.slenderness", "buckle"),
        (stiffened(beam__offset=1), "seat.flexure", "beam.offset"),
        (riveted(support=None), "support.bearing", "support"),
    ],
)
def test_what_the_method_does_not_cover_is_not_checked(document, check, named):
    assert named in unchecked(document, "aisc-1949")[check]


def test_a_welded_stiffener_needs_a_stocky_column_web():
    assert not unchecked(example("welded-seat", support__face="web"))
    for changes in ({"support__shape": "W24x55"}, {"support__member": "girder"}):
        assert "support.web_bending" in unchecked(example("welded-seat", support__face="web", **changes))


@pytest.mark.parametrize(
    ("document", "path"),
    [
        (riveted(weld={"size": 0.25}), "weld"),
        (example("welded-seat", weld=None), "weld"),
        (riveted(pattern=None), "pattern"),
        (riveted(seat__top=None), "seat.top"),
        (riveted(seat__top=1), "seat.top"),
        (riveted(pattern__rows=3), "seat.support_leg"),
        (riveted(beam__setback=4), "beam.setback"),
        (riveted(beam__offset=3), "beam.offset"),
        (riveted(beam__k=0.2), "beam.k"),
        (riveted(beam__bottom_cope={"length": 4, "depth": 2}), "beam.bottom_cope"),
        (stiffened(pattern={"rows": 4, "pitch": 2.5}), "pattern.gauge"),
        (stiffened(stiffener__length=8), "stiffener.length"),
        (example("welded-seat", stiffener=STIFFENERS), "stiffener.shape"),
        (welded_angle(seat__length=16), "seat.length"),
        (welded_angle(seat__support_leg=None), "seat.support_leg"),
    ],
)
def test_what_cannot_be_built_names_its_field(document, path):
    assert problems(document) == [path]


def test_rows_are_added_with_the_stiffeners():
    document = stiffened(50, beam__web=0.6, beam__depth=24)
    assert checker().size(document, "aisc-1949", "pattern.rows").to_dict()["sizing"]["value"] == 4
    document = stiffened(60, beam__web=0.6, beam__depth=24)
    assert checker().size(document, "aisc-1949", "pattern.rows").to_dict()["sizing"]["value"] == 5


@pytest.mark.parametrize("ruleset", RULESETS)
def test_a_beam_bears_for_at_least_k(ruleset):
    found = checks(stiffened(2, beam__setback=4), ruleset)["beam.bearing_length"]
    assert (found["status"], found["utilization"]) == ("fail", approx(1.177 / 0.375))


def test_a_stiffener_bears_only_under_the_beam():
    found = checks(stiffened(beam__setback=3), "aisc-1949")["stiffener.contact"]
    assert found["capacity"] == approx(27 * 2 * (4.375 - 3 + 0.375) * 0.375)


def test_a_long_setback_moves_the_reaction_out_along_a_welded_stiffener():
    found = checks(example("welded-seat", beam__setback=5.25), "aisc-1978")["weld.weld"]
    assert found["capacity"] == approx(21 * 0.3125 / sqrt(2) * 2.4 * 15**2 / hypot(15, 4 * 6.25))


def test_a_stub_of_a_stiffener_pulls_on_its_fasteners():
    stub = stiffened(5, pattern={"rows": 1, "lines": 2, "gauge": 3.5}, stiffener__length=3.5)
    assert "bracket" in unchecked(stub, "aisc-1949")["stiffener.projection"]


def test_a_stiffened_seat_must_fit_between_a_column_s_flanges():
    assert "support.fit" in unchecked(stiffened(seat__length=12), "aisc-1949")


def test_a_thin_seat_plate_is_a_warning():
    assert checks(example("welded-seat", seat__thickness=0.25))["stiffener.seat_thickness"]["status"] == "warning"


@pytest.mark.parametrize("document", [example("welded-seat"), welded_angle()])
def test_the_method_for_a_seat_s_welds_is_cited_as_the_manual_s(document):
    for ruleset, evidence in ((LRFD, "confirmed"), ("aisc-1963", "stand_in"), ("csa-s16-14", "stand_in")):
        (cited,) = [s["citation"] for s in checks(document, ruleset)["weld.weld"]["steps"] if s["symbol"] == "Le"]
        assert ("Manual" in cited["document"], cited["evidence"]) == (True, evidence)
