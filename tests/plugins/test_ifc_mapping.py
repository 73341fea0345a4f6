"""Grades, steels and holes from a model's properties, and a firm's own mapping of them."""

import pytest

from plugins.ifc_models import Model, lap_model, only, refusal


@pytest.mark.parametrize(
    ("name", "properties", "expected"),
    [
        ("D=3/4 L=2 Site A325N", {}, {"grade": "A325", "threads": "included"}),
        ("D=3/4 L=2 Shop A325SC", {}, {"grade": "A325", "joint": "slip_critical"}),
        ("A325 XL washer", {}, {"grade": "A325"}),
        ("Bolt assembly", {"Tekla Bolt": {"Bolt standard": "A490X_TC"}}, {"grade": "A490", "threads": "excluded"}),
        ("Bolt assembly", {"Tekla Fastener": {"Bolt standard": "931"}}, {}),
        ("M20 10.9", {}, {"grade": {"unrecognized": "10.9"}}),
        ("A325X", {"AISC_EM11_Pset_Bolt": {"BoltGrade": "A325"}}, {"grade": "A325", "threads": "excluded"}),
        ("Bolt", {"AISC_EM11_Pset_Bolt": {"BoltGrade": "S10T"}}, {"grade": {"unrecognized": "S10T"}}),
        ("A490", {"AISC_EM11_Pset_Bolt": {"BoltGrade": "A307"}}, {"grade": {"unrecognized": "A307 or A490"}}),
    ],
)
def test_grades(name, properties, expected):
    model = Model()
    model.lap()
    group = model.group(name=name)
    for set_name, values in properties.items():
        model.properties(group, set_name, values)
    assert only(model)["fasteners"] == {"diameter": 20} | expected


@pytest.mark.parametrize(
    ("material", "expected"),
    [
        ("A992 Wide Flange Steel: fu=65  fy=50", "A992"),
        ("STEEL/A572-GR.50", "A572-50"),
        ("Steel ASTM A572 Grade 42", "A572-42"),
        ("A500A Tube: fu=45  fy=39", {"Fy": "39 ksi", "Fu": "45 ksi", "source": "A500A Tube: fu=45  fy=39"}),
        ("A36: fu=50 fy=30", {"Fy": "30 ksi", "Fu": "50 ksi", "source": "A36: fu=50 fy=30"}),
        ("STEEL/S355J2+N", "S355"),
        ("STEEL/S460M", {"unrecognized": "S460M"}),
        ("Structural Steel", {"unrecognized": "Structural Steel"}),
        ("A36/A992", {"unrecognized": "A36/A992"}),
        (None, None),
    ],
)
def test_steels(material, expected):
    model = Model()
    model.lap(material)
    model.group()
    assert only(model)["plies"][0].get("steel") == expected


def test_teklas_stated_holes_and_slots():
    model = Model(unit="m")
    model.lap()
    model.properties(model.group(), "Tekla Bolt", {"Bolt hole diameter": 22.0, "Slotted hole x": 4.0})
    document = only(model)
    found = [(ply["hole"], ply["measured_hole"]) for ply in document["plies"]]
    assert found == [("short_slot_across", 22), ("standard", 22)]
    assert "which plies are slotted" in document["not_checked"][0]


def test_a_firms_mapping(tmp_path):
    (path := tmp_path / "firm.toml").write_text(
        '[bolts]\ngrade = "Schraube.Güte"\nhole_diameter = ["Schr*.Loch [mm]"]\n[grades]\n"HV" = "A490X"\n'
        '[steels]\n"S355*" = {Fy = "355 MPa", Fu = "470 MPa"}\n[defaults]\nthreads = "included"\nedges = "gas_cut"\n',
        "utf-8-sig",
    )
    model = Model()
    model.lap("STEEL/S355J2")
    model.properties(model.group(name="Schraube"), "Schraube", {"Güte": "HV", "Loch [mm]": "21 mm"})
    document = only(model, mapping=path)
    ply = document["plies"][0]
    assert document["fasteners"] == {"diameter": 20, "grade": "A490", "threads": "excluded"}
    assert (ply["steel"], ply["measured_hole"], ply["edges"]) == ({"Fy": "355 MPa", "Fu": "470 MPa"}, 21, "gas_cut")
    assert "The mapping supplies what the model does not give: edges gas_cut." in document["assumptions"]


def test_a_default_grade_fills_a_gap_and_overrides_nothing(tmp_path):
    (path := tmp_path / "firm.toml").write_text('[defaults]\ngrade = "A490"')
    grades = [only(lap_model(name=name), mapping=path)["fasteners"]["grade"] for name in ("Bolt", "A307", "4.6")]
    assert grades == ["A490", "A307", {"unrecognized": "4.6"}]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("[bolts", "mapping: is not valid TOML"),
        ("[bolt]", "mapping.bolt: unknown table; did you mean 'bolts'?"),
        ("[bolts]\ngrad = 'a.b'", "mapping.bolts.grad: unknown key; did you mean 'grade'?"),
        ("[bolts]\ngrade = 3", "mapping.bolts.grade: expected text"),
        ("[bolts]\ngrade = 'Güte'", "is not a place"),
        ("[bolts]\nclasses = 'IfcBolt'", "mapping.bolts.classes: IFC4 has no 'IfcBolt'"),
        ("[defaults]\nsteel = 'A63'", "mapping.defaults.steel: unknown steel"),
        ("[steels]\nX = {Fy = 50, Fu = 65}", "mapping.steels.X: give each strength with its unit"),
    ],
)
def test_a_fault_in_the_mapping_is_named(tmp_path, text, words):
    (path := tmp_path / "firm.toml").write_text(text, "utf-8")
    assert words in refusal(lap_model(), mapping=path)
