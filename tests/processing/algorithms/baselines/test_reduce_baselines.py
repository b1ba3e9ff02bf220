"""reducebaselines, against the tables of Kim, Kim, Eo and Kim, and against PROJ."""

import numpy as np
import pytest
from pyproj import CRS, Geod, Proj, Transformer
from simulated import geocentric

from korea_geodesy.geodesy import catalogue, wkt
from support import SAMPLES, read_csv, refusal, run, shift_3d, write, write_csv, write_raster

KIM = {"STATIONS": SAMPLES / "gps_stations.csv", "BASELINES": SAMPLES / "gps_baselines.csv"}
TABLE_10 = read_csv(SAMPLES / "gps_baselines_expected.csv")
CASES = ("dist_old", "dist_wgs", "dist_geoid", "dist_ortho")
STATIONS = {row["name"]: row for row in read_csv(KIM["STATIONS"])}
XYZ = {name: np.array([float(row[f"{axis}_ecef"]) for axis in "xyz"]) for name, row in STATIONS.items()}
LON, LAT, HEIGHT = Transformer.from_crs(4978, 4979, always_xy=True).transform(*np.array(list(XYZ.values())).T)


def assert_table_10(result):
    """Assert that the slope distances and the four cases are within 1 mm of the paper's table 10."""
    for row, expected in zip(result.rows(), TABLE_10, strict=True):
        assert row["from"] == expected["from"]
        assert row["to"] == expected["to"]
        assert [row[key] for key in ("slope", *CASES)] == pytest.approx(
            [float(expected[key]) for key in ("slope", *CASES)], abs=0.001
        )


def test_table_10_and_the_other_columns(tmp_path):
    result = run("reducebaselines", **KIM, REPORT=tmp_path / "r.html")
    assert_table_10(result)
    assert result.column("geoid_mean") == pytest.approx([25.926, 26.948, 25.188, 25.811], abs=0.002)  # table 7
    printed = [(float(row["dist_geoid"]) / float(row["dist_wgs"]) - 1) * 1e6 for row in TABLE_10]
    assert result.column("corr_ppm") == pytest.approx(printed, abs=0.04)  # 1 mm in 30 km
    lon, lat, _ = shift_3d(4326, 4162).transform(LON, LAT, HEIGHT)
    on_bessel = Geod(ellps="bessel").inv(lon[[1] * 4], lat[[1] * 4], lon[[0, 2, 3, 4]], lat[[0, 2, 3, 4]])[2]
    # The shift carries the old network's 6.342 ppm of scale error, which a measured distance does not have.
    # The paper's √(MN) is up to 0.22% from a line's own radius, which at 750 m of height is 0.26 ppm.
    assert result.column("dist_bess") == pytest.approx(on_bessel * (1 + 6.342e-6), rel=2.6e-7)
    azimuth, _, length = Geod(ellps="WGS84").inv(LON[[1] * 4], LAT[[1] * 4], LON[[0, 2, 3, 4]], LAT[[0, 2, 3, 4]])
    assert result.column("geodesic") == pytest.approx(length, abs=1e-5)
    assert result.column("azimuth") == pytest.approx(azimuth % 360, abs=1e-8)
    assert result.warnings == ""
    assert "56228.932" in (tmp_path / "r.html").read_text()


def test_vectors_slopes_and_geographic_stations_agree(tmp_path):
    ends = {end: [row[end] for row in TABLE_10] for end in ("from", "to")}
    vectors = dict(zip(("dx", "dy", "dz"), np.array([XYZ[to] - XYZ["SR11"] for to in ends["to"]]).T))
    stations = write_csv(
        tmp_path / "s.csv",
        점명=list(XYZ),
        위도=LAT + 1e-6 * np.arange(5),
        경도=LON,
        h=HEIGHT,
        H=[row["h_ortho"] for row in STATIONS.values()],
    )
    for columns in (vectors, {"사거리": [row["slope"] for row in TABLE_10]}):
        assert_table_10(
            run("reducebaselines", STATIONS=stations, BASELINES=write_csv(tmp_path / "b.csv", **ends, **columns))
        )


def test_every_pair_up_to_the_limit(tmp_path):
    assert len(run("reducebaselines", STATIONS=KIM["STATIONS"]).rows()) == 10
    many = write_csv(
        tmp_path / "s.csv", name=range(301), lat=np.linspace(35, 36, 301), lon=[127] * 301, h_ell=[0] * 301
    )
    assert "300" in refusal("reducebaselines", STATIONS=many)


def test_without_orthometric_heights(tmp_path):
    stations = write_csv(tmp_path / "s.csv", name=list(XYZ), **dict(zip("XYZ", np.array(list(XYZ.values())).T)))
    bare = run("reducebaselines", STATIONS=stations, BASELINES=KIM["BASELINES"])
    for column in ("dist_old", "dist_geoid", "dist_ortho", "geoid_mean", "corr_ppm"):
        assert bare.rows()[0][column] is None
    assert bare.rows()[0]["dist_wgs"] == pytest.approx(56228.689, abs=0.001)
    assert "stay empty" in bare.warnings
    level = run(
        "reducebaselines", STATIONS=stations, GEOID=write_raster(tmp_path / "g.tif", np.full((9, 9), 25.0), 40, 124, 1)
    )
    assert level.column("corr_ppm") == pytest.approx([25 / 6.3717] * 10, abs=0.002)


def test_bad_rows_are_rejected_with_their_reason(tmp_path):
    stations = write(
        tmp_path / "s.csv", KIM["STATIONS"].read_text() + "SW00,-3062000,4055437,3841860,91,67,,\nLOST,1,2,3,,,,\n"
    )
    lines = "from,to,slope\nSR11,IW24,\nSR11,NONE,\nSR11,SW00,\nSR11,SJ23,900\nSR11,SR11,\nSR11,BA11,-5\nSR11,LOST,\n"
    result = run("reducebaselines", STATIONS=stations, BASELINES=write(tmp_path / "b.csv", lines))
    causes = [
        "unknown station",
        "more than once",
        "shorter than the height difference",
        "same station",
        "above zero",
        "Earth's surface",
    ]
    for cause, row in zip(causes, result.rows("REJECTED"), strict=True):
        assert cause in row["reason"]
    assert len(result.rows()) == 1


@pytest.mark.parametrize("key", ["EPSG:5186", "EPSG:5179", "EPSG:5174", "gauss-central", "proposed-5", "katec"])
def test_reduction_to_the_grid_at_any_length(tmp_path, key):
    lengths = np.array([20, 99, 101, 5_000, 50_000, 400_000.0])
    lon, lat, _ = Geod(ellps="WGS84").fwd([127.8] * 6, [34.6] * 6, [10, 100, 200, 300, 45, 350], lengths)
    lat = np.append(34.6, lat)
    lon = np.append(127.8, lon)
    height = np.array([50, 52, 60, 40, 300, 900, 1500.0])
    stations = write_csv(
        tmp_path / "s.csv",
        name=list("OABCDEF"),
        **dict(zip(("x_ecef", "y_ecef", "z_ecef"), geocentric(lat, lon, height).T)),
    )
    result = run(
        "reducebaselines",
        STATIONS=stations,
        BASELINES=write_csv(tmp_path / "b.csv", **{"from": ["O"] * 6, "to": list("ABCDEF")}),
        GRID=key,
    )
    crs = CRS(wkt.definition(catalogue.find(key)))
    if "Bessel" in crs.ellipsoid.name:
        lon, lat, _ = shift_3d(4326, 4162).transform(lon, lat, height)
    east, north = Proj(crs)(lon, lat)
    azimuth, _, geodesic = crs.get_geod().inv(lon[[0] * 6], lat[[0] * 6], lon[1:], lat[1:])
    chord = np.hypot(east[1:] - east[0], north[1:] - north[0])
    bearing = np.degrees(np.arctan2(east[1:] - east[0], north[1:] - north[0]))
    arc_to_chord = (bearing - azimuth + Proj(crs).get_factors(lon[0], lat[0]).meridian_convergence + 180) % 360 - 180
    assert result.column("dist_grid") == pytest.approx(chord, abs=1e-4)
    assert result.column("line_scale") * geodesic == pytest.approx(chord, abs=1e-4)
    assert result.column("bearing") == pytest.approx(bearing % 360, abs=0.01 / 3600)
    assert result.column("arc_chord") == pytest.approx(arc_to_chord * 3600, abs=0.01)


@pytest.mark.parametrize("height_error", [0, 0.03])
def test_a_latitude_on_bessel_never_stands_in_for_empty_geocentric_cells(tmp_path, height_error):
    """The other rows show that the latitudes are on Bessel, whether or not their heights agree."""
    lon, lat, _ = shift_3d(4326, 4162).transform(LON, LAT, HEIGHT)
    xyz = np.array(list(XYZ.values())).astype(object)
    xyz[0] = ""
    geocentric_columns = dict(zip(("x_ecef", "y_ecef", "z_ecef"), xyz.T))
    stations = write_csv(
        tmp_path / "s.csv", name=list(XYZ), **geocentric_columns, lat=lat, lon=lon, h_ell=HEIGHT + height_error
    )
    result = run("reducebaselines", STATIONS=stations)
    lines = {(row["from"], row["to"]) for row in result.rows()}
    assert len(lines) == 6  # every pair of the other four stations
    assert next(iter(XYZ)) not in {name for line in lines for name in line}
