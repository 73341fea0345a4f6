"""A schedule through the command line to JSON Lines: time and memory against its length, and two cores against one.

Set FAYING_BENCH_ROWS for a shorter run than 100,000 rows. Give pytest -s to see the figures.
"""

import os
from functools import cache

import pytest

from benchmarks.commands import measure, write_schedule
from samples import LRFD

pytest.importorskip("resource")

ROWS = int(os.environ.get("FAYING_BENCH_ROWS", 100_000))


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    @cache
    def measured(count, jobs):
        write_schedule(path := tmp_path_factory.mktemp("batch") / "schedule.csv", count)
        found, said = measure(path, "-r", LRFD, "-j", jobs, "-f", "jsonl", "-o", os.devnull)
        assert f" {count} results" in said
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
