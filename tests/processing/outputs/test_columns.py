"""One declaration gives a column's field, title and format."""

import pytest
from examples import TOOLS, algorithm, example, file_outputs, survey_layer
from qgis.core import QgsApplication

from korea_geodesy.processing.base.crs import qgis_crs
from korea_geodesy.processing.base.log import Log
from korea_geodesy.processing.inputs.origins import Input
from korea_geodesy.processing.inputs.schema import Stated
from korea_geodesy.processing.inputs.sources import open_table
from support import by_proj, opened, run, write


def shown(layer, name):
    """The first row's cell as the attribute table shows it."""
    index = layer.fields().indexOf(name)
    setup = layer.editorWidgetSetup(index)
    formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
    return formatter.representValue(layer, index, setup.config(), None, next(layer.getFeatures())[index])


@pytest.mark.parametrize("output", ["memory:", "a.gpkg", "a.shp"])
def test_the_attribute_table_shows_titles_and_millimetres(tmp_path, output):
    path = output if output == "memory:" else tmp_path / output
    result = run("reprojectpoints", INPUT=survey_layer(), TARGET="EPSG:5186", OUTPUT=path)
    layer = opened(result["OUTPUT"])
    north = by_proj(4737, 5186, 127, 37.5)[1]
    assert layer.attributeDisplayName(layer.fields().indexOf("north")) == "North X (m)"
    assert shown(layer, "north").replace(",", "") == f"{north:.3f}"
    assert result.rows()[0]["north"] == pytest.approx(north, abs=1e-6)


def test_an_earlier_result_does_not_keep_the_title_of_the_new_one(tmp_path):
    first = run("reprojectpoints", INPUT=survey_layer(), OUTPUT=tmp_path / "a.gpkg")["OUTPUT"]
    for output in ("memory:", tmp_path / "b.gpkg"):
        result = run("reprojectpoints", INPUT=opened(first), TARGET="EPSG:5179", OUTPUT=output)
        titles = [field.displayName() for field in opened(result["OUTPUT"]).fields()]
        assert titles.count("North X (m)") == 1
        assert "lias" not in result.warnings


@pytest.mark.parametrize("tool", [tool for tool in TOOLS if tool != "registersystems"])
def test_every_declared_column_fits_a_shapefile_and_reopens_with_its_title(tmp_path, tool):
    result = run(tool, **example(tool, tmp_path) | file_outputs(tool, tmp_path / "out"))
    for name, columns in algorithm(tool).COLUMNS.items():
        fields = opened(result[name]).fields()
        assert max(len(column.name) for column in columns) <= 10
        assert len({column.heading for column in columns}) == len(columns)
        for column in (column for column in columns if column.name in fields.names()):
            assert fields.field(column.name).alias() in (column.heading, "" if column.kind is str else None)


def test_the_reader_needs_no_tool(tmp_path):
    path = write(tmp_path / "a.csv", "점명,표고,높이\n가람,12.5,1\n", "cp949")
    log = Log()
    table = open_table(log, Input("a.csv", path, qgis_crs(None)), Stated({"H_ELL_FIELD": "높이"}))
    assert [table.read_all().lengths(column)[0] for column in table.need("h_ortho", "h_ell")] == [12.5, 1]
    assert "a.csv is read as CP949." in log.notes
