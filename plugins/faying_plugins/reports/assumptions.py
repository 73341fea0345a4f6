"""Lists of assumptions: one result's, and those of many connections together."""

from bisect import bisect_left
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import accumulate

from faying_plugins.reports.blocks import Block, Entry, bullets, heading, pair, table
from faying_plugins.reports.typography import spans


def without_part(statement: str) -> tuple[str, str]:
    """The part and what is said of it, for a statement such as `web: The steel is unidentified`."""
    part, _, said = statement.partition(": ")
    return (part, said) if said and part.islower() and " " not in part else ("", statement)


def said_once(statements: Iterable[str]) -> list[str]:
    """What is said alike of several parts is said of them together."""
    parts: dict[tuple[str, bool], list[str]] = {}
    for part, said in map(without_part, statements):
        parts.setdefault((said, bool(part)), []).append(part)
    return [f"{', '.join(names)}: {said}" if named else said for (said, named), names in parts.items()]


def in_two_columns(title: str, statements: Sequence[str]) -> list[Block]:
    if len(statements) < 4 or sum(map(len, statements)) > 2500:
        return [heading(title, 3), bullets(statements)] if statements else []
    lines = list(accumulate(len(statement) // 70 + 1 for statement in statements))
    half = min(bisect_left(lines, lines[-1] / 2) + 1, len(statements) - 1)
    return [heading(title, 3), pair([bullets(statements[:half])], [bullets(statements[half:])])]


def _which(numbers: Collection[int], groups: Mapping[str, Collection[int]]) -> str:
    """Every one of them: by the names of the groups that they fill, and the rest by their numbers."""
    names, rest = [], set(numbers)
    for name, members in groups.items():
        if rest.issuperset(members):
            names.append(name)
            rest.difference_update(members)
    return "; ".join(filter(None, [*names, spans(rest)]))


def assumptions_table(
    results: Iterable[tuple[int, Entry]], groups: Mapping[str, Collection[int]] = {}, left_out: Collection[str] = ()
) -> list[Block]:
    """Each statement once, with the connections that it is made of; the commonest first."""
    statements: dict[int, dict[str, None]] = {}
    for number, entry in results:
        statements.setdefault(number, {}).update(dict.fromkeys(entry.get("assumptions", ())))
    users: dict[str, list[int]] = {}
    for number, own in statements.items():
        for statement in said_once(each for each in own if each not in left_out):
            users.setdefault(statement, []).append(number)
    rows = [[said, _which(users[said], groups)] for said in sorted(users, key=lambda said: -len(users[said]))]
    return [table([("Assumption", 2.4), ("Connections", 1)], rows)] if rows else []
