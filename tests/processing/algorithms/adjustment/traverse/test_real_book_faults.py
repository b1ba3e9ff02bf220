"""What real field books do, which is to be named for what it is, and not blamed on the known points."""

import random

import pytest
from dense_adjustment import simulate
from traverse_jobs import adjust, by_name, listed, truth, worst_miss

from support import INSTRUMENTS, SILENT, refusal, write

CONTROL = SILENT / "plane_control.csv"
TRUTH = truth(SILENT / "plane_truth.csv")
POINTS = {
    "E": (-400, -300, 0),
    "A": (0, 0, 0),
    "P": (300, 200, 0),
    "Q": (420, 640, 0),
    "C": (950, 1100, 0),
    "F": (1300, 1500, 0),
}
ROUTE = ["A P angle E distance", "P Q angle A distance", "Q C angle P distance", "C F angle Q"]
KNOWN = listed(POINTS, "EACF")


def test_gon_is_told_from_the_zenith_angles():
    result = adjust(None, INSTRUMENTS / "gon_unstated.csv", CONTROL=CONTROL)
    assert worst_miss(result, {name: TRUTH[name] for name in ("T1", "T2")}) < 0.001
    assert "read in gon" in result.warnings


def test_gon_is_told_from_the_figure_if_there_are_no_zenith_angles(tmp_path):
    book = [row | {"angle": row["angle"] / 0.9} for row in simulate(POINTS, ROUTE)]
    assert "they do as gon" in adjust(tmp_path, book, refusal, CONTROL=KNOWN)


def test_sights_that_all_go_downhill_are_not_taken_for_gon(tmp_path):
    points = {"A": (0, 0, 50), "B": (100, 0, 33), "1": (0, 90, 34), "2": (-70, 0, 37), "3": (0, -60, 40)}
    book = simulate(points, [f"A {name} direction slope zenith" for name in "B123"] + ["B A slope zenith"])
    assert worst_miss(adjust(tmp_path, book, CONTROL=listed(points, "AB"), REFRACTION=1), points) < 1e-6


def test_a_loop_that_closes_under_another_name():
    book = INSTRUMENTS / "closes_under_another_name.csv"
    result = adjust(None, book, CONTROL=CONTROL)
    assert "enter “K1=K1A” in SAME_NAMES" in result.warnings
    assert "K1–T1–T2–T3–K1 (50 mm, 0″)" in result.warnings
    assert result["SUSPECT_CONTROL"] == ""
    joined = adjust(None, book, CONTROL=CONTROL, SAME_NAMES="K1=K1A")
    assert "K1A" not in by_name(joined)
    assert "the worst first: distance T2–T3 (line 4)." in joined.warnings
    assert "join nothing: K1=K1B" in adjust(None, book, refusal, CONTROL=CONTROL, SAME_NAMES="K1=K1B")


def test_a_route_that_ends_on_a_known_point_under_another_name(tmp_path):
    book = simulate(POINTS | {"END": POINTS["C"]}, [*ROUTE[:2], "Q END angle P distance"])
    book[-1]["distance"] += 0.03
    warnings = adjust(tmp_path, book, CONTROL=KNOWN).warnings
    assert "“C=END”" in warnings
    assert "A–P–Q–END (30 mm)" in warnings


def misspelt(rows):
    return [row | {"target": "Qq"} if (row["station"], row["target"]) == ("P", "Q") else row for row in rows]


def test_a_misspelt_foresight_makes_twins(tmp_path):
    result = adjust(tmp_path, misspelt(simulate(POINTS, [*ROUTE, "C Q distance"], seed=1)), CONTROL=KNOWN)
    assert "probably misspelt: Qq → Q" in result.warnings
    assert result["SUSPECT_CONTROL"] == ""


def test_a_misspelt_foresight_that_breaks_the_route(tmp_path):
    message = adjust(tmp_path, misspelt(simulate(POINTS, ROUTE[:3])), refusal, CONTROL=listed(POINTS, "EA"))
    assert "enter Q=Qq in SAME_NAMES" in message


@pytest.mark.parametrize(("offset", "is_warned_of"), [(0.012, False), (0.08, True)])
def test_a_check_shot_on_a_known_point(tmp_path, offset, is_warned_of):
    book = simulate(POINTS | {"900": (950 + offset, 1100, 0)}, [*ROUTE, "P 900 angle A distance"])
    result = adjust(tmp_path, book, CONTROL=KNOWN)
    assert f"check shots: 900 → C (ΔN +{1000 * offset:.0f}, " in result.info
    assert ("900" in result.warnings) == is_warned_of


def test_detail_near_a_station_is_no_twin(tmp_path):
    book = simulate(POINTS | {"900": (420.3, 640, 0)}, [*ROUTE, "P 900 angle A distance"])
    assert "900 →" not in adjust(tmp_path, book, CONTROL=KNOWN).info


def test_one_blunder_is_rarely_blamed_on_a_sound_known_point(tmp_path):
    # It cannot be never: with a few degrees of freedom, chance errors may make a known point the best explanation.
    blamed = []
    for seed in range(30):
        chance = random.Random(seed)
        book = simulate(POINTS, ROUTE, seed=seed)
        row = chance.choice(book)
        kind = chance.choice([kind for kind in ("angle", "distance") if kind in row])
        row[kind] += chance.choice([0.03, 0.3, 10])
        if adjust(tmp_path, book, CONTROL=KNOWN)["SUSPECT_CONTROL"]:
            blamed.append(seed)
    assert len(blamed) <= 1


@pytest.mark.parametrize(
    ("point", "suspect", "words"), [("A", "A", "The known point A disagrees"), ("E", "", "check the coordinates of E.")]
)
def test_a_wrong_known_point_is_still_named(tmp_path, point, suspect, words):
    # E is only a backsight, so an error in it looks just like one in the first angle.
    control = [row | {"north": row["north"] + 1.5 * (row["name"] == point)} for row in KNOWN]
    result = adjust(tmp_path, simulate(POINTS, ROUTE, seed=1), CONTROL=control)
    assert result["SUSPECT_CONTROL"] == suspect
    assert words in result.warnings


def test_a_backsight_is_not_offered_as_a_misspelt_foresight(tmp_path):
    records = [
        "CO,Angle Units: DDDMMSS",
        "ST,2819,,150,,1.5,0.0000,0.0000",
        "SS,1,1.5,250.0,20.0000,90.0000,",
        "ST,156,,2819,,1.5,0.0000,0.0000",
        "SS,2,1.5,110.0,205.0000,90.0000,",
    ]
    message = refusal("adjustsurvey", OBSERVATIONS=write(tmp_path / "job.raw", "\n".join(records) + "\n"))
    assert "156" in message
    assert "156=150" not in message
