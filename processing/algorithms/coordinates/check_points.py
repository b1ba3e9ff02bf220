"""The tool that checks a result sheet's plane coordinates against its latitudes and longitudes.

A result sheet (성과표) is a list of points that gives both kinds of coordinates for each point.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from .... import geodesy
from ....geodesy import catalogue, datums
from ....geodesy.areas import NEAR_KOREA
from ....geodesy.formats import wkb
from ....geodesy.messages import mark, refusal, tr
from ....geodesy.numerics.arrays import Array
from ....geodesy.systems import SystemOrFamily
from ...base.log import Log, Tally
from ...inputs.batch import Batch
from ...inputs.positions import Positions
from ...inputs.table import Table
from ...outputs import columns
from ...presentation import charts, vector_styles
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import system_options
from ...tool.job import Job
from . import check_report

if TYPE_CHECKING:
    from ....geodesy.result_sheets import ResultSheet, SheetComparison

# Degrees. The plane coordinates are taken to be in the right order, north and east, if they convert to within this much
# of the listed latitude or of the listed longitude.
_AXIS_ORDER_TOLERANCE = 0.02
_PROGRESS_AFTER_COMPARISON = 0.9


def _read_sheet(job: Job, table: Table, system: SystemOrFamily) -> tuple[Batch, ResultSheet]:
    """Return the usable rows and the coordinates that they list. The other rows are written to REJECTED."""
    lat_column, lon_column = table.need("lat", "lon")

    def listed_angles(batch: Batch) -> tuple[Array, Array]:
        return batch.angles(lat_column, "lat"), batch.angles(lon_column, "lon")

    def confirms_axis_order(batch: Batch, computed_lat: Array, computed_lon: Array) -> Array:
        """Return a mask of the rows whose computed latitude or longitude agrees with the listed one.

        One of the two is enough, since the other may hold the very mistake that this tool is to find.
        """
        differences = np.array(listed_angles(batch)) - [computed_lat, computed_lon]
        return np.asarray((np.abs(differences) < _AXIS_ORDER_TOLERANCE).any(axis=0))

    positions = Positions(table, system, prefer_columns=True, fits=confirms_axis_order)
    batch = table.read_all()
    north, east, zone = positions.coordinates(batch)
    latitude, longitude = listed_angles(batch)
    batch.reject(~NEAR_KOREA.contains(latitude, longitude), tr("it is far outside Korea"), lat_column, lon_column)
    rejects = job.rejects(table)
    usable = rejects.sift(batch)
    rejects.finish()
    sheet = geodesy.result_sheets.ResultSheet(
        north=north[usable],
        east=east[usable],
        zone=zone[usable],
        latitude=latitude[usable],
        longitude=longitude[usable],
    )
    return batch.usable_rows(), sheet


def _geographic_datum(job: Job, system: SystemOrFamily, sheet: ResultSheet) -> datums.Datum:
    """Return the datum of the listed latitudes and longitudes: as chosen in GEOGRAPHIC, or else as the sheet shows."""
    chosen_system = catalogue.SYSTEMS.get(job.choice("GEOGRAPHIC"))
    if chosen_system is not None:
        return chosen_system.datum
    if geodesy.result_sheets.lists_1910s_longitudes(sheet, system):
        job.log.warn(
            "The sheet lists 1910s longitudes (EPSG:5132), which are 10.405″ smaller than those of Korean 1985. The "
            "check allows for this difference."
        )
        return datums.TOKYO_1892
    return system.datum


def _likely_causes(
    log: Log, system: SystemOrFamily, sheet: ResultSheet, comparison: SheetComparison, tolerance: float
) -> Array:
    """Return a text for each point that names its likely mistake. `tolerance` is in metres.

    It is None for a point that is no outlier, and for an outlier that no common mistake explains.
    """
    causes = np.full(len(sheet.north), None, dtype=object)
    # `members` are the zones of a family, or a single system alone. `sheet.zone` is each row's index into them.
    for zone, zone_system in enumerate(system.members):
        log.progress(_PROGRESS_AFTER_COMPARISON)
        rows = comparison.outlier & (sheet.zone == zone)
        zone_causes = geodesy.identify.diagnosis.explain_sheet_outliers(
            zone_system,
            comparison.latitude[rows],
            comparison.longitude[rows],
            sheet.north[rows],
            sheet.east[rows],
            tolerance,
        )
        causes[rows] = [cause or None for cause in zone_causes]
    return causes


def _write_points(
    job: Job, table: Table, system: SystemOrFamily, batch: Batch, comparison: SheetComparison, causes: Array
) -> None:
    """Write OUTPUT: each point at its latitude and longitude, with its difference drawn as an arrow."""
    d_north, d_east = comparison.differences
    writer = job.layer("OUTPUT", table.point_type, system.datum, table)
    longest_arrow = charts.longest_without_outliers(d_north, d_east, comparison.outlier)
    writer.style = vector_styles.arrows("d_north", "d_east", longest_arrow, " m", writer.name_field)
    values = {"d_north": d_north, "d_east": d_east, "outlier": comparison.outlier, "cause": causes}
    points = wkb.points(comparison.longitude, comparison.latitude, *batch.z_and_m())
    writer.write(values, points, batch.columns)


def _report_outliers(job: Job, batch: Batch, is_outlier: Array, causes: Array, tolerance: float) -> None:
    """Set OUTLIER_COUNT, and name the first few outliers in a warning."""

    def describe(row: int) -> str:
        return f"{batch.label(row)}: {causes[row]}" if causes[row] else batch.label(row)

    outliers = Tally()
    outliers.add(np.flatnonzero(is_outlier), describe)
    job.results["OUTLIER_COUNT"] = outliers.count
    if outliers.count:
        job.log.warn("Outliers beyond {tolerance:g} m: {rows}.", tolerance=tolerance, rows=outliers)


class CheckPoints(Tool):
    """Find the points of a result sheet whose two kinds of coordinates disagree, and name the likely mistake."""

    ID = "checkpoints"
    GROUP = "coordinates"
    TITLE = mark("Check a result sheet")
    HELP = mark(
        "Use this to find mistakes in a result sheet that lists both latitude and longitude and plane coordinates. It "
        "computes the plane coordinates from the latitude and longitude, and gives the differences, listed minus "
        "computed.\n"
        "A point whose difference exceeds the tolerance is an outlier. If a common mistake explains the difference, "
        "the cause is named: a wrong origin, swapped axes, a missing 10.405″ correction to the longitude, a different "
        "false northing, or a lost minus sign."
    )
    KEYWORDS = "audit,verify,outlier,control,성과표,검사,점검,검증,삼각점,기준점,오차"
    # The dialog preselects a layer that has the columns of one of these texts, the first by preference.
    PRESELECT = {"INPUT": ("lat lon north east", "lat lon x y", "lat lon zone")}
    COLUMNS = {"OUTPUT": (columns.NORTH_DIFFERENCE, columns.EAST_DIFFERENCE, columns.OUTLIER, check_report.CAUSE)}

    def define(self) -> Iterator[Any]:
        yield parameters.table("INPUT", "Result sheet", "A table with both geographic and plane coordinates.")
        options = system_options("layer", "other", keep=lambda entry: entry.is_plane)
        yield from parameters.system("SOURCE", "Plane system", "The system of the listed plane coordinates.", options)
        help_text = tr(
            "Automatic uses the datum of the plane system. If most rows prove to have the longitudes of the 1910s "
            "survey (EPSG:5132), it uses that datum instead."
        )
        yield parameters.geographic_datum(help_text)
        yield parameters.number(
            "TOLERANCE", "Tolerance (m)", "The largest horizontal difference that passes.", 0.15, parameters.FROM_ZERO
        )
        yield from parameters.columns("INPUT", "north", "east", "zone", "lat", "lon", "name")
        yield parameters.packed()
        yield parameters.layer_output("OUTPUT", "Checked points", "Each point with its differences and likely cause.")
        yield parameters.rejected()
        yield parameters.report()
        yield QgsProcessingOutputNumber("OUTLIER_COUNT", tr("Number of outliers"))

    def execute(self, job: Job) -> None:
        table = job.table("INPUT")
        tolerance = job.number("TOLERANCE")
        system = job.system_of(table)
        if not system.is_plane:
            raise refusal(
                "{system} is not a plane system. In SOURCE, choose the system of the sheet's plane coordinates.",
                system=system.title,
            )
        batch, sheet = _read_sheet(job, table, system)
        datum = _geographic_datum(job, system, sheet)
        job.log.info("Latitude and longitude are on {datum}.", datum=datum.title)
        for step in datums.steps(datum, system.datum):
            job.log.info(step.describe())
        comparison = geodesy.result_sheets.compare(sheet, system, datum, tolerance)
        causes = _likely_causes(job.log, system, sheet, comparison, tolerance)
        _write_points(job, table, system, batch, comparison, causes)
        _report_outliers(job, batch, comparison.outlier, causes, tolerance)
        if job.wanted("REPORT"):
            job.write_report(check_report.build(comparison, causes, batch.names(), system, tolerance))
