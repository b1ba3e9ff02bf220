"""GNSS baselines reduced to the ellipsoid, the geoid and the grid."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from .... import geodesy
from ....geodesy import catalogue, datums
from ....geodesy.arrays import Array
from ....geodesy.messages import GeodesyError, mark, tr
from ....geodesy.systems import System
from ...base import crs
from ...inputs.rasters import open_geoid
from ...inputs.sources import open_table
from ...inputs.table import Table
from ...outputs.layers import LINE, LayerWriter
from ...presentation import vector_styles
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import is_single_plane, system_options
from ...tool.job import Job, Tally
from ...tool.rejects import Rejects
from . import reduction_report as reduction
from .stations import Stations, lines_between, missing_ends, read_stations, read_vectors, station_indices

_MOST_PAIRED = 300
_REDUCED = (
    "slope",
    "dist_old",
    "dist_wgs",
    "dist_geoid",
    "dist_ortho",
    "dist_bess",
    "geodesic",
    "azimuth",
    "geoid_mean",
    "corr_ppm",
)
_ON_GRID = ("dist_grid", "bearing", "line_scale", "arc_chord")


def _check_pairs(count: int) -> None:
    if count > _MOST_PAIRED:
        raise GeodesyError(
            tr(
                "Every pair is taken only up to {limit} stations. List the lines you need in BASELINES.",
                limit=_MOST_PAIRED,
            )
        )


class _Run:
    """Reduces lines a batch at a time, and gathers what the warnings and the report need."""

    def __init__(self, job: Job, stations: Stations, grid: System | None, table: Table | None) -> None:
        self.job, self.stations, self.grid = job, stations, grid
        self.names = np.array(stations.names, dtype=object)
        self.ends = missing_ends(table)
        self.columns = _REDUCED + (_ON_GRID if grid else ())
        added = {**dict.fromkeys(self.ends, str), **dict.fromkeys(self.columns, float)}
        self.writer = LayerWriter(job, "OUTPUT", added, LINE, crs.qgis_crs(datums.WGS84), table)
        self.writer.style = vector_styles.baselines()
        self.unlevelled, self.misfitting, self.off_zone = Tally(), Tally(), Tally()
        self.reported: list[tuple[list[str], Array]] = []

    def reduce(self, start: Array, end: Array, vector: Array | None = None, slope: Array | None = None) -> Array:
        """A row for each output column, and a last one for the misfit."""
        distances = geodesy.distances
        ends = [distances.Ends(self.stations.xyz[at], self.stations.orthometric[at]) for at in (start, end)]
        *reduced, misfit = distances.reduce_baselines(ends[0], ends[1], vector, slope)
        return np.array(
            [
                *reduced,
                *(distances.reduce_to_grid(self.grid, ends[0], ends[1], vector, slope) if self.grid else ()),
                misfit,
            ]
        )

    def write(self, start: Array, end: Array, values: Array, keep: Array, kept: Sequence[list[Any]] = ()) -> None:
        def label(row: int) -> str:
            return f"{self.names[start[row]]}–{self.names[end[row]]}"

        ends = {"from": self.names[start], "to": self.names[end]}
        self.writer.write(
            [*kept, *(ends[name] for name in self.ends), *values[:-1]],
            lines_between(self.stations.xyz, start, end),
            keep,
        )
        self.unlevelled.add(np.flatnonzero(keep & np.isnan(values[_REDUCED.index("geoid_mean")])), label)
        self.misfitting.add(np.flatnonzero(keep & (values[-1] > 10)), label)
        if self.grid is not None:
            inside = self.grid.in_zone(
                *self.grid.datum.ellipsoid.from_geocentric(self.stations.xyz[[start, end]])[:2], margin=0.01
            )
            self.off_zone.add(np.flatnonzero(keep & ~inside.all(axis=0)), label)
        if self.job.outputs.wanted("REPORT"):
            self.reported.append(([label(row) for row in np.flatnonzero(keep).tolist()], values[:-1, keep]))

    def finish(self) -> None:
        job = self.job
        if self.unlevelled.count:
            job.warn(
                tr(
                    "Without orthometric heights, the distances on the geoid stay empty for: {rows}. Give h_ortho or "
                    "a GEOID that covers them.",
                    rows=self.unlevelled,
                )
            )
        if self.misfitting.count:
            job.warn(
                tr(
                    "These observations are over 10 m from what the stations' coordinates give: {rows}. Check the "
                    "names and their order.",
                    rows=self.misfitting,
                )
            )
        if self.grid is not None and self.off_zone.count:
            job.warn(tr("Outside their zone of {system}: {rows}.", system=self.grid.label, rows=self.off_zone))
        if job.outputs.wanted("REPORT"):
            lines, values = (
                [line for part, _ in self.reported for line in part],
                np.hstack([part for _, part in self.reported]),
            )
            reduction.write(job, lines, dict(zip(self.columns, values)), self.grid)


class ReduceBaselines(Tool):
    ID = "reducebaselines"
    TITLE = mark("Reduce baselines")
    HELP = mark(
        "Reduces GNSS baselines to WGS 84, to the geoid and to Bessel, with the rigorous geodesic and the correction "
        "in ppm. With a grid it adds the grid distance, bearing, line scale factor and arc-to-chord correction.\n"
        "A line's length comes from its vector (dx, dy, dz), else its slope distance, else the stations' coordinates. "
        "Without baselines, every pair of up to 300 stations is taken. The geoid columns need h_ortho or a geoid "
        "raster."
    )
    KEYWORDS = "gps,gnss,distance,slope,geodesic,scale factor,기선,거리보정,사거리,경사거리,평면거리,축척계수,방향각"

    def define(self) -> Iterator[Any]:
        yield parameters.stations()
        yield parameters.table(
            "BASELINES",
            tr("Baselines"),
            tr("from and to, and perhaps dx, dy and dz or slope. Empty takes every pair."),
            True,
        )
        yield parameters.raster("GEOID", tr("Geoid"), tr("Gives orthometric heights to stations that have none."), True)
        yield parameters.choice(
            "GRID",
            tr("Reduce to a grid"),
            tr("A plane system for grid distances and bearings."),
            system_options("none", keep=is_single_plane),
        )
        yield from parameters.station_columns()
        yield from parameters.columns("BASELINES", "from", "to", "dx", "dy", "dz", "slope")
        yield parameters.layer_output(
            "OUTPUT", tr("Reduced baselines"), tr("A line for each baseline, with its distances."), parameters.LINES
        )
        yield parameters.rejected()
        yield parameters.report()

    def execute(self, job: Job) -> None:
        geoid, listed = open_geoid(job, "GEOID"), job.given("BASELINES")
        if geoid is not None:
            geoid.require_absolute(gnss=True)
        stations = read_stations(open_table(job, "STATIONS"), geoid, check=None if listed else _check_pairs)
        table, grid = open_table(job, "BASELINES") if listed else None, catalogue.SYSTEMS.get(job.choice("GRID"))
        for step in datums.steps(datums.WGS84, grid.datum) if grid and not grid.datum.is_geocentric else ():
            job.info(step.describe())
        run = _Run(job, stations, grid, table)
        if table is None:
            self._every_pair(run, stations)
        else:
            self._listed(run, stations, table)
        run.finish()

    @staticmethod
    def _every_pair(run: _Run, stations: Stations) -> None:
        rejects = Rejects(stations.batch.table)
        usable = np.flatnonzero(rejects.sift(stations.batch))
        rejects.finish()
        if len(usable) < 2:
            raise GeodesyError(tr("A baseline needs two usable stations, and there is only one. Add another."))
        start, end = (usable[side] for side in np.triu_indices(len(usable), 1))
        run.write(start, end, run.reduce(start, end), np.ones(len(start), dtype=bool))

    @staticmethod
    def _listed(run: _Run, stations: Stations, table: Table) -> None:
        ends, vector_columns, slope_column = (
            table.need("from", "to"),
            table.find_all("dx", "dy", "dz"),
            table.find("slope"),
        )
        index, rejects = {name: row for row, name in enumerate(stations.names)}, Rejects(table)
        observed = vector_columns + ([] if slope_column is None else [slope_column])
        for batch in table.batches():
            start, end = station_indices(batch, ends, index, stations)
            vector, slope = (
                read_vectors(batch, vector_columns, False) if vector_columns else None,
                batch.lengths(slope_column, False),
            )
            values = run.reduce(start, end, vector, slope)
            columns = dict(zip(_REDUCED, values))
            batch.reject(columns["slope"] <= 0, tr("the slope distance must be above zero"), *observed)
            batch.reject(columns["slope"] > 1.2e7, tr("the slope distance is longer than the Earth is wide"), *observed)
            short = np.isnan(columns["dist_wgs"]) | (
                np.isnan(columns["dist_geoid"]) & np.isfinite(columns["geoid_mean"])
            )
            batch.reject(short, tr("the slope distance is shorter than the height difference"), *observed)
            run.write(start, end, values, rejects.sift(batch), batch.columns)
        rejects.finish()
