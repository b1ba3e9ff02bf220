"""A raster warped into a GeoTIFF by a PROJ pipeline."""

from __future__ import annotations

import math
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy.messages import GeodesyError, refusal
from ...geodesy.numerics.arrays import Array
from ..base.compat import to_wkt
from ..base.crs import require_definition
from ..base.gdal_calls import STRIP_CELLS, attempt, configured
from ..base.log import Cancelled
from .destinations import Outputs
from .rasters import checked, staged_tiff
from .staging import write_failure
from .styling import PendingStyle

# With a pipeline GDAL takes only the axis order from its CRSs, so both are bare planes with east first.
_EAST_FIRST = 'LOCAL_CS["{}",UNIT["metre",1],AXIS["E",EAST],AXIS["N",NORTH]]'
_LOSSLESS = ("LZW", "DEFLATE", "PACKBITS", "CCITTRLE", "CCITTFAX3", "CCITTFAX4", "ZSTD")
_NO_DATA = {"Float32": math.nan, "Float64": math.nan, "Int16": -(2**15), "Int32": -(2**31)}
_CELL_ERROR = 0.02  # of a cell, by which GDAL may interpolate between points that it transforms


class RasterFrame(NamedTuple):
    """The moved `outline` of the input as X + iY, a `corner` that the new cells line up with, and their size."""

    outline: Array
    corner: complex
    width: float
    height: float

    @property
    def bounds(self) -> tuple[float, ...]:
        """West, south, east and north."""
        offsets = self.outline - self.corner
        (west, east), (south, north) = (
            start + size * np.round([along.min() / size, along.max() / size])
            for start, along, size in (
                (self.corner.real, offsets.real, self.width),
                (self.corner.imag, offsets.imag, self.height),
            )
        )
        return west, south, east, north

    @property
    def shape(self) -> tuple[int, int]:
        west, south, east, north = self.bounds
        return round((north - south) / self.height), round((east - west) / self.width)

    def spans(self) -> tuple[Array, Array]:
        """For each row, the first column inside the outline and the first beyond it."""
        (rows, columns) = self.shape
        (west, _, _, north) = self.bounds
        y = north - (np.arange(rows) + 0.5) * self.height
        ring = np.roll(self.outline, -np.argmin(self.outline.imag))
        top = int(np.argmax(ring.imag))
        sides = [np.interp(y, side.imag, side.real) for side in (ring[: top + 1], np.append(ring[top:], ring[0])[::-1])]
        first, beyond = np.clip(np.round((np.sort(sides, axis=0) - west) / self.width), 0, columns).astype(int)
        return first, beyond


def _mask_corners(outputs: Outputs, name: str, dataset: Any, frame: RasterFrame) -> None:
    """A picture has no value to spare for no data, and an alpha band would be one band more."""
    (rows, columns) = frame.shape
    (first, beyond) = frame.spans()
    if not first.any() and (beyond == columns).all():
        return
    with configured(GDAL_TIFF_INTERNAL_MASK="YES"):
        checked(name, dataset.CreateMaskBand, gdal.GMF_PER_DATASET)
    height = max(1, 10 * STRIP_CELLS // columns)
    for top in range(0, rows, height):
        outputs.log.check_cancel()
        strip = np.zeros((min(height, rows - top), columns), dtype=np.uint8)
        for row, cells in enumerate(strip, top):
            cells[first[row] : beyond[row]] = 255
        checked(name, dataset.GetRasterBand(1).GetMaskBand().WriteRaster, 0, top, columns, len(strip), strip.tobytes())


def _failure(name: str, source: Any) -> GeodesyError:
    """GDAL's warper does not say on which side it failed."""
    message = gdal.GetLastErrorMsg()
    gdal.ErrorReset()
    attempt(source.GetRasterBand(source.RasterCount).Checksum)
    if gdal.GetLastErrorType() < gdal.CE_Failure:
        return write_failure(name, message)
    title = Path(source.GetDescription()).name
    return refusal("{raster} could not be read; it may be cut off. Copy it again.", raster=title)


def warp(
    outputs: Outputs,
    name: str,
    source: Any,
    pipeline: str,
    frame: RasterFrame,
    resampling: str,
    crs: QgsCoordinateReferenceSystem,
) -> None:
    require_definition(crs, name)
    path = staged_tiff(outputs, name)
    band = source.GetRasterBand(1)
    log = outputs.log
    is_bare = band.GetNoDataValue() is None and not band.GetMaskFlags() & gdal.GMF_ALPHA
    spare = _NO_DATA.get(gdal.GetDataTypeName(band.DataType)) if is_bare else None
    compressed = (
        source.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") in _LOSSLESS
        and source.GetDriver().ShortName == "GTiff"
    )
    has_own_mask = is_bare and spare is None and band.GetMaskFlags() == gdal.GMF_PER_DATASET

    def go_on(fraction: float, *_: object) -> int:
        with suppress(Cancelled):
            log.progress(0.95 * fraction)
            return 1
        return 0

    gdal.ErrorReset()
    dataset = attempt(
        gdal.Warp,
        str(path),
        source,
        format="GTiff",
        srcSRS=_EAST_FIRST.format("source"),
        dstSRS=_EAST_FIRST.format("target"),
        coordinateOperation=pipeline,
        outputBounds=frame.bounds,
        height=frame.shape[0],
        width=frame.shape[1],
        resampleAlg=resampling,
        errorThreshold=_CELL_ERROR,
        dstNodata=spare,
        dstAlpha=has_own_mask,
        multithread=True,
        creationOptions=["BIGTIFF=IF_SAFER", *["COMPRESS=DEFLATE", "ZLEVEL=1"] * compressed],
        callback=go_on,
    )
    try:
        log.check_cancel()
        if dataset is None or gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise _failure(name, source)
        dataset.SetProjection(to_wkt(crs))
        if is_bare and spare is None and not has_own_mask:
            _mask_corners(outputs, name, dataset, frame)
        checked(name, dataset.FlushCache)
    finally:
        dataset = None  # a traceback would keep the file open
    outputs.styles.append(PendingStyle(outputs.results[name], None, is_raster=True))
