"""The packages, read back as text. What must be said is tested in both formats."""

import re
import shutil
import subprocess
import sys
from itertools import count

import pytest
from attrs import define

import faying_plugins.reports as reports
from faying import Checker, InputError, Settings
from faying.api import Distance, hookimpl
from plugins.packages import CHECKER, GOVERNING, NOW, THEN, Text, example, pages, write


@pytest.fixture(params=["html", "pdf"])
def form(request):
    if request.param == "pdf":
        pytest.importorskip("typst")
    return request.param


def test_a_package_has_its_details_and_the_same_bytes_each_time(form):
    options = GOVERNING | {"project": "Pier 9", "engineer": "The engineer", "job": "2417", "date": "2 March"}
    data = write(form, [example("tee-hanger")], options=options)
    assert data == write(form, [example("tee-hanger")], options=options)
    text, entry = Text(data), CHECKER.check(example("tee-hanger"), NOW).to_dict()
    for words in ["Pier 9", "The engineer", "2417", "2 March", "Signature", entry["fingerprint"], "diameter 3/4 in"]:
        assert words in text
    assert all(statement in text for statement in entry["assumptions"])
    assert f"Utilization {entry['utilization']:.3f}. Prying in flange governs" in text


def test_an_assumption_about_several_parts_is_printed_once():
    page = write("html", [example("plate-girder")]).decode()
    assert page.count("The steel is unidentified") == 1
    assert "angles, web, cover1: The steel is unidentified" in page


def test_the_summary_is_worst_first_and_drops_nothing(form):
    documents = [
        example("lap-splice", id="sound"),
        example("lap-splice", id="unloaded", loads=[]),
        example("lap-splice", id="overloaded", loads=[{"type": "dead", "tension": 500}]),
        example("lap-splice", id="misspelt", pattern={"rows": 1, "pich": 3}),
    ]
    text = Text(write(form, documents, options=GOVERNING | {"grouping": "none"}))
    assert text.index("misspelt") < text.index("overloaded") < text.index("unloaded") < text.index("sound")
    assert "pattern.pich: unknown field" in text
    assert "nothing was checked: connection 4." in text
    assert "Some checks could not be made: connection 2." in text
    assert "NOT CHECKED" in text


def test_an_error_under_one_ruleset_keeps_the_other():
    text = Text(write("html", [example("lap-splice")], (NOW, "of-its-day")))
    assert "ERROR of-its-day. Nothing was checked under this ruleset." in text
    assert "Checks under AISC 360-22 LRFD" in text


def test_a_package_of_errors_alone(form):
    text = Text(write(form, [{"id": "empty"}]))
    assert "ERROR One connection" in text
    assert "empty" in text


def test_two_editions_are_compared_with_every_doubt(form):
    document = example("cisc-coped-beam", loads=[{"type": "dead", "shear": 60}])
    text, entry = Text(write(form, [document], (THEN, NOW))), CHECKER.check(document, THEN).to_dict()
    assert entry["unconfirmed"]
    assert all(provision["summary"] in text for provision in entry["unconfirmed"])
    assert "Advisories that fail Block shear in beam" in text
    assert "Comparison" in text
    assert "AISC 1963 never checked:" in text


def test_a_rating_shows_the_failure_as_given_before_the_pass(form):
    text = Text(write(form, [example("cisc-coped-beam")], action="rate"))
    factor = CHECKER.rate(example("cisc-coped-beam"), NOW).to_dict()["rating"]["factor"]
    assert factor < 1
    assert "FAIL One connection, as given" in text
    assert text.index("FAIL AISC 360-22 LRFD, as given") < text.index(f"PASS AISC 360-22 LRFD, at {factor} × the loads")
    assert f"Checks under AISC 360-22 LRFD, at {factor} × the loads" in text


def test_a_sizing_says_what_was_changed():
    text = Text(write("html", [example("cisc-coped-beam")], action="size", vary="pattern.rows"))
    rows = CHECKER.size(example("cisc-coped-beam"), NOW, "pattern.rows").to_dict()["sizing"]["value"]
    assert "FAIL AISC 360-22 LRFD, as given" in text
    assert f"Inputs, with pattern.rows = {rows}" in text


def test_a_firms_changes_are_named(tmp_path):
    path = tmp_path / "firm.toml"
    path.write_text(
        f'id = "firm"\ntitle = "Firm"\nbase = "{NOW}"\nsource = "Office guide"\nunits = "US"\n'
        '[[change]]\ntable = "phi"\nvalues = {block_shear = 0.8}\nclause = "3.2"\n'
    )
    text = Text(write("html", [example("lap-splice")], ("firm",), checker=Checker(Settings(ruleset_files=[str(path)]))))
    assert "3.2, amends [1] J4.3" in text
    assert "firm's rule" in text
    assert f"More lenient Than {NOW}: Block shear in A" in text


def test_a_plugins_kind_gets_a_drawing_and_units():
    @define(kw_only=True)
    class Strap(CHECKER.kinds["splice"]):
        kind = "strap"
        reach: Distance

    class Plugin:
        @hookimpl
        def faying_kinds(self):
            return [Strap]

    page = write("html", [example("lap-splice", kind="strap", reach=2.5)], checker=Checker(plugins=[Plugin()]))
    assert page.count(b"<circle") == 4
    assert "Reach 2-1/2 in" in Text(page)


def test_working_is_for_all_checks_unless_it_is_limited():
    whole, brief = (write("html", [example("coped-double-angle")], options=each).decode() for each in ({}, GOVERNING))
    checks = CHECKER.check(example("coped-double-angle"), NOW).to_dict()["checks"]
    assert whole.count("<article") == sum(bool(c["steps"]) for c in checks if c["status"] != "not_required")
    assert brief.count("<article") == 1
    assert "Working is given only for checks that govern or do not pass" in brief
    # The bolt's area is worked once, though four checks use it.
    assert whole.count("<mi>π</mi><mspace") == 1
    assert set(re.findall(r'href="#(.*?)"', whole)) <= set(re.findall(r' id="(.*?)"', whole))


def test_a_check_that_repeats_another_still_shows_its_nominal_strength():
    page = write("html", [example("metric-butt-splice")], options={}).decode()
    (article,) = [each for each in page.split("<article")[1:] if "Tension yield in bottom" in each]
    assert re.search(r"From checks?[^<]*</small> <math><mrow><msub><mi>R</mi><mtext>n<", article)


def test_a_users_text_stays_text(form):
    words = '</style><script>x</script> #panic("x") $a$ *b* {{ 7 }} Балка'
    document = example("lap-splice", id=words, note=f"a\u202eb {words}", refs={words: words})
    document["plies"][0]["name"] = words[:30]
    document["loads"] = [{"type": "factored", "name": words, "tension": 10}]
    data = write(form, [document], options=GOVERNING | {"project": words})
    assert words in Text(data)
    assert "[U+202E]" in Text(data)
    if form == "html":
        assert b"<script" not in data and data.count(b"</style>") == 1


def test_html_fetches_nothing():
    page = write("html", [example("shear-tab")]).decode()
    assert set(re.findall(r"https?://[^\"]*|src=|url\(|@import", page)) == {"http://www.w3.org/2000/svg"}


def test_a_character_with_no_font_is_spelt_out():
    pytest.importorskip("typst")
    text = Text(write("pdf", [example("tee-hanger", id="B\U0003fff0")]))
    assert "B[U+3FFF0]" in text
    assert "Missing font" in text


def test_paper_follows_the_units_unless_it_is_given():
    pytest.importorskip("typst")
    cases = [("tee-hanger", {}), ("metric-butt-splice", {}), ("tee-hanger", {"paper": "A4"})]
    widths = [round(pages(write("pdf", [example(n)], options=GOVERNING | o))[0].mediabox.width) for n, o in cases]
    assert widths == [612, 595, 595]


@pytest.mark.parametrize(
    ("options", "message"),
    [({"working": "govening"}, "did you mean 'governing'"), ({"project": "x" * 201}, "longer than 200")],
)
def test_a_bad_option_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        write("html", [example("tee-hanger")], options=options)


def test_an_endless_input_is_refused_at_the_limit(form, monkeypatch):
    name, read = f"{form.upper()}_LIMIT", count()
    monkeypatch.setattr(reports, name, limit := getattr(reports, name)._replace(results=120))
    with pytest.raises(InputError, match="at most 120 results"):
        write(form, ({"id": index} for index in read))
    assert next(read) == limit.results + 1


def test_the_size_of_the_results_is_limited_too(monkeypatch):
    monkeypatch.setattr(reports, "HTML_LIMIT", reports.HTML_LIMIT._replace(megabytes=1))
    with pytest.raises(InputError, match="1 MB"):
        write("html", [{"id": "big", "refs": "x" * 150_000}] * 8)


def test_without_typst_the_message_says_how_to_get_it(monkeypatch):
    monkeypatch.setattr(reports, "find_spec", lambda name: None)
    assert "pip install 'faying[pdf]'" in CHECKER.writers["pdf"].missing()


def test_loading_the_plugin_imports_nothing_heavy():
    code = "import sys, faying_plugins.reports; print(sorted({'typst', 'jinja2'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.strip() == "[]"


def test_nothing_overflows_in_a_browser():
    playwright = pytest.importorskip("playwright.sync_api")
    if not (chromium := shutil.which("chromium")):
        pytest.skip("chromium is not installed")
    page_text = write("html", [example("end-plate", id="W" * 400), example("metric-butt-splice")], options={}).decode()
    overflowing = "all => all.filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.textContent)"
    with playwright.sync_playwright() as driver:
        page = driver.chromium.launch(executable_path=chromium).new_page(viewport={"width": 680, "height": 900})
        page.emulate_media(media="print")
        page.set_content(page_text)
        assert page.locator("math").count() > 100
        assert page.eval_on_selector_all("html, td, th, figure, article p", overflowing) == []
