"""Starts a real server on a free loopback port, and talks to it."""

import http.client
import json
import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

MOCK_PLUGINS = str(Path(__file__).parent / "mock_plugins")
SERVE = [sys.executable, "-m", "faying", "serve"]


def clean_environment(**variables):
    return {name: value for name, value in os.environ.items() if not name.startswith("FAYING_")} | variables


def until(condition, seconds=60):
    """The first true value. The deadline only keeps a broken test from hanging."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.02)
    return value


class Running:
    def __init__(self, process, port, log):
        self.process, self.port, self.log = process, port, log
        self.url = f"http://127.0.0.1:{port}"

    def connect(self):
        return http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)

    def request(self, method, path, body=None, headers=None):
        connection = self.connect()
        try:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            response.data = response.read()
            return response
        finally:
            connection.close()

    def is_up(self):
        assert self.process.poll() is None, "the server has exited"
        with suppress(OSError):
            return self.request("GET", "/healthz").status < 500
        return False

    def is_closed(self):
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) != 0

    def lines(self):
        return [json.loads(line) for line in self.log.read_text().split("\n")[:-1]]

    def workers(self):
        """Process ids. Python's own helper, where it starts one, has a single thread."""
        listed = subprocess.run(["pgrep", "-P", str(self.process.pid)], capture_output=True, text=True).stdout
        return [int(pid) for pid in listed.split() if len(os.listdir(f"/proc/{pid}/task")) > 1]


@contextmanager
def running(folder, *arguments, command=SERVE, **variables):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    log = Path(folder) / f"requests-{port}.log"
    with log.open("wb") as output:
        process = subprocess.Popen(
            [*command, "--port", str(port), *arguments],
            stdout=output,
            env=clean_environment(**variables),
            start_new_session=True,
        )
    try:
        server = Running(process, port, log)
        until(server.is_up)
        yield server
    finally:
        # The group holds this server and its workers, and nothing else.
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()
