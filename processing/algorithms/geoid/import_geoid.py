"""Geoid grids as they are delivered, into a GeoTIFF."""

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


def _unprojected(dataset: Any, system: SystemOrFamily) -> Any:
    source, target = (to_wkt(qgis_crs(side)) for side in (system, system.datum))
    exactly = {"resampleAlg": "bilinear", "errorThreshold": 0, "dstNodata": 9999, "outputType": gdal.GDT_Float32}
    return attempt(gdal.Warp, "", dataset, format="VRT", srcSRS=source, dstSRS=target, **exactly) or dataset


def _read(job: Job, path: Path) -> grids.Geoid:
    # GDAL's XYZ driver would take the latitude for X, so text is left to our own reader.
    driver = attempt(gdal.IdentifyDriverEx, str(path), gdal.OF_RASTER)
    dataset = attempt(gdal.Open, str(path)) if driver and driver.ShortName != "XYZ" else None
    is_raster = dataset is not None and dataset.RasterCount
    crs = crs_of(dataset) if is_raster else qgis_crs(None)
    system = job.source_system(crs, path.name, fallback=catalogue.SYSTEMS["EPSG:4737"])
    if not is_raster:
        return grids.Geoid(geodesy.formats.geoid_text.read_text_grid(path, job.log.progress), system.datum, False)
    relative = rasters.is_relative(dataset, path.name)
    if system.is_plane:
        job.log.warn("The raster is projected, so it is resampled bilinearly to latitude and longitude.")
    geographic = _unprojected(dataset, system) if system.is_plane else dataset
    return grids.Geoid(rasters.read_grid(job.log, geographic, path.name), system.datum, relative)


class ImportGeoid(Tool):
    ID = "importgeoid"
    GROUP = "geoid"
    TITLE = mark("Import a geoid grid")
    HELP = mark(
        "Turns a geoid model into a styled GeoTIFF that the other tools and PROJ can use. It reads GRAVSOFT .gri, "
        "text rows of latitude, longitude and geoid height in any order, and any raster that GDAL reads. Values stay "
        "on their own nodes.\n"
        "The national model, KNGeoid, is not included; it comes from the National Geographic Information Institute."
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
        geoid = _read(job, job.path("INPUT"))
        lattice = geoid.grid.lattice
        job.log.warn(rasters.implausible(geoid.grid, job.path("INPUT").name))
        job.log.info(
            "{rows} by {columns} nodes, from {north:.6f}°N {west:.6f}°E in the north-west.", **lattice._asdict()
        )
        writer = job.raster("OUTPUT", lattice, geoid.datum, tags.RELATIVE if geoid.relative else tags.ABSOLUTE)
        for row, latitudes, _ in lattice.strips(STRIP_CELLS):
            job.log.progress(row / lattice.rows)
            writer.write(row, geoid.grid.values[row : row + len(latitudes)])
