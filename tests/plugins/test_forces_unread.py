"""Whatever is not read of a table of forces, or of its map, is told."""

import zipfile

import pytest
import xlsxwriter

from faying import InputError
from faying.api import Source
from faying_plugins.forces.force_map import read_map
from faying_plugins.forces.reading import read_forces
from faying_plugins.ifc.loads import Loads
from samples import checker

HEAD = ["Beam", "L/C", "Node", "Fx kip", "Fy kip", "Fz kip", "Mx kip-ft", "My kip-ft", "Mz kip-ft"]
ROWS = [[7, 1, 19, 0, 30, 0, 0, 0, 20], [7, 1, 9, 0, 30, 0, 0, 0, -20]]


def workbook(path, **sheets):
    """As LibreOffice saves XlsxWriter's: a formula has the value 0, and nothing says that it is stale."""
    with xlsxwriter.Workbook(path) as book:
        book.set_calc_mode("manual")
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, data.replace(b'fullCalcOnLoad="1"', b"").replace(b'calcMode="manual"', b""))
    return str(path)


@pytest.mark.parametrize(
    ("sheets", "told"),
    [
        ({"A": [["Level 2"], [*HEAD, "# mine"], [*ROWS[0], "seen"], ROWS[1]]}, None),
        ({"A": [HEAD, *ROWS], "Roof": [HEAD[:-1], ROWS[0][:-1]]}, "sheet 'Roof': not read"),
        ({"A": [[8, *ROWS[0][1:]], HEAD, *ROWS]}, "sheet 'A', row 1: not read"),
        ({"A": [HEAD, *ROWS, ["TABLE: Element Forces - Links"], ["Link", "P"], [1, 90]]}, "row 5: this table is not"),
        ({"A": [[*HEAD, "Revised"], [*ROWS[0], 60], [*ROWS[1], "", 60]]}, "column J; sheet 'A', row 1, column K"),
        ({"A": [HEAD, ROWS[0], [*ROWS[1][:4], "=2*45", *ROWS[1][5:]]]}, "row 3: a force is a formula"),
    ],
)
def test_forces(tmp_path, sheets, told):
    table = read_forces(workbook(tmp_path / "f.xlsx", **sheets), {}, (notices := []).append)
    assert [*table.ends] == [("7", "i"), ("7", "j")]
    assert [told in notice for notice in notices] == [True] * bool(told)


def test_a_unit_under_a_heading_may_repeat_its_unit_but_not_differ(tmp_path):
    def under(*units):
        return read_forces(workbook(tmp_path / "f.xlsx", A=[HEAD, ["", "", "", *units], *ROWS]), {})

    assert under(*["kips"] * 3, *["kip-ft"] * 3).ends["7", "i"].forces["1"][""].moment == pytest.approx(240)
    with pytest.raises(InputError, match=r"row 2, column G .*'kip-in' here"):
        under(*["kip"] * 3, *["kip-in"] * 3)


def test_the_map(tmp_path):
    table, notices = read_forces(workbook(tmp_path / "f.xlsx", A=[HEAD, *ROWS]), {}), []
    rows = [[7, "j", "B"], ["member", "end", "connection"], [7, "i", "A", "torsion"]]
    read_map(workbook(tmp_path / "m.xlsx", M=rows), table, {}, notices.append)
    assert notices == ["force map, sheet 'M', row 1; sheet 'M', row 2, column D: not read, as no heading is above it"]


def test_a_models_load_that_may_never_have_been_calculated(tmp_path):
    path, notices = workbook(tmp_path / "l.xlsx", L=[["mark", "live.shear (kN)"], ["B1", "=2*45"]]), []
    Loads(Source(None, "m.ifc", checker(), {"loads": path}, notices.append))
    assert ["row 2: a force is a formula whose saved value is 0" in notice for notice in notices] == [True]
