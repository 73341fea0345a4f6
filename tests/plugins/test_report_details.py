"""Grouping and the brief package. Expected verdicts come from checking each connection alone."""

import random
import re

import pytest

import faying_plugins.reports as reports
from faying import InputError
from faying.api import Source, wording
from plugins.packages import CHECKER, GOVERNING, NOW, THEN, Text, example, write

BRIEF = {"brief": "yes"}
EITHER = pytest.mark.parametrize("options", [GOVERNING, BRIEF], ids=["full", "brief"])


def splice(name, dead, **changes):
    return example("lap-splice", id=name, loads=[{"type": "dead", "tension": dead}] if dead else [], **changes)


def beam(name, dead, **changes):
    return example("cisc-coped-beam", id=name, loads=[{"type": "dead", "shear": dead}], **changes)


def of_the_old_building(name):
    with CHECKER.examples["old-building"].open("rb") as stream:
        items = CHECKER.readers["csv"].read(Source(stream, "old.csv", CHECKER))
        return next(item.document for item in items if item.document["id"] == name)


def section(page, anchor):
    return page.decode().partition(f'<section id="{anchor}"')[2].partition("</section>")[0]


def said(page, anchor):
    return Text(f"<body><section {section(page, anchor)}".encode())


def row(page, number):
    return Text(("<body><td " + page.decode().partition(f'<td id="c{number}"')[2].partition("</tr>")[0]).encode())


def test_connections_that_are_built_alike_share_one_drawing_and_one_working():
    documents = [splice("light", 5), splice("heavy", 20), splice("middling", 10)]
    page, alone = write("html", documents), write("html", documents[1:2])
    assert page.count(b"<figure") == alone.count(b"<figure") and page.count(b"<article") == alone.count(b"<article")
    assert "heavy, which governs" in Text(page)
    assert all(CHECKER.check(each, NOW).to_dict()["fingerprint"] in Text(page) for each in documents)
    apart = write("html", documents, options=GOVERNING | {"grouping": "none"})
    assert apart.count(b"<article") == 3 * alone.count(b"<article")


def test_a_difference_in_the_steel_makes_another_detail_unless_both_name_one():
    wider = example("lap-splice")["pattern"] | {"pitch": 3.25}
    assert "Detail of" not in Text(write("html", [splice("a", 5), splice("b", 6, pattern=wider)]))
    named = [splice("a", 9, refs={"detail": "S1"}), splice("b", 6, pattern=wider, refs={"detail": "S1"})]
    text = Text(write("html", named))
    assert "Detail S1: 2 connections" in text and "As a, but with pattern.pitch 3-1/4 in" in text


def test_one_name_on_two_kinds_is_two_details():
    text = Text(write("html", [splice("a", 5, refs={"detail": "T"}), beam("b", 5, refs={"detail": "T"})]))
    assert "Detail T" not in text


@EITHER
@pytest.mark.parametrize("seed", range(2))
def test_grouping_hides_no_verdict_and_nothing_that_falls_short(options, seed):
    chance, rulesets, documents = random.Random(seed), (THEN, NOW), []
    for number in range(8):
        document = beam(f"B{number}", chance.choice([5, 30, 60, 200]), refs={"detail": "T1"})
        document |= chance.choice([{}, {"loads": []}, {"not_checked": [f"crack {number}"]}])
        document["beam"] |= chance.choice([{}, {"end": 1.0}])
        documents.append(document)
    page = write("html", documents, rulesets, options)
    sheet = said(page, "d1")
    for number, document in enumerate(documents, 1):
        for ruleset in rulesets:
            entry = CHECKER.check(document, ruleset).to_dict()
            word = "Pass" if entry["verdict"] == "pass" else entry["verdict"].upper()
            assert word + (f"{entry['utilization']:.3f}" if entry["utilization"] else "") in row(page, number)
            for check in entry["checks"]:
                if check["status"] in ("fail", "warning", "not_checked"):
                    name = wording.check_name(check)
                    assert name[1:] in sheet and (check["reason"] or "") in sheet
            assert all(each.partition(": ")[2] in Text(page) or each in Text(page) for each in entry["assumptions"])
    assert set(re.findall(r'href="#(.*?)"', page.decode())) <= set(ids := re.findall(r' id="(.*?)"', page.decode()))
    assert len(ids) == len(set(ids))


def test_a_check_that_fails_only_in_another_connection_is_worked_too():
    close = beam("close", 5, refs={"detail": "T"})
    close["beam"]["end"] = 0.6
    sheet = said(write("html", [beam("heavy", 200, refs={"detail": "T"}), close]), "d1")
    assert sheet.index("heavy, which governs") < sheet.index("close: working under AISC 360-22 LRFD")
    assert "Leastedgedistanceinbeam" in sheet.words[sheet.index("close: working") :]


@EITHER
def test_an_unloaded_connection_makes_its_detail_incomplete_and_is_not_the_one_that_is_worked(options):
    sheet = said(write("html", [splice("bare", 0), splice("loaded", 5)], options=options), "d1")
    assert "INCOMPLETE AISC 360-22 LRFD. 1 incomplete, 1 pass." in sheet and "loaded governs" in sheet


@EITHER
def test_ratings_are_grouped_under_the_lowest_with_their_verdicts_as_given(options):
    page = write("html", [splice("light", 5), splice("heavy", 500)], options=options, action="rate")
    assert "FAIL as given" in row(page, 2) and "Pass as given" in row(page, 1)
    assert "FAIL AISC 360-22 LRFD. 1 fail, 1 pass. The verdict is as given. Rating in heavy" in said(page, "d1")


@EITHER
def test_editions_of_their_day_and_errors_do_not_share_a_column(options):
    documents = [splice(f"S{year}", 5, year=year, refs={"detail": "S"}) for year in (1964, 1965, 1985)]
    documents += [splice(name, 5, refs={"detail": "S"}) for name in ("undated", "too")]
    page = write("html", documents, ("of-its-day", NOW), options)
    assert "Detail S (group 1 of 3): 2 connections" in said(page, "d1") and "AISC 1978" in said(page, "c3")
    assert "ERROR of-its-day" in said(page, "d4") and "ERROR" in row(page, 5)


def test_the_findings_put_each_connection_under_the_right_heading():
    old = {"year": 1964, "plies": [ply | {"steel": "unknown"} for ply in example("lap-splice")["plies"]]}
    coped = of_the_old_building("2B2")
    documents = [
        splice("sound", 2, pattern=example("lap-splice")["pattern"] | {"pitch": 3.25}),
        coped | {"id": "outdated"},
        beam("overloaded", 300),
        splice("bare", 0),
    ]
    documents += [splice("aged", 2, **old), {"id": "garbled"}]
    verdicts = [[CHECKER.check(each, ruleset).verdict for ruleset in (THEN, NOW)] for each in documents[1:3]]
    assert verdicts == [["warning", "fail"], ["fail", "fail"]]
    page = write("html", documents, (THEN, NOW), BRIEF)
    parts = {part.partition("<")[0]: part for part in section(page, "findings").split("<h3>")[1:]}
    named = {title: [each["id"] for each in documents if each["id"] in part] for title, part in parts.items()}
    assert named["What fails"] == ["outdated", "overloaded"]
    assert named["What passed then and fails now"] == ["outdated"]
    assert named["What could not be checked"] == ["bare", "garbled"]
    assert "had no check for block shear in beam" in parts["What passed then and fails now"]
    assert re.search("The steel is unidentified[^<]*</td><td>aged<", parts["What needs a site visit"])
    assert "AISC Specification, 1963" in parts["What is unconfirmed"]
    assert "2 of 6 did not meet a code: overloaded, outdated." in said(page, "cover")


def test_the_findings_do_not_claim_a_comparison_that_was_not_made():
    assert "No older edition was compared" in said(write("html", [splice("a", 5)], options=BRIEF), "findings")


@EITHER
def test_the_readers_notices_are_on_the_cover_or_counted_there(options):
    notices = [f"sheet 'Roof {number}' was <not> read" for number in range(9)]
    assert notices[0] in said(write("html", [splice("a", 5)], options=options, notices=notices[:1]), "cover")
    page = write("html", [splice("a", 5)], options=options, notices=notices)
    assert "gives all 9" in said(page, "cover") and all(each in said(page, "notices") for each in notices)


def test_html_limits_the_details_that_it_works_and_not_their_connections(monkeypatch):
    monkeypatch.setattr(reports, "HTML_LIMIT", reports.HTML_LIMIT._replace(worked=1))
    assert write("html", [splice("a", 5), splice("b", 6)])
    assert write("html", [splice("a", 5), beam("b", 6)], options=BRIEF)
    with pytest.raises(InputError, match="Use --brief"):
        write("html", [splice("a", 5), beam("b", 6)])


@EITHER
def test_a_row_that_could_not_be_read_is_named_on_its_details_sheet(options):
    documents = [splice(name, 5, refs={"detail": "S"}) for name in ("a", "b")]
    page = write("html", [*documents, splice("garbled", 5, refs={"detail": "S"}, colour="red")], options=options)
    assert "not checked, for the errors that the summary lists: garbled." in said(page, "d1")


def test_a_failing_check_with_a_long_working_runs_over_two_columns():
    sheet = said(write("html", [of_the_old_building("2B2")], (THEN, NOW), BRIEF), "c1")
    assert "Continued" in sheet and "The working under AISC 1963 is only in the full package" in sheet
