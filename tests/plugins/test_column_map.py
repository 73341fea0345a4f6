"""An engineer's own headings, and the map that is drafted for them."""

import io
import json
import random
import tomllib
from pathlib import Path

import pytest
from click.testing import CliRunner

from faying import InputError
from faying.api import Source
from faying_plugins.schedules.drafting import draft_map
from faying_plugins.schedules.map_text import map_text
from plugins.jobs import DETAIL_HEADINGS, ROW_HEADINGS, job_rows, write_job
from samples import checker

DOCS = Path(__file__).parents[2] / "docs"
COLUMNS = {"Mark": "id", "Beam": "beam.shape", "Dead": "loads.dead.shear (kip)", "Live": "loads.live.shear (kip)"}
HEADER, ROW = "Mark,Beam,Dead,Live", "B1,W16x26,8,10"
LOADS = [{"type": "dead", "shear": "8 kip"}, {"type": "live", "shear": "10 kip"}]


def source(lines, **more):
    return Source(io.BytesIO("\n".join([*lines, ""]).encode()), "job.csv", checker(), **more)


@pytest.fixture
def read(tmp_path):
    def read(*lines, columns=None, more=""):
        given = "".join(f"{json.dumps(key)} = {json.dumps(to)}\n" for key, to in (COLUMNS | (columns or {})).items())
        (tmp_path / "map.toml").write_text(f'[columns]\n{given}[shared]\nkind = "double_angle"\nunits = "US"\n{more}')
        read.notices, options = [], {"column-map": str(tmp_path / "map.toml")}
        return list(checker().readers["csv"].read(source(lines, options=options, notify=read.notices.append)))

    return read


@pytest.mark.parametrize(
    "lines",
    [
        [HEADER, ROW],
        ["Job No.:,1234,Date:,2024", "Beam schedule", HEADER, ROW],
        ['MARK, beam ,"De\nad",Live', ROW],
        [HEADER, ",,(kip),kip", ROW],
        [HEADER, "---,---,---,---", HEADER, ROW],
        [",,Reactions,", HEADER, ROW],
    ],
)
def test_own_headings_give_an_ordinary_document(read, lines):
    [item] = read(*lines)
    expected = {"kind": "double_angle", "units": "US", "id": "B1", "beam": {"shape": "W16x26"}, "loads": LOADS}
    assert item.document == expected and not item.problems and not read.notices


def test_two_levels_in_csv_span_the_blanks_to_their_right(read):
    columns = {"R (kN) / Dead": "loads.dead.shear", "R (kN)/Live": "loads.live.shear (kN)", "Grid": "ignore"}
    [item] = read("Mark,Beam,R (kN),,", ",,Dead,Live,Grid", ROW + ",A-1", columns=columns)
    assert [load["shear"] for load in item.document["loads"]] == ["8 kN", "10 kN"] and not item.problems
    assert "ignores column E" in read.notices[0] and "lacks: 'Dead', 'Live'" in read.notices[1]


def test_faying_s_own_names_may_be_split_over_two_rows_without_a_map():
    lines = ["id,kind,pattern (mm),,loads,", ",,rows,pitch,dead.shear,live.shear (kN)", "B1,seat,2,75,8,10"]
    [item] = checker().readers["csv"].read(source(lines))
    assert item.document["pattern"] == {"rows": 2, "pitch": "75 mm"} and not item.problems
    assert [load["shear"] for load in item.document["loads"]] == [8, "10 kN"]


@pytest.mark.parametrize(
    ("lines", "columns", "words"),
    [
        ([HEADER + ",Axial", ROW + ",5"], {}, "'Axial': is not in the column map"),
        ([HEADER + ",# Bolts", ROW + ",5"], {}, "is not in the column map"),
        ([HEADER + ",Live", ROW + ","], {}, "heads 2 columns"),
        ([HEADER, ROW], {"Live": "loads.live.shear"}, "has no unit, and a load's is never assumed"),
        ([HEADER, ",,kN,kN", ROW], {}, "has two units"),
        ([",,Reactions (kN),", HEADER, ROW], {"Dead": "ignore"}, "and 'kN' in C1"),
        (["All loads in kN", HEADER, ROW], {}, "and 'kN' in A1"),
        (["Mark,Beam,Dead,M (k-ft)", ROW], {"M (k-ft)": "loads.live.moment (kip-in)"}, "has two units"),
        (["Mark,Beam,Dead,V kN", ROW], {"V kN": "loads.live.shear (kip)"}, "has two units"),
        (["Mark,Beam,Dead,V (tons)", ROW], {"V (tons)": "loads.live.shear (kip)"}, "'tons'"),
        (["Mark,Beam,Dead,D (mm)", ROW], {"D (mm)": "fasteners.diameter (in)"}, "has two units"),
        ([HEADER, ROW, "Tag,Size,LL (k),DL (k)", ROW], {}, "is not in the column map"),
        ([HEADER, ROW, "Second floor"], {}, "list it under [ignore]"),
    ],
)
def test_what_the_map_does_not_settle_is_an_error(read, lines, columns, words):
    assert words in "; ".join(map(str, read(*lines, columns=columns)[-1].problems))


@pytest.mark.parametrize(
    ("columns", "more", "words"),
    [
        ({"Reaction (k)": "loads.?.shear (k)"}, "", "'Reaction (k)' is still to be filled in"),
        ({"Live": ""}, "", "'Live' is still to be filled in"),
        ({}, 'year = "?"', "[shared] year is still"),
        ({"Live": "loads.live.sheer"}, "", "did you mean 'loads.live.shear'"),
        ({"Live": "loads.live.shear (kip-ft)"}, "", "takes one such as kip or kN"),
        ({"Beam": "beam"}, "", "is a whole part"),
        ({"LIVE ": "ignore"}, "", "is the same heading as 'Live'"),
        ({}, "[colums]", "did you mean 'columns'"),
        ({}, '[values.Bolt]\na = "b"', "not a heading of the map"),
        ({}, '[detail_columns]\nType = "note"', "needs the heading of the details' names"),
        ({}, "[", "not valid TOML"),
    ],
)
def test_a_faulty_map_is_refused(read, columns, more, words):
    with pytest.raises(InputError) as caught:
        read(HEADER, ROW, columns=columns, more=more)
    assert words in str(caught.value) and caught.value.problems[0].path == "column-map"


def test_a_blank_load_is_not_checked_unless_something_says_what_it_is(read):
    def doubts(row, more=""):
        [item] = read(HEADER + ",Type", row, columns={"Type": "detail"}, more=more)
        assert not item.problems
        return item.document.get("not_checked", [])

    assert doubts("B1,W16x26,8") == ["The load under 'Live' is blank. If there is none, write 0 or a dash."]
    assert doubts("B1,W16x26,8,—") == doubts("B1,W16x26,8,0") == doubts("B1,W16x26,8,", '[values.Live]\n"" = "-"') == []
    assert doubts("B1,W16x26,8,,T1", "[details.T1]\nloads.live.shear = 4") == []


def test_real_cells_and_rows_that_are_ignored(read):
    columns = {"Live": "loads.live.shear", "Dia": "fasteners.diameter", "Bolt": "fasteners.grade"}
    more = '[values.Bolt]\nHSB = "A325-N"\n[ignore]\nrows = ["Total"]'
    [item] = read(HEADER + ",Dia,Bolt", 'B1,W16x26,-,45k,3/4"ø,hsb', "TOTAL,,8,45", columns=columns, more=more)
    assert item.document["fasteners"] == {"diameter": '3/4"', "grade": "A325-N"} and not item.problems
    assert item.document["loads"] == [{"type": "live", "shear": "45k"}] and "row 3 ('TOTAL')" in read.notices[0]


def test_a_table_above_the_first_known_header_is_an_error(read):
    assert "no row above" in str(read("Tag,Size,DL,LL", ROW, HEADER, ROW)[0].problems[0])


def test_without_a_map_the_message_names_the_command():
    with pytest.raises(InputError, match="faying column-map"):
        list(checker().readers["csv"].read(source([HEADER, ROW])))


@pytest.mark.parametrize(
    ("heading", "target"),
    [
        ("Reaction (k)", "loads.?.shear (k)"),
        ("Reaction", "loads.?.shear (?)"),
        ("Dead load shear", "loads.dead.shear (?)"),
        ("Dead + Live Reaction, kips", "loads.?.shear (kips)"),
        ("Factored dead shear (kN)", "loads.?.shear (kN)"),
        ("Wind Moment (k-ft)", "loads.wind.moment (k-ft)"),
        ("Axial (kN)", "loads.?.? (kN)"),
        ("Vu [kip]", "loads.?.? (kip)"),
        ("Reaction (tons)", "loads.?.shear (?)"),
        ("Bolt Dia (mm)", "fasteners.diameter (mm)"),
        ("No. of Bolts", "pattern.rows"),
        ("# of rivets", "pattern.rows"),
        ("Span", "?"),
    ],
)
def test_the_draft_never_guesses_a_load_s_type_or_unit(heading, target):
    draft = draft_map(source(["Beams", f'Mark,Beam,"{heading}"', "B1,W16x26,3"]))
    assert tomllib.loads(map_text(draft))["columns"] == {"Mark": "id", "Beam": "beam.shape", heading: target}


def test_any_heading_or_cell_stays_text_in_the_draft():
    chance = random.Random(2)
    odd = ["".join(["x", *chance.choices("\"'\\#=[].é\x7f\x1b\u202e😀", k=8), f"{'y' * n}"]) for n in range(1, 30)]
    cells = ",".join('"' + text.replace('"', '""') + '"' for text in odd)
    draft = draft_map(source([f"Mark,Type,{cells}", f'B1,"a""]\nb = 1",{cells}']))
    parsed = tomllib.loads(map_text(json.loads(json.dumps(draft))))
    assert list(parsed["columns"]) == ["Mark", "Type", *odd] and list(parsed["details"]) == ['a"]\nb = 1']


def test_a_workbook_with_two_levels_and_a_sheet_of_details(tmp_path):
    workbook, path = write_job(tmp_path, 20)
    with workbook.open("rb") as stream:
        items = list(checker().readers["xlsx"].read(Source(stream, "job.xlsx", checker(), {"column-map": str(path)})))
    for item, (mark, _, _, detail, beam, dead, *_) in zip(items, job_rows(20), strict=True):
        connection = checker().read(item.document)
        assert not item.problems and (connection.id, connection.refs["detail"]) == (mark, detail)
        assert item.document["beam"]["shape"] == beam and connection.loads[0].shear == dead
    arguments = [str(workbook), "--kind", "double_angle", "-o", str(tmp_path / "draft.toml")]
    assert [CliRunner().invoke(column_map_command(), arguments, obj=checker()).exit_code for _ in "12"] == [0, 2]
    text = (tmp_path / "draft.toml").read_text(encoding="utf-8")
    draft = tomllib.loads(text)
    assert (list(draft["columns"]), list(draft["detail_columns"])) == (list(ROW_HEADINGS), list(DETAIL_HEADINGS))
    assert (draft["columns"]["Conn. Type"], draft["detail_columns"]["Type"]) == ("detail", "defines")
    assert "# pattern.pitch =" in text and "# pattern.rows =" not in text


def column_map_command():
    return next(command for command in checker().commands() if command.name == "column-map")


def test_the_samples_in_the_docs_pass(tmp_path):
    def block(page, language):
        return (DOCS / page).read_text(encoding="utf-8").split(f"```{language}\n")[1].split("```")[0]

    (tmp_path / "map.toml").write_text(block("own-headings.md", "toml"))
    options = {"column-map": str(tmp_path / "map.toml")}
    items = [*checker().readers["csv"].read(source([block("own-headings.md", "csv")], options=options))]
    items += checker().readers["toml"].read(source([block("document.md", "toml")]))
    assert [checker().check(item.document, "aisc-360-22-lrfd").verdict for item in items] == ["pass"] * 3


def test_a_table_with_faying_s_own_names_is_left_out_of_the_draft():
    draft = draft_map(source(["id,kind,units,pattern.rows", "S1,splice,US,2", HEADER, ROW, "Total,,8,10"]), "seat")
    assert draft["lone_cells"] == ["Total"]
    assert [column["heading"] for column in draft["columns"]] == HEADER.split(",")
    assert draft["shared"] == {"kind": "seat", "units": "?"} and "pattern.rows" in draft["needs"]["seat"]
