"""The `faying` command."""

import argparse
import gc
import os
import sys
from collections.abc import Sequence
from functools import reduce

import click
from attrs import evolve

from faying.cli.checking import checking_commands
from faying.cli.confirming import confirm_command
from faying.cli.listings import example, plugin, plugins, rulesets, schema, validate, verify
from faying.cli.streams import notify
from faying.errors import InputError, PluginError, UnknownRuleset
from faying.jobs.checker import Checker
from faying.plugins.finding import Settings
from faying.version import __version__

BAD_INPUT = 2

_EPILOG = """\b
With any command:
  --plugins-dir DIR      Also load the .py plugins and .toml rulesets in DIR.
  --ruleset-file FILE    Also load a TOML ruleset.
  --allow-plugin NAME    Load only Faying's own plugins and those named.
  --require-plugin NAME  Refuse to run without this plugin.

\b
Exit status: 2 bad input, else 1 fail, else 3 incomplete, else 4 warning, else 0."""


def _settings(arguments: Sequence[str]) -> tuple[Settings, list[str]]:
    """Plugins add commands and options, so the flags that choose plugins are read before all others."""
    parser = argparse.ArgumentParser(prog="faying", add_help=False, allow_abbrev=False)
    for flag in ("--plugins-dir", "--ruleset-file", "--allow-plugin", "--require-plugin"):
        parser.add_argument(flag, action="append", default=[])
    given, rest = parser.parse_known_args(arguments)
    settings = Settings.from_environment()
    allowed = [name for names in given.allow_plugin for name in names.split(",")]
    return evolve(
        settings,
        plugins_dirs=(*settings.plugins_dirs, *given.plugins_dir),
        ruleset_files=(*settings.ruleset_files, *given.ruleset_file),
        allow=(*(settings.allow or ()), *allowed) if allowed else settings.allow,
        require=(*settings.require, *given.require_plugin),
    ), rest


def command_line(checker: Checker) -> click.Group:
    @click.group(epilog=_EPILOG, context_settings={"help_option_names": ["-h", "--help"], "obj": checker})
    @click.version_option(__version__, prog_name="faying")
    def faying() -> None:
        """Check bolted and riveted steel connections against design codes."""

    own = [
        *checking_commands(checker),
        confirm_command(checker),
        rulesets,
        example,
        schema,
        verify,
        plugins,
        plugin,
        validate,
    ]
    for command in [*checker.commands(), *own]:
        faying.add_command(command)
    return faying


def main(arguments: Sequence[str] | None = None) -> None:
    told: list[str] = []
    gc.set_threshold(20_000)  # at the usual 700, the collector takes a tenth of a short run
    try:
        settings, rest = _settings(sys.argv[1:] if arguments is None else arguments)
        checker = Checker(settings)
        gc.freeze()  # what is loaded by now lives for good
        group = command_line(checker)
        for failed in checker.plugins() if rest[:1] != ["plugins"] else ():
            if failed["error"]:
                notify(f"the plugin {failed['name']} failed: {failed['error']}")
                told.append(failed["error"])
        sys.exit(group.main(rest, prog_name="faying", standalone_mode=False) or 0)
    except click.ClickException as error:
        error.show()
    except click.Abort:
        sys.exit(130)
    except (InputError, PluginError, UnknownRuleset) as error:
        if str(error) not in told:
            notify(reduce(lambda message, cause: message.replace(cause, "see above"), told, str(error)))
    except OSError as error:
        notify(f"{os.fsdecode(error.filename) + ': ' if error.filename else ''}{error.strerror or error}")
    sys.exit(BAD_INPUT)
