"""A network as a graph: how many observations apart its nodes are, and its short routes and loops.

A node is a station, numbered from zero. A side is an observation between two nodes, such as a vector or a levelled
section, and its row is its number among the observations.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array, Progress, no_progress, stage

# A node with more neighbours than this is a hub: a base that many stations radiate from.
_HUB_LINKS = 50


class Circuit(NamedTuple):
    """A chain of sides: a loop, which ends where it starts, or a route between two known nodes."""

    nodes: list[int]
    """The nodes in the order of walking. There is one more of them than of `sides`."""
    sides: Array
    """The row of the observation that leads from each node to the next."""
    signs: Array
    """For each side, 1 if it is walked from its observed start to its observed end, and -1 if the other way."""


def hops(count: int, nodes: Array, seeds: Sequence[int]) -> Array:
    """Return, for each of `count` nodes, the fewest observations that lead to it from any of `seeds`; -1 if none do.

    `nodes` has a row for each observation, which joins its first node to each of its others.
    """
    neighbours: list[list[int]] = [[] for _ in range(count)]
    for first, *others in nodes.tolist():
        for other in others:
            neighbours[first].append(other)
            neighbours[other].append(first)
    hops_to = dict.fromkeys(seeds, 0)
    queue = deque(seeds)
    while queue:
        node = queue.popleft()
        for other in neighbours[node]:
            if other not in hops_to:
                hops_to[other] = hops_to[node] + 1
                queue.append(other)
    return np.array([hops_to.get(node, -1) for node in range(count)])


class _GrowingGraph:
    """A graph to which sides are added one by one, and which finds short paths among those that it has so far."""

    def __init__(self, count: int) -> None:
        # By node and then neighbour: the first side that joined them, and its sign when walked to the neighbour.
        self.links: list[dict[int, tuple[int, int]]] = [{} for _ in range(count)]
        # A union-find forest, which tells without a search whether two nodes are connected.
        self._parents = list(range(count))
        # By hub and goal: the hub's neighbour on the path that last led to that goal.
        self._shortcuts: dict[tuple[int, int], int] = {}

    def _root(self, node: int) -> int:
        """Return the one node that stands for the connected part that this node is in."""
        while self._parents[node] != node:
            self._parents[node] = self._parents[self._parents[node]]
            node = self._parents[node]
        return node

    def add_side(self, start: int, end: int, side: int) -> None:
        """Join two nodes by the observation in row `side`. If they are already joined, paths keep the earlier side."""
        self.links[start].setdefault(end, (side, 1))
        self.links[end].setdefault(start, (side, -1))
        self._parents[self._root(start)] = self._root(end)

    def _breadth_first(self, origin: int, goal: int, previous: dict[int, int]) -> Iterator[int]:
        """Yield the nodes outwards from `origin`, and note in `previous` the node from which each was reached.

        From a hub, the neighbour that last led to `goal` is tried before its thousands of others.
        """
        queue = deque([origin])
        yield origin
        while queue:
            node = queue.popleft()
            neighbours: Iterable[int] = self.links[node]
            shortcut = self._shortcuts.get((node, goal))
            if shortcut is not None:
                neighbours = chain([shortcut], neighbours)
            for other in neighbours:
                if other not in previous:
                    previous[other] = node
                    queue.append(other)
                    yield other

    def shortest_path(self, first: int, last: int) -> list[int]:
        """Return the nodes of a path with the fewest sides from `first` to `last`; empty if they are not connected."""
        if self._root(first) != self._root(last):
            return []
        # The search spreads out from `last`. If `last` is a hub with more neighbours than `first`, spreading from it
        # would be slow, so the ends are swapped.
        if len(self.links[last]) > max(_HUB_LINKS, len(self.links[first])):
            return self.shortest_path(last, first)[::-1]
        previous = {last: last}
        reached = self._breadth_first(origin=last, goal=first, previous=previous)
        # The node after `first` on the path: the neighbour of `first` that is nearest to `last`.
        second = next(node for node in reached if first in self.links[node])
        path = [first, second]
        while path[-1] != last:
            node = previous[path[-1]]
            if len(self.links[node]) > _HUB_LINKS:
                self._shortcuts[node, first] = path[-1]
            path.append(node)
        return path


def circuits(count: int, start: Array, end: Array, lengths: Array, progress: Progress = no_progress) -> list[Circuit]:
    """Return one short loop for each redundant side. That side comes first in its loop.

    `count` is the number of nodes, and `start`, `end` and `lengths` are by side. Sides are added from the shortest up.
    A side is redundant if the earlier sides already connect its ends, and its loop returns by the fewest of those
    earlier sides. So no loop is a combination of the others. A side that is repeated makes a loop of two sides.
    """
    graph = _GrowingGraph(count)
    loops = []
    for done, side in enumerate(np.argsort(lengths, kind="stable").tolist()):
        progress(done / len(lengths))
        side_start = int(start[side])
        side_end = int(end[side])
        path_back = graph.shortest_path(side_end, side_start) if side_start != side_end else []
        if path_back:
            links_back = [graph.links[here][there] for here, there in zip(path_back, path_back[1:])]
            sides, signs = np.array([(side, 1), *links_back]).T
            loops.append(Circuit(nodes=[side_start, *path_back], sides=sides, signs=signs))
        graph.add_side(side_start, side_end, side)
    return loops


def _circuit_as_observed(start: Array, end: Array, sides: Array, signs: Array) -> Circuit:
    """Return the circuit along these sides, turned round if most of them were observed the other way."""
    if signs.sum() < 0:
        sides = sides[::-1]
        signs = -signs[::-1]
    walked_from = np.where(signs > 0, start[sides], end[sides])
    walked_to = np.where(signs > 0, end[sides], start[sides])
    return Circuit(nodes=[*walked_from.tolist(), int(walked_to[-1])], sides=sides, signs=signs)


def _sorted_by_rows(unsorted: list[Circuit]) -> list[Circuit]:
    """Return the circuits in the order in which their sides come among the observations."""
    return sorted(unsorted, key=lambda circuit: sorted(circuit.sides.tolist()))


def routes_and_loops(
    count: int, start: Array, end: Array, lengths: Array, known: Array, progress: Progress = no_progress
) -> list[Circuit]:
    """Return short routes from one `known` node to another, followed by the loops.

    `count` is the number of nodes, and `start`, `end` and `lengths` are by side. A loop starts at a known node if it
    has one.
    """
    is_known = np.isin(np.arange(count), known)

    def started_at_known_node(loop: Circuit) -> Circuit:
        """Return the loop starting at its lowest-numbered known node, or else at its lowest-numbered node."""
        ranks = [(not is_known[node], node) for node in loop.nodes[:-1]]
        first = ranks.index(min(ranks))
        return _circuit_as_observed(start, end, np.roll(loop.sides, -first), np.roll(loop.signs, -first))

    # A route is a loop of the graph in which all the known nodes are merged into one. A side that joins two known
    # nodes vanishes in that graph, so each such side is made a route of its own beforehand.
    direct_sides = np.flatnonzero(is_known[start] & is_known[end])
    candidate_routes = [
        _circuit_as_observed(start, end, np.array([side]), np.ones(1, dtype=int)) for side in direct_sides
    ]
    if len(known) > 1:
        merged = np.where(is_known, is_known.argmax(), np.arange(count))
        merged_loops = circuits(count, merged[start], merged[end], lengths, stage(progress, 0, 0.5))
        candidate_routes += [started_at_known_node(loop) for loop in merged_loops]
    routes = [circuit for circuit in candidate_routes if circuit.nodes[0] != circuit.nodes[-1]]
    loops = [started_at_known_node(loop) for loop in circuits(count, start, end, lengths, stage(progress, 0.5, 1))]
    return _sorted_by_rows(routes) + _sorted_by_rows(loops)
