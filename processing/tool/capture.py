"""Turning the values of a tool's input parameters into `Input` records, before the run starts.

This is done on the main thread, where layers may be touched. A CSV, text or Excel layer is traced back to its file, so
that dragging the file into QGIS first does not change the result. These words are used throughout:

- `value` is a parameter's value as Processing gives it: a path, a layer's id, a layer, or a wrapper of these.
- `origin` is an `Input`, the record of where one input comes from and how it is to be read.
- A *source string* is the text by which QGIS opens a layer, such as "a.gpkg|layername=roads". It is what
  `layer.source()` and `Sublayer.source` give.
- A *feature source* is the object through which Processing reads a layer's rows. It is kept in `Input.source`.
- A *table file* is a text table, a workbook or an NGI map sheet, which the plugin reads itself and not through QGIS.
- A *sublayer* is one layer of a file that may hold several, such as a ZIP or a GeoPackage. A *main* sublayer has
  geometry of its own. The points of a GPX track are not one, since they only repeat the track.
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
from ..inputs.encodings import TrueReading, true_reading
from ..inputs.origins import MAP_SHEET_SUFFIXES, TEXT_SUFFIXES, WORKBOOK_SUFFIXES, Input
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
    """Return the file that a value gives by its path, and the name after "|layername=", which is empty if it has none.

    The file is None if the value is no path, if the file does not exist, or if the value has a selection or an option
    that only QGIS can apply.
    """
    text = plain_value(value, context)
    if not isinstance(text, str) or _is_restricted(value) or _QGIS_OPTION.search(text):
        return None, ""
    file, _, layer_name = text.partition("|layername=")
    return existing_file(file.removeprefix("/vsizip/")), layer_name


def _is_table_file(path: Path | None) -> bool:
    """Return whether a file is a table file. It is judged by its suffix and its first header."""
    if path is None or path.suffix.lower() not in _TABLE_SUFFIXES + MAP_SHEET_SUFFIXES:
        return False
    with suppress(OSError), path.open("rb") as stream:
        first_header = stream.read(8).lstrip(codecs.BOM_UTF8 + b'"')
        if first_header.upper().startswith(b"WKT"):
            return False  # a layer exported with its geometry, which GDAL reads
    return True


def _is_opened_by_us(value: Any, context: QgsProcessingContext) -> bool:
    """Return whether a value is one that this module opens in its own way: a table file, a ZIP, or a path into a ZIP.

    True does not promise that opening it will succeed.
    """
    path, _ = _named_file(value, context)
    text = str(plain_value(value, context))
    is_zip = path is not None and path.suffix.lower() == ".zip"
    # GDAL writes a file in a ZIP as /vsizip/a.zip/b.shp. QGIS 3.22 looks for that path on the disk and refuses it, so
    # `_find_layer` opens it instead.
    is_inside_zip = text.startswith("/vsizip/")
    return _is_table_file(path) or is_zip or is_inside_zip


def is_left_to_the_run(value: Any, context: QgsProcessingContext) -> bool:
    """Return whether QGIS's check of an input has to be skipped, since the run reads it or can say why it cannot."""
    path, _ = _named_file(value, context)
    return path is not None or _is_opened_by_us(value, context)


def _feature_ids(feature_source: Any) -> list[int]:
    request = QgsFeatureRequest().setNoAttributes()
    return [
        feature.id()
        for feature in feature_source.getFeatures(
            request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        )
    ]


def _private_copy(
    layer: QgsVectorLayer, reading: TrueReading, ids: list[int] | None, context: QgsProcessingContext
) -> Any:
    """Return a feature source that reads a layer in its true encoding; only the features `ids`, unless None.

    The user's own layer is left as it is. Its filter is not applied again, since that may quote garbled text.
    """
    _, bar, source_options = re.sub(r"\|subset=.*", "", layer.source(), flags=re.DOTALL).partition("|")
    options = QgsVectorLayer.LayerOptions(False)  # without the default style
    options.skipCrsValidation = True
    copy = QgsVectorLayer(reading.file + bar + source_options, layer.name(), layer.providerType(), options)
    copy.setProviderEncoding(reading.encoding.name)
    copy.setCrs(layer.crs())
    copy.selectByIds(ids or [])
    context.temporaryLayerStore().addMapLayer(copy)
    selected_only = ids is not None
    return QgsProcessingUtils.variantToSource(QgsProcessingFeatureSourceDefinition(copy.id(), selected_only), context)


def _states_its_type(layer: QgsVectorLayer) -> bool:
    """Return whether a layer's data declares one geometry type, so that the type that QGIS reports can be trusted.

    Otherwise QGIS reports the type of the first feature, and later features may differ from it.
    """
    storage = layer.dataProvider().storageType()
    if layer.providerType() == "ogr" and storage == "GPKG":
        # A GeoPackage table declares a type, but that may be "any geometry", which GDAL calls unknown.
        package = attempt(gdal.OpenEx, layer.source().partition("|")[0], gdal.OF_VECTOR)
        table = package.GetLayerByName(source_table(layer)) if package else None
        return table is not None and ogr.GT_Flatten(table.GetGeomType()) != ogr.wkbUnknown
    if layer.providerType() in ("ogr", "delimitedtext"):
        # Of the other files, only shapefiles and geodatabases are trusted, since they hold one kind of shape in a
        # layer. DXF, KML, GeoJSON and text may mix kinds.
        return storage in ("ESRI Shapefile", "OpenFileGDB")
    return True  # such as a layer in memory or on a database server, which is made for one type


def _text_settings(layer: QgsVectorLayer) -> dict[str, str]:
    """Return what the user set for a delimited text layer, by the provider's keys; nothing for any other layer."""
    if layer.providerType() != "delimitedtext":
        return {}
    address = QUrl.fromEncoded(layer.source().encode())
    return dict(QUrlQuery(address).queryItems(QUrl.ComponentFormattingOption.FullyDecoded))


def _find_layer(value: Any, context: QgsProcessingContext) -> QgsMapLayer | None:
    """Return the layer that a result of `plain_value` names, loading it if need be; None if no valid one is found."""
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
    """Return whether a layer is a table file that our own reader can read in place of QGIS."""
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
    origin: Input, layer: QgsVectorLayer, feature_source: Any, is_restricted: bool, context: QgsProcessingContext
) -> Input:
    """Return `origin` completed for a layer whose rows are to be read through QGIS. These fields are filled in:

    - `source`: `feature_source`, or a replacement for it if QGIS reads the file in the wrong encoding.
    - `key_columns`: the indexes of the primary key's columns.
    - `shapefile`: a shapefile's path; else empty.
    - `encoding`: the encoding that the content of a shapefile, a drawing or a MIF shows.
    - `is_whole_package`: whether it is a whole GeoPackage table, which can be read faster through SQLite.
    - `states_its_type`: whether the geometry type that QGIS reports can be trusted.
    - `is_drawing`: whether it is a DXF file, whose Korean text may need mending.
    - `layers`: the file's sublayers, if the source string names none of them; else empty.

    `is_restricted` says that the user asked for only some of the features.
    """
    source_string = layer.source()
    storage = layer.dataProvider().storageType()
    shapefile = shapefile_of(source_string) if storage == "ESRI Shapefile" else ""
    reading = TrueReading()
    if _is_as_saved(layer) and layer.providerType() == "ogr":
        reading = true_reading(source_string.partition("|")[0], shapefile, layer.dataProvider().encoding())
    if reading.file:
        ids = _feature_ids(feature_source) if is_restricted or layer.subsetString() else None
        feature_source = _private_copy(layer, reading, ids, context)
    path = origin.path
    layers: tuple[Sublayer, ...] = ()
    if path and source_string.endswith(path.name):  # no "|layername=" or other option follows the path
        layers = sublayers_shown_first(source_string, path)
    return origin._replace(
        source=feature_source,
        key_columns=tuple(layer.primaryKeyAttributes()),
        encoding=reading.encoding,
        is_whole_package=not is_restricted and _is_whole_package(layer, path),
        states_its_type=_states_its_type(layer),
        shapefile=shapefile,
        is_drawing=storage == "DXF",
        layers=layers,
    )


def _layer_input(value: Any, context: QgsProcessingContext) -> Input | None:
    """Return the input for a value that QGIS opens as a vector layer; None if QGIS cannot open it as one.

    It is None too if the value has a filter, as in "a.csv|subset=…", that QGIS could not apply, perhaps because it
    names a missing column. QGIS then opens the layer without the filter, and every row would be read.
    """
    plain = plain_value(value, context)
    layer = _find_layer(plain, context)
    if not isinstance(layer, QgsVectorLayer) or layer.dataProvider() is None:
        return None
    is_restricted = _is_restricted(value)
    feature_source = QgsProcessingUtils.variantToSource(value if is_restricted else layer, context)
    has_lost_filter = re.search(r"\|subset=.", str(plain)) and not layer.subsetString()
    if feature_source is None or has_lost_filter:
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
        return _read_through_qgis(origin, layer, feature_source, is_restricted, context)
    if layer.subsetString() or is_restricted:
        return origin._replace(selection=frozenset(_feature_ids(feature_source)))
    return origin


def _file_input(path: Path, sheet: str = "") -> Input:
    """Return the input for a file that is read without QGIS, and so has no CRS."""
    return Input(title=path.name, path=path, crs=QgsCoordinateReferenceSystem(), sheet=sheet)


def _is_on_map(value: Any, context: QgsProcessingContext) -> bool:
    """Return whether the path that a value gives is the source string of a layer in the project."""
    layer = QgsProcessingUtils.mapLayerFromString(plain_value(value, context), context, False)  # loads nothing new
    return layer is not None and layer.project() is not None


def _sublayer_input(
    path: Path | None,
    candidates: Sequence[Sublayer],
    layers_to_report: tuple[Sublayer, ...],
    every_layer: bool,
    context: QgsProcessingContext,
) -> Input | None:
    """Return the input for the first of `candidates`, which are sublayers of the file at `path`.

    With `every_layer`, the main sublayers among the other candidates are opened too, and kept in `Input.siblings`. That
    never applies to the table files in a ZIP: they have no geometry, so only the first is read.

    `layers_to_report` is kept in `Input.layers`, from which the job tells the user which sublayers were left out.
    Returns None if any sublayer that was to be opened cannot be.
    """
    first, *others = candidates
    if first.is_table_file:
        return Input(
            title=first.name,
            path=path,
            crs=QgsCoordinateReferenceSystem(),
            layers=layers_to_report,
            member=first.source,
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
    return opened[0]._replace(layers=layers_to_report, siblings=tuple(opened[1:]))


def _table_input(value: Any, context: QgsProcessingContext, every_layer: bool) -> Input | None:
    """Return the input for a table file, a vector layer or a file of several layers; None if it cannot be opened."""
    path, layer_name = _named_file(value, context)
    if path and _is_table_file(path):
        return _file_input(path, sheet=layer_name)
    # QGIS can find a named layer itself, except in a ZIP, where `sublayers` gives the names.
    file_layers = sublayers(path) if path and (not layer_name or path.suffix.lower() == ".zip") else []
    candidates = [layer for layer in file_layers if layer_name in ("", layer.name)]
    # A layer on the map is not opened again from its file, because the user may have given it a CRS.
    if candidates and not _is_on_map(value, context):
        layers_to_report = () if layer_name else tuple(file_layers)
        return _sublayer_input(path, candidates, layers_to_report, every_layer, context)

    origin = _layer_input(value, context)
    if origin is None:
        return None
    if _is_restricted(value):  # a selection or filter belongs to this very layer, even if it leaves no rows
        return origin
    # Given a file with no layer name, QGIS shows its first layer. If that is empty, the first that has rows is read
    # instead. `origin.layers` lists only those with rows.
    shows_empty_layer = bool(origin.layers) and origin.source.featureCount() == 0
    if shows_empty_layer:
        return _sublayer_input(path, origin.layers, () if layer_name else origin.layers, every_layer, context)
    return origin


def raster_in(value: Any, context: QgsProcessingContext) -> QgsRasterLayer | None:
    """Return the raster layer that a value names; None if it names a table, a vector layer or nothing."""
    plain = plain_value(value, context)
    if not isinstance(plain, (str, QgsMapLayer)) or not plain or _is_opened_by_us(value, context):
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


def _unopened_input(value: Any, context: QgsProcessingContext) -> Input | None:
    """Return the input for a whole file that QGIS could not open; None if the value names no such file."""
    path, layer_name = _named_file(value, context)
    return _file_input(path)._replace(qgis_failed=True) if path and not layer_name else None


def is_list_for(definition: Any, value: Any) -> bool:
    """Return whether a value is a list of inputs, and its parameter is one from `parameters.tables` that takes such."""
    return isinstance(value, (list, tuple)) and bool(definition.metadata().get("takes_list"))


def numbered(name: str, number: int) -> str:
    """Return the name of one of a parameter's inputs, counted from zero: INPUT, INPUT1, INPUT2 and so on."""
    return f"{name}{number}" if number else name


def capture_inputs(
    tool: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext, every_layer: bool
) -> dict[str, Input]:
    """Return every layer and file that was given, by parameter name. What neither opens nor exists is left out.

    The files of a parameter that takes several are named as by `numbered`. Of a file with several sublayers, only one
    is opened, unless `every_layer` is true: then the other main ones are opened too, for a tool that converts them all.
    Call this on the main thread.
    """
    inputs = {}
    for definition in tool.parameterDefinitions():
        name = definition.name()
        kind = definition.type()  # QGIS's word: "source" takes a vector layer, and "multilayer" several files
        value: Any = parameters.get(name)
        if not value and not isinstance(value, QgsMapLayer):  # a layer without features is false
            continue
        is_layer_as_file = kind == "file" and (
            str(value).lower().endswith((".shp", ".dbf")) or isinstance(value, QgsVectorLayer)
        )
        if kind == "source" or is_layer_as_file:
            for number, entry in enumerate(value if is_list_for(definition, value) else [value]):
                if origin := _table_or_raster_input(entry, context, every_layer) or _unopened_input(entry, context):
                    inputs[numbered(name, number)] = origin
        elif kind == "raster":
            if raster := tool.parameterAsRasterLayer(parameters, name, context):
                inputs[name] = _raster_input(raster)
            elif origin := _unopened_input(value, context):
                inputs[name] = origin
        elif kind in ("file", "multilayer"):
            for number, file in enumerate(tool.parameterAsFileList(parameters, name, context)):
                inputs[numbered(name, number)] = _file_input(Path(file))
    return inputs
