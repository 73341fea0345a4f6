"""A package says nothing false of any connection. Expected verdicts come from checking each connection alone."""

import html
import random
import re

import pytest

from faying import Checker, Settings
from plugins.packages import CHECKER, GOVERNING, NOW, THEN, Text, example, write
from plugins.test_report_details import BRIEF, EITHER, beam, row, said, section, splice

TITLES = {THEN: "AISC 1963", NOW: "AISC 360-22 LRFD"}


def coped(name, shear=44, **changes):
    """At 44 kips it meets AISC 1963, and fails in block shear, which that edition lacked."""
    cope = {"length": 4.5, "depth": 1.5}
    return {
        "id": name,
        "kind": "double_angle",
        "units": "US",
        "fasteners": {"grade": "A325", "diameter": 0.875},
        "pattern": {"rows": 3, "pitch": 3},
        "beam": {"shape": "18WF50", "steel": "A36", "top": 3, "end": 1.5, "setback": 0.5, "cope": cope},
        "angles": {"thickness": 0.375, "length": 9, "web_leg": 4, "support_leg": 4, "gauge": 5.5, "steel": "A7"},
        "support": {"thickness": 1, "steel": "A36"},
        "loads": [{"type": "dead", "shear": shear}],
    } | changes


def near_the_end(name, **changes):
    """It is lightly loaded, and fails only for its end distance."""
    document = beam(name, 5, **changes)
    document["beam"]["end"] = 0.6
    return document


def findings(page, title):
    """What is said under a heading of each connection that is named there."""
    part = section(page, "findings").partition(f"<h3>{title}</h3>")[2].partition("<h3>")[0]
    rows = re.findall(r"<tr><td>\s*<b>(.*?)</b>.*?</td><td>(.*?)</td>", part, re.S)
    return {name: html.unescape(words) for names, words in rows for name in names.split(", ")}


def test_a_finding_is_true_of_every_connection_in_its_row():
    chance = random.Random(1)
    documents = [coped(f"B{n}", shear + chance.random()) for n, shear in enumerate([20, 43, 43, 70, 90])]
    page = write("html", documents, (THEN, NOW), BRIEF)
    fails, outdated = findings(page, "What fails"), findings(page, "What passed then and fails now")
    for document in documents:
        failed = [title for ruleset, title in TITLES.items() if CHECKER.check(document, ruleset).verdict == "fail"]
        claim = re.match(r"Fails (.*?)(, but|\. )", fails.get(document["id"], "Fails . "))[1]
        assert claim == " and ".join(failed)
        assert (document["id"] in outdated) == (failed == [TITLES[NOW]])
    assert len(fails) == 4 and len(outdated) == 2 and "The worst is B4: under AISC 360-22 LRFD" in fails["B3"]


def test_an_old_edition_is_not_called_todays():
    words = findings(write("html", [coped("a")], (THEN, "aisc-1978"), BRIEF), "What passed then and fails now")["a"]
    assert words.startswith("Met AISC 1963, but fails AISC 1978.") and "oday" not in words


def test_none_is_not_claimed_where_editions_were_not_compared():
    combined = coped("a", loads=[{"type": "service", "shear": 44}, {"type": "factored", "shear": 64}])
    text = said(write("html", [combined], (THEN, NOW), BRIEF), "findings")
    assert "This is not known for 1 connection" in text and "not all given the same loads" in text
    assert "Editions are not compared" in said(
        write("html", [splice("a", 5)], (THEN, NOW), BRIEF, action="rate"), "findings"
    )


def test_a_failing_advisory_is_told_whatever_the_verdict():
    documents = [coped("met"), coped("cracked", not_checked=["a crack"])]
    page = write("html", documents, (THEN,), BRIEF)
    assert list(findings(page, "What passed then and fails now")) == ["met"]
    assert "block shear in beam" in findings(page, "Other warnings")["cracked"]
    assert "not fully checked; an advisory fails" in said(page, "summary")


def test_a_rating_does_not_soften_a_failure_or_hide_an_advisory():
    page = write("html", [near_the_end("close"), coped("old"), coped("light", 10)], (THEN,), BRIEF, action="rate")
    assert "rule on how it is built (least edge distance" in findings(page, "What fails")["close"]
    assert list(findings(page, "Other warnings")) == ["old"]
    assert "with advisories 0.9" in row(page, 2) and "with advisories 0.9" in said(page, "summary")


def test_the_cover_of_a_rating_has_no_warning_that_arises_only_at_the_answer():
    page = write("html", [coped("light", 10), coped("old")], (THEN,), action="rate")
    assert "a condition applies: connection 2." in said(page, "cover")


def test_a_connection_with_nothing_to_rate_is_not_the_one_that_is_worked():
    page = write("html", [splice("bare", 0), splice("heavy", 20), splice("light", 5)], action="rate")
    assert "heavy, which governs" in Text(page)


def test_a_failure_of_detailing_does_not_hide_the_highest_utilization():
    heavy = beam("heavy", 50, refs={"detail": "T"})
    used = f"{CHECKER.check(heavy, NOW).to_dict()['utilization']:.3f}"
    page = write("html", [near_the_end("close", refs={"detail": "T"}), heavy], options=BRIEF)
    assert f"Utilization up to {used}, in heavy" in said(page, "d1")
    assert "close governs, and is drawn. Of the others, 1 differs from it" in said(page, "d1")
    assert used in said(page, "summary") and "a check fails" in said(page, "summary")


def test_errors_are_neither_called_checked_nor_let_hide_a_failure():
    text = Text(write("html", [{"id": "garbled"}], options=BRIEF))
    assert "Nothing could be checked" in text and "nothing is unchecked" not in text and "checked in full" not in text
    documents, rulesets = [splice("a", 500), splice("b", 5)], ("of-its-day", NOW)
    assert "a check fails" in said(write("html", documents, rulesets, BRIEF), "summary")
    assert "nothing was checked" not in said(write("html", documents, rulesets), "cover")


def test_a_firms_cap_is_not_called_a_fault_of_building(tmp_path):
    path = tmp_path / "firm.toml"
    path.write_text(
        f'id = "firm"\ntitle = "Firm"\nbase = "{NOW}"\nsource = "Office guide"\nunits = "US"\n'
        'max_utilization = {value = 0.5, clause = "2"}\n'
    )
    page = write("html", [splice("a", 60)], (NOW, "firm"), BRIEF, Checker(Settings(ruleset_files=[str(path)])))
    assert "firm's own limit" in findings(page, "What fails")["a"]


def test_repeated_missing_and_shortened_ids_are_given_their_numbers():
    long = [f"{'x' * 40}{middle}{'y' * 40}" for middle in "12"]
    names = ["B1", "B1", None, *long]
    page = write(
        "html", [splice(name, dead) for name, dead in zip(names, [5, 500, 400, 5, 300], strict=True)], options=BRIEF
    )
    assert f"did not meet a code: B1 (no. 2), no. 3, {'x' * 30}…{'y' * 30} (no. 5)." in said(page, "cover")
    assert "B1 (no. 2) governs" in said(page, "d1")


@EITHER
def test_a_note_is_given_whole_and_only_for_those_that_have_it(options):
    damage = "seen from the ladder at the north stair, two bolts are cracked through, and the paint has gone"
    notes = ["Splice; repaired", "Splice; repaired", f"Splice; {damage}"]
    page = write("html", [splice(f"S{n}", n + 1, note=note) for n, note in enumerate(notes)], options=options)
    assert "Splice. Splice. S2 governs" in said(page, "d1") or "Splice. Splice. Each" in said(page, "d1")
    assert "repaired" in row(page, 1) and damage in row(page, 3) and "repaired" not in row(page, 3)


@EITHER
def test_truss_joints_that_are_alike_list_their_member_forces(options):
    page = write("html", [example("roof-truss-joint", id=name) for name in "ab"], options=options)
    assert "wind service member forces (−4, −8.24, −3, 0, 3), one way" in row(page, 2)


@pytest.mark.parametrize(("options", "anchor"), [(GOVERNING, "d1"), (BRIEF, "assumptions")])
def test_an_assumption_names_just_its_own_connections_and_parts(options, anchor):
    documents = [splice(f"S{n}", 1 if n > 1 else 9, year=1964, refs={"detail": "S"}) for n in range(1, 34)]
    for document in documents[1::2]:
        document["assumptions"] = ["The paint hides no crack."]
    documents[1]["plies"][0] |= {"name": "upper", "steel": "unknown"}
    documents[2]["plies"][0] |= {"name": "lower", "steel": "unknown"}
    part = section(write("html", documents, options=options), anchor)
    assert f"The paint hides no crack.</td><td>{', '.join(map(str, range(2, 34, 2)))}<" in part
    assert re.search("<td>upper: The steel is unid[^<]*</td><td>2<", part)


def test_a_brief_sheet_gives_the_load_that_governs_of_many():
    loads = [{"type": "factored", "name": f"COMB{n}", "tension": 60 - abs(n - 25)} for n in range(40)]
    sheet = said(write("html", [example("lap-splice", loads=loads)], options=BRIEF), "c1")
    assert "40 loads; under AISC 360-22 LRFD, COMB25 governs, with tension 60" in sheet and "COMB39" not in sheet


def test_a_failing_sheet_does_not_work_only_the_check_that_passes():
    sheet = section(write("html", [coped("a"), coped("b", 10)], (THEN, NOW), BRIEF), "d1")
    worked = re.findall(r'<b class="(\w+)">[^<]*governs</b>', sheet)
    assert "fail" in worked or not worked
    assert "fail" in worked or "The working under AISC 1963, AISC 360-22 LRFD is only in the full package" in sheet
