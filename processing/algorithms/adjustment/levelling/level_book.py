"""Reading a table of levelled height differences."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..... import geodesy
from .....geodesy.formats.tables import headers
from .....geodesy.messages import tr
from ....tool.job import Job
from ....tool.rejects import Rejects
from ..common.book import Book, find_columns, note_columns, read_errors, sift

if TYPE_CHECKING:
    from .....geodesy.terrestrial import Runs

ROLES = ("from", "to", "dh", "dh_back", "length", "sd_dh")
_SHORT = 20  # metres; a levelled section is hardly ever shorter, or longer than as many kilometres


def read_level_book(job: Job, millimetres_per_km: float) -> tuple[Book, Runs, Rejects]:
    table = job.table("OBSERVATIONS")
    columns = find_columns(table, ROLES)
    if lacking := [role for role in ROLES[:3] if columns[role] is None]:
        raise table.missing(*lacking)
    if columns["length"] is None and columns["sd_dh"] is None:
        raise table.missing("length", "sd_dh")
    note_columns(table, columns)
    batch = table.read_all()
    ends = [columns["from"], columns["to"]]
    starts, stops = map(batch.texts, ends)
    batch.reject(np.equal(starts, stops, dtype=object), tr("it starts and ends at the same station"), *ends)
    out = batch.lengths(columns["dh"])
    back = batch.lengths(columns["dh_back"], required=False)
    batch.reject(np.fmax(np.abs(out), np.abs(back)) > 9000, tr("no two places differ so much in height"))
    length = batch.lengths(columns["length"], required=False)
    error = read_errors(batch, columns["sd_dh"])
    if (column := columns["length"]) is not None:
        batch.reject(length <= 0, tr("a length must be above zero"), column)
        if 0 < np.fmax.reduce(length, initial=0) < _SHORT and headers.metres_per_unit(table.headers[column]) == 1:
            table.log.warn(
                "“{header}” is read in metres. If it holds kilometres, add (km) to its header; the limits depend on "
                "it.",
                header=table.headers[column],
            )
    batch.reject(np.isnan(length) & np.isnan(error), tr("it has neither a length nor a standard deviation"))
    rejects = job.rejects(table)
    keep, names, points = sift(batch, rejects, starts, stops)
    length = length[keep]
    error = error[keep]
    states_every_error = bool(np.isfinite(error).all())
    if not states_every_error:
        table.log.info("Runs with no stated error are weighted by {mm:g} mm·√km.", mm=millimetres_per_km)
    error = np.where(np.isnan(error), geodesy.terrestrial.error_by_length(length, millimetres_per_km), error)
    rises = np.column_stack([out[keep], geodesy.terrestrial.runs_back(out[keep], back[keep])])
    rows, way = np.nonzero(np.isfinite(rises))
    runs = geodesy.terrestrial.Runs(
        start=points[rows, way],
        end=points[rows, 1 - way],
        rise=rises[rows, way],
        length=length[rows],
        error=error[rows],
    )
    labels = [f"{names[start]}–{names[end]}" for start, end in zip(runs.start.tolist(), runs.end.tolist())]
    book = Book(
        table=table,
        batch=batch.usable_rows(),
        names=names,
        ends=points,
        rows=rows,
        labels=labels,
        states_every_error=states_every_error,
    )
    return book, runs, rejects
