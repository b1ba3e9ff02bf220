"""Raster outputs, and contours drawn from them. docs/formats.md describes the tags."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ...geodesy.arrays import Array
from ...geodesy.datums import Datum
from ...geodesy.grids import Lattice
from ...geodesy.messages import GeodesyError, tr
from ..base.compat import to_wkt
from ..base.crs import qgis_crs, require_definition
from ..base.gdal_calls import attempt
from ..presentation import vector_styles
from ..tool.job import Job
from .layers import LINE, LayerWriter
from .staging import write_failure
from .styling import PendingStyle, Style

FORMAT_TAG, KIND_TAG, DATUM_TAG = "KOREA_GEODESY_FORMAT", "KOREA_GEODESY_KIND", "KOREA_GEODESY_DATUM"
FORMAT_VERSION = 1
ABSOLUTE, RELATIVE, STANDARD_ERROR, SCALE_ERROR = "absolute", "relative", "standard-error", "scale-error"
STRIP_CELLS = 200_000
_NO_DATA = -9999.0
_MOST_CONTOURS = 500


class RasterWriter:
    """A Float32 GeoTIFF, written in strips. Does nothing for an optional output that is not wanted."""

    def __init__(
        self, job: Job, name: str, lattice: Lattice, datum: Datum, kind: str, style: Callable[[float, float], Style]
    ) -> None:
        self._job, self._name, self._style, self._datum, self._kind = job, name, style, datum, kind
        self.low, self.high = math.inf, -math.inf
        self._dataset: Any = None
        if not job.outputs.wanted(name):
            return
        self._path = job.outputs.stage(name)
        if self._path.suffix.lower() not in (".tif", ".tiff"):
            raise GeodesyError(tr("{name} is written as GeoTIFF. Give it a name that ends in .tif.", name=name))
        create = gdal.GetDriverByName("GTiff").Create
        self._dataset = self._checked(create, str(self._path), lattice.columns, lattice.rows, 1, gdal.GDT_Float32)
        job.outputs.closers.append(self._close)
        west, north = lattice.west - lattice.lon_step / 2, lattice.north + lattice.lat_step / 2
        self._dataset.SetGeoTransform((west, lattice.lon_step, 0, north, 0, -lattice.lat_step))
        crs = qgis_crs(datum)
        require_definition(crs, name)
        self._dataset.SetProjection(to_wkt(crs))
        tags = {FORMAT_TAG: str(FORMAT_VERSION), KIND_TAG: kind, DATUM_TAG: datum.definition}
        band = self._dataset.GetRasterBand(1)
        band.SetNoDataValue(_NO_DATA)
        band.SetUnitType("ppm" if kind == SCALE_ERROR else "metre")
        if kind in (ABSOLUTE, RELATIVE):  # what PROJ looks for in a geoid grid
            tags["TYPE"] = "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL"
        self._dataset.SetMetadata(tags)

    def _checked(self, function: Callable[..., Any], *arguments: Any) -> Any:
        gdal.ErrorReset()
        result = attempt(function, *arguments)
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise write_failure(self._name, gdal.GetLastErrorMsg())
        return result

    def write(self, row: int, values: Array) -> None:
        if self._dataset is None:
            return
        cells = values.astype(np.float32)
        self.low = float(np.fmin(self.low, np.fmin.reduce(cells, axis=None)))
        self.high = float(np.fmax(self.high, np.fmax.reduce(cells, axis=None)))
        cells[np.isnan(cells)] = _NO_DATA
        self._checked(
            self._dataset.GetRasterBand(1).WriteRaster, 0, row, cells.shape[1], cells.shape[0], cells.tobytes()
        )

    def require_data(self) -> None:
        if not self.low <= self.high:
            raise GeodesyError(
                tr("{name} would have no data at all. Check the extent and the inputs.", name=self._name)
            )

    def _close(self, succeeded: bool) -> None:
        dataset, self._dataset = self._dataset, None
        if succeeded:
            self._checked(dataset.FlushCache)
            self.require_data()
            destination = self._job.outputs.results[self._name]
            style, hidden = self._style(self.low, self.high), self._kind == STANDARD_ERROR
            self._job.outputs.styles.append(PendingStyle(destination, style, True, hidden))

    def write_contours(self, name: str, interval: float | None) -> None:
        """Contours of what has been written. Without an interval, a round one that gives about twenty."""
        writer = LayerWriter(self._job, name, {"geoid": float}, LINE, qgis_crs(self._datum))
        if not writer.wanted:
            return
        self.require_data()
        span = max(self.high - self.low, 0.01)
        interval = interval or round_step(span / 25)
        if span / interval > _MOST_CONTOURS:
            raise GeodesyError(
                tr(
                    "CONTOUR_INTERVAL gives over {limit} levels. Use at least {least:.3g} m.",
                    limit=_MOST_CONTOURS,
                    least=span / _MOST_CONTOURS,
                )
            )
        writer.style = vector_styles.contours(len(f"{interval:.3f}".rstrip("0").partition(".")[2]))
        store = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
        lines = store.CreateLayer("contours", geom_type=ogr.wkbLineString)
        lines.CreateField(ogr.FieldDefn("geoid", ogr.OFTReal))
        band = self._dataset.GetRasterBand(1)
        attempt(
            gdal.ContourGenerate,
            band,
            interval,
            0,
            [],
            1,
            _NO_DATA,
            lines,
            -1,
            0,
            callback=lambda *_: int(not self._job.cancelled),
        )
        self._job.progress(0)
        found = [
            (round(line.GetField(0), 6), bytes(line.GetGeometryRef().ExportToIsoWkb(ogr.wkbNDR))) for line in lines
        ]
        writer.write([[level for level, _ in found]], [blob for _, blob in found])


def round_step(least: float) -> float:
    """The smallest of 1, 2 or 5 times a power of ten that is at least this."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least)
