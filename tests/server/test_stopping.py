"""Work stops when its client leaves or its time is up, and a large connection makes way for other requests."""

import gzip
import json
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from faying_plugins import reports
from faying_plugins.reports import pdf
from faying_server import pacing
from server.launch import running, until
from server.talk import CHECK, RULESET, client, example, heavy, logged, orders, post, problem

MANY = json.dumps([example()] * 20_000)
LARGE = heavy(fasteners=900, loads=150)
"""Several seconds of work."""


_SOONER = "from faying_server import pacing; pacing.HOLD_SECONDS = 0.05; import sys; "
SERVERS = {
    "granian": ["from faying.cli import main; main()", "serve"],
    "gunicorn": [
        "from gunicorn.app.wsgiapp import run; sys.argv[-2:] = ['-b', '127.0.0.1:' + sys.argv[-1]]; run()",
        *("--threads=4", "--log-level=warning", "faying_server.wsgi:app"),
    ],
}


@pytest.fixture(scope="module", params=SERVERS)
def server(request, tmp_path_factory):
    """`faying serve` and gunicorn, but quicker to send a status."""
    if request.param == "gunicorn" and sys.platform != "linux":
        pytest.skip("gunicorn's clients are watched only on Linux")
    code, *arguments = SERVERS[request.param]
    command = [sys.executable, "-c", _SOONER + code, *arguments]
    with running(tmp_path_factory.mktemp("server"), command=command, FAYING_MAX_BATCHES="1") as started:
        started.name = request.param
        yield started


@pytest.fixture
def children(monkeypatch):
    """The processes that are started to compile PDFs."""
    started, start = [], subprocess.Popen

    def record(*arguments, **options):
        started.append(start(*arguments, **options))
        return started[-1]

    monkeypatch.setattr(subprocess, "Popen", record)
    return started


@pytest.fixture
def endless_pdfs(monkeypatch, children):
    monkeypatch.setattr(pdf, "_CHILD", [sys.executable, "-c", "import time; time.sleep(600)"])
    return children


@pytest.mark.parametrize(
    ("url", "body"),
    [
        (f"{CHECK}&format=xlsx", MANY),
        (f"{CHECK}&format=bcf", MANY),
        (f"{CHECK}&format=pdf", json.dumps(LARGE)),
        (CHECK, json.dumps(LARGE)),
        ("/v1/verify", json.dumps({"format_version": 1, "ruleset": {"id": RULESET}, "input": LARGE})),
    ],
    ids=["xlsx", "bcf", "pdf", "one connection", "verify"],
)
def test_work_stops_when_its_client_leaves(server, url, body):
    with closing(server.connect()) as connection:
        connection.request("POST", url, body, {"Accept-Encoding": "gzip"})
        with connection.getresponse() as response:
            status, name = response.status, response.headers["X-Request-ID"]
    (line,) = until(lambda: [line for line in server.lines() if line["request_id"] == name])
    assert (status, line["complete"], "fault" in line, "verified" in line) == (200, False, False, False)
    assert sum(line.get("verdicts", {}).values()) < line.get("items", 1)
    following = server.request("POST", f"{CHECK}&format=xlsx", json.dumps(example()))
    assert following.status == 200
    # Its place is given up just after its last byte is sent, and just before it is logged. The next test needs it.
    until(lambda: following.headers["X-Request-ID"] in [line["request_id"] for line in server.lines()])


@pytest.mark.parametrize("ending", [b"", b"not a chunk\r\n"], ids=["half-close", "broken"])
@pytest.mark.parametrize("form", ["gzip", "list", "lines"])
def test_a_chunked_body_that_is_cut_short_is_not_answered(server, form, ending):
    if (server.name, form) == ("granian", "lines"):
        pytest.xfail("granian does not say that the last chunk never came; docs/http.md gives the remedies")
    line = json.dumps(example()).encode() + b"\n"
    part = {"gzip": gzip.compress(line)[:-8], "list": b"[" + line, "lines": line}[form]
    head = f"POST {CHECK} HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n"
    head += "Content-Encoding: gzip\r\n" * (form == "gzip")
    with socket.create_connection(("127.0.0.1", server.port), timeout=60) as connection:
        connection.sendall(f"{head}\r\n{len(part):x}\r\n".encode() + part + b"\r\n" + ending)
        if not ending:
            connection.shutdown(socket.SHUT_WR)
        assert connection.recv(100).startswith(b"HTTP/1.1 400")


def test_a_whole_chunked_body_is_answered(server):
    line = json.dumps(example()).encode() + b"\n"
    assert server.request("POST", CHECK, iter([line, line])).data == post(CHECK, data=line * 2).data


@pytest.mark.parametrize("format", ["json", "jsonl", "text", "html"])
def test_heartbeats_add_nothing_to_an_answer(monkeypatch, format):
    url = f"{CHECK}&format={format}"
    expected = post(url, json=example()).data
    monkeypatch.setattr(pacing, "SLICE", 0)
    monkeypatch.setattr(pacing, "HOLD_SECONDS", 0)
    body = json.dumps(example()) + " " * 300_000
    assert post(url, data=body).data == expected
    assert gzip.decompress(post(url, data=body, headers={"Accept-Encoding": "gzip"}).data) == expected


@pytest.mark.parametrize("hold", [600, 0])
def test_time_runs_out_within_one_connection(monkeypatch, hold):
    """It is a refusal until the status has been sent, and an entry after."""
    monkeypatch.setattr(pacing, "HOLD_SECONDS", hold)
    response = post(CHECK, client(seconds=1), json=LARGE)
    told = problem(response, 422) if response.status_code != 200 or hold else response.json["results"][0]
    assert "FAYING_MAX_SECONDS" in told["errors"][0]["message"] and "verdict" not in told


@pytest.mark.parametrize("url", [f"/v1/rate?ruleset={RULESET}", f"/v1/size?ruleset={RULESET}&vary=fasteners.diameter"])
def test_a_search_that_runs_out_of_time_gives_no_answer(url):
    (entry,) = post(url, client(seconds=1, connection_work=10**9, work=10**9), json=[LARGE]).json["results"]
    assert "FAYING_MAX_SECONDS" in entry["errors"][0]["message"] and not {"verdict", "rating", "sizing"} & {*entry}


def test_a_result_that_runs_out_of_time_is_not_verified_and_the_others_keep_their_reports():
    (stored,) = post(CHECK, json=example()).json["results"]
    body = {"results": [stored, stored | {"input": LARGE}]}
    first, second = post("/v1/verify", client(seconds=1), json=body).json["results"]
    assert first["verified"] and not second["verified"] and "FAYING_MAX_SECONDS" in second["errors"][0]["message"]


def test_time_runs_out_while_a_model_is_read(tmp_path):
    response = post("/v1/extract", client(seconds=1), data=orders(hang=str(tmp_path / "pid")))
    assert problem(response, 413)["limit"] == "seconds"


def test_a_package_of_too_many_results_is_refused_before_any_is_checked(capsys):
    refusal = problem(post("/v1/check?ruleset=all&format=pdf", json=[example()] * 600), 422)
    assert "at most 10,000 results" in refusal["detail"]
    assert "verdict" not in logged(capsys)[-1]


def test_a_package_that_is_too_large_is_refused_with_a_status_however_long_that_took(monkeypatch):
    monkeypatch.setattr(reports, "HTML_LIMIT", reports.HTML_LIMIT._replace(worked=30))
    ticks = iter(range(10**9))  # 5 ms pass whenever the time is asked
    monkeypatch.setattr(pacing, "time", type("Clock", (), {"monotonic": lambda: next(ticks) / 200, "sleep": int}))
    assert "at most 30" in problem(post(f"{CHECK}&format=html&grouping=none", json=[example()] * 31), 422)["detail"]
    assert next(ticks) / 200 > 2 * pacing.HOLD_SECONDS


def test_a_large_connection_lets_other_long_requests_finish_first(monkeypatch, capsys):
    monkeypatch.setattr(pacing, "HOLD_SECONDS", 0)
    monkeypatch.setattr(pacing, "LOCK_TIMEOUT", 600)
    to = client()
    with ThreadPoolExecutor(1) as pool, to.post(CHECK, json=LARGE) as large:
        small = pool.submit(post, f"{CHECK}&format=mock", to.application.test_client(), json=example())
        while not small.done():
            assert next(iter(large.response)) == b""
    assert small.result().data.endswith(b"pass")
    assert ["verdict" in line for line in logged(capsys)] == [True, False]


def test_only_one_long_request_computes_at_a_time(monkeypatch):
    """Or a short request would compete with them all."""
    computing, most, checkpoint = set(), [], pacing.Pace.checkpoint

    def watched(pace):
        checkpoint(pace)
        computing.add(pace)
        time.sleep(0.01)
        most.append(len(computing))
        computing.remove(pace)

    monkeypatch.setattr(pacing.Pace, "checkpoint", watched)
    app = client().application
    with ThreadPoolExecutor(4) as pool:
        answers = pool.map(lambda _: post(f"{CHECK}&format=mock", app.test_client(), json=example()), range(4))
        assert all(answer.data.endswith(b"pass") for answer in answers)
    assert max(most) == 1


def test_a_pdf_is_compiled_in_a_child_process(children):
    assert post(f"{CHECK}&format=pdf&working=governing", json=example()).data.startswith(b"%PDF")
    assert {child.returncode for child in children} == {0}


def test_two_pdfs_are_compiled_at_a_time_and_each_is_killed_when_its_client_leaves(monkeypatch, endless_pdfs):
    monkeypatch.setattr(pacing, "HOLD_SECONDS", 0.05)
    to = client()
    responses = [to.post(f"{CHECK}&format=pdf", json=example()) for _ in range(3)]
    for response in responses * 3:
        next(iter(response.response))
    assert len(endless_pdfs) == 2
    for response in responses:
        response.close()
    assert all(child.returncode for child in endless_pdfs)


def test_a_pdf_is_killed_when_time_is_up(endless_pdfs):
    response = post(f"{CHECK}&format=pdf", client(seconds=2), json=example())
    assert b"FAYING_MAX_SECONDS" in response.data and (response.status_code == 422 or b"INCOMPLETE" in response.data)
    assert all(child.returncode for child in endless_pdfs)


def test_a_child_that_dies_is_a_fault(monkeypatch):
    monkeypatch.setattr(pacing, "HOLD_SECONDS", 600)
    monkeypatch.setattr(pdf, "_CHILD", [sys.executable, "-c", "print('%PDF'); raise MemoryError"])
    assert problem(post(f"{CHECK}&format=pdf", json=example()), 500)
