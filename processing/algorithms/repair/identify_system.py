"""Which Korean system a layer's coordinates are really in."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputString,
    QgsProcessingParameterPoint,
)

from .... import geodesy
from ....geodesy import catalogue, datums
from ....geodesy.areas import NEAR_KOREA
from ....geodesy.arrays import Array, stage
from ....geodesy.formats import headers, wkb
from ....geodesy.messages import GeodesyError, mark, tr
from ...base import crs
from ...inputs.axes import Axes, header_axes, named_axes
from ...inputs.batch import Batch
from ...inputs.sources import open_table
from ...outputs.layers import NO_GEOMETRY, POINT, LayerWriter
from ...presentation import vector_styles
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import system_options
from ...tool.job import Job
from . import evidence
from . import identification_report as identification

if TYPE_CHECKING:
    from ....geodesy.identification import Candidate, Evidence, Verdict

_SAMPLE, _PREVIEWED, _LEAST_SHOWN, _MOST_SHOWN = 1000, 200, 3, 16


class IdentifySystem(Tool):
    ID = "identifysystem"
    TITLE = mark("Identify a layer's system")
    HELP = mark(
        "For a layer that sits in the wrong place. It ignores the layer's CRS, tries every Korean system in both axis "
        "orders on a sample, and ranks them on the evidence you give.\n"
        "EPSG:5174, 2097 and 5181 lie within about 300 m of each other. Only a trusted layer of the same things, or "
        "latitude and longitude columns, can tell them apart; otherwise they are tied, and you can compare the preview "
        "with a base map."
    )
    KEYWORDS = "find,detect,guess,unknown,wrong place,offset,crs,좌표계,찾기,판별,위치,어긋남,안맞음,5174,2097"

    def define(self) -> Iterator[Any]:
        yield parameters.table("INPUT", tr("Layer"), tr("A layer or table whose system is unknown or doubtful."))
        yield parameters.layer(
            "REFERENCE",
            tr("Trusted layer"),
            tr("A layer of the same things that is known to be in the right place."),
            True,
        )
        near = QgsProcessingParameterPoint("NEAR", tr("Known place"), optional=True)
        yield parameters.described(near, tr("A point in or near the layer's true area. Pick it on the map."))
        yield parameters.number(
            "NEAR_DISTANCE",
            tr("Distance from the known place (km)"),
            tr("Some of the layer is within this distance of it."),
            20.0,
            0,
            1000,
            True,
        )
        yield from parameters.columns("INPUT", "north", "east", "lat", "lon")
        help_text = tr("The datum of the latitude and longitude columns. Automatic tries KGD2002, then Bessel.")
        yield parameters.choice(
            "GEOGRAPHIC",
            tr("Datum of latitude and longitude"),
            help_text,
            system_options("auto", keep=lambda entry: not entry.is_plane),
            advanced=True,
        )
        yield parameters.packed()
        yield parameters.layer_output(
            "OUTPUT",
            tr("Candidates"),
            tr("Every system that puts the layer near Korea, the likeliest first."),
            parameters.ANY_TABLE,
        )
        yield parameters.layer_output(
            "PREVIEW",
            tr("Preview"),
            tr("A sample of the layer under each leading candidate."),
            parameters.ANY_GEOMETRY,
            True,
        )
        yield parameters.report()
        yield QgsProcessingOutputString("BEST", tr("The system; empty on a tie"))
        yield QgsProcessingOutputBoolean("SWAPPED", tr("Axes swapped"))

    def execute(self, job: Job) -> None:
        table, search = open_table(job, "INPUT"), geodesy.identification
        axes = named_axes(table) or (
            None if table.is_spatial else header_axes(table, True) or header_axes(table, False)
        )
        if axes is None and not table.is_spatial:
            raise table.missing("north", "east")
        batch = table.sample(_SAMPLE)
        blobs = batch.blobs if axes is None else self._from_columns(batch, axes)
        vertices = wkb.Vertices(blobs)
        # A few vertices of each feature, so that large shapes do not outweigh small ones.
        finite = np.flatnonzero(np.isfinite(vertices.x) & np.isfinite(vertices.y))
        if not finite.size:
            raise GeodesyError(tr("No row of {table} is usable. Check the system and the columns.", table=table.title))
        picked = finite[
            np.union1d(
                np.unique(vertices.owner[finite], return_index=True)[1],
                np.arange(0, len(finite), 1 + len(finite) // 200),
            )
        ]
        found = evidence.with_land(
            job, search.candidates(vertices.y[picked], vertices.x[picked], stage(job.progress, 0, 0.3))
        )
        given = self._own_positions(job, batch, axes, vertices.owner[picked], found)
        given += [evidence.trusted_layer(job, found)] if job.given("REFERENCE") else []
        given += [evidence.known_place(job)] if job.given("NEAR") else []
        verdict = search.judge(found, given)
        sentences = identification.explain(verdict, bool(given))
        best = verdict.best
        job.outputs.results.update(BEST=best.system.key if best else "", SWAPPED=bool(best and best.swapped))
        if job.outputs.wanted("REPORT"):
            identification.write(job, verdict, sentences)
        (job.info if best else job.warn)(" ".join(sentences))
        self._write_ranking(job, verdict)
        self._write_preview(
            job,
            verdict,
            [blob for blob in blobs[:: 1 + len(blobs) // _PREVIEWED] if blob],
            POINT if axes else table.wkb_type,
        )

    @staticmethod
    def _from_columns(batch: Batch, axes: Axes) -> list[bytes]:
        batch.table.note("north", axes.north)
        batch.table.note("east", axes.east)
        return wkb.points(batch.coordinates(axes.east), batch.coordinates(axes.north))

    @staticmethod
    def _own_positions(
        job: Job, batch: Batch, axes: Axes | None, owners: Array, found: list[Candidate]
    ) -> list[Evidence]:
        """Latitude and longitude columns, unless they are the very coordinates in question."""
        table = batch.table
        if axes is not None and set(headers.candidates(table.headers, "lat")) & set(axes[:2]):
            return []
        columns = table.find_all("lat", "lon")
        if not columns:
            return []
        lat, lon = (batch.angles(column, axis)[owners] for column, axis in zip(columns, ("lat", "lon")))
        if not NEAR_KOREA.contains(lat, lon).any():
            return []
        stated = catalogue.SYSTEMS.get(job.choice("GEOGRAPHIC"))
        return [geodesy.identification.same_points(found, lat, lon, stated.datum if stated else None)]

    @staticmethod
    def _write_ranking(job: Job, verdict: Verdict) -> None:
        added = {
            "rank": int,
            "system": str,
            "title": str,
            "swapped": bool,
            "miss": float,
            "tied": bool,
            "in_zone": float,
            "on_land": float,
            "same_as": str,
        }
        rows = [
            [
                rank,
                one.system.key,
                one.system.title,
                one.swapped,
                one.miss,
                one.tied,
                one.in_zone,
                one.on_land,
                ", ".join(one.also),
            ]
            for rank, one in enumerate(verdict.ranked, 1)
        ]
        rows = [
            [None if isinstance(value, float) and not np.isfinite(value) else value for value in row] for row in rows
        ]
        LayerWriter(job, "OUTPUT", added, NO_GEOMETRY, crs.qgis_crs(None)).write(list(zip(*rows)))

    @staticmethod
    def _write_preview(job: Job, verdict: Verdict, blobs: list[bytes], wkb_type: Any) -> None:
        shown, vertices = verdict.ranked[: min(max(verdict.leaders, _LEAST_SHOWN), _MOST_SHOWN)], wkb.Vertices(blobs)
        writer = LayerWriter(
            job, "PREVIEW", {"system": str, "swapped": bool, "candidate": str}, wkb_type, crs.qgis_crs(datums.KGD2002)
        )
        writer.style = vector_styles.candidates([identification.title(one) for one in shown])
        for one in shown if writer.wanted else ():
            coordinates = (vertices.x, vertices.y) if one.swapped else (vertices.y, vertices.x)
            moved = geodesy.conversion.convert(one.system, "EPSG:4737", *coordinates)
            columns = [[value] * len(blobs) for value in (one.system.key, one.swapped, identification.title(one))]
            writer.write(columns, vertices.moved(moved.east, moved.north), ~vertices.any_of(np.isnan(moved.north)))
