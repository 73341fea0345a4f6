"""The topics that are about a whole run: what could not be checked, and what the reader skipped or assumed."""

from collections import Counter
from collections.abc import Sequence
from datetime import datetime
from xml.etree.ElementTree import Element, SubElement

from faying_plugins.bcf.markup import UNDATED, Entry

MOST_REASONS = 20


def reasons_not_checked(entries: list[Entry]) -> list[str]:
    checks = (check for entry in entries for check in entry["checks"])
    return list(dict.fromkeys(str(check["reason"]) for check in checks if check["status"] == "not_checked"))


def about_gaps(count: int, total: int, reasons: Counter[str]) -> tuple[str, list[str]]:
    """A title, and the lines of a description."""
    lines = [f"- {reason} (in {times})" for reason, times in reasons.most_common(MOST_REASONS)]
    opening = "Nothing fails, but some checks could not be made. The commonest reasons:"
    return f"Not fully checked: {count} of {total} connections", [opening, *lines]


def about_notices(notices: Sequence[str]) -> tuple[str, list[str]]:
    title = f"From reading the input: {len(notices)} notice{'s' * (len(notices) > 1)}"
    return title, ["What was skipped or assumed, which the other topics do not show:", *(f"- {n}" for n in notices)]


def run_markup(title: str, lines: Sequence[str], guid: str, index: int, author: str, date: datetime | None) -> Element:
    root = Element("Markup")
    topic = SubElement(root, "Topic", Guid=guid, TopicType="Issue", TopicStatus="Open")
    for tag, text in (
        ("Title", title),
        ("Priority", "Normal"),
        ("Index", str(index)),
        ("CreationDate", (date or UNDATED).isoformat()),
        ("CreationAuthor", author),
        ("Description", "\n".join(lines)),
    ):
        SubElement(topic, tag).text = text
    return root
