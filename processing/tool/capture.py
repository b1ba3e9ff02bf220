"""What a run needs of its inputs, taken on the main thread, where layers may be touched.

A CSV, text or Excel layer is traced back to its file, so that dragging it into QGIS first changes nothing.
"""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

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
from ..inputs.origins import TEXT_SUFFIXES, WORKBOOK_SUFFIXES, Input, dbf_encoding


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
            encoding = dbf_encoding(path)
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
