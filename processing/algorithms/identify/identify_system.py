"""Which Korean system a layer's coordinates are really in."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputString,
    QgsProcessingParameterPoint,
    QgsRendererCategory,
    QgsSymbol,
    QgsVectorLayer,
)

from .... import geodesy
from ....geodesy import datums
from ....geodesy.formats import wkb
from ....geodesy.formats.tables import headers
from ....geodesy.messages import mark, refusal, tr
from ....geodesy.numerics.arrays import Array, stage
from ...base.crs import warn_of_old_origin
from ...inputs.axes import Axes, header_axes, named_axes
from ...inputs.batch import Batch
from ...inputs.clues import read_clues
from ...outputs.columns import LATITUDE, LONGITUDE, Column, flag, text
from ...outputs.layers import NO_GEOMETRY, POINT
from ...presentation.vector_styles import SERIES, Style, fill, line, marker
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job
from . import evidence
from . import identification_report as report

if TYPE_CHECKING:
    from ....geodesy.identify.ranking import Candidate, Ranking

_SAMPLE = 1000
_PREVIEWED = 200
_LEAST_SHOWN = 3
_MOST_SHOWN = 16
_KEY = text("system", mark("Key of the system"))
_RANKING = (
    Column("rank", int, mark("Rank")),
    _KEY,
    report.TITLE,
    report.SWAPPED,
    report.MISS,
    flag("tied", mark("Tied")),
    report.IN_ZONE,
    report.ON_LAND,
    report.SAME_AS,
    flag("fits", mark("Fits the evidence")),
    text("place", mark("Lands at"), "the district, or that it is at sea"),
    LATITUDE,
    LONGITUDE,
)


def _shapes(batch: Batch, axes: Axes | None) -> list[bytes]:
    return batch.blobs if axes is None else wkb.points(batch.coordinates(axes.east), batch.coordinates(axes.north))


def _spread_vertices(vertices: wkb.Vertices) -> Array:
    """A few vertices of each feature, so that large shapes do not outweigh small ones."""
    finite = np.flatnonzero(np.isfinite(vertices.x) & np.isfinite(vertices.y))
    first_of_each = np.unique(vertices.owner[finite], return_index=True)[1]
    return np.asarray(finite[np.union1d(first_of_each, np.arange(0, len(finite), 1 + len(finite) // 200))])


def _preview_style(shown: Sequence[Candidate]) -> Style:
    def style(layer: QgsVectorLayer) -> None:
        kind = type(QgsSymbol.defaultSymbol(layer.geometryType()))
        categories = []
        for one, colour in zip(shown, SERIES * 2):
            symbols = {QgsMarkerSymbol: marker("circle", colour, 2.2), QgsLineSymbol: line(colour, 0.4)}
            value, title = (report.titled(name, one) for name in (one.system.key, one.system.title))
            categories.append(QgsRendererCategory(value, symbols.get(kind, fill(colour, 40)), title))
        layer.setRenderer(QgsCategorizedSymbolRenderer("candidate", categories))

    return style


class IdentifySystem(Tool):
    ID = "identifysystem"
    GROUP = "repair"
    TITLE = mark("Identify a layer's system")
    HELP = mark(
        "For a layer that sits in the wrong place. It ignores the layer's CRS, tries every Korean system in both axis "
        "orders on a sample, and ranks them on its own latitudes, longitudes and addresses and what you give.\n"
        "EPSG:5174, 2097 and 5181 lie within about 300 m of each other. A trusted layer of the same things, latitude "
        "and longitude columns, or one point whose true place you know to 50 m tells them apart; otherwise they are "
        "tied, and you can compare the preview with a base map."
    )
    KEYWORDS = "find,detect,guess,unknown,wrong place,offset,crs,좌표계,찾기,판별,위치,어긋남,안맞음,5174,2097"
    TAKES_RASTER = True
    PRESELECT = {"INPUT": ("points", "shapes", "north east", "x y")}
    COLUMNS = {"OUTPUT": _RANKING, "PREVIEW": (_KEY, report.SWAPPED, text("candidate", mark("Candidate")))}

    def define(self) -> Iterator[Any]:
        yield parameters.table("INPUT", "Layer", "A layer or table whose system is unknown or doubtful.", True)
        yield parameters.raster(
            "RASTER", "Or a raster", "It goes before the layer, and is judged by its outline.", True
        )
        yield parameters.layer(
            "REFERENCE", "Trusted layer", "A layer of the same things that is known to be in the right place.", True
        )
        near = QgsProcessingParameterPoint("NEAR", tr("Known place"), optional=True)
        yield parameters.described(near, tr("A point in or near the layer's true area. Pick it on the map."))
        help_text = tr("Some of the layer is within this distance of it.")
        yield parameters.number("NEAR_DISTANCE", "Distance from the known place (km)", help_text, 20.0, (0, 1000), True)
        corner = QgsProcessingParameterPoint("CORNER", tr("The layer's point that belongs there"), optional=True)
        help_text = tr("Where the layer draws the known place. The pair has to be good to 50 m; no distance is needed.")
        yield parameters.described(corner, help_text, advanced=True)
        yield from parameters.columns("INPUT", "north", "east", "lat", "lon")
        help_text = tr("The datum of the latitude and longitude columns. Automatic tries KGD2002, then Bessel.")
        yield parameters.geographic_datum(help_text, advanced=True)
        yield parameters.packed()
        help_text = tr("Every system that puts the layer near Korea, the likeliest first.")
        yield parameters.layer_output("OUTPUT", "Candidates", help_text, parameters.ANY_TABLE)
        yield parameters.layer_output(
            "PREVIEW", "Preview", "A sample of the layer under each leading candidate.", parameters.ANY_GEOMETRY, True
        )
        yield parameters.report()
        yield QgsProcessingOutputString("BEST", tr("The system; empty on a tie"))
        yield QgsProcessingOutputBoolean("SWAPPED", tr("Axes swapped"))

    def execute(self, job: Job) -> None:
        if not (job.given("INPUT") or job.given("RASTER")):
            raise refusal("Choose the layer in INPUT, or a raster in RASTER.")
        table = job.table("RASTER" if job.given("RASTER") else "INPUT")
        axes = named_axes(table) or (
            None if table.is_spatial else header_axes(table, True) or header_axes(table, False)
        )
        if axes is None and not table.is_spatial:
            raise table.missing("north", "east")
        batch = table.sample(_SAMPLE)
        if axes:
            table.note("north", axes.north)
            table.note("east", axes.east)
        blobs = _shapes(batch, axes)
        vertices = wkb.Vertices(blobs)
        picked = _spread_vertices(vertices)
        if not picked.size:
            raise table.unusable()
        found = geodesy.identify.ranking.candidates(
            vertices.y[picked], vertices.x[picked], stage(job.log.progress, 0, 0.3)
        )
        found = evidence.with_land(found)
        clues = read_clues(table, batch.subset(vertices.owner[picked].tolist()), axes, noted=True)
        given = evidence.own_columns(job, clues, found)
        if not given and axes and not axes.certain and headers.x_is_east(table.headers[axes.east]):
            found = [one for one in found if not one.swapped] or found
        given += [evidence.trusted_layer(job.table("REFERENCE", "REFERENCE_"), found)] if job.given("REFERENCE") else []
        if job.given("CORNER"):
            given.insert(0, evidence.known_corner(job, table))
        elif job.given("NEAR"):
            shapes = (_shapes(part, axes) for part in table.batches(job.log.check_cancel))
            given.append(evidence.near_known_place(job, found, shapes))
        verdict = geodesy.identify.ranking.judge(found, given)
        best = verdict.best
        job.results.update(BEST=best.system.key if best else "", SWAPPED=bool(best and best.swapped))
        warn_of_old_origin(job.log, job.results["BEST"])
        sentences = list(map(job.log.reword, report.explain(verdict, bool(given))))
        job.write_report(report.build(verdict, sentences))
        (job.log.info if best else job.log.warn)(" ".join(report.explain(verdict, bool(given))))
        self._write_ranking(job, verdict)
        previewed = [blob for blob in blobs[:: 1 + len(blobs) // _PREVIEWED] if blob]
        self._write_preview(job, verdict, previewed, POINT if axes else table.wkb_type)

    @staticmethod
    def _write_ranking(job: Job, verdict: Ranking) -> None:
        ranked = verdict.ranked
        measures = ("swapped", "miss", "tied", "in_zone", "on_land")
        values: dict[str, Any] = {name: np.array([getattr(one, name) for one in ranked]) for name in measures}
        values["rank"] = list(range(1, len(ranked) + 1))
        values["system"] = [one.system.key for one in ranked]
        values["title"] = [one.system.title for one in ranked]
        values["same_as"] = [", ".join(one.also) for one in ranked]
        values["fits"] = np.arange(len(ranked)) < verdict.leaders
        values["place"] = [geodesy.identify.districts.locality(*one.centre) for one in ranked]
        values["lat"], values["lon"] = np.array([one.centre for one in ranked]).reshape(-1, 2).T
        job.layer("OUTPUT", NO_GEOMETRY, None).write(values)

    @staticmethod
    def _write_preview(job: Job, verdict: Ranking, blobs: list[bytes], wkb_type: Any) -> None:
        shown = verdict.ranked[: min(max(verdict.leaders, _LEAST_SHOWN), _MOST_SHOWN)]
        vertices = wkb.Vertices(blobs)
        writer = job.layer("PREVIEW", wkb_type, datums.KGD2002)
        writer.style = _preview_style(shown)
        for one in shown if job.wanted("PREVIEW") else ():
            north, east = (vertices.x, vertices.y) if one.swapped else (vertices.y, vertices.x)
            moved = geodesy.conversion.convert(one.system, "EPSG:4737", north, east)
            cells = {"system": one.system.key, "swapped": one.swapped, "candidate": report.titled(one.system.key, one)}
            values = {name: [cell] * len(blobs) for name, cell in cells.items()}
            writer.write(values, vertices.moved(moved.east, moved.north), keep=~vertices.any_of(np.isnan(moved.north)))
