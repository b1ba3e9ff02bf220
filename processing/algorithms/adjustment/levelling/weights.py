"""The standard deviations of levelled runs: as stated, or else by length, and never less than their rounding."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.numerics.arrays import Array
from ....tool.job import Job
from ..common.regulation import survey_class
from .read import LevelObservations

# The standard deviation of a run of 1 km in each survey class, in mm. With these, a section that is run out and back
# stays within its class's limit about nine times in ten.
_ERROR_PER_KM = {1: 1, 2: 2, 3: 4, 4: 8}


class Weights(NamedTuple):
    """A value in metres for each run."""

    errors: Array
    """The standard deviation with which it is adjusted."""
    rounding_errors: Array
    """The standard deviation that rounding alone gives it."""
    lengths: Array
    """The length that weights it and sets its limit. For a set-up that has no distances, it is an assumed one."""


def _rounding_errors(read: LevelObservations) -> Array:
    """Return the standard deviation in metres that rounding alone gives each run."""
    rounding = geodesy.terrestrial.rounding
    rises = read.runs.rise
    if read.set_ups is None:
        return np.full(len(rises), rounding.rounding_error(rounding.reading_step(rises), figures=1))
    # The rise of a set-up is the difference of two readings, and each file is read to a step of its own.
    files = read.set_ups.rows.files[read.observations.rows]
    errors = np.zeros(len(rises))
    for file in set(files):
        errors[files == file] = rounding.rounding_error(rounding.reading_step(rises[files == file]), figures=2)
    return errors


def _lengths(job: Job, read: LevelObservations, is_adjusted: Array) -> Array:
    """Return each run's length in metres. A set-up that has none gets an assumed one, and the log is told."""
    lengths = read.runs.length
    if read.set_ups is None:
        return lengths
    assumed_length = geodesy.terrestrial.set_ups.assumed_length(lengths[is_adjusted])
    if np.isnan(lengths[is_adjusted]).any():
        job.log.info(
            "Set-ups without distances are weighted equally. For their errors and limits, each counts as {metres:.0f} "
            "m long.",
            metres=assumed_length,
        )
    return np.nan_to_num(lengths, nan=assumed_length)


def weigh(job: Job, read: LevelObservations) -> Weights:
    """Return the weights of the runs, and tell the log how they were found."""
    millimetres_per_km = job.optional_number("SIGMA_KM") or _ERROR_PER_KM[survey_class(job)]
    is_adjusted = ~read.is_side_shot
    lengths = _lengths(job, read, is_adjusted)
    rounding_errors = _rounding_errors(read)
    is_stated = np.isfinite(read.runs.error)
    errors = np.where(is_stated, read.runs.error, geodesy.terrestrial.error_by_length(lengths, millimetres_per_km))
    if not is_stated.all():
        job.log.info("Runs with no stated error are weighted by {mm:g} mm·√km.", mm=millimetres_per_km)
    if not (is_stated.any() or job.given("SIGMA_KM")):
        factor = geodesy.terrestrial.rounding.rounding_factor(errors[is_adjusted], rounding_errors[is_adjusted])
        if factor > 1:
            job.log.info(
                "Rounding alone gives these runs larger errors than the class does, so all are multiplied by "
                "{factor:.2f}. Check that CLASS suits the level that was used.",
                factor=factor,
            )
        errors = factor * errors
    return Weights(errors=errors, rounding_errors=rounding_errors, lengths=lengths)
