"""meridianarc, checkpoints, createzones and mapdistortion."""

import numpy as np
import pytest
from pyproj import Proj

from support import OLD, SAMPLES, TEMPORARY, by_proj, read_raster, reference, refusal, run, vertices, write_csv

CHOI = {
    "INPUT": SAMPLES / "first_order_points.csv",
    "SOURCE": "gauss",
    "NORTH_FIELD": "north_official",
    "EAST_FIELD": "east_official",
}


def test_meridian_arc_and_its_terms(tmp_path):
    assert run("meridianarc", FROM_LAT=0, TO_LAT="38-00-00", REPORT=tmp_path / "r.html")["LENGTH"] == pytest.approx(
        4207077.707760, abs=1e-6
    )
    report = (tmp_path / "r.html").read_text()
    assert all(
        term in report for term in ("4222583.5449", "-15513.707628", "7.854237", "0.016189", "0.000000003438892")
    )  # table 9
    assert run("meridianarc", FROM_LAT=90, TO_LAT=0, ELLIPSOID="grs80")["LENGTH"] == pytest.approx(
        -10001965.7293, abs=1e-4
    )  # Moritz
    assert 1e-7 < abs(run("meridianarc", FORMULA="simplified")["LENGTH"] - run("meridianarc")["LENGTH"]) < 1e-5
    assert "TO_LAT" in refusal("meridianarc", TO_LAT=91)


@pytest.mark.parametrize("geographic", ["EPSG:5132", "auto"])
def test_chois_audit(tmp_path, geographic):
    result = run("checkpoints", **CHOI, GEOGRAPHIC=geographic, TOLERANCE=0.15, REPORT=tmp_path / "r.html")
    rows = {row["name"]: row for row in result.rows()}
    assert [name for name, row in rows.items() if row["outlier"]] == ["P022"]
    assert result["OUTLIER_COUNT"] == 1
    assert (rows["P022"]["d_east"], rows["P126"]["d_north"], rows["P047"]["d_east"]) == pytest.approx(
        (0.973, -0.083, -0.087), abs=0.0015
    )
    assert rows["P022"]["cause"] is None
    assert "<svg" in (tmp_path / "r.html").read_text()


def test_a_whole_sheet_without_the_longitude_correction():
    assert "10.405" in run("checkpoints", **CHOI, GEOGRAPHIC="EPSG:4162").rows()[0]["cause"]


def test_the_control_points():
    result = run(
        "checkpoints", INPUT=reference("korea/unified_control_points.csv"), SOURCE="belts-2010", TOLERANCE=0.01
    )
    assert [row["점명"] for row in result.rows() if row["outlier"]] == ["U남해06"]


def test_likely_causes(tmp_path):
    lat = 37.2
    lon = 127.6
    east, north = by_proj(4162, 5174, lon, lat)
    listed = {
        None: (north, east),
        "wrong origin": by_proj(4162, 5176, lon, lat)[::-1],
        "axes swapped": (east, north),
        "10.405": by_proj(4162, 2097, lon, lat)[::-1],
        "false northing: 600000": (north + 100000, east),
        "lost sign on north": (-north, east),
        "EPSG:5186": by_proj(4162, 5186, lon, lat)[::-1],
    }
    table = write_csv(
        tmp_path / "a.csv", lat=[lat] * 7, lon=[lon] * 7, **dict(zip(("north", "east"), zip(*listed.values())))
    )
    rows = run("checkpoints", INPUT=table, SOURCE="EPSG:5174").rows()
    assert not rows[0]["outlier"]
    assert [cause in row["cause"] for cause, row in zip(list(listed)[1:], rows[1:])] == [True] * 6


def test_the_eight_zones_stay_within_100_ppm():
    result = run("createzones", FAMILY="proposed", ORIGINS=TEMPORARY)
    assert [row["zone"] for row in result.rows()] == [f"proposed-{n}" for n in range(1, 9)]
    assert result.column("min_ppm") == pytest.approx([-100] * 8)
    assert result.column("max_ppm").max() < 100
    assert vertices(result.rows("ORIGINS"))[6] == pytest.approx([126 + OLD, 34])
    corner = Proj("+proj=tmerc +lon_0=127 +k=0.9999 +ellps=bessel").get_factors(128, 34).meridional_scale
    assert result.rows()[4]["max_ppm"] == pytest.approx((corner - 1) * 1e6, abs=1e-3)
    assert np.nanmax(np.abs(read_raster(run("mapdistortion", SYSTEM="proposed")["OUTPUT"])[2])) <= 100


def test_scale_error_against_proj():
    lat, lon, ppm = read_raster(
        run("mapdistortion", SYSTEM="EPSG:5179", EXTENT="125,131,34,38 [EPSG:4737]", CELL_SIZE=30)["OUTPUT"]
    )
    assert ppm.shape == (9, 13)
    assert (
        np.abs(ppm - (Proj("EPSG:5179").get_factors(lon + 0 * lat, lat + 0 * lon).meridional_scale - 1) * 1e6).max()
        < 1e-3
    )


def test_a_whole_sheet_on_another_false_northing_under_x_and_y(tmp_path):
    east, north = by_proj(4737, 5181, 127.3, 37.5)
    (row,) = run(
        "checkpoints",
        INPUT=write_csv(tmp_path / "a.csv", lat=[37.5], lon=[127.3], X=[north], Y=[east]),
        SOURCE="EPSG:5186",
    ).rows()
    assert "false northing: 500000" in row["cause"]
