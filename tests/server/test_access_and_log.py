"""Tokens, CORS, request ids and the log."""

import json
import re

import pytest

from server.talk import CHECK, RULESET, client, example, logged, post, problem

ORIGIN = "https://app.example.com"


def test_every_route_of_the_api_needs_the_token():
    to = client(tokens=["first", "second"])
    rules = [rule for rule in to.application.url_map.iter_rules() if rule.rule.startswith("/v1/")]
    assert len(rules) == 12
    for rule in rules:
        for method in rule.methods - {"OPTIONS", "HEAD"}:
            response = to.open(re.sub("<.*>", "x", rule.rule), method=method)
            assert problem(response, 401) and response.headers["WWW-Authenticate"].startswith("Bearer")


@pytest.mark.parametrize(
    ("header", "status"),
    [
        ("Bearer first", 200),
        ("bearer  second", 200),
        ("Bearer firs", 401),
        ("Bearer first,second", 401),
        ("Bearer", 401),
        ("Basic first", 401),
        ("first", 401),
        ("Bearer fírst", 401),
    ],
)
def test_only_a_whole_token_is_taken(header, status):
    response = client(tokens=["first", "second"]).get("/v1/rulesets", headers={"Authorization": header})
    assert response.status_code == status


@pytest.mark.parametrize("path", ["/", "/page/index.html", "/docs", "/docs.css", "/openapi.json", "/healthz"])
def test_the_pages_need_no_token(path):
    assert client(tokens=["first"]).get(path).status_code == 200


def test_cors_is_off_unless_the_origin_is_named():
    asked = {"Origin": ORIGIN, "Access-Control-Request-Method": "POST"}
    asked["Access-Control-Request-Headers"] = "Authorization, Content-Encoding"
    for to in (client(), client(origins=["https://other.example.com", f"{ORIGIN}.au"])):
        for response in (to.options(CHECK, headers=asked), to.get("/healthz", headers=asked)):
            assert not any(name.startswith("Access-Control") for name, _ in response.headers)
    to = client(origins=[ORIGIN], tokens=["first"])
    preflight, refused = to.options(CHECK, headers=asked), post(CHECK, to, headers={"Origin": ORIGIN})
    assert (preflight.status_code, refused.status_code) == (200, 401)
    assert preflight.headers["Access-Control-Allow-Headers"] == "Authorization, Content-Encoding"
    answered = post(CHECK, to, json=example(), headers={"Origin": ORIGIN, "Authorization": "Bearer first"})
    for response in (preflight, refused, answered):
        assert response.headers["Access-Control-Allow-Origin"] == ORIGIN and "Origin" in response.vary


def test_an_origin_is_matched_whole_and_not_as_a_pattern():
    to = client(origins=[ORIGIN, "http://[::1]:3000"])
    for origin in (ORIGIN, "http://[::1]:3000", f"{ORIGIN}.au", "https://appxexample.com", "http://1:3000"):
        allowed = to.get("/healthz", headers={"Origin": origin}).headers.get("Access-Control-Allow-Origin")
        assert allowed == (origin if origin in (ORIGIN, "http://[::1]:3000") else None)


def test_a_check_logs_one_line_with_neither_token_nor_document(capsys):
    document = example(id="private-mark", refs="private-ref")
    response = post(CHECK, client(tokens=["private"]), json=document, headers={"Authorization": "Bearer private"})
    (line,), (result,) = logged(capsys), response.json["results"]
    assert line["request_id"] == response.headers["X-Request-ID"]
    assert (line["method"], line["path"], line["status"], line["ruleset"]) == ("POST", "/v1/check", 200, RULESET)
    assert (line["verdict"], line["fingerprint"]) == (result["verdict"], result["fingerprint"])
    assert "private" not in json.dumps(line)
    assert (line["event"], line["level"], line["client"], line["items"]) == ("request", "info", "127.0.0.1", 1)
    assert line["ms"] > 0 and re.fullmatch(r"\d{4}-\d\d-\d\dT[\d:.]+Z", line["timestamp"])


def test_a_fault_is_logged_by_its_place_and_never_by_its_message(capsys, caplog):
    post(f"{CHECK}&format=mock&then=fail-at-once", json=example())
    (line,) = logged(capsys)
    assert (line["level"], line["status"], line["fault"]["type"]) == ("error", 500, "KeyError")
    assert "secret" not in json.dumps(line) + caplog.text


def test_a_refusal_logs_one_line_with_nothing_that_was_sent(capsys):
    post(f"{CHECK}&token=private", client(tokens=["first"]), json={}, headers={"Authorization": "Bearer private"})
    post(CHECK, json=example(private="private"))
    post("/v1/check?ruleset=private", json=example())
    lines = logged(capsys)
    assert [line["status"] for line in lines] == [401, 422, 400] and "private" not in json.dumps(lines)


def test_a_stream_is_logged_at_its_end_with_its_worst_verdict(capsys):
    failing = example(loads=[{"type": "factored", "tension": 900}])
    post(f"{CHECK}&detail=summary", json=[example()] * 40 + [failing])
    client().post(f"{CHECK}&format=mock&then=flood", json=example()).close()
    whole, abandoned = logged(capsys)
    assert (whole["verdict"], whole["verdicts"], whole["complete"]) == ("fail", {"pass": 40, "fail": 1}, True)
    assert abandoned["complete"] is False


def test_a_clients_text_stays_text(capsys):
    kept = client().get("/healthz", headers={"X-Request-ID": "job-7.a"})
    replaced = client().get("/a%0A%1B[2J%C2%85%FF", headers={"X-Request-ID": '"} <b>'})
    assert kept.headers["X-Request-ID"] == "job-7.a" and replaced.headers["X-Request-ID"].isalnum()
    first, second = logged(capsys)
    assert first["request_id"] == "job-7.a" and second["path"].isascii() and second["path"].isprintable()
