"""A schedule's connections, with their loads from an analysis."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from attrs import evolve

from faying.api import Item, Problem, Source, quoted
from faying_plugins.forces.columns import plain
from faying_plugins.forces.force_map import Link
from faying_plugins.forces.loading import Analysis
from faying_plugins.spreadsheets.notices import some


def with_forces(items: Iterable[Item], source: Source) -> Iterator[Item]:
    """A typical connection is checked once for each end that has it, so the loads of two ends are never added."""
    analysis, links, seen = Analysis(source), defaultdict[str, list[Link]](list), set[str]()
    for link in analysis.links:
        links[link.connection].append(link)
    if ends := [link.where for link in analysis.links if link.connection_end]:
        source.notify(f"{some(ends)}: `connection end` is for a model, and is not used with a schedule")
    for item in items:
        name = str(item.document.get("id", "")) if isinstance(item.document, dict) else ""
        seen.add(name)
        own = links.get(name, [])
        if not own and isinstance(item.document, dict):
            yield _remarked(item, "assumptions", ["The force map gives this connection no member's end."])
        elif not own:
            yield item
        for link in own:
            loaded = _loaded(item, link, analysis, source)
            yield evolve(loaded, document=loaded.document | {"id": f"{name} at {link.end.name}"}) if own[1:] else loaded
    for link in (link for link in analysis.links if link.connection not in seen):
        cause = f"no connection has the id {quoted(link.connection)}, so {link.end.name} is not checked"
        yield Item(None, [Problem("", cause)], link.where)
    yield from analysis.unmapped()


def _loaded(item: Item, link: Link, analysis: Analysis, source: Source) -> Item:
    name = item.document.get("kind")
    kind = next((kind for key, kind in source.checker.kinds.items() if plain(key) == plain(str(name))), None)
    if kind is None:  # which reading the document will tell
        return item
    if item.document.get("loads"):
        cause = "are given both here and by the force map; keep one"
    elif not set(kind.carries) <= {"shear", "tension", "moment"}:
        cause = f"a member's forces cannot be turned into the axes of this {kind.kind}; give its loads in the schedule"
    else:
        loading = analysis.loading(link, kind.carries)
        item = evolve(
            item, document=item.document | {"loads": loading.loads}, places={**item.places, "loads": link.where}
        )
        return _remarked(_remarked(item, "assumptions", loading.assumptions), "not_checked", loading.doubts)
    return evolve(item, problems=[*item.problems, Problem("loads", cause)])


def _remarked(item: Item, field: str, texts: list[str]) -> Item:
    given = item.document.get(field, [])
    return evolve(item, document=item.document | {field: given + texts}) if texts and isinstance(given, list) else item
