"""adjustnetwork: published and closed-form networks, planted blunders, and faulty input."""

import re

import numpy as np
import pytest
from pyproj import Geod
from simulated import network, network_tables

from support import TEMPORARY, read_csv, reference, refusal, run, vertices, write, write_csv

VECTOR = ("dx", "dy", "dz")
COVARIANCE = ("cxx", "cxy", "cxz", "cyy", "cyz", "czz")
XYZ = ("x_ecef", "y_ecef", "z_ecef")
OPTIONAL_OUTPUTS = dict.fromkeys(("RESIDUALS", "ELLIPSES", "LOOPS"), TEMPORARY)


def values(row, keys):
    """Return some cells of a row, in the order of `keys`."""
    return [row[key] for key in keys]


def total_redundancy(result):
    """Return the sum of every redundancy number, which must equal the degrees of freedom."""
    return sum(result.column(f"r_{axis}", "RESIDUALS").sum() for axis in ("north", "east", "up"))


@pytest.fixture
def ghilani(tmp_path):
    """The GNSS network of Ghilani's textbook, as the parameters STATIONS and BASELINES."""
    text = reference("gnss/Ghilani_GNSS_Baselines.dat").read_text()
    stations = [line.split() for line in re.findall(r"^[A-F] +[-\d].*", text, re.MULTILINE)]
    baselines = [line.split() for line in re.findall(r"^[A-F] [A-F] .*", text, re.MULTILINE)]
    return {
        "STATIONS": write_csv(tmp_path / "s.csv", **dict(zip(("name", *XYZ), zip(*stations)))),
        "BASELINES": write_csv(tmp_path / "b.csv", **dict(zip(("from", "to", *VECTOR, *COVARIANCE), zip(*baselines)))),
    }


def test_ghilanis_network(ghilani):
    result = run("adjustnetwork", **ghilani, **OPTIONAL_OUTPUTS, FIXED="A, B")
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
    assert total_redundancy(result) == pytest.approx(27)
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
        **OPTIONAL_OUTPUTS,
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
    assert loop["misclos_mm"] == pytest.approx(9, rel=1e-4)
    assert loop["ppm"] == pytest.approx(9 / 3.41421, rel=1e-4)
    assert ellipse["semi_major"] == pytest.approx(2.4477 * 0.003 * (2 / 3) ** 0.5, rel=1e-4)
    x, y = vertices(result.rows())[1]
    edge_x, edge_y = vertices([ellipse])[9]
    assert Geod(ellps="WGS84").inv(x, y, edge_x, edge_y)[2] == pytest.approx(1000 * ellipse["semi_major"], rel=1e-4)


@pytest.mark.parametrize("seed", range(5))
def test_a_planted_blunder_is_named_first_and_its_neighbours_are_not(tmp_path, seed):
    xyz, start, end, difference = network(25, 90, seed)
    difference[40, 2] += 0.1
    difference[70, 0] += 0.05
    result = run(
        "adjustnetwork",
        **network_tables(tmp_path, xyz, start, end, difference),
        **OPTIONAL_OUTPUTS,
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
    result = run("adjustnetwork", **tables, **OPTIONAL_OUTPUTS, FIXED=",".join(fixed))
    used = len(result.rows("RESIDUALS"))
    assert used + result["REJECTED_COUNT"] == 5589
    assert len(result.rows()) == stations
    # The file holds some vectors twice, 48 of them letter for letter.
    distinct_rows = {tuple(row.values()) for row in read_csv(tables["BASELINES"])}
    assert len(distinct_rows) == 5589 - 48
    assert 5500 < used <= len(distinct_rows)
    assert result["DOF"] == 3 * (used - stations + len(fixed))
    assert total_redundancy(result) == pytest.approx(result["DOF"])


def test_a_blunder_in_a_lone_loop_is_not_pinned_on_one_side(tmp_path):
    xyz, start, end, difference = network(3, 3)
    difference[2, 0] += 0.3
    result = run("adjustnetwork", **network_tables(tmp_path, xyz, start, end, difference), **OPTIONAL_OUTPUTS)
    assert "could be in any of" in result.warnings
    assert result.column("outlier", "RESIDUALS").all()


def test_a_free_stations_bad_values_cost_no_baseline_and_a_lone_station_is_named(tmp_path):
    tables = network_tables(tmp_path, *network(4, 6))
    write(tables["STATIONS"], "name,lat,lon,h_ell,h_ortho\nS0,36,127,100,미정\nS1,36.1,127,,\n외톨이,36,128,5,\n")
    in_square_mm = tables["BASELINES"].read_text().replace("1.6e-05", "16")
    for header in ("cxx", "cyy", "czz"):
        in_square_mm = in_square_mm.replace(header, f"{header} (mm²)")
    write(tables["BASELINES"], in_square_mm)
    result = run("adjustnetwork", **tables, FIXED="S0")
    assert result["DOF"] == 9
    assert "passed" in result.info
    assert "외톨이" in result.rows("REJECTED")[0]["reason"]
