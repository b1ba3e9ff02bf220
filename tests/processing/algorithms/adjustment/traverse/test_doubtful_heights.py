"""Books that can give a wrong height with no residual to show it. Each has to be computed rightly, or be named."""

import pytest
from dense_adjustment import simulate
from station_files import rw5
from traverse_jobs import DAEJEON, adjust, by_name, listed

from support import write

POINTS = {"K1": (0, 0, 10), "K2": (90, 0, 11), "7": (-10, 20, 9), "8": (55, 90, 12)}
KNOWN = listed(POINTS, ["K1", "K2"])
FLAT = {"REFRACTION": 1}


def sights(*texts, h_target=1.5):
    return simulate(POINTS, texts, h_inst=1.4, h_target=h_target)


def in_two_faces(rows):
    return rows + [
        row | {"direction": (row["direction"] + 180) % 360, "zenith": 360 - row["zenith"]} for row in reversed(rows)
    ]


def test_a_zenith_angle_to_another_height_than_its_distance(tmp_path):
    book = sights("K1 K2 direction", "K1 7 direction slope zenith", "K1 8 direction distance")
    book += sights("K1 8 zenith", h_target=4.0)
    result = adjust(tmp_path, book, CONTROL=KNOWN, MODEL="spatial", **FLAT)
    assert by_name(result)["8"] == pytest.approx(POINTS["8"], abs=0.001)


@pytest.mark.parametrize("model", ["plane", "spatial"])
def test_a_station_whose_height_rests_on_a_backsight_without_distance_is_named(tmp_path, model):
    book = sights("K1 K2 direction zenith", "K1 8 direction slope zenith")
    result = adjust(tmp_path, book, CONTROL=[KNOWN[0] | {"h_ortho": ""}, KNOWN[1]], MODEL=model, **FLAT)
    assert "rest on zenith angles that have no distance: K1." in result.warnings


def test_an_intersection_without_instrument_heights_is_named(tmp_path):
    book = sights("K1 K2 direction", "K1 8 direction zenith", "K2 K1 direction", "K2 8 direction zenith")
    result = adjust(tmp_path, [row | {"h_inst": ""} for row in book], CONTROL=KNOWN, **FLAT)
    assert "is taken as zero" in result.warnings
    assert "no distance" not in result.warnings


def test_a_pole_that_was_raised_between_two_rounds_does_not_vanish_in_the_mean(tmp_path):
    first = sights("K1 K2 direction slope zenith", "K1 8 direction slope zenith")
    raised = sights("K1 8 direction slope zenith", h_target=1.75)[0]
    second = [first[0], first[1] | {"zenith": raised["zenith"], "slope": raised["slope"]}]
    result = adjust(tmp_path, in_two_faces(first) + in_two_faces(second), CONTROL=KNOWN, **FLAT)
    assert "Heights: Global χ² test" in result.warnings


@pytest.mark.parametrize(
    ("records", "words"),
    [
        ("SP,PNK1,N 0,E 0,EL10\nSP,PNK1,N 0,E 0,EL15\n", "different coordinates or heights"),
        ("SP,PNK1,N 0,E 0,EL0\n", "taken as no height: K1."),
    ],
)
def test_a_doubtful_height_in_a_file_of_known_points_is_named(tmp_path, records, words):
    control = write(tmp_path / "points.rw5", f"{rw5([])}SP,PNK2,N 90,E 0,EL11\n{records}")
    result = adjust(tmp_path, sights("K1 K2 direction slope zenith", "K1 8 direction slope zenith"), CONTROL=control)
    assert words in result.warnings + result.info


def test_the_rough_stations_of_another_job_are_named_when_they_are_held(tmp_path):
    earlier_job = tmp_path / "earlier.sdr"
    earlier_job.write_bytes(DAEJEON.read_bytes())
    assert "which may be rough: T1, T2, T3." in adjust(None, DAEJEON, CONTROL=earlier_job).warnings
