"""Typical details in a schedule."""

import io
import itertools
import json

import pytest

from faying.api import Job, Source, answer
from samples import checker

DETAILS = [
    "defines,kind,units,fasteners.diameter,pattern.rows,pattern.pitch,loads.dead.tension,plies.1.side,plies.2.side,"
    "plies.1.thickness,plies.2.thickness,plies.1.width,plies.2.width,plies.1.end,plies.2.end",
    "T1,splice,US,0.75,2,3,5,a,b,0.5,0.5,6,6,2,2",
]
ROWS = ["id,detail,loads.live.tension,plies.2.thickness", "S1,T1,10,", "S2,t1 ,12,0.75"]


def read(*lines):
    notices = []
    source = Source(io.BytesIO("\n".join([*lines, ""]).encode()), "job.csv", checker(), notify=notices.append)
    return list(checker().readers["csv"].read(source)), notices


def errors(item):
    entry = json.loads(answer(checker(), item, Job(["aisc-360-22-lrfd"], detail="verdict"))[0].json)
    return [f"{each.get('where')}: {each['path']}: {each['message']}" for each in entry.get("errors", ())]


@pytest.mark.parametrize("tables", list(itertools.permutations([DETAILS, ROWS, ["id,kind,units", "S0,joint,US"]])))
def test_details_may_come_before_or_after_their_rows(tables):
    items, notices = read(*itertools.chain(*tables))
    documents = {item.document["id"]: item.document for item in items}
    assert len(items) == 3 and not notices and documents["S0"] == {"id": "S0", "kind": "joint", "units": "US"}
    assert documents["S2"]["loads"] == [{"type": "dead", "tension": 5}, {"type": "live", "tension": 12}]
    assert [ply["thickness"] for name in ("S1", "S2") for ply in documents[name]["plies"]] == [0.5, 0.5, 0.5, 0.75]
    assert documents["S2"]["refs"] == {"detail": "T1"} and checker().read(documents["S2"]).id == "S2"


def test_a_fault_is_reported_at_the_cell_that_holds_it():
    items, _ = read(*ROWS[:2], "S2,T1,#REF!,", DETAILS[0], DETAILS[1].replace("0.75", "wide"))
    assert errors(items[0]) == ["row 2, detail 'T1' in row 5, column D: fasteners.diameter: 'wide' is not a length"]
    assert errors(items[1])[0].startswith("row 3, column C (loads.live.tension): loads.2.tension: holds the spread")


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ([*DETAILS, DETAILS[1], *ROWS[:2]], "described twice, in row 2 and row 3"),
        ([DETAILS[0] + ",id", DETAILS[1] + ",S9", *ROWS[:2]], "has a connection's `id`"),
        ([DETAILS[0], DETAILS[1].removeprefix("T1")], "a detail needs a name"),
        (ROWS, "Describe it in a table with a `defines` column"),
        ([*DETAILS, ROWS[0], "S1,,10,"], "names no detail"),
        ([*DETAILS, ROWS[0], "Stair,T1,TBD,TBD"], "'TBD' is not"),
        ([*DETAILS, "id,detail,units,loads.live.tension", "S1,T1,SI,3"], "is 'SI', but detail 'T1' has 'US'"),
    ],
)
def test_no_row_is_lost_or_passes_by_mistake(lines, words):
    items, _ = read(*lines)
    assert items and all(words in errors(item)[0] for item in items)


def test_a_row_above_the_header_is_not_taken_for_a_title():
    assert "no row above the header" in errors(read(ROWS[1], *ROWS, *DETAILS)[0][0])[0]


def test_one_table_may_hold_both_and_a_row_of_units_applies():
    items, notices = read("defines,id,detail,kind,loads.dead.shear", ",,,,kN", ",B1,T1,,7", "T1,,,seat,", "T2,,,seat,")
    assert [item.document["loads"] for item in items] == [[{"type": "dead", "shear": "7 kN"}]]
    assert notices == ["detail 'T2' in row 5: no connection names this detail, so it was not checked"]


def test_an_ordinary_schedule_is_read_only_as_far_as_it_is_asked_for():
    stream = io.BytesIO(b"id,kind,units\n" + (b"S" * 200 + b",splice,US\n") * 400)
    items = checker().readers["csv"].read(Source(stream, "job.csv", checker()))
    assert next(items).where == "row 2" and stream.tell() < 20_000


def test_the_example_has_thirty_connections_of_five_details():
    items, notices = read(checker().examples["typical-details"].read_text())
    assert len(items) == 30 and not notices and not any(item.problems for item in items)
    assert {checker().read(item.document).refs["detail"] for item in items} == {"T1", "T2", "T3", "T4", "T5"}


def test_a_title_between_tables_is_told_of_and_a_lone_cell_elsewhere_is_an_error():
    items, notices = read(*ROWS, "Typical details", *DETAILS, *ROWS[:1], "Roof", ROWS[1], "Stair")
    assert notices == ["row 4 was taken for a title: 'Typical details'"]
    assert [bool(item.problems) for item in items] == [False, False, True, False, True]
