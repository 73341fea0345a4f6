"""Which bolts make one joint, and what stands too near it."""

import pytest

from plugins.ifc_models import PAIR, Model, checks, documents, lap_model, only, read, rectangle


def test_a_group_through_different_plies_is_split():
    model = Model()
    model.plate("support", rectangle(-120, -90, 120, 90), 10, 12)
    model.plate("left", rectangle(-120, -80, -10, 80), 0, 10)
    model.plate("right", rectangle(10, -80, 120, 80), 0, 10)
    group = model.group([(x, y) for x in (-70, 70) for y in (40, -40)])
    found = [(document["id"], document["plies"][0]["name"]) for document in documents(model)]
    assert found == [(f"{group.GlobalId}/1", "left"), (f"{group.GlobalId}/2", "right")]


@pytest.mark.parametrize(("apart", "count"), [(80, 1), (2000, 2)])
def test_groups_through_the_same_plies_are_joined_if_they_are_neighbours(apart, count):
    model = Model()
    for depth in (0, 11):
        model.plate(f"at {depth}", rectangle(-40, -80, apart + 40, 80), depth, 11)
    model.group()
    model.group([(apart, y) for _, y in PAIR])
    found = documents(model)
    assert [len(document["pattern"]["points"]) for document in found] == [4 // count] * count
    # The far end has bolts of its own, 40 from it.
    assert {checks(document)["at 0.max_edge"]["status"] for document in found} == {"pass"}


def test_a_shim_under_each_line_does_not_split_a_group():
    model = Model()
    model.plate("flange", rectangle(-100, -80, 100, 400), 0, 10)
    for x in (-60, 60):
        model.plate("p53", rectangle(x - 30, -70, x + 30, 70), 10, 3)
    model.plate("cover", rectangle(-100, -400, 100, 80), 13, 10)
    model.group([(x, y) for x in (-60, 60) for y in (40, -40)], grip=23)
    document = only(model)
    assert [ply["side"] for ply in document["plies"]] == ["a", "filler", "b"]
    assert (len(document["pattern"]["points"]), len(document["refs"]["parts"])) == (4, 4)


def test_both_halves_of_a_butt_splice_are_whole_joints():
    model = Model()
    for depth in (0, 22):
        model.plate("cover", rectangle(-50, -160, 50, 160), depth, 8)
    for sign in (1, -1):
        model.plate("main", rectangle(-50, 3 * sign, 50, 900 * sign), 8, 14)
    model.group([(0, y) for y in (120, 45, -45, -120)], grip=30)
    found = documents(model)
    assert [[ply["side"] for ply in document["plies"]] for document in found] in ([[*"aba"]] * 2, [[*"bab"]] * 2)
    assert not any("not_checked" in document for document in found)


def another_size(model):
    model.group([(0, 0)], diameter=12)


def an_empty_hole(model):
    model.properties(model.fastener([model.cylinder(22, 0, 10, (0, 90))]), "Tekla Fastener", {"Nut count": 0})


def an_opening(model):
    model.opening(model.file.by_type("IfcPlate")[0], [model.prism(rectangle(-30, 70, 30, 120), -5, 20)])


@pytest.mark.parametrize(
    ("add", "words"), [(another_size, "another group"), (an_empty_hole, "empty holes"), (an_opening, "openings")]
)
def test_what_a_joint_cannot_describe_is_not_checked(add, words):
    model = lap_model()
    add(model)
    document = read(model)[0][0].document
    assert any(words in (check["reason"] or "") for check in checks(document).values() if check["status"] != "pass")
