"""The fields that a schedule can hold, from the document's schema, so that a plugin's kinds have columns too."""

from collections.abc import Iterator, Mapping
from typing import Any, Literal

from attrs import frozen

Path = tuple[str, ...]
Schema = Mapping[str, Any]
Sort = Literal["quantity", "whole", "flag", "name", "words", "list", "texts", "points", "part", "any"]

ITEM = "#"
"""Stands in a path for the number of a list's item."""


@frozen
class Field:
    """A `name` is one of a set, such as a steel; `words` are the user's own. `closed` choices are all there are."""

    sort: Sort
    description: str = ""
    required: bool = False
    choices: tuple[str, ...] = ()
    closed: bool = False
    units: Mapping[str, str] | None = None


def fields_by_kind(schema: Schema) -> dict[str, dict[Path, Field]]:
    definitions = schema["$defs"]
    kinds = [choice["$ref"].rpartition("/")[2] for choice in schema["oneOf"]]
    found = {kind: dict(_fields_in(definitions[kind], (), definitions)) for kind in kinds}
    for fields in found.values():
        fields["kind",] = Field("name", "The kind of connection.", True, tuple(kinds), closed=True)
    return found


def _fields_in(part: Schema, path: Path, definitions: Schema) -> Iterator[tuple[Path, Field]]:
    for name, schema in part["properties"].items():
        yield from _fields_at(schema, (*path, name), name in part.get("required", ()), definitions)


def _fields_at(schema: Schema, path: Path, required: bool, definitions: Schema) -> Iterator[tuple[Path, Field]]:
    if len(path) > 8:  # a plugin's part may hold parts like itself
        return
    description = schema.get("description", "")
    if "$ref" in schema:
        schema = definitions[schema["$ref"].rpartition("/")[2]]
    forms = schema.get("anyOf", [schema])
    plain = next((form for form in forms if "properties" not in form), None)
    items = schema.get("items", {})
    if plain is None or "$ref" in items:
        yield path, Field("part", description, required)
        if items:
            yield from _fields_at(items, (*path, ITEM), False, definitions)
    else:
        sort, inner = _sort(plain), items.get("items", items) or plain
        choices = ("yes", "no") if sort == "flag" else tuple(plain.get("enum", plain.get("x-choices", ())))
        yield path, Field(sort, description, required, choices, "x-choices" not in plain, inner.get("x-units"))
    for form in forms:
        if "properties" in form:
            yield from _fields_in(form if plain is None else {**form, "required": ()}, path, definitions)


def _sort(schema: Schema) -> Sort:
    if "items" in schema:
        of = _sort(schema["items"])
        return "points" if of == "list" else "list" if of in ("quantity", "whole") else "texts"
    if "x-dimension" in schema:
        return "quantity"
    if "minimum" in schema:
        return "whole"
    if "maxLength" in schema:
        return "words"
    if schema.get("type") == "boolean":
        return "flag"
    return "name" if "type" in schema else "any"
