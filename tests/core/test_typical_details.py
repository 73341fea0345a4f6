"""A detail is described once, and a connection gives only what differs."""

import copy
import io
import json
import random

import pytest

from faying import InputError
from faying.api import Job, Source, answer
from samples import checker, example

LAP = {name: value for name, value in example("lap-splice").items() if name not in ("id", "note", "loads", "refs")}
DEAD, LIVE = {"type": "dead", "tension": 20}, {"type": "live", "tension": 45}


def read(content, name="job.json"):
    notices, content = [], (content if isinstance(content, str) else json.dumps(content)).encode()
    source = Source(io.BytesIO(content), name, checker(), notify=notices.append)
    return list(checker().reader_for(name, content).read(source)), notices


def resolved(detail, row, **more):
    [item], _ = read({"details": {"T1": LAP | detail}, "connections": [{"detail": "T1"} | row], **more})
    return item


def errors(item):
    entry = json.loads(answer(checker(), item, Job(["aisc-360-22-lrfd"], detail="verdict"))[0].json)
    return [f"{each.get('where')}: {each['path']}: {each['message']}" for each in entry.get("errors", ())]


def test_toml_gives_ordinary_documents_and_tells_of_a_detail_that_nothing_names():
    items, notices = read(
        """
        [[connections]]
        id = "S1"
        detail = " t 1"
        loads.live.tension = 50
        plies.2.thickness = 0.75
        [details.T1]
        kind = "splice"
        units = "US"
        plies = [{ side = "a", thickness = 0.5 }, { side = "b", thickness = 0.5 }]
        loads.dead.tension = 20
        [details.T2]
        kind = "splice"
        """,
        "job.toml",
    )
    assert [item.document for item in items] == [
        {
            "id": "S1",
            "kind": "splice",
            "units": "US",
            "refs": {"detail": "T1"},
            "plies": [{"side": "a", "thickness": 0.5}, {"side": "b", "thickness": 0.75}],
            "loads": [DEAD, {"type": "live", "tension": 50}],
        }
    ]
    assert notices == ["detail 'T2': no connection names this detail, so it was not checked"]


@pytest.mark.parametrize(
    ("row", "loads"),
    [
        ({"loads": [{"type": "Live", "tension": 9}]}, [DEAD, {"type": "Live", "tension": 9}]),
        ({"loads.live.tension": 9}, [DEAD, LIVE | {"tension": 9}]),
        ({"loads": {"2": {"tension": 9}}}, [DEAD, LIVE | {"tension": 9}]),
        ({"loads": {"live": {"cycles": 9}}}, [DEAD, LIVE | {"cycles": 9}]),
        ({"loads": [{"type": "snow", "tension": 9}]}, [DEAD, LIVE, {"type": "snow", "tension": 9}]),
        ({"loads": []}, [DEAD, LIVE]),
        ({"loads": None}, [DEAD, LIVE]),
    ],
)
def test_a_row_changes_the_load_of_its_type_and_keeps_the_others(row, loads):
    item = resolved({"loads": [DEAD, LIVE]}, row)
    assert item.document["loads"] == loads and not errors(item)


def test_loads_of_one_type_are_told_apart_by_name():
    detail = {"loads": [DEAD | {"name": "slab"}, DEAD | {"name": "wall"}]}
    loads = resolved(detail, {"loads": [{"type": "dead", "name": "wall", "tension": 1}]}).document["loads"]
    assert [load["tension"] for load in loads] == [20, 1]
    assert "give each load a name" in errors(resolved(detail, {"loads.dead.tension": 1}))[0]
    assert "give each load a name" in errors(resolved({"loads": [DEAD]}, {"loads": [DEAD, DEAD]}))[0]


def test_remarks_and_approvals_add_up():
    def remarks(text):
        lists = {"not_checked": [text], "assumptions": [text], "approvals": [{"check": "hole_use", "by": text}]}
        return lists | {"note": text, "refs": {text: 1}}

    document = resolved(remarks("a"), remarks("b")).document
    assert document["not_checked"] == document["assumptions"] == [each["by"] for each in document["approvals"]]
    assert document["not_checked"] == ["a", "b"] and document["note"] == "a; b"
    assert document["refs"] == {"a": 1, "b": 1, "detail": "T1"}
    assert resolved(remarks("a"), {"not_checked": []}).document["not_checked"] == ["a"]


@pytest.mark.parametrize(
    ("detail", "row", "words"),
    [
        ({}, {"units": "SI"}, "item 1: units: is 'SI', but detail 'T1' has 'US'"),
        ({}, {"kind": "joint"}, "kind: is 'joint', but detail 'T1' has 'splice'"),
        ({}, {"detail": "T11"}, "unknown detail 'T11'; did you mean 'T1'?"),
        ({}, {"detail": ["T1"]}, "expected the name of a detail"),
        ({}, {"detail": None}, "names no detail, and has no kind"),
        ({}, {"refs": "x"}, "must be an object"),
        ({}, {"refs": {"detail": "T2"}}, "is kept for the name of the detail"),
        ({}, {"pattern.rows": 2, "pattern": {"rows": 3}}, "pattern.rows: is given more than once"),
        ({"loads": 5}, {"loads.dead.tension": 1}, "detail 'T1': loads: expected"),
        ({"fasteners": {"diameter": "wide"}}, {}, "item 1, detail 'T1': fasteners.diameter: 'wide' is not"),
        ({"beam": {"shape": "W16x26", "web": 0.5}}, {"beam.shape": "W12x14"}, "detail 'T1' fixes beam.web"),
        ({"support": {"thickness": 1}}, {"support.shape": "W12x14"}, "detail 'T1' fixes support.thickness"),
        ({"beam": {"steel": {"Fy": 50, "Fu": 65}}}, {"beam.steel.Fy": 33}, "of detail 'T1', so give its Fu here too"),
        ({"kind": "Shear tab"}, {}, "did you mean 'single_plate'?"),
    ],
)
def test_what_cannot_be_merged_is_an_error(detail, row, words):
    assert words in errors(resolved(detail, row))[0]


def test_a_shape_may_be_repeated_or_changed_along_with_its_dimensions():
    detail = {"beam": {"shape": "W16x26", "web": 0.5, "top": 3}}
    assert not resolved(detail, {"beam.shape": "w16X26"}).problems
    assert not resolved(detail, {"beam.shape": "W12x14", "beam.web": 0.2}).problems


def test_names_that_differ_only_in_case_must_be_written_exactly():
    details = {"Ta": LAP, "TA": LAP | {"year": 1990}}
    items, _ = read({"details": details, "connections": [{"detail": name} for name in ("Ta", "TA", "ta")]})
    assert [item.document.get("year") for item in items[:2]] == [LAP.get("year"), 1990]
    assert "may be 'Ta' or 'TA'" in errors(items[2])[0]


def test_a_detail_that_is_described_twice_or_has_an_id_stops_its_connections():
    for details, words in (({"T1": LAP, "T1 ": LAP}, "described twice"), ({"T1": LAP | {"id": "S"}}, "`id`")):
        items, _ = read({"details": details, "connections": [{"detail": "T1"}]})
        assert [words in errors(item)[0] for item in items] == [True, True]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ('{"details": {"T1": {}, "T1": {}}, "connections": []}', "'T1' is given more than once"),
        ({"details": {"T1": LAP}}, "needs a list of `connections`"),
        ({"details": [LAP], "connections": []}, "under its name"),
        ({"units": "US", "connections": []}, "'units' cannot stand beside"),
    ],
)
def test_a_file_of_another_form_is_refused(content, words):
    with pytest.raises(InputError, match=words):
        read(content)


def test_shared_values_lie_under_the_detail_and_reach_only_the_kinds_that_have_them():
    shared = {"year": 1964, "beam.steel": "A7", "loads.wind.level": "service", "fasteners.diameter": 1}
    [plain, windy], notices = read(
        {
            "shared": shared,
            "details": {"T1": LAP},
            "connections": [{"detail": "T1", "loads": [DEAD]}, {"detail": "T1", "loads.wind.tension": 5}],
        }
    )
    assert plain.document == LAP | {"year": 1964, "loads": [DEAD], "refs": {"detail": "T1"}}
    assert windy.document["loads"] == [{"type": "wind", "level": "service", "tension": 5}]
    assert notices == ["[shared]: no connection is of a kind that has beam.steel"]
    assert "[shared] has 'SI'" in errors(resolved({}, {}, shared={"units": "SI"}))[0]


def leaves(value, path=()):
    if isinstance(value, dict) or (isinstance(value, list) and isinstance(value[0], dict)):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield from leaves(value[key], (*path, key))
    else:
        yield path, value


def test_any_split_of_a_document_between_detail_and_row_gives_it_back():
    chance = random.Random(4)
    for name in (name for name, path in checker().examples.items() if path.suffix == ".json"):
        whole = {key: value for key, value in example(name).items() if key not in ("id", "refs") and value}
        detail, row = copy.deepcopy(whole), {"detail": "T1"}
        for path, value in leaves(whole):
            if type(value) in (int, float) and chance.random() < 0.4:
                holder = detail
                for key in path[:-1]:
                    holder = holder[key]
                holder[path[-1]] = value + 1
                row[".".join(str(key + 1) if type(key) is int else key for key in path)] = value
        [item], _ = read({"details": {"T1": detail}, "connections": [row]})
        assert not item.problems and item.document == whole | {"refs": {"detail": "T1"}}, name
