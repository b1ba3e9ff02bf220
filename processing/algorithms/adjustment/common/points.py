"""CONTROL and STATIONS: what is known of a book's points beforehand."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy import datums
from .....geodesy.messages import refusal, tr
from .....geodesy.numerics.arrays import Array
from .....geodesy.systems import System
from ....inputs.axes import header_axes, named_axes
from ....inputs.batch import Batch
from ....inputs.positions import Positions
from ....inputs.table import Table
from ....tool import parameters
from ....tool.choices import system_options
from ....tool.job import Job
from ....tool.rejects import Rejects
from ... import point_lists

if TYPE_CHECKING:
    from .....geodesy.terrestrial import KnownPoints

_PREFIXES = {"CONTROL": "CONTROL_", "STATIONS": ""}
_HEIGHTS = (-500, 9000)  # metres


def station_parameters(owner: str) -> Iterator[Any]:
    """The advanced ones that go with STATIONS."""
    options = system_options("layer", "other")
    yield from parameters.system("SOURCE", "System of the stations", point_lists.system_help(), options, advanced=True)
    roles = "name", "north", "east", "zone", "h_ortho", "h_ell"
    yield from parameters.columns("STATIONS", *roles, owner=owner)


class Listed(NamedTuple):
    """By point of the book, and NaN where the table says nothing. `places` are rows of north and east in `system`."""

    places: Array
    orthometric: Array
    ellipsoidal: Array
    errors: Array
    system: Any = None

    @classmethod
    def nothing(cls, count: int) -> Listed:
        return cls(np.full((count, 2), np.nan), *np.full((3, count), np.nan))

    def known(self, values: Array) -> KnownPoints:
        points = np.flatnonzero(np.isfinite(values[:, 0]))
        return geodesy.terrestrial.KnownPoints(
            points=points, values=values[points], errors=np.nan_to_num(self.errors[points])
        )


class PointList:
    """A table that is being read. Its rows that the book does not name are rejected, or for STATIONS passed over."""

    def __init__(self, job: Job, name: str, observed: list[str]) -> None:
        self._job = job
        self._observed = observed
        self._is_control = name == "CONTROL"
        self.table: Table = job.table(name, _PREFIXES[name])
        self.batch: Batch = self.table.read_all()
        self._names = point_lists.read_names(self.table, self.batch)
        index = {name: at for at, name in enumerate(observed)}
        self._points = np.array([index.get(name, -1) for name in self._names])
        self.batch.reject(self._points < 0, tr("no usable observation has a point of this name"))
        self.listed = Listed.nothing(len(self.batch))

    def heights(self, role: str, column: int | None, required: bool = False) -> None:
        heights = self.batch.lengths(column, required)
        if column is not None:
            unearthly = (heights < _HEIGHTS[0]) | (heights > _HEIGHTS[1])
            self.batch.reject(unearthly, tr("it is not near the Earth's surface"), column)
        self.listed = self.listed._replace(**{"orthometric" if role == "h_ortho" else "ellipsoidal": heights})

    def errors(self, role: str) -> None:
        """An empty or zero standard deviation fixes its point."""
        if (column := self.table.find(role)) is not None:
            errors = self.batch.lengths(column, required=False)
            self.batch.reject(errors < 0, tr("a standard deviation cannot be negative"), column)
            self.listed = self.listed._replace(errors=errors)

    def positions(self, grid: System | None) -> None:
        """In the grid, or with none as latitude and longitude on the table's own datum."""
        job = self._job
        table = self.table
        system = point_lists.system_of(job, table, "CONTROL_SOURCE" if self._is_control else "SOURCE", grid)
        positions = Positions(table, system, worldwide=grid is None)
        found = positions.read(self.batch, required=False)
        positions.finish()
        places = found.latitude, found.longitude
        if grid == system:
            places = found.north, found.east
        elif grid:
            for step in (
                ()
                if system.datum.is_geocentric and grid.datum.is_geocentric
                else datums.steps(system.datum, grid.datum)
            ):
                job.log.warn(step.describe())
            places = geodesy.conversion.from_geographic(system.datum, grid, *places)[:2]
        self.listed = self.listed._replace(places=np.column_stack(places), system=grid or system.datum)

    def plain_positions(self) -> None:
        """As they stand, on a plane that is nowhere."""
        table = self.table
        batch = self.batch
        axes = named_axes(table)
        crs = None
        if table.is_points and not table.crs.isGeographic() and (axes is None or table.geometry_columns):
            crs = table.crs
        if axes is None and crs is None and (axes := header_axes(table, plane=True)) and not axes.certain:
            axes = axes.swapped()
            table.log.warn(
                "“{header}” of {table} is taken as north, as surveyors have it. If it is east, name the columns in "
                "{north} and {east}.",
                header=table.headers[axes.north],
                table=table.title,
                north=table.parameter("north"),
                east=table.parameter("east"),
            )
        if (axes is None and crs is None) or (table.geometry_columns and table.crs.isGeographic()):
            raise refusal(
                "{table} has no plane coordinates. Choose a GRID to bring its positions to.", table=table.title
            )
        if axes is None:
            places = np.column_stack([batch.ordinate(1), batch.ordinate(0)])
        else:
            table.note("north", axes.north)
            table.note("east", axes.east)
            places = np.column_stack([batch.lengths(column, required=False) for column in axes[:2]])
            batch.reject(np.isnan(places[:, 0]) != np.isnan(places[:, 1]), tr("empty"), *axes[:2])
        self.listed = self.listed._replace(places=places, system=crs if crs and crs.isValid() else None)

    def finish(self, rejects: Rejects) -> Listed:
        batch = self.batch
        values = np.column_stack(self.listed[:3])
        batch.reject(np.isnan(values).all(axis=1), tr("it has neither a position nor a height"))
        point_lists.require_usable(self.table, batch, self._names, self._observed)
        rejects.sift(batch if self._is_control else batch.subset(np.flatnonzero(self._points >= 0).tolist()))
        whole = Listed.nothing(len(self._observed))
        keep = batch.usable
        for by_point, by_row in zip(whole[:-1], self.listed[:-1]):
            by_point[self._points[keep]] = by_row[keep]
        return whole._replace(system=self.listed.system)
