"""The schemas of a result and of its parts. docs/result.md explains each field."""

from faying_server.openapi.notation import Schema, Shape, any_of, by_name, choice, record, schema

ID = ("string integer null", "The document's id, echoed.")
NOTICES: Shape = (["string"], "What the reader skipped or assumed.")
RULESET: dict[str, Shape] = {
    "id title plugin version": "string",
    "basis": "Basis",
    "year": "integer null",
    "country": "string null",
    "derived_from": ("string null", "The base of a firm's ruleset."),
    "confirms?": ("string", "The edition that this one is, with provisions confirmed from the printed book."),
}
CITATION: dict[str, Shape] = {
    "document clause": "string null",
    "equation? source?": "string",
    "evidence": ("Evidence", "The weakest of all that the rule rests on."),
    "clause_evidence?": ("Evidence", "`unconfirmed` where the rule is confirmed, and the clause's number is not."),
}
_SEARCH: dict[str, Shape] = {
    "reason": ("string null", "Why there is no answer, or why it may be unsafe."),
    "incomplete": ("boolean", "Whether some check could not be made."),
    "verdict_as_given": ("Verdict", "Of the connection as it was sent."),
    "given?": ("Document", "The document as it was sent. Only in full detail."),
}
_FILE_NOTICES: Shape = (["string"], "What the reader skipped or assumed. Only in the last line of JSON Lines.")
_WORDS = "With `words=yes`: text for display, which may change between releases."

RESULTS: dict[str, Schema] = {
    "Results": record(
        "An entry for each connection and ruleset, in input order. `notices` come if there are any.",
        {"results": ["Result RefusedItem"], "comparisons?": ["Comparison"], "notices?": NOTICES},
    ),
    "Result": record(
        "One connection under one ruleset. Only full detail has `geometry`, `elevation`, `combinations` and `input`.",
        {"format_version": "integer", "faying_version kind": "string", "id": ID, "refs": "Refs", "note": "string null"},
        {"units": "Units", "ruleset": "RulesetHeading", "loads_given": choice("by_type", "combined", "none")},
        {"verdict": "Verdict", "notices": (["string"], "What the reader of this result should know first.")},
        {"utilization": ("number null", "The highest of the strength checks that are not advisories.")},
        {"governing": ("string null", "That check's id.")},
        {"governing_check?": ("Check null", "That check. Only with `detail=verdict`.")},
        {"checks?": (["Check"], "Absent with `detail=verdict`.")},
        {"unconfirmed": ["Unconfirmed"], "assumptions": (["string"], "Every default that was taken.")},
        {"to_survey?": (["string"], "The assumptions that a visit to the site would settle.")},
        {"fingerprint": ("string", "SHA-256 of the input as understood and of the rules' identity.")},
        {"more_lenient?": (by_name(["string"]), "The checks that a firm's ruleset eases, by the id of each base.")},
        {"rating?": "Rating", "sizing?": "Sizing", "geometry?": ["View"], "combinations?": ["Combination"]},
        {"elevation?": "Elevation", "file_notices?": _FILE_NOTICES},
        {"input?": ("Document", "The document as understood."), "words?": "EntryWords"},
    ),
    "RefusedItem": record(
        "An item of a list that was not checked.",
        {"format_version": "integer", "id": ID, "refs?": "Refs", "errors": ["Error"], "words?": "EntryWords"},
        {"ruleset?": record("The ruleset that refused the item, if not all did.", {"id": "string"})},
        {"verdict?": ({"const": ""}, "Never sent. It lets typed code ask any entry, and tell the two apart.")},
        {"utilization?": ("number null", "Never sent."), "governing?": ("string null", "Never sent.")},
        {"file_notices?": _FILE_NOTICES},
    ),
    "Check": record(
        "One limit state of one part. Only full detail has `steps`, `view` and `sketch`.",
        {"id": ("string", "Unique in the result, and stable between releases."), "limit_state part": "string"},
        {"status": "Status", "reason": "string null", "authority": "Authority", "citation": "Citation"},
        {"applies?": ("boolean", "False, where a check is not required because it has no bearing here.")},
        {"waived?": ("boolean", "True, where it is an advisory only because the edition waives its own check here.")},
        {"amends?": ("Citation", "What the check would cite, had a firm not changed a value.")},
        {"strength": ("boolean", "True for a demand against a capacity, and false for a detailing limit.")},
        {"load": ("string null", "The governing load."), "demand nominal": "number null", "unit": "string null"},
        {"factor": ("number null", "Phi, 1 / Omega, or 1 for an allowable stress.")},
        {"capacity": ("number null", "factor x nominal."), "utilization": ("number null", "At most 999.")},
        {"by_load": ("Numbers", "The utilization under every load."), "figures": ("Numbers", "Headline numbers.")},
        {"figure_units?": by_name("string null"), "steps?": (["Step"], "The working, in order.")},
        {"view?": ("string null", "The view in `geometry` that shows it."), "sketch?": "Sketch"},
        {"words?": "CheckWords"},
    ),
    "Step": record(
        "A line of the working. `expression` is Python arithmetic over `inputs`, or null for a look-up.",
        {"symbol note?": "string", "expression unit": "string null", "inputs": "Numbers", "value": "number null"},
        {"citation?": "Citation", "words?": record(_WORDS, {"sides": ["string"], "value": "string"})},
    ),
    "Citation": record("Where a rule comes from.", CITATION),
    "Unconfirmed": record(
        "A provision that was used and is unconfirmed, or stands in for another, with the ids of its checks.",
        {"document clause summary": "string", "evidence": "Evidence", "checks": ["string"]},
    ),
    "RulesetHeading": record("Whose rules, in which version.", RULESET, {"chosen_as?": "string"}),
    "Rating": record(
        "The largest multiple of the loads at which no strength check fails.",
        {"factor factor_with_advisories": "number null", "vary governing governing_with_advisories": "string null"},
        {"least_factor?": ("number", "Where the varied loads relieve others: the least that passes."), **_SEARCH},
    ),
    "Sizing": record(
        "The least practical value of a field at which no check fails. Where there is none, `blocking` has check ids.",
        {"field": "string", "value": "number null", "text": "string null", "blocking": ["string"], **_SEARCH},
        {"greatest?": ("boolean", "Sent for a pitch, whose greatest value is found.")},
    ),
    "Combination": record(
        "A load case that was checked, with the forces that the kind carries.",
        {"name purpose": "string", "basis": "Basis", "shear? tension? moment? shear_x? shear_y?": "number"},
        {"flange_load?": "number"},
        {"member_forces?": [record("Negative for compression.", {"member": "string", "tension": "number"})]},
    ),
    "View": record(
        "A pattern of holes and the plies around it, for drawing. Holes are numbered from 1.",
        {"name": "string", "diameter": "number", "holes": ["Point"], "missing replaced?": ["integer"]},
        {"turned?": (["number"], "For each hole, the angle of the axes of `hole_size`, in degrees anticlockwise.")},
        {"plies": ["DrawnPly"], "lines": [record("A `weld` or `hidden`.", {"style": "string", "points": ["Point"]})]},
    ),
    "Elevation": record(
        "The whole connection from the side, with y up. Each `part` is named as in the checks.",
        {"shapes": ["DrawnShape"], "fasteners": ["DrawnFastener"], "labels": ["DrawnLabel"]},
        {"dimensions": ["DrawnChain"], "loads": ["DrawnLoad"], "notes": ["string"]},
    ),
    "DrawnShape": record(
        "Steel, which hides what is listed before it, or a weld or an axis. A side that is not `free` runs on.",
        {"part": "string", "style": choice("face", "edge", "unknown", "weld", "axis")},
        {"points": ["Point"], "free?": ["boolean"]},
    ),
    "DrawnFastener": record(
        "One point is a fastener seen end-on, and two are the ends of its grip.",
        {"part": "string", "state": choice("present", "missing", "replaced"), "rivet": "boolean"},
        {"diameter": "number", "points": ["Point"]},
        {"hole_sizes?": (["Point"], "Each `hole_size` of its plies, if it is seen end-on.")},
        {"turned?": ("number", "The angle of the axes of `hole_sizes`, in degrees anticlockwise.")},
    ),
    "DrawnLabel": record("A part's description.", {"part words": "string", "at": "Point", "sizes": ["number"]}),
    "DrawnChain": record("A chain of dimensions.", {"axis": choice("x", "y"), "points holes": ["Point"]}),
    "DrawnLoad": record(
        "Where a force of `combinations` acts, and how.", {"force member?": "string", "at toward": "Point"}
    ),
    "DrawnPly": record(
        "A ply of a view. `free` says which sides of its outline are free edges.",
        {"part hole": "string", "thickness": "number", "count": "integer", "outline": ["Point"], "free": ["boolean"]},
        {"hole_size?": ("Point", "Overall, along x and y, of a slot or an oversized or measured hole.")},
    ),
    "Sketch": record(
        "What to mark on a view: paths of failure, or each fastener's [x, y, force along x, force along y].",
        {"paths?": [["Point"]], "forces?": [["number"]], "centre?": "Point"},
    ),
    "Comparison": record(
        "One connection under several rulesets. `same_loads` is false if service and factored loads came combined.",
        {"id": ID, "same_loads": "boolean", "rulesets": ["ComparedRuleset"], "rows": ["ComparedCheck"]},
        {"by_year": ([["integer"]], "Indices of `rulesets` by year: a list for each set of loads.")},
        {"remarks differences": (["string"], "What each edition never checked, and what fails now.")},
    ),
    "ComparedRuleset": record(
        "One ruleset's part in a comparison. It is judged against the latest rulesets, whose ids are in `now`.",
        {"id title country": "string", "basis": "Basis", "year": "integer null", "verdict": "Verdict"},
        {"utilization": "number null", "governing": "string null", "advisory": "Advisory null", "now": ["string"]},
        {"at_least": ("boolean", "Something was not checked, so the utilization may be higher.")},
        {"never_checked": (["string"], "Checks of strength that they require and this one did not.")},
        {"fails_now": (["string"], "Checks that this one passed or did not require, and they fail.")},
        {"first_checked": (["string"], "Limit states that its country's earlier editions here lacked.")},
    ),
    "Advisory": record("It fails, or would govern.", {"id": "string", "status": "Status", "utilization": "number"}),
    "ComparedCheck": record(
        "It has a cell for each ruleset that makes it. It is `critical` if it governs or does not pass under any.",
        {"id part limit_state": "string", "critical": "boolean", "cells": ["Cell null"]},
    ),
    "Cell": record(
        "One check under one ruleset.",
        {"status": "Status", "utilization": "number null", "governs": "boolean"},
        {"authority": "Authority", "evidence": "Evidence"},
    ),
    "EntryWords": record(
        _WORDS,
        {"name status ratio reservations?": "string", "severity": "integer", "governing?": "string null"},
        {"fails? warnings?": ["string"], "rating? rating_with_advisories?": ["string null"]},
    ),
    "CheckWords": record(
        _WORDS, {"title name status reason ratio amounts": "string", "severity": "integer", "facts": [["string"]]}
    ),
    "Refs": schema((any_of("ModelRefs", {}), "The document's own, echoed. They may be any JSON.")),
    "ModelRefs": record(
        "The refs of what was read from an IFC model: GlobalIds, marks, and places in metres.",
        {"GlobalId": "string", "groups bolts parts": ["string"], "marks?": ["string"]},
        {"member? end? support?": "string", "position? far_position?": ["number"]},
        {"mark? assembly_mark? section? support_mark? support_assembly_mark?": "string null"},
        {"model": record("Its file.", {"file": "string", "project date": "string null"})},
        {"view": record("Where to look.", {"origin x y toward_heads": ["number"], "size": "number"})},
        {"place?": "Place"},
    ),
    "Place": record(
        "Where to draw the connection, in metres. `members` are axes, each as the X, Y and Z of both its ends.",
        {"at toward?": ["number"], "members": [["number"]]},
    ),
    "Verdict": schema((choice("fail", "incomplete", "warning", "pass"), "`incomplete`: something was not checked.")),
    "Status": choice("pass", "fail", "warning", "not_required", "not_checked"),
    "Authority": schema((choice("code", "manual", "advisory", "firm"), "An advisory that fails is a warning.")),
    "Evidence": choice("confirmed", "unconfirmed", "stand_in"),
    "Basis": schema((choice("service", "factored"), "The loads that a ruleset takes.")),
    "Units": schema((choice("US", "SI"), "US: in, kip, ksi, kip-in. SI: mm, kN, MPa, kN-m.")),
    "Numbers": by_name("number null"),
    "Point": schema((["number"], "[x, y].")),
}
