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
ALL = dict.fromkeys(("SIGMA", "CONTOURS", "RESIDUALS"), TEMPORARY)


def levelled(count, seed=7, surface=hills):
    lat, lon = scattered(count, seed)
    return make_layer("Point", "EPSG:4737", zip(lon, lat), h_ell=100 + surface(lat, lon), h_ortho=[100.0] * count)


@pytest.fixture
def national(tmp_path):
    lat = np.arange(39, 32.99, -0.02)[:, None]
    lon = np.arange(124, 132.01, 0.02)
    return write_raster(tmp_path / "national.tif", hills(lat, lon), 39, 124, 0.02)


def test_the_sample_is_what_its_script_makes():
    assert make_deflections.simulate() == SAMPLE["INPUT"].read_text()


def test_the_sample_shows_the_papers_picture(tmp_path):
    result = run("fitastrogeoid", **SAMPLE, **ALL, REPORT=tmp_path / "r.html")
    seoul, busan, west, east = sample_raster(result["OUTPUT"], [37.57, 35.18, 36, 36], [126.98, 129.08, 126.7, 129.4])
    assert 20 < busan - seoul < 29
    assert 10 < east - west < 16
    stations = vertices(result.rows("RESIDUALS"))
    lat, lon, _ = read_raster(result["OUTPUT"])
    assert lat.min() < stations[:, 1].min() - 0.05
    assert lon.max() > stations[:, 0].max() + 0.05
    assert np.abs(np.append(lat, lon) * 60 - np.round(np.append(lat, lon) * 60)).max() < 1e-6
    assert sample_raster(result["OUTPUT"], [stations[:, 1].mean()], [stations[:, 0].mean()]) == pytest.approx(
        0, abs=1e-3
    )
    residuals = np.append(result.column("res_xi", "RESIDUALS"), result.column("res_eta", "RESIDUALS"))
    assert result["RMS"] == pytest.approx(np.sqrt((residuals**2).mean()))
    assert result["RMS"] < result["LOO_RMS"]
    assert "far from any station" in result.warnings
    assert "mean η" not in result.warnings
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
        **ALL,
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
    unit = result["RMS"] * np.sqrt(80 / 78)
    assert sample_raster(result["SIGMA"], [36, 37], [128, 128]) == pytest.approx(
        [0, 110_970 * unit / 206_265 / np.sqrt(40)], rel=0.005, abs=1e-6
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
        lon=lon - OLD * (true == 5132),
        astro_lat=lat + xi / 3600,
        astro_lon=lon + eta / 3600 / np.cos(np.radians(lat)),
    )
    assert ("mean η" in run(tool, INPUT=table, SOURCE=f"EPSG:{stated}").warnings) == (true != stated)


def test_deflections_and_the_laplace_condition(tmp_path):
    text = "lat,lon,astro_lat,astro_lon,astro_az,geod_az\n60,10,60-00-03,10-00-08,0-00-05,359-59-58\n"
    text += "60,10,60-00-03,10-00-08,90,\n60,10,61,10,,\n"
    result = run("computedeflections", INPUT=write(tmp_path / "a.csv", text), SOURCE="EPSG:4326")
    first, second = result.rows()
    assert [first[key] for key in ("xi", "eta", "laplace", "misclosure", "along_az")] == pytest.approx(
        [3, 4, 4 * 3**0.5, 7 - 4 * 3**0.5, 3], abs=1e-4
    )
    assert second["along_az"] == pytest.approx(4)
    assert second["misclosure"] is None
    assert result["REJECTED_COUNT"] == 1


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
        **ALL,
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
    assert all(f">{value}</td>" in (tmp_path / "r.html").read_text() for value in ("42.000", "0.770"))


GRID = {(lat, lon): 20 + 3 * (lat - 35) + lon - 127 for lat in (36, 35.5, 35) for lon in (127, 127.25, 127.5, 127.75)}


@pytest.mark.parametrize(
    "text",
    [
        "35 36 127 127.75 0.5 0.25\n" + " ".join(map(str, GRID.values())),
        "35 36.004 127 127.75\n0.5 0.25\n\n" + "\n".join(map(str, GRID.values())),
        "".join(f"{lat} {lon} {GRID[lat, lon]}\n" for lat, lon in sorted(GRID, key=hash)),
        "경도,위도,지오이드고\n" + "".join(f"{lon},{lat},{value}\r\n" for (lat, lon), value in GRID.items()),
        "ncols 4\nnrows 3\nxllcenter 127\nyllcenter 35\ndx 0.25\ndy 0.5\n" + " ".join(map(str, GRID.values())) + "\n",
    ],
    ids=["gri", "rounded bound", "points", "longitude first", "through GDAL"],
)
def test_imported_values_stay_on_their_nodes(tmp_path, text):
    output = run("importgeoid", INPUT=write(tmp_path / "geoid.dat", text))["OUTPUT"]
    lat, lon, values = read_raster(output)
    assert values.shape == (3, 4)
    assert np.abs(values - (20 + 3 * (lat - 35) + lon - 127)).max() < 1e-5
    assert gdal.Open(output).GetSpatialRef().GetAuthorityCode(None) == "4737"


def test_the_national_header_and_no_data(tmp_path):
    text = "32 42.99392 123 131.998 0.01636 0.01636\n9999 " + "25 " * 550 + "\n" + ("25 " * 551 + "\n") * 672
    lat, lon, values = read_raster(run("importgeoid", INPUT=write(tmp_path / "a.gri", text))["OUTPUT"])
    assert lat[-1, 0] == pytest.approx(32)
    assert lon[0, 0] == pytest.approx(123)
    assert lon[0, -1] == pytest.approx(131.998)
    assert np.isnan(values).sum() == 1
    assert values.shape == (673, 551)
    assert "cut off" in refusal("importgeoid", INPUT=write(tmp_path / "a.gri", text[:-30]))
    assert "regular grid" in refusal(
        "importgeoid", INPUT=write(tmp_path / "a.txt", "35 127 1\n35.4 127.1 2\n36 128 3\n35.1 127.77 2\n")
    )


def test_real_grids():
    assert sample_raster(
        run("importgeoid", INPUT=reference("geoid/KNGeoid18.tif"))["OUTPUT"], [35.58649477], [127.76366518]
    ) == pytest.approx(27.4376, abs=1e-4)
    terrain = run("importgeoid", INPUT=reference("geoid/nmdtm5"), SOURCE="EPSG:4326")
    lat, lon, values = read_raster(terrain["OUTPUT"])
    assert (lat[0, 0], lon[0, 0]) == pytest.approx((34.94583333, -107.95416667), abs=1e-7)
    assert values.ravel().tolist() == pytest.approx(
        [float(word) for word in reference("geoid/nmdtm5").read_text().split()[6:]]
    )
    assert "no geoid does" in terrain.warnings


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
    assert "Bessel" in refusal(
        tool, **inputs, GEOID=write_raster(tmp_path / "b.tif", np.full((9, 9), -60.0), 40, 124, 1, 4162)
    )
    assert "no geoid does" in refusal(
        tool, **inputs, GEOID=write_raster(tmp_path / "dem.tif", np.full((9, 9), 600.0), 40, 124, 1)
    )


def test_a_raster_of_format_1_opens_and_a_newer_one_is_refused(national):
    for version, kind, message in (("1", "relative", "relative"), ("2", "absolute", "newer release")):
        dataset = gdal.Open(str(national), gdal.GA_Update)
        dataset.SetMetadata(
            {"KOREA_GEODESY_FORMAT": version, "KOREA_GEODESY_KIND": kind, "KOREA_GEODESY_DATUM": "EPSG:4737"}
        )
        del dataset
        assert message in refusal("convertheights", INPUT=levelled(3), GEOID=national)


def test_deflections_on_a_reference_are_still_relative(national):
    assert "relative" in refusal(
        "convertheights", INPUT=levelled(3), GEOID=run("fitastrogeoid", **SAMPLE, REFERENCE=national)["OUTPUT"]
    )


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
    (lat, lon) = scattered(400, 3)
    errors = sample_raster(result["OUTPUT"], lat, lon) - hills(lat, lon)
    assert 0.90 <= (np.abs(errors) <= 2 * sample_raster(result["SIGMA"], lat, lon)).mean() <= 0.99


@pytest.mark.parametrize(
    ("header", "shape", "north"),
    [("32 43 123 123.1636 0.01636 0.01636", (673, 11), 42.99392), ("33 39 124 125 0.0167 0.0167", (361, 61), 39)],
)
def test_rounded_bounds_and_steps_and_a_cut_last_number(tmp_path, header, shape, north):
    text = header + "\n" + ("25.1234 " * (shape[1] - 1) + "25.1234\n") * shape[0]
    lat, _, values = read_raster(run("importgeoid", INPUT=write(tmp_path / "a.gri", text))["OUTPUT"])
    assert values.shape == shape
    assert lat[0, 0] == pytest.approx(north, abs=1e-9)
    assert "cut off" in refusal("importgeoid", INPUT=write(tmp_path / "a.gri", text[:-7]))
