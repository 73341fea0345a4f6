"""A firm's TOML ruleset, and an engineer's confirmations."""

import pytest
from pytest import approx

from plugin_samples import HEADING, from_file, under
from samples import LRFD, example, result


def test_a_toml_cap_fails_a_connection_and_limits_its_rating(tmp_path):
    house = from_file(tmp_path, HEADING + '[max_utilization]\nvalue = 0.7\nclause = "2"')
    entry, checks = under(house)
    assert (entry["verdict"], checks["connection.utilization_cap"]["authority"]) == ("fail", "firm")
    assert house.rate(example("lap-splice"), "house").to_dict()["rating"]["factor"] == approx(
        0.7 * 122.67 / 96, rel=2e-4
    )
    assert (
        under(from_file(tmp_path, HEADING + '[max_utilization]\nvalue = 0.8\nclause = "2"'))[0]["fingerprint"]
        != entry["fingerprint"]
    )


@pytest.mark.parametrize("size", ["7/8", "0.875", "7/8 in"])
def test_a_firm_s_edge_distance_has_no_relief(tmp_path, size):
    house = from_file(tmp_path, HEADING + f'[[change]]\ntable = "min_edge"\nvalues = {{"{size}" = 3.5}}\nclause = "3"')
    assert under(house)[1]["A.min_edge"]["status"] == "fail"


def test_an_engineer_can_confirm_a_provision(tmp_path):
    text = (
        HEADING.replace(LRFD, "aisc-1963")
        + '[[confirm]]\nprovision = "bearing"\nsource = "the printed Manual"\nclause = "1.5.2.3"'
    )
    house = from_file(tmp_path, text)
    check = under(house)[1]["A.bearing"]
    assert (check["authority"], check["citation"]["evidence"], check["citation"]["clause"]) == (
        "code",
        "confirmed",
        "1.5.2.3",
    )
    assert "the printed Manual" in check["citation"]["source"]
    assert under(house, "aisc-1963")[1]["A.bearing"]["citation"]["evidence"] == "unconfirmed"


@pytest.mark.parametrize(
    ("ruleset", "clause"),
    [("aisc-1963", "Table 1.5.2.1"), ("csa-s16.1-1974", "13.11"), ("rcrbsj-1976", "Table 2")],
)
def test_a_number_that_the_paper_does_not_give_is_unconfirmed_and_its_rule_is_not(ruleset, clause):
    # Zweig and the CISC memorandum give the shear strength of A325 bolts with threads excluded, but not these numbers.
    entry = result(example("lap-splice", fasteners={"grade": "A325-X", "diameter": 0.75}), ruleset)
    listed = [each for each in entry["unconfirmed"] if "fasteners.fastener_shear" in each["checks"]]
    numbers = [each for each in listed if "Only its clause number is unconfirmed" in each["summary"]]
    assert [(each["clause"], each["evidence"]) for each in numbers] == [(clause, "unconfirmed")]
    shear = next(check for check in entry["checks"] if check["id"] == "fasteners.fastener_shear")
    cited = [step["citation"] for step in shear["steps"] if "citation" in step]
    assert (clause, "confirmed") in [(each["clause"], each["evidence"]) for each in cited if "clause_evidence" in each]


def test_an_unconfirmed_value_is_not_listed_as_seen_because_its_table_has_one_that_was():
    entry = result(example("lap-splice", fasteners={"grade": "A325-N", "diameter": 0.875}), "rcrbsj-1976")
    listed = [each["summary"] for each in entry["unconfirmed"] if "fasteners.fastener_shear" in each["checks"]]
    assert listed and not any("was seen" in summary for summary in listed)


def test_confirming_a_provision_confirms_its_number(tmp_path):
    text = HEADING.replace(LRFD, "rcrbsj-1976") + '[[confirm]]\nprovision = "bearing"\nsource = "the printed text"'
    house = from_file(tmp_path, text)
    assert under(house, "rcrbsj-1976")[1]["A.bearing"]["citation"]["clause_evidence"] == "unconfirmed"
    entry, checks = under(house)
    assert "clause_evidence" not in checks["A.bearing"]["citation"]
    assert not any("A.bearing" in each["checks"] for each in entry["unconfirmed"])


def test_every_fault_in_a_ruleset_file_is_told(tmp_path):
    error = from_file(tmp_path, 'id = 5\ntitel = "x"\n[[change]]\ntable = "phi"').plugins()[-1]["error"]
    assert all(
        words in error for words in ("id: expected text", "did you mean 'title'", "change.1.clause: is required")
    )
