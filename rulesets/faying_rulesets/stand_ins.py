"""All that the old editions take from AISC 360 and its Manual, by ASD or LRFD to suit their loads."""

from faying.api import Cope, rule, rules_in
from faying_rulesets.aisc_360 import (
    beams,
    bolts,
    built_up,
    detailing,
    eccentricity,
    elements,
    end_plates,
    factors,
    fatigue,
    fittings,
    flanges,
    flexure,
    hollow,
    loads,
    local_buckling,
    provisions,
    seats,
    supports,
    tables,
    weld_groups,
    weld_lengths,
    welds,
)
from faying_rulesets.aisc_360.edition_2005 import bolts as bolts_2005

SEAT_RANGE = [
    seats.bearing_length,
    seats.slenderness,
    seats.projection,
    seats.web_bending,
    seats.thickness_for_web,
    seats.thickness_for_weld,
    seats.seat_thickness,
]
"""The proportions within which a seat's method holds. They allow no stress."""

RULES = [
    *rules_in(supports),
    hollow.wall_slenderness.as_advisory(),
    hollow.wall_punching,
    hollow.wall_shear_yield,
    hollow.wall_yield_line,
    hollow.punching,
    elements.whitmore,
    elements.whitmore_rupture,
    elements.compression,
    elements.gusset_compression,
    *rules_in(flexure),
    elements.web_buckling,
    fatigue.flange_fatigue,
    beams.cope_interaction,
    beams.flange_holes,
    rule(Cope, "cope_buckling", provisions.COPE, advisory=True)(beams.cope_flexure.answer),
    beams.cope_rupture,
    beams.beam_flexure,
    beams.beam_interaction,
    beams.flange_interaction,
    detailing.max_spacing,
    built_up.max_pitch,
    built_up.fastener_type,
    eccentricity.eccentricity,
    fatigue.plate_fatigue,
    fatigue.other_fatigue,
    eccentricity.ductility.as_advisory(),
    weld_groups.max_weld_size,
    weld_groups.weld_lap,
    seats.leg_flexure,
    seats.contact,
    *SEAT_RANGE,
    fittings.fit,
    fittings.stability.as_advisory(),
    fittings.rotation.as_advisory(),
    fittings.tee_rotation.as_advisory(),
    fittings.angle_thickness.as_advisory(),
    end_plates.plate_bending,
    end_plates.end_plate_prying,
    end_plates.column_flange,
    end_plates.weld_development.as_advisory(),
]
"""For every old edition, in the order of the checks that they add. A rule listed after these replaces its like."""

# Rules that an edition adopts singly, or sets beside its own.
whitmore = elements.whitmore
tension_rupture = elements.tension_rupture
shear_rupture = elements.shear_rupture
beam_flexure = beams.beam_flexure
cope_interaction = beams.cope_interaction
web_yielding = supports.web_yielding
web_crippling = supports.web_crippling
contact = seats.contact
column_web_yielding = supports.column_web_yielding
load_sharing = bolts.load_sharing
weld_size = welds.weld_size
base_metal = welds.base_metal
bolt_fatigue = fatigue.bolt_fatigue
shear_fatigue = fatigue.shear_fatigue
cyclic_pretension = fatigue.cyclic_pretension
flexure_answer = flexure.flexure_answer
rupture_answer = flexure.rupture_answer
interaction_answer = flexure.interaction_answer

# The provisions that those cite.
INTERACTION = provisions.INTERACTION
BAR_FLEXURE = provisions.BAR_FLEXURE
FLEXURAL_RUPTURE = provisions.FLEXURAL_RUPTURE
RIVETS = provisions.RIVETS
SHEAR_LAG = provisions.SHEAR_LAG
SEAT = provisions.SEAT
WEB_CRIPPLING = provisions.WEB_CRIPPLING
WEB_YIELDING = provisions.WEB_YIELDING

# Values and methods that an edition's own rule leans on.
asd_combinations = loads.asd
E = factors.E
K = elements.K
LONG_RIVETED_FACTOR = bolts.LONG_RIVETED_FACTOR
UBS = elements.UBS
BOLT_SHARE = fatigue.BOLT_SHARE
INCREMENTS = tables.INCREMENTS
tension_with_shear = bolts.with_shear
for_fillers = bolts_2005.for_fillers
yielding = elements.yielding
is_compact = local_buckling.is_compact
shear_lag = elements.shear_lag
inclined = elements.inclined
gusset_answer = elements.gusset_answer
unless_conventional = flexure.unless_conventional
effective_weld_length = weld_groups.effective_length
throat_area = weld_lengths.throat_area
area_behind = weld_lengths.area_behind
seated_web_yielding = seats.in_yielding
seated_web_crippling = seats.in_crippling
plastic_leg_answer = seats.plastic_leg_answer
contact_area = seats.contact_area
moment_to_carry = welds.moment_to_carry
design_pull = flanges.design_pull
length_per_bolt = flanges.length_per_bolt
prying_model = flanges.model_of
prying_answer = flanges.prying_answer
