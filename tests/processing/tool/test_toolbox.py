"""The tools as the toolbox, batch mode and the model designer use them."""

import json
from pathlib import Path

import pytest
from examples import TOOLS, algorithm, example, file_outputs
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
)

from korea_geodesy.processing.tool.choices import keys_of
from support import ROOT, SAMPLES, TEMPORARY, Log, chain_model, opened, read_raster, run, write

RELEASED_INTERFACE = ROOT / "tests" / "data" / "stored" / "interface.json"


def interface(tool, folder):
    """Return what scripts and models depend on: a tool's parameters, outputs, choice keys in order, and columns."""
    instance = algorithm(tool)
    result = run(tool, **example(tool, folder) | file_outputs(tool, folder / "out"))
    return {
        "parameters": " ".join(parameter.name() for parameter in instance.parameterDefinitions()),
        "outputs": " ".join(sorted(output.name() for output in instance.outputDefinitions())),
        "choices": {
            parameter.name(): " ".join(keys_of(parameter))
            for parameter in instance.parameterDefinitions()
            if keys_of(parameter)
        },
        "columns": {
            name: " ".join(opened(path).fields().names())
            for name, path in sorted(result.items())
            if str(path).endswith(".gpkg")
        },
    }


@pytest.mark.parametrize("tool", TOOLS)
def test_released_names_still_work(tmp_path, tool):
    released = json.loads(RELEASED_INTERFACE.read_text())[tool]
    current = interface(tool, tmp_path)
    for kind in ("parameters", "outputs"):
        assert set(released[kind].split()) <= set(current[kind].split())
    for name, keys in released["choices"].items():
        assert f"{current['choices'][name]} ".startswith(f"{keys} ")
    for name, columns in released["columns"].items():
        assert set(columns.split()) <= set(current["columns"][name].split())


def test_every_tool_has_help_an_icon_and_words_in_both_languages():
    tools = QgsApplication.processingRegistry().providerById("koreageodesy").algorithms()
    assert sorted(tool.name() for tool in tools) == sorted(TOOLS)
    for tool in tools:
        assert tool.shortHelpString()
        assert Path(tool.svgIconPath()).is_file()
        assert {word.isascii() for word in tool.tags()} == {True, False}
        assert [parameter.name() for parameter in tool.parameterDefinitions() if not parameter.help()] == []


def test_a_choice_by_key_code_or_position():
    position = keys_of(algorithm("reprojectpoints").parameterDefinition("TARGET")).index("EPSG:5179")
    for value in ("EPSG:5179", "epsg:5179", 5179, position, str(position)):
        result = run("reprojectpoints", INPUT=SAMPLES / "first_order_points.csv", SOURCE="EPSG:5132", TARGET=value)
        assert result["OUTPUT"].crs().authid() == "EPSG:5179"


def is_styled(layer):
    """Return whether a layer has one of the plugin's styles: a colour ramp for a raster, and otherwise labels."""
    if isinstance(layer, QgsRasterLayer):
        return layer.renderer().type() == "singlebandpseudocolor"
    return layer.labelsEnabled()


@pytest.mark.parametrize("vector", ["gpkg", "shp"])
@pytest.mark.parametrize(
    "tool",
    [
        "reprojectpoints",
        "fitastrogeoid",
        "reducebaselines",
        "createzones",
        "mapdistortion",
        "importgeoid",
        "checkpoints",
    ],
)
def test_file_outputs_reopen_styled(tmp_path, tool, vector):
    result = run(tool, **example(tool, tmp_path) | file_outputs(tool, tmp_path / "out", vector))
    for name, path in result.items():
        if str(path).endswith(".tif"):
            layer = QgsRasterLayer(path)
            values = read_raster(path)[2]
            assert is_styled(layer)
            if tool != "mapdistortion":
                assert layer.renderer().classificationMin() == pytest.approx(values.min(), abs=1e-3)
                assert layer.renderer().classificationMax() == pytest.approx(values.max(), abs=1e-3)
        elif str(path).endswith(vector) and name != "REJECTED":
            assert is_styled(opened(path))


@pytest.mark.parametrize("to_files", [False, True])
@pytest.mark.parametrize(
    ("tool", "name", "sample", "settings"),
    [
        ("reprojectpoints", "INPUT", "first_order_points", {"SOURCE": "EPSG:5132"}),
        ("fitastrogeoid", "INPUT", "simulated_deflections", {"SOURCE": "EPSG:4162"}),
        ("reducebaselines", "STATIONS", "gps_stations", {}),
    ],
)
def test_batch_mode_loads_styled_results(tmp_path, tool, name, sample, settings, to_files):
    """The steps of QGIS's batch dialog: one algorithm, and a fresh context for each row."""
    batch = algorithm(tool).create()
    project = QgsProject()
    for row, encoding in enumerate(("utf-8", "cp949", "utf-16")):
        source = write(tmp_path / f"{row}.csv", (SAMPLES / f"{sample}.csv").read_text(encoding="utf-8"), encoding)
        files = file_outputs(tool, tmp_path / str(row))
        outputs = {
            key: QgsProcessingOutputLayerDefinition(path if to_files else TEMPORARY, project)
            for key, path in files.items()
            if key != "REPORT"
        }
        context = QgsProcessingContext()
        log = Log()
        _, succeeded = batch.run(batch.preprocessParameters({name: str(source), **settings, **outputs}), context, log)
        assert succeeded, log.errors
        loading = context.layersToLoadOnCompletion()
        assert {details.outputName for details in loading.values()} == set(outputs) - {"REJECTED"}
        assert all(is_styled(QgsProcessingUtils.mapLayerFromString(destination, context)) for destination in loading)


def test_tools_chain_in_a_model(tmp_path):
    import processing

    model = chain_model(
        importtable={"INPUT": str(SAMPLES / "simulated_deflections.csv")},
        reprojectpoints={"INPUT": "importtable", "SOURCE": "EPSG:4162", "TARGET": "EPSG:5178"},
        fitastrogeoid={"INPUT": "reprojectpoints"},
    )
    name = model.destinationParameterDefinitions()[0].name()
    processing.run(model, {name: str(tmp_path / "geoid.tif")}, feedback=Log())
    direct = run("fitastrogeoid", INPUT=SAMPLES / "simulated_deflections.csv", SOURCE="EPSG:4162")
    assert read_raster(tmp_path / "geoid.tif")[2] == pytest.approx(read_raster(direct["OUTPUT"])[2], abs=1e-4)
