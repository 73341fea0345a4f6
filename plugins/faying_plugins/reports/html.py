"""A package as one HTML file, with no scripts and nothing to fetch."""

from functools import cache
from itertools import chain
from pathlib import Path
from tempfile import TemporaryFile

import orjson
from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template
from markupsafe import Markup, escape

from faying.api import Target
from faying_plugins.reports.maths import Node, Row
from faying_plugins.reports.package import Package


def _row(row: Row) -> str:
    return _node(row[0]) if len(row) == 1 else f"<mrow>{''.join(map(_node, row))}</mrow>"


def _node(node: Node) -> str:
    match node:
        case ["num", words]:
            return f"<mn>{escape(words)}</mn>"
        case ["word", words]:
            return f"<mtext>{escape(words)}</mtext>"
        case ["op", sign] if sign in "()|":
            return f'<mo stretchy="false" lspace="0" rspace="0">{escape(sign)}</mo>'
        case ["op", sign]:
            return f'<mo form="infix">{escape(sign)}</mo>'
        case ["name", letter, subscript, primed]:
            base = f"<mi>{escape(letter)}</mi>"
            if primed:  # as a superscript, most maths fonts would raise it twice
                base = f"<mrow>{base}<mtext>′</mtext></mrow>"
            return f"<msub>{base}<mtext>{escape(subscript)}</mtext></msub>" if subscript else base
        case ["frac", above, below]:
            return f"<mfrac>{_row(above)}{_row(below)}</mfrac>"
        case ["pow", base, power]:
            return f"<msup>{_row(base)}{_row(power)}</msup>"
        case ["sqrt", row]:
            return f"<msqrt>{_row(row)}</msqrt>"
        case ["fence", opening, closing, row]:
            inside = _row(row)
            # Browsers pad a bracket that may stretch, even where it need not.
            mark = "<mo>" if "<mfrac>" in inside else '<mo stretchy="false">'
            return f"<mrow>{mark}{escape(opening)}</mo>{inside}{mark}{escape(closing)}</mo></mrow>"
    return '<mspace width=".17em"></mspace>'


def mathml(pieces: list[Row]) -> Markup:
    return Markup("<wbr>".join(f"<math>{_row(piece)}</math>" for piece in pieces))


def _css_string(words: str) -> Markup:
    """Everything but letters and digits is escaped, so that no text can end the string or the style sheet."""
    return Markup('"' + "".join(c if c.isalnum() else f"\\{ord(c):06x}" for c in words) + '"')


@cache
def _template() -> Template:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"mathml": mathml, "css_string": _css_string}
    return environment.get_template("package.html")


def write(package: Package, target: Target) -> None:
    """The style sheet names every section, so the sections wait on disk until the last is made."""
    with TemporaryFile() as spool:
        heads = {}
        for section in chain(package.front, package.body(target.progress)):
            heads[section["anchor"]] = section["running"]
            spool.write(orjson.dumps(section, option=orjson.OPT_APPEND_NEWLINE))
        spool.seek(0)
        for piece in _template().generate(package.about, heads=heads, sections=map(orjson.loads, spool)):
            target.stream.write(piece.encode())
