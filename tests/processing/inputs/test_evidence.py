"""What a table says of its own place settles the axis order and checks the system."""

import csv

import numpy as np
import pytest

from support import REAL_FILES, ROOT, by_proj, make_layer, refusal, run, vertices, write_csv

SEOUL = (126.978, 37.5665)
BUSAN = (129.075, 35.18)
GWANGJU = (126.85, 35.16)
with (ROOT / "geodesy" / "identify" / "districts.csv").open(encoding="utf-8-sig") as stream:
    DISTRICTS = list(csv.DictReader(stream))


def reproject(path, source, **parameters):
    """Convert a table to EPSG:4737. Return the result, and its points as rows of longitude and latitude."""
    result = run("reprojectpoints", INPUT=path, SOURCE=source, TARGET="EPSG:4737", **parameters)
    return result, np.array([point[:2] for point in vertices(result.rows())])


def in_province(province):
    """Return a longitude, a latitude and a made-up address for each district of a province."""
    rows = [row for row in DISTRICTS if row["province"] == province]
    lon, lat = (np.array([float(row[axis]) for row in rows]) for axis in ("lon", "lat"))
    return lon, lat, [f"{province} {row['district']} 가상로 1" for row in rows]


@pytest.mark.parametrize(
    ("file", "source", "first"),
    [
        ("busan_licences.csv", "EPSG:5174", BUSAN),
        ("busan_licences_new.csv", "EPSG:5174", BUSAN),
        ("busan_licences_new.csv", "layer", BUSAN),
        ("gwangju_licences.csv", "EPSG:5174", GWANGJU),
        ("busan_addresses.csv", "EPSG:5174", BUSAN),
        ("station_prefixed.csv", "EPSG:4326", SEOUL),
        ("spelled_xy.csv", "EPSG:5181", SEOUL),
        ("two_pairs.csv", "EPSG:5181", SEOUL),
        ("two_pairs.csv", "EPSG:4326", SEOUL),
    ],
)
def test_public_files_land_in_place_without_a_warning(file, source, first):
    result, points = reproject(REAL_FILES / file, source)
    assert points[0] == pytest.approx(first, abs=1e-5)
    assert not result.warnings


@pytest.mark.parametrize(
    ("file", "source", "north"),
    [
        ("controller_headerless.csv", "EPSG:5186", "field_2"),
        ("controller_headerless_named.txt", "EPSG:5186", "field_2"),
        ("entrance_headerless.txt", "EPSG:5179", "field_18"),
    ],
)
def test_a_file_without_a_header_is_read_by_its_values(file, source, north):
    result, points = reproject(REAL_FILES / file, source)
    assert points[[0, 1, 2]] == pytest.approx(np.array([SEOUL, (127.027, 37.498), (126.92, 37.556)]), abs=1e-6)
    assert north in result.info


@pytest.mark.parametrize("province", sorted({row["province"] for row in DISTRICTS}))
def test_addresses_settle_the_order_in_every_province(tmp_path, province):
    lon, lat, addresses = in_province(province)
    east, north = by_proj("EPSG:4737", "EPSG:5181", lon, lat)
    for number, (x, y) in enumerate(((east, north), (north, east))):
        result, points = reproject(write_csv(tmp_path / f"{number}.csv", 주소=addresses, X=x, Y=y), "EPSG:5181")
        assert points == pytest.approx(np.column_stack([lon, lat]), abs=1e-7)
        assert not result.warnings


def test_a_far_row_is_a_stray_only_if_its_address_is_elsewhere(tmp_path):
    lon, lat, addresses = in_province("경북")
    east, north = by_proj("EPSG:4737", "EPSG:5179", lon, lat)
    addresses = [address.replace("울릉군", "안동시") for address in addresses]
    result, _ = reproject(write_csv(tmp_path / "a.csv", 주소=addresses, X=east, Y=north), "EPSG:5179")
    assert "far from all" in result.warnings


def test_the_order_of_evidence(tmp_path):
    """Each stronger clue overrules the weaker ones, which here all speak for the other order."""
    x = [388948.6, 387541.4]
    y = [188727.0, 186255.4]
    in_busan, in_asan = (np.column_stack(by_proj("EPSG:5181", "EPSG:4737", *axes)) for axes in ((x, y), (y, x)))
    columns = {"좌표정보(X)": x, "좌표정보(Y)": y}

    def lands(**parameters):
        return reproject(write_csv(tmp_path / f"{len(columns)}.csv", **columns), "EPSG:5181", **parameters)[1]

    assert lands() == pytest.approx(in_busan)
    columns["주소"] = ["경기도 평택시 가상로 1"] * 2
    assert lands() == pytest.approx(in_asan)
    columns |= {"경도": in_busan[:, 0], "위도": in_busan[:, 1]}
    assert lands() == pytest.approx(in_busan)
    assert lands(NORTH_FIELD="좌표정보(X)", EAST_FIELD="좌표정보(Y)") == pytest.approx(in_asan)


def test_doubt_names_both_places():
    message = refusal("reprojectpoints", INPUT=REAL_FILES / "katec_seoul.csv", SOURCE="katec")
    assert "(서울 " in message
    assert message.count("°E (") == 2


def test_own_latitudes_contradict_the_source():
    result, _ = reproject(REAL_FILES / "latlon_disagree.csv", "EPSG:5186")
    assert "100 km" in result.warnings or "101 km" in result.warnings
    assert "5174" in result.warnings
    assert not reproject(REAL_FILES / "latlon_disagree.csv", "EPSG:5174")[0].warnings


def test_the_ten_seconds_show_against_own_latitudes():
    result, _ = reproject(REAL_FILES / "latlon_disagree.csv", "EPSG:2097")
    assert "255 m" in result.warnings  # 10.405″ × 24.54 m at 37.55°N


@pytest.mark.parametrize("tool", ["reprojectpoints", "reprojectlayer"])
def test_addresses_contradict_a_layers_crs(tool):
    lon, lat, addresses = in_province("서울")
    shapes = [f"POINT({x} {y})" for x, y in zip(*by_proj("EPSG:4737", "EPSG:5181", lon, lat))]
    warnings = run(tool, INPUT=make_layer("Point", "EPSG:5186", shapes, 주소=addresses)).warnings
    assert " km from their addresses" in warnings
    assert "5181" in warnings
    assert not run(tool, INPUT=make_layer("Point", "EPSG:5181", shapes, 주소=addresses)).warnings


def test_latitudes_on_the_old_datum_do_not_contradict_it(tmp_path):
    lon, lat, _ = in_province("서울")
    east, north = by_proj("EPSG:4162", "EPSG:5174", lon, lat)
    result, _ = reproject(write_csv(tmp_path / "a.csv", 종선=north, 횡선=east, 위도=lat, 경도=lon), "EPSG:5174")
    assert not result.warnings


def test_identification_copes_with_rough_latitudes():
    assert run("identifysystem", INPUT=REAL_FILES / "rough_latlon.csv")["BEST"] == "EPSG:5181"


def test_identification_uses_addresses(tmp_path):
    lon, lat, addresses = in_province("부산")
    east, north = by_proj("EPSG:4737", "EPSG:5186", lon, lat)
    result = run("identifysystem", INPUT=write_csv(tmp_path / "a.csv", 주소=addresses, X=east, Y=north))
    assert result["BEST"] == "EPSG:5186"


@pytest.mark.parametrize("tool", ["reprojectpoints", "reprojectlayer"])
def test_degrees_that_are_plainly_metres(tool):
    message = refusal(tool, INPUT=REAL_FILES / "no_crs_5179.geojson")
    assert "metres" in message
    assert "Identify" in message
