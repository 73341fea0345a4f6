"""Runs `faying check` on a generated schedule, and measures it."""

import csv
import json
import subprocess
import sys
from itertools import cycle
from typing import NamedTuple

from samples import checker

# A process inherits its parent's peak memory, so the command is started from one that is smaller than pytest.
MEASURE = """
import json, resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:])
used = resource.getrusage(resource.RUSAGE_CHILDREN)
megabytes = used.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
print(json.dumps([time.perf_counter() - start, used.ru_utime + used.ru_stime, megabytes]))
"""


class Run(NamedTuple):
    wall: float
    cpu: float
    megabytes: float


def write_schedule(path, count):
    """The old building over and over. Each row has its own id and loads, so that no result can be reused."""
    with checker().examples["old-building"].open(newline="") as file:
        rows = list(csv.DictReader(file))
    forces = [name for name in rows[0] if name.endswith((".shear", ".tension", ".shear_y"))]
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        for number, row in zip(range(count), cycle(rows)):
            loads = {name: f"{float(row[name]) * (0.8 + 0.4 * number / count):.6f}" for name in forces if row[name]}
            writer.writerow(row | loads | {"id": f"C{number}"})


def measure(*arguments):
    """The run, and what it said on standard error. Memory is that of the largest process."""
    command = [sys.executable, "-c", MEASURE, sys.executable, "-m", "faying", "check", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True)
    assert " results" in done.stderr and "error" not in done.stderr, done.stderr
    return Run(*json.loads(done.stdout)), done.stderr
