"""Between QGIS's CRSs and the core's systems."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ... import geodesy
from ...geodesy import catalogue, datums, wkt
from ...geodesy.messages import refusal
from ...geodesy.systems import ForeignProjection, System, SystemOrFamily
from .compat import to_wkt
from .gdal_calls import attempt
from .log import Log
from .main_thread import on_main_thread


def crs_from(text: str) -> QgsCoordinateReferenceSystem:
    """The CRS of an EPSG code or WKT."""
    build = QgsCoordinateReferenceSystem if text.startswith("EPSG:") else QgsCoordinateReferenceSystem.fromWkt
    return on_main_thread(lambda: build(text))


def crs_of(dataset: Any) -> QgsCoordinateReferenceSystem:
    """The CRS of GDAL's raster or layer; an invalid one if it states none."""
    reference = dataset.GetSpatialRef()
    # Where a file states no CRS, some drivers give an empty reference, and exporting that fails.
    definition = attempt(reference.ExportToWkt, ["FORMAT=WKT2_2018"]) if reference else None
    return crs_from(definition or "")


def require_definition(crs: QgsCoordinateReferenceSystem, output: str) -> None:
    """Refuse a CRS that died with the thread of some other tool. main_thread.py tells how that happens."""
    if crs.isValid() and not to_wkt(crs, remembered=False):
        raise refusal(
            "{name} would have no CRS, because QGIS has lost the definition of {crs}. Save the project and start "
            "QGIS again.",
            name=output,
            crs=crs.authid() or crs.description(),
        )


def qgis_crs(system: SystemOrFamily | datums.Datum | QgsCoordinateReferenceSystem | None) -> Any:
    """The CRS to write geometry in. A family and a datum give a geographic one."""
    if system is None or isinstance(system, QgsCoordinateReferenceSystem):
        return QgsCoordinateReferenceSystem() if system is None else system
    if isinstance(system, datums.Datum):
        text = system.definition
    elif isinstance(system, System) and not system.key and isinstance(system.projection, ForeignProjection):
        text = system.projection.definition
    else:
        text = wkt.definition(system)
    return crs_from(text)


def warn_of_old_origin(log: Log, key: str) -> None:
    if catalogue.is_old_origin(key):
        log.warn(
            "{system} is good to metres only, since each old district has a rotation and a scale of its own; and its "
            "coordinates may be in 간. For better, use “Fit a local transformation” on common points.",
            system=catalogue.SYSTEMS[key].title,
        )


def recognised(log: Log, crs: QgsCoordinateReferenceSystem | str, owner: str, repair: bool = True) -> System:
    """The system behind a CRS, with a warning if its definition is defective."""
    if not isinstance(crs, str):
        crs = crs.authid() if crs.authid() in catalogue.SYSTEMS else to_wkt(crs)
    system, defect = geodesy.identify.recognition.recognise(crs, repair)
    names = {"owner": owner, "defect": defect, "system": system.title}
    if defect and (repair or system.key):
        log.warn("The CRS of {owner} is defective: {defect}. It is read as {system}.", **names)
    elif defect:
        log.warn("The CRS of {owner} is used as written, though {defect}.", **names)
    warn_of_old_origin(log, system.key)
    return system
