"""The tool that reduces GNSS baselines to the ellipsoid, the geoid and the grid.

A line's misfit is the metres by which its observed vector or slope distance differs from what the coordinates of its
two stations give.
"""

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
from ...inputs.batch import Batch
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
from .reduction_report import GRID_COLUMNS, REDUCED_COLUMNS
from .stations import Stations, read_stations, station_indices

_MAX_PAIRED_STATIONS = 300  # the most stations for which every pair is computed, when BASELINES is not given
# Metres. A larger misfit gives a warning. The text of that warning repeats this figure.
_MAX_MISFIT = 10
# Metres, nearly the Earth's diameter. A row with a longer slope distance is rejected.
_MAX_SLOPE_DISTANCE = 1.2e7
# Degrees by which a station may lie beyond the grid's zone without a warning.
_ZONE_MARGIN = 0.01


def _check_station_count(count: int) -> None:
    """Raise `GeodesyError` if there are too many stations to take every pair of them."""
    if count > _MAX_PAIRED_STATIONS:
        raise refusal(
            "Without BASELINES, every pair of stations is computed, which is possible only for up to {limit} "
            "stations. List the lines you need in BASELINES.",
            limit=_MAX_PAIRED_STATIONS,
        )


def _style(layer: QgsVectorLayer) -> None:
    """Label each line with its correction to the geoid, or with its length if it has none."""
    shared.style_baselines(layer)
    correction = "if(\"corr_ppm\" > 0, '+', '') || format_number(\"corr_ppm\", 2) || ' ppm'"
    length = "format_number(\"dist_wgs\", 3) || ' m'"
    label(layer, f'if("corr_ppm" IS NULL, {length}, {correction})', RED, "Line")


class _BaselineReducer:
    """Reduces lines and writes them to OUTPUT a batch at a time, and gathers what the warnings and the report need.

    In every method, `start` and `end` hold each line's two stations as rows of `stations`.
    """

    def __init__(self, job: Job, stations: Stations, grid: System | None, table: Table | None) -> None:
        """Open OUTPUT. `grid` is None for no reduction to a grid, and `table` is BASELINES, if it is given."""
        self._job = job
        self._stations = stations
        self._grid = grid
        self._names = np.array(stations.names, dtype=object)
        omitted = shared.kept_end_columns(table)
        if grid is None:
            omitted += [column.name for column in GRID_COLUMNS.values()]
        self._writer = job.layer("OUTPUT", LINE, datums.WGS84, table, without=omitted)
        self._writer.style = _style
        self._without_orthometric = Tally()
        self._misfitting = Tally()
        self._outside_zone = Tally()
        self._heights_disagree = Tally()
        self._reported_names: list[str] = []
        self._reported_batches: list[dict[str, Array]] = []

    def _ends(self, station_rows: Array) -> geodesy.distances.Ends:
        """Return some of the stations in the form that the core takes."""
        return geodesy.distances.Ends(
            xyz=self._stations.xyz[station_rows], orthometric=self._stations.orthometric[station_rows]
        )

    def reduce(
        self, start: Array, end: Array, vector: Array | None = None, slope: Array | None = None
    ) -> dict[str, Array]:
        """Return the values of the output's numeric columns by name, and each line's misfit under `misfit`.

        `vector` has each line's observed dx, dy and dz, and `slope` its observed slope distance, in metres. Either is
        NaN for a line without that observation, or None if no line has it.
        """
        from_stations = self._ends(start)
        to_stations = self._ends(end)
        reduced = geodesy.distances.reduce_baselines(from_stations, to_stations, vector, slope)
        values = {column.name: getattr(reduced, field) for field, column in REDUCED_COLUMNS.items()}
        if self._grid is not None:
            on_grid = geodesy.distances.reduce_to_grid(self._grid, from_stations, to_stations, vector, slope)
            values |= {column.name: getattr(on_grid, field) for field, column in GRID_COLUMNS.items()}
        values["misfit"] = reduced.misfit
        return values

    def write(
        self,
        start: Array,
        end: Array,
        values: dict[str, Array],
        usable: Array,
        input_columns: Sequence[list[Any]] = (),
    ) -> None:
        """Write the lines in the mask `usable`, with the `values` from `reduce`, and note the lines to warn of.

        `input_columns` has the cells of BASELINES, which the output keeps. It is empty if there is no such table.
        """

        def line_name(row: int) -> str:
            return f"{self._names[start[row]]}–{self._names[end[row]]}"

        def count(tally: Tally, has_problem: Array) -> None:
            tally.add(np.flatnonzero(usable & has_problem), line_name)

        end_names = {"from": self._names[start], "to": self._names[end]}
        shapes = shared.lines_between(self._stations.xyz, start, end)
        self._writer.write(values | end_names, shapes, input_columns, usable)

        count(self._without_orthometric, np.isnan(values["geoid_mean"]))
        count(self._misfitting, values["misfit"] > _MAX_MISFIT)
        count(self._heights_disagree, geodesy.distances.heights_disagree(self._ends(start), self._ends(end)))
        if self._grid is not None:
            latitudes, longitudes, _ = self._grid.datum.ellipsoid.from_geocentric(self._stations.xyz[[start, end]])
            start_in_zone, end_in_zone = self._grid.in_zone(latitudes, longitudes, margin=_ZONE_MARGIN)
            count(self._outside_zone, ~(start_in_zone & end_in_zone))
        if self._job.wanted("REPORT"):
            self._reported_names += [line_name(row) for row in np.flatnonzero(usable).tolist()]
            self._reported_batches.append({name: column[usable] for name, column in values.items()})

    def log_warnings(self) -> None:
        """Give one warning for each kind of problem that the written lines have."""
        log = self._job.log
        if self._without_orthometric.count:
            log.warn(
                "Without orthometric heights, the distances on the geoid stay empty for: {rows}. Give h_ortho or a "
                "GEOID that covers them.",
                rows=self._without_orthometric,
            )
        if self._heights_disagree.count:
            log.warn(
                "The geoid height h_ell − h_ortho changes more along these lines than the slope of the geoid can "
                "explain: {rows}. A height at one end is wrong or out of date. Check the heights of both stations.",
                rows=self._heights_disagree,
            )
        if self._misfitting.count:
            log.warn(
                "These observed baselines differ by over 10 m from the values computed from the stations' "
                "coordinates: {rows}. Check the station names, and that from and to are not swapped.",
                rows=self._misfitting,
            )
        if self._grid is not None and self._outside_zone.count:
            log.warn(
                "The following lie outside the zone that {system} is meant for: {rows}. Check that this is the right "
                "system.",
                system=self._grid.title,
                rows=self._outside_zone,
            )

    def write_report(self) -> None:
        """Write the report of all the written lines, if one is wanted."""
        batches = self._reported_batches
        if not batches:
            return
        values = {name: np.concatenate([batch[name] for batch in batches]) for name in batches[0]}
        self._job.write_report(reduction_report.build(self._reported_names, values, self._grid))


def _reduce_every_pair(reducer: _BaselineReducer, stations: Stations, rejects: Rejects) -> None:
    """Reduce the line between every two usable stations, from their coordinates."""
    usable_rows = np.flatnonzero(rejects.sift(stations.batch))
    rejects.finish()
    if len(usable_rows) < 2:
        raise refusal("A baseline needs two usable stations, and there is only one. Add another.")
    first_of_pair, second_of_pair = np.triu_indices(len(usable_rows), 1)
    start = usable_rows[first_of_pair]
    end = usable_rows[second_of_pair]
    reducer.write(start, end, reducer.reduce(start, end), usable=np.ones(len(start), dtype=bool))


def _reject_impossible_slopes(batch: Batch, values: dict[str, Array], observation_columns: list[int]) -> None:
    """Reject the rows whose slope distance cannot be that of their line. `values` are those of the reduced lines."""
    slope = values["slope"]
    batch.reject(slope <= 0, tr("the slope distance must be above zero"), *observation_columns)
    too_long = slope > _MAX_SLOPE_DISTANCE
    batch.reject(too_long, tr("the slope distance is longer than the Earth is wide"), *observation_columns)
    # A reduced distance is NaN if the heights of its ends differ by more than the slope distance. The distance on the
    # geoid is also NaN if an orthometric height is missing, which is no fault of the row; `geoid_mean` is then NaN too.
    fails_on_geoid = np.isnan(values["dist_geoid"]) & np.isfinite(values["geoid_mean"])
    too_short = np.isnan(values["dist_wgs"]) | fails_on_geoid
    batch.reject(too_short, tr("the slope distance is shorter than the height difference"), *observation_columns)


def _reduce_listed_lines(reducer: _BaselineReducer, stations: Stations, table: Table, rejects: Rejects) -> None:
    """Reduce the lines that BASELINES lists, each by its own vector or slope distance if it has one."""
    end_columns = table.need("from", "to")
    vector_columns = table.find_all("dx", "dy", "dz")
    slope_column = table.find("slope")
    observation_columns = vector_columns if slope_column is None else [*vector_columns, slope_column]
    row_of_station = {name: row for row, name in enumerate(stations.names)}
    for batch in table.batches():
        start, end = station_indices(batch, end_columns, row_of_station, stations)
        vector = read_vectors(batch, vector_columns, required=False) if vector_columns else None
        slope = batch.lengths(slope_column, required=False)
        values = reducer.reduce(start, end, vector, slope)
        _reject_impossible_slopes(batch, values, observation_columns)
        reducer.write(start, end, values, rejects.sift(batch), batch.columns)
    rejects.finish()


class ReduceBaselines(Tool):
    """Reduce the listed baselines, or the lines between every pair of stations."""

    ID = "reducebaselines"
    GROUP = "gnss"
    TITLE = mark("Reduce baselines")
    HELP = mark(
        "Reduces GNSS baselines to distances on the WGS 84 ellipsoid, on the geoid and on the Bessel ellipsoid. It "
        "also gives the rigorous geodesic, and the correction from WGS 84 to the geoid in ppm. If you choose a grid, "
        "it adds the grid distance, bearing, line scale factor and arc-to-chord correction.\n"
        "A line's length is taken from its vector (dx, dy, dz) if it has one, otherwise from its slope distance, and "
        "otherwise from the stations' coordinates. If you give no baselines, every pair of stations is computed, for "
        "up to 300 stations. Distances on the geoid need orthometric heights (h_ortho) or a geoid raster."
    )
    KEYWORDS = (
        "gps,gnss,distance,slope,geodesic,scale factor,기선,거리환산,거리보정,사거리,경사거리,평면거리,축척계수,방향각"
    )
    # The dialog preselects a layer that has the columns of one of these texts, the first by preference. A minus rules
    # out a layer with that column: dist_wgs marks this tool's own output, and dh a table of levelling.
    PRESELECT = {
        "STATIONS": ("name x_ecef", "name h_ell"),
        "BASELINES": ("from to v_north -dist_wgs", "from to -dist_wgs -dh"),
    }
    COLUMNS = {"OUTPUT": (*shared.ENDS, *REDUCED_COLUMNS.values(), *GRID_COLUMNS.values())}

    def define(self) -> Iterator[Any]:
        yield shared.stations_parameter()
        yield parameters.table(
            "BASELINES",
            "Baselines",
            "A table with the columns from and to. The vector (dx, dy, dz) or the slope distance (slope) is optional. "
            "If you give no table, every pair of stations is computed.",
            optional=True,
        )
        yield parameters.raster(
            "GEOID", "Geoid", "Gives orthometric heights to stations that have none.", optional=True
        )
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
        stations = read_stations(job, geoid, check=None if job.given("BASELINES") else _check_station_count)
        table = job.table("BASELINES") if job.given("BASELINES") else None
        grid = catalogue.SYSTEMS.get(job.choice("GRID"))
        if grid is not None and not grid.datum.is_geocentric:
            for step in datums.steps(datums.WGS84, grid.datum):
                job.log.info(step.describe())
        reducer = _BaselineReducer(job, stations, grid, table)
        if table is None:
            _reduce_every_pair(reducer, stations, job.rejects(stations.table))
        else:
            _reduce_listed_lines(reducer, stations, table, job.rejects(table))
        reducer.log_warnings()
        reducer.write_report()
