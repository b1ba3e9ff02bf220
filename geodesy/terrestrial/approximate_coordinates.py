"""Approximate coordinates for the adjustment of a plane network to start from.

A place is north + i·east in metres, and a figure is a set of points that are placed in one frame of coordinates. The
main figure is carried along the observations from the seeds, which are the points whose places are given. A part that
it does not reach, such as a traverse with no backsight, is built as a local figure in a frame of its own. The local
figure is then fitted to the main one by the points that both have.

A fork is a point that the observations put in either of two places, as two distances do. A rough place is an
approximate position that the user gives. A family is a set of lines whose angles to each other are known.
"""

from __future__ import annotations

import cmath
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array, Progress
from .point_placing import NORTH, ObservedLines, PlacedFigure
from .sights import Sights

# Metres. The length that is given to the first line of a local figure if it was not measured. The fit then finds the
# scale.
_ARBITRARY_LENGTH = 1000
# A local figure and its mirror image are both fitted to the main figure. The better fit is accepted only if the worse
# one misses by at least: ratio × the better one's miss + margin × the radius of the shared points.
_MIRROR_RATIO = 10
_MIRROR_MARGIN = 1e-3


class ApproximatePlaces(NamedTuple):
    """Where the observations put each point, before any adjustment."""

    places: Array
    """By point, north + i·east in metres. NaN where a point is not reached."""
    forks: list[int]
    """The points that are not reached because they could be in either of two places."""
    uses_rough_places: bool
    """Whether any point was simply put at its rough place, so that the observations may not fix it."""


class _FigureFit(NamedTuple):
    """A local figure's `places` in the main figure's frame, and the largest miss at a shared point, in metres."""

    places: dict[int, complex]
    largest_miss: float


def fit_similarity(source: Array, target: Array) -> tuple[complex, complex]:
    """Return the complex factor and shift for which factor · source + shift is nearest to `target`: Helmert's fit."""
    centred_source = source - source.mean()
    centred_target = target - target.mean()
    factor = complex(np.vdot(centred_source, centred_target) / np.vdot(centred_source, centred_source))
    shift = complex(target.mean() - factor * source.mean())
    return factor, shift


def _local_figure(lines: ObservedLines, first: int, second: int, check_cancel: Progress) -> PlacedFigure:
    """Return the figure that grows from one line, with the point `first` at zero and `second` due north of it."""
    length = lines.from_point[first][second].length
    is_measured = length > 0
    figure = PlacedFigure(lines, check_cancel, is_scaled=is_measured)
    figure.grow({first: 0j, second: complex(length if is_measured else _ARBITRARY_LENGTH)})
    # With distances alone, either choice at the first fork gives the same figure, or its mirror image.
    if figure.forks and not lines.has_angles:
        point, choices = next(iter(figure.forks.items()))
        figure.grow({point: choices[0]})
    figure.resolve_forks()
    return figure


def _starting_lines(lines: ObservedLines, placed: Mapping[int, complex]) -> list[tuple[int, int]]:
    """Return the two ends of each line that starts at a point not yet `placed`, in the order in which to try them.

    Measured lines come before the others. Within each kind, the lines of larger families come first.
    """
    ranked = []
    for point, point_lines in enumerate(lines.from_point):
        if point in placed:
            continue
        for neighbour, line in point_lines.items():
            is_measured = line.length > 0
            family_size = len(lines.family_points[line.family])
            ranked.append((not is_measured, -family_size, point, neighbour))
    return [(point, neighbour) for _, _, point, neighbour in sorted(ranked)]


def _local_figures(
    lines: ObservedLines, placed: Mapping[int, complex], check_cancel: Progress
) -> Iterator[PlacedFigure]:
    """Yield a local figure from each line that starts at a point not `placed`, unless an earlier figure has that line.

    The caller may add to `placed` between figures.
    """
    covered_lines: set[tuple[int, int]] = set()
    for point, neighbour in _starting_lines(lines, placed):
        if point in placed or (point, neighbour) in covered_lines:
            continue
        figure = _local_figure(lines, point, neighbour, check_cancel)
        for start in figure.places:
            covered_lines.update((start, end) for end in lines.from_point[start] if end in figure.places)
        yield figure


def _fit_figure(local: PlacedFigure, main: PlacedFigure, shared: list[int], mirrored: bool) -> _FigureFit:
    """Fit a local figure, or its mirror image, to the main one by the `shared` points."""
    image_of = np.conj if mirrored else np.asarray
    source = image_of(np.array([local.places[point] for point in shared]))
    target = np.array([main.places[point] for point in shared])
    factor, shift = fit_similarity(source, target)
    return _FigureFit(
        places={point: complex(factor * image_of(place) + shift) for point, place in local.places.items()},
        largest_miss=float(np.abs(factor * source + shift - target).max()),
    )


def _new_places_from(local: PlacedFigure, main: PlacedFigure) -> dict[int, complex]:
    """Return the points that only the local figure has, in the frame of the main one.

    It is empty if the points that the two share are too few to fit them together, or to rule out a mirror image.
    """
    shared = [point for point in local.places if point in main.places]
    if len(shared) < 2:
        return {}
    fit = _fit_figure(local, main, shared, mirrored=False)
    if not main.lines.has_angles:
        mirror_fit = _fit_figure(local, main, shared, mirrored=True)
        fit, worse_fit = sorted([fit, mirror_fit], key=lambda candidate: candidate.largest_miss)
        shared_places = np.array([main.places[point] for point in shared])
        size = np.abs(shared_places - shared_places.mean()).max()
        if worse_fit.largest_miss < _MIRROR_RATIO * fit.largest_miss + _MIRROR_MARGIN * size:
            return {}
    return {point: place for point, place in fit.places.items() if point not in main.places}


def _grow_fully(main: PlacedFigure, places: Mapping[int, complex], check_cancel: Progress) -> None:
    """Add these places to the main figure, and then resolve forks and fit on local figures until neither adds more."""
    main.grow(places)
    while True:
        placed_before = len(main.places)
        main.resolve_forks()
        for local in _local_figures(main.lines, main.places, check_cancel):
            main.grow(_new_places_from(local, main))
        if len(main.places) == placed_before:
            return


def _largest_local_figure(lines: ObservedLines, check_cancel: Progress) -> dict[int, complex]:
    """Return the places of the largest figure that the observations make, turned to north if it has a bearing.

    A figure that starts from a measured line is preferred to any that does not, however large. The result is empty if
    there are no lines.
    """
    figures = list(_local_figures(lines, {}, check_cancel))
    if not figures:
        return {}
    largest = max(figures, key=lambda figure: (figure.is_scaled, len(figure.places)))
    turn = cmath.exp(-1j * largest.orientations.get(NORTH, 0.0))
    return {point: place * turn for point, place in largest.places.items()}


def _resolve_forks_by_rough_places(main: PlacedFigure, rough_places: Mapping[int, complex]) -> None:
    """Put each fork at whichever of its two places is nearer to its rough place, if it has one, and grow the figure."""
    while True:
        point = next((fork for fork in main.forks if fork in rough_places), None)
        if point is None:
            return
        distances = [abs(choice - rough_places[point]) for choice in main.forks[point]]
        nearer = distances.index(min(distances))
        main.grow({point: main.forks[point][nearer]})


def _given_places(places: Array) -> dict[int, complex]:
    """Return, by point, the places that are not NaN."""
    return {point: place for point, place in enumerate(places.tolist()) if not cmath.isnan(place)}


def find_approximate_places(sights: Sights, seeds: Array, rough: Array, check_cancel: Progress) -> ApproximatePlaces:
    """Return a place for each point that the observations reach from the `seeds`.

    `seeds` and `rough` are places by point, and NaN where there is none. Rough places serve only where the observations
    leave a doubt. With no seeds, the frame is that of the largest figure that the observations make.
    """
    lines = ObservedLines(sights)
    main = PlacedFigure(lines, check_cancel)
    main.orientations[NORTH] = 0.0
    first_places = _given_places(seeds)
    if not first_places:
        first_places = _largest_local_figure(lines, check_cancel)
    _grow_fully(main, first_places, check_cancel)

    rough_places = _given_places(rough)
    _resolve_forks_by_rough_places(main, rough_places)
    unreached = {
        point: place for point, place in rough_places.items() if point not in main.places and lines.from_point[point]
    }
    _grow_fully(main, unreached, check_cancel)
    return ApproximatePlaces(
        places=np.array([main.places.get(point, complex(np.nan, np.nan)) for point in range(len(seeds))]),
        forks=sorted(main.forks),
        uses_rough_places=bool(unreached),
    )
