"""Reading what is known of a field book's points beforehand: known points in CONTROL, and rough ones in STATIONS.

A `ListedPoints` has NaN for whatever its table does not give. `grid` is the system of the result, or None for a local
plane.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from .....geodesy.messages import refusal
from .....geodesy.numerics.arrays import Array
from .....geodesy.systems import System
from ....inputs.table import Table
from ....tool.job import Job
from ... import point_lists
from ...baselines.coordinates import lengths_without_rejecting
from ..common.point_tables import ListedPoints, PointTable
from .names import name_in_book
from .read import FieldBook


class Control(NamedTuple):
    """The known points of a field book."""

    listed: ListedPoints
    """By point of the book. Its `errors` are those of the positions."""
    height_errors: Array
    """The standard deviation of each point's known height, in metres. NaN or zero fixes the height."""
    unnamed: Mapping[str, Array]
    """North, east and orthometric height of the known points that the book does not name, which a shot may lie on."""

    @classmethod
    def empty(cls, count: int) -> Control:
        """Return the control of a free network of `count` points."""
        return cls(listed=ListedPoints.empty(count), height_errors=np.full(count, np.nan), unnamed={})


def _read_heights(points: PointTable, book: FieldBook, grid: System | None) -> ListedPoints:
    """Return the heights of each row.

    The reduction to a grid needs them, so there a row with a faulty height is rejected. On a local plane such a row
    keeps its position.
    """
    table = points.table
    if grid is not None:
        return points.blank()._replace(
            orthometric=points.heights(table.find("h_ortho")), ellipsoidal=points.heights(table.find("h_ell"))
        )
    column = table.likeliest("h_ortho") if book.observed.ties_heights.any() else None
    if column is not None:
        table.log_column("h_ortho", column)
    return points.blank()._replace(orthometric=lengths_without_rejecting(points.batch, column))


def _with_positions(by_row: ListedPoints, points: PointTable, grid: System | None) -> ListedPoints:
    """Return `by_row` with each row's north and east, and their system. Raises if the table has no coordinates."""
    if not point_lists.has_positions(points.table):
        raise points.table.missing("north", "east")
    positions, system = points.positions(grid) if grid else points.plane_positions()
    return by_row._replace(positions=positions, system=system)


def read_control(job: Job, book: FieldBook, grid: System | None, from_files: Table | None = None) -> Control:
    """Return the positions, the heights and their standard deviations that CONTROL gives.

    Positions are converted to the grid. Without a grid, they are taken as the table gives them. `from_files` is a table
    of the points in instruments' files, which is read in place of CONTROL.
    """
    control = PointTable(
        job,
        "CONTROL",
        book.names,
        book_name=name_in_book(book.names, book.joined, book.is_from_instrument),
        listed=from_files,
    )
    by_row = _read_heights(control, book, grid)
    by_row = by_row._replace(errors=control.standard_deviations("sd_horiz"))
    by_row = _with_positions(by_row, control, grid)
    listed = control.by_point(book.rejects, by_row)
    if np.isnan(listed.positions).all():
        raise refusal("No usable row of CONTROL has a position. For a free network, leave CONTROL empty.")
    height_errors = np.full(len(book.names), np.nan)
    stated_errors = lengths_without_rejecting(control.batch, control.table.likeliest("sd_up"))
    height_errors[control.points[control.batch.usable]] = np.abs(stated_errors[control.batch.usable])
    values = np.column_stack([by_row.positions, by_row.orthometric])
    unnamed = {control.names[row]: values[row] for row in np.flatnonzero(control.points < 0).tolist()}
    return Control(listed=listed, height_errors=height_errors, unnamed=unnamed)


def read_stations(job: Job, book: FieldBook, grid: System | None) -> ListedPoints:
    """Return the rough position and the heights that STATIONS gives for each of the book's points."""
    if not job.given("STATIONS"):
        return ListedPoints.empty(len(book.names))
    stations = PointTable(
        job, "STATIONS", book.names, book_name=name_in_book(book.names, book.joined, book.is_from_instrument)
    )
    by_row = _read_heights(stations, book, grid)
    # With a grid, STATIONS may list heights alone. Without a grid, it must have positions.
    if grid is None or point_lists.has_positions(stations.table):
        by_row = _with_positions(by_row, stations, grid)
    return stations.by_point(book.rejects, by_row)
