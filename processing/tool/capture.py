"""What a run needs of its inputs, taken on the main thread, where layers may be touched.

A CSV, text or Excel layer is traced back to its file, so that dragging it into QGIS first changes nothing.
"""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from types import MappingProxyType
from typing import Any, NamedTuple

from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..base.gdal_calls import attempt
from ..base.layer_files import existing, source_path, source_table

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
    settings: Mapping[str, str] = MappingProxyType({})
    """What the user set for a delimited text layer, by the provider's keys."""
    selection: frozenset[int] | None = None
    """The feature ids of a file's rows to use, when they are selected or filtered."""
    provider: str = ""
    is_whole_package: bool = False
    """The layer is a GeoPackage table just as it is saved."""
    key_columns: tuple[int, ...] = ()
    encoding: str = ""
    """Set when the layer was opened again in its right encoding."""
    states_its_type: bool = True
    """False if the file leaves the geometry type open, as drawings and KML do."""


def plain_value(value: Any, context: QgsProcessingContext) -> Any:
    """A parameter's value without QGIS's wrappers."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    return value.value(context.expressionContext())[0] if isinstance(value, QgsProperty) else value


def _is_restricted(value: Any) -> bool:
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
    )


def table_file(value: Any, context: QgsProcessingContext) -> Path | None:
    """The text or workbook file that a value gives by its path."""
    text = plain_value(value, context)
    path = existing(text.partition("|layername=")[0]) if isinstance(text, str) and not _is_restricted(value) else None
    if path is None or path.suffix.lower() not in TEXT_SUFFIXES + WORKBOOK_SUFFIXES:
        return None
    with suppress(OSError), path.open("rb") as stream:
        if stream.read(8).lstrip(b'\xef\xbb\xbf"').upper().startswith(b"WKT"):
            return None  # a layer exported with its geometry, which GDAL reads
    return path


def _sibling(path: Path, suffix: str) -> Path | None:
    return existing(str(path.with_suffix(suffix))) or existing(str(path.with_suffix(suffix.upper())))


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


def _ids(source: Any) -> list[int]:
    request = QgsFeatureRequest().setNoAttributes()
    return [
        feature.id()
        for feature in source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)
    ]


def _reopened(layer: QgsVectorLayer, encoding: str, ids: list[int] | None, context: QgsProcessingContext) -> Any:
    """A source for a private copy of the layer, so that the user's own is left as it is."""
    copy = QgsVectorLayer(layer.source(), layer.name(), layer.providerType(), QgsVectorLayer.LayerOptions(False))
    copy.setProviderEncoding(encoding)
    copy.setCrs(layer.crs())
    copy.selectByIds(ids or [])
    context.temporaryLayerStore().addMapLayer(copy)
    return QgsProcessingUtils.variantToSource(QgsProcessingFeatureSourceDefinition(copy.id(), ids is not None), context)


def _states_its_type(layer: QgsVectorLayer) -> bool:
    storage = layer.dataProvider().storageType()
    if layer.providerType() == "ogr" and storage == "GPKG":
        package = attempt(gdal.OpenEx, layer.source().partition("|")[0], gdal.OF_VECTOR)
        table = package and package.GetLayerByName(source_table(layer))
        return table is not None and ogr.GT_Flatten(table.GetGeomType()) != ogr.wkbUnknown
    return bool(layer.providerType() not in ("ogr", "delimitedtext") or storage in ("ESRI Shapefile", "OpenFileGDB"))


def _settings(layer: QgsVectorLayer) -> dict[str, str]:
    if layer.providerType() != "delimitedtext":
        return {}
    address = QUrl.fromEncoded(layer.source().encode())
    return dict(QUrlQuery(address).queryItems(QUrl.ComponentFormattingOption.FullyDecoded))


def _table(value: Any, context: QgsProcessingContext) -> Input | None:
    plain, path = plain_value(value, context), table_file(value, context)
    if path is not None:
        return Input(path.name, path, QgsCoordinateReferenceSystem(), sheet=plain.partition("|layername=")[2])
    layer = plain if isinstance(plain, QgsMapLayer) else QgsProcessingUtils.mapLayerFromString(str(plain), context)
    if not isinstance(layer, QgsVectorLayer) or layer.dataProvider() is None:
        return None
    source = QgsProcessingUtils.variantToSource(value if _is_restricted(value) else layer, context)
    if source is None:
        return None
    layer.dataProvider().crs()  # reading features builds this again, if QGIS has emptied its cache
    path, sheet, settings = source_path(layer), source_table(layer), _settings(layer)
    found = Input(
        layer.name(),
        path,
        layer.crs(),
        None,
        sheet,
        tuple(layer.fields().names()),
        settings,
        provider=layer.providerType(),
    )
    # Edits, joins and virtual fields are not in the file.
    as_saved = not layer.isModified() and layer.fields().count() == layer.dataProvider().fields().count()
    suffix, encoding = path.suffix.lower() if path and as_saved else "?", ""
    from_columns = "xField" in settings or not layer.isSpatial()
    if suffix in TEXT_SUFFIXES + WORKBOOK_SUFFIXES and from_columns and settings.get("type") != "regexp":
        return found._replace(
            selection=frozenset(_ids(source)) if layer.subsetString() or _is_restricted(value) else None
        )
    whole = suffix == ".gpkg" and not (
        layer.isEditable() or layer.subsetString() or _is_restricted(value) or "geometrytype=" in layer.source()
    )
    if path and suffix in (".shp", ".dbf"):
        with suppress(OSError, ValueError):
            encoding = _dbf_encoding(path)
    if encoding and encoding != layer.dataProvider().encoding().upper():
        source = _reopened(layer, encoding, _ids(source) if _is_restricted(value) else None, context)
    return found._replace(
        source=source,
        key_columns=tuple(layer.primaryKeyAttributes()),
        encoding=encoding,
        is_whole_package=whole,
        states_its_type=_states_its_type(layer),
    )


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
            inputs[name] = Input(layer.name(), source_path(layer), layer.crs(), layer.source())
        elif kind in ("file", "multilayer"):
            for number, text in enumerate(tool.parameterAsFileList(parameters, name, context)):
                inputs[f"{name}{number or ''}"] = Input(Path(text).name, Path(text), QgsCoordinateReferenceSystem())
    return {name: found for name, found in inputs.items() if found}
