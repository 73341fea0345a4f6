"""Results of every released format version still open whole. Never rewrite a file in stored/; add one."""

import json
from pathlib import Path

import pytest

from faying.api import FORMAT_VERSION
from samples import checker

STORED = Path(__file__).parent / "stored"


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_a_stored_result_opens_and_keeps_its_fields_and_check_ids(version):
    for line in (STORED / f"format-{version}.jsonl").read_text(encoding="utf-8").splitlines():
        stored = json.loads(line)
        assert "errors" not in checker().verify(stored)
        again = checker().check(stored["input"], stored["ruleset"]["id"]).to_dict()
        assert again["input"].keys() >= stored["input"].keys() and again.keys() >= stored.keys() - {"rating"}
        checks = {check["id"]: check for check in again["checks"]}
        assert all(checks[check["id"]].keys() >= check.keys() - {"sketch"} for check in stored["checks"])
