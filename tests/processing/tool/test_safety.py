"""What has to hold for every tool: threads, cancelling, failed writes, odd input, limits, and text that stays text."""

import math
import threading
import zipfile
from pathlib import Path

import pytest
from examples import PLACES, TOOLS, algorithm, example, file_outputs, main_table, survey_layer
from qgis.core import QgsProcessingException

from support import ROOT, Log, in_own_process, opened, refusal, rows_of, run, save, write

pytestmark = pytest.mark.slow

WRITING_TOOLS = [tool for tool in TOOLS if tool != "registersystems"]
READING_TOOLS = [tool for tool in TOOLS if main_table(tool)]


def contents(folder):
    """Return the bytes of each file in a folder, by its name."""
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("pyproj", ["system", "3.7"])
def test_background_tasks_in_a_row_and_at_once(tmp_path, pyproj):
    wheels = list(ROOT.glob("build/pyproj-3.7/lib/*/site-packages"))
    assert wheels, "scripts/test installs pyproj 3.7"
    environment = {"PYTHONPATH": str(wheels[0])} if pyproj == "3.7" else {}
    report = in_own_process("background", tmp_path, **environment)
    assert report["outcomes"] == {tool: [True] * 5 for tool in WRITING_TOOLS}
    if pyproj == "3.7":
        assert report["pyproj"].startswith("3.7")


@pytest.mark.parametrize("tool", WRITING_TOOLS)
def test_a_cancelled_run_leaves_earlier_results_as_they_were(tmp_path, tool, monkeypatch):
    from korea_geodesy.processing.base import log

    parameters = example(tool, tmp_path / "in") | file_outputs(tool, tmp_path / "out")
    checks_before_cancel = math.inf
    checks = 0

    def cancelled(_):
        nonlocal checks
        # How often the thread that watches the spatial index checks depends on the clock, so only the tool's own count.
        if threading.current_thread() is threading.main_thread():
            checks += 1
        return checks > checks_before_cancel

    monkeypatch.setattr(log.Log, "cancelled", property(cancelled))
    assert run(tool, **parameters)
    total = checks
    before = contents(tmp_path / "out")
    for moment in {0, total // 2, total * 3 // 4, total - 1}:
        checks_before_cancel = moment
        checks = 0
        assert run(tool, **parameters) == {}
        assert contents(tmp_path / "out") == before


def test_qgiss_own_cancel_reaches_a_tool(tmp_path):
    log = Log()
    log.progressChanged.connect(log.cancel)
    assert run("mapdistortion", log=log, CELL_SIZE=0.3, OUTPUT=tmp_path / "a.tif") == {}
    assert not contents(tmp_path)


def test_a_failed_run_leaves_earlier_results_as_they_were(tmp_path):
    parameters = example("fitastrogeoid", tmp_path / "in") | file_outputs("fitastrogeoid", tmp_path / "out")
    run("fitastrogeoid", **parameters)
    before = contents(tmp_path / "out")
    assert "CONTOUR_INTERVAL" in refusal("fitastrogeoid", **parameters, DEGREE=1, CONTOUR_INTERVAL=1e-5)
    assert contents(tmp_path / "out") == before


@pytest.mark.parametrize("tool", WRITING_TOOLS)
def test_an_unwritable_output_is_an_error(tmp_path, tool):
    inputs = example(tool, tmp_path / "in")
    outputs = file_outputs(tool, tmp_path / "out")
    for name, path in outputs.items():
        assert name in refusal(tool, **inputs | outputs | {name: tmp_path / "missing" / Path(path).name})
    assert not contents(tmp_path / "out")


def test_a_full_disk_is_an_error_and_leaves_nothing(tmp_path):
    messages = in_own_process("full_disk", tmp_path)
    assert len(messages) == 9
    for message in messages:
        assert "could not be written" in message
    assert not contents(tmp_path / "out")


@pytest.mark.parametrize("tool", [*READING_TOOLS, "importtable", "importgeoid", "reprojectdrawing", "reprojectraster"])
def test_an_output_that_is_the_input_is_refused(tmp_path, tool):
    inputs = example(tool, tmp_path)
    outputs = file_outputs(tool, tmp_path / "out")
    source = Path(inputs[main_table(tool) or "INPUT"])
    before = source.read_bytes()
    assert "would overwrite" in refusal(tool, **inputs | outputs | {"OUTPUT": tmp_path / "out" / ".." / source.name})
    assert source.read_bytes() == before


def test_another_table_of_the_inputs_geopackage_is_allowed(tmp_path):
    inputs = example("reprojectlayer", tmp_path)
    package = inputs["INPUT"]
    inputs["INPUT"] = f"{inputs['INPUT']}|layername=측점 목록"
    output = run("reprojectlayer", **inputs, OUTPUT=f"ogr:dbname='{package}' table=\"moved\" (geom)")["OUTPUT"]
    assert len(rows_of(output)) == 6
    assert "would overwrite" in refusal(
        "reprojectlayer", **inputs, OUTPUT=tmp_path / "a.gpkg", REJECTED=tmp_path / "a.gpkg"
    )


def test_a_geopackage_table_is_replaced_only_by_a_good_run(tmp_path):
    package = save(survey_layer(), tmp_path / "own.gpkg").rename(tmp_path / "project.gpkg")
    assert "would overwrite" in refusal(
        "reprojectpoints", INPUT=package, OUTPUT=f"ogr:dbname='{package}' table=\"own\" (geom)"
    )
    table = f"ogr:dbname='{package}' table=\"결과\" (geom)"
    for _ in range(2):
        result = run("reprojectpoints", INPUT=survey_layer(fid=[1] * 6), OUTPUT=table)["OUTPUT"]
    assert "far outside" in refusal("reprojectpoints", INPUT=survey_layer(shapes=[(10, 50)] * 6), OUTPUT=table)
    assert len(rows_of(result)) == 6
    assert len(rows_of(f"{package}|layername=own")) == 6
    assert opened(result).labelsEnabled()


def test_an_output_without_a_suffix(tmp_path):
    result = run("reprojectpoints", INPUT=survey_layer(fid=[1] * 6), OUTPUT=tmp_path / "a")
    assert result["OUTPUT"] == str(tmp_path / "a.gpkg")


def empty_layer():
    layer = survey_layer()
    layer.dataProvider().truncate()
    return layer


def layer_with_bad_number(value):
    """Return the survey layer with `value`, such as "nan", in the first point and in the cells of another row."""
    layer = survey_layer(shapes=[f"POINT({value} {value})", *PLACES[1:]])
    layer.dataProvider().changeAttributeValues({2: dict.fromkeys(range(1, layer.fields().count()), float(value))})
    return layer


ODD_LAYERS = {
    "empty": empty_layer,
    "null geometries": lambda: survey_layer(shapes=[None, "POINT EMPTY", *PLACES[2:]]),
    "only null geometries": lambda: survey_layer(shapes=[None] * 6),
    "multi-part": lambda: survey_layer(
        "MultiPoint", shapes=["MULTIPOINT(127 37,128 36)", *(f"MULTIPOINT({x} {y})" for x, y in PLACES[1:])]
    ),
    "polygons": lambda: survey_layer(
        "Polygon", shapes=[f"POLYGON(({x} {y},{x} 38,128 38,{x} {y}))" for x, y in PLACES]
    ),
    "nan": lambda: layer_with_bad_number("nan"),
    "infinity": lambda: layer_with_bad_number("inf"),
    "huge": lambda: layer_with_bad_number("1e308"),
    "no crs": lambda: survey_layer(crs=""),
    "repeated fid": lambda: survey_layer(fid=[1, 1, 2, 2, 3, 3], geom=["a"] * 6),
}


@pytest.mark.parametrize("odd", ODD_LAYERS)
@pytest.mark.parametrize("tool", READING_TOOLS)
def test_odd_layers_give_every_row_or_a_clear_message(tmp_path, tool, odd):
    parameters = (
        example(tool, tmp_path) | file_outputs(tool, tmp_path / "한글 폴더") | {main_table(tool): ODD_LAYERS[odd]()}
    )
    try:
        result = run(tool, **parameters)
    except QgsProcessingException as error:
        assert odd in ("empty", "only null geometries", "polygons", "no crs"), error
        assert "Traceback" not in str(error), error
        assert "made" in str(error) or "Give the" in str(error), error
        return
    assert odd != "empty"
    if tool not in ("identifysystem", "reducebaselines", "adjustnetwork"):
        rows = result.rows("RESIDUALS" if "RESIDUALS" in result else "OUTPUT")
        assert len(rows) + len(result.rows("REJECTED")) == 6
        assert len(rows) >= 4
        if odd == "repeated fid":
            assert [row["fid_1"] for row in rows] == [1, 1, 2, 2, 3, 3]


@pytest.mark.parametrize("vector", ["shp", "csv", "geojson", "xlsx"])
@pytest.mark.parametrize(
    "tool", [tool for tool in WRITING_TOOLS if tool not in ("importgeoid", "mapdistortion", "meridianarc")]
)
def test_other_formats_hold_the_same_rows_and_column_names(tmp_path, tool, vector):
    inputs = example(tool, tmp_path)
    usual, other = (run(tool, **inputs | file_outputs(tool, tmp_path / kind, kind)) for kind in ("gpkg", vector))
    for output in algorithm(tool).destinationParameterDefinitions():
        if output.type() == "sink" and (rows := usual.rows(output.name())):
            assert len(other.rows(output.name())) == len(rows)
            usual_names = opened(usual[output.name()]).fields().names()
            other_names = opened(other[output.name()]).fields().names()
            assert other_names[-1] == usual_names[-1]


def test_limits_are_checked_before_anything_is_allocated(tmp_path):
    limits = ["25,000,000"] * 5 + ["10,000", "300", "30,000"] + ["100,000"] * 2 + ["neither TDEF"]
    for limit, message in zip(limits, in_own_process("limits", tmp_path), strict=True):
        assert limit in message


HOSTILE = "<script>x</script>"


@pytest.mark.parametrize(
    "tool",
    [
        tool
        for tool in READING_TOOLS
        if tool
        in ("checkpoints", "identifysystem", "fittransformation", "fitastrogeoid", "adjustnetwork", "reducebaselines")
    ],
)
def test_users_text_stays_text_in_reports(tmp_path, tool):
    parameters = example(tool, tmp_path)
    layer = survey_layer(name=[f"{HOSTILE}{n}" for n in range(6)])
    layer.setName(HOSTILE)
    if "BASELINES" in parameters:
        write(Path(parameters["BASELINES"]), Path(parameters["BASELINES"]).read_text().replace("S", HOSTILE))
    report = Path(run(tool, **parameters | {main_table(tool): layer}, REPORT=tmp_path / "r.html")["REPORT"]).read_text()
    assert "&lt;script&gt;" in report
    assert "<script" not in report
    assert "http" not in report


def test_users_text_stays_text_in_spreadsheets_and_labels(tmp_path):
    names = ["=1+1", "@SUM(A1)", "-0°30'", "+82", "{0}%s", "가"]
    header = "x\" || 'y"
    layer = survey_layer(**{header: names})
    text = Path(run("reprojectpoints", INPUT=layer, OUTPUT=tmp_path / "a.csv")["OUTPUT"]).read_text(encoding="utf-8")
    assert text.startswith("\ufeff")
    assert ",'=1+1," in text
    assert ",'@SUM(A1)," in text
    assert ",-0°30'," in text
    assert [row[header] for row in run("importtable", INPUT=tmp_path / "a.csv").rows()] == names
    with zipfile.ZipFile(run("reprojectpoints", INPUT=layer, OUTPUT=tmp_path / "a.xlsx")["OUTPUT"]) as book:
        assert b"<f>" not in book.read("xl/worksheets/sheet1.xml")
        assert b"=1+1" in book.read("xl/sharedStrings.xml")
    labelled = run("reprojectpoints", INPUT=layer, NAME_FIELD=header)["OUTPUT"]
    assert labelled.labeling().settings().getLabelExpression().referencedColumns() == {header}
