"""The entry point for any WSGI server, `faying_server.wsgi:app`. The FAYING_* variables configure it."""

from faying_server.app import create_app

app = create_app()
