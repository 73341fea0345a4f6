"""The BCF archive: a folder for each topic. It has no clock in it, so the same results give the same bytes."""

import zipfile
from collections import Counter
from datetime import datetime
from io import BytesIO
from uuid import NAMESPACE_URL, uuid5
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from faying.api import InputError, Problem, Results, Target, quoted
from faying_plugins.bcf.gaps import about_gaps, about_notices, reasons_not_checked, run_markup
from faying_plugins.bcf.markup import date_of, markup, needs_topic
from faying_plugins.bcf.viewpoint import viewpoint
from faying_plugins.reports.typography import visible

_NAMESPACE = uuid5(NAMESPACE_URL, "faying:bcf")


def write(results: Results, target: Target) -> None:
    author, date = target.options.get("bcf-author", "Faying"), _given_date(target.options.get("bcf-date"))
    version = Element("Version", VersionId="2.1")
    SubElement(version, "DetailedVersion").text = "2.1"
    seen, index, gaps, incomplete = Counter[str](), 0, Counter[str](), 0
    # Built in memory: on a stream that cannot seek, zipfile writes entries in a way that some viewers refuse.
    with zipfile.ZipFile(buffer := BytesIO(), "w") as archive:
        _add(archive, "bcf.version", version)
        for entries in results.by_connection():
            if not entries:
                continue
            # A connection keeps its topic from one run to the next, so that a viewer updates it.
            name = repr(entries[0].get("id"))
            seen[name] += 1
            if not needs_topic(entries):
                incomplete += any(entry["verdict"] == "incomplete" for entry in entries)
                gaps.update(reasons_not_checked(entries))
                continue
            index += 1
            guid, refs = uuid5(_NAMESPACE, f"{name} {seen[name]}"), entries[0].get("refs")
            refs = refs if isinstance(refs, dict) else {}
            view_guid = str(uuid5(guid, "viewpoint"))
            view = viewpoint(refs, view_guid)
            topic = markup(entries, refs, str(guid), index, author, date, None if view is None else view_guid)
            _add(archive, f"{guid}/", None)
            _add(archive, f"{guid}/markup.bcf", topic)
            if view is not None:
                _add(archive, f"{guid}/viewpoint.bcfv", view)
        of_the_run = {"notices": about_notices(target.notices)} if target.notices else {}
        if incomplete and not index:  # an empty archive would look like a clean model
            of_the_run = {"incomplete": about_gaps(incomplete, seen.total(), gaps)} | of_the_run
        for number, (name, about) in enumerate(of_the_run.items(), index + 1):
            guid = uuid5(_NAMESPACE, name)
            _add(archive, f"{guid}/", None)
            _add(archive, f"{guid}/markup.bcf", run_markup(*about, str(guid), number, author, date))
    target.stream.write(buffer.getvalue())


def _given_date(text: str | None) -> datetime | None:
    if text is not None and date_of(text) is None:
        raise InputError(Problem("bcf-date", f"expected a date such as 2025-03-31, not {quoted(text)}"))
    return date_of(text)


def _add(archive: zipfile.ZipFile, name: str, root: Element | None) -> None:
    """A file, or with no root a folder, which the standard asks to have an entry of its own."""
    info = zipfile.ZipInfo(name)
    info.create_system, info.external_attr = 3, 0o40755 << 16 | 0x10 if root is None else 0o100644 << 16
    if root is None:
        archive.writestr(info, b"")
        return
    indent(root)
    text = "\n".join(map(visible, tostring(root, "unicode").split("\n")))
    archive.writestr(info, f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n', zipfile.ZIP_DEFLATED)
