"""National point numbers and map sheets in reprojectpoints, and WCONGNAMUL."""

import numpy as np
import pytest

from support import REAL_FILES, by_proj, make_layer, opened, refusal, run, vertices, write


def test_numbers_are_written_on_request_and_on_kgd2002(tmp_path):
    layer = make_layer("Point", "EPSG:5174", zip(*by_proj(4737, 5174, [126.9619, 127.5251], [37.46613, 34.6249])))
    rows = run("reprojectpoints", INPUT=layer, TARGET="5174", POINT_NUMBER=True, MAP_SHEET=True).rows()
    assert rows[0]["point_no"] == "다사52414090"
    assert rows[1]["sheet"] == "34707052"
    assert not {"point_no", "sheet"} & set(run("reprojectpoints", INPUT=layer).rows()[0])


@pytest.mark.parametrize("head", ["시설,국가지점번호\n", "시설,위치\n"])
def test_a_column_of_numbers_gives_positions(tmp_path, head):
    path = write(tmp_path / "a.csv", head + "가,다사52414090\n나,다사 5241 4091\n다,다사524140\n", "cp949")
    result = run("reprojectpoints", INPUT=path, TARGET="EPSG:5179", POINT_NUMBER=True)
    assert vertices(result.rows()) == pytest.approx(np.array([[952415, 1940905], [952415, 1940915]]), abs=1e-6)
    assert [row["point_no"] for row in result.rows()] == ["다사52414090", "다사52414091"]
    assert "eight digits" in result.rows("REJECTED")[0]["reason"]
    assert "good to 10 m" in result.warnings


def test_coordinates_go_before_numbers_unless_the_column_is_named(tmp_path):
    path = write(tmp_path / "a.csv", "국가지점번호,위도,경도\n다사52414090,37.5,127.1\n")
    assert run("reprojectpoints", INPUT=path, SOURCE="4737").column("lat") == pytest.approx([37.5])
    named = run("reprojectpoints", INPUT=path, SOURCE="4737", POINT_NO_FIELD="국가지점번호")
    assert named.column("lat") == pytest.approx([37.46609], abs=1e-4)
    assert "is ignored" in named.warnings
    two = write(tmp_path / "b.csv", "출발,도착\n다사52414090,다사52414091\n")
    assert "POINT_NO_FIELD" in refusal("reprojectpoints", INPUT=two)


def test_wcongnamul_is_identified_and_read(tmp_path):
    path = REAL_FILES / "wcongnamul.csv"
    assert run("identifysystem", INPUT=path)["BEST"] == "wcongnamul"
    result = run("reprojectpoints", INPUT=path, SOURCE="wcongnamul", TARGET="4326")
    assert vertices(result.rows())[0] == pytest.approx([126.978, 37.5665], abs=1e-5)
    for kind in ("gpkg", "shp"):
        saved = run("reprojectpoints", INPUT=result["OUTPUT"], TARGET="wcongnamul", OUTPUT=tmp_path / f"a.{kind}")
        saved_wkt = opened(saved["OUTPUT"]).crs().toWkt()
        assert by_proj(saved_wkt, 5181, 495141, 1129713) == pytest.approx((495141 / 2.5, 1129713 / 2.5), abs=0.001)
        assert "(wcongnamul)" in run("reprojectpoints", INPUT=saved["OUTPUT"]).info
