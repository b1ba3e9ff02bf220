"""Trigonometric heights on the plane, against geometry computed by PROJ and figures worked by hand."""

import itertools

import numpy as np
import openpyxl
import pytest
from dense_adjustment import simulate
from field_books import in_space
from traverse_jobs import DAEJEON, DAEJEON_GRID, adjust, by_name, listed, worst_miss

POINTS = {"E": (-300, 0, 20), "A": (0, 0, 10), "P": (400, 0, 25), "Q": (800, 300, 5), "B": (800, 1000, 30)}
ROUTE = ["A E direction", *(f"{a} {b} direction slope zenith" for a, b in ("AP", "PA", "PQ", "QP", "QB"))]
FLAT = {"REFRACTION": 1, "CONTROL": listed(POINTS, "EAB")}


def route():
    return simulate(POINTS, ROUTE, h_inst=1.5, h_target=1.8)


@pytest.mark.parametrize("refraction", [0, 0.13])
def test_curvature_and_refraction_on_a_long_sight_from_one_end(tmp_path, refraction):
    places = {"A": 420_000 + 280_000j, "B": 421_000 + 280_000j, "S": 420_500 + 282_000j}
    heights = {"A": 300, "B": 300, "S": 420}
    book = in_space("EPSG:5186", places, heights, ["AB", "AS"])
    for row in book:  # refraction lifts the line of sight by k·S/2R
        row["zenith"] -= np.degrees(refraction * row["slope"] / 2 / 6_371_000)
    control = listed({name: (places[name].real, places[name].imag, 275) for name in "AB"}, "AB", h_ell=300)
    result = adjust(tmp_path, book, CONTROL=control, GRID="EPSG:5186", REFRACTION=refraction)
    assert by_name(result)["S"][2] == pytest.approx(395, abs=0.001)  # curvature alone is 0.33 m


def test_a_route_closes_in_height_beside_its_limit(tmp_path):
    book = route()
    book[-1]["h_target"] -= 0.04
    result = adjust(tmp_path, book, **FLAT, SHEET=tmp_path / "s.xlsx", REPORT=tmp_path / "r.html")
    (loop,) = result.rows("LOOPS")
    assert (loop["dh_mm"], loop["lim_dh_mm"]) == pytest.approx((40, 200 + 50 * 1.6 / 3**0.5), abs=0.01)
    rows = openpyxl.load_workbook(tmp_path / "s.xlsx")["정확도 관리표"].iter_rows(values_only=True)
    row = next(row for row in rows if row[1] == "A–P–Q–B")
    assert row[7:9] == (0.04, 0.246)
    assert row[13] == round(by_name(result, ["sd_up"])["Q"][0], 3)
    assert "Route misclosures in height" in (tmp_path / "r.html").read_text()


def test_a_wrong_target_height_is_named_and_leaves_the_plan_alone(tmp_path):
    book = route()
    book[2]["h_target"] += 0.5
    result = adjust(tmp_path, book, **FLAT, SHEET=tmp_path / "s.xlsx")
    assert "(정반교차), over the limit (300 mm, 공공측량 작업규정 article 27②, Class 1): A–P." in result.warnings
    assert "the worst first: P–A (line 4)." in result.warnings
    assert by_name(result)["P"][:2] == pytest.approx(POINTS["P"][:2], abs=1e-6)
    assert "표고 조정" in openpyxl.load_workbook(tmp_path / "s.xlsx")["성과표"]["B1"].value


def test_a_wrong_known_height_is_named(tmp_path):
    book = simulate(POINTS, [f"{a} {b} direction slope zenith" for a, b in itertools.permutations(POINTS, 2)])
    control = listed(POINTS, "EAB")
    control[2]["h_ortho"] += 0.3
    result = adjust(tmp_path, book, CONTROL=control, REFRACTION=1)
    assert "known heights of these points do not fit the zenith angles: B." in result.warnings
    assert by_name(result, ["d_up"], "CONTROL_CHECK")["B"] == pytest.approx(0.3, abs=0.001)


def test_a_sight_without_a_distance_gives_a_height_only_where_there_is_no_other(tmp_path):
    points = POINTS | {"spire": (300, 500, 80)}
    book = route() + simulate(points, ["A spire direction zenith", "Q spire direction zenith"], h_inst=1.5, h_target=0)
    book[0]["zenith"] = 85  # the backsight was a pole, aimed at anywhere
    result = adjust(tmp_path, sorted(book, key=lambda row: row["station"]), **FLAT)
    assert worst_miss(result, points) < 1e-6
    assert "do not fit" not in result.warnings


def test_no_known_height_gives_no_heights_and_a_faulty_one_keeps_its_position(tmp_path):
    control = [row | {"h_ortho": "lost"} for row in listed(POINTS, "EAB")]
    result = adjust(tmp_path, route(), CONTROL=control)
    assert by_name(result)["P"] == pytest.approx([400, 0, np.nan], abs=1e-6, nan_ok=True)
    assert "no heights are computed" in result.info


@pytest.mark.parametrize(
    ("row", "words"),
    [(3, "taken from the row above: line 5."), (1, "taken from the row above: line 3."), (2, "taken as zero: line 4")],
)
def test_an_empty_target_height_is_never_filled_in_silence(tmp_path, row, words):
    book = route()
    book[row]["h_target"] = ""
    assert words in adjust(tmp_path, book, **FLAT).warnings


def test_the_workbook_has_every_height_and_keeps_detail_off_the_result_sheet(tmp_path):
    adjust(tmp_path, DAEJEON, **DAEJEON_GRID, SHEET=tmp_path / "s.xlsx")
    workbook = openpyxl.load_workbook(tmp_path / "s.xlsx")
    results = {row[0]: row for row in workbook["성과표"].iter_rows(values_only=True)}
    points = {row[0]: row for row in workbook["좌표·표고"].iter_rows(values_only=True)}
    assert results["T1"][3] == pytest.approx(64.782 + 24.5)
    assert "1004" not in results
    assert points["1004"][1:5] + points["1004"][6:] == ("세부점", 417089.431, 235167.524, 65.941, "전주")
