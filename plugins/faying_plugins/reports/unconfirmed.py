"""The package's one list of provisions that are not confirmed, to which each result refers by key."""

from collections.abc import Iterable, Sequence

from faying_plugins.reports.blocks import Block, Cell, Entry, cell, section, table, text
from faying_plugins.reports.typography import DOUBTS, counted, few, spans

Key = tuple[str, str, str, str]

_ABOUT = (
    "An unconfirmed provision has not been read against the edition's text. A stand-in is a rule borrowed from "
    "elsewhere, or only a lead to what the edition says. Check each against the book before relying on a result "
    "that uses it."
)


def _key(provision: Entry) -> Key:
    return provision["document"], provision["clause"], provision["summary"], provision["evidence"]


class Register:
    def __init__(self, connections: Sequence[Sequence[Entry]]) -> None:
        users: dict[Key, list[int]] = {}
        for number, entries in enumerate(connections, 1):
            for provision in (each for entry in entries for each in entry.get("unconfirmed", ())):
                users.setdefault(_key(provision), []).append(number)
        self.users = dict(sorted(users.items()))
        self._numbers = {key: index for index, key in enumerate(self.users, 1)}

    def keys(self, provisions: Iterable[Entry]) -> str:
        listed = spans(self._numbers[_key(provision)] for provision in provisions)
        return ", ".join(f"U{span}" for span in listed.split(", "))

    def of_results(self, entries: Iterable[Entry]) -> list[str]:
        """A sentence on all that these results rest on, if there is anything."""
        provisions = {_key(each): each for entry in entries for each in entry.get("unconfirmed", ())}
        count, keys = counted(len(provisions), "provision"), self.keys(provisions.values())
        return [f"{count} not confirmed against the edition's text: {keys} in the list of them."] * bool(provisions)

    def describe(self, provision: Entry) -> str:
        document, clause, summary, evidence = key = _key(provision)
        return f"U{self._numbers[key]}. {document}, {clause} ({DOUBTS[evidence]}): {summary.rstrip('.')}."

    def sections(self) -> list[Block]:
        if not self.users:
            return []
        rows: list[list[Cell | str]] = []
        last = None
        for key, users in self.users.items():
            document, clause, summary, evidence = key
            if document != last:
                rows.append([last := document])
            doubt = cell(DOUBTS[evidence], tone="warning", strong=True)
            rows.append([f"U{self._numbers[key]}", clause, summary, doubt, few(users)])
        columns = [("Key", 10), ("Clause", 32), ("Provision", 88), ("Evidence", 22), ("Connections", 34)]
        title = "Unconfirmed provisions"
        return [section("unconfirmed", "", title, title, [text(_ABOUT), table(columns, rows)])]
