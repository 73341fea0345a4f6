"""PDF packages: time and memory against their size, and the brief one against the full.

Set FAYING_BENCH_CONNECTIONS for a shorter run than 2,000. Give pytest -s to see the figures.
"""

import os
from statistics import median

import pytest

from benchmarks.commands import measure, write_schedule
from samples import LRFD

pytest.importorskip("resource")
pypdf = pytest.importorskip("pypdf")

CONNECTIONS = int(os.environ.get("FAYING_BENCH_CONNECTIONS", 2000))


def package(source, output, *options):
    run, _ = measure(source, "-r", LRFD, "-o", output, *options)
    sheets, size = pypdf.PdfReader(output).root_object["/Pages"]["/Count"], output.stat().st_size / 1e6
    print(f"\n{os.path.basename(source)} {' '.join(options)}: {sheets:,} sheets, {size:.1f} MB file", end="; ")
    print(f"{run.wall:.1f} s, {run.cpu:.1f} s of CPU, {run.megabytes:.0f} MB")
    assert run.megabytes <= 500
    return run


@pytest.mark.parametrize("options", ["--brief", "", "--grouping none"], ids=["brief", "grouped", "apart"])
def test_ten_times_the_connections_in_eleven_times_the_time(options, tmp_path):
    runs = []
    for count in (CONNECTIONS // 10, CONNECTIONS):
        write_schedule(schedule := tmp_path / f"{count}.csv", count)
        runs.append(package(schedule, tmp_path / "package.pdf", *options.split()))
    print(f"processor time x {runs[1].cpu / runs[0].cpu:.2f}")
    assert runs[1].cpu <= 11 * runs[0].cpu


def test_the_brief_package_of_the_old_building_in_a_fifth_of_the_time(tmp_path):
    """The full one gives every connection its own sheets."""

    def cpu(*options):
        return package("example:old-building", tmp_path / "package.pdf", "-r", "aisc-1963", *options).cpu

    share = median(cpu("--brief") / cpu("--grouping", "none") for _ in range(3))
    print(f"share of the processor time {share:.3f}")
    assert share <= 0.2
