"""Loads by member end. Every table of reactions, whatever its format, comes to the connections through `attach`."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import product
from typing import Any, NamedTuple
from unicodedata import normalize

from attrs import define, field

from faying.api import Problem, quoted

ENDS = ("west", "east", "south", "north", "bottom", "top")
_FAR_END = {end: ENDS[index ^ 1] for index, end in enumerate(ENDS)}


class Reaction(NamedTuple):
    """`loads` are a document's, in the member's own sense: `shear` down, `tension`, and a hogging `moment`.

    `member` is a GlobalId, a piece or assembly mark, or a connection's id. With no `end`, it is for every end.
    `where` is its place in the user's file. The paths of `problems` count from its own first load.
    """

    member: str
    end: str
    loads: Sequence[Any]
    where: str
    welds: Mapping[str, str] = {}
    problems: Sequence[Problem] = ()
    assumptions: Sequence[str] = ()
    doubts: Sequence[str] = ()
    has_blank: bool = False
    """Whether its row names a load and gives it no force."""


@define(eq=False)
class Given:
    """What one end is given. `names` are all that it answers to, and `spliced` those of the member beyond a splice."""

    names: Sequence[str]
    end: str
    spliced: Sequence[str] = ()
    loads: list[Any] = field(factory=list)
    welds: dict[str, str] = field(factory=dict)
    problems: list[Problem] = field(factory=list)
    places: dict[str, str] = field(factory=dict)
    assumptions: list[str] = field(factory=list)
    doubts: list[str] = field(factory=list)
    blanks: list[str] = field(factory=list)


def blank_doubt(where: str) -> str:
    return f"{where} of the loads names a load but gives no force, so a load may be missing"


def attach(reactions: Iterable[Reaction], ends: Sequence[Given], notify: Callable[[str], None]) -> None:
    """Give each reaction to the ends that it names, and report any that names none."""
    by_name: dict[str, list[Given]] = defaultdict(list)
    for given in ends:
        for name in dict.fromkeys(given.names):
            by_name[name].append(given)
    beyond: dict[tuple[str, str], list[Given]] = defaultdict(list)
    for given in ends:
        for key in product(set(given.spliced), ("", _FAR_END[given.end])):
            beyond[key].append(given)
    astray: list[tuple[Given, Reaction]] = []
    first: dict[Given, Reaction] = {}
    told, strays, lost_welds, repeats = set(), [], [], False
    for reaction in reactions:
        known, key = by_name.get(reaction.member, []), (reaction.member, reaction.end)
        named = [given for given in known if reaction.end in ("", given.end)]
        repeats |= key in told
        astray += [(given, reaction) for given in beyond.get(key, ()) if given not in named and reaction.loads]
        if not named and key in beyond:
            cause = f"is spliced there, and the splice takes its loads as {quoted(beyond[key][0].names[0])}"
            notify(f"loads, {reaction.where}: {quoted(reaction.member)} {cause}")
        elif not named:
            ones = " and ".join(dict.fromkeys(given.end for given in known))
            cause = f"has no bolted {quoted(reaction.end)} end, only {ones}" if known else "matches no member's end"
            notify(f"loads, {reaction.where}: {quoted(reaction.member)} {cause}")
            # A member's other end may be welded. An id, which names one end, has no other.
            near = [g for g in known if _FAR_END[g.end] == reaction.end and f" {g.end} end" not in reaction.member]
            astray += [(given, reaction) for given in near if reaction.loads or reaction.problems]
            strays += [reaction] * bool((reaction.loads or reaction.problems) and not near)
            lost_welds += [reaction] * bool(reaction.welds and not (near or reaction.loads))
        elif len(named) > 1 and key not in told and reaction.loads:
            notify(f"loads, {reaction.where}: {quoted(reaction.member)} names {len(named)} ends, and each takes it all")
        told.add(key)
        for given in named:
            if reaction.loads and (earlier := first.setdefault(given, reaction))[:2] != key:
                cause = f"{earlier.where} and {reaction.where} name this one end differently"
                given.problems.append(Problem("loads", f"{cause}; give all its loads under one name"))
            _add(given, reaction)
    # Where an end's loads may be spread over several rows, the lost one could be anyone's.
    is_spread = repeats or any(len(stray.loads) < 2 for stray in strays)
    for given in ends if strays else ():
        if is_spread or not given.loads:
            given.doubts.append(f"{strays[0].where} of the loads matches nothing, so a load may be missing")
    for given in (given for given in ends if lost_welds and not given.welds):
        given.doubts.append(f"{lost_welds[0].where} of the loads matches nothing, so a weld may be missing")
    # An end that has only blanks has no load to pass under, or else the mapping's default, which is stated.
    for given in ends:
        given.blanks = given.blanks if given.loads else []
        given.doubts += map(blank_doubt, given.blanks)
    for given, reaction in astray:
        is_splice = reaction.member in given.spliced and reaction.end == _FAR_END[given.end]
        # A default must not stand in for such a row, and a splice's two sides may not disagree.
        if not given.loads or (is_splice and any(load not in given.loads for load in reaction.loads)):
            given.doubts.append(f"{reaction.where} of the loads may be meant for this end, but does not name it")


def _add(given: Given, reaction: Reaction) -> None:
    before, place = len(given.loads), f"loads table, {reaction.where}"
    given.loads += reaction.loads
    given.assumptions += reaction.assumptions
    given.doubts += reaction.doubts
    given.blanks += [reaction.where] * reaction.has_blank
    given.places |= {f"loads.{number + 1}": place for number in range(before, len(given.loads))}
    for problem in reaction.problems:
        head, number, *rest = [*problem.path.split("."), ""]
        is_load = head == "loads" and number.isdecimal()
        path = ".".join(filter(None, [head, str(before + int(number)), *rest])) if is_load else problem.path
        given.problems.append(Problem(path, problem.message))
        given.places[path] = place
    for name, value in reaction.welds.items():
        if given.welds.setdefault(name, value) != value:
            given.problems.append(Problem(name, f"is given as both {quoted(given.welds[name])} and {quoted(value)}"))
        given.places |= dict.fromkeys(("weld", "support_weld", "flange_weld", "web.weld"), place)


def end_name(text: str) -> str:
    """As people write it, such as `West end`. It is empty for both ends."""
    return normalize("NFKC", text).lower().rstrip(".").removesuffix(" end").replace("both", "")


def is_zero(quantity: Any) -> bool:
    """Whether a cell is empty, or holds nought in any unit."""
    return not any(digit in str(quantity or "") for digit in "123456789")
