"""Geoid grids as they are delivered, into a GeoTIFF."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from osgeo import gdal

from .... import geodesy
from ....geodesy import catalogue
from ....geodesy.messages import mark, tr
from ....geodesy.systems import SystemOrFamily
from ...base import crs
from ...base.compat import to_wkt
from ...base.gdal_calls import attempt
from ...inputs import rasters as geoid_rasters
from ...outputs import rasters
from ...presentation import raster_styles
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import system_options
from ...tool.job import Job


class ImportGeoid(Tool):
    ID = "importgeoid"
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
            "INPUT",
            tr("Geoid file"),
            tr("A .gri, text or raster file."),
            "*.gri *.dat *.txt *.csv *.xyz *.tif *.gtx *.asc",
        )
        options = system_options("layer", "other", keep=lambda entry: not entry.is_plane)
        yield from parameters.system(
            "SOURCE", tr("Datum"), tr("By default the file's own, or KGD2002 if it states none."), options
        )
        yield parameters.raster_output("OUTPUT", tr("Geoid"), tr("Geoid heights in metres."))

    def execute(self, job: Job) -> None:
        path, usual = job.path("INPUT"), catalogue.SYSTEMS["EPSG:4737"]
        # GDAL's XYZ driver would take the latitude for X, so text is left to our own reader.
        driver = attempt(gdal.IdentifyDriverEx, str(path), gdal.OF_RASTER)
        dataset = attempt(gdal.Open, str(path)) if driver and driver.ShortName != "XYZ" else None
        if dataset is None or not dataset.RasterCount:
            system, relative = crs.source_system(job, crs.qgis_crs(None), path.name, fallback=usual), False
            grid = geodesy.formats.geoid_text.read_text_grid(path, job.progress)
        else:
            relative = geoid_rasters.is_relative(dataset, path.name)
            system = crs.source_system(job, crs.crs_of(dataset), path.name, fallback=usual)
            grid = geoid_rasters.read_grid(
                job, self._unprojected(job, dataset, system) if system.is_plane else dataset, path.name
            )
        job.warn(geoid_rasters.implausible(grid, path.name))
        lattice = grid.lattice
        job.info(
            tr(
                "{rows} by {columns} nodes, from {north:.6f}°N {west:.6f}°E in the north-west.",
                rows=lattice.rows,
                columns=lattice.columns,
                north=lattice.north,
                west=lattice.west,
            )
        )
        writer = rasters.RasterWriter(
            job,
            "OUTPUT",
            lattice,
            system.datum,
            rasters.RELATIVE if relative else rasters.ABSOLUTE,
            raster_styles.geoid,
        )
        for row, latitudes, _ in lattice.strips(rasters.STRIP_CELLS):
            job.progress(row / lattice.rows)
            writer.write(row, grid.values[row : row + len(latitudes)])

    @staticmethod
    def _unprojected(job: Job, dataset: Any, system: SystemOrFamily) -> Any:
        job.warn(tr("The raster is projected, so it is resampled bilinearly to latitude and longitude."))
        source, target = (to_wkt(crs.qgis_crs(side)) for side in (system, system.datum))
        warped = attempt(
            gdal.Warp,
            "",
            dataset,
            format="VRT",
            srcSRS=source,
            dstSRS=target,
            resampleAlg="bilinear",
            dstNodata=9999,
            outputType=gdal.GDT_Float32,
            errorThreshold=0,
        )
        return warped or dataset
