"""A request's body: one file, raw or in a form, and the options that came with it."""

import io
import re
import tempfile
from pathlib import Path
from typing import BinaryIO, cast
from wsgiref.types import WSGIEnvironment

from attrs import define, field
from werkzeug.datastructures import FileStorage
from werkzeug.exceptions import RequestEntityTooLarge
from werkzeug.formparser import FormDataParser
from werkzeug.http import parse_options_header
from werkzeug.wsgi import get_content_length, get_input_stream

from faying.api import Reader, quoted
from faying_server.problems import refusal, too_large
from faying_server.visit import Visit

SHORT_BYTES = 200_000
"""A larger body goes to disk, and makes its request a long one."""
BLOCK = 1 << 16
MAX_FORM_PARTS = 50
MAX_FIELD_BYTES = 500_000
MULTIPART = "multipart/form-data"

_UNTYPED = ("", "application/x-www-form-urlencoded", "application/octet-stream", "text/plain")
"""What clients send when they are told nothing. The content decides."""


@define
class Upload:
    """`files` holds the paths at which the form's other files were saved."""

    stream: BinaryIO
    size: int
    name: str
    reader: Reader
    fields: list[tuple[str, str]] = field(factory=list)
    files: dict[str, str] = field(factory=dict)


def receive(environ: WSGIEnvironment, visit: Visit, input_format: str | None) -> Upload:
    checker, media_type = visit.checker, environ.get("CONTENT_TYPE", "").partition(";")[0].strip().lower()
    if environ.get("HTTP_CONTENT_ENCODING", "identity").lower() != "identity":
        raise refusal(415, "a compressed body is not read; send it as it is", "Content-Encoding")
    media_type = "application/json" if media_type.endswith("+json") else media_type
    named = checker.readers[input_format] if input_format else None
    if named is None and media_type not in _UNTYPED and media_type != MULTIPART:
        for named in checker.readers.values():
            if media_type in named.media_types:
                break
        else:
            known = ", ".join(reader.media_types[0] for reader in checker.readers.values() if reader.media_types)
            raise refusal(415, f"{quoted(media_type)} is not read; send {known} or {MULTIPART}", "Content-Type")
    may_be_model = named.isolated if named else any(reader.isolated for reader in checker.readers.values())
    stream, size = _whole_body(environ, visit, "model_bytes" if may_be_model else "body_bytes")
    if media_type == MULTIPART:
        upload = _from_form(environ, visit, stream, named)
    else:
        reader = named or checker.reader_for("", _head(stream))
        upload = Upload(stream, size, "upload" + "".join(reader.suffixes[:1]), reader)
    if not upload.reader.isolated and size > visit.limits.body_bytes:
        raise too_large(visit.limits, "body_bytes", "the body's size in bytes")
    return upload


def _head(stream: BinaryIO) -> bytes:
    head = stream.read(4096)
    stream.seek(0)
    return head


def _whole_body(environ: WSGIEnvironment, visit: Visit, limit: str) -> tuple[BinaryIO, int]:
    """Bytes are counted as they come, since a chunked body declares no length."""
    most, declared = getattr(visit.limits, limit), get_content_length(environ)
    if declared is not None and declared > most:
        raise too_large(visit.limits, limit, "the body's size in bytes")
    source, size = environ["wsgi.input"] if "wsgi.input_terminated" in environ else get_input_stream(environ), 0
    kept: BinaryIO = io.BytesIO()
    while size != declared:
        try:
            block = source.read(BLOCK)
        except (OSError, RuntimeError, ValueError):
            raise refusal(400, "the body was cut short") from None
        if not block:
            break
        size += len(block)
        if size > most:
            raise too_large(visit.limits, limit, "the body's size in bytes")
        if size > SHORT_BYTES and isinstance(kept, io.BytesIO):
            visit.become_long()
            block, kept = kept.getvalue() + block, visit.cleanup.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
        kept.write(block)
    # Half of a schedule could pass where the whole would fail.
    if declared is not None and size < declared:
        raise refusal(400, "the body was cut short")
    visit.body_read = True
    kept.seek(0)
    return kept, size


def _from_form(environ: WSGIEnvironment, visit: Visit, stream: BinaryIO, reader: Reader | None) -> Upload:
    parser = FormDataParser(max_form_memory_size=MAX_FIELD_BYTES, max_form_parts=MAX_FORM_PARTS, silent=False)
    try:
        _, form, files = parser.parse(stream, MULTIPART, None, parse_options_header(environ["CONTENT_TYPE"])[1])
    except RequestEntityTooLarge:
        message = f"a form may have {MAX_FORM_PARTS} parts, and {MAX_FIELD_BYTES:,} bytes in one that is not a file"
        raise refusal(413, message) from None
    except ValueError:
        raise refusal(400, f"the body is not valid {MULTIPART}") from None
    for _, each in files.items(multi=True):
        visit.cleanup.callback(each.close)
    if not all([*form, *files]):
        raise refusal(400, "a part of the form has no name")
    # A field with no file name is text, which is how `curl -F 'file=<x.json'` sends a document.
    given = files.poplist("file") + [FileStorage(io.BytesIO(text.encode())) for text in form.getlist("file")]
    if len(given) != 1:
        raise refusal(400, f"the form needs one field of this name, and has {len(given)}", "file")
    content, name = cast(BinaryIO, given[0].stream), _base_name(given[0])
    size = content.seek(0, io.SEEK_END)
    content.seek(0)
    media_type = None if given[0].mimetype in _UNTYPED else given[0].mimetype
    upload = Upload(content, size, name, reader or visit.checker.reader_for(name, _head(content), media_type))
    upload.fields = [(key, value) for key, value in form.items(multi=True) if key != "file"]
    for key, each in files.items(multi=True):
        if key in upload.files:
            raise refusal(400, "is given more than once", key[:60])
        upload.files[key] = str(_save(each, visit.folder()))
    return upload


def _base_name(file: FileStorage) -> str:
    name = re.split(r"[/\\]", file.filename or "")[-1]
    return "".join(filter(str.isprintable, name))[-200:] or "upload"


def _save(file: FileStorage, folder: Path) -> Path:
    """Under as much of the client's name as is safe anywhere, since a reader goes by the suffix."""
    name = re.sub(r"[^A-Za-z0-9._-]", "_", _base_name(file))[-100:].strip(".")
    if not name or re.match(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\.|$)", name):
        name = f"_{name}"
    while (folder / name).exists():
        name = f"_{name}"
    file.save(folder / name)
    return folder / name
