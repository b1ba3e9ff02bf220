"""adjustnetwork from a result sheet to the sheets that are handed in, on the simulated survey in data/control."""

import re
from xml.etree import ElementTree

import numpy as np
import openpyxl
import pytest
from pyproj import Transformer
from simulated import geocentric

from korea_geodesy.plugin.menu import load_model
from support import (
    ROOT,
    TEMPORARY,
    Log,
    by_proj,
    degrees,
    read_csv,
    reference,
    refusal,
    run,
    write,
    write_csv,
    write_raster,
)

DATA = ROOT / "tests" / "data" / "control"
XYZ = ("x_ecef", "y_ecef", "z_ecef")
TRUTH = {row["name"]: np.array([float(row[axis]) for axis in XYZ]) for row in read_csv(DATA / "truth.csv")}
SHEET = (DATA / "result_sheet.csv").read_text(encoding="utf-8-sig")
ALL = dict.fromkeys(("RESIDUALS", "LOOPS", "CONTROL_CHECK"), TEMPORARY)


@pytest.fixture
def adjust(tmp_path):
    geoid = write_raster(tmp_path / "geoid.tif", np.full((9, 9), 24.5), 40, 124, 1)

    def adjusted(sheet=SHEET, how=run, **changes):
        given = {"CONTROL": write(tmp_path / "기지점.csv", sheet, "cp949"), "GEOID": geoid, "GRID": "EPSG:5186"}
        return how("adjustnetwork", **{"BASELINES": DATA / "baselines.csv"} | given | ALL | changes)

    return adjusted


def by_stations(stations, fixed="U1,U2,U3,U4", baselines="baselines.csv", how=run):
    return how("adjustnetwork", STATIONS=DATA / stations, BASELINES=DATA / baselines, FIXED=fixed, **ALL)


def named(result, output="OUTPUT"):
    return {row["name"]: row for row in result.rows(output)}


def errors(result):
    return {name: np.linalg.norm([row[axis] for axis in XYZ] - TRUTH[name]) for name, row in named(result).items()}


def flagged(result):
    return [f"{row['from']}-{row['to']}" for row in result.rows("RESIDUALS") if row["outlier"]]


def test_a_result_sheet_gives_the_truth(adjust):
    result = adjust()
    assert result["DOF"] == 33
    assert result["VTPV"] == pytest.approx(29.571, abs=0.2)
    assert max(errors(result).values()) < 0.01
    assert not result.warnings
    assert result["SUSPECT_CONTROL"] == ""
    assert result["UNCHECKED"] == ""
    rows = named(result)
    assert [rows["U2"][key] for key in ("north", "east", "h_ortho")] == pytest.approx([420500, 236000, 95], abs=1e-6)
    new = rows["N1"]
    assert (new["east"], new["north"]) == pytest.approx(by_proj(4737, 5186, new["lon"], new["lat"]), abs=1e-6)
    assert new["h_ortho"] == pytest.approx(new["h_ell"] - 24.5)
    assert by_stations("stations.csv")["VTPV"] == pytest.approx(29.571, abs=5e-4)


def test_control_on_bessel_comes_back_as_published(adjust):
    east, north = np.round(by_proj(5186, 5174, 230000, 420000), 3)
    row = named(adjust(f"점명,종선,횡선,표고\nU1,{north},{east},80\n", GRID="EPSG:5174"))["U1"]
    assert (row["east"], row["north"]) == pytest.approx((east, north), abs=1e-5)


def test_rows_with_only_a_position_or_only_a_height(adjust):
    result = adjust(
        "점명,X,Y,표고\nU1,420000,230000,\nU2,,,95\nU3,414500,236500,-\nU4,,,110\nN1,417000,,\n없는점,,,5\n"
    )
    rows = named(result)
    assert result["DOF"] == 45 - 24 + 6
    assert max(errors(result).values()) < 0.02
    assert (rows["U1"]["north"], rows["U4"]["h_ortho"]) == pytest.approx((420000, 110), abs=1e-6)
    assert (rows["U1"]["sd_north"], rows["U2"]["sd_up"]) == pytest.approx((0, 0), abs=1e-7)
    assert rows["U1"]["sd_up"] > 0.002
    assert named(result, "CONTROL_CHECK")["U2"]["d_north"] is None
    assert result["REJECTED_COUNT"] == 2
    assert "없는점" in result.warnings


def test_a_weighted_point_gives_way_by_its_weight(tmp_path):
    """One vector of σ 3 mm misses a point of σ 4 mm by 25 mm, which then takes 16 of them."""
    xyz = geocentric([0, 0], [0, 0.001], [0, 0])
    baselines = write_csv(
        tmp_path / "b.csv",
        **{"from": ["A"], "to": ["B"]},
        **dict(zip(("dx", "dy", "dz"), np.c_[xyz[1] - xyz[0] + [0, 0, 0.025]])),
    )
    control = write(tmp_path / "c.csv", "name,lat,lon,h_ell,sd_horiz,sd_up\nA,0,0,0,,\nB,0,0.001,0,0.004,\n")
    result = run("adjustnetwork", BASELINES=baselines, CONTROL=control, SIGMA_MM=3, SIGMA_PPM=0)
    assert (named(result)["B"]["z_ecef"], result["DOF"], result["VTPV"]) == pytest.approx((0.016, 3, 25), abs=1e-6)


def test_gamas_network_with_weighted_control(tmp_path):
    model = ElementTree.parse(reference("textbook/demo-g3-02.xml"))
    *matrices, both = (
        [1e-6 * float(value.text) for value in one.iterfind("{*}flt")] for one in model.iterfind(".//{*}cov-mat")
    )
    lines = {
        key: [one.findtext(f"{{*}}{key}") for one in model.iterfind(".//{*}vector")]
        for key in ("from", "to", "dx", "dy", "dz")
    }
    lines |= dict(zip(("cxx", "cyy", "czz"), zip(*matrices))) | dict.fromkeys(("cxy", "cxz", "cyz"), [0] * 4)
    points = {
        name: [one.findtext(f"{{*}}{key}") for one in model.iterfind(".//{*}xyz")]
        for name, key in zip(("name", *XYZ), ("id", *"xyz"))
    }
    # The band of the two points' matrix, row by row.
    points |= {
        name: [both[first], both[second]]
        for name, first, second in zip(("cxx", "cxy", "cxz", "cyy", "cyz", "czz"), (0, 1, 2, 3, 4, 6), range(9, 15))
    }
    rows = named(
        run(
            "adjustnetwork",
            BASELINES=write_csv(tmp_path / "b.csv", **lines),
            CONTROL=write_csv(tmp_path / "c.csv", **points),
        )
    )
    published = ElementTree.parse(reference("textbook/demo-g3-02-adj.xml")).findall(".//{*}point")
    assert len(published) == 5
    for point in published:
        row = rows[point.findtext("{*}id").strip()]
        for axis in "xyz":
            assert row[f"{axis}_ecef"] == pytest.approx(float(point.findtext(f"{{*}}{axis}-adjusted")), abs=2e-5)
            assert row[f"sd_{axis}"] == pytest.approx(
                float(point.findtext(f"{{*}}c{axis}{axis}")) ** 0.5 / 1000, abs=2e-5
            )


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"GEOID": None}, "Give a GEOID"),
        ({"GRID": "none"}, "Choose its system in CONTROL_SOURCE"),
        ({"sheet": "점명,X,Y\nU1,420000,230000\n"}, "No known height"),
        ({"sheet": "점명,표고\nU1,80\n"}, "no vectors join"),
        ({"sheet": SHEET.replace("U", "u")}, "The network has: U1"),
        ({"CONTROL": None}, "Give the known points"),
        ({"SHEET": "a.xls"}, ".xlsx"),
    ],
    ids=range(7),
)
def test_what_is_lacking_is_named(adjust, changes, message, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert message in adjust(how=refusal, **changes)


def test_a_wrong_known_point_is_named_and_no_vector_is():
    result = by_stations("stations_u1_20cm_north.csv")
    check = named(result, "CONTROL_CHECK")
    assert result["SUSPECT_CONTROL"] == "U1"
    assert flagged(result) == []
    assert [row["suspect"] for row in check.values()] == [True, False, False, False]
    assert [check[name]["d_north"] for name in check] == pytest.approx([0.2, 0, 0, 0], abs=0.015)
    assert check["U3"]["limit"] == pytest.approx(0.1 + 0.04 * 3**0.5)
    assert "Control check, over the limit" in result.warnings
    assert by_stations("stations_u1_20cm_north.csv", "U2,U3,U4")["VTPV"] == pytest.approx(28.65, abs=0.005)


def test_two_known_points_cannot_be_told_apart():
    result = by_stations("stations_u1_20cm_north.csv", "U1,U3")
    assert result["SUSPECT_CONTROL"] == "U1,U3"
    assert flagged(result) == []
    assert "cannot be told apart" in result.warnings


def test_control_that_merely_disagrees_is_said_to():
    result = by_stations("stations_3cm.csv")
    assert result["SUSPECT_CONTROL"] == ""
    assert flagged(result) == []
    assert "control disagrees within itself" in result.warnings
    assert "blunder" not in result.warnings


@pytest.mark.parametrize(
    ("old", "new", "name"), [("236500", "236500.08", "U3"), (",110", ",110.15", "U4"), ("420500", "420050", "U2")]
)
def test_any_known_point_and_any_axis(adjust, old, new, name):
    result = adjust(SHEET.replace(old, new))
    assert result["SUSPECT_CONTROL"] == name
    assert flagged(result) == []
    released = adjust(SHEET.replace(old, new), FIXED=",".join({"U1", "U2", "U3", "U4"} - {name}))
    assert max(errors(released).values()) < 0.02
    assert name in named(released, "CONTROL_CHECK")


@pytest.mark.parametrize("stations", ["stations.csv", "stations_u1_20cm_north.csv"])
def test_a_wrong_vector_is_still_the_vectors_fault(tmp_path, stations):
    wrong = write(tmp_path / "b.csv", (DATA / "baselines.csv").read_text().replace("696.3936", "696.8936"))
    result = by_stations(stations, baselines=wrong)
    assert result["SUSPECT_CONTROL"] == "U1" * ("u1" in stations)
    assert flagged(result) == ["N2-N4"]
    assert any(row["over_limit"] for row in result.rows("LOOPS"))


def test_a_known_point_on_one_vector_shares_the_blame(tmp_path):
    lines = (DATA / "baselines.csv").read_text().splitlines(keepends=True)
    result = by_stations(
        "stations_u1_20cm_north.csv",
        baselines=write(tmp_path / "b.csv", "".join(line for line in lines if not line.startswith("N1,U1"))),
    )
    assert result["SUSPECT_CONTROL"] == "U1"
    assert flagged(result) == ["U1-N1"]
    assert "in the observations U1–N1 instead of in U1" in result.warnings


def test_a_spur_and_all_that_hangs_on_it_is_named(tmp_path):
    assert by_stations("stations.csv", baselines="baselines_spur.csv")["UNCHECKED"] == "S1"
    more = (DATA / "baselines_spur.csv").read_text() + "S1,S2,10,20,30,,,,,,\nS1,S2,10.002,20,30,,,,,,\n"
    result = by_stations("stations.csv", baselines=write(tmp_path / "b.csv", more))
    assert result["UNCHECKED"] == "S1,S2"
    assert "Nothing checks these stations" in result.warnings


def test_vectors_given_twice_count_once():
    once, twice = (by_stations("stations.csv", baselines=name) for name in ("baselines.csv", "baselines_twice.csv"))
    assert twice.column("sd_up") == pytest.approx(once.column("sd_up"))
    assert twice["REJECTED_COUNT"] == 15


def test_an_edited_latitude_or_height_is_never_passed_over(tmp_path):
    def stations(cells, lat=36.3, height=100.0):
        other = ",".join(f"{value:.4f}" for value in geocentric(36.312345678, 127.412345678, 50.123))
        head = "name,x_ecef,y_ecef,z_ecef,lat,lon,h_ell"
        return write(
            tmp_path / "s.csv",
            f"{head}\nU1,{cells},{lat},127.3,{height}\nN1,{other},36.312345678,127.412345678,50.123\n",
        )

    cells = ",".join(f"{value:.4f}" for value in geocentric(36.3, 127.3, 100))
    assert not by_stations(stations(cells), "U1").warnings
    assert "U1 (lat/lon 0.111 m)" in by_stations(stations(cells, lat=36.300001), "U1", how=refusal)
    assert "U1 (h_ell 0.050 m)" in by_stations(stations(cells, height=100.05), "U1", how=refusal)
    assert "U1 (h_ell 0.050 m)" in by_stations(stations(cells, height=100.05), "N1").warnings
    assert named(by_stations(stations(",,", height=100.05), "U1"))["U1"]["h_ell"] == pytest.approx(100.05, abs=1e-6)


def test_plane_coordinates_that_are_only_carried_along_are_said_to_be(adjust):
    again = {"STATIONS": adjust()["OUTPUT"], "BASELINES": DATA / "baselines.csv", "FIXED": "U1"}
    assert "not adjusted" in run("adjustnetwork", **again).warnings
    assert "not adjusted" not in run("adjustnetwork", **again, GRID="EPSG:5186").warnings


def test_an_orthometric_height_moves_with_its_station(tmp_path):
    start = geocentric(36, 127, 125)
    end = geocentric(36.5, 127, 525)
    stations = write(tmp_path / "s.csv", "name,lat,lon,h_ell,표고\nA,36,127,125,100\nB,36.5,127,535,510\n")
    baselines = write(tmp_path / "b.csv", "from,to,dx,dy,dz\nA,B,{},{},{}\n".format(*end - start))
    result = run("adjustnetwork", STATIONS=stations, BASELINES=baselines, FIXED="A")
    assert result.column("h_ortho") == pytest.approx([100, 500])
    assert "B (-10.00 m)" in result.warnings
    assert run("reducebaselines", STATIONS=result["OUTPUT"]).column("geoid_mean") == pytest.approx([25])
    stale = write(tmp_path / "t.csv", stations.read_text().replace("535", "525"))
    assert "the slope of the geoid can explain: A–B" in run("reducebaselines", STATIONS=stale).warnings


def test_the_sheets_that_are_handed_in(adjust, tmp_path):
    renamed = (DATA / "baselines_spur.csv").read_text().replace("N1", "001").replace("N2", "3-1").replace("N3", "=1<2")
    result = adjust(
        BASELINES=write(tmp_path / "b.csv", renamed), SHEET=tmp_path / "성과.xlsx", JOB="대전 & 세종", LIMIT_SLOPE=5
    )
    book = openpyxl.load_workbook(result["SHEET"])
    rows = named(result)
    assert book.sheetnames == ["성과표", "GNSS높이측량 성과표", "정확도 관리표"]
    plane, heights, accuracy = ([[cell for cell in row if cell is not None] for row in sheet.values] for sheet in book)
    assert {row[0] for row in plane if len(row) == 6} == set(rows) >= {"001", "3-1", "=1<2"}
    assert {cell.data_type for cell in book["성과표"]["A"] if cell.value} == {"s"}
    lon, lat = by_proj(5186, 4737, 230000, 420000)
    (_, north, east, *numbers) = next(row for row in plane if row[:1] == ["U1"])
    assert re.fullmatch(r"36-\d\d-\d\d\.\d{4}", north)
    assert numbers == [104.5, 420000, 230000]
    assert (degrees(north), degrees(east)) == pytest.approx((lat, lon), abs=0.00006 / 3600)
    assert {row[0]: row[-1] for row in heights if len(row) == 8 and row[0] in ("U1", "001", "S1")} == {
        "U1": "기지점",
        "001": "O",
        "S1": "미점검",
    }
    line = next(row for row in accuracy if row[:2] == ["U1", "001"])
    assert line[2] == round(np.linalg.norm([2118.1129, 512.258, 1225.4061]), 3)
    assert line[-1] == 0.005
    assert "대전 & 세종" in accuracy[2]
    assert ["점검되지 않은 점: S1"] in accuracy
    assert "5 mm, as set for this job" in result.warnings


def test_the_report_sets_each_check_beside_its_limit(adjust, tmp_path):
    adjust(SHEET.replace("420000", "420000.2"), REPORT=tmp_path / "r.html", SURVEYOR="측량팀")
    html = (tmp_path / "r.html").read_text()
    for words in (
        "측량팀",
        "baselines.csv, 기지점.csv",
        "25 mm·√N, 공공측량 작업규정 article 27③",
        "FAIL",
        "<ellipse",
        " km<",
        "size:A4",
    ):
        assert words in html
    # U2 to N2 and back: -725.3502 + 725.3529, and so on.
    cells = re.search(r"<tr><td[^>]*>(?:U2–N2–U2|N2–U2–N2)</td>(.*?)</tr>", html)[1]
    assert [abs(float(text)) for text in re.findall(r">(-?[0-9.]+)<", cells)[1:]] == [2.7, 7.7, 2.9, 25]


def test_the_shipped_model_goes_from_files_to_sheets(tmp_path):
    import processing

    vectors = "".join(
        "Vector=1:?:{}:?:?:?:?:?:?:?:?:?:?:E\n".format(":".join(row.values()))
        for row in read_csv(DATA / "baselines.csv")
    )
    model = load_model()
    given = {definition.name(): TEMPORARY for definition in model.destinationParameterDefinitions()}
    (sheet,) = (name for name in given if "Sheets" in name)
    given |= {
        "INPUT": [str(write(tmp_path / "a.asc", f"[General]\nGPSVectors=MarkToMark\n[GPS]\n{vectors}"))],
        "CONTROL": str(DATA / "result_sheet.csv"),
        "GRID": next(at for at, title in enumerate(model.parameterDefinition("GRID").options()) if "5186" in title),
        "GEOID": str(write_raster(tmp_path / "g.tif", np.full((9, 9), 24.5), 40, 124, 1)),
        sheet: str(tmp_path / "a.xlsx"),
    }
    processing.run(model, given, feedback=Log())
    row = next(row for row in openpyxl.load_workbook(tmp_path / "a.xlsx")["성과표"].values if row[0] == "N1")
    assert row[:3:-1] == pytest.approx(
        Transformer.from_crs(4978, 5186, always_xy=True).transform(*TRUTH["N1"])[:2], abs=0.006
    )
