"""Files that hold several layers or sheets, and source strings that choose among them."""

import sys
import zipfile
from datetime import datetime, timedelta
from pathlib import Path

import openpyxl
import pytest
import xlwt
from osgeo import gdal, ogr
from qgis.core import QgsProject, QgsVectorLayer

from support import REAL_FILES, by_proj, make_layer, refusal, rows_of, run, run_and_load, save, vertices, write

SEOUL = (126.978, 37.5665)


def row_counts(path):
    """Return the number of rows in each table of a GeoPackage, by its name."""
    package = ogr.Open(str(path))
    return {layer.GetName(): layer.GetFeatureCount() for layer in package if layer.GetName() != "layer_styles"}


def shapefile(folder, name, crs="EPSG:5186", count=1, encoding="UTF-8"):
    """Write a shapefile of `count` points in Seoul, and return the paths of all its files."""
    x, y = by_proj("EPSG:4737", crs, *SEOUL)
    folder.mkdir(exist_ok=True)
    save(make_layer("Point", crs, [(x, y)] * count, 이름=["가람"] * 3), folder / f"{name}.shp", encoding)
    return sorted(folder.glob(f"{name}.*"))


def zipped_on_korean_windows(path, members):
    """Write a ZIP whose names are CP949 bytes, without the flag for UTF-8. `members` are files by their names in it.

    Python only writes such names as UTF-8, so ASCII stand-ins of the same length are written and then replaced.
    """
    stand_ins = {name: f"{number:~>{len(name.encode('cp949'))}}" for number, name in enumerate(members)}
    with zipfile.ZipFile(path, "w") as archive:
        for name, file in members.items():
            archive.write(file, stand_ins[name])
    data = path.read_bytes()
    for name in sorted(members, key=lambda name: -len(stand_ins[name])):
        data = data.replace(stand_ins[name].encode(), name.encode("cp949"))
    path.write_bytes(data)
    return path


@pytest.fixture
def districts(tmp_path):
    """Two folders that each hold a 지적.shp, in different systems, after an empty layer."""
    members = {f"가{file.suffix}": file for file in shapefile(tmp_path / "0", "a", count=0)}
    for folder, crs, count in (("강남", "EPSG:5186", 2), ("종로", "EPSG:5179", 3)):
        members |= {f"{folder}/지적{file.suffix}": file for file in shapefile(tmp_path / crs[5:], "a", crs, count)}
    return zipped_on_korean_windows(tmp_path / "서울.zip", members)


@pytest.mark.parametrize(
    ("file", "counts"), [("two_layers.zip", [2, 2]), ("two_folders.kml", [2, 2]), ("track_only.gpx", [1])]
)
def test_a_geopackage_takes_every_layer(tmp_path, file, counts):
    result = run("reprojectlayer", INPUT=REAL_FILES / file, OUTPUT=tmp_path / "all.gpkg")
    assert list(row_counts(result["OUTPUT"]).values()) == counts
    assert not result.warnings
    assert [path.name for path in tmp_path.iterdir()] == ["all.gpkg"]


def test_each_layer_keeps_its_name_and_is_read_in_its_own_system(districts, tmp_path):
    output = run("reprojectlayer", INPUT=districts, TARGET="EPSG:4737", OUTPUT=tmp_path / "all.gpkg")["OUTPUT"]
    assert row_counts(output) == {"지적": 2, "지적_2": 3}
    for name in row_counts(output):
        rows = rows_of(f"{output}|layername={name}")
        assert vertices(rows)[0][:2] == pytest.approx(SEOUL, abs=1e-8)
        assert rows[0]["이름"] == "가람"


@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "all.gpkg"])
def test_every_layer_is_loaded_under_its_own_name(districts, tmp_path, output):
    QgsProject.instance().clear()
    destination = output if output.isupper() else str(tmp_path / output)
    for _ in range(2):
        run_and_load("reprojectlayer", INPUT=str(districts), OUTPUT=destination)
    loaded = sorted((layer.name(), layer.featureCount()) for layer in QgsProject.instance().mapLayers().values())
    QgsProject.instance().clear()
    copies = 2 if output.isupper() else 1  # the second run replaces a file, but adds to temporary layers
    assert loaded == sorted([("지적", 2), ("지적_2", 3)] * copies)


@pytest.mark.parametrize("tool", ["reprojectlayer", "reprojectpoints"])
def test_a_run_that_takes_one_layer_names_the_others_and_how_to_choose(districts, tool):
    first = run(tool, INPUT=districts)
    assert len(first.rows()) == 2
    assert "서울.zip|layername=지적_2" in first.warnings
    chosen = run(tool, INPUT=f"{districts}|layername=지적_2")
    assert len(chosen.rows()) == 3
    assert not chosen.warnings


def test_a_layer_that_fails_leaves_the_old_result_whole(tmp_path):
    files = shapefile(tmp_path / "in", "a") + shapefile(tmp_path / "in", "b", count=2)
    archive = zipped_on_korean_windows(tmp_path / "a.zip", {file.name: file for file in files})
    output = run("reprojectlayer", INPUT=archive, OUTPUT=tmp_path / "all.gpkg")["OUTPUT"]
    broken = zipped_on_korean_windows(tmp_path / "b.zip", {file.name: file for file in files if file.name != "b.prj"})
    assert "b has no" in refusal("reprojectlayer", INPUT=broken, OUTPUT=output)
    assert row_counts(output) == {"a": 1, "b": 2}


@pytest.mark.parametrize("spelling", ["{}", "/vsizip/{}", "/vsizip/{}/{}.shp", "/vsizip/{}|layername={}"])
@pytest.mark.parametrize("loaded", [False, True])
def test_a_zipped_cp949_shapefile_reads_as_it_does_unzipped(spelling, loaded):
    path = REAL_FILES / "cp949_no_cpg.zip"
    source = spelling.format(path, Path(gdal.ReadDir(f"/vsizip/{path}")[0]).stem)
    result = run("reprojectlayer", INPUT=QgsVectorLayer(source, "zipped") if loaded else source)
    assert "가람" in result.rows()[0].values()


@pytest.mark.parametrize("encoding", ["utf-8", "cp949"])
def test_a_filter_in_a_source_string_is_honoured(tmp_path, encoding):
    path = write(tmp_path / "pts.csv", "점명,kind,lat,lon\n가,a,37.5,127\n나,b,37.6,127\n다,b,37.7,127\n", encoding)
    result = run("reprojectpoints", INPUT=f"{path}|layername=pts|subset=\"kind\" = 'b'", SOURCE="EPSG:4737")
    assert [row["점명"] for row in result.rows()] == ["나", "다"]
    assert refusal("reprojectpoints", INPUT=f"{path}|layername=pts|subset=\"none\" = 'b'", SOURCE="EPSG:4737")


def workbook(path, time_format="[h]:mm:ss", **sheets):
    """Write an .xls or .xlsx workbook, with each sheet's rows starting at B3, and return its path.

    A timedelta is stored as Excel stores what is typed with colons.
    """
    is_xls = path.suffix == ".xls"
    book = xlwt.Workbook() if is_xls else openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name) if is_xls else book.create_sheet(name)
        for row, cells in enumerate(rows, 2):
            for column, cell in enumerate(cells, 1):
                number_format = {timedelta: time_format, datetime: "yyyy-mm-dd"}.get(type(cell), "General")
                value = cell / timedelta(days=1) if isinstance(cell, timedelta) else cell
                if is_xls:
                    sheet.write(row, column, value, xlwt.easyxf(num_format_str=number_format))
                else:
                    sheet.cell(row + 1, column + 1, value).number_format = number_format
    book.save(path)
    return path


@pytest.mark.parametrize("suffix", [".xlsx", ".xls"])
@pytest.mark.parametrize("time_format", ["[h]:mm:ss", "[h]:mm:ss.000", "mm:ss.0", "h:mm:ss", '[h]"°"mm"′"ss.0"″"'])
def test_an_angle_that_excel_took_for_a_duration(tmp_path, suffix, time_format):
    lat = timedelta(hours=37, minutes=30, seconds=15.5)
    lon = timedelta(hours=126, minutes=59, seconds=59.99999)
    rows = [
        ["점명", "위도", "경도", "표고", "관측일"],
        ["가", lat, lon, 1.5627, datetime(2020, 5, 4)],
        ["나", 37.25, 127, 2, ""],
    ]
    result = run(
        "reprojectpoints",
        INPUT=workbook(tmp_path / f"a{suffix}", time_format, 성과=rows),
        SOURCE="EPSG:4737",
        TARGET="EPSG:4737",
    )
    first, second = vertices(result.rows())
    assert first[:2] == pytest.approx((127 - 0.00001 / 3600, 37 + 30 / 60 + 15.5 / 3600), abs=1e-10)
    assert second[:2] == pytest.approx((127, 37.25))
    assert result.rows()[0]["표고"] == 1.5627
    assert result.rows()[0]["관측일"].replace("/", "-") == "2020-05-04"


def test_an_angle_that_libreoffice_took_for_a_duration(tmp_path):
    source = ogr.GetDriverByName("ODS").CreateDataSource(str(tmp_path / "plain.ods"))
    sheet = source.CreateLayer("points")
    sheet.CreateFields([ogr.FieldDefn(name, ogr.OFTTime) for name in ("lat", "lon")])
    row = ogr.Feature(sheet.GetLayerDefn())
    row["lat"] = "11:30:15"
    row["lon"] = "12:00:36"
    sheet.CreateFeature(row)
    source = None
    with zipfile.ZipFile(tmp_path / "plain.ods") as plain, zipfile.ZipFile(tmp_path / "a.ods", "w") as changed:
        for name in plain.namelist():
            changed.writestr(
                name, plain.read(name).replace(b"PT11H30M15S", b"PT37H30M15.5S").replace(b"PT12H", b"PT127H")
            )
    result = run("reprojectpoints", INPUT=tmp_path / "a.ods", SOURCE="EPSG:4737", TARGET="EPSG:4737")
    assert vertices(result.rows())[0][:2] == pytest.approx((127.01, 37.5 + 15.5 / 3600), abs=1e-10)


@pytest.mark.parametrize("suffix", [".xlsx", ".xls"])
def test_the_sheet_that_is_taken_is_named(tmp_path, suffix):
    header = ["name", "lat", "lon"]
    sheets = {"빈": [], "서울": [header, ["A", 37.5, 127]], "부산": [header, ["B", 35.1, 129], ["C", 35.2, 129]]}
    path = workbook(tmp_path / f"a{suffix}", **sheets)
    first = run("reprojectpoints", INPUT=path, SOURCE="EPSG:4737", TARGET="EPSG:5179")
    assert [row["name"] for row in first.rows()] == ["A"]
    assert "Sheet “서울”" in first.warnings
    assert f"a{suffix}|layername=부산" in first.warnings
    chosen = run("reprojectpoints", INPUT=f"{path}|layername=부산", SOURCE="EPSG:4737", TARGET="EPSG:5179")
    assert [row["name"] for row in chosen.rows()] == ["B", "C"]
    assert not chosen.warnings


def test_a_sheet_and_its_filter_in_a_source_string(tmp_path):
    book = openpyxl.Workbook()
    for name, rows in (("one", [["A", 37.5, 127]]), ("two", [["B", 35.1, 129], ["C", 35.2, 129], ["D", 35.3, 129]])):
        sheet = book.create_sheet(name)
        for row in [["name", "lat", "lon"], *rows]:
            sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    source = f"{tmp_path / 'a.xlsx'}|layername=two|subset=\"name\" <> 'C'"
    assert [row["name"] for row in run("reprojectpoints", INPUT=source, SOURCE="EPSG:4737").rows()] == ["B", "D"]


def test_an_xls_with_an_empty_text_cell():
    result = run("reprojectpoints", INPUT=REAL_FILES / "empty_text_cell.xls", SOURCE="EPSG:5186", TARGET="EPSG:4737")
    assert len(result.rows()) == 4
    assert vertices(result.rows())[0][:2] == pytest.approx(SEOUL, abs=1e-5)


def test_without_xlrd_gdal_reads_what_it_can_and_the_error_names_the_package(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "xlrd", None)
    path = workbook(tmp_path / "a.xls", points=[["name", "lat", "lon"], ["A", 37.5, 127]])
    assert len(run("reprojectpoints", INPUT=path, SOURCE="EPSG:4737").rows()) == 1
    assert "xlrd" in refusal("reprojectpoints", INPUT=write(tmp_path / "b.xls", "\0" * 600), SOURCE="EPSG:4737")


def test_kml_folders_of_mixed_shapes_and_odd_names(tmp_path):
    point = "<Placemark><Point><coordinates>127,37.5</coordinates></Point></Placemark>"
    line = "<Placemark><LineString><coordinates>127,37.5 127.1,37.6</coordinates></LineString></Placemark>"
    folders = {"빈 폴더": "", "[서울] 1/2": point + line, "gpkg": point}
    body = "".join(f"<Folder><name>{name}</name>{shapes}</Folder>" for name, shapes in folders.items())
    path = write(tmp_path / "a.kml", f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{body}</Document></kml>')
    assert list(row_counts(run("reprojectlayer", INPUT=path, OUTPUT=tmp_path / "a.gpkg")["OUTPUT"]).values()) == [2, 1]


def test_a_layer_that_names_none_of_its_files_layers():
    first = run("reprojectlayer", INPUT=QgsVectorLayer(str(REAL_FILES / "two_folders.kml"), "both"))
    assert "Read: 조0. Left out: 조1." in first.warnings
    assert len(run("reprojectlayer", INPUT=QgsVectorLayer(str(REAL_FILES / "track_only.gpx"), "walk")).rows()) == 1


def test_text_tables_in_a_zip(tmp_path):
    members = {"부산.csv": REAL_FILES / "busan_addresses.csv", "서울.txt": REAL_FILES / "entrance_headerless.txt"}
    archive = zipped_on_korean_windows(tmp_path / "a.zip", members)
    first = run("reprojectpoints", INPUT=archive, SOURCE="EPSG:5174", TARGET="EPSG:4737")
    assert vertices(first.rows())[0][:2] == pytest.approx((129.075, 35.18), abs=1e-6)
    assert "a.zip|layername=서울.txt" in first.warnings
    chosen = run("reprojectpoints", INPUT=f"{archive}|layername=서울.txt", SOURCE="EPSG:5179", TARGET="EPSG:4737")
    assert vertices(chosen.rows())[0][:2] == pytest.approx(SEOUL, abs=1e-6)
