"""Every name that a plugin may use. docs/hooks.md explains them; all else in `faying` may change."""

from faying.components.base import Component, Fastener, Holes, Ply, PlyComponent, Repair, Unchecked
from faying.components.bending import BeamElements, BeamSection, BentPlate, Cope, HoledFlange
from faying.components.blocks import BlockAreas, Blocks
from faying.components.connection import Connection
from faying.components.details import AngleFitting, BeamFitting, Edges, MixedFasteners, Spacing, TeeFitting
from faying.components.draft import Draft
from faying.components.elevation import Elevation
from faying.components.end_plates import (
    BentColumnFlange,
    BentEndPlate,
    EndPlateColumn,
    EndPlateWeld,
    PulledByRows,
    TensionRows,
)
from faying.components.fasteners import Bearing, FastenerGroup, Hinge, Layer, Stack
from faying.components.flanges import Bracket, FastenerTension, Flange
from faying.components.hollow import HollowWall
from faying.components.layout import LoadPath, Reading
from faying.components.seams import Seam
from faying.components.seats import SeatedWeb, SeatLeg, SeatSizes, SeatStiffener, SeatWelds, WebBehindSeat
from faying.components.sections import (
    CompressionSection,
    CyclicDetail,
    Lag,
    ShearSection,
    TensionSection,
    WeldedWeb,
    Whitmore,
    required,
)
from faying.components.supports import BackedFlange, Column, LoadedWeb, Patch
from faying.components.trusses import TrussEnd
from faying.components.weld_groups import WeldGroup, WeldGroupBase, WeldLines
from faying.components.welds import Fillets, Weld, WeldedBase
from faying.components.whole import WholeConnection
from faying.document.common_fields import CommonFields
from faying.document.fields import Clearance, Count, Distance, Thickness
from faying.document.loads import Case, Load, combinations
from faying.document.materials import INCH_SIZES, METRIC_SIZES, Band, Grade, Shape, Size, Steel, SteelGrade
from faying.document.names import GivenSteel, ShapeName, Unrecognized
from faying.document.options import Approval, Options
from faying.document.parts import (
    Beam,
    CopeCut,
    Fasteners,
    FastenerType,
    OppositeBeam,
    OtherFasteners,
    Part,
    Pattern,
    Plate,
    Replacement,
    Section,
    Support,
    WeldPart,
)
from faying.document.understood import Fields
from faying.errors import InputError, NotChecked, PluginError, Problem, quoted, suggestion
from faying.evaluation.checkpoints import checkpoint, checkpoints
from faying.formats.details import Details
from faying.formats.interface import Encoded, Item, Option, Reader, Results, Source, Target, Writer
from faying.formats.json_and_toml import load_json, load_toml
from faying.jobs.batch import Job, answer, answer_all
from faying.jobs.verifying import stored_entries
from faying.kinds.beam_end import Profile, profile
from faying.kinds.common import group_under
from faying.kinds.drawn import Framing, SupportSection, add_elevation, draw_beam, draw_support
from faying.mechanics.centre import Curve
from faying.mechanics.distribution import Share, elastic, equal_shares, instantaneous_centre, is_concentric
from faying.mechanics.geometry import FAR, Hole, Margin, Outline, Point, Side, rectangle
from faying.mechanics.paths import Chain, Cut, TearPath
from faying.mechanics.prying import PryingModel, arm_ratio, inner_arm, net_ratio
from faying.mechanics.reach import Reach
from faying.mechanics.spacing import least_clear_gap, lines_along
from faying.mechanics.weld_centre import FilletCurve
from faying.mechanics.weld_lines import Actions, LineSection
from faying.plugins.file_fields import read_fields
from faying.plugins.hookspecs import hookimpl
from faying.results import wording
from faying.results.comparing import compare
from faying.rules.answers import (
    Answer,
    Sketch,
    at_least,
    at_most,
    conditional,
    does_not_apply,
    fails,
    meets,
    not_required,
    strength,
)
from faying.rules.changes import Change
from faying.rules.confirming import Confirmation
from faying.rules.deriving import Derived, Withdrawal
from faying.rules.editions import Edition, Family
from faying.rules.ruleset import (
    Citations,
    Plan,
    Rule,
    Ruleset,
    fatigue_threshold,
    rule,
    rules_in,
    stress_increase,
    year_built,
)
from faying.trail.formulas import formula
from faying.trail.parsing import parse_expression
from faying.trail.provisions import Book, Provision
from faying.trail.steps import Line, Step, assume, least, noted, show_steps, shown, take_steps, total, worked_once
from faying.trail.tables import Constant, Table
from faying.units import (
    AREA,
    FORCE,
    INERTIA,
    KN,
    LENGTH,
    MM,
    MODULUS,
    MOMENT,
    MPA,
    NUMBER,
    PER_LENGTH,
    STRESS,
    Area,
    Dimension,
    Force,
    Length,
    Modulus,
    Moment,
    Number,
    PerLength,
    Stress,
    fraction,
    parse_quantity,
)
from faying.version import API_VERSION, FORMAT_VERSION

# fmt: off
__all__ = [
    "API_VERSION", "AREA", "FAR", "FORCE", "FORMAT_VERSION", "INCH_SIZES", "INERTIA", "KN", "LENGTH", "METRIC_SIZES",
    "MM", "MODULUS", "MOMENT", "MPA", "NUMBER", "PER_LENGTH", "STRESS", "Actions", "AngleFitting", "Answer",
    "Approval", "Area", "BackedFlange", "Band", "Beam", "BeamElements",
    "BeamFitting", "BeamSection", "Bearing", "BentColumnFlange",
    "BentEndPlate", "BentPlate", "BlockAreas", "Blocks", "Book", "Bracket", "Case", "Chain", "Change", "Citations",
    "Clearance", "Column", "CommonFields", "Component", "CompressionSection", "Confirmation", "Connection", "Constant",
    "Cope", "CopeCut", "Count", "Curve", "Cut", "CyclicDetail", "Derived", "Details", "Dimension", "Distance", "Draft",
    "Edges", "Edition", "Elevation", "Encoded", "EndPlateColumn", "EndPlateWeld", "Family", "Fastener",
    "FastenerGroup", "FastenerTension", "FastenerType", "Fasteners", "Fields", "FilletCurve", "Fillets", "Flange",
    "Force", "Framing", "GivenSteel", "Grade", "Hinge", "Hole", "HoledFlange", "Holes", "HollowWall", "InputError",
    "Item", "Job", "Lag", "Layer", "Length", "Line", "LineSection", "Load", "LoadPath", "LoadedWeb", "Margin",
    "MixedFasteners", "Modulus", "Moment", "NotChecked", "Number", "OppositeBeam", "Option", "Options",
    "OtherFasteners", "Outline", "Part", "Patch", "Pattern", "PerLength", "Plan", "Plate", "PluginError", "Ply",
    "PlyComponent", "Point", "Problem", "Profile", "Provision", "PryingModel", "PulledByRows", "Reach", "Reader",
    "Reading", "Repair", "Replacement", "Results", "Rule", "Ruleset", "Seam", "SeatLeg", "SeatSizes", "SeatStiffener",
    "SeatWelds", "SeatedWeb", "Section", "Shape", "ShapeName", "Share", "ShearSection", "Side", "Size", "Sketch",
    "Source", "Spacing", "Stack", "Steel", "SteelGrade", "Step", "Stress", "Support", "SupportSection", "Table",
    "Target", "TearPath", "TeeFitting", "TensionRows", "TensionSection", "Thickness", "TrussEnd", "Unchecked",
    "Unrecognized", "WebBehindSeat", "Weld", "WeldGroup", "WeldGroupBase", "WeldLines", "WeldPart", "WeldedBase",
    "WeldedWeb", "Whitmore", "WholeConnection", "Withdrawal", "Writer", "add_elevation", "answer", "answer_all",
    "arm_ratio", "assume", "at_least", "at_most", "checkpoint", "checkpoints", "combinations", "compare",
    "conditional", "does_not_apply", "draw_beam", "draw_support", "elastic", "equal_shares", "fails",
    "fatigue_threshold", "formula", "fraction", "group_under", "hookimpl", "inner_arm", "instantaneous_centre",
    "is_concentric", "least", "least_clear_gap", "lines_along", "load_json", "load_toml", "meets", "net_ratio",
    "not_required", "noted", "parse_expression", "parse_quantity", "profile", "quoted", "read_fields", "rectangle",
    "required", "rule", "rules_in", "show_steps", "shown", "stored_entries", "strength", "stress_increase",
    "suggestion", "take_steps", "total", "wording", "worked_once", "year_built",
]
# fmt: on
