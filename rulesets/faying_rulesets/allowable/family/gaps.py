"""The later checks that an edition's file lists as lacked, or as borrowed. One that it does not list is not checked."""

from functools import partial
from typing import Any

from attrs import evolve

from faying.api import (
    AngleFitting,
    Answer,
    BackedFlange,
    BeamFitting,
    BeamSection,
    BentColumnFlange,
    BentEndPlate,
    BentPlate,
    Column,
    Component,
    Cope,
    CyclicDetail,
    EndPlateWeld,
    FastenerGroup,
    FastenerTension,
    Flange,
    HollowWall,
    LoadedWeb,
    NotChecked,
    Rule,
    Seam,
    ShearSection,
    Spacing,
    TeeFitting,
    TensionSection,
    WeldGroup,
    Whitmore,
    quoted,
    rule,
    suggestion,
)
from faying_rulesets.allowable.family import fasteners, later, practice
from faying_rulesets.allowable.family.later import stand_in
from faying_rulesets.allowable.family.reading import Reading
from faying_rulesets.allowable.family.values import Values
from faying_rulesets.allowable.rules_1978 import detailing, plates, prying, welds

_NEVER_BORROWED = ("tearout", "tension_rupture", "shear_rupture", "block_shear", "cope", "fittings")
"""No code of this family had these, and they are not held to its stresses."""
_OWN_VALUES = {"min_spacing": "min_spacing", "min_edge": "min_edge_sheared", "max_edge": "max_edge"}


def _later_checks(values: Values, borrowed: list[str]) -> dict[str, list[Rule]]:
    def held(name: str, each: Rule, stress: str, k: float) -> Rule:
        """A stand-in that allows k Fy is held to the edition's stress. An advisory takes the steel as it is."""
        check = partial(later.on_usable_steel, values, stress, k, each.answer)
        return evolve(each, function=check) if name in borrowed else each

    def support(part: type[Component], limit_state: str, stress: str, k: float) -> Rule:
        return held("support", stand_in(part, limit_state), stress, k)

    def web_yielding(each: Rule) -> Rule:
        return evolve(each, function=partial(later.web_yielding, values, each))

    pried = rule(Flange, "prying", prying.PRYING)(partial(later.prying, values))
    fatigue = stand_in(CyclicDetail, "fatigue")
    return {
        "tearout": [plates.tearout, plates.end_tearout],
        "tension_rupture": [plates.tension_rupture, stand_in(BeamSection, "rupture_interaction")],
        "shear_rupture": [plates.shear_rupture],
        "block_shear": [plates.block_shear],
        "cope": [stand_in(Cope, "cope_buckling"), stand_in(Cope, "flexural_rupture")],
        "fittings": [
            stand_in(FastenerGroup, "ductility"),
            stand_in(BeamFitting, "stability"),
            stand_in(BeamFitting, "rotation"),
            stand_in(TeeFitting, "rotation"),
            stand_in(AngleFitting, "angle_thickness"),
            stand_in(EndPlateWeld, "weld_development"),
        ],
        "prying": [held("prying", each, "bending", 0.6) for each in (pried, stand_in(BentEndPlate, "prying"))],
        "tension_with_shear": [
            rule(FastenerTension, "tension_with_shear", practice.COMBINED)(
                partial(fasteners.tension_with_shear, values)
            )
        ],
        "interaction": [
            evolve(stand_in(part, limit_state), function=partial(check, values))
            for part, limit_state, check in (
                (BentPlate, "interaction", later.plate_interaction),
                (BentPlate, "rupture_interaction", later.net_interaction),
                (Cope, "interaction", later.cope_interaction),
            )
        ]
        + [rule(BeamSection, "interaction", practice.STRESSES_ADD)(partial(later.beam_interaction, values))],
        "whitmore": [held("whitmore", stand_in(Whitmore, "whitmore"), "tension", 0.6)],
        "web_buckling": [held("web_buckling", stand_in(ShearSection, "web_buckling"), "shear", 0.36)],
        "support": [
            support(Column, "flange_bending", "bending", 0.6),
            web_yielding(stand_in(Column, "web_yielding")),
            web_yielding(stand_in(BackedFlange, "web_yielding")),
            support(Column, "web_crippling", "tension", 0.6),
            support(BackedFlange, "web_crippling", "tension", 0.6),
            support(Column, "panel_zone", "shear", 0.36),
            support(BentEndPlate, "plate_bending", "bending", 0.6),
            support(BentColumnFlange, "flange_bending", "bending", 0.6),
            support(LoadedWeb, "yield_line", "bending", 2 / 3),
            support(LoadedWeb, "punching", "shear", 0.4),
            stand_in(HollowWall, "wall_slenderness").as_advisory(),
            support(HollowWall, "wall_punching", "shear", 0.4),
            support(HollowWall, "shear_yield", "shear", 0.4),
            support(HollowWall, "yield_line", "bending", 2 / 3),
            support(HollowWall, "punching", "shear", 0.4),
        ],
        "fatigue": [
            fatigue,
            stand_in(TensionSection, "fatigue"),
            stand_in(Flange, "fatigue"),
            rule(FastenerGroup, "fatigue", fatigue.cite)(later.shear_fatigue),
            rule(FastenerTension, "fatigue", fatigue.cite)(later.tension_fatigue),
        ],
        "min_spacing": [detailing.min_spacing],
        "max_spacing": [stand_in(Spacing, "max_spacing"), *[stand_in(Seam, "max_pitch")] * (not values.max_pitch)],
        "min_edge": [detailing.min_edge],
        "max_edge": [detailing.max_edge],
        "weld_size": [welds.weld_size, stand_in(WeldGroup, "max_weld_size"), stand_in(WeldGroup, "weld_lap")],
    }


def _unlisted(title: str, name: str, each: Rule, component: Any) -> Answer:
    answer = each.answer(component)
    if answer.status != "not_required":
        raise NotChecked(f"{title} has no rule for this, and its file does not list {name!r} among its gaps")
    return answer


def rules(reading: Reading, values: Values) -> list[Rule]:
    gaps = reading.file.gaps
    checks = _later_checks(values, gaps.borrows)
    for path, names in (("gaps.lacks", gaps.lacks), ("gaps.borrows", gaps.borrows)):
        for name in names:
            if name not in checks:
                reading.fault(path, f"{quoted(name)} is no later check; {suggestion(name, checks)}")
            elif name in _OWN_VALUES and getattr(reading.file.detailing, _OWN_VALUES[name]):
                reading.fault(path, f"{name!r} is no gap, since detailing.{_OWN_VALUES[name]} gives it")
    for name in gaps.borrows:
        if name in gaps.lacks:
            reading.fault("gaps.borrows", f"{quoted(name)} is in gaps.lacks too; keep one")
        elif name in _NEVER_BORROWED:
            reading.fault("gaps.borrows", f"{name!r} came after every code of this family; list it in gaps.lacks")
    # These two only say how the connection is laid out, and allow no stress.
    found = [stand_in(BeamFitting, "fit"), stand_in(FastenerGroup, "eccentricity")]
    found.append(stand_in(Seam, "fastener_type").as_advisory())  # these codes came before high-strength bolts
    found.append(stand_in(Whitmore, "whitmore_rupture").as_advisory())  # as it is under every code
    for name, later_rules in checks.items():
        if name in gaps.lacks:
            found += [each.as_advisory() for each in later_rules]
        elif name in gaps.borrows:
            found += later_rules
        else:
            found += [evolve(each, function=partial(_unlisted, values.title, name, each)) for each in later_rules]
    return found
