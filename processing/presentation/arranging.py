"""Fitting a result in among the layers on the map, so that it neither hides them nor repeats their labels."""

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

# Two layers count as being in the same area if their extents come this close. Both margins are about 10 m.
_MARGIN_IN_DEGREES = 1e-4
_MARGIN_IN_METRES = 10
_MOST_NAMES_READ = 100_000  # from each other layer


def _is_see_through(node: QgsLayerTreeNode) -> bool:
    """Return whether a layer or group has only vectors with no fill, so that a raster beneath it can still be seen."""
    if isinstance(node, QgsLayerTreeGroup):
        return all(map(_is_see_through, node.children()))
    layer = node.layer()
    if not isinstance(layer, QgsVectorLayer):
        return False
    if not layer.renderer():
        return True
    symbols = layer.renderer().symbols(QgsRenderContext())
    return not any(isinstance(part, QgsFillSymbolLayer) for symbol in symbols for part in symbol.symbolLayers())


def move_raster_down(node: QgsLayerTreeLayer, vector_ids: Collection[str]) -> None:
    """Move a raster down its group in the layer tree, so that it does not hide vector layers.

    It goes below the layers in `vector_ids`, which are those of its own run, and then below any layers without a fill,
    such as points and lines, that follow them directly.
    """
    group = node.parent()
    siblings = group.children()
    own_index = siblings.index(node)
    last_to_pass = own_index
    for index in range(own_index + 1, len(siblings)):
        sibling = siblings[index]
        if isinstance(sibling, QgsLayerTreeLayer) and sibling.layerId() in vector_ids:
            last_to_pass = index
    while last_to_pass + 1 < len(siblings) and _is_see_through(siblings[last_to_pass + 1]):
        last_to_pass += 1
    if last_to_pass > own_index:
        group.insertChildNode(last_to_pass + 1, node.clone())
        group.removeChildNode(node)


def _labelled_column(layer: QgsMapLayer | None) -> int | None:
    """Return the index of the column that a point layer's labels show.

    It is None for any other kind of layer, and if the labels are off, follow rules or use several columns.
    """
    if not isinstance(layer, QgsVectorLayer) or layer.geometryType() != QgsWkbTypes.GeometryType.PointGeometry:
        return None
    if not layer.labelsEnabled() or layer.labeling().type() != "simple":
        return None
    settings = layer.labeling().settings()
    names = QgsExpression(settings.fieldName).referencedColumns() if settings.isExpression else {settings.fieldName}
    if len(names) != 1:
        return None
    column = layer.fields().lookupField(names.pop())
    return column if column >= 0 else None


def _are_in_same_area(layer: QgsMapLayer, other: QgsMapLayer, project: QgsProject) -> bool:
    """Return whether the extents of two layers overlap, or nearly so."""
    try:
        other_extent = QgsCoordinateTransform(other.crs(), layer.crs(), project).transformBoundingBox(other.extent())
    except QgsCsException:
        return False
    margin = _MARGIN_IN_DEGREES if layer.crs().isGeographic() else _MARGIN_IN_METRES
    return bool(other_extent.buffered(margin).intersects(layer.extent()))


def labels_are_shown_already(layer: QgsMapLayer, project: QgsProject) -> bool:
    """Return whether another ticked layer in the same area is labelled with all of a point layer's names.

    That is usually the input, or an earlier result.
    """
    column = _labelled_column(layer)
    if column is None:
        return False
    names = set(map(str, layer.uniqueValues(column)))
    for other in project.layerTreeRoot().checkedLayers():
        if other is layer:
            continue
        other_column = _labelled_column(other)
        if other_column is None or not _are_in_same_area(layer, other, project):
            continue
        other_names = set(map(str, other.uniqueValues(other_column, _MOST_NAMES_READ)))
        if names <= other_names:
            return True
    return False
