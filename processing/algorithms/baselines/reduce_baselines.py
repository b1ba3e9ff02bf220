"""GNSS baselines reduced to the ellipsoid, the geoid and the grid."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsVectorLayer

from .... import geodesy
from ....geodesy import catalogue, datums
from ....geodesy.messages import mark, refusal, tr
from ....geodesy.numerics.arrays import Array
from ....geodesy.systems import System
from ...base.log import Tally
from ...inputs.table import Table
from ...outputs.layers import LINE
from ...presentation.vector_styles import RED, label
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import is_single_plane, system_options
from ...tool.job import Job
from ...tool.rejects import Rejects
from . import reduction_report, shared
from .coordinates import read_vectors
from .reduction_report import ON_GRID, REDUCED
from .stations import Stations, read_stations, station_indices

_MOST_PAIRED = 300


def _check_pairs(count: int) -> None:
    if count > _MOST_PAIRED:
        raise refusal(
            "Every pair is taken only up to {limit} stations. List the lines you need in BASELINES.", limit=_MOST_PAIRED
        )


def _style(layer: QgsVectorLayer) -> None:
    """Labelled with their correction to the geoid, or their length where there is none."""
    shared.plain_lines(layer)
    correction = "if(\"corr_ppm\" > 0, '+', '') || format_number(\"corr_ppm\", 2) || ' ppm'"
    label(layer, f'if("corr_ppm" IS NULL, format_number("dist_wgs", 3) || \' m\', {correction})', RED, "Line")


class _Run:
    """Reduces lines a batch at a time, and gathers what the warnings and the report need."""

    def __init__(self, job: Job, stations: Stations, grid: System | None, table: Table | None) -> None:
        self._job = job
        self._stations = stations
        self._grid = grid
        self._names = np.array(stations.names, dtype=object)
        unwanted = shared.ends_in(table) + [column.name for column in ON_GRID.values() if grid is None]
        self._writer = job.layer("OUTPUT", LINE, datums.WGS84, table, without=unwanted)
        self._writer.style = _style
        self._unlevelled = Tally()
        self._misfitting = Tally()
        self._off_zone = Tally()
        self._steep = Tally()
        self._reported_lines: list[str] = []
        self._reported: list[dict[str, Array]] = []

    def reduce(
        self, start: Array, end: Array, vector: Array | None = None, slope: Array | None = None
    ) -> dict[str, Array]:
        """The output's numbers by column, and the `misfit`."""
        distances = geodesy.distances
        first, second = (distances.Ends(self._stations.xyz[at], self._stations.orthometric[at]) for at in (start, end))
        reduced = distances.reduce_baselines(first, second, vector, slope)
        values = {column.name: getattr(reduced, field) for field, column in REDUCED.items()}
        if self._grid is not None:
            on_grid = distances.reduce_to_grid(self._grid, first, second, vector, slope)
            values |= {column.name: getattr(on_grid, field) for field, column in ON_GRID.items()}
        return values | {"misfit": reduced.misfit}

    def write(
        self, start: Array, end: Array, values: dict[str, Array], keep: Array, kept: Sequence[list[Any]] = ()
    ) -> None:
        def line_name(row: int) -> str:
            return f"{self._names[start[row]]}–{self._names[end[row]]}"

        xyz = self._stations.xyz
        ends = {"from": self._names[start], "to": self._names[end]}
        self._writer.write(values | ends, shared.lines_between(xyz, start, end), kept, keep)
        self._unlevelled.add(np.flatnonzero(keep & np.isnan(values["geoid_mean"])), line_name)
        self._misfitting.add(np.flatnonzero(keep & (values["misfit"] > 10)), line_name)
        first, second = (geodesy.distances.Ends(xyz[at], self._stations.orthometric[at]) for at in (start, end))
        self._steep.add(np.flatnonzero(keep & geodesy.distances.heights_disagree(first, second)), line_name)
        if self._grid is not None:
            lat, lon, _ = self._grid.datum.ellipsoid.from_geocentric(xyz[[start, end]])
            self._off_zone.add(np.flatnonzero(keep & ~self._grid.in_zone(lat, lon, margin=0.01).all(axis=0)), line_name)
        if self._job.wanted("REPORT"):
            self._reported_lines += map(line_name, np.flatnonzero(keep).tolist())
            self._reported.append({name: column[keep] for name, column in values.items()})

    def finish(self) -> None:
        log = self._job.log
        if self._unlevelled.count:
            log.warn(
                "Without orthometric heights, the distances on the geoid stay empty for: {rows}. Give h_ortho or a "
                "GEOID that covers them.",
                rows=self._unlevelled,
            )
        if self._steep.count:
            log.warn(
                "Along these lines h_ell and h_ortho differ by more than a geoid slopes, so one of the heights is "
                "wrong or out of date: {rows}.",
                rows=self._steep,
            )
        if self._misfitting.count:
            log.warn(
                "These observations are over 10 m from what the stations' coordinates give: {rows}. Check the names "
                "and their order.",
                rows=self._misfitting,
            )
        if self._grid is not None and self._off_zone.count:
            log.warn("Outside their zone of {system}: {rows}.", system=self._grid.title, rows=self._off_zone)
        if self._reported:
            values = {name: np.concatenate([part[name] for part in self._reported]) for name in self._reported[0]}
            self._job.write_report(reduction_report.build(self._reported_lines, values, self._grid))


class ReduceBaselines(Tool):
    ID = "reducebaselines"
    GROUP = "gnss"
    TITLE = mark("Reduce baselines")
    HELP = mark(
        "Reduces GNSS baselines to WGS 84, to the geoid and to Bessel, with the rigorous geodesic and the correction "
        "in ppm. With a grid it adds the grid distance, bearing, line scale factor and arc-to-chord correction.\n"
        "A line's length comes from its vector (dx, dy, dz), else its slope distance, else the stations' coordinates. "
        "Without baselines, every pair of up to 300 stations is taken. The geoid columns need h_ortho or a geoid "
        "raster."
    )
    KEYWORDS = (
        "gps,gnss,distance,slope,geodesic,scale factor,기선,거리환산,거리보정,사거리,경사거리,평면거리,축척계수,방향각"
    )
    PRESELECT = {
        "STATIONS": ("name x_ecef", "name h_ell"),
        "BASELINES": ("from to v_north -dist_wgs", "from to -dist_wgs -dh"),
    }
    COLUMNS = {"OUTPUT": (*shared.ENDS, *REDUCED.values(), *ON_GRID.values())}

    def define(self) -> Iterator[Any]:
        yield shared.stations_parameter()
        yield parameters.table(
            "BASELINES", "Baselines", "from and to, and perhaps dx, dy and dz or slope. Empty takes every pair.", True
        )
        yield parameters.raster("GEOID", "Geoid", "Gives orthometric heights to stations that have none.", True)
        help_text = tr("A plane system for grid distances and bearings.")
        yield parameters.choice("GRID", "Reduce to a grid", help_text, system_options("none", keep=is_single_plane))
        yield from shared.station_columns()
        yield from parameters.columns("BASELINES", "from", "to", "dx", "dy", "dz", "slope")
        yield parameters.layer_output(
            "OUTPUT", "Reduced baselines", "A line for each baseline, with its distances.", parameters.LINES
        )
        yield parameters.rejected()
        yield parameters.report()

    def execute(self, job: Job) -> None:
        geoid = job.optional_geoid("GEOID")
        if geoid is not None:
            geoid.require_absolute(gnss=True)
        stations = read_stations(job, geoid, check=None if job.given("BASELINES") else _check_pairs)
        table = job.table("BASELINES") if job.given("BASELINES") else None
        grid = catalogue.SYSTEMS.get(job.choice("GRID"))
        for step in datums.steps(datums.WGS84, grid.datum) if grid and not grid.datum.is_geocentric else ():
            job.log.info(step.describe())
        run = _Run(job, stations, grid, table)
        rejects = job.rejects(table or stations.table)
        if table is None:
            self._every_pair(run, stations, rejects)
        else:
            self._listed(run, stations, table, rejects)
        run.finish()

    @staticmethod
    def _every_pair(run: _Run, stations: Stations, rejects: Rejects) -> None:
        usable = np.flatnonzero(rejects.sift(stations.batch))
        rejects.finish()
        if len(usable) < 2:
            raise refusal("A baseline needs two usable stations, and there is only one. Add another.")
        start, end = (usable[side] for side in np.triu_indices(len(usable), 1))
        run.write(start, end, run.reduce(start, end), np.ones(len(start), dtype=bool))

    @staticmethod
    def _listed(run: _Run, stations: Stations, table: Table, rejects: Rejects) -> None:
        ends = table.need("from", "to")
        components = table.find_all("dx", "dy", "dz")
        slope_column = table.find("slope")
        observed = components + ([] if slope_column is None else [slope_column])
        index = {name: row for row, name in enumerate(stations.names)}
        for batch in table.batches():
            start, end = station_indices(batch, ends, index, stations)
            vector = read_vectors(batch, components, False) if components else None
            values = run.reduce(start, end, vector, batch.lengths(slope_column, False))
            batch.reject(values["slope"] <= 0, tr("the slope distance must be above zero"), *observed)
            batch.reject(values["slope"] > 1.2e7, tr("the slope distance is longer than the Earth is wide"), *observed)
            short = np.isnan(values["dist_wgs"]) | (np.isnan(values["dist_geoid"]) & np.isfinite(values["geoid_mean"]))
            batch.reject(short, tr("the slope distance is shorter than the height difference"), *observed)
            run.write(start, end, values, rejects.sift(batch), batch.columns)
        rejects.finish()
