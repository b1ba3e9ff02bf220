"""Registering the catalogue's custom systems as user CRSs in the QGIS profile, and removing them.

A custom system is one that has no EPSG code. An entry in the profile's list of user CRSs is ours only while both its
name and its definition are as we wrote them. One that the user has renamed or edited is theirs, and is never changed or
removed. Call these functions on the main thread.
"""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsSettings

from ...geodesy import wkt
from ...geodesy.catalogue import CUSTOM_SYSTEMS, FAMILIES, is_old_origin
from ...geodesy.messages import refusal
from ...geodesy.systems import System
from .compat import to_wkt
from .layer_files import read_only_address

_REMOVED_SETTING = "korea_geodesy/systems_removed"


class _RegisteredSystem(NamedTuple):
    """One of our user CRSs: the system's key in the catalogue, the number in its USER id, and its registered name."""

    key: str
    number: int
    name: str


def _plain_name(system: System) -> str:
    """Return a system's name without Korean search words. Release 1.0.0 registered every system under this name."""
    return f"Korea Geodesy {system.key}"


def _name(system: System) -> str:
    """Return the name to register a system under.

    It is the same in every language, so that a change of language does not register everything again. The CRS picker
    searches only names, so some include the words that Koreans know the system by.
    """
    if is_old_origin(system.key):
        return f"{_plain_name(system)} 구소삼각 {system.zone.spellings[0]}원점"
    is_proposed = system in FAMILIES["proposed"].members
    return f"{_plain_name(system)} 최재화 제안 {system.zone.name}계" if is_proposed else _plain_name(system)


def _crs(system: System) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem.fromWkt(wkt.definition(system))


def _registered_systems() -> list[_RegisteredSystem]:
    """Return the user CRSs that are ours: those with our definition, and named by `_name` or `_plain_name`."""
    by_name = {name: system for system in CUSTOM_SYSTEMS.values() for name in (_name(system), _plain_name(system))}
    registered = []
    for entry in QgsApplication.coordinateReferenceSystemRegistry().userCrsList():
        system = by_name.get(entry.name)
        if system is not None and entry.wkt in (to_wkt(_crs(system)), wkt.definition(system)):
            registered.append(_RegisteredSystem(key=system.key, number=entry.id, name=entry.name))
    return registered


def register() -> dict[str, str]:
    """Register the custom systems that are missing, and return every one's id, such as “USER:100000”, by its key.

    An entry with an outdated name is renamed and keeps its id. Raises GeodesyError if QGIS cannot save a CRS.
    """
    QgsSettings().remove(_REMOVED_SETTING)
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    registered = _registered_systems()
    # Reversed, so that the first entry wins if a system is registered twice.
    numbers = {entry.key: entry.number for entry in reversed(registered)}
    # Every CRS is built before any is added, for speed: adding one empties QGIS's cache, and QGIS compares each CRS
    # that it builds with all the entries that are registered by then.
    to_rename = []
    for entry in registered:
        system = CUSTOM_SYSTEMS[entry.key]
        if entry.name != _name(system):
            to_rename.append((entry.number, _crs(system), _name(system)))
    missing = {key: _crs(system) for key, system in CUSTOM_SYSTEMS.items() if key not in numbers}
    for number, crs, name in to_rename:
        registry.updateUserCrs(number, crs, name)
    for key, crs in missing.items():
        numbers[key] = registry.addUserCrs(crs, _name(CUSTOM_SYSTEMS[key]))
        if numbers[key] < 0:
            raise refusal("QGIS could not save a custom CRS. Check that the profile folder can be written.")
    return {key: f"USER:{numbers[key]}" for key in CUSTOM_SYSTEMS}


def register_at_start() -> None:
    """Register the custom systems, unless the user has removed them or all are there already."""
    if QgsSettings().value(_REMOVED_SETTING, False, bool):
        return
    # The registry builds every CRS to list it; reading the names alone keeps start-up quick.
    try:
        address = read_only_address(Path(QgsApplication.qgisUserDatabaseFilePath()).absolute())
        with closing(sqlite3.connect(address, uri=True)) as database:
            names = {name for (name,) in database.execute("SELECT description FROM tbl_srs")}
    except sqlite3.Error:
        names = set()
    if not names.issuperset(map(_name, CUSTOM_SYSTEMS.values())):
        register()


def remove() -> int:
    """Remove our user CRSs and return how many were removed. They stay away until `register` is called."""
    QgsSettings().setValue(_REMOVED_SETTING, True)
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    return sum(registry.removeUserCrs(entry.number) for entry in _registered_systems())
