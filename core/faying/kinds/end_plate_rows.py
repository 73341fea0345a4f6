"""Sorts a moment end plate's rows by the flange that they hold, and finds the fasteners' forces."""

from collections.abc import Collection, Sequence
from math import copysign, inf, sqrt
from typing import NamedTuple

from attrs import evolve

from faying.components.base import Component, Holes
from faying.components.end_plates import TensionRows
from faying.components.fasteners import FastenerGroup, Stack
from faying.components.flanges import FastenerTension
from faying.document.loads import Case
from faying.kinds.beam_end import Profile
from faying.kinds.common import group_under, with_bearings
from faying.mechanics.geometry import IN_LINE
from faying.trail.formulas import formula
from faying.trail.steps import Step, assume, take_steps
from faying.units import Force, Length, Moment, Number

SIDES = {"top": 1, "bottom": -1}


class Half(NamedTuple):
    """The half of the plate at one flange. `sign` is 1 at the top, and `face` is the y of the flange's outer face.

    `depths` run inward from that face to each row that holds the flange, and `numbers` are those rows' holes.
    """

    name: str
    sign: int
    face: float
    depths: Sequence[float]
    numbers: set[int]
    rows: TensionRows | str


class Pull(NamedTuple):
    """A flange's `force`, which is negative for a push, and the `moment` about the other flange that gives it."""

    half: Half
    force: float
    moment: float
    working: list[Step]


@formula("Meq", Moment)
def _equivalent_moment(M: Moment, N: Force, dm: Length) -> float:
    """About the other flange; dm is between the flanges' middles"""
    return M + N / 2 * dm


@formula("Ff", Force)
def _flange_force(Meq: Moment, dm: Length) -> float:
    return Meq / dm


@formula("T", Force)
def _in_each(Meq: Moment, n: Number, h: Length) -> float:
    """In each of n fasteners, at a mean distance h from the other flange"""
    return Meq / (n * h)


def flange_forces(load: Case, halves: Sequence[Half], arm: float) -> list[Pull]:
    """Each flange that is pulled or pushed."""
    found = []
    take_steps()
    for half in halves:
        moment = _equivalent_moment(half.sign * load.moment, load.tension, arm)
        found.append(Pull(half, _flange_force(moment, arm), moment, take_steps()))
    return [pull for pull in found if pull.force]


def shear_beside_pull(shear: float, pull: float, pulled: float, others: float) -> float:
    """The part of a `shear` that `pulled` fasteners, or inches of weld, take when each has this `pull`.

    Each takes as much as one of the `others`, less its pull. That is nothing under any but a light moment.
    """
    return copysign(max(abs(shear) - others * pull, 0.0) * pulled / (pulled + others), shear)


def _in_rows(holes: Holes) -> list[tuple[float, list[int]]]:
    """From the top down, each row's y and the numbers of its holes."""
    rows: list[tuple[float, list[int]]] = []
    for number, (_, y) in sorted(enumerate(holes.points, 1), key=lambda hole: -hole[1][1]):
        if rows and rows[-1][0] - y <= IN_LINE:
            rows[-1][1].append(number)
        else:
            rows.append((y, [number]))
    return rows


def _beyond_the_method(holes: Holes, rows: list[tuple[float, list[int]]], beam: Profile, name: str) -> str | None:
    outside = sum(depth < 0 for depth, _ in rows)
    if len(rows) == outside:
        return f"no row of the pattern lies between the {name} flange and the middle of the beam"
    if outside > 1:
        return f"the method is for one row outside the {name} flange, and the pattern has {outside}"
    lines = [sorted(holes.points[number - 1][0] for number in numbers) for _, numbers in rows]
    half = lines[0][-1]
    if any(len(xs) != 2 or max(abs(xs[0] + half), abs(xs[1] - half)) > IN_LINE for xs in lines):
        return "the method is for a pattern of two lines, one on each side of the web and as far from it"
    if 2 * half > beam.flange_width + 1e-6:
        return "the method is for a gauge that is no wider than the beam's flange"
    if lost := sorted({number for _, numbers in rows[:2] for number in numbers}.difference(holes.numbers)):
        return f"the method needs every fastener at the {name} flange, and hole {lost[0]} has none that is counted"
    return None


def _holding(holes: Holes, beam: Profile, face: float, sign: int) -> list[tuple[float, list[int]]]:
    """The rows that hold a flange, outermost first: to the first one inside it, and those that follow closely."""
    held: list[tuple[float, list[int]]] = []
    for y, numbers in _in_rows(holes)[::sign]:
        depth, gauge = sign * (face - y), 2 * max(abs(holes.points[number - 1][0]) for number in numbers)
        is_apart = held and held[-1][0] > 0 and depth - held[-1][0] > sqrt(beam.flange_width * gauge)
        if is_apart or depth >= beam.depth / 2 - IN_LINE:
            break
        held.append((depth, numbers))
    return held


def halves_of(holes: Holes, beam: Profile, top: float) -> list[Half]:
    """The top half and the bottom one, for a beam whose top is at y = `top`."""
    faces = {"top": top, "bottom": top - beam.depth}
    held = {name: _holding(holes, beam, faces[name], sign) for name, sign in SIDES.items()}
    reaches = [rows[:2][-1][0] if rows else -inf for rows in held.values()]
    found = []
    for name, rows in held.items():
        depths, numbers = [depth for depth, _ in rows], {number for _, row in rows for number in row}
        counted: TensionRows | str | None = _beyond_the_method(holes, rows, beam, name)
        if counted is None:
            arms = [beam.depth - beam.flange / 2 - depth for depth in depths[:2]]
            gauge, outer = 2 * abs(holes.points[rows[0][1][0] - 1][0]), -depths[0] if depths[0] < 0 else None
            inner = depths[outer is not None] - beam.flange
            counted = TensionRows(arms, gauge, inner, outer, len(rows) - len(arms), beam.depth - sum(reaches))
        found.append(Half(name, SIDES[name], faces[name], depths, numbers, counted))
    return found


class EndPlateFasteners:
    """The rows at a pulled flange take its pull. The others take the shear, or more than their part of it."""

    def __init__(self, stack: Stack, beam: Profile) -> None:
        self.stack, self._lever = stack, beam.depth - beam.flange / 2
        self._stacks: dict[frozenset[int], Stack] = {}

    def _only(self, numbers: Collection[int]) -> Stack:
        """The stack with only the fasteners in these holes at work, or with all if none of them has one."""
        holes = self.stack.holes
        kept = frozenset(numbers).intersection(holes.numbers)
        if len(kept) in (0, len(holes.numbers)):
            return self.stack
        if kept not in self._stacks:
            some = evolve(holes, filled=[holes.points[number - 1] for number in sorted(kept)], numbers=sorted(kept))
            plies = {layer.ply: evolve(layer.ply, holes=some) for layer in self.stack.layers}
            layers = [layer._replace(ply=plies[layer.ply]) for layer in self.stack.layers]
            faces = [(plies[a], plies[b]) for a, b in self.stack.faces]
            self._stacks[kept] = evolve(self.stack, holes=some, layers=layers, faces=faces)
        return self._stacks[kept]

    def _pull_in_each(self, pull: Pull) -> tuple[float | str, list[Step]]:
        half = pull.half
        if isinstance(half.rows, str):
            return half.rows, []
        if not half.numbers <= set(self.stack.holes.numbers):
            half = half._replace(depths=half.depths[:2])
        count = len(half.depths)
        each = _in_each(pull.moment, 2 * count, self._lever - sum(half.depths) / count)
        return each, [*pull.working, *take_steps()]

    def _beside_others(self, load: Case, pull: Pull, others: Stack) -> tuple[list[Component], list[FastenerTension]]:
        """With one flange pulled, and `others` that do not hold it."""
        part, stack, (each, working) = self.stack.part, self._only(pull.half.numbers), self._pull_in_each(pull)
        counts = len(stack.holes.numbers), len(others.holes.numbers)
        taken = 0.0 if isinstance(each, str) else shear_beside_pull(load.shear, each, *counts)
        held = FastenerGroup(part, stack, load, 0.0, -taken, 0.0, pull.force, each)
        # The pulled fasteners keep the plate from turning on the others.
        group = FastenerGroup(part, others, load, 0.0, taken - load.shear)
        found: list[Component] = with_bearings(group) if load.shear else [group]
        if taken:
            assume("Under a light moment the pulled fasteners take some shear: as much as the others, less their pull.")
            found += with_bearings(held)
        elif load.shear:
            assume("The fasteners that do not hold the pulled flange take all the shear, in equal shares.")
        return found, [FastenerTension(part, held, working=working)]

    def under(self, load: Case, pulls: Sequence[Pull]) -> tuple[list[Component], list[FastenerTension]]:
        """The group in shear with its bearings, and the fasteners in tension for each of the `pulls`."""
        part, numbers = self.stack.part, self.stack.holes.numbers
        if len(pulls) == 1 and (others := self._only(set(numbers) - pulls[0].half.numbers)) is not self.stack:
            return self._beside_others(load, pulls[0], others)
        tensions = []
        for pull in pulls:
            stack, (each, working) = self._only(pull.half.numbers), self._pull_in_each(pull)
            share = len(stack.holes.numbers) / len(numbers)
            held = FastenerGroup(part, stack, load, 0.0, -load.shear * share, 0.0, pull.force, each)
            tensions.append(FastenerTension(part, held, working=working))
        group = group_under(self.stack, load, 0.0, -load.shear)
        if pulls:
            found = [tension.group.pull for tension in tensions]
            reasons = [each for each in found if isinstance(each, str)]
            group.tension, group.pull = sum(pull.force for pull in pulls), reasons[0] if reasons else max(found)
        return with_bearings(group) if load.shear else [group], tensions
