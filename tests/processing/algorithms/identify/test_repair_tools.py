"""identifysystem, reprojectlayer, fittransformation and applytransformation."""

import json
import re

import numpy as np
import pytest
from pyproj import CRS, Transformer
from qgis.core import QgsCoordinateReferenceSystem

from support import (
    ROOT,
    TEMPORARY,
    by_proj,
    make_layer,
    opened,
    reference,
    refusal,
    rows_of,
    run,
    save,
    vertices,
    write,
    write_csv,
)

LON, LAT = np.random.default_rng(0).uniform([126.9, 37.45], [127.1, 37.65], (40, 2)).T
SHAPES = [
    "MultiSurfaceZM(CurvePolygonZM(CompoundCurveZM(CircularStringZM(200000 450000 1 2,200050 450050 3 4,200100 450000 "
    "5 6),(200100 450000 5 6,200000 450000 1 2))),PolygonZM((201000 451000 0 0,201900 451000 0 1,201000 451900 0 "
    "2,201000 451000 0 3),(201100 451100 7 0,201200 451100 7 1,201100 451200 7 2,201100 451100 7 3)))",
    None,
]
CENTRAL = "+proj=tmerc +lat_0=38 +lon_0=127.0028902777778 +k=1 +x_0=200000 +y_0=500000 +ellps=bessel +units=m"


def seoul(code, label="", swapped=False, **columns):
    x, y = by_proj(4326, code, LON, LAT)
    return make_layer("Point", label, zip(y, x) if swapped else zip(x, y), **columns)


def test_without_evidence_the_look_alikes_are_tied(tmp_path):
    result = run("identifysystem", INPUT=seoul(5174, "EPSG:2097"), PREVIEW=TEMPORARY, REPORT=tmp_path / "r.html")
    tied = {row["system"]: row for row in result.rows() if row["tied"]}
    assert result["BEST"] == ""
    assert {"EPSG:5174", "EPSG:2097", "EPSG:5181"} <= set(tied)
    assert "cadastral-central" in tied["EPSG:5174"]["same_as"]
    assert "cadastral-central" not in [row["system"] for row in result.rows()]
    assert "would settle it" in (tmp_path / "r.html").read_text()
    preview = [row for row in result.rows("PREVIEW") if row["candidate"] == "EPSG:5174"]
    assert np.abs(vertices(preview) - np.array([LON, LAT]).T).max() < 1e-6


@pytest.mark.parametrize("code", [5174, 2097, 5181, 5186, 5179, 5178, 4326])
@pytest.mark.parametrize("swapped", [False, True])
def test_a_trusted_layer_or_its_own_latitudes_settle_it(code, swapped):
    for evidence in (
        {"INPUT": seoul(code, swapped=swapped), "REFERENCE": seoul(3857, "EPSG:3857")},
        {"INPUT": seoul(code, "EPSG:5186", swapped, 위도=LAT, 경도=LON)},
    ):
        result = run("identifysystem", **evidence)
        first = result.rows()[0]
        assert result["BEST"] == f"EPSG:{code}"
        assert result["SWAPPED"] == swapped
        assert first["swapped"] == swapped
        assert not first["tied"]
        assert first["miss"] < 0.02


def test_a_known_place_settles_only_what_is_kilometres_apart():
    assert run("identifysystem", INPUT=seoul(5186), NEAR="126.98,37.57 [EPSG:4326]")["BEST"] == "EPSG:5186"
    result = run("identifysystem", INPUT=seoul(5174), NEAR="198000,552000 [EPSG:5186]")
    assert result["BEST"] == ""
    assert {row["system"] for row in result.rows() if row["tied"]} == {"EPSG:5174", "EPSG:2097", "EPSG:5181"}


@pytest.mark.parametrize("code", [5174, 2097, 5181])
@pytest.mark.parametrize("bearing", range(0, 360, 90))
def test_one_place_good_to_50_m_tells_the_look_alikes_apart(code, bearing):
    east, north = by_proj(4326, 5186, LON[0], LAT[0])
    near = f"{east + 49 * np.sin(np.radians(bearing))},{north + 49 * np.cos(np.radians(bearing))} [EPSG:5186]"
    corner = "{},{}".format(*by_proj(4326, code, LON[0], LAT[0]))
    assert run("identifysystem", INPUT=seoul(code), NEAR=near, CORNER=corner)["BEST"] == f"EPSG:{code}"
    assert run("identifysystem", INPUT=seoul(code), NEAR=near, NEAR_DISTANCE=0.05)["BEST"] == f"EPSG:{code}"


def test_a_short_distance_is_measured_to_the_whole_layer():
    """The known point is in no sample, and the sample's first point is where EPSG:2097 would put it."""
    true = by_proj(5174, 4162, 198000, 451000)
    points = [by_proj(4162, 2097, *true), (198000, 451000), *((199000 + n, 455000) for n in range(9000))]
    near = "{},{} [EPSG:4162]".format(*true)
    rows = run("identifysystem", INPUT=make_layer("Point", "", points), NEAR=near, NEAR_DISTANCE=0.05).rows()
    assert {row["system"] for row in rows if row["fits"]} == {"EPSG:5174", "EPSG:2097"}
    field = make_layer(
        "Polygon", "", ["Polygon((197900 450900,198100 450900,198100 451100,197900 451100,197900 450900))"]
    )
    assert run("identifysystem", INPUT=field, NEAR=near, NEAR_DISTANCE=0.01)["BEST"] == "EPSG:5174"
    assert "needs NEAR" in refusal("identifysystem", INPUT=field, CORNER="1,2")


def test_an_island_missing_from_the_map_is_not_excluded():
    east, north = by_proj(4326, 5185, 125.43, 34.68)  # Heuksando
    result = run("identifysystem", INPUT=make_layer("Point", "", [(east, north)]))
    assert result["BEST"] == ""
    assert "EPSG:5185" in [row["system"] for row in result.rows() if row["tied"]]


def test_evidence_that_fits_nothing_gives_no_answer(tmp_path):
    result = run("identifysystem", INPUT=seoul(5174, 위도=LAT + 0.02, 경도=LON))
    assert result["BEST"] == ""
    assert "No system" in result.warnings
    assert run("identifysystem", INPUT=write_csv(tmp_path / "a.csv", X=[9e8], Y=[9e8])).rows() == []


def test_the_seoul_districts():
    path = reference("korea/seoul_districts/seoul_municipalities.shp")
    result = run("reprojectlayer", INPUT=path, TARGET="EPSG:5186")
    original = vertices(rows_of(path))
    assert np.abs(vertices(result.rows()) - np.array(by_proj(5174, 5186, *original.T)).T).max() < 0.01
    assert "종로구" in [value for row in result.rows() for value in row.values() if isinstance(value, str)]
    assert "defective" in result.warnings
    assert "EPSG:5174" in result.warnings
    assert run("identifysystem", INPUT=path, REFERENCE=result["OUTPUT"])["BEST"] == "EPSG:5174"


@pytest.mark.parametrize("tool", ["reprojectlayer", "reprojectpoints"])
@pytest.mark.parametrize("shift", ["", " +towgs84=-145.907,505.034,685.756,-1.162,2.347,1.592,6.342"])
def test_a_defective_crs_is_recognised(tool, shift):
    result = run(
        tool,
        INPUT=make_layer("Point", QgsCoordinateReferenceSystem.fromProj(CENTRAL + shift), [(200000, 450000)]),
        TARGET="EPSG:5186",
    )
    assert vertices(result.rows())[0] == pytest.approx(by_proj(5174, 5186, 200000, 450000), abs=1e-4)


def test_a_shapefile_in_cp949_with_no_cpg(tmp_path):
    save(make_layer("Point", "EPSG:5186", [(2e5, 55e4)], 이름=["똠방각하"]), tmp_path / "a.shp", "CP949")
    (tmp_path / "a.cpg").unlink()
    for source in (tmp_path / "a.shp", opened(tmp_path / "a.shp")):
        assert run("reprojectlayer", INPUT=source, OUTPUT=tmp_path / "b.shp").rows()[0]["이름"] == "똠방각하"
    assert run("importtable", INPUT=tmp_path / "a.shp").rows()[0]["이름"] == "똠방각하"


def test_parts_curves_z_and_m_survive_and_a_wrong_label_is_overridden():
    layer = make_layer("MultiSurfaceZM", "EPSG:2097", SHAPES, id=[1, 2])
    before = rows_of(layer)
    after = run("reprojectlayer", INPUT=layer, SOURCE="EPSG:5174", TARGET="EPSG:5179").rows()
    assert np.abs(vertices(after) - np.array(by_proj(5174, 5179, *vertices(before).T)).T).max() < 1e-4
    assert [(v.z(), v.m()) for v in after[0]["geometry"].vertices()] == [
        (v.z(), v.m()) for v in before[0]["geometry"].vertices()
    ]
    assert "CircularString" in after[0]["geometry"].asWkt()
    assert after[1]["geometry"].isNull()


def test_swapped_axes_and_a_far_vertex():
    layer = make_layer(
        "LineString", "EPSG:5186", ["LineString(550000 200000,551000 201000)", "LineString(550000 200000,9e6 0)"]
    )
    result = run("reprojectlayer", INPUT=layer, SWAP_AXES=True)
    assert vertices(result.rows()) == pytest.approx(np.array([[200000, 550000], [201000, 551000]]))
    assert result["REJECTED_COUNT"] == 1


def common_points(path, count=25, noise=0.02, seed=0, blunders=(), unit=1.0, scale=1.00002):
    random = np.random.default_rng(seed)
    source = random.uniform(0, 3000, count) + 1j * random.uniform(0, 3000, count) + 450000 + 200000j
    target = (
        scale * np.exp(1e-4j) * source
        + 100300
        + 70j
        + random.normal(0, noise, count)
        + 1j * random.normal(0, noise, count)
    )
    target[: len(blunders)] += np.array(blunders)
    return write_csv(
        path,
        name=[f"C{n}" for n in range(count)],
        from_north=source.real / unit,
        from_east=source.imag / unit,
        to_north=target.real,
        to_east=target.imag,
    )


@pytest.mark.parametrize("model", ["helmert", "rigid", "affine"])
@pytest.mark.parametrize("seed", range(6))
def test_two_blunders_are_flagged_and_no_others(tmp_path, model, seed):
    table = common_points(tmp_path / "a.csv", seed=seed, blunders=(35, 0.6j), scale=1)
    result = run("fittransformation", INPUT=table, MODEL=model, RESIDUALS=TEMPORARY)
    assert [row["name"] for row in result.rows("RESIDUALS") if row["outlier"]] == ["C0", "C1"]
    assert result.column("d_north", "RESIDUALS")[0] == pytest.approx(35, abs=0.1)


def test_parameters_errors_and_leave_one_out_against_plain_least_squares(tmp_path):
    result = run(
        "fittransformation", INPUT=common_points(tmp_path / "a.csv", 8), RESIDUALS=TEMPORARY, REPORT=tmp_path / "r.html"
    )
    north, east, to_north, to_east, loo_north, loo_east = (
        result.column(key, "RESIDUALS")
        for key in ("from_north", "from_east", "to_north", "to_east", "loo_north", "loo_east")
    )
    source = north + 1j * east - 451500 - 201500j
    target = to_north + 1j * to_east
    assert loo_north[0] + 1j * loo_east[0] == pytest.approx(
        target[0] - np.polyval(np.polyfit(source[1:], target[1:], 1), source[0]), abs=1e-6
    )
    turn, shift = np.polyfit(source, target, 1)
    error = np.sqrt((abs(target - turn * source - shift) ** 2).sum() / 12 / (abs(source - source.mean()) ** 2).sum())
    assert f'{(abs(turn) - 1) * 1e6:.4f}</td><td class="n">{error * 1e6:.4f}' in (tmp_path / "r.html").read_text()


@pytest.mark.parametrize("model", ["helmert", "affine"])
def test_apply_equals_proj_closes_and_warns_outside_the_hull(tmp_path, model):
    table = common_points(tmp_path / "a.csv", noise=0, unit=20 / 11)
    file = run("fittransformation", INPUT=table, MODEL=model, SOURCE_UNIT="gan", OUTPUT=tmp_path / "t.json")["OUTPUT"]
    layer = make_layer(
        "LineStringZ", "", ["LineStringZ(110800 248300 5,110900 248400 6)", "LineStringZ(110800 248300 5,0 0 6)"]
    )
    there = run("applytransformation", INPUT=layer, TRANSFORMATION=file, TARGET="EPSG:5186")
    (x, y) = vertices(rows_of(layer)).T
    content = json.loads((tmp_path / "t.json").read_text())
    true = 1.00002 * np.exp(1e-4j) * (y + 1j * x) * 20 / 11 + 100300 + 70j
    assert np.abs(vertices(there.rows()) - np.array([true.imag, true.real]).T).max() < 1e-5
    assert (
        np.abs(
            vertices(there.rows()) - np.array(Transformer.from_pipeline(content["proj_pipeline"]).transform(x, y)).T
        ).max()
        < 1e-6
    )
    assert "hull" in there.warnings
    assert "feature 2" in there.warnings
    assert "feature 1" not in there.warnings
    assert there["OUTPUT"].crs().authid() == "EPSG:5186"
    assert content["format_version"] == 1
    back = run("applytransformation", INPUT=there["OUTPUT"], TRANSFORMATION=file, INVERSE=True)
    assert np.abs(vertices(back.rows()) - np.array([x, y]).T).max() < 1e-6
    assert "간" in run("fittransformation", INPUT=table).warnings


def test_a_file_of_format_1_opens_and_a_newer_one_is_refused(tmp_path):
    stored = ROOT / "tests/data/stored/transformation-1.json"
    table = write(tmp_path / "a.csv", "종선,횡선\n100,200\n")
    (row,) = run("applytransformation", INPUT=table, TRANSFORMATION=stored).rows()
    assert (row["north"], row["east"]) == pytest.approx((549960, 200220))
    newer = write(tmp_path / "t.json", stored.read_text().replace('version": 1', 'version": 3'))
    assert "newer release" in refusal("applytransformation", INPUT=table, TRANSFORMATION=newer)


def test_weak_and_degenerate_common_points(tmp_path):
    def table(*rows):
        return write(tmp_path / "a.csv", "\n".join(["from_north,from_east,to_north,to_east", *rows]))

    assert "nothing checks" in run("fittransformation", INPUT=table("0,0,5,5", "100,0,105,5")).warnings
    assert "do not determine" in refusal("fittransformation", INPUT=table("0,0,5,5"))
    assert "do not determine" in refusal("fittransformation", INPUT=table("0,0,5,5", "0,0,5,5", "0,0,5,5"))
    assert "do not determine" in refusal(
        "fittransformation", INPUT=table("0,0,5,5", "1,1,6,6", "2,2,7,7", "9,9,14,14"), MODEL="affine"
    )
    assert "mirror" in refusal("fittransformation", INPUT=table("0,0,0,0", "100,0,0,100", "0,300,300,0"))
    rough = run("fittransformation", INPUT=common_points(tmp_path / "a.csv", noise=0.3))
    assert rough["OUTLIER_COUNT"] == 0
    assert "does not meet the tolerance" in rough.warnings


def test_repeated_headers_never_give_an_identity(tmp_path):
    rows = "A,451000,201000,551305,201070\nB,452000,201100,552305,201170\n"
    grouped = write(tmp_path / "a.csv", "점명,변환전,,변환후,\n,종선,횡선,종선,횡선\n" + rows)
    plain = write(tmp_path / "b.csv", "점명,X,Y,X,Y\n" + rows)
    fields = {"FROM_NORTH_FIELD": "X", "FROM_EAST_FIELD": "Y"}
    assert "named twice" in refusal("fittransformation", INPUT=plain, **fields, TO_NORTH_FIELD="X", TO_EAST_FIELD="Y")
    for parameters in ({"INPUT": grouped}, {"INPUT": plain, **fields, "TO_NORTH_FIELD": "X_2", "TO_EAST_FIELD": "Y_2"}):
        run("fittransformation", **parameters, OUTPUT=tmp_path / "t.json")
        assert json.loads((tmp_path / "t.json").read_text())["offset"] == pytest.approx([100305, 70])


def test_a_point_that_alone_holds_the_fit_is_named(tmp_path):
    north = np.array([0, 500, 1000, 1500, 2000, 1000])
    east = np.array([0, 2, -2, 1, 0, 900])
    table = write_csv(
        tmp_path / "a.csv",
        name=list("ABCDEF"),
        from_north=north,
        from_east=east,
        to_north=north + 35 * (east == 900),
        to_east=east,
    )
    assert "would go unseen: F." in run("fittransformation", INPUT=table, MODEL="affine").warnings


@pytest.mark.parametrize("seed", range(6))
def test_a_dense_reference_of_other_things_settles_nothing(seed):
    random = np.random.default_rng(seed)
    dense = make_layer("Point", "EPSG:5181", random.uniform([198000, 448000], [201000, 451000], (1500, 2)))
    assert (
        run(
            "identifysystem",
            INPUT=make_layer("Point", "", random.uniform([199000, 449000], [200000, 450000], (3, 2))),
            REFERENCE=dense,
        )["BEST"]
        == ""
    )


def test_bessel_latitudes_and_national_data_in_one_belt():
    lon, lat = by_proj(4326, 4162, LON, LAT)
    assert run("identifysystem", INPUT=seoul(2097, lat=lat, lon=lon), GEOGRAPHIC="EPSG:4162")["BEST"] == "EPSG:2097"
    unstated = run("identifysystem", INPUT=seoul(2097, lat=lat, lon=lon)).rows()
    assert {row["system"] for row in unstated if row["tied"]} == {
        "EPSG:2097",
        "EPSG:5174",
    }  # 5174 with 1910s longitudes
    busan = run("identifysystem", INPUT=make_layer("Point", "", [by_proj(4326, 5174, 129.07, 35.18)])).rows()
    assert ("EPSG:5174", False) in [(row["system"], row["swapped"]) for row in busan if row["tied"]]


@pytest.mark.parametrize(
    ("code", "old", "new"),
    [
        (5186, "D_Korea_2000|D_Korea_Geodetic_Datum_2002", "D_ITRF_2000"),
        (5174, "D_Korean_Datum_1985", "D_Korea"),
        (5174, "Datum_1985", "Datum_1995"),
        (5174, "D_Korean_Datum_1985", "D_Tokyo"),
    ],
)
def test_prj_files_that_circulate(tmp_path, code, old, new):
    path = save(seoul(code, f"EPSG:{code}"), tmp_path / "a.shp")
    text, count = re.subn(
        old, new, re.sub(r'(PROJCS|GEOGCS)\["[^"]*"', r'\1["PCS_TM"', path.with_suffix(".prj").read_text())
    )
    write(path.with_suffix(".prj"), text)
    assert count
    assert (
        np.abs(vertices(run("reprojectlayer", INPUT=path, TARGET="EPSG:4326").rows()) - np.array([LON, LAT]).T).max()
        < 1e-6
    )


def test_a_prj_whose_code_contradicts_its_parameters(tmp_path):
    path = save(seoul(5174, "EPSG:5174"), tmp_path / "a.shp")
    write(path.with_suffix(".prj"), CRS(5174).to_wkt("WKT1_GDAL").replace('"5174"', '"2097"'))
    result = run("reprojectlayer", INPUT=path)
    assert "parameters of EPSG:5174" in result.warnings or "(EPSG:5174)" in result.info
