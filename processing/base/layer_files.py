"""The file behind a layer."""

from __future__ import annotations

from pathlib import Path, PurePath
from urllib.parse import quote

from osgeo import gdal
from qgis.core import QgsMapLayer, QgsProviderRegistry, QgsVectorLayer

from .gdal_calls import attempt


def existing(text: str) -> Path | None:
    """The file, or the folder of a file geodatabase."""
    try:
        path = Path(text)
        return path if path.is_file() or (path.suffix.lower() == ".gdb" and path.is_dir()) else None
    except (OSError, ValueError):  # a data source string that is no path at all
        return None


def read_only_address(path: PurePath) -> str:
    """SQLite's URI for reading the file at an absolute path.

    `Path.as_uri` would make the server of a network path the URI's host, which SQLite refuses.
    """
    text = path.as_posix()
    rooted = text if text.startswith("/") else f"/{text}"
    return f"file://{quote(rooted, safe='/:', errors='surrogateescape')}?mode=ro"


def source_path(layer: QgsMapLayer) -> Path | None:
    return existing(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path") or "")


def source_table(layer: QgsMapLayer) -> str:
    """The table or sheet that the layer names. It is looked up from its number, and for a GeoPackage's first."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = source_path(layer)
    name = parts.get("layerName") or ""
    is_numbered = "|layerid=" in layer.source()
    if path and not name and (is_numbered or path.suffix.lower() == ".gpkg") and isinstance(layer, QgsVectorLayer):
        package = attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR)
        table = package and package.GetLayer(parts.get("layerId") or 0)
        return "" if table is None else str(table.GetName())
    return str(name)
