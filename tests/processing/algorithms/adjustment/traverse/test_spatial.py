"""The spatial adjustment, against published networks, an independent adjustment, and geometry computed by PROJ."""

import itertools
from xml.etree import ElementTree

import dense_adjustment
import numpy as np
import pytest
from dense_adjustment import by_station, simulate
from field_books import in_space
from pyproj import Transformer
from traverse_jobs import DAEJEON, DAEJEON_GRID, DEVIATIONS, adjust, by_name, listed, truth, worst_miss

from support import INSTRUMENTS, read_csv, reference, refusal, write_raster

FLAT = {"MODEL": "spatial", "REFRACTION": 1}
SITE = {"A": (0, 0, 10), "B": (200, 30, 14), "C": (60, 180, 3), "P": (110, 70, 55), "Q": (-40, 120, 21)}
_COLUMNS = {"direction": "direction", "z-angle": "zenith", "distance": "distance", "s-distance": "slope"}


def gama(name):
    """Return the tables of one of GNU Gama's networks, with a row for each observation, and its order of axes."""
    root = ElementTree.parse(reference(f"textbook/{name}.gkf")).getroot()
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    is_east_first = root.find("network").get("axes-xy") == "en"
    defaults = root.find(".//points-observations").attrib
    book = []
    for group in root.iter("obs"):
        for element in group:
            column = _COLUMNS[element.tag]
            is_angle = column in ("direction", "zenith")
            default = defaults.get("zenith-angle-stdev" if column == "zenith" else f"{column}-stdev")
            error = float(element.get("stdev", default))
            row = {"station": element.get("from", group.get("from")), "target": element.get("to")}
            row[column] = float(element.get("val")) * (0.9 if is_angle else 1)
            book.append(row | ({"sd_angle": error * 0.324} if is_angle else {"sd_dist": error / 1000}))
    control = []
    for point in root.iter("point"):
        if point.get("fix"):
            x, y, z = (point.get(axis, "") for axis in "xyz")
            control.append(
                {
                    "name": point.get("id"),
                    "north": y if is_east_first else x,
                    "east": x if is_east_first else y,
                    "h_ortho": z,
                }
            )
    return book, control


def published(name):
    """Return the one new point of an .adj file: its position, and its standard deviations."""
    words = reference(f"textbook/{name}.adj").read_text().strip().splitlines()[-1].split()
    return np.array(words)[[4, 1, 7]].astype(float), np.array(words)[[6, 3, 9]].astype(float) / 100


def test_wolfs_distances_and_zenith_angles(tmp_path):
    book, control = gama("Wolf_3D_DistanceVerticalAngle_fix")
    result = adjust(tmp_path, book, CONTROL=control, **FLAT)
    position, deviations = published("Wolf_3D_DistanceVerticalAngle_fix")
    assert by_name(result)["P"] == pytest.approx(position, abs=1e-4)
    assert by_name(result, DEVIATIONS)["P"] == pytest.approx(deviations, abs=1e-4)


@pytest.mark.parametrize(("dx", "dy", "axes"), [(1999.98, 5000.02, "dx north"), (5000.02, 1999.98, "dx east")])
def test_casparys_network_with_a_vector_in_either_order_of_axes(tmp_path, dx, dy, axes):
    book, control = gama("Caspary")
    covariance = {"cxx": 256e-6, "cxy": 0, "cxz": 0, "cyy": 256e-6, "cyz": 0, "czz": 3844e-6}
    vector = [{"from": "4", "to": "N", "dx": dx, "dy": dy, "dz": 1099.94, **covariance}]
    result = adjust(tmp_path, book, CONTROL=control, BASELINES=vector, **FLAT)
    position, deviations = published("Caspary")
    assert by_name(result)["N"] == pytest.approx(position, abs=1e-4)
    assert by_name(result, DEVIATIONS)["N"] == pytest.approx(deviations, abs=1e-4)
    assert axes in result.warnings
    assert len(result.rows("RESIDUALS")) == len(book) + 1


def test_a_real_cave(tmp_path):
    book, control = gama("Zeman_cave")
    found = by_name(adjust(tmp_path, book, CONTROL=control, **FLAT))
    answer = read_csv(reference("textbook/Zeman_cave_adjusted.csv"))
    misses = [
        abs(found[row["name"]][index] - float(row[axis]))
        for row in answer
        for index, axis in enumerate("xyz")
        if row[axis]
    ]
    assert len(misses) == 121
    assert max(misses) < 1e-4


def assert_equals_dense(result, book, positions, fixed, datum=None):
    expected, vtpv = dense_adjustment.adjust(book, positions, fixed, datum=datum)
    assert result["VTPV"] == pytest.approx(vtpv, rel=1e-4)
    for name, (position, deviations) in expected.items():
        assert by_name(result)[name] == pytest.approx(position, abs=2e-5)
        assert by_name(result, DEVIATIONS)[name] == pytest.approx(deviations * (vtpv / result["DOF"]) ** 0.5, rel=0.002)


SHOTS = {"1": (120, 60, 80), "2": (90, 75, 50), "3": (150, 20, 9), "4": (-20, 100, 60)}
TO_SHOTS = [
    "P 1 direction slope zenith",
    "P 2 direction slope zenith",
    "P 3 direction distance zenith",
    "Q 4 angle A slope zenith",
]
EVERY_LINE = [f"{start} {end} direction slope zenith" for start, end in itertools.permutations(SITE, 2)]


def test_a_network_with_taped_heights_and_steep_shots(tmp_path):
    book = by_station(simulate(SITE | SHOTS, EVERY_LINE + TO_SHOTS, seed=1, h_inst=1.5, h_target=1.9))
    result = adjust(tmp_path, book, CONTROL=listed(SITE, "AB"), **FLAT)
    assert_equals_dense(result, book, SITE | SHOTS, "AB")


@pytest.mark.parametrize("kinds", ["direction slope zenith", "slope", "slope zenith"])
def test_a_free_network_is_fitted_to_its_rough_positions(tmp_path, kinds):
    points = SITE | {"R": (30, -90, 70)}
    shots = TO_SHOTS[:3] if "direction" in kinds else []
    rough = {
        name: np.add(position, np.random.default_rng(ord(name)).normal(0, 0.02, 3)) for name, position in points.items()
    }
    sights = [f"{start} {end} {kinds}" for start, end in itertools.permutations(points, 2)]
    book = by_station(simulate(points | SHOTS, sights + shots, seed=2))
    result = adjust(tmp_path, book, STATIONS=listed(rough, points), **FLAT)
    assert_equals_dense(result, book, rough | {name: SHOTS[name] for name in "123" if shots}, (), datum=points)


def test_distances_alone_from_points_in_one_plane_need_a_rough_height(tmp_path):
    points = {"A": (0, 0, 0), "B": (90, 0, 0), "C": (0, 80, 0), "D": (70, 70, 0), "P": (30, 40, -25)}
    book = simulate(points, [f"{name} P slope" for name in "ABCD"])
    assert "two possible positions in space" in adjust(tmp_path, book, refusal, CONTROL=listed(points, "ABCD"), **FLAT)
    rough = listed({"P": (31, 38, -20)}, "P")
    assert worst_miss(adjust(tmp_path, book, CONTROL=listed(points, "ABCD"), STATIONS=rough, **FLAT), points) < 1e-6


def test_distances_alone_from_points_in_space_need_nothing_more(tmp_path):
    book = simulate(SITE, [f"Q {name} slope" for name in "ABCP"])
    assert worst_miss(adjust(tmp_path, book, CONTROL=listed(SITE, "ABCP"), **FLAT), SITE) < 1e-6


def test_a_shaft_is_plumbed_at_two_wires(tmp_path):
    points = SITE | {"A0": (0, 0, -30), "B0": (200, 30, -31), "U": (100, -50, -32)}
    sights = [
        "A A0 direction slope zenith",
        "B0 B slope zenith",
        "A0 B0 direction slope zenith",
        "A0 U direction slope zenith",
    ]
    result = adjust(tmp_path, simulate(points, sights), CONTROL=listed(points, "AB"), **FLAT)
    assert worst_miss(result, {name: points[name] for name in ("A0", "B0", "U")}) < 1e-6
    assert result["REJECTED_COUNT"] == 0


def test_a_wrong_target_height_is_named_and_a_wrong_known_height_too(tmp_path):
    book = simulate(SITE, EVERY_LINE, seed=3, h_target=0)
    control = listed(SITE, "ABC")
    control[2]["h_ortho"] += 0.2
    result = adjust(tmp_path, book, CONTROL=control, **FLAT)
    assert result["SUSPECT_CONTROL"] == "C"
    assert by_name(result, ["d_up"], "CONTROL_CHECK")["C"] == pytest.approx(0.2, abs=0.01)
    book[3]["h_target"] = 0.2
    assert (
        "the worst first: zenith angle A–Q (line 5)"
        in adjust(tmp_path, book, CONTROL=listed(SITE, "ABC"), **FLAT).warnings
    )


def test_without_a_known_height_there_are_no_heights(tmp_path):
    control = [{"name": name, "north": SITE[name][0], "east": SITE[name][1]} for name in "AB"]
    found = by_name(adjust(tmp_path, simulate(SITE, EVERY_LINE), CONTROL=control, **FLAT))
    assert found["P"] == pytest.approx([110, 70, np.nan], abs=1e-6, nan_ok=True)


def test_a_raw_file_on_the_grid():
    result = adjust(None, DAEJEON, MODEL="spatial", **DAEJEON_GRID)
    assert worst_miss(result, truth(INSTRUMENTS / "daejeon_truth.csv")) < 0.0005


@pytest.mark.parametrize("known_as", ["h_ortho", "h_ell"])
def test_baselines_and_sights_over_kilometres_on_the_grid(tmp_path, known_as):
    places = {"A": 420_000 + 280_000j, "B": 421_500 + 280_400j, "C": 420_600 + 281_900j, "G": 425_000 + 276_000j}
    heights = {"A": 520, "B": 610, "C": 455, "G": 90}
    to_geocentric = Transformer.from_pipeline(
        "+proj=pipeline +step +inv +proj=tmerc +lat_0=38 +lon_0=127 +x_0=200000 +y_0=600000 +ellps=GRS80 "
        "+step +proj=cart +ellps=GRS80"
    )
    xyz = {
        name: np.array(to_geocentric.transform(place.imag, place.real, heights[name])) for name, place in places.items()
    }
    vectors = [
        {"from": start, "to": end, **dict(zip(("dx", "dy", "dz"), xyz[end] - xyz[start]))}
        for start, end in ("GA", "GB")
    ]
    book = in_space("EPSG:5186", places, heights, list(itertools.permutations("ABC", 2)))
    known = [{"name": "G", "north": 425_000, "east": 276_000, known_as: 90 - 25 * (known_as == "h_ortho")}]
    geoid = write_raster(tmp_path / "g.tif", np.full((9, 9), 25.0), 40, 124, 1)
    result = adjust(tmp_path, book, CONTROL=known, BASELINES=vectors, GRID="EPSG:5186", GEOID=geoid, MODEL="spatial")
    expected = {name: (place.real, place.imag, heights[name] - 25) for name, place in places.items()}
    assert worst_miss(result, expected) < 0.0002
    assert result["DOF"] == 12


def test_baselines_need_the_spatial_model_and_gnss_needs_a_grid(tmp_path):
    book = simulate(SITE, EVERY_LINE)
    tables = {
        "CONTROL": listed(SITE, "AB"),
        "BASELINES": [{"from": "A", "to": "P", "dx": 1, "dy": 2, "dz": 3, "solution": "fixed"}],
    }
    assert "only in a spatial adjustment" in adjust(tmp_path, book, refusal, **tables)
    assert "Choose a GRID" in adjust(tmp_path, book, refusal, **tables, **FLAT)
