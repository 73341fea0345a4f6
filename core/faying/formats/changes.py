"""One document laid over another, as a row over its detail. Each value remembers where it was written."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from faying.errors import Problem, listed, quoted
from faying.formats.interface import Item

Path = tuple[str, ...]

_ADDED_UP = (("not_checked",), ("assumptions",), ("approvals",))
_OVERRIDE_A_SHAPE = (
    *("depth", "web", "flange_width", "flange", "thickness", "width", "stem", "k", "k1", "fillet", "area", "centroid"),
    *("leg", "other_leg", "web_leg", "support_leg", "outstanding_leg", "section_modulus", "measured_thickness"),
    "compression_strength",
)
_DEEPEST = 10


class Given(NamedTuple):
    """A value, with the layer that gave it and its path there."""

    value: Any
    layer: "Layer"
    path: str


class _WholeList(dict[str, Any]):
    """Parts that were written as an ordinary list, by their numbers."""


Node = Given | dict[str, Any]


def dotted(path: Path) -> str:
    return ".".join(ascii(key[:80])[1:-1] for key in path)


def folded(name: Any) -> str:
    return "".join(str(name).casefold().replace("-", " ").replace("_", " ").split())


def values_in(node: Node) -> Iterator[Given]:
    if isinstance(node, Given):
        yield node
    else:
        for child in node.values():
            yield from values_in(child)


class Layer:
    """An item as a tree, in which a list of parts is keyed by their numbers, or for loads by their types.

    `name` tells a layer that is not the row itself, such as `detail 'T1'`.
    """

    def __init__(self, item: Item, name: str = "") -> None:
        self.item, self.name, self.problems = item, name, list(item.problems)
        self.tree: dict[str, Any] = self._part(item.document, ())
        self._places: dict[str, str] = {}

    def place(self, path: str) -> str:
        if path not in self._places:
            near = path
            while near and near not in self.item.places:
                near = near.rpartition(".")[0]
            where = f"{self.name} in {self.item.where}" if self.name and self.item.where else self.name
            self._places[path] = ", ".join(filter(None, [where, self.item.places.get(near)]))
        return self._places[path]

    def value(self, name: str) -> Any:
        node = self.tree.get(name)
        return node.value if isinstance(node, Given) else node

    def _node(self, value: Any, path: Path) -> Node:
        if len(path) < _DEEPEST and (path[0] != "refs" or (len(path) == 1 and isinstance(value, dict))):
            if isinstance(value, dict):
                return self._part(value, path)
            if isinstance(value, list) and value and all(isinstance(each, dict) for each in value):
                return _WholeList({str(n): self._part(each, (*path, str(n))) for n, each in enumerate(value, 1)})
        return Given(value, self, dotted(path))

    def _part(self, fields: dict[str, Any], path: Path) -> dict[str, Any]:
        part: dict[str, Any] = {}
        for key, value in fields.items():
            if value is None or (value == [] and (key == "loads" or (*path, key) in _ADDED_UP)):
                continue
            name, dot, rest = (key, "", "") if path == ("refs",) else key.partition(".")
            self._put(part, name, self._node({rest: value} if dot else value, (*path, name)), path)
        if path[-2:-1] == ("loads",) and not path[-1].isdecimal():
            self._put(part, "type", Given(path[-1], self, dotted(path)), path)
        return part

    def _put(self, part: dict[str, Any], name: str, node: Node, path: Path) -> None:
        there = part.setdefault(name, node)
        if there is node or (name == "type" and _word(there) == _word(node)):
            return
        if isinstance(there, dict) and isinstance(node, dict):
            for key, child in node.items():
                self._put(there, key, child, (*path, name))
        else:
            self.problems.append(Problem(dotted((*path, name)), "is given more than once"))


def _word(node: Node | None) -> str | None:
    return folded(node.value) if isinstance(node, Given) and isinstance(node.value, str | int) else None


class Merge:
    """`faults` gathers what cannot be merged, each at the value that caused it."""

    def __init__(self) -> None:
        self.faults: list[tuple[Given, str]] = []

    def parts(self, base: dict[str, Any], over: dict[str, Any], path: Path = (), by_number: bool = False) -> Any:
        """An ordinary list of parts replaces the one beneath it, unless they are merged `by_number`."""
        if path != ("refs",):
            self._check_shape(base, over, path)
        if path[-1:] == ("steel",):
            self._check_strengths(base, over)
        merged = dict(base)
        for name, node in over.items():
            merged[name] = self._nodes(base[name], node, (*path, name), by_number) if name in base else node
        return merged

    def _nodes(self, base: Node, over: Node, path: Path, by_number: bool) -> Node:
        if isinstance(base, dict) and isinstance(over, dict):
            if path[-1] == "loads":
                return self._loads(base, over, path)
            if path in _ADDED_UP:
                return {str(n): each for n, each in enumerate([*base.values(), *over.values()], 1)}
            return over if isinstance(over, _WholeList) and not by_number else self.parts(base, over, path, by_number)
        if isinstance(base, Given) and isinstance(over, Given):
            if path in _ADDED_UP and isinstance(base.value, list) and isinstance(over.value, list):
                return over._replace(value=base.value + [each for each in over.value if each not in base.value])
            if path == ("note",) and isinstance(base.value, str) and isinstance(over.value, str):
                return over if base.value == over.value else over._replace(value=f"{base.value}; {over.value}")
        if (path in _ADDED_UP or path[-1] == "loads") and isinstance(base, Given):
            # One of the two is malformed. It stays, so that reading the document reports it.
            return over if isinstance(over, Given) and not isinstance(over.value, list) else base
        return over

    def _loads(self, base: dict[str, Any], over: dict[str, Any], path: Path) -> Node:
        merged, changed = dict(base), set[str]()
        for key, load in over.items():
            like = _like(key, load, base)
            if len(like) > 1 or changed.intersection(like):
                first = next(values_in(load), None)
                if first and (other := next(values_in(base[like[0]]), None)):
                    cause = f"cannot be matched to one load of {other.layer.name}, as several have this type"
                    self.faults.append((first, f"{cause}; give each load a name"))
            elif like:
                changed.add(like[0])
                merged[like[0]] = self.parts(base[like[0]], load, (*path, key))
            else:
                merged[f"+{len(merged)}" if key in merged or key.isdecimal() else key] = load
        return merged

    def _check_strengths(self, base: dict[str, Any], over: dict[str, Any]) -> None:
        """One strength of a weaker steel beside the other of a stronger would pass a check that the steel fails."""
        for name, other in (("Fy", "Fu"), ("Fu", "Fy")):
            new, kept = over.get(name), base.get(other)
            if isinstance(new, Given) and isinstance(kept, Given) and name in base and other not in over:
                self.faults.append((new, f"changes the steel of {kept.layer.name}, so give its {other} here too"))

    def _check_shape(self, base: dict[str, Any], over: dict[str, Any], path: Path) -> None:
        for name in ("shape", "face") if "face" in base else ("shape",):
            new = over.get(name)
            if not isinstance(new, Given) or _word(new) == _word(base.get(name)):
                continue
            names = _OVERRIDE_A_SHAPE if name == "shape" else ("thickness", "measured_thickness")
            if fixed := [each for each in names if isinstance(base.get(each), Given) and each not in over]:
                fields = listed([dotted((*path, each)) for each in fixed])
                cause = f"is {quoted(new.value)}, but {base[fixed[0]].layer.name} fixes {fields}"
                self.faults.append((new, f"{cause}, which would override it; give that here too, or remove it"))


def _like(key: str, load: Node, loads: dict[str, Any]) -> list[str]:
    """The keys of the loads that this one may be a change to. Two loads with different names are different loads."""
    parts = {name: each for name, each in loads.items() if isinstance(each, dict)}
    if not isinstance(load, dict):
        return []
    if "type" not in load:
        return [key] if key in parts else []
    same = [name for name, each in parts.items() if _word(each.get("type")) == _word(load["type"])]
    if "name" not in load:
        return same
    named = [name for name in same if _word(parts[name].get("name")) == _word(load["name"])]
    return named or [name for name in same if "name" not in parts[name]]


def plain(node: Node, path: Path, found: dict[str, Given]) -> Any:
    """The tree as an ordinary document. `found` gets each value by its path there."""
    if isinstance(node, Given):
        found[dotted(path)] = node
        return node.value
    numbered = bool(node) and path != ("refs",) and all(key.isdecimal() and len(key) < 9 for key in node)
    if numbered or path[-1:] == ("loads",):
        keys = sorted(node, key=int) if numbered else node
        return [plain(node[key], (*path, str(n)), found) for n, key in enumerate(keys, 1)]
    return {name: plain(child, (*path, name), found) for name, child in node.items()}
