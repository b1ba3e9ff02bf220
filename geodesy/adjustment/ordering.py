"""The order in which to eliminate the nodes, so that the normal matrix stays sparse.

Minimum degree (Tinney and Walker, 1967) suits both meshes and networks that radiate from a few bases. Nodes are then
gathered into fronts, large enough that numpy's time goes into arithmetic and not into calls.
"""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..messages import refusal
from ..numerics.arrays import Array, Progress, no_progress

_SMALL_FRONT = 20
_LARGE_FRONT = 200  # nodes that are eliminated together
_MOST_TIED = 4000  # nodes in one front: over a gigabyte at three unknowns each


class Front(NamedTuple):
    """`nodes` start with the `own` ones that are eliminated here. The others are all in the front of the `parent`."""

    nodes: Array
    own: int
    parent: int


class Ordering(NamedTuple):
    """Fronts, each before its parent, and the front in which each node is eliminated."""

    fronts: list[Front]
    front_of: Array


class _Group(NamedTuple):
    own: list[int]
    tied: set[int]
    children: list[int]


def _eliminations(neighbours: list[set[int]], progress: Progress) -> Iterator[tuple[list[int], set[int]]]:
    """The nodes that go next, and those that they are then tied to."""
    heap = [(len(tied), node) for node, tied in enumerate(neighbours)]
    heapq.heapify(heap)
    left = set(range(len(neighbours)))
    while left:
        degree, node = heapq.heappop(heap)
        if node not in left or degree != len(neighbours[node]):
            continue
        progress(1 - len(left) / len(neighbours))
        if degree > _LARGE_FRONT and 4 * degree > len(left):  # what is left is as good as dense
            yield sorted(left), set()
            return
        tied = neighbours[node]
        neighbours[node] = set()
        for other in tied:
            neighbours[other] |= tied
            neighbours[other] -= {node, other}
        twins = sorted(other for other in tied if len(neighbours[other]) == degree - 1)
        tied.difference_update(twins)
        left.difference_update([node, *twins])
        for other in tied:
            neighbours[other].difference_update(twins)
            heapq.heappush(heap, (len(neighbours[other]), other))
        yield [node, *twins], tied


def _joined(first: _Group, second: _Group, tied: set[int]) -> _Group:
    return _Group(first.own + second.own, tied, first.children + second.children)


def _gathered(steps: list[tuple[list[int], set[int]]]) -> list[_Group]:
    """A step takes in the small ones that wait for it, and one that is nearly its twin. Other small ones join up."""
    step_of = {node: number for number, (own, _) in enumerate(steps) for node in own}
    waiting: list[list[_Group]] = [[] for _ in steps]
    closed: list[_Group] = []
    for number, (own, tied) in enumerate(steps):
        group = _Group(own, tied, [])
        apart = list[_Group]()
        for child in sorted(waiting[number], key=lambda child: len(child.own)):
            size = len(child.own) + len(group.own)
            is_twin = len(child.tied) >= 0.9 * (len(group.own) + len(tied))
            if size <= _SMALL_FRONT or (is_twin and size <= _LARGE_FRONT):
                group = _joined(child, group, tied)
            elif apart and len(apart[-1].own) + len(child.own) <= _SMALL_FRONT:
                apart[-1] = _joined(apart[-1], child, apart[-1].tied | child.tied)
            else:
                apart.append(child)
        group.children.extend(range(len(closed), len(closed) + len(apart)))
        closed += apart
        (waiting[min(map(step_of.__getitem__, tied))] if tied else closed).append(group)
    return closed


def order_nodes(count: int, nodes: Array, progress: Progress = no_progress) -> Ordering:
    """`nodes` has a row for each observation. The order serves any of those, and any that ties a single node."""
    neighbours: list[set[int]] = [set() for _ in range(count)]
    for row in nodes.tolist():
        for first, second in combinations(set(row), 2):
            neighbours[first].add(second)
            neighbours[second].add(first)
    groups = _gathered(list(_eliminations(neighbours, progress)))
    if any(len(group.own) + len(group.tied) > _MOST_TIED for group in groups):
        raise refusal(
            "Too many of the network's stations are tied to far ones for it to fit in memory. Adjust it in parts."
        )
    parents = {child: number for number, group in enumerate(groups) for child in group.children}
    front_of = np.empty(count, dtype=int)
    for number, group in enumerate(groups):
        front_of[group.own] = number
    fronts = [
        Front(np.array(group.own + sorted(group.tied)), len(group.own), parents.get(number, -1))
        for number, group in enumerate(groups)
    ]
    return Ordering(fronts, front_of)
