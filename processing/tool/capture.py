"""Turning the values of a tool's input parameters into `Input` records, before the run starts.

This is done on the main thread, where layers may be touched. A CSV, text or Excel layer is traced back to its file, so
that dragging the file into QGIS first does not change the result.

Throughout, `value` is a parameter's value as Processing gives it: a path, a layer's id, a layer, or a wrapper of these.
"""

from __future__ import annotations

import codecs
import re
from collections.abc import Sequence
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
from ..base.layer_files import existing_file, source_path, source_table
from ..inputs.origins import TEXT_SUFFIXES, WORKBOOK_SUFFIXES, Input, dbf_encoding
from ..inputs.sublayers import Sublayer, shapefile_of, sublayers, sublayers_shown_first

_TABLE_SUFFIXES = TEXT_SUFFIXES + WORKBOOK_SUFFIXES
# The options of a source string that only QGIS can apply.
_QGIS_OPTION = re.compile(r"\|(?:subset|layerid|geometrytype|uniqueGeometryType|option:\w+)=")


def plain_value(value: Any, context: QgsProcessingContext) -> Any:
    """Return a parameter's value without QGIS's wrappers. An expression is evaluated."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        evaluated, _ = value.value(context.expressionContext())
        return evaluated
    return value


def _is_restricted(value: Any) -> bool:
    """Return whether the user asked for only some features: the selected ones, a limited number, or a filter's."""
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
    )


def _named_file(value: Any, context: QgsProcessingContext) -> tuple[Path | None, str]:
    """Return the file that a value gives by its path, and the layer name that follows it, which may be empty.

    The file is None if it does not exist, or if the value has a selection or an option that only QGIS can apply.
    """
    text = plain_value(value, context)
    if not isinstance(text, str) or _is_restricted(value) or _QGIS_OPTION.search(text):
        return None, ""
    file, _, layer_name = text.partition("|layername=")
    return existing_file(file.removeprefix("/vsizip/")), layer_name


def _is_table_file(path: Path | None) -> bool:
    """Return whether a file is a text table or a workbook, which our own reader takes."""
    if path is None or path.suffix.lower() not in _TABLE_SUFFIXES:
        return False
    with suppress(OSError), path.open("rb") as stream:
        first_header = stream.read(8).lstrip(codecs.BOM_UTF8 + b'"')
        if first_header.upper().startswith(b"WKT"):
            return False  # a layer exported with its geometry, which GDAL reads
    return True


def is_opened_by_us(value: Any, context: QgsProcessingContext) -> bool:
    """Return whether a value is a text file, workbook or ZIP, which we can read even where QGIS would refuse it."""
    path, _ = _named_file(value, context)
    text = str(plain_value(value, context))
    is_zip = path is not None and path.suffix.lower() == ".zip"
    return _is_table_file(path) or is_zip or text.startswith("/vsizip/")


def _feature_ids(source: Any) -> list[int]:
    request = QgsFeatureRequest().setNoAttributes()
    return [
        feature.id()
        for feature in source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)
    ]


def _reopened(layer: QgsVectorLayer, encoding: str, ids: list[int] | None, context: QgsProcessingContext) -> Any:
    """Return a feature source that reads a layer in another encoding; only the features `ids`, unless that is None.

    It reads a private copy, so that the user's own layer is left as it is.
    """
    options = QgsVectorLayer.LayerOptions(False)  # without the default style
    copy = QgsVectorLayer(layer.source(), layer.name(), layer.providerType(), options)
    copy.setProviderEncoding(encoding)
    copy.setCrs(layer.crs())
    copy.selectByIds(ids or [])
    context.temporaryLayerStore().addMapLayer(copy)
    selected_only = ids is not None
    return QgsProcessingUtils.variantToSource(QgsProcessingFeatureSourceDefinition(copy.id(), selected_only), context)


def _states_its_type(layer: QgsVectorLayer) -> bool:
    """Return whether a layer's source fixes one geometry type, so that the type that QGIS reports can be trusted."""
    storage = layer.dataProvider().storageType()
    if layer.providerType() == "ogr" and storage == "GPKG":
        package = attempt(gdal.OpenEx, layer.source().partition("|")[0], gdal.OF_VECTOR)
        table = package.GetLayerByName(source_table(layer)) if package else None
        return table is not None and ogr.GT_Flatten(table.GetGeomType()) != ogr.wkbUnknown
    return bool(layer.providerType() not in ("ogr", "delimitedtext") or storage in ("ESRI Shapefile", "OpenFileGDB"))


def _text_settings(layer: QgsVectorLayer) -> dict[str, str]:
    """Return what the user set for a delimited text layer, by the provider's keys; nothing for any other layer."""
    if layer.providerType() != "delimitedtext":
        return {}
    address = QUrl.fromEncoded(layer.source().encode())
    return dict(QUrlQuery(address).queryItems(QUrl.ComponentFormattingOption.FullyDecoded))


def _find_layer(value: Any, context: QgsProcessingContext) -> QgsMapLayer | None:
    """Return the layer that a plain value names, loading it if need be; None if there is no valid one."""
    if isinstance(value, QgsMapLayer):
        return value
    layer = QgsProcessingUtils.mapLayerFromString(str(value), context)
    if layer is None and str(value).startswith("/vsizip/"):  # QGIS 3.22 looks for such a path on the disk
        options = QgsVectorLayer.LayerOptions(False)
        options.skipCrsValidation = True
        layer = QgsVectorLayer(value, Path(value.partition("|")[0]).stem, "ogr", options)
        context.temporaryLayerStore().addMapLayer(layer)
    return layer if layer is not None and layer.isValid() else None


def _is_as_saved(layer: QgsVectorLayer) -> bool:
    """Return whether a layer shows only what its file holds, with no unsaved edits, joins or virtual fields."""
    return not layer.isModified() and layer.fields().count() == layer.dataProvider().fields().count()


def _is_read_from_file(layer: QgsVectorLayer, origin: Input) -> bool:
    """Return whether a layer is a text table or workbook that our own reader can take from its file."""
    if origin.path is None or origin.path.suffix.lower() not in _TABLE_SUFFIXES or not _is_as_saved(layer):
        return False
    # Our reader makes points from X and Y columns, but no other geometry, and does not split by a regular expression.
    has_other_geometry = layer.isSpatial() and "xField" not in origin.settings
    return not has_other_geometry and origin.settings.get("type") != "regexp"


def _is_whole_package(layer: QgsVectorLayer, path: Path | None) -> bool:
    """Return whether a layer is a GeoPackage table, unfiltered and just as it is saved."""
    if path is None or path.suffix.lower() != ".gpkg" or not _is_as_saved(layer):
        return False
    return not (layer.isEditable() or layer.subsetString() or "geometrytype=" in layer.source())


def _read_through_qgis(
    origin: Input, layer: QgsVectorLayer, source: Any, is_restricted: bool, context: QgsProcessingContext
) -> Input:
    """Return `origin` with the feature source to read it from, and all else that `LayerTable` needs."""
    storage = layer.dataProvider().storageType()
    shapefile = shapefile_of(layer.source()) if storage == "ESRI Shapefile" else ""
    encoding = dbf_encoding(shapefile) if _is_as_saved(layer) else ""
    if encoding and encoding != layer.dataProvider().encoding().upper():
        ids = _feature_ids(source) if is_restricted else None
        source = _reopened(layer, encoding, ids, context)
    path = origin.path
    layers: tuple[Sublayer, ...] = ()
    if path and layer.source().endswith(path.name):  # so the source names none of the file's layers
        layers = sublayers_shown_first(layer.source(), path)
    return origin._replace(
        source=source,
        key_columns=tuple(layer.primaryKeyAttributes()),
        encoding=encoding,
        is_whole_package=not is_restricted and _is_whole_package(layer, path),
        states_its_type=_states_its_type(layer),
        shapefile=shapefile,
        is_drawing=storage == "DXF",
        layers=layers,
    )


def _layer_input(value: Any, context: QgsProcessingContext) -> Input | None:
    """Return the input for a value that QGIS opens as a vector layer; None if it does not, or drops its filter."""
    plain = plain_value(value, context)
    layer = _find_layer(plain, context)
    if not isinstance(layer, QgsVectorLayer) or layer.dataProvider() is None:
        return None
    is_restricted = _is_restricted(value)
    source = QgsProcessingUtils.variantToSource(value if is_restricted else layer, context)
    has_lost_filter = re.search(r"\|subset=.", str(plain)) and not layer.subsetString()
    if source is None or has_lost_filter:
        return None
    # Reading features builds the provider's CRS again if QGIS has emptied its cache. So it is built here, on the main
    # thread, first.
    layer.dataProvider().crs()
    origin = Input(
        title=layer.name(),
        path=source_path(layer),
        crs=layer.crs(),
        sheet=source_table(layer),
        shown_names=tuple(layer.fields().names()),
        settings=_text_settings(layer),
        provider=layer.providerType(),
    )
    if not _is_read_from_file(layer, origin):
        return _read_through_qgis(origin, layer, source, is_restricted, context)
    if layer.subsetString() or is_restricted:
        return origin._replace(selection=frozenset(_feature_ids(source)))
    return origin


def _file_input(path: Path, sheet: str = "") -> Input:
    """Return the input for a file that is read without QGIS, and so has no CRS."""
    return Input(title=path.name, path=path, crs=QgsCoordinateReferenceSystem(), sheet=sheet)


def _is_on_map(value: Any, context: QgsProcessingContext) -> bool:
    """Return whether the path that a value gives is the source of a layer in the project."""
    layer = QgsProcessingUtils.mapLayerFromString(plain_value(value, context), context, False)  # loads nothing new
    return layer is not None and layer.project() is not None


def _sublayer_input(
    path: Path | None,
    wanted: Sequence[Sublayer],
    listed: tuple[Sublayer, ...],
    every_layer: bool,
    context: QgsProcessingContext,
) -> Input | None:
    """Return the input for the first of a file's `wanted` layers; None if a layer cannot be opened.

    With `every_layer`, the other main layers are opened as its siblings. `listed` becomes `Input.layers`.
    """
    first, *others = wanted
    if first.is_table_file:
        return Input(
            title=first.name, path=path, crs=QgsCoordinateReferenceSystem(), layers=listed, member=first.source
        )
    to_open = [first]
    if every_layer:
        to_open += [sublayer for sublayer in others if sublayer.is_main]
    opened = []
    for sublayer in to_open:
        if origin := _layer_input(sublayer.source, context):
            opened.append(origin._replace(title=sublayer.name))
    if len(opened) < len(to_open):
        return None
    return opened[0]._replace(layers=listed, siblings=tuple(opened[1:]))


def _table_input(value: Any, context: QgsProcessingContext, every_layer: bool) -> Input | None:
    """Return the input for a table file, a vector layer or a file of several layers; None if it cannot be opened."""
    path, layer_name = _named_file(value, context)
    if path and _is_table_file(path):
        return _file_input(path, sheet=layer_name)
    # QGIS can find a named layer itself, except in a ZIP, where `sublayers` gives the names.
    layers = sublayers(path) if path and (not layer_name or path.suffix.lower() == ".zip") else []
    wanted = [layer for layer in layers if layer_name in ("", layer.name)]
    if not wanted or _is_on_map(value, context):  # a layer on the map may have been given a CRS
        origin = _layer_input(value, context)
        if origin is None or _is_restricted(value) or not origin.layers or origin.source.featureCount():
            return origin
        # QGIS shows the file's first layer, which is empty, so the first of the others is read.
        layers = list(origin.layers)
        wanted = layers
    listed = () if layer_name else tuple(layers)
    return _sublayer_input(path, wanted, listed, every_layer, context)


def raster_in(value: Any, context: QgsProcessingContext) -> QgsRasterLayer | None:
    """Return the raster layer that a value names; None if it names a table, a vector layer or nothing."""
    plain = plain_value(value, context)
    if not isinstance(plain, (str, QgsMapLayer)) or not plain or is_opened_by_us(value, context):
        return None
    layer = _find_layer(plain, context)
    return layer if isinstance(layer, QgsRasterLayer) else None


def _raster_input(layer: QgsRasterLayer) -> Input:
    return Input(title=layer.name(), path=source_path(layer), crs=layer.crs(), source=layer.source(), is_raster=True)


def _table_or_raster_input(value: Any, context: QgsProcessingContext, every_layer: bool) -> Input | None:
    """Return the input for a value as a table, or failing that as a raster; None if it is neither."""
    if origin := _table_input(value, context, every_layer):
        return origin
    raster = raster_in(value, context)
    return _raster_input(raster) if raster else None


def capture_inputs(
    tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext, every_layer: bool
) -> dict[str, Input]:
    """Return every layer and file that was given, by parameter name. A layer that cannot be opened is left out.

    The files of a parameter that takes several are named INPUT, INPUT1, INPUT2 and so on. `every_layer` is the
    tool's EVERY_LAYER. Call this on the main thread.
    """
    inputs = {}
    for definition in tool.parameterDefinitions():
        name = definition.name()
        kind = definition.type()
        value = parameters.get(name)
        if not value and not isinstance(value, QgsMapLayer):  # a layer without features is false
            continue
        is_layer_as_file = kind == "file" and (
            str(value).lower().endswith((".shp", ".dbf")) or isinstance(value, QgsVectorLayer)
        )
        if kind == "source" or is_layer_as_file:
            if origin := _table_or_raster_input(value, context, every_layer):
                inputs[name] = origin
        elif kind == "raster":
            if raster := tool.parameterAsRasterLayer(parameters, name, context):
                inputs[name] = _raster_input(raster)
        elif kind in ("file", "multilayer"):
            for number, file in enumerate(tool.parameterAsFileList(parameters, name, context)):
                numbered_name = f"{name}{number}" if number else name
                inputs[numbered_name] = _file_input(Path(file))
    return inputs
