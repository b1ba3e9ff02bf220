"""Giving a raster's legend a title, above the colour ramp, where QGIS would write “Band 1 (Gray)”.

A style cannot set that line; only a node of the layer tree can. So our styles carry the title as a custom property of
the layer, and it is copied to the node once the layer is on the map.
"""

from __future__ import annotations

from qgis.core import QgsLayerTreeGroup, QgsLayerTreeNode, QgsMapLayerLegendUtils

TITLE_PROPERTY = "korea_geodesy/legend"
"""On a layer, this custom property holds the legend's title. On the layer's node, it holds the title we last set."""


def set_legend_titles(node: QgsLayerTreeNode) -> None:
    """Set the legend's title for each raster that is in one of our styles, at a node of the layer tree or under it.

    A title that the user has typed is left as it is.
    """
    layer_nodes = node.findLayers() if isinstance(node, QgsLayerTreeGroup) else [node]
    for layer_node in layer_nodes:
        layer = layer_node.layer()
        if layer is None:
            continue
        title = layer.customProperty(TITLE_PROPERTY)
        if not title:
            continue
        shown_title = QgsMapLayerLegendUtils.legendNodeUserLabel(layer_node, 0)
        our_last_title = layer_node.customProperty(TITLE_PROPERTY)
        if shown_title in ("", our_last_title):
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(layer_node, 0, title)
            layer_node.setCustomProperty(TITLE_PROPERTY, title)
            layer.legendChanged.emit()
