"""What has to hold for every tool: threads, cancelling, failed writes, odd input, limits, and text that stays text."""

import math
import sqlite3
import struct
import threading
import zipfile
from contextlib import closing
from pathlib import Path

import pytest
from examples import PLACES, TOOLS, algorithm, example, file_outputs, main_table, survey_layer
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsRectangle

from support import ROOT, Log, in_own_process, make_layer, opened, refusal, rows_of, run, save, write

WRITING = [tool for tool in TOOLS if tool != "registersystems"]
READING = [tool for tool in TOOLS if main_table(tool)]


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("pyproj", ["system", "3.7"])
def test_background_tasks_in_a_row_and_at_once(tmp_path, pyproj):
    wheels = list(ROOT.glob("build/pyproj-3.7/lib/*/site-packages"))
    assert wheels, "scripts/test installs pyproj 3.7"
    report = in_own_process("background", tmp_path, **({"PYTHONPATH": str(wheels[0])} if pyproj == "3.7" else {}))
    assert report["outcomes"] == {tool: [True] * 5 for tool in WRITING}
    assert pyproj == "system" or report["pyproj"].startswith("3.7")


@pytest.mark.parametrize("tool", WRITING)
def test_a_cancelled_run_leaves_earlier_results_as_they_were(tmp_path, tool, monkeypatch):
    from korea_geodesy.processing.base import log

    parameters = example(tool, tmp_path / "in") | file_outputs(tool, tmp_path / "out")
    left = [math.inf]
    looks = []

    def cancelled(_):
        # How often the index's watcher looks depends on the clock, so only the tool's own looks count.
        if threading.current_thread() is threading.main_thread():
            looks.append(1)
        return len(looks) > left[0]

    monkeypatch.setattr(log.Log, "cancelled", property(cancelled))
    assert run(tool, **parameters)
    total = len(looks)
    before = contents(tmp_path / "out")
    for left[0] in {0, total // 2, total * 3 // 4, total - 1}:
        looks.clear()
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


@pytest.mark.parametrize("tool", WRITING)
def test_an_unwritable_output_is_an_error(tmp_path, tool):
    inputs = example(tool, tmp_path / "in")
    outputs = file_outputs(tool, tmp_path / "out")
    for name, path in outputs.items():
        assert name in refusal(tool, **inputs | outputs | {name: tmp_path / "missing" / Path(path).name})
    assert not contents(tmp_path / "out")


def test_a_full_disk_is_an_error_and_leaves_nothing(tmp_path):
    assert ["could not be written" in message for message in in_own_process("full_disk", tmp_path)] == [True] * 9
    assert not contents(tmp_path / "out")


@pytest.mark.parametrize("tool", [*READING, "importtable", "importgeoid", "reprojectdrawing", "reprojectraster"])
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
    assert (
        len(rows_of(run("reprojectlayer", **inputs, OUTPUT=f"ogr:dbname='{package}' table=\"moved\" (geom)")["OUTPUT"]))
        == 6
    )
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
    assert len(rows_of(result)) == len(rows_of(f"{package}|layername=own")) == 6
    assert opened(result).labelsEnabled()


def test_an_output_without_a_suffix(tmp_path):
    assert run("reprojectpoints", INPUT=survey_layer(fid=[1] * 6), OUTPUT=tmp_path / "a")["OUTPUT"] == str(
        tmp_path / "a.gpkg"
    )


def emptied():
    layer = survey_layer()
    layer.dataProvider().truncate()
    return layer


def spoiled(value):
    layer = survey_layer(shapes=[f"POINT({value} {value})", *PLACES[1:]])
    layer.dataProvider().changeAttributeValues({2: dict.fromkeys(range(1, layer.fields().count()), float(value))})
    return layer


ODD_LAYERS = {
    "empty": emptied,
    "null geometries": lambda: survey_layer(shapes=[None, "POINT EMPTY", *PLACES[2:]]),
    "only null geometries": lambda: survey_layer(shapes=[None] * 6),
    "multi-part": lambda: survey_layer(
        "MultiPoint", shapes=["MULTIPOINT(127 37,128 36)", *(f"MULTIPOINT({x} {y})" for x, y in PLACES[1:])]
    ),
    "polygons": lambda: survey_layer(
        "Polygon", shapes=[f"POLYGON(({x} {y},{x} 38,128 38,{x} {y}))" for x, y in PLACES]
    ),
    "nan": lambda: spoiled("nan"),
    "infinity": lambda: spoiled("inf"),
    "huge": lambda: spoiled("1e308"),
    "no crs": lambda: survey_layer(crs=""),
    "repeated fid": lambda: survey_layer(fid=[1, 1, 2, 2, 3, 3], geom=["a"] * 6),
}


@pytest.mark.parametrize("odd", ODD_LAYERS)
@pytest.mark.parametrize("tool", READING)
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
        assert odd != "repeated fid" or [row["fid_1"] for row in rows] == [1, 1, 2, 2, 3, 3]


@pytest.mark.parametrize("vector", ["shp", "csv", "geojson", "xlsx"])
@pytest.mark.parametrize(
    "tool", [tool for tool in WRITING if tool not in ("importgeoid", "mapdistortion", "meridianarc")]
)
def test_other_formats_hold_the_same_rows_and_column_names(tmp_path, tool, vector):
    inputs = example(tool, tmp_path)
    usual, other = (run(tool, **inputs | file_outputs(tool, tmp_path / kind, kind)) for kind in ("gpkg", vector))
    for output in algorithm(tool).destinationParameterDefinitions():
        if output.type() == "sink" and (rows := usual.rows(output.name())):
            assert len(other.rows(output.name())) == len(rows)
            assert (
                opened(other[output.name()]).fields().names()[-1] == opened(usual[output.name()]).fields().names()[-1]
            )


def test_our_geopackages_are_whole(tmp_path):
    shapes = [
        "MULTIPOLYGON(((127 37,127.1 37,127 37.1,127 37)))",
        None,
        "MULTIPOLYGON EMPTY",
        "POLYGON((128 36,128.1 36,128 36.2,128 36))",
    ]
    layer = make_layer(
        "MultiPolygon",
        "EPSG:4737",
        shapes,
        **{'a "b"': ["가", "'", "", "x"], "n": [1, 2, 2**40, 4], "ok": [True, False] * 2},
    )
    source = opened(save(layer, tmp_path / "in.gpkg"))
    source.dataProvider().changeAttributeValues({1: {2: None}})
    path = run("reprojectlayer", INPUT=source, TARGET="EPSG:4737", OUTPUT=tmp_path / "it's 결과.gpkg")["OUTPUT"]
    assert [row | {"geometry": row["geometry"].asWkt()} for row in rows_of(path)] == [
        row | {"geometry": row["geometry"].asWkt()} for row in rows_of(source)
    ]
    assert opened(path).extent().toString(4) == QgsRectangle(127, 36, 128.1, 37.1).toString(4)
    assert [feature.id() for feature in opened(path).getFeatures(QgsRectangle(127.9, 35.9, 128.2, 36.1))] == [4]
    with closing(sqlite3.connect(path)) as database:
        assert database.execute('SELECT id FROM "rtree_it\'s 결과_geom" ORDER BY id').fetchall() == [(1,), (4,)]
        assert database.execute("PRAGMA integrity_check").fetchone() == ("ok",)
    dataset = ogr.Open(path)
    assert dataset.GetLayer(0).GetFeatureCount() == 4


@pytest.mark.parametrize(
    "change",
    [
        "SET n = n",
        "SET n = NULL, name = NULL, height = NULL",
        "SET geom = NULL",
        "SET n = 'seven'",
        "SET name = CAST(x'ff41' AS TEXT)",
        f"SET geom = x'4750000000001281{struct.pack('>BIdd', 0, 1, 127.5, 36.5).hex()}'",
    ],
    ids=["plain", "nulls", "no shape", "wrong type", "bad text", "big-endian"],
)
def test_a_geopackage_is_read_as_qgis_reads_it(tmp_path, change, monkeypatch):
    from korea_geodesy.processing.inputs import packages

    monkeypatch.setattr(packages, "BATCH_SIZE", 3)
    count = range(10)
    columns = {"n": list(count), "name": [f"점{at}" for at in count], "height": [at / 7 for at in count]}
    path = save(
        make_layer("Point", "EPSG:4737", [f"POINT(127.{at} 37)" for at in count], **columns), tmp_path / "a.gpkg"
    )
    dataset = ogr.Open(str(path), update=True)
    table = dataset.GetLayer(0).GetName()
    dataset.ExecuteSQL(f'DELETE FROM "{table}" WHERE fid = 2')
    dataset.ExecuteSQL(f'UPDATE "{table}" {change} WHERE fid = 6')
    del dataset
    layer = opened(path)
    direct = list(packages.plain_rows(Path(path), table, list(layer.fields()), layer.wkbType()))
    assert [rows and rows.ids for rows in direct] == (
        [[1, 3, 4], [5, 6, 7], [8, 9, 10]] if change.startswith(("SET n = n", "SET n = NULL")) else [[1, 3, 4], None]
    )
    result = run("reprojectlayer", INPUT=layer, TARGET="EPSG:4737", OUTPUT=tmp_path / "out.gpkg")["OUTPUT"]
    ours, theirs = (
        [row | {"geometry": row["geometry"].asWkt(9), "fid": 0} for row in rows_of(source)]
        for source in (result, layer)
    )
    assert ours == theirs


def test_limits_are_checked_before_anything_is_allocated(tmp_path):
    limits = ["25,000,000"] * 5 + ["10,000", "300", "30,000"] + ["100,000"] * 2 + ["neither TDEF"]
    assert [
        limit if limit in message else message
        for limit, message in zip(limits, in_own_process("limits", tmp_path), strict=True)
    ] == limits


HOSTILE = "<script>x</script>"


@pytest.mark.parametrize(
    "tool",
    [
        tool
        for tool in READING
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
