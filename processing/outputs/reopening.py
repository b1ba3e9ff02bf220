"""Opening a file that has just been written, to see what its format has kept. Drivers drop things without a word."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsWkbTypes,
)

from ...geodesy.areas import sphere_distance
from ...geodesy.messages import listing, refusal, tr
from ..base.crs import crs_from, crs_of
from ..base.gdal_calls import attempt
from ..base.log import Log
from ..base.main_thread import on_main_thread
from .sinks import WriteError, geometry_of

SHAPES_COMPARED = 200
# Metres. Some formats round coordinates to a centimetre; a datum that is lost moves them by hundreds of metres.
_SAME_PLACE = 0.05
_ROUNDED = 0.001


class Meant(NamedTuple):
    """What was written. `shapes` are the first few that are not empty."""

    output: str
    rows: int
    names: Sequence[str]
    crs: QgsCoordinateReferenceSystem
    shapes: Sequence[QgsGeometry]


def _distance(*placed: tuple[QgsGeometry, QgsCoordinateReferenceSystem]) -> float:
    """Metres between the first vertices of two shapes, each in its CRS, as QGIS would draw them."""
    ends = []
    for shape, crs in placed:
        transform = QgsCoordinateTransform(crs, crs_from("EPSG:4326"), QgsCoordinateTransformContext())
        try:
            point = transform.transform(QgsPointXY(shape.vertexAt(0)))
        except QgsCsException:
            return float("inf")
        ends += [point.y(), point.x()]
    return float(sphere_distance(*ends)) if abs(ends[2]) <= 90 else float("inf")


def _check_place(log: Log, meant: Meant, crs: QgsCoordinateReferenceSystem, first: QgsGeometry, suffix: str) -> None:
    """KML and its like are reprojected, and other formats turn rings or sort features, so either test may pass."""
    words = {"name": meant.output, "format": suffix, "crs": meant.crs.description() or meant.crs.authid()}
    if not crs.isValid():
        log.warn(
            "{name}: a {format} file cannot state the CRS {crs}, so set it each time you open the file. A GeoPackage "
            "keeps it.",
            **words,
        )
        return
    written = meant.shapes[0], meant.crs
    as_read = _distance(written, (first, crs))
    if crs != meant.crs and not min(as_read, _distance(written, (meant.shapes[0], crs))) <= _SAME_PLACE:
        raise refusal(
            "{name} was not written: a {format} file cannot state the CRS {crs}, and would open in the wrong place. "
            "Choose a GeoPackage or a shapefile, or a KGD2002 system such as EPSG:5186.",
            **words,
        )
    if _ROUNDED < as_read <= _SAME_PLACE:
        log.warn("{name}: a {format} file rounds coordinates, here by {mm:.0f} mm.", mm=1000 * as_read, **words)


def _check_shapes(log: Log, meant: Meant, shapes: Sequence[QgsGeometry], suffix: str) -> None:
    words = {"name": meant.output, "format": suffix}
    before, after = ({shape.wkbType() for shape in side} for side in (meant.shapes, shapes))
    parts = {"Z": QgsWkbTypes.hasZ, "M": QgsWkbTypes.hasM, tr("curves"): QgsWkbTypes.isCurvedType}
    if lost := [part for part, has in parts.items() if any(map(has, before)) and not any(map(has, after))]:
        log.warn("{name}: a {format} file does not keep {parts}. A GeoPackage does.", parts=listing(lost), **words)
    if set(map(QgsWkbTypes.hasZ, before)) == {True, False} and all(map(QgsWkbTypes.hasZ, after)):
        log.warn("{name}: in a {format} file, the shapes that had no Z are given a Z of 0.", **words)


def _shapes(layer: Any) -> list[QgsGeometry]:
    found = (feature.GetGeometryRef() and bytes(feature.GetGeometryRef().ExportToIsoWkb()) for feature in layer)
    return list(
        islice((shape for shape in map(geometry_of, filter(None, found)) if not shape.isEmpty()), SHAPES_COMPARED)
    )


class _Found(NamedTuple):
    """What a file holds. `names` are in lower case, and `shapes` are the first few that are not empty."""

    rows: int
    names: set[str]
    crs: QgsCoordinateReferenceSystem
    shapes: list[QgsGeometry]


def _read(path: Path, with_shapes: bool) -> _Found | None:
    """None if the file has no layer.

    The file is closed when this returns. An error raised while it was open would keep it so, through its traceback,
    and Windows could then not remove it.
    """
    dataset = attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR)
    if not (dataset and dataset.GetLayerCount()):
        return None
    layer = dataset.GetLayer(0)
    return _Found(
        rows=layer.GetFeatureCount(),
        names={name.lower() for name in (layer.GetFIDColumn(), *(field.GetName() for field in layer.schema))},
        crs=crs_of(layer),
        shapes=_shapes(layer) if with_shapes else [],
    )


def compare(log: Log, path: Path, meant: Meant) -> None:
    """Warn of what the file lacks. Raises if it lacks rows or all its shapes, or would open in the wrong place."""
    found = _read(path, with_shapes=bool(meant.shapes))
    if found is None or found.rows < meant.rows:
        rows = found.rows if found else 0
        raise WriteError(tr("only {found} of {count} features arrived", found=rows, count=meant.rows))
    if meant.shapes and not found.shapes:
        raise WriteError(tr("none of its shapes arrived"))
    suffix = path.suffix.lower()
    if missing := [name for name in meant.names if name.lower() not in found.names]:
        log.warn(
            "{name}: a {format} file renames or drops the columns {columns}. A GeoPackage keeps them.",
            name=meant.output,
            format=suffix,
            columns=listing(missing),
        )
    if meant.shapes:
        _check_shapes(log, meant, found.shapes, suffix)
        if meant.crs.isValid():
            on_main_thread(lambda: _check_place(log, meant, found.crs, found.shapes[0], suffix))
