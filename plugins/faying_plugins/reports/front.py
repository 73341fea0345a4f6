"""The cover, and the notices from reading the input."""

from collections import Counter
from collections.abc import Mapping, Sequence

from faying.api import wording
from faying_plugins.reports import searches
from faying_plugins.reports.blocks import (
    Block,
    Cell,
    Entry,
    alert,
    banner,
    bullets,
    cell,
    heading,
    section,
    table,
    text,
)
from faying_plugins.reports.checks import governing_of
from faying_plugins.reports.typography import (
    counted,
    shortened,
    spans,
    status_label,
    tone_of,
)
from faying_plugins.reports.unconfirmed import Register

Connections = Sequence[Sequence[Entry]]

_DETAILS = {"job": "Job", "client": "Client", "firm": "Issued by", "date": "Date", "revision": "Revision"}
_MOST_NOTICES = 6
_READING = "Reading the input"
_KEY = (
    "FAIL: a check that is not an advisory fails. INCOMPLETE: something was not checked, or there is no usable load. "
    "WARNING: an advisory fails, or something is allowed only on a condition. PASS: none of these.",
    "A ratio is demand over capacity, and passes up to 1, the tick on its bar. For a least distance, the demand is "
    "what is required and the capacity what is provided. Utilization is the highest ratio of strength, advisories "
    "aside.",
    "An advisory is a check that the edition lacked, for a failure that later work found.",
    "Drawings are to scale when printed at full size. A solid edge is free; at a chain-dotted one the part is held "
    "or runs on. Dashes are hidden detail, and a heavy black line is a weld. A slot or a large hole is outlined "
    "round its fastener.",
    "Numbers are shown rounded, and were carried unrounded. A fingerprint identifies the input and the rules.",
)


def findings(connections: Connections, register: Register) -> list[Block]:
    """What a signer must know, with the numbers of the connections that it concerns."""
    found: dict[str, list[int]] = {}
    for number, entries in enumerate(connections, 1):
        if all("errors" in entry for entry in entries):
            found.setdefault("unread", []).append(number)
            continue
        for entry in entries:
            tones = {status_label(check)[1] for check in entry.get("checks", ())}
            if searches.answer(entry):  # a warning at the answer says nothing of the connection as given
                tones = tones - {"warning"} | ({"warning"} if searches.fails_advisory_as_given(entry) else set())
            governing = governing_of(entry) if "checks" in entry else None
            doubtful = governing and governing["citation"]["evidence"] != "confirmed"
            others = ["doubtful"] * bool(doubtful) + ["lenient"] * bool(entry.get("more_lenient"))
            for name in [wording.verdict_as_given(entry), *tones, *others]:
                found.setdefault(name, []).append(number)

    def line(name: str, words: str) -> list[str]:
        numbers = set(found.get(name, ()))
        listed = f"connection{'s' * (len(numbers) > 1)} {spans(numbers)}"
        return [f"{words}: {listed if len(listed) < 150 else counted(len(numbers), 'connection')}."] * bool(numbers)

    errors = line("unread", "The input could not be used, so nothing was checked")
    errors += line("error", "The input could not be used under some ruleset")
    provisions = counted(len(register.users), "provision")
    doubts = [f"{provisions} not confirmed against the edition's text: see the list of them after the summary."]
    doubts += line("doubtful", "The governing check rests on one")
    return [
        *alert("fail", "Errors", errors),
        *alert("fail", "Fails", line("fail", "A check fails")),
        *alert("incomplete", "Not checked", line("incomplete", "Some checks could not be made")),
        *alert("warning", "Warnings", line("warning", "An advisory fails, or a condition applies")),
        *alert("warning", "More lenient", line("lenient", "A firm's ruleset is more lenient than its base")),
        *alert("warning", "Unconfirmed", doubts if register.users else []),
    ]


def _tally(entries: Sequence[Entry]) -> Block:
    counts: dict[str | None, Counter[str]] = {}
    for entry in entries:
        counts.setdefault(entry.get("ruleset", {}).get("id"), Counter())[wording.verdict_as_given(entry)] += 1
    rulesets = {entry["ruleset"]["id"]: entry["ruleset"] for entry in entries if "checks" in entry}
    rows: list[list[Cell | str]] = []
    for name, count in sorted(counts.items(), key=lambda item: item[0] not in rulesets):
        title = cell(name or "Could not be read")
        if ruleset := rulesets.get(name):
            base = f"; derived from {ruleset['derived_from']}" if ruleset["derived_from"] else ""
            source = f"{ruleset['basis']} loads; {ruleset['plugin']} {ruleset['version']}{base}"
            title = cell(ruleset["title"], source, strong=True)
        rows.append(
            [title, *(cell(str(count[v]), tone=tone_of(v), strong=True) if count[v] else "0" for v in wording.VERDICTS)]
        )
    return table(
        [("Ruleset", 4.5), *((verdict.capitalize(), 1) for verdict in wording.VERDICTS)], rows, right=range(1, 6)
    )


def _notices(notices: Sequence[str]) -> list[Block]:
    kept = [shortened(notice, 400) for notice in notices[:_MOST_NOTICES]]
    rest = [f"The section “{_READING}” gives all {len(notices)} in full."] * (kept != list(notices))
    return alert("warning", "From reading the input", kept + rest)


def notices_section(notices: Sequence[str]) -> list[Block]:
    """Only if the cover cannot hold them."""
    if len(notices) <= _MOST_NOTICES and all(len(notice) <= 400 for notice in notices):
        return []
    blocks = [text("What was skipped or assumed in reading the input."), bullets(notices)]
    return [section("notices", "", _READING, _READING, blocks)]


def cover(
    connections: Connections, details: Mapping[str, str], found: Sequence[Block], notices: Sequence[str], scope: str
) -> Block:
    """`found` are the boxes of findings, and `scope` says how much of the working the package gives."""
    entries = [entry for each in connections for entry in each]
    worst = min(map(wording.verdict_as_given, entries), key=wording.severity)
    searched = any(map(searches.search_of, entries))
    if searched:
        scope += (
            " Verdicts on this page are for the connections as given; their sheets are at the rating or size found."
        )
    title = "One connection" if len(entries) == 1 else "The worst verdict of one connection"
    if len(connections) > 1:
        title = f"The worst verdict among {counted(len(connections), 'connection')}"
    rows = [[cell(label, strong=True), cell(details[name])] for name, label in _DETAILS.items() if name in details]
    title_above = "Brief calculation package" if "brief" in details else "Calculation package"
    signers = [("Prepared by", "engineer"), ("Checked by", "reviewer")]
    blocks = [
        {"type": "title", "text": details.get("project", "Steel connections"), "above": title_above},
        *([table([("", 1), ("", 6)], rows)] if rows else []),
        heading("Outcome"),
        banner(tone_of(worst), worst.upper(), title + ", as given" * searched, scope),
        *found,
        *_notices(notices),
        _tally(entries),
        {"type": "signatures", "signers": [{"role": role, "name": details.get(name, "")} for role, name in signers]},
        heading("Reading this package", 3),
        bullets(_KEY),
    ]
    return section("cover", "", "", "", blocks)
