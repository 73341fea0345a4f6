"""Dimensions, and quantities written as text. Everything inside Faying is in kips, inches and ksi."""

import math
import re
import unicodedata
from typing import Annotated, Literal

from attrs import frozen

from faying.errors import quoted, with_article

Units = Literal["US", "SI"]

MM = 1 / 25.4
"""One millimetre, in inches. Multiply by it to bring a metric value in."""
KN = 1 / 4.4482216152605
"""One kilonewton, in kips."""
MPA = KN / 1000 / MM**2
"""One megapascal, in ksi."""


@frozen(eq=False)
class Dimension:
    """A kind of quantity. `scale` turns US units into a document's SI ones, `step_scale` into N-mm-MPa."""

    name: str
    us: str
    si: str
    scale: float
    step_si: str
    step_scale: float

    def label(self, units: Units) -> str:
        """The name of its unit in a US or an SI document."""
        return self.us if units == "US" else self.si

    def show(self, value: float, units: Units) -> str:
        """An inner value as a message gives it."""
        return f"{value if units == 'US' else value * self.scale:.4g} {self.label(units)}".rstrip()


NUMBER = Dimension("number", "", "", 1.0, "", 1.0)
"""The dimension of a ratio or a count."""
LENGTH = Dimension("length", "in", "mm", 25.4, "mm", 25.4)
"""The dimension of a length, held in inches."""
PER_LENGTH = Dimension("rate", "1/in", "1/mm", MM, "1/mm", MM)
"""The dimension of a rate, held per inch."""
AREA = Dimension("area", "in^2", "mm^2", 25.4**2, "mm^2", 25.4**2)
"""The dimension of an area, held in square inches."""
MODULUS = Dimension("section modulus", "in^3", "mm^3", 25.4**3, "mm^3", 25.4**3)
"""The dimension of a section modulus, held in cubic inches."""
INERTIA = Dimension("moment of inertia", "in^4", "mm^4", 25.4**4, "mm^4", 25.4**4)
"""The dimension of a second moment of area, held in inches to the fourth power."""
FLOW = Dimension("shear flow", "kip/in", "kN/mm", MM / KN, "N/mm", 1000 * MM / KN)
"""The dimension of a force on a length, held in kips per inch."""
FORCE = Dimension("force", "kip", "kN", 1 / KN, "N", 1000 / KN)
"""The dimension of a force, held in kips."""
MOMENT = Dimension("moment", "kip-in", "kN-m", 0.0254 / KN, "N-mm", 25400 / KN)
"""The dimension of a moment, held in kip-inches."""
STRESS = Dimension("stress", "ksi", "MPa", 1 / MPA, "MPa", 1 / MPA)
"""The dimension of a stress, held in ksi."""

Number = Annotated[float, NUMBER]
"""Annotates a float that has no unit."""
Length = Annotated[float, LENGTH]
"""Annotates a float in inches."""
PerLength = Annotated[float, PER_LENGTH]
"""Annotates a float per inch."""
Area = Annotated[float, AREA]
"""Annotates a float in square inches."""
Modulus = Annotated[float, MODULUS]
"""Annotates a float in cubic inches."""
Inertia = Annotated[float, INERTIA]
"""Annotates a float in inches to the fourth power."""
Flow = Annotated[float, FLOW]
"""Annotates a float in kips per inch."""
Force = Annotated[float, FORCE]
"""Annotates a float in kips."""
Moment = Annotated[float, MOMENT]
"""Annotates a float in kip-inches."""
Stress = Annotated[float, STRESS]
"""Annotates a float in ksi."""


def dimension_of(annotation: object) -> Dimension:
    """The dimension behind an annotation such as `Length`. Plain `float` and `int` are numbers."""
    if isinstance(annotation, Dimension):
        return annotation
    if annotation in (float, int):
        return NUMBER
    for mark in getattr(annotation, "__metadata__", ()):
        if isinstance(mark, Dimension):
            return mark
    raise TypeError(f"{annotation!r} is not a dimension such as Length, Force or Number")


_LENGTHS = {"in": 1.0, "inch": 1.0, "inches": 1.0, '"': 1.0, "ft": 12.0, "foot": 12.0, "feet": 12.0, "'": 12.0}
_LENGTHS |= {"mm": MM, "cm": 10 * MM, "m": 1000 * MM}
_FORCES = {"kip": 1.0, "kips": 1.0, "k": 1.0, "lb": 1e-3, "lbs": 1e-3, "lbf": 1e-3, "n": KN / 1000, "kn": KN}
_STRESSES = {"ksi": 1.0, "psi": 1e-3, "mpa": MPA, "n/mm2": MPA, "gpa": 1000 * MPA}
# As the old handbooks print it: "lbs. per sq. in."
_STRESSES |= {
    pounds + per + inch: 1e-3
    for pounds in ("lb", "lbs", "pounds")
    for per in ("/", "per")
    for inch in ("in2", "sqin", "squareinch")
}
_UNITS: dict[str, tuple[Dimension, float]] = {
    **{f + l: (MOMENT, _FORCES[f] * _LENGTHS[l]) for f in _FORCES for l in ("in", "ft", "mm", "m") if f + l != "km"},
    **{l + f: (MOMENT, _FORCES[f] * _LENGTHS[l]) for f in ("kip", "kips", "k", "lb", "lbs") for l in ("in", "ft")},
    **{name: (LENGTH, size) for name, size in _LENGTHS.items()},
    **{name + "2": (AREA, _LENGTHS[name] ** 2) for name in ("in", "mm", "cm", "m")},
    **{name + "3": (MODULUS, _LENGTHS[name] ** 3) for name in ("in", "mm", "cm")},
    **{name + "4": (INERTIA, _LENGTHS[name] ** 4) for name in ("in", "mm", "cm")},
    **{name: (FORCE, size) for name, size in _FORCES.items()},
    **{name: (STRESS, size) for name, size in _STRESSES.items()},
}

_AMOUNT = r"(?:(?:\d+[ -]+)?\d+ ?/ ?\d+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)"
_QUANTITY = re.compile(rf"([-+]?) ?({_AMOUNT}) ?([a-z\"'].*)?")
_FEET_AND_INCHES = re.compile(rf"([-+]?) ?(\d+) ?(?:'|ft\.?)[ -]*({_AMOUNT}) ?(?:\"|in\.?)?")
_THOUSANDS = re.compile(r"[-+]? ?[1-9]\d{0,2}((?:,\d{3})+)(\.\d+)? ?([a-z\"'][^,]*)?")
_POUNDS = re.compile(r"psi\.?|(?:(?:in|ft)\W*)?lb.*|pounds.*")
_VULGAR_FRACTION = re.compile("([¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[/⁄])")
_FOOTNOTE = re.compile(r"(?:^|[\d¼-¾⅐-⅞.] *)(?<![a-zA-Z]\.)[⁰¹²³⁴-⁹]+(?![⁰¹²³⁴-⁹/⁄])")
_TYPOGRAPHY = str.maketrans({"⁄": "/", "−": "-", "–": "-", "′": "'", "’": "'", "”": '"', "“": '"'})


def parse_quantity(text: str, dimension: Dimension, units: Units) -> float:
    """Text such as `1-1/4 in`, `1'-2"` or `42 kip-ft`, in inner units. Raises ValueError with the cause."""
    if len(text) > 60:
        raise ValueError(f"{quoted(text)} is too long for {with_article(dimension.name)}")
    if not text.isascii() and _FOOTNOTE.search(text):  # or 45¹ would be read as 451
        raise ValueError(f"{quoted(text)} has a raised digit, which may mark a footnote; remove it")
    plain = unicodedata.normalize("NFKC", _VULGAR_FRACTION.sub(r" \1", text)).translate(_TYPOGRAPHY)
    plain = " ".join(plain.replace("''", '"').lower().split())
    if re.search(r"\d,\d|^[-+]?,\d", plain):
        plain = _without_commas(plain, text)
    if match := _FEET_AND_INCHES.fullmatch(plain):
        sign, amount, unit = match[1], 12 * int(match[2]) + _amount(match[3]), "in"
    elif match := _QUANTITY.fullmatch(plain):
        sign, amount, unit = match[1], _amount(match[2]), match[3]
    else:
        raise ValueError(f"{quoted(text)} is not {with_article(dimension.name)}")
    if not math.isfinite(amount):
        raise ValueError(f"{quoted(text)} is not a finite number")
    if sign == "-":
        amount = -amount
    if unit is None:
        return amount if units == "US" else amount / dimension.scale
    found = _UNITS.get(re.sub(r"[-. *^·⋅]", "", unit))
    if found is None:
        raise ValueError(f"{quoted(text)} has an unknown unit; use one such as {dimension.us} or {dimension.si}")
    if found[0] is not dimension:
        wanted = with_article(dimension.name)
        raise ValueError(f"{quoted(text)} is a unit of {found[0].name}, but this field is {wanted}")
    return amount * found[1]


def _without_commas(plain: str, text: str) -> str:
    """A comma is read only where it cannot be a decimal one. Nobody gives pounds or psi to three decimal places."""
    match = _THOUSANDS.fullmatch(plain)
    if match and (match[1].count(",") > 1 or match[2] or _POUNDS.fullmatch(match[3] or "")):
        return plain.replace(",", "")
    readings = f"it may be {plain.replace(',', '')} or {plain.replace(',', '.')}; " * bool(match)
    raise ValueError(f"{quoted(text)} is ambiguous: {readings}write a decimal point, and no thousands separator")


def _amount(text: str) -> float:
    if "/" not in text:
        return float(text)
    *whole, numerator, denominator = map(int, re.findall(r"\d+", text))
    if denominator == 0:
        raise ValueError(f"{quoted(text)} divides by zero")
    if whole and numerator >= denominator:
        raise ValueError(f"{quoted(text)} is ambiguous: after a whole number, a fraction must be less than 1")
    return sum(whole) + numerator / denominator


def fraction(inches: float) -> str | None:
    """`1-1/4` for 1.25, or None if the length is no whole number of 32nds."""
    parts = round(abs(inches) * 32)
    if abs(abs(inches) * 32 - parts) > 1e-6:
        return None
    whole, rest = divmod(parts, 32)
    common = math.gcd(rest, 32)
    pieces = ([str(whole)] if whole or not rest else []) + ([f"{rest // common}/{32 // common}"] if rest else [])
    return ("-" if inches < 0 and parts else "") + "-".join(pieces)
