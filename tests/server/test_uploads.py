"""Files, readers' options and notices, and readers that run in a process of their own."""

import io
import json
import os
import tempfile

import pytest

from server.talk import CHECK, checker, chunked, client, example, orders, post, problem

SCHEDULE = next(name for name, path in checker().examples.items() if path.suffix != ".json")


def file(content, name):
    return io.BytesIO(content), name


@pytest.fixture(autouse=True)
def nothing_is_left_on_disk(tmp_path, monkeypatch):
    (tmp_path / "temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temporary"))
    yield
    assert os.listdir(tmp_path / "temporary") == []


@pytest.mark.parametrize("format", ["csv", "xlsx"])
def test_a_schedule_is_read_raw_or_from_a_form(format):
    with client().get(f"/v1/examples/{SCHEDULE}?format={format}") as template:
        content = template.data
    url = f"{CHECK}&detail=summary"
    raw = post(url, data=content, content_type=template.mimetype)
    assert raw.data == post(url, data={"file": file(content, f"job.{format}")}).data
    documents = client().get(f"/v1/examples/{SCHEDULE}").json
    assert [entry["id"] for entry in raw.json["results"]] == [document["id"] for document in documents]


def test_a_workbook_with_macros_is_read_under_its_own_type():
    content, kind = client().get(f"/v1/examples/{SCHEDULE}?format=xlsx").data, "vnd.ms-excel.sheet.macroEnabled.12"
    response = post("/v1/extract", data=content, content_type=f"application/{kind}")
    assert response.status_code == 200 and response.data == post("/v1/extract", data=content).data


def test_a_form_that_is_cut_short_is_refused():
    part = b'--x\r\nContent-Disposition: form-data; name="file"; filename="a.json"\r\n\r\n%b\r\n'
    body, kind = part % json.dumps(example()).encode() + b"--x--\r\n", "multipart/form-data; boundary=x"
    assert post(CHECK, content_type=kind, **chunked(body)).status_code == 200
    for lost in (3, 5, 7, 9):
        assert problem(post(CHECK, content_type=kind, **chunked(body[:-lost])), 400)


def test_a_form_may_hold_the_document_as_text():
    response = post(CHECK, data={"file": json.dumps(example())}, content_type="multipart/form-data")
    assert response.json["results"][0]["verdict"] == "pass"


@pytest.mark.parametrize("reader", ["near", "apart"])
def test_a_reader_gets_its_options_and_its_items_keep_their_places(reader, monkeypatch):
    monkeypatch.setenv("FAYING_TOKENS", "secret")
    model = orders(documents=[example(), example()], smudged=[2], notices=["skipped a stud"])
    form = {"file": file(model, f"../job.{reader}"), "table": file(b"1,2", "../../my loads.csv"), "side": "b"}
    response = post(f"{CHECK}&quick=true", data=form)
    good, bad = response.json["results"]
    assert good["refs"]["options"] == {"quick": "yes", "side": "b", "table": ["my_loads.csv", "1,2"]}
    assert good["refs"]["name"] == f"job.{reader}"
    assert bad["errors"] == [{"path": "pattern.pitch", "message": "is smudged", "where": "group 2, cell C"}]
    assert json.loads(response.headers["Faying-Notices"]) == ["skipped a stud"]
    assert (good["refs"]["pid"] != os.getpid(), good["refs"]["tokens"] is None) == (reader == "apart",) * 2


def test_no_request_can_name_a_path(tmp_path):
    (tmp_path / "loads.csv").write_text("private")
    model, path = orders(documents=[example()]), str(tmp_path / "loads.csv")
    by_query = post(f"{CHECK}&table={path}", data=model, content_type="application/x-near")
    by_field = post(CHECK, data={"file": file(model, "job.near"), "table": path})
    for response in (by_query, by_field):
        assert problem(response, 400)["detail"] == "table: must be uploaded as a file of a multipart form"


def test_a_readers_message_does_not_tell_where_uploads_are_kept():
    form = {"file": file(orders(refuse=True, notices=["so far"]), "job.near"), "table": file(b"", "loads.csv")}
    body = problem(post(CHECK, data=form), 400)
    assert (body["detail"], body["notices"]) == ("cannot use loads.csv", ["so far"])


def test_a_form_that_is_wrong_is_refused():
    def one():
        return file(orders(documents=[example()]), "job.near")

    for form, path in (
        ({"upload": one()}, "file"),
        ({"file": [one(), one()]}, "file"),
        ({"file": one(), "side": one()}, "side"),
        ({"file": one(), "table": [one(), one()]}, "table"),
        ({"file": one(), "detail": "summary"}, "detail"),
    ):
        assert problem(post(CHECK, data=form), 400)["errors"][0]["path"] == path
    problem(post(CHECK, data=b"--x\r\n", content_type="multipart/form-data; boundary=x"), 400)
    parts = b"--x\r\nContent-Disposition: form-data%b\r\n\r\n{}\r\n"
    nameless = parts % b'; name="file"' + parts % b"" + b"--x--\r\n"
    assert (
        "no name" in problem(post(CHECK, data=nameless, content_type="multipart/form-data; boundary=x"), 400)["detail"]
    )
    problem(post(CHECK, data=b"{}", content_type="multipart/form-data"), 400)


def test_notices_stay_text_in_their_header_and_are_all_in_the_body_on_request():
    notices = ["é\r\nSet-Cookie: a=b\x7f", *(f"skipped stud {number}" for number in range(500))]
    model = orders(documents=[example()], notices=notices)
    header = post(CHECK, data=model, content_type="application/x-near").headers["Faying-Notices"]
    assert header.isascii() and header.isprintable() and len(header) < 3100
    *told, rest = json.loads(header)
    assert told == notices[: len(told)] and f"and {len(notices) - len(told)} more" in rest
    for url, member in ((f"{CHECK}&notices=body", "results"), ("/v1/extract?notices=body", "documents")):
        body = post(url, data=model, content_type="application/x-near").json
        assert (body["notices"], len(body[member])) == (notices, 1)


@pytest.mark.parametrize(("reader", "order"), [("near", "raise"), ("apart", "raise"), ("apart", "crash")])
def test_a_reader_that_breaks_is_a_refusal_with_no_internals(reader, order, capsys):
    response = post(CHECK, data=orders(**{order: "a secret"}), content_type=f"application/x-{reader}")
    assert problem(response, 400)["detail"] == f"the {reader} reader could not read this file"
    logged = capsys.readouterr().out
    assert "fault" in json.loads(logged) and "secret" not in logged + response.text


def test_a_reader_that_hangs_is_killed(tmp_path):
    marker = tmp_path / "pid"
    response = post("/v1/extract", client(reader_seconds=2), data=orders(hang=str(marker)))
    assert problem(response, 413)["limit"] == "reader_seconds"
    if marker.exists():  # on a slow machine, it is killed before it gets so far
        with pytest.raises(ProcessLookupError):
            os.kill(int(marker.read_text()), 0)


def test_a_flag_with_an_unknown_value_lists_only_the_words_for_it():
    with client().post(f"{CHECK}&connections=maybe", data=b"ISO-10303-21;", content_type="application/ifc") as response:
        assert response.status_code == 400 and "yes" in response.text and ", ," not in response.text
        assert "'maybe' is not known" in response.text
