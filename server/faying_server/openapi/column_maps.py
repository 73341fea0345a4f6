"""The schemas of a drafted column map."""

from faying_server.openapi.notation import Schema, any_of, by_name, choice, record, schema
from faying_server.openapi.results import NOTICES

_VALUES = by_name("MapValue")

COLUMN_MAPS: dict[str, Schema] = {
    "MapFormat": choice("json", "toml"),
    "MapValue": schema((any_of("string number boolean", [{}]), "A field's value, as a document would have it.")),
    "MapDraft": record(
        "A schedule's headings, and what a map could say of them. `?` stands for what the engineer must decide.",
        {"columns": ["MapColumn"], "fields": (["MapField"], "All that a heading can be mapped to.")},
        {"shared": (_VALUES, "What every row has, by dotted path.")},
        {"details": (by_name(_VALUES), "The same for each typical detail that no table describes.")},
        {"other_sheets": (["string"], "The sheets that have no table.")},
        {"lone_cells": (["string"], "The first cells of rows that may be titles or totals.")},
        {"ends": (by_name(["string"]), "The headings of each end of a beam, as the saved map has them.")},
        {"ignored_sheets ignored_rows": (["string"], "As the saved map has them."), "notices": NOTICES},
    ),
    "MapColumn": record(
        "A heading. The two levels of one are joined by ` / `.",
        {"heading": "string", "section": ("string", "The map's table for it: `columns` or `detail_columns`.")},
        {"where": ("string null", "Its place in the file, or null if only the saved map has it.")},
        {"sheets": ["string"], "cells": (["string"], "Its first 200 distinct cells, but for long ones.")},
        {"field": ("string", "Suggested, or as saved: a path such as `loads.?.shear`, `ignore` or `?`.")},
        {"unit": ("string null", "As the file or the saved map states it."), "is_saved": "boolean"},
        {"is_standard": ("boolean", "The heading is Faying's own name for the field, and needs no entry.")},
        {"give_units": ("boolean", "Whether its cells, or a row of units, give every unit.")},
        {"values": (by_name("string"), "What the saved map puts in place of its cells.")},
    ),
    "MapField": record(
        "A field. Its `choices` are all that there are only if it is `closed`.",
        {"path description": "string", "choices": ["string"], "closed": "boolean"},
        {"sort": ("string", "quantity, whole, flag, name, words, list, texts, points or any.")},
        {"units": (by_name("string"), "The unit of a bare number, by `US` and `SI`.")},
        {"unit_choices": (["string"], "The usual units for a column of it.")},
        {"kinds": ["string"], "needed_by": (["string"], "The kinds that are seldom checked in full without it.")},
    ),
}
