"""`faying serve`, as a real process."""

import json
import os
import shutil
import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial
from pathlib import Path

import pytest
from click.testing import CliRunner

from faying import Settings
from faying_server import serving
from faying_server.config import plugin_variables
from faying_server.plugin import serve
from server.launch import MOCK_PLUGINS, clean_environment, running, until
from server.talk import CHECK, RULESET, checker, example

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the tests find workers through /proc")

CLIENTS = Path(__file__).parents[2] / "docs" / "clients"
TOKEN = {"Authorization": "Bearer sesame"}
DOCUMENT = json.dumps(example()).encode()


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("server")
    limits = {"FAYING_MAX_BODY_BYTES": "500000", "FAYING_MAX_MODEL_BYTES": "500000", "FAYING_MAX_BATCHES": "3"}
    variables = {"FAYING_TOKENS": "sesame", "MOCK_RELEASE": str(folder / "release")}
    with running(folder, "--plugins-dir", MOCK_PLUGINS, **limits, **variables) as started:
        started.release = folder / "release"
        yield started


def test_other_commands_do_not_import_the_server():
    code = "import sys, faying; faying.Checker().commands(); print({'flask', 'granian'} & {*sys.modules})"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"


@pytest.mark.parametrize(
    ("arguments", "variables", "address"),
    [
        ([], {}, "127.0.0.1"),
        (["--host", "localhost"], {}, "127.0.0.1"),
        (["--host", "0.0.0.0"], {}, None),
        (["--host", "0"], {}, None),
        (["--host", "0.0.0.0"], {"FAYING_TOKENS": ""}, None),
        (["--host", "0.0.0.0"], {"FAYING_TOKENS": "sesame"}, "0.0.0.0"),
        (["--host", "0.0.0.0", "--allow-unauthenticated"], {}, "0.0.0.0"),
    ],
)
def test_serving_beyond_loopback_takes_a_token_or_a_flag(monkeypatch, arguments, variables, address):
    started = []
    monkeypatch.setattr(os, "environ", clean_environment(**variables))
    monkeypatch.setattr(serving, "_free_port", lambda family, address, port: port)
    monkeypatch.setattr(serving, "run", lambda target, address, *_: started.append(address))
    outcome = CliRunner().invoke(serve, arguments, obj=checker())
    assert (outcome.exit_code, started) == ((0, [address]) if address else (2, []))
    assert address or "FAYING_TOKENS" in outcome.output


@pytest.mark.parametrize("allow", [None, (), ("one", "two")])
def test_workers_get_the_commands_settings(monkeypatch, tmp_path, allow):
    paths = (str(tmp_path / "a"), str(tmp_path / "b"))
    settings = Settings(plugins_dirs=paths, ruleset_files=paths[:1], allow=allow, require=("one",))
    monkeypatch.setattr(os, "environ", plugin_variables(settings))
    assert Settings.from_environment() == settings


def test_a_port_that_is_in_use_is_not_shared(server):
    outcome = CliRunner().invoke(serve, ["--port", str(server.port)], obj=checker())
    assert outcome.exit_code == 2 and "cannot listen" in outcome.output


def test_a_worker_has_the_plugins_and_logs_to_standard_output(server):
    response = server.request("POST", CHECK, json.dumps(example(kind="firm_lap")), TOKEN)
    (result,) = json.loads(response.data)["results"]
    (line,) = [line for line in server.lines() if line["request_id"] == response.headers["X-Request-ID"]]
    assert (line["verdict"], line["fingerprint"]) == ("pass", result["fingerprint"])


def test_threads_do_not_disturb_one_another(server):
    def ask(number):
        document = example(["coped-double-angle", "metric-butt-splice", "eccentric-bracket"][number % 3], id=number)
        ruleset = list(checker().rulesets)[number % 8]
        return document, ruleset, server.request("POST", f"/v1/check?ruleset={ruleset}", json.dumps(document), TOKEN)

    with ThreadPoolExecutor(8) as pool:
        answers = list(pool.map(ask, range(48)))
    for document, ruleset, response in answers:
        assert json.loads(response.data)["results"] == [checker().check(document, ruleset).to_dict()]


def test_a_chunked_body_is_read_and_counted(server):
    small = server.request("POST", CHECK, iter([DOCUMENT[:100], DOCUMENT[100:], b" " * 300_000]), TOKEN)
    assert small.data == server.request("POST", CHECK, DOCUMENT, TOKEN).data
    assert server.request("POST", CHECK, iter([DOCUMENT, b" " * 500_000]), TOKEN).status == 413


def test_a_declared_length_is_refused_before_the_body_comes(server):
    assert server.request("POST", CHECK, None, TOKEN | {"Content-Length": str(10**12)}).status == 413


@pytest.mark.parametrize(("headers", "status"), [(TOKEN, 413), ({}, 401)])
def test_a_client_that_sends_all_before_it_reads_gets_its_refusal(server, headers, status):
    assert server.request("POST", CHECK, b" " * 30_000_000, headers).status == status


def test_half_a_body_is_not_answered_as_a_whole_one(server):
    head = f"POST {CHECK} HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer sesame\r\nX-Request-ID: half\r\n"
    with socket.create_connection(("127.0.0.1", server.port)) as connection:
        connection.sendall(f"{head}Content-Length: 9999\r\nExpect: 100-continue\r\n\r\n".encode())
        assert b"100 Continue" in connection.recv(100)
        connection.sendall(DOCUMENT)
    (line,) = until(lambda: [line for line in server.lines() if line["request_id"] == "half"])
    assert line["status"] == 400


def test_long_requests_stream_and_leave_room_for_short_ones(server):
    with closing(server.connect()) as a, closing(server.connect()) as b, closing(server.connect()) as c:
        for connection in (a, b, c):
            connection.request("POST", f"{CHECK}&format=mock&then=spin", DOCUMENT, TOKEN)
        responses = [connection.getresponse() for connection in (a, b, c)]
        assert [response.read(1) for response in responses] == [b"."] * 3
        assert server.request("POST", f"{CHECK}&format=mock", DOCUMENT, TOKEN).status == 429
        assert server.request("GET", "/healthz").status == 200
        assert server.request("POST", CHECK, DOCUMENT, TOKEN).status == 200
        server.release.touch()
        assert all(response.read().endswith(b"pass") for response in responses)


def test_work_stops_when_its_client_leaves(server):
    with closing(server.connect()) as connection:
        connection.request("POST", f"{CHECK}&format=mock&then=flood", DOCUMENT, TOKEN | {"X-Request-ID": "leaves"})
        connection.getresponse().close()
    (line,) = until(lambda: [line for line in server.lines() if line["request_id"] == "leaves"])
    assert line["complete"] is False


def run_client(server, command, file, body, token="sesame"):
    file.write_text(json.dumps(body))
    environment = clean_environment(FAYING_URL=server.url, FAYING_TOKEN=token, no_proxy="127.0.0.1")
    done = subprocess.run([*command, file, RULESET], capture_output=True, text=True, env=environment)
    return done.returncode, done.stdout or done.stderr


@pytest.mark.skipif(not shutil.which("curl"), reason="curl is not installed")
def test_the_curl_client_in_the_docs(server, tmp_path):
    run = partial(run_client, server, ["sh", CLIENTS / "check.sh"], tmp_path / "a job, new.json")
    status, output = run(example())
    assert (status, json.loads(output)["results"][0]["verdict"]) == (0, "pass")
    status, output = run(example(), "wrong")
    assert status != 0 and json.loads(output)["status"] == 401


def test_the_python_client_in_the_docs_passes_only_what_passes(server, tmp_path):
    run = partial(run_client, server, [sys.executable, CLIENTS / "check.py"], tmp_path / "job.json")
    for body, status, words in (
        (example(), 0, "lap-splice pass"),
        ([example(), example(loads=[])], 1, "incomplete"),
        ([example(), {}], 1, "required"),
        (example(units="feet"), 2, "units"),
    ):
        returned, output = run(body)
        assert returned == status and words in output


def test_a_killed_worker_is_replaced_and_sigterm_finishes_what_is_in_flight(tmp_path):
    release = tmp_path / "release"
    with running(tmp_path, "--plugins-dir", MOCK_PLUGINS, MOCK_RELEASE=str(release)) as server:
        (worker,) = server.workers()
        os.kill(worker, signal.SIGKILL)
        until(server.is_up)
        assert server.workers() != [worker]
        with closing(server.connect()) as busy, closing(server.connect()) as idle:
            idle.request("GET", "/healthz")
            idle.getresponse().read()
            busy.request("POST", f"{CHECK}&format=mock&then=spin", DOCUMENT)
            response = busy.getresponse()
            server.process.terminate()
            until(server.is_closed)
            release.touch()
            assert response.read().endswith(b"pass")
            assert server.process.wait(60) == 0
        assert server.lines()[-1]["complete"] is True


def test_workers_do_not_outlive_a_parent_that_is_killed(tmp_path):
    with running(tmp_path, "--workers", "2") as server:
        until(lambda: len(server.workers()) == 2)
        server.process.kill()
        assert until(server.is_closed)
