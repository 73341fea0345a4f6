"""Looks names up in the data that scripts/build_shapes.py writes."""

import csv
from functools import cache, lru_cache
from importlib.resources import files
from typing import Literal, cast

from faying.api import Shape
from faying_plugins.shapes.names import LONGEST, Name, parse

_Family = Literal["wide_flange", "channel", "tee", "angle", "double_angle"]
# The series that were renamed in 1970, old and new.
_RENAMED = (("WF", "W"), ("B", "W"), ("I", "S"), ("C", "C"), ("C", "MC"), ("BP", "HP"), ("M", "M"), ("JR", "M"))


def _read(file: str) -> list[list[str]]:
    text = (files("faying_plugins.shapes") / "data" / file).read_text(encoding="utf-8")
    return list(csv.reader(text.splitlines()[1:]))


@cache
def _rows() -> dict[str, list[list[str]]]:
    """Each shape's variants, under its US name and its metric names."""
    rows: dict[str, list[list[str]]] = {}
    for row in _read("shapes.csv"):
        rows.setdefault(row[0], []).append(row)
    return rows | {metric: rows[name] for metric, name, _ in _read("metric.csv")}


@cache
def _series() -> dict[tuple[str, bool, frozenset[float]], list[Name]]:
    """Names that differ only in weight or thickness. Only a miss needs them."""
    series: dict[tuple[str, bool, frozenset[float]], list[Name]] = {}
    for name in filter(None, map(parse, _rows())):
        series.setdefault((name.letters, name.old, frozenset(name.sizes[:-1])), []).append(name)
    return series


def _shape(row: list[str], name: Name) -> Shape:
    depth, flange_width, web, flange, area = map(float, row[2:7])
    k, x, y, section_modulus = (float(cell) if cell else None for cell in row[7:11])
    return Shape(
        name=name.spelled(row[0]),
        family="double_angle" if name.double else cast(_Family, row[1]),
        depth=depth,
        flange_width=flange_width,
        web=web,
        flange=flange,
        area=2 * area if name.double else area,
        source=f"AISC {row[13]}",
        k=k,
        x=x,
        y=y,
        # A pair's modulus depends on which legs are back to back.
        section_modulus=None if name.double else section_modulus,
        years=(int(row[11]), int(row[12])),
    )


def _nearest(name: Name) -> str | None:
    for old, new in _RENAMED:
        if name.letters == (old if name.old else new):
            other = Name(new if name.old else old, name.sizes, old=not name.old).single()
            if other in _rows():
                return other
    series = _series().get((name.letters, name.old, frozenset(name.sizes[:-1])))
    if not series:
        return None
    # Of two that are as near, the one that was rolled last is the likelier.
    best = min(series, key=lambda n: (abs(n.sizes[-1] - name.sizes[-1]), -int(_rows()[n.single()][0][12])))
    if name.double and name.spacing and best.sizes[0] > 12:
        return name.spelled(_rows()[best.single()][0][0])  # the spacing is spelled in inches
    return name.spelled(best.single())


@lru_cache(maxsize=1024)
def _find(text: str) -> tuple[Shape, ...]:
    name = parse(text)
    if name is None:
        return ()
    rows = _rows().get(name.single(), [])
    if not rows and name.letters == "I":
        # Drawings also call Bethlehem's wider beams I-beams.
        rows = _rows().get(name._replace(letters="B").single(), [])
    if not rows and (nearest := _nearest(name)):
        raise LookupError(f"did you mean {nearest!r}?")
    return tuple(_shape(row, name) for row in rows)


def find(text: str) -> list[Shape]:
    # Long text is kept out of the cache.
    return list(_find(text)) if len(text) <= LONGEST else []
