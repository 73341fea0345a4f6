"""What is installed, and the files that are served."""

import pytest

from server.talk import CHECK, checker, client, example, post, problem


def test_rulesets_are_listed_and_described():
    assert [each["id"] for each in client().get("/v1/rulesets").json["rulesets"]] == list(checker().rulesets)
    described = client().get("/v1/rulesets/aisc-asd8").json
    assert described["id"] == "aisc-1978" and described["provisions"] == checker().describe("aisc-1978")["provisions"]


def test_every_example_is_listed_and_can_be_checked_as_it_comes():
    to = client()
    listed = to.get("/v1/examples").json["examples"]
    assert [each["name"] for each in listed] == list(checker().examples)
    for each in listed:
        given = to.get(f"/v1/examples/{each['name']}").json
        assert isinstance(given, list) if each["kind"] is None else given["kind"] == each["kind"]
        assert all("verdict" in entry for entry in post(f"{CHECK}&detail=summary", to, json=given).json["results"])


def test_a_plugins_kind_is_in_the_schema_and_is_checked():
    assert "firm_lap" in client().get("/v1/schema").json["$defs"]
    assert post(CHECK, json=example(kind="firm_lap")).json["results"][0]["verdict"] == "pass"


def test_a_plugin_that_failed_is_listed_without_its_cause():
    response = client().get("/v1/plugins")
    (broken,) = [plugin for plugin in response.json["plugins"] if plugin["name"] == "mock_broken"]
    assert broken["status"] == "failed" and broken["error"] and "licence" not in response.text


@pytest.mark.parametrize(
    "path", ["/v2/check", "/v1/rulesets/aisc-1999", "/v1/examples/lap", "/page/../app.py", "/page/%00", "/page/"]
)
def test_what_does_not_exist_is_a_404(path):
    assert "licence" not in problem(client().get(path), 404)["detail"]


def test_a_wrong_method_is_told_the_right_one():
    response = client().get(CHECK)
    assert problem(response, 405) and response.headers["Allow"] == "OPTIONS, POST"


@pytest.mark.parametrize("path", ["/", "/docs", "/page/index.html"])
def test_pages_may_load_only_from_this_server(path):
    response = client().get(path)
    policy = response.headers["Content-Security-Policy"]
    assert response.mimetype == "text/html" and policy.startswith("default-src 'self'") and "unsafe" not in policy
    assert response.headers["X-Content-Type-Options"] == "nosniff"
