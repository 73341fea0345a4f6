import json
import subprocess
import sys

import pytest
from click.testing import CliRunner

from faying.api import Item, Job
from faying.cli import command_line, main
from faying.cli.slow import telling_of_slow
from samples import LRFD, changed, checker, example, result

SPLICE = example("lap-splice")
TOML = """kind = "hanger"
units = "US"
id = "Träger"
fasteners = { grade = "A325", diameter = "3/4" }
pattern = { rows = 2, pitch = 3, lines = 2, gauge = 4 }
[[loads]]
type = "dead"
tension = 5
"""


def run(*arguments, stdin=None):
    return CliRunner().invoke(command_line(checker()), [*map(str, arguments)], input=stdin)


def entries(stdin, *more):
    return json.loads(run("check", "-", "-r", LRFD, "-f", "json", *more, stdin=stdin).stdout)["results"]


@pytest.mark.parametrize(
    ("documents", "status"),
    [
        ([SPLICE], 0),
        ([SPLICE, changed(SPLICE, plies__1__end=1, loads__2__tension=5)], 4),
        ([changed(SPLICE, plies__1__end=1, loads__2__tension=5), changed(SPLICE, loads=[])], 3),
        ([changed(SPLICE, loads=[]), changed(SPLICE, loads__2__tension=500)], 1),
        ([changed(SPLICE, loads__2__tension=500), {}], 2),
        ([], 2),
    ],
)
def test_exit_status(documents, status):
    assert run("check", "-", "-r", LRFD, stdin=json.dumps(documents)).exit_code == status


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_every_encoding_reads_alike(encoding):
    document = changed(SPLICE, id="Träger")
    for text in (json.dumps(document, indent=1, ensure_ascii=False), f"{json.dumps(document)}\r\n\r\n" * 2):
        assert entries(text.encode(encoding))[0] == result(document)
    assert entries(TOML.encode(encoding))[0]["id"] == "Träger"


def test_a_list_in_a_file_called_json_lines(tmp_path):
    (tmp_path / "list.jsonl").write_text(json.dumps([SPLICE, SPLICE], indent=2))
    assert "2 results: 2 pass" in run("check", tmp_path / "list.jsonl", "-r", LRFD).output


def test_a_bad_line_is_named_and_the_others_run():
    line = json.dumps(SPLICE)
    found = entries("\n".join([line, '{"id": 1,}', line.replace('"units"', '"id": "twice", "units"'), "7", line]))
    assert [entry.get("verdict") for entry in found] == ["pass", None, None, None, "pass"]
    assert found[1]["errors"][0]["where"] == "line 2"
    assert (found[2]["errors"][0]["path"], found[2]["errors"][0]["message"]) == ("id", "is given more than once")


@pytest.mark.parametrize(
    ("data", "words"),
    [(b"", "empty"), (b'{"id": "\xe4"}', "UTF-8"), (b"[" * 100_000, "nested"), (b'{"a": 1', "ends too soon")],
)
def test_a_file_that_cannot_be_read_says_why(data, words):
    assert words in entries(data)[0]["errors"][0]["message"]


def test_a_summary_leaves_out_only_the_detail():
    (summary,), full = entries(json.dumps(SPLICE), "--detail", "summary"), result(SPLICE)
    assert "input" not in summary and summary["fingerprint"] == full["fingerprint"]
    assert [check["capacity"] for check in summary["checks"]] == [check["capacity"] for check in full["checks"]]
    assert not any("steps" in check for check in summary["checks"])


def test_the_terminal_shows_the_working_and_never_obeys_a_user_s_text():
    text = run("check", "-", "-r", LRFD, "--steps", stdin=json.dumps(changed(SPLICE, id="a\x1b[2Jb"))).output
    assert "\x1b" not in text and "Rn = Fy * Ag = 36 * 6 = 216 kip" in text


def test_several_processes_give_the_same_bytes_in_the_same_order(tmp_path):
    (tmp_path / "many.jsonl").write_text(
        "\n".join(json.dumps(changed(SPLICE, id=n, loads__2__tension=n)) for n in range(420))
    )
    for jobs in (1, 2):
        run(
            "check",
            tmp_path / "many.jsonl",
            "-r",
            LRFD,
            "--detail",
            "summary",
            "-j",
            jobs,
            "-o",
            tmp_path / f"{jobs}.jsonl",
        )
    assert (tmp_path / "1.jsonl").read_bytes() == (tmp_path / "2.jsonl").read_bytes()
    assert [json.loads(line)["id"] for line in (tmp_path / "2.jsonl").read_text().splitlines()] == list(range(420))


def test_a_failed_run_leaves_the_old_output_alone(tmp_path, capsys):
    (tmp_path / "out.json").write_text("old")
    with pytest.raises(SystemExit, match="2"):
        main(["check", str(tmp_path / "absent.json"), "-r", LRFD, "-o", str(tmp_path / "out.json")])
    assert "cannot be opened" in capsys.readouterr().err
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("out.json", "old")]


def test_an_unknown_ruleset_is_never_a_fallback(capsys):
    with pytest.raises(SystemExit, match="2"):
        main(["check", "example:lap-splice", "-r", "aisc-1987"])
    assert "did you mean 'aisc-1989' or 'aisc-1978'" in capsys.readouterr().err


def test_verify(tmp_path):
    run("check", "example:lap-splice", "-r", "all", "-o", tmp_path / "stored.json")
    assert run("verify", tmp_path / "stored.json").exit_code == 0
    altered = (tmp_path / "stored.json").read_text().replace('"verdict":"fail"', '"verdict":"pass"')
    done = run("verify", "-", stdin=altered)
    assert done.exit_code == 1 and "verdict (value): stored 'pass', now 'fail'" in done.output


def test_checking_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "faying", "check", "example:lap-splice", "-r", LRFD]
    imported = {
        line.split("|")[-1].strip()
        for line in subprocess.run(command, capture_output=True, text=True).stderr.splitlines()
    }
    assert "faying.evaluation.engine" in imported
    assert not imported & {"flask", "numpy", "granian", "ifcopenshell", "typst", "xlsxwriter", "jinja2"}


def test_a_connection_that_will_take_long_is_told_of_before_it_is_checked(capsys):
    loads = [{"type": "factored", "tension": 1 + n} for n in range(1000)]
    huge = SPLICE | {"id": "huge", "pattern": {"rows": 50, "lines": 20}, "plies": [{}] * 20, "loads": loads}
    items = telling_of_slow(map(Item, [SPLICE, None, ["odd"], huge]), Job([LRFD]))
    assert [next(items).document for _ in range(3)] == [SPLICE, None, ["odd"]]
    assert capsys.readouterr().err == ""
    assert next(items).document is huge
    assert "'huge' will take long" in capsys.readouterr().err


def test_the_shell_checks_a_slow_connection_all_the_same(monkeypatch):
    monkeypatch.setattr("faying.cli.slow.LONG", 0)
    done = run("check", "-", "-r", LRFD, stdin=json.dumps(SPLICE))
    assert done.exit_code == 0 and "will take long" in done.stderr


@pytest.mark.parametrize("name", ["json", "jsonl", "text", "html"])
def test_a_readers_notice_is_in_the_output_and_the_output_still_verifies(name, tmp_path):
    schedule, output = tmp_path / "job.csv", tmp_path / "out"
    run("example", "lap-splice", "-o", schedule)
    header, row = schedule.read_text().splitlines()
    schedule.write_text(f"{header},# Grid\n{row},A1\n{row},A2\n")
    told = run("check", schedule, schedule, "-r", LRFD, "-f", name, "-o", output).stderr.splitlines()[0]
    assert "job.csv: row 1: a heading that begins with # is not read" in told
    assert " ".join(told.split()[2:]) in " ".join(output.read_text().split())
    if name.startswith("json"):
        assert run("verify", output).exit_code == 0


def test_a_package_of_too_many_results_is_refused_before_any_is_checked(monkeypatch):
    monkeypatch.setattr("faying.cli.checking.answer_all", None)
    refused = run("check", "-", "-r", "all", "-f", "html", stdin=json.dumps([SPLICE] * 600))
    assert "at most 10,000 results" in str(refused.exception)
