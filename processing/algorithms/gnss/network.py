"""A network of stations and vectors, read for adjustment."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from .... import geodesy
from ....geodesy.arrays import Array
from ....geodesy.messages import tr
from ...inputs.batch import Batch
from ...inputs.sources import open_table
from ...inputs.table import Table
from ...tool.job import Job
from ...tool.rejects import Rejects
from .stations import COVARIANCES, read_stations, read_vectors, station_indices

if TYPE_CHECKING:
    from ....geodesy.network import Vectors


class Network(NamedTuple):
    """The stations that some vector reaches, with their input columns, and the usable baselines."""

    names: list[str]
    xyz: Array
    station_columns: list[list[Any]]
    stations: Table
    baselines: Batch
    vectors: Vectors


def _covariances(job: Job, batch: Batch, difference: Array, ends: list[int]) -> Array:
    columns, millimetres, ppm = batch.table.find_all(*COVARIANCES), job.number("SIGMA_MM"), job.number("SIGMA_PPM")
    upper = read_vectors(batch, columns, False) if columns else np.full((len(batch), 6), np.nan)
    covariance, unstated = upper[:, [[0, 1, 2], [1, 3, 4], [2, 4, 5]]], np.isnan(upper[:, 0]) & batch.usable
    if unstated.any():
        job.warn(
            tr(
                "{count} vectors have no covariance, and are weighted by {mm:g} mm + {ppm:g} ppm.",
                count=unstated.sum(),
                mm=millimetres,
                ppm=ppm,
            )
        )
        covariance[unstated] = geodesy.network.model_covariance(difference[unstated], millimetres, ppm)
    batch.reject(
        ~geodesy.network.is_positive_definite(covariance), tr("its covariance is not positive definite"), *ends
    )
    return covariance


def read_network(job: Job) -> Network:
    """A station that only the baselines name is added. One that no usable baseline reaches is rejected."""
    stations = read_stations(open_table(job, "STATIONS"), required=False, check=geodesy.network.check_count)
    table = open_table(job, "BASELINES")
    ends, columns, batch = table.need("from", "to"), table.need("dx", "dy", "dz"), table.read_all()
    listed = set(stations.names)
    names = stations.names + list(
        dict.fromkeys(name for column in ends for name in batch.texts(column) if name not in listed)
    )
    start, end = station_indices(batch, ends, {name: at for at, name in enumerate(names)}, stations)
    difference = read_vectors(batch, columns, True)
    batch.reject(
        np.linalg.norm(difference, axis=1) > 1.3e7, tr("the slope distance is longer than the Earth is wide"), *columns
    )
    covariance, rejects = _covariances(job, batch, difference, ends), Rejects(table)
    keep = rejects.sift(batch)
    used = np.union1d(start[keep], end[keep])
    if keep.any():
        stations.batch.reject(
            ~np.isin(np.arange(len(stations.names)), used), tr("it is disconnected: no usable baseline reaches it")
        )
        rejects.sift(stations.batch)
    rejects.finish()
    origin, extra = stations.batch.table, names[len(stations.names) :]
    cells: list[list[Any]] = [
        column + [name if at == origin.name_column and not origin.fields[at].isNumeric() else None for name in extra]
        for at, column in enumerate(stations.batch.columns)
    ]
    xyz = np.vstack([stations.xyz, np.full((len(extra), 3), np.nan)])
    vectors = geodesy.network.Vectors(
        np.searchsorted(used, start[keep]), np.searchsorted(used, end[keep]), difference[keep], covariance[keep]
    )
    return Network(
        [names[at] for at in used],
        xyz[used],
        [[column[at] for at in used] for column in cells],
        origin,
        batch.subset(np.flatnonzero(keep)),
        vectors,
    )
