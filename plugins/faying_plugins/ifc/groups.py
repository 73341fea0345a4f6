"""From single bolts to joints. An exporter's groups are split where their plies differ, and joined where they agree."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence

import numpy as np

from faying_plugins.ifc.bolts import Bolt
from faying_plugins.ifc.parts import Boxes
from faying_plugins.ifc.solids import Array
from faying_plugins.ifc.stacks import Stack

NEIGHBOURS = 16
"""In diameters: 12 in for a 3/4 in bolt, which is the widest spacing that the codes allow."""
SAME_PLANE = 1.0
PARALLEL = 0.9995


def ends(bolt: Bolt) -> Array:
    return np.array([bolt.start, bolt.start + bolt.length * bolt.axis])


def duplicates(bolts: Sequence[Bolt]) -> set[int]:
    """The positions in the list of bolts that lie in an earlier one's hole. Counting both would double its strength."""
    boxes, found = Boxes([np.sort(ends(bolt), axis=0) for bolt in bolts]), set[int]()
    for index, bolt in enumerate(bolts):
        for earlier in boxes.near(ends(bolt), bolt.drawn / 10):
            if earlier < index and earlier not in found and abs(bolt.drawn / bolts[earlier].drawn - 1) < 0.01:
                offsets = ends(bolts[earlier]) - bolt.start
                along = offsets @ bolt.axis
                shared = min(along.max(), bolt.length) - max(along.min(), 0)
                if shared > bolt.length / 3 and np.abs(offsets - np.outer(along, bolt.axis)).max() < bolt.drawn / 10:
                    found.add(index)
    return found


def _middles(stack: Stack) -> Array:
    return stack.bolt.start + np.outer([(layer.low + layer.high) / 2 for layer in stack.layers], stack.bolt.axis)


def _parts(stack: Stack) -> tuple[int, ...]:
    """The same whichever end has the head. Each line of bolts may have a shim of its own."""
    numbers = tuple(0 if layer.loose else layer.part.entity.id() for layer in stack.layers)
    return min(numbers, numbers[::-1])


def _same_planes(one: Stack, other: Stack) -> bool:
    axis = one.bolt.axis
    if abs(axis @ other.bolt.axis) < PARALLEL:
        return False
    # The thickness of a tapered flange varies, so half of it is allowed.
    slack = max(SAME_PLANE, min(layer.thickness for layer in one.layers) / 2)
    return bool(np.abs(np.sort(_middles(one) @ axis) - np.sort(_middles(other) @ axis)).max() < slack)


def joints(stacks: Sequence[Stack], sort: Callable[[Bolt], Hashable]) -> list[list[Stack]]:
    """In the file's order. `sort` tells bolts of different grades apart."""
    planes: dict[Hashable, list[list[Stack]]] = defaultdict(list)
    for stack in stacks:
        alike = planes[_parts(stack), round(stack.bolt.diameter, 1), sort(stack.bolt)]
        if members := next((members for members in alike if _same_planes(members[0], stack)), None):
            members.append(stack)
        else:
            alike.append([stack])
    order = {id(stack): index for index, stack in enumerate(stacks)}
    found = [joint for alike in planes.values() for members in alike for joint in _clusters(members)]
    return sorted(found, key=lambda joint: order[id(joint[0])])


def _clusters(stacks: list[Stack]) -> list[list[Stack]]:
    """Bolts through the same plies are one joint if the exporter groups them, or if they are neighbours.

    With one ply there is no telling whether two of an exporter's groups hold the same missing part, so they stay apart.
    """
    roots = list(range(len(stacks)))

    def root(index: int) -> int:
        while roots[index] != index:
            roots[index] = roots[roots[index]]
            index = roots[index]
        return index

    members: dict[str, list[int]] = defaultdict(list)
    for index, stack in enumerate(stacks):
        members[stack.bolt.fastener.group].append(index)
        roots[index] = members[stack.bolt.fastener.group][0]
    points = np.array([_middles(stack).mean(axis=0) for stack in stacks])
    loose = [i for group in members.values() for i in group if len(group) == 1 or len(stacks[0].layers) > 1]
    if len(members) > 1:
        boxes, reach = Boxes([points[[i, i]] for i in loose]), NEIGHBOURS * stacks[0].bolt.diameter + SAME_PLANE
        for index in loose:
            for other in (loose[near] for near in boxes.near(points[[index]], reach)):
                if root(other) != root(index) and np.linalg.norm(points[other] - points[index]) <= reach:
                    roots[root(other)] = root(index)
    clusters: dict[int, list[Stack]] = defaultdict(list)
    for index, stack in enumerate(stacks):
        clusters[root(index)].append(stack)
    return list(clusters.values())
