"""Each check's working: symbol, formula, numbers, result, clause."""

from collections import Counter
from collections.abc import Hashable, Sequence

from faying_plugins.reports import maths
from faying_plugins.reports.blocks import Block, Entry
from faying_plugins.reports.checks import Numbered, tags_of
from faying_plugins.reports.wording import DOUBTS, clause_of, number, ratio, sentence, spans, status_of, title_of, unit

MAX_OTHER_LOADS = 8


def is_critical(check: Entry, entry: Entry) -> bool:
    """Whether it governs, limits a rating, or does not pass."""
    rating = entry.get("rating", {})
    limits = (entry["governing"], rating.get("governing"), rating.get("governing_with_advisories"))
    return check["id"] in limits or check["status"] != "pass"


def _amount(value: float, label: str | None) -> maths.Row:
    return [["num", number(value)], *([["gap"], ["word", unit(label)]] if label else [])]


def _sides(step: Entry) -> list[maths.Row]:
    sides = [[maths.name(step["symbol"])]]
    expression = step["expression"]
    if expression and not expression.isidentifier():
        sides += [maths.typeset(expression), maths.typeset(expression, step["inputs"])]
        if sides[1] == sides[2]:
            del sides[2]
    return [*sides, _amount(step["value"], step["unit"])]


def _cited(cite: Entry, main: str | None) -> str:
    return clause_of(cite) if cite["document"] == main else f"{cite['document']}, {clause_of(cite)}"


def _step(step: Entry, check: Entry, main: str | None) -> Block:
    cite, notes = step.get("citation"), [step.get("note")]
    if cite and _cited(cite, None) != _cited(check["citation"], None):
        # A bare clause must be unmistakable, so it is of both the check's document and the main one.
        notes.append(_cited(cite, main if check["citation"]["document"] == main else None))
    note, doubt = "; ".join(filter(None, notes)), DOUBTS[cite["evidence"]] if cite else ""
    return {"pieces": maths.equation(*_sides(step)), "note": note, "doubt": doubt}


def _identity(step: Entry) -> Hashable:
    cite = tuple(step.get("citation", {}).items())
    return step["symbol"], step["expression"], tuple(step["inputs"].items()), step["value"], step.get("note"), cite


def _conclusion(check: Entry) -> list[Block]:
    demand, capacity, used, label = check["demand"], check["capacity"], check["utilization"], check["unit"]
    pieces = []
    if capacity is not None and (check["strength"] or used is None):
        product = [[["num", number(check["factor"])], ["op", "×"], ["num", number(check["nominal"])]]]
        pieces += maths.equation([["word", "Capacity"]], *product * (check["factor"] != 1), _amount(capacity, label))
    if None not in (demand, capacity, used):
        if pieces:
            pieces[-1].append(["op", ","])
        share = [["num", number(demand)], ["op", "/"], ["num", number(capacity)]]
        outcome = [["num", ratio(used)], ["op", ">" if used > 1 + 1e-9 else "≤"], ["num", "1"]]
        pieces += maths.equation([["word", "ratio" if pieces else "Ratio"]], share, outcome)
    return [{"pieces": pieces, "note": "", "doubt": ""}] if pieces else []


def _other_loads(check: Entry) -> str:
    others = [(name, used) for name, used in check["by_load"].items() if name != check["load"]]
    others.sort(key=lambda other: -(1e9 if other[1] is None else other[1]))
    shown = [f"{name}: {'no ratio' if used is None else ratio(used)}" for name, used in others[:MAX_OTHER_LOADS]]
    more = f"; and {len(others) - len(shown)} lower" if len(others) > len(shown) else ""
    return f"Under other loads, {'; '.join(shown)}{more}." if shown else ""


def _worked(each: Numbered, entry: Entry, seen: dict[Hashable, int], main: str | None) -> Block:
    """A critical check stands by itself. Any other only recalls the value of a step that is already given."""
    check, cite = each.check, each.check["citation"]
    critical = is_critical(check, entry)
    lines, recalled, sources, own = [], list[maths.Row](), set(), set()
    for step in check["steps"]:
        if (key := _identity(step)) in own:
            continue
        own.add(key)
        if key in seen and not critical:
            recalled.append([maths.name(step["symbol"]), ["op", "="], *_amount(step["value"], step["unit"])])
            sources.add(seen[key])
        else:
            seen.setdefault(key, each.number)
            lines.append(_step(step, check, main))
    about = [_cited(cite, main)] if cite["document"] else []
    if amends := check.get("amends"):
        about.append(f"amends {_cited(amends, None)}")
    if check["load"]:
        about.append(check["load"])
    remarks = [sentence(check["reason"]) if check["reason"] else "", _other_loads(check) if critical else ""]
    word, tone = status_of(check)
    return {
        "anchor": each.anchor,
        "number": str(each.number),
        "title": title_of(check),
        "status": word + ", governs" * (check["id"] == entry["governing"]),
        "tone": tone,
        "tags": ", ".join(tags_of(check)),
        "about": "; ".join(about),
        "sources": f"From check{'s' * (len(sources) > 1)} {spans(sources)}:" if sources else "",
        "recalled": [[*row, ["op", ","]] for row in recalled[:-1]] + recalled[-1:],
        "lines": lines + _conclusion(check),
        "remark": " ".join(filter(None, remarks)),
    }


def working(entry: Entry, checks: Sequence[Numbered], title: str) -> Block:
    """The working of those checks that have an anchor."""
    seen: dict[Hashable, int] = {}
    documents = Counter(each.check["citation"]["document"] for each in checks if each.check["citation"]["document"])
    main = documents.most_common(1)[0][0] if documents else None
    worked = [_worked(each, entry, seen, main) for each in checks if each.anchor]
    notes = [f"Clauses are of {main} unless another document is named."] if main else []
    notes += ["Steps are in N, mm and MPa."] * (entry["units"] == "SI")
    return {"title": title, "note": " ".join(notes), "checks": worked}
