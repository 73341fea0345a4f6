"""A group in which bolts have replaced some of the fasteners. The two share load only if the ruleset allows it."""

from collections.abc import Sequence

from attrs import evolve

from faying.components.draft import Layout, lay_out, make_fastener
from faying.components.fasteners import MixedFasteners
from faying.document.connection import Connection, layout_of
from faying.document.loads import Load
from faying.document.parts import Fasteners, FastenerType
from faying.engine import Evaluation, evaluate
from faying.errors import InputError, Problem
from faying.ruleset import Ruleset


def _all_of(connection: Connection, sort: FastenerType, without: set[int]) -> Layout:
    """The connection with one sort of fastener in its holes, and `without` left empty."""
    given = {name: getattr(sort, name) for name in ("grade", "threads", "joint", "surface")}
    fasteners = Fasteners(diameter=connection.fasteners.diameter, **given)
    pattern = evolve(connection.pattern, missing=sorted(without) or None)
    problems: list[Problem] = []
    layout = lay_out(evolve(connection, fasteners=fasteners, pattern=pattern), problems)
    if layout is None:
        raise InputError(*problems)
    return layout


def evaluate_mixed(connection: Connection, ruleset: Ruleset, loads: Sequence[Load], working: bool) -> Evaluation:
    """The best of the ways in which the edition lets the group act: together, or one sort alone."""
    original, bolts, layout = connection.fasteners, connection.fasteners.replaced, layout_of(connection)
    assert bolts is not None
    missing, replaced = set(connection.pattern.missing or ()), set(bolts.at)
    kept = set(range(1, len(connection.pattern.positions()) + 1)) - missing - replaced
    pair = (make_fastener(original, original.diameter), make_fastener(bolts, original.diameter))
    question = evolve(layout, details=[MixedFasteners("fasteners", *pair)], load_path=lambda load: ())
    sharing = evaluate(connection, question, ruleset, loads, working).findings["fasteners.load_sharing"]

    def run(sort: FastenerType, without: set[int]) -> Evaluation:
        return evaluate(connection, _all_of(connection, sort, without), ruleset, loads, working)

    # Only `pattern` has bolts in it, so a kind's other groups keep the original fasteners' strength.
    only_group = len(layout.stacks) == 1
    ways: dict[str, Evaluation] = {}
    together, as_bolts = run(original, missing), run(bolts, missing)
    unknown = {*together.gaps(), *as_bolts.gaps()}
    for finding in as_bolts.findings.values():
        together.add(finding)
    together.assumptions |= as_bolts.assumptions
    # Snug bolts cannot stand in for those of a joint that must not slip.
    bolts_suffice = only_group and (original.joint != "slip_critical" or bolts.joint == "slip_critical" or not kept)
    if (sharing.answer.status == "pass" and kept) or not (kept or bolts_suffice):
        ways["The fasteners share the load equally, and each check takes the weaker of the two sorts."] = together
    if kept:
        ways["The original fasteners carry the load alone, with no help from the bolts."] = run(
            original, missing | replaced
        )
    if bolts_suffice:
        ways["The replacement bolts carry the load alone."] = run(bolts, missing | kept)

    def badness(statement: str) -> tuple[bool, bool, int, float]:
        """Fasteners of unknown strength may stand before a way that fails. A group too thinned to check may not."""
        evaluation, governing = ways[statement], ways[statement].governing()
        gaps = set(evaluation.gaps())
        used = (governing and governing.answer.utilization) or 0.0
        return not gaps <= unknown, evaluation.verdict() == "fail", len(gaps), used

    best = min(ways, key=badness)
    ways[best].assumptions[best] = None
    if kept:
        ways[best].add(sharing)
    return ways[best]
