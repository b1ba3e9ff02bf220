"""fittransformation and applytransformation with the Helmert, rigid and affine models."""

import json

import numpy as np
import pytest
from pyproj import Transformer

from support import (
    ROOT,
    TEMPORARY,
    make_layer,
    refusal,
    rows_of,
    run,
    vertices,
    write,
    write_csv,
)


def common_points(path, count=25, noise=0.02, seed=0, blunders=(), unit=1.0, scale=1.00002):
    """Write a table of common points a Helmert transformation apart. `blunders`, as north + i·east, spoil the first."""
    random = np.random.default_rng(seed)
    source = random.uniform(0, 3000, count) + 1j * random.uniform(0, 3000, count) + 450000 + 200000j
    exact = scale * np.exp(1e-4j) * source + 100300 + 70j
    target = exact + random.normal(0, noise, count) + 1j * random.normal(0, noise, count)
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
    first_from_the_others = np.polyval(np.polyfit(source[1:], target[1:], 1), source[0])
    assert loo_north[0] + 1j * loo_east[0] == pytest.approx(target[0] - first_from_the_others, abs=1e-6)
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
    x, y = vertices(rows_of(layer)).T
    content = json.loads((tmp_path / "t.json").read_text())
    true = 1.00002 * np.exp(1e-4j) * (y + 1j * x) * 20 / 11 + 100300 + 70j
    assert np.abs(vertices(there.rows()) - np.array([true.imag, true.real]).T).max() < 1e-5
    by_pipeline = np.array(Transformer.from_pipeline(content["proj_pipeline"]).transform(x, y)).T
    assert np.abs(vertices(there.rows()) - by_pipeline).max() < 1e-6
    assert "outside the area enclosed by the common points" in there.warnings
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
        to_north=north + np.array([0, 0, 0, 0, 0, 35]),
        to_east=east,
    )
    assert "would not be detected: F." in run("fittransformation", INPUT=table, MODEL="affine").warnings
