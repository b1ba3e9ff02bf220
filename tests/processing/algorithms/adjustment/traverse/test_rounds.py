"""Two faces and rounds: their means, and their checks against figures worked by hand."""

import itertools

import dense_adjustment
import openpyxl
import pytest
from dense_adjustment import simulate
from traverse_jobs import adjust, by_name, listed

from support import reference

POINTS = {"A": (0, 0, 0), "B": (200, 0, 0), "C": (0, 150, 0), "P": (120, 130, 0)}
HEADER = "station,target,set,direction,zenith,slope\n"
# From B, C is read at +4″ and +10″ in the first round, and at -3″ and +8″ in the second.
#   Left plus right: 14″ and 5″, so 배각차 is 9″. Left minus right: -6″ and -11″, so 관측차 is 5″.
#   고도정수: +6″ and -6″ in the first round, and +4″ and +2″ in the second.
TWO_ROUNDS = """A,B,1,0-00-00,90-00-02,200.000
A,C,1,90-00-04,89-59-58,150.000
A,C,1,270-00-30,269-59-56,150.004
A,B,1,180-00-20,270-00-04,200.000
A,B,2,270-00-20,270-00-02,200.000
A,C,2,0-00-28,270-00-01,150.000
A,C,2,179-59-57,90-00-01,149.998
A,B,2,90-00-00,90-00-02,200.000
"""


def checks(folder):
    """Return the value, the limit and the verdict of each row on the sheet of checks, by its item and its line."""
    rows = openpyxl.load_workbook(folder / "s.xlsx")["관측값 점검"].iter_rows(values_only=True)
    return {(row[0], row[1].split()[0]): row[3:] for row in rows if row[2] in ("″", "mm")}


def test_the_checks_of_two_rounds(tmp_path):
    result = adjust(tmp_path, HEADER + TWO_ROUNDS, CONTROL=listed(POINTS, "AB"), SHEET=tmp_path / "s.xlsx")
    found = checks(tmp_path)
    assert found["배각차", "A–C"] == (9, 15, "적합")
    assert found["관측차", "A–C"] == (5, 8, "적합")
    assert found["고도정수의 교차", "A–C"] == (12, 10, "초과")
    assert found["거리의 교차", "A–C"] == (6, 20, "적합")
    assert "(고도정수), over the limit (10″, 공공측량 작업규정 article 24④, Class 1): A–C (line 3)" in result.warnings
    # The mean of the four angles is 90° and 4.75″, and that of the distances 150.0005 m.
    assert by_name(result)["C"][:2] == pytest.approx([-150 * 4.75 / 206265, 150.0005], abs=1e-6)


def test_the_limits_follow_the_class_and_can_be_changed(tmp_path):
    given = {"CONTROL": listed(POINTS, "AB"), "CLASS": "class3", "LIMIT_FACE_DIFFERENCE": 4}
    warnings = adjust(tmp_path, HEADER + TWO_ROUNDS, **given).warnings
    assert "(관측차), over the limit (4″, as set for this job): A–C (line 3)" in warnings
    assert "고도정수" not in warnings


def in_two_faces(rows, collimation=20 / 3600, index=30 / 3600):
    """Return rows that were simulated twice over, with each second one in face right and the instrument's errors."""
    booked = []
    for number, row in enumerate(rows):
        direction = row["direction"] + (180 - collimation if number % 2 else collimation)
        booked.append(row | {"direction": direction % 360, "zenith": (270 if number % 2 else 90) + index})
    return booked


TWICE = simulate(
    POINTS, [f"{a} {b} direction distance" for a, b in itertools.permutations(POINTS, 2) for _ in "LR"], seed=6
)


def test_collimation_is_no_outlier_and_the_coordinates_are_those_of_every_reading(tmp_path):
    result = adjust(tmp_path, in_two_faces(TWICE), CONTROL=listed(POINTS, "AB"))
    expected, _ = dense_adjustment.adjust(TWICE, POINTS, "AB", axes=2)
    for name, (position, _) in expected.items():
        assert by_name(result)[name][:2] == pytest.approx(position, abs=1e-6)
    assert result["DOF"] == 24 - 8
    assert "Outliers" not in result.warnings
    assert "over the limit" not in result.warnings
    left, right = result.rows("RESIDUALS")[:2]
    assert left["v_angle"] == right["v_angle"] != 0


@pytest.mark.parametrize(
    ("seconds", "words"), [(60, "less the collimation, over the limit"), (600, "the worst first: direction")]
)
def test_a_misread_face_does_not_vanish_in_its_mean(tmp_path, seconds, words):
    book = in_two_faces(TWICE)
    book[3]["direction"] += seconds / 3600
    warnings = adjust(tmp_path, [row | {"set": 1} for row in book], CONTROL=listed(POINTS, "AB")).warnings
    assert "A–C" in next(line for line in warnings.splitlines() if words in line)


def test_real_rounds_have_no_false_outliers():
    result = adjust(None, reference("instruments/leica/gsi16_rounds.gsi"))
    assert not any(row["outlier"] for row in result.rows("RESIDUALS"))
    # Its lines 152 and 153 read 89°28′16.9″ and 270°30′23.4″, which are 80″ short of a whole turn.
    (over_limit,) = [line for line in result.warnings.splitlines() if "over the limit" in line]
    assert over_limit.endswith("7–8 (line 152).")
    found = {name: complex(*position[:2]) for name, position in by_name(result).items()}
    assert abs(found["10"] - found["8"]) == pytest.approx(70.2597, abs=0.0005)


def test_real_rounds_give_the_means_of_trimbles_software():
    result = adjust(None, reference("instruments/trimble/rounds.jxl"), REFRACTION=1)
    north, east, height = by_name(result)["102"]
    assert (north, east) == pytest.approx((1974.8542, 1847.2848), abs=0.0002)
    assert height == pytest.approx(98.9098, abs=0.002)
