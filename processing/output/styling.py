"""Getting a style onto an output: on the layer that QGIS is about to load, and beside or inside its file."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
)

Style = Callable[[Any], None]
_STYLE_NAME = "Korea Geodesy"


def _save(layer: QgsMapLayer, destination: str) -> None:
    path = Path(destination.partition("|")[0])
    if path.suffix.lower() == ".gpkg" and isinstance(layer, QgsVectorLayer):
        # QGIS would stop to ask before replacing the style of an earlier run.
        own, identifiers, names, *_ = layer.listStylesInDatabase()
        for identifier, name in list(zip(identifiers, names))[: max(own, 0)]:
            if name == _STYLE_NAME:
                layer.deleteStyleFromDatabase(identifier, "")
        layer.saveStyleToDatabase(_STYLE_NAME, "", True, "")
    elif path.is_file():
        layer.saveNamedStyle(str(path.with_suffix(".qml")))


class _Untick(QgsProcessingLayerPostProcessorInterface):
    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: Any) -> None:
        if node := context.project() and context.project().layerTreeRoot().findLayer(layer):
            node.setItemVisibilityChecked(False)


# QGIS owns a post-processor, but loses its Python half unless that is referred to. A run has at most one.
_UNTICKS: deque[_Untick] = deque(maxlen=100)


class PendingStyle(NamedTuple):
    """A style that waits for the main thread."""

    destination: str
    style: Style
    is_raster: bool = False
    hidden: bool = False
    """Loaded unticked, because it would cover the main result."""

    def apply(self, context: QgsProcessingContext) -> None:
        if context.willLoadLayerOnCompletion(self.destination):
            details = context.layerToLoadOnCompletionDetails(self.destination)
            details.layerSortKey = int(not self.is_raster)  # from QGIS 3.32, this puts vectors above rasters
            if self.hidden:
                _UNTICKS.append(_Untick())
                details.setPostProcessor(_UNTICKS[-1])
        # Processing loads results without their saved style, but takes this very layer from the context.
        if context.willLoadLayerOnCompletion(self.destination) or context.getMapLayer(self.destination):
            hint = QgsProcessingUtils.LayerHint.Raster if self.is_raster else QgsProcessingUtils.LayerHint.Vector
            layer = QgsProcessingUtils.mapLayerFromString(self.destination, context, True, hint)
        elif self.is_raster:
            layer = QgsRasterLayer(
                self.destination, Path(self.destination).stem, "gdal", QgsRasterLayer.LayerOptions(False)
            )
        else:
            layer = QgsVectorLayer(
                self.destination, Path(self.destination).stem, "ogr", QgsVectorLayer.LayerOptions(False)
            )
        if layer is not None and layer.isValid() and layer.isSpatial():
            self.style(layer)
            layer.triggerRepaint()
            if layer.providerType() != "memory":
                _save(layer, self.destination)
