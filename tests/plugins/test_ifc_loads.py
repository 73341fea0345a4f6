"""A table of loads joined to a model."""

import numpy as np
import pytest
import xlsxwriter

from faying import InputError
from plugins.ifc_models import Model, checker, checks, read, rectangle

TWO_BOLTS = 0.75 * 2 * 370 * np.pi * 100 / 1000
"""In kN: M20 A325 in single shear, by Table J3.2."""
KIP = 4.4482216


@pytest.fixture
def joined(tmp_path):
    """Two laps. In a table, {a} and {b} are their layouts, and {bolt} is one of the first one's bolts."""
    model, names = Model(), {}
    for name, x in (("b", 5000.0), ("a", 0.0)):
        model.origin = np.array([x, 0, 0])
        model.lap()
        bolts = model.singles()
        names |= {name: model.layout(bolts).GlobalId, "bolt": bolts[0].GlobalId}

    def join(text, encoding="utf-8"):
        path = tmp_path / "loads.csv"
        if isinstance(text, str):
            path.write_text(text.format(**names), encoding)
        else:
            with xlsxwriter.Workbook(path := tmp_path / "loads.xlsx") as book:
                sheet = book.add_worksheet()
                for number, row in enumerate(text):
                    sheet.write_row(
                        number, 0, [cell.format(**names) if isinstance(cell, str) else cell for cell in row]
                    )
        (b, a), notices = read(model, loads=path)
        return a, b, "\n".join(notices)

    return join


def demand(item):
    assert not item.problems
    return checks(item.document)["fasteners.fastener_shear"]["demand"]


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("id,loads.dead.shear_y (kN),loads.live.shear_y (kN)\n{a},-10,-20\n", 1.2 * 10 + 1.6 * 20),
        ("Loads for level 2\n\nGlobalId;Loads.Factored.Shear_Y [kN];note\n{a};-12,5;by hand\n", 12.5),
        ("GUID,factored.shear_y (kip)\n{bolt},-10\n", 10 * KIP),
        ("id,loads.factored.shear_y\n-,[kip]\n{a},-10\n", 10 * KIP),
        ("id,units,loads.factored.shear_y\n{a},US,-10\n", 10 * KIP),
        ("id,type,shear_y (kN)\n{a},dead,-10\n{a},live,-20\n", 44),
        ([["id", "loads.factored.shear_y (kN)"], ["{a}", -30.5]], 30.5),
        ("id,type,shear_y\nUnits,n/a,kip\n{a},factored,-10\n", 10 * KIP),
        ("id,factored.shear_y\n# from the analysis\n,kip\n{a},-10\n", 10 * KIP),
        ("id,factored.shear_y\n,kip\nid,factored.shear_y\n{a},-10\n", 10 * KIP),
        ("id,factored.shear_y\n,kip\nid,factored.shear_y\n,N\n{a},-10000\n", 10),
        ("id,factored.shear_y (kN),# id\n{a},-10,old\n", 10),
    ],
)
def test_loads_reach_their_joint_and_no_other(joined, table, expected):
    a, b, notices = joined(table)
    assert demand(a) == pytest.approx(expected)
    assert "loads" not in b.document
    assert "1 of the 2 joints have no row" in notices


def test_a_loaded_joint_passes_or_fails_by_its_bolts(joined):
    a, b, _ = joined(f"id,loads.factored.shear_y (kN)\n{{a}},{-0.5 * TWO_BOLTS}\n{{b}},{-1.01 * TWO_BOLTS}\n")
    assert [checker().check(item.document, "aisc-360-22-lrfd").verdict for item in (a, b)] == ["pass", "fail"]


def test_bare_numbers_are_in_the_models_units_and_say_so(joined):
    a, _, notices = joined("id,loads.factored.shear_y\n{a},-10\n", "utf-16")
    assert demand(a) == pytest.approx(10)
    assert "taken in kN and kN-m" in notices
    assert "Loads with no unit are in kN and kN-m." in a.document["assumptions"]


def test_a_row_that_matches_nothing_is_reported(joined):
    a, _, notices = joined("id,loads.factored.shear_y (kN)\n{a},-10\nB12,-10\n")
    assert "row 3: 'B12' matches no bolt group" in notices
    assert "not_checked" not in a.document


def test_a_stray_row_may_be_part_of_any_joints_load(joined):
    a, _, _ = joined("id,type,shear_y (kN)\n{a},dead,-10\n{a}x,live,-900\n")
    assert checker().check(a.document, "aisc-360-22-lrfd").verdict == "incomplete"


def test_a_row_sets_its_joints_sides(joined):
    a, b, _ = joined("id,side_a,loads.factored.shear_y (kN)\n{a},lower,-10\n{b},web,-10\n")
    assert [ply["side"] for ply in a.document["plies"]] == ["b", "a"]
    assert str(b.problems[0]) == "side_a: 'web' must name some, not all, of: upper, lower"


def test_two_names_for_one_joint_are_refused(joined):
    a, _, _ = joined("id,loads.factored.shear_y (kN)\n{a},-10\n{bolt},-10\n")
    assert "row 2 and row 3 name this one joint differently" in a.problems[0].message


def test_a_bad_cell_is_an_error_in_its_joint_alone(joined):
    a, b, _ = joined("id,loads.factored.shear_y (kN)\n{a},lots\n{b},-10\n")
    assert [problem.path for problem in a.problems] == ["loads.1.shear_y"]
    assert (a.places["loads.1"], demand(b)) == ("loads table, row 2", pytest.approx(10))


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("", "the file is empty"),
        ("mark,force\nB1,10\n", "needs a header"),
        ("id,loads.dead.shear_y,loads.liv.shear_y\n{a},1,2\n", "did you mean 'loads.live.shear_y'"),
        ("id,loads.dead.shear_y\n,10\n", "row 2 has loads but no id"),
        ("id,units,loads.dead.shear_y\n{a},metric,10\n", "expected US or SI"),
    ],
)
def test_a_table_that_cannot_be_used_says_why(joined, table, words):
    with pytest.raises(InputError) as raised:
        joined(table)
    assert str(raised.value).startswith("loads: ")
    assert words in str(raised.value)


def test_each_joint_of_a_split_group_takes_the_whole_load(tmp_path):
    model = Model()
    model.plate("support", rectangle(-120, -90, 120, 90), 10, 12)
    for left in (-120, 10):
        model.plate("angle", rectangle(left, -80, left + 110, 80), 0, 10)
    group = model.group([(x, y) for x in (-70, 70) for y in (40, -40)])
    (path := tmp_path / "loads.csv").write_text(f"id,loads.factored.shear_y (kN)\n{group.GlobalId},-50\n")
    items, notices = read(model, loads=path)
    assert [demand(item) for item in items] == pytest.approx([50, 50])
    assert any("takes it all" in notice for notice in notices)


def test_a_load_with_a_type_and_no_force_keeps_its_joint_from_passing(joined):
    a, b, notices = joined("id,type,shear_y (kN)\n{a},dead,-10\n{a},live,\n{b},dead,-10\n{b},live,0\n{b},,\n")
    assert [checker().check(item.document, "aisc-360-22-lrfd").verdict for item in (a, b)] == ["incomplete", "pass"]
    assert "row 3 of the loads names a load but gives no force" in a.document["not_checked"][0]
    assert "loads, row 3: a load has no force" in notices


@pytest.mark.parametrize(
    ("table", "told"),
    [
        ("{b},-900\nid,factored.shear_y (kN)\n{a},-10", "row 1: not read, as no header is above it"),
        ("id,factored.shear_y (kN)\n{a},-10\n#{b},-900", "row 3: not read, as a row that begins with #"),
        ("id,factored.shear_y (kN),note\n{a},-10,doubled?", "row 1, 'note': this column is not read"),
    ],
)
def test_what_is_not_read_is_told(joined, table, told):
    a, _, notices = joined(table)
    assert demand(a) == pytest.approx(10) and told in notices


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (",kip\nid,factored.shear_y\n{a},-10", "row 1, column B: 'kip' is above the header"),
        ("id,factored.shear_y\nUnits,stone\n{a},-10", "row 2, column B: this row gives units, and 'stone' is not"),
        ("id,factored.shear_y (kN)\n,kip\n{a},-10", "'kip' here, and 'kN' in the heading"),
        ("id,type,shear_y,moment\n,kip,kip,\n{a},dead,-10,1", "row 2, column B: has a unit"),
        ("id,factored.shear_y\n{a},-10\nUnits,kip\n{b},-10", "row 3 gives units after some loads"),
        ("id,factored.shear_y\n{a},kip\n{b},-10", "row 2 has an id or a mark, but units"),
        ("id,units,factored.shear_y,Units\n{a},US,-10,SI", "row 2, column D: an earlier column gives the same"),
        ("id,factored.shear_y,weld\n{a},-10,\n,,6", "row 3 has a weld but no id"),
    ],
)
def test_what_would_be_lost_or_misread_is_refused(joined, table, cause):
    with pytest.raises(InputError, match=cause):
        joined(table)


def test_two_rows_that_disagree_on_the_side_are_an_error(joined):
    a, _, _ = joined("id,type,shear_y (kN),side_a\n{a},dead,-10,one\n{a},live,-10,other")
    assert "is given as both 'one' and 'other'" in str(a.problems)
