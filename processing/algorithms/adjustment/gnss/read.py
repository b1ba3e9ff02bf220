"""Reading BASELINES, and STATIONS if it is given, into a network of GNSS vectors."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.messages import tr
from .....geodesy.numerics.arrays import Array
from ....tool.job import Job
from ....tool.rejects import Rejects
from ...baselines.stations import Stations, read_stations, station_indices
from ..common.observations import ObservationTable
from ..common.vectors import optional_texts, read_baseline_vectors, selected_vectors, warn_of_float_vectors

if TYPE_CHECKING:
    from .....geodesy.gnss.network import Vectors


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
    vectors = read_baseline_vectors(job, batch, end_columns, component_columns, start, end)
    rejects = job.rejects(table)
    keep = rejects.sift(batch)
    if not keep.any():
        rejects.finish()  # raises, since no row is usable
    vectors = selected_vectors(vectors, keep)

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
    warn_of_float_vectors(baselines)
    observations = ObservationTable(
        table=table,
        batch=baselines,
        names=names,
        ends=ends,
        rows=np.arange(len(ends)),
        labels=[f"{names[first]}–{names[second]}" for first, second in ends.tolist()],
        source_files=[name for name in optional_texts(baselines, "file") if name],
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
