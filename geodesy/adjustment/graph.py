"""A network as a graph: how far apart its nodes are, and its short loops."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array, Progress, no_progress, stage

_HUB = 50  # links; a node with more is a base that many radiate from


class Circuit(NamedTuple):
    """`sides` are rows of the observations, and `signs` say which way each is walked. A loop ends where it starts."""

    nodes: list[int]
    sides: Array
    signs: Array


def hops(count: int, nodes: Array, seeds: Sequence[int]) -> Array:
    """The fewest observations between each node and a seed; -1 if there is no way."""
    neighbours: list[list[int]] = [[] for _ in range(count)]
    for first, *others in nodes.tolist():
        for other in others:
            neighbours[first].append(other)
            neighbours[other].append(first)
    found = dict.fromkeys(seeds, 0)
    queue = deque(seeds)
    while queue:
        node = queue.popleft()
        reached = dict.fromkeys((other for other in neighbours[node] if other not in found), found[node] + 1)
        found.update(reached)
        queue.extend(reached)
    return np.array([found.get(node, -1) for node in range(count)])


class _Growing:
    """A graph to which sides are added one by one."""

    def __init__(self, count: int) -> None:
        self.links: list[dict[int, tuple[int, int]]] = [{} for _ in range(count)]
        self._leaders = list(range(count))
        self._shortcuts: dict[tuple[int, int], int] = {}

    def _leader(self, node: int) -> int:
        while self._leaders[node] != node:
            self._leaders[node] = self._leaders[self._leaders[node]]
            node = self._leaders[node]
        return node

    def add(self, start: int, end: int, side: int) -> None:
        self.links[start].setdefault(end, (side, 1))
        self.links[end].setdefault(start, (side, -1))
        self._leaders[self._leader(start)] = self._leader(end)

    def _reached(self, origin: int, goal: int, previous: dict[int, int]) -> Iterator[int]:
        """Breadth first. From a hub, the way that last led to the goal is tried before its thousands of others."""
        queue = deque([origin])
        yield origin
        while queue:
            node = queue.popleft()
            shortcut = self._shortcuts.get((node, goal))
            for other in chain([] if shortcut is None else [shortcut], self.links[node]):
                if other not in previous:
                    previous[other] = node
                    queue.append(other)
                    yield other

    def path(self, goal: int, origin: int) -> list[int]:
        """The fewest nodes from the goal back to the origin; empty if they are not joined."""
        if self._leader(goal) != self._leader(origin):
            return []
        if len(self.links[origin]) > max(_HUB, len(self.links[goal])):
            return self.path(origin, goal)[::-1]
        previous = {origin: origin}
        path = [goal, next(node for node in self._reached(origin, goal, previous) if goal in self.links[node])]
        while path[-1] != origin:
            path.append(previous[path[-1]])
            if len(self.links[path[-1]]) > _HUB:
                self._shortcuts[path[-1], goal] = path[-2]
        return path


def circuits(count: int, start: Array, end: Array, lengths: Array, progress: Progress = no_progress) -> list[Circuit]:
    """One independent loop for each redundant side, which is its first. A repeated side is a loop of two.

    Sides are added from the shortest up, and each closes its loop by the fewest of those already there.
    """
    graph = _Growing(count)
    found = []
    for done, side in enumerate(np.argsort(lengths, kind="stable").tolist()):
        progress(done / len(lengths))
        first = int(start[side])
        last = int(end[side])
        if first != last and (back := graph.path(last, first)):
            sides, signs = np.array([(side, 1)] + [graph.links[here][there] for here, there in zip(back, back[1:])]).T
            found.append(Circuit([first, *back], sides, signs))
        graph.add(first, last, side)
    return found


def _walked(start: Array, end: Array, sides: Array, signs: Array) -> Circuit:
    """The way in which most of its sides were observed."""
    if signs.sum() < 0:
        sides = sides[::-1]
        signs = -signs[::-1]
    ends = np.where(signs > 0, [start[sides], end[sides]], [end[sides], start[sides]])
    return Circuit([*ends[0].tolist(), int(ends[1, -1])], sides, signs)


def routes_and_loops(
    count: int, start: Array, end: Array, lengths: Array, known: Array, progress: Progress = no_progress
) -> list[Circuit]:
    """Short ways from one `known` node to another, and then the loops, each from a known node if it has one.

    A route is a loop of the graph in which all the known nodes are one.
    """
    is_known = np.isin(np.arange(count), known)
    merged = np.where(is_known, is_known.argmax(), np.arange(count))

    def from_known(circuit: Circuit) -> Circuit:
        first = min(range(len(circuit.sides)), key=lambda at: (not is_known[circuit.nodes[at]], circuit.nodes[at]))
        return _walked(start, end, np.roll(circuit.sides, -first), np.roll(circuit.signs, -first))

    direct = np.flatnonzero(is_known[start] & is_known[end])
    ways = [_walked(start, end, side[None], np.ones(1, dtype=int)) for side in direct]
    if len(known) > 1:
        ways += map(from_known, circuits(count, merged[start], merged[end], lengths, stage(progress, 0, 0.5)))
    routes = [way for way in ways if way.nodes[0] != way.nodes[-1]]
    loops = map(from_known, circuits(count, start, end, lengths, stage(progress, 0.5, 1)))
    return [way for kind in (routes, loops) for way in sorted(kind, key=lambda way: sorted(way.sides.tolist()))]
