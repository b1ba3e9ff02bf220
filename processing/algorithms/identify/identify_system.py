"""The tool that finds out which Korean system a layer's coordinates are really in.

A candidate is one way to read the raw coordinates: a system, with north and east as given or `swapped`. Evidence is
anything that says where the layer truly lies. `ranking.ranked` lists the candidates, the likeliest first, and
`ranking.leaders` is the number of them that fit. `axes` are the columns of north and east, or None if the coordinates
are in the geometry.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import cycle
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
from ...inputs.table import Table
from ...outputs.columns import LATITUDE, LONGITUDE, Column, flag, text
from ...outputs.layers import NO_GEOMETRY, POINT
from ...presentation.vector_styles import SERIES, Style, fill, line, marker
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job
from . import evidence
from . import identification_report as report

if TYPE_CHECKING:
    from ....geodesy.identify.ranking import Candidate, Evidence, Ranking

_SAMPLE_ROWS = 1000
_SPREAD_VERTICES = 200  # the most vertices that are picked at even steps, besides the first of each feature
# The size of PREVIEW.
_MOST_SHAPES_SHOWN = 200
_FEWEST_CANDIDATES_SHOWN = 3
_MOST_CANDIDATES_SHOWN = 16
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
    text("place", mark("Lands at"), "the district in which this system puts the layer, or a note that it is at sea"),
    LATITUDE,
    LONGITUDE,
)


def _coordinate_columns(table: Table) -> Axes | None:
    """Return the columns that hold the coordinates; None if the geometry does. A table with neither is refused."""
    named = named_axes(table)
    if named is not None or table.is_spatial:
        return named
    for plane in (True, False):
        axes = header_axes(table, plane)
        if axes is not None:
            return axes
    raise table.missing("north", "east")


def _shapes(batch: Batch, axes: Axes | None) -> list[bytes]:
    """Return the WKB of each row: a point from the columns `axes`, or the row's own geometry if `axes` is None."""
    if axes is None:
        return batch.blobs
    return wkb.points(batch.coordinates(axes.east), batch.coordinates(axes.north))


def _pick_vertices(vertices: wkb.Vertices) -> Array:
    """Return the indexes of the finite vertices on which the candidates are judged.

    They are the first vertex of each feature, so that large shapes do not outweigh small ones, and some more at even
    steps through all the vertices.
    """
    finite = np.flatnonzero(np.isfinite(vertices.x) & np.isfinite(vertices.y))
    _, first_of_each = np.unique(vertices.owner[finite], return_index=True)
    evenly_spread = np.arange(0, len(finite), 1 + len(finite) // _SPREAD_VERTICES)
    return np.asarray(finite[np.union1d(first_of_each, evenly_spread)])


def _in_published_order(table: Table, axes: Axes | None, candidates: list[Candidate]) -> list[Candidate]:
    """Return the candidates without those that swap the axes, if the headers show that X is east.

    Some publishers' headers, such as POINT_X, are used only for east. All the candidates are returned if the headers
    are not of that kind, or if every candidate swaps the axes.
    """
    if axes is None or axes.certain or not headers.x_is_east(table.headers[axes.east]):
        return candidates
    unswapped = [candidate for candidate in candidates if not candidate.swapped]
    return unswapped if unswapped else candidates


def _gather_evidence(
    job: Job, table: Table, axes: Axes | None, candidates: Sequence[Candidate], own_columns: Evidence | None
) -> list[Evidence]:
    """Return all the evidence, the strongest first.

    The order is: the point CORNER with its true position NEAR; the table's `own_columns` of latitude and longitude or
    of addresses; the trusted layer REFERENCE; and NEAR alone, as a place that the layer is close to.
    """
    gathered = [] if own_columns is None else [own_columns]
    if job.given("REFERENCE"):
        gathered.append(evidence.trusted_layer(job.table("REFERENCE", "REFERENCE_"), candidates))
    if job.given("CORNER"):
        gathered.insert(0, evidence.known_corner(job, table))
    elif job.given("NEAR"):
        shape_batches = (_shapes(batch, axes) for batch in table.batches(job.log.check_cancel))
        gathered.append(evidence.near_known_place(job, candidates, shape_batches))
    return gathered


def _report_outcome(job: Job, ranking: Ranking, has_evidence: bool) -> None:
    """Set BEST and SWAPPED, write the report, and log the outcome: as a warning unless just one candidate fits."""
    best = ranking.best
    if best is None:
        job.results.update(BEST="", SWAPPED=False)
    else:
        job.results.update(BEST=best.system.key, SWAPPED=best.swapped)
    warn_of_old_origin(job.log, job.results["BEST"])
    sentences = list(report.explain(ranking, has_evidence))
    job.write_report(report.build(ranking, [job.log.reword(sentence) for sentence in sentences]))
    if best is None:
        job.log.warn(" ".join(sentences))
    else:
        job.log.info(" ".join(sentences))


def _write_ranking(job: Job, ranking: Ranking) -> None:
    """Write OUTPUT, a table with a row for each candidate."""
    ranked = ranking.ranked
    latitudes, longitudes = np.array([candidate.centre for candidate in ranked]).reshape(-1, 2).T
    values: dict[str, Any] = {
        "rank": list(range(1, len(ranked) + 1)),
        "system": [candidate.system.key for candidate in ranked],
        "title": [candidate.system.title for candidate in ranked],
        "swapped": np.array([candidate.swapped for candidate in ranked]),
        "miss": np.array([candidate.miss for candidate in ranked]),
        "tied": np.array([candidate.tied for candidate in ranked]),
        "in_zone": np.array([candidate.in_zone for candidate in ranked]),
        "on_land": np.array([candidate.on_land for candidate in ranked]),
        "same_as": [", ".join(candidate.also) for candidate in ranked],
        "fits": np.arange(len(ranked)) < ranking.leaders,
        "place": [geodesy.identify.districts.locality(*candidate.centre) for candidate in ranked],
        "lat": latitudes,
        "lon": longitudes,
    }
    job.layer("OUTPUT", NO_GEOMETRY, None).write(values)


def _preview_symbol(layer: QgsVectorLayer, colour: str) -> QgsSymbol:
    """Return a marker, line or fill in a colour, whichever suits the layer's geometry."""
    default = QgsSymbol.defaultSymbol(layer.geometryType())
    if isinstance(default, QgsMarkerSymbol):
        return marker("circle", colour, 2.2)
    if isinstance(default, QgsLineSymbol):
        return line(colour, 0.4)
    return fill(colour, 40)


def _preview_style(shown: Sequence[Candidate]) -> Style:
    """Return a style with a category for each candidate, so that each can be switched on and off."""

    def style(layer: QgsVectorLayer) -> None:
        categories = []
        for candidate, colour in zip(shown, cycle(SERIES)):
            value = report.with_axis_order(candidate.system.key, candidate)
            title = report.with_axis_order(candidate.system.title, candidate)
            categories.append(QgsRendererCategory(value, _preview_symbol(layer, colour), title))
        layer.setRenderer(QgsCategorizedSymbolRenderer("candidate", categories))

    return style


def _write_preview(job: Job, ranking: Ranking, sample_shapes: list[bytes], wkb_type: Any) -> None:
    """Write PREVIEW: some of the sample's shapes, on KGD2002 where each leading candidate would put them."""
    shown_count = min(max(ranking.leaders, _FEWEST_CANDIDATES_SHOWN), _MOST_CANDIDATES_SHOWN)
    shown = ranking.ranked[:shown_count]
    step = 1 + len(sample_shapes) // _MOST_SHAPES_SHOWN
    shapes = [shape for shape in sample_shapes[::step] if shape]
    vertices = wkb.Vertices(shapes)
    writer = job.layer("PREVIEW", wkb_type, datums.KGD2002)
    writer.style = _preview_style(shown)
    if not job.wanted("PREVIEW"):
        return
    for candidate in shown:
        north, east = (vertices.x, vertices.y) if candidate.swapped else (vertices.y, vertices.x)
        moved = geodesy.conversion.convert(candidate.system, "EPSG:4737", north, east)
        values: dict[str, Any] = {
            "system": [candidate.system.key] * len(shapes),
            "swapped": [candidate.swapped] * len(shapes),
            "candidate": [report.with_axis_order(candidate.system.key, candidate)] * len(shapes),
        }
        is_placed = ~vertices.any_of(np.isnan(moved.north))
        writer.write(values, vertices.moved(moved.east, moved.north), keep=is_placed)


class IdentifySystem(Tool):
    """Reads a sample of a layer in every system and axis order, and ranks those candidates by the evidence."""

    ID = "identifysystem"
    GROUP = "repair"
    TITLE = mark("Identify a layer's system")
    HELP = mark(
        "Use this to find the true coordinate system of a layer that appears in the wrong place. The tool ignores the "
        "layer's CRS, and tries every Korean system, in both axis orders, on a sample of the features. It ranks the "
        "systems by any latitudes, longitudes and addresses in the layer's attributes, and by the evidence that you "
        "give.\n"
        "EPSG:5174, 2097 and 5181 put a layer within about 300 m of the same place. To tell them apart, the tool "
        "needs a trusted layer of the same features, latitude and longitude columns, or one point whose true position "
        "you know to 50 m. Otherwise it reports a tie, and you can compare the preview with a base map."
    )
    KEYWORDS = "find,detect,guess,unknown,wrong place,offset,crs,좌표계,찾기,판별,위치,어긋남,안맞음,5174,2097"
    TAKES_RASTER = True
    # The dialog preselects a layer of points, or else of other shapes, or else a table with one of these pairs.
    PRESELECT = {"INPUT": ("points", "shapes", "north east", "x y")}
    COLUMNS = {"OUTPUT": _RANKING, "PREVIEW": (_KEY, report.SWAPPED, text("candidate", mark("Candidate")))}

    def define(self) -> Iterator[Any]:
        yield parameters.table("INPUT", "Layer", "A layer or table whose system is unknown or doubtful.", optional=True)
        yield parameters.raster(
            "RASTER",
            "Or a raster",
            "A raster whose system is unknown or doubtful. If you give one, it is used instead of the layer, and "
            "its system is identified from its outline.",
            optional=True,
        )
        yield parameters.layer(
            "REFERENCE",
            "Trusted layer",
            "A layer of the same things that is known to be in the right place.",
            optional=True,
        )
        near = QgsProcessingParameterPoint("NEAR", tr("Known place"), optional=True)
        yield parameters.described(near, tr("A point in or near the layer's true area. Pick it on the map."))
        help_text = tr("At least part of the layer lies within this distance of the known place.")
        yield parameters.number(
            "NEAR_DISTANCE",
            "Distance from the known place (km)",
            help_text,
            default=20.0,
            within=(0, 1000),
            advanced=True,
        )
        corner = QgsProcessingParameterPoint("CORNER", tr("Where the layer now shows the known place"), optional=True)
        help_text = tr(
            "Pick a feature, such as a building's corner, where the misplaced layer now draws it, and give its true "
            "position as the known place. Both points must be good to 50 m. The distance from the known place is then "
            "not used."
        )
        yield parameters.described(corner, help_text, advanced=True)
        yield from parameters.columns("INPUT", "north", "east", "lat", "lon")
        help_text = tr("The datum of the latitude and longitude columns. Automatic tries KGD2002, then Bessel.")
        yield parameters.geographic_datum(help_text, advanced=True)
        yield parameters.packed()
        help_text = tr("Every system that puts the layer near Korea, the likeliest first.")
        yield parameters.layer_output("OUTPUT", "Candidates", help_text, parameters.ANY_TABLE)
        yield parameters.layer_output(
            "PREVIEW",
            "Preview",
            "A sample of the layer, drawn where each of the likeliest systems would put it.",
            parameters.ANY_GEOMETRY,
            optional=True,
        )
        yield parameters.report()
        yield QgsProcessingOutputString("BEST", tr("Key of the system found (empty if several tie or none fits)"))
        yield QgsProcessingOutputBoolean("SWAPPED", tr("Axes swapped"))

    def execute(self, job: Job) -> None:
        if not (job.given("INPUT") or job.given("RASTER")):
            raise refusal("Choose the layer in INPUT, or a raster in RASTER.")
        table = job.table("RASTER" if job.given("RASTER") else "INPUT")
        axes = _coordinate_columns(table)
        sample = table.sample(_SAMPLE_ROWS)
        if axes is not None:
            table.log_column("north", axes.north)
            table.log_column("east", axes.east)
        sample_shapes = _shapes(sample, axes)
        vertices = wkb.Vertices(sample_shapes)
        picked = _pick_vertices(vertices)
        if not picked.size:
            raise table.no_usable_rows_error()

        progress = stage(job.log.progress, 0, 0.3)
        candidates = geodesy.identify.ranking.candidates(vertices.y[picked], vertices.x[picked], progress)
        candidates = evidence.with_share_on_land(candidates)
        # The row of each picked vertex, so that its address or its latitude and longitude can be compared with it.
        picked_rows = sample.subset(vertices.owner[picked].tolist())
        clues = read_clues(table, picked_rows, axes, noted=True)
        own_columns = evidence.own_columns(job, clues, candidates)
        if own_columns is None:
            candidates = _in_published_order(table, axes, candidates)
        all_evidence = _gather_evidence(job, table, axes, candidates, own_columns)
        ranking = geodesy.identify.ranking.rank_candidates(candidates, all_evidence)

        _report_outcome(job, ranking, has_evidence=bool(all_evidence))
        _write_ranking(job, ranking)
        _write_preview(job, ranking, sample_shapes, table.wkb_type if axes is None else POINT)
