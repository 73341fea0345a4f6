"""Clauses 12 and 13: the strength of the connected steel and its welds."""

from faying.api import (
    AREA,
    FORCE,
    Answer,
    Area,
    BeamSection,
    Bearing,
    Blocks,
    Constant,
    Cope,
    Force,
    Length,
    Number,
    Reach,
    ShearSection,
    Stress,
    Table,
    TensionSection,
    Weld,
    does_not_apply,
    formula,
    least,
    rule,
    strength,
)
from faying_rulesets import stand_ins
from faying_rulesets.allowable import memorandum
from faying_rulesets.allowable import plates as allowable
from faying_rulesets.allowable.elastic import beam_answer
from faying_rulesets.allowable.rules_1978.plates import less_increments
from faying_rulesets.csa_s16_1974 import provisions as p
from faying_rulesets.csa_s16_1974.provisions import PHI
from faying_rulesets.shared import groups
from faying_rulesets.shared.welds import electrode_strength, resultant

STRENGTH = Table(
    "strength",
    "k",
    Number,
    p.TENSION,
    "strength over Fy, Fu or Xu",
    {
        "bearing": (3.0, p.BEARING),
        "tension_rupture": 0.85,
        "web_shear": (0.66, p.WEB_SHEAR),
        "plate_shear": (0.50, p.PLATE_SHEAR),
        "fusion_face": (0.66, p.WELD),
        "throat": (0.50, p.WELD),
    },
)
HOLE_ALLOWANCE = Constant("hole_allowance", "allowance", Length, p.NET_AREA, "allowance for damage at a hole", 1 / 16)
NET_CAP = Constant("net_cap", "k", Number, p.NET_CAP, "greatest net over gross area", 0.85)


@rule(Bearing, "bearing", p.BEARING)
def bearing(bearing: Bearing) -> Answer:
    """13.10(c): phi t n e Fu, with e at its limit of 3d."""
    each = allowable.bearing_of_one(STRENGTH["bearing"], bearing.ply.steel.Fu, bearing.ply.fastener.d, bearing.ply.t)
    return groups.ply_answer(bearing, each, PHI["bearing"])


@formula("rn", Force)
def _tearout(t: Length, e: Length, Fu: Stress) -> float:
    return t * e * Fu


@rule(Bearing, "tearout", p.BEARING)
def tearout(bearing: Bearing) -> Answer:
    """13.10(c): phi t n e Fu, with e the distance to the edge ahead."""
    ply = bearing.ply

    def of_one(reach: Reach) -> float | None:
        return _tearout(ply.t, less_increments(reach, ply), ply.steel.Fu) if reach.to_edge else None

    return allowable.weakest_tearout(bearing, of_one, PHI["bearing"])


@rule(Bearing, "end_tearout", memorandum.BEAM_END, advisory=True)
def end_tearout(bearing: Bearing) -> Answer:
    """The CISC memorandum, unnumbered: phi t n e Fu, with e the distance to the beam's end."""
    ply = bearing.ply
    return allowable.toward_beam_end(
        bearing, lambda reach: _tearout(ply.t, less_increments(reach, ply), ply.steel.Fu), PHI["bearing"]
    )


@rule(Blocks, "block_shear", memorandum.BLOCK_SHEAR, advisory=True)
def block_shear(blocks: Blocks) -> Answer:
    """The CISC memorandum, Eqs. 2 and 3: phi Fu (0.53 Anv + Ant), on the weakest block."""
    return memorandum.block_answer(blocks, 1.0, PHI["block_shear"])


def _net_area(section: TensionSection, net: float) -> float:
    gross = section.gross_area()
    is_capped = section.holed and NET_CAP.is_exceeded_by(net / gross)
    return allowable.capped_area(net, NET_CAP(), gross) if is_capped else net


@formula("Rn", Force, p.TENSION)
def _net_yield(An: Area, Fy: Stress, Fu: Stress, Ag: Area) -> float:
    return An * min(Fy, Fu * An / Ag)


@rule(TensionSection, "tension_yield", p.TENSION)
def tension_yield(section: TensionSection) -> Answer:
    """13.2: phi An Fy, with Fy at most Fu An / Ag."""
    steel, area = section.ply.steel, _net_area(section, section.net_area(HOLE_ALLOWANCE())[0])
    return strength(section.force, _net_yield(area, steel.Fy, steel.Fu, section.gross_area()), PHI["tension"])


@rule(TensionSection, "tension_rupture", p.TENSION)
def tension_rupture(section: TensionSection) -> Answer:
    """13.2: 0.85 phi An Fu."""
    net, chain = section.net_area(HOLE_ALLOWANCE())
    nominal = allowable.on_area(STRENGTH["tension_rupture"], section.ply.steel.Fu, _net_area(section, net))
    return strength(section.force, nominal, PHI["tension"], figures={"net_area": (net, AREA)}, sketch=chain)


@rule(TensionSection, "shear_lag", stand_ins.SHEAR_LAG, advisory=True)
def shear_lag(section: TensionSection) -> Answer:
    """D3, Table D3.1 of AISC 360: Fu U An, where only part of the section is connected."""
    if section.lag is None:
        return does_not_apply("the whole section is connected")
    return stand_ins.tension_rupture.answer(section)


@rule(ShearSection, "shear_yield", p.WEB_SHEAR)
def shear_yield(section: ShearSection) -> Answer:
    """13.4: 0.66 phi Fy on a web's gross area, and 0.50 phi Fy on a gusset's or a fitting's."""
    k = STRENGTH["web_shear" if section.web else "plate_shear"]
    nominal = allowable.on_area(k, section.ply.steel.Fy, section.gross_area())
    return strength(section.force, nominal, PHI["shear"], None if section.web else p.PLATE_SHEAR)


@rule(Cope, "flexure", p.COPE)
def cope_flexure(cope: Cope) -> Answer:
    """13: phi Fy on the coped section's elastic modulus."""
    return allowable.cope_answer(cope, 1.0, PHI["flexure"])


@rule(BeamSection, "flexure", stand_ins.beam_flexure.cite)
def beam_flexure(beam: BeamSection) -> Answer:
    """F2.1: AISC 360 stands in, but by clause 13 a beam that is not compact has at most phi S Fy."""
    return beam_answer(beam, lambda: PHI["flexure"], p.CLASS_3)


@formula("Am", Area)
def _fusion_face(w: Length, L: Length) -> float:
    return 2 * w * L


@rule(Weld, "weld", p.WELD)
def weld(weld: Weld) -> Answer:
    """13.13: the lesser of 0.66 phi Fy on the fusion face and 0.50 phi Xu on the throat."""
    fillets = weld.fillets
    Fy = min(steel.Fy for steel in (fillets.plate_steel, *([fillets.base_steel] if fillets.base_thickness else [])))
    face = allowable.on_area(STRENGTH["fusion_face"], Fy, _fusion_face(fillets.size, fillets.length))
    throat = allowable.on_area(STRENGTH["throat"], electrode_strength(weld), stand_ins.throat_area(weld))
    nominal = least("Rn", [face, throat], FORCE, "The lesser of the fusion face and the throat")
    return strength(resultant(weld, stand_ins.moment_to_carry(weld)), nominal, PHI["weld"])
