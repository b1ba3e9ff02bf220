"""The legend of a raster that is in one of the plugin's styles."""

import pytest
from qgis.core import QgsProject, QgsRasterLayer

from support import SAMPLES, run

GEOID = {"INPUT": str(SAMPLES / "simulated_deflections.csv"), "SOURCE": "EPSG:4162", "CELL_SIZE": 10}


@pytest.fixture
def project():
    """The open project, which is emptied after the test."""
    yield QgsProject.instance()
    QgsProject.instance().clear()


def test_the_legend_follows_the_stretch(tmp_path, project):
    layer = project.addMapLayer(QgsRasterLayer(run("fitastrogeoid", **GEOID, OUTPUT=tmp_path / "a.tif")["OUTPUT"]))
    settings = layer.renderer().shader().rasterShaderFunction().legendSettings()
    assert settings.minimumLabel() == ""
    assert settings.maximumLabel() == ""
    assert settings.suffix() == " m"
    nodes = layer.legend().createLayerTreeModelLegendNodes(project.layerTreeRoot().findLayer(layer))
    assert project.layerTreeRoot().findLayer(layer).customProperty("legend/label-0") == "Geoid height (m)"
    assert nodes
