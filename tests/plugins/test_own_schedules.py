"""Schedules as engineers keep them. Each is read as the plain document beside it, or is never a pass."""

import io
import json
import random
from itertools import pairwise

import pytest
import xlsxwriter

from faying import InputError
from faying.api import FORCE, LENGTH, Source, parse_quantity
from samples import checker

COLUMNS = {"Mark": "id", "Beam": "beam.shape", "DL": "loads.dead.shear (kip)", "LL": "loads.live.shear (kip)"}
HEADER, ROW = "Mark,Beam,DL,LL", "B1,W16x26,8,10"


@pytest.fixture
def read(tmp_path):
    def read(*lines, columns=None, more="", data=None, **options):
        given = "".join(f"{json.dumps(key)} = {json.dumps(to)}\n" for key, to in (COLUMNS | (columns or {})).items())
        (tmp_path / "map.toml").write_text(f'[columns]\n{given}[shared]\nkind = "double_angle"\nunits = "US"\n{more}')
        notices, options = [], options | {"column-map": str(tmp_path / "map.toml")}
        source = Source(io.BytesIO(data or "\n".join([*lines, ""]).encode()), "job", checker(), options, notices.append)
        items = list(checker().readers["csv"].read(source))
        read.notices = "\n".join(notices)
        return items

    return read


def workbook(rows, change=lambda book, sheet: None, name="Beams", **options):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, options) as book:
        sheet = book.add_worksheet(name)
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row.split(","))
            if number == len(rows) - 1:
                change(book, sheet)
    return stream.getvalue()


def faults(item):
    return "; ".join(map(str, item.problems))


def shears(item):
    assert not item.problems
    return [(load["type"], parse_quantity(str(load["shear"]), FORCE, "US")) for load in item.document["loads"]]


@pytest.mark.parametrize("cell", ["45/60", "8/12", "3/4", "20 / 35 k"])
def test_two_loads_in_a_cell_are_not_a_fraction(read, cell):
    assert "may be two loads" in faults(read(HEADER, f"B1,W16x26,8,{cell}")[0])


def test_under_faying_s_own_headings_only_halves_and_quarters_are_fractions_of_a_load(read):
    half, pair, mixed = read("id,kind,loads.dead.shear", "B1,seat,1/2", "B2,seat,45/60", "B3,seat,12 1/2")
    assert (shears(half), shears(mixed)) == ([("dead", 0.5)], [("dead", 12.5)]) and "may be two" in faults(pair)


@pytest.mark.parametrize("text", ["45¹", "3/4²", "0.5 ¹", "¾¹", "¹45", "12¹² in"])
def test_a_footnote_s_mark_is_not_a_digit(text):
    with pytest.raises(ValueError, match="raised digit"):
        parse_quantity(text, LENGTH, "US")


def test_a_raised_numerator_is_part_of_a_fraction():
    assert [parse_quantity(text, LENGTH, "US") for text in ("1¹⁄₂", "¹⁵⁄₁₆ in", "1¹/₄")] == [1.5, 15 / 16, 1.25]


@pytest.mark.parametrize("inline", [False, True])
@pytest.mark.parametrize(("style", "shown"), [({"font_script": 1}, "¹5"), ({"font_strikeout": True}, "1\u03365")])
def test_a_raised_or_struck_digit_is_not_joined_to_the_number(read, inline, style, shown):
    def change(book, sheet):
        sheet.write_rich_string(1, 2, book.add_format(style), "1", book.add_format(style), "2")
        sheet.write_rich_string(1, 3, book.add_format(style), "1", "5")

    [item] = read(data=workbook([HEADER, ROW], change, constant_memory=inline))
    assert [load["shear"] for load in item.document["loads"]] == ["12 kip", f"{shown} kip"]
    with pytest.raises(ValueError, match=r"raised digit|is not a force"):
        shears(item)


def test_a_comment_on_a_cell_is_told_of(read):
    read(data=workbook([HEADER, ROW], lambda book, sheet: sheet.write_comment("D2", "Now 60")))
    assert read.notices == "sheet 'Beams': the comments on cells were not read: D2"


@pytest.mark.parametrize(
    "title",
    [
        ["ALL REACTIONS ARE IN KN U.N.O."],
        ["Loads in kN unless noted,Job 12"],
        ["Job 12,,,,Reactions in tons"],
        ["Units:,kN,Job 12"],
        ["Forces in kN; moments in kip-ft"],
        ["Reactions (t)"],
        ["Reactions in N unless noted"],
        ["Loads in kN", *["Harbour Street"] * 9],
    ],
)
def test_a_title_may_contradict_the_map_s_unit(read, title):
    assert "has two units" in faults(read(*title, HEADER, ROW)[-1])


@pytest.mark.parametrize(
    "title",
    [
        ["Floor live load 100 psf"],
        ["Building T"],
        ["10 ton crane bay"],
        ["Duluth MN; checked by Dan"],
        ["Reactions in kips; moments in kN-m; lengths in mm"],
        ["Loads in kips (kN in brackets)"],
        ["LRFD design"],
        ["The drawings are in kN", "Reactions in kips"],
    ],
)
def test_other_titles_contradict_nothing(read, title):
    assert shears(read(*title, HEADER, ROW)[-1]) == [("dead", 8), ("live", 10)]


def test_a_sheet_s_name_is_a_title(read):
    assert "'kN' in the sheet's name" in faults(read(data=workbook([HEADER, ROW], name="Roof (kN)"))[0])


@pytest.mark.parametrize("heading", ["V-kN", "V kN max", "V (MN)", "V (kips/bolt)", "V/kN", "V tons each end"])
def test_a_unit_anywhere_in_a_heading_may_contradict_the_map(read, heading):
    assert faults(read(f"Mark,{heading}", "B1,8", columns={heading: "loads.dead.shear (kip)"})[0])


@pytest.mark.parametrize("heading", ["V in kips", "V (in kips)"])
def test_in_kips_is_not_a_moment(read, heading):
    assert shears(read(f"Mark,{heading}", "B1,8", columns={heading: "loads.dead.shear"})[0]) == [("dead", 8)]


@pytest.mark.parametrize(
    ("title", "type_", "is_refused"),
    [
        ("UNFACTORED REACTIONS", "factored", True),
        ("Service loads", "factored", True),
        ("Reactions (LRFD)", "service", True),
        ("Un-factored reactions", "service", False),
        ("Service building", "factored", False),
        ("Factored loads; divide by 1.5 for ASD", "factored", False),
    ],
)
def test_a_title_may_contradict_a_combined_load_s_type(read, title, type_, is_refused):
    [item] = read(title, "Mark,R", "B1,8", columns={"R": f"loads.{type_}.shear (kip)"})
    assert (f"is a {type_} load in the column map, but A1 says" in faults(item)) == is_refused == bool(item.problems)


def test_thousands_of_pounds_may_have_a_comma(read):
    columns = {"DL": "loads.dead.shear (lb)", "LL": "loads.live.shear (lb)"}
    assert shears(read(HEADER, 'B1,W16x26,"8,000","22,500"', columns=columns)[0]) == [("dead", 8), ("live", 22.5)]
    assert "ambiguous" in faults(read(HEADER, 'B1,W16x26,"8,000",1')[0])


ENDS = {"DR": COLUMNS["DL"], "LR": COLUMNS["LL"], "TL": "detail", "TR": "detail"}
BOTH = '[ends]\nleft = ["TL", "DL", "LL"]\nright = ["TR", "DR", "LR"]\n[details]\nA.year = 1960\nB.year = 1970'


def test_each_end_of_a_beam_is_a_connection(read):
    rows = ["B1,W16x26,8,10,A,9,30,B", "B2,W16x26,1,2,B,-,-,-", "B3,W16x26,1,2,B,3,,A"]
    items = read(HEADER + ",TL,DR,LR,TR", *rows, columns=ENDS, more=BOTH)
    assert [(item.document["id"], item.document["year"], [v for _, v in shears(item)]) for item in items] == [
        ("B1 left", 1960, [8, 10]),
        ("B1 right", 1970, [9, 30]),
        ("B2 left", 1970, [1, 2]),
        ("B3 left", 1970, [1, 2]),
        ("B3 right", 1960, [3]),
    ]
    assert ["not_checked" in item.document for item in items] == [False] * 4 + [True]


@pytest.mark.parametrize("ends", ['left = ["XL"]', 'left = ["DL"]\nright = ["DL"]', 'left = "DL"'])
def test_faulty_ends_are_refused(read, ends):
    with pytest.raises(InputError, match=r"\[ends\]"):
        read(HEADER, ROW, more=f"[ends]\n{ends}")


def test_two_columns_of_one_load_are_refused_and_the_way_that_is_offered_works(read):
    lines = [HEADER + ",SDL", ROW + ",5"]
    assert "in column C and column E. If they are for" in faults(read(*lines, columns={"SDL": COLUMNS["DL"]})[0])
    [item] = read(*lines, columns={"SDL": "loads.1.shear (kip)"}, more='loads.1.type = "dead"')
    assert sorted(shears(item)) == [("dead", 5), ("dead", 8), ("live", 10)]


@pytest.mark.parametrize("loads", ["loads.snow.shear = 3", 'loads = [{ type = "snow", shear = 3 }]'])
def test_a_numbered_load_does_not_replace_a_detail_s_load_of_another_type(read, loads):
    more = f'loads.1.type = "dead"\n[details.A]\n{loads}'
    [item] = read(HEADER + ",SDL,detail", ROW + ",5,A", columns={"SDL": "loads.1.shear (kip)"}, more=more)
    assert sorted(shears(item)) == [("dead", 5), ("dead", 8), ("live", 10), ("snow", 3)]


def test_loads_of_one_mark_in_several_rows_are_not_a_pass(read):
    columns = {"Case": "loads.1.type", "R": "loads.1.shear (kip)"}
    rows = ["B1,dead,8", "B2,dead,8", "B1,live,40", "B2,dead,9", ",live,4", "B3,service,4", "B3,factored,6"]
    items = read("Mark,Case,R", *rows, columns=columns)
    assert ["not_checked" in item.document for item in items] == [False, False, True, False, True, False, False]


def test_ditto_marks_give_the_documents_that_the_written_values_give(read):
    chance, marks = random.Random(5), ['""""', "〃", "do.", "-do-", "Ditto", "same as above", "″"]
    choices = (["W16x26", "W12x14"], ["8", "-", "3.5"], ["10", "20"])
    written = [[f"Stair {letter}", *map(chance.choice, choices)] for letter in "ABCDEFGHIJKLMNOPQRSTUVWXYZ"]
    repeated = written[:1] + [
        [chance.choice(marks) if cell == over else cell for cell, over in zip(row, above, strict=True)]
        for above, row in pairwise(written)
    ]
    plain, dittoed = (read(HEADER, *map(",".join, rows)) for rows in (written, repeated))
    assert [item.document for item in dittoed] == [item.document for item in plain] and len(plain) == 26


@pytest.mark.parametrize("between", [[HEADER], ["Total,,80,100"], ["Roof"], [",,kip,kip"]])
def test_a_ditto_mark_reaches_only_the_row_above(read, between):
    items = read(HEADER, ROW, *between, "B2,W16x26,8,do.", more='[ignore]\nrows = ["Total"]')
    assert "repeats the cell above" in faults(items[-1])


def test_cells_merged_down_a_column_repeat_unless_they_are_loads(read):
    def change(book, sheet):
        for span, text in (("B2:B3", "W12x14"), ("B4:B5", ""), ("D4:D5", "10")):
            sheet.merge_range(span, text, book.add_format())

    items = read(data=workbook([HEADER, *[ROW] * 4], change))
    assert [item.document.get("beam") for item in items] == [{"shape": "W12x14"}] * 2 + [None] * 2
    assert ["is merged" in faults(item) for item in items] == [False, False, True, True]


def test_a_blank_under_a_value_is_told_of_until_the_map_says_what_it_means(read):
    def shape(more):
        items = read(HEADER, "B1,W12x14,8,10", "B2,,8,10", more=f'beam.shape = "W16x26"\n{more}')
        return items[1].document["beam"]["shape"], "'Beam', first in row 3" in read.notices

    assert shape("") == ("W16x26", True)
    assert shape('[values.Beam]\n"" = "-"') == ("W16x26", False)
    assert shape('[values.Beam]\n"" = "ditto"') == ("W12x14", False)


def test_a_blank_load_that_is_filled_from_elsewhere(read):
    [item] = read(HEADER, "B1,W16x26,8,", more="loads.live.shear = 2")
    assert "'LL' is blank, so the detail's or the shared one is used" in item.document["assumptions"][0]


def test_a_blank_load_is_no_doubt_where_an_analysis_gives_the_loads(read, tmp_path):
    table = [
        "TABLE: Element Forces - Beams",
        "Story,Beam,Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3",
        ",,,,,ft,kip,kip,kip,kip-ft,kip-ft,kip-ft",
        *(f"Roof,B1,13,Dead,LinStatic,{at},0,{shear},0,0,0,0" for at, shear in ((0, -7), (20, 7))),
    ]
    (tmp_path / "forces.csv").write_text("\n".join(table) + "\n")
    (tmp_path / "ends.csv").write_text("member,end,connection\n13,i,B1\n13,j,ignore\n\ncase,type\nDead,dead\n")
    options = {"forces": str(tmp_path / "forces.csv"), "force-map": str(tmp_path / "ends.csv")}
    more = 'loads.wind.level = "service"\n[details]\nA.year = 1960'
    loaded, other = read(HEADER + ",detail", "B1,W16x26,,,A", "B2,W16x26,8,,A", more=more, **options)
    assert shears(loaded) == [("dead", 7)] and "not_checked" not in loaded.document
    assert "'LL' is blank" in other.document["not_checked"][0]


def test_an_ignored_title_does_not_take_its_floor_s_connections_with_it(read):
    lines = ["Level," + HEADER, "ROOF", "Roof," + ROW, "TOTAL:,,,8,10", ",Total,,8,10"]
    items = read(*lines, columns={"Level": "refs.level"}, more='[ignore]\nrows = ["Roof", "Total"]')
    assert [shears(item) for item in items] == [[("dead", 8), ("live", 10)]]


def test_a_total_is_not_checked_as_a_connection_and_a_code_fence_is_passed_over(read):
    first, total = read("```csv", HEADER, ROW, "Total,,8,10", "```")
    assert not first.problems and "looks like a total; delete it, or list it under [ignore]" in faults(total)


def test_a_table_that_lacks_a_load_and_upward_dead_loads_are_told_of(read):
    read(HEADER, ROW, "Mark,Beam,DL", "B2,W16x26,-8")
    assert "row 3: this table has no column for loads.live.shear" in read.notices
    assert "acting upward, first in row 4" in read.notices


def test_a_sheet_of_numbers_under_other_headings_is_an_error(read):
    def change(book, sheet):
        other = book.add_worksheet("Roof")
        other.write_row(0, 0, ["Beam no.", "Type", "V"])
        other.write_row(1, 0, [101, "A", 80])

    assert "the sheet was not read" in faults(read(data=workbook([HEADER, ROW], change))[1])


@pytest.mark.parametrize("in_detail", [False, True])
def test_a_number_of_bolts_in_several_lines(read, in_detail):
    def item(target, count=6):
        more = "pattern.lines = 2\n"
        if not in_detail:
            return read(HEADER + ",Bolts", f"{ROW},{count}", columns={"Bolts": target}, more=more)[0]
        more += f'[detail_columns]\nName = "defines"\nBolts = "{target}"'
        return read(HEADER + ",detail", ROW + ",A", "Name,Bolts", f"A,{count}", more=more)[0]

    assert "may be the number in all" in item("pattern.rows").document["not_checked"][0]
    for target, rows in (("pattern.rows (in all)", 3), ("pattern.rows (per line)", 6)):
        assert item(target).document["pattern"]["rows"] == rows and "not_checked" not in item(target).document
    assert "do not make 2 equal lines" in faults(item("pattern.rows (in all)", 5))


def test_a_detail_cannot_name_another(read):
    items = read(HEADER + ",detail", ROW + ",B", more='[details]\nA.year = 1960\nB.detail = "A"')
    assert len(items) == 2 and all("names another detail" in faults(item) for item in items)
