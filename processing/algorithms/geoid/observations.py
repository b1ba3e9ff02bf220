"""Deflection stations and levelled points, as the geoid tools read them."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsExpression, QgsFeature, QgsField, QgsFields

from .... import geodesy
from ....geodesy import datums, grids
from ....geodesy.messages import excerpt, listing, mark, refusal, tr
from ....geodesy.numerics.arrays import Array
from ....geodesy.systems import SystemOrFamily
from ...base.compat import is_null
from ...base.main_thread import on_main_thread
from ...inputs.batch import Batch
from ...inputs.positions import Located, Positions
from ...inputs.table import Table
from ...outputs.fields import kept_names
from ...outputs.sinks import geometry_of
from ...tool.job import Job
from ...tool.rejects import Rejects

OFF_GRID = mark("it lies off the geoid grid, or where the grid has no data")


class DeflectionStations(NamedTuple):
    batch: Batch
    observed: geodesy.geoid.Deflections


class Points(NamedTuple):
    batch: Batch
    observed: geodesy.geoid.Levelled


def _matching(batch: Batch, formula: str, context: Any) -> list[int]:
    fields = QgsFields()
    for field, name in zip(map(QgsField, batch.schema.fields), kept_names(batch.schema.headers, ())):
        field.setName(name)
        fields.append(field)
    context.setFields(fields)
    expression = QgsExpression(formula)
    expression.prepare(context)
    feature = QgsFeature(fields)
    rows = []
    for row, (identifier, blob, *values) in enumerate(zip(batch.ids, batch.blobs, *batch.columns)):
        feature.setId(identifier)
        feature.setAttributes(values)
        feature.setGeometry(geometry_of(blob))
        context.setFeature(feature)
        value = expression.evaluate(context)
        if expression.hasParserError() or expression.hasEvalError():
            raise refusal(
                "FILTER cannot be used: {problem}. The columns are: {columns}.",
                problem=excerpt(expression.parserErrorString() or expression.evalErrorString(), 200),
                columns=listing(batch.schema.headers, most=30),
            )
        if not is_null(value) and value:
            rows.append(row)
    return rows


def filtered(job: Job, batch: Batch) -> Batch:
    """The rows for which FILTER is true. An expression may name a CRS or a layer, so it runs on the main thread."""
    words = {"text": job.text("FILTER"), "table": batch.schema.title}
    if not words["text"]:
        return batch
    rows = on_main_thread(lambda: _matching(batch, words["text"], job.expression_context()), job.context)
    if batch and not rows:
        raise refusal("FILTER keeps no row of {table}. It must be true for the stations to use.", **words)
    job.log.info("FILTER {text} keeps {kept} of {total} rows of {table}.", kept=len(rows), total=len(batch), **words)
    return batch.subset(rows)


def _reject_implausible(batch: Batch, xi: Array, eta: Array, sources: list[int]) -> None:
    limit = geodesy.deflections.MAX_DEFLECTION
    cause = tr("the deflection is over {limit:.0f}″, which no place on Earth has", limit=limit)
    batch.reject(np.hypot(xi, eta) > limit, cause, *sources)


def astronomic_deflections(batch: Batch, found: Located, sources: list[int]) -> tuple[Array, Array]:
    """ξ and η from the astronomic latitude and longitude columns."""
    astronomic = batch.angles(sources[0], "lat"), batch.angles(sources[1], "lon")
    xi, eta = geodesy.deflections.from_astronomic(found.latitude, found.longitude, *astronomic)
    _reject_implausible(batch, xi, eta, sources)
    return xi, eta


def station_positions(table: Table, system: SystemOrFamily) -> Positions:
    return Positions(table, system, worldwide=system.datum not in datums.BESSEL_DATUMS)


def _located(table: Table, batch: Batch, system: SystemOrFamily) -> Located:
    positions = station_positions(table, system)
    found = positions.read(batch)
    positions.finish()
    return found


def _sigmas(batch: Batch, sources: list[int]) -> Array | None:
    if not sources:
        return None
    sigma = np.array([batch.numbers(column) for column in sources])
    batch.reject((sigma <= 0).any(axis=0), tr("a standard deviation must be above zero"), *sources)
    return sigma


def _deflections(table: Table, batch: Batch, found: Located) -> tuple[Array, Array]:
    if table.chosen("astro_lat") is None and (sources := table.find_all("xi", "eta")):
        xi, eta = map(batch.numbers, sources)
        _reject_implausible(batch, xi, eta, sources)
        return xi, eta
    if sources := table.find_all("astro_lat", "astro_lon"):
        return astronomic_deflections(batch, found, sources)
    raise table.missing("xi", "eta")


def read_deflections(
    table: Table, batch: Batch, system: SystemOrFamily, reference: grids.Geoid | None, rejects: Rejects
) -> DeflectionStations:
    """The usable stations, from ξ and η or from astronomic positions."""
    found = _located(table, batch, system)
    xi, eta = _deflections(table, batch, found)
    sigma = _sigmas(batch, table.find_all("sigma_xi", "sigma_eta"))
    if reference is not None:
        every = geodesy.geoid.Deflections(system.datum, found.latitude, found.longitude, xi, eta)
        left = every.on(reference.datum).minus(reference)
        batch.reject(np.isnan(left.xi + left.eta), tr(OFF_GRID))
    keep = rejects.sift(batch)
    lat, lon, xi, eta = (values[keep] for values in (found.latitude, found.longitude, xi, eta))
    if keep.any():
        table.log.warn(geodesy.deflections.longitude_warning(system.datum, lat.mean(), lon.mean(), eta.mean()))
    sigma = None if sigma is None else sigma[:, keep]
    return DeflectionStations(batch.usable_rows(), geodesy.geoid.Deflections(system.datum, lat, lon, xi, eta, sigma))


def read_levelled(
    table: Table, batch: Batch, system: SystemOrFamily, reference: grids.Geoid | None, rejects: Rejects
) -> Points:
    """The usable points that have both heights."""
    found = _located(table, batch, system)
    sources = table.need("h_ell", "h_ortho")
    height = batch.lengths(sources[0]) - batch.lengths(sources[1])
    batch.reject(np.abs(height) > 200, tr("its two heights differ by more than any geoid height"), *sources)
    datum = system.datum
    # In Korea the geoid lies below Bessel and above GRS80, so the sign tells which ellipsoid h_ell is measured from.
    if datum in datums.BESSEL_DATUMS and (height[batch.usable] > 0).sum() > batch.usable.sum() / 2:
        table.log.warn(
            "h_ell of {table} holds GNSS heights, so its positions are shifted to KGD2002 to match.", table=table.title
        )
        datum = datums.KGD2002
    lat, lon = datums.shift(system.datum, datum, found.latitude, found.longitude)
    sigma = _sigmas(batch, table.find_all("sigma_h"))
    if reference is not None:
        batch.reject(np.isnan(reference.height_at(datum, lat, lon)), tr(OFF_GRID))
    keep = rejects.sift(batch)
    sigma = None if sigma is None else sigma[0, keep]
    return Points(batch.usable_rows(), geodesy.geoid.Levelled(datum, lat[keep], lon[keep], height[keep], sigma))
