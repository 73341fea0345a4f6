"""The page at /docs: the OpenAPI description as HTML, with no script and nothing from elsewhere."""

import json
import re
from functools import partial
from urllib.parse import urlencode

from flask import render_template
from markupsafe import Markup, escape

from faying_server.openapi.notation import Schema

_FILES = {"verify": "results.json", "extract": "model.ifc", "upload": "jobs.csv", "draftColumnMap": "beams.xlsx"}


def _prose(text: str) -> Markup:
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", escape(text)))


def _curl(needs_token: bool, method: str, path: str, operation: Schema) -> str:
    required = [parameter for parameter in operation.get("parameters", ()) if parameter.get("required")]
    url = path.format_map({each["name"]: each["example"] for each in required if each["in"] == "path"})
    query = urlencode({each["name"]: each["example"] for each in required if each["in"] == "query"}, doseq=True)
    file = _FILES.get(operation["operationId"], "lap.json")
    token = ' -H "Authorization: Bearer $TOKEN"' * (needs_token and "security" not in operation)
    return f'curl "$URL{url}{"?" * bool(query)}{query}"{token}' + f" --data-binary @{file}" * (method == "post")


def reference(api: Schema) -> str:
    curl = partial(_curl, "security" in api)
    return render_template("faying/reference.html", api=api, prose=_prose, curl=curl, dumps=json.dumps)
