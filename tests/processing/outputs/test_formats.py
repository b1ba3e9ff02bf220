"""When an output's format cannot hold some text, shapes or CRS, the run warns of it or is refused."""

import json
import os
import shutil
from pathlib import Path

import openpyxl
import pytest
from examples import algorithm, survey_layer
from osgeo import gdal
from osgeo_utils.samples import validate_gpkg
from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorFileWriter,
)

from support import REAL_FILES, by_proj, in_own_process, make_layer, opened, refusal, rows_of, run, save, write

pytestmark = pytest.mark.slow

SEOUL = (126.978, 37.5665)


def point_in_seoul(**columns):
    """Return a layer of one point, with a column for each keyword that holds the keyword's value."""
    return make_layer("Point", "EPSG:4737", [SEOUL], **{name: [value] for name, value in columns.items()})


def output_in_encoding(path, encoding):
    """Return an output's parameter as the dialog passes it, with an encoding."""
    output = QgsProcessingOutputLayerDefinition(str(path))
    output.createOptions = {"fileEncoding": encoding}
    return output


def first_row_cells(result):
    """Return the first row of a run's output by column name, without its geometry and key."""
    return {name: value for name, value in result.rows()[0].items() if name not in ("geometry", "fid")}


@pytest.mark.parametrize(
    ("columns", "code_page"),
    [
        ({"법정동코드": "1114010300", "법정동명": "태평로1가"}, "949"),
        ({"비고": "가" * 127}, "949"),
        ({"점명": "Café – 똠"}, "UTF-8"),
    ],
)
def test_a_shapefile_keeps_text_whole_where_it_can(tmp_path, columns, code_page):
    result = run("reprojectlayer", INPUT=point_in_seoul(**columns), OUTPUT=tmp_path / "a.shp")
    assert first_row_cells(result) == columns
    assert result.warnings == ""
    assert (tmp_path / "a.cpg").read_text() == code_page


def test_what_a_shapefile_cuts_is_named(tmp_path):
    layer = point_in_seoul(도로명주소코드="1", 도로명주소명="가" * 200)
    result = run("reprojectlayer", INPUT=layer, OUTPUT=tmp_path / "a.shp")
    assert first_row_cells(result) == {"도로명주소": "1", "도로명주_1": "가" * 127}
    assert "도로명주소코드 → 도로명주소, 도로명주소명 → 도로명주_1" in result.warnings
    assert "cuts these values short" in result.warnings
    assert "도로명주_1 ×1" in result.warnings


def test_a_value_outranks_a_name(tmp_path):
    result = run("reprojectlayer", INPUT=point_in_seoul(법정동코드="é"), OUTPUT=tmp_path / "a.shp")
    assert first_row_cells(result) == {"법정동": "é"}
    assert "법정동코드 → 법정동" in result.warnings


def test_the_chosen_encoding_is_honoured(tmp_path):
    layer = point_in_seoul(법정동코드="똠é")
    assert first_row_cells(
        run("reprojectlayer", INPUT=layer, OUTPUT=output_in_encoding(tmp_path / "a.shp", "UTF-8"))
    ) == {"법정동": "똠é"}
    result = run("reprojectlayer", INPUT=layer, OUTPUT=output_in_encoding(tmp_path / "a.shp", "windows-949"))
    assert first_row_cells(result) == {"법정동코드": "똠?"}
    assert "writes ? for letters" in result.warnings
    run(
        "reprojectpoints", INPUT=point_in_seoul(점명="똠"), OUTPUT=output_in_encoding(tmp_path / "a.csv", "windows-949")
    )
    assert (tmp_path / "a.csv").read_bytes().startswith("점명,north".encode("cp949"))


def test_the_dialogs_untouched_encoding_is_no_choice(tmp_path):
    parameters = algorithm("reprojectlayer").preprocessParameters(
        {"OUTPUT": output_in_encoding(tmp_path / "a.shp", "UTF-8")}
    )
    assert first_row_cells(run("reprojectlayer", INPUT=point_in_seoul(법정동코드="1"), **parameters)) == {
        "법정동코드": "1"
    }


FORMATS = ["gpkg", "shp", "geojson", "geojsonl", "gml", "kml", "fgb", "sqlite", "tab", "mif", "gdb"]


@pytest.mark.parametrize("target", ["EPSG:5186", "EPSG:5174", "EPSG:4162", "cadastral-central", "katec"])
@pytest.mark.parametrize("kind", FORMATS)
def test_a_file_reopens_in_its_place_or_the_run_says_so(tmp_path, kind, target):
    path = tmp_path / f"a.{kind}"
    if not QgsVectorFileWriter.driverForExtension(kind):
        pytest.skip("this QGIS does not write the format")
    try:
        result = run("reprojectlayer", INPUT=point_in_seoul(name="시청"), TARGET=target, OUTPUT=path)
    except QgsProcessingException as error:
        assert "would open in the wrong place" in str(error)
        assert not list(tmp_path.iterdir())
        assert kind in ("geojson", "gml", "tab", "mif")
        assert target != "EPSG:5186"
        return
    layer = opened(result["OUTPUT"])
    assert result["OUTPUT"] == str(path)
    assert "시청" in rows_of(layer)[0].values()
    if not layer.crs().isValid():
        assert "cannot state the CRS" in result.warnings
        assert kind in ("gml", "sqlite")
        return
    to_grid = QgsCoordinateTransform(layer.crs(), QgsCoordinateReferenceSystem("EPSG:5186"), QgsProject.instance())
    place = to_grid.transform(rows_of(layer)[0]["geometry"].asPoint())
    assert list(place) == pytest.approx(by_proj(4737, 5186, *SEOUL), abs=0.03)


@pytest.mark.parametrize("kind", ["gdb", "mif", "tsv"])
def test_a_second_run_replaces_a_format_of_several_files(tmp_path, kind):
    for name in ("처음", "다음"):
        result = run(
            "reprojectpoints", INPUT=point_in_seoul(name=name), TARGET="EPSG:5186", OUTPUT=tmp_path / f"a.{kind}"
        )
    assert [row["name"] for row in result.rows()] == ["다음"]


@pytest.mark.parametrize("in_table", [False, True])
@pytest.mark.parametrize(("key", "place"), [("cadastral-jeju", (126.267, 33.115)), ("gauss-eastsea", (131.87, 37.24))])
def test_gdal_shifts_marado_and_dokdo_too(tmp_path, key, place, in_table):
    output = f"ogr:dbname='{tmp_path / 'a.gpkg'}' table=\"a\" (geom)" if in_table else tmp_path / "a.gpkg"
    run("reprojectlayer", INPUT=make_layer("Point", "EPSG:4162", [place]), TARGET=key, OUTPUT=output)
    gdal.VectorTranslate(str(tmp_path / "b.gpkg"), str(tmp_path / "a.gpkg"), dstSRS="EPSG:4326", layers=["a"])
    moved = rows_of(tmp_path / "b.gpkg")[0]["geometry"].asPoint()
    assert list(moved) == pytest.approx(by_proj(4162, 4326, *place), abs=1e-8)
    assert f"({key})" in run("reprojectlayer", INPUT=tmp_path / "a.gpkg").info


@pytest.mark.parametrize("output", ["memory:", "a.gpkg", "a.shp", "a.geojson"])
def test_z_is_kept_when_the_first_feature_has_none(tmp_path, output):
    path = output if output == "memory:" else tmp_path / output
    result = run("reprojectlayer", INPUT=REAL_FILES / "contours.dxf", SOURCE="EPSG:5174", OUTPUT=path)
    assert [row["geometry"].vertexAt(0).z() for row in result.rows()][1:] == [25, 30, 35]
    was_given_zero = result.rows()[0]["geometry"].vertexAt(0).z() == 0
    assert ("given a Z of 0" in result.warnings) == was_given_zero


def write_geojson(path, *shapes):
    """Write a feature for each shape, which is a GeoJSON type and its coordinates, and return the path."""
    features = [
        {"type": "Feature", "properties": {"n": index}, "geometry": {"type": kind, "coordinates": coordinates}}
        for index, (kind, coordinates) in enumerate(shapes)
    ]
    return write(path, json.dumps({"type": "FeatureCollection", "features": features}))


def test_mixed_geometries_need_a_format_that_holds_them(tmp_path):
    line = [[127, 37], [127.1, 37]]
    mixed = write_geojson(tmp_path / "in.geojson", ("Point", [127, 37, 12]), ("LineString", line))
    assert "mixes points, lines" in refusal("reprojectlayer", INPUT=mixed, OUTPUT=tmp_path / "a.shp")
    rows = run("reprojectlayer", INPUT=mixed, OUTPUT=tmp_path / "a.gpkg").rows()
    assert [row["geometry"].constGet().geometryType() for row in rows] == ["Point", "LineString"]
    result = run("reprojectpoints", INPUT=mixed)
    assert result.rows()[0]["geometry"].vertexAt(0).z() == 12
    assert result["REJECTED_COUNT"] == 1
    parts = write_geojson(tmp_path / "parts.geojson", ("LineString", line), ("MultiLineString", [line, line]))
    assert len(run("reprojectlayer", INPUT=parts, OUTPUT=tmp_path / "a.shp").rows()) == 2


def test_curves_m_and_geometry_that_are_dropped_are_said(tmp_path):
    arc = make_layer("CircularStringM", "EPSG:4737", ["CIRCULARSTRINGM(127 37 1,127.1 37.1 2,127.2 37 3)"], n=[1])
    warnings = {
        kind: run("reprojectlayer", INPUT=arc, OUTPUT=tmp_path / f"a.{kind}").warnings
        for kind in ("gpkg", "shp", "geojson", "csv")
    }
    assert warnings["gpkg"] == ""
    assert "does not keep curves" in warnings["shp"]
    assert "does not keep M, curves" in warnings["geojson"]
    assert "holds no geometry" in warnings["csv"]


def test_a_dialog_opened_from_history_states_a_null_encoding(tmp_path):
    parameters = algorithm("reprojectlayer").preprocessParameters(
        {"OUTPUT": output_in_encoding(tmp_path / "a.shp", NULL)}
    )
    assert len(run("reprojectlayer", INPUT=survey_layer(), **parameters).rows()) == 6


@pytest.mark.parametrize(("kind", "target"), [("tab", "EPSG:5174"), ("geojson", "katec")])
def test_a_refused_file_is_closed_before_it_is_removed(tmp_path, monkeypatch, kind, target):
    """Windows cannot remove a file that is open."""
    remove = shutil.rmtree
    still_open = []

    def note_open_files_and_remove(folder, **options):
        open_files = map(os.path.realpath, Path("/proc/self/fd").iterdir())
        still_open.extend(file for file in open_files if str(tmp_path) in file)
        remove(folder, **options)

    monkeypatch.setattr(shutil, "rmtree", note_open_files_and_remove)
    assert "wrong place" in refusal(
        "reprojectlayer", INPUT=point_in_seoul(n=1), TARGET=target, OUTPUT=tmp_path / f"a.{kind}"
    )
    assert still_open == []
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("stem", "sheet"),
    [
        ("[최종] 기준점 성과", "최종 기준점 성과"),
        ("가" * 40, "가" * 31),
        ("'a'", "a"),
        ("[]", "Sheet1"),
        ("성과", "성과"),
    ],
)
def test_a_sheet_gets_a_name_that_excel_allows(tmp_path, stem, sheet):
    result = run("reprojectpoints", INPUT=point_in_seoul(name="시청"), OUTPUT=tmp_path / f"{stem}.xlsx")
    assert openpyxl.load_workbook(result["OUTPUT"]).sheetnames == [sheet]


@pytest.mark.parametrize("target", ["proposed-5", "cadastral-central", "katec", "EPSG:5186"])
def test_a_geopackage_passes_gdals_validator(tmp_path, target):
    """Written whole, and as further tables of a package that has one in another system."""
    whole = tmp_path / "whole.gpkg"
    shared = save(point_in_seoul(name="a"), tmp_path / "shared.gpkg")
    run("reprojectpoints", INPUT=point_in_seoul(name="시청"), TARGET=target, OUTPUT=whole)
    for table, system in (("b", target), ("c", "gauss-west"), ("d", "EPSG:5179")):
        run("reprojectpoints", INPUT=point_in_seoul(name="시청"), TARGET=system, OUTPUT=f"{shared}|layername={table}")
    for path in (whole, shared):
        assert validate_gpkg.check(str(path), abort_at_first_error=False) == []
    assert opened(f"{shared}|layername=shared").crs().authid() == "EPSG:4737"
    assert opened(f"{shared}|layername=d").crs().authid() == "EPSG:5179"


def test_a_geoconcept_file_is_written_with_a_warning_that_it_has_no_crs(tmp_path):
    if not gdal.GetDriverByName("Geoconcept"):
        pytest.skip("this GDAL has no Geoconcept driver")
    result = run("reprojectpoints", INPUT=point_in_seoul(name="a"), TARGET="EPSG:5186", OUTPUT=tmp_path / "a.gxt")
    assert "cannot state the CRS" in result.warnings
    assert len(result.rows()) == 1


def test_every_extension_that_is_offered_gives_its_file_or_a_clean_refusal(tmp_path):
    outcomes = in_own_process("every_extension", tmp_path)
    refused = {case for case, outcome in outcomes.items() if "refusal" in outcome}
    for case, outcome in outcomes.items():
        if case in refused:
            assert "Traceback" not in outcome["refusal"], case
            assert outcome["files"] == [], case
        else:
            assert Path(outcome["result"]).name in outcome["files"], case
            assert not [name for name in outcome["files"] if name.startswith(".")], case
    # GPX has columns of its own, MapInfo loses the zones' Bessel datum, and the others need shapes.
    assert {case for case in refused if not case.endswith("gpx")} <= {
        "polygons tab",
        *(f"table {extension}" for extension in ("dxf", "fgb", "gxt", "kml", "sqlite", "txt")),
    }
    assert len(outcomes) > 70
    assert "points dxf" in outcomes
