"""What a reader skipped or assumed is in the workbook, the BCF and the SVG, though it is told last of all."""

import io
import zipfile
from xml.etree.ElementTree import fromstring

import openpyxl
import pytest

from faying.api import Item, Job, Results, Target, answer_all
from samples import LRFD, checker, example

TOLD = ["=sheet <Roof> & its rows were not read", "odd\u202e\udc80.csv is empty"]
SHOWN = [TOLD[0], "odd[U+202E][U+DC80].csv is empty"]


def written(name, told=TOLD, rulesets=(LRFD,), **changes):
    notices = []

    def items():
        yield Item(example("lap-splice", **changes))
        notices.extend(told)

    results = Results(answer_all(checker(), items(), Job(rulesets)))
    checker().writers[name].write(results, Target(stream := io.BytesIO(), checker(), notices=notices))
    return io.BytesIO(stream.getvalue())


def test_the_workbook_has_a_sheet_of_them_and_the_summary_points_to_it():
    book, clean = openpyxl.load_workbook(written("xlsx")), openpyxl.load_workbook(written("xlsx", []))
    assert [(cell.value, cell.data_type) for cell in book["Notices"]["A"][1:]] == [(text, "s") for text in SHOWN]
    assert book.active.title == "Summary" and list(book.active.values) == list(clean.active.values)
    (prompt,) = book.active.data_validations.dataValidation
    assert (str(prompt.sqref), prompt.promptTitle) == ("A1", "2 notices")
    assert "Notices" not in clean and not clean.active.conditional_formatting


@pytest.mark.parametrize(
    ("loads", "others"),
    [([{"type": "dead", "tension": 1}], []), ([], ["Not "]), ([{"type": "dead", "tension": 900}], ["Fail"])],
)
def test_bcf_has_a_last_topic_of_them(loads, others):
    archive = zipfile.ZipFile(written("bcf", loads=loads))
    topics = [fromstring(archive.read(name))[0] for name in archive.namelist() if name.endswith("markup.bcf")]
    assert [topic.findtext("Title")[:4] for topic in topics] == [*others, "From"]
    assert topics[-1].findtext("Index") == str(len(topics))
    assert topics[-1].findtext("Description").splitlines()[1:] == [f"- {text}" for text in SHOWN]


@pytest.mark.parametrize("rulesets", [(LRFD,), (LRFD, "aisc-1989")])
def test_an_svg_has_them_beneath_the_picture(rulesets):
    picture, clean = (fromstring(written("svg", told, rulesets).read()) for told in (TOLD, []))
    lines = picture.findall("{*}g[@class='notices']/{*}text")
    assert [line.text for line in lines[1:]] == [f"• {text}" for text in SHOWN]
    _, top, _, height = map(float, picture.get("viewBox").split())
    assert all(top + float(clean.get("viewBox").split()[3]) < float(line.get("y")) < top + height for line in lines)
    assert picture.get("height") == f"{height:.2f}pt"
