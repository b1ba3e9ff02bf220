"""Least squares of angles, sets of directions, bearings and distances on a plane."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .. import adjustment
from ..gnss import network
from ..messages import GeodesyError, listing, refusal
from ..numerics.arrays import ARC_SECONDS, Array, Progress, no_progress
from .approximate_coordinates import ApproximatePlaces, find_approximate_places
from .blunders import find_blunders
from .datum import FreeDatum, require_datum
from .final_adjustment import AdjustedNetwork, Labels, adjust_to_control, summarise_network
from .network_model import KnownPoints, Model
from .observations import PlaneObservations
from .reduction import Reductions, Site, reduce_to_grid
from .sights import Sights, as_complex

_GROSS = 0.003  # radians, or the share of a side
_TIGHTEST = 0.1 / ARC_SECONDS  # in the tests, so that a held bearing and loose control can be solved together


class PlaneSurvey(NamedTuple):
    adjusted: AdjustedNetwork
    sights: Sights
    """The observations as they were adjusted."""
    reductions: Reductions | None


def _places(count: int, known: KnownPoints) -> Array:
    places = np.full(count, complex(np.nan, np.nan))
    places[known.points] = as_complex(known.values)
    return places


class _Plane(Model):
    published_error = 0.005

    def __init__(self, sights: Sights, rough: Array, progress: Progress) -> None:
        super().__init__(progress)
        self.sights = sights
        self.rough = rough
        self.nodes = np.column_stack([sights.station, sights.target, sights.back])
        self.is_point = sights.is_point
        self.held = np.column_stack([np.zeros_like(self.is_point), ~self.is_point])
        self.side = 1.0
        self.finest_reading = np.where(sights.is_length, 0.0001, 0.1 / ARC_SECONDS)

    def carry(self, seeds: Array, left_out: Sequence[int] = ()) -> ApproximatePlaces:
        rows = np.setdiff1d(np.arange(len(self.nodes)), left_out)
        return find_approximate_places(self.sights.only(rows), seeds, self.rough, self.check_cancel)

    def begin(self, places: Array) -> Array:
        values, untied = self.sights.oriented(places)
        self.held[untied] = True
        ends = self.nodes[self.is_point[self.sights.target], :2]
        self.side = float(np.median(np.abs(places[ends[:, 1]] - places[ends[:, 0]])))
        return values

    def equations(self, values: Array) -> adjustment.Equations:
        return self.sights.equations(values)

    def is_gross(self, row: int, error: float) -> bool:
        is_length = row >= len(self.nodes) or self.sights.is_length[row]
        return error > _GROSS * (self.side if is_length else 1)

    def fresh_values(self, values: Array, known: KnownPoints, left_out: Sequence[int]) -> Array:
        sound = known.only(~np.isin(len(self.nodes) + np.arange(len(known.points)), left_out))
        before = as_complex(values)[: len(self.rough)]
        places = self.carry(_places(len(before), sound) if len(known.points) else self.rough, left_out).places
        rows = np.setdiff1d(np.arange(len(self.nodes)), left_out)
        return self.sights.only(rows).oriented(np.where(np.isnan(places), before, places))[0]

    def strain(self, places: Array) -> float:
        """The worst misclosure, in radians or as the share of a side. NaN unless every point is placed."""
        misclosure = self.equations(self.sights.oriented(places)[0]).misclosure[:, 0]
        return float(np.abs(misclosure / np.where(self.sights.is_length, self.sights.value, 1)).max())

    def loose(self, values: Array, held: Array) -> Array:
        """The points that can move without changing an observation: those that only a faint spring holds."""
        equations = self.equations(values)
        equations.covariance[:, 0, 0] = np.where(self.sights.is_length, 1, self.side**-2)
        points = np.flatnonzero(self.is_point)
        springs = np.tile(1e12 * np.eye(2), (len(points), 1, 1))
        both = equations.followed_by(adjustment.known_values(equations, points, np.zeros((len(points), 2)), springs))
        return np.asarray(points[np.einsum("nii->n", self.solve(both, held).cofactors[points]) > 1e8])


def _unfixed(names: Sequence[str], points: Array, forks: Sequence[int] = ()) -> GeodesyError:
    if forks:
        return refusal(
            "The observations allow two places for each of {points}. Observe an angle or another distance, or give "
            "rough coordinates in STATIONS.",
            points=listing([names[at] for at in forks], most=30),
        )
    return refusal(
        "These points cannot be fixed: {points}. Their observations are too few, do not meet, or cross too flatly. "
        "Check their names, observe more, or remove their rows. If the figure is sound, give rough coordinates in "
        "STATIONS.",
        points=listing([names[at] for at in points], most=30),
    )


def _start(names: Sequence[str], model: _Plane, seeds: Array) -> ApproximatePlaces:
    """Raises unless every point can be placed."""
    sights = model.sights
    require_datum(names, sights, np.flatnonzero(np.isfinite(seeds)))
    ends = np.append(seeds, np.full(len(model.held) - len(seeds), np.nan))[model.nodes]
    for row, end in np.argwhere((ends == ends[:, :1]) & (model.nodes != model.nodes[:, :1]))[:1]:
        raise refusal(
            "{points} have the same coordinates, but one is sighted from the other. Correct them.",
            points=listing([names[at] for at in model.nodes[row, [0, end]]]),
        )
    carried = model.carry(seeds)
    missed = np.flatnonzero(np.isnan(carried.places) & sights.is_point[: len(names)])
    if np.isfinite(seeds).any() and not sights.is_length.all() and not model.strain(carried.places) < 0.02:
        mirrored = model.strain(model.carry(1j * seeds.conj()).places)
        if mirrored < 0.002 and not missed.size:
            raise refusal(
                "The known points are the mirror image of what was observed. Either north and east are swapped: name "
                "them in CONTROL_NORTH_FIELD and CONTROL_EAST_FIELD. Or the angles do not run clockwise from the "
                "backsight."
            )
    if missed.size:
        raise _unfixed(names, missed, carried.forks)
    return carried


def adjust_plane(
    labels: Labels,
    observations: PlaneObservations,
    known: KnownPoints,
    rough: Array | None = None,
    site: Site | None = None,
    progress: Progress = no_progress,
    errors_are_weights: bool = True,
) -> PlaneSurvey:
    """`rough` has a row of north and east, or NaN, for each point. With a `site`, observations are reduced to its grid.

    With no known point the network is free: it is fitted to the rough places, or else starts at zero.
    `errors_are_weights` lets the residuals scale the stated errors down from two degrees of freedom, as in textbooks.
    """
    names = labels.points
    count = len(labels.points)
    is_free = not len(known.points)
    network.check_count(count)
    is_mark = observations.marks(count, known.points)
    if is_mark.any() and (~is_mark).sum() <= max(len(known.points), 1):
        raise _unfixed(names, np.flatnonzero(is_mark))
    guesses = np.where(is_mark, np.nan, np.nan if rough is None else as_complex(rough)).astype(complex)
    observed = Sights.from_observations(observations, is_mark)
    model = _Plane(observed, guesses, progress)
    carried = _start(names, model, guesses if is_free else _places(count, known))
    values = model.begin(carried.places)
    datum = FreeDatum(observed, carried.places, guesses) if is_free else None
    held = model.held | datum.held if datum else model.held
    if carried.uses_rough_places or is_free:
        is_known = np.isin(np.arange(len(held)), known.points)
        if (loose := model.loose(values, held | is_known[:, None])).size:
            raise _unfixed(names, loose)
    progress(0.2)

    def on_grid(values: Array) -> tuple[Sights, Reductions | None]:
        if site is None:
            return observed, None
        reductions = reduce_to_grid(site, observations, np.where(is_mark, np.nan, as_complex(values)[:count]))
        value = np.where(observed.is_length, reductions.value, np.radians(reductions.value))
        return observed._replace(value=np.where(np.isnan(value), observed.value, value)), reductions

    model.sights = on_grid(values)[0]._replace(error=np.maximum(observed.error, _TIGHTEST))
    found = find_blunders(model, known, held, values)
    progress(0.7)
    model.sights, reductions = on_grid(datum.placed(found.values) if datum else found.values)
    values, solution = adjust_to_control(model, known, held, found, labels)
    if datum:
        values = datum.placed(values)
        solution = model.solve(
            model.equations(values), model.held | FreeDatum(observed, as_complex(values), guesses).held
        )
        solution = solution._replace(
            cofactors=adjustment.inner_cofactors(solution, datum.motions(values), datum.chosen)
        )
    anchors = np.array([datum.origin]) if datum else known.points
    adjusted = summarise_network(model, values, solution, found, anchors, count, errors_are_weights)
    residuals = adjusted.residuals * np.where(observed.is_length, 1, ARC_SECONDS)
    # A held bearing has no redundancy of its own, though the angles that it orients are checked.
    unchecked = np.setdiff1d(adjusted.unchecked_observations, np.flatnonzero(observed.error < _TIGHTEST))
    adjusted = adjusted._replace(residuals=residuals, unchecked_observations=unchecked)
    return PlaneSurvey(adjusted=adjusted, sights=model.sights, reductions=reductions)
