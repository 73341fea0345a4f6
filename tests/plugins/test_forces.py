"""ETABS and STAAD tables for a schedule.

The beam is 6 m long with fixed ends, under 10 kN/m: by statics each end has 30 kN down and a hogging 30 kN-m.
"""

import io
import random

import pytest
import xlsxwriter
from click.testing import CliRunner

from faying import InputError
from faying.api import KN, Source, Target
from faying_plugins.forces import draft_map
from samples import LRFD, checker, example

HEAD = """TABLE:  Element Forces - Beams
Story,Beam,Unique Name,Output Case,Case Type,Step Type,Step Number,Station,P,V2,V3,T,M2,M3
,,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
"""
STAAD = """Beam,L/C,Node,Fx kip,Fy kip,Fz kip,Mx kip-ft,My kip-ft,Mz kip-ft
7,101 1.2D + 1.6L,19,5,30,0,0,0,20
,,9,-5,30,0,0,0,-20
,102 0.9D + W,19,-2,-4,0,0,0,0
,,9,2,4,0,0,0,0
"""


def etabs(case="Dead", sort="LinStatic", step=",", P=0, V=30, M=30, V3=6.8e-31):
    stations = ((0.2, -V, -M), (3, 0, M / 2), (5.8, V, -M))
    return "".join(f"L2,B1,13,{case},{sort},{step},{at},{P},{V2},{V3},0,0,{M3}\n" for at, V2, M3 in stations)


def mapped(cases, ends="13,i,A\n13,j,B"):
    return f"member,end,connection,leave out\n{ends}\n\ncase,type,level\n{cases}\n"


@pytest.fixture
def read(tmp_path):
    def items(forces, its_map, kind="moment-end-plate", **fields):
        (tmp_path / "forces.csv").write_bytes(forces if isinstance(forces, bytes) else forces.encode())
        (tmp_path / "map.csv").write_text(its_map)
        documents = [example(kind) | {"id": name, "loads": []} | fields for name in "AB"]
        documents = [{key: value for key, value in each.items() if value != []} for each in documents]
        checker().writers["csv"].write_documents(documents, Target(stream := io.BytesIO(), checker()))
        options = {"forces": str(tmp_path / "forces.csv"), "force-map": str(tmp_path / "map.csv")}
        return list(checker().readers["csv"].read(Source(stream, "schedule.csv", checker(), options)))

    return items


def forces(item, unit=KN, arm=1 / 0.0254):
    """Shear, tension and moment as the core reads them: by default in kN and kN-m."""
    assert not item.problems
    return [
        tuple(
            round((force or 0) / scale, 3)
            for force, scale in ((x.shear, unit), (x.tension, unit), (x.moment, unit * arm))
        )
        for x in checker().read(item.document).loads
    ]


def test_etabs_signs_and_units_at_both_ends_and_modes_are_not_loads(read):
    first, second = read(HEAD + etabs(P=-8) + etabs("Modal", "LinModEigen", "Mode,1", V=900), mapped("Dead,dead"))
    assert forces(first) == forces(second) == [(30, -8, 30)]
    assert "Mode shapes are not loads, so these are left out: Modal." in first.document["assumptions"]
    assert "not_checked" not in first.document


def test_staad_signs_and_units_at_both_ends(read):
    items = read(STAAD, mapped("101,factored\n102,factored", "7,i,A\n7,9,B"))
    assert [forces(item, 1, 12) for item in items] == [[(30, -5, 20), (-4, 2, 0)], [(30, -5, 20), (4, 2, 0)]]
    assert items[0].document["loads"][0]["name"] == "101 1.2D + 1.6L"


def test_staad_columns_in_another_order_and_names_written_as_decimals(read):
    table = "\n".join(",".join(line.split(",")[::-1]) for line in STAAD.replace("\n7,", "\n7.0,").splitlines())
    item, _ = read(table, mapped("101,factored\n102,ignore", "7,i,A\n7,j,B"))
    assert forces(item, 1, 12) == [(30, -5, 20)]


def test_a_workbook_with_other_tables_and_forces_by_weight(read):
    book = xlsxwriter.Workbook(stream := io.BytesIO())
    for table in ("TABLE:  Joint Reactions\nLabel,FX,FY\n,kN,kN\n1,5,6", HEAD.replace("kN", "tonf") + etabs()):
        sheet = book.add_worksheet()
        for number, line in enumerate(table.splitlines()):
            sheet.write_row(number, 0, line.split(","))
    book.close()
    assert forces(read(stream.getvalue(), mapped("Dead,dead"))[0], KN * 9.80665) == [(30, 0, 30)]


def test_every_pairing_of_an_envelopes_extremes_is_a_case(read):
    rng = random.Random(1)
    for _ in range(3):
        V, P = (sorted(rng.sample(range(-50, 50), 2)) for _ in range(2))
        rows = etabs("Env", "Combination", "Max,", P[1], V[1], 0) + etabs("Env", "Combination", "Min,", P[0], V[0], 0)
        for item in read(HEAD + rows, mapped("Env,factored")):
            assert sorted(forces(item)) == [(v, p, 0) for v in V for p in P]


def test_a_response_spectrum_acts_with_every_sign(read):
    item, _ = read(HEAD + etabs("RS", "LinRespSpec", "Max,", 5, 7, 0), mapped("RS,seismic,strength"))
    assert sorted(forces(item)) == [(-7, -5, 0), (-7, 5, 0), (7, -5, 0), (7, 5, 0)]


def test_steps_are_alternatives(read):
    rows = HEAD + etabs(M=0) + "".join(etabs("X", step=f"Step By Step,{n}", V=10 * n, M=0) for n in (1, 2))
    item, _ = read(rows, mapped("Dead,dead\nX,wind,strength"), "shear-tab")
    cases = checker().check(item.document, LRFD).to_dict()["combinations"]
    assert max(case["shear"] for case in cases) / KN == pytest.approx(1.2 * 30 + 20)
    item, _ = read(rows, mapped("Dead,dead\nX,live"))
    assert forces(item) == [(30, 0, 0)]
    assert "would be added" in item.document["not_checked"][0]


@pytest.mark.parametrize(
    ("rows", "cases", "words"),
    [
        (etabs(M=0) + etabs("1.2G", "Combination"), "Dead,dead", "no type to these cases, so they are left out: 1.2G"),
        (etabs(M=0, V3=4), "Dead,dead", "weak-axis shear of up to 4 kN (in Dead)"),
        (etabs(), "Dead,dead", "moment of up to 30 kN-m (in Dead)"),
        (etabs(M=0) + etabs("E", "Combination", "Max,"), "Dead,dead\nE,factored", "only one side"),
        (etabs(M=0) + etabs("L").split("\n", 1)[1], "Dead,dead\nL,live", "no row for them at this end: L"),
    ],
)
def test_what_is_left_out_makes_the_result_incomplete(read, rows, cases, words):
    result = checker().check(read(HEAD + rows, mapped(cases), "shear-tab")[0].document, LRFD)
    assert result.verdict == "incomplete"
    assert any(words in str(check["reason"]) for check in result.to_dict()["checks"])


def test_what_is_small_or_left_out_on_purpose_is_an_assumption(read):
    rows = HEAD + etabs(V3=0.5) + etabs("T")
    item, _ = read(rows, mapped("Dead,dead\nT,ignore", "13,i,A,moment\n13,j,ignore"), "shear-tab")
    result = checker().check(item.document, LRFD).to_dict()
    assert result["verdict"] == "pass"
    for words in (
        "cases: T.",
        "members: 13 (end j).",
        "leaves out a moment of up to 30",
        "0.5 kN (in Dead) is left out",
    ):
        assert any(words in each for each in result["assumptions"])


def test_two_ends_with_one_typical_connection_are_checked_apart(read):
    first, second, _ = read(HEAD + etabs(), mapped("Dead,dead", "13,i,A\n13,j,A"))
    assert [item.document["id"] for item in (first, second)] == ["A at member 13, end i", "A at member 13, end j"]
    assert forces(first) == forces(second) == [(30, 0, 30)]


def test_an_end_that_reaches_no_connection_is_an_error_among_the_results(read):
    *_, stray, unmapped = read(HEAD + etabs(), mapped("Dead,dead", "13,i,Z"))
    assert "no connection has the id 'Z'" in stray.problems[0].message
    assert unmapped.problems[0].message.endswith("13 (end j)")


def test_a_row_with_loads_of_its_own_is_refused(read):
    item, _ = read(HEAD + etabs(), mapped("Dead,dead"), loads=[{"type": "dead", "shear": 1}])
    assert "both here and by the force map" in item.problems[0].message


@pytest.mark.parametrize(
    ("table", "its_map", "words"),
    [
        (HEAD.rsplit("\n", 2)[0] + "\n" + etabs(), mapped("Dead,dead"), "has no unit"),
        (HEAD + etabs(P="#REF!"), mapped("Dead,dead"), r"row 4, column I \(P\)"),
        (HEAD + etabs().split("\n")[0], mapped("Dead,dead"), "one station only"),
        (HEAD + etabs(sort="Combination"), mapped("Dead,dead"), "is a combination"),
        (HEAD + etabs(), mapped("Dead,wind"), "needs its level"),
        (HEAD + etabs(), mapped("Dead,dead", "14,i,A"), "has no member '14'"),
        (STAAD + ",103 W,9,0,1,0,0,0,0\n,,19,0,1,0,0,0,0\n", mapped("101,factored"), "must come first"),
        ("a,b\n1,2\n", mapped("Dead,dead"), "holds no member forces"),
    ],
)
def test_bad_tables_and_maps(read, table, its_map, words):
    with pytest.raises(InputError, match=words):
        read(table, its_map)


def test_the_drafted_map_is_read_once_it_is_filled_in(read, tmp_path):
    table = HEAD + etabs("SW") + etabs("Live") + "TABLE:  Load Pattern Definitions\nName,Type\nSW,Super Dead\n"
    (path := tmp_path / "export.csv").write_text(table)
    text = CliRunner().invoke(draft_map, [str(path)]).output
    assert "\nSW,dead," in text
    assert "\nLive,," in text  # a name is no evidence
    item, _ = read(table, text.replace("13,i,", "13,i,A").replace("13,j,", "13,j,B").replace("Live,", "Live,live"))
    assert [load["type"] for load in item.document["loads"]] == ["dead", "live"]


def test_an_envelope_whose_step_type_is_blank_is_still_paired(read):
    rows = etabs("Env", "Combination", P=50, V=10) + etabs("Env", "Combination", P=-5, V=80)
    first, _ = read(HEAD + rows, mapped("Env,factored"))
    assert sorted(forces(first)) == [(10, -5, 30), (10, 50, 30), (80, -5, 30), (80, 50, 30)]


@pytest.mark.parametrize("step", ["Max P,", "Maximum,", "Min V2,"])
def test_half_an_envelope_is_told_however_it_is_labelled(read, step):
    first, _ = read(HEAD + etabs("Env", "Combination", step), mapped("Env,factored"))
    assert "only one side of their envelopes" in first.document["not_checked"][0]


def test_load_patterns_that_are_each_called_factored_cannot_pass(read):
    table, its_map = HEAD + etabs() + etabs("Live"), mapped("Dead,factored\nLive,factored")
    assert any("not added or factored: Dead; Live" in each for each in read(table, its_map)[0].document["assumptions"])
    table += "TABLE:  Load Pattern Definitions\nName,Type\nDead,Dead\nLive,Live\n"
    assert "these are load patterns" in read(table, its_map)[0].document["not_checked"][0]
