"""The layers that a traverse and levelling have alike. With no positions they are plain tables."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from typing import Any

import numpy as np

from .....geodesy.formats import wkb
from .....geodesy.messages import mark, tr
from .....geodesy.numerics.arrays import Array
from ....outputs import columns
from ....outputs.columns import text
from ....outputs.layers import LINE, NO_GEOMETRY, POINT, LayerWriter
from ....presentation.vector_styles import Style
from ....tool import parameters
from . import control_check, network_layers
from .work import Work

KIND = text("kind", mark("Kind"), "`route` between known points, or `loop`")
ROW_TESTS = (network_layers.LARGEST_W, columns.OUTLIER._replace(meaning="it stays in the adjustment"))


def control_columns(*axes: str) -> list[columns.Column]:
    meaning = "known minus computed from the other known points, as far as they check it"
    by_name = {column.name: column for column in control_check.COLUMNS}
    return [columns.NAME, *(by_name[f"d_{axis}"]._replace(meaning=meaning) for axis in axes), by_name["suspect"]]


def line_outputs() -> Iterator[Any]:
    help_text = tr("Each row of the book, with its residuals and tests.")
    yield parameters.layer_output("RESIDUALS", "Residuals", help_text, parameters.LINES, True)
    help_text = tr("Misclosures of the routes between known points and of the loops, beside their limits.")
    yield parameters.layer_output("LOOPS", "Routes and loops", help_text, parameters.LINES, True)


def _writer(work: Work, name: str, kind: Any, style: Style, **options: Any) -> LayerWriter:
    is_drawn = np.isfinite(work.places).any()
    writer = work.job.layer(name, kind if is_drawn else NO_GEOMETRY, work.system, **options)
    writer.style = style if is_drawn else None
    return writer


def _lines(work: Work, ways: Array) -> list[bytes]:
    places = work.places[ways]
    is_drawn = np.isfinite(places.sum(axis=(1, 2))).tolist()
    return [blob * drawn for blob, drawn in zip(wkb.lines(places[..., 1], places[..., 0]), is_drawn)]


def _points(work: Work, points: Any) -> list[bytes]:
    north, east = work.places[points].T
    return [blob * drawn for blob, drawn in zip(wkb.points(east, north), np.isfinite(north).tolist())]


def write_points(work: Work, values: dict[str, Any], without: Collection[str] = ()) -> None:
    writer = _writer(work, "OUTPUT", POINT, network_layers.station_style, without=without)
    writer.write(values, _points(work, slice(None)), keep=np.isfinite(work.adjusted.values[:, 0]))


def by_row(work: Work, among: Array, *parts: Array) -> list[Array]:
    """The values of the observations in a mask, by row of the book. A row with several shows its worst."""
    worst = work.worst_first(among)
    rows, firsts = np.unique(work.book.rows[worst], return_index=True)
    columns = [np.full(len(work.book.batch), np.nan) for _ in parts]
    for column, part in zip(columns, parts):
        column[rows] = part[worst][firsts]
    return columns


def write_residuals(work: Work, values: dict[str, Any], without: Collection[str] = ()) -> None:
    book = work.book
    size = np.abs(work.adjusted.standardised)
    largest = np.full(len(book.batch), np.nan)
    np.fmax.at(largest, book.rows, size)
    values = values | {"w_max": largest, "outlier": np.isin(np.arange(len(book.batch)), book.rows[work.outliers])}
    writer = _writer(
        work, "RESIDUALS", LINE, network_layers.residual_style('"w_max"'), table=book.table, without=without
    )
    writer.write(values, _lines(work, book.ends), book.batch.columns)


def write_ways(work: Work, ways: Sequence[Sequence[int]], values: dict[str, Any]) -> None:
    if work.job.wanted("LOOPS"):
        writer = _writer(work, "LOOPS", LINE, network_layers.loop_style)
        writer.write(values, [_lines(work, np.array([nodes]))[0] for nodes in ways])


def write_control(work: Work, *axes: str) -> None:
    points = work.known.points
    values: dict[str, Any] = {f"d_{axis}": part for axis, part in zip(axes, work.adjusted.blame.misfits.T)}
    values |= {"name": work.names_of(points), "suspect": np.isin(np.arange(len(points)), work.suspects)}
    writer = _writer(work, "CONTROL_CHECK", POINT, network_layers.control_style)
    writer.write(values, _points(work, points))
