"""Getting a style onto an output: on the layer that QGIS is about to load or shows already, and with its file."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..base.log import Log
from ..presentation import arranging, legends
from ..presentation.vector_styles import Style
from . import loaded, stored_styles
from .columns import Column, present
from .places import Place


class PendingStyle(NamedTuple):
    """A result whose style waits for the main thread."""

    destination: str
    style: Style | None
    columns: Sequence[Column] = ()
    is_raster: bool = False
    hidden: bool = False
    """Loaded unticked, because it would cover the main result."""
    crs: QgsCoordinateReferenceSystem | None = None
    """For a format that cannot state it."""


def _spare_labels(layer: QgsMapLayer, project: QgsProject) -> None:
    if stored_styles.is_untouched(layer) and arranging.labels_are_shown_already(layer, project):
        layer.setLabelsEnabled(False)
        stored_styles.sign(layer)


class _Arrangement:
    """The layers of one run, which QGIS adds to the map one by one and in no useful order."""

    def __init__(self) -> None:
        self.rasters: list[str] = []
        self.vectors: list[str] = []

    def add(self, layer: QgsMapLayer, project: QgsProject, hidden: bool) -> None:
        root = project.layerTreeRoot()
        if (node := root.findLayer(layer)) is None:
            return
        if hidden:
            node.setItemVisibilityChecked(False)
        legends.name_band(node)
        _spare_labels(layer, project)
        (self.rasters if isinstance(layer, QgsRasterLayer) else self.vectors).append(layer.id())
        for raster in map(root.findLayer, self.rasters):
            if raster is not None:
                arranging.sink(raster, self.vectors)


class _OnLoading(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, arrangement: _Arrangement, hidden: bool) -> None:
        super().__init__()
        self._arrangement = arrangement
        self._hidden = hidden

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: Any) -> None:
        self._arrangement.add(layer, layer.project() or QgsProject.instance(), self._hidden)


# QGIS owns a post-processor, but loses its Python half unless that is referred to.
_ON_LOADING: deque[_OnLoading] = deque(maxlen=500)


def _fresh_layer(result: PendingStyle, context: QgsProcessingContext) -> QgsMapLayer | None:
    """Processing loads results without their saved style, but takes this very layer from the context."""
    if (temporary := context.temporaryLayerStore().mapLayer(result.destination)) is not None:
        return temporary
    if context.willLoadLayerOnCompletion(result.destination):
        hint = QgsProcessingUtils.LayerHint.Raster if result.is_raster else QgsProcessingUtils.LayerHint.Vector
        return QgsProcessingUtils.mapLayerFromString(result.destination, context, True, hint)
    kind, provider = (QgsRasterLayer, "gdal") if result.is_raster else (QgsVectorLayer, "ogr")
    options = kind.LayerOptions(False)
    options.skipCrsValidation = True
    return kind(result.destination, Path(result.destination).stem, provider, options)


def _dress(layer: QgsMapLayer, result: PendingStyle, restyle: bool) -> None:
    if result.crs is not None and layer.isSpatial() and not layer.crs().isValid():
        layer.setCrs(result.crs)
    present(layer, result.columns)
    if restyle and result.style is not None and layer.isSpatial():
        result.style(layer)
        stored_styles.sign(layer)
        layer.triggerRepaint()


def _dress_fresh(log: Log, result: PendingStyle, place: Place, context: QgsProcessingContext) -> None:
    layer = _fresh_layer(result, context)
    if layer is None or not layer.isValid():
        return
    _dress(layer, result, restyle=True)
    with suppress(OSError):  # the result is whole without its style
        worth_saving = (result.style or result.columns) and (layer.isSpatial() or place.suffix == ".gpkg")
        if worth_saving and not stored_styles.store(layer):
            present(layer, result.columns)
            log.info(
                "{file} keeps the style that was saved with it. Delete that to get the tool's own.",
                file=place.path.name,
            )


def _dress_shown(log: Log, result: PendingStyle, layer: QgsMapLayer) -> None:
    is_ours = stored_styles.is_untouched(layer)
    _dress(layer, result, restyle=is_ours)
    _spare_labels(layer, layer.project())
    legends.name_band(layer.project().layerTreeRoot())
    if result.style is not None and not is_ours:
        log.info("The layer “{layer}” shows the new result, and keeps its own style.", layer=layer.name())


def apply_styles(log: Log, results: Sequence[PendingStyle], context: QgsProcessingContext) -> None:
    """Style the results of a run. One that is on the map already is not loaded a second time."""
    arrangement = _Arrangement()
    # geoid.shp and geoid.tif share one .qml, and the raster needs it more.
    for result in sorted(results, key=lambda result: result.is_raster):
        path, _, table = result.destination.partition("|layername=")
        place = Place(Path(path), table)
        for layer in loaded.showing([place], context):
            loaded.do_not_load(context, [result.destination])
            _dress_shown(log, result, layer)
            arrangement.vectors += [] if result.is_raster else [layer.id()]
        if context.willLoadLayerOnCompletion(result.destination):
            _ON_LOADING.append(_OnLoading(arrangement, result.hidden))
            context.layerToLoadOnCompletionDetails(result.destination).setPostProcessor(_ON_LOADING[-1])
        _dress_fresh(log, result, place, context)
