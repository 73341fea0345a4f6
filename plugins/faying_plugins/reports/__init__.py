"""Calculation packages, as HTML and PDF, and drawings. Every command loads this, so writers are imported when used."""

from importlib.util import find_spec
from tempfile import TemporaryFile
from typing import NamedTuple

from faying.api import Option, Results, Target, Writer, hookimpl

OPTIONS = (
    Option("project", "HTML, PDF: the project's name."),
    Option("job", "HTML, PDF: the job number."),
    Option("client", "HTML, PDF: the client."),
    Option("firm", "HTML, PDF: the firm that issues the package."),
    Option("engineer", "HTML, PDF: who prepared the package."),
    Option("reviewer", "HTML, PDF: who checked the package."),
    Option("date", "HTML, PDF: the date of issue, as it is to be printed."),
    Option("revision", "HTML, PDF: the revision."),
    Option("brief", "HTML, PDF: findings for an owner, and then one sheet for each detail.", flag=True),
    Option("grouping", "HTML, PDF: `details` (default), or `none` to give every connection its own sheets."),
    Option("working", "HTML, PDF: `all` (default), or `governing` for only the checks that govern or do not pass."),
    Option("paper", "HTML, PDF: `letter` or `a4`. Default: letter for US units, a4 for SI."),
)
SVG_OPTIONS = (
    Option("view", "SVG: the pattern of holes to draw, `elevation` or `model`. Default: the marked check's."),
    Option("mark", "SVG: the id of the check to mark. Default: the one that governs."),
)


class Limit(NamedTuple):
    """On a package's size. `worked` results are given in full. The megabytes bound the disk that all wait on."""

    name: str
    worked: int
    results: int = 10_000
    megabytes: int = 2_000


HTML_LIMIT = Limit("an HTML package", 1_000)  # some 80 MB, which is as much as a browser opens in good time
PDF_LIMIT = Limit("a PDF package", 10_000)


def _write_html(results: Results, target: Target) -> None:
    from faying_plugins.reports import html, package

    with TemporaryFile() as spool:
        html.write(package.prepare(results, target, HTML_LIMIT, spool), target)


def _write_pdf(results: Results, target: Target) -> None:
    from faying_plugins.reports import package, pdf

    with TemporaryFile() as spool:
        pdf.write(package.prepare(results, target, PDF_LIMIT, spool), target)


def _write_svg(results: Results, target: Target) -> None:
    from faying_plugins.reports import svg

    svg.write_svg(results, target)


def _missing_typst() -> str | None:
    if find_spec("typst") and find_spec("pypdf"):
        return None
    return "PDF needs the extra `pdf`: pip install 'faying[pdf]'. Or write HTML, and print that from a browser."


@hookimpl
def faying_writers() -> list[Writer]:
    return [
        Writer(
            "html",
            (".html", ".htm"),
            "text/html",
            _write_html,
            OPTIONS,
            needs_detail=True,
            most_results=HTML_LIMIT.results,
        ),
        Writer(
            "pdf",
            (".pdf",),
            "application/pdf",
            _write_pdf,
            OPTIONS,
            needs_detail=True,
            binary=True,
            missing=_missing_typst,
            most_results=PDF_LIMIT.results,
        ),
        Writer("svg", (".svg",), "image/svg+xml", _write_svg, SVG_OPTIONS, needs_detail=True),
    ]
