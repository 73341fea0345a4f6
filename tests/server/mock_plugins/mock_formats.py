"""A kind, readers and a writer that do what a test tells them to."""

import json
import os
import time
from pathlib import Path

from attrs import define

from faying.api import InputError, Item, Option, Problem, Reader, Writer, hookimpl
from faying.kinds.splice import Splice


@define(kw_only=True)
class Lap(Splice):
    """A <b>firm's</b> own kind."""

    kind = "firm_lap"


def read(source):
    """The file is a JSON object of orders, after the word MOCK."""
    orders = json.loads(source.stream.read().removeprefix(b"MOCK"))
    for notice in orders.get("notices", ()):
        source.notify(notice)
    if "hang" in orders:
        Path(orders["hang"]).write_text(str(os.getpid()))
        time.sleep(600)
    if "crash" in orders:
        os._exit(139)
    if "raise" in orders:
        raise KeyError(orders["raise"])
    if "refuse" in orders:
        raise InputError(Problem("", f"cannot use {source.options.get('table')}"))
    options = dict(source.options)
    if "table" in options:
        options["table"] = [Path(options["table"]).name, Path(options["table"]).read_text()]
    seen = {"pid": os.getpid(), "name": source.name, "options": options, "tokens": os.environ.get("FAYING_TOKENS")}
    for number, document in enumerate(orders.get("documents", ()), 1):
        problems = [Problem("pattern.pitch", "is smudged")] if number in orders.get("smudged", ()) else []
        yield Item(document | {"refs": seen}, problems, f"group {number}", {"pattern": "cell C"})


def write(results, target):
    """Writes a block of padding, and then follows the option `then`."""
    then = target.options.get("then", "")
    if then == "refuse":
        raise InputError(Problem("", "too many for this format"))
    if then == "fail-at-once":
        raise KeyError("a secret")
    target.stream.write(b"." * 100_000)
    if then == "fail":
        raise KeyError("a secret")
    while then == "flood":
        target.stream.write(b"." * 100_000)
    while then == "spin" and not Path(os.environ["MOCK_RELEASE"]).exists():
        sum(range(10_000))
    target.stream.write(" ".join(entry["verdict"] for entry in results).encode())


@hookimpl
def faying_kinds():
    return [Lap]


@hookimpl
def faying_readers():
    options = [Option("table", "A file.", file=True), Option("side", "Text."), Option("quick", "A flag.", flag=True)]
    return [
        Reader("near", (".near",), ("application/x-near",), read, options),
        Reader("apart", (".apart",), ("application/x-apart",), read, options, lambda head: head[:4] == b"MOCK", True),
    ]


@hookimpl
def faying_writers():
    return [
        Writer("mock", (".mock",), "application/x-mock", write, [Option("then", "What to do.")], binary=True),
        Writer("absent", (".absent",), "application/x-absent", write, missing=lambda: "install the extra `absent`"),
    ]
