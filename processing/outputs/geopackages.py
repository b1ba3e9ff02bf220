"""What is done to a GeoPackage once its rows are written. A failure is an OSError."""

from __future__ import annotations

import errno
import threading
from collections.abc import Callable
from datetime import datetime, timezone
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr, osr

from ...geodesy import wkt
from ...geodesy.catalogue import CUSTOM_SYSTEMS
from ..base.gdal_calls import attempt, configured
from .places import Place

# QGIS's table of styles. It is written through GDAL, because QGIS would switch the file to write-ahead logging, which
# the layers that have it open cannot read.
_STYLES = "layer_styles"
_STYLE_COLUMNS = {
    **dict.fromkeys(("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column"), ogr.OFTString),
    **dict.fromkeys(("styleName", "styleQML", "styleSLD"), ogr.OFTString),
    "useAsDefault": ogr.OFTInteger,
    **dict.fromkeys(("description", "owner", "ui"), ogr.OFTString),
    "update_time": ogr.OFTDateTime,
}
_WKT2_EXTENSION = (
    "CREATE TEMP TABLE old_systems AS SELECT * FROM gpkg_spatial_ref_sys",
    "DROP TABLE main.gpkg_spatial_ref_sys",
    "CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, "
    "organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, "
    "description TEXT, definition_12_063 TEXT NOT NULL)",
    "INSERT INTO gpkg_spatial_ref_sys SELECT srs_name, srs_id, organization, organization_coordsys_id, definition, "
    "description, 'undefined' FROM old_systems",
    "DROP TABLE temp.old_systems",
    "INSERT INTO gpkg_extensions VALUES ('gpkg_spatial_ref_sys', 'definition_12_063', 'gpkg_crs_wkt', "
    "'http://www.geopackage.org/spec120/#extension_crs_wkt', 'read-write')",
)


def _failure(path: Path) -> OSError:
    return OSError(errno.EIO, gdal.GetLastErrorMsg(), str(path))


def _opened(path: Path, update: bool = False) -> Any:
    dataset = attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR | (gdal.OF_UPDATE if update else 0))
    if dataset is None:
        raise _failure(path)
    return dataset


def _execute(dataset: Any, statement: str, *texts: str) -> list[Any]:
    """The first column of the result. GDAL binds no values, so each text is quoted into a {} of the statement."""
    result = attempt(dataset.ExecuteSQL, statement.format(*("'" + text.replace("'", "''") + "'" for text in texts)))
    if result is None:
        return []
    values = [row.GetField(0) for row in result]
    dataset.ReleaseResultSet(result)
    return values


def has_table(place: Place) -> bool:
    dataset = _opened(place.path)
    return attempt(dataset.GetLayerByName, place.table) is not None


def drop_table(place: Place) -> None:
    dataset = _opened(place.path, update=True)
    if attempt(dataset.DeleteLayer, place.table) != 0:
        raise _failure(place.path)


def copy_table(source: Place, target: Place) -> None:
    """Replace or add the target's table. A source that names no table has only one."""
    copied = attempt(
        gdal.VectorTranslate,
        str(target.path),
        str(source.path),
        format="GPKG",
        accessMode="overwrite" if target.path.exists() else None,
        layers=[source.table] if source.table else None,
        layerName=target.table,
        options=["-ds_transaction"],
    )
    if copied is None:
        raise _failure(target.path)
    _state_areas_of_use(copied)


def _style_rows(dataset: Any, table: str) -> list[Any]:
    rows = attempt(dataset.GetLayerByName, _STYLES)
    found = [] if rows is None else [row for row in rows if row.GetField("f_table_name") == table]
    return sorted(found, key=lambda row: not row.GetField("useAsDefault"))


def styles(place: Place) -> list[str]:
    """The QML of each style that is saved for a table, the default first."""
    return [row.GetField("styleQML") or "" for row in _style_rows(_opened(place.path), place.table)]


def replace_styles(place: Place, is_outdated: Callable[[str], bool], qml: str) -> None:
    """Delete some of a table's styles, and save a new default unless `qml` is empty."""
    dataset = _opened(place.path, update=True)
    table = attempt(dataset.GetLayerByName, _STYLES)
    for row in _style_rows(dataset, place.table):
        if is_outdated(row.GetField("styleQML") or ""):
            attempt(table.DeleteFeature, row.GetFID())
    if not qml:
        return
    if table is None:
        table = attempt(dataset.CreateLayer, _STYLES, geom_type=ogr.wkbNone, options=["FID=id"])
        if table is None:
            raise _failure(place.path)
        for name, kind in _STYLE_COLUMNS.items():
            table.CreateField(ogr.FieldDefn(name, kind))
    row = ogr.Feature(table.GetLayerDefn())
    values = {
        "f_table_catalog": "",
        "f_table_schema": "",
        "f_table_name": place.table,
        "f_geometry_column": dataset.GetLayerByName(place.table).GetGeometryColumn(),
        "styleName": "Korea Geodesy",
        "styleQML": qml,
        "useAsDefault": 1,
        "update_time": f"{datetime.now(timezone.utc):%Y-%m-%dT%H:%M:%SZ}",
    }
    for name, value in values.items():
        row.SetField(name, value)
    attempt(table.CreateFeature, row)


def carry_styles(old: Path, new: Path) -> None:
    """Take the styles that are saved in a GeoPackage into the one that replaces it."""
    package = attempt(gdal.OpenEx, str(old), gdal.OF_VECTOR) if old.is_file() else None
    if package is not None and attempt(package.GetLayerByName, _STYLES) is not None:
        copy_table(Place(old, _STYLES), Place(new, _STYLES))


def _add_wkt2_column(dataset: Any) -> None:
    """The standard's extension for WKT2. Its column may have no default, so SQLite has to make the table anew.

    If that fails, the package stays as it was. It is whole without the extension.
    """
    dataset.StartTransaction()
    for statement in _WKT2_EXTENSION:
        gdal.ErrorReset()
        _execute(dataset, statement)
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            dataset.RollbackTransaction()
            return
    dataset.CommitTransaction()


def _state_areas_of_use(dataset: Any) -> None:
    """Add to each custom CRS its WKT2 with an area. See `wkt.definition_with_area`."""
    names = _execute(dataset, "SELECT srs_name FROM gpkg_spatial_ref_sys")
    systems = [system for system in CUSTOM_SYSTEMS.values() if wkt.crs_name(system) in names]
    if not systems:
        return
    if "definition_12_063" not in _execute(dataset, "SELECT name FROM pragma_table_info('gpkg_spatial_ref_sys')"):
        _add_wkt2_column(dataset)
    update = "UPDATE gpkg_spatial_ref_sys SET definition_12_063 = {} WHERE "
    for system in systems:
        _execute(dataset, update + "srs_name = {}", wkt.definition_with_area(system), wkt.crs_name(system))
    # With the extension, the standard wants WGS 84 in WKT2 too.
    wgs84 = osr.SpatialReference()
    wgs84.ImportFromEPSG(4326)
    _execute(
        dataset, update + "srs_id = 4326 AND definition_12_063 = 'undefined'", wgs84.ExportToWkt(["FORMAT=WKT2_2015"])
    )


def finish(path: Path, cancelled: Callable[[], bool]) -> None:
    """Add the spatial index and the extent. QGIS's writer would do this on closing, where it cannot be cancelled."""
    with configured(OGR_SQLITE_CACHE="48"):  # MB; GDAL 3.6 builds the index a row at a time, all over the file
        dataset = _opened(path, update=True)
    layer = dataset.GetLayer(0)
    done = threading.Event()

    def watch() -> None:
        while not done.wait(0.1):
            if cancelled():
                dataset.AbortSQL()

    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        indexed = any(
            _execute(dataset, "SELECT CreateSpatialIndex({}, {})", layer.GetName(), layer.GetGeometryColumn())
        )
        if indexed:
            attempt(dataset.ExecuteSQL, f"RECOMPUTE EXTENT ON {layer.GetName()}")
    finally:
        done.set()
        watcher.join()
    if not (indexed or cancelled()):
        raise _failure(path)
    _state_areas_of_use(dataset)
