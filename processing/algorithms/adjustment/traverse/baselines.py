"""Reading BASELINES, the GNSS vectors that a spatial adjustment takes beside the field book."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..... import geodesy
from .....geodesy.messages import refusal, tr
from ....inputs.batch import Batch
from ....tool.job import Job
from ..common.vectors import read_baseline_vectors, warn_of_float_vectors
from .read import FieldBook

if TYPE_CHECKING:
    from .....geodesy.terrestrial import SpatialVectors


def _with_rows_for(book: FieldBook, baselines: Batch, ends: list[list[str]]) -> Batch:
    """Return the book's rows, and a row for each baseline that has only its two `ends`, so that it gets a residual."""
    table = book.table
    cells: list[list[str | None]] = [[None] * len(baselines) for _ in table.headers]
    for role, names in zip(("station", "target"), ends):
        column = table.likeliest(role)
        if column is not None and not table.fields[column].isNumeric():
            cells[column] = list(names)
    batch = book.batch.subset(range(len(book.batch)))
    batch.extend(Batch(table, baselines.ids, cells, [b""] * len(baselines)))
    return batch


def with_baselines(job: Job, book: FieldBook) -> tuple[FieldBook, SpatialVectors]:
    """Return the book with a row and an observation for each usable baseline, and the components of those baselines."""
    table = job.table("BASELINES")
    end_columns = table.need("from", "to")
    component_columns = table.need("dx", "dy", "dz")
    batch = table.read_all()
    ends = [[book.joined.get(name, name) for name in batch.texts(column)] for column in end_columns]
    number_of = {name: number for number, name in enumerate(dict.fromkeys(ends[0] + ends[1]))}
    start, end = (np.array([number_of[name] for name in of_end], dtype=int) for of_end in ends)
    batch.reject(start == end, tr("it starts and ends at the same station"), end_columns[1])
    vectors = read_baseline_vectors(job, batch, end_columns, component_columns, start, end)
    keep = book.rejects.sift(batch)
    if not keep.any():
        raise table.no_usable_rows_error("".join(f"\n  {reason}" for reason in list(batch.reasons.values())[:8]))
    baselines = batch.usable_rows()
    warn_of_float_vectors(baselines)

    ends = [[name for name, is_kept in zip(names, keep.tolist()) if is_kept] for names in ends]
    names = list(dict.fromkeys([*book.names, *ends[0], *ends[1]]))
    point_of = {name: point for point, name in enumerate(names)}
    points = np.array([[point_of[name] for name in of_end] for of_end in ends]).T
    count = len(baselines)
    observed = geodesy.terrestrial.PlaneObservations(
        kind=np.full(count, geodesy.terrestrial.Kind.VECTOR),
        station=points[:, 0],
        target=points[:, 1],
        back=np.full(count, -1),
        value=vectors.length[keep],
        error=np.sqrt(np.einsum("nii->n", vectors.covariance[keep]) / 3),
        zenith=np.full(count, np.nan),
        instrument=np.zeros(count),
        reflector=np.zeros(count),
    )
    extended = book._replace(
        batch=_with_rows_for(book, baselines, ends),
        names=names,
        ends=np.concatenate([book.ends, points]),
        observed=book.observed.followed_by(observed),
        rows=np.concatenate([book.rows, len(book.batch) + np.arange(count)]),
        codes=None if book.codes is None else book.codes + [""] * count,
        orientations=np.append(book.orientations, np.full(count, np.nan)),
        lacks_height=np.append(book.lacks_height, np.zeros(count, dtype=bool)),
        places=[""] * len(book.batch) + [f"{table.title}, {baselines.place(row)}" for row in range(count)],
    )
    return extended, geodesy.terrestrial.SpatialVectors(vectors.difference[keep], vectors.covariance[keep])


def refuse_geocentric_vectors() -> Exception:
    """Return the error to raise for GNSS vectors in a network that is on no grid."""
    return refusal(
        "GNSS baselines are geocentric, so they can be used only where the network's place on the Earth is known. "
        "Choose a GRID, and give the known points."
    )
