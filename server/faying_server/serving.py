"""Runs the app under granian."""

import os

import click
from granian.constants import Interfaces
from granian.server import Server

from faying import Checker
from faying_server.config import Config, ConfigError, plugin_variables

SHORT_THREADS = 8
"""The threads of a worker that long requests can never take."""


def serve(checker: Checker, host: str, port: int, workers: int, allow_unauthenticated: bool) -> None:
    try:
        config = Config.from_environment()
    except ConfigError as error:
        raise click.UsageError(str(error)) from None
    os.environ.update(plugin_variables(checker.settings))
    Server("faying_server.wsgi:app", host, port, interface=Interfaces.WSGI, workers=workers, blocking_threads=16).serve()
