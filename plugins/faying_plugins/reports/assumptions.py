"""Lists of assumptions: one result's, and those of many connections together."""

from bisect import bisect_left
from collections.abc import Collection, Iterable, Sequence
from itertools import accumulate

from faying_plugins.reports.blocks import Block, Entry, bullets, heading, pair, table
from faying_plugins.reports.typography import few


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


def assumptions_table(results: Iterable[tuple[int, Entry]], left_out: Collection[str] = ()) -> list[Block]:
    """Each statement once, with the numbers of the connections that it is made of; the commonest first."""
    users: dict[str, dict[int, None]] = {}
    parts: dict[str, dict[str, None]] = {}
    for number, entry in results:
        for statement in entry.get("assumptions", ()):
            if statement not in left_out:
                part, said = without_part(statement)
                users.setdefault(said, {})[number] = None
                parts.setdefault(said, {})[part] = None
    rows = [
        [": ".join(filter(None, [", ".join(filter(None, parts[said])), said])), few(numbers, 40)]
        for said, numbers in sorted(users.items(), key=lambda item: -len(item[1]))
    ]
    return [table([("Assumption", 4.2), ("Connections", 1)], rows)] if rows else []
