"""The custom systems as user CRSs of the QGIS profile.

An entry is ours only while both its name and its definition are as we wrote them. One that the user has renamed or
edited is theirs, and is never changed or removed. Call these on the main thread.
"""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsSettings

from ...geodesy import wkt
from ...geodesy.catalogue import CUSTOM_SYSTEMS, FAMILIES, is_old_origin
from ...geodesy.messages import refusal
from ...geodesy.systems import System
from .compat import to_wkt
from .layer_files import read_only_address

_REMOVED = "korea_geodesy/systems_removed"


def _plain_name(system: System) -> str:
    return f"Korea Geodesy {system.key}"


def _name(system: System) -> str:
    """The same in every language, so that a change of language does not register everything again.

    The picker searches names alone, so some hold the words that Koreans know them by.
    """
    if is_old_origin(system.key):
        return f"{_plain_name(system)} 구소삼각 {system.zone.spellings[0]}원점"
    is_proposed = system in FAMILIES["proposed"].members
    return f"{_plain_name(system)} 최재화 제안 {system.zone.name}계" if is_proposed else _plain_name(system)


def _crs(system: System) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem.fromWkt(wkt.definition(system))


def _ours() -> list[tuple[str, int, str]]:
    """The key, number and name of each entry. Release 1.0.0 gave all of them their plain names."""
    by_name = {name(system): system for system in CUSTOM_SYSTEMS.values() for name in (_name, _plain_name)}
    return [
        (by_name[entry.name].key, entry.id, entry.name)
        for entry in QgsApplication.coordinateReferenceSystemRegistry().userCrsList()
        if entry.name in by_name
        and entry.wkt in (to_wkt(_crs(by_name[entry.name])), wkt.definition(by_name[entry.name]))
    ]


def register() -> dict[str, str]:
    """Add what is missing, and bring names up to date under the same ids. Returns each system's USER id."""
    QgsSettings().remove(_REMOVED)
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    ours = _ours()
    known = {key: number for key, number, _ in reversed(ours)}
    renamed = [
        (number, _crs(system), _name(system))
        for key, number, name in ours
        if name != _name(system := CUSTOM_SYSTEMS[key])
    ]
    # Build them all first: each addition empties QGIS's cache, and each build compares itself with all earlier entries.
    missing = {key: _crs(system) for key, system in CUSTOM_SYSTEMS.items() if key not in known}
    for entry in renamed:
        registry.updateUserCrs(*entry)
    for key, crs in missing.items():
        known[key] = registry.addUserCrs(crs, _name(CUSTOM_SYSTEMS[key]))
        if known[key] < 0:
            raise refusal("QGIS could not save a custom CRS. Check that the profile folder can be written.")
    return {key: f"USER:{known[key]}" for key in CUSTOM_SYSTEMS}


def register_at_start() -> None:
    """Register, unless the user has removed the systems or all are there already."""
    if QgsSettings().value(_REMOVED, False, bool):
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
    """Remove ours, and keep them away until `register` is called. Returns how many there were."""
    QgsSettings().setValue(_REMOVED, True)
    return sum(QgsApplication.coordinateReferenceSystemRegistry().removeUserCrs(number) for _, number, _ in _ours())
