"""Loop misclosures over a basis of short loops."""

from __future__ import annotations

from collections import deque
from typing import NamedTuple

import numpy as np

from .arrays import Progress, no_progress
from .network import Vectors


class Loop(NamedTuple):
    """`stations` ends where it starts; a repeated baseline is a loop of two vectors. Lengths are metres."""

    stations: list[int]
    length: float
    misclosure: float

    @property
    def ppm(self) -> float:
        return self.misclosure / self.length * 1e6 if self.length else 0.0


def _fewest_hops(links: list[dict[int, tuple[int, int]]], start: int, goal: int) -> list[int]:
    """The stations from start to goal; empty if they are not joined."""
    previous, queue = {goal: goal}, deque([goal])
    while queue and start not in previous:
        station = queue.popleft()
        if start in links[station]:
            previous[start] = station
        else:
            reached = [other for other in links[station] if other not in previous]
            previous.update(dict.fromkeys(reached, station))
            queue.extend(reached)
    path = [start] if start in previous else []
    while path and path[-1] != goal:
        path.append(previous[path[-1]])
    return path


def close_loops(stations: int, vectors: Vectors, progress: Progress = no_progress) -> list[Loop]:
    """One independent loop for each redundant vector.

    Vectors are added from the shortest up, and each closes its loop by the fewest of those already there.
    """
    lengths, loops = np.linalg.norm(vectors.difference, axis=1), []
    links: list[dict[int, tuple[int, int]]] = [{} for _ in range(stations)]
    for done, index in enumerate(np.argsort(lengths, kind="stable").tolist()):
        progress(done / len(lengths))
        start, end = int(vectors.start[index]), int(vectors.end[index])
        back = _fewest_hops(links, end, start) if links[start] and links[end] else []
        if back:
            indices, signs = np.array([(index, 1)] + [links[here][there] for here, there in zip(back, back[1:])]).T
            misclosure = float(np.linalg.norm(signs @ vectors.difference[indices]))
            loops.append(Loop([start, *back], float(lengths[indices].sum()), misclosure))
        links[start].setdefault(end, (index, 1))
        links[end].setdefault(start, (index, -1))
    return loops
