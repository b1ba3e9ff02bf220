"""Work on a GeoPackage whose rows are written: copying tables, saving styles, and adding the spatial index.

All of it is done through GDAL. A function that fails raises OSError, as work on any other file would. A `Place` is a
GeoPackage's `path` together with the name of a `table` in it.
"""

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

# QGIS's table of styles. It is written through GDAL, because QGIS would switch the file to write-ahead logging, and
# layers that have the file open could then not read it.
_STYLE_TABLE = "layer_styles"
_STYLE_COLUMNS = {
    "f_table_catalog": ogr.OFTString,
    "f_table_schema": ogr.OFTString,
    "f_table_name": ogr.OFTString,
    "f_geometry_column": ogr.OFTString,
    "styleName": ogr.OFTString,
    "styleQML": ogr.OFTString,
    "styleSLD": ogr.OFTString,
    "useAsDefault": ogr.OFTInteger,
    "description": ogr.OFTString,
    "owner": ogr.OFTString,
    "ui": ogr.OFTString,
    "update_time": ogr.OFTDateTime,
}
# The statements that add the GeoPackage standard's extension for WKT2, which is the column definition_12_063 in the
# table of CRSs. The column may have no default, and SQLite cannot add such a column, so the table is made anew.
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
# GDAL 3.6 builds the spatial index a row at a time, all over the file, so it is given a larger cache.
_INDEX_CACHE_MEGABYTES = "48"
_SECONDS_BETWEEN_CANCEL_CHECKS = 0.1


def _gdal_error(path: Path) -> OSError:
    """Return GDAL's last error as an OSError about a file."""
    return OSError(errno.EIO, gdal.GetLastErrorMsg(), str(path))


def _open_package(path: Path, update: bool = False) -> Any:
    """Return a GeoPackage as a GDAL dataset, which is closed when nothing refers to it any more."""
    flags = gdal.OF_VECTOR
    if update:
        flags |= gdal.OF_UPDATE
    dataset = attempt(gdal.OpenEx, str(path), flags)
    if dataset is None:
        raise _gdal_error(path)
    return dataset


def _sql_literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def _execute(dataset: Any, statement: str, *texts: str) -> list[Any]:
    """Run an SQL statement, and return the first column of its result; an empty list if it fails.

    GDAL cannot bind values, so each of the `texts` is quoted and put in place of a {} in the statement.
    """
    literals = [_sql_literal(text) for text in texts]
    result = attempt(dataset.ExecuteSQL, statement.format(*literals))
    if result is None:
        return []
    values = [row.GetField(0) for row in result]
    dataset.ReleaseResultSet(result)
    return values


def has_table(place: Place) -> bool:
    """Return whether the place's table is in its GeoPackage, which must exist."""
    dataset = _open_package(place.path)
    return attempt(dataset.GetLayerByName, place.table) is not None


def drop_table(place: Place) -> None:
    """Delete the place's table from its GeoPackage."""
    dataset = _open_package(place.path, update=True)
    if attempt(dataset.DeleteLayer, place.table) != ogr.OGRERR_NONE:
        raise _gdal_error(place.path)


def copy_table(source: Place, target: Place) -> None:
    """Copy a table from one GeoPackage to another, in one transaction.

    The target's table is replaced if it exists, and the target's file is created if it is missing. A `source` that
    names no table must hold only one.
    """
    target_dataset = attempt(
        gdal.VectorTranslate,
        str(target.path),
        str(source.path),
        format="GPKG",
        accessMode="overwrite" if target.path.exists() else None,
        layers=[source.table] if source.table else None,
        layerName=target.table,
        options=["-ds_transaction"],
    )
    if target_dataset is None:
        raise _gdal_error(target.path)
    _add_areas_of_use(target_dataset)


def _style_rows(dataset: Any, table: str) -> list[Any]:
    """Return the rows of the table of styles that belong to a `table`, the default style first."""
    style_table = attempt(dataset.GetLayerByName, _STYLE_TABLE)
    if style_table is None:
        return []
    rows = [row for row in style_table if row.GetField("f_table_name") == table]
    return sorted(rows, key=lambda row: not row.GetField("useAsDefault"))


def saved_styles(place: Place) -> list[str]:
    """Return each style that is saved for a table, the default first, as QML: QGIS's XML for styles."""
    rows = _style_rows(_open_package(place.path), place.table)
    return [row.GetField("styleQML") or "" for row in rows]


def _create_style_table(dataset: Any, path: Path) -> Any:
    style_table = attempt(dataset.CreateLayer, _STYLE_TABLE, geom_type=ogr.wkbNone, options=["FID=id"])
    if style_table is None:
        raise _gdal_error(path)
    for name, field_type in _STYLE_COLUMNS.items():
        style_table.CreateField(ogr.FieldDefn(name, field_type))
    return style_table


def replace_styles(place: Place, is_outdated: Callable[[str], bool], qml: str) -> None:
    """Delete a table's outdated styles, and save `qml` as its default style unless `qml` is empty.

    `is_outdated` is given the QML of each saved style, and returns whether to delete that style.
    """
    dataset = _open_package(place.path, update=True)
    style_table = attempt(dataset.GetLayerByName, _STYLE_TABLE)
    for old_row in _style_rows(dataset, place.table):
        if is_outdated(old_row.GetField("styleQML") or ""):
            attempt(style_table.DeleteFeature, old_row.GetFID())
    if not qml:
        return
    if style_table is None:
        style_table = _create_style_table(dataset, place.path)
    new_row = ogr.Feature(style_table.GetLayerDefn())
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
        new_row.SetField(name, value)
    attempt(style_table.CreateFeature, new_row)


def copy_styles(old_path: Path, new_path: Path) -> None:
    """Copy the styles that are saved in a GeoPackage, if it exists and has any, into the one that will replace it."""
    if not old_path.is_file():
        return
    old_dataset = attempt(gdal.OpenEx, str(old_path), gdal.OF_VECTOR)
    if old_dataset is not None and attempt(old_dataset.GetLayerByName, _STYLE_TABLE) is not None:
        copy_table(Place(old_path, _STYLE_TABLE), Place(new_path, _STYLE_TABLE))


def _add_wkt2_column(dataset: Any) -> None:
    """Add the extension for WKT2. If that fails the GeoPackage stays as it was, since it is valid without it."""
    dataset.StartTransaction()
    for statement in _WKT2_EXTENSION:
        gdal.ErrorReset()
        _execute(dataset, statement)
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            dataset.RollbackTransaction()
            return
    dataset.CommitTransaction()


def _add_areas_of_use(dataset: Any) -> None:
    """Give each of our custom CRSs in a GeoPackage a WKT2 definition that states its area of use.

    A custom CRS is one without an EPSG code. If it states no area, GDAL applies the datum shift only inside the shift's
    own area, and leaves Marado and Dokdo 400 m off.
    """
    crs_names = _execute(dataset, "SELECT srs_name FROM gpkg_spatial_ref_sys")
    systems = [system for system in CUSTOM_SYSTEMS.values() if wkt.crs_name(system) in crs_names]
    if not systems:
        return
    column_names = _execute(dataset, "SELECT name FROM pragma_table_info('gpkg_spatial_ref_sys')")
    if "definition_12_063" not in column_names:
        _add_wkt2_column(dataset)
    update = "UPDATE gpkg_spatial_ref_sys SET definition_12_063 = {} WHERE "
    for system in systems:
        _execute(dataset, update + "srs_name = {}", wkt.definition_with_area(system), wkt.crs_name(system))
    # With the extension, the standard wants WGS 84 in WKT2 too.
    wgs84 = osr.SpatialReference()
    wgs84.ImportFromEPSG(4326)
    wgs84_definition = wgs84.ExportToWkt(["FORMAT=WKT2_2015"])
    _execute(dataset, update + "srs_id = 4326 AND definition_12_063 = 'undefined'", wgs84_definition)


def finish(path: Path, is_cancelled: Callable[[], bool]) -> None:
    """Add the spatial index, the extent and the areas of use to a new GeoPackage of one layer.

    QGIS's writer would build the index as it closes, where that cannot be cancelled. Here a second thread asks
    `is_cancelled`, and stops the work if so. Cancelling raises nothing here, so the caller has to check afterwards
    whether the user cancelled.
    """
    with configured(OGR_SQLITE_CACHE=_INDEX_CACHE_MEGABYTES):
        dataset = _open_package(path, update=True)
    layer = dataset.GetLayer(0)
    done = threading.Event()

    def abort_if_cancelled() -> None:
        while not done.wait(_SECONDS_BETWEEN_CANCEL_CHECKS):
            if is_cancelled():
                dataset.AbortSQL()

    watcher = threading.Thread(target=abort_if_cancelled)
    watcher.start()
    try:
        outcome = _execute(dataset, "SELECT CreateSpatialIndex({}, {})", layer.GetName(), layer.GetGeometryColumn())
        is_indexed = any(outcome)
        if is_indexed:
            attempt(dataset.ExecuteSQL, f"RECOMPUTE EXTENT ON {layer.GetName()}")
    finally:
        done.set()
        watcher.join()
    if not is_indexed and not is_cancelled():
        raise _gdal_error(path)
    _add_areas_of_use(dataset)
