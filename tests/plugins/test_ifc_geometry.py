"""Bolts, plies and outlines. Every expected number is one that the model was built from."""

import ifcopenshell.geom
import numpy as np
import pytest

from faying_plugins.ifc.model import Model as Opened
from faying_plugins.ifc.solids import Shapes
from plugins.ifc_models import (
    PAIR,
    UPRIGHT,
    Model,
    checks,
    edges,
    i_section,
    lap_model,
    only,
    polygon,
    rectangle,
)


def listed(corners, scale=1):
    return pytest.approx(np.array(corners) * scale, abs=2e-3 * scale + 1e-4)


def assert_is_the_lap(document, scale=1):
    assert np.array(document["pattern"]["points"]) == listed(PAIR, scale)
    assert document["fasteners"]["diameter"] == pytest.approx(20 * scale, abs=1e-4)
    upper, lower = document["plies"]
    assert np.array([upper["thickness"], lower["thickness"]]) == listed([10, 12], scale)
    assert np.array(upper["outline"]) == listed(rectangle(-50, -75, 50, 300), scale)
    assert np.array(lower["outline"]) == listed(rectangle(-60, -300, 60, 85), scale)
    assert "not_checked" not in document


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4", "IFC4X3"])
@pytest.mark.parametrize(("unit", "units"), [("mm", "SI"), ("m", "SI"), ("in", "US"), ("ft", "US")])
def test_every_schema_and_unit_gives_the_same_joint(schema, unit, units):
    document = only(lap_model(schema, unit))
    assert document["units"] == units
    assert_is_the_lap(document, 1 if units == "SI" else 1 / 25.4)


def one_brep(model):
    """The whole group in a single solid, with uneven facets and no stated diameter."""
    shanks = [(polygon(20, 13, at)[:-1], 0, 50) for at in PAIR]
    model.fastener([model.faceted([*shanks, *((polygon(36, 6, at), -12, 12) for at in PAIR)])], None)


def as_long_as_wide(model):
    """A cylinder whose normals are spread alike in every direction."""
    model.fastener(model.mapped([model.cylinder(20, 0, 22.0), model.prism(polygon(36), -12, 12)], PAIR))


@pytest.mark.parametrize(
    "draw",
    [
        lambda model: model.singles(),
        lambda model: model.layout(model.singles()),
        lambda model: [model.layout([bolt]) for bolt in model.singles()],
        lambda model: model.fastener([solid for at in PAIR for solid in model.bolt_solids(20, 22, at=at)]),
        lambda model: model.fastener([model.cylinder(20, -10, 50, at) for at in PAIR]),
        one_brep,
        as_long_as_wide,
    ],
)
def test_however_the_bolts_are_written(draw):
    model = Model()
    model.lap()
    draw(model)
    assert_is_the_lap(only(model))


def test_refs_name_the_layout_the_bolts_and_the_parts():
    model = Model()
    plates, bolts = model.lap(), model.singles()
    layout, document = model.layout(bolts), only(model)
    assert document["id"] == document["refs"]["GlobalId"] == layout.GlobalId
    assert document["refs"]["bolts"] == [bolt.GlobalId for bolt in bolts]
    assert document["refs"]["parts"] == [plate.GlobalId for plate in plates]


@pytest.mark.parametrize("seed", range(4))
def test_distances_do_not_depend_on_where_the_joint_is(seed):
    model = Model(unit="m")
    turn = np.linalg.qr(np.random.default_rng(seed).normal(size=(3, 3)))[0]
    model.turn, model.origin = turn * np.linalg.det(turn), np.array([5e8, 4.2e9, 3e4])
    model.lap()
    model.group()
    document = only(model)
    found = checks(document)
    distances = [found[name]["capacity"] for name in ("upper.min_edge", "lower.min_edge", "fasteners.min_spacing")]
    assert distances == pytest.approx([35, 45, 80], abs=0.01)
    assert document["refs"]["view"]["origin"] == pytest.approx((model.origin + 11 * model.turn[:, 2]) / 1000, abs=1e-4)


def test_the_axes_are_the_same_from_either_side():
    model = Model()
    model.turn = UPRIGHT * [-1, 1, -1]
    model.plate("upper", rectangle(-30, -75, 90, 300), 0, 10)
    model.plate("lower", rectangle(-60, -300, 60, 85), 10, 12)
    model.group()
    assert only(model)["plies"][0]["outline"] == [[-90, -75], [30, -75], [30, 300], [-90, 300]]


def test_mapped_solids_are_placed_as_ifcopenshell_places_them():
    model = Model(unit="in")
    f = model.file
    source = f.createIfcRepresentationMap(
        model.axes((5, 7, 11), (0, 1, 1), (1, 0, 0)), model.body([model.prism([(0, 0), (90, 0), (0, 40)], 3, 10)])
    )
    mirrored = f.createIfcCartesianTransformationOperator3DnonUniform(
        *map(model.direction, [(0, 1, 0), (1, 0, 0)]), model.point(100, 200, 300), 2.0, None, 3.0, 0.5
    )
    part = model.element("IfcPlate", "p", [f.createIfcMappedItem(source, mirrored)])
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    shape = ifcopenshell.geom.create_shape(settings, part)
    shapes = Shapes(Opened(f, 25.4, 25.4, None, None))
    found, expected = shapes.triangles(shapes.solids(part)[0]), np.array(shape.geometry.verts) * 1000
    assert np.unique(found.reshape(-1, 3).round(3), axis=0) == listed(
        np.unique(expected.reshape(-1, 3).round(3), axis=0)
    )


def test_parts_far_from_any_bolt_are_not_meshed(monkeypatch):
    model, meshed, real = lap_model(), [], ifcopenshell.geom.create_shape
    model.origin = np.array([9000.0, 0, 0])
    far = [model.faceted([(rectangle(0, 0, 99, 99), 0, 9)]), model.prism(rectangle(0, 0, 99, 99), 20, 9)]
    model.element("IfcPlate", "far", far)
    monkeypatch.setattr(ifcopenshell.geom, "create_shape", lambda s, item: meshed.append(item.id()) or real(s, item))
    only(model)
    assert len(meshed) == 5  # head, shank, nut and two plates
    assert not {item.id() for item in far} & set(meshed)


@pytest.mark.parametrize(("hole", "kind"), [(22, "standard"), (24, "oversized")])
def test_holes_that_are_cut(hole, kind):
    model = Model()
    upper, lower = model.lap()
    model.opening(upper, [model.cylinder(hole, -5, 40, at) for at in PAIR])
    model.opening(lower, [model.cylinder(22, -5, 40, at) for at in PAIR])
    model.group()
    document = only(model)
    assert_is_the_lap(document)
    found = [(ply["hole"], ply["measured_hole"]) for ply in document["plies"]]
    assert found == [(kind, pytest.approx(hole, abs=0.01)), ("standard", pytest.approx(22, abs=0.01))]


def slot(length, at=(0, 0), upright=False):
    ring = polygon(22, 24)
    corners = [(x + (length - 22) / 2, y) for x, y in ring[18:] + ring[:7]]
    corners += [(x - (length - 22) / 2, y) for x, y in ring[6:19]]
    return [(at[0] - y, at[1] + x) if upright else (at[0] + x, at[1] + y) for x, y in corners]


@pytest.mark.parametrize("cut", [True, False])
@pytest.mark.parametrize(
    ("length", "upright", "kind"), [(26, False, "short_slot_across"), (50, True, "long_slot_along")]
)
def test_slots_cut_in_a_ply_or_drawn_with_the_bolt(cut, length, upright, kind):
    model = Model()
    _, lower = model.lap()
    if cut:
        model.opening(lower, [model.prism(slot(length, at, upright), 5, 40) for at in PAIR])
    drawn = [] if cut else [model.cylinder(22, 0, 10), model.prism(slot(length, upright=upright), 10, 12)]
    model.fastener(model.mapped([*model.bolt_solids(20, 22), *drawn], PAIR))
    upper, lower = only(model)["plies"]
    assert (upper.get("hole", "standard"), lower["hole"], lower["measured_hole"]) == ("standard", kind, 22)


def test_a_hole_only_entity_round_a_bolt_enlarges_that_ply_alone():
    model = lap_model()
    model.properties(model.fastener(model.mapped([model.cylinder(24, 10, 12)], PAIR)), "Tekla Bolt", {"Nut count": 0})
    document = only(model)
    assert [ply.get("hole") for ply in document["plies"]] == [None, "oversized"]
    assert "not_checked" not in document


def shear_tab(welded=True):
    """A W400 web, 40 past the bolts, on a tab that reaches a column 70 away."""
    model = Model()
    beam = model.member("beam", i_section(400, 180, 8, 14, y=-60), -40, 6000)
    tab = model.plate("tab", rectangle(-70, -80, 45, 80), 8, 10)
    column = model.element("IfcColumn", "column", [model.prism(rectangle(-90, -2000, -70, 2000), -100, 200)])
    if welded:
        model.assembly(column, tab)
    model.group(grip=18)
    return model, beam


def test_a_web_is_held_at_its_flanges_and_where_it_runs_on():
    web, tab = only(shear_tab()[0])["plies"]
    assert (web["form"], web["thickness"], web["side"], tab["form"]) == ("shape", 8, "a", "plate")
    assert web["outline"] == [[-40, -260], [160, -260], [160, 140], [-40, 140]]
    assert (web["not_free"], "rolled" in web) == ([1, 2, 3], False)
    assert edges(tab, "not_free") == [[(-70, -80), (-70, 80)]]


def test_touching_another_member_does_not_hold_an_edge():
    assert "not_free" not in only(shear_tab(welded=False)[0])["plies"][1]


def test_a_cope_is_a_free_edge():
    model, beam = shear_tab()
    model.opening(beam, [model.prism(rectangle(-50, 70, 400, 200), -200, 400)])
    document = only(model)
    web = document["plies"][0]
    assert [corner for corner in web["outline"][::-1] if corner[1] > 0][:3] == [[-40, 70], [400, 70], [400, 140]]
    assert not any(70 in (start[1], end[1]) for start, end in edges(web, "not_free"))
    assert checks(document)["beam.min_edge"]["capacity"] == pytest.approx(30)


def test_an_angle_is_held_at_its_heel_and_rolled_at_its_toe():
    model = Model()
    model.member("angle", [(-27, 0), (50, 0), (50, -70), (58, -70), (58, 8), (-27, 8)], -80, 80, kind="IfcMember")
    model.plate("gusset", rectangle(-90, -100, 90, 100), 8, 12)
    model.group([(-40, 0), (40, 0)], grip=20)
    document = only(model)
    angle = document["plies"][0]
    assert edges(angle, "not_free") == [[(-80, 58), (80, 58)]]
    assert edges(angle, "rolled") == [[(-80, -27), (80, -27)]]


def test_a_tapered_flange_keeps_its_whole_width():
    model = Model()
    # 14 thick at the root and 4 at the toe, so that the toe is outside the middle of the 9 at the bolts.
    model.member("channel", [(-30, 0), (40, 0), (40, 150), (30, 150), (30, 14), (-30, 4)], -90, 90)
    model.plate("plate", rectangle(-90, -100, 90, 100), -12, 12)
    model.origin = UPRIGHT @ [0, 0, -12]
    model.group([(-40, 0), (40, 0)], grip=21, diameter=12)
    document = only(model)
    assert document["plies"][1]["thickness"] == pytest.approx(9, abs=0.01)
    assert checks(document)["channel.min_edge"]["capacity"] == pytest.approx(30, abs=0.01)


def test_a_bent_plate_given_by_its_centre_line():
    model = Model()
    line = model.file.createIfcPolyline([model.point(*corner) for corner in [(-45, 5), (60, 5), (120, -55)]])
    model.member("BPL10", model.file.createIfcCenterLineProfileDef("AREA", None, line, 10.0), -80, 80, kind="IfcMember")
    model.plate("gusset", rectangle(-90, -100, 90, 100), 10, 12)
    model.group([(-30, 0), (30, 0)])
    document = only(model)
    assert (document["plies"][0]["thickness"], "rolled" in document["plies"][0]) == (10, False)
    assert checks(document)["BPL10.min_edge"]["capacity"] == pytest.approx(45)


def test_a_tube_gives_two_walls_on_one_side_and_is_never_a_pass():
    model = Model()
    model.plate("tab", rectangle(-90, -100, 90, 100), 0, 10)
    tube = model.file.createIfcRectangleHollowProfileDef("AREA", None, model.flat_axes((0, 60)), 150, 100, 6, 6, 12)
    model.member("tube", tube, -80, 3000)
    model.group([(-30, 0), (30, 0)], grip=110)
    document = only(model)
    found = [(ply["name"], ply["thickness"], ply["side"]) for ply in document["plies"]]
    assert found == [("tab", 10, "b"), ("tube (1)", 6, "a"), ("tube (2)", 6, "a")]
    assert len(document["plies"][1]["not_free"]) == 3
    assert "hollow of tube" in document["not_checked"][0]


def test_washers_modelled_as_parts_and_concrete_are_not_plies():
    model = Model()
    model.origin = UPRIGHT @ [0, 0, 3]
    model.lap()
    model.plate("pier", rectangle(-500, -500, 500, 500), 22, 900, "CONCRETE/C30", "IfcColumn")
    model.origin = np.zeros(3)
    for at in PAIR:
        model.element("IfcBeam", "ring", [model.cylinder(37, 0, 3, at)])
    model.group(grip=25)
    document = only(model)
    assert_is_the_lap(document)
    assert any("ring" in statement for statement in document["assumptions"])


def test_a_rod_with_a_nut_at_each_end():
    model = Model()
    model.lap()
    nuts = [model.prism(polygon(36), depth, 16) for depth in (-16, 22)]
    model.fastener(model.mapped([model.cylinder(20, -25, 72), *nuts], PAIR))
    assert_is_the_lap(only(model))


def test_a_sunken_head_is_never_a_pass():
    model = Model()
    model.lap()
    head, nut = model.cylinder(36, 0, 6), model.prism(polygon(36), 22, 16)
    model.fastener(model.mapped([head, model.cylinder(20, 6, 40), nut], PAIR))
    assert "countersunk" in only(model)["not_checked"][0]


def test_a_reference_view_of_triangles_with_the_holes_in_them():
    model = Model()
    for part in (parts := model.lap()):
        model.opening(part, [model.cylinder(22, -5, 40, at) for at in PAIR])
    f, settings = model.file, ifcopenshell.geom.settings()
    for element in (*parts, model.group()):
        shape = ifcopenshell.geom.create_shape(settings, element)
        points = f.createIfcCartesianPointList3D((np.reshape(shape.geometry.verts, (-1, 3)) * 1000).tolist())
        faces = (np.reshape(shape.geometry.faces, (-1, 3)) + 1).tolist()
        element.Representation.Representations[0].Items = [f.createIfcTriangulatedFaceSet(points, None, True, faces)]
    for relation in f.by_type("IfcRelVoidsElement"):
        f.remove(relation)
    document = only(model)
    assert_is_the_lap(document)
    assert [ply["measured_hole"] for ply in document["plies"]] == pytest.approx([22, 22], abs=0.01)
