"""check, rate, size and extract."""

import os
import signal
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import chain, islice
from typing import Any

import click
import orjson

from faying.cli.inputs import all_items, options_given, plugin_options, with_ruleset_files
from faying.cli.slow import telling_of_slow
from faying.cli.streams import choose_writer, notify, progress_bar, screen_width, whole_file
from faying.errors import InputError, PluginError, Problem
from faying.formats.interface import Encoded, Item, Results, Target, Writer
from faying.formats.text import tally
from faying.jobs.batch import Job, answer_all
from faying.jobs.checker import Checker
from faying.results.wording import error_line, severity

EXIT_STATUS = {"pass": 0, "fail": 1, "error": 2, "incomplete": 3, "warning": 4}
MAX_ERRORS_TOLD = 20

Answers = Iterator[list[Encoded]]


def _counted(answers: Answers, verdicts: Counter[str], tell: bool) -> Answers:
    for entries in answers:
        for entry in entries:
            verdicts[entry.verdict] += 1
            if tell and entry.verdict == "error" and verdicts["error"] <= MAX_ERRORS_TOLD:
                for error in orjson.loads(entry.json)["errors"][:5]:
                    notify(error_line(error))
        yield entries


def _with_progress(answers: Answers, total: int, progress: Callable[[int, int], None]) -> Answers:
    for done, entries in enumerate(answers, 1):
        progress(done, total)
        yield entries


def _unless_unreadable(items: Iterator[Item]) -> Iterator[Item]:
    """Refuses an input that is nothing but a fault in the whole file, so that no output is made of it."""
    start = list(islice(items, 2))
    if len(start) == 1 and start[0].document is None and start[0].problems:
        raise InputError(*(Problem(start[0].where or "", str(problem)) for problem in start[0].problems))
    return chain(start, items)


def _write(writer: Writer, answers: Answers, target: Target) -> None:
    assert writer.write is not None
    try:
        writer.write(Results(answers), target)
    except (InputError, OSError):
        raise
    except Exception as error:
        raise PluginError(f"the {writer.name} writer failed ({type(error).__name__}: {error})") from None
    for _ in answers:  # a writer that stops early must not hide a failure from the exit status
        continue


def _run(checker: Checker, action: Any, /, **given: Any) -> None:
    checker, rulesets = with_ruleset_files(checker, given.pop("ruleset"))
    files, output, vary, jobs = given.pop("files"), given.pop("output"), given.pop("vary", None), given.pop("jobs")
    writer = choose_writer(checker, given.pop("format"), output, "text")
    if writer.write is None:
        raise click.UsageError(f"results cannot be written as {writer.name}")
    if output and any(os.path.exists(n) and os.path.exists(output) and os.path.samefile(n, output) for n in files):
        raise click.UsageError("the output would overwrite the input")
    detail, reader_name, options = given.pop("detail"), given.pop("input_format"), options_given(given)
    job = Job(rulesets, action, vary, writer.detail("full" if "steps" in options else detail))
    to_terminal = not output and sys.stdout.isatty()
    colour = {"colour": "yes"} if to_terminal and not os.environ.get("NO_COLOR") else {}
    screen = {"width": str(width)} if not output and (width := screen_width()) else {}
    jobs = jobs or (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)
    with suppress(ValueError):  # only the main thread may; without it, a partial file outlives a `kill`
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))
    verdicts, notices, counted = Counter[str](), list[str](), list[Item]()
    with progress_bar(not to_terminal) as progress:
        stage = "Checking" if writer.most_results is None else "Reading"
        items = all_items(checker, files, reader_name, options, partial(progress, stage), notices)
        if writer.most_results is not None:
            counted += islice(items, writer.most_results // len(rulesets) + 1)
            writer.refuse_too_many(len(counted), len(rulesets))
        items = telling_of_slow(chain(counted, items), job)
        if output or writer.binary or writer.needs_detail:
            items = _unless_unreadable(items)
        answers = _counted(answer_all(checker, items, job, jobs), verdicts, tell=bool(output) or writer.name != "text")
        if counted:
            answers = _with_progress(answers, len(counted), partial(progress, "Checking"))
        with whole_file(output) as stream:
            told = () if to_terminal and sys.stderr.isatty() else notices  # a terminal has shown them already
            writing, options = partial(progress, "Writing"), options | colour | screen
            _write(writer, answers, Target(stream, checker, options, notices=told, progress=writing, processes=jobs))
    if output:
        notify(f"wrote {output}; {tally(verdicts)}" + " at the answers found" * (action != "check"))
    sys.exit(EXIT_STATUS[min(verdicts, key=severity)])


def _extract(checker: Checker, file: str, output: str | None, format: str | None, **given: Any) -> None:
    writer = choose_writer(checker, format, output, "json")
    if writer.write_documents is None:
        raise click.UsageError(f"documents cannot be written as {writer.name}")
    documents, faults = [], 0
    with progress_bar(True) as progress:
        reading = partial(progress, "Reading")
        for item in all_items(checker, [file], given.pop("input_format"), options_given(given), reading):
            documents += [] if item.document is None else [item.document]
            for problem in item.problems:
                faults += 1
                notify(f"{item.where}: {problem}" if item.where else str(problem))
    if documents:
        with whole_file(output) as stream:
            writer.write_documents(documents, Target(stream, checker))
    sys.exit(EXIT_STATUS["error" if faults else "pass"])


def checking_commands(checker: Checker) -> list[click.Command]:
    of_readers = [option for reader in checker.readers.values() for option in reader.options]
    of_writers = [option for writer in checker.writers.values() for option in writer.options]
    files: list[click.Parameter] = [
        click.Option(["-o", "--output"], metavar="OUT", help="Write to this file, whose suffix picks the format."),
        click.Option(["-f", "--format"], type=click.Choice(list(checker.writers))),
        click.Option(
            ["--input-format"], type=click.Choice(list(checker.readers)), help="Default: by suffix or content."
        ),
    ]
    rulesets = "An id, a TOML ruleset file, `all` or `of-its-day`. Repeat it to compare."
    common = [
        click.Argument(["files"], nargs=-1, required=True, metavar="FILE..."),
        click.Option(["-r", "--ruleset"], multiple=True, required=True, metavar="ID", help=rulesets),
        *files,
        click.Option(
            ["--detail"],
            type=click.Choice(["full", "summary", "verdict"]),
            default="full",
            help="A summary has no steps, and a verdict has only the governing check.",
        ),
        click.Option(
            ["-j", "--jobs"], type=click.IntRange(1, 256), help="Processes for a large batch. Default: all cores."
        ),
    ]

    def command(action: str, help_text: str, *own: click.Parameter) -> click.Command:
        parameters = [*common, *own]
        parameters += plugin_options(of_readers + of_writers, parameters)
        help_text += "\n\nFILE may be - for standard input, or example:NAME."
        return click.Command(action, None, lambda **given: _run(checker, action, **given), parameters, help_text)

    extracting = [click.Argument(["file"]), *files]
    return [
        command("check", "Check connections."),
        command(
            "rate",
            "Find the largest multiple of the loads that passes.",
            click.Option(["--vary"], help="Scale only this component (tension...) or load type (live...)."),
        ),
        command(
            "size",
            "Find the least value of a field that passes, or the greatest pitch.",
            click.Option(["--vary"], required=True, help="pattern.rows, fasteners.diameter, a thickness or weld.size."),
        ),
        click.Command(
            "extract",
            callback=lambda **given: _extract(checker, **given),
            params=extracting + plugin_options(of_readers, extracting),
            help="Write the connections of a model or schedule as documents.",
        ),
    ]
