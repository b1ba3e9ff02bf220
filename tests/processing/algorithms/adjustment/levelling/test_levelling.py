"""Adjust levelling, against figures worked by hand. Its textbook networks are with those of the traverses."""

import zipfile

import numpy as np
import pytest
from make_field_books import GEOID, POINTS

from support import SAMPLES, SILENT, TEMPORARY, by_proj, make_layer, read_raster, refusal, run, write

LAYERS = dict.fromkeys(("RESIDUALS", "LOOPS", "CONTROL_CHECK"), TEMPORARY)
BOOK = SAMPLES / "simulated_levelling.csv"
KNOWN = SAMPLES / "simulated_known_points.csv"
ENDS = "name,h_ortho\nA,10\nB,13"


def adjust(folder, book, control=ENDS, call=run, **parameters):
    given = {"CONTROL": write(folder / "control.csv", control)} if control else {}
    return call("adjustlevels", OBSERVATIONS=write(folder / "book.csv", book), **given | LAYERS | parameters)


def heights(result):
    return {row["name"]: row["h_ortho"] for row in result.rows()}


def closures(result):
    return [
        (row["kind"], row["stations"], round(row["misclos_mm"], 3), round(row["limit_mm"], 3), row["over_limit"])
        for row in result.rows("LOOPS")
    ]


@pytest.mark.parametrize(
    "book",
    [
        "from,to,dh,length\nA,P,1.008,1000\nP,B,2,3000",
        "시점,종점,고저차(mm),거리(km)\nA,P,1008,1\nP,B,2000,3",
        "from,to,dh,length,sd_dh\nA,P,1.008,2000,0.001\nP,B,2,2000,0.0017320508",
    ],
)
def test_a_misclosure_is_shared_by_length_or_by_stated_error(tmp_path, book):
    result = adjust(tmp_path, book)
    assert heights(result)["P"] == pytest.approx(11.006, abs=1e-8)
    assert result.column("sd_up")[1] == pytest.approx(0.008 * 3**0.5 / 4)
    assert result.column("v_up", "RESIDUALS") == pytest.approx([-0.002, -0.006])
    assert closures(result) == [("route", "A–P–B", 8, 30, False)]


@pytest.mark.parametrize(
    "book",
    [
        "from,to,dh,length\nA,P,1.006,1000\nP,B,2,4000\nB,P,-2.002,4000\nP,A,-1,1000",
        "시점,종점,고저차(왕),고저차(복),거리\nA,P,1.006,-1,1000\nP,B,2,-2.002,4000",
        "from,to,dh,dh_back,length\nA,P,1.006,1,1000\nP,B,2,2.002,4000",
    ],
)
def test_out_and_back(tmp_path, book):
    result = adjust(tmp_path, book, SHEET=tmp_path / "s.xlsx")
    assert heights(result)["P"] == pytest.approx(11.003 - 0.004 / 5, abs=1e-8)
    assert closures(result) == [
        ("route", "A–P–B", 4, round(15 * 5**0.5, 3), False),
        ("repeat", "A–P", 6, 2.5, True),
        ("repeat", "P–B", -2, 5, False),
    ]
    assert "Out and back, over the limit (2.5 mm·√km" in result.warnings
    with zipfile.ZipFile(tmp_path / "s.xlsx") as workbook:
        form = workbook.read("xl/worksheets/sheet2.xml").decode()
    assert f"{((6**2 / 1 + 2**2 / 4) / 8) ** 0.5:.2f} mm" in form
    assert f"{(((3.8**2 + 2.2**2) / 1 + (2.2**2 + 4.2**2) / 4) / 3) ** 0.5:.2f} mm" in form
    assert not any(row[-1] for row in closures(adjust(tmp_path, book, CLASS="class3")))


def test_two_ways_between_the_same_marks_are_a_loop(tmp_path):
    result = adjust(tmp_path, "from,to,dh,length\nA,P,1,1000\nP,A,-1.005,3000", "name,h_ortho\nA,10")
    assert [(kind, abs(miss), limit) for kind, _, miss, limit, _ in closures(result)] == [("loop", 5, 4)]


def lattice(blunder=None):
    """Sixteen marks, each r + c metres high, joined to their neighbours."""
    random = np.random.default_rng(0)
    runs = [(f"M{r}{c}", f"M{r + a}{c + 1 - a}") for r in range(4) for c in range(4) for a in (0, 1) if (c, r)[a] < 3]
    rises = 1 + random.normal(0, 0.001, len(runs)) + 0.02 * (np.arange(len(runs)) == blunder)
    return runs, "from,to,dh,length\n" + "\n".join(f"{a},{b},{dh},1000" for (a, b), dh in zip(runs, rises))


CORNERS = "name,h_ortho\nM00,0\nM03,3\nM30,3\nM33,6"


def test_a_blunder_in_any_run_is_named_first(tmp_path):
    assert "Outliers" not in adjust(tmp_path, lattice()[1], CORNERS).warnings
    for row, (start, end) in enumerate(lattice()[0]):
        result = adjust(tmp_path, lattice(row)[1], CORNERS)
        assert f"the worst first: {start}–{end} (line {row + 2})." in result.warnings
        assert result["SUSPECT_CONTROL"] == ""


def test_a_wrong_bench_mark_is_named_and_no_run(tmp_path):
    result = adjust(tmp_path, lattice()[1], CORNERS.replace("M03,3", "M03,3.05"))
    assert result["SUSPECT_CONTROL"] == "M03"
    assert "Outliers" not in result.warnings
    misses = {row["name"]: row["d_up"] for row in result.rows("CONTROL_CHECK")}
    assert misses == pytest.approx({"M00": 0, "M03": 0.05, "M30": 0, "M33": 0}, abs=0.003)


def test_one_route_cannot_tell_a_blunder_from_a_wrong_bench_mark(tmp_path):
    result = adjust(tmp_path, "from,to,dh,length\nA,P,1.1,1000\nP,B,2,1000\nP,S,1,100")
    assert result["SUSPECT_CONTROL"] == "A,B"
    assert result["UNCHECKED"] == "S"
    assert [row["outlier"] for row in result.rows("RESIDUALS")] == [True, True, False]


def test_with_no_control_heights_are_above_the_first_point(tmp_path):
    result = adjust(tmp_path, "from,to,dh,length\nA,P,1,500\nP,Q,2,500\nQ,A,-3.003,500", "")
    assert heights(result) == pytest.approx({"A": 0, "P": 1.001, "Q": 3.002})
    assert "relative to A" in result.warnings


@pytest.mark.parametrize(
    ("book", "control", "words"),
    [
        ("from,to,dh,length\nA,B,3,100\nP,Q,1,100", ENDS, "to the rest of the network: P, Q"),
        ("from,to,dh\nA,B,3", ENDS, "LENGTH_FIELD"),
        ("from,to,dh,length\nP,Q,3,100", ENDS, "The network has: P, Q"),
        ("from,to,dh,length\nA,B,3,100", "name,h_ell\nA,10", "CONTROL_H_ORTHO_FIELD"),
    ],
)
def test_what_cannot_be_adjusted_is_refused(tmp_path, book, control, words):
    assert words in adjust(tmp_path, book, control, refusal)


def test_kilometres_without_their_unit_are_warned_of(tmp_path):
    assert "add (km)" in adjust(tmp_path, "from,to,dh,length\nA,P,1,0.8\nP,B,2,1.2").warnings


def test_the_result_serves_as_levelled_points(tmp_path):
    north, east, levelled = np.array(list(POINTS.values()))[:-1].T
    places = list(zip(*by_proj("EPSG:5186", "EPSG:4737", east, north)))
    # The stations' own orthometric heights, as from a geoid model, are not the levelled ones.
    stations = make_layer(
        "Point", "EPSG:4737", places, name=list(POINTS)[:-1], h_ell=levelled + GEOID, h_ortho=levelled + 1
    )
    result = run("adjustlevels", OBSERVATIONS=BOOK, CONTROL=KNOWN, STATIONS=stations, **LAYERS)
    assert heights(result) == pytest.approx({name: point[2] for name, point in POINTS.items()}, abs=0.001)
    assert sum(not row["geometry"].isNull() for row in result.rows("RESIDUALS")) == 9
    fit = run("fitastrogeoid", HEIGHTS=result["OUTPUT"], DEGREE=1, OUTPUT=tmp_path / "geoid.tif", CELL_SIZE=0.1)
    assert np.median(read_raster(fit["OUTPUT"])[2]) == pytest.approx(GEOID, abs=0.002)
    assert fit["REJECTED_COUNT"] == 1


def test_the_warning_names_the_row_that_fails():
    result = run("adjustlevels", OBSERVATIONS=SILENT / "levels_rounding.csv", CLASS="class1", **LAYERS)
    assert [row["stations"] for row in result.rows("LOOPS") if row["over_limit"]] == ["B–C"]
    assert "Class 1): B–C." in result.warnings
