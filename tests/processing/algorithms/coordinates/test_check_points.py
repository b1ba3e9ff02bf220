"""checkpoints: the sheet that Choi audits, the national control points, and the mistakes that it can name."""

import pytest

from support import SAMPLES, by_proj, reference, run, write_csv

CHOIS_SHEET = {
    "INPUT": SAMPLES / "first_order_points.csv",
    "SOURCE": "gauss",
    "NORTH_FIELD": "north_official",
    "EAST_FIELD": "east_official",
}


@pytest.mark.parametrize("geographic", ["EPSG:5132", "auto"])
def test_chois_audit(tmp_path, geographic):
    result = run("checkpoints", **CHOIS_SHEET, GEOGRAPHIC=geographic, TOLERANCE=0.15, REPORT=tmp_path / "r.html")
    rows = {row["name"]: row for row in result.rows()}
    assert [name for name, row in rows.items() if row["outlier"]] == ["P022"]
    assert result["OUTLIER_COUNT"] == 1
    assert rows["P022"]["d_east"] == pytest.approx(0.973, abs=0.0015)
    assert rows["P126"]["d_north"] == pytest.approx(-0.083, abs=0.0015)
    assert rows["P047"]["d_east"] == pytest.approx(-0.087, abs=0.0015)
    assert rows["P022"]["cause"] is None
    assert "<svg" in (tmp_path / "r.html").read_text()


def test_a_whole_sheet_without_the_longitude_correction():
    assert "10.405" in run("checkpoints", **CHOIS_SHEET, GEOGRAPHIC="EPSG:4162").rows()[0]["cause"]


def test_the_control_points():
    result = run(
        "checkpoints", INPUT=reference("korea/unified_control_points.csv"), SOURCE="belts-2010", TOLERANCE=0.01
    )
    assert [row["점명"] for row in result.rows() if row["outlier"]] == ["U남해06"]


def test_likely_causes(tmp_path):
    lat = 37.2
    lon = 127.6
    east, north = by_proj(4162, 5174, lon, lat)
    north_and_east_by_cause = {
        None: (north, east),
        "wrong origin": by_proj(4162, 5176, lon, lat)[::-1],
        "axes swapped": (east, north),
        "10.405": by_proj(4162, 2097, lon, lat)[::-1],
        "false northing: 600000": (north + 100000, east),
        "lost sign on north": (-north, east),
        "EPSG:5186": by_proj(4162, 5186, lon, lat)[::-1],
    }
    listed_north, listed_east = zip(*north_and_east_by_cause.values())
    table = write_csv(tmp_path / "a.csv", lat=[lat] * 7, lon=[lon] * 7, north=listed_north, east=listed_east)
    rows = run("checkpoints", INPUT=table, SOURCE="EPSG:5174").rows()
    assert not rows[0]["outlier"]
    for cause, row in zip(list(north_and_east_by_cause)[1:], rows[1:], strict=True):
        assert cause in row["cause"]


def test_a_whole_sheet_on_another_false_northing_under_x_and_y(tmp_path):
    east, north = by_proj(4737, 5181, 127.3, 37.5)
    (row,) = run(
        "checkpoints",
        INPUT=write_csv(tmp_path / "a.csv", lat=[37.5], lon=[127.3], X=[north], Y=[east]),
        SOURCE="EPSG:5186",
    ).rows()
    assert "false northing: 500000" in row["cause"]
