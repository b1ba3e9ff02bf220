"""Every tool reads tables through one reader, which takes text files and workbooks as people really save them."""

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl

from support import AS_SAVED, SAMPLES, by_proj, degrees, read_csv, refusal, run, write

CLEAN = "점명,종선,횡선,비고\n가,551234.5,201234.25,첫째\n나,552000,198765,둘째\n"
EXPECTED = [("가", 551234.5, 201234.25), ("나", 552000, 198765)]


def dragged(path, provider):
    """Return a file as the layer that a provider makes of it. The test is skipped if QGIS cannot open it."""
    address = bytes(QUrl.fromLocalFile(str(path)).toEncoded()).decode() + "?type=csv&geomType=none"
    layer = QgsVectorLayer(address if provider == "delimitedtext" else str(path), path.stem, provider)
    if not layer.isValid():
        pytest.skip("QGIS itself does not open this file")
    return layer


@pytest.fixture(params=["path", "ogr", "delimitedtext"])
def given(request):
    """A function that gives a file to a tool in each of three ways: by its path, or as either provider's layer."""
    return lambda path: path if request.param == "path" else dragged(path, request.param)


def points(source, **parameters):
    """Run “Reproject points”, by default from and to EPSG:5186. Return each row's first cell, north and east."""
    result = run("reprojectpoints", INPUT=source, **{"SOURCE": "EPSG:5186", "TARGET": "EPSG:5186"} | parameters)
    return [(next(iter(row.values())), round(row["north"], 5), round(row["east"], 5)) for row in result.rows()]


def test_cp949_padded(given):
    result = run("reprojectpoints", INPUT=given(AS_SAVED / "cp949_padded.csv"), SOURCE="EPSG:5174", TARGET="EPSG:4737")
    assert [(row["번호"], row["사업장명"]) for row in result.rows()] == [
        ("001", "가온상가"),
        ("002", "나래시장"),
        ("003", "다솜마트"),
    ]
    assert result.column("lat") == pytest.approx([37.5711, 37.5102, 37.5263], abs=9e-8)
    assert result.column("lon") == pytest.approx([126.9812, 127.0436, 126.9021], abs=9e-8)
    assert result.rows("REJECTED")[0]["reason"] == "line 4, 좌표정보(Y) “”: empty"


def test_title_and_ditto_in_utf16(given):
    rows = run(
        "reprojectpoints", INPUT=given(AS_SAVED / "title_ditto_utf16.txt"), SOURCE="gauss", TARGET="EPSG:5132"
    ).rows()
    published = {row["name"]: row for row in read_csv(SAMPLES / "first_order_points.csv")}
    assert [row["점명"] for row in rows] == ["P001", "P002", "P003", "P005", "P006"]
    assert max(abs(row[axis] - degrees(published[row["점명"]][axis])) for row in rows for axis in ("lat", "lon")) < 1e-6


def test_angle_spellings(given):
    result = run("reprojectpoints", INPUT=given(AS_SAVED / "angle_spellings.csv"), SOURCE="EPSG:4737")
    assert result.column("lat") == pytest.approx([degrees("37 30 15.5")] * 7, abs=1e-9)
    assert result.column("lon") == pytest.approx([degrees("127 2 30.25")] * 7, abs=1e-9)
    assert result.rows("REJECTED")[0]["reason"] == "line 9, 위도 “37-75-15.5”: 75 minutes is not under 60"


def test_x_and_y_either_way(given):
    source = given(AS_SAVED / "xy_either_way.csv")
    message = refusal("reprojectpoints", INPUT=source, SOURCE="EPSG:5186")
    for x, y in ((235000, 262000), (262000, 235000)):
        assert "{1:.2f}°N {0:.2f}°E".format(*by_proj(5186, 4737, x, y)) in message
    assert "NORTH_FIELD" in message
    assert "EAST_FIELD" in message
    assert points(source, NORTH_FIELD="X", EAST_FIELD="Y") == [("B1", 235000, 262000)]


def test_one_row_in_another_system(given):
    result = run("reprojectpoints", INPUT=given(AS_SAVED / "one_row_in_another_system.csv"), SOURCE="EPSG:5174")
    assert len(result.rows()) == 8
    assert "C6 (line 7), 100 km" in result.warnings
    assert "EPSG:5186" in result.warnings
    assert "C5" not in result.warnings


def test_a_mislabelled_origin_is_named(tmp_path):
    rows = [f"P{n},{'동부' if n == 4 else '중부'},{540000 + 3000 * n},{190000 + 2000 * n}" for n in range(9)]
    result = run(
        "reprojectpoints",
        INPUT=write(tmp_path / "a.csv", "\n".join(["점명,원점,종선,횡선", *rows])),
        SOURCE="belts-2010",
    )
    assert "P4 (line 6)" in result.warnings
    assert "it fits Central origin" in result.warnings


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp949", "euc-kr", "utf-16", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize(
    ("separator", "ending"), [(",", "\r\n"), (";", "\r"), ("\t", "\n"), (" ", "\n"), ("    ", "\r\n"), (" , ", "\n")]
)
def test_encodings_separators_and_line_ends(tmp_path, encoding, separator, ending):
    text = CLEAN.replace(",", separator).replace("\n", ending)
    assert points(write(tmp_path / "표 1.txt", text, encoding)) == EXPECTED


@pytest.mark.parametrize(
    "text",
    [
        "기준점 성과표,,,\n작성일,2024-01-05,,\n\n" + CLEAN + ",,,\n,,,\n",
        "sep=;\n" + CLEAN.replace(",", ";").replace(".", ","),
        CLEAN.replace("비고\n", "비고\n,(m),(m),\n"),
        CLEAN.replace("첫째", '"두 줄,\n비고"').replace("\n나", "\n\n  \n나"),
        CLEAN.replace("첫째", '"').replace("둘째", '"'),
        CLEAN.replace("551234.5", '"+551,234.5"').replace("552000", '"552,000"').replace("198765", "１９８７６５"),
        CLEAN.replace(",", ";").replace("551234.5", "551.234,5").replace("201234.25", "201\u00a0234,25"),
        CLEAN.replace("\n나", "\n점명,종선,횡선,비고\n나"),
        "점명,평면직각좌표,,비고\n,종선(X),횡선(Y),\n" + CLEAN.split("\n", 1)[1],
        "NAME,Northing [km],EASTING_km\n가,551.2345,201.23425\n나,552,198.765\n",
        "점명,X(N),Y(E)\n가,551234.5,201234.25\n나,552000,198765\n",
        "점명,X좌표,Y좌표\n가,201234.25,551234.5\n나,198765,552000\n",
        "점명  비고   종선      횡선\n"
        "----  -------  ---------  ---------\n"
        "가    산 정상  551234.5   201234.25\n"
        "나             552000     198765\n",
    ],
)
def test_untidy_tables_give_the_clean_result(tmp_path, text):
    assert points(write(tmp_path / "a.csv", text)) == EXPECTED


def test_a_workbook(tmp_path, given):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "성과.xlsx"))
    sheet = book.CreateLayer("성과표")
    for name in ("기준점 성과표", " ", "  "):
        sheet.CreateField(ogr.FieldDefn(name))
    for cells in (("점명", "종선", "횡선"), ("가", "551,234.5", "201234.25"), ("나", "552000", "198765")):
        row = ogr.Feature(sheet.GetLayerDefn())
        for column, cell in enumerate(cells):
            row.SetField(column, cell)
        sheet.CreateFeature(row)
    del row, sheet, book
    assert points(given(tmp_path / "성과.xlsx")) == EXPECTED
    assert "성과표" in refusal("importtable", INPUT=tmp_path / "성과.xlsx", SHEET="없음")


def test_a_selection_in_a_garbled_layer_is_honoured(tmp_path):
    layer = QgsProject.instance().addMapLayer(dragged(write(tmp_path / "a.csv", CLEAN, "cp949"), "ogr"))
    layer.selectByIds([2])
    assert points(QgsProcessingFeatureSourceDefinition(layer.id(), True)) == EXPECTED[1:]
    assert points(layer, NORTH_FIELD=layer.fields()[1].name(), EAST_FIELD=layer.fields()[2].name()) == EXPECTED
    QgsProject.instance().removeMapLayer(layer)


def test_import_table_types_columns_and_loses_nothing(tmp_path):
    text = 'id,pnu,count,h,H,mixed,note\n001,1111010100100010000,"1,200",−1.5,#N/A,1,-\n'
    text += "002,1111010100100020000,3,2.25,7.5,x,NA\n"
    rows = run("importtable", INPUT=write(tmp_path / "a.csv", text), OUTPUT=tmp_path / "a.gpkg").rows()
    assert [list(row.values())[1:-1] for row in rows] == [
        ["001", "1111010100100010000", 1200, -1.5, None, "1", None],
        ["002", "1111010100100020000", 3, 2.25, 7.5, "x", "NA"],
    ]
    assert list(rows[0])[4:6] == ["h", "h_ortho"]


def test_a_type_is_not_guessed_from_the_first_rows(tmp_path):
    text = "a,b\n" + "1,1\n" * 9000 + "2.5,x\n"
    assert list(run("importtable", INPUT=write(tmp_path / "a.csv", text)).rows()[-1].values())[:2] == [2.5, "x"]


def test_a_doubtful_comma_is_never_guessed_in_silence(tmp_path):
    path = write(tmp_path / "a.csv", "name;north;east\nA;551,234;201,234\n")
    assert "DECIMAL" in refusal("reprojectpoints", INPUT=path, SOURCE="gauss-central")
    assert run("importtable", INPUT=path, DECIMAL="point").rows()[0]["north"] == 551234
    assert run("importtable", INPUT=path, DECIMAL="comma").rows()[0]["north"] == 551.234
    assert "thousands mark" in run("importtable", INPUT=write(path, 'name,north\nA,"551,234"\n')).warnings


def test_packed_angles_only_when_asked(tmp_path):
    path = write(tmp_path / "a.csv", "lat,lon\n37.30155,127.1\n")
    assert run("reprojectpoints", INPUT=path, SOURCE="EPSG:4737").column("lat") == pytest.approx([37.30155])
    (row,) = run("reprojectpoints", INPUT=path, SOURCE="EPSG:4737", PACKED=True).rows()
    assert (row["lat"], row["lon"]) == pytest.approx((degrees("37 30 15.5"), degrees("127 10")))
    assert run("importtable", INPUT=path, PACKED=True).column("lon") == pytest.approx([degrees("127 10")])


@pytest.mark.parametrize(
    "head",
    [
        "점명,위도(도),위도(분),위도(초),경도(도),경도(분),경도(초)",
        "점명,위도,,,경도,,\n,도,분,초,도,분,초",
        "점명,위도,,,경도,,",
    ],
)
def test_an_angle_in_three_columns(tmp_path, head):
    (row,) = run(
        "reprojectpoints", INPUT=write(tmp_path / "a.csv", f"{head}\nA,37,30,15.5,127,02,30.25\n"), SOURCE="EPSG:4737"
    ).rows()
    assert (row["lat"], row["lon"]) == pytest.approx((degrees("37 30 15.5"), degrees("127 2 30.25")))


def test_an_explicit_order_that_looks_swapped_is_warned_of(tmp_path):
    result = run(
        "reprojectpoints",
        INPUT=write(tmp_path / "a.csv", CLEAN),
        SOURCE="EPSG:5186",
        NORTH_FIELD="횡선",
        EAST_FIELD="종선",
    )
    assert "look swapped" in result.warnings
    assert "look swapped" in refusal(
        "reprojectpoints", INPUT=write(tmp_path / "b.csv", "lat,lon\n127,37\n"), SOURCE="EPSG:4737"
    )


def test_rows_that_do_not_fit_are_rejected_and_warned_of_once(tmp_path):
    text = CLEAN + "다,551,234.5,201,234.25,쉼표\n" + "라,없다,1,\n" * 50 + "합계,1103234.5,399999.25,\n"
    result = run("reprojectpoints", INPUT=write(tmp_path / "a.csv", text), SOURCE="EPSG:5186")
    reasons = [row["reason"] for row in result.rows("REJECTED")]
    assert len(result.rows()) == 2
    assert len(reasons) == 52
    assert result.warnings.count("rejected") == 1
    assert "6 cells under 4 headers" in reasons[0]
    assert reasons[1] == "line 5, 종선 “없다”: not a number"
    assert "totals" in reasons[-1]
    assert len(result.warnings.splitlines()) < 12


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (b"name,north,east\n", "empty"),
        (b'name,north,east\n"A,551234,201234\nB,552000,198765\nC,552000,198765\n', "line 2: a quotation mark"),
        (b"name,north,east\nA,1," + b"9" * 200_000, "line 2: the line is over the limit"),
        (CLEAN.encode() + "다,1,2,셋\n".encode("cp949"), "neither UTF-8 nor CP949"),
        (bytes(range(256)) * 9, "not a text file"),
        ("종선,northing,횡선\n1,2,3\n".encode(), "NORTH_FIELD"),
    ],
    ids=range(7),
)
def test_files_that_cannot_be_read_say_why(tmp_path, content, message):
    (tmp_path / "a.csv").write_bytes(content)
    assert message in refusal("reprojectpoints", INPUT=tmp_path / "a.csv", SOURCE="EPSG:5186")


def test_a_table_without_a_header_keeps_its_first_row(tmp_path):
    path = write(tmp_path / "a.txt", "가 551234.5 201234.25\n나 552000 198765\n")
    assert points(path, NORTH_FIELD="field_2", EAST_FIELD="field_3") == EXPECTED


@pytest.mark.parametrize(
    "text",
    [
        "위도(도),위도(분),경도(도),경도(분)\n37,30.25,127,1.5\n",
        "lat_d,lat_m,lat_s,lon_d,lon_m,lon_s\n37,30,15,127,1,30\n",
        "위도도,위도분,위도초,경도(D),경도(M),경도(S)\n37,30,15,127,1,30\n",
        "점명,위도,,,경도,,\nA,37°,30′,15″,127°,1′,30″\nB,망실,,,망실,,\nC,37-30-15,,,127.025,,\n",
        "NAME   LAT           LON\n"
        "A      37 30 15.00   127  1 30.00\n"
        "B      37 30 15.00   127  1 30.00\n"
        "C      37 30 15.00   127 01 30.00\n",
    ],
)
def test_minutes_and_seconds_are_never_dropped(tmp_path, text):
    path = write(tmp_path / "a.txt", text)
    for source in (path, run("importtable", INPUT=path)["OUTPUT"]):
        rows = run("reprojectpoints", INPUT=source, SOURCE="EPSG:4737", TARGET="EPSG:4737").rows()
        assert {(round(row["lat"], 6), round(row["lon"], 6)) for row in rows} == {(37.504167, 127.025)}


@pytest.mark.parametrize(
    ("text", "source", "warning"),
    [
        ("lat,a,b,lon,c,d\n37,30,15,127,1,30\n", "EPSG:4737", "whole degree"),
        ("위도(DD.MMSS),경도\n37.3015,127.013\n", "EPSG:4737", "PACKED"),
        ("종선(간),횡선(간)\n1000,2000\n", "gauss-central", "“간”"),
        ("성과표 (단위: km)\n종선,횡선\n1.5,2.5\n", "gauss-central", "“km”"),
        ("X,Y\n389077.6,188794.1\n", "EPSG:5174", "35.18°N 129.08°E"),  # Busan, in the central belt
    ],
)
def test_what_may_have_been_misread_is_warned_of(tmp_path, text, source, warning):
    assert warning in run("reprojectpoints", INPUT=write(tmp_path / "a.csv", text), SOURCE=source).warnings


@pytest.mark.parametrize(
    "text",
    [
        "점명,X,Y\n(주)측량,,\nA,1,2\n",
        "관리번호,종류,높이\nA-1,삼각점,-\nA-2,도근점,12.5\n",
        "번호,값\n1.10,1\n1.1,2\n",
    ],
)
def test_a_first_row_is_not_taken_for_a_header_and_identifiers_stay(tmp_path, text):
    rows = run("importtable", INPUT=write(tmp_path / "a.csv", text)).rows()
    assert [next(iter(row.items())) for row in rows] == [
        (text.split(",")[0], line.split(",")[0]) for line in text.splitlines()[1:]
    ]


@pytest.mark.parametrize(("provider", "selected"), [("ogr", 3), ("delimitedtext", 5)])
def test_a_selection_does_not_change_how_a_file_is_read(tmp_path, provider, selected):
    path = write(
        tmp_path / "a.csv", "성과표;;;\n점명;원점;종선;횡선\n가;중부;-44978,125;12534,25\n\n나;〃;-44978,125;1,534\n"
    )
    layer = QgsProject.instance().addMapLayer(dragged(path, provider))
    layer.selectByIds([selected])
    assert points(QgsProcessingFeatureSourceDefinition(layer.id(), True), SOURCE="gauss", TARGET="gauss") == [
        ("나", -44978.125, 1.534)
    ]
    QgsProject.instance().removeMapLayer(layer)


@pytest.mark.parametrize("tool", ["reprojectpoints", "reprojectlayer"])
def test_a_text_layers_own_settings_are_honoured(tmp_path, tool):
    path = write(tmp_path / "a.txt", "1^2^3^4\nname^X^Y^Z\n001^201534,2^544978,1^10\n002^201 634,2^544 978,1^11,5\n")
    options = "type=csv&delimiter=%5E&skipLines=1&decimalPoint=,&xField=X&yField=Y&zField=Z&crs=EPSG:5186"
    rows = run(
        tool, INPUT=QgsVectorLayer(f"{path.as_uri()}?{options}", "a", "delimitedtext"), TARGET="EPSG:5186"
    ).rows()
    vertices = [(row["name"], round(point.x(), 4), point.z()) for row in rows for point in row["geometry"].vertices()]
    assert vertices == [("001", 201534.2, 10), ("002", 201634.2, 11.5)]


def test_a_csv_exported_with_its_geometry(tmp_path):
    path = write(tmp_path / "a.csv", 'WKT,name\n"LINESTRING (127 38,127 37)",a\n')
    assert "200000 600000" in run("reprojectlayer", INPUT=path, SOURCE="EPSG:4737").rows()[0]["geometry"].asWkt(0)


def test_degree_signs_in_cp1252_are_not_taken_for_korean(tmp_path):
    path = write(tmp_path / "a.csv", "lat,lon\n37.5°N,127.5°E\n", "cp1252")
    assert run("reprojectpoints", INPUT=path, SOURCE="EPSG:4737").column("lat") == pytest.approx([37.5])
