"""The one model from which the HTML and the PDF are drawn."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import IO, NamedTuple

from faying import __version__
from faying.api import InputError, Problem, Results, Target, checkpoint, quoted, suggestion
from faying_plugins.reports import OPTIONS, Limit, front
from faying_plugins.reports.assumptions import assumptions_table
from faying_plugins.reports.blocks import Block, map_text, section, text
from faying_plugins.reports.brief import brief_sheet
from faying_plugins.reports.details import Detail, details_of
from faying_plugins.reports.findings import Findings
from faying_plugins.reports.gathering import Run
from faying_plugins.reports.inputs import Inputs
from faying_plugins.reports.instances import instance_list
from faying_plugins.reports.model import model_section
from faying_plugins.reports.places import frame_of
from faying_plugins.reports.sheets import sheets
from faying_plugins.reports.summary import brief_summary, summary
from faying_plugins.reports.typography import shortened, visible
from faying_plugins.reports.unconfirmed import Register

MAX_OPTION_LENGTH = 200
Progress = Callable[[int, int], None]
_LISTS = "Connections of each detail"


class Package(NamedTuple):
    """`about` is what every sheet shows. The `front` gives sheet numbers.

    The `body` is made a section at a time, and tells the function that it is given how far it has come.
    """

    about: Block
    front: list[Block]
    body: Callable[[Progress], Iterator[Block]]


def _choice(options: Mapping[str, str], name: str, choices: Sequence[str]) -> str | None:
    given = options.get(name, "").lower()
    if given and given not in choices:
        raise InputError(Problem(name, f"cannot be {quoted(given)}; {suggestion(given, choices)}"))
    return given or None


def _options_given(options: Mapping[str, str]) -> dict[str, str]:
    given = {each.name: words for each in OPTIONS if (words := options.get(each.name, "").strip())}
    for name, words in given.items():
        if len(words) > MAX_OPTION_LENGTH:
            raise InputError(Problem(name, f"is longer than {MAX_OPTION_LENGTH} characters"))
    return given


def _gather(results: Results, run: Run, limit: Limit, is_brief: bool) -> None:
    """It stops at a limit, so the rest of a huge input is never checked."""
    count = 0
    for entries in results.encoded():
        run.add(entries)
        count += len(entries)
        if count > limit.results or run.size > limit.megabytes * 10**6:
            most = f"{limit.results:,} results (connections times rulesets), and {limit.megabytes:,} MB of them as JSON"
            raise InputError(Problem("", f"{limit.name} holds at most {most}. Split the input, or write XLSX"))
        if not is_brief and len(run.groups) * len(entries) > limit.worked:
            most = f"the full working of at most {limit.worked:,} results (details times rulesets)"
            raise InputError(Problem("", f"{limit.name} holds {most}. Use --brief, or write PDF"))
    if not count:
        raise InputError(Problem("", "there is no connection to make a calculation package of"))


def _scope(is_brief: bool, all_working: bool, details: Sequence[Detail]) -> str:
    if is_brief:
        return "Only the checks that matter most are printed, but every check counts in the verdicts."
    scope = "Every check's working is given."
    if not all_working:
        scope = "Working is given only for checks that govern or do not pass."
    if not all(detail.is_single for detail in details):
        scope += " Connections of one detail share the working of the one that governs."
    return scope


def _back_of_brief(run: Run, details: Sequence[Detail], inputs: Inputs) -> Iterator[Block]:
    shared = [detail for detail in details if not detail.is_single]
    if lists := [block for detail in shared for block in instance_list(detail, inputs)]:
        about = (
            "Each connection was checked under its own loads. Its verdict is followed by its utilization, rating or "
            "size, and by the letters of the remarks that concern it."
        )
        yield section("lists", "", _LISTS, _LISTS, [text(about), *lists])
    groups = {"All": range(1, len(run.connections) + 1), **{detail.name: detail.numbers for detail in shared}}
    if assumptions := assumptions_table(run.outlines(), groups):
        about = (
            "Every default that was taken, and where the checks stop. "
            "Connections are given by their details, or by their numbers in the summary and the lists."
        )
        yield section("assumptions", "", "Assumptions", "Assumptions", [text(about), *assumptions])


def _about(run: Run, given: Mapping[str, str], paper: str | None) -> Block:
    units = next((entry["units"] for _, entry in run.outlines() if "units" in entry), "US")
    labels = {"job": "Job ", "revision": "Rev. ", "date": ""}
    foot = [label + shortened(given[name], 24) for name, label in labels.items() if name in given]
    return {
        "title": given.get("project", "Steel connections"),
        "author": given.get("engineer", ""),
        "head": shortened(given.get("project", "Calculation package"), 44),
        "foot": " · ".join([*foot, f"Faying {__version__}"]),
        "paper": paper or ("letter" if units == "US" else "a4"),
    }


def prepare(results: Results, target: Target, limit: Limit, spool: IO[bytes]) -> Package:
    """`spool` is an empty file, which must stay open until the body has been read."""
    given = _options_given(target.options)
    all_working = _choice(given, "working", ("all", "governing")) != "governing"
    paper, is_brief = _choice(given, "paper", ("letter", "a4")), "brief" in given
    run = Run(spool, is_grouped=_choice(given, "grouping", ("details", "none")) != "none")
    _gather(results, run, limit, is_brief)
    connections, notices = run.connections, list(dict.fromkeys(target.notices))
    details = details_of(run)
    register, inputs = Register(connections), Inputs(target.checker.schema())
    if is_brief:
        findings = Findings(run, details, register)
        boxes, after_cover = findings.on_the_cover(), [findings.section(), brief_summary(connections, details)]
    else:
        boxes, after_cover = front.findings(connections, register), [summary(connections)]
    opening = [front.cover(connections, given, boxes, notices, _scope(is_brief, all_working, details)), *after_cover]

    def sections(progress: Progress) -> Iterator[Block]:
        yield from [*front.notices_section(notices), *register.sections(), *model_section(frame_of(connections))]
        for done, detail in enumerate(details):
            checkpoint()
            progress(done, len(details))
            yield brief_sheet(detail, inputs, register) if is_brief else sheets(detail, inputs, register, all_working)
        if is_brief:
            yield from _back_of_brief(run, details, inputs)

    def body(progress: Progress) -> Iterator[Block]:
        return (map_text(each, visible) for each in sections(progress))

    return Package(map_text(_about(run, given, paper), visible), map_text(opening, visible), body)
