"""Drafting a column map over HTTP."""

import io

import jsonschema_rs
import pytest
from click.testing import CliRunner

from faying import Checker
from faying_plugins.schedules import draft_command
from server.talk import checker, client, example, logged, post, problem

ROUTE = "/v1/column-map"
SHEET = b"Mark,Beam,Bolt Dia,Reaction (k),Wind Moment,Seen by\nB1,W16x26,3/4,25,10,RM\nB2,W18x35,3/4,40,12,RM\n"
SAVED = b"""
[columns]
"MARK" = "id"
"Reaction (k)" = "Loads Live Shear"
"Wind Moment" = "loads.wind.moment (k-ft)"
"Bolt Dia" = "fasteners.diameter (?)"
"Old heading" = "refs.size (mm)"
[values."Mark"]
"B2" = 7
[shared]
beam = { steel = "A992", cope.length = 4 }
refs.issued = 1964-05-01
[details.T1]
pattern.rows = 3
[ends]
left = ["Reaction (k)"]
[ignore]
rows = ["Total"]
"""


def form(sheet=SHEET, saved=None):
    files = {"file": (io.BytesIO(sheet), "beams.csv")}
    return files | ({"column-map": (io.BytesIO(saved), "map.toml")} if saved else {})


def targets(draft):
    return {column["heading"]: (column["field"], column["unit"]) for column in draft["columns"]}


def test_a_draft_leaves_blank_what_the_sheet_does_not_say_and_logs_none_of_it(capsys):
    draft = post(f"{ROUTE}?kind=double_angle", data=form()).json
    assert targets(draft) == {
        "Mark": ("id", None),
        "Beam": ("beam.shape", None),
        "Bolt Dia": ("fasteners.diameter", None),
        "Reaction (k)": ("loads.?.shear", "kip"),
        "Wind Moment": ("loads.wind.moment", None),
        "Seen by": ("?", None),
    }
    assert draft["columns"][1]["cells"] == ["W16x26", "W18x35"]
    assert draft["shared"] == {"kind": "double_angle", "units": "?"}
    fields = {field["path"]: field for field in draft["fields"]}
    assert (
        "double_angle" in fields["angles.length"]["needed_by"]
        and "kip-ft" in fields["loads.wind.moment"]["unit_choices"]
    )
    (line,) = logged(capsys)
    assert (line["path"], line["headings"]) == (ROUTE, 6) and "W16x26" not in str(line)


def test_a_saved_map_is_laid_over_the_draft_and_loses_nothing():
    draft = post(ROUTE, data=form(saved=SAVED)).json
    components = client().get("/openapi.json").json["components"]
    jsonschema_rs.validate({"$ref": "#/components/schemas/MapDraft", "components": components}, draft)
    assert set(draft) == set(components["schemas"]["MapDraft"]["properties"])
    found = targets(draft)
    assert (found["Reaction (k)"], found["Wind Moment"]) == (
        ("loads.live.shear", "kip"),
        ("loads.wind.moment", "kip-ft"),
    )
    assert (found["Bolt Dia"], found["Old heading"]) == (("fasteners.diameter", None), ("refs.size (mm)", None))
    assert [each["heading"] for each in draft["columns"] if not each["is_saved"]] == ["Beam", "Seen by"]
    assert (draft["columns"][0]["values"], draft["columns"][-1]["where"]) == ({"B2": "7"}, None)
    assert draft["shared"] == {"beam.steel": "A992", "beam.cope.length": 4, "refs.issued": "1964-05-01"}
    assert (draft["details"], draft["ignored_rows"]) == ({"T1": {"pattern.rows": 3}}, ["Total"])
    assert draft["ends"] == {"left": ["Reaction (k)"]}


def test_its_toml_is_the_commands(tmp_path):
    (tmp_path / "beams.csv").write_bytes(SHEET)
    printed = CliRunner().invoke(draft_command, [str(tmp_path / "beams.csv")], obj=checker()).stdout
    answer = post(f"{ROUTE}?format=toml", data=SHEET, content_type="text/csv")
    assert answer.text == printed and "loads.?.shear (k)" in printed


@pytest.mark.parametrize(
    ("query", "body", "status", "told"),
    [
        ("", lambda: {"data": form(b"only words\n")}, 400, "has no table"),
        ("", lambda: {"data": form(saved=b"[colums]")}, 400, "did you mean 'columns'"),
        ("", lambda: {"data": form(saved=b"details.T1 = 3")}, 400, "[details] T1 must be a table"),
        ("?kind=double_angel", lambda: {"data": form()}, 400, "double_angle"),
        ("?column-map=map.toml", lambda: {"data": form()}, 400, "must be uploaded"),
        ("?format=toml", lambda: {"data": form(saved=SAVED)}, 400, "only with format=json"),
        ("", lambda: {"json": example()}, 415, "CSV file or a workbook"),
    ],
)
def test_a_bad_request_is_told_why(query, body, status, told):
    assert told in problem(post(ROUTE + query, **body()), status)["detail"]


def test_it_has_the_token_and_the_limits_of_other_uploads():
    problem(post(ROUTE, client(tokens=["first"]), data=form()), 401)
    assert problem(post(ROUTE, client(body_bytes=50), data=form()), 413)["limit"] == "body_bytes"
    busy = client(batches=1)
    busy.application.extensions["faying"].long_requests.acquire()
    problem(post(ROUTE, busy, data=form()), 429)


def test_without_the_plugin_it_is_refused(monkeypatch):
    listed = [each | {"status": "not_allowed"} if each["name"] == "schedules" else each for each in checker().plugins()]
    monkeypatch.setattr(Checker, "plugins", lambda self: listed)
    refused = problem(post(ROUTE, data=form()), 404)
    assert "`schedules` is not loaded" in refused["detail"]
