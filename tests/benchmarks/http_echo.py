"""An empty Flask JSON echo, served exactly as `faying serve` serves Faying. Usage: --port PORT --workers N."""

import argparse

from flask import Flask, request

from faying_server.config import Limits
from faying_server.serving import run

app = Flask(__name__)


@app.post("/echo")
def echo():
    return request.get_json()


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("--port", type=int)
    parser.add_argument("--workers", type=int)
    given = parser.parse_args()
    run("http_echo:app", "127.0.0.1", given.port, given.workers, Limits())
