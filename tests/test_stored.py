"""Files that users have stored still open whole. tests/data/stored/README.md tells how each was made."""

import json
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
    assert "(cadastral-jeju)" in result.info
    assert opened(path).crs().description() == "Korea Geodesy cadastral-jeju"
    assert vertices(result.rows()) == pytest.approx(
        np.transpose(by_proj(4162, 5186, [126.53, 126.267], [33.5, 33.115])), abs=0.001
    )
    assert [row["name"] for row in result.rows()] == ["제주", "마라도"]
    assert opened(path).labelsEnabled()


def test_a_model(stored):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(stored / "model-1.model3"))
    (output,) = model.destinationParameterDefinitions()
    given = {"points": str(SAMPLES / "simulated_deflections.csv"), output.name(): str(stored / "out.gpkg")}
    rows = rows_of(processing.run(model, given, feedback=Log())[output.name()])
    lon, lat = ([row[name] for row in rows] for name in ("lon_1", "lat_1"))
    assert vertices(rows) == pytest.approx(np.transpose(by_proj(4162, 5179, lon, lat)), abs=0.001)


@pytest.mark.parametrize("model", ["blocks", "collocation"])
def test_a_regional_transformation(model):
    """As docs/formats.md says to compute it."""
    path = STORED / f"transformation-2-{model}.json"
    point = np.array([443_500.0, 180_700.0])
    file = json.loads(path.read_text(encoding="utf-8"))
    if model == "blocks":
        added = file["shifts"]["원미동"]
    else:
        signal, length, rounding = (file["covariance"][name] for name in ("signal", "length", "rounding"))
        apart = np.linalg.norm(file["points"] - point, axis=1)
        added = signal**2 * np.exp((rounding - np.hypot(apart, rounding)) / length) @ file["weights"]
    result = run(
        "applytransformation", INPUT=make_layer("Point", "", [point[::-1]], block=["원미동"]), TRANSFORMATION=path
    )
    assert vertices(result.rows())[0, ::-1] == pytest.approx(file["matrix"] @ point + file["offset"] + added, abs=1e-6)
