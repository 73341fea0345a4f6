"""The weakest chain of holes across a ply in tension. The search is quadratic in the number of holes."""

from bisect import bisect_left
from collections.abc import Sequence

from faying.mechanics.geometry import IN_LINE, TINY, Outline, Point
from faying.mechanics.paths import Chain, point_at
from faying.mechanics.spacing import lines_along

MAX_ROWS_RELIEVED = 8
"""Beyond so many rows, no more is deducted for the load that they have passed on."""


def _losses(nodes: Sequence[Point], deduction: float) -> tuple[list[float], list[int]]:
    """For each (offset, station) in order across the ply: the most that a chain loses up to it, and the hole before."""
    lost: list[float] = []
    previous: list[int] = []
    for offset, station in nodes:
        most, best = 0.0, -1
        for index, earlier in enumerate(lost):
            gauge = abs(offset - nodes[index][0])
            if gauge <= IN_LINE:
                break
            if earlier > most:
                loss = earlier - (station - nodes[index][1]) ** 2 / (4 * gauge)
                if loss > most + TINY:
                    most, best = loss, index
        lost.append(most + deduction)
        previous.append(best)
    return lost, previous


def _back_from(index: int, nodes: Sequence[Point], previous: Sequence[int]) -> list[Point]:
    found = []
    while index >= 0:
        found.append(nodes[index])
        index = previous[index]
    return found


def _worst_zigzag(nodes: Sequence[Point], deduction: float) -> tuple[float, list[Point]]:
    """The width that it loses, and its holes from right to left. Of equals, the one that the load meets first."""
    lost, previous = _losses(nodes, deduction)
    index = max(range(len(nodes)), key=lambda i: (round(lost[i], 9), -nodes[i][1]))
    return lost[index], _back_from(index, nodes, previous)


def _worst_from_first_row(nodes: Sequence[Point], deduction: float) -> tuple[float, list[Point]]:
    """The same, of the zigzags that take in a hole of the first row."""
    first, last, mirrored = min(station for _, station in nodes), len(nodes) - 1, nodes[::-1]
    (lost, previous), (beyond, following) = _losses(nodes, deduction), _losses(mirrored, deduction)
    in_row = [index for index, (_, station) in enumerate(nodes) if station <= first + IN_LINE]
    index = max(in_row, key=lambda i: round(lost[i] + beyond[last - i], 9))
    through = _back_from(last - index, mirrored, following)[:0:-1] + _back_from(index, nodes, previous)
    return lost[index] + beyond[last - index] - deduction, through


def _left_to_carry(station: float, passing: Sequence[float], holes: int) -> float:
    """The part of the load that reaches a station. An empty hole's part is taken to go on to the far end."""
    return 1 - bisect_left(passing, station - IN_LINE) / holes


def is_diamond(holes: Sequence[Point], ux: float, uy: float) -> bool:
    """Whether some row has more holes than the last but one before it, which a grid or a plain stagger never has."""
    counts = [len(row) for _, row in lines_along(holes, -uy, ux)]
    return any(later > earlier for earlier, later in zip(counts, counts[2:], strict=False))


def weakest_zigzag(
    holes: Sequence[Point], edges: tuple[float, float], way: Point, deduction: float, passing: Sequence[Point]
) -> Chain:
    """Between `edges` at these offsets to the right of `way`, along which the fasteners pull the ply.

    Each fastener in `passing` has taken its part of the load from the zigzags that lie wholly beyond it.
    """
    (left, right), (ux, uy) = edges, way
    nodes = sorted((x * uy - y * ux, x * ux + y * uy) for x, y in holes)
    stations = sorted(x * ux + y * uy for x, y in passing)

    def chain(loss: float, through: list[Point], share: float) -> Chain:
        line = [point_at(*node, ux, uy) for node in [(right, through[0][1]), *through, (left, through[-1][1])]]
        return Chain(right - left, len(through), max(len(through) * deduction - loss, 0.0), line, share)

    worst = chain(*(zigzag := _worst_zigzag(nodes, deduction)), 1.0)
    if _left_to_carry(min(station for _, station in zigzag[1]), stations, len(holes)) == 1:
        return worst
    found: list[Chain] = []
    while nodes:
        first = min(station for _, station in nodes)
        share = _left_to_carry(first, stations, len(holes))
        if found and worst.net(deduction) / share >= min(each.net(deduction) for each in found):
            break
        if len(found) == MAX_ROWS_RELIEVED:
            found.append(chain(*_worst_zigzag(nodes, deduction), share))
            break
        found.append(chain(*_worst_from_first_row(nodes, deduction), share))
        nodes = [node for node in nodes if node[1] > first + IN_LINE]
    return min(found, key=lambda each: round(each.net(deduction), 9))


def net_chain(
    holes: Sequence[Point],
    outline: Outline,
    ux: float,
    uy: float,
    deduction: float,
    filled: Sequence[Point] | None = None,
    row_by_row: bool = False,
) -> Chain:
    """The weakest section across a ply that its fasteners, which are in the `filled` holes, pull along (ux, uy).

    Every zigzag is tried at the width where the ply first meets a hole: under the whole load, or in a diamond that
    is taken `row_by_row`, under what is left of it. Where the ply narrows after that, each straight row is tried under
    the load that is left.
    """
    nodes, filled = [(x * uy - y * ux, x * ux + y * uy) for x, y in holes], holes if filled is None else filled
    first = min(nodes, key=lambda node: node[::-1])
    left = min(first[0] - outline.leave(*point_at(*first, ux, uy), -uy, ux)[0], min(nodes)[0])
    right = max(first[0] + outline.leave(*point_at(*first, ux, uy), uy, -ux)[0], max(nodes)[0])
    passing = filled if row_by_row and is_diamond(holes, ux, uy) else ()
    chain = weakest_zigzag(holes, (left, right), (ux, uy), deduction, passing)
    return min([chain, *_straight_rows(holes, filled, outline, ux, uy)], key=lambda c: round(c.net(deduction), 9))


def _straight_rows(
    holes: Sequence[Point], filled: Sequence[Point], outline: Outline, ux: float, uy: float
) -> list[Chain]:
    chains, passing = [], sorted(x * ux + y * uy for x, y in filled)
    notches = [(x * uy - y * ux, x * ux + y * uy) for x, y in outline.notches()]
    for station, offsets in lines_along(holes, -uy, ux):
        ends = []
        for offset, sign in ((-offsets[-1], -1), (-offsets[0], 1)):
            edge = offset + sign * outline.leave(*point_at(offset, station, ux, uy), sign * uy, -sign * ux)[0]
            # A notch beside the row may be nearer than the edge, even with s^2 / 4g added.
            options = [(sign * edge, 0.0, edge, station)]
            for across, along in notches:
                if (gauge := sign * (across - offset)) > IN_LINE and sign * across < sign * edge:
                    options.append(
                        (sign * across + (stagger := (along - station) ** 2 / (4 * gauge)), stagger, across, along)
                    )
            ends.append(min(options))
        (_, left_stagger, *left), (_, right_stagger, *right) = ends
        nodes = [
            left,
            *[(-offsets[-1], station)] * bool(left_stagger),
            *[(-offsets[0], station)] * bool(right_stagger),
            right,
        ]
        line = [point_at(across, along, ux, uy) for across, along in nodes]
        share = _left_to_carry(station, passing, len(holes))
        chains.append(Chain(right[0] - left[0], len(offsets), left_stagger + right_stagger, line, share))
    return chains
