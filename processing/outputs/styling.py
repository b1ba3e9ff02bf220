"""Styling the results of a run, once they are in place. This is done on the main thread.

A style has to reach up to three places: a layer on the map that shows the file already, the layer that QGIS is about
to load, and the file itself, for whoever opens it later.

The plugin *signs* each style that it sets, by storing a hash of it on the layer. A style that still matches its hash is
*untouched*. Any other style is the user's, and is kept.
"""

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
from .columns import Column, set_titles_and_decimals
from .places import Place


class PendingStyle(NamedTuple):
    """A result that has been written, and how it is to be shown when the run has ended."""

    destination: str
    """QGIS's name for the result: its path, perhaps with "|layername=" and a table, or the id of a temporary layer."""
    style: Style | None
    """Sets its symbols and labels. None leaves QGIS's default."""
    columns: Sequence[Column] = ()
    """The columns whose titles and decimals the attribute table is to show."""
    is_raster: bool = False
    """Whether it is a raster, and not a vector layer."""
    hidden: bool = False
    """Whether it is loaded unticked, because it would cover the main result."""
    crs: QgsCoordinateReferenceSystem | None = None
    """The CRS to give the layer if its file does not state one."""


def _hide_duplicate_labels(layer: QgsMapLayer, project: QgsProject) -> None:
    """Switch off a layer's labels if another layer shows the same names, unless the user has styled the layer."""
    if stored_styles.is_untouched(layer) and arranging.labels_are_shown_already(layer, project):
        layer.setLabelsEnabled(False)
        stored_styles.sign(layer)


class _Arrangement:
    """Keeps the layers of one run in order on the map. QGIS adds them one by one, and in no useful order."""

    def __init__(self) -> None:
        self.raster_ids: list[str] = []
        self.vector_ids: list[str] = []

    def add(self, layer: QgsMapLayer, project: QgsProject, hidden: bool) -> None:
        """Fit in a layer that QGIS has just loaded, and move the run's rasters below its vector layers."""
        root = project.layerTreeRoot()
        node = root.findLayer(layer)
        if node is None:
            return
        if hidden:
            node.setItemVisibilityChecked(False)
        legends.set_legend_titles(node)
        _hide_duplicate_labels(layer, project)
        if isinstance(layer, QgsRasterLayer):
            self.raster_ids.append(layer.id())
        else:
            self.vector_ids.append(layer.id())
        for raster_id in self.raster_ids:
            raster_node = root.findLayer(raster_id)
            if raster_node is not None:
                arranging.move_raster_down(raster_node, self.vector_ids)


class _ArrangeOnLoading(QgsProcessingLayerPostProcessorInterface):
    """Hands a result to its run's arrangement when QGIS has loaded it."""

    def __init__(self, arrangement: _Arrangement, hidden: bool) -> None:
        super().__init__()
        self._arrangement = arrangement
        self._hidden = hidden

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: Any) -> None:
        self._arrangement.add(layer, layer.project() or QgsProject.instance(), self._hidden)


# QGIS owns a post-processor, but loses its Python half unless Python refers to it too. So the latest are kept here.
_POST_PROCESSORS: deque[_ArrangeOnLoading] = deque(maxlen=500)


def _open_result(result: PendingStyle, context: QgsProcessingContext) -> QgsMapLayer | None:
    """Return a result as a layer that is not on the map yet. It is None or invalid if the result cannot be opened.

    Processing loads a result without its saved style. But if the context already holds a layer for the result,
    Processing loads that very layer, with whatever style it has. So a result that is going to be loaded is opened in
    the context.
    """
    temporary_layer = context.temporaryLayerStore().mapLayer(result.destination)
    if temporary_layer is not None:
        return temporary_layer
    if context.willLoadLayerOnCompletion(result.destination):
        hint = QgsProcessingUtils.LayerHint.Raster if result.is_raster else QgsProcessingUtils.LayerHint.Vector
        return QgsProcessingUtils.mapLayerFromString(result.destination, context, True, hint)
    layer_class = QgsRasterLayer if result.is_raster else QgsVectorLayer
    provider = "gdal" if result.is_raster else "ogr"
    options = layer_class.LayerOptions(False)  # without the style that is saved with the file
    options.skipCrsValidation = True
    return layer_class(result.destination, Path(result.destination).stem, provider, options)


def _apply_to_layer(layer: QgsMapLayer, result: PendingStyle, restyle: bool) -> None:
    """Give a layer the result's CRS if it has none, and its column titles. With `restyle`, set its symbols too."""
    if result.crs is not None and layer.isSpatial() and not layer.crs().isValid():
        layer.setCrs(result.crs)
    set_titles_and_decimals(layer, result.columns)
    if restyle and result.style is not None and layer.isSpatial():
        result.style(layer)
        stored_styles.sign(layer)
        layer.triggerRepaint()


def _style_new_layer(log: Log, result: PendingStyle, place: Place, context: QgsProcessingContext) -> None:
    """Style the layer that QGIS may be about to load, and save the style with its file."""
    layer = _open_result(result, context)
    if layer is None or not layer.isValid():
        return
    _apply_to_layer(layer, result, restyle=True)
    has_style = result.style is not None or bool(result.columns)
    is_worth_saving = has_style and (layer.isSpatial() or place.suffix == ".gpkg")
    if not is_worth_saving:
        return
    with suppress(OSError):  # the result is whole without its style
        keeps_our_style = stored_styles.save_or_load_style(layer)
        if not keeps_our_style:
            set_titles_and_decimals(layer, result.columns)  # again, since the user's style may lack them
            log.info(
                "{file} keeps the style that was saved with it earlier. To get this tool's style, delete the saved "
                "style.",
                file=place.path.name,
            )


def _style_layer_on_map(log: Log, result: PendingStyle, layer: QgsMapLayer) -> None:
    """Bring a layer that shows the result's file up to date. If the user has styled it, it keeps that style."""
    has_our_style = stored_styles.is_untouched(layer)
    _apply_to_layer(layer, result, restyle=has_our_style)
    _hide_duplicate_labels(layer, layer.project())
    legends.set_legend_titles(layer.project().layerTreeRoot())
    if result.style is not None and not has_our_style:
        log.info("The layer “{layer}” shows the new result, and keeps its own style.", layer=layer.name())


def apply_styles(log: Log, results: Sequence[PendingStyle], context: QgsProcessingContext) -> None:
    """Style the results of a run. One that is on the map already is not loaded a second time."""
    arrangement = _Arrangement()
    # Rasters go last. geoid.shp and geoid.tif share one .qml, and the raster needs it more.
    for result in sorted(results, key=lambda result: result.is_raster):
        path, _, table = result.destination.partition("|layername=")
        place = Place(Path(path), table)
        for layer in loaded.layers_reading([place], context):
            loaded.do_not_load(context, [result.destination])
            _style_layer_on_map(log, result, layer)
            if not result.is_raster:
                arrangement.vector_ids.append(layer.id())
        if context.willLoadLayerOnCompletion(result.destination):
            post_processor = _ArrangeOnLoading(arrangement, result.hidden)
            _POST_PROCESSORS.append(post_processor)
            context.layerToLoadOnCompletionDetails(result.destination).setPostProcessor(post_processor)
        _style_new_layer(log, result, place, context)
