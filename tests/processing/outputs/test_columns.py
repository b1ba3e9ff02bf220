"""One declaration gives a column's field, title and format."""

import pytest
from examples import TOOLS, algorithm, example, file_outputs, survey_layer
from qgis.core import QgsApplication

from support import by_proj, opened, run


def displayed_text(layer, name):
    """Return the first row's cell in the column `name`, as the attribute table shows it."""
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
    assert displayed_text(layer, "north").replace(",", "") == f"{north:.3f}"
    assert result.rows()[0]["north"] == pytest.approx(north, abs=1e-6)


def test_an_earlier_result_does_not_keep_the_title_of_the_new_one(tmp_path):
    earlier = run("reprojectpoints", INPUT=survey_layer(), OUTPUT=tmp_path / "a.gpkg")["OUTPUT"]
    for output in ("memory:", tmp_path / "b.gpkg"):
        result = run("reprojectpoints", INPUT=opened(earlier), TARGET="EPSG:5179", OUTPUT=output)
        titles = [field.displayName() for field in opened(result["OUTPUT"]).fields()]
        assert titles.count("North X (m)") == 1
        assert "lias" not in result.warnings  # "Alias" or "alias"


@pytest.mark.parametrize("tool", [tool for tool in TOOLS if tool != "registersystems"])
def test_every_declared_column_fits_a_shapefile_and_reopens_with_its_title(tmp_path, tool):
    result = run(tool, **example(tool, tmp_path) | file_outputs(tool, tmp_path / "out"))
    for name, columns in algorithm(tool).COLUMNS.items():
        fields = opened(result[name]).fields()
        assert max(len(column.name) for column in columns) <= 10
        assert len({column.heading for column in columns}) == len(columns)
        written_columns = [column for column in columns if column.name in fields.names()]
        for column in written_columns:
            allowed_aliases = [column.heading, ""] if column.kind is str else [column.heading]
            assert fields.field(column.name).alias() in allowed_aliases
