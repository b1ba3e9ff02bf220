"""Total stations' files, straight into the adjustment and by way of “Import observations”."""

import numpy as np
import pytest
from dense_adjustment import simulate
from station_files import WRITERS, Occupation, Shot, rw5, sdr
from traverse_jobs import DAEJEON, DAEJEON_GRID, adjust, by_name, listed, truth, worst_miss

from support import INSTRUMENTS, TEMPORARY, read_csv, reference, refusal, run, write

TRUTH = truth(INSTRUMENTS / "daejeon_truth.csv")
POINTS = {"K1": (0, 0, 10), "K2": (90, 0, 11), "T1": (30, 70, 14), "7": (-10, 20, 9), "8": (55, 90, 12)}


def occupation(station, *targets):
    rows = simulate(
        POINTS, [f"{station} {target} direction slope zenith" for target in targets], h_inst=1.4, h_target=1.5
    )
    return Occupation(
        station, 1.4, [Shot(row["target"], row["direction"], row["zenith"], row["slope"]) for row in rows]
    )


JOB = [occupation("K1", "K2", "T1", "7"), occupation("T1", "K1", "8")]


def test_a_sokkia_file_gives_coordinates_heights_and_codes():
    result = adjust(None, DAEJEON, **DAEJEON_GRID)
    assert worst_miss(result, TRUTH) < 0.0005  # the file's own T1 to T3 are up to 19 mm off
    codes = {row["name"]: row["code"] for row in read_csv(INSTRUMENTS / "daejeon_truth.csv")}
    assert {row["name"]: row["code"] for row in result.rows()} == codes
    assert "100" not in result.warnings  # no shot is warned of


@pytest.mark.parametrize("name", WRITERS)
def test_every_format_is_adjusted(tmp_path, name):
    text = WRITERS[name](JOB)
    if name == "Trimble M5":  # the writer puts every station at zero, which is not used here
        text = text.replace("|Y           0.000 m", "|Y           5.000 m", 1)
    # Some formats round to 1″ and to 1 mm.
    assert worst_miss(adjust(tmp_path, text, CONTROL=listed(POINTS, ["K1", "K2"]), REFRACTION=1), POINTS) < 0.0015


@pytest.mark.parametrize("suffix", ["gpkg", "csv", "xlsx", "shp"])
def test_the_imported_table_gives_the_same_result(tmp_path, suffix):
    imported = run("importobservations", INPUT=DAEJEON, OUTPUT=tmp_path / f"a.{suffix}")
    assert (
        worst_miss(
            adjust(tmp_path, tmp_path / imported["OUTPUT"], **DAEJEON_GRID),
            by_name(adjust(None, DAEJEON, **DAEJEON_GRID)),
        )
        < 1e-6
    )


def test_the_imported_table_and_points():
    result = run("importobservations", INPUT=DAEJEON, POINTS=TEMPORARY)
    row = result.rows()[2]
    assert [row[key] for key in ("station", "target", "set", "face", "code", "line")] == ["D1", "T1", 1, 2, "TP", 16]
    assert [row[key] for key in ("direction", "zenith", "slope", "h_inst", "h_target")] == [
        13.58737648,
        270.76499371,
        177.3266,
        1.512,
        1.45,
    ]
    assert [(point["name"], point["kind"]) for point in result.rows("POINTS")][3:5] == [
        ("D4", "entered"),
        ("T1", "station"),
    ]
    assert by_name(result, output="POINTS")["T1"].tolist() == [417118.530, 235131.879, 64.780]


def test_the_files_own_points_are_control_only_if_there_is_nothing_else():
    result = adjust(None, DAEJEON, GRID="EPSG:5186")
    assert [row["name"] for row in result.rows() if row["fixed"]] == ["D1", "D2", "D3", "D4"]
    assert "No known points were given" in result.warnings
    assert "No known points were given" not in adjust(None, DAEJEON, CONTROL=DAEJEON, GRID="EPSG:5186").warnings
    assert not any(row["fixed"] for row in adjust(None, DAEJEON, STATIONS=DAEJEON_GRID["CONTROL"]).rows())


def test_known_points_come_from_another_instruments_file(tmp_path):
    stored = "".join(f"SP,PN{name},N {POINTS[name][0]},E 0,EL{POINTS[name][2]}\n" for name in ("K1", "K2"))
    control = write(tmp_path / "points.rw5", rw5([]) + stored + "SP,PNK9,N 5,E 5,EL5\n")
    result = adjust(tmp_path, sdr(JOB), CONTROL=control, REFRACTION=1)
    assert worst_miss(result, POINTS) < 1e-4
    assert result["REJECTED_COUNT"] == 0


def test_the_azimuth_in_the_file_orients_only_what_nothing_else_does(tmp_path):
    text = rw5(JOB).replace("LS,HI", "BK,OPK1,BPK2,BS90.0000,BC335.0000\r\nLS,HI", 1)
    turned = adjust(tmp_path, text, CONTROL=listed(POINTS, ["K1"]))
    assert by_name(turned)["K2"][:2] == pytest.approx([0, 90], abs=0.001)
    assert "the azimuth in the instrument's file is used, and nothing checks it: K1 (line 7)" in turned.warnings
    assert by_name(adjust(tmp_path, text, CONTROL=listed(POINTS, ["K1", "K2"])))["T1"][:2] == pytest.approx(
        [30, 70], abs=0.001
    )
    assert "lacks an orientation" in adjust(tmp_path, rw5(JOB), refusal, CONTROL=listed(POINTS, ["K1"]))


def test_several_files_of_different_makes_are_one_job(tmp_path):
    first = write(tmp_path / "a.sdr", sdr(JOB[:1]))
    wrong = JOB[1]._replace(shots=[JOB[1].shots[0]._replace(slope=JOB[1].shots[0].slope + 0.3), JOB[1].shots[1]])
    second = write(tmp_path / "b.rw5", rw5([wrong]))
    result = adjust(tmp_path, first, MORE_OBSERVATIONS=[str(second), str(first)], CONTROL=listed(POINTS, ["K1", "K2"]))
    assert set(by_name(result)) == set(POINTS)
    assert "distance T1–K1 (b.rw5, line 6)" in result.warnings
    assert "a.sdr has the same readings as a.sdr" in result.warnings
    table = write(tmp_path / "c.csv", "station,target,distance\nK1,K2,90\n")
    assert "c.csv is not a total station's file" in adjust(tmp_path, first, refusal, MORE_OBSERVATIONS=[str(table)])


def test_a_known_point_matches_a_name_that_is_padded_with_zeros(tmp_path):
    text = sdr(JOB).replace("  K2", "0002")
    control = listed(POINTS | {"2": POINTS["K2"]}, ["K1", "2"])
    assert by_name(adjust(tmp_path, text, CONTROL=control))["T1"][:2] == pytest.approx([30, 70], abs=1e-4)


def test_a_file_of_coordinates_is_no_field_book(tmp_path):
    assert "holds no measurements" in adjust(tmp_path, rw5([]) + "SP,PNK9,N 5,E 5,EL5\n", refusal)


@pytest.mark.parametrize(
    ("name", "point", "expected"),
    [
        ("sokkia/set1030.sdr", "0004", (15046.481, 6557.677, 121.267)),
        ("topcon/gpt7000.gts7", "100", (2000.573, 4002.086, 100.084)),
        ("trimble/m3_1.m5", "10", (-2.129, -10.089, 6.184)),
        ("leica/gsi8_ertola.gsi", "1100", (457.379, 517.387, -1.079)),
    ],
)
def test_a_real_file_on_its_own(name, point, expected):
    assert by_name(adjust(None, reference(f"instruments/{name}")))[point] == pytest.approx(expected, abs=0.001)


def test_a_real_loop_in_feet_closes_under_other_names():
    path = reference("instruments/carlson/traverse_19_legs.rw5")
    result = adjust(None, path)
    assert "103=1087" in result.warnings
    assert "104=1093" in result.warnings
    assert result["SUSPECT_CONTROL"] == ""
    joined = adjust(None, path, SAME_NAMES="103=1087, 104=1093")
    assert max(row["sides"] for row in joined.rows("LOOPS")) == 19
    assert np.nanmax(joined.column("misclos_mm", "LOOPS")) < 30


@pytest.mark.parametrize(("tool", "parameter"), [("adjustsurvey", "OBSERVATIONS"), ("importobservations", "INPUT")])
def test_an_empty_raw_file_is_not_sent_back_to_the_same_tool(tmp_path, tool, parameter):
    path = tmp_path / "job.sdr"
    path.touch()
    assert "named like a Sokkia SDR file, but it is empty" in refusal(tool, **{parameter: path})


def test_packed_angles_are_not_silently_ignored_in_an_imported_table(tmp_path):
    table = run("importobservations", INPUT=DAEJEON, OUTPUT=tmp_path / "table.csv")["OUTPUT"]
    assert "is not applied" in run("adjustsurvey", OBSERVATIONS=table, PACKED=True).warnings
