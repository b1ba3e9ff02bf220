"""Reading the rows of BASELINES as GNSS vectors, for the GNSS adjustment and for a spatial one."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..... import geodesy
from .....geodesy.messages import listing, tr
from .....geodesy.numerics.arrays import Array
from ....inputs.batch import Batch
from ....tool.job import Job
from ...baselines.coordinates import read_covariances, read_vectors

if TYPE_CHECKING:
    from .....geodesy.gnss.network import Vectors

_EARTH_DIAMETER = 1.3e7  # metres, rounded up


def _covariances(job: Job, batch: Batch, differences: Array) -> Array:
    """Return each vector's covariance in m²: as the table states it, or else by SIGMA_MM and SIGMA_PPM."""
    covariances = read_covariances(batch)
    unstated = np.isnan(covariances[:, 0, 0]) & batch.usable
    if unstated.any():
        millimetres = job.number("SIGMA_MM")
        ppm = job.number("SIGMA_PPM")
        covariances[unstated] = geodesy.gnss.network.model_covariance(differences[unstated], millimetres, ppm)
        job.log.warn(
            "{count} vectors have no covariance, and are weighted by {mm:g} mm + {ppm:g} ppm.",
            count=unstated.sum(),
            mm=millimetres,
            ppm=ppm,
        )
    return covariances


def selected_vectors(vectors: Vectors, rows: Array) -> Vectors:
    """Return some of the vectors. `rows` is a mask or an array of indices."""
    return geodesy.gnss.network.Vectors(*(field[rows] for field in vectors))


def _reject_duplicates(batch: Batch, vectors: Vectors) -> None:
    """Reject each copy of an earlier vector. A copy would close a loop exactly, and so seem to check the original."""
    rows = np.flatnonzero(batch.usable)
    for duplicate, original in geodesy.gnss.duplicate_vectors(selected_vectors(vectors, rows)).items():
        place = batch.place(int(rows[original]))
        cause = tr("it is the vector of {place} again, not a second observation", place=place)
        batch.reject_row(int(rows[duplicate]), cause)


def optional_texts(batch: Batch, header: str) -> list[str]:
    """Return the texts of a column that “Import baselines” writes, or an empty list if the table lacks it."""
    column = batch.schema.named(header)
    return [] if column is None else batch.texts(column, required=False)


def warn_of_float_vectors(batch: Batch) -> None:
    """Warn of vectors whose ambiguities were not fixed. The import said so too, but its log may be long gone."""
    solutions = optional_texts(batch, "solution")
    places = [batch.place(row) for row, solution in enumerate(solutions) if solution.lower() == "float"]
    if places:
        batch.schema.log.warn(
            "These vectors are float solutions, and may be far worse than their covariances say: {rows}. Observe them "
            "again, or remove them.",
            rows=listing(places),
        )


def read_baseline_vectors(
    job: Job, batch: Batch, end_columns: list[int], component_columns: list[int], start: Array, end: Array
) -> Vectors:
    """Return a vector for every row, and reject the rows whose vector cannot be used.

    `end_columns` are the columns from and to, and `component_columns` are dx, dy and dz. `start` and `end` are the
    indices of each row's two stations.
    """
    differences = read_vectors(batch, component_columns, True)
    is_too_long = np.linalg.norm(differences, axis=1) > _EARTH_DIAMETER
    batch.reject(is_too_long, tr("the slope distance is longer than the Earth is wide"), *component_columns)
    covariances = _covariances(job, batch, differences)
    is_sound = geodesy.gnss.network.is_positive_definite(covariances)
    batch.reject(~is_sound, tr("its covariance is not positive definite"), *end_columns)
    vectors = geodesy.gnss.network.Vectors(start=start, end=end, difference=differences, covariance=covariances)
    _reject_duplicates(batch, vectors)
    return vectors
