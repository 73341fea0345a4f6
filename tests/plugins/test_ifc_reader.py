"""Files, accounting, implausible models, grades, the mapping and sides."""

import io
import json
import subprocess
import sys
import zipfile

import numpy as np
import pytest

import faying_plugins.ifc
from faying.api import Source
from faying_plugins.ifc import model as opening
from plugins.ifc_models import PAIR, UPRIGHT, Model, checker, checks, lap_model, only, polygon, read, rectangle, refusal


def zipped(**members):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(f"{name}.ifc", data)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda data: b"", "it is empty"),
        (lambda data: b"id,kind\n1,joint\n", "not an IFC file"),
        (lambda data: bytes(range(256)), "not an IFC file"),
        (lambda data: b"<?xml version='1.0'?><ifcXML/>", "not ifcXML"),
        (lambda data: data[: len(data) // 2], "truncated"),
        (lambda data: data.replace(b"'IFC4'", b"'AUTOMOTIVE_DESIGN'"), "not an IFC2X3 or IFC4"),
        (lambda data: data.replace(b"IFCPOLYLINE", b"IFCNONSENSE", 1), "damaged"),
        (lambda data: data.replace(b".LENGTHUNIT.", b".AREAUNIT."), "declares no unit"),
        (lambda data: zipped(a=data)[:-30], "archive is truncated"),
        (lambda data: zipped(a=data, b=data), "holds 2"),
        (lambda data: Model().data(), "no IfcMechanicalFastener"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(spoil, words):
    assert words in refusal(spoil(lap_model().data()))


def test_the_size_limit_holds_after_unzipping(monkeypatch):
    monkeypatch.setattr(opening, "MAX_MEGABYTES", 1)
    assert "limit of 1 MB" in refusal(zipped(a=lap_model().data() + b" " * 10**6))


@pytest.mark.parametrize(
    "save",
    [
        lambda text: zipped(model=text.encode()),
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    ],
)
def test_however_the_file_is_saved(save):
    text = lap_model().data().decode().replace("'upper'", "'Träger'")
    assert [ply["name"] for ply in only(save(text))["plies"]] == ["Träger", "lower"]


def test_without_the_extra_the_message_says_how_to_get_it(monkeypatch):
    monkeypatch.setattr(faying_plugins.ifc, "find_spec", lambda name: None)
    assert "pip install 'faying[ifc]'" in refusal(b"")


def test_loading_the_plugins_imports_nothing_heavy():
    code = "import sys, faying; print(faying.Checker().readers['ifc'].isolated, 'numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "True False\n"


def test_the_command_checks_a_model_from_standard_input():
    command = [sys.executable, "-m", "faying", "check", "-", "-r", "aisc-360-22-lrfd", "-f", "json", "--side-a", "low*"]
    done = subprocess.run(command, input=lap_model().data(), capture_output=True)
    (result,) = json.loads(done.stdout)["results"]
    assert (done.returncode, result["verdict"]) == (3, "incomplete")
    assert "The loads act on side a, lower, and are resisted by side b, upper." in result["assumptions"]
    # Two M20 A325 bolts in single shear, threads included: Table J3.2's 370 MPa.
    shear = next(check for check in result["checks"] if check["id"] == "fasteners.fastener_shear")
    assert shear["capacity"] == pytest.approx(0.75 * 2 * 370 * np.pi * 100 / 1000)


def test_progress_rises_to_its_total():
    seen = []
    source = Source(io.BytesIO(lap_model().data()), "m.ifc", checker(), progress=lambda *step: seen.append(step))
    list(checker().readers["ifc"].read(source))
    assert seen == sorted(seen)
    assert seen[0][0] < seen[-1][0] == seen[-1][1]


@pytest.mark.parametrize(("unit", "declared"), [("mm", "m"), ("m", "mm"), ("in", "mm"), ("mm", "in")])
def test_false_units_are_told_and_can_be_put_right(unit, declared):
    model = lap_model(unit=unit, declared=declared)
    assert f"({declared}) must be false" in refusal(model)
    thickness = only(model, length_unit=unit)["plies"][0]["thickness"]
    assert thickness == pytest.approx(10 / 25.4 if unit == "in" else 10, abs=1e-3)


def test_every_fastener_is_accounted_for():
    model = lap_model()
    hole = model.fastener([model.cylinder(22, 0, 10, (0, 250))])
    model.properties(hole, "Tekla Fastener", {"Nut count": 0})
    nut = model.file.createIfcArbitraryProfileDefWithVoids(
        "AREA", None, model.curve(polygon(36)), [model.curve(polygon(20, 12))]
    )
    skipped = [
        ("a hole only", hole),
        ("a hole only", model.fastener([model.cylinder(22, 0, 10, (0, 200))])),
        ("a stud", model.fastener(model.bolt_solids(20, 22, at=(0, 150)), name="Shear studs D=3/4")),
        ("a nut", model.fastener([model.prism(nut, 22, 25)])),
        ("no geometry", model.fastener([])),
        ("not shaped like a bolt", model.fastener([model.prism(rectangle(0, 0, 20, 50), 90, 30)])),
        ("a weld", model.element("IfcFastener", "Weld", [])),
        ("a duplicate", model.group()),
        ("no steel part", model.group([(900, 0)])),
    ]
    (item,), notices = read(model)
    assert "of 10 fastener entities, 1 give 2 bolts in 1 joints, and 9 are skipped" in notices[0]
    for reason, entity in skipped:
        assert [reason in notice for notice in notices if entity.GlobalId in notice] == [True]
    assert len(item.document["pattern"]["points"]) == 2


def test_a_long_list_of_skipped_entities_is_given_on_request():
    model = lap_model()
    last = [model.fastener([]) for _ in range(7)][-1].GlobalId
    assert last not in "".join(read(model)[1])
    assert last in "".join(read(model, list_skipped="yes")[1])


def test_a_bolt_that_misses_every_ply_keeps_its_group_from_passing():
    document = only(lap_model(points=[*PAIR, (500, 0)]))
    assert "1 of the bolts" in document["not_checked"][0]


def test_one_ply_has_its_distances_checked_and_not_its_strength():
    model = Model()
    model.plate("flange", rectangle(-15, -80, 60, 80), 0, 7.4)
    model.group(diameter=12, name="Bolt", material="8.8")
    document = only(model)
    found = checks(document)
    assert document["fasteners"]["grade"] == {"unrecognized": "8.8"}
    # Table J3.4M gives 18 mm for M12.
    assert (found["flange.min_edge"]["status"], found["flange.min_edge"]["demand"]) == ("warning", pytest.approx(18))
    assert found["fasteners.fastener_shear"]["status"] == "not_checked"


def misplaced(depth=10, left=-22, tilt=0.0, **bolts):
    """Its second plate has an edge that would fail or warn."""
    model = Model()
    model.plate("upper", rectangle(-50, -75, 50, 300), 0, 10)
    model.turn = UPRIGHT @ [[np.cos(tilt), 0, np.sin(tilt)], [0, 1, 0], [-np.sin(tilt), 0, np.cos(tilt)]]
    model.plate("lower", rectangle(left, -300, 60, 85), depth, 12)
    model.turn = UPRIGHT
    group = model.group(**{"grip": depth + 14} | bolts)
    return model, group


def test_plates_on_through_bolts_have_their_distances_checked():
    (item,), _ = read(misplaced(depth=110)[0])
    assert not item.problems
    assert "100 mm apart" in item.document["not_checked"][0]
    assert checks(item.document)["lower.min_edge"]["status"] in ("fail", "warning")  # 22 mm, and M20 needs 26


def test_the_rest_of_a_group_that_a_misplaced_part_splits_is_implausible_too():
    model = Model()
    model.plate("upper", rectangle(-50, -300, 50, 300), 0, 10)
    model.plate("lower", rectangle(-60, 0, 60, 300), 4, 12)
    model.group()
    items, _ = read(model)
    assert len(items) == 2
    assert all("overlap by 6 mm" in item.problems[0].message for item in items)


def test_a_default_grade_that_faying_lacks_is_unrecognized(tmp_path):
    (path := tmp_path / "mapping.toml").write_text('[defaults]\ngrade = "8.8"\n')
    assert only(misplaced(name="Bolt")[0], mapping=str(path))["fasteners"]["grade"] == {"unrecognized": "8.8"}


def misstated():
    model, group = misplaced()
    group.NominalDiameter = 30.0
    return model, group


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: misplaced(depth=25), "do not touch: they are 15 mm apart"),
        (lambda: misplaced(depth=4), "overlap by 6 mm"),
        (lambda: misplaced(grip=200, length=16), "ends inside lower"),
        (lambda: misplaced(left=-6), "breaks the edge"),
        (lambda: misplaced(tilt=0.4), "not square to lower"),
        (misstated, "said to be 30 mm in diameter, but is drawn 20 mm"),
    ],
)
def test_implausible_geometry_is_told_as_that_and_neither_fails_nor_passes(build, words):
    (item,), _ = read(build()[0])
    assert any("implausible" in problem.message and words in problem.message for problem in item.problems)
    # An extracted document is checked later, without the reader's problems.
    loaded = item.document | {"loads": [{"type": "factored", "shear_y": -1}]}
    assert checker().check(loaded, "aisc-360-22-lrfd").verdict == "incomplete"


def test_a_bolt_far_too_long_suggests_a_missing_ply():
    assert "a ply may be missing" in only(lap_model(length=120))["not_checked"][0]


def test_a_part_that_cannot_be_placed_is_told_of():
    model = lap_model()
    part = model.plate("loop", rectangle(0, 0, 9, 9), 90, 9)
    part.ObjectPlacement.PlacementRelTo = part.ObjectPlacement
    (item,), notices = read(model)
    assert any(part.GlobalId in notice for notice in notices)
    assert "cannot be placed" in item.document["not_checked"][0]


def three_plies(last=10, middle="middle"):
    model = Model()
    model.plate("first", rectangle(-50, -75, 50, 300), 0, 10)
    model.plate(middle, rectangle(-50, -400, 50, 75), 10, 12)
    model.plate("last", rectangle(-50, -75, 50, 300), 22, last)
    model.group(grip=22 + last)
    return model


@pytest.mark.parametrize(
    ("model", "options", "sides"),
    [
        ({}, {}, ["a", "b", "a"]),
        ({"last": 16}, {}, ["a", "b", "b"]),
        ({"middle": "SHIM"}, {}, ["a", "filler", "b"]),
        ({"last": 16}, {"side_a": "MID*"}, ["b", "a", "b"]),
        ({}, {"side_a": "last", "fillers": "middle"}, ["b", "filler", "a"]),
    ],
)
def test_sides_are_guessed_with_the_fewer_planes_or_given(model, options, sides):
    document = only(three_plies(**model), **options)
    assert [ply["side"] for ply in document["plies"]] == sides
    result = checker().check(document, "aisc-360-22-lrfd").to_dict()
    (statement,) = [text for text in result["assumptions"] if text.startswith("The loads act on side a")]
    assert ("this is assumed" in statement) == (not options)


def test_a_side_that_names_nothing_is_an_error():
    assert refusal(lap_model(), side_a="uper") == "side-a: no ply has the name, profile or GlobalId 'uper'"


def test_a_damaged_opening_is_told_of_and_crashes_nothing():
    model = lap_model()
    model.opening(model.file.by_type("IfcPlate")[1], [model.cylinder(22, -5, 40)])
    (relation,) = model.file.by_type("IfcRelVoidsElement")
    relation.RelatedOpeningElement = relation
    (item,), _ = read(model)
    assert "the shape of lower" in item.problems[0].message
