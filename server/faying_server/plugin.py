"""Registers `faying serve`. Every command loads this file, so it imports the server only when that is run."""

import click

from faying import Checker
from faying.api import hookimpl

FAYING_API = 1


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option("--port", default=8000, show_default=True, type=click.IntRange(0, 65535), help="0 picks a free one.")
@click.option("--workers", default=1, show_default=True, type=click.IntRange(1, 256), help="One for each core.")
@click.option("--allow-unauthenticated", is_flag=True, help="Serve beyond loopback with no token.")
@click.pass_obj
def serve(checker: Checker, host: str, port: int, workers: int, allow_unauthenticated: bool) -> None:
    """Serve the API and the web page.

    FAYING_TOKENS holds the bearer tokens, FAYING_CORS_ORIGINS the origins that browsers may call from, and
    FAYING_MAX_* the limits, which /docs lists.
    """
    from faying_server.serving import serve

    serve(checker, host, port, workers, allow_unauthenticated)


@hookimpl
def faying_commands() -> list[click.Command]:
    return [serve]
