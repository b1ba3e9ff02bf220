"""reprojectpoints, against Choi's table of first-order points, the national control points, and PROJ."""

import numpy as np
import pytest
from pyproj import Proj, Transformer

from support import (
    OLD,
    SAMPLES,
    by_proj,
    degrees,
    make_layer,
    read_csv,
    reference,
    refusal,
    run,
    vertices,
    write,
    write_csv,
)

CHOI = SAMPLES / "first_order_points.csv"
OFFICIAL = {"INPUT": CHOI, "SOURCE": "gauss", "NORTH_FIELD": "north_official", "EAST_FIELD": "east_official"}


@pytest.mark.parametrize(("origin", "key"), [("중부", "gauss-central"), ("동부", "gauss-east")])
def test_chois_computed_values(origin, key):
    result = run("reprojectpoints", INPUT=CHOI, SOURCE="EPSG:5132", TARGET=key)
    rows = [row for row in result.rows() if row["origin"] == origin]
    misses = [
        row[axis] - row[f"{axis}_computed"] for row in rows for axis in ("north", "east") if row[f"{axis}_computed"]
    ]
    assert len(misses) > 60
    assert np.abs(misses).max() < 0.0015


def test_two_triangulation_points_land_on_their_gps_positions():
    rows = {row["name"]: row for row in run("reprojectpoints", **OFFICIAL, TARGET="EPSG:5179").rows()}
    stations = {row["name"]: row for row in read_csv(SAMPLES / "gps_stations.csv")}
    for point, station in (("P077", "SR11"), ("P108", "BA11")):
        lon, lat, _ = Transformer.from_crs(4978, 4979, always_xy=True).transform(
            *(float(stations[station][f"{axis}_ecef"]) for axis in "xyz")
        )
        east, north = by_proj(4737, 5179, lon, lat)
        assert np.hypot(rows[point]["north"] - north, rows[point]["east"] - east) < 1


def test_national_control_points_both_ways_with_no_column_named():
    path = reference("korea/unified_control_points.csv")
    there = run("reprojectpoints", INPUT=path, SOURCE="EPSG:4737", TARGET="belts-2010")
    rows = there.rows()
    assert len(rows) == 384
    assert there["OUTPUT"].crs().authid() == "EPSG:4737"
    assert there.warnings == ""
    misfitting = [row for row in rows if max(abs(row["north"] - row["X"]), abs(row["east"] - row["Y"])) > 0.001]
    assert [row["점명"] for row in misfitting] == ["U남해06"]
    assert {(row["투영원점"], row["zone"]) for row in rows} == {("중부원점", "EPSG:5186"), ("동부원점", "EPSG:5187")}
    back = run("reprojectpoints", INPUT=path, SOURCE="belts-2010", TARGET="EPSG:4737")
    assert np.abs(back.column("lat") - [degrees(row["위도"]) for row in rows]).max() * 111_000 < 0.02
    assert "“X” is taken as north, since" in back.info


def test_columns_against_proj_and_the_log_of_steps():
    result = run(
        "reprojectpoints", INPUT=make_layer("Point", "EPSG:5174", [(250000, 450000)]), TARGET="EPSG:5186", DMS=True
    )
    (row,) = result.rows()
    lon, lat = by_proj(5174, 4737, 250000, 450000)
    factors = Proj("EPSG:5186").get_factors(lon, lat)
    assert (row["east"], row["north"]) == pytest.approx(by_proj(5174, 5186, 250000, 450000), abs=1e-4)
    assert vertices([row]).tolist() == [[row["east"], row["north"]]]
    assert (row["lat"], row["lon"]) == pytest.approx((lat, lon), abs=1e-8)
    assert row["gamma"] == pytest.approx(factors.meridian_convergence, abs=1e-8)
    assert row["scale"] == pytest.approx(factors.meridional_scale, abs=1e-8)
    assert row["gamma"] > 0
    assert degrees(row["lat_dms"].translate(str.maketrans("°'\"", "   "))) == pytest.approx(lat, abs=2e-9)
    assert "EPSG:5189: good to about 1 m" in result.info
    assert result.info.count("good to 0.001 mm") == 2


def test_any_other_crs_on_either_side():
    x, y = by_proj(5186, 32652, 200000, 550000)
    result = run(
        "reprojectpoints",
        INPUT=make_layer("Point", "EPSG:5186", [(200000, 550000)]),
        TARGET="other",
        TARGET_CRS="EPSG:32652",
    )
    assert result["OUTPUT"].crs().authid() == "EPSG:32652"
    assert vertices(result.rows())[0] == pytest.approx((x, y), abs=1e-4)
    back = run(
        "reprojectpoints",
        INPUT=make_layer("Point", "", [(x, y)]),
        SOURCE="other",
        SOURCE_CRS="EPSG:32652",
        TARGET="EPSG:5186",
    )
    assert vertices(back.rows())[0] == pytest.approx((200000, 550000), abs=1e-4)
    assert "TARGET_CRS [Target system: another CRS] is empty" in refusal("reprojectpoints", **OFFICIAL, TARGET="other")


@pytest.mark.parametrize(("kind", "numbers"), [("PointZ", "12.5"), ("PointM", "7"), ("PointZM", "12.5 7")])
def test_z_m_and_attributes_pass_through(kind, numbers):
    layer = make_layer(kind, "EPSG:4737", [f"{kind} (127 38 {numbers})"], North=["mine"], north_1=[3])
    (row,) = run("reprojectpoints", INPUT=layer, TARGET="EPSG:5186").rows()
    assert row["geometry"].asWkt(4).replace(" ", "") == f"{kind}(200000600000{numbers})".replace(" ", "")
    assert row["North_2"] == "mine"
    assert row["north_1"] == 3
    assert row["north"] == pytest.approx(600000)


def test_what_is_warned_of_and_what_is_rejected():
    places = {
        "Seoul": (127, 37.5),
        "Busan": (129, 35.1),
        "Dokdo": (131.87, 37.24),
        "Tokyo": (139.7, 35.7),
        "none": None,
    }
    result = run(
        "reprojectpoints",
        INPUT=make_layer("Point", "EPSG:4162", places.values(), name=list(places)),
        TARGET="EPSG:5186",
    )
    zone_warning, shift_warning, rejected_warning = result.warnings.split("\n")[:3]
    assert "zone" in zone_warning
    assert "Busan" in zone_warning
    assert "Seoul" not in zone_warning
    assert "area of use" in shift_warning
    assert "Dokdo" in shift_warning
    assert "Busan" not in shift_warning
    assert "2 of 5" in rejected_warning
    assert [row["name"] for row in result.rows()] == ["Seoul", "Busan", "Dokdo"]
    assert "far outside Korea" in result.rows("REJECTED")[0]["reason"]
    assert result["REJECTED_COUNT"] == 2


def test_multi_part_points():
    layer = make_layer("MultiPoint", "EPSG:4737", ["MultiPoint((127 38))", "MultiPoint((127 38),(127 37))"])
    result = run("reprojectpoints", INPUT=layer, TARGET="EPSG:5186")
    assert vertices(result.rows())[0] == pytest.approx((200000, 600000))
    assert "not a single point" in result.rows("REJECTED")[0]["reason"]


def test_a_familys_output_goes_back_in():
    there = run("reprojectpoints", INPUT=CHOI, SOURCE="EPSG:5132", TARGET="proposed")
    assert there["OUTPUT"].crs().authid() == "EPSG:4162"
    back = run("reprojectpoints", INPUT=there["OUTPUT"], SOURCE="proposed", TARGET="EPSG:5132")
    assert np.abs(back.column("lon") - [degrees(row["lon"]) for row in read_csv(CHOI)]).max() < 1e-10
    assert np.abs(there.column("lon") - back.column("lon") - OLD).max() < 1e-10


def test_many_batches_keep_every_row_in_order(tmp_path):
    lat = np.linspace(34, 38, 10_000)
    lat[[5, 4096, 9999]] = 95
    result = run(
        "reprojectpoints",
        INPUT=write_csv(tmp_path / "a.csv", id=range(10_000), lat=lat, lon=127 + 0 * lat),
        SOURCE="EPSG:4737",
    )
    assert result.column("id", "REJECTED").tolist() == [5, 4096, 9999]
    assert result.column("lat").tolist() == pytest.approx(lat[lat < 90].tolist())


def test_set_ups_that_would_give_a_wrong_answer_are_refused(tmp_path):
    assert "no CRS" in refusal("reprojectpoints", INPUT=CHOI)
    assert "ZONE_FIELD" in refusal(
        "reprojectpoints", INPUT=write(tmp_path / "a.csv", "종선,횡선\n1000,2000\n"), SOURCE="gauss"
    )
    assert "look like degrees" in refusal(
        "reprojectpoints", INPUT=make_layer("Point", "EPSG:4326", [(127, 37)]), SOURCE="gauss-central"
    )
    assert "gauss-central" in refusal("reprojectpoints", INPUT=CHOI, SOURCE="gauss-centre")
    assert "no column “nope”" in refusal("reprojectpoints", **OFFICIAL | {"EAST_FIELD": "nope"})
    assert "Reproject a layer" in refusal(
        "reprojectpoints", INPUT=make_layer("LineString", "EPSG:4326", ["LineString(127 37,127 38)"])
    )
    assert "far outside Korea" in refusal("reprojectpoints", INPUT=make_layer("Point", "EPSG:4326", [(10, 50)]))
