"""confirm: lists a job's unconfirmed provisions, and writes the file in which an engineer confirms them."""

import json
import sys
import textwrap
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby
from pathlib import Path
from typing import Any

import click
import orjson

from faying.cli.inputs import all_items, options_given, plugin_options, with_ruleset_files
from faying.cli.streams import notify, progress_bar, whole_file
from faying.errors import InputError
from faying.formats.text_layout import bullet, plain
from faying.jobs.checker import Checker, runner_of
from faying.jobs.unconfirmed import Tally

Listing = dict[str, Any]
_EVIDENCE = {
    "unconfirmed": "unconfirmed",
    "stand_in": "a stand-in",
    "clause_unconfirmed": "only its number is unconfirmed",
}
_HOW = """Compare each provision with the printed book, from the top: the first ones govern most. If you have read one,
write where in its `source`, such as "Steel Construction, 1927, p. 12". If the book has another clause or value, write
that in its place. A provision whose source is empty stays unconfirmed. Then give this file with --ruleset-file."""
_STAND_IN = "This is a stand-in, which the book may not have. Give a source only if the book itself says it."


def _counts(provision: Listing) -> str:
    counts = [f"governs {provision['governs']}"] * bool(provision["governs"])
    counts += [f"fails {provision['fails']}"] * bool(provision["fails"])
    return ", ".join([*counts, f"used in {provision['connections']}"])


def _quantity(value: Listing) -> str:
    return f"{value['value']:g} {value['unit']}".rstrip()


def _lines(listing: Listing) -> Iterator[str]:
    provisions, count = listing["provisions"], listing["connections"]
    own = [each for each in provisions if each["name"]]
    yield plain(f"{listing['title']}: {count} connection{'s' * (count != 1)}, {len(own)} provisions to confirm")
    for number, each in enumerate(own, 1):
        yield "\n" + plain(f"{number}. {each['name']}: {each['document']}, {each['clause']}")
        yield from bullet(f"{_EVIDENCE[each['evidence']]}; {_counts(each)}", " ")
        for words in (each["summary"], *each["formulas"]):
            yield from bullet(words, " ")
        for what, values in groupby(each["values"], key=lambda value: value["what"]):
            cells = [f"{v['name'].partition(': ')[2]} = {_quantity(v)}".removeprefix(" = ") for v in values]
            yield from bullet(f"{what}: {'; '.join(cells)}")
    if others := [each for each in provisions if not each["name"]]:
        yield "\nThese come from other books, so reading this edition cannot confirm them:"
        for each in others:
            yield from bullet(f"{each['document']}, {each['clause']} ({_counts(each)}): {each['summary']}")
    yield ""


def _text(words: str) -> str:
    return json.dumps(plain(words), ensure_ascii=False)


def _comment(words: str) -> list[str]:
    return textwrap.wrap(plain(" ".join(words.split())), 118, initial_indent="# ", subsequent_indent="# ")


def _file_lines(listing: Listing, job: str, taken: Sequence[str]) -> Iterator[str]:
    stem = listing["ruleset"].partition("-confirmed")[0][:50]
    ids = (f"{stem}-confirmed{f'-{n}' * (n > 1)}" for n in range(1, len(taken) + 2))
    yield from _comment(_HOW)
    yield f"\nid = {_text(next(each for each in ids if each not in taken))}"
    yield f"title = {_text(listing['title'] + ', confirmed' * listing['by_firm'])}"
    yield f"base = {_text(listing['ruleset'])}\nsource = {_text(job)}\nunits = {_text(listing['units'])}"
    for each in [each for each in listing["provisions"] if each["name"]]:
        yield ""
        caution = [_STAND_IN] * (each["evidence"] == "stand_in")
        for words in (f"{each['document']}: {_counts(each)}", each["summary"], *each["formulas"], *caution):
            yield from _comment(words)
        yield f'[[confirm]]\nprovision = {_text(each["name"])}\nsource = ""\nclause = {_text(each["clause"])}'
        for value in each["values"]:
            is_spelt = value["unit"] in ("in", "mm", "kip", "kN", "ksi", "MPa")
            shown = _text(_quantity(value)) if is_spelt else f"{value['value']:g}"
            what = ", ".join(filter(None, [value["what"], "" if is_spelt else value["unit"]]))
            yield f"values.{_text(value['name'])} = {shown}  # {plain(what)}"


def _write_files(listings: Sequence[Listing], output: Path, job: str, checker: Checker) -> None:
    """One file for each ruleset. None is written over, since it may hold an engineer's work."""
    listings = [each for each in listings if any(provision["name"] for provision in each["provisions"])]
    paths = [output.with_stem(f"{output.stem}-{each['ruleset']}") if len(listings) > 1 else output for each in listings]
    for path in filter(Path.exists, paths):
        raise click.UsageError(f"{path} exists, and may hold confirmations; give another name")
    for listing, path in zip(listings, paths, strict=True):
        with whole_file(str(path)) as stream:
            stream.write("".join(f"{line}\n" for line in _file_lines(listing, job, [*checker.rulesets])).encode())
        notify(f"wrote {path}")
    if not listings:
        notify("there is nothing to confirm, so no file is written")


def _confirm(checker: Checker, files: Sequence[str], ruleset: Sequence[str], format: str, **given: Any) -> None:
    checker, names = with_ruleset_files(checker, ruleset)
    output, reader_name, runner = given.pop("output"), given.pop("input_format"), runner_of(checker)
    if output and Path(output).suffix.lower() != ".toml":
        raise click.BadParameter("must end in .toml", param_hint="--output")
    tallies, faults = dict[str, Tally](), 0
    with progress_bar(True) as progress:
        for item in all_items(checker, files, reader_name, options_given(given), partial(progress, "Checking")):
            try:
                if item.problems:
                    raise InputError(*item.problems)
                connection = checker.read(item.document)
                for each in dict.fromkeys(runner.ruleset_for(connection, name) for name in names):
                    tallies.setdefault(each.id, Tally(each)).add(runner, connection)
            except InputError as error:
                faults += 1
                notify(f"{item.where}: {error}" if item.where else str(error))
    listings = [tallies[name].to_dict() for name in checker.rulesets if name in tallies]
    with whole_file(None) as stream:
        text = "\n".join(line for each in listings for line in _lines(each)).encode()
        stream.write(orjson.dumps({"rulesets": listings}, option=orjson.OPT_INDENT_2) if format == "json" else text)
    if output and listings:
        _write_files(
            listings, Path(output), f"the review of {', '.join(Path(name).name for name in files[:3])}", checker
        )
    sys.exit(2 if faults else 0)


def confirm_command(checker: Checker) -> click.Command:
    rulesets = "An id, a TOML ruleset file, `all` or `of-its-day`. It may be repeated."
    parameters: list[click.Parameter] = [
        click.Argument(["files"], nargs=-1, required=True, metavar="FILE..."),
        click.Option(["-r", "--ruleset"], multiple=True, required=True, metavar="ID", help=rulesets),
        click.Option(["-o", "--output"], metavar="OUT.toml", help="Write the file to confirm them in."),
        click.Option(["-f", "--format"], type=click.Choice(["text", "json"]), default="text"),
        click.Option(["--input-format"], type=click.Choice(list(checker.readers)), help="Default: by suffix."),
    ]
    parameters += plugin_options([each for reader in checker.readers.values() for each in reader.options], parameters)
    help_text = "List a job's unconfirmed provisions, those that govern most first."
    return click.Command("confirm", None, lambda **given: _confirm(checker, **given), parameters, help_text)
