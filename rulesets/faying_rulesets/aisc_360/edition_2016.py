"""AISC 360-16, as its differences from 360-22. What is not restated here keeps its clause, and is unconfirmed."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from faying.api import MPA, Book, Change, Edition
from faying_rulesets.aisc_360 import provisions as p

SPEC = Book("aisc_360_16", "ANSI/AISC 360-16")

_seen = partial(
    SPEC.confirmed, source="extracts in M. Kamel's notes on McCormac, Structural Steel Design, Example 12-1"
)
_SEEN_AS = {
    "bolt_stress": "Table J3.2",
    "hole_sizes": "Table J3.3",
    "min_spacing": "J3.3",
    "min_edge": "J3.4",
    "bearing": "J3.10",
}
_RENUMBERED = {
    "bolt_use": "J3.1",
    "hole_use": "J3.2",
    "maxima": "J3.5",
    "bolt_strength": "J3.6",
    "bolt_group": "J3.6, User Note",
    "combined": "J3.7",
    "slip": "J3.8",
    "slip_tension": "J3.9",
}
for _key, _clause in _SEEN_AS.items():
    _seen(_key, _clause, p.SPEC.provisions[_key].summary.replace("J3.11", "J3.10"))
for _key, _clause in _RENUMBERED.items():
    SPEC.unconfirmed(_key, _clause, p.SPEC.provisions[_key].summary.replace("Group 120", "Group A"))
SPEC.unconfirmed("rivets", "Appendix 5", "This edition gives no strengths for rivets")

_ABSENT: dict[str, float | None] = {"A502-1": None, "F3148": None}
_GRADES = {"A307": ["A307"], "A": ["A325", "A354BC"], "B": ["A490", "A354BD"], "C": ["F3043", "F3111"]}
_MPA = {
    "Fnt": {"A307": 310, "A": 620, "B": 780, "C": 1040},
    "Fnv_included": {"A307": 186, "A": 372, "B": 469, "C": 620},
    "Fnv_excluded": {"A307": 186, "A": 469, "B": 579, "C": 779},
}
_STRESSES = SPEC.provisions["bolt_stress"]
CHANGES = [Change(table, _ABSENT, _STRESSES) for table in _MPA] + [
    Change(f"{table}_metric", _ABSENT | {g: mpa * MPA for group, mpa in row.items() for g in _GRADES[group]}, _STRESSES)
    for table, row in _MPA.items()
]


CHANGES.append(Change("grip_loss", {"tension": 0.01}, _STRESSES))


def edition(method: str, cases: Sequence[Path]) -> Edition:
    return Edition(
        id=f"aisc-360-16-{method.lower()}",
        title=f"AISC 360-16 {method}",
        base=f"aisc-360-22-{method.lower()}",
        book=SPEC,
        revises=p.SPEC,
        changes=CHANGES,
        in_force=(2016, 2021),
        cases=cases,
    )
