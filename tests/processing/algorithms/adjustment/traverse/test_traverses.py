"""Adjust a traverse: published networks, reductions against geometry in space, and field books as they are kept."""

import cmath
import itertools
import re
import zipfile

import numpy as np
import pytest
from field_books import as_columns, in_space, krumm, observe, traverse
from make_field_books import POINTS

from support import (
    SAMPLES,
    SILENT,
    TEMPORARY,
    by_proj,
    degrees,
    make_layer,
    reference,
    refusal,
    run,
    shift_3d,
    write,
    write_csv,
    write_raster,
)

LAYERS = dict.fromkeys(("RESIDUALS", "LOOPS", "CONTROL_CHECK", "ELLIPSES"), TEMPORARY)
BOOK = SAMPLES / "simulated_field_book.csv"
KNOWN = SAMPLES / "simulated_known_points.csv"
PLACES = {"E": -400 - 300j, "A": 0j, "P": 300 + 200j, "Q": 420 + 640j, "C": 950 + 1100j, "F": 1300 + 1500j}
ROUTE = traverse(*PLACES)


def table(folder, name, rows):
    return write_csv(folder / f"{name}.csv", **as_columns(rows))


def listed(places, names, **more):
    return [
        {"name": name, "north": places[name].real, "east": places[name].imag} | {k: v[name] for k, v in more.items()}
        for name in names
    ]


def adjust(folder, book, control=None, call=run, **parameters):
    book = write(folder / "book.csv", book) if isinstance(book, str) else table(folder, "book", book)
    control = listed(PLACES, "EACF") if control is None else control
    given = {"CONTROL": table(folder, "control", control)} if control else {}
    return call("adjustsurvey", OBSERVATIONS=book, **given | LAYERS | parameters)


def worst_miss(result, places):
    return max(abs(complex(row["north"], row["east"]) - places[row["name"]]) for row in result.rows())


@pytest.mark.parametrize(
    "name",
    [
        "Ghilani12_6_Height_fix", "Krumm_Height_dyn", "Niemeier_Height_free", "Ghilani16_1_Traverse", "Krumm_Traverse1",
        "Ghilani21_10_DistanceAngle_fix", "LotherStrehle_Direction7", "Niemeier_DistanceDirection_fix",
        "Wolf_DistanceDirectionAngle_free",
    ],
)  # fmt: skip
def test_the_textbook_networks(tmp_path, name):
    tables, answer = krumm(reference(f"textbook/{name}.dat"))
    tool = "adjustlevels" if "Height" in name else "adjustsurvey"
    found = {row["name"]: row for row in run(tool, **{key: table(tmp_path, key, tables[key]) for key in tables}).rows()}
    assert answer
    for point, values in answer.items():
        assert {key: found[point][key] for key in values} == pytest.approx(values, abs=1e-4)


def on_a_mountain(centre, relief=60):
    """A braced figure 3 km across, about 500 m above the ellipsoid."""
    random = np.random.default_rng(5)
    places = {name: centre + 1500 * cmath.exp(1.05j * at) * random.uniform(0.7, 1) for at, name in enumerate("ABCDEF")}
    heights = dict(zip(places, 500 + random.uniform(-relief, relief, 6)))
    return places, heights, list(itertools.permutations(places, 2))


@pytest.mark.parametrize(("grid", "centre"), [("EPSG:5186", 420_000 + 280_000j), ("EPSG:5179", 1_900_000 + 920_000j)])
@pytest.mark.parametrize("heights_as", ["h_ell", "geoid", "both"])
def test_a_network_in_space_comes_back(tmp_path, grid, centre, heights_as):
    places, heights, pairs = on_a_mountain(centre)
    levelled = {name: height - 25 for name, height in heights.items()}
    given = {"h_ell": heights} if heights_as != "geoid" else {}
    given |= {"h_ortho": levelled} if heights_as != "h_ell" else {}
    geoid = write_raster(tmp_path / "g.tif", np.full((9, 9), 25.0), 40, 124, 1) if heights_as == "geoid" else None
    book = [row | {"h_inst": 1.5, "h_target": 2} for row in in_space(grid, places, heights, pairs, 1.5, 2)]
    result = adjust(tmp_path, book, listed(places, "AB", **given), GRID=grid, GEOID=geoid)
    assert worst_miss(result, places) < 1e-4
    assert np.abs(result.column("v_angle", "RESIDUALS")).max() < 0.005
    chords = [abs(places[target] - places[station]) for station, target in pairs]
    assert result.column("dist_grid", "RESIDUALS") == pytest.approx(chords, abs=1e-4)
    assert result["OUTPUT"].crs().authid() == grid
    assert "assumed" not in result.warnings


def test_a_bessel_grid_takes_the_geoid_below_its_ellipsoid(tmp_path):
    places, heights, pairs = on_a_mountain(320_000 + 120_000j)
    lon, lat = by_proj("EPSG:5174", "EPSG:4162", places["A"].imag, places["A"].real)
    above_grs80 = shift_3d("EPSG:4162", "EPSG:4737").transform(lon, lat, heights["A"])[2]
    control = listed(places, "AB")
    control[0]["h_ortho"] = above_grs80 - 25
    geoid = write_raster(tmp_path / "g.tif", np.full((9, 9), 25.0), 40, 124, 1)
    # The national shift, EPSG:5189, takes Bessel's space to true lengths with a scale of 6.342 ppm.
    book = [row | {"slope": row["slope"] * (1 + 6.342e-6)} for row in in_space("EPSG:5174", places, heights, pairs)]
    assert worst_miss(adjust(tmp_path, book, control, GRID="EPSG:5174", GEOID=geoid), places) < 2e-4
    assert "geoid height is assumed to be zero" in adjust(tmp_path, book, control, GRID="EPSG:5174").warnings


@pytest.mark.parametrize(("control", "grid"), [(5186, 5186), (5174, 5174), (5186, 5174)])
def test_an_errorless_route_closes_on_either_datum(control, grid):
    known = {"CONTROL": SILENT / f"bessel_known_{control}.csv", "CONTROL_SOURCE": f"EPSG:{control}"}
    result = run("adjustsurvey", OBSERVATIONS=SILENT / "bessel_route.csv", **known, GRID=f"EPSG:{grid}", **LAYERS)
    assert result.column("misclos_mm", "LOOPS") < 3
    assert ("6.3 ppm" in result.info) == (grid == 5174)


def test_what_is_assumed_of_heights_is_said(tmp_path):
    places, heights, pairs = on_a_mountain(420_000 + 280_000j, relief=0)
    book = [
        {"station": row["station"], "target": row["target"], "direction": row["direction"], "distance": row["slope"]}
        for row in in_space("EPSG:5186", places, heights, pairs)
    ]
    result = adjust(tmp_path, book, listed(places, "AB", h_ell=heights), GRID="EPSG:5186", REPORT=tmp_path / "r.html")
    assert worst_miss(result, places) < 2e-4
    assert "500.0 m above the ellipsoid: C, D, E, F" in result.warnings
    assert (tmp_path / "r.html").read_text().count(">assumed<") == 4
    assert "so 0 m is assumed" in adjust(tmp_path, book, listed(places, "AB"), GRID="EPSG:5186").warnings
    assert worst_miss(adjust(tmp_path, book, listed(places, "AB"), GRID="EPSG:5186", HEIGHT=500), places) < 2e-4
    levelled = table(tmp_path, "levels", [{"name": name, "h_ortho": 475} for name in "CDEF"])
    control = listed(places, "AB", h_ell=heights, h_ortho=dict.fromkeys("AB", 475))
    result = adjust(tmp_path, book, control, GRID="EPSG:5186", STATIONS=levelled)
    assert worst_miss(result, places) < 2e-4
    assert "assumed" not in result.warnings


def test_the_sample_and_its_papers(tmp_path):
    papers = {"REPORT": tmp_path / "r.html", "SHEET": tmp_path / "s.xlsx"}
    result = run("adjustsurvey", OBSERVATIONS=BOOK, CONTROL=KNOWN, GRID="EPSG:5186", **LAYERS, **papers)
    for row, (at, axis) in itertools.product(result.rows(), enumerate(("north", "east"))):
        assert abs(row[axis] - POINTS[row["name"]][at]) <= 3.29 * row[f"sd_{axis}"] < 0.03
    assert result.warnings == ""
    assert result["DOF"] == 6
    assert len(result.rows("RESIDUALS")) == 11
    assert len(result.rows("ELLIPSES")) == 7
    route, loop = result.rows("LOOPS")
    assert route["stations"] == "K2–T1–T2–T3–T4–K3"
    assert loop["stations"] == "T2–T5–T6–T7–T4–T3–T2"
    assert route["limit_mm"] == pytest.approx(100 + 20 * 5**0.5 * route["length"] / 1000)
    assert (loop["limit_mm"], loop["limit_sec"]) == pytest.approx((10 * 6**0.5 * loop["length"] / 1000, 20 * 6**0.5))
    report = papers["REPORT"].read_text()
    assert all(words in report for words in ("Reduction of the distances", "Arc-to-chord", "article 27②, Class 1"))
    with zipfile.ZipFile(papers["SHEET"]) as workbook:
        sheets = [workbook.read(f"xl/worksheets/sheet{at}.xml").decode() for at in (1, 2)]
    assert f"<v>{round(result.rows()[2]['north'], 3)}</v>" in sheets[0]
    assert "정확도 관리표(1)" in sheets[1]
    assert f"<v>{round(route['limit_mm'] / 1000, 3)}</v>" in sheets[1]
    rough = run("adjustsurvey", OBSERVATIONS=BOOK, CONTROL=KNOWN, CLASS="class4", LIMIT_LOOP=0, **LAYERS).rows("LOOPS")
    assert [row["limit_mm"] for row in rough] == [
        pytest.approx(150 + 100 * 5**0.5 * route["length"] / 1000, 1e-4),
        None,
    ]


@pytest.mark.parametrize(
    ("line", "column", "change", "named"),
    [
        (5, 3, lambda text: dms(degrees(text) + 60 / 3600), "angle T2–T3–T4"),
        (5, 3, lambda text: dms(degrees(text) + 10), "angle T2–T3–T4"),
        (9, 4, lambda text: f"{float(text) + 0.1}", "distance T5–T6"),
    ],
)
def test_a_blunder_is_named_first(tmp_path, line, column, change, named):
    rows = [text.split(",") for text in BOOK.read_text(encoding="utf-8-sig").splitlines()]
    rows[line - 1][column] = change(rows[line - 1][column])
    book = write(tmp_path / "book.csv", "\n".join(map(",".join, rows)))
    result = run("adjustsurvey", OBSERVATIONS=book, CONTROL=KNOWN, GRID="EPSG:5186", **LAYERS)
    assert f"the worst first: {named} (line {line})" in result.warnings
    assert result["SUSPECT_CONTROL"] == ""
    assert np.argmax(result.column("w_max", "RESIDUALS")) == line - 2
    assert result.rows("RESIDUALS")[line - 2]["outlier"]


def test_a_run_that_does_not_converge_writes_nothing(tmp_path):
    book = [{"station": "P", "target": name, "distance": 300} for name in "AC"]
    outputs = {"OUTPUT": tmp_path / "out.gpkg", "REPORT": tmp_path / "out.html"}
    rough = table(tmp_path, "rough", listed(PLACES, "P"))
    assert "does not converge" in adjust(tmp_path, book, listed(PLACES, "AC"), refusal, STATIONS=rough, **outputs)
    assert not list(tmp_path.glob("out*"))


def test_with_no_control_the_network_is_free(tmp_path):
    book = observe(PLACES, *traverse(*"QAPQA"), "distance Q A", "bearing A P")
    result = adjust(tmp_path, book, [], GRID="EPSG:5186")
    assert worst_miss(result, PLACES) < 1e-6
    assert result["DOF"] == 3
    assert "free" in result.warnings
    assert not result["OUTPUT"].crs().isValid()


def test_a_point_that_is_only_sighted_is_named_and_not_written(tmp_path):
    result = adjust(tmp_path, observe(PLACES | {"spire": 900j}, *ROUTE, "angle P A spire"))
    assert "get no coordinates: spire" in result.warnings
    assert len(result.rows()) == 6
    assert len(result.rows("RESIDUALS")) == len(ROUTE) + 1
    assert worst_miss(result, PLACES) < 1e-6


def dms(degrees, form="{}-{:02}-{:06.3f}"):
    minutes, seconds = divmod(round(degrees % 360 * 3600, 3), 60)
    return form.format(int(minutes // 60), int(minutes % 60), seconds)


def kept(header, rows, form="{}-{:02}-{:06.3f}"):
    """The traverse, with `rows` filled in for each station."""
    lines = [header]
    for back, at, to in zip(PLACES, list(PLACES)[1:], list(PLACES)[2:]):
        behind, ahead = (PLACES[end] - PLACES[at] for end in (back, to))
        first, second = np.degrees(np.angle([behind, ahead]))
        angles = {"angle": second - first, "bearing": second, "one": first + 9, "two": second + 9}
        angles |= {"one_right": first + 189, "two_right": second + 189}
        lengths = {"level": abs(ahead), "mm": 1e3 * abs(ahead), "slope": abs(ahead) / 0.75**0.5, "behind": abs(behind)}
        cells = {key: dms(value, form) for key, value in angles.items()} | {"gon": (second - first) % 360 / 0.9}
        lines.append(rows.format(at=at, back=back, to=to, **cells, **lengths))
    return "\n".join(lines)


BOOKS = {
    "Korean": kept("기계점,후시,시준점,수평각,수평거리(m)", "{at},{back},{to},{angle},{level}"),
    "three columns": kept(
        "도근측량 야장\n측점,후시점,전시점,수평각,,,거리\n,,,도,분,초,m",
        "{at},{back},{to},{angle},{level}",
        "{},{},{:.3f}",
    ),
    "gon and mm": kept("At,BS,FS,Angle [gon],HD (mm)", "{at},{back},{to},{gon},{mm}"),
    "readings under 방향각": kept("기계점,시준점,방향각,수평거리", "{at},{back},0-00-00,0\n,{to},{angle},{level}"),
    "bearings under 방향각": kept("기계점,시준점,방향각,수평거리", "{at},{to},{bearing},{level}"),
    "readings under 수평각": kept("기계점,시준점,수평각,수평거리", "{at},{back},{one},\n{at},{to},{two},{level}"),
    "the backsight on its own row": kept(
        "기계점,후시,시준점,수평각,수평거리", "{at},{back},{back},0-00-00,{behind}\n〃,,{to},{angle},{level}"
    ),
    "both faces": kept(
        "station,target,direction,zenith,slope",
        "{at},{back},{one},90,\n{at},{back},{one_right},270,\n{at},{to},{two},60,{slope}\n{at},{to},{two_right},300,",
    ),
}


@pytest.mark.parametrize("book", BOOKS)
def test_a_field_book_as_it_is_kept(tmp_path, book):
    result = adjust(tmp_path, BOOKS[book], listed(PLACES, "ACF" if "bearings" in book else "EACF"))
    assert worst_miss(result, PLACES) < 1e-5
    assert result["REJECTED_COUNT"] == 0
    assert result["VTPV"] < 1e-3


def test_names_that_look_like_decimals_stay_apart(tmp_path):
    names = dict(zip(PLACES, ("1.0", "1.00", "1.1", "1.10", "2.1", "2.10")))
    places = {names[name]: place for name, place in PLACES.items()}
    book = [{"at": row.pop("station"), **row} for row in observe(places, *traverse(*places))]
    result = adjust(tmp_path, book, listed(places, [names[name] for name in "EACF"]))
    assert len(result.rows()) == 6
    assert worst_miss(result, places) < 1e-6
    readings = write(tmp_path / "staff.csv", "측점,후시,전시,target\nA,1.250,0.875,2.5")
    assert [run("importtable", INPUT=readings).rows()[0][key] for key in ("후시", "target")] == [1.25, 2.5]


def test_packed_angles_are_suspected_but_never_guessed(tmp_path):
    book = kept("station,back,target,angle,distance", "{at},{back},{to},{angle},{level}", "{}.{:02}{:06.3f}")
    book = re.sub(r"(\.[0-9]{4})\.", r"\1", book)
    assert "DD.MMSS" in adjust(tmp_path, book).warnings
    result = adjust(tmp_path, book, PACKED=True)
    assert worst_miss(result, PLACES) < 1e-5
    assert "DD.MMSS" not in result.warnings


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ({"slope": 50}, "needs a zenith angle"),
        ({"slope": 50, "zenith": "2-10-00"}, "no zenith angle"),
        ({"slope": 50, "zenith": "358-10-00"}, "no zenith angle"),
        ({"distance": -5}, "between 0 and"),
        ({"angle": 380, "back": "A"}, "over 360"),
        ({"angle": "10-61-00", "back": "A"}, "not under 60"),
        ({"angle": 10, "station": "E"}, "needs a backsight"),
        ({"distance": 5, "sd_dist": 0}, "above zero"),
        ({"distance": 5, "target": "P"}, "same station"),
        ({}, "no angle and no distance"),
    ],
)
def test_a_bad_row_is_rejected_with_its_reason(tmp_path, row, reason):
    result = adjust(tmp_path, [*observe(PLACES, *ROUTE), {"station": "P", "target": "Q"} | row])
    assert [reason in row["reason"] for row in result.rows("REJECTED")] == [True]
    assert len(result.rows("RESIDUALS")) == len(ROUTE)
    assert worst_miss(result, PLACES) < 1e-6


@pytest.mark.parametrize(
    ("book", "words"),
    [
        ("station,target,direction\nP,A,0\nP,A,180\nP,Q,50\nP,Q,230", "both faces"),
        ("station,back,target,angle\nP,A,A,10\nP,A,Q,60", "DIRECTION_FIELD"),
        ("station,distance\nP,1", "TARGET_FIELD"),
        ("station,target,remark\nP,A,1", "no column for: Horizontal angle"),
    ],
)
def test_a_book_that_cannot_be_read_is_refused(tmp_path, book, words):
    assert words in adjust(tmp_path, book, call=refusal)


def test_x_is_north_on_a_plain_plane_unless_the_angles_say_otherwise(tmp_path):
    book = observe(PLACES, *ROUTE)
    result = adjust(tmp_path, book, [{"name": n, "X": PLACES[n].real, "Y": PLACES[n].imag} for n in "EACF"])
    assert worst_miss(result, PLACES) < 1e-6
    assert "“X” of control.csv is taken as north" in result.warnings
    swapped = [{"name": n, "Y": PLACES[n].real, "X": PLACES[n].imag} for n in "EACF"]
    assert "mirror image" in adjust(tmp_path, book, swapped, refusal)
    assert worst_miss(adjust(tmp_path, book, swapped, CONTROL_NORTH_FIELD="Y", CONTROL_EAST_FIELD="X"), PLACES) < 1e-6


def test_known_points_come_from_a_layer_in_any_system():
    names = list(POINTS)[:4]
    north, east, heights = np.array([POINTS[name] for name in names]).T
    expected = run("adjustsurvey", OBSERVATIONS=BOOK, CONTROL=KNOWN, GRID="EPSG:5186").column("north")
    for crs in ("EPSG:5186", "EPSG:5187", "EPSG:4737"):
        layer = make_layer(
            "Point", crs, list(zip(*by_proj("EPSG:5186", crs, east, north))), name=names, h_ell=heights + 24.5
        )
        result = run("adjustsurvey", OBSERVATIONS=BOOK, CONTROL=layer, GRID="EPSG:5186")
        assert result.column("north") == pytest.approx(expected, abs=1e-5)
        if crs == "EPSG:4737":
            assert "Choose a GRID" in refusal("adjustsurvey", OBSERVATIONS=BOOK, CONTROL=layer)
        else:
            assert re.search(
                "With no GRID.*nothing is reduced", run("adjustsurvey", OBSERVATIONS=BOOK, CONTROL=layer).warnings
            )


def test_a_steep_sight_is_a_zenith_angle_among_others(tmp_path):
    control = {"CONTROL": SILENT / "known_pair.csv"}
    result = run("adjustsurvey", OBSERVATIONS=SILENT / "shaft.csv", **control)
    found = {row["name"]: (row["north"], row["east"]) for row in result.rows()}
    assert [*found["TOP"], *found["FOOT"]] == pytest.approx([1000, 1010, 988, 1000], abs=1e-4)
    assert "go steeply up: line 4." in result.warnings
    assert result["REJECTED_COUNT"] == 0
    slip = write(tmp_path / "slip.csv", (SILENT / "shaft.csv").read_text().replace("89-30", "0-30"))
    assert run("adjustsurvey", OBSERVATIONS=slip, **control)["REJECTED_COUNT"] == 1


@pytest.mark.parametrize("more", ["", "K1,K2,P3,90-00-00,50,12-00-00\nK1,K2,P4,95-00-00,50,31-00-00\n"])
def test_angles_of_elevation_are_refused(tmp_path, more):
    book = write(tmp_path / "a.csv", (SILENT / "elevation_angles.csv").read_text() + more)
    assert "no zenith angle" in refusal("adjustsurvey", OBSERVATIONS=book, CONTROL=SILENT / "known_pair.csv")
