"""Giving each observation of a field book its standard deviation: the book's own, or else the tool's default."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..... import geodesy
from .....geodesy.numerics.arrays import Array
from ....tool.job import Job

if TYPE_CHECKING:
    from .....geodesy.terrestrial import PlaneObservations


def states_every_error(observed: PlaneObservations) -> bool:
    """Return whether the book states a standard deviation for every observation but the bearings, and there is one."""
    # A bearing without an error is usually a known bearing, which is held and so needs no weight.
    is_weighted = observed.kind != geodesy.terrestrial.Kind.BEARING
    return bool(is_weighted.any() and np.isfinite(observed.error[is_weighted]).all())


def log_defaults(job: Job, observed: PlaneObservations, is_mark: Array) -> None:
    """Say which defaults weight the observations that state no error."""
    is_unstated = np.isnan(observed.error) & ~_only_orients(observed, is_mark)
    if (is_unstated & ~observed.is_length).any():
        job.log.info("Angles with no stated error are weighted by {seconds:g}″.", seconds=job.number("SIGMA_ANGLE"))
    if (is_unstated & observed.is_length).any():
        job.log.info(
            "Distances with no stated error are weighted by {mm:g} mm + {ppm:g} ppm.",
            mm=job.number("SIGMA_MM"),
            ppm=job.number("SIGMA_PPM"),
        )


def _only_orients(observed: PlaneObservations, is_mark: Array) -> Array:
    """Return a mask of the bearings that go to a reference mark."""
    return np.asarray((observed.kind == geodesy.terrestrial.Kind.BEARING) & is_mark[observed.target])


def with_errors(
    job: Job, observed: PlaneObservations, counts: Array, is_mark: Array, is_shot: Array
) -> PlaneObservations:
    """Return the observations, each with its standard deviation. `counts` says how many readings each stands for.

    In `observed.error`, NaN means that the book states none. A bearing is held, by giving it a tiny error, in two
    cases: if its stated error is zero, or if it has no stated error and goes to a mark, so that it only orients its
    station. `is_mark` and `is_shot` are masks over the points.
    """
    is_held = (observed.error == 0) | (_only_orients(observed, is_mark) & np.isnan(observed.error))
    any_is_stated = np.isfinite(observed.error[~is_held]).any()
    one_reading = observed.with_model_errors(job.number("SIGMA_ANGLE"), job.number("SIGMA_MM"), job.number("SIGMA_PPM"))
    factors = geodesy.terrestrial.error_factors(counts, errors_are_stated=bool(any_is_stated))
    # The weights of a shot affect nothing, so it keeps the error of its own readings.
    is_lone_reading_of_shot = is_shot[observed.target] & (counts == 1)
    errors = one_reading.error * np.where(is_lone_reading_of_shot, 1, factors)
    return observed._replace(error=np.where(is_held, geodesy.terrestrial.HELD_BEARING_ERROR, errors))
