"""Choi's audit of a result sheet: listed plane coordinates against those computed from latitude and longitude."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from .... import geodesy
from ....geodesy import catalogue, datums
from ....geodesy.areas import NEAR_KOREA
from ....geodesy.formats import wkb
from ....geodesy.messages import mark, refusal, tr
from ....geodesy.numerics.arrays import Array
from ....geodesy.projections import Transverse
from ....geodesy.systems import SystemOrFamily
from ...base.log import Log, Tally
from ...inputs.batch import Batch
from ...inputs.positions import Located, Positions
from ...inputs.table import Table
from ...outputs import columns
from ...presentation import charts, vector_styles
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import system_options
from ...tool.job import Job
from . import check_report
from .check_report import SheetCheck


def _read(job: Job, table: Table, system: SystemOrFamily) -> tuple[Batch, Located]:
    """The usable rows, with both their plane and their geographic coordinates as listed."""
    lat_column, lon_column = table.need("lat", "lon")

    def listed(batch: Batch) -> tuple[Array, Array]:
        return batch.angles(lat_column, "lat"), batch.angles(lon_column, "lon")

    def fits(batch: Batch, lat: Array, lon: Array) -> Array:
        """One axis agreeing settles the order, so that a mistake in the other can still be named."""
        return np.asarray((np.abs(np.array(listed(batch)) - [lat, lon]) < 0.02).any(axis=0))

    positions = Positions(table, system, prefer_columns=True, fits=fits)
    batch = table.read_all()
    sheet = Located(*positions.coordinates(batch), *listed(batch))
    far = ~NEAR_KOREA.contains(sheet.latitude, sheet.longitude)
    batch.reject(far, tr("it is far outside Korea"), lat_column, lon_column)
    rejects = job.rejects(table)
    keep = rejects.sift(batch)
    rejects.finish()
    return batch.usable_rows(), Located(*(values[keep] for values in sheet))


def _lists_1910s_longitudes(system: SystemOrFamily, sheet: Located) -> bool:
    """Sheets on a 1910s meridian list either kind of longitude."""
    projection = system.members[0].projection
    if not (
        system.datum == datums.KOREAN_1985 and isinstance(projection, Transverse) and projection.central_meridian % 0.5
    ):
        return False
    shifted = datums.shift(datums.TOKYO_1892, system.datum, sheet.latitude, sheet.longitude)
    computed = system.from_geographic(*shifted, sheet.zone)
    return bool((np.hypot(sheet.north - computed.north, sheet.east - computed.east) < 10).mean() > 0.5)


def _datum(job: Job, system: SystemOrFamily, sheet: Located) -> datums.Datum:
    stated = catalogue.SYSTEMS.get(job.choice("GEOGRAPHIC"))
    if stated is None and _lists_1910s_longitudes(system, sheet):
        job.log.warn(
            "The sheet lists 1910s longitudes (EPSG:5132), with 10.405″ missing against Korean 1985. It is checked as"
            " such."
        )
        return datums.TOKYO_1892
    return (stated or system).datum


def _check(log: Log, system: SystemOrFamily, datum: datums.Datum, sheet: Located, tolerance: float) -> SheetCheck:
    lat, lon = datums.shift(datum, system.datum, sheet.latitude, sheet.longitude)
    computed = system.from_geographic(lat, lon, sheet.zone)
    differences = np.array([sheet.north - computed.north, sheet.east - computed.east])
    outlier = ~(np.hypot(*differences) <= tolerance)
    causes = np.full(len(lat), None, dtype=object)
    for index, member in enumerate(system.members):
        log.progress(0.9)
        rows = outlier & (sheet.zone == index)
        found = geodesy.identify.diagnosis.sheet_causes(
            member, lat[rows], lon[rows], sheet.north[rows], sheet.east[rows], tolerance
        )
        causes[rows] = [cause or None for cause in found]
    return SheetCheck(latitude=lat, longitude=lon, differences=differences, outlier=outlier, causes=causes)


class CheckPoints(Tool):
    ID = "checkpoints"
    GROUP = "coordinates"
    TITLE = mark("Check a result sheet")
    HELP = mark(
        "For a sheet that lists both latitude and longitude and plane coordinates, computes the plane coordinates "
        "again and gives the differences, listed minus computed.\n"
        "A point that misses by more than the tolerance is an outlier. Where a known mistake explains it (a wrong "
        "origin, swapped axes, a missing 10.405″, another false northing, a lost sign), the cause is named."
    )
    KEYWORDS = "audit,verify,outlier,control,성과표,검사,점검,검증,삼각점,기준점,오차"
    PRESELECT = {"INPUT": ("lat lon north east", "lat lon x y", "lat lon zone")}
    COLUMNS = {"OUTPUT": (columns.NORTH_DIFFERENCE, columns.EAST_DIFFERENCE, columns.OUTLIER, check_report.CAUSE)}

    def define(self) -> Iterator[Any]:
        yield parameters.table("INPUT", "Result sheet", "A table with both geographic and plane coordinates.")
        options = system_options("layer", "other", keep=lambda entry: entry.is_plane)
        yield from parameters.system("SOURCE", "Plane system", "The system of the listed plane coordinates.", options)
        help_text = tr("Automatic is the plane system's own, or the 1910s longitudes if the whole sheet is in those.")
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
                "{system} is not a plane system. Choose that of the plane columns in SOURCE.", system=system.title
            )
        batch, sheet = _read(job, table, system)
        datum = _datum(job, system, sheet)
        job.log.info("Latitude and longitude are on {datum}.", datum=datum.title)
        for step in datums.steps(datum, system.datum):
            job.log.info(step.describe())
        checked = _check(job.log, system, datum, sheet, tolerance)
        self._write(job, table, system, batch, checked)
        outliers = Tally()
        outliers.add(
            np.flatnonzero(checked.outlier),
            lambda row: ": ".join(filter(None, (batch.label(row), checked.causes[row]))),
        )
        job.results["OUTLIER_COUNT"] = outliers.count
        if outliers.count:
            job.log.warn("Outliers beyond {tolerance:g} m: {rows}.", tolerance=tolerance, rows=outliers)
        if job.wanted("REPORT"):
            job.write_report(check_report.build(checked, batch.names(), system, tolerance))

    @staticmethod
    def _write(job: Job, table: Table, system: SystemOrFamily, batch: Batch, checked: SheetCheck) -> None:
        d_north, d_east = checked.differences
        writer = job.layer("OUTPUT", table.point_type, system.datum, table)
        longest = charts.longest_usual(d_north, d_east, checked.outlier)
        writer.style = vector_styles.arrows("d_north", "d_east", longest, " m", writer.name_field)
        values = {"d_north": d_north, "d_east": d_east, "outlier": checked.outlier, "cause": checked.causes}
        writer.write(values, wkb.points(checked.longitude, checked.latitude, *batch.z_and_m()), batch.columns)
