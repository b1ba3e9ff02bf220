"""The samples as layers that the tools take with no further choice."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl

from ..geodesy.messages import mark, tr
from ..processing.output.vector_styles import triangles

FOLDER = Path(__file__).parents[1] / "samples"
_SAMPLES = (
    ("gps_stations", mark("GPS stations"), "xField=lon_bessel&yField=lat_bessel&xyDms=yes&crs=EPSG:4162"),
    ("gps_baselines", mark("GPS baselines"), "geomType=none"),
    ("simulated_deflections", mark("Simulated deflections"), "xField=lon&yField=lat&crs=EPSG:4162"),
    ("first_order_points", mark("First-order triangulation points"), "xField=lon&yField=lat&xyDms=yes&crs=EPSG:5132"),
)


def load(project: QgsProject) -> list[QgsVectorLayer]:
    """Add the samples to a group at the top of the project."""
    group, layers = project.layerTreeRoot().insertGroup(0, tr("Korea Geodesy samples")), []
    for stem, title, options in _SAMPLES:
        address = bytes(QUrl.fromLocalFile(str(FOLDER / f"{stem}.csv")).toEncoded()).decode()
        layer = QgsVectorLayer(f"{address}?type=csv&encoding=UTF-8&{options}", tr(title), "delimitedtext")
        if layer.isSpatial():
            triangles("name")(layer)
        project.addMapLayer(layer, False)
        group.addLayer(layer)
        layers.append(layer)
    return layers
