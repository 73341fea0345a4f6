"""Typical details: each is described once, and a connection names it and gives only what differs."""

from collections.abc import Iterator
from typing import Any

from attrs import evolve

from faying.document.paths import types_along
from faying.errors import Problem, either, quoted, suggestion
from faying.formats.changes import Given, Layer, Merge, Path, dotted, folded, plain, values_in
from faying.formats.interface import Item, Source

MAX_DETAILS = 10_000
MAX_VALUES = 500
"""In one detail. Every connection that names it gets a copy."""

_NO_DETAILS = "the file describes none. Describe it in a table with a `defines` column, or under [details]"


def _name(value: Any) -> str | None:
    return (" ".join(str(value).split()) or None) if type(value) in (str, int) else None


def _loose(name: str) -> str:
    return name.casefold().replace(" ", "")


class Details:
    """The typical details of one file. `define` them all, then `resolve` each connection, and then `finish`.

    Their documents may key a list by number or by load type, as in `{"plies": {"2": {...}}}` or `{"loads.dead.shear":
    8}`. `shared` holds the values that every connection has, unless it or its detail gives others.
    """

    def __init__(self, source: Source, shared: Item | None = None) -> None:
        self._notify = source.notify
        self._kinds = {folded(name): kind for name, kind in source.checker.kinds.items()}
        self._details: dict[str, Layer] = {}
        self._by_loose_name: dict[str, list[str]] = {}
        self._used: set[str] = set()
        self._first_given: dict[tuple[str, str], Given] = {}
        self._shared = _bounded(shared or Item({}), "[shared]")
        self._shared_by_kind: dict[Any, dict[str, Any]] = {}

    def define(self, name: Any, item: Item) -> Iterator[Item]:
        """Add a detail. Yields an item with the error if it cannot be added."""
        if (title := _name(name)) is None:
            cause = "a detail needs a name"
        elif title in self._details:
            places = " and ".join(filter(None, [self._details[title].item.where, item.where]))
            cause = f"detail {quoted(title)} is described twice{f', in {places}' * bool(places)}; keep one"
            self._details[title].problems.append(Problem("", cause))
        elif len(self._details) >= MAX_DETAILS:
            cause = f"the file has more than the limit of {MAX_DETAILS:,} details"
        else:
            layer = self._details[title] = _bounded(item, f"detail {quoted(title)}")
            self._by_loose_name.setdefault(_loose(title), []).append(title)
            if "id" in layer.tree:
                cause = f"{layer.name} has a connection's `id`; describe the detail and the connection apart"
            elif "detail" in layer.tree:
                cause = f"{layer.name} names another detail; describe it in full, or use [shared] for what is common"
            else:
                return
            layer.problems.append(Problem("", cause))
        yield Item(None, (Problem("", cause),), item.where)

    def kind(self, name: Any = None) -> Any:
        """The `kind` that a connection gets from the detail of this name, or from the shared values."""
        titles = self._titles(self._shared.value("detail") if name is None else name)
        return (self._details[titles[0]].value("kind") if len(titles) == 1 else None) or self._shared.value("kind")

    def resolve(self, item: Item) -> Item:
        """The ordinary document of a connection, whose `detail` field becomes `refs.detail`."""
        if not isinstance(item.document, dict):
            return item
        row, merge = Layer(item), Merge()
        layers, tree = [self._shared, row], dict(row.tree)
        if (name := row.value("detail") if tree.pop("detail", None) else self._shared.value("detail")) is not None:
            if len(titles := self._titles(name)) != 1:
                unknown = [Problem("detail", self._why_unknown(name, titles))]
                told = any(problem.path == "detail" for problem in item.problems)
                # A problem without a path keeps the half of a document from being read for more.
                stop = Problem("", "was not checked, as its detail is not known")
                return evolve(item, problems=[*item.problems, *unknown * (not told), stop])
            layers.insert(1, self._details[titles[0]])
        elif "kind" not in tree and "kind" not in self._shared.tree:
            return evolve(item, problems=[*item.problems, Problem("", "names no detail, and has no kind")])
        typed = self._typed_by_shared(tree, layers[1].tree if name is not None else {})
        if typed:
            tree["loads"] = tree["loads"] | typed
        if name is not None:
            tree = self._over_detail(titles[0], tree, merge)
        return _item(self._over_shared(tree, merge, set(typed)), layers, merge)

    def finish(self) -> None:
        """Tell the user of what no connection used."""
        for title, layer in self._details.items():
            if title not in self._used:
                self._notify(f"{layer.place('')}: no connection names this detail, so it was not checked")
        used = {value.path for tree in self._shared_by_kind.values() for value in values_in(tree)} | {"detail"}
        unused = [value.path for value in values_in(self._shared.tree) if value.path not in used]
        if unused and self._shared_by_kind:
            self._notify(f"[shared]: no connection is of a kind that has {', '.join(unused)}")

    def _titles(self, name: Any) -> list[str]:
        title = _name(name) or ""
        return [title] if title in self._details else self._by_loose_name.get(_loose(title), [])

    def _why_unknown(self, name: Any, titles: list[str]) -> str:
        if _name(name) is None:
            return f"expected the name of a detail, not {quoted(name)}"
        if titles:
            return f"{quoted(name)} may be {either([quoted(title) for title in titles[:5]])}; write it exactly"
        near = list(self._details)[:200]
        return f"unknown detail {quoted(name)}; {suggestion(str(name), near) if near else _NO_DETAILS}"

    def _over_detail(self, title: str, row: dict[str, Any], merge: Merge) -> dict[str, Any]:
        detail = self._details[title]
        self._used.add(title)
        for field in ("kind", "units"):
            if isinstance(own := row.get(field), Given):
                # If the detail leaves it to its connections, they must at least agree.
                fixed = detail.tree.get(field) or self._first_given.setdefault((title, field), own)
                verb = "has" if field in detail.tree else "was first used with"
                _agree(own, fixed, f"{detail.name} {verb}", merge)
        tree: dict[str, Any] = merge.parts(detail.tree, row)
        refs = tree.get("refs", {})
        if isinstance(refs, Given):
            merge.faults.append((refs, "must be an object with fields, so that it can hold the detail's name"))
            return tree
        if "detail" in refs and _loose(str(refs["detail"].value)) != _loose(title):
            merge.faults.append((refs["detail"], f"is kept for the name of the detail, {quoted(title)}"))
        return tree | {"refs": refs | {"detail": Given(title, detail, "")}}

    def _typed_by_shared(self, row: dict[str, Any], detail: dict[str, Any]) -> dict[str, Any]:
        """The row's numbered loads whose type is shared. They are loads of their own, and no change to a detail's."""
        shared, own, described = (_loads(tree) for tree in (self._shared.tree, row, detail))
        return {
            key: shared[key] | load
            for key, load in own.items()
            if key.isdecimal() and "type" not in load and "type" in shared.get(key, {})
            if key not in described or "type" in described[key]
        }

    def _over_shared(self, tree: dict[str, Any], merge: Merge, loads_taken: set[str]) -> dict[str, Any]:
        if not (shared := self._shared.tree):
            return tree
        if isinstance(own := tree.get("units"), Given):
            _agree(own, shared.get("units"), "[shared] has", merge)
        name = tree.get("kind") or shared.get("kind")
        kind = self._kinds.get(folded(name.value)) if isinstance(name, Given) else None
        if kind not in self._shared_by_kind:
            self._shared_by_kind[kind] = self._of_kind(kind, {k: v for k, v in shared.items() if k != "detail"}, ())
        base = self._shared_by_kind[kind]
        if loads_taken:
            base = base | {"loads": {key: load for key, load in base["loads"].items() if key not in loads_taken}}
        merged: dict[str, Any] = merge.parts(base, tree, by_number=True)
        if isinstance(loads := merged.get("loads"), dict):
            merged["loads"] = {key: load for key, load in loads.items() if not self._is_only_a_setting(load)}
        return merged

    def _is_only_a_setting(self, load: Any) -> bool:
        """Such as the level of the wind, in a connection that has no wind load."""
        if not isinstance(load, dict) or any(value.layer is not self._shared for value in values_in(load)):
            return False
        return set(load) <= {"type", "name", "level", "cycles", "reversing", "includes_wind_or_seismic"}

    def _of_kind(self, kind: type | None, part: dict[str, Any], path: Path) -> dict[str, Any]:
        """Without the fields that only other kinds have. A field that no kind has stays, to be reported."""
        kept = {}
        for name, node in part.items():
            here = path if name.isdecimal() else (*path, name)
            having = [each for each in self._kinds.values() if len(types_along(each, dotted(here))) == len(here)]
            if kind is None or kind in having or not having:
                is_part = isinstance(node, dict) and name not in ("loads", "refs")
                if child := self._of_kind(kind, node, here) if is_part else node:
                    kept[name] = child
        return kept


def _loads(tree: dict[str, Any]) -> dict[str, dict[str, Any]]:
    loads = tree.get("loads")
    return {key: load for key, load in loads.items() if isinstance(load, dict)} if isinstance(loads, dict) else {}


def _bounded(item: Item, name: str) -> Layer:
    if not isinstance(item.document, dict):
        cause = f"{name} is an object with fields, not {quoted(item.document)}"
    elif len(list(values_in((layer := Layer(item, name)).tree))) > MAX_VALUES:
        cause = f"{name} has more than the limit of {MAX_VALUES} values"
    else:
        return layer
    return Layer(Item({}, (Problem("", cause),), item.where), name)


def _agree(own: Given, fixed: Any, whose: str, merge: Merge) -> None:
    if isinstance(fixed, Given) and folded(own.value) != folded(fixed.value):
        merge.faults.append((own, f"is {quoted(own.value)}, but {whose} {quoted(fixed.value)}"))


def _item(tree: dict[str, Any], layers: list[Layer], merge: Merge) -> Item:
    """Each path of the document is placed where its value was written, and each fault is moved to its path."""
    found: dict[str, Given] = {}
    document, row = plain(tree, (), found), layers[-1]
    # A field that is missing is placed at its empty cell, in the detail if that has one.
    places = {path: layer.place(path) for layer in layers[::-1] for path in layer.item.places}
    for path, value in found.items():
        places[path] = value.layer.place(value.path)
        if path.count(".") and (path.startswith("loads.") or value.layer is not row):
            places.setdefault(path.rpartition(".")[0], value.layer.place(value.path.rpartition(".")[0]))
    faults = [(layer, problem.path, problem.message) for layer in layers for problem in layer.problems]
    faults += [(value.layer, value.path, message) for value, message in merge.faults]
    moved = {(value.layer, value.path): path for path, value in found.items() if value.path} if faults else {}
    problems = [Problem(moved.get((layer, path), path), message) for layer, path, message in faults]
    places |= {problem.path: layer.place(path) for problem, (layer, path, _) in zip(problems, faults, strict=True)}
    return Item(document, problems, row.item.where, places)
