"""Limits refuse before any work is done, and lie above real use."""

import io
import json
from functools import reduce
from pathlib import Path

import pytest
from attrs import asdict

from faying.api import Job
from faying_server.config import Config, ConfigError, Limits, variable
from faying_server.routes import checking
from server.talk import CHECK, RULESET, checker, client, example, heavy, orders, post, problem


@pytest.fixture
def no_work(monkeypatch):
    monkeypatch.setattr(checking, "answer", lambda *_: pytest.fail("work was begun"))


@pytest.mark.parametrize(
    ("limit", "value"), [("body_bytes", 1000), ("values", 100), ("items", 4), ("work", 200)], ids=str
)
def test_a_request_over_a_limit_is_refused_before_any_work(no_work, limit, value):
    body = problem(post(CHECK, client(**{limit: value}), json=[example()] * 5), 413)
    assert body["limit"] == limit and f"{value:,} (FAYING_MAX_{limit.upper()})" in body["detail"]


@pytest.mark.parametrize("url", [CHECK, "/v1/verify"])
def test_lines_count_as_values(url):
    assert problem(post(url, client(values=100), data="{}\n{}\n" + "1\n" * 100), 413)["limit"] == "values"


def test_a_request_at_the_limits_is_answered():
    body = json.dumps([example()] * 3)
    response = post(CHECK, client(items=3, body_bytes=len(body), depth=3), data=body)
    assert [entry["verdict"] for entry in response.json["results"]] == ["pass"] * 3


def test_a_model_has_a_limit_of_its_own_which_nothing_else_can_borrow():
    to, model = client(body_bytes=100, model_bytes=2000), orders(documents=[example()])
    assert post(CHECK, to, data=model).status_code == 200
    assert problem(post(CHECK, to, data=model + b" " * 2000), 413)["limit"] == "model_bytes"
    for data in (json.dumps(example()), {"file": (io.BytesIO(model), "job.near")}):
        assert problem(post(CHECK, to, data=data), 413)["limit"] == "body_bytes"


@pytest.mark.parametrize(
    ("url", "document"),
    [
        (CHECK, heavy()),
        ("/v1/check?ruleset=all", heavy(loads=50)),
        (f"/v1/rate?ruleset={RULESET}", heavy(loads=50)),
        (f"/v1/size?ruleset={RULESET}&vary=pattern.rows", heavy(fasteners=30, loads=50)),
        (CHECK, heavy(loads=0) | {"loads": [{"type": "wind", "level": "strength", "shear_x": 1}] * 100}),
        (CHECK, heavy() | {"pattern": {"points": [[3 * (n % 30), 3 * (n // 30)] for n in range(900)]}}),
        ("/v1/verify", {"format_version": 1, "ruleset": {"id": RULESET}, "rating": {"given": heavy(loads=50)}}),
    ],
    ids=["loads", "rulesets", "rate", "size", "combinations", "points", "verify"],
)
def test_fasteners_loads_rulesets_and_trials_multiply(url, document):
    assert "FAYING_MAX_CONNECTION_WORK" in problem(post(url, json=document), 422)["detail"]


def test_in_a_list_a_connection_over_a_limit_is_an_entry_and_the_rest_are_checked():
    deep = example(id="deep", refs=reduce(lambda inner, _: [inner], range(40), 1))
    first, second, third = post(CHECK, json=[heavy(), deep, example()]).json["results"]
    assert "FAYING_MAX_CONNECTION_WORK" in first["errors"][0]["message"] and "verdict" not in first
    assert (second["id"], second["errors"][0]["where"]) == ("deep", "item 2")
    assert third["verdict"] == "pass"
    assert "FAYING_MAX_DEPTH" in problem(post(CHECK, json=deep), 422)["detail"]


@pytest.mark.parametrize("rows", [10**9, 1e999, "1e999", "nan", -5, [], 10**400], ids=lambda rows: str(rows)[:9])
def test_a_count_that_is_absurd_is_a_fault_in_its_field(rows):
    response = post(CHECK, data=json.dumps(example(pattern={"rows": rows, "pitch": 3})))
    assert problem(response, 422)["errors"][0]["path"] == "pattern.rows"


def test_the_defaults_lie_above_real_use():
    limits, every = Limits(), list(checker().rulesets)
    for name in ("coped-double-angle", "eccentric-bracket", "flange-plate", "brace"):
        document = example(name)
        assert 20_000 * len(json.dumps(document)) < limits.body_bytes
        assert 20_000 * Job(every).work(document) < limits.work
        assert 5_000 * Job([RULESET], "size", "pattern.rows").work(document) < limits.work
    assert Job(every).work(heavy(fasteners=210, loads=100)) < limits.connection_work


def test_the_docs_state_the_defaults():
    docs = (Path(__file__).parents[2] / "docs" / "http.md").read_text(encoding="utf-8")
    for name, value in asdict(Limits()).items():
        assert f"| `{variable(name)}` | {value:,} |" in docs


def test_when_time_is_up_each_connection_left_gets_an_error_and_no_verdict():
    stored = post(CHECK, json=[example()]).json
    to = client(seconds=0)
    entries = post(CHECK, to, json=[example(id=1), example(id=2)]).json["results"]
    assert [(entry["id"], entry.get("verdict")) for entry in entries] == [(1, None), (2, None)]
    (report,) = post("/v1/verify", to, json=stored).json["results"]
    assert not report["verified"] and "FAYING_MAX_SECONDS" in report["errors"][0]["message"]


def test_long_requests_have_only_so_many_places_and_give_them_back():
    to, long = client(batches=1), f"{CHECK}&format=mock"
    with to.post(f"{long}&then=flood", json=example()):
        refused = post(long, to, json=example())
        assert problem(refused, 429) and refused.headers["Retry-After"].isdigit()
        assert post(CHECK, to, json=example()).status_code == 200
    problem(post(long, to, json={}), 422)
    assert post(long, to, json=example()).data.endswith(b"pass")


def test_the_environment_sets_them(monkeypatch):
    monkeypatch.setenv("FAYING_MAX_ITEMS", "12")
    monkeypatch.setenv("FAYING_TOKENS", "one, two")
    monkeypatch.setenv("FAYING_CORS_ORIGINS", "https://app.example.com/")
    config = Config.from_environment()
    assert config == Config(tokens=["one", "two"], origins=["https://app.example.com"], limits=Limits(items=12))
    assert "two" not in repr(config)


@pytest.mark.parametrize(
    ("name", "value"),
    [("FAYING_MAX_WORK", "0"), ("FAYING_MAX_ITEMS", "many"), ("FAYING_TOKENS", " "), ("FAYING_CORS_ORIGINS", "*")],
)
def test_a_variable_that_cannot_be_used_is_named(monkeypatch, name, value):
    monkeypatch.setenv(name, value)
    with pytest.raises(ConfigError, match=name):
        Config.from_environment()
