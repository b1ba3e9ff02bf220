"""Field books of circle readings, against an independent adjustment or the places that they were simulated from."""

import pytest

from support import SILENT, TEMPORARY, read_csv, refusal, run, write, write_csv


def adjust(book, control="known.csv", call=run):
    return call("adjustsurvey", OBSERVATIONS=book, CONTROL=SILENT / control, RESIDUALS=TEMPORARY)


def without(column, name, folder):
    rows = read_csv(SILENT / name)
    return write_csv(folder / name, **{key: [row[key] for row in rows] for key in rows[0] if key != column})


def worst_miss(result, expected):
    """Metres, over the points that both have."""
    places = {row["name"]: complex(float(row["north"]), float(row["east"])) for row in expected}
    return max(
        abs(complex(row["north"], row["east"]) - places[row["name"]]) for row in result.rows() if row["name"] in places
    )


@pytest.mark.parametrize(
    ("name", "dropped", "sets"),
    [
        ("two_rounds.csv", "", 2),
        ("round_misclosed.csv", "", 1),
        ("round_misclosed.csv", "set", 1),
        ("reread_backsight.csv", "", 1),
        ("reread_backsight.csv", "set", 1),
        ("reread_misbooked.csv", "", 1),
    ],
)
def test_a_reading_that_is_taken_again_checks_its_set(tmp_path, name, dropped, sets):
    answer = [row for row in read_csv(SILENT / "set_answers.csv") if row["file"] == name]
    result = adjust(without(dropped, name, tmp_path))
    assert worst_miss(result, answer) < 1e-4
    assert (result["DOF"], result["VTPV"]) == pytest.approx(
        (int(answer[0]["dof"]), float(answer[0]["vtpv"])), abs=0.001
    )
    assert f"Sets of directions at each station: K1: {sets}." in result.info


def test_a_misclosure_shows_in_the_residuals():
    result = adjust(SILENT / "round_misclosed.csv")
    assert result.column("v_angle", "RESIDUALS") == pytest.approx([75, 0, 75, 75, -225], abs=0.1)


def test_a_misbooking_that_looks_like_a_new_zero_is_warned_of(tmp_path):
    result = adjust(without("set", "reread_misbooked.csv", tmp_path))
    assert "each starts a new set: K1–K2 (line 6)" in result.warnings


@pytest.mark.parametrize(
    ("name", "dropped", "counts", "is_in_doubt"),
    [
        ("occupied_twice.csv", "", "T1: 2, K1: 1", False),
        ("occupied_twice.csv", "h_inst", "T1: 2, K1: 1", True),
        ("round_bare_face_right.csv", "", "K1: 1", False),
        ("round_then_shots.csv", "", "K1: 1", False),
    ],
)
def test_shots_land_on_their_points(tmp_path, name, dropped, counts, is_in_doubt):
    result = adjust(without(dropped, name, tmp_path), "plane_control.csv")
    assert len(result.rows()) >= 6
    assert worst_miss(result, read_csv(SILENT / "plane_truth.csv")) < 0.001
    assert f"station: {counts}." in result.info
    assert ("“set”" in result.warnings) == is_in_doubt


def test_shots_do_not_join_the_set_before_when_their_backsight_is_rejected(tmp_path):
    book = (SILENT / "occupied_twice.csv").read_text().replace("161.2817", "-161.2817")
    assert "cannot be fixed: 202, 203" in adjust(write(tmp_path / "a.csv", book), "plane_control.csv", refusal)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (",,,,,", ",,,0,0,"),  # an instrument writes zero for no height
        ("K1,101,", "K1,K2,361,,,,,\nK1,101,"),
        ("K1,101,", "K1,K2,0-00-01,358-10-00,,,,\nK1,101,"),
        ("K1,101,", "K1,,10,,,,,\nK1,,20,,,,,\nK1,101,"),
    ],
)
def test_what_is_no_reading_starts_no_set(tmp_path, old, new):
    book = (SILENT / "round_bare_face_right.csv").read_text().replace(old, new)
    result = adjust(write(tmp_path / "a.csv", book), "plane_control.csv")
    assert len(result.rows()) == 7
    assert worst_miss(result, read_csv(SILENT / "plane_truth.csv")) < 0.001
    assert "station: K1: 1." in result.info
