"""An example of a firm's plugin: a house standard, a check of its own, and a kind of connection."""

from pathlib import Path

from example_firm.standard import HOUSE_STANDARD
from example_firm.strap import Strap
from faying.api import Connection, Derived, hookimpl

FAYING_API = 1


@hookimpl
def faying_rulesets() -> list[Derived]:
    return [HOUSE_STANDARD]


@hookimpl
def faying_kinds() -> list[type[Connection]]:
    return [Strap]


@hookimpl
def faying_examples() -> list[Path]:
    return [Path(__file__).parent / "strap.json"]
