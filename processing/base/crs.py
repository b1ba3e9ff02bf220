"""Between QGIS's CRSs and the core's systems."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ... import geodesy
from ...geodesy import catalogue, datums, wkt
from ...geodesy.areas import Area
from ...geodesy.messages import GeodesyError, tr
from ...geodesy.systems import ForeignProjection, System, SystemOrFamily
from ..tool.job import Job
from .compat import to_wkt
from .main_thread import on_main_thread


def crs_from(text: str) -> QgsCoordinateReferenceSystem:
    """The CRS of an EPSG code or WKT."""
    build = QgsCoordinateReferenceSystem if text.startswith("EPSG:") else QgsCoordinateReferenceSystem.fromWkt
    return on_main_thread(lambda: build(text))


def crs_of(dataset: Any) -> QgsCoordinateReferenceSystem:
    """The CRS of GDAL's raster or layer."""
    reference = dataset.GetSpatialRef()
    return crs_from(reference.ExportToWkt(["FORMAT=WKT2_2018"]) if reference else "")


def require_definition(crs: QgsCoordinateReferenceSystem, output: str) -> None:
    """Refuse a CRS that died with the thread of some other tool. main_thread.py tells how that happens."""
    if crs.isValid() and not to_wkt(crs, remembered=False):
        raise GeodesyError(
            tr(
                "{name} would have no CRS, because QGIS has lost the definition of {crs}. Save the project and start "
                "QGIS again.",
                name=output,
                crs=crs.authid() or crs.description(),
            )
        )


def qgis_crs(system: SystemOrFamily | datums.Datum | None) -> QgsCoordinateReferenceSystem:
    """The CRS to write geometry in. A family and a datum give a geographic one."""
    if system is None:
        return QgsCoordinateReferenceSystem()
    if isinstance(system, datums.Datum):
        text = system.definition
    elif isinstance(system, System) and not system.key and isinstance(system.projection, ForeignProjection):
        text = system.projection.definition
    else:
        text = wkt.definition(system)
    return crs_from(text)


def recognised(job: Job, crs: QgsCoordinateReferenceSystem | str, owner: str, repair: bool = True) -> System:
    """The system behind a CRS, with a warning if its definition is defective."""
    if not isinstance(crs, str):
        crs = crs.authid() if crs.authid() in catalogue.SYSTEMS else to_wkt(crs)
    system, defect = geodesy.recognition.recognise(crs, repair)
    if defect and (repair or system.key):
        job.warn(
            tr(
                "The CRS of {owner} is defective: {defect}. It is read as {system}.",
                owner=owner,
                defect=defect,
                system=system.title,
            )
        )
    elif defect:
        job.warn(tr("The CRS of {owner} is used as written, though {defect}.", owner=owner, defect=defect))
    return system


def chosen_system(job: Job, name: str) -> SystemOrFamily | None:
    """The system that a parameter names. None for `layer`, `none` and `auto`."""
    key, crs_name = job.choice(name), f"{name}_CRS"
    if key == "other":
        crs = on_main_thread(lambda: job.tool.parameterAsCrs(job.parameters, crs_name, job.context), job.context)
        if not crs.isValid():
            raise GeodesyError(
                tr("{name} is “other”, but {crs} is empty. Set it under Advanced.", name=name, crs=crs_name)
            )
        return recognised(job, crs, crs_name, repair=False)
    if job.given(crs_name):
        job.warn(tr("{crs} is ignored, because {name} is not “other”.", name=name, crs=crs_name))
    return catalogue.CATALOGUE.get(key)


def required_system(job: Job, name: str) -> SystemOrFamily:
    """For a parameter whose every option is a system."""
    return chosen_system(job, name) or catalogue.find(job.choice(name))


def source_system(
    job: Job,
    crs: QgsCoordinateReferenceSystem,
    owner: str,
    name: str = "SOURCE",
    fallback: SystemOrFamily | None = None,
) -> SystemOrFamily:
    """The chosen system, else the one behind the input's own `crs`, else `fallback`."""
    system = chosen_system(job, name) or (recognised(job, crs, owner) if crs.isValid() else fallback)
    if system is None:
        raise GeodesyError(
            tr(
                "{owner} has no CRS. Choose its system in {name}; if you do not know it, run “Identify a layer's "
                "system”.",
                owner=owner,
                name=name,
            )
        )
    job.info(tr("System of {owner}: {system}.", owner=owner, system=system.title))
    return system


def chosen_area(job: Job, datum: datums.Datum) -> Area | None:
    """EXTENT in degrees on a datum, if it is given."""
    if not job.given("EXTENT"):
        return None
    box = on_main_thread(
        lambda: job.tool.parameterAsExtent(job.parameters, "EXTENT", job.context, qgis_crs(datum)), job.context
    )
    return Area(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
