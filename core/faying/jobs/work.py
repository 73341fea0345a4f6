"""How much work a document asks for, judged before any of it is done.

The document has not been validated, so nothing here may trust its shape.
"""

from typing import Any

SECONDS_A_UNIT = 0.0002
TRIALS = {"check": 1, "rate": 8, "size": 20}
_MOST = 1000
"""Of fasteners or loads. A document with more is refused when it is read, with a better message than this one's."""
_MOST_PLIES = 20
_MOST_CORNERS = 200
_ROWS_TRIED = 20
"""The mean of those that `size` may try."""
_FORCES = ("shear", "tension", "moment", "shear_x", "shear_y", "flange_load")
_NESTS = (dict, list)


def _count(value: Any) -> int:
    try:
        return min(max(int(float(value)), 1), _MOST)
    except (TypeError, ValueError, OverflowError):
        return 1


def _length(value: Any, most: int) -> int:
    return min(len(value), most) if isinstance(value, list) else 0


def _bulk(document: Any, depth: int, rows: int | None) -> int | None:
    """The work of one load case. Patterns are found wherever they lie, so that a plugin's kinds are weighed too."""
    fasteners, plies, corners, members = 0, 2, 0, 1
    level = [document] if isinstance(document, _NESTS) else []
    for _ in range(depth):
        inner = []
        for node in level:
            if isinstance(node, dict):
                if "rows" in node:
                    fasteners += min((rows or _count(node["rows"])) * _count(node.get("lines", 1)), _MOST)
                fasteners += _length(node.get("points"), _MOST)
                plies = max(plies, _length(node.get("plies"), _MOST_PLIES))
                members = max(members, _length(node.get("members"), _MOST_PLIES))
                corners += _length(node.get("outline"), _MOST_CORNERS)
            values = node.values() if isinstance(node, dict) else node
            inner += [value for value in values if isinstance(value, _NESTS)]
        if not inner:
            # Clear distances and tear paths compare fasteners in pairs.
            return members * (10 + fasteners * (200 + fasteners) * plies // 400 + corners * (50 + fasteners) // 100)
        level = inner
    return None


def _sense(force: Any) -> str:
    return "" if not force else "-" if str(force).lstrip().startswith("-") else "+"


def _cases(document: Any) -> int:
    """About as many combinations as an edition makes of the loads."""
    loads = document.get("loads") if isinstance(document, dict) else None
    combined, lateral, reversing = 0, 0, 0
    variable: dict[str, set[tuple[str, ...]]] = {}
    for load in loads[:_MOST] if isinstance(loads, list) else ():
        if isinstance(load, dict) and isinstance(load.get("type"), str):
            kind, ways = load["type"].strip().lower(), 2 if load.get("reversing") else 1
            combined += 2 * ways if load.get("cycles") else 0
            if kind in ("service", "factored"):
                combined += ways
            elif kind in ("wind", "seismic"):
                lateral += 2
            else:
                reversing += ways - 1
                members = load.get("member_forces")
                forces = [*map(load.get, _FORCES), *(members[:_MOST] if isinstance(members, list) else ())]
                variable.setdefault(kind, set()).add(tuple(map(_sense, forces)))
    # Loads of one type that act in different directions are also tried without each other.
    directions = [min(len(senses), 4) for kind, senses in variable.items() if kind != "dead"]
    patterns = 1 << sum(sorted(directions)[-3:])
    return combined + ((patterns + lateral * (patterns + 1)) << min(reversing, 4) if variable or lateral else 0)


def work_of(document: Any, action: str, vary: str | None, depth: int) -> int | None:
    """Under one ruleset. None for a document that is nested more than `depth` deep."""
    rows = _ROWS_TRIED if action == "size" and (vary or "").endswith("rows") else None
    bulk = _bulk(document, depth, rows)
    return None if bulk is None else bulk * (2 + _cases(document)) * TRIALS[action]
