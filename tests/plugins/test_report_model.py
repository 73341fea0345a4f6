"""The picture of a model: no connection is lost, and no verdict is hidden behind a better one."""

import io
import random
import re
from itertools import combinations
from math import dist
from xml.etree import ElementTree

import pytest

from faying.api import InputError, Item, Job, Results, Target, answer, wording
from faying_plugins.reports.canvas import Canvas
from faying_plugins.reports.marks import ROOM, draw_sign
from faying_plugins.reports.model import one_picture, views_of
from faying_plugins.reports.places import frame_of
from samples import LRFD, checker, example

SVG = "{http://www.w3.org/2000/svg}"
BEAM = [0, 0, 3, 6, 0, 3]


def entry(verdict, at, **place):
    found = {"id": verdict, "refs": {"place": {"at": at, **place}}}
    return found | ({"errors": []} if verdict == "error" else {"verdict": verdict, "utilization": 0.5, "units": "SI"})


def splice(name, tension, at, **more):
    refs = {"place": {"at": at, "members": [BEAM]}} if at else {}
    return example("lap-splice", id=name, refs=refs, loads=[{"type": "factored", "tension": tension}], **more)


def write(form, documents, **options):
    stream, answers = io.BytesIO(), [answer(checker(), Item(each), Job([LRFD])) for each in documents]
    checker().writers[form].write(Results(answers), Target(stream, checker(), options))
    return stream.getvalue()


def numbers(view):
    return [[spot.number for spot in mark.spots] for mark in view.marks]


@pytest.mark.parametrize("seed", range(3))
def test_hundreds_of_marks_never_overlap_and_each_shows_the_worst_of_its_connections(seed):
    chance = random.Random(seed)
    verdicts = chance.choices(wording.VERDICTS, [1, 2, 4, 4, 40], k=600)
    places = [[chance.uniform(0, 50), chance.uniform(0, 20), 4 * chance.randrange(5)] for _ in verdicts]
    views = list(views_of(frame_of([entry(verdict, at)] for verdict, at in zip(verdicts, places, strict=True))))
    assert len(views) == 3 + 5
    for together in (views[:1], views[1:2], views[2:3], views[3:]):
        assert sorted(n for view in together for mark in numbers(view) for n in mark) == list(range(1, 601))
    for view in views:
        assert all(dist(one.centre, other.centre) >= ROOM for one, other in combinations(view.marks, 2))
        drawn = [group.get("class") for group in ElementTree.fromstring(view.canvas.svg()).findall(f"{SVG}g")][1:]
        assert drawn == [min((verdicts[n - 1] for n in mark), key=wording.severity) for mark in numbers(view)]


def test_storeys_that_overlap_in_plan_have_a_plan_each_with_their_own_members():
    upper = [0, 0, 7, 0, 6, 7]
    frame = frame_of([[entry("pass", [0, 0, 3], members=[BEAM])], [entry("fail", [0, 0, 7], members=[upper])]])
    views = {view.title: view for view in views_of(frame)}
    assert {title: numbers(view) for title, view in views.items()} == {
        "Plan of all levels": [[2, 1]],
        "Elevation from the south": [[2], [1]],
        "Elevation from the east": [[2], [1]],
        "Plan at +3.0 m": [[1]],
        "Plan at +7.0 m": [[2]],
    }
    members = ElementTree.fromstring(views["Plan at +7.0 m"].canvas.svg()).find(f"{SVG}g[@class='members']")
    assert [path.get("d") for path in members] == ["M0.00 0.00 0.00 260.00"]


def test_four_beams_at_a_column_have_a_mark_each_with_north_up():
    ends = [[6, 0, 3], [0, 6, 3], [-6, 0, 3], [0, -6, 3]]
    plan = next(views_of(frame_of([entry("pass", [0, 0, 3], toward=e, members=[[0, 0, 3, *e]])] for e in ends)))
    east, north, west, south = (mark.centre for mark in plan.marks)
    assert east[0] > north[0] > west[0]
    assert north[1] < east[1] < south[1]


def test_a_mark_has_the_worst_verdict_under_any_ruleset_and_a_rating_counts_as_given():
    rated = entry("pass", [5, 0, 0]) | {"rating": {"verdict_as_given": "fail"}}
    frame = frame_of([[entry("pass", [0, 0, 0]), entry("incomplete", [0, 0, 0])], [rated]])
    assert [(spot.number, spot.verdict) for spot in frame.spots] == [(2, "fail"), (1, "incomplete")]


def test_verdicts_differ_without_their_colours():
    def shape(verdict):
        draw_sign(canvas := Canvas(), (0, 0), verdict)
        return re.sub("#[0-9a-f]+", "", canvas.svg())

    assert len(set(map(shape, wording.VERDICTS))) == len(wording.VERDICTS)


@pytest.mark.parametrize("at", [None, "here", [1, 2], [1, 2, "3"], [1, 2, True], [1, 2, 1e300], {"x": 1}])
def test_a_connection_without_a_usable_place_is_named_with_its_verdict(at):
    frame = frame_of([[entry("pass", [0, 0, 0], members=[at, 7], toward=at)], [entry("fail", at)]])
    assert (frame.unplaced, frame.members) == ({"fail": [2]}, [])
    assert ElementTree.fromstring(one_picture(frame, "")).find(f".//{SVG}circle[@data-numbers='1']") is not None


def test_the_svg_of_a_model_keeps_text_as_text_and_says_what_it_leaves_out():
    documents = [splice("nowhere", 900, None), splice("<b>&\x01", 5, [0, 0, 3])]
    picture = ElementTree.fromstring(write("svg", documents, view="model"))
    assert {title.text for title in picture.findall(f".//{SVG}circle/{SVG}title")} == {"2. <b>&[U+0001]: pass"}
    assert picture.findall(f"{SVG}desc")[-1].text.endswith("with the verdict fail: 1.")


def test_the_svg_writer_draws_a_model_unasked_and_refuses_what_is_none():
    documents = [splice("a", 5, [0, 0, 3]), splice("b", 5, [6, 0, 3])]
    assert b"Elevation from the south: 2 pass" in write("svg", documents)
    with pytest.raises(InputError, match="mark: is for a drawing of one connection"):
        write("svg", documents, mark="a")
    with pytest.raises(InputError, match="no connection has a place"):
        write("svg", [example("lap-splice")], view="model")


THREE = [splice("west", 5, [0, 0, 3]), splice("east", 900, [6, 0, 3]), splice("bad", 5, [3, 0, 3], colour="red")]


def test_the_marks_of_an_html_package_lead_to_their_sheets():
    html = write("html", THREE, working="governing").decode()
    links = re.findall(r'<a href="#(\w+)"><circle class="mark" data-numbers="([\d ]+)"', html)
    assert links[:3] == [("summary", "3"), ("c2", "2"), ("c1", "1")]
    assert all(f' id="{anchor}"' in html for anchor, _ in links)
    assert "members" not in html.split('<section id="d1">')[1].partition("Assumptions")[0]
    assert b'id="model"' not in write("html", [example("lap-splice")], working="governing")


def test_the_marks_of_a_pdf_lead_to_their_sheets():
    pytest.importorskip("typst")
    reader = pytest.importorskip("pypdf").PdfReader(
        io.BytesIO(write("pdf", THREE, working="governing", grouping="none"))
    )
    starts = {
        each.title.split()[-1]: reader.get_destination_page_number(each) for each in reader.outline if "/Title" in each
    }
    links = sorted(
        (each.get_object() for each in reader.pages[starts["model"]]["/Annots"][:3]), key=lambda a: a["/Rect"][0]
    )

    def page_of(link):
        to = link["/Dest"].get_object()
        page = reader.named_destinations[to].page if isinstance(to, str) else to[0]
        return reader.get_page_number(page.get_object())

    assert [page_of(link) for link in links] == [starts["west"], starts["Summary"], starts["east"]]
    assert links[2]["/Rect"][0] - links[0]["/Rect"][0] == pytest.approx(440, abs=0.2)
