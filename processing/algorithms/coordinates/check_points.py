"""Choi's audit of a result sheet: listed plane coordinates against those computed from latitude and longitude."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingOutputNumber,
)

from .... import geodesy
from ....geodesy import catalogue, datums
from ....geodesy.areas import NEAR_KOREA
from ....geodesy.arrays import Array, rms
from ....geodesy.formats import wkb
from ....geodesy.messages import GeodesyError, listing, mark, tr
from ....geodesy.projections import Transverse
from ....geodesy.systems import SystemOrFamily
from ...base import crs
from ...inputs.batch import Batch
from ...inputs.positions import Positions
from ...inputs.sources import open_table
from ...outputs.layers import LayerWriter, point_type
from ...presentation import charts, vector_styles
from ...presentation.facts import system_facts
from ...presentation.report import Report
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import system_options
from ...tool.job import Job
from ...tool.rejects import Rejects


class CheckPoints(Tool):
    ID = "checkpoints"
    TITLE = mark("Check a result sheet")
    HELP = mark(
        "For a sheet that lists both latitude and longitude and plane coordinates, computes the plane coordinates "
        "again and gives the differences, listed minus computed.\n"
        "A point that misses by more than the tolerance is an outlier. Where a known mistake explains it (a wrong "
        "origin, swapped axes, a missing 10.405″, another false northing, a lost sign), the cause is named."
    )
    KEYWORDS = "audit,verify,outlier,control,성과표,검사,점검,검증,삼각점,기준점,오차"

    def define(self) -> Iterator[Any]:
        yield parameters.table("INPUT", tr("Result sheet"), tr("A table with both geographic and plane coordinates."))
        options = system_options("layer", "other", keep=lambda entry: entry.is_plane)
        yield from parameters.system(
            "SOURCE", tr("Plane system"), tr("The system of the listed plane coordinates."), options
        )
        yield parameters.choice(
            "GEOGRAPHIC",
            tr("Datum of latitude and longitude"),
            tr("Automatic is the plane system's own, or the 1910s longitudes if the whole sheet is in those."),
            system_options("auto", keep=lambda entry: not entry.is_plane),
        )
        yield parameters.number(
            "TOLERANCE", tr("Tolerance (m)"), tr("The largest horizontal difference that passes."), 0.15, 0
        )
        yield from parameters.columns("INPUT", "north", "east", "zone", "lat", "lon", "name")
        yield parameters.packed()
        yield parameters.layer_output(
            "OUTPUT", tr("Checked points"), tr("Each point with its differences and likely cause.")
        )
        yield parameters.rejected()
        yield parameters.report()
        yield QgsProcessingOutputNumber("OUTLIER_COUNT", tr("Number of outliers"))

    def execute(self, job: Job) -> None:
        table, tolerance = open_table(job, "INPUT"), job.number("TOLERANCE")
        system = crs.source_system(job, table.crs, table.title)
        if not system.is_plane:
            raise GeodesyError(
                tr("{system} is not a plane system. Choose that of the plane columns in SOURCE.", system=system.title)
            )
        lat_column, lon_column = table.need("lat", "lon")

        def listed(batch: Batch) -> tuple[Array, Array]:
            return batch.angles(lat_column, "lat"), batch.angles(lon_column, "lon")

        def fits(batch: Batch, lat: Array, lon: Array) -> Array:
            """One axis agreeing settles the order, so that a mistake in the other can still be named."""
            return np.asarray((np.abs(np.array(listed(batch)) - [lat, lon]) < 0.02).any(axis=0))

        positions = Positions(table, system, prefer_columns=True, fits=fits)
        batch, rejects = table.read_all(), Rejects(table)
        (north, east, zone), (lat, lon) = positions.coordinates(batch), listed(batch)
        batch.reject(~NEAR_KOREA.contains(lat, lon), tr("it is far outside Korea"), lat_column, lon_column)
        keep = rejects.sift(batch)
        rejects.finish()
        batch, (north, east, zone, lat, lon) = (
            batch.subset(np.flatnonzero(keep)),
            (axis[keep] for axis in (north, east, zone, lat, lon)),
        )
        datum = self._datum(job, system, north, east, zone, lat, lon)
        for step in datums.steps(datum, system.datum):
            job.info(step.describe())
        lat, lon = datums.shift(datum, system.datum, lat, lon)
        computed = system.from_geographic(lat, lon, zone)
        d_north, d_east = north - computed.north, east - computed.east
        outlier, causes = ~(np.hypot(d_north, d_east) <= tolerance), np.full(len(batch), None, dtype=object)
        for index, member in enumerate(system.members):
            job.progress(0.9)
            rows = outlier & (zone == index)
            causes[rows] = [
                cause or None
                for cause in geodesy.diagnosis.sheet_causes(
                    member, lat[rows], lon[rows], north[rows], east[rows], tolerance
                )
            ]
        added = {"d_north": float, "d_east": float, "outlier": bool, "cause": str}
        writer = LayerWriter(job, "OUTPUT", added, point_type(table), crs.qgis_crs(system.datum), table)
        writer.style = vector_styles.arrows(
            "d_north", "d_east", charts.longest_usual(d_north, d_east, outlier), " m", writer.name_field
        )
        writer.write([*batch.columns, d_north, d_east, outlier, causes], wkb.points(lon, lat, *batch.z_and_m()))
        job.outputs.results["OUTLIER_COUNT"] = int(outlier.sum())
        if outlier.any():
            named = [": ".join(filter(None, (batch.label(row), causes[row]))) for row in np.flatnonzero(outlier)[:8]]
            job.warn(
                tr(
                    "Outliers beyond {tolerance:g} m: {rows}.",
                    tolerance=tolerance,
                    rows=listing(named, int(outlier.sum())),
                )
            )
        if job.outputs.wanted("REPORT"):
            self._report(
                job, system, batch.names(), charts.flattened(lat, lon), np.array([d_north, d_east]), outlier, causes
            )

    @staticmethod
    def _datum(
        job: Job, system: SystemOrFamily, north: Array, east: Array, zone: Array, lat: Array, lon: Array
    ) -> datums.Datum:
        """Sheets on a 1910s meridian list either kind of longitude."""
        key, projection = job.choice("GEOGRAPHIC"), system.members[0].projection
        datum = system.datum if key == "auto" else catalogue.SYSTEMS[key].datum
        if (
            key == "auto"
            and datum == datums.KOREAN_1985
            and isinstance(projection, Transverse)
            and projection.central_meridian % 0.5
        ):
            computed = system.from_geographic(*datums.shift(datums.TOKYO_1892, datum, lat, lon), zone)
            if (np.hypot(north - computed.north, east - computed.east) < 10).mean() > 0.5:
                datum = datums.TOKYO_1892
                job.warn(
                    tr(
                        "The sheet lists 1910s longitudes (EPSG:5132), with 10.405″ missing against Korean 1985. It "
                        "is checked as such."
                    )
                )
        job.info(tr("Latitude and longitude are on {datum}.", datum=datum.title))
        return datum

    @staticmethod
    def _report(
        job: Job,
        system: SystemOrFamily,
        names: list[str],
        places: tuple[Array, Array],
        misses: Array,
        outlier: Array,
        causes: Array,
    ) -> None:
        report, sound = Report(job), misses[:, ~outlier]
        report.heading(tr("Result"))
        report.facts(
            [
                (tr("Points"), len(names)),
                (tr("Tolerance (m)"), f"{job.number('TOLERANCE'):g}"),
                (tr("Number of outliers"), outlier.sum()),
            ]
        )
        if sound.size:
            report.table(
                (tr("Without outliers (m)"), [tr("North"), tr("East")], None),
                (tr("Mean"), sound.mean(axis=1), 4),
                (tr("Standard deviation"), sound.std(axis=1, ddof=min(1, sound.shape[1] - 1)), 4),
                ("rms", [rms(axis) for axis in sound], 4),
                (tr("Largest"), np.abs(sound).max(axis=1), 4),
            )
        report.chart(
            charts.arrow_map(places, misses[0], misses[1], outlier, names, " m"),
            tr("Listed minus computed. Outliers are red, and may be cut short."),
        )
        report.heading(tr("Method and constants"))
        report.paragraph(
            tr(
                "Each latitude and longitude is projected in the row's own zone, and compared with the listed plane "
                "coordinates."
            )
        )
        report.facts(system_facts(system))
        order = np.argsort(~outlier, kind="stable")
        report.heading(tr("Differences, outliers first"))
        report.table(
            (tr("Point name"), [names[row] for row in order], None),
            (f"{tr('North')} (m)", misses[0, order], 3),
            (f"{tr('East')} (m)", misses[1, order], 3),
            (tr("Likely cause"), [cause or "" for cause in causes[order]], None),
            flagged=range(outlier.sum()),
        )
        report.write()
