"""The least-squares adjustment of angles, sets of directions, bearings and distances on a plane.

Places are north + i·east in metres. A rough place is an approximate position that the user gives. A free network has no
known points. The seeds are the places from which all others are computed: those of the known points, or in a free
network the rough places. In `seeds`, any other point has NaN. A mark is a reference mark, which is only sighted and
gets no coordinates.

A node is a point, or an unknown direction such as the zero of a set. `values` is (nodes, 2): north and east for a
point, and for a direction its bearing in radians and an unused zero.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np

from .. import adjustment
from ..gnss import network
from ..messages import GeodesyError, listing, refusal, tr
from ..numerics.arrays import ARC_SECONDS_PER_RADIAN, Array, Progress, no_progress
from .approximate_coordinates import ApproximatePlaces
from .blunders import find_blunders
from .datum import FreeDatum, require_datum
from .final_adjustment import (
    AdjustedNetwork,
    Labels,
    SolvedNetwork,
    adjust_to_control,
    summarise_network,
    with_inner_constraints,
)
from .network_model import KnownPoints
from .observations import PlaneObservations
from .plane_model import PlaneModel, known_places
from .reduction import Reductions, Site, reduce_to_grid
from .side_shots import DetachedShots, shot_cofactors, shot_places
from .sights import Sights, as_complex, as_rows

# Radians. In the search for blunders, any smaller standard deviation is raised to this, so that a held bearing and
# loosely weighted control can be solved together.
_LEAST_TEST_ERROR = 0.1 / ARC_SECONDS_PER_RADIAN

# Misclosures, in radians or as a share of the distance. The control is a mirror image if the observations miss it by
# `_BAD_MISCLOSURE` or more, but fit it within `_GOOD_MISCLOSURE` once its north and east are swapped.
_BAD_MISCLOSURE = 0.02
_GOOD_MISCLOSURE = 0.002

_MOST_POINTS_LISTED = 30
# Among the six unknowns of an observation: those of its station, and of the node that it is measured from.
_STATION_AND_ZERO = [0, 1, 4, 5]
# A larger free network leaves its side shots out of its datum, since adjusting them all would be slow.
_MOST_POINTS_IN_DATUM = 1000


class PlaneSurvey(NamedTuple):
    """The result of `adjust_plane`."""

    adjusted: AdjustedNetwork
    """The coordinates, the residuals and the tests."""
    sights: Sights
    """The observations as they were adjusted, after any reduction to the grid. `close_traverses` takes them."""
    reductions: Reductions | None
    """The steps of that reduction. None if no site was given, so that nothing was reduced."""


class UnfixedPoints(GeodesyError):
    """The error for points that the observations do not fix. `points` are their numbers among the `names`."""

    def __init__(self, names: Sequence[str], points: Array) -> None:
        message = tr(
            "The positions of these points cannot be fixed: {points}. Their observations are too few, do not "
            "intersect, or intersect at too small an angle. Check the point names, add observations, or remove the "
            "rows of these points. If the observations are sufficient, give approximate coordinates in STATIONS.",
            points=listing([names[point] for point in points], most=_MOST_POINTS_LISTED),
        )
        super().__init__(message)
        self.points = points


@contextmanager
def naming_unfixed_shots(labels: Labels, observations: PlaneObservations, shots: DetachedShots) -> Iterator[None]:
    """Turn an `UnfixedPoints` of the network into one of the whole book, which names the shots that share its fate."""
    try:
        yield
    except UnfixedPoints as error:
        points = shots.network_points[error.points]
        references = shots.reference_points(observations)
        raise UnfixedPoints(labels.points, np.union1d(points, shots.points[np.isin(references, points)])) from None


def _refuse_coincident_points(names: Sequence[str], model: PlaneModel, seeds: Array) -> None:
    """Raise GeodesyError if a station and a point that it sights are given the same place."""
    seed_of_node = np.append(seeds, np.full(len(model.held) - len(seeds), np.nan))
    stations = model.nodes[:, :1]
    coincides_with_station = (seed_of_node[model.nodes] == seed_of_node[stations]) & (model.nodes != stations)
    if coincides_with_station.any():
        row, column = np.argwhere(coincides_with_station)[0]
        station = model.nodes[row, 0]
        sighted = model.nodes[row, column]
        raise refusal(
            "{points} have the same coordinates, but one is sighted from the other. Correct them.",
            points=listing([names[station], names[sighted]]),
        )


def _fits_only_mirror_image(model: PlaneModel, seeds: Array, places: Array) -> bool:
    """Return whether the observations miss the `places` carried from the `seeds`, but fit the seeds' mirror image."""
    # Distances alone fit a figure and its mirror image equally well.
    if not np.isfinite(seeds).any() or model.sights.is_length.all():
        return False
    if model.worst_misclosure(places) < _BAD_MISCLOSURE:
        return False
    swapped_seeds = 1j * seeds.conj()
    return model.worst_misclosure(model.approximate_places(swapped_seeds).places) < _GOOD_MISCLOSURE


def _place_every_point(names: Sequence[str], model: PlaneModel, seeds: Array) -> ApproximatePlaces:
    """Return approximate places carried from the `seeds`. Raises GeodesyError unless every point gets one."""
    require_datum(names, model.sights, np.flatnonzero(np.isfinite(seeds)))
    _refuse_coincident_points(names, model, seeds)
    approximate = model.approximate_places(seeds)
    unplaced = np.flatnonzero(np.isnan(approximate.places) & model.is_point[: len(names)])
    if unplaced.size and approximate.forks:
        raise refusal(
            "The observations give two possible positions for each of these points: {points}. Observe an angle or "
            "another distance, or give approximate coordinates in STATIONS.",
            points=listing([names[point] for point in approximate.forks], most=_MOST_POINTS_LISTED),
        )
    if unplaced.size:
        raise UnfixedPoints(names, unplaced)
    if _fits_only_mirror_image(model, seeds, approximate.places):
        raise refusal(
            "The known points are the mirror image of the observed network. If their north and east are swapped, "
            "choose the right columns in CONTROL_NORTH_FIELD and CONTROL_EAST_FIELD. Otherwise, check that the angles "
            "were measured clockwise from the backsight."
        )
    return approximate


def _require_fixed_figure(
    names: Sequence[str], model: PlaneModel, known: KnownPoints, held: Array, values: Array
) -> None:
    """Raise GeodesyError if any point can move without changing an observation."""
    is_known = np.isin(np.arange(len(held)), known.points)
    unfixed = model.unfixed_points(values, held | is_known[:, None])
    if unfixed.size:
        raise UnfixedPoints(names, unfixed)


def on_plane(
    site: Site | None, observations: PlaneObservations, is_mark: Array, values: Array
) -> tuple[Sights, Reductions | None]:
    """Return the sights reduced to the site's grid for nodes at `values`, and the steps of that reduction.

    With no site the sights are returned as they are, and the steps are None. A sight that cannot be reduced keeps its
    value.
    """
    sights = Sights.from_observations(observations, is_mark)
    if site is None:
        return sights, None
    places = np.where(is_mark, np.nan, as_complex(values)[: len(is_mark)])
    reductions = reduce_to_grid(site, observations, places)
    reduced = np.where(sights.is_length, reductions.value, np.radians(reductions.value))
    return sights._replace(value=np.where(np.isnan(reduced), sights.value, reduced)), reductions


def _on_free_datum(
    model: PlaneModel, datum: FreeDatum, values: Array, reference_rows: Array
) -> tuple[Array, adjustment.Solution, Array]:
    """Return a free network's values fitted to its rough places, and its solution there with inner constraints.

    The third value is the joint cofactors of the `reference_rows`, with the same constraints.
    """
    fitted_values = datum.fitted(values)
    # The fit may have turned the network, so the unknowns that stop it from moving are chosen anew.
    datum_held = FreeDatum(model.sights, as_complex(fitted_values), model.rough).held
    solution = model.solve(model.equations(fitted_values), model.held | datum_held)
    return fitted_values, *with_inner_constraints(
        solution, datum.motions(fitted_values), datum.is_datum_point, reference_rows
    )


def _as_reported(adjusted: AdjustedNetwork, sights: Sights) -> AdjustedNetwork:
    """Return the result with its angular residuals in arc seconds, and no held bearing listed as unchecked."""
    # A held bearing has no redundancy of its own, though the angles that it orients are checked.
    held_rows = np.flatnonzero(sights.error < _LEAST_TEST_ERROR)
    return adjusted._replace(
        residuals=adjusted.residuals * np.where(sights.is_length, 1, ARC_SECONDS_PER_RADIAN),
        unchecked_observations=np.setdiff1d(adjusted.unchecked_observations, held_rows),
    )


def _adjust_network(
    labels: Labels,
    observations: PlaneObservations,
    known: KnownPoints,
    rough: Array,
    site: Site | None,
    reference_rows: Array,
    progress: Progress,
    errors_are_weights: bool,
) -> SolvedNetwork:
    """Do the work of `adjust_plane` for a network from which the side shots have been detached."""
    names = labels.points
    count = len(names)
    is_free = len(known.points) == 0
    network.check_count(count)
    is_mark = observations.marks(count, known.points)
    # A free network needs a second point with coordinates, and any other network a point that is not known.
    has_point_to_compute = (~is_mark).sum() > max(len(known.points), 1)
    if is_mark.any() and not has_point_to_compute:
        raise UnfixedPoints(names, np.flatnonzero(is_mark))
    rough_places = np.where(is_mark, np.nan, as_complex(rough)).astype(complex)
    sights = Sights.from_observations(observations, is_mark)
    model = PlaneModel(sights, rough_places, progress)

    seeds = rough_places if is_free else known_places(count, known)
    approximate = _place_every_point(names, model, seeds)
    start_values = model.start_from(approximate.places)
    datum = FreeDatum(sights, approximate.places, rough_places) if is_free else None
    held = model.held if datum is None else model.held | datum.held
    # A point that was carried from known ones is determined by its observations. A point that was only put at its rough
    # place may not be.
    if approximate.uses_rough_places or is_free:
        _require_fixed_figure(names, model, known, held, start_values)
    progress(0.2)

    test_sights, _ = on_plane(site, observations, is_mark, start_values)
    model.sights = test_sights._replace(error=np.maximum(sights.error, _LEAST_TEST_ERROR))
    blunders = find_blunders(model, known, held, start_values)
    progress(0.7)

    # The reductions depend on the coordinates, so they are made again from those that are free of gross errors.
    sound_values = blunders.values if datum is None else datum.fitted(blunders.values)
    model.sights, _ = on_plane(site, observations, is_mark, sound_values)
    values, solution = adjust_to_control(model, known, held, blunders, labels)
    if datum is None:
        anchors = known.points
        reference_cofactors = adjustment.joint_cofactors(solution, reference_rows)
    else:
        anchors = np.array([datum.origin])
        values, solution, reference_cofactors = _on_free_datum(model, datum, values, reference_rows)
    adjusted = summarise_network(model, values, solution, blunders, anchors, count, errors_are_weights)
    return SolvedNetwork(
        adjusted=_as_reported(adjusted, sights), values=values, reference_cofactors=reference_cofactors
    )


def _datum_points(known: KnownPoints, rough: Array) -> Array:
    """Return the numbers of the points that define the datum, and so have to stay in the network even as side shots.

    They are the known points, or else those with a rough place. With neither, they are all the points of a small book.
    """
    if len(known.points):
        return known.points
    with_rough_place = np.flatnonzero(np.isfinite(rough[:, 0]))
    if with_rough_place.size or len(rough) > _MOST_POINTS_IN_DATUM:
        return with_rough_place
    return np.arange(len(rough))


def adjust_plane(
    labels: Labels,
    observations: PlaneObservations,
    known: KnownPoints,
    rough: Array | None = None,
    site: Site | None = None,
    progress: Progress = no_progress,
    errors_are_weights: bool = True,
) -> PlaneSurvey:
    """Adjust a traverse or any other plane network, test its observations and known points, and return the result.

    `rough` has a row of north and east, or of NaN, for each point. With known points, it is needed only where the
    observations leave a point's place in doubt. A free network is fitted to the rough places; if there are none, its
    first point is put at zero.

    With a `site`, the observations are reduced to its grid. Without one, they are used as they are.

    `errors_are_weights` says that the stated standard deviations are only relative weights, as textbooks take them.
    Small residuals then scale the result's standard deviations down if there are at least 2 degrees of freedom, unless
    the observations close exactly. If it is False, that takes 25 degrees of freedom. Large residuals always scale them
    up.

    Raises GeodesyError if the network is too large, lacks a datum, does not fix every point or does not converge.
    """
    count = len(labels.points)
    if rough is None:
        rough = np.full((count, 2), np.nan)
    shots = DetachedShots.of(observations, count, stay=_datum_points(known, rough))
    with naming_unfixed_shots(labels, observations, shots):
        solved = _adjust_network(
            shots.network_labels(labels),
            shots.network_observations(observations),
            shots.network_control(known),
            rough[shots.network_points],
            site.only(shots.network_points) if site else None,
            shots.reference_rows,
            progress,
            errors_are_weights,
        )

    is_mark = observations.marks(count, known.points)
    values = shots.book_values(solved.values)

    def place_shots(sights: Sights) -> None:
        places = shot_places(sights.only(shots.angle_rows), sights.value[shots.length_rows], values)
        values[shots.points] = as_rows(places)

    # The reductions depend on where the shots lie, so those are first placed without them.
    place_shots(Sights.from_observations(observations, is_mark))
    sights, reductions = on_plane(site, observations, is_mark, values)
    place_shots(sights)
    station_and_zero = np.ix_(range(len(shots.points)), _STATION_AND_ZERO, _STATION_AND_ZERO)
    cofactors = shot_cofactors(
        sights.only(shots.angle_rows),
        sights.error[shots.length_rows],
        values,
        solved.reference_cofactors[station_and_zero],
    )
    adjusted = shots.joined(solved.adjusted, values[shots.points], cofactors)
    return PlaneSurvey(adjusted=adjusted, sights=sights, reductions=reductions)


def _approximate_network(
    observations: PlaneObservations, shots: DetachedShots, known: KnownPoints
) -> tuple[PlaneModel, Array]:
    """Return the model of a book's network, and the places that its observations give from the known points."""
    count = len(shots.network_points)
    in_network = shots.network_observations(observations)
    control = shots.network_control(known)
    sights = Sights.from_observations(in_network, in_network.marks(count, control.points))
    model = PlaneModel(sights, np.full(count, complex(np.nan, np.nan)), no_progress)
    return model, model.approximate_places(known_places(count, control)).places


def reachable_points(observations: PlaneObservations, count: int, known: KnownPoints) -> Array:
    """Return a mask of the points, of `count` in all, that the observations can place from the known points."""
    is_reached = np.isin(np.arange(count), known.points)
    if len(known.points) and len(observations.kind):
        shots = DetachedShots.of(observations, count, stay=known.points)
        _, places = _approximate_network(observations, shots, known)
        is_reached[shots.network_points] = np.isfinite(places)
        is_reached[shots.points] = is_reached[shots.reference_points(observations)]
    return is_reached


def approximate_misclosure(observations: PlaneObservations, count: int, known: KnownPoints) -> float:
    """Return the largest misclosure before any adjustment, in radians or as a share of the distance.

    It is NaN unless the observations place every one of their points. There are `count` points in all.
    """
    if not len(observations.kind):
        return np.nan
    model, places = _approximate_network(observations, DetachedShots.of(observations, count, stay=known.points), known)
    with np.errstate(all="ignore"):
        return model.worst_misclosure(places)
