"""Every field of a real answer is declared, with its type. A new field needs a line in `faying_server.openapi`."""

import jsonschema_rs
import pytest

from faying import Checker, Settings
from faying_server.app import create_app
from faying_server.config import Config, Limits
from plugins.ifc_models import lap_model
from server.talk import CHECK, RULESET, example

FIRM = f"""
id = "firm"
title = "Firm"
base = "{RULESET}"
source = "Office guide"
units = "US"
max_utilization = {{ value = 0.9, clause = "2.1" }}
change = [{{ table = "phi", values = {{ block_shear = 0.8 }}, clause = "3.2" }}]
withdraw = [{{ limit_state = "max_edge", clause = "3.3", reason = "Galvanized" }}]
"""


def objects(node, path=""):
    """Every schema within a schema, with its path."""
    yield path, node
    inner = [*node.get("properties", {}).items(), *enumerate(node.get("anyOf", ()))]
    inner += [(key, node[key]) for key in ("items", "additionalProperties") if isinstance(node.get(key), dict)]
    for key, each in inner:
        yield from objects(each, f"{path}.{key}")


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    path = tmp_path_factory.mktemp("firm") / "firm.toml"
    path.write_text(FIRM)
    checker = Checker(Settings(ruleset_files=[str(path)]))
    return create_app(checker, Config(limits=Limits(items=100))).test_client()


@pytest.fixture(scope="module")
def fit(service):
    """Validates by schemas that are closed, as the published ones are not."""
    components = service.get("/openapi.json").json["components"]
    for schema in components["schemas"].values():
        for _, each in objects(schema):
            if "properties" in each:
                each["additionalProperties"] = False
    validators = {}

    def validate(name, *values):
        if name not in validators:
            schema = {"$ref": f"#/components/schemas/{name}", "components": components}
            validators[name] = jsonschema_rs.Draft202012Validator(schema)
        assert values
        faults = {
            (tuple(e.schema_path), e.message[:300]) for value in values for e in validators[name].iter_errors(value)
        }
        assert not faults

    return validate


@pytest.fixture(scope="module")
def examples(service):
    """Each example's documents."""
    found = [service.get(f"/v1/examples/{each['name']}").json for each in service.get("/v1/examples").json["examples"]]
    return [each if isinstance(each, dict) else each[0] for each in found]


def answered(service, fit, url, **request):
    answer = service.post(url, buffered=True, **request).json
    for entry in answer["results"]:  # one by one first, for a message that names the field
        fit("RefusedItem" if "errors" in entry else "Result", entry)
    fit("Results", answer)
    return answer


def test_the_schemas_are_open_and_typed_to_their_leaves(service):
    untyped, closed = set(), set()
    for name, schema in service.get("/openapi.json").json["components"]["schemas"].items():
        for path, each in objects(schema, name):
            is_empty = each.get("type") == "object" and not {"properties", "additionalProperties"} & set(each)
            if is_empty or not {"type", "$ref", "anyOf", "oneOf", "const"} & set(each):
                untyped.add(path)
            if each.get("additionalProperties") is False:
                closed.add(name)
    assert {path for path in untyped if not path.endswith(".refs")} == {
        "Refs.1",
        "MapValue.1.items",
        "OtherObject",
        "DocumentList.items.2.items",
    }
    assert "splice" in closed and not closed & {"Results", "Result", "Check", "Step", "View", "Problem"}


def test_a_field_that_is_not_declared_is_found(service, fit):
    (result,) = answered(service, fit, CHECK, json=example())["results"]
    result["geometry"][0]["plies"][0]["colour"] = "red"
    with pytest.raises(AssertionError, match="colour"):
        fit("Result", result)


def test_every_example_and_every_ruleset(service, fit, examples):
    fit("Document", *examples)
    answered(service, fit, "/v1/check?ruleset=aisc-1949&ruleset=aisc-360-22-lrfd&words=yes", json=examples)
    answer = answered(
        service, fit, "/v1/check?ruleset=all&words=yes&notices=body", json=[*examples[::6], {"refs": [1]}]
    )
    assert answer["comparisons"] and any(each.get("more_lenient") for each in answer["results"])
    assert any("amends" in check for each in answer["results"] for check in each.get("checks", ()))


@pytest.mark.parametrize("detail", ["full&words=yes", "summary&words=yes", "verdict"])
@pytest.mark.parametrize("job", ["check?", "rate?", "rate?vary=tension&", "size?vary=fasteners.diameter&"])
def test_each_job_in_each_detail(service, fit, job, detail):
    relieved = [{"type": "dead", "tension": -10}, {"type": "live", "tension": 30}]
    documents = [
        example("riveted-bracket"),
        example(),
        example(year=1980, loads=[]),
        example(year=2024, loads=relieved),
    ]
    documents += [example(year=2024, loads=[{"type": "factored", "tension": 5000}]), "no document"]
    answered(service, fit, f"/v1/{job}ruleset=of-its-day&ruleset=firm&detail={detail}", json=documents)


def test_a_model_and_a_schedule(service, fit):
    model = lap_model().file.to_string()
    (result,) = answered(service, fit, CHECK, data=model)["results"]
    fit("ModelRefs", result["refs"])
    schedule = service.get("/v1/examples/old-building?format=csv", buffered=True).data
    extracted = service.post("/v1/extract?notices=body", data=schedule, buffered=True).json
    fit("NoticedDocuments", extracted)
    fit("Document", *extracted["documents"])


def test_verifications(service, fit):
    (result,) = answered(service, fit, CHECK, json=example())["results"]
    changed = result | {"verdict": ["pass"], "utilization": 0.1, "note": True, "id": 1.5}
    answer = service.post("/v1/verify", json=[result, changed, 7], buffered=True).json
    assert [len(each.get("differences", ())) for each in answer["results"]] == [0, 4, 0]
    fit("Verifications", answer)


def test_listings(service, fit):
    for name, url in (("RulesetList", "rulesets"), ("ExampleList", "examples"), ("PluginList", "plugins")):
        fit(name, service.get(f"/v1/{url}").json)
    fit("Health", service.get("/healthz").json)
    for each in service.get("/v1/rulesets").json["rulesets"]:
        fit("RulesetDetail", service.get(f"/v1/rulesets/{each['id']}?words=yes").json)


def test_refusals(service, fit):
    refusals = [service.post(CHECK, json=body, buffered=True) for body in (example(units="feet"), [{}] * 101)]
    refusals += [service.post(CHECK, data="{", buffered=True), service.get("/v1/rulesets/none")]
    assert [each.status_code for each in refusals] == [422, 413, 400, 404]
    fit("Problem", *[each.json for each in refusals])
