"""The tool that turns a geoid grid, in any of the forms in which one is delivered, into a GeoTIFF."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from osgeo import gdal

from .... import geodesy
from ....geodesy import catalogue, grids
from ....geodesy.messages import mark
from ....geodesy.systems import SystemOrFamily
from ...base import raster_tags as tags
from ...base.compat import to_wkt
from ...base.crs import crs_of, qgis_crs
from ...base.gdal_calls import STRIP_CELLS, attempt
from ...inputs import rasters
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import system_options
from ...tool.job import Job

_NO_DATA = 9999


def _resample_to_geographic(dataset: Any, system: SystemOrFamily) -> Any:
    """Return a raster resampled from the plane `system` to latitude and longitude; unchanged if GDAL cannot do that."""
    resampled = attempt(
        gdal.Warp,
        "",
        dataset,
        format="VRT",
        srcSRS=to_wkt(qgis_crs(system)),
        dstSRS=to_wkt(qgis_crs(system.datum)),
        resampleAlg="bilinear",
        errorThreshold=0,  # project every cell exactly
        dstNodata=_NO_DATA,
        outputType=gdal.GDT_Float32,
    )
    return dataset if resampled is None else resampled


def _open_raster(path: Path) -> Any:
    """Return a file as a GDAL dataset, or None if it is not a raster and so has to be read as text."""
    driver = attempt(gdal.IdentifyDriverEx, str(path), gdal.OF_RASTER)
    # GDAL's XYZ driver would take the latitude for X, so such text is left to our own reader.
    if driver is None or driver.ShortName == "XYZ":
        return None
    dataset = attempt(gdal.Open, str(path))
    if dataset is None or not dataset.RasterCount:
        return None
    return dataset


def _read_geoid(job: Job, path: Path) -> grids.Geoid:
    """Return the geoid in a raster or text file. It is on KGD2002 unless SOURCE or the file says otherwise."""
    dataset = _open_raster(path)
    crs = qgis_crs(None) if dataset is None else crs_of(dataset)
    system = job.source_system(crs, path.name, fallback=catalogue.SYSTEMS["EPSG:4737"])
    if dataset is None:
        grid = geodesy.formats.geoid_text.read_text_grid(path, job.log.progress)
        return grids.Geoid(grid=grid, datum=system.datum, relative=False)
    # A relative geoid has the right shape but an arbitrary level. The raster's metadata says whether it is one.
    relative = rasters.is_relative(dataset, path.name)
    if system.is_plane:
        job.log.warn("The raster is projected, so it is resampled bilinearly to latitude and longitude.")
    # `dataset` must not be reassigned. That would close it, and the resampled raster still reads from it.
    geographic = _resample_to_geographic(dataset, system) if system.is_plane else dataset
    grid = rasters.read_grid(job.log, geographic, path.name)
    return grids.Geoid(grid=grid, datum=system.datum, relative=relative)


class ImportGeoid(Tool):
    """Read a geoid model from a text or raster file, and write it as the GeoTIFF that the other tools use."""

    ID = "importgeoid"
    GROUP = "geoid"
    TITLE = mark("Import a geoid grid")
    HELP = mark(
        "Turns a geoid model into a styled GeoTIFF that the other tools and PROJ can use. It reads GRAVSOFT .gri "
        "files, text files with rows of latitude, longitude and geoid height in any order, and any raster that GDAL "
        "reads. A grid in latitude and longitude keeps its nodes and values, without resampling.\n"
        "The national model, KNGeoid, is not included in the plugin. Get it from the National Geographic Information "
        "Institute."
    )
    KEYWORDS = "kngeoid,gravsoft,gri,egm,style,지오이드,국가지오이드,격자,가져오기"

    def define(self) -> Iterator[Any]:
        yield parameters.file(
            "INPUT", "Geoid file", "A .gri, text or raster file.", "*.gri *.dat *.txt *.csv *.xyz *.tif *.gtx *.asc"
        )
        options = system_options("layer", "other", keep=lambda entry: not entry.is_plane)
        yield from parameters.system(
            "SOURCE", "Datum", "By default the file's own, or KGD2002 if it states none.", options
        )
        yield parameters.raster_output("OUTPUT", "Geoid", "Geoid heights in metres.")

    def execute(self, job: Job) -> None:
        path = job.path("INPUT")
        geoid = _read_geoid(job, path)
        lattice = geoid.grid.lattice
        job.log.warn(rasters.implausible_geoid_message(geoid.grid, path.name))
        job.log.info(
            "The grid has {rows} by {columns} nodes. Its north-west node is at {north:.6f}°N {west:.6f}°E.",
            rows=lattice.rows,
            columns=lattice.columns,
            north=lattice.north,
            west=lattice.west,
        )
        writer = job.raster("OUTPUT", lattice, geoid.datum, tags.RELATIVE if geoid.relative else tags.ABSOLUTE)
        for first_row, latitudes, _ in lattice.strips(STRIP_CELLS):
            job.log.progress(first_row / lattice.rows)
            writer.write(first_row, geoid.grid.values[first_row : first_row + len(latitudes)])
