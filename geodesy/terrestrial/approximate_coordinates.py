"""Coordinates to start from, for a network that has none.

They are carried from the known points. What that does not reach, such as a traverse with no backsight, is built in a
frame of its own and then fitted to the points that the two share.
"""

from __future__ import annotations

import cmath
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array, Progress
from .point_placing import NORTH, Frame, Lines
from .sights import Sights


class Carried(NamedTuple):
    """`places` are north + i·east, and NaN where a node is not reached."""

    places: Array
    forks: list[int]
    """The points that are not reached because they could be in either of two places."""
    guessed: bool
    """Whether any point is at its rough place, so that the observations may not fix it."""


def similarity(source: Array, target: Array) -> tuple[complex, complex]:
    """The factor and the shift that take complex places closest to others."""
    spread = source - source.mean()
    factor = complex(np.vdot(spread, target - target.mean()) / np.vdot(spread, spread))
    return factor, complex(target.mean() - factor * source.mean())


def _own_frame(lines: Lines, first: int, second: int, check_cancel: Progress) -> Frame:
    line = lines.of[first][second]
    frame = Frame(lines, check_cancel, is_scaled=line.length > 0)
    frame.grow({first: 0j, second: complex(line.length if frame.is_scaled else 1000)})
    if frame.forks and not lines.has_angles:  # either choice gives the same figure, or its mirror image
        point, places = next(iter(frame.forks.items()))
        frame.grow({point: places[0]})
    frame.choose()
    return frame


def _own_frames(lines: Lines, placed: Mapping[int, complex], check_cancel: Progress) -> Iterator[Frame]:
    """From lines with an end that is not placed: measured ones first, and of those the best tied by angles."""
    seeds = sorted(
        (not line.length > 0, -len(lines.members[line.family]), point, other)
        for point, ties in enumerate(lines.of)
        for other, line in ties.items()
        if point not in placed
    )
    tried: set[tuple[int, int]] = set()
    for *_, point, other in seeds:
        if point not in placed and (point, other) not in tried:
            frame = _own_frame(lines, point, other, check_cancel)
            tried.update((one, two) for one in frame.places for two in lines.of[one] if two in frame.places)
            yield frame


def _fitted(own: Frame, frame: Frame) -> dict[int, complex]:
    """The points that only `own` has, brought into `frame`. Empty if the shared points do not tell how."""
    shared = [point for point in own.places if point in frame.places]
    if len(shared) < 2:
        return {}
    source, target = (np.array([one.places[point] for point in shared]) for one in (own, frame))
    fits = []
    for image in (np.asarray,) if frame.lines.has_angles else (np.asarray, np.conj):
        factor, shift = similarity(image(source), target)
        places = {point: complex(factor * image(place) + shift) for point, place in own.places.items()}
        fits.append((float(np.abs(factor * image(source) + shift - target).max()), places))
    fits.sort(key=lambda fit: fit[0])
    if len(fits) > 1 and fits[1][0] < 10 * fits[0][0] + 1e-3 * np.abs(target - target.mean()).max():
        return {}
    return {point: place for point, place in fits[0][1].items() if point not in frame.places}


def _spread(frame: Frame, places: Mapping[int, complex], check_cancel: Progress) -> None:
    before = -1
    frame.grow(places)
    while len(frame.places) > before:
        before = len(frame.places)
        frame.choose()
        for own in _own_frames(frame.lines, frame.places, check_cancel):
            frame.grow(_fitted(own, frame))


def carry(sights: Sights, seeds: Array, rough: Array, check_cancel: Progress) -> Carried:
    """`seeds` and `rough` are places by point, or NaN. Rough ones serve only where the observations leave a doubt.

    With no seeds, the frame is that of the largest figure that the observations make.
    """
    lines = Lines(sights)
    frame = Frame(lines, check_cancel)
    frame.turns[NORTH] = 0.0
    start = {point: place for point, place in enumerate(seeds.tolist()) if not cmath.isnan(place)}
    if not start and (frames := list(_own_frames(lines, {}, check_cancel))):
        own = max(frames, key=lambda one: (one.is_scaled, len(one.places)))
        turn = cmath.exp(-1j * own.turns.get(NORTH, 0.0))
        start = {point: place * turn for point, place in own.places.items()}
    _spread(frame, start, check_cancel)
    guesses = {point: place for point, place in enumerate(rough.tolist()) if not cmath.isnan(place)}
    while forks := [point for point in frame.forks if point in guesses]:
        frame.grow({forks[0]: min(frame.forks[forks[0]], key=lambda place: abs(place - guesses[forks[0]]))})
    guesses = {point: place for point, place in guesses.items() if point not in frame.places and lines.of[point]}
    _spread(frame, guesses, check_cancel)
    places = np.array([frame.places.get(point, complex(np.nan, np.nan)) for point in range(len(seeds))])
    return Carried(places=places, forks=sorted(frame.forks), guessed=bool(guesses))
