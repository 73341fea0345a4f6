"""Every hook, deriving, and what happens when a plugin is at fault."""

import math
from pathlib import Path

import click
import click.testing
import pytest
from attrs import define, evolve
from pytest import approx

from faying import Checker, PluginError, Settings, UnknownRuleset, api
from faying.cli import command_line
from faying.plugins.hooks import HOOKS
from faying.testing import conformance
from plugin_samples import BOOK, CLAUSE, HEADING, derived, from_file, plugin, under
from samples import LRFD, RULESETS, checker, example, result


def test_every_hook_has_docs_and_a_test():
    docs = (Path(__file__).parents[2] / "docs" / "hooks.md").read_text()
    assert [hook for hook in HOOKS if f"`{hook}(" not in docs or f"test_{hook}" not in globals()] == []
    pages = [Path(__file__).parents[2] / "docs" / page for page in ("api.md", "components.md")]
    reference = "".join(page.read_text(encoding="utf-8") for page in pages)
    assert [name for name in api.__all__ if f"# `{name}`" not in reference and f"- `{name}`" not in reference] == []


def test_faying_rulesets():
    house = derived(changes=[api.Change("phi", {"bolt_shear": 0.6}, CLAUSE)])
    entry, checks = under(house)
    shear = checks["fasteners.fastener_shear"]
    assert (shear["capacity"], shear["authority"]) == (approx(0.6 * 163.56, rel=1e-4), "firm")
    assert (shear["citation"]["document"], shear["amends"]["clause"]) == ("House Standard", "J3.7")
    assert checks["A.tension_yield"]["authority"] == "code"
    assert entry["ruleset"]["derived_from"] == LRFD and entry["more_lenient"] == {}
    assert under(house, LRFD)[0] == result(example("lap-splice"))


def test_faying_families(tmp_path):
    @define
    class Form:
        id: str
        family: str
        years: list[int]

    def build(data, source):
        form = api.read_fields(Form, data)
        return evolve(checker().ruleset(LRFD), id=form.id, title=source, aliases=(), in_force=tuple(form.years))

    def loaded(text):
        (tmp_path / "city.toml").write_text(text)
        return Checker(Settings(plugins_dirs=[str(tmp_path)]), [plugin(faying_families=[api.Family("copy", build)])])

    assert loaded('id = "city"\nfamily = "copy"\nyears = [1900, 1910]').ruleset("city").in_force == (1900, 1910)
    error = loaded('id = "city"\nfamily = "copy"\nyears = [1900, "x"]').plugins()[-2]["error"]
    assert error == "city.toml: years.2: expected a whole number, not 'x'"
    assert "did you mean 'copy'" in loaded('family = "cpy"').plugins()[-2]["error"]


def test_faying_kinds():
    @define(kw_only=True)
    class Odd(api.Component):
        limit_states = ("wobble",)

    @define(kw_only=True)
    class Lone(api.Connection):
        kind, carries = "lone", ("shear",)

        def lay_out(self, draft):
            return lambda load: [Odd(part="thing")]

    house = Checker(plugins=[plugin(faying_kinds=[Lone])])
    document = {"kind": "lone", "units": "US", "fasteners": {"diameter": 1}, "pattern": {"rows": 1}}
    entry = house.check(document | {"loads": [{"type": "dead", "shear": 1}]}, LRFD).to_dict()
    assert (entry["verdict"], entry["checks"][0]["id"]) == ("incomplete", "thing.wobble")
    assert "lone" in house.schema()["$defs"]


def test_faying_rules():
    manual = api.Book("seats", "A manual of seats", "manual")
    method = manual.unconfirmed("wobble", "Part 3", "A thing may wobble under 2 kips")

    @define(kw_only=True)
    class Odd(api.Component):
        limit_states = ("wobble",)
        force: float

    @define(kw_only=True)
    class Lone(api.Connection):
        kind, carries = "lone", ("shear",)

        def lay_out(self, draft):
            return lambda load: [Odd(part="thing", force=load.shear)]

    wobble = api.rule(Odd, "wobble", method)(lambda odd: api.strength(odd.force, 2.0))
    firm = api.Derived(id="house", title="House", base=LRFD, book=BOOK)

    def rules(ruleset):
        return [wobble] * (ruleset.id in (LRFD, "aisc-1963"))

    house = Checker(plugins=[plugin(faying_kinds=[Lone], faying_rules=rules, faying_rulesets=[firm])])
    document = {"kind": "lone", "units": "US", "year": 1965, "fasteners": {"diameter": 1}, "pattern": {"rows": 1}}
    document["loads"] = [{"type": "dead", "shear": 1}]
    for ruleset, used in ((LRFD, 0.7), ("house", 0.7), ("of-its-day", 0.5)):
        entry = house.check(document, ruleset).to_dict()
        [check] = entry["checks"]
        assert (entry["verdict"], entry["utilization"], entry.get("more_lenient", {})) == ("pass", approx(used), {})
        assert (check["authority"], check["citation"]["evidence"]) == ("manual", "unconfirmed")
    # 360-16 is written as its differences from 360-22, and was given no rule.
    assert house.check(document, "aisc-360-16-lrfd").verdict == "incomplete"
    assert under(house, LRFD)[0] == result(example("lap-splice"))


def test_faying_materials():
    materials = [api.SteelGrade("S275", (api.Band(40, 59, CLAUSE),)), api.Grade("8.8", "high_strength_bolt")]
    stresses = [api.Change(table, {"8.8": 60}, CLAUSE) for table in ("Fnt", "Fnv_excluded")]
    ruleset = api.Derived(id="house", title="House", base=LRFD, book=BOOK, changes=stresses)
    house = Checker(plugins=[plugin(faying_materials=materials, faying_rulesets=[ruleset])])
    entry, checks = under(house, plies__1__steel="S275", fasteners__grade="8.8")
    assert (checks["A.tension_yield"]["nominal"], checks["fasteners.fastener_shear"]["nominal"]) == (
        240,
        approx(144.32, rel=1e-4),
    )
    assert entry["more_lenient"] == {}  # it answers what the base could not
    assert under(house, LRFD, fasteners__grade="8.8")[0]["verdict"] == "incomplete"


def test_faying_shapes():
    shape = api.Shape("IPE400", "wide_flange", 15.75, 7.09, 0.34, 0.53, 13.1, "a table")
    house = Checker(plugins=[plugin(faying_shapes=lambda name: [shape] * (name == "IPE400"))])
    beam = {"shape": "IPE400", "steel": "A992", "top": 3, "end": 2.5, "setback": 0.5}
    checks = house.check(example("shear-tab", beam=beam), LRFD).to_dict()["checks"]
    assert next(c["capacity"] for c in checks if c["id"] == "beam.shear_yield") == approx(0.6 * 50 * 15.75 * 0.34)


def run(house, *arguments):
    return click.testing.CliRunner().invoke(command_line(house), [*map(str, arguments)])


def test_faying_readers(tmp_path):
    reader = api.Reader(
        "names", [".names"], [], lambda source: [api.Item(example(n.decode())) for n in source.stream.read().split()]
    )
    (tmp_path / "job.names").write_text("lap-splice shear-tab")
    done = run(Checker(plugins=[plugin(faying_readers=[reader])]), "check", tmp_path / "job.names", "-r", LRFD)
    assert done.exit_code == 0 and "2 results: 2 pass" in done.output


def test_faying_writers():
    def write(results, target):
        target.stream.write(target.options["word"].join(entry["verdict"] for entry in results).encode())

    house = Checker(
        plugins=[plugin(faying_writers=[api.Writer("words", [], "text/plain", write, [api.Option("word", "")])])]
    )
    done = run(house, "check", "example:lap-splice", "-r", LRFD, "-r", "aisc-1963", "-f", "words", "--word", "/")
    assert (done.output, done.exit_code) == ("pass/fail", 1)


def test_faying_examples(tmp_path):
    (tmp_path / "ours.json").write_text('{"note": "Ours"}')
    assert "Ours" in run(Checker(plugins=[plugin(faying_examples=[tmp_path / "ours.json"])]), "example").output


def test_faying_commands():
    count = click.Command("count", callback=lambda: click.echo(len(click.get_current_context().obj.kinds)))
    assert int(run(Checker(plugins=[plugin(faying_commands=[count])]), "count").output) >= 9


@pytest.mark.parametrize("ruleset", RULESETS)
def test_the_built_in_rulesets_conform(ruleset):
    assert conformance(ruleset, checker()) == []


def test_what_a_ruleset_leaves_unanswered_is_not_checked():
    whole = checker().ruleset(LRFD)
    partial = evolve(whole, id="partial", rules=[each for each in whole.rules if each.limit_state != "block_shear"])
    house = Checker(plugins=[plugin(faying_rulesets=[partial])])
    entry, checks = under(house, "partial")
    assert (entry["verdict"], checks["A.block_shear"]["status"]) == ("incomplete", "not_checked")
    assert conformance("partial", house) == ["unanswered: Blocks.block_shear"]


@pytest.mark.parametrize(
    "fault", [lambda b: 1 / 0, lambda b: api.strength(1, math.nan), lambda b: None, lambda b: math.nan]
)
def test_a_check_at_fault_is_not_checked_and_names_its_plugin(fault):
    entry, checks = under(derived(rules=[api.rule(api.Blocks, "block_shear", CLAUSE)(fault)]))
    assert entry["verdict"] == "incomplete" and "plugin trial" in checks["A.block_shear"]["reason"]


def test_conformance_names_an_added_check_that_never_answers():
    house = derived(rules=[api.rule(api.Edges, "thin", CLAUSE)(lambda edges: None)])
    assert conformance("house", house) == ["gives no answer on any example: thin"]


def test_a_withdrawn_check_and_a_raised_value_are_called_lenient():
    entry, checks = under(
        derived(
            withdrawals=[api.Withdrawal("block_shear", CLAUSE)], changes=[api.Change("phi", {"bearing": 0.9}, CLAUSE)]
        )
    )
    assert (checks["A.block_shear"]["status"], checks["A.block_shear"]["authority"]) == ("not_required", "firm")
    assert {"A.block_shear", "A.bearing"} <= set(entry["more_lenient"][LRFD]) and "more lenient" in entry["notices"][-1]


@pytest.mark.parametrize(
    ("differences", "words"),
    [
        ({"id": LRFD}, "claims"),
        ({"id": "aisc-asd8"}, "claims"),
        ({"title": "AISC 360-22 LRFD"}, "title"),
        ({"book": api.Book("fake", "ANSI/AISC 360-22")}, "authority='firm'"),
        ({"base": "aisc-360"}, "not loaded"),
        ({"base": "house"}, "not loaded"),
        ({"changes": [api.Change("phy", {"bearing": 0.7}, CLAUSE)]}, "did you mean 'phi'"),
        ({"changes": [api.Change("min_edge", {"3/4": 32}, CLAUSE)]}, "slip of units"),
        ({"changes": [api.Change("phi", {"bearring": 0.7}, CLAUSE)]}, "did you mean 'bearing'"),
        ({"changes": [api.Change("min_edge", {"banana": 2}, CLAUSE)]}, "has no key"),
        ({"changes": [api.Change("Fnt", {"A36": 50}, CLAUSE)]}, "has no key"),
        ({"rules": [print]}, "made by @rule"),
        ({"rules": [checker().ruleset(LRFD).rules[0]]}, "its own book"),
    ],
)
def test_a_derived_ruleset_that_cannot_stand_is_refused(differences, words):
    house = derived(**differences)
    assert words in house.plugins()[-1]["error"]
    with pytest.raises(UnknownRuleset, match=words):
        house.ruleset("house")
    assert under(house, LRFD)[0]["verdict"] == "pass"


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("import nowhere", "No module named 'nowhere'"),
        ("raise SystemExit(3)", "SystemExit"),
        ("FAYING_API = 2", "needs version 2"),
        ("from faying.api import hookimpl\n@hookimpl\ndef faying_ruleset(): ...", "did you mean 'faying_rulesets'"),
        ("from faying.api import *\nBand(275, 410, None)", "megapascals"),
        ("from faying.api import *\nrule(Ply, 'thin', None)", "for a Component"),
        ("def faying_rulesets(): ...", "lacks the @hookimpl"),
        ("from faying.api import hookimpl\n@hookimpl\ndef faying_rulesets(): return [1]", "a hook gave int"),
    ],
)
def test_a_faulty_plugin_is_named_and_the_rest_work(tmp_path, source, words):
    house = from_file(tmp_path, source, "broken.py")
    assert (house.plugins()[-1]["name"], house.plugins()[-1]["status"]) == ("broken", "failed")
    assert words in house.plugins()[-1]["error"] and LRFD in house.rulesets
    with pytest.raises(PluginError, match="broken"):
        Checker(evolve(house.settings, require=["broken"]))


def test_a_plugin_that_is_not_allowed_is_not_even_imported(tmp_path):
    (tmp_path / "stranger.py").write_text(f"open({str(tmp_path / 'ran')!r}, 'w')")
    house = Checker(Settings(plugins_dirs=[str(tmp_path)], allow=[]))
    assert house.plugins()[-1]["status"] == "not_allowed" and not (tmp_path / "ran").exists() and LRFD in house.rulesets


def test_the_2016_edition_is_a_code_of_its_own():
    entry = result(example("metric-butt-splice"), "aisc-360-16-lrfd")
    shear = next(check for check in entry["checks"] if check["id"] == "fasteners.fastener_shear")
    assert (shear["authority"], shear["citation"]["clause"], entry["ruleset"]["derived_from"]) == ("code", "J3.6", None)
    assert shear["nominal"] == approx(6 * 2 * 372 * math.pi * 100 / 1000)
    assert "360-22" not in str(entry["checks"])


def test_a_formula_is_only_arithmetic():
    with pytest.raises(TypeError, match="only arithmetic"):

        @api.formula("x", api.Length)
        def hidden(a: api.Length):
            return a if a > 1 else 1


@pytest.mark.parametrize("ruleset", ["aisc-1963", "aisc-1978", "rcrbsj-1976"])
def test_a_table_s_plain_name_is_that_of_the_table_that_the_rule_reads(ruleset, tmp_path):
    text = HEADING.replace(LRFD, ruleset) + '[[change]]\ntable = "min_spacing"\nvalue = 4\nclause = "1"'
    assert under(from_file(tmp_path, text))[1]["fasteners.min_spacing"]["demand"] == approx(4 * 0.875)


def test_an_edition_may_make_an_advisory_of_a_rule_of_its_base():
    base, book = checker().ruleset(LRFD), api.Book("older", "An older edition")
    block_shear = next(each for each in base.rules if each.limit_state == "block_shear")
    differences = {"revises": block_shear.cite.book, "renumbered": True, "rules": [block_shear.as_advisory()]}
    older = api.Edition(id="older", title="Older", base=LRFD, book=book, **differences)
    found = under(Checker(plugins=[plugin(faying_rulesets=[older])]), "older")[0]["checks"]
    assert {
        (check["authority"], check["citation"]["document"], check["citation"]["evidence"])
        for check in found
        if check["limit_state"] == "block_shear"
    } == {("advisory", "ANSI/AISC 360-22", "stand_in")}
