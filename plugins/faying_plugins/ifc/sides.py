"""Which plies pull which way. A model does not say, so this is a guess that is stated, or the user's choice."""

from collections.abc import Sequence
from itertools import pairwise

import shapely

from faying_plugins.ifc.joints import Joint, Ply
from faying_plugins.ifc.mapping import matches


def patterns(text: str) -> list[str]:
    return [pattern.strip() for pattern in text.replace(";", ",").split(",") if pattern.strip()]


def is_named(ply: Ply, pattern: str) -> bool:
    names = (ply.name, ply.part.label, *ply.part.names, ply.part.entity.is_a())
    return any(pattern == part.guid for part in ply.parts) or any(matches(name, pattern) for name in names)


def choose_sides(joint: Joint, side_a: Sequence[str], fillers: Sequence[str]) -> tuple[str | None, bool]:
    """Sets each ply's side. Gives the statement of it, and whether `side_a` settled it."""
    if len(joint.plies) < 2:
        return None, False
    plies = joint.plies
    named = [ply for ply in plies if any(is_named(ply, pattern) for pattern in side_a)]
    packs = [
        ply
        for index, ply in enumerate(plies[1:-1], 1)
        if any(is_named(ply, pattern) for pattern in fillers) or (ply not in named and _is_filler(plies, index))
    ]
    working = [ply for ply in plies if ply not in packs]
    named = [ply for ply in named if ply not in packs]
    given = 0 < len(named) < len(working)
    loaded = named if given else _guess(working)
    for ply in plies:
        ply.side = "filler" if ply in packs else "a" if ply in loaded else "b"
    a, b, between = (" and ".join(ply.name for ply in plies if ply.side == side) for side in ("a", "b", "filler"))
    statement = f"The loads act on side a, {a}, and are resisted by side b, {b}"
    statement += f", with {between} as filler." if between else "."
    if (planes := sum(one.side != other.side for one, other in pairwise(working))) > 1:
        statement += f" Its {planes} shear planes share the loads equally."
    if not given and planes > 1 and _between_two_members(working):
        joint.doubts.append(
            "the outer plies may belong to two members, with unequal loads; --side-a confirms the sides"
        )
    if not given:
        statement += " The model does not say which plies pull which way: this is assumed, and --side-a sets it."
    return statement, given


def _between_two_members(plies: list[Ply]) -> bool:
    """As where the angles of two beams share their bolts through a girder's web."""
    first, *inner, last = plies
    return first.part is not last.part and first.is_shape and any(p.outline and p.outline.passes_by for p in inner)


def _is_filler(plies: list[Ply], index: int) -> bool:
    """A loose plate that reaches no farther than the plies around it can carry its load nowhere."""
    ply, outline = plies[index], plies[index].outline
    if ply.part.is_named_filler or (ply.loose and outline is None):
        return True
    if outline is None or outline.is_shape or any(outline.held):
        return False
    others = [shapely.Polygon(other.outline.whole.exterior) for other in plies if other.outline and other is not ply]
    alike = len(plies) == 3 and _alike(plies[0], plies[2]) and ply.thickness >= plies[0].thickness
    return not alike and bool(shapely.union_all(others).buffer(10).contains(outline.whole))


def _alike(one: Ply, other: Ply) -> bool:
    return one.part is other.part or (one.is_shape == other.is_shape and abs(one.thickness - other.thickness) < 0.3)


def _guess(plies: list[Ply]) -> list[Ply]:
    """Two shear planes only in a plain sandwich; in doubt, one, which is the weaker."""
    first, *inner, last = plies
    covers = not first.is_shape and not last.is_shape and any(ply.is_shape for ply in inner)
    if inner and (_alike(first, last) or (covers and len(inner) == 1)):
        packs = [first, last], inner
    else:
        changes = [i for i in range(1, len(plies)) if plies[i].part.assembly != plies[i - 1].part.assembly]
        cut = changes[0] if changes else 1
        packs = plies[:cut], plies[cut:]
    return max(packs, key=lambda pack: _carried(max(pack, key=lambda ply: ply.is_shape)))


def _carried(ply: Ply) -> float:
    """Higher for what is more likely the supported side: a member that ends here, a fitting, and last a support."""
    if ply.outline is None:
        return 1
    if ply.is_shape and (ply.outline.passes_by or ply.part.entity.is_a("IfcColumn")):
        return 0
    if ply.is_shape:
        return 3 if ply.part.entity.is_a("IfcBeam") else 2
    return 0.5 if any(ply.outline.held) else 1
