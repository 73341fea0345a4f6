"""A PDF is set in parts and joined. Its sheet numbers, links and bookmarks must be right across them."""

import io
import random
import re
from itertools import pairwise

import orjson
import pytest

from faying_plugins.reports import parts
from faying_plugins.reports.blocks import bullets, heading, section, table
from plugins.packages import CHECKER, GOVERNING, NOW, THEN, example, write

pytest.importorskip("typst")
pypdf = pytest.importorskip("pypdf")

IDS = ["2O2Fr$t4X7Zf8NOew3FLOH", "WWMW_office$ffi0123456", "0b9c1d2e-3f4a-4b5c-8d6e-7f8091a2b3c4", "B-12/east"]


@pytest.fixture(scope="module")
def joined():
    """Of many parts, with the summary and one connection's sheets each divided."""
    documents = [example("tee-hanger", id=IDS[0]), example("end-plate", id=IDS[1])]
    documents += [example("lap-splice", id=f"S{n}", loads=[{"type": "dead", "tension": n}]) for n in range(1, 71)]
    documents[-2]["id"], documents[-1]["id"] = IDS[2:]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(parts, "PART_BYTES", 45_000)
        reader = pypdf.PdfReader(io.BytesIO(write("pdf", documents, options=GOVERNING)), strict=True)
    return reader, [page.extract_text() for page in reader.pages], [each["id"] for each in documents]


def test_a_joined_pdf_is_right_throughout(joined):
    """One test, so that the file is made by one worker."""
    reader, texts, ids = joined
    assert all(f"Sheet {number} of {len(texts)}" in text for number, text in enumerate(texts, 1))
    assert "\u200b" not in "".join(texts)

    def sheet_of(destination):
        return reader.get_page_number(destination[0].get_object())

    bookmarks = [each for each in reader.outline if not isinstance(each, list)]
    assert [each.title for each in bookmarks][-3:] == [
        f"1. {IDS[0]}",
        f"2. {IDS[1]}",
        "Detail of S1: 70\xa0connections",
    ]
    for each in [*bookmarks, *(below for item in reader.outline if isinstance(item, list) for below in item)]:
        assert each.title.replace("\xa0", " ") in texts[reader.get_destination_page_number(each)].replace("\xa0", " ")

    summary = range(1, reader.get_destination_page_number(bookmarks[1]))
    assert len(summary) > 1
    rows = re.findall(r"^(\d+) (\S+) .*?(\d+)$(?=\n\d+ |\nFaying)", "\n".join(texts[n] for n in summary), re.M | re.S)
    assert sorted((int(number), name) for number, name, _ in rows) == list(enumerate(ids, 1))
    assert all(name in texts[int(sheet) - 1].split() for _, name, sheet in rows)
    targets = [sheet_of(link.get_object()["/Dest"]) + 1 for n in summary for link in reader.pages[n]["/Annots"]]
    assert targets[::2] == targets[1::2] == [int(sheet) for _, _, sheet in rows]


def test_a_brief_package_has_one_sheet_for_a_detail_of_any_kind():
    documents = [example(name) for name, path in CHECKER.examples.items() if path.suffix == ".json"]
    reader = pypdf.PdfReader(io.BytesIO(write("pdf", documents, (THEN, NOW), {"brief": "yes", "paper": "letter"})))
    starts = [reader.get_destination_page_number(each) for each in reader.outline if not isinstance(each, list)]
    assert starts[-len(documents) - 1 :] == list(range(starts[-1] - len(documents), starts[-1] + 1))


@pytest.mark.parametrize("seed", range(5))
def test_dividing_loses_nothing_and_keeps_each_part_small(seed, monkeypatch):
    chance, words = random.Random(seed), (f"w{number}." for number in range(10**6))
    monkeypatch.setattr(parts, "PART_BYTES", 3000)

    def block():
        count = chance.choice([1, 5, 200])
        lines = [{"note": next(words)} for _ in range(count)]
        return chance.choice(
            [
                table([("", 1), ("", 1)], ([next(words), ""] for _ in range(count))),
                bullets(next(words) for _ in range(count)),
                {"type": "working", "parts": [{"title": next(words), "checks": [{"lines": lines}]}]},
            ]
        )

    def found(item):
        return re.findall(rb"w\d+\.", orjson.dumps(item))

    def blocks():
        return [each for _ in range(chance.randint(1, 3)) for each in (heading(next(words)), block())]

    sections = [section("a", "", next(words), "", blocks()) for _ in range(6)]
    divided = list(parts.parts_of(sections))
    assert found([each | {"continues": ""} for part in divided for each in part]) == found(sections)
    for before, part in pairwise(divided):
        if "continues" in part[0]:
            last = [block for each in before for block in each["blocks"] if block["type"] in ("heading", "working")]
            titles = [block.get("text") or block["parts"][-1]["title"] for block in last]
            assert part[0]["continues"] == [before[-1].get("continues"), *filter(None, titles)][-1]
    assert max(len(orjson.dumps(part)) for part in divided) < 4500
    assert all(part[-1]["blocks"][-1]["type"] != "heading" for part in divided)


def test_long_ids_and_references_stay_on_the_sheet_and_copy_whole():
    chance = random.Random(0)
    guids = ["".join(chance.choices("ABCDEFGHabcdefgh0123$_", k=22)) for _ in range(12)]
    marks, wide = [f"Балка-Б{n}" for n in range(9)], "x" * 300
    loads = [{"type": "dead", "tension": 500}]
    documents = [example("lap-splice", id=mark, loads=loads, refs={"bolts": guids, "wide": wide}) for mark in marks]
    reader = pypdf.PdfReader(io.BytesIO(write("pdf", documents)))
    lines = [line for page in reader.pages for line in page.extract_text().splitlines()]
    assert not any(line.endswith("Балка-") or "x" * 150 in line for line in lines)
    assert all(sum(guid in line for line in lines) == len(marks) + 1 for guid in guids)
    assert max(sum(guid in line for guid in guids) for line in lines) <= 6
