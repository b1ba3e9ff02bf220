"""Files that release 1.0.0 wrote still open whole. tests/data/stored/README.md tells how each was made."""

import shutil

import numpy as np
import pytest
from qgis.core import QgsProcessingModelAlgorithm, QgsRasterLayer

from support import ROOT, SAMPLES, Log, by_proj, make_layer, opened, rows_of, run, vertices

STORED = ROOT / "tests" / "data" / "stored"


@pytest.fixture
def stored(tmp_path):
    """A copy, since QGIS writes beside what it opens."""
    return shutil.copytree(STORED, tmp_path / "stored")


def test_a_geoid_raster(stored):
    points = make_layer("Point", "EPSG:4737", [(127.5, 36.5)], h_ell=[100.0])
    assert run("convertheights", INPUT=points, GEOID=stored / "geoid-1.tif").column("h_ortho") == [100 - 24.25]
    assert QgsRasterLayer(str(stored / "geoid-1.tif")).renderer().classificationMax() == 27


@pytest.mark.parametrize("kind", ["gpkg", "shp"])
def test_a_layer_in_a_custom_crs(stored, kind):
    path = stored / f"cadastral-jeju-1.{kind}"
    result = run("reprojectpoints", INPUT=path, TARGET="EPSG:5186")
    assert "(cadastral-jeju)" in result.info and opened(path).crs().description() == "Korea Geodesy cadastral-jeju"
    assert vertices(result.rows()) == pytest.approx(
        np.transpose(by_proj(4162, 5186, [126.53, 126.267], [33.5, 33.115])), abs=0.001
    )
    assert [row["name"] for row in result.rows()] == ["제주", "마라도"] and opened(path).labelsEnabled()


def test_a_model(stored):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(stored / "model-1.model3"))
    (output,) = model.destinationParameterDefinitions()
    given = {"points": str(SAMPLES / "simulated_deflections.csv"), output.name(): str(stored / "out.gpkg")}
    rows = rows_of(processing.run(model, given, feedback=Log())[output.name()])
    lon, lat = ([row[name] for row in rows] for name in ("lon_1", "lat_1"))
    assert vertices(rows) == pytest.approx(np.transpose(by_proj(4162, 5179, lon, lat)), abs=0.001)
