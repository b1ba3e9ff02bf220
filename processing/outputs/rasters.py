"""Writing a computed raster, such as a geoid, as a GeoTIFF, and tracing its contours."""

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
# The style for each kind of raster. Any other kind is a geoid.
_STYLES = {tags.STANDARD_ERROR: raster_styles.standard_error, tags.SCALE_ERROR: raster_styles.scale_error}
_CONTOUR_LEVEL_DECIMALS = 6


def staged_tiff(outputs: Outputs, name: str) -> Path:
    """Return the path to which the raster output `name` is to be written. Raises a refusal unless it is a TIFF."""
    path = outputs.stage(name)
    if path.suffix.lower() not in (".tif", ".tiff"):
        raise refusal("{name} is written as GeoTIFF. Give it a name that ends in .tif.", name=name)
    return path


def checked_write(name: str, function: Callable[..., Any], *arguments: Any) -> Any:
    """Call a function of GDAL's that writes to the output `name`, and return its result.

    Raises a refusal if GDAL reports a failure.
    """
    gdal.ErrorReset()
    result = attempt(function, *arguments)
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise write_failure(name, gdal.GetLastErrorMsg())
    return result


class RasterWriter:
    """Writes a GeoTIFF of one Float32 band, a strip of rows at a time. A tool gets one from `Job.raster`.

    `name` is the name of the output's parameter. Each node of the `lattice` is the centre of a cell, in latitude and
    longitude on the `datum`. `kind` says what the values are, and decides the unit and the style. It is one of the
    constants in `raster_tags`: a geoid or its standard error, in metres, or a scale error in ppm.

    The file is closed when the run ends. For an optional output that the user does not want, `write` does nothing.
    """

    def __init__(self, outputs: Outputs, name: str, lattice: Lattice, datum: Datum, kind: str) -> None:
        self._outputs = outputs
        self._name = name
        self._kind = kind
        self.low = math.inf
        """The lowest value written so far. Infinity while there is none."""
        self.high = -math.inf
        """The highest value written so far. Minus infinity while there is none."""
        self._dataset: Any = None
        if name not in outputs.wanted:
            return
        path = staged_tiff(outputs, name)
        crs = qgis_crs(datum)
        require_definition(crs, name)
        create = gdal.GetDriverByName("GTiff").Create
        band_count = 1
        self._dataset = checked_write(
            name, create, str(path), lattice.columns, lattice.rows, band_count, gdal.GDT_Float32
        )
        outputs.closers.append(self._close)
        # GDAL places a raster by the outer corner of its first cell, which is half a cell beyond the first node.
        west_edge = lattice.west - lattice.lon_step / 2
        north_edge = lattice.north + lattice.lat_step / 2
        self._dataset.SetGeoTransform((west_edge, lattice.lon_step, 0, north_edge, 0, -lattice.lat_step))
        self._dataset.SetProjection(to_wkt(crs))
        self._write_tags(datum)

    def _write_tags(self, datum: Datum) -> None:
        """Record in the file what kind of raster it is, with its datum, its unit and its value for no data."""
        self._dataset.SetMetadata({tags.FORMAT: tags.VERSION, tags.KIND: self._kind, tags.DATUM: datum.definition})
        if self._kind in (tags.ABSOLUTE, tags.RELATIVE):  # PROJ looks for this tag in a geoid grid
            self._dataset.SetMetadataItem("TYPE", "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL")
        band = self._dataset.GetRasterBand(1)
        band.SetNoDataValue(_NO_DATA)
        band.SetUnitType("ppm" if self._kind == tags.SCALE_ERROR else "metre")

    def write(self, row: int, values: Array) -> None:
        """Write a strip whose first row is `row`, counted from zero at the north edge.

        `values` has the shape (rows of the strip, columns of the lattice). NaN is written as no data.
        """
        if self._dataset is None:
            return
        cells = values.astype(np.float32)
        self.low = float(np.fmin(self.low, np.fmin.reduce(cells, axis=None)))
        self.high = float(np.fmax(self.high, np.fmax.reduce(cells, axis=None)))
        cells[np.isnan(cells)] = _NO_DATA
        height, width = cells.shape
        checked_write(self._name, self._dataset.GetRasterBand(1).WriteRaster, 0, row, width, height, cells.tobytes())

    def require_data(self) -> None:
        """Raise a refusal unless some cell has been given a value."""
        has_data = self.low <= self.high
        if not has_data:
            raise refusal("{name} would have no data at all. Check the extent and the inputs.", name=self._name)

    def _close(self, succeeded: bool) -> None:
        """Close the file. If the run has `succeeded`, check it and put it on the list of results to be styled."""
        dataset = self._dataset
        self._dataset = None  # GDAL closes a file when nothing refers to it any more
        if not succeeded:
            return
        checked_write(self._name, dataset.FlushCache)
        self.require_data()
        make_style = _STYLES.get(self._kind, raster_styles.geoid)
        pending = PendingStyle(
            destination=self._outputs.results[self._name],
            style=make_style(self.low, self.high),
            is_raster=True,
            hidden=self._kind == tags.STANDARD_ERROR,
        )
        self._outputs.styles.append(pending)

    def contours(self, interval: float) -> tuple[list[float], list[bytes]]:
        """Trace the contours of what has been written, and return a list of their levels and a list of their WKB.

        The levels are multiples of `interval`, in the raster's unit. Call this only if the user asked for the raster.
        """
        log = self._outputs.log
        memory_driver = ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")  # GDAL's versions differ
        store = memory_driver.CreateDataSource("")
        lines = store.CreateLayer("contours", geom_type=ogr.wkbLineString)
        lines.CreateField(ogr.FieldDefn("level", ogr.OFTReal))

        def should_continue(*_: object) -> int:
            return 0 if log.cancelled else 1

        attempt(
            gdal.ContourGenerate,
            self._dataset.GetRasterBand(1),
            interval,
            0,  # the level from which the intervals are counted
            [],  # no levels besides those
            1,  # skip the cells that hold the next argument
            _NO_DATA,
            lines,
            -1,  # no field for an id
            0,  # the field for the level
            callback=should_continue,
        )
        log.check_cancel()
        shapes = [bytes(line.GetGeometryRef().ExportToIsoWkb(ogr.wkbNDR)) for line in lines]
        levels = [round(line.GetField(0), _CONTOUR_LEVEL_DECIMALS) for line in lines]
        return levels, shapes
