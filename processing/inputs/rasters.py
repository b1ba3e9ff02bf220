"""Reading a geoid raster, with its datum and what its tags say of it."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import gdal

from ...geodesy.areas import NEAR_KOREA
from ...geodesy.grids import MAX_CELLS, Geoid, Grid, Lattice, check_size
from ...geodesy.messages import GeodesyError, tr
from ..base.crs import recognised
from ..base.gdal_calls import attempt
from ..outputs import rasters
from ..tool.job import Job

_HIGHEST_GEOID = 200.0


def is_relative(dataset: Any, title: str) -> bool:
    """Read our tags. A raster without them is taken as an absolute geoid."""
    if dataset.GetMetadataItem(rasters.FORMAT_TAG) not in (None, str(rasters.FORMAT_VERSION)):
        version = dataset.GetMetadataItem(rasters.FORMAT_TAG)
        raise GeodesyError(
            tr(
                "{file} has format version {version}, from a newer release. Update the plugin.",
                file=title,
                version=version,
            )
        )
    kind = dataset.GetMetadataItem(rasters.KIND_TAG)
    if kind not in (None, rasters.ABSOLUTE, rasters.RELATIVE):
        raise GeodesyError(tr("{raster} is a raster of errors, not a geoid. Choose the geoid itself.", raster=title))
    return bool(kind == rasters.RELATIVE)


def read_grid(job: Job, dataset: Any, title: str) -> Grid:
    """The first band of a geographic raster. Of one over the size limit, only the part around Korea is read."""
    west, lon_step, skew, north, shear, lat_step = dataset.GetGeoTransform()
    columns, rows, left, top = dataset.RasterXSize, dataset.RasterYSize, 0, 0
    if skew or shear or not (lon_step > 0 and lat_step and abs(north) <= 95 and abs(west) <= 365):
        raise GeodesyError(
            tr("{raster} is not on a grid of latitude and longitude. Run “Import a geoid grid” on it.", raster=title)
        )
    if rows * columns > MAX_CELLS:
        left, right = (
            np.clip((np.array([NEAR_KOREA.west, NEAR_KOREA.east]) - west) // lon_step, 0, columns).astype(int).tolist()
        )
        top, bottom = sorted(
            np.clip((np.array([NEAR_KOREA.north, NEAR_KOREA.south]) - north) // lat_step, 0, rows).astype(int).tolist()
        )
        check_size(bottom - top or rows, right - left or columns)
        rows, columns = bottom - top, right - left
        job.warn(tr("{raster} is very large, so only the part around Korea is read.", raster=title))
    if min(rows, columns) < 2:
        raise GeodesyError(tr("{raster} needs at least two rows and two columns. Check the file.", raster=title))
    band, values = dataset.GetRasterBand(1), np.empty((rows, columns), dtype=np.float32)
    height = max(1, rasters.STRIP_CELLS // columns)
    for row in range(0, rows, height):
        job.progress(0)
        window = (left, top + row, columns, min(height, rows - row))
        data, mask = (
            attempt(band.ReadRaster, *window, buf_type=gdal.GDT_Float64),
            attempt(band.GetMaskBand().ReadRaster, *window),
        )
        if data is None or mask is None:
            raise GeodesyError(tr("{raster} could not be read; it may be cut off. Copy it again.", raster=title))
        strip = np.frombuffer(data) * (band.GetScale() or 1.0) + (band.GetOffset() or 0.0)
        # Grids converted from text often keep 9999 for no data without declaring it.
        valid = (np.frombuffer(mask, np.uint8) > 0) & (np.abs(strip) < 9999)
        values[row : row + height] = np.where(valid, strip, np.nan).reshape(-1, columns)
    # GDAL's transform always gives the cells' corner, even for a file that stores nodes.
    first = north + (top + 0.5) * lat_step
    lattice = Lattice(
        max(first, first + (rows - 1) * lat_step),
        west + (left + 0.5) * lon_step,
        abs(lat_step),
        lon_step,
        rows,
        columns,
    )
    return Grid(lattice, values[::-1] if lat_step > 0 else values)


def implausible(grid: Grid, title: str) -> str:
    """A message if the values cannot be geoid heights; else empty."""
    extreme = float(np.fmax.reduce(np.abs(grid.values), axis=None))
    if not extreme > _HIGHEST_GEOID:
        return ""
    return tr(
        "{raster} reaches {metres:.0f} m, which no geoid does. Check that it is a geoid, in metres.",
        raster=title,
        metres=extreme,
    )


def open_geoid(job: Job, name: str) -> Geoid | None:
    """The geoid that a raster parameter gives; None if it is not given."""
    if not job.given(name):
        return None
    origin = job.inputs.get(name)
    dataset = origin and attempt(gdal.Open, origin.source)
    if origin is None or dataset is None or not dataset.RasterCount:
        raise GeodesyError(
            tr("{name} could not be opened as a raster file. Run “Import a geoid grid” on it.", name=name)
        )
    relative = is_relative(dataset, origin.title)
    definition = dataset.GetMetadataItem(rasters.DATUM_TAG) or (origin.crs if origin.crs.isValid() else None)
    system = definition and recognised(job, definition, origin.title)
    if not system or system.is_plane:
        raise GeodesyError(
            tr(
                "{raster} is not on a grid of latitude and longitude. Run “Import a geoid grid” on it.",
                raster=origin.title,
            )
        )
    grid = read_grid(job, dataset, origin.title)
    if not relative and (problem := implausible(grid, origin.title)):
        raise GeodesyError(problem)
    job.info(tr("Geoid: {raster}, on {datum}.", raster=origin.title, datum=system.datum.title))
    return Geoid(grid, system.datum, relative)
