"""The BCF writer. Element order, patterns and ranges are those of buildingSMART's BCF 2.1 schemas."""

import io
import re
import zipfile
from xml.etree.ElementTree import fromstring

import numpy as np
import pytest

from faying import InputError
from faying.api import Item, Job, Results, Target, answer_all
from plugins.ifc_models import Model, checker, only, rectangle

UUID = r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}"
TOPIC_ORDER = ["Title", "Priority", "Index", "Labels", "CreationDate", "CreationAuthor", "Description"]


def joint(name="J1", edge=2.0, shear=-10, **more):
    """One 3/4 in A325 bolt takes 17.9 kips (Manual Table 7-1), and needs an edge of 1 in (Table J3.4)."""
    outline = rectangle(-edge, -3.5, 2, 3.5)
    plies = [{"name": side, "side": side, "thickness": 0.5, "steel": "A36", "outline": outline} for side in "ab"]
    document = {"id": name, "kind": "joint", "units": "US", "fasteners": {"diameter": 0.75, "grade": "A325"}}
    loads = [{"type": "factored", "shear_y": shear}] if shear else []
    return document | {"pattern": {"rows": 2, "pitch": 3}, "plies": plies, "loads": loads} | more


def written(*documents, rulesets=("aisc-360-22-lrfd",), **options):
    answers = answer_all(checker(), map(Item, documents), Job(rulesets, detail="summary"))
    options = {name.replace("_", "-"): value for name, value in options.items()}
    checker().writers["bcf"].write(Results(answers), Target(stream := io.BytesIO(), checker(), options))
    return stream.getvalue()


def parts(data, name):
    archive = zipfile.ZipFile(io.BytesIO(data))
    return [fromstring(archive.read(each)) for each in archive.namelist() if each.endswith(name)]


def topics(data):
    return [markup.find("Topic") for markup in parts(data, "markup.bcf")]


def test_a_topic_for_each_connection_that_fails_or_warns_whatever_its_verdict():
    documents = [joint("sound"), joint("weak", shear=-40), joint("unloaded", shear=0), joint("tight", 0.875, 0)]
    weak, tight = topics(written(*documents))
    assert [(topic.get("TopicType"), topic.findtext("Index")) for topic in (weak, tight)] == [
        ("Error", "1"),
        ("Warning", "2"),
    ]
    assert tight.findtext("Title") == "Warning: min_edge (tight)"
    assert "fastener_shear fails: demand 40 kip, capacity 35.78 kip" in weak.findtext("Description")
    assert re.search(r"0.875 in provided, 1 in required.*\[ANSI/AISC 360-22 J3.5", tight.findtext("Description"))
    assert "LRFD: incomplete" in tight.findtext("Description")


def test_a_run_that_could_not_be_checked_does_not_look_clean():
    assert topics(written(joint("sound"))) == []
    (topic,) = topics(written(joint("sound"), joint("unloaded", shear=0)))
    assert topic.findtext("Title") == "Not fully checked: 1 of 2 connections"
    assert "no load is given (in 1)" in topic.findtext("Description")


def test_several_rulesets_share_a_topic():
    (topic,) = topics(written(joint(edge=0.875), rulesets=("aisc-360-22-lrfd", "aisc-360-16-lrfd")))
    assert all(edition in topic.findtext("Description") for edition in ("AISC 360-22 LRFD", "AISC 360-16 LRFD"))


def test_a_connection_that_cannot_be_read_does_not_look_like_a_pass():
    (topic,) = topics(written(joint(units="cubits")))
    assert topic.findtext("Title") == "Not checked: bad input (J1)"
    assert "units: " in topic.findtext("Description")


def test_with_nothing_to_report_the_archive_has_only_its_version():
    data = written(joint())
    assert zipfile.ZipFile(io.BytesIO(data)).namelist() == ["bcf.version"]
    assert parts(data, "bcf.version")[0].get("VersionId") == "2.1"


def test_a_models_topic_selects_its_components_and_looks_at_its_bolts():
    model = Model(unit="in")
    model.origin = np.array([3000.0, 4000, 5000])
    plate, group = model.plate("flange", rectangle(-15, -80, 60, 80), 0, 8), model.group(diameter=12)
    data = written(only(model))
    (markup,), (view,) = parts(data, "markup.bcf"), parts(data, "viewpoint.bcfv")
    guid = markup.find("Topic").get("Guid")
    names = ["bcf.version", f"{guid}/", f"{guid}/markup.bcf", f"{guid}/viewpoint.bcfv"]
    assert re.fullmatch(UUID, guid)
    assert zipfile.ZipFile(io.BytesIO(data)).namelist() == names
    assert [child.tag for child in markup] == ["Header", "Topic", "Viewpoints"]
    assert [child.tag for child in markup.find("Topic")] == TOPIC_ORDER
    assert markup.find("Header/File").get("IfcProject") == model.project.GlobalId
    assert markup.find("Viewpoints").get("Guid") == view.get("Guid")
    assert [child.tag for child in view.find("Components")] == ["Selection", "Visibility"]
    assert [each.get("IfcGuid") for each in view.iter("Component")] == [group.GlobalId, plate.GlobalId]
    eye, look, up = (np.array([float(axis.text) for axis in each]) for each in view.find("PerspectiveCamera")[:3])
    # In metres: the middle of the plate, whose bolts run along -Y from heads on the +Y side.
    to_bolts = np.array([3, 3.996, 5]) - eye
    assert to_bolts / np.linalg.norm(to_bolts) == pytest.approx(look, abs=1e-4)
    assert (look[1] < 0, up[2] > 0.9, look @ up) == (True, True, pytest.approx(0, abs=1e-5))
    assert 45 <= float(view.findtext("PerspectiveCamera/FieldOfView")) <= 60


def test_topics_keep_their_guids_and_never_share_one():
    first, second = joint("A", 0.875), joint("B", 0.875)
    guids = [topic.get("Guid") for topic in topics(written(first, second, second))]
    assert len(set(guids)) == 3
    assert topics(written(joint("A"), second))[0].get("Guid") == guids[1]
    assert written(first) == written(first)


def test_users_text_stays_text():
    name = '</Title><x a="&">é\x00\x1b\x9b\u202e'
    (topic,) = topics(written(joint(name, 0.875, note="]]><!--"), bcf_author="<me>"))
    assert topic.findtext("Title") == 'Warning: min_edge (</Title><x a="&">é[U+0000][U+001B][U+009B][U+202E])'
    assert (topic.findtext("CreationAuthor"), topic.findtext("Description")[-7:]) == ("<me>", "]]><!--")


@pytest.mark.parametrize(
    "refs",
    [
        "B12",
        [1],
        {"GlobalId": "too short", "view": {"origin": "abc"}, "model": 3},
        {"view": {"origin": [0, 0, 0], "x": [0, 0, 0], "y": [0, 0, 0], "toward_heads": [0, 0, 0], "size": 1}},
    ],
)
def test_refs_of_any_other_form_give_a_topic_with_no_viewpoint(refs):
    (markup,) = parts(written(joint(edge=0.875, refs=refs)), "markup.bcf")
    assert [child.tag for child in markup] == ["Topic"]


def test_the_date_is_the_given_one_or_the_models():
    document = joint(edge=0.875, refs={"model": {"file": "m.ifc", "date": "2024-08-27T15:39:48+02:00"}})
    dates = [
        topics(written(document, **given))[0].findtext("CreationDate") for given in ({}, {"bcf_date": "2025-03-31"})
    ]
    assert dates == ["2024-08-27T13:39:48+00:00", "2025-03-31T00:00:00+00:00"]
    with pytest.raises(InputError, match="bcf-date: expected a date"):
        written(document, bcf_date="31/3/25")
