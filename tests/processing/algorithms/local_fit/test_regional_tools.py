"""fittransformation and applytransformation with the regional models, on a simulated district."""

import json
import re

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext, QgsPointXY
from simulated import common_point_table, district

from support import ROOT, SILENT, TEMPORARY, make_layer, refusal, run, vertices, write

SOURCE, TARGET, BLOCKS = district(160)
SYSTEMS = {"SOURCE": "EPSG:5174", "TARGET": "EPSG:5186"}


@pytest.fixture
def fit(tmp_path):
    """A function that runs fittransformation on the district. Pass `refusal` as `how` to expect a refusal."""

    def fitted(model, how=run, **more):
        table = common_point_table(tmp_path / "공통점.csv", SOURCE, TARGET, BLOCKS)
        return how("fittransformation", **{"INPUT": table, "MODEL": model, "OUTPUT": tmp_path / "t.json"} | more)

    return fitted


def apply(result, points, how=run, blocks=None, **more):
    """Run applytransformation, with the file of a fit's `result`, on rows of north and east."""
    columns = {} if blocks is None else {"block": blocks}
    layer = make_layer("Point", "", points[:, ::-1], **columns)
    return how("applytransformation", INPUT=layer, TRANSFORMATION=result["OUTPUT"], TARGET="EPSG:5186", **more)


def places(result):
    """Return the points of a result as rows of north and east."""
    return vertices(result.rows())[:, ::-1]


@pytest.mark.parametrize(("model", "version"), [("helmert", 1), ("affine", 1), ("blocks", 2), ("collocation", 2)])
def test_a_file_gives_its_fits_residuals_and_goes_back(fit, tmp_path, model, version):
    result = fit(model, RESIDUALS=TEMPORARY)
    assert json.loads((tmp_path / "t.json").read_text())["format_version"] == version
    moved = places(apply(result, SOURCE, blocks=BLOCKS))
    residuals = np.column_stack([result.column(axis, "RESIDUALS") for axis in ("d_north", "d_east")])
    assert TARGET - moved == pytest.approx(residuals, abs=1e-4)
    assert places(apply(result, moved, blocks=BLOCKS, INVERSE=True)) == pytest.approx(SOURCE, abs=1e-4)


def test_a_block_comes_from_a_column_and_an_unknown_one_is_rejected(fit):
    result = fit("blocks")
    assert "block" in apply(result, SOURCE, refusal)
    applied = apply(result, SOURCE[:3], blocks=["001", "1번", ""])
    assert len(applied.rows("OUTPUT")) == 1
    assert len(applied.rows("REJECTED")) == 2


def test_the_file_remembers_the_system_after(fit):
    given = {"INPUT": make_layer("Point", "", SOURCE[:, ::-1]), "TRANSFORMATION": fit("helmert", **SYSTEMS)["OUTPUT"]}
    assert run("applytransformation", **given)["OUTPUT"].crs().authid() == "EPSG:5186"
    assert not run("applytransformation", **given, INVERSE=True)["OUTPUT"].crs().isValid()
    assert "EPSG:5186" in refusal("applytransformation", **given, TARGET="EPSG:5181")


def test_collocation_states_its_errors(fit):
    points = np.array([SOURCE[0], [460_000, 200_000]])
    near, far = apply(fit("collocation"), points, ERRORS=True).column("sd")
    assert near < 0.06
    assert 0.08 < far < 0.3  # the simulated field is 0.13 m rms
    assert "ERRORS" in apply(fit("helmert"), points, ERRORS=True).warnings


def test_the_report_compares_every_model(fit, tmp_path):
    fit("collocation", REPORT=tmp_path / "r.html", **SYSTEMS)
    page = (tmp_path / "r.html").read_text()
    compared = page.split("compared by leave-one-out")[1].split("</table>")[0]
    for name in ("Helmert", "Affine", "Blocks", "Collocation", "national shift"):
        assert name in compared
    assert "<svg" in page.split("The field of residuals")[1]


@pytest.mark.parametrize("model", ["helmert", "collocation"])
def test_qgis_with_the_grid_agrees_with_the_tool(fit, tmp_path, model):
    """QGIS uses the grid through the custom CRS that the log gives."""
    assert "Korean letters" in fit(model, NTV2=tmp_path / "부천.gsb", **SYSTEMS).warnings
    grid = tmp_path / "my grid.gsb"
    result = fit(model, NTV2=grid, **SYSTEMS)
    old = QgsCoordinateReferenceSystem.fromProj(re.search("custom CRS: (.*)", result.info)[1])
    qgis = QgsCoordinateTransform(old, QgsCoordinateReferenceSystem("EPSG:5186"), QgsCoordinateTransformContext())
    points = district(500, seed=1)[0]
    moved = [qgis.transform(QgsPointXY(east, north)) for north, east in points]
    assert np.abs([(point.y(), point.x()) for point in moved] - places(apply(result, points))).max() < 0.007
    assert gdal.Open(str(grid)).GetDriver().ShortName == "NTv2"


@pytest.mark.parametrize(
    ("model", "systems", "words"),
    [
        ("collocation", {}, "needs SOURCE"),
        ("blocks", SYSTEMS, "no outlines"),
        ("collocation", SYSTEMS | {"SOURCE": "EPSG:2097"}, "miss by 25"),
    ],
)
def test_a_grid_that_would_be_wrong_is_refused(fit, tmp_path, model, systems, words):
    assert words in fit(model, refusal, NTV2=tmp_path / "a.gsb", **systems)
    assert not (tmp_path / "a.gsb").exists()
    assert not (tmp_path / "t.json").exists()


def test_areas_before_and_after(tmp_path):
    content = json.loads((ROOT / "tests/data/stored/transformation-1.json").read_text())
    content |= {"source_unit_metres": 20 / 11, "matrix": [[1.8, -0.3], [0.3, 1.8]]}
    stored = write(tmp_path / "t.json", json.dumps(content))
    ratio = 1.8**2 + 0.3**2
    shapes = ["Polygon((0 0,10 0,10 20,0 20,0 0))", "Polygon((0 0,90 0,90 90,0 90,0 0),(1 1,1 11,11 11,11 1,1 1))"]
    layer = make_layer("Polygon", "", shapes, name=["1-1", "산2"])
    result = run("applytransformation", INPUT=layer, TRANSFORMATION=stored, AREAS=True)
    before = np.array([200, 8000]) * content["source_unit_metres"] ** 2
    assert result.column("area_from") == pytest.approx(before)
    assert result.column("area_to") == pytest.approx(ratio * np.array([200, 8000]))
    assert f"{ratio * 8000 - before[1]:+.3f} m²" in result.info
    assert "산2" in result.info
    points = write(tmp_path / "a.csv", "종선,횡선\n100,200\n")
    assert "no polygons" in run("applytransformation", INPUT=points, TRANSFORMATION=stored, AREAS=True).warnings


def test_a_grid_that_is_fitted_again_is_warned_of(tmp_path):
    def warnings(points, grid):
        return run("fittransformation", INPUT=SILENT / points, **SYSTEMS, NTV2=tmp_path / grid).warnings

    assert "Restart QGIS" not in warnings("refit_first.csv", "a.gsb")
    assert "Restart QGIS" in warnings("refit_second.csv", "a.gsb")
    (tmp_path / "a.gsb").unlink()
    assert "Restart QGIS" in warnings("refit_first.csv", "a.gsb")
    assert "Restart QGIS" not in warnings("refit_second.csv", "b.gsb")
