"""Running a tool onto earlier results: it replaces all or none, and keeps loaded layers and the user's styles."""

import os
from pathlib import Path

import pytest
from examples import example, file_outputs, survey_layer
from qgis.core import QgsProject, QgsRasterLayer
from qgis.PyQt.QtGui import QColor

from korea_geodesy.processing.outputs import geopackages, staging
from support import SAMPLES, opened, refusal, rows_of, run, run_and_load, save, write

GEOID = {"INPUT": str(SAMPLES / "simulated_deflections.csv"), "SOURCE": "EPSG:4162", "CELL_SIZE": 10}


def folder_contents(folder):
    """Return the bytes of each file in a folder by its name, and True for each folder in it."""
    return {path.name: True if path.is_dir() else path.read_bytes() for path in folder.iterdir()}


def table_in(package, table):
    """Return the output that the dialog passes for one table of a GeoPackage."""
    return f"ogr:dbname='{package}' table=\"{table}\" (geom)"


def symbol_colour(layer):
    return layer.renderer().symbol().color().name()


def painted_magenta(layer):
    """Restyle a layer as a user might, and return it."""
    layer.renderer().symbol().setColor(QColor("#ff00ff"))
    return layer


@pytest.fixture
def project():
    """The open project, which is emptied after the test."""
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def lock(monkeypatch):
    """A function that locks a file as Excel does on Windows, so that it can be neither moved nor replaced."""

    def lock_file(file):
        def replace(source, target, replace=os.replace):
            if file in (Path(source), Path(target)):
                raise PermissionError(13, "in use", str(source))
            replace(source, target)

        monkeypatch.setattr(os, "replace", replace)
        monkeypatch.setattr(staging.time, "sleep", lambda _: None)

    return lock_file


@pytest.mark.parametrize("file", ["결과 OUTPUT.dbf", "결과 RESIDUALS.shx", "결과 LOOPS.prj", "결과 REPORT.html"])
def test_one_locked_file_leaves_every_output_as_it_was(tmp_path, lock, file):
    parameters = example("adjustnetwork", tmp_path) | file_outputs("adjustnetwork", tmp_path / "out", "shp")
    run("adjustnetwork", **parameters)
    before = folder_contents(tmp_path / "out")
    lock(tmp_path / "out" / file)
    assert f"{file} could not be replaced" in refusal("adjustnetwork", **parameters, FIXED="S2")
    assert folder_contents(tmp_path / "out") == before


def test_tables_and_files_are_put_back_when_a_later_table_fails(tmp_path, monkeypatch):
    package = tmp_path / "a.gpkg"
    outputs = {"OUTPUT": table_in(package, "old"), "LOOPS": tmp_path / "loops.shp"}
    run("adjustnetwork", **example("adjustnetwork", tmp_path / "in"), **outputs)
    before = folder_contents(tmp_path) | {"a.gpkg": None}
    copy_table = geopackages.copy_table
    heights = [row["h_ell"] for row in rows_of(f"{package}|layername=old")]

    def copy_all_but_last(source, target):
        if target.table == "last":
            raise OSError(5, "database is locked", str(target.path))
        copy_table(source, target)

    monkeypatch.setattr(geopackages, "copy_table", copy_all_but_last)
    outputs |= {"RESIDUALS": table_in(package, "new"), "ELLIPSES": table_in(package, "last"), "FIXED": "S2"}
    assert "nothing was changed" in refusal("adjustnetwork", **example("adjustnetwork", tmp_path / "in"), **outputs)
    assert [row["h_ell"] for row in rows_of(f"{package}|layername=old")] == heights
    assert not geopackages.has_table(staging.Place(package, "new"))
    assert folder_contents(tmp_path) | {"a.gpkg": None} == before


def test_old_files_that_cannot_be_put_back_are_kept(tmp_path, lock, monkeypatch):
    run("reprojectpoints", INPUT=survey_layer(), OUTPUT=tmp_path / "a.shp")
    before = (tmp_path / "a.shp").read_bytes()
    lock(tmp_path / "a.dbf")
    monkeypatch.setattr(staging.shutil, "move", lambda source, _: os.replace(source, tmp_path / "a.dbf"))
    message = refusal("reprojectpoints", INPUT=survey_layer(), TARGET="EPSG:5179", OUTPUT=tmp_path / "a.shp")
    (kept,) = tmp_path.glob(".*/.old/a.shp")
    assert str(kept.parent) in message
    assert kept.read_bytes() == before


def test_a_table_is_never_grafted_onto_old_shapes(tmp_path):
    table = SAMPLES / "gps_baselines.csv"
    save(survey_layer(), tmp_path / "a.shp")
    assert "attributes of a shapefile" in refusal("importtable", INPUT=table, OUTPUT=tmp_path / "a.dbf")
    assert len(rows_of(run("importtable", INPUT=table, OUTPUT=tmp_path / "a.shp")["OUTPUT"])) == 4
    assert {path.suffix for path in tmp_path.iterdir()} <= {".dbf", ".cpg", ".qml"}


def test_a_companion_file_does_not_replace_the_input(tmp_path):
    table = write(tmp_path / "a.dat", "lat,lon\n37.5,127.1\n")
    assert "would overwrite INPUT" in refusal("reprojectpoints", INPUT=table, SOURCE="4737", OUTPUT=tmp_path / "a.tab")
    assert list(folder_contents(tmp_path)) == ["a.dat"]


def test_a_drive_that_numbers_all_files_alike(tmp_path, monkeypatch):
    def stat_with_file_number_zero(path, stat=os.stat, **options):
        status = stat(path, **options)
        return os.stat_result((status[0], 0, *status[2:]), {"st_mtime_ns": 0})

    source = save(survey_layer(), tmp_path / "a.gpkg")
    output = save(survey_layer(), tmp_path / "b.gpkg")
    monkeypatch.setattr(os, "stat", stat_with_file_number_zero)
    assert source.samefile(output)
    assert "north" in run("reprojectpoints", INPUT=source, OUTPUT=output).rows()[0]
    assert "would overwrite" in refusal("reprojectpoints", INPUT=source, OUTPUT=source)


@pytest.mark.parametrize("kind", ["shp", "gpkg", "geojson", "table"])
def test_a_loaded_layer_shows_the_new_result_in_its_own_style(tmp_path, project, kind):
    output = table_in(tmp_path / "a.gpkg", "점") if kind == "table" else str(tmp_path / f"a.{kind}")
    for target in ("EPSG:5186", "EPSG:5179", "EPSG:5174"):
        run_and_load("reprojectpoints", INPUT=survey_layer(), TARGET=target, OUTPUT=output)
        (layer,) = project.mapLayers().values()
        assert layer.crs().authid() == target
        assert {row["zone"] for row in rows_of(layer)} == {target}
        if target == "EPSG:5186":
            painted_magenta(layer)
        if target == "EPSG:5179":
            layer.setSubsetString("name <> 'S0'")
        assert symbol_colour(layer) == "#ff00ff"
    assert layer.featureCount() == 5


def test_a_loaded_layer_survives_a_failed_run_and_is_safe_while_edited(tmp_path, project, lock):
    parameters = {"INPUT": survey_layer(), "TARGET": "EPSG:5186", "OUTPUT": tmp_path / "a.shp"}
    layer = project.addMapLayer(painted_magenta(opened(run("reprojectpoints", **parameters)["OUTPUT"])))
    layer.startEditing()
    assert "is being edited" in refusal("reprojectpoints", **parameters)
    layer.rollBack()
    lock(tmp_path / "a.dbf")
    refusal("reprojectpoints", **parameters | {"TARGET": "EPSG:5179"})
    assert layer.crs().authid() == "EPSG:5186"
    assert len(rows_of(layer)) == 6
    assert symbol_colour(layer) == "#ff00ff"


@pytest.mark.parametrize("kind", ["shp", "gpkg"])
def test_a_qml_of_the_users_is_kept_and_used(tmp_path, project, kind):
    source = save(survey_layer(), tmp_path / "a.geojson")
    painted_magenta(opened(source)).saveNamedStyle(str(tmp_path / "a.qml"))
    before = (tmp_path / "a.qml").read_bytes()
    run_and_load("reprojectpoints", INPUT=str(source), OUTPUT=str(tmp_path / f"a.{kind}"))
    assert (tmp_path / "a.qml").read_bytes() == before
    (loaded_layer,) = project.mapLayers().values()
    assert symbol_colour(loaded_layer) == "#ff00ff"
    assert symbol_colour(opened(tmp_path / f"a.{kind}")) == "#ff00ff"


@pytest.mark.parametrize("in_table", [False, True])
def test_a_style_that_the_user_saved_in_the_geopackage_is_kept(tmp_path, in_table):
    output = table_in(tmp_path / "a.gpkg", "점") if in_table else tmp_path / "a.gpkg"
    for _ in range(2):
        result = run("reprojectpoints", INPUT=survey_layer(), OUTPUT=output)["OUTPUT"]
    assert opened(result).listStylesInDatabase()[0] == 1
    painted_magenta(opened(result)).saveStyleToDatabase("mine", "", True, "")
    assert "keeps the style" in run("reprojectpoints", INPUT=survey_layer(), OUTPUT=output).info
    assert symbol_colour(opened(result)) == "#ff00ff"


def test_our_own_qml_follows_the_result_until_the_user_saves_over_it(tmp_path):
    path = str(tmp_path / "a.tif")
    lowest_values = []
    for height in (0, 100, 200):
        run("fitastrogeoid", **GEOID, ORIGIN_HEIGHT=height, OUTPUT=path)
        lowest_values.append(QgsRasterLayer(path).renderer().classificationMin())
        if height:
            layer = QgsRasterLayer(path)
            layer.saveDefaultStyle()
    assert lowest_values == pytest.approx([lowest_values[0], lowest_values[0] + 100, lowest_values[0] + 100], abs=0.001)
