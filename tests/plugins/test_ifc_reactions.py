"""Loads and welds by member end."""

import csv
import io

import pytest

from faying.api import InputError, Target
from plugins.ifc_frames import ROWS, Frame, double_angle, end_plate, shear_tab, whole
from plugins.ifc_models import checker, read

LRFD = "aisc-360-22-lrfd"


@pytest.fixture
def file(tmp_path):
    def write(text, name="loads.csv"):
        (tmp_path / name).write_text(text + "\n", "utf-8")
        return tmp_path / name

    return write


def verdict(document):
    return checker().check(document, LRFD).to_dict()["verdict"]


def both_ends():
    frame = shear_tab()
    frame.go_to((4000, 0, 0), 180)
    frame.column(-12, "C2"), frame.tab()
    return frame


def test_a_row_names_an_end_by_mark_or_global_id_and_both_with_no_end(file):
    frame = both_ends()
    table = "mark,GlobalId,end,type,shear (kN)\nB1,,West.,dead,10\nB1,,west,live,20\n"
    table += f",{frame.parts[0].GlobalId},east,dead,7"
    east, west = whole(frame, loads=file(table))
    assert west["loads"] == [{"type": "dead", "shear": "10 kN"}, {"type": "live", "shear": "20 kN"}]
    assert east["loads"] == [{"type": "dead", "shear": "7 kN"}]
    items, notices = read(frame, connections="yes", loads=file("mark,dead.shear (kN)\nB1,10"))
    assert [len(item.document["loads"]) for item in items] == [1, 1]
    assert any("names 2 ends" in notice for notice in notices)


def test_the_table_that_faying_writes_is_read_back_blank_or_filled(file):
    frame, stream = both_ends(), io.BytesIO()
    frame.parts[0].Tag = "=B1"
    checker().writers["loads"].write_documents(whole(frame), Target(stream, checker()))
    text = stream.getvalue().decode("utf-8-sig")
    assert [(row["end"], row["# piece"]) for row in csv.DictReader(io.StringIO(text))] == [
        ("east", "'=B1"),
        ("west", "'=B1"),
    ]
    assert whole(frame, loads=file(text)) == whole(frame)
    filled = whole(frame, loads=file(text.replace(",,,,,,", ",factored,100,,,8,E70")))
    assert [(each["weld"], verdict(each)) for each in filled] == [({"size": "8 mm", "electrode": "E70"}, "pass")] * 2


def test_no_load_is_lost_without_a_word(file):
    frame, head = shear_tab(), "mark,end,type,shear (kN),weld (mm),electrode\nB1,west,dead,10,8,E70\n"
    assert verdict(whole(frame, loads=file(head))[0]) == "pass"
    for stray in ("BI,west,live,900", "B1,left,live,900", "B1,north,live,900"):
        assert verdict(whole(frame, loads=file(head + stray))[0]) == "incomplete"
    (item,), notices = read(frame, connections="yes", loads=file(head + "B1,east,live,900"))
    assert verdict(item.document) == "pass"
    assert any("has no bolted 'east' end, only west" in notice for notice in notices)
    (item,), _ = read(frame, connections="yes", loads=file(head + "B1,,live,900"))
    assert "name this one end differently" in item.problems[0].message
    group = item.document["refs"]["GlobalId"]
    (item,), _ = read(frame, connections="yes", loads=file(f"id,type,shear_y (kN)\n{group},dead,-5"))
    assert "give the loads on the member's end" in item.problems[0].message
    with pytest.raises(InputError, match="needs --connections"):
        read(frame, loads=file(head))


def test_a_default_reaction_and_weld_are_listed_and_give_way_to_the_table(file):
    frame = both_ends()
    frame.parts[0].Description = "UB400"
    text = '[defaults]\nweld = "8 mm"\nelectrode = "E70"\n[reactions]\n"UB4*" = { type = "factored", shear = "90 kN" }'
    table = file("mark,end,factored.shear (kN),weld (mm)\nB1,east,40,10")
    east, west = whole(frame, mapping=file(text, "m.toml"), loads=table)
    assert (east["loads"][0]["shear"], east["weld"]["size"]) == ("40 kN", "10 mm")
    assert (west["loads"][0]["shear"], west["weld"]["size"], verdict(west)) == ("90 kN", "8 mm", "pass")
    assert "default for UB4*" in west["assumptions"][0]
    assert "weld 8 mm, electrode E70" in west["assumptions"][1]


@pytest.mark.parametrize(
    ("text", "path"),
    [
        ("[defaults]\nweld = 6", "mapping.defaults.weld"),
        ('[defaults]\nelectrode = "E7"', "mapping.defaults.electrode"),
        ('[reactions]\n"W*" = { type = "dead", shear = 40 }', "mapping.reactions.W*"),
        ('[reactions]\n"W*" = { shear = "40 kip" }', "mapping.reactions.W*"),
        ('[reactions]\n"W*" = "40 kip"', "mapping.reactions.W*"),
    ],
)
def test_a_fault_in_the_mapping_is_named(file, text, path):
    with pytest.raises(InputError) as raised:
        whole(shear_tab(), mapping=file(text, "m.toml"))
    assert raised.value.problems[0].path == path


def test_a_drawn_weld_is_measured_and_half_of_one_is_not_taken_for_the_whole(file):
    frame = shear_tab(bearing=25)
    frame.fillet(-12, 14, 1, 7)
    (document,) = whole(frame, mapping=file('[defaults]\nweld = "8 mm"', "m.toml"))
    assert "weld" not in document
    assert "draws less of the weld" in document["not_checked"][0]
    frame.fillet(-12, 4, -1, 6)
    assert whole(frame)[0]["weld"] == {"size": pytest.approx(6, abs=0.02)}


@pytest.mark.parametrize(("values", "size"), [({"z": 7.0}, 7), ({"a": 5.0}, 7.07), ({"z": 7.0, "Type1": "butt"}, None)])
def test_a_weld_between_two_parts_gives_its_size_by_a_property(values, size):
    frame = shear_tab()
    frame.properties(weld := frame.element("IfcFastener", "weld", []), "Pset_FastenerWeld", values)
    ends = {"RelatingElement": frame.parts[2], "RelatedElement": frame.parts[1]}
    frame.rooted("IfcRelConnectsWithRealizingElements", RealizingElements=[weld], **ends)
    assert whole(frame)[0].get("weld", {}).get("size") == size


def test_a_flush_end_plate_is_checked_for_a_moment_that_it_is_given(file):
    frame = end_plate((-400, 0), (-70, -330))
    for moment, kind in ((0, "end_plate"), (30, "moment_end_plate")):
        assert whole(frame, loads=file(f"mark,type,shear (kN),moment (kN-m)\nB1,dead,9,{moment}"))[0]["kind"] == kind


def test_beams_that_share_bolts_through_a_web_each_have_the_others_load(file):
    frame = double_angle(support_bolts=False)
    frame.bolts("x", [(y, z) for y in ROWS[:2] for z in (-60, 60)], -34, 32)
    frame.bolts("x", [(ROWS[2], z) for z in (-60, 60)], -24, 22)
    frame.go_to((-36, 0, 0), 180)
    frame.beam("B2", cope=(90, 40)), frame.angle(1, ys=(-220, -60)), frame.angle(-1, ys=(-220, -60))
    frame.bolts("z", [(48, y) for y in ROWS[:2]], -14, 28)
    first, second = whole(frame, loads=file("mark,factored.shear (kN)\nB1,50\nB2,30"))
    assert first["support"]["opposite"] == {
        "loads": [{"type": "factored", "shear": "30 kN"}],
        "rows": 2,
        "other_rows": 0,
    }
    assert second["support"]["opposite"] == {"loads": first["loads"], "rows": 2, "other_rows": 1}
    assert verdict(first) == "pass"
    assert verdict(whole(frame, loads=file("mark,factored.shear (kN)\nB1,50"))[0]) == "incomplete"
    first, _ = whole(frame, loads=file("mark,type,shear (kN)\nB1,dead,9\nB2,dead,9\nB2,live,"))
    assert verdict(first) == "incomplete" and "beam opposite, row 4" in first["not_checked"][0]


@pytest.mark.parametrize(("bearing", "along"), [(0, "6 kN"), (180, "-6 kN")])
def test_the_reaction_of_an_unrecognised_end_goes_to_its_joint_which_cannot_pass(file, bearing, along):
    frame = Frame(bearing)
    frame.beam(), frame.tab()
    (joint,) = whole(frame, loads=file("mark,type,shear (kN),tension (kN)\nB1,factored,20,6"))
    assert joint["loads"] == [{"type": "factored", "shear_y": "-20 kN", "shear_x": along}]
    assert [ply["side"] for ply in joint["plies"] if ply["thickness"] == 8] == ["a"]
    assert verdict(joint) == "incomplete"


def test_with_no_load_a_rating_is_the_capacity_in_shear():
    (document,) = whole(double_angle())
    rated = checker().rate(document, LRFD).to_dict()
    capacity = rated["rating"]["factor"]
    assert f"{capacity:g} kN, factored" in rated["notices"][0]
    assert checker().verify(rated) == checker().verify(checker().check(document, LRFD).to_dict())
    loaded = [document | {"loads": [{"type": "factored", "shear": capacity * share}]} for share in (1, 1.001)]
    assert list(map(verdict, loaded)) == ["pass", "fail"]


def test_a_type_with_no_force_makes_only_its_own_end_incomplete(file):
    table = "mark,end,type,shear,weld,electrode,side_a\n,,,kN,mm,,\nB1,west,dead,10,6,E70,\nB1,west,live,,,,\n"
    items, notices = read(both_ends(), connections="yes", loads=file(table + "B1,east,dead,10,6,E70,B1\nB1,east,,,,,"))
    assert [verdict(item.document) == "incomplete" for item in items] == [False, True]
    assert items[1].document["loads"] == [{"type": "dead", "shear": "10 kN"}]
    assert "row 4: a load has no force" in str(notices) and "row 5: side_a is for a plain joint" in str(notices)
