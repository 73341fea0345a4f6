"""Small IFC models for tests. Lengths are given in millimetres, whatever unit the file is written in.

Unless it is turned, a joint has its bolts along the world's -Y, so that the pattern's x and y are the world's X and Z.
A depth is measured along the bolts, from under their heads.
"""

import io
from functools import cache
from math import cos, pi, sin

import ifcopenshell
import numpy as np
import pytest

import faying
from faying.api import Source

UNITS = {"mm": 1.0, "m": 1000.0, "in": 25.4, "ft": 304.8}
UPRIGHT = np.array([[1, 0, 0], [0, 0, -1], [0, 1, 0]], dtype=float)
"""Its columns are a joint's x, y and depth in the world."""
PAIR = [(0, 40), (0, -40)]


def rectangle(left, bottom, right, top):
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def polygon(diameter, sides=6, centre=(0, 0)):
    turns = [2 * pi * side / sides for side in range(sides)]
    return [(centre[0] + diameter / 2 * cos(turn), centre[1] + diameter / 2 * sin(turn)) for turn in turns]


class Model:
    def __init__(self, schema="IFC4", unit="mm", declared=None):
        self.file = f = ifcopenshell.file(schema=schema)
        self.scale, self.count = 1 / UNITS[unit], 0
        self.turn, self.origin = UPRIGHT, np.zeros(3)
        declared = declared or unit
        length = f.createIfcSIUnit(None, "LENGTHUNIT", "MILLI" if declared == "mm" else None, "METRE")
        if declared in ("in", "ft"):
            size = f.createIfcMeasureWithUnit(f.createIfcLengthMeasure(UNITS[declared] / 1000), length)
            exponents = f.createIfcDimensionalExponents(1, 0, 0, 0, 0, 0, 0)
            length = f.createIfcConversionBasedUnit(exponents, "LENGTHUNIT", declared, size)
        self.context = f.createIfcGeometricRepresentationContext(None, "Model", 3, 1e-6, self.axes())
        units = f.createIfcUnitAssignment([length])
        self.project = self.rooted("IfcProject", RepresentationContexts=[self.context], UnitsInContext=units)

    def rooted(self, kind, **attributes):
        self.count += 1
        return self.file.create_entity(kind, GlobalId=f"0{self.count:021d}", **attributes)

    def point(self, *values):
        return self.file.createIfcCartesianPoint([float(value) * self.scale for value in values])

    def direction(self, values):
        return self.file.createIfcDirection([float(value) for value in values])

    def axes(self, origin=(0, 0, 0), z=(0, 0, 1), x=(1, 0, 0)):
        return self.file.createIfcAxis2Placement3D(self.point(*origin), self.direction(z), self.direction(x))

    def flat_axes(self, at=(0, 0)):
        return self.file.createIfcAxis2Placement2D(self.point(*at))

    def curve(self, corners):
        points = [self.point(*corner) for corner in corners]
        return self.file.createIfcPolyline([*points, points[0]])

    def extrude(self, profile, axes, length):
        if isinstance(profile, list):
            profile = self.file.createIfcArbitraryClosedProfileDef("AREA", None, self.curve(profile))
        return self.file.createIfcExtrudedAreaSolid(profile, axes, self.direction((0, 0, 1)), length * self.scale)

    def prism(self, profile, depth, length):
        return self.extrude(profile, self.axes((0, 0, depth)), length)

    def cylinder(self, diameter, depth, length, at=(0, 0)):
        circle = self.file.createIfcCircleProfileDef("AREA", None, self.flat_axes(at), diameter / 2 * self.scale)
        return self.prism(circle, depth, length)

    def faceted(self, prisms):
        """One brep of several prisms, each as (corners, depth, length)."""
        f, loops = self.file, []
        for corners, depth, length in prisms:
            near, far = ([self.point(x, y, z) for x, y in corners] for z in (depth, depth + length))
            loops += [near[::-1], far, *([near[i - 1], near[i], far[i], far[i - 1]] for i in range(len(corners)))]
        faces = [f.createIfcFace([f.createIfcFaceOuterBound(f.createIfcPolyLoop(loop), True)]) for loop in loops]
        return f.createIfcFacetedBrep(f.createIfcClosedShell(faces))

    def body(self, items):
        return self.file.createIfcShapeRepresentation(self.context, "Body", "SweptSolid", items)

    def mapped(self, items, points):
        f = self.file
        source = f.createIfcRepresentationMap(self.axes(), self.body(items))
        targets = [f.createIfcCartesianTransformationOperator3D(LocalOrigin=self.point(x, y, 0)) for x, y in points]
        return [f.createIfcMappedItem(source, target) for target in targets]

    def element(self, kind, name, items, material=None, **attributes):
        f = self.file
        placement = f.createIfcLocalPlacement(None, self.axes(self.origin, self.turn[:, 2], self.turn[:, 0]))
        shape = f.createIfcProductDefinitionShape(None, None, [self.body(items)]) if items else None
        element = self.rooted(kind, Name=name, ObjectPlacement=placement, Representation=shape, **attributes)
        if material:
            material = f.createIfcMaterial(material)
            self.rooted("IfcRelAssociatesMaterial", RelatedObjects=[element], RelatingMaterial=material)
        return element

    def properties(self, element, name, values):
        """A float is a length."""
        f, found = self.file, []
        for key, value in values.items():
            kind = {float: "IfcLengthMeasure", int: "IfcInteger", str: "IfcLabel"}[type(value)]
            value = f.create_entity(kind, value * self.scale if isinstance(value, float) else value)
            found.append(f.createIfcPropertySingleValue(key, None, value))
        definition = self.rooted("IfcPropertySet", Name=name, HasProperties=found)
        self.rooted("IfcRelDefinesByProperties", RelatedObjects=[element], RelatingPropertyDefinition=definition)

    def plate(self, name, corners, depth, thickness, material="A36", kind="IfcPlate"):
        return self.element(kind, name, [self.prism(corners, depth, thickness)], material)

    def opening(self, part, items):
        opening = self.element("IfcOpeningElement", "opening", items)
        self.rooted("IfcRelVoidsElement", RelatingBuildingElement=part, RelatedOpeningElement=opening)

    def member(self, name, profile, start, end, material="A992", kind="IfcBeam"):
        """Along x. The profile's corners are (y, depth)."""
        solid = self.extrude(profile, self.axes((start, 0, 0), (1, 0, 0), (0, 1, 0)), end - start)
        return self.element(kind, name, [solid], material)

    def assembly(self, *parts):
        self.rooted("IfcRelAggregates", RelatingObject=self.rooted("IfcElementAssembly"), RelatedObjects=parts)

    def bolt_solids(self, diameter, grip, length=None, at=(0, 0)):
        hexagon = polygon(1.8 * diameter, centre=at)
        head, nut = self.prism(hexagon, -0.6 * diameter, 0.6 * diameter), self.prism(hexagon, grip, 0.8 * diameter)
        return [head, self.cylinder(diameter, 0, length or grip + 1.4 * diameter, at), nut]

    def fastener(self, items, diameter=20, name="A325N", material=None):
        stated = diameter and diameter * self.scale
        return self.element("IfcMechanicalFastener", name, items, material, NominalDiameter=stated)

    def group(self, points=PAIR, grip=22, diameter=20, length=None, **more):
        """One entity for all the bolts, as Tekla writes."""
        return self.fastener(self.mapped(self.bolt_solids(diameter, grip, length), points), diameter, **more)

    def singles(self, points=PAIR, grip=22, diameter=20, **more):
        return [self.fastener(self.bolt_solids(diameter, grip, at=at), diameter, **more) for at in points]

    def layout(self, bolts):
        """As SDS/2 groups them."""
        layout = self.rooted("IfcBuildingElementProxy", Name="Bolt layout")
        self.rooted("IfcRelAssignsToProduct", RelatedObjects=bolts, RelatingProduct=layout)
        return layout

    def lap(self, material="A36"):
        """Two plates, 10 and 12 thick, whose nearest edges are 35 and 45 from PAIR."""
        upper = self.plate("upper", rectangle(-50, -75, 50, 300), 0, 10, material)
        return upper, self.plate("lower", rectangle(-60, -300, 60, 85), 10, 12, material)

    def data(self):
        return self.file.to_string().encode()

    def save(self, path):
        path.write_bytes(self.data())
        return str(path)


def i_section(height, width, web, flange, y=0, depth=0):
    """Corners as (y, depth), for a web whose near face is at `depth`."""
    h, b, w = height / 2, width / 2, web / 2
    half = [(-h, -b), (-h + flange, -b), (-h + flange, -w), (h - flange, -w), (h - flange, -b), (h, -b)]
    return [(y + up, depth + w + out) for up, out in [*half, *((-up, -out) for up, out in half)]]


def lap_model(schema="IFC4", unit="mm", declared=None, **bolts):
    model = Model(schema, unit, declared)
    model.lap()
    model.group(**bolts)
    return model


@cache
def checker():
    return faying.Checker()


def read(model, **options):
    """The items, and the notices."""
    data, notices = model if isinstance(model, bytes) else model.data(), []
    options = {name.replace("_", "-"): str(value) for name, value in options.items()}
    source = Source(io.BytesIO(data), "model.ifc", checker(), options, notices.append)
    return list(checker().readers["ifc"].read(source)), notices


def documents(model, **options):
    items, _ = read(model, **options)
    assert [item.problems for item in items if item.problems] == []
    return [item.document for item in items]


def only(model, **options):
    (document,) = documents(model, **options)
    return document


def checks(document, ruleset="aisc-360-22-lrfd"):
    return {check["id"]: check for check in checker().check(document, ruleset).to_dict()["checks"]}


def edges(ply, which):
    """The edges in one of a ply's lists, each as its two corners in order of size."""
    corners = [tuple(corner) for corner in ply["outline"]]
    return sorted(sorted([corners[number - 1], corners[number % len(corners)]]) for number in ply.get(which, ()))


def refusal(model, **options):
    with pytest.raises(faying.InputError) as raised:
        read(model, **options)
    return str(raised.value)
