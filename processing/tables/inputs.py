"""What a run needs of its inputs, taken on the main thread, where layers may be touched.

A CSV, text or Excel layer is traced back to its file, so that dragging it into QGIS first changes nothing.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...geodesy.formats.text import detect_encoding
from ...geodesy.messages import GeodesyError

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".prn", ".psv", ".asc", ".xyz", "")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".ods", ".xls")


class Input(NamedTuple):
    """A table is read from `path` by our own reader when `source` is None, and through QGIS otherwise."""

    title: str
    path: Path | None
    crs: QgsCoordinateReferenceSystem
    source: Any = None
    sheet: str = ""
    shown_names: tuple[str, ...] = ()
    """The field names that QGIS shows, which may be garbled."""
    position_names: tuple[str, ...] = ()
    """The north and east columns that the layer's geometry was made from."""
    key_columns: tuple[int, ...] = ()
    encoding: str = ""
    """Set when the layer was opened again in its right encoding."""


def plain_value(value: Any, context: QgsProcessingContext) -> Any:
    """A parameter's value without QGIS's wrappers."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    return value.value(context.expressionContext())[0] if isinstance(value, QgsProperty) else value


def _is_restricted(value: Any) -> bool:
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
    )


def _existing(text: str) -> Path | None:
    try:
        return Path(text) if Path(text).is_file() else None
    except (OSError, ValueError):  # a data source string that is no path at all
        return None


def table_file(value: Any, context: QgsProcessingContext) -> Path | None:
    """The text or workbook file that a value gives by its path."""
    text = plain_value(value, context)
    path = _existing(text.partition("|layername=")[0]) if isinstance(text, str) and not _is_restricted(value) else None
    return path if path and path.suffix.lower() in TEXT_SUFFIXES + WORKBOOK_SUFFIXES else None


def _origin(layer: QgsMapLayer) -> tuple[Path | None, str]:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return _existing(parts.get("path") or ""), parts.get("layerName") or ""


def _sibling(path: Path, suffix: str) -> Path | None:
    return _existing(str(path.with_suffix(suffix))) or _existing(str(path.with_suffix(suffix.upper())))


def _dbf_encoding(path: Path) -> str:
    """CP949 or UTF-8 for a shapefile that declares nothing, or wrongly declares UTF-8; empty to leave it alone."""
    table, declaration = _sibling(path, ".dbf"), _sibling(path, ".cpg")
    if table is None or (declaration and b"8" not in declaration.read_bytes().upper().partition(b"UTF")[2]):
        return ""
    with table.open("rb") as stream:
        header = stream.read(int.from_bytes(stream.read(32)[8:10], "little") - 32)
        text = b" ".join(header[at : at + 11].partition(b"\0")[0] for at in range(0, len(header), 32)) + stream.read(
            1 << 22
        )
        while text.isascii() and (more := stream.read(1 << 22)):
            text = more
    # Fields are cut at a byte count, often inside a letter, so a few errors prove nothing.
    utf8, cp949 = (text.decode(encoding, "replace").count("\ufffd") for encoding in ("utf-8", "cp949"))
    return "CP949" if utf8 > 2 * cp949 else "UTF-8" if cp949 > 2 * utf8 and not declaration else ""


def _true_encoding(layer: QgsVectorLayer, path: Path | None) -> str:
    """The encoding to open a layer again in; empty if QGIS has it right, or there is no telling."""
    suffix, encoding = path.suffix.lower() if path else "?", ""
    try:
        if path and suffix in (".shp", ".dbf"):
            encoding = _dbf_encoding(path)
        elif path and suffix in TEXT_SUFFIXES and detect_encoding(path) == "cp949":
            encoding = "CP949"
    except (GeodesyError, OSError, ValueError):
        return ""
    return "" if encoding == layer.dataProvider().encoding().upper() else encoding


def _reopened(layer: QgsVectorLayer, encoding: str, source: Any, value: Any, context: QgsProcessingContext) -> Any:
    """A value for a private copy of the layer, so that the user's own is left as it is."""
    address = layer.source()
    if layer.providerType() == "delimitedtext":
        url, query = QUrl(address), QUrlQuery(QUrl(address))
        query.removeAllQueryItems("encoding")
        query.addQueryItem("encoding", encoding)
        url.setQuery(query)
        address = bytes(url.toEncoded()).decode()
    copy = QgsVectorLayer(address, layer.name(), layer.providerType(), QgsVectorLayer.LayerOptions(False))
    copy.setProviderEncoding(encoding)
    copy.setCrs(layer.crs())
    context.temporaryLayerStore().addMapLayer(copy)
    if _is_restricted(value):
        copy.selectByIds([feature.id() for feature in source.getFeatures(QgsFeatureRequest().setNoAttributes())])
    return QgsProcessingFeatureSourceDefinition(copy.id(), _is_restricted(value))


def _position_names(layer: QgsVectorLayer) -> tuple[str, ...]:
    query = QUrlQuery(QUrl(layer.source()))
    names = tuple(
        query.queryItemValue(key, QUrl.ComponentFormattingOption.FullyDecoded) for key in ("yField", "xField")
    )
    return names if all(names) and not query.hasQueryItem("zField") and not query.hasQueryItem("mField") else ()


def _table(value: Any, context: QgsProcessingContext) -> Input | None:
    plain, path = plain_value(value, context), table_file(value, context)
    if path is not None:
        return Input(path.name, path, QgsCoordinateReferenceSystem(), sheet=plain.partition("|layername=")[2])
    layer = plain if isinstance(plain, QgsMapLayer) else QgsProcessingUtils.mapLayerFromString(str(plain), context)
    if not isinstance(layer, QgsVectorLayer) or layer.dataProvider() is None:
        return None
    path, sheet = _origin(layer)
    as_saved = not layer.isModified() and layer.fields().count() == layer.dataProvider().fields().count()
    positions = _position_names(layer) if layer.isSpatial() else ()
    found = Input(layer.name(), path, layer.crs(), None, sheet, tuple(layer.fields().names()), positions)
    is_table = path is not None and path.suffix.lower() in TEXT_SUFFIXES + WORKBOOK_SUFFIXES
    if (
        is_table
        and as_saved
        and not (layer.subsetString() or _is_restricted(value))
        and (positions or not layer.isSpatial())
    ):
        return found
    source = QgsProcessingUtils.variantToSource(value if _is_restricted(value) else layer, context)
    encoding = _true_encoding(layer, path) if as_saved else ""
    if encoding:
        source = QgsProcessingUtils.variantToSource(_reopened(layer, encoding, source, value, context), context)
    keys = tuple(layer.primaryKeyAttributes())
    return found._replace(source=source, position_names=(), key_columns=keys, encoding=encoding) if source else None


def capture_inputs(
    tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Input]:
    """Every layer and file that was given and could be found, by parameter name."""
    inputs: dict[str, Input | None] = {}
    for definition in tool.parameterDefinitions():
        name, kind, value = definition.name(), definition.type(), parameters.get(definition.name())
        if not value and not isinstance(value, QgsMapLayer):
            continue
        is_shapefile = kind == "file" and str(value).lower().endswith((".shp", ".dbf"))
        if kind == "source" or is_shapefile or (kind == "file" and isinstance(value, QgsVectorLayer)):
            inputs[name] = _table(value, context)
        elif kind == "raster" and (layer := tool.parameterAsRasterLayer(parameters, name, context)):
            inputs[name] = Input(layer.name(), _origin(layer)[0], layer.crs(), layer.source())
        elif kind in ("file", "multilayer"):
            for number, text in enumerate(tool.parameterAsFileList(parameters, name, context)):
                inputs[f"{name}{number or ''}"] = Input(Path(text).name, Path(text), QgsCoordinateReferenceSystem())
    return {name: found for name, found in inputs.items() if found}
