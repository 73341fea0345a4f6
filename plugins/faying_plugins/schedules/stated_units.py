"""The units that people write in their own headings, as in `Reaction (k)` or `Moment, kip-ft`."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from faying.api import AREA, FORCE, INERTIA, LENGTH, MODULUS, MOMENT, STRESS, Dimension, parse_quantity
from faying_plugins.schedules.fields import Field

_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_WEIGHT = r"(?:tf|ton(?:ne)?s?|kgf?|dan|mn|pounds|(?:kilo)?newtons)(?:[-.·]?(?:m|cm|ft|in))?"
_UNKNOWN_LOAD_UNIT = re.compile(
    rf"""{_WEIGHT}|(?:.*\s)?(?:t|tf|mt|ton(?:ne)?s?|kgf?|dan|[kp][ls]f|pounds?)(?:[-./ ]+(?:m|cm|ft|in))?"""
    r"""|["'’”]-?k|k-?["'’”]|#|(?:k|kips?|kn|lbs?) ?(?:/|per ) ?(?:ft|in|m|bolt|rivet)|.*\d.*\b(?:lbs?|kips?|k|k?n)""",
    re.IGNORECASE,
)
_PREPOSITION = re.compile(r"\bin (?=[^\W\d])", re.IGNORECASE)
"""`Reaction in kips` is not in inch-kips."""


@lru_cache(1024)
def _size(text: str) -> tuple[Dimension, float] | None:
    for dimension in () if text[:1].isnumeric() else (LENGTH, FORCE, MOMENT, STRESS, AREA, MODULUS, INERTIA):
        try:
            size = parse_quantity(f"1 {text}", dimension, "US")
        except ValueError:
            continue
        return dimension, size
    return None


def is_unit(text: str) -> bool:
    return _size(text) is not None


def dimension_of(unit: str | None) -> Dimension | None:
    return size[0] if unit and (size := _size(unit)) else None


def field_dimension(field: Field) -> Dimension | None:
    return dimension_of((field.units or {}).get("US"))


def is_same_unit(one: str, other: str) -> bool:
    ours, theirs = _size(one), _size(other)
    return one == other or bool(ours and theirs and ours[0] is theirs[0] and math.isclose(ours[1], theirs[1]))


def _plain(text: str) -> str:
    return _PREPOSITION.sub("", " ".join(text[:300].replace("（", "(").replace("）", ")").split()))


def _spelt_out(text: str) -> Iterator[str]:
    """The units of load anywhere in a text, but for those of a quantity, such as `10 ton`."""
    words = re.findall(r"\d[\d,.]*|[^\W\d_]+|[,;:()\[\]]", text)
    taken = 0
    for at, word in enumerate(words):
        if at < taken:
            continue
        pair = "-".join(words[at : at + 2])
        unit = pair if dimension_of(pair) is MOMENT else word
        taken = at + (2 if unit is pair else 1)
        is_unit = dimension_of(unit) in (FORCE, MOMENT) or re.fullmatch(_WEIGHT, unit, re.IGNORECASE)
        # A lone letter is a symbol or a name, and so are Dan and the state of MN, unless they are set apart.
        is_set_apart = words[at - 1 : at] in (["("], ["["]) and words[taken : taken + 1] in ([")"], ["]"])
        is_plain = (len(unit) > 1 and unit.lower() not in ("dan", "mn", "tf", "kg")) or is_set_apart
        if is_unit and is_plain and not (at and words[at - 1][0].isdigit()):
            yield unit


def _candidates(text: str) -> Iterator[str]:
    text = _plain(text)
    for inner in _BRACKETED.findall(text):
        yield inner.strip()
        yield from filter(None, re.split(r"\s*[,;]\s*", inner))
        yield from inner.split()
    words = re.split(r"[\s,_]+", _BRACKETED.sub("", text).strip(" :"))
    # Outside brackets, a lone letter is a symbol, as N is, unless it is the k of kips.
    yield from (word for word in (" ".join(words[-2:]), words[-1]) if len(word) > 1 or word in ("k", "K"))
    yield from _spelt_out(text)


def load_units_in(title: str, wanted: Dimension | None) -> list[str]:
    """The units that a title may give to a force or a moment, including those that Faying does not know."""
    title = re.sub(r"(?i)\b(?:in|units?:?) (k|n|t|kg|tf|mn|dan)\b(?![-./·])(?! (?:ft|in|mm?)\b)", r"(\1)", title[:300])
    units = [*_spelt_out(_plain(title)), *re.findall(r"(?i)\((t|\W*[kt]-?['’]|x? ?1,?000 ?lbs?)\)", title)]
    return [unit for unit in units if dimension_of(unit) in (wanted, None)]


def units_in(text: str) -> list[str]:
    """What may be meant for a unit, most likely first, including units of load that Faying does not know."""
    return [each for each in _candidates(text) if dimension_of(each) or _UNKNOWN_LOAD_UNIT.fullmatch(each)]


def stated_unit(levels: Sequence[str], field: Field) -> str | None:
    """The unit that a heading gives this field. Of a load it may be one that cannot serve, so that it is refused.

    An upper level may span columns of several sorts, so its unit counts only where it fits.
    """
    wanted = field_dimension(field)
    for depth, text in enumerate(reversed(levels) if wanted else ()):
        for unit in units_in(text):
            found = dimension_of(unit)
            is_of_a_load = found is None or (found in (FORCE, MOMENT) and not depth)
            if found is wanted or (wanted in (FORCE, MOMENT) and is_of_a_load):
                return unit
    return None
