"""Extraction against meshing everything, and against the number of connections. Each is a ratio of CPU times.

Set FAYING_IFC_MODEL to the path of a real export to time that too.
"""

import os
import time
from pathlib import Path

import ifcopenshell
import ifcopenshell.geom
import numpy as np
import pytest

from plugins.ifc_models import Model, i_section, lap_model, polygon, read, rectangle


def building(connections, clutter=0):
    """Shear tabs on a grid, each with its own beam and column, and `clutter` faceted rods far from any bolt."""
    model = Model("IFC2X3")
    for number in range(connections):
        model.origin = np.array([number % 10 * 7000.0, number // 10 % 10 * 7000.0, number // 100 * 4000.0])
        model.member("beam", i_section(400, 180, 8, 14), -40, 6000)
        tab = model.plate("tab", rectangle(-70, -120, 45, 120), 8, 10)
        model.assembly(
            tab, model.element("IfcColumn", "column", [model.prism(rectangle(-90, -900, -70, 900), -99, 200)])
        )
        model.group([(0, 80), (0, 0), (0, -80)], grip=18)
        for rod in range(clutter):
            model.element("IfcMember", "rod", [model.faceted([(polygon(20, 12, (1000 + 100 * rod, 900)), 0, 500)])])
    return model.data()


def cpu_time(work):
    start = time.process_time()
    work()
    return time.process_time() - start


def mesh_everything(data):
    shapes = ifcopenshell.geom.iterator(ifcopenshell.geom.settings(), file := ifcopenshell.file.from_string(data), 1)
    assert shapes.initialize(), file.schema
    while shapes.get() and shapes.next():
        continue


@pytest.mark.parametrize("path", [None, *filter(None, [os.environ.get("FAYING_IFC_MODEL")])])
def test_extracting_takes_less_time_than_meshing_everything(path):
    data = Path(path).read_bytes() if path else building(25, clutter=30)
    read(lap_model())
    extracting, meshing = cpu_time(lambda: read(data)), cpu_time(lambda: mesh_everything(data.decode("latin-1")))
    print(f"\nextracting {extracting:.2f} s, meshing everything {meshing:.2f} s, ratio {extracting / meshing:.2f}")
    assert extracting < meshing


def test_ten_times_the_connections_take_about_ten_times_as_long():
    small, large = building(100), building(1000)
    assert len(read(small)[0]) == 100
    few, many = cpu_time(lambda: read(small)), cpu_time(lambda: read(large))
    print(f"\n100 connections {few:.2f} s, 1000 connections {many:.2f} s, ratio {many / few:.1f}")
    assert many / few < 14
