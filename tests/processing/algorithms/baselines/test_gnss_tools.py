"""importbaselines, adjustnetwork, and the model that chains them."""

import re

import numpy as np
import pytest
from pyproj import Geod
from simulated import POS, TDEF, geocentric, network, network_tables

from korea_geodesy.geodesy.numerics.statistics import chi_square_quantile
from korea_geodesy.plugin.menu import load_model
from support import TEMPORARY, Log, read_csv, reference, refusal, rows_of, run, vertices, write, write_csv, write_raster

VECTOR = ("dx", "dy", "dz")
COVARIANCE = ("cxx", "cxy", "cxz", "cyy", "cyz", "czz")
XYZ = ("x_ecef", "y_ecef", "z_ecef")
ALL = dict.fromkeys(("RESIDUALS", "ELLIPSES", "LOOPS"), TEMPORARY)


def imported(*paths):
    return run("importbaselines", INPUT=[str(path) for path in paths], STATIONS=TEMPORARY, BASELINES=TEMPORARY)


def values(row, keys):
    return [row[key] for key in keys]


def test_a_trimble_export_as_written():
    result = imported(reference("gnss/trimble_tdef.asc"))
    first = result.rows("BASELINES")[0]
    assert values(first, ("from", "to", *VECTOR)) == ["315301790", "GLNG", 2369.1251, 6067.8342, 1979.1341]
    assert values(first, COVARIANCE) == [
        3.7577006879e-5,
        -2.4803755878e-5,
        3.0683288060e-5,
        1.9898328901e-5,
        -2.1731964807e-5,
        3.0889535992e-5,
    ]
    assert values(result.rows("STATIONS")[0], ("lat", "lon", "h_ell", "h_ortho")) == pytest.approx(
        [-38.170888483, 144.42803609, 15.0572, 12.6575], abs=1e-8
    )
    layers = {key: result[key] for key in ("STATIONS", "BASELINES")}
    assert run("adjustnetwork", **layers, FIXED="GLNG,QCLF,WPND")["DOF"] == 6
    assert len(run("reducebaselines", **layers).rows()) == 3


def test_the_trimble_header_is_honoured(tmp_path):
    text = TDEF.replace(":", "|").replace("?", "*").replace("DistanceUnits=meters", "DistanceUnits=US survey feet")
    result = imported(write(tmp_path / "a.txt", text, "cp949"))
    foot = 1200 / 3937
    assert values(result.rows("BASELINES")[0], ("from", "dx", "cxx")) == [
        "가",
        pytest.approx(-800.1 * foot),
        pytest.approx(4e-5 * foot**2),
    ]
    assert [row["x_ecef"] is None for row in result.rows("STATIONS")] == [False, True, True]
    assert "mark to mark" in imported(write(tmp_path / "b.asc", TDEF.replace("GPSVectors=MarkToMark\n", ""))).warnings
    assert len(imported(write(tmp_path / "c.asc", TDEF.replace(":E:?", ":D:?", 1))).rows("BASELINES")) == 2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TDEF.replace("MarkToMark", "PhaseCenter"), "line 3: the vectors are PhaseCenter"),
        (TDEF.replace("DistanceUnits=meters", "DistanceUnits=chains"), "line 5: the unit"),
        (TDEF[: TDEF.index("300.009") + 20], "line 17: the record is cut off"),
        (TDEF[: TDEF.index("[GPS]")], "cut off"),
        (POS[:-30], "line 11: the record is cut off"),
        (POS[: POS.index("2308")], "without a solution"),
        (POS.replace("ref pos", "other"), "no base position"),
        (POS.replace("%\n", "% (lat/lon/height=WGS84/geodetic,Q=1:fix)\n"), "ellipsoidal heights"),
        (POS.replace(" 1 9 ", " 5 9 ").replace(" 2 9 ", " 5 9 "), "no epoch is fixed or float"),
        ("name,lat,lon\n", "line 1: this is neither"),
    ],
    ids=range(10),
)
def test_a_bad_file_is_named_with_its_line(tmp_path, text, message):
    error = refusal(
        "importbaselines", INPUT=[str(write(tmp_path / "bad.txt", text))], STATIONS=TEMPORARY, BASELINES=TEMPORARY
    )
    assert "bad.txt, line" in error
    assert message in error


def test_three_rtklib_forms_give_one_vector():
    result = imported(*(reference(f"gnss/{name}.pos") for name in ("xyz", "enu", "llh-dms")))
    assert [row["name"] for row in result.rows("STATIONS")] == ["3040", "0759"]
    rows = result.rows("BASELINES")
    for row in rows:
        assert values(row, VECTOR) == pytest.approx([2022.7707, -468.6291, 2610.2891], abs=0.0002)
        # The files round roots of up to 2.5 mm to 0.1 mm.
        assert values(row, COVARIANCE) == pytest.approx(
            np.array([1.69, -1.69, -1.69, 2.56, 2.25, 3.24]) * 1e-6, abs=2.5e-7
        )


def test_a_kinematic_solution_gives_its_mean():
    result = imported(reference("gnss/rover_rtk.pos"))
    rover = result.rows("STATIONS")[1]
    assert values(rover, XYZ) == pytest.approx(geocentric(35.13469901, 136.97757549, 104.8626), abs=0.001)
    assert rover["name"] == "rover"
    assert "mean of 301 epochs" in result.info


def test_static_float_and_station_names(tmp_path):
    nameless = re.sub(r"% inp file.*\n", "", POS).replace("-3062123", "-3062923").replace(" 1 9 ", " 2 9 ")
    result = imported(
        write(tmp_path / "a.pos", POS),
        write(tmp_path / "남산.pos", nameless),
        write(tmp_path / "c.pos", POS.replace("-3062123", "-3063123")),
    )
    first, second, third = result.rows("BASELINES")
    assert values(first, ("from", "to", *VECTOR)) == ["SUWN", "AAAA", -100, 200, -300]
    assert values(first, COVARIANCE) == pytest.approx([9e-6, -4e-6, -1e-6, 16e-6, 9e-6, 25e-6])
    assert values(second, ("from", "to", "solution")) == ["SUWN", "남산", "float"]
    assert "Float solutions only" in result.warnings
    assert third["to"] == "AAAA_c"


@pytest.fixture
def ghilani(tmp_path):
    text = reference("gnss/Ghilani_GNSS_Baselines.dat").read_text()
    stations, lines = (
        [line.split() for line in re.findall(pattern, text, re.MULTILINE)]
        for pattern in (r"^[A-F] +[-\d].*", r"^[A-F] [A-F] .*")
    )
    return {
        "STATIONS": write_csv(tmp_path / "s.csv", **dict(zip(("name", *XYZ), zip(*stations)))),
        "BASELINES": write_csv(tmp_path / "b.csv", **dict(zip(("from", "to", *VECTOR, *COVARIANCE), zip(*lines)))),
    }


def test_ghilanis_network(ghilani):
    result = run("adjustnetwork", **ghilani, **ALL, FIXED="A, B")
    assert result["DOF"] == 27
    assert result["VTPV"] == pytest.approx(13.5145, abs=5e-5)
    rows = {row["name"]: row for row in result.rows()}
    for name, *numbers in map(str.split, reference("gnss/Ghilani_GNSS_Baselines.adj").read_text().strip().splitlines()):
        published = np.array(numbers, dtype=float)
        assert values(rows[name], XYZ) == pytest.approx(published[0:9:3], abs=1e-4)
        assert values(rows[name], ("sd_x", "sd_y", "sd_z")) == pytest.approx(published[2:9:3] / 100, abs=6e-6)
        assert np.linalg.norm(values(rows[name], ("sd_north", "sd_east", "sd_up"))) == pytest.approx(
            published[9] / 100, abs=6e-6
        )
    assert sum(result.column(f"r_{axis}", "RESIDUALS").sum() for axis in ("north", "east", "up")) == pytest.approx(27)
    assert not result.column("outlier", "RESIDUALS").any()
    assert len(result.rows("LOOPS")) == 13 - 5
    repeated = next(row for row in result.rows("LOOPS") if set(row["stations"]) == set("AF–"))
    assert repeated["misclos_mm"] == pytest.approx(np.linalg.norm([5.4, -5.7, 7.9]), abs=1e-3)


def test_a_triangle_in_closed_form(tmp_path):
    """At 0°N 0°E, X is up and Y east. Each of three equal vectors takes a third of the misclosure."""
    xyz = np.array([[6378137.0, 0, 0], [6378137, 1000, 0], [6378137, 0, 1000]])
    difference = xyz[[1, 2, 0]] - xyz + [[0, 0.009, 0], [0, 0, 0], [0, 0, 0]]
    result = run(
        "adjustnetwork",
        **network_tables(tmp_path, xyz, [0, 1, 2], [1, 2, 0], difference, 0.003**2),
        **ALL,
        EXAGGERATION=1000,
    )
    assert result["DOF"] == 3
    assert result["VTPV"] == pytest.approx(3)
    assert "minimally constrained at S0" in result.warnings
    first = result.rows("RESIDUALS")[0]
    (loop,) = result.rows("LOOPS")
    ellipse = result.rows("ELLIPSES")[0]
    assert values(first, ("v_east", "v_north", "w_east", "r_east")) == pytest.approx(
        [-0.003, 0, -(3**0.5), 1 / 3], abs=1e-6
    )
    assert (loop["misclos_mm"], loop["ppm"]) == pytest.approx((9, 9 / 3.41421), rel=1e-4)
    assert ellipse["semi_major"] == pytest.approx(2.4477 * 0.003 * (2 / 3) ** 0.5, rel=1e-4)
    (x, y) = vertices(result.rows())[1]
    (edge_x, edge_y) = vertices([ellipse])[9]
    assert Geod(ellps="WGS84").inv(x, y, edge_x, edge_y)[2] == pytest.approx(1000 * ellipse["semi_major"], rel=1e-4)


@pytest.mark.parametrize("seed", range(5))
def test_a_planted_blunder_is_named_first_and_its_neighbours_are_not(tmp_path, seed):
    xyz, start, end, difference = network(25, 90, seed)
    difference[40, 2] += 0.1
    difference[70, 0] += 0.05
    result = run(
        "adjustnetwork",
        **network_tables(tmp_path, xyz, start, end, difference),
        **ALL,
        FIXED="S0",
        REPORT=tmp_path / "r.html",
    )
    assert f"the worst first: S{start[40]}–S{end[40]} (line 42), S{start[70]}–S{end[70]} " in result.warnings
    assert "failed" in result.warnings
    assert 2 <= result.column("outlier", "RESIDUALS").sum() <= 3
    assert np.abs([values(row, XYZ) - xyz[int(row["name"][1:])] for row in result.rows()]).max() < 0.05


def test_without_covariances_the_stated_model_weights(tmp_path):
    tables = network_tables(tmp_path, *network(3, 3))
    tables["BASELINES"] = write(tmp_path / "b.csv", "from,to,dx,dy,dz\nS0,A,2000,0,0\nS0,A,2000,0.010,0\n")
    result = run("adjustnetwork", **tables, SIGMA_MM=3, SIGMA_PPM=1)
    assert result["VTPV"] == pytest.approx(2)
    assert "3 mm + 1 ppm" in result.warnings


def test_faults_of_a_network_are_named(tmp_path):
    xyz, start, end, difference = network(6, 12)
    bad = run("adjustnetwork", **network_tables(tmp_path, xyz, start, end, difference, [1e-5] * 11 + [-1e-5]))
    assert f"from “S{start[11]}”, to “S{end[11]}”: its covariance is not positive definite" in bad.warnings
    apart = network_tables(tmp_path, xyz, [0, 2, 3], [1, 3, 4], difference[:3])
    assert "[S2, S3, S4]" in refusal("adjustnetwork", **apart)
    assert "S9" in refusal("adjustnetwork", **apart, FIXED="S0,S9")
    assert "30,000" in refusal(
        "adjustnetwork", **network_tables(tmp_path, xyz, range(30000), range(1, 30001), np.ones((30000, 3)))
    )


def test_5589_czech_vectors(tmp_path):
    from czech import czech_tables

    tables, fixed, stations = czech_tables(reference("gnss/dopnul.xml"), tmp_path)
    result = run("adjustnetwork", **tables, **ALL, FIXED=",".join(fixed))
    used = len(result.rows("RESIDUALS"))
    assert used + result["REJECTED_COUNT"] == 5589
    assert len(result.rows()) == stations
    # The file holds some vectors twice, 48 of them letter for letter.
    assert len({tuple(row.values()) for row in read_csv(tables["BASELINES"])}) == 5589 - 48 >= used > 5500
    assert result["DOF"] == 3 * (used - stations + len(fixed))
    assert sum(result.column(f"r_{axis}", "RESIDUALS").sum() for axis in ("north", "east", "up")) == pytest.approx(
        result["DOF"]
    )


def test_chi_square_against_tables():
    found = [chi_square_quantile(p, freedom) for p, freedom in ((0.975, 3), (0.025, 27), (0.975, 27), (0.975, 1000))]
    assert found == pytest.approx([9.348, 14.573, 43.195, 1089.531], abs=1e-3)


def test_the_shipped_model(tmp_path):
    import processing

    model = load_model()
    assert model.create().provider().id() == "koreageodesy"  # its dialog needs one
    parameters = {definition.name(): TEMPORARY for definition in model.destinationParameterDefinitions()}
    parameters |= {
        "INPUT": [str(write(tmp_path / "a.asc", TDEF))],
        "FIXED": "가",
        "GEOID": str(write_raster(tmp_path / "g.tif", np.full((9, 9), 25.0), 40, 124, 1)),
    }
    result = processing.run(model, parameters, feedback=Log())
    lines = rows_of(next(value for key, value in result.items() if "reduced" in key.lower()))
    # The loop misses by 9 mm in X, of which each vector takes a third.
    assert [row["slope"] for row in lines[::2]] == pytest.approx(
        [np.linalg.norm([800.097, 600.2, 10.3]), np.linalg.norm([300.006, 400, 710.6])], abs=1e-6
    )
    assert lines[0]["corr_ppm"] == pytest.approx(25 / 6.3715, abs=0.01)


def test_different_marks_are_never_merged_in_silence(tmp_path):
    def pos(name, rover, base="suwn0920.24o", x="-3062123"):
        return write(
            tmp_path / name, POS.replace("aaaa0920.24o", rover).replace("suwn0920.24o", base).replace("-3062123", x)
        )

    dotted = imported(
        pos("a.pos", "No.1.obs"), pos("b.pos", "No.2.obs", x="-3062140"), pos("c.pos", "No.1.obs", x="-3062105")
    )
    assert [row["to"] for row in dotted.rows("BASELINES")] == ["No.1", "No.2", "No.1_c"]
    stale = imported(pos("a.pos", "B.obs"), pos("b.pos", "C.obs", "B.obs", "-3062900"))
    assert "Check its ref pos" in stale.warnings
    assert stale.rows("BASELINES")[1]["from"] != "SUWN"


def test_keyed_in_control_without_a_height_is_kept(tmp_path):
    result = imported(
        write(tmp_path / "a.asc", TDEF + "[Keyed In Coordinates]\nLLCoord=1:?:가:36.0001N:127E:?:99:U:U:U:E:W\n")
    )
    assert values(result.rows("STATIONS")[0], ("lat", "h_ell", "h_ortho")) == pytest.approx(
        [36.0001, 125, 99], abs=1e-7
    )
    assert "without an ellipsoidal height" in result.warnings


def test_a_blunder_in_a_lone_loop_is_not_pinned_on_one_side(tmp_path):
    xyz, start, end, difference = network(3, 3)
    difference[2, 0] += 0.3
    result = run("adjustnetwork", **network_tables(tmp_path, xyz, start, end, difference), **ALL)
    assert "could be in any of" in result.warnings
    assert result.column("outlier", "RESIDUALS").all()


def test_a_free_stations_bad_values_cost_no_baseline_and_a_lone_station_is_named(tmp_path):
    tables = network_tables(tmp_path, *network(4, 6))
    write(tables["STATIONS"], "name,lat,lon,h_ell,h_ortho\nS0,36,127,100,미정\nS1,36.1,127,,\n외톨이,36,128,5,\n")
    write(
        tables["BASELINES"],
        tables["BASELINES"]
        .read_text()
        .replace("1.6e-05", "16")
        .replace("cxx", "cxx (mm²)")
        .replace("cyy", "cyy (mm²)")
        .replace("czz", "czz (mm²)"),
    )
    result = run("adjustnetwork", **tables, FIXED="S0")
    assert result["DOF"] == 9
    assert "passed" in result.info
    assert "외톨이" in result.rows("REJECTED")[0]["reason"]
