"""The line above a raster's colour ramp, where QGIS would write “Band 1 (Gray)”.

A style cannot hold that line; only a node of the layer tree can. So the style carries the title as a custom property.
"""

from __future__ import annotations

from qgis.core import QgsLayerTreeGroup, QgsLayerTreeNode, QgsMapLayerLegendUtils

TITLE = "korea_geodesy/legend"


def name_band(node: QgsLayerTreeNode) -> None:
    """Title the rasters at or under a node that are in one of our styles, unless the user has."""
    for leaf in node.findLayers() if isinstance(node, QgsLayerTreeGroup) else [node]:
        layer = leaf.layer()
        title = layer is not None and layer.customProperty(TITLE)
        if title and QgsMapLayerLegendUtils.legendNodeUserLabel(leaf, 0) in ("", leaf.customProperty(TITLE)):
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(leaf, 0, title)
            leaf.setCustomProperty(TITLE, title)
            layer.legendChanged.emit()
