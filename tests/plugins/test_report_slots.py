"""Slots and large holes are drawn at their size, and in their direction. Sizes are AISC 360's Tables J3.3 and J3.3M."""

import json
import re
from importlib.resources import files
from math import atan2, degrees, dist
from xml.etree import ElementTree

import pytest

import faying
from faying_plugins.reports.figures import elevation_figure, figures

LRFD = "aisc-360-22-lrfd"


def example(name, **holes):
    document = json.loads((files("faying") / "examples" / f"{name}.json").read_text())
    for part, hole in holes.items():
        document[part]["hole"] = hole
    return document


def openings(figure, points_to_a_unit=72):
    """Each outline's corners, at full size and with y up."""
    scale = float(re.search(r"1:([\d.]+),", figure["title"])[1]) / points_to_a_unit
    paths = ElementTree.fromstring(figure["svg"]).findall(".//{*}g[@class='opening']/{*}path[@fill='none']")
    numbers = [[float(each) * scale for each in path.get("d")[1:].split()] for path in paths]
    return [[(x, -y) for x, y in zip(each[::2], each[1::2], strict=True)] for each in numbers]


def overall(corners):
    return [max(along) - min(along) for along in zip(*corners, strict=True)]


def direction(corners):
    (x1, y1), (x2, y2) = max(((a, b) for a in corners for b in corners), key=lambda ends: dist(*ends))
    return round(degrees(atan2(y2 - y1, x2 - x1))) % 180


@pytest.mark.parametrize(
    ("hole", "size"),
    [
        ("short_slot_across", [1, 13 / 16]),
        ("short_slot_along", [13 / 16, 1]),
        ("long_slot_across", [1.875, 13 / 16]),
        ("long_slot_along", [13 / 16, 1.875]),
        ("oversized", [15 / 16, 15 / 16]),
    ],
)
def test_both_drawings_have_the_hole_to_scale(hole, size):
    entry = faying.check(example("shear-tab", plate=hole), LRFD).to_dict()
    for figure in elevation_figure([entry]) + figures([entry]):
        assert [overall(each) for each in openings(figure)] == [pytest.approx(size, abs=0.005)] * 4


def test_a_metric_slot_in_one_ply_is_drawn_and_captioned():
    document = example("metric-butt-splice")
    document["plies"][1]["hole"] = "long_slot_along"
    figure = figures([faying.check(document, LRFD).to_dict()])[0]
    assert [overall(each) for each in openings(figure, 72 / 25.4)] == [pytest.approx([22, 50], abs=0.1)] * 6
    parts = figure["parts"].replace("\xa0", " ")
    assert "top, 10 mm. B: main, 16 mm, long slots (22 × 50 mm)." in parts


def test_a_gussets_slots_lie_along_each_member():
    entry = faying.check(example("roof-truss-joint", gusset="long_slot_along"), LRFD).to_dict()
    gusset = next(each for each in figures([entry]) if each["title"].startswith("Gusset"))
    for figure in (gusset, *elevation_figure([entry])):
        assert sorted(map(direction, openings(figure))) == [0] * 6 + [45] * 3 + [90] * 2 + [135] * 3


def test_slots_along_a_girder_are_level_in_its_elevation():
    entry = faying.check(example("plate-girder", web="long_slot_along"), LRFD).to_dict()
    assert set(map(direction, openings(elevation_figure([entry])[0]))) == {0}


def test_the_caption_says_whose_size_it_is_where_editions_differ():
    """The standard hole for a 1 in bolt, and so a slot's width, grew from 1-1/16 to 1-1/8 in 2016."""
    document = example("shear-tab", plate="short_slot_across")
    document["fasteners"]["diameter"] = 1
    entries = [faying.check(document, each).to_dict() for each in (LRFD, "aisc-360-10-lrfd")]
    assert [entry["geometry"][0]["plies"][1]["hole_size"] for entry in entries] == [[1.3125, 1.125], [1.3125, 1.0625]]
    assert "The holes' sizes are those of AISC" in figures(entries)[0]["parts"]
    assert "those of" not in figures(entries[:1])[0]["parts"]


def test_a_result_stored_without_sizes_is_drawn_and_verified():
    def without_sizes(value):
        return {key: each for key, each in value.items() if key not in ("hole_size", "hole_sizes", "turned")}

    entry = faying.check(example("shear-tab", plate="long_slot_across"), LRFD).to_dict()
    older = json.loads(json.dumps(entry), object_hook=without_sizes)
    drawn = figures([older]) + elevation_figure([older])
    assert older != entry and not any(map(openings, drawn))
    assert "long slots across." in drawn[0]["parts"]
    assert faying.Checker().verify(older)["verified"]
