"""fitastrogeoid and convertheights: fitting known and real geoids, and converting heights with them."""

import make_deflections
import numpy as np
import pytest
from osgeo import gdal
from simulated import deflection_table, hills, polynomial, scattered, slopes

from support import (
    OLD,
    SAMPLES,
    TEMPORARY,
    by_proj,
    degrees,
    make_layer,
    read_csv,
    read_raster,
    reference,
    refusal,
    run,
    sample_raster,
    shift_3d,
    vertices,
    write,
    write_csv,
    write_raster,
)

SAMPLE = {"INPUT": SAMPLES / "simulated_deflections.csv", "SOURCE": "EPSG:4162"}
OPTIONAL_OUTPUTS = dict.fromkeys(("SIGMA", "CONTOURS", "RESIDUALS"), TEMPORARY)


def levelled(count, seed=7, surface=hills):
    """Return a layer of scattered GNSS points, whose two heights differ by the geoid `surface`."""
    lat, lon = scattered(count, seed)
    return make_layer("Point", "EPSG:4737", zip(lon, lat), h_ell=100 + surface(lat, lon), h_ortho=[100.0] * count)


@pytest.fixture
def national(tmp_path):
    """A raster of the simulated geoid over all of South Korea, which stands in for the national model."""
    lat = np.arange(39, 32.99, -0.02)[:, None]
    lon = np.arange(124, 132.01, 0.02)
    return write_raster(tmp_path / "national.tif", hills(lat, lon), 39, 124, 0.02)


def test_the_sample_is_what_its_script_makes():
    assert make_deflections.simulate() == SAMPLE["INPUT"].read_text()


def test_the_sample_shows_the_papers_picture(tmp_path):
    result = run("fitastrogeoid", **SAMPLE, **OPTIONAL_OUTPUTS, REPORT=tmp_path / "r.html")
    seoul, busan, west, east = sample_raster(result["OUTPUT"], [37.57, 35.18, 36, 36], [126.98, 129.08, 126.7, 129.4])
    assert 20 < busan - seoul < 29
    assert 10 < east - west < 16
    stations = vertices(result.rows("RESIDUALS"))
    lat, lon, _ = read_raster(result["OUTPUT"])
    assert lat.min() < stations[:, 1].min() - 0.05
    assert lon.max() > stations[:, 0].max() + 0.05
    node_minutes = np.append(lat, lon) * 60
    assert np.abs(node_minutes - np.round(node_minutes)).max() < 1e-6
    at_centre = sample_raster(result["OUTPUT"], [stations[:, 1].mean()], [stations[:, 0].mean()])
    assert at_centre == pytest.approx(0, abs=1e-3)
    residuals = np.append(result.column("res_xi", "RESIDUALS"), result.column("res_eta", "RESIDUALS"))
    assert result["RMS"] == pytest.approx(np.sqrt((residuals**2).mean()))
    assert result["RMS"] < result["LOO_RMS"]
    assert "far from any station" in result.warnings
    assert "η averages" not in result.warnings
    assert "Degrees compared" in (tmp_path / "r.html").read_text()


def test_a_known_polynomial_through_the_tool(tmp_path):
    table = deflection_table(tmp_path / "a.csv", polynomial(3))
    result = run(
        "fitastrogeoid",
        INPUT=table,
        SOURCE="EPSG:4737",
        DEGREE=0,
        ORIGIN_LAT=36,
        ORIGIN_LON="128-00-00",
        ORIGIN_HEIGHT=5,
        **OPTIONAL_OUTPUTS,
    )
    lat, lon, values = read_raster(result["OUTPUT"])
    assert np.abs(values - 5 - polynomial(3)(lat, lon)).max() < 0.001
    for contour in result.rows("CONTOURS"):
        x, y = vertices([contour])[1:-1].reshape(-1, 2).T
        assert np.abs(5 + polynomial(3)(y, x) - contour["geoid"]).max(initial=0) < 0.25
    assert len(result.rows("CONTOURS")) >= 10


def test_the_error_raster_of_a_plane_in_closed_form(tmp_path):
    """A slope is the mean of n deflections, so its error grows as distance × σ/√n."""
    table = deflection_table(tmp_path / "a.csv", lambda lat, lon: 0 * lat, noise=0.5)
    result = run(
        "fitastrogeoid", INPUT=table, SOURCE="EPSG:4737", DEGREE=1, ORIGIN_LAT=36, ORIGIN_LON=128, SIGMA=TEMPORARY
    )
    unit_sigma = result["RMS"] * np.sqrt(80 / 78)
    assert sample_raster(result["SIGMA"], [36, 37], [128, 128]) == pytest.approx(
        [0, 110_970 * unit_sigma / 206_265 / np.sqrt(40)], rel=0.005, abs=1e-6
    )


def test_filter_and_astronomic_columns(tmp_path):
    lat, lon = scattered(30)
    xi, eta = slopes(polynomial(2), lat, lon)
    xi[:5] += 20
    table = write_csv(
        tmp_path / "a.csv",
        위도=lat,
        경도=lon,
        천문위도=lat + xi / 3600,
        천문경도=lon + eta / 3600 / np.cos(np.radians(lat)),
        year=[1972] * 5 + [1980] * 25,
    )
    common = {"INPUT": table, "SOURCE": "EPSG:4737", "ORIGIN_LAT": 36, "ORIGIN_LON": 128}
    assert run("fitastrogeoid", **common)["RMS"] > 3
    assert run("fitastrogeoid", **common, FILTER="year > 1972")["RMS"] < 1e-4
    assert "FILTER" in refusal("fitastrogeoid", **common, FILTER="yaer > 1972")
    assert "keeps no row" in refusal("fitastrogeoid", **common, FILTER="year > 2000")
    assert "18 deflection stations" in refusal("fitastrogeoid", **common, FILTER="year = 1972", DEGREE=7)


@pytest.mark.parametrize("tool", ["fitastrogeoid", "computedeflections"])
@pytest.mark.parametrize(("true", "stated"), [(4162, 4162), (5132, 5132), (4162, 5132), (5132, 4162)])
def test_the_wrong_kind_of_longitude_is_warned_of(tmp_path, tool, true, stated):
    lat, lon, xi, eta = np.array(
        [[row[key] for key in ("lat", "lon", "xi", "eta")] for row in read_csv(SAMPLE["INPUT"])], dtype=float
    ).T
    table = write_csv(
        tmp_path / "a.csv",
        lat=lat,
        lon=lon - OLD if true == 5132 else lon,
        astro_lat=lat + xi / 3600,
        astro_lon=lon + eta / 3600 / np.cos(np.radians(lat)),
    )
    is_warned = "η averages" in run(tool, INPUT=table, SOURCE=f"EPSG:{stated}").warnings
    assert is_warned == (true != stated)


@pytest.mark.parametrize("method", ["polynomial", "collocation"])
@pytest.mark.parametrize(
    ("carried", "points"), [("by the plumb line", 1), ("by the plumb line", 12), ("as a surface", 12)]
)
def test_bessel_deflections_and_gnss_heights_meet_on_one_datum(tmp_path, method, carried, points):
    def surface(lat, lon):
        return 26 + 2.2 * (lon - 128) * np.cos(np.radians(lat)) - 0.9 * (lat - 36)

    lat, lon = scattered(30)
    new_lon, new_lat = by_proj(4162, 4737, lon, lat)
    if carried == "as a surface":

        def above_bessel(lat, lon):
            lon, lat = by_proj(4162, 4737, lon, lat)
            return shift_3d(4737, 4162).transform(lon, lat, surface(lat, lon))[2]

        xi, eta = slopes(above_bessel, lat, lon, "bessel")
    else:
        xi, eta = slopes(surface, new_lat, new_lon) + 3600 * np.array(
            [new_lat - lat, (new_lon - lon) * np.cos(np.radians(lat))]
        )
    table = write_csv(tmp_path / "a.csv", lat=lat, lon=lon, xi=xi, eta=eta)
    result = run(
        "fitastrogeoid",
        INPUT=table,
        SOURCE="EPSG:4162",
        HEIGHTS=levelled(points, surface=surface),
        METHOD=method,
        CELL_SIZE=5,
        **OPTIONAL_OUTPUTS,
    )
    assert np.abs(sample_raster(result["OUTPUT"], lat, lon) - surface(lat, lon)).max() < 0.01
    assert gdal.Open(result["OUTPUT"]).GetMetadata()["KOREA_GEODESY_KIND"] == "absolute"
    assert len(result.rows("RESIDUALS")) == 30 + points


def test_the_reference_is_removed_and_restored(tmp_path, national):
    lat, lon = scattered(100, 3)
    heights = run(
        "fitastrogeoid", HEIGHTS=levelled(12, surface=lambda *at: hills(*at) + 0.3), REFERENCE=national, DEGREE=1
    )
    inner = (abs(lat - 36.2) < 0.8) & (abs(lon - 128) < 0.8)
    assert np.abs(sample_raster(heights["OUTPUT"], lat[inner], lon[inner]) - hills(lat, lon)[inner] - 0.3).max() < 0.005
    assert heights["RMS"] is None
    deflections = run(
        "fitastrogeoid", INPUT=deflection_table(tmp_path / "a.csv", hills), SOURCE="EPSG:4737", REFERENCE=national
    )
    assert np.abs(sample_raster(deflections["OUTPUT"], lat[inner], lon[inner]) - hills(lat, lon)[inner]).max() < 0.005


@pytest.mark.parametrize(("with_reference", "limit"), [(True, 0.04), (False, 0.11)])
@pytest.mark.parametrize("half", [0, 1])
def test_control_points_fitted_on_half_and_checked_on_the_other(tmp_path, half, with_reference, limit):
    """4 cm is the target. Without a reference there is none; 11 cm is the 7 cm of twice the points, times 2^(2/3)."""
    rows = [row for row in read_csv(reference("korea/unified_control_points.csv")) if row["표고"] != "#N/A"]
    table = write_csv(tmp_path / "half.csv", **{key: [row[key] for row in rows[half::2]] for key in rows[0]})
    given = {"REFERENCE": reference("geoid/KNGeoid18.tif")} if with_reference else {}
    result = run(
        "fitastrogeoid",
        HEIGHTS=table,
        SOURCE="EPSG:4737",
        METHOD="collocation",
        SIGMA=TEMPORARY,
        EXTENT="125.5,130,33,39 [EPSG:4737]",
        **given,
    )
    lat, lon, height = np.array(
        [
            (degrees(row["위도"]), degrees(row["경도"]), float(row["타원체고"]) - float(row["표고"]))
            for row in rows[1 - half :: 2]
        ]
    ).T
    errors = sample_raster(result["OUTPUT"], lat, lon) - height
    assert errors.std(ddof=1) <= limit
    assert 0.90 <= (np.abs(errors) <= 2 * sample_raster(result["SIGMA"], lat, lon)).mean() <= 0.99


def test_covariance_parameters_can_be_given(tmp_path):
    run(
        "fitastrogeoid",
        **SAMPLE,
        METHOD="collocation",
        CELL_SIZE=10,
        CORRELATION_LENGTH=42,
        SIGNAL=0.77,
        REPORT=tmp_path / "r.html",
    )
    report = (tmp_path / "r.html").read_text()
    assert ">42.000</td>" in report
    assert ">0.770</td>" in report


def test_heights_equal_vgridshift_both_ways(national):
    lat, lon = scattered(50)
    geoid = sample_raster(national, lat, lon)
    down = run(
        "convertheights",
        INPUT=make_layer("Point", "EPSG:5186", zip(*by_proj(4737, 5186, lon, lat)), 타원체고=[90.0] * 50),
        GEOID=national,
    )
    assert np.abs(down.column("h_ortho") - (90 - geoid)).max() < 1e-5
    layer = make_layer("PointZ", "EPSG:4737", [f"PointZ({x} {y} 90)" for x, y in zip(lon, lat)])
    up = run("convertheights", INPUT=layer, GEOID=national, DIRECTION="to-ellipsoidal")
    assert np.abs(up.column("h_ell") - (90 + geoid)).max() < 1e-5
    assert [row["geometry"].constGet().z() for row in up.rows()] == up.column("h_ell").tolist()


def test_control_points_through_the_national_geoid():
    result = run(
        "convertheights",
        INPUT=reference("korea/unified_control_points.csv"),
        SOURCE="EPSG:4737",
        GEOID=reference("geoid/KNGeoid18.tif"),
    )
    assert (result.column("h_ortho") - result.column("표고")).std(ddof=1) <= 0.04
    assert result["REJECTED_COUNT"] == 2


def test_points_off_the_grid_or_on_no_data_are_rejected(tmp_path):
    raster = write_raster(tmp_path / "g.tif", np.array([[25, 25, -1], [25, 25, 25.0]]), 37, 127, 1, no_data=-1)
    result = run(
        "convertheights",
        INPUT=make_layer(
            "Point", "EPSG:4737", [(127.5, 36.5), (128.5, 36.5), (126.9, 36.5), (127, 37)], h_ell=[30.0] * 4
        ),
        GEOID=raster,
    )
    assert result.column("h_ortho").tolist() == [5, 5]
    assert result["REJECTED_COUNT"] == 2


@pytest.mark.parametrize("tool", ["convertheights", "reducebaselines"])
def test_unfit_geoids_are_refused(tmp_path, tool):
    inputs = {"INPUT": levelled(3), "STATIONS": SAMPLES / "gps_stations.csv"}
    fitted = run("fitastrogeoid", **SAMPLE, SIGMA=TEMPORARY)
    assert "relative" in refusal(tool, **inputs, GEOID=fitted["OUTPUT"])
    assert "relative" in refusal(tool, **inputs, GEOID=run("importgeoid", INPUT=fitted["OUTPUT"])["OUTPUT"])
    assert "not a geoid" in refusal(tool, **inputs, GEOID=fitted["SIGMA"])
    on_bessel = write_raster(tmp_path / "b.tif", np.full((9, 9), -60.0), 40, 124, 1, 4162)
    assert "Bessel" in refusal(tool, **inputs, GEOID=on_bessel)
    terrain = write_raster(tmp_path / "dem.tif", np.full((9, 9), 600.0), 40, 124, 1)
    assert "no geoid does" in refusal(tool, **inputs, GEOID=terrain)


def test_a_raster_of_format_1_opens_and_a_newer_one_is_refused(national):
    for version, kind, message in (("1", "relative", "relative"), ("2", "absolute", "newer release")):
        dataset = gdal.Open(str(national), gdal.GA_Update)
        dataset.SetMetadata(
            {"KOREA_GEODESY_FORMAT": version, "KOREA_GEODESY_KIND": kind, "KOREA_GEODESY_DATUM": "EPSG:4737"}
        )
        del dataset
        assert message in refusal("convertheights", INPUT=levelled(3), GEOID=national)


def test_deflections_on_a_reference_are_still_relative(national):
    fitted = run("fitastrogeoid", **SAMPLE, REFERENCE=national)
    assert "relative" in refusal("convertheights", INPUT=levelled(3), GEOID=fitted["OUTPUT"])


def test_gnss_heights_beside_bessel_positions_are_refused_a_bessel_geoid(tmp_path):
    bessel = {
        "SOURCE": "EPSG:4162",
        "GEOID": write_raster(tmp_path / "b.tif", np.full((9, 9), -60.0), 40, 124, 1, 4162),
    }
    assert "GNSS heights" in refusal("convertheights", INPUT=levelled(3), **bessel)
    result = run("convertheights", INPUT=write(tmp_path / "a.csv", "lat,lon,h_ell\n36,127,40\n"), **bessel)
    assert result.column("h_ortho").tolist() == [100]
    assert "85 m wrong" in result.warnings


def test_a_polynomials_error_raster_includes_the_levelled_points_scatter():
    result = run("fitastrogeoid", HEIGHTS=levelled(150), SIGMA=TEMPORARY)
    lat, lon = scattered(400, 3)
    errors = sample_raster(result["OUTPUT"], lat, lon) - hills(lat, lon)
    assert 0.90 <= (np.abs(errors) <= 2 * sample_raster(result["SIGMA"], lat, lon)).mean() <= 0.99
