"""The order in which to eliminate the nodes, so that the normal matrix stays sparse.

A node is a station's group of unknowns. Two nodes are tied, or neighbours, if the normal matrix has a term between
them, and a node's degree is the number of its neighbours. Eliminating a node ties all its neighbours to each other. The
minimum degree rule (Tinney and Walker, 1967) always takes the node with the fewest neighbours next, which suits both
meshes and networks that radiate from a few bases.

The nodes are then gathered into fronts: groups that are eliminated together in one dense matrix, large enough that
numpy's time goes into arithmetic and not into calls. A front passes the nodes that it does not eliminate on to a later
front, its parent, and is a child of that front.
"""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..messages import refusal
from ..numerics.arrays import Array, Progress, no_progress

# Groups are merged up to `_SMALL_FRONT` nodes whatever their ties, and up to `_LARGE_FRONT` nodes if they have nearly
# the same ties.
_SMALL_FRONT = 20
_LARGE_FRONT = 200
# Two groups have nearly the same ties if the child is tied to at least this share of all the nodes in its parent's
# front.
_NEARLY_SAME_TIES = 0.9
# The most nodes in one front. At three unknowns each, its matrix then takes over a gigabyte.
_MOST_FRONT_NODES = 4000


class Front(NamedTuple):
    """Nodes that are eliminated together, and the nodes that they are tied to by then."""

    nodes: Array
    """First the nodes that are eliminated here, and then the others, all of which are in the parent's front."""
    own: int
    """How many of `nodes` are eliminated here."""
    parent: int
    """The number of the front that takes over the other nodes; -1 if there are none."""


class Ordering(NamedTuple):
    """The order of elimination for one network."""

    fronts: list[Front]
    """The fronts, each before its parent."""
    front_of: Array
    """For each node, the number of the front in which it is eliminated."""


class _Group(NamedTuple):
    """A front in the making: the nodes that it eliminates, their other neighbours, and its children's numbers."""

    own: list[int]
    tied: set[int]
    children: list[int]


def _minimum_degree_steps(neighbours: list[set[int]], progress: Progress) -> Iterator[tuple[list[int], set[int]]]:
    """Yield, step by step, the nodes to eliminate and the nodes that they are tied to. `neighbours` is overwritten."""
    heap = [(len(tied), node) for node, tied in enumerate(neighbours)]
    heapq.heapify(heap)
    remaining = set(range(len(neighbours)))
    while remaining:
        degree, node = heapq.heappop(heap)
        # A node is pushed again whenever its degree changes, which leaves its older entries in the heap.
        is_out_of_date = node not in remaining or degree != len(neighbours[node])
        if is_out_of_date:
            continue
        progress(1 - len(remaining) / len(neighbours))
        # Once every node is tied to a quarter of the others, the rest of the matrix is as good as dense.
        if degree > _LARGE_FRONT and 4 * degree > len(remaining):
            yield sorted(remaining), set()
            return
        tied = neighbours[node]
        neighbours[node] = set()
        for other in tied:
            neighbours[other] |= tied
            neighbours[other] -= {node, other}
        # A twin has no ties but those of this node, so it can go in the same step without making new ones.
        twins = sorted(other for other in tied if len(neighbours[other]) == degree - 1)
        tied.difference_update(twins)
        remaining.difference_update([node, *twins])
        for other in tied:
            neighbours[other].difference_update(twins)
            heapq.heappush(heap, (len(neighbours[other]), other))
        yield [node, *twins], tied


def _joined(first: _Group, second: _Group, tied: set[int]) -> _Group:
    """Return one group that eliminates the nodes of both, and is tied to the nodes `tied`."""
    return _Group(own=first.own + second.own, tied=tied, children=first.children + second.children)


def _absorb_children(group: _Group, children: list[_Group]) -> tuple[_Group, list[_Group]]:
    """Return the group with some of its children taken into it, and the children that stay apart.

    A child is taken in if the two together are small, or if it has nearly the same ties. Small children that stay
    apart are joined to each other.
    """
    apart: list[_Group] = []
    for child in sorted(children, key=lambda child: len(child.own)):
        joint_size = len(child.own) + len(group.own)
        has_same_ties = len(child.tied) >= _NEARLY_SAME_TIES * (len(group.own) + len(group.tied))
        if joint_size <= _SMALL_FRONT or (has_same_ties and joint_size <= _LARGE_FRONT):
            group = _joined(child, group, group.tied)
        elif apart and len(apart[-1].own) + len(child.own) <= _SMALL_FRONT:
            apart[-1] = _joined(apart[-1], child, apart[-1].tied | child.tied)
        else:
            apart.append(child)
    return group, apart


def _gather_steps(steps: list[tuple[list[int], set[int]]]) -> list[_Group]:
    """Gather the steps of the elimination into larger groups, and return those, each before its parent."""
    step_of = {node: number for number, (own, _) in enumerate(steps) for node in own}
    # A group waits for its parent: the first step that eliminates a node that it is tied to.
    waiting_for: list[list[_Group]] = [[] for _ in steps]
    finished: list[_Group] = []
    for number, (own, tied) in enumerate(steps):
        group, children = _absorb_children(_Group(own=own, tied=tied, children=[]), waiting_for[number])
        group.children.extend(range(len(finished), len(finished) + len(children)))
        finished += children
        if tied:
            parent_step = min(map(step_of.__getitem__, tied))
            waiting_for[parent_step].append(group)
        else:
            finished.append(group)
    return finished


def order_nodes(count: int, nodes: Array, progress: Progress = no_progress) -> Ordering:
    """Return the order in which to eliminate `count` nodes. Each row of `nodes` has one observation's nodes.

    The order serves for any selection of these observations, and for any others that each tie a single node.
    Raises GeodesyError if a front would be too large for memory.
    """
    neighbours: list[set[int]] = [set() for _ in range(count)]
    for observed_nodes in nodes.tolist():
        for first, second in combinations(set(observed_nodes), 2):
            neighbours[first].add(second)
            neighbours[second].add(first)
    groups = _gather_steps(list(_minimum_degree_steps(neighbours, progress)))
    if any(len(group.own) + len(group.tied) > _MOST_FRONT_NODES for group in groups):
        raise refusal(
            "The network is too large for the memory, because too many observations join stations that are far apart. "
            "Adjust the network in parts."
        )
    parent_of = {child: number for number, group in enumerate(groups) for child in group.children}
    fronts = []
    front_of = np.empty(count, dtype=int)
    for number, group in enumerate(groups):
        front_nodes = np.array(group.own + sorted(group.tied))
        fronts.append(Front(nodes=front_nodes, own=len(group.own), parent=parent_of.get(number, -1)))
        front_of[group.own] = number
    return Ordering(fronts=fronts, front_of=front_of)
