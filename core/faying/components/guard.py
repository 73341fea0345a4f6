"""Keeps a plugin's kind from passing a ply that it loads and then forgets."""

from faying.components.base import Component, PlyComponent, Unchecked
from faying.components.fasteners import Bearing, FastenerGroup
from faying.document.connection import LoadPath
from faying.document.loads import Case


def guarded(load_path: LoadPath) -> LoadPath:
    """Adds any bearing that is left out, and `not_checked` for a ply with free edges and no section or block."""

    def whole(load: Case) -> list[Component]:
        found = list(load_path(load))
        covered = {c.part for c in found if isinstance(c, PlyComponent | Unchecked) and not isinstance(c, Bearing)}
        for group in [c for c in found if isinstance(c, FastenerGroup) and (c.shear or c.moment)]:
            for bearing in group.bearings():
                found += [] if bearing in found else [bearing]
                if bearing.ply.margins and bearing.part not in covered:
                    reason = f"the kind loads {bearing.part}, and gives no section or block of it"
                    found.append(Unchecked(bearing.part, ("sections",), reason))
        return found

    return whole
