"""Reading BASELINES, and STATIONS if it is given, into a network of GNSS vectors."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.messages import listing, tr
from .....geodesy.numerics.arrays import Array
from ....inputs.batch import Batch
from ....tool.job import Job
from ....tool.rejects import Rejects
from ...baselines.coordinates import read_covariances, read_vectors
from ...baselines.stations import Stations, read_stations, station_indices
from ..common.observations import ObservationTable

if TYPE_CHECKING:
    from .....geodesy.gnss.network import Vectors

_EARTH_DIAMETER = 1.3e7  # metres, rounded up


class VectorNetwork(NamedTuple):
    """The usable baselines, each of which is one observation, and the stations that they reach."""

    observations: ObservationTable
    vectors: Vectors
    stations: Stations | None
    """The table STATIONS, if it was given."""
    station_rows: Array
    """Each station's row of STATIONS, or -1 for a station that only the baselines name."""
    xyz: Array
    """Each station's geocentric coordinates in STATIONS, in metres, of shape (stations, 3); NaN if it has none."""
    orthometric: Array
    """Each station's orthometric height in STATIONS, in metres; NaN if it has none."""

    @property
    def names(self) -> list[str]:
        """The name of every station."""
        return self.observations.names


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


def _selected(vectors: Vectors, rows: Array) -> Vectors:
    """Return some of the vectors. `rows` is a mask or an array of indices."""
    return geodesy.gnss.network.Vectors(*(field[rows] for field in vectors))


def _reject_duplicates(batch: Batch, vectors: Vectors) -> None:
    """Reject each copy of an earlier vector. A copy would close a loop exactly, and so seem to check the original."""
    rows = np.flatnonzero(batch.usable)
    for duplicate, original in geodesy.gnss.duplicate_vectors(_selected(vectors, rows)).items():
        place = batch.place(int(rows[original]))
        cause = tr("it is the vector of {place} again, not a second observation", place=place)
        batch.reject_row(int(rows[duplicate]), cause)


def _optional_texts(batch: Batch, header: str) -> list[str]:
    """Return the texts of a column that “Import baselines” writes, or an empty list if the table lacks it."""
    column = batch.schema.named(header)
    return [] if column is None else batch.texts(column, required=False)


def _warn_of_float_vectors(batch: Batch) -> None:
    """Warn of vectors whose ambiguities were not fixed. The import said so too, but its log may be long gone."""
    solutions = _optional_texts(batch, "solution")
    places = [batch.place(row) for row, solution in enumerate(solutions) if solution.lower() == "float"]
    if places:
        batch.schema.log.warn(
            "These vectors are float solutions, and may be far worse than their covariances say: {rows}. Observe them "
            "again, or remove them.",
            rows=listing(places),
        )


def _read_vectors(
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


def read_network(job: Job) -> tuple[VectorNetwork, Rejects]:
    """Return the network, and the collector of its rejected rows.

    The network has every station that a usable baseline reaches, whether or not STATIONS lists it. Any other row of
    STATIONS is rejected.
    """
    stations = None
    if job.given("STATIONS"):
        stations = read_stations(job, required=False, check=geodesy.gnss.network.check_count)
    listed_names = stations.names if stations else []

    table = job.table("BASELINES")
    end_columns = table.need("from", "to")
    component_columns = table.need("dx", "dy", "dz")
    batch = table.read_all()
    listed_name_set = set(listed_names)
    added_names = dict.fromkeys(
        name for column in end_columns for name in batch.texts(column) if name not in listed_name_set
    )
    all_names = [*listed_names, *added_names]
    start, end = station_indices(batch, end_columns, {name: index for index, name in enumerate(all_names)}, stations)
    vectors = _read_vectors(job, batch, end_columns, component_columns, start, end)
    rejects = job.rejects(table)
    keep = rejects.sift(batch)
    if not keep.any():
        rejects.finish()  # raises, since no row is usable
    vectors = _selected(vectors, keep)

    reached = np.union1d(vectors.start, vectors.end)
    xyz = np.full((len(all_names), 3), np.nan)
    orthometric = np.full(len(all_names), np.nan)
    if stations:
        is_reached = np.isin(np.arange(len(listed_names)), reached)
        stations.batch.reject(~is_reached, tr("it is disconnected: no usable baseline reaches it"))
        rejects.sift(stations.batch)
        xyz[: len(listed_names)] = stations.xyz
        orthometric[: len(listed_names)] = stations.orthometric

    # From here on, a station's index is into `names`, which has only the stations that a usable baseline reaches.
    names = [all_names[station] for station in reached]
    vectors = vectors._replace(start=np.searchsorted(reached, vectors.start), end=np.searchsorted(reached, vectors.end))
    ends = np.column_stack([vectors.start, vectors.end])
    baselines = batch.usable_rows()
    _warn_of_float_vectors(baselines)
    observations = ObservationTable(
        table=table,
        batch=baselines,
        names=names,
        ends=ends,
        rows=np.arange(len(ends)),
        labels=[f"{names[first]}–{names[second]}" for first, second in ends.tolist()],
        source_files=[name for name in _optional_texts(baselines, "file") if name],
    )
    network = VectorNetwork(
        observations=observations,
        vectors=vectors,
        stations=stations,
        station_rows=np.where(reached < len(listed_names), reached, -1),
        xyz=xyz[reached],
        orthometric=orthometric[reached],
    )
    return network, rejects
