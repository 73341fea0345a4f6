"""The field that a heading of the engineer's own probably means. A load's type is taken only where it is spelt out."""

import re

from faying_plugins.schedules.column_map import BLANK
from faying_plugins.schedules.columns import DETAIL
from faying_plugins.schedules.stated_units import units_in

_FASTENER = r"(?:bolts?|rivets?|fasteners?)(?: (?:or )?(?:bolts?|rivets?))?"
_COUNT = r"(?:no|nos|number|qty|quantity|count|n)"
_THICK = r"(?:t|thk|thick|thickness)"
_LENGTH = r"(?:l|len|lg|length)"
_STEEL = r"(?:steel|grade|material|steel grade)"
_SIZE = r"(?: (?:size|section|shape))?"
_SUPPORT = r"(?:support|supporting member|supported by|supp|frames into)"
_PLATE = r"(?:plate|pl|tab|shear tab)"
_ANGLES = r"(?:angles?|clips?|clip angles?)"

_GUESSES = {
    "id": r"(?:(?:conn|connection|beam|piece|member|joint) )?(?:mark|mk|id|tag|label)|(?:conn|connection) no",
    DETAIL: r"(?:(?:conn|connection|typ|typical|std|standard) )?(?:type|detail|det)(?: (?:no|ref|mark|name))?",
    "note": r"description|desc",
    "refs.level": r"level|floor|stor(?:e?y)",
    "refs.grid": r"grids?(?: lines?| ref)?",
    "refs.location": r"location",
    "refs.drawing": r"(?:drawing|dwg)(?: no| ref)?",
    "year": r"year built|built",
    "fasteners.diameter": rf"(?:{_FASTENER} )*(?:dia|diam|diameter|ø)|(?:{_FASTENER} )+(?:size|d)",
    "fasteners.grade": rf"(?:{_FASTENER} )+(?:grade|type|spec|material)",
    "fasteners.threads": rf"(?:{_FASTENER} )?threads?",
    "pattern.rows": rf"(?:{_FASTENER} )?(?:{_COUNT} (?:of )?)?rows|(?:{_FASTENER} )?{_COUNT} (?:of )?{_FASTENER}"
    rf"|{_FASTENER} (?:{_COUNT}|per line)",
    "pattern.lines": rf"(?:{_FASTENER} )?(?:{_COUNT} (?:of )?)?lines",
    "pattern.pitch": rf"(?:{_FASTENER} |row )?(?:pitch|spacing|spa)",
    "pattern.gauge": rf"{_FASTENER} (?:gauge|gage)",
    "beam.shape": rf"(?:beam|bm|supported beam){_SIZE}|section|shape",
    "beam.steel": rf"(?:beam|bm) {_STEEL}",
    "beam.web": rf"(?:beam )?(?:web {_THICK}|tw)",
    "beam.setback": r"(?:beam )?set ?back",
    "beam.top": r"(?:beam )?top (?:of beam )?to (?:first|1st) (?:row|bolt|rivet)",
    "beam.end": r"beam end dist(?:ance)?",
    "beam.cope.length": rf"(?:beam |top )?cope {_LENGTH}",
    "beam.cope.depth": r"(?:beam |top )?cope (?:depth|d)",
    "support.shape": rf"(?:{_SUPPORT}|column|col|girder){_SIZE}",
    "support.face": rf"(?:{_SUPPORT} )?face",
    "support.steel": rf"(?:{_SUPPORT}|column|col|girder) {_STEEL}",
    "angles.shape": _ANGLES + _SIZE,
    "angles.thickness": rf"{_ANGLES} {_THICK}",
    "angles.length": rf"{_ANGLES} {_LENGTH}",
    "angles.gauge": rf"{_ANGLES} (?:gauge|gage)",
    "angles.steel": rf"{_ANGLES} {_STEEL}",
    "plate.thickness": rf"{_PLATE} {_THICK}",
    "plate.length": rf"{_PLATE} {_LENGTH}",
    "plate.width": rf"{_PLATE} (?:w|width)",
    "plate.steel": rf"{_PLATE} {_STEEL}",
    "gusset.thickness": rf"gusset {_THICK}",
    "weld.size": r"(?:fillet )?welds?(?: size| leg)?|fillet(?: size)?",
    "weld.electrode": r"(?:weld )?electrodes?",
    "eccentricity": r"ecc|eccentricity",
}
_FORCES = {"reaction": "shear", "reactions": "shear", "rxn": "shear", "shear": "shear"}
_FORCES |= {"tension": "tension", "moment": "moment", "moments": "moment"}
_TYPES = ("dead", "live", "roof_live", "snow", "wind", "seismic", "service", "factored")
_FILLERS = {"load", "loads", "force", "forces", "end", "beam"}
_OF_A_LOAD = {*_FORCES, *_TYPES, "load", "loads", "force", "axial", "dl", "ll", "vu", "ru", "mu", "pu"}


def _words(text: str) -> list[str]:
    for unit in units_in(text)[:1]:
        text = re.sub(rf"(?<!\w){re.escape(unit)}(?!\w)", " ", text)
    return re.findall(r"[^\W_]+|\+", text[:300].casefold().replace("#", " no "))


def _load(words: list[str]) -> str:
    """`Dead + Live` or `Factored dead` does not say one type, and `Axial` does not say its sign."""
    words = " ".join(words).replace("roof live", "roof_live").split()
    forces, types = {_FORCES[word] for word in words if word in _FORCES}, {word for word in words if word in _TYPES}
    is_plain = len(types) == 1 and not set(words) - {*_FORCES, *_TYPES, *_FILLERS, "axial"}
    return f"loads.{types.pop() if is_plain else BLANK}.{forces.pop() if len(forces) == 1 else BLANK}"


def guess(levels: tuple[str, ...]) -> str | None:
    """A field's path. That of a load has a blank for each thing that the heading does not say."""
    words = [word for level in levels for word in _words(level)]
    for text in (" ".join(words), " ".join(_words(levels[-1]))):
        path = next((path for path, pattern in _GUESSES.items() if re.fullmatch(pattern, text)), None)
        # A lower heading alone, as `Section` under `Brace`, may be another part's.
        if path and (text == " ".join(words) or path == "note" or path.startswith("refs.")):
            return path
    if {"capacity", "allowable", "strength", "resistance", "ratio", "plate", "tab"}.intersection(words):
        return None
    return _load(words) if _OF_A_LOAD.intersection(words) else None
