"""Reading CONTROL and STATIONS, the tables that say what is known of the observed points beforehand.

CONTROL has the known points. STATIONS has approximate coordinates or heights of other points. A local plane is a frame
of north and east that is used as it stands, because the user has chosen no grid.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy import datums
from .....geodesy.messages import refusal, tr
from .....geodesy.numerics.arrays import Array
from .....geodesy.systems import System
from ....inputs.axes import Axes, header_axes, named_axes
from ....inputs.positions import Positions
from ....inputs.table import Table
from ....tool.job import Job
from ....tool.rejects import Rejects
from ... import point_lists
from .parameters import EARTH_HEIGHTS


class ListedPoints(NamedTuple):
    """What a table lists for each point, or for each of its rows while it is being read. NaN where it has no value."""

    positions: Array
    """North and east in `system`, or latitude and longitude if that is a datum. The shape is (points, 2)."""
    orthometric: Array
    """Heights above the geoid, in metres."""
    ellipsoidal: Array
    """Heights above the ellipsoid, in metres."""
    errors: Array
    """Standard deviations, in metres. A known point that has none, or zero, is fixed."""
    system: Any = None
    """A system, a datum or a QGIS CRS. It is None if there are no positions, or they are on a local plane."""

    @classmethod
    def empty(cls, count: int) -> ListedPoints:
        """Return a record that lists nothing for `count` points."""
        return cls(
            positions=np.full((count, 2), np.nan),
            orthometric=np.full(count, np.nan),
            ellipsoidal=np.full(count, np.nan),
            errors=np.full(count, np.nan),
        )


class PointTable:
    """CONTROL or STATIONS while it is being read, with its rows matched by name to the observed points.

    Each method that reads values returns one for every row, and marks the rows that it cannot use as rejected. Reading
    ends with `usable_rows` or `by_point`.
    """

    def __init__(
        self,
        job: Job,
        parameter: str,
        observed: list[str],
        not_observed: str = "",
        book_name: Callable[[str], str] = str,
        listed: Table | None = None,
    ) -> None:
        """Read the table that `parameter` names, which is "CONTROL" or "STATIONS".

        `observed` has the names of the network's points. A row with any other name is rejected, and `not_observed`
        replaces the usual reason if it is not empty. `book_name` gives the observations' spelling of a row's name.
        `listed` is read in place of the parameter's table, and may list points that were not observed.
        """
        self._job = job
        self._observed = observed
        self._is_control = parameter == "CONTROL"
        self._may_list_others = listed is not None or not self._is_control
        self.table = listed or job.table(parameter, "CONTROL_" if self._is_control else "")
        self.batch = self.table.read_all()
        self.names = point_lists.read_names(self.table, self.batch)
        point_of = {name: point for point, name in enumerate(observed)}
        own_names = set(self.names)
        # A row that spells a name as the book does wins over one that spells it otherwise.
        spelt = [name if book_name(name) in own_names else book_name(name) for name in self.names]
        self.points = np.array([point_of.get(name, -1) for name in spelt])
        """For each row, the index of its point in `observed`; -1 if the point was not observed."""
        self.batch.reject(self.points < 0, not_observed or tr("no usable observation has a point of this name"))

    def blank(self) -> ListedPoints:
        """Return a record with nothing listed for each row, for the caller to fill in."""
        return ListedPoints.empty(len(self.batch))

    def heights(self, column: int | None, required: bool = False) -> Array:
        """Return a column of heights, in metres; NaN where a cell is empty or there is no column."""
        heights = self.batch.lengths(column, required)
        if column is not None:
            lowest, highest = EARTH_HEIGHTS
            self.batch.reject(
                (heights < lowest) | (heights > highest), tr("it is not near the Earth's surface"), column
            )
        return heights

    def standard_deviations(self, role: str) -> Array:
        """Return the standard deviations in the role's column, in metres; NaN where none is stated."""
        column = self.table.find(role)
        errors = self.batch.lengths(column, required=False)
        if column is not None:
            self.batch.reject(errors < 0, tr("a standard deviation cannot be negative"), column)
        return errors

    def positions(self, grid: System | None) -> tuple[Array, Any]:
        """Return the positions, of shape (rows, 2), and the system that they are in.

        They are north and east in the grid. With no grid they are latitude and longitude, on the table's own datum.
        """
        parameter = "CONTROL_SOURCE" if self._is_control else "SOURCE"
        system = point_lists.system_of(self._job, self.table, parameter, grid)
        reader = Positions(self.table, system, worldwide=grid is None)
        located = reader.read(self.batch, required=False)
        reader.finish()
        if grid is None:
            return np.column_stack([located.latitude, located.longitude]), system.datum
        if grid == system:
            return np.column_stack([located.north, located.east]), grid
        if not (system.datum.is_geocentric and grid.datum.is_geocentric):
            for step in datums.steps(system.datum, grid.datum):
                self._job.log.warn(step.describe())
        converted = geodesy.conversion.from_geographic(system.datum, grid, located.latitude, located.longitude)
        return np.column_stack([converted.north, converted.east]), grid

    def _axes_by_headers(self) -> Axes | None:
        """Return the columns whose headers suggest plane coordinates, or None if there are none.

        If the headers do not tell north from east, X or the first column is taken as north, as surveyors have it.
        """
        table = self.table
        axes = header_axes(table, plane=True)
        if axes is None or axes.certain:
            return axes
        axes = axes.swapped()
        table.log.warn(
            "The column “{header}” of {table} is taken as north, following the surveying convention. If it is east, "
            "choose the columns in {north} and {east}.",
            header=table.headers[axes.north],
            table=table.title,
            north=table.parameter("north"),
            east=table.parameter("east"),
        )
        return axes

    def plane_positions(self) -> tuple[Array, Any]:
        """Return north and east just as they stand, of shape (rows, 2), and the layer's CRS or None.

        This serves a network on a local plane, where nothing is converted. Raises if the table has only degrees.
        """
        table = self.table
        batch = self.batch
        axes = named_axes(table)
        has_plane_geometry = table.is_points and not table.crs.isGeographic()
        # Coordinates are in the layer's CRS if they come from its geometry, or from the columns of a text file that its
        # geometry was made from, which are its `geometry_columns`.
        is_in_layer_crs = has_plane_geometry and (axes is None or bool(table.geometry_columns))
        if axes is None and not is_in_layer_crs:
            axes = self._axes_by_headers()
        columns_are_degrees = table.geometry_columns and table.crs.isGeographic()
        if columns_are_degrees or (axes is None and not is_in_layer_crs):
            raise refusal(
                "{table} has no plane coordinates. Choose a GRID, so that its positions can be converted to plane "
                "coordinates.",
                table=table.title,
            )
        if axes is None:
            north = batch.ordinate(1)
            east = batch.ordinate(0)
        else:
            table.log_column("north", axes.north)
            table.log_column("east", axes.east)
            north = batch.lengths(axes.north, required=False)
            east = batch.lengths(axes.east, required=False)
            batch.reject(np.isnan(north) != np.isnan(east), tr("empty"), axes.north, axes.east)
        crs = table.crs if is_in_layer_crs and table.crs.isValid() else None
        return np.column_stack([north, east]), crs

    def usable_rows(self, rejects: Rejects, *values: Array) -> Array:
        """Hand the rejected rows to `rejects`, and return the mask of the others. Raises if no row is left.

        `values` are the positions and heights that were read. A row that has none of them is rejected.
        """
        batch = self.batch
        batch.reject(np.isnan(np.column_stack(values)).all(axis=1), tr("it has neither a position nor a height"))
        point_lists.require_usable(self.table, batch, self.names, self._observed)
        if self._may_list_others:
            # It may be the list of a much larger job, so a point that was not observed is no fault there.
            rejects.sift(batch.subset(np.flatnonzero(self.points >= 0).tolist()))
        else:
            rejects.sift(batch)
        return batch.usable

    def by_point(self, rejects: Rejects, by_row: ListedPoints) -> ListedPoints:
        """End the reading as `usable_rows` does, and return the usable rows' values in the order of the points."""
        usable = self.usable_rows(rejects, by_row.positions, by_row.orthometric, by_row.ellipsoidal)
        points = self.points[usable]
        listed = ListedPoints.empty(len(self._observed))
        listed.positions[points] = by_row.positions[usable]
        listed.orthometric[points] = by_row.orthometric[usable]
        listed.ellipsoidal[points] = by_row.ellipsoidal[usable]
        listed.errors[points] = by_row.errors[usable]
        return listed._replace(system=by_row.system)
