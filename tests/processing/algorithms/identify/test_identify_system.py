"""identifysystem: what each kind of evidence settles, and what it leaves tied."""

import numpy as np
import pytest

from support import (
    TEMPORARY,
    by_proj,
    make_layer,
    refusal,
    run,
    vertices,
    write_csv,
)

LON, LAT = np.random.default_rng(0).uniform([126.9, 37.45], [127.1, 37.65], (40, 2)).T


def seoul(code, label="", swapped=False, **columns):
    """Return a layer of the points LON and LAT in the system EPSG:`code`, whose CRS claims to be `label`."""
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


@pytest.mark.parametrize("seed", range(6))
def test_a_dense_reference_of_other_things_settles_nothing(seed):
    random = np.random.default_rng(seed)
    dense = make_layer("Point", "EPSG:5181", random.uniform([198000, 448000], [201000, 451000], (1500, 2)))
    unrelated = make_layer("Point", "", random.uniform([199000, 449000], [200000, 450000], (3, 2)))
    assert run("identifysystem", INPUT=unrelated, REFERENCE=dense)["BEST"] == ""


def test_bessel_latitudes_and_national_data_in_one_belt():
    lon, lat = by_proj(4326, 4162, LON, LAT)
    assert run("identifysystem", INPUT=seoul(2097, lat=lat, lon=lon), GEOGRAPHIC="EPSG:4162")["BEST"] == "EPSG:2097"
    unstated = run("identifysystem", INPUT=seoul(2097, lat=lat, lon=lon)).rows()
    # EPSG:5174 fits too, if the longitudes are those of the 1910s.
    assert {row["system"] for row in unstated if row["tied"]} == {"EPSG:2097", "EPSG:5174"}
    busan = run("identifysystem", INPUT=make_layer("Point", "", [by_proj(4326, 5174, 129.07, 35.18)])).rows()
    assert ("EPSG:5174", False) in [(row["system"], row["swapped"]) for row in busan if row["tied"]]
