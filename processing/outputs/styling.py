"""Getting a style onto an output: on the layer that QGIS is about to load or shows already, and with its file."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Sequence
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

from ...geodesy.messages import tr
from ..presentation import arranging, legends
from . import loaded, stored_styles
from .places import Place

Style = Callable[[Any], None]


class PendingStyle(NamedTuple):
    """A result whose style waits for the main thread."""

    destination: str
    style: Style | None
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
        self._arrangement, self._hidden = arrangement, hidden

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


def _dress(layer: QgsMapLayer, result: PendingStyle) -> None:
    if result.style is not None and layer.isSpatial():
        result.style(layer)
        stored_styles.sign(layer)
        layer.triggerRepaint()


def _stored(layer: QgsMapLayer) -> bool:
    try:
        return stored_styles.store(layer)
    except OSError:  # the result is whole without it
        return True


def apply_styles(results: Sequence[PendingStyle], context: QgsProcessingContext, note: Callable[[str], None]) -> None:
    """Style the results of a run. One that is on the map already is not loaded a second time."""
    arrangement = _Arrangement()
    # geoid.shp and geoid.tif share one .qml, and the raster needs it more.
    for result in sorted(results, key=lambda result: result.is_raster):
        path, _, table = result.destination.partition("|layername=")
        shown = loaded.showing([Place(Path(path), table)], context)
        if shown:
            loaded.do_not_load(context, [result.destination])
        if context.willLoadLayerOnCompletion(result.destination):
            _ON_LOADING.append(_OnLoading(arrangement, result.hidden))
            context.layerToLoadOnCompletionDetails(result.destination).setPostProcessor(_ON_LOADING[-1])
        fresh = _fresh_layer(result, context)
        if fresh is None or not fresh.isValid():
            continue
        for layer in (fresh, *shown):
            if result.crs is not None and layer.isSpatial() and not layer.crs().isValid():
                layer.setCrs(result.crs)
        _dress(fresh, result)
        if result.style is not None and fresh.isSpatial() and not _stored(fresh):
            note(
                tr(
                    "{file} keeps the style that was saved with it. Delete that to get the tool's own.",
                    file=Path(path).name,
                )
            )
        for layer in shown:
            if stored_styles.is_untouched(layer):
                _dress(layer, result)
                _spare_labels(layer, layer.project())
                legends.name_band(layer.project().layerTreeRoot())
            elif result.style is not None:
                note(tr("The layer “{layer}” shows the new result, and keeps its own style.", layer=layer.name()))
            if not result.is_raster:
                arrangement.vectors.append(layer.id())
