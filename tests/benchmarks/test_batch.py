"""A schedule through the command line to JSON Lines: time and memory against its length, and two cores against one.

Set FAYING_BENCH_ROWS for a shorter run than 100,000 rows. Give pytest -s to see the figures.
"""

import csv
import json
import os
import subprocess
import sys
from functools import cache
from itertools import cycle
from typing import NamedTuple

import pytest

from samples import LRFD, checker

pytest.importorskip("resource")

ROWS = int(os.environ.get("FAYING_BENCH_ROWS", 100_000))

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


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    @cache
    def measured(count, jobs):
        write_schedule(path := tmp_path_factory.mktemp("batch") / "schedule.csv", count)
        command = ["-m", "faying", "check", path, "-r", LRFD, "-j", str(jobs), "-f", "jsonl", "-o", os.devnull]
        done = subprocess.run([sys.executable, "-c", MEASURE, sys.executable, *command], capture_output=True, text=True)
        assert f" {count} results" in done.stderr and "error" not in done.stderr, done.stderr
        found = Run(*json.loads(done.stdout))
        print(f"\n{count:,} rows, -j {jobs}: {found.wall:.1f} s, {found.cpu:.1f} s of CPU, {found.megabytes:.0f} MB")
        return found

    return measured


def test_ten_times_the_rows_in_eleven_times_the_time_and_the_same_memory(run):
    small, large = run(ROWS // 10, 1), run(ROWS, 1)
    print(f"time x {large.cpu / small.cpu:.2f}, memory x {large.megabytes / small.megabytes:.2f}")
    assert large.cpu <= 11 * small.cpu
    assert large.megabytes <= 1.2 * small.megabytes


@pytest.mark.skipif((os.cpu_count() or 1) < 2, reason="needs two cores")
def test_two_cores_against_one(run):
    """Wall time, so nothing else may be running. Memory is that of the largest process."""
    one, small, two = run(ROWS, 1), run(ROWS // 10, 2), run(ROWS, 2)
    print(f"speed x {one.wall / two.wall:.2f}, memory x {two.megabytes / small.megabytes:.2f}")
    assert two.megabytes <= 1.2 * small.megabytes
    assert one.wall >= 1.6 * two.wall
