"""Deflection stations and levelled points, as the geoid tools read them."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from qgis.core import QgsExpression, QgsFeature, QgsField, QgsFields, QgsGeometry

from .... import geodesy
from ....geodesy import datums
from ....geodesy.arrays import Array
from ....geodesy.messages import GeodesyError, excerpt, listing, tr
from ....geodesy.systems import SystemOrFamily
from ...base.compat import is_null
from ...base.main_thread import on_main_thread
from ...inputs.batch import Batch
from ...inputs.positions import Located, Positions
from ...outputs.layers import kept_names
from ...tool.rejects import Rejects

if TYPE_CHECKING:
    from ....geodesy.geoid import Deflections, Levelled
    from ....geodesy.grids import Geoid


class Stations(NamedTuple):
    batch: Batch
    observed: Deflections


class Points(NamedTuple):
    batch: Batch
    observed: Levelled


def filtered(batch: Batch, text: str) -> Batch:
    """The rows for which a QGIS expression is true. An expression may name a CRS or a layer."""
    return on_main_thread(lambda: _filtered(batch, text), batch.table.job.context)


def _filtered(batch: Batch, text: str) -> Batch:
    table, job = batch.table, batch.table.job
    expression, fields, context = (
        QgsExpression(text),
        QgsFields(),
        job.tool.createExpressionContext(job.parameters, job.context),
    )
    for field, name in zip(table.fields, kept_names(table.headers, ())):
        renamed = QgsField(field)
        renamed.setName(name)
        fields.append(renamed)
    context.setFields(fields)
    expression.prepare(context)
    feature, kept = QgsFeature(fields), []
    for row, (identifier, blob, *values) in enumerate(zip(batch.ids, batch.blobs, *batch.columns)):
        geometry = QgsGeometry()
        geometry.fromWkb(blob)
        feature.setId(identifier)
        feature.setAttributes(values)
        feature.setGeometry(geometry)
        context.setFeature(feature)
        value = expression.evaluate(context)
        if expression.hasParserError() or expression.hasEvalError():
            problem = excerpt(expression.parserErrorString() or expression.evalErrorString(), 200)
            raise GeodesyError(
                tr(
                    "FILTER cannot be used: {problem}. The columns are: {columns}.",
                    problem=problem,
                    columns=listing(table.headers, most=30),
                )
            )
        if not is_null(value) and value:
            kept.append(row)
    if batch and not kept:
        raise GeodesyError(
            tr("FILTER keeps no row of {table}. It must be true for the stations to use.", table=table.title)
        )
    job.info(
        tr(
            "FILTER {text} keeps {kept} of {total} rows of {table}.",
            text=text,
            kept=len(kept),
            total=len(batch),
            table=table.title,
        )
    )
    return batch.subset(kept)


def reject_implausible(batch: Batch, xi: Array, eta: Array, *columns: int) -> None:
    limit = geodesy.deflections.MAX_DEFLECTION
    batch.reject(
        np.hypot(xi, eta) > limit,
        tr("the deflection is over {limit:.0f}″, which no place on Earth has", limit=limit),
        *columns,
    )


def astronomic_deflections(batch: Batch, found: Located, columns: list[int]) -> tuple[Array, Array]:
    """ξ and η from the astronomic latitude and longitude columns."""
    astronomic = batch.angles(columns[0], "lat"), batch.angles(columns[1], "lon")
    xi, eta = geodesy.deflections.from_astronomic(found.latitude, found.longitude, *astronomic)
    reject_implausible(batch, xi, eta, *columns)
    return xi, eta


def _located(batch: Batch, system: SystemOrFamily) -> Located:
    positions = Positions(batch.table, system, worldwide=system.datum not in datums.BESSEL_DATUMS)
    found = positions.read(batch)
    positions.finish()
    return found


def _sigmas(batch: Batch, columns: list[int]) -> Array | None:
    if not columns:
        return None
    sigma = np.array([batch.numbers(column) for column in columns])
    batch.reject((sigma <= 0).any(axis=0), tr("a standard deviation must be above zero"), *columns)
    return sigma


def read_deflections(batch: Batch, system: SystemOrFamily, reference: Geoid | None, rejects: Rejects) -> Stations:
    """The usable stations, from ξ and η or from astronomic positions."""
    table, found = batch.table, _located(batch, system)
    columns = [] if table.chosen("astro_lat") is not None else table.find_all("xi", "eta")
    if columns:
        xi, eta = (batch.numbers(column) for column in columns)
        reject_implausible(batch, xi, eta, *columns)
    elif columns := table.find_all("astro_lat", "astro_lon"):
        xi, eta = astronomic_deflections(batch, found, columns)
    else:
        raise table.missing("xi", "eta")
    sigma = _sigmas(batch, table.find_all("sigma_xi", "sigma_eta"))
    observed = geodesy.geoid.Deflections(system.datum, found.latitude, found.longitude, xi, eta, sigma)
    if reference is not None:
        left = observed.on(reference.datum).minus(reference)
        batch.reject(np.isnan(left.xi + left.eta), tr("it lies off the geoid grid, or where the grid has no data"))
    keep = rejects.sift(batch)
    kept = (found.latitude[keep], found.longitude[keep], xi[keep], eta[keep], None if sigma is None else sigma[:, keep])
    if keep.any():
        table.job.warn(
            geodesy.deflections.longitude_warning(system.datum, kept[0].mean(), kept[1].mean(), kept[3].mean())
        )
    return Stations(batch.subset(np.flatnonzero(keep)), geodesy.geoid.Deflections(system.datum, *kept))


def read_levelled(batch: Batch, system: SystemOrFamily, reference: Geoid | None, rejects: Rejects) -> Points:
    """The usable points that have both heights."""
    table = batch.table
    found, columns, datum = _located(batch, system), table.need("h_ell", "h_ortho"), system.datum
    lat, lon, height = found.latitude, found.longitude, batch.lengths(columns[0]) - batch.lengths(columns[1])
    batch.reject(np.abs(height) > 200, tr("its two heights differ by more than any geoid height"), *columns)
    # In Korea the geoid lies below Bessel and above GRS80, so the sign tells which ellipsoid h_ell is measured from.
    if datum in datums.BESSEL_DATUMS and (height[batch.usable] > 0).sum() > batch.usable.sum() / 2:
        table.job.warn(
            tr(
                "h_ell of {table} holds GNSS heights, so its positions are shifted to KGD2002 to match.",
                table=table.title,
            )
        )
        datum = datums.KGD2002
        lat, lon = datums.shift(system.datum, datum, lat, lon)
    sigma = _sigmas(batch, table.find_all("sigma_h"))
    if reference is not None:
        batch.reject(
            np.isnan(reference.height_at(datum, lat, lon)),
            tr("it lies off the geoid grid, or where the grid has no data"),
        )
    keep = rejects.sift(batch)
    observed = geodesy.geoid.Levelled(
        datum, lat[keep], lon[keep], height[keep], None if sigma is None else sigma[0, keep]
    )
    return Points(batch.subset(np.flatnonzero(keep)), observed)
