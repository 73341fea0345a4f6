"""What the operator sets, all of it through the environment."""

import os
import re
from collections.abc import Sequence

from attrs import field, fields, frozen

from faying import Settings


class ConfigError(ValueError):
    """A variable of the environment cannot be used."""


@frozen(kw_only=True)
class Limits:
    """Each is set by FAYING_MAX_ and its name in capitals."""

    body_bytes: int = 50_000_000
    model_bytes: int = 250_000_000
    values: int = 5_000_000
    depth: int = 32
    items: int = 50_000
    connection_work: int = 1_000_000
    work: int = 40_000_000
    seconds: int = 1800
    reader_seconds: int = 120
    batches: int = 16


MEANINGS = {
    "body_bytes": "Bytes in a body, counted as they arrive",
    "model_bytes": "The same, for a format that is read in a process of its own, such as IFC",
    "values": "Values in a body of JSON, counted by its commas and opening brackets, or by its lines",
    "depth": "Levels of nesting in a document",
    "items": "Connections, or stored results, in a request",
    "connection_work": "Units of work for one connection under all of the request's rulesets",
    "work": "Units of work in a request",
    "seconds": "Seconds, after which each connection that is left gets an entry with an error",
    "reader_seconds": "Seconds to read a model",
    "batches": "Long requests at once in each worker",
}


def variable(limit: str) -> str:
    return f"FAYING_MAX_{limit.upper()}"


@frozen(kw_only=True)
class Config:
    tokens: Sequence[str] = field(default=(), repr=False)
    origins: Sequence[str] = ()
    limits: Limits = Limits()

    @classmethod
    def from_environment(cls) -> "Config":
        tokens, origins = _words("FAYING_TOKENS"), [origin.rstrip("/") for origin in _words("FAYING_CORS_ORIGINS")]
        # A secret that failed to expand must not leave the server open.
        if "FAYING_TOKENS" in os.environ and not tokens:
            raise ConfigError("FAYING_TOKENS is set but holds no token; unset it to serve without one")
        if not all(token.isascii() and token.isprintable() for token in tokens):
            raise ConfigError("FAYING_TOKENS may hold only printable ASCII")
        for origin in origins:
            if not re.fullmatch(r"[a-z][a-z0-9+.-]*://[\w.:\[\]-]+", origin, re.ASCII):
                raise ConfigError(f"FAYING_CORS_ORIGINS: {origin!r} is not an origin such as https://app.example.com")
        limits = {
            each.name: _whole(variable(each.name)) for each in fields(Limits) if variable(each.name) in os.environ
        }
        return cls(tokens=tokens, origins=origins, limits=Limits(**limits))


def _words(name: str) -> list[str]:
    return os.environ.get(name, "").replace(",", " ").split()


def _whole(name: str) -> int:
    text = os.environ[name].strip()
    if not re.fullmatch(r"[1-9][0-9]{0,17}", text):
        raise ConfigError(f"{name} must be a whole number greater than zero, not {text!r}")
    return int(text)


def plugin_variables(settings: Settings) -> dict[str, str]:
    """The variables from which `Settings.from_environment` gives these settings again."""
    variables = {
        "FAYING_PLUGINS_DIR": os.pathsep.join(map(os.path.abspath, settings.plugins_dirs)),
        "FAYING_RULESET_FILES": os.pathsep.join(map(os.path.abspath, settings.ruleset_files)),
        "FAYING_REQUIRE_PLUGINS": ",".join(settings.require),
    }
    return variables if settings.allow is None else variables | {"FAYING_ALLOW_PLUGINS": ",".join(settings.allow)}
