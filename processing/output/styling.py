"""Getting a style onto an output: on the layer that QGIS is about to load, and beside or inside its file."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProcessingUtils, QgsRasterLayer, QgsVectorLayer

Style = Callable[[Any], None]


def _save(layer: QgsMapLayer, destination: str) -> None:
    path = Path(destination.partition("|")[0])
    if path.suffix.lower() == ".gpkg" and isinstance(layer, QgsVectorLayer):
        layer.saveStyleToDatabase(layer.name(), "", True, "")
    elif path.is_file():
        layer.saveNamedStyle(str(path.with_suffix(".qml")))


class PendingStyle(NamedTuple):
    """A style that waits for the main thread."""

    destination: str
    style: Style
    is_raster: bool = False

    def apply(self, context: QgsProcessingContext) -> None:
        # Processing loads results without their saved style, but takes this very layer from the context.
        if context.willLoadLayerOnCompletion(self.destination) or context.getMapLayer(self.destination):
            layer = QgsProcessingUtils.mapLayerFromString(self.destination, context)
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
