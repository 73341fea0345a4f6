"""Rolled sections by name, current and historic. See docs/shapes.md."""

from faying.api import Shape, hookimpl

FAYING_API = 1


@hookimpl
def faying_shapes(name: str) -> list[Shape]:
    """Every variant of a shape, newest first; [] if unknown. A near miss raises LookupError with a suggestion."""
    # Imported here so that a document that names no shape pays nothing.
    from faying_plugins.shapes.table import find

    return find(name)
