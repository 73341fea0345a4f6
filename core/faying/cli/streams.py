"""Files in and out of the shell."""

import io
import os
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, cast

import click

from faying.errors import InputError, Problem, quoted, suggestion
from faying.formats.interface import Writer
from faying.formats.text import plain
from faying.jobs.checker import Checker


@contextmanager
def opened(name: str, checker: Checker) -> Iterator[tuple[BinaryIO, str]]:
    """A stream that can seek, and its name: a file, `-` for standard input, or `example:NAME`."""
    if name.startswith("example:") and not os.path.exists(name):
        name = str(example_path(checker, name.removeprefix("example:")))
    try:
        stream = sys.stdin.buffer if name == "-" else open(name, "rb")  # noqa: SIM115 (closed below)
    except OSError as error:
        raise InputError(Problem("", f"cannot be opened: {error.strerror}")) from None
    if name != "-" and stream.seekable():
        with stream:
            yield stream, name
        return
    with tempfile.TemporaryFile() as copy:
        shutil.copyfileobj(stream, copy)
        copy.seek(0)
        yield cast(BinaryIO, copy), name


def example_path(checker: Checker, name: str) -> Path:
    if name not in checker.examples:
        raise InputError(Problem("", f"unknown example {quoted(name)}; {suggestion(name, checker.examples)}"))
    return checker.examples[name]


def choose_writer(checker: Checker, name: str | None, output: str | None, default: str) -> Writer:
    """The one that is named, or else that of the output's suffix."""
    suffix = Path(output or "").suffix.lower()
    by_suffix = next((writer.name for writer in checker.writers.values() if suffix in writer.suffixes), default)
    if not name and suffix and not any(suffix in writer.suffixes for writer in checker.writers.values()):
        notify(f"no format has the suffix {suffix}, so the default is written; --format chooses another")
    writer = checker.writers[name or by_suffix]
    if message := writer.missing():
        raise InputError(Problem("", message))
    if writer.binary and not output and sys.stdout.isatty():
        raise click.UsageError(f"{writer.name} is not text; name a file with -o")
    return writer


@contextmanager
def whole_file(output: str | None) -> Iterator[BinaryIO]:
    """Standard output, or a file that appears whole or not at all."""
    if output is None or output == "-":
        try:
            yield sys.stdout.buffer
            sys.stdout.buffer.flush()
        except BrokenPipeError:
            # The verdict is unknown, so the status must not read as one.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            sys.exit(141)
        return
    if os.path.exists(output) and not os.path.isfile(output):
        with open(output, "wb") as device:
            yield device
        return
    path = Path(output).resolve()
    partial = path.with_name(f".{path.name[:100]}.{os.getpid()}.partial")
    try:
        stream = io.BufferedWriter(io.FileIO(partial, "w"), 1 << 20)
    except OSError as error:
        raise OSError(error.errno, error.strerror, output) from None
    try:
        with stream:
            yield stream
        if path.exists():
            shutil.copymode(path, partial)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


@contextmanager
def progress_bar(wanted: bool) -> Iterator[Callable[[str, int, int], None]]:
    """Gives a function of the stage's name, how much of it is done, and its total."""
    if not (wanted and sys.stderr.isatty()):
        yield lambda stage, done, total: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as progress:
        task = progress.add_task("Working", total=None)

        def show(stage: str, done: int, total: int) -> None:
            if stage != progress.tasks[0].description:
                progress.reset(task, description=stage)
            progress.update(task, completed=done, total=total)

        yield show


def notify(message: str) -> None:
    print(plain(f"faying: {message}"), file=sys.stderr, flush=True)


def screen_width() -> int | None:
    """Of the terminal that standard output goes to, or as COLUMNS gives it; None for a file or a pipe."""
    found = shutil.get_terminal_size((0, 0)).columns
    return max(found, 40) if found else None
