"""Choosing the layers that a tool's dialog opens with.

A *kind* of layer is a list of requirements, separated by spaces, such as "points zone -dh". Each is "points", "shapes"
(any geometry), or the name or role of a column. A leading minus means that the layer must not have it. `Tool.PRESELECT`
gives the kinds that suit each input, the best first.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from qgis import utils
from qgis.core import QgsMapLayer, QgsProcessingAlgorithm, QgsProject, QgsVectorLayer, QgsWkbTypes

from ...geodesy.formats.tables import headers


def _has(layer: QgsVectorLayer, requirement: str) -> bool:
    """Return whether a layer has "shapes", "points", or a column with a given name or role."""
    if requirement == "shapes" and layer.isSpatial():
        return True
    if requirement == "points" and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        return True
    names = layer.fields().names()
    return requirement in names or bool(headers.candidates(names, requirement))


def _is_of_kind(layer: QgsMapLayer, kind: str) -> bool:
    """Return whether a layer has all that a kind requires, and nothing that it marks with a minus."""
    if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
        return False
    words = kind.split()
    required = [word for word in words if not word.startswith("-")]
    forbidden = [word.removeprefix("-") for word in words if word.startswith("-")]
    return all(_has(layer, word) for word in required) and not any(_has(layer, word) for word in forbidden)


def preselect(tool: QgsProcessingAlgorithm, kinds_by_input: Mapping[str, Sequence[str]]) -> None:
    """Set the layer that the dialog first shows for each input.

    It is the active layer if that is of any of the input's kinds, and else the topmost layer of the best kind.
    """
    active = utils.iface.activeLayer() if utils.iface else None
    layers = [node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()]
    for name, kinds in kinds_by_input.items():
        if active and any(_is_of_kind(active, kind) for kind in kinds):
            suitable = [active]
        else:
            suitable = [layer for kind in kinds for layer in layers if _is_of_kind(layer, kind)]
        if suitable:
            tool.parameterDefinition(name).setGuiDefaultValueOverride(suitable[0].id())
