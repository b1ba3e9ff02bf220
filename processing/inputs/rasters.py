"""Reading a geoid raster, with its datum and what its tags say of it."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import gdal

from ...geodesy.areas import NEAR_KOREA
from ...geodesy.grids import MAX_CELLS, Geoid, Grid, Lattice, check_size
from ...geodesy.messages import GeodesyError, mark, refusal, tr
from ...geodesy.numerics.arrays import Array
from ..base import raster_tags as tags
from ..base.crs import recognised
from ..base.gdal_calls import STRIP_CELLS, attempt
from ..base.log import Log
from .origins import Input

_HIGHEST_GEOID = 200.0


def is_relative(dataset: Any, title: str) -> bool:
    """Read our tags. A raster without them is taken as an absolute geoid."""
    version = dataset.GetMetadataItem(tags.FORMAT)
    if version not in (None, tags.VERSION):
        raise refusal(
            "{file} has format version {version}, from a newer release. Update the plugin.", file=title, version=version
        )
    kind = dataset.GetMetadataItem(tags.KIND)
    if kind not in (None, tags.ABSOLUTE, tags.RELATIVE):
        raise refusal("{raster} is a raster of errors, not a geoid. Choose the geoid itself.", raster=title)
    return bool(kind == tags.RELATIVE)


def _not_geographic(title: str) -> GeodesyError:
    return refusal(
        "{raster} is not on a grid of latitude and longitude. Run “Import a geoid grid” on it.", raster=title
    )


def _window(log: Log, dataset: Any, title: str) -> tuple[range, range]:
    """The rows and columns to read: all, or of a raster over the size limit only those around Korea."""
    west, lon_step, _, north, _, lat_step = dataset.GetGeoTransform()
    rows = dataset.RasterYSize
    columns = dataset.RasterXSize
    if rows * columns <= MAX_CELLS:
        return range(rows), range(columns)
    left, right = (int(np.clip((edge - west) // lon_step, 0, columns)) for edge in (NEAR_KOREA.west, NEAR_KOREA.east))
    top, bottom = sorted(
        int(np.clip((edge - north) // lat_step, 0, rows)) for edge in (NEAR_KOREA.north, NEAR_KOREA.south)
    )
    check_size(bottom - top or rows, right - left or columns)
    log.warn("{raster} is very large, so only the part around Korea is read.", raster=title)
    return range(top, bottom), range(left, right)


def _cells(log: Log, band: Any, rows: range, columns: range, title: str) -> Array:
    values = np.empty((len(rows), len(columns)), dtype=np.float32)
    height = max(1, STRIP_CELLS // len(columns))
    for row in range(0, len(rows), height):
        log.check_cancel()
        window = (columns.start, rows[row], len(columns), min(height, len(rows) - row))
        data = attempt(band.ReadRaster, *window, buf_type=gdal.GDT_Float64)
        mask = attempt(band.GetMaskBand().ReadRaster, *window)
        if data is None or mask is None:
            raise refusal("{raster} could not be read; it may be cut off. Copy it again.", raster=title)
        strip = np.frombuffer(data) * (band.GetScale() or 1.0) + (band.GetOffset() or 0.0)
        # Grids converted from text often keep 9999 for no data without declaring it.
        valid = (np.frombuffer(mask, np.uint8) > 0) & (np.abs(strip) < 9999)
        values[row : row + height] = np.where(valid, strip, np.nan).reshape(-1, len(columns))
    return values


def read_grid(log: Log, dataset: Any, title: str) -> Grid:
    """The first band of a geographic raster."""
    west, lon_step, skew, north, shear, lat_step = dataset.GetGeoTransform()
    if skew or shear or not (lon_step > 0 and lat_step and abs(north) <= 95 and abs(west) <= 365):
        raise _not_geographic(title)
    rows, columns = _window(log, dataset, title)
    if min(len(rows), len(columns)) < 2:
        raise refusal("{raster} needs at least two rows and two columns. Check the file.", raster=title)
    values = _cells(log, dataset.GetRasterBand(1), rows, columns, title)
    # GDAL's transform always gives the cells' corner, even for a file that stores nodes.
    first = north + (rows.start + 0.5) * lat_step
    lattice = Lattice(
        north=max(first, first + (len(rows) - 1) * lat_step),
        west=west + (columns.start + 0.5) * lon_step,
        lat_step=abs(lat_step),
        lon_step=lon_step,
        rows=len(rows),
        columns=len(columns),
    )
    return Grid(lattice, values[::-1] if lat_step > 0 else values)


def implausible(grid: Grid, title: str) -> str:
    """A message if the values cannot be geoid heights; else empty."""
    extreme = float(np.fmax.reduce(np.abs(grid.values), axis=None))
    text = mark("{raster} reaches {metres:.0f} m, which no geoid does. Check that it is a geoid, in metres.")
    return tr(text, raster=title, metres=extreme) if extreme > _HIGHEST_GEOID else ""


def open_placed(origin: Input) -> Any:
    """A raster that has a world file or the like."""
    dataset = attempt(gdal.Open, origin.source)
    if dataset is None or not dataset.RasterCount:
        raise refusal("{raster} is not a raster file that GDAL opens. Save it as a GeoTIFF first.", raster=origin.title)
    if dataset.GetGeoTransform(can_return_null=True) is None:
        raise refusal(
            "{raster} has no coordinates. Put its world file (.tfw, .jgw) beside it under the same name, or place it "
            "with QGIS's Georeferencer.",
            raster=origin.title,
        )
    return dataset


def swapped(dataset: Any) -> Any:
    """A view of a raster with X and Y exchanged."""
    view = gdal.Translate("", dataset, format="VRT")
    transform = dataset.GetGeoTransform()
    view.SetGeoTransform(transform[3:] + transform[:3])
    view.source = dataset  # which has to outlive it
    return view


def placing(dataset: Any) -> tuple[complex, complex, complex]:
    """A raster's first corner, and the steps to the next column and the next row, as X + iY."""
    x, x_by_column, x_by_row, y, y_by_column, y_by_row = dataset.GetGeoTransform()
    return complex(x, y), complex(x_by_column, y_by_column), complex(x_by_row, y_by_row)


def outline(dataset: Any, per_side: int) -> Array:
    """Points round a raster's edge as X + iY, from its first corner."""
    first, by_column, by_row = placing(dataset)
    across = dataset.RasterXSize * by_column
    down = dataset.RasterYSize * by_row
    corners = first + np.array([0, across, across + down, down, 0])
    return np.linspace(corners[:-1], corners[1:], per_side, endpoint=False, axis=1).ravel()


def open_geoid(log: Log, origin: Input | None, name: str) -> Geoid:
    """`name` stands for the raster if it was not found."""
    dataset = origin and attempt(gdal.Open, origin.source)
    if origin is None or dataset is None or not dataset.RasterCount:
        raise refusal("{name} could not be opened as a raster file. Run “Import a geoid grid” on it.", name=name)
    relative = is_relative(dataset, origin.title)
    definition = dataset.GetMetadataItem(tags.DATUM) or (origin.crs if origin.crs.isValid() else None)
    system = definition and recognised(log, definition, origin.title)
    if not system or system.is_plane:
        raise _not_geographic(origin.title)
    grid = read_grid(log, dataset, origin.title)
    if not relative and (problem := implausible(grid, origin.title)):
        raise GeodesyError(problem)
    log.info("Geoid: {raster}, on {datum}.", raster=origin.title, datum=system.datum.title)
    return Geoid(grid, system.datum, relative)
