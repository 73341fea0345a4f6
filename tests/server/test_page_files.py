"""Schedules, models, downloads, curl, rulesets and tokens in the page, in real Chromium."""

import io
import json
import os
import re
import shutil
import subprocess
import tomllib
import zipfile

import pytest
from click.testing import CliRunner

import faying
from faying.cli import command_line
from samples import checker
from server import test_page_harness as harness
from server.test_page_harness import LRFD, downloaded, edition, enter, field, serving, settled

url, browser, window, tab, page = harness.url, harness.browser, harness.window, harness.tab, harness.page
expect = pytest.importorskip("playwright.sync_api", reason="the page's tests need playwright").expect
needs_curl = pytest.mark.skipif(not (shutil.which("curl") and shutil.which("sh")), reason="needs curl and sh")

AWKWARD = """<b id="x">O'Neil</b> "$HOME" `id` \\n ü"""
PLIES = ",".join(f"plies.{n}.{name}" for n in (1, 2) for name in ("side", "thickness", "width", "end", "steel"))
SPLICE = "splice,US,A325,3/4,2,3,a,1/2,6,1.5,A36,b,1/2,6,1.5,A36"
BOLTS = "fasteners.grade,fasteners.diameter,pattern.rows,pattern.pitch"
SCHEDULE = f"""id,kind,units,{BOLTS},{PLIES},loads.factored.tension
light,{SPLICE},10
garbled,{SPLICE},lots
<i>heavy</i>,{SPLICE},90
unloaded,{SPLICE},
middling,{SPLICE},30
"""


def drop(page, files):
    page.evaluate(
        """(files) => {
            const dataTransfer = new DataTransfer();
            for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
            document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        }""",
        files,
    )


def names(page):
    return page.locator("#schedule tbody th")


def run_curl(page, folder, **variables):
    page.get_by_role("button", name="Copy as curl").click()
    command = page.get_by_label("The curl command").input_value()
    environment = {"PATH": os.environ["PATH"], **variables}
    done = subprocess.run(["sh", "-c", command], capture_output=True, check=True, cwd=folder, env=environment)
    return command, json.loads(done.stdout)["results"]


def test_a_dropped_schedule_is_listed_worst_first_and_can_be_sorted_and_filtered(page):
    drop(page, {"floor.csv": SCHEDULE})
    expect(names(page)).to_have_text(["garbled", "<i>heavy</i>", "unloaded", "middling", "light"])
    expect(page.locator("#schedule tbody tr").first).to_contain_text(re.compile("Error.*row 3.*lots"))
    assert names(page).first.locator("button").count() == 0
    page.get_by_role("button", name="No.", exact=True).click()
    expect(names(page)).to_have_text(["light", "garbled", "<i>heavy</i>", "unloaded", "middling"])
    page.click(".tallies [value=pass]")
    expect(names(page)).to_have_text(["light", "middling"])


def test_a_row_opens_its_own_connection_even_after_a_bad_row_under_two_editions(page):
    edition(page, "aisc-360-16-lrfd").check()
    drop(page, {"floor.csv": SCHEDULE})
    expect(names(page)).to_have_count(9)
    page.get_by_role("button", name="middling").first.click()
    expect(field(page, "id")).to_have_value("middling")
    assert field(settled(page), "loads.1.tension").input_value() == "30"
    expect(page.locator("#verdicts .card .status")).to_have_text(["✓Pass", "✓Pass"])


def test_a_table_goes_when_its_editions_or_its_file_change(page):
    drop(page, {"floor.csv": SCHEDULE})
    expect(names(page)).to_have_count(5)
    page.route(re.compile("/v1/check"), lambda route: None)
    edition(page, "aisc-1978").check()
    assert page.inner_text("#schedule") == page.inner_text("#schedule-exports") == ""
    page.unroute_all(behavior="ignoreErrors")
    page.set_input_files("#file", {"name": "broken.json", "mimeType": "application/json", "buffer": b"[{"})
    expect(page.locator("#schedule-status .alert")).to_contain_text("Not checked")
    assert page.inner_text("#schedule") == ""


OWN = """Mark,Type,Bolt,Bolt Dia,No. of Bolts,Dead Tension,"<b id=x>""A""\\</b>"
S1,T1,HSB,3/4,2,10,one
S2,T1,HSB,3/4,2,90,two
"""
OWN_MARKUP = '<b id=x>"A"\\</b>'
PLY = {"thickness": "1/2", "width": 6, "end": 1.5, "steel": "A36"}
DETAIL = "".join(f"plies.{n}.{k} = {v!r}\n" for n in (1, 2) for k, v in (PLY | {"side": "ab"[n - 1]}).items())


def pick(page, heading, label):
    return page.get_by_role("group", name=heading, exact=True).get_by_label(label)


def test_own_headings_are_mapped_on_the_page_and_the_saved_map_reads_the_same_anywhere(page, tmp_path):
    drop(page, {"beams.csv": OWN})
    for label in ("Type of load", "Unit"):
        expect(pick(page, "Dead Tension", label)).to_have_value("")
    assert page.locator("#x").count() == 0

    # What is long to type comes from a map that was saved half done.
    saved = f'[columns]\n"Dead Tension" = "loads.?.tension (?)"\n[details.T1]\nkind = "splice"\n{DETAIL}'
    drop(page, {"half.toml": saved})
    expect(page.locator("#column-map .alert")).to_contain_text("still to be filled in")
    pick(page, OWN_MARKUP, "Holds").select_option("refs")
    pick(page, "Bolt", "Holds").select_option("fasteners")
    pick(page, "Bolt", "Field").select_option("fasteners.grade")
    page.get_by_label("Meaning of HSB").select_option("A325")
    page.locator("#column-map [name=units]").select_option("US")
    pick(page, "Dead Tension", "Type of load").select_option("dead")
    check = page.get_by_role("button", name="Check", exact=True)
    check.click()
    expect(pick(page, "Dead Tension", "Unit")).to_be_focused()
    assert page.inner_text("#schedule") == ""
    pick(page, "Dead Tension", "Unit").select_option("kN")
    check.click()
    page.get_by_role("button", name="Fill in pattern \u203a pitch").click()
    page.keyboard.type("3\n")
    # Two 3/4 in A325 bolts carry 2 x 17.9 kips, or 159 kN, against 1.4 x 90 kN.
    expect(page.locator("#schedule tbody tr")).to_contain_text([re.compile(r"S2T1.*Pass.*0\.79"), "S1T1"])

    text = downloaded(page, "Save the map").decode()
    written = tomllib.loads(text)
    assert (written["columns"]["Dead Tension"], written["values"]) == (
        "loads.dead.tension (kN)",
        {"Bolt": {"HSB": "A325"}},
    )
    assert written["columns"][OWN_MARKUP].startswith("refs.") and written["details"] == tomllib.loads(saved)["details"]
    on_page = json.loads(downloaded(page, "Download JSON"))["results"]
    (tmp_path / "beams.csv").write_text(OWN)
    (tmp_path / "map.toml").write_text(text, "utf-8")
    files = [str(tmp_path / "beams.csv"), "--column-map", str(tmp_path / "map.toml")]
    in_shell = CliRunner().invoke(command_line(checker()), ["check", *files, "-r", LRFD, "-f", "json"])
    assert json.loads(in_shell.stdout)["results"] == on_page

    drop(page, {"again.toml": text, "again.csv": OWN.replace("S2", "S3")})
    expect(names(page)).to_have_text(["S3", "S1"])
    with page.expect_request(re.compile("brief=yes.*format=html")):
        assert b"S3" in downloaded(page, "Download brief HTML")


def lap_joint_model():
    """Two plates and two bolts, in millimetres; the text of the file, and the bolts' GlobalId."""
    ifcopenshell = pytest.importorskip("ifcopenshell", reason="needs the ifc extra")
    model = ifcopenshell.file(schema="IFC4")
    new = model.create_entity

    def at(*point):
        return new("IfcAxis2Placement3D", new("IfcCartesianPoint", [float(each) for each in point]))

    space = new("IfcGeometricRepresentationContext", None, "Model", 3, 1e-5, at(0, 0, 0))
    units = new("IfcUnitAssignment", [new("IfcSIUnit", None, "LENGTHUNIT", "MILLI", "METRE")])
    new("IfcProject", "0" * 22, Name="Lap", RepresentationContexts=[space], UnitsInContext=units)

    def element(kind, guid, name, profile, depth, origins):
        up = new("IfcDirection", [0.0, 0.0, 1.0])
        solids = [new("IfcExtrudedAreaSolid", profile, at(*origin), up, depth) for origin in origins]
        body = new("IfcShapeRepresentation", space, "Body", "SweptSolid", solids)
        shape = new("IfcProductDefinitionShape", Representations=[body])
        new(kind, guid, Name=name, ObjectPlacement=new("IfcLocalPlacement", None, at(0, 0, 0)), Representation=shape)

    plate = new("IfcRectangleProfileDef", "AREA", XDim=120.0, YDim=300.0)
    shank = new("IfcCircleProfileDef", "AREA", Radius=10.0)
    element("IfcPlate", "1" * 22, "upper", plate, 12.0, [(0, 60, 12)])
    element("IfcPlate", "2" * 22, "lower", plate, 12.0, [(0, -60, 0)])
    element("IfcMechanicalFastener", "3" * 22, "Bolt", shank, 60.0, [(0, -40, -18), (0, 40, -18)])
    return model.to_string(), "3" * 22


def test_a_model_with_its_loads_gives_a_table_its_notices_and_bcf(page):
    model, guid = lap_joint_model()
    drop(page, {"loads.csv": f"id,loads.factored.shear_y (kN)\n{guid},50\nnowhere,1\n", "lap.ifc": model})
    expect(names(page)).to_have_text([guid])
    expect(page.locator("#schedule tbody .status")).to_have_text("?Incomplete")
    expect(page.locator("#schedule-status")).to_contain_text("'nowhere' matches no bolt group")
    archive = zipfile.ZipFile(io.BytesIO(downloaded(page, "Download BCF")))
    assert "bcf.version" in archive.namelist()
    names(page).get_by_role("button", name=guid).click()
    expect(field(page, "loads.1.shear_y")).to_have_value(re.compile("^50"))
    page.get_by_role("link", name="Schedule or model").click()
    page.get_by_label("Loads act on").fill("upper")
    assert page.inner_text("#schedule") == ""


def test_the_downloads_are_of_the_input_on_show(page):
    enter(page, "id", "B-17")
    result = json.loads(downloaded(page, "Download JSON"))["results"][0]
    assert result == faying.check(json.loads(downloaded(page, "Save input")), LRFD).to_dict()
    assert result["id"] == "B-17"
    assert result["fingerprint"][:12].encode() in downloaded(page, "Download HTML")
    assert downloaded(page, "Download XLSX").startswith(b"PK")


@needs_curl
def test_a_users_text_stays_text_in_the_page_and_in_curl(page, tmp_path):
    page.select_option("#example", "lap-splice")
    enter(settled(page), "id", AWKWARD)
    enter(page, "plies.1.name", "<b id=x>A</b>")
    expect(page.locator("#checks")).to_contain_text("<b id=x>A</b>")
    expect(page.locator("#drawing .legend")).to_contain_text("<b id=x>A</b>")
    assert page.locator("#x").count() == 0
    assert run_curl(page, tmp_path)[1][0]["id"] == AWKWARD


@needs_curl
def test_curl_sends_a_file_whatever_its_name(page, tmp_path):
    name = """it's "2nd"; $floor, b.csv"""
    (tmp_path / name).write_text(SCHEDULE)
    drop(page, {name: SCHEDULE})
    expect(names(page)).to_have_count(5)
    assert [entry["id"] for entry in run_curl(page, tmp_path)[1]][:2] == ["light", "garbled"]


@needs_curl
def test_a_token_is_asked_for_kept_for_the_tab_and_left_out_of_curl(tab, tmp_path):
    token = "a-token-for-this-test"
    with serving(tokens=[token]) as address:
        tab.goto(address)
        for given, message in (("wrong", "only until this tab is closed"), (token, "That token was refused")):
            expect(tab.locator("#token-message")).to_contain_text(message)
            tab.fill("#token", given)
            tab.keyboard.press("Enter")
        settled(tab).reload()
        expect(tab.locator("#worst")).to_have_text("✓Pass")
        command, results = run_curl(tab, tmp_path, FAYING_TOKEN=token)
    assert token not in command
    assert results[0]["verdict"] == "pass"


def test_a_rulesets_provisions_can_be_narrowed_by_their_evidence(page):
    provisions = faying.Checker().describe("aisc-1978")["provisions"]
    page.get_by_role("link", name="Rulesets").click()
    page.select_option("#ruleset", "aisc-1978")
    expect(page.locator(".about h2")).to_have_text("AISC 1978")
    rows = page.locator(".listing").first.locator("tbody tr:visible")
    expect(rows).to_have_count(len(provisions))
    page.select_option("#evidence", "stand_in")
    stand_ins = [each["summary"] for each in provisions if each["evidence"] == "stand_in"]
    assert stand_ins
    expect(rows.locator("td:nth-child(2)")).to_have_text(stand_ins)
