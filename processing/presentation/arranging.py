"""How a result takes its place among the layers that are on the map already."""

from __future__ import annotations

from collections.abc import Collection

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsExpression,
    QgsFillSymbolLayer,
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsLayerTreeNode,
    QgsMapLayer,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
    QgsWkbTypes,
)


def _lets_through(node: QgsLayerTreeNode) -> bool:
    """Whether a raster beneath it can still be seen."""
    if isinstance(node, QgsLayerTreeGroup):
        return all(map(_lets_through, node.children()))
    layer = node.layer()
    if not isinstance(layer, QgsVectorLayer):
        return False
    symbols = layer.renderer().symbols(QgsRenderContext()) if layer.renderer() else []
    return not any(isinstance(part, QgsFillSymbolLayer) for symbol in symbols for part in symbol.symbolLayers())


def sink(node: QgsLayerTreeLayer, companions: Collection[str]) -> None:
    """Move a raster below the vector layers of its own run, given by id, and below the points and lines that follow."""
    group = node.parent()
    nodes = group.children()
    start = last = nodes.index(node)
    for at, other in enumerate(nodes):
        if at > start and isinstance(other, QgsLayerTreeLayer) and other.layerId() in companions:
            last = at
    while last + 1 < len(nodes) and _lets_through(nodes[last + 1]):
        last += 1
    if last > start:
        group.insertChildNode(last + 1, node.clone())
        group.removeChildNode(node)


def _labelled_column(layer: QgsMapLayer | None) -> int | None:
    """The one column that a point layer's labels show."""
    if not isinstance(layer, QgsVectorLayer) or layer.geometryType() != QgsWkbTypes.GeometryType.PointGeometry:
        return None
    if not layer.labelsEnabled() or layer.labeling().type() != "simple":
        return None
    settings = layer.labeling().settings()
    names = QgsExpression(settings.fieldName).referencedColumns() if settings.isExpression else {settings.fieldName}
    column = layer.fields().lookupField(names.pop()) if len(names) == 1 else -1
    return column if column >= 0 else None


def _overlap(layer: QgsMapLayer, other: QgsMapLayer, project: QgsProject) -> bool:
    try:
        extent = QgsCoordinateTransform(other.crs(), layer.crs(), project).transformBoundingBox(other.extent())
    except QgsCsException:
        return False
    return bool(extent.buffered(1e-4 if layer.crs().isGeographic() else 10).intersects(layer.extent()))


def labels_are_shown_already(layer: QgsMapLayer, project: QgsProject) -> bool:
    """Whether a ticked layer, such as the input or an earlier result, shows all the same names in the same area."""
    column = _labelled_column(layer)
    if column is None:
        return False
    names = set(map(str, layer.uniqueValues(column)))
    return any(
        _overlap(layer, other, project) and names <= set(map(str, other.uniqueValues(theirs, 100_000)))
        for other in project.layerTreeRoot().checkedLayers()
        if other is not layer and (theirs := _labelled_column(other)) is not None
    )
