"""Opening an IFC file: its size, its wholeness, its schema and its unit of length."""

import codecs
import re
import tempfile
import zipfile
import zlib
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

import ifcopenshell

from faying.api import InputError, Problem, quoted, suggestion

Entity = Any
"""An ifcopenshell instance, whose attributes depend on its class and schema."""

MAX_MEGABYTES = 250
MILLIMETRES = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "ft": 304.8}
_PREFIXES = {None: 1000.0, "KILO": 1e6, "DECI": 100.0, "CENTI": 10.0, "MILLI": 1.0, "MICRO": 1e-3}
_NEEDED = (
    *("IfcRepresentationItem", "IfcRepresentation", "IfcRepresentationMap", "IfcProductRepresentation"),
    *("IfcProfileDef", "IfcObjectPlacement", "IfcElement", "IfcProperty", "IfcPropertySet", "IfcUnitAssignment"),
    *("IfcRelVoidsElement", "IfcRelContainedInSpatialStructure", "IfcRelAggregates", "IfcRelDefines"),
)
_DISPENSABLE = ("IfcStyledItem", "IfcStyledRepresentation")
_STRING_OR_COMMENT = re.compile(rb"'[^']*'|/\*.*?\*/", re.DOTALL)


class Model(NamedTuple):
    """`unit` is the millimetres in one of the file's lengths; `declared` is what the file says that it is."""

    file: Any
    unit: float
    declared: float
    project: str | None
    date: str | None

    @property
    def units(self) -> str:
        return "US" if unit_name(self.unit) in ("in", "ft") else "SI"


def refusal(message: str) -> InputError:
    return InputError(Problem("", message))


def unit_name(millimetres: float) -> str:
    names = (name for name, size in MILLIMETRES.items() if abs(size / millimetres - 1) < 1e-3)
    return next(names, f"units of {millimetres:g} mm")


def open_model(stream: BinaryIO, true_unit: str | None) -> Model:
    if true_unit is not None and true_unit not in MILLIMETRES:
        cause = f"unknown unit {quoted(true_unit)}; {suggestion(true_unit, MILLIMETRES)}"
        raise InputError(Problem("length-unit", cause))
    file = _parse(_as_step(_contents(stream)))
    projects = file.by_type("IfcProject")
    if len(projects) > 1:  # ifcopenshell would then take every length for metres
        raise refusal(f"the file holds {len(projects)} projects, and an IFC model has one; export each on its own")
    try:
        declared = _declared_unit(projects[0]) if projects else None
    except (AttributeError, TypeError):
        declared = None
    if declared is None and true_unit is None:
        raise refusal("the model declares no unit of length; give it with --length-unit")
    declared = declared or MILLIMETRES["m"]  # as ifcopenshell takes it
    unit = MILLIMETRES[true_unit] if true_unit else declared
    if true_unit:
        _declare(file, unit)
    return Model(file, unit, declared, projects[0].GlobalId if projects else None, _date(file))


def _contents(stream: BinaryIO) -> bytes:
    limit = MAX_MEGABYTES * 10**6
    zipped = stream.read(4) == b"PK\x03\x04"
    stream.seek(0)
    data = _unzipped(stream, limit + 1) if zipped else stream.read(limit + 1)
    if len(data) > limit:
        raise refusal(f"the model is larger than the limit of {MAX_MEGABYTES} MB; export it a phase at a time")
    return data


def _unzipped(stream: BinaryIO, most: int) -> bytes:
    try:
        with zipfile.ZipFile(stream) as archive:
            names = [name for name in archive.namelist() if name.lower().endswith(".ifc") and "__MACOSX" not in name]
            if len(names) != 1:
                raise refusal(f"the archive must hold one .ifc file, and it holds {len(names)}")
            with archive.open(names[0]) as member:
                return member.read(most)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise refusal(f"the archive is truncated, damaged or encrypted ({error})") from None


def _as_step(data: bytes) -> bytes:
    """The text as the standard has it: ASCII, with other characters escaped. ifcopenshell drops raw ones."""
    if not data.isascii() or b"\0" in data[:4]:
        data = re.sub(r"[^\x00-\x7f]+", _escaped, _decoded(data)).encode("ascii")
    data = data.strip(b" \t\r\n\0\x1a")
    head = _STRING_OR_COMMENT.sub(b"", data[:20_000]).lstrip()
    if not head.startswith(b"ISO-10303-21"):
        what = "it is empty" if not data else "it does not begin with ISO-10303-21"
        what = "it is XML; export the model as .ifc text, not ifcXML" if head.startswith(b"<") else what
        raise refusal(f"this is not an IFC file: {what}")
    # ifcopenshell reads half a file without complaint, and half a model has plies missing.
    if b"END-ISO-10303-21" not in data[-20_000:]:
        raise refusal("the IFC file is truncated: it does not end with END-ISO-10303-21; copy or export it again")
    return data + b"\n"


def _decoded(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    if data[:4].count(0) == 2:
        return data.decode("utf-16-le" if data[0] else "utf-16-be", "replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")


def _escaped(match: re.Match[str]) -> str:
    return f"\\X2\\{match[0].encode('utf-16-be', 'replace').hex().upper()}\\X0\\"


def _parse(data: bytes) -> Any:
    ifcopenshell.get_log()  # reading it empties it
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "model.ifc")
        path.write_bytes(data)
        try:
            file = ifcopenshell.open(path)
        except ifcopenshell.SchemaError as error:
            raise refusal(f"this is not an IFC2X3 or IFC4 model ({quoted(str(error))})") from None
        except (ifcopenshell.Error, RuntimeError):
            raise refusal("the IFC file is damaged: its text cannot be parsed; export it again") from None
    # What the parser cannot read it leaves out, and that may be a cut or a ply. A lost colour is harmless.
    for lost, user in re.findall(r"reference #(\d+) used by instance #(\d+)", ifcopenshell.get_log()):
        entity = file.by_id(int(user))
        if any(map(entity.is_a, _NEEDED)) and not any(map(entity.is_a, _DISPENSABLE)):
            raise refusal(f"the IFC file is damaged: #{user} ({entity.is_a()}) needs #{lost}, which cannot be read")
    return file


def _declared_unit(project: Entity) -> float | None:
    units = project.UnitsInContext.Units if project.UnitsInContext else ()
    unit = next((unit for unit in units or () if getattr(unit, "UnitType", None) == "LENGTHUNIT"), None)
    return _size_of(unit)


def _size_of(unit: Entity) -> float | None:
    """In millimetres."""
    factor = 1.0
    for _ in range(8):  # a foot may be defined by the inch, and that by the metre
        if unit is None or factor <= 0:
            break
        if unit.is_a("IfcSIUnit"):
            return factor * _PREFIXES[unit.Prefix] if unit.Name == "METRE" and unit.Prefix in _PREFIXES else None
        if not unit.is_a("IfcConversionBasedUnit") or unit.ConversionFactor is None:
            break
        factor *= unit.ConversionFactor.ValueComponent.wrappedValue
        unit = unit.ConversionFactor.UnitComponent
    return None


def _declare(file: Any, millimetres: float) -> None:
    """In memory. ifcopenshell's tolerances are in metres, so it has to know the true unit to mesh well."""
    metre = file.createIfcSIUnit(None, "LENGTHUNIT", None, "METRE")
    size = file.createIfcMeasureWithUnit(file.createIfcLengthMeasure(millimetres / 1000), metre)
    exponents = file.createIfcDimensionalExponents(1, 0, 0, 0, 0, 0, 0)
    length = file.createIfcConversionBasedUnit(exponents, "LENGTHUNIT", "true", size)
    for project in file.by_type("IfcProject") or [file.createIfcProject()]:
        units = project.UnitsInContext.Units if project.UnitsInContext else ()
        others = [unit for unit in units or () if getattr(unit, "UnitType", None) != "LENGTHUNIT"]
        project.UnitsInContext = file.createIfcUnitAssignment([length, *others])


def _date(file: Any) -> str | None:
    try:
        return str(file.header.file_name.time_stamp)[:40] or None
    except (AttributeError, RuntimeError):
        return None
