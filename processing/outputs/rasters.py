"""Raster outputs."""

from __future__ import annotations

import math
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ...geodesy.datums import Datum
from ...geodesy.grids import Lattice
from ...geodesy.messages import refusal
from ...geodesy.numerics.arrays import Array
from ..base import raster_tags as tags
from ..base.compat import to_wkt
from ..base.crs import qgis_crs, require_definition
from ..base.gdal_calls import attempt
from ..presentation import raster_styles
from .destinations import Outputs
from .staging import write_failure
from .styling import PendingStyle

_NO_DATA = -9999.0
_STYLES = {tags.STANDARD_ERROR: raster_styles.standard_error, tags.SCALE_ERROR: raster_styles.scale_error}


def staged_tiff(outputs: Outputs, name: str) -> Path:
    path = outputs.stage(name)
    if path.suffix.lower() not in (".tif", ".tiff"):
        raise refusal("{name} is written as GeoTIFF. Give it a name that ends in .tif.", name=name)
    return path


def checked(name: str, function: Callable[..., Any], *arguments: Any) -> Any:
    """A call of GDAL's that writes to the output of this name."""
    gdal.ErrorReset()
    result = attempt(function, *arguments)
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise write_failure(name, gdal.GetLastErrorMsg())
    return result


class RasterWriter:
    """A Float32 GeoTIFF of a `kind` of the tags, written in strips. Does nothing for an output that is not wanted."""

    def __init__(self, outputs: Outputs, name: str, lattice: Lattice, datum: Datum, kind: str) -> None:
        self._outputs = outputs
        self._name = name
        self._kind = kind
        self.low = math.inf
        self.high = -math.inf
        self._dataset: Any = None
        if name not in outputs.wanted:
            return
        path = staged_tiff(outputs, name)
        crs = qgis_crs(datum)
        require_definition(crs, name)
        create = gdal.GetDriverByName("GTiff").Create
        self._dataset = checked(self._name, create, str(path), lattice.columns, lattice.rows, 1, gdal.GDT_Float32)
        outputs.closers.append(self._close)
        west = lattice.west - lattice.lon_step / 2
        north = lattice.north + lattice.lat_step / 2
        self._dataset.SetGeoTransform((west, lattice.lon_step, 0, north, 0, -lattice.lat_step))
        self._dataset.SetProjection(to_wkt(crs))
        self._dataset.SetMetadata({tags.FORMAT: tags.VERSION, tags.KIND: kind, tags.DATUM: datum.definition})
        if kind in (tags.ABSOLUTE, tags.RELATIVE):  # what PROJ looks for in a geoid grid
            self._dataset.SetMetadataItem("TYPE", "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL")
        band = self._dataset.GetRasterBand(1)
        band.SetNoDataValue(_NO_DATA)
        band.SetUnitType("ppm" if kind == tags.SCALE_ERROR else "metre")

    def write(self, row: int, values: Array) -> None:
        if self._dataset is None:
            return
        cells = values.astype(np.float32)
        self.low = float(np.fmin(self.low, np.fmin.reduce(cells, axis=None)))
        self.high = float(np.fmax(self.high, np.fmax.reduce(cells, axis=None)))
        cells[np.isnan(cells)] = _NO_DATA
        height, width = cells.shape
        checked(self._name, self._dataset.GetRasterBand(1).WriteRaster, 0, row, width, height, cells.tobytes())

    def require_data(self) -> None:
        if not self.low <= self.high:
            raise refusal("{name} would have no data at all. Check the extent and the inputs.", name=self._name)

    def _close(self, succeeded: bool) -> None:
        dataset = self._dataset
        self._dataset = None
        if succeeded:
            checked(self._name, dataset.FlushCache)
            self.require_data()
            style = _STYLES.get(self._kind, raster_styles.geoid)(self.low, self.high)
            result = PendingStyle(self._outputs.results[self._name], style, is_raster=True)
            self._outputs.styles.append(result._replace(hidden=self._kind == tags.STANDARD_ERROR))

    def contours(self, interval: float) -> tuple[list[float], list[bytes]]:
        """The level and the WKB of each contour of what has been written."""
        log = self._outputs.log
        store = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
        lines = store.CreateLayer("contours", geom_type=ogr.wkbLineString)
        lines.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
        levels: tuple[Any, ...] = (interval, 0, [], 1, _NO_DATA)  # from zero; no fixed levels; skip no data
        band = self._dataset.GetRasterBand(1)
        attempt(gdal.ContourGenerate, band, *levels, lines, -1, 0, callback=lambda *_: int(not log.cancelled))
        log.check_cancel()
        shapes = [bytes(line.GetGeometryRef().ExportToIsoWkb(ogr.wkbNDR)) for line in lines]
        return [round(line.GetField(0), 6) for line in lines], shapes
