"""POST /v1/column-map: drafts the map from a schedule's own headings."""

import json

from flask import Blueprint, Response, g

from faying.api import Source
from faying_server.body import receive
from faying_server.problems import refusal
from faying_server.query import Query
from faying_server.reading import reading
from faying_server.state import service
from faying_server.writing import notices_header

blueprint = Blueprint("column_maps", __name__)
PLUGIN = "schedules"
_OPTIONS = ("encoding", "decimal", "column-map")


def _schedule_readers() -> list[str]:
    loaded = (each for each in service().checker.plugins() if (each["name"], each["status"]) == (PLUGIN, "loaded"))
    if not (readers := [name for each in loaded for name in each["provides"].get("readers", ())]):
        raise refusal(404, f"this server drafts no column maps, as its plugin `{PLUGIN}` is not loaded")
    return readers


@blueprint.post("/v1/column-map")
def draft() -> Response:
    readers, query = _schedule_readers(), Query()
    is_toml, kind = query.one("format", ("json", "toml")) == "toml", query.one("kind") or None
    upload = receive(query)
    if upload.reader.name not in readers:
        raise refusal(415, f"a column map is for a CSV file or a workbook, and this is {upload.reader.name}", "file")
    options = query.options([option for option in upload.reader.options if option.name in _OPTIONS])
    if is_toml and "column-map" in options:
        raise refusal(400, "can be given only with format=json", "column-map")
    g.pace.become_long()
    source = Source(
        upload.stream, upload.name, service().checker, options, g.notices.append, lambda *_: g.pace.checkpoint()
    )

    # Imported only now, so that the server runs without the plugin.
    from faying_plugins.schedules.drafting import draft_map
    from faying_plugins.schedules.map_form import map_form
    from faying_plugins.schedules.map_text import map_text

    with reading(upload.reader):
        drafted = draft_map(source, kind) if is_toml else map_form(source, kind)
    g.logged["headings"] = len(drafted["columns"])
    headers = {"Faying-Notices": notices_header(g.notices)} if g.notices else {}
    if is_toml:
        return Response(map_text(drafted), headers=headers, content_type="application/toml")
    # Not orjson, which refuses the half characters that a cell may hold.
    return Response(json.dumps(drafted | {"notices": g.notices}) + "\n", headers=headers, mimetype="application/json")
