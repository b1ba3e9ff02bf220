"""Loading the sample files as layers that the tools can run on with their default settings."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl

from ..geodesy.messages import mark, tr
from ..processing.presentation import vector_styles

FOLDER = Path(__file__).parents[1] / "samples"
# Each file's stem, its layer's title, and options for QGIS's delimited text provider.
# “Load the samples” selects the last layer, and zooms the map to it.
_SAMPLES = (
    ("simulated_field_book", mark("Simulated field book"), "geomType=none"),
    ("simulated_levelling", mark("Simulated levelling"), "geomType=none"),
    ("simulated_known_points", mark("Simulated known points"), "geomType=none"),
    ("gps_stations", mark("GPS stations"), "xField=lon_bessel&yField=lat_bessel&xyDms=yes&crs=EPSG:4162"),
    ("gps_baselines", mark("GPS baselines"), "geomType=none"),
    ("simulated_deflections", mark("Simulated deflections"), "xField=lon&yField=lat&crs=EPSG:4162"),
    ("first_order_points", mark("First-order triangulation points"), "xField=lon&yField=lat&xyDms=yes&crs=EPSG:5132"),
)
# A tool's result labels its points, so labels on the sample would repeat them. The GPS stations are the exception:
# the results made from them are lines, which label no point.
_STYLES = {
    "gps_stations": vector_styles.input_markers("square", "name", labelled=True),
    "simulated_deflections": vector_styles.input_markers("cross2", "name", labelled=False),
    "first_order_points": vector_styles.input_markers("circle", "name", labelled=False),
}


def coastline() -> QgsVectorLayer:
    """Return Korea's outline from the world map that comes with QGIS. The layer is not valid if that map is missing."""
    world = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    source = f"{world}|layername=countries|subset=ISO_A2 IN ('KR', 'KP')"
    layer = QgsVectorLayer(source, tr("Coastline (Natural Earth)"), "ogr", QgsVectorLayer.LayerOptions(False))
    layer.setReadOnly(True)
    vector_styles.coast(layer)
    return layer


def load(project: QgsProject) -> list[QgsVectorLayer]:
    """Add the samples to a group at the top of the project, above a coastline, and return the samples' layers."""
    sample_layers = []
    for stem, title, options in _SAMPLES:
        url = QUrl.fromLocalFile(str(FOLDER / f"{stem}.csv"))
        address = bytes(url.toEncoded()).decode()
        sample = QgsVectorLayer(f"{address}?type=csv&encoding=UTF-8&{options}", tr(title), "delimitedtext")
        if stem in _STYLES:
            apply_style = _STYLES[stem]
            apply_style(sample)
        sample_layers.append(sample)
    group = project.layerTreeRoot().insertGroup(0, tr("Korea Geodesy samples"))
    for layer in (*sample_layers, coastline()):
        if layer.isValid():
            group.addLayer(project.addMapLayer(layer, addToLegend=False))
    return sample_layers
