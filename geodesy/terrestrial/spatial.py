"""The least-squares adjustment of directions, distances, zenith angles and GNSS vectors together, in space.

Positions are rows of north, east and height in metres, with NaN for what is not known. A rough position is an
approximate one that the user gives. A free network has no known points. A mark is a reference mark, which is only
sighted and gets no coordinates. `spatial_model` says what the nodes and their `values` are.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .. import adjustment
from ..gnss import network
from ..messages import listing, refusal
from ..numerics.arrays import ARC_SECONDS_PER_RADIAN, Array, Progress, no_progress
from . import spatial_datum, spatial_shots
from .blunders import Blunders, find_blunders
from .datum import require_datum
from .differences import carry_differences
from .final_adjustment import (
    AdjustedNetwork,
    Labels,
    SolvedNetwork,
    adjust_to_control,
    summarise_network,
    with_inner_constraints,
)
from .network_model import KnownPoints
from .observations import Kind, PlaneObservations
from .plane import PlaneSurvey, UnfixedPoints, naming_unfixed_shots, on_plane
from .reduction import Site, line_scales, reduce_to_grid
from .side_shots import DetachedShots
from .sights import Sights, as_complex
from .spatial_approximations import approximate_positions, as_plane_observations
from .spatial_model import HEIGHT, NO_VECTORS, GridFrame, SpatialModel, SpatialVectors, are_plumb, holds_on_plane

# Arc seconds. In the search for blunders, a held bearing is given this error, as on the plane.
_LEAST_TEST_ERROR = 0.1
# Each fit of a free network is for a small turn, so it is repeated.
_FREE_DATUM_PASSES = 3


class SpatialControl(NamedTuple):
    """What is known of some points beforehand, a row for each."""

    points: Array
    positions: Array
    """(n, 3). A point may have only its north and east, or only its height."""
    plan_errors: Array
    """Standard deviations in metres. Zero fixes the position, or the height."""
    height_errors: Array

    def as_rows(self) -> tuple[KnownPoints, Array]:
        """Return the positions and the heights as known values of their own, and the row here that each comes from.

        So a position can be fixed while its height is weighted, and either can be found wrong alone.
        """
        in_plan = np.flatnonzero(np.isfinite(self.positions[:, 0]))
        in_height = np.flatnonzero(np.isfinite(self.positions[:, HEIGHT]))
        rows = np.concatenate([in_plan, in_height])
        values = self.positions[rows]
        values[: len(in_plan), HEIGHT] = np.nan
        values[len(in_plan) :, :HEIGHT] = np.nan
        errors = np.concatenate([self.plan_errors[in_plan], self.height_errors[in_height]])
        return KnownPoints(points=self.points[rows], values=values, errors=errors), rows


class SpatialSetting(NamedTuple):
    """What a spatial network is computed on."""

    site: Site | None = None
    """The grid and the geoid. None for a local plane."""
    refraction: float = 0.0
    """The coefficient of refraction. 1 leaves the earth flat."""


def _parts_without_height(observations: PlaneObservations, has_height: Array) -> Array:
    """Return the first point of each group whose heights are tied to each other, but to no point that has one."""
    links = observations.only(observations.ties_heights)
    _, part = carry_differences(len(has_height), links.station, links.target, np.zeros(len(links.kind)))
    parts, first_points = np.unique(part, return_index=True)
    return np.asarray(first_points[~np.isin(parts, part[has_height])])


def _frame(site: Site, observations: PlaneObservations, places: Array) -> GridFrame:
    """Return the grid with its geoid, for points at `places`. One that is NaN is taken to be in the middle."""
    everywhere = np.where(np.isnan(places), np.nanmean(places), places)
    geoid = reduce_to_grid(site, observations.only(observations.is_horizontal_angle), everywhere).heights.geoid
    return GridFrame(grid=site.grid, geoid=np.nan_to_num(geoid))


def _put_on_grid(model: SpatialModel, site: Site | None, values: Array) -> None:
    """Reduce a model's angles to the grid, and give it the scale of its lines, for nodes at `values`."""
    if site is None:
        return
    observations = model.observations
    count = len(site.orthometric)
    is_point = model.is_point[:count]
    places = np.where(is_point, as_complex(values[:count]), np.nan)
    model.frame = _frame(site, observations, places)
    heights = np.where(is_point, values[:count, HEIGHT], np.nan) + model.frame.geoid
    at_heights = site._replace(orthometric=heights - model.frame.geoid)
    is_angle = observations.is_horizontal_angle
    angles = reduce_to_grid(at_heights, observations.only(is_angle), places).value
    reduced = model.sights.value.copy()
    reduced[is_angle] = np.radians(angles)
    model.sights = model.sights._replace(value=reduced)
    mean_heights = heights[observations.station] + observations.instrument
    mean_heights = (mean_heights + heights[observations.target] + observations.reflector) / 2
    scales = line_scales(site.grid, places[observations.station], places[observations.target], mean_heights)
    model.scale = np.where(np.isnan(scales), 1.0, scales)


def _local_vectors(vectors: SpatialVectors, site: Site | None, seeds: Array) -> Array:
    """Return the vectors as north, east and up on the grid, near enough for approximate coordinates."""
    if site is None or not len(vectors.difference):
        return vectors.difference
    middle = np.append(np.nanmean(seeds[:, :HEIGHT], axis=0), 0)
    axes = GridFrame(grid=site.grid, geoid=np.zeros(1)).axes(np.zeros(1, dtype=int), middle[None])[0]
    return np.asarray(np.linalg.solve(axes, vectors.difference.T).T)


def _start_positions(labels: Labels, model: SpatialModel, seeds: Array, rough: Array, site: Site | None) -> Array:
    """Return an approximate position for every point. Raises GeodesyError if one has none."""
    observations = model.observations
    is_mark = ~model.is_point[: len(seeds)]
    vectors = _local_vectors(model.vectors, site, seeds)
    # For the datum, every length and zenith angle counts as a link, whether or not it gives a horizontal distance.
    links = observations._replace(kind=np.minimum(observations.kind, Kind.DISTANCE))
    links = links.followed_by(as_plane_observations(observations, vectors, seeds))
    has_extent_in_plan = not are_plumb(observations.zenith).all()  # if not, nothing needs orienting
    if has_extent_in_plan:
        require_datum(labels.points, Sights.from_observations(links, is_mark), np.flatnonzero(np.isfinite(seeds[:, 0])))
    positions = approximate_positions(observations, vectors, is_mark, seeds, rough, model.check_cancel)
    unplaced = np.flatnonzero(np.isnan(positions).any(axis=1) & ~is_mark)
    slopes = observations.only(observations.kind == Kind.SLOPE)
    slope_counts = np.bincount(np.concatenate([slopes.station, slopes.target]), minlength=len(seeds))
    mirrored = unplaced[slope_counts[unplaced] >= 3]
    if mirrored.size:
        raise refusal(
            "The observations give two possible positions in space for each of these points: {points}. "
            "Observe a zenith angle, or give approximate coordinates and heights in STATIONS.",
            points=listing([labels.points[point] for point in mirrored], most=30),
        )
    if unplaced.size:
        raise UnfixedPoints(labels.points, unplaced)
    return positions


def _by_point(blunders: Blunders, known: KnownPoints, control_rows: Array, count: int) -> Blunders:
    """Return the tests of the known positions and heights as tests of the `count` rows of the control."""
    misfits = np.full((count, 3), np.nan)
    rows, axes = np.nonzero(np.isfinite(known.values))
    misfits[control_rows[rows], axes] = blunders.misfits[rows, axes]

    def as_points(groups: Sequence[Sequence[int]]) -> list[list[int]]:
        return [list(dict.fromkeys(control_rows[list(group)].tolist())) for group in groups]

    test = blunders.control._replace(suspects=as_points(blunders.control.suspects))
    return blunders._replace(misfits=misfits, control=test, rivals=as_points(blunders.rivals))


def _on_free_datum(
    model: SpatialModel, values: Array, rough: Array, reference_rows: Array
) -> tuple[Array, adjustment.Solution, Array]:
    """Return a free network's values fitted to its rough positions, its solution, and the rows' joint cofactors."""
    is_datum_point = model.is_point.copy()
    if np.isfinite(rough[:, 0]).any():
        is_datum_point[: len(rough)] &= np.isfinite(rough[:, 0])
    no_control = KnownPoints(points=np.empty(0, dtype=int), values=np.empty((0, 3)), errors=np.empty(0))
    for _ in range(_FREE_DATUM_PASSES):
        motions = spatial_datum.free_motions(model, values, is_datum_point)
        held = model.held | spatial_datum.minimal_constraints(model, motions)
        moved = spatial_datum.fitted(values, motions, rough)
        converged = model.iterate(moved, no_control, held)
        values = moved if converged is None else converged
    motions = spatial_datum.free_motions(model, values, is_datum_point)
    solution = model.solve(model.equations(values), held)
    return values, *with_inner_constraints(solution, motions, is_datum_point, reference_rows)


def _adjust_network(
    labels: Labels,
    model: SpatialModel,
    control: SpatialControl,
    rough: Array,
    site: Site | None,
    reference_rows: Array,
    errors_are_weights: bool,
) -> SolvedNetwork:
    """Do the work of `adjust_spatial` for a network from which the side shots have been detached."""
    count = len(labels.points)
    network.check_count(count)
    observations = model.observations
    is_free = not len(control.points)
    known, control_rows = control.as_rows()
    seeds = rough.copy() if is_free else np.full((count, 3), np.nan)
    seeds[control.points] = control.positions
    # Heights that nothing ties to a known one still have to be solved for, so one of each such group is held.
    floating = _parts_without_height(observations, np.isfinite(seeds[:, HEIGHT]))
    seeds[floating, HEIGHT] = np.nan_to_num(rough[floating, HEIGHT], nan=site.height if site else 0.0)
    values = model.start_from(_start_positions(labels, model, seeds, rough, site))
    if is_free:
        first_of_each_part = _parts_without_height(observations, np.zeros(count, dtype=bool))
        model.held[first_of_each_part[1:], HEIGHT] = True
        held = model.held | spatial_datum.minimal_constraints(
            model, spatial_datum.free_motions(model, values, model.is_point)
        )
    else:
        model.held[floating, HEIGHT] = True
        held = model.held.copy()

    _put_on_grid(model, site, values)
    stated_errors = model.sights.error
    model.sights = model.sights._replace(error=np.maximum(stated_errors, _LEAST_TEST_ERROR / ARC_SECONDS_PER_RADIAN))
    blunders = find_blunders(model, known, held, values)
    model.sights = model.sights._replace(error=stated_errors)
    _put_on_grid(model, site, blunders.values)
    values, solution = adjust_to_control(model, known, held, blunders, labels)
    if is_free:
        anchors = np.flatnonzero((held & ~model.held).any(axis=1))[:1]
        values, solution, reference_cofactors = _on_free_datum(model, values, rough, reference_rows)
    else:
        anchors = control.points[np.isfinite(control.positions[:, 0])]
        reference_cofactors = adjustment.joint_cofactors(solution, reference_rows)
    adjusted = summarise_network(model, values, solution, blunders, anchors, count, errors_are_weights)
    is_held_bearing = (observations.kind == Kind.BEARING) & (observations.error < _LEAST_TEST_ERROR)
    adjusted = adjusted._replace(
        residuals=adjusted.residuals * np.where(model.is_angular, ARC_SECONDS_PER_RADIAN, 1),
        unchecked_observations=np.setdiff1d(adjusted.unchecked_observations, np.flatnonzero(is_held_bearing)),
        blame=_by_point(blunders, known, control_rows, len(control.points)),
    )
    return SolvedNetwork(adjusted=adjusted, values=values, reference_cofactors=reference_cofactors)


def _without_floating_heights(
    adjusted: AdjustedNetwork, observations: PlaneObservations, has_height: Array
) -> AdjustedNetwork:
    """Return the network with NaN for each height that no observation ties to a point in the mask `has_height`."""
    links = observations.only(observations.ties_heights)
    hops = adjustment.hops(
        len(has_height), np.column_stack([links.station, links.target]), np.flatnonzero(has_height).tolist()
    )
    adjusted.values[hops < 0, HEIGHT] = np.nan
    adjusted.covariance[hops < 0, HEIGHT, HEIGHT] = np.nan
    return adjusted


def adjust_spatial(
    labels: Labels,
    observations: PlaneObservations,
    control: SpatialControl,
    rough: Array,
    setting: SpatialSetting,
    vectors: SpatialVectors = NO_VECTORS,
    progress: Progress = no_progress,
    errors_are_weights: bool = True,
) -> PlaneSurvey:
    """Adjust a network in space, test its observations and known points, and return the result.

    Its `adjusted` values are north, east and height. A height that no observation ties to a known one is NaN. Its
    `sights` and `reductions` are those of the horizontal angles and distances, for the misclosures of traverses.

    `rough` has a rough position for each point. A free network is fitted to those; without any, its first point is put
    at zero. No zenith angle may go to a mark, and no horizontal angle along a plumb sight. `errors_are_weights` is as
    in `adjust_plane`.

    Raises GeodesyError if the network is too large, lacks a datum, does not fix every point or does not converge.
    """
    count = len(labels.points)
    site = setting.site
    anchors = control.points if len(control.points) else np.flatnonzero(np.isfinite(rough[:, 0]))
    is_mark = observations.marks(count, control.points[np.isfinite(control.positions[:, 0])])
    # A shot is computed from its zenith angle, so one without any stays in the network, as does any mark.
    lacks_zenith = np.bincount(observations.target[observations.kind == Kind.ZENITH], minlength=count) == 0
    shots = DetachedShots.of(observations, count, stay=np.union1d(anchors, np.flatnonzero(lacks_zenith)))
    network_observations = shots.network_observations(observations)
    with naming_unfixed_shots(labels, observations, shots):
        solved = _adjust_network(
            shots.network_labels(labels),
            SpatialModel(network_observations, vectors, is_mark[shots.network_points], setting.refraction, progress),
            control._replace(points=shots.network_number(control.points)),
            rough[shots.network_points],
            site.only(shots.network_points) if site else None,
            shots.reference_rows,
            errors_are_weights,
        )
    progress(0.9)

    model = SpatialModel(observations, vectors, is_mark, setting.refraction, progress)
    values = shots.book_values(solved.values)
    # The reductions depend on where the shots lie, so those are first placed without them.
    spatial_shots.place(model, shots, values)
    _put_on_grid(model, site, values)
    spatial_shots.place(model, shots, values)
    cofactors = spatial_shots.cofactors(model, shots, values, solved.reference_cofactors)
    adjusted = shots.joined(solved.adjusted, values[shots.points], cofactors)

    has_height = np.zeros(count, dtype=bool)
    has_height[control.points] = np.isfinite(control.positions[:, HEIGHT])
    if not len(control.points):
        has_height = np.isfinite(rough[:, HEIGHT]) if np.isfinite(rough[:, HEIGHT]).any() else np.arange(count) == 0
    if site is not None:
        site = site._replace(orthometric=adjusted.values[:, HEIGHT].copy())
    sights, reductions = on_plane(site, observations, is_mark, values)
    return PlaneSurvey(
        adjusted=_without_floating_heights(adjusted, observations, has_height),
        sights=sights.only(holds_on_plane(observations)),
        reductions=reductions,
    )


def vectors_are_east_first(
    observations: PlaneObservations, vectors: SpatialVectors, control: SpatialControl, rough: Array
) -> bool:
    """Return whether vectors on a local plane fit the rest far better with east first than with north first."""
    count = len(rough)
    is_mark = observations.marks(count, control.points)
    seeds = np.full((count, 3), np.nan) if len(control.points) else rough.copy()
    seeds[control.points] = control.positions
    seeds[_parts_without_height(observations, np.isfinite(seeds[:, HEIGHT])), HEIGHT] = 0

    def misfit(order: list[int]) -> float:
        """Return the largest misclosure at the approximate positions, in radians or as a share of its line."""
        ordered = vectors._replace(difference=vectors.difference[:, order])
        model = SpatialModel(observations, ordered, is_mark, refraction=1.0, progress=no_progress)
        positions = approximate_positions(observations, ordered.difference, is_mark, seeds, rough, no_progress)
        misclosures = np.linalg.norm(model.equations(model.start_from(positions)).misclosure, axis=1)
        return float(np.fmax.reduce(misclosures / np.where(model.is_angular, 1, observations.value)))

    # The 1e-6 keeps north first when both orders fit to within rounding.
    return misfit([1, 0, 2]) < misfit([0, 1, 2]) / 10 - 1e-6
