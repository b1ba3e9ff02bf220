"""A network of stations and vectors, read for adjustment."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.messages import listing, tr
from .....geodesy.numerics.arrays import Array
from ....inputs.batch import Batch
from ....inputs.table import Table
from ....tool.job import Job
from ....tool.rejects import Rejects
from ...baselines.coordinates import read_covariances, read_vectors
from ...baselines.stations import Stations, read_stations, station_indices


class Network(NamedTuple):
    """The stations that some vector reaches, and the usable baselines with their columns.

    `rows` gives each station's row of `stations`, or -1. `xyz` and `orthometric` are what that row states.
    """

    names: list[str]
    xyz: Array
    orthometric: Array
    vectors: geodesy.gnss.network.Vectors
    stations: Stations | None
    rows: Array
    baseline_table: Table
    baselines: Batch

    def line_name(self, vector: int) -> str:
        return f"{self.names[self.vectors.start[vector]]}–{self.names[self.vectors.end[vector]]}"


def _covariances(job: Job, batch: Batch, difference: Array) -> Array:
    """As stated, or else by the model of SIGMA_MM and SIGMA_PPM."""
    covariance = read_covariances(batch)
    unstated = np.isnan(covariance[:, 0, 0]) & batch.usable
    if unstated.any():
        mm = job.number("SIGMA_MM")
        ppm = job.number("SIGMA_PPM")
        covariance[unstated] = geodesy.gnss.network.model_covariance(difference[unstated], mm, ppm)
        job.log.warn(
            "{count} vectors have no covariance, and are weighted by {mm:g} mm + {ppm:g} ppm.",
            count=unstated.sum(),
            mm=mm,
            ppm=ppm,
        )
    return covariance


def _reject_copies(batch: Batch, vectors: geodesy.gnss.network.Vectors) -> None:
    rows = np.flatnonzero(batch.usable).tolist()
    usable = geodesy.gnss.network.Vectors(*(part[rows] for part in vectors))
    for copy, first in geodesy.gnss.duplicate_vectors(usable).items():
        cause = tr("it is the vector of {place} again, not a second observation", place=batch.place(rows[first]))
        batch.reject_row(rows[copy], cause)


def _warn_of_float_vectors(batch: Batch) -> None:
    """The log of the import, which said so first, may be long gone."""
    column = batch.schema.named("solution")
    solutions = [] if column is None else batch.texts(column, required=False)
    places = [batch.place(row) for row, solution in enumerate(solutions) if solution.lower() == "float"]
    if places:
        batch.schema.log.warn(
            "These vectors are float solutions, and may be far worse than their covariances say: {rows}. Observe them "
            "again, or remove them.",
            rows=listing(places),
        )


def read_network(job: Job) -> tuple[Network, Rejects]:
    """A station that only the baselines name is added. One that no usable baseline reaches is rejected."""
    stations = (
        read_stations(job, required=False, check=geodesy.gnss.network.check_count) if job.given("STATIONS") else None
    )
    listed = stations.names if stations else []
    table = job.table("BASELINES")
    ends = table.need("from", "to")
    components = table.need("dx", "dy", "dz")
    batch = table.read_all()
    known = set(listed)
    added = list(dict.fromkeys(name for column in ends for name in batch.texts(column) if name not in known))
    names = listed + added
    start, end = station_indices(batch, ends, {name: at for at, name in enumerate(names)}, stations)
    difference = read_vectors(batch, components, True)
    too_long = np.linalg.norm(difference, axis=1) > 1.3e7
    batch.reject(too_long, tr("the slope distance is longer than the Earth is wide"), *components)
    covariance = _covariances(job, batch, difference)
    batch.reject(
        ~geodesy.gnss.network.is_positive_definite(covariance), tr("its covariance is not positive definite"), *ends
    )
    _reject_copies(batch, geodesy.gnss.network.Vectors(start, end, difference, covariance))
    rejects = job.rejects(table)
    keep = rejects.sift(batch)
    if not keep.any():
        rejects.finish()
    used = np.union1d(start[keep], end[keep])
    stated = np.full((len(names), 4), np.nan)
    if stations:
        stations.batch.reject(
            ~np.isin(np.arange(len(listed)), used), tr("it is disconnected: no usable baseline reaches it")
        )
        rejects.sift(stations.batch)
        stated[: len(listed)] = np.column_stack([stations.xyz, stations.orthometric])
    start, end = (np.searchsorted(used, side[keep]) for side in (start, end))
    network = Network(
        names=[names[at] for at in used],
        xyz=stated[used, :3],
        orthometric=stated[used, 3],
        vectors=geodesy.gnss.network.Vectors(start, end, difference[keep], covariance[keep]),
        stations=stations,
        rows=np.where(used < len(listed), used, -1),
        baseline_table=table,
        baselines=batch.usable_rows(),
    )
    _warn_of_float_vectors(network.baselines)
    return network, rejects
