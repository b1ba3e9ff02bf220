"""Converting between QGIS's CRS objects and the core's coordinate systems."""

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
    """Return the QGIS CRS for a code such as “EPSG:5186”, or for WKT. It may be called on any thread."""
    build = QgsCoordinateReferenceSystem if text.startswith("EPSG:") else QgsCoordinateReferenceSystem.fromWkt
    return on_main_thread(lambda: build(text))


def crs_of(dataset: Any) -> QgsCoordinateReferenceSystem:
    """Return the CRS of a GDAL raster or layer, or an invalid CRS if it states none."""
    reference = dataset.GetSpatialRef()
    # Where a file states no CRS, some drivers give an empty reference, and exporting that fails.
    definition = attempt(reference.ExportToWkt, ["FORMAT=WKT2_2018"]) if reference else None
    return crs_from(definition or "")


def require_definition(crs: QgsCoordinateReferenceSystem, output: str) -> None:
    """Raise GeodesyError if a CRS has lost its definition, so that no output is written without one.

    A CRS loses it if it was first built on a worker thread that has since ended; see main_thread.py. `output` is the
    name of the output's parameter, for the message.
    """
    if crs.isValid() and not to_wkt(crs, remembered=False):
        raise refusal(
            "{name} would have no CRS, because QGIS has lost the definition of {crs}. Save the project and start "
            "QGIS again.",
            name=output,
            crs=crs.authid() or crs.description(),
        )


def qgis_crs(system: SystemOrFamily | datums.Datum | QgsCoordinateReferenceSystem | None) -> Any:
    """Return the QGIS CRS in which to write the geometry of a system.

    A family of zones and a datum each give a geographic CRS. None gives an invalid CRS, and a CRS is returned as it is.
    """
    if system is None:
        return QgsCoordinateReferenceSystem()
    if isinstance(system, QgsCoordinateReferenceSystem):
        return system
    if isinstance(system, datums.Datum):
        definition = system.definition
    elif isinstance(system, System) and not system.key and isinstance(system.projection, ForeignProjection):
        # A system from outside the catalogue, whose projection is left to PROJ, keeps the definition that it came with.
        definition = system.projection.definition
    else:
        definition = wkt.definition(system)
    return crs_from(definition)


def warn_of_old_origin(log: Log, key: str) -> None:
    """Warn of poor accuracy if `key` names a system on an old local origin (구소삼각원점). Other keys do nothing."""
    if catalogue.is_old_origin(key):
        log.warn(
            "{system} is good to metres only, because each district of the old local triangulation has its own "
            "rotation and scale. Its coordinates may also be in 간 instead of metres. For better accuracy, run “Fit a "
            "local transformation” on common points.",
            system=catalogue.SYSTEMS[key].title,
        )


def system_of_crs(log: Log, crs: QgsCoordinateReferenceSystem | str, owner: str, repair: bool = True) -> System:
    """Return the core's system for a CRS, an EPSG code or WKT, and warn if the definition is defective.

    `owner` names the layer or parameter that has the CRS, for the warning. With `repair`, a defective definition of a
    Korean system is read as the system that was meant. Without `repair`, a definition on Bessel that has its own datum
    shift is used as written, and one that would lose the shift raises GeodesyError.
    """
    if isinstance(crs, str):
        definition = crs
    elif crs.authid() in catalogue.SYSTEMS:
        definition = crs.authid()
    else:
        definition = to_wkt(crs)
    system, defect = geodesy.identify.recognition.recognise(definition, repair)
    message_values = {"owner": owner, "defect": defect, "system": system.title}
    if defect and (repair or system.key):  # a system with a key is the catalogue's, so it was repaired anyway
        log.warn("The CRS of {owner} is defective: {defect}. It is read as {system}.", **message_values)
    elif defect:
        log.warn("The CRS of {owner} is used as written, though {defect}.", **message_values)
    warn_of_old_origin(log, system.key)
    return system
