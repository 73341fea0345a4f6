"""What the commands that read connections share: their files, their rulesets and the plugins' options."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import click
from attrs import evolve

from faying.cli.streams import notify, opened
from faying.errors import InputError, PluginError, Problem
from faying.formats.interface import Item, Option, Source
from faying.jobs.checker import Checker


def _items(
    checker: Checker,
    name: str,
    reader_name: str | None,
    options: dict[str, str],
    tell: Callable[[str], None],
    progress: Callable[[int, int], None],
) -> Iterator[Item]:
    """A file's items. A fault in the whole file raises InputError."""
    with opened(name, checker) as (stream, name):
        reader = checker.readers[reader_name] if reader_name else checker.reader_for(name, stream.read(4096))
        stream.seek(0)
        theirs = {option.name for other in checker.readers.values() for option in other.options}
        for unused in options.keys() & theirs - {option.name for option in reader.options}:
            raise InputError(Problem("", f"--{unused} does not apply to {reader.name} files"))
        count = 0
        try:
            for item in reader.read(Source(stream, Path(name).name, checker, options, tell, progress)):
                count += 1
                yield item
        except (InputError, OSError):
            raise
        except Exception as error:
            raise InputError(
                Problem("", f"the {reader.name} reader failed ({type(error).__name__}: {error})")
            ) from None
        if not count:
            raise InputError(Problem("", "the file holds no connection"))


def all_items(
    checker: Checker,
    files: Sequence[str],
    reader_name: str | None,
    options: dict[str, str],
    progress: Callable[[int, int], None] = lambda done, total: None,
    notices: list[str] | None = None,
) -> Iterator[Item]:
    """The readers' notices go to standard error, and are added to `notices`."""

    def tell(message: str) -> None:
        message = f"{shown}: {message}" if len(files) > 1 else message
        notify(message)
        if notices is not None:
            notices.append(message)

    for name in files:
        shown = "standard input" if name == "-" else click.format_filename(name)
        try:
            for item in _items(checker, name, reader_name, options, tell, progress):
                yield evolve(item, where=", ".join(filter(None, [shown, item.where]))) if len(files) > 1 else item
        except InputError as error:
            yield Item(None, error.problems, shown)


def with_ruleset_files(checker: Checker, names: Sequence[str]) -> tuple[Checker, list[str]]:
    """In the shell, a ruleset may be named by its TOML file."""
    names = [
        name.strip() for given in names for name in ([given] if given.lower().endswith(".toml") else given.split(","))
    ]
    if files := [name for name in names if name.lower().endswith(".toml")]:
        checker = Checker(evolve(checker.settings, ruleset_files=(*checker.settings.ruleset_files, *files)))
        for file in files:
            plugin = [plugin for plugin in checker.plugins() if plugin["name"] == Path(file).resolve().name][-1]
            if plugin["status"] != "loaded":
                raise PluginError(plugin["error"] or f"{file} is not among the allowed plugins")
            names[names.index(file)] = plugin["provides"]["rulesets"][0]
    return checker, checker.ruleset_ids(names)


def options_given(options: dict[str, Any]) -> dict[str, str]:
    return {name.replace("_", "-"): "yes" if value is True else value for name, value in options.items() if value}


def plugin_options(options: Iterable[Option], taken: Sequence[click.Parameter]) -> list[click.Parameter]:
    names = {parameter.name for parameter in taken}
    by_name = {option.name: option for option in options if option.name.replace("-", "_") not in names}
    file = click.Path(exists=True, dir_okay=False)
    return [
        click.Option([f"--{name}"], help=option.help, is_flag=option.flag or None, type=file if option.file else None)
        for name, option in by_name.items()
    ]
