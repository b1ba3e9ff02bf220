"""Warping a raster into another system by a PROJ pipeline, and writing it as a GeoTIFF."""

from __future__ import annotations

import math
from collections.abc import Callable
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
from ..base.log import Cancelled, Log
from .destinations import Outputs
from .rasters import checked_write, staged_tiff
from .staging import write_failure
from .styling import PendingStyle

# With a pipeline GDAL takes only the axis order from its CRSs, so the source and the target are both given as a bare
# plane with east first.
_EAST_FIRST = 'LOCAL_CS["{}",UNIT["metre",1],AXIS["E",EAST],AXIS["N",NORTH]]'
_LOSSLESS_COMPRESSIONS = ("LZW", "DEFLATE", "PACKBITS", "CCITTRLE", "CCITTFAX3", "CCITTFAX4", "ZSTD")
# The data types that have a value to spare for no data. Those of pictures, such as Byte, have none.
_SPARE_NO_DATA = {"Float32": math.nan, "Float64": math.nan, "Int16": -(2**15), "Int32": -(2**31)}
_INTERPOLATION_ERROR = 0.02  # in cells; GDAL may interpolate between the points that it transforms, to within this
_WARP_SHARE_OF_PROGRESS = 0.95
_MASK_STRIP_CELLS = 10 * STRIP_CELLS
_VALID_IN_MASK = 255


def _snapped_range(offsets: Array, origin: float, cell_size: float) -> Array:
    """Return the cell edges that are nearest to the least and the greatest of some offsets along one axis.

    The `offsets` are measured from `origin`, which is a cell edge itself.
    """
    whole_cells = np.round([offsets.min() / cell_size, offsets.max() / cell_size])
    return origin + cell_size * whole_cells


class RasterFrame(NamedTuple):
    """The grid of cells that a warped raster is written on, north up.

    Points are complex numbers, east + i·north, and all is in the units of the target system.
    """

    outline: Array
    """Points along the edge of the input, in order, moved into the target system."""
    corner: complex
    """Any point at which cells of the new grid are to meet."""
    width: float
    """The size of a cell from west to east."""
    height: float
    """The size of a cell from south to north."""

    @property
    def bounds(self) -> tuple[float, ...]:
        """The west, south, east and north edges: the extent of the outline, rounded to whole cells."""
        offsets = self.outline - self.corner
        west, east = _snapped_range(offsets.real, self.corner.real, self.width)
        south, north = _snapped_range(offsets.imag, self.corner.imag, self.height)
        return west, south, east, north

    @property
    def shape(self) -> tuple[int, int]:
        """The number of rows and the number of columns."""
        west, south, east, north = self.bounds
        return round((north - south) / self.height), round((east - west) / self.width)

    def spans(self) -> tuple[Array, Array]:
        """Return two arrays that give, for each row, the first column inside the outline and the first beyond it."""
        rows, columns = self.shape
        west, _, _, north = self.bounds
        row_norths = north - (np.arange(rows) + 0.5) * self.height
        # Cut the outline at its southernmost and northernmost points, into two sides that both run northwards.
        ring = np.roll(self.outline, -np.argmin(self.outline.imag))
        top = int(np.argmax(ring.imag))
        first_side = ring[: top + 1]
        second_side = np.append(ring[top:], ring[0])[::-1]
        crossings = [np.interp(row_norths, side.imag, side.real) for side in (first_side, second_side)]
        crossing_columns = np.round((np.sort(crossings, axis=0) - west) / self.width)
        first, beyond = np.clip(crossing_columns, 0, columns).astype(int)
        return first, beyond


class _EmptyCellMarking(NamedTuple):
    """How the cells that lie outside the warped input are marked as empty. At most one of the fields is set."""

    no_data: float | None = None
    """A value for no data that the output is given."""
    adds_alpha_band: bool = False
    """Whether the output gets an alpha band, into which GDAL warps the input's own mask."""
    adds_mask: bool = False
    """Whether the output gets a mask that hides the cells outside the input's outline."""


def _choose_marking(band: Any) -> _EmptyCellMarking:
    """Return how to mark the empty cells of the output, given the first band of the input."""
    if band.GetNoDataValue() is not None or band.GetMaskFlags() & gdal.GMF_ALPHA:
        return _EmptyCellMarking()  # GDAL carries over the input's own value for no data, or its alpha band
    spare_value = _SPARE_NO_DATA.get(gdal.GetDataTypeName(band.DataType))
    if spare_value is not None:
        return _EmptyCellMarking(no_data=spare_value)
    if band.GetMaskFlags() == gdal.GMF_PER_DATASET:
        return _EmptyCellMarking(adds_alpha_band=True)
    return _EmptyCellMarking(adds_mask=True)


def _mask_corners(log: Log, name: str, dataset: Any, frame: RasterFrame) -> None:
    """Hide the cells of the output `name` that lie outside the input's outline, if there are any, with a mask.

    This is for a picture, such as a scanned map. A picture has no value to spare for no data, and an alpha band would
    give the output one band more than the input.
    """
    rows, columns = frame.shape
    first, beyond = frame.spans()
    fills_frame = not first.any() and (beyond == columns).all()
    if fills_frame:
        return
    with configured(GDAL_TIFF_INTERNAL_MASK="YES"):
        checked_write(name, dataset.CreateMaskBand, gdal.GMF_PER_DATASET)
    rows_per_strip = max(1, _MASK_STRIP_CELLS // columns)
    for top in range(0, rows, rows_per_strip):
        log.check_cancel()
        strip = np.zeros((min(rows_per_strip, rows - top), columns), dtype=np.uint8)
        for row, cells in enumerate(strip, top):
            cells[first[row] : beyond[row]] = _VALID_IN_MASK
        mask_band = dataset.GetRasterBand(1).GetMaskBand()
        checked_write(name, mask_band.WriteRaster, 0, top, columns, len(strip), strip.tobytes())


def _creation_options(source: Any) -> list[str]:
    """Return GDAL's options for the output. It is compressed if the input is a TIFF with lossless compression."""
    options = ["BIGTIFF=IF_SAFER"]
    compression = source.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE")
    if compression in _LOSSLESS_COMPRESSIONS and source.GetDriver().ShortName == "GTiff":
        options += ["COMPRESS=DEFLATE", "ZLEVEL=1"]
    return options


def _progress_callback(log: Log) -> Callable[..., int]:
    """Return a function for GDAL to report progress to. It answers 1 to go on, or 0 if the user has cancelled."""

    def report_progress(fraction: float, *_: object) -> int:
        try:
            log.progress(_WARP_SHARE_OF_PROGRESS * fraction)
        except Cancelled:
            return 0
        return 1

    return report_progress


def _warp_failure(name: str, source: Any) -> GeodesyError:
    """Return the refusal for a warp that has failed.

    GDAL does not say whether it failed to read or to write, so the input's last band is read through to find out.
    """
    message = gdal.GetLastErrorMsg()
    gdal.ErrorReset()
    attempt(source.GetRasterBand(source.RasterCount).Checksum)
    is_readable = gdal.GetLastErrorType() < gdal.CE_Failure
    if is_readable:
        return write_failure(name, message)
    file_name = Path(source.GetDescription()).name
    return refusal("{raster} could not be read; it may be cut off. Copy it again.", raster=file_name)


def warp(
    outputs: Outputs,
    name: str,
    source: Any,
    pipeline: str,
    frame: RasterFrame,
    resampling: str,
    crs: QgsCoordinateReferenceSystem,
) -> None:
    """Warp the GDAL dataset `source` onto the cells of a `frame`, and write it as the GeoTIFF output `name`.

    `pipeline` is the PROJ pipeline from the input's coordinates to the output's, both with east first. `resampling` is
    GDAL's name for the method, such as "bilinear". `crs` is only stated in the file, and plays no part in the warp.

    Raises a refusal if the input cannot be read or the output cannot be written.
    """
    require_definition(crs, name)
    path = staged_tiff(outputs, name)
    log = outputs.log
    marking = _choose_marking(source.GetRasterBand(1))
    creation_options = _creation_options(source)
    rows, columns = frame.shape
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
        height=rows,
        width=columns,
        resampleAlg=resampling,
        errorThreshold=_INTERPOLATION_ERROR,
        dstNodata=marking.no_data,
        dstAlpha=marking.adds_alpha_band,
        multithread=True,
        creationOptions=creation_options,
        callback=_progress_callback(log),
    )
    try:
        log.check_cancel()
        if dataset is None or gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise _warp_failure(name, source)
        dataset.SetProjection(to_wkt(crs))
        if marking.adds_mask:
            _mask_corners(log, name, dataset, frame)
        checked_write(name, dataset.FlushCache)
    finally:
        dataset = None  # or the traceback of an error would keep the file open
    outputs.styles.append(PendingStyle(destination=outputs.results[name], style=None, is_raster=True))
