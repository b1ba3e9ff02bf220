"""importbaselines on Trimble and RTKLIB files: the vectors, the stations' names, and the files that are refused."""

import re

import numpy as np
import pytest
from simulated import POS, TDEF, geocentric

from support import TEMPORARY, reference, refusal, run, write

VECTOR = ("dx", "dy", "dz")
COVARIANCE = ("cxx", "cxy", "cxz", "cyy", "cyz", "czz")
XYZ = ("x_ecef", "y_ecef", "z_ecef")


def imported(*paths):
    """Return the result of importbaselines on some files."""
    return run("importbaselines", INPUT=[str(path) for path in paths], STATIONS=TEMPORARY, BASELINES=TEMPORARY)


def values(row, keys):
    """Return some cells of a row, in the order of `keys`."""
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


def test_different_marks_are_never_merged_in_silence(tmp_path):
    def pos(name, rover, base="suwn0920.24o", x="-3062123"):
        """Write an RTKLIB solution with these observation files, and with the rover at this geocentric X."""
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
