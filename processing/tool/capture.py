"""What a run needs of its inputs, taken on the main thread, where layers may be touched.

A CSV, text or Excel layer is traced back to its file, so that dragging it into QGIS first changes nothing.
"""

from __future__ import annotations

import re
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
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..base.gdal_calls import attempt
from ..base.layer_files import existing, source_path, source_table
from ..inputs.origins import TEXT_SUFFIXES, WORKBOOK_SUFFIXES, Input, dbf_encoding
from ..inputs.sublayers import behind_first, shapefile_of, sublayers

_OPTION = re.compile(r"\|(?:subset|layerid|geometrytype|uniqueGeometryType|option:\w+)=")


def plain_value(value: Any, context: QgsProcessingContext) -> Any:
    """A parameter's value without QGIS's wrappers."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    return value.value(context.expressionContext())[0] if isinstance(value, QgsProperty) else value


def _is_restricted(value: Any) -> bool:
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
    )


def _named_file(value: Any, context: QgsProcessingContext) -> tuple[Path | None, str]:
    """The file that a value gives by its path, and the layer that it names. No file if it asks more of QGIS."""
    text = plain_value(value, context)
    if not isinstance(text, str) or _is_restricted(value) or _OPTION.search(text):
        return None, ""
    file, _, name = text.partition("|layername=")
    return existing(file.removeprefix("/vsizip/")), name


def _is_table_file(path: Path | None) -> bool:
    if path is None or path.suffix.lower() not in TEXT_SUFFIXES + WORKBOOK_SUFFIXES:
        return False
    with suppress(OSError), path.open("rb") as stream:
        if stream.read(8).lstrip(b'\xef\xbb\xbf"').upper().startswith(b"WKT"):
            return False  # a layer exported with its geometry, which GDAL reads
    return True


def is_opened_by_us(value: Any, context: QgsProcessingContext) -> bool:
    """Whether the value is a file that QGIS might refuse though we can read it."""
    path = _named_file(value, context)[0]
    text = str(plain_value(value, context))
    return _is_table_file(path) or bool(path and path.suffix.lower() == ".zip") or text.startswith("/vsizip/")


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


def _layer(value: Any, context: QgsProcessingContext) -> QgsMapLayer | None:
    if isinstance(value, QgsMapLayer):
        return value
    layer = QgsProcessingUtils.mapLayerFromString(str(value), context)
    if layer is None and str(value).startswith("/vsizip/"):  # QGIS 3.22 looks for such a path on the disk
        options = QgsVectorLayer.LayerOptions(False)
        options.skipCrsValidation = True
        layer = QgsVectorLayer(value, Path(value.partition("|")[0]).stem, "ogr", options)
        context.temporaryLayerStore().addMapLayer(layer)
    return layer if layer is not None and layer.isValid() else None


def _from_layer(value: Any, context: QgsProcessingContext) -> Input | None:
    plain = plain_value(value, context)
    layer = _layer(plain, context)
    if not isinstance(layer, QgsVectorLayer) or layer.dataProvider() is None:
        return None
    source = QgsProcessingUtils.variantToSource(value if _is_restricted(value) else layer, context)
    if source is None or (re.search(r"\|subset=.", str(plain)) and not layer.subsetString()):
        return None
    layer.dataProvider().crs()  # reading features builds this again, if QGIS has emptied its cache
    path = source_path(layer)
    sheet = source_table(layer)
    settings = _settings(layer)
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
    suffix = path.suffix.lower() if path and as_saved else "?"
    from_columns = "xField" in settings or not layer.isSpatial()
    if suffix in TEXT_SUFFIXES + WORKBOOK_SUFFIXES and from_columns and settings.get("type") != "regexp":
        return found._replace(
            selection=frozenset(_ids(source)) if layer.subsetString() or _is_restricted(value) else None
        )
    whole = suffix == ".gpkg" and not (
        layer.isEditable() or layer.subsetString() or _is_restricted(value) or "geometrytype=" in layer.source()
    )
    shapefile = shapefile_of(layer.source()) if layer.dataProvider().storageType() == "ESRI Shapefile" else ""
    encoding = dbf_encoding(shapefile) if as_saved else ""
    if encoding and encoding != layer.dataProvider().encoding().upper():
        source = _reopened(layer, encoding, _ids(source) if _is_restricted(value) else None, context)
    return found._replace(
        source=source,
        key_columns=tuple(layer.primaryKeyAttributes()),
        encoding=encoding,
        is_whole_package=whole,
        states_its_type=_states_its_type(layer),
        shapefile=shapefile,
        is_drawing=layer.dataProvider().storageType() == "DXF",
        layers=behind_first(layer.source(), path) if path and layer.source().endswith(path.name) else (),
    )


def _table(value: Any, context: QgsProcessingContext, every_layer: bool) -> Input | None:
    path, name = _named_file(value, context)
    if path and _is_table_file(path):
        return Input(path.name, path, QgsCoordinateReferenceSystem(), sheet=name)
    layers = sublayers(path) if path and (not name or path.suffix.lower() == ".zip") else []
    wanted = [layer for layer in layers if name in ("", layer.name)]
    shown = QgsProcessingUtils.mapLayerFromString(plain_value(value, context), context, False) if wanted else None
    if not wanted or (shown is not None and shown.project() is not None):  # one on the map may have been given a CRS
        found = _from_layer(value, context)
        if found is None or _is_restricted(value) or not found.layers or found.source.featureCount():
            return found
        wanted = layers = list(found.layers)  # QGIS shows the file's first layer, which is empty
    first = wanted[0]
    listed = () if name else tuple(layers)
    if first.is_table_file:
        return Input(first.name, path, QgsCoordinateReferenceSystem(), layers=listed, member=first.source)
    wanted[1:] = [layer for layer in wanted[1:] if layer.is_main and every_layer]
    opened = [found._replace(title=one.name) for one in wanted if (found := _from_layer(one.source, context))]
    return opened[0]._replace(layers=listed, siblings=tuple(opened[1:])) if len(opened) == len(wanted) else None


def raster_in(value: Any, context: QgsProcessingContext) -> QgsRasterLayer | None:
    """The raster that a value names, if that is no table or vector layer."""
    plain = plain_value(value, context)
    if not isinstance(plain, (str, QgsMapLayer)) or not plain or is_opened_by_us(value, context):
        return None
    layer = _layer(plain, context)
    return layer if isinstance(layer, QgsRasterLayer) else None


def _raster(layer: QgsRasterLayer) -> Input:
    return Input(layer.name(), source_path(layer), layer.crs(), layer.source(), is_raster=True)


def capture_inputs(
    tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext, every_layer: bool
) -> dict[str, Input]:
    """Every layer and file that was given and could be found, by parameter name."""
    inputs: dict[str, Input | None] = {}
    for definition in tool.parameterDefinitions():
        name = definition.name()
        kind = definition.type()
        value = parameters.get(definition.name())
        if not value and not isinstance(value, QgsMapLayer):
            continue
        is_shapefile = kind == "file" and str(value).lower().endswith((".shp", ".dbf"))
        if kind == "source" or is_shapefile or (kind == "file" and isinstance(value, QgsVectorLayer)):
            found = _table(value, context, every_layer)
            inputs[name] = _raster(layer) if found is None and (layer := raster_in(value, context)) else found
        elif kind == "raster" and (layer := tool.parameterAsRasterLayer(parameters, name, context)):
            inputs[name] = _raster(layer)
        elif kind in ("file", "multilayer"):
            for number, text in enumerate(tool.parameterAsFileList(parameters, name, context)):
                inputs[f"{name}{number or ''}"] = Input(Path(text).name, Path(text), QgsCoordinateReferenceSystem())
    return {name: found for name, found in inputs.items() if found}
