"""Finding the file, and the table in it, that a layer was loaded from."""

from __future__ import annotations

from pathlib import Path, PurePath
from typing import Any
from urllib.parse import quote

from osgeo import gdal
from qgis.core import QgsMapLayer, QgsProviderRegistry, QgsVectorLayer

from .gdal_calls import attempt


def existing_file(text: str) -> Path | None:
    """Return `text` as a path if it names a file or a file geodatabase (a .gdb folder), and None otherwise."""
    try:
        path = Path(text)
        is_geodatabase = path.suffix.lower() == ".gdb" and path.is_dir()
        return path if is_geodatabase or path.is_file() else None
    except (OSError, ValueError):  # a data source string that is no path at all
        return None


def read_only_address(path: PurePath) -> str:
    """Return the URI by which SQLite opens a file read-only. `path` must be absolute.

    `Path.as_uri` would make the server of a network path the URI's host, which SQLite refuses.
    """
    text = path.as_posix()
    rooted = text if text.startswith("/") else f"/{text}"
    return f"file://{quote(rooted, safe='/:', errors='surrogateescape')}?mode=ro"


def _source_parts(layer: QgsMapLayer) -> dict[str, Any]:
    """Return the parts of a layer's source string, such as “path”, “layerName” and “layerId”."""
    return QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())


def source_path(layer: QgsMapLayer) -> Path | None:
    """Return the file that a layer was loaded from, or None if its source is not a file on disk."""
    return existing_file(_source_parts(layer).get("path") or "")


def source_table(layer: QgsMapLayer) -> str:
    """Return the name of the table or sheet that a layer was loaded from, or an empty string if it names none.

    If the source gives the table by number, or is a GeoPackage and so means its first table, the file is opened to
    look up the name.
    """
    parts = _source_parts(layer)
    path = source_path(layer)
    name = parts.get("layerName") or ""
    if name or not path or not isinstance(layer, QgsVectorLayer):
        return str(name)
    is_numbered = "|layerid=" in layer.source()
    if not is_numbered and path.suffix.lower() != ".gpkg":
        return ""
    dataset = attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR)
    table = dataset.GetLayer(parts.get("layerId") or 0) if dataset else None
    return "" if table is None else str(table.GetName())
