"""What importbaselines makes of each program's files, and what it will not guess."""

import numpy as np
import pytest
from simulated import GVX, POS, SKI, TDEF, geocentric

from support import SILENT, TEMPORARY, reference, refusal, run, write

# The vector of rtklib/xyz.pos: its last line minus its base.
TRUE_VECTOR = np.array([-3976219.6641, 3382372.5424, 3652513.0558]) - [-3978242.4348, 3382841.1715, 3649902.7667]


def imported(*paths, how=run):
    """Return the result of importbaselines on some files, or with `how=refusal` the message that it fails with."""
    return how("importbaselines", INPUT=[str(path) for path in paths], STATIONS=TEMPORARY, BASELINES=TEMPORARY)


@pytest.mark.parametrize("encoding", ["utf-8", "cp949", "utf-16"])
@pytest.mark.parametrize(
    "text", [GVX, SKI, GVX.replace("\n", "").replace("<GVX ", '<GVX xmlns="urn:a" ')], ids=range(3)
)
def test_gvx_and_leica(tmp_path, text, encoding):
    result = imported(write(tmp_path / "a.txt", text.replace("\n", "\r\n"), encoding))
    first, second = result.rows("BASELINES")
    assert [first[key] for key in ("from", "to", "dx", "dy", "dz")] == ["가", "나", -800.1, -600.2, 10.3]
    covariance = [first[f"c{pair}"] for pair in ("xx", "xy", "xz", "yy", "yz", "zz")]
    assert covariance == pytest.approx(np.array([4, -2, -1, 9, 3, 16]) * 1e-6)
    assert second["from"] == "나"
    assert second["to"] == "P 007"
    assert second["dz"] == 700.3
    assert second["cxx"] is None
    stations = result.rows("STATIONS")
    assert len(stations) == 3
    assert stations[0]["x_ecef"] == pytest.approx(geocentric(36, 127, 125)[0], abs=1e-4)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (GVX[:-40], "cut off"),
        (GVX.replace("<TERMINAL_POINT_ID>4", "<TERMINAL_POINT_ID>9"), "line 14: the vector lacks"),
        (GVX.replace("meters", "feet"), "the unit"),
        (GVX.replace("<GVX ", '<!DOCTYPE GVX [<!ENTITY a "b">]><GVX '), "DOCTYPE"),
        (SKI.replace("Cartesian", "Geodetic"), "line 2"),
        (SKI.replace("WGS 1984", "Bessel"), "line 3"),
        (SKI[:-5], "cut off"),
        ("%=SNX 2.01 IGS 24:100:00000 IGS 24:093:00000 24:099:86370 P 00012 2 S\n", "a SINEX file"),
        ("     3.04           OBSERVATION DATA    M                   RINEX VERSION / TYPE\n", "a RINEX file"),
    ],
    ids=range(9),
)
def test_what_is_not_read_is_named(tmp_path, text, message):
    assert message in imported(write(tmp_path / "a.txt", text), how=refusal)


@pytest.mark.parametrize(
    ("name", "within", "warning"),
    [
        ("xyz", 0.0001, "antenna heights are zero"),
        ("enuvel", 0.0002, "antenna heights are zero"),
        ("ant18_cli", 0.0002, "states no antenna heights"),
        ("staticstart", 0.002, ""),
        ("cli_default", 0.002, "taken as kinematic"),
    ],
)
def test_rtklibs_options(name, within, warning):
    result = imported(reference(f"gnss/rtklib/{name}.pos"))
    (row,) = result.rows("BASELINES")
    assert np.linalg.norm([row["dx"], row["dy"], row["dz"]] - TRUE_VECTOR) < within
    assert warning in result.warnings
    assert run("adjustnetwork", STATIONS=result["STATIONS"], BASELINES=result["BASELINES"])["REJECTED_COUNT"] == 0


def test_heights_that_may_be_geodetic_are_refused():
    assert "with the header on" in imported(reference("gnss/rtklib/geodetic_nohead.pos"), how=refusal)


def test_two_occupations_are_one_station(tmp_path):
    result = imported(*(reference(f"gnss/emlid_session_{number}.pos") for number in (1, 2)))
    assert [row["name"] for row in result.rows("STATIONS")] == ["BM-02", "baseline-1"]
    assert len(result.rows("BASELINES")) == 2


def test_names_lose_only_what_is_a_date(tmp_path):
    def pos(number, rover):
        """Write an RTKLIB solution for a rover's observation file, moved by `number` decimetres in X."""
        text = POS.replace("aaaa0920.24o", rover).replace("% pos", "% obs start : 2024/04/01 00:00:00.0\n% pos")
        return write(tmp_path / f"{number}.pos", text.replace("-3062123.0", f"-3062123.{number}"))

    files = ["CP-1001A.24O", "CP-7092A.24O", "CP-7_raw_202404010415.24O"]
    result = imported(
        *(pos(number, file) for number, file in enumerate(files)),
        pos(1, files[1]).rename(tmp_path / "copy"),
        pos(1, files[1]),
    )
    assert [row["to"] for row in result.rows("BASELINES")][:3] == ["CP-1001A", "CP-7", "CP-7"]
    assert "CP-7 is at almost the same position as CP-1001A" in result.warnings
    assert "given twice" in result.warnings


def test_a_keyed_in_height_takes_its_elevation_along():
    layers = {key: value for key, value in imported(reference("gnss/tdef_keyed_height.asc")).items() if key != "OUTPUT"}
    adjusted = run("adjustnetwork", **layers, FIXED="BEEC", RESIDUALS=TEMPORARY)
    reduced = run("reducebaselines", STATIONS=adjusted["OUTPUT"], BASELINES=adjusted["RESIDUALS"])
    assert reduced.column("dist_geoid") == pytest.approx([24234.7137], abs=0.0002)


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (TDEF + "GridCoord=1:?:나:420000:230000:80:80:C:C:C:E\n", "(GridCoord) of 나 are not read"),
        (TDEF.replace("DistanceUnits=meters", "DistanceUnits=feet"), "0.3048000 m each. That is a guess"),
        (TDEF.replace(":E:?", ":D:?", 1), "left out. That is a guess"),
        (TDEF.replace("=degrees", "=dms"), "DD.MMSS. That is a guess"),
    ],
    ids=range(4),
)
def test_the_log_admits_what_it_skips_or_guesses(tmp_path, text, warning):
    assert warning in imported(write(tmp_path / "a.asc", text)).warnings


@pytest.mark.parametrize(
    ("file", "name"),
    [
        ("plain", "CP 12"),
        ("long_name", "DAEJEON_CONTROL_0012"),
        ("spaced_name", "SEJONG BRIDGE NO 12"),
        ("korean_name", "도근 3.1"),
    ],
)
def test_a_leica_name_does_not_shift_the_vector(file, name):
    (row,) = imported(SILENT / f"ski_{file}.asc").rows("BASELINES")
    assert [row[key] for key in ("from", "to", "dx", "dy", "dz")] == ["BASE", name, -800.1, -600.2, 10.3]


@pytest.mark.parametrize("name", ["12", "1 2 3", "U-1.5", "도근 3.1000", "SIXTEEN_LETTERS1", "A VERY LONG REF NAME  7"])
def test_nor_does_the_name_of_a_base(tmp_path, name):
    text = (SILENT / "ski_plain.asc").read_text().replace("BASE            ", f"{name:<16}")
    result = imported(write(tmp_path / "a.asc", text.replace("  -3122402", "-3122402") if "SIX" in name else text))
    base = result.rows("STATIONS")[0]
    assert base["name"] == name
    assert base["x_ecef"] == -3122402.1721
    assert base["z_ecef"] == 3759600.6492


def test_a_leica_name_is_not_taken_for_a_missing_component(tmp_path):
    text = (SILENT / "ski_spaced_name.asc").read_text().replace("        10.3000", "")
    assert "line 6" in imported(write(tmp_path / "a.asc", text), how=refusal)


@pytest.mark.parametrize(
    ("qualities", "mode", "solution", "dx", "cxx"),
    [
        ("2211", "Static", "fixed", -100.0, 0.003**2),
        ("22115", "Static", "fixed", -100.0, 0.003**2),
        ("2222112", "Static", "float", -100.5, 0.3**2),
        ("2222112", "", "float", -100.5, 0.3**2),
        ("21111112", "Static", "float", -100.0, 0.003**2),
        ("2222112", "Kinematic", "float", -100.0, 0.003**2),
    ],
)
def test_a_solution_that_ends_float_is_not_called_fixed(tmp_path, qualities, mode, solution, dx, cxx):
    *header, _, fixed, floating = POS.replace("Static", mode).splitlines(keepends=True)
    epochs = {"1": fixed, "2": floating, "5": floating.replace(" 2 9 ", " 5 9 ")}
    result = imported(write(tmp_path / "a.pos", "".join([*header, *map(epochs.get, qualities)])))
    (row,) = result.rows("BASELINES")
    assert row["solution"] == solution
    assert row["dx"] == pytest.approx(dx)
    assert row["cxx"] == pytest.approx(cxx)
    adjusted = run("adjustnetwork", STATIONS=result["STATIONS"], BASELINES=result["BASELINES"])
    is_float = solution == "float"
    assert ("ends float" in result.warnings) == is_float
    assert ("float solutions" in adjusted.warnings) == is_float
