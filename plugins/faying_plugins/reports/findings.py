"""The findings of a brief package, for the building's owner: plain words, and connections by their own marks."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from math import ceil

from faying.api import wording
from faying_plugins.reports import searches
from faying_plugins.reports.assumptions import without_part
from faying_plugins.reports.blocks import Block, Cell, Entry, alert, bullets, cell, heading, section, table, text
from faying_plugins.reports.details import Detail, names_of, rank, worst_verdict
from faying_plugins.reports.gathering import Run
from faying_plugins.reports.typography import counted, in_sentence, ruleset_of, sentence, shortened
from faying_plugins.reports.unconfirmed import Register

Results = list[tuple[int, Entry]]
"""Each with its connection's number."""
Say = Callable[[Run, Results], str]

_MOST_NAMED = 20
_MOST_PROVISIONS = 8
_IN_PLAIN_WORDS = {
    "fastener_shear": "the bolts or rivets could shear off",
    "fastener_group": "the bolts or rivets, or the steel at their holes, could give way",
    "fastener_tension": "the bolts or rivets could pull apart",
    "instantaneous_center": "the bolts or rivets could give way under the off-centre load",
    "slip": "the joint could slip",
    "bearing": "the holes could stretch",
    "tearout": "a bolt or rivet could tear through to the edge",
    "end_distance": "a bolt or rivet could tear through to the end",
    "flange_bending": "the column's flange could bend",
    "web_yielding": "the supporting web could crush",
    "web_crippling": "a web could buckle",
    "panel_zone": "the column's web could deform",
    "block_shear": "a block of steel could tear out along the holes",
    "shear_yield": "the steel could deform for good",
    "tension_yield": "the steel could stretch for good",
    "whitmore": "the gusset plate could give way",
    "shear_rupture": "the steel could tear",
    "tension_rupture": "the steel could tear",
    "flexural_rupture": "the steel could tear in bending",
    "flexure": "the steel could bend or buckle",
    "flange_stress": "the fitting could bend",
    "prying": "the fitting could bend and overload its bolts or rivets",
    "compression": "the steel could buckle",
    "weld": "a weld could crack",
    "fatigue": "repeated loading could crack it",
}
_MEANING = (
    "A connection fails when it does not meet a rule of the code. The codes keep a margin of safety: a little above "
    "100% of the allowed load, that margin is too small, and far above it there may be none. The engineer who signs "
    "this package decides what is to be done, and how soon."
)


def _shortfall(check: Entry) -> str:
    if not check["strength"] or check["utilization"] is None:
        return f"a rule on how it is built is not met ({in_sentence(check)})"
    plain = _IN_PLAIN_WORDS.get(check["limit_state"], "a part is overloaded")
    # Rounded up, so that a failure never reads as 100%.
    return f"{plain}, at {ceil(round(100 * check['utilization'], 6))}% of the allowed load ({in_sentence(check)})"


def _rulesets(results: Results) -> str:
    return ", ".join(dict.fromkeys(ruleset_of(entry) for _, entry in results))


def _met(run: Run, results: Results) -> Results:
    """Of these connections, the results under the rulesets that every one of them meets."""
    numbers = list(dict.fromkeys(number for number, _ in results))
    by_ruleset = zip(*(run.connections[number - 1] for number in numbers), strict=True)
    return [(numbers[0], each[0]) for each in by_ruleset if worst_verdict(each) in ("pass", "warning")]


def _failure(run: Run, results: Results) -> str:
    """Under which rulesets, and the worst check: one of strength, if there is any."""
    met = _rulesets(_met(run, results))
    opening = f"Fails {_rulesets(results)}{', but meets ' * bool(met)}{met}."
    entry = min((entry for _, entry in results), key=rank)
    if searches.search_of(entry):
        return f"{opening} Under {ruleset_of(entry)}, the answer is {searches.answer(entry) or 'not found'}."
    failing = [check for _, entry in results for check in entry["checks"] if wording.status_of(check) == "fail"]
    worst = max(failing, key=lambda check: (check["strength"], check["utilization"] or 0.0))
    others = len({check["id"] for check in failing}) - 1
    return f"{opening} At worst, {_shortfall(worst)}" + f"; and {counted(others, 'other check')}" * bool(others) + "."


def _by_detail(details: Sequence[Detail], chosen: Callable[[Entry], bool], say: Say) -> list[Block]:
    """A row for each detail that has such results."""
    rows: list[list[Cell | str]] = []
    for detail in sorted(details, key=lambda detail: rank(detail.worst)):
        run = detail.run
        results = [(n, entry) for n in detail.worst_first() for entry in run.connections[n - 1] if chosen(entry)]
        if numbers := list(dict.fromkeys(number for number, _ in results)):
            note = run.connections[numbers[0] - 1][0]["note"] if len(numbers) == 1 else detail.note
            share = "" if detail.is_single else f"{shortened(detail.name, 60)}, {len(numbers)} of {len(detail.numbers)}"
            about = "; ".join(filter(None, [shortened(note, 80), detail.kind, share]))
            which = cell(names_of(run, numbers, _MOST_NAMED), about, strong=True)
            rows.append([which, say(run, results), cell("→", link=detail.anchor, page=True)])
    return [table([("Connections", 72), ("Finding", 110), ("Sheet", 12)], rows, right=(2,))] if rows else []


def _fails(entry: Entry) -> bool:
    return wording.verdict_as_given(entry) == "fail"


def _has_gap(entry: Entry) -> bool:
    unchecked = any(check["status"] == "not_checked" for check in entry.get("checks", ()))
    return unchecked or wording.verdict_as_given(entry) in ("incomplete", "error")


def _is_failed_advisory(check: Entry) -> bool:
    return bool(check["status"] == "fail" and check["authority"] == "advisory")


def _passed_then(entry: Entry) -> bool:
    """It met this edition, and fails today's, or a check that later work added."""
    if wording.verdict_as_given(entry) not in ("pass", "warning") or searches.search_of(entry):
        return False
    return bool(entry["fails_now"]) or any(map(_is_failed_advisory, entry["checks"]))


def _has_condition(entry: Entry) -> bool:
    conditional = any(check["status"] == "warning" for check in entry.get("checks", ()))
    return conditional or (wording.verdict_as_given(entry) == "warning" and not _passed_then(entry))


def _why_now(run: Run, results: Results) -> str:
    now = {check["name"]: check["is_new"] for _, entry in results for check in entry["fails_now"]}
    lacked, stricter = ([title for title, is_new in now.items() if is_new == wanted] for wanted in (True, False))
    words = [f"Met {_rulesets(results)}."]
    words += [f"Today's code has checks that were lacking then: {', '.join(lacked)}."] * bool(lacked)
    words += [f"Today's rules or loads are stricter for: {', '.join(stricter)}."] * bool(stricter)
    if advised := [result for result in results if not result[1]["fails_now"]]:
        found = [check for _, entry in advised for check in entry["checks"] if _is_failed_advisory(check)]
        worst = max(found, key=lambda check: check["utilization"] or 0.0)
        words.append(f"By a check that later work added, {_shortfall(worst)}.")
        if met := _rulesets([result for result in _met(run, results) if result[1]["verdict"] == "pass"]):
            words.append(f"Passes {met} all the same.")
    return " ".join(words)


def _reason(check: Entry) -> str:
    """Many checks go unmade for one reason, but a condition belongs to its check."""
    named = check["status"] == "warning" or not check["reason"]
    return ": ".join(filter(None, [in_sentence(check) * named, check["reason"]]))


def _reasons(status: str) -> Say:
    def say(run: Run, results: Results) -> str:
        checks = (check for _, entry in results for check in entry.get("checks", ()) if check["status"] == status)
        reasons = [sentence(_reason(check)) for check in checks]
        reasons += [f"Nothing was checked under {ruleset_of(entry)}." for _, entry in results if "errors" in entry]
        distinct = list(dict.fromkeys(reasons))
        return " ".join(distinct[:3] + ["See the detail's sheet."] * (not 0 < len(distinct) <= 3))

    return say


def _numbers(run: Run, chosen: Callable[[Entry], bool]) -> list[int]:
    return list(dict.fromkeys(number for number, entry in run.outlines() if chosen(entry)))


def _to_survey(run: Run) -> dict[str, list[int]]:
    users: dict[str, dict[int, None]] = {}
    for number, entry in run.outlines():
        for statement in entry.get("to_survey", ()):
            users.setdefault(without_part(statement)[1], {})[number] = None
    return {said: list(numbers) for said, numbers in users.items()}


def _site_visit(run: Run) -> list[Block]:
    def is_close(number: int) -> bool:
        return any((entry.get("utilization") or 0.0) > 0.9 for entry in run.connections[number - 1])

    def row(numbers: Iterable[int], words: str) -> Iterator[list[Cell | str]]:
        if listed := sorted(numbers, key=lambda number: min(map(rank, run.connections[number - 1]))):
            close = f"{sum(map(is_close, listed))} of them above 90% of the allowed load"
            yield [
                words,
                cell(names_of(run, listed, 6), f"{counted(len(listed), 'connection')}; {close}" * (len(listed) > 6)),
            ]

    gaps = _numbers(run, lambda entry: "errors" not in entry and _has_gap(entry))
    rows = [
        *row(_numbers(run, _fails), "These fail. See that each is built and loaded as described, and look for damage.")
    ]
    rows += row(gaps, "These could not be checked fully. Record whatever their descriptions lack.")
    for statement, numbers in _to_survey(run).items():
        rows += row(numbers, f"Assumed, and not seen: {statement}")
    if not rows:
        return [text("Nothing fails, nothing is unchecked, and no fact about the structure had to be assumed.")]
    return [table([("What to look at", 3), ("Where, worst first", 2)], rows)]


def _unconfirmed(run: Run, register: Register) -> list[Block]:
    if not register.users:
        return [text("Every provision that was used has been confirmed against its source.")]
    users: dict[str, set[int]] = {}
    for number, entry in run.outlines():
        for provision in entry.get("decisive", ()):
            users.setdefault(register.describe(provision), set()).add(number)
    ordered = sorted(users.items(), key=lambda item: -len(item[1]))
    resting = len(set().union(*users.values()))
    words = (
        f"{counted(len(register.users), 'provision')} of the codes have not been read against the printed book, and "
        "the engineer should do that before signing. They are all listed after the summary."
    )
    if not users:
        return [text(f"{words} No check that governs or fails rests on one.")]
    words += f" In {counted(resting, 'connection')}, a check that governs or does not pass rests on one. The commonest:"
    lines = [f"{said} {counted(len(numbers), 'connection')}." for said, numbers in ordered[:_MOST_PROVISIONS]]
    return [text(words), bullets(lines)]


def _was_compared(run: Run) -> bool:
    years = ({entry["ruleset"]["year"] for entry in entries if "checks" in entry} for entries in run.connections)
    return any(len(each - {None}) > 1 for each in years)


def on_the_cover(run: Run, register: Register) -> list[Block]:
    """The findings in a line each."""

    def line(chosen: Callable[[Entry], bool], words: str) -> list[str]:
        numbers = sorted(_numbers(run, chosen), key=lambda number: min(map(rank, run.connections[number - 1])))
        return [f"{len(numbers)} of {len(run.connections)} {words}: {names_of(run, numbers, 8)}."] * bool(numbers)

    facts, provisions = len(_to_survey(run)), len(register.users)
    visit = [f"A visit should confirm {counted(facts, 'fact')} assumed about the structure."] * bool(facts)
    return [
        *alert(
            "fail", "Not read", line(lambda entry: "errors" in entry, "had errors in the input, and went unchecked")
        ),
        *alert("fail", "Fails", line(_fails, "did not meet a code")),
        *alert("warning", "Passed then", line(_passed_then, "met an earlier code, yet fell short by later rules")),
        *alert(
            "incomplete", "Not checked", line(lambda e: "errors" not in e and _has_gap(e), "could not be fully checked")
        ),
        *alert("warning", "On a condition", line(_has_condition, "passed a rule only on a condition")),
        *alert(
            "warning", "More lenient", line(lambda e: bool(e.get("more_lenient")), "had a firm's more lenient rule")
        ),
        *alert("warning", "Site visit", visit),
        *alert(
            "warning",
            "Unconfirmed",
            [f"{counted(provisions, 'provision')} not confirmed against the edition's text."] * bool(provisions),
        ),
    ]


def findings(run: Run, details: Sequence[Detail], register: Register) -> Block:
    unread = [number for number, entries in enumerate(run.connections, 1) if all("errors" in e for e in entries)]
    none_then = "None." if _was_compared(run) else "No older edition was compared with a newer one."
    failing = _by_detail(details, _fails, _failure)
    gaps = _by_detail(details, _has_gap, _reasons("not_checked"))
    if unread:
        gaps.insert(
            0, text(f"Nothing was checked in {names_of(run, unread, _MOST_NAMED)}: the summary lists the errors.")
        )
    conditions = _by_detail(details, _has_condition, _reasons("warning"))
    blocks = [
        heading("What fails"),
        *([text(_MEANING), *failing] if failing else [text("Nothing that was checked fails.")]),
        heading("What passed then and fails now"),
        *(_by_detail(details, _passed_then, _why_now) or [text(none_then)]),
        *([heading("What could not be checked"), text("These are not known to pass."), *gaps] if gaps else []),
        *([heading("What passes only on a condition"), *conditions] if conditions else []),
        heading("What needs a site visit"),
        *_site_visit(run),
        heading("What is unconfirmed"),
        *_unconfirmed(run, register),
    ]
    return section("findings", "", "Findings", "Findings", blocks)
