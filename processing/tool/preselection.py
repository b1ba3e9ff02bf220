"""The layers that a dialog opens with."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from qgis import utils
from qgis.core import QgsMapLayer, QgsProcessingAlgorithm, QgsProject, QgsVectorLayer, QgsWkbTypes

from ...geodesy.formats.tables import headers


def _has(layer: QgsMapLayer, needs: str) -> bool:
    """A word with a minus is a column that the layer must not have."""
    if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
        return False
    names = layer.fields().names()
    found = {role for role in needs.replace("-", "").split() if role in names or headers.candidates(names, role)}
    found |= {"shapes"} if layer.isSpatial() else set()
    found |= {"points"} if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry else set()
    return all(word[1:] not in found if word[0] == "-" else word in found for word in needs.split())


def preselect(tool: QgsProcessingAlgorithm, suits: Mapping[str, Sequence[str]]) -> None:
    """Give each input the selected layer if that suits it, and else the topmost of the kind that suits it best."""
    active = utils.iface.activeLayer() if utils.iface else None
    layers = [node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()]
    for name, kinds in suits.items():
        fitting = [active] if active and any(_has(active, needs) for needs in kinds) else []
        fitting += [layer for needs in kinds for layer in layers if _has(layer, needs)]
        if fitting:
            tool.parameterDefinition(name).setGuiDefaultValueOverride(fitting[0].id())
