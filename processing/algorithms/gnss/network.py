"""A network of stations and vectors, read for adjustment."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from .... import geodesy
from ....geodesy.arrays import Array
from ....geodesy.messages import tr
from ...inputs.batch import Batch
from ...inputs.table import Table
from ...tool.job import Job
from .shared import COVARIANCES
from .stations import Stations, read_stations, read_vectors, station_indices


class Network(NamedTuple):
    """The stations that some vector reaches, with their input columns, and the usable baselines with theirs."""

    names: list[str]
    xyz: Array
    vectors: geodesy.network.Vectors
    station_table: Table
    station_cells: list[list[Any]]
    baseline_table: Table
    baselines: Batch

    def line_name(self, vector: int) -> str:
        return f"{self.names[self.vectors.start[vector]]}–{self.names[self.vectors.end[vector]]}"


def _covariances(job: Job, batch: Batch, difference: Array) -> Array:
    """As stated, or else by the model of SIGMA_MM and SIGMA_PPM."""
    sources = batch.schema.find_all(*COVARIANCES)
    upper = read_vectors(batch, sources, False) if sources else np.full((len(batch), 6), np.nan)
    covariance = upper[:, [[0, 1, 2], [1, 3, 4], [2, 4, 5]]]
    unstated = np.isnan(upper[:, 0]) & batch.usable
    if unstated.any():
        mm, ppm = job.number("SIGMA_MM"), job.number("SIGMA_PPM")
        covariance[unstated] = geodesy.network.model_covariance(difference[unstated], mm, ppm)
        job.log.warn(
            "{count} vectors have no covariance, and are weighted by {mm:g} mm + {ppm:g} ppm.",
            count=unstated.sum(),
            mm=mm,
            ppm=ppm,
        )
    return covariance


def _station_cells(stations: Stations, added: list[str]) -> list[list[Any]]:
    """The table's columns, with a row more for each station that only the baselines name."""
    table = stations.table
    return [
        cells + [name if at == table.name_column and not table.fields[at].isNumeric() else None for name in added]
        for at, cells in enumerate(stations.batch.columns)
    ]


def read_network(job: Job) -> Network:
    """A station that only the baselines name is added. One that no usable baseline reaches is rejected."""
    stations = read_stations(job, required=False, check=geodesy.network.check_count)
    table = job.table("BASELINES")
    ends = table.need("from", "to")
    components = table.need("dx", "dy", "dz")
    batch = table.read_all()
    listed = set(stations.names)
    added = list(dict.fromkeys(name for column in ends for name in batch.texts(column) if name not in listed))
    names = stations.names + added
    start, end = station_indices(batch, ends, {name: at for at, name in enumerate(names)}, stations)
    difference = read_vectors(batch, components, True)
    too_long = np.linalg.norm(difference, axis=1) > 1.3e7
    batch.reject(too_long, tr("the slope distance is longer than the Earth is wide"), *components)
    covariance = _covariances(job, batch, difference)
    batch.reject(
        ~geodesy.network.is_positive_definite(covariance), tr("its covariance is not positive definite"), *ends
    )

    rejects = job.rejects(table)
    keep = rejects.sift(batch)
    used = np.union1d(start[keep], end[keep])
    if keep.any():
        unreached = ~np.isin(np.arange(len(stations.names)), used)
        stations.batch.reject(unreached, tr("it is disconnected: no usable baseline reaches it"))
        rejects.sift(stations.batch)
    rejects.finish()
    start, end = (np.searchsorted(used, side[keep]) for side in (start, end))
    return Network(
        names=[names[at] for at in used],
        xyz=np.vstack([stations.xyz, np.full((len(added), 3), np.nan)])[used],
        vectors=geodesy.network.Vectors(start, end, difference[keep], covariance[keep]),
        station_table=stations.table,
        station_cells=[[cells[at] for at in used] for cells in _station_cells(stations, added)],
        baseline_table=table,
        baselines=batch.usable_rows(),
    )
