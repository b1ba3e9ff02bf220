"""Plane networks and their closures, on simulated figures whose true places are known, as north + i·east."""

import itertools

import numpy as np
import pytest
from field_books import core_inputs, mesh, observe, traverse

from korea_geodesy.geodesy import terrestrial
from korea_geodesy.geodesy.messages import GeodesyError

PLACES = {
    "A": 0j, "B": 100 + 900j, "C": 950 + 1100j, "D": 1000 - 100j, "E": -400 - 300j,
    "P": 300 + 200j, "Q": 420 + 640j, "R": 700 + 420j, "S": 820 + 800j, "F": 1300 + 1500j,
}  # fmt: skip
ROUTE = traverse(*"EAPRQSCF")


def adjusted(rows, known, places=PLACES, rough=None):
    """Return the adjusted places by name, and the whole result. `places` gives the `known` points their coordinates."""
    labels, observations, control = core_inputs(rows, known, places)
    rough_rows = None
    if rough is not None:
        rough_places = [rough.get(name, np.nan + 0j) for name in labels.points]
        rough_rows = np.array([[place.real, place.imag] for place in rough_places])
    result = terrestrial.adjust_plane(labels, observations, control, rough_rows).adjusted
    return dict(zip(labels.points, result.values @ [1, 1j])), result


def distances(*pairs):
    """Return the sights, as `observe` takes them, of a distance between each pair of points."""
    return [f"distance {first} {second}" for first, second in pairs]


def directions(**targets):
    """Return the sights of a set of directions at each station, given as STATION="TARGETS"."""
    return [f"direction {station} {target}" for station, ends in targets.items() for target in ends]


# By name of the figure: its known points, and its sights.
FIGURES = {
    "traverse": ("EACF", ROUTE),
    "traverse with no backsight": ("AC", traverse(*"APRQSC", oriented=False)),
    "loop on one bearing": ("A", [*traverse(*"QAPRQA"), "distance Q A", "bearing A P"]),
    "traverse by bearings": ("AC", [f"{k} {a} {b}" for k in ("bearing", "distance") for a, b in ("AP", "PR", "RC")]),
    "intersection": ("AB", ["angle A B P", "angle B P A"]),
    "intersection by bearings": ("AB", ["bearing A P", "bearing P B"]),
    "intersection from the side": ("AB", ["angle A B P", "angle P A B"]),
    "resection": ("ABC", directions(P="ABC")),
    "resection by angles": ("ABCD", ["angle P A B", "angle P B C", "angle P C D"]),
    "free station": ("AB", directions(P="AB") + distances("PA", "PB")),
    "Hansen's problem": ("AB", directions(P="ABR", R="ABP")),
    "three distances": ("ABD", distances("PA", "PB", "PD")),
    "trilateration that only closes further on": ("ABC", distances("PA", "PB", "QP", "QB", "QC", "RP", "RQ", "RC")),
    "trilateration hung on its corners": (
        "ABC",
        distances(*itertools.combinations("PQRS", 2), *itertools.product("A", "PQR"), *itertools.product("BC", "QRS")),
    ),
    "triangulation between far points": ("AC", directions(A="PQ", P="AQR", Q="APRS", R="PQSC", S="QRC", C="RS")),
}  # fmt: skip


@pytest.mark.parametrize("figure", FIGURES)
def test_a_figure_needs_no_approximate_coordinates(figure):
    known, sights = FIGURES[figure]
    for order in (1, -1):
        computed, _ = adjusted(observe(PLACES, *sights[::order]), known)
        assert max(abs(place - PLACES[name]) for name, place in computed.items()) < 1e-6


@pytest.mark.parametrize(
    ("known", "sights", "words"),
    [
        ("EACF", [*ROUTE, "distance P B"], "cannot be fixed: B"),
        ("EACF", [*ROUTE, "distance D B"], "ties these points .* D, B"),
        ("AB", ["angle A B P", "angle A B Q"], "cannot be fixed: P, Q"),
        ("", directions(A="PQ"), "cannot be fixed: P, Q"),
        ("AB", distances("PA", "PB"), "two possible positions for each of these points: P"),
        ("A", traverse(*"APRQ", oriented=False), "lacks an orientation .* about A"),
        ("A", [*directions(A="PQ", P="AQ", Q="AP"), "bearing A P"], "lacks a scale"),
        ("", directions(A="PQ", P="AQ", Q="AP"), "lacks a scale"),
        ("", [*traverse(*"APRQ", oriented=False), "distance Q S"], "cannot be fixed: S"),
    ],
)
def test_what_cannot_be_fixed_is_named(known, sights, words):
    with pytest.raises(GeodesyError, match=words):
        adjusted(observe(PLACES, *sights), known)


def test_a_resection_on_the_danger_circle_is_refused():
    places = dict(zip("ABCP", 500 * np.exp(1j * np.array([0, 1, 2.2, 4]))))
    for rough in (None, {"P": places["P"]}):
        with pytest.raises(GeodesyError, match="cannot be fixed: P"):
            adjusted(observe(places, *directions(P="ABC")), "ABC", places, rough)


def test_rough_places_choose_a_side_but_fix_nothing():
    computed, _ = adjusted(observe(PLACES, *distances("PA", "PB")), "AB", rough={"P": 200 + 300j})
    assert abs(computed["P"] - PLACES["P"]) < 1e-6
    with pytest.raises(GeodesyError, match="cannot be fixed: B"):
        adjusted(observe(PLACES, *ROUTE, "distance P B"), "EACF", rough={"B": PLACES["B"]})


def test_swapped_axes_are_refused():
    swapped = {name: 1j * place.conjugate() for name, place in PLACES.items()}
    with pytest.raises(GeodesyError, match="mirror image"):
        adjusted(observe(PLACES, *ROUTE, seed=1), "EACF", swapped)


def test_distances_that_cannot_meet_do_not_converge():
    rows = observe(PLACES, *distances("PA", "PB"))
    rows[0]["distance"] = 100.0
    with pytest.raises(GeodesyError, match="does not converge"):
        adjusted(rows, "AB", rough={"P": PLACES["P"]})


def test_a_free_network_has_the_errors_of_the_pseudo_inverse():
    pairs = list(itertools.combinations("APQRS", 2))
    rows = observe(PLACES, *distances(*pairs), seed=2)
    computed, result = adjusted(rows, "", rough={name: PLACES[name] for name in "APQRS"})
    design = np.zeros((len(pairs), len(computed)), dtype=complex)
    for row, (first, second) in zip(design, pairs):
        along = (computed[second] - computed[first]) / abs(computed[second] - computed[first])
        row[[list(computed).index(first), list(computed).index(second)]] = -along, along
    design = design.view(float) / 0.003
    expected = np.diag(np.linalg.pinv(design.T @ design, 1e-9)) * result.variance_factor
    assert result.freedom == 3
    assert np.einsum("nii->ni", result.covariance).ravel() == pytest.approx(expected, rel=1e-6)
    assert abs(sum(computed[name] - PLACES[name] for name in computed)) < 1e-6


def with_blunder(rows, row, seconds, metres):
    """Return the rows with a blunder in one: of so many `metres` if it is a distance, and else of `seconds`."""
    kind = next(key for key in ("angle", "direction", "distance") if key in rows[row])
    wrong = rows[row][kind] + metres if kind == "distance" else (rows[row][kind] + seconds / 3600) % 360
    return [*rows[:row], rows[row] | {kind: wrong}, *rows[row + 1 :]]


@pytest.mark.parametrize(("seconds", "metres"), [(90, 0.15), (3600, 10), (36_000, 100)])
@pytest.mark.parametrize("figure", ["traverse", "mesh"])
def test_a_blunder_in_any_observation_is_named_first(figure, seconds, metres):
    places = PLACES
    sights = ROUTE
    known = "EACF"
    if figure == "mesh":
        places, sights = mesh(3, 3)
        known = ["P0-0", "P2-2", "P0-2"]
    rows = observe(places, *sights, seed=3)
    assert adjusted(rows, known, places)[1].blame.outliers == []
    for row in range(0, len(rows), 1 if figure == "traverse" or seconds < 100 else 5):
        groups = adjusted(with_blunder(rows, row, seconds, metres), known, places)[1].blame.outliers
        assert len(groups) == 1
        assert row in groups[0]
        assert groups[0][0] == row or len(groups[0]) <= 3


@pytest.mark.parametrize("shift", [0.15 + 0.1j, 20j])
def test_a_wrong_known_point_is_named_and_no_observation(shift):
    places, sights = mesh(5, 5)
    known = ["P0-0", "P4-4", "P0-4", "P4-0", "P2-2"]
    for row, name in enumerate(known):
        published = places | {name: places[name] + shift}
        _, result = adjusted(observe(places, *sights, seed=4), known, published)
        blunders = result.blame
        assert blunders.outliers == []
        assert blunders.control.suspects == [[row]]
        assert abs(blunders.misfits[row] @ [1, 1j] - shift) < 0.025
        assert np.abs(np.delete(blunders.misfits, row, axis=0)).max() < 0.025


def test_a_side_shot_is_unchecked_though_its_distance_is_measured_twice():
    computed, result = adjusted(observe(PLACES, *ROUTE, "angle Q R B", *distances("QB", "QB"), seed=1), "EACF")
    assert [list(computed)[point] for point in result.unchecked] == ["B"]
    loop = ["angle A E P", *traverse(*"QAPRQA"), "distance Q A"]
    _, result = adjusted(observe(PLACES, *loop, seed=1), "EA")
    assert result.unchecked.tolist() == []
    assert result.unchecked_observations.tolist() == [0]


def closures(rows, known):
    """Return each route and loop as the names of its points, and their misclosures."""
    labels, observations, control = core_inputs(rows, known, PLACES)
    sights = terrestrial.adjust_plane(labels, observations, control).sights
    traverses = terrestrial.close_traverses(sights, control)
    return ["".join(labels.points[point] for point in way.nodes) for way in traverses.ways], traverses


def test_routes_and_loops_close_by_what_was_planted():
    sights = [*ROUTE, "angle P A Q", "angle Q P S", "distance P Q"]
    rows = with_blunder(observe(PLACES, *sights), sights.index("distance S C"), 0, 0.05)
    ways, traverses = closures(rows, "EACF")
    assert [way[0] + way[-1] for way in ways] == ["AC", "PP"]
    along = (PLACES["C"] - PLACES["S"]) / abs(PLACES["C"] - PLACES["S"])
    assert traverses.position @ [1, 1j] == pytest.approx([0.05 * along, 0], abs=1e-9)
    assert traverses.angular == pytest.approx([0, 0], abs=1e-6)
    ways, traverses = closures(with_blunder(observe(PLACES, *ROUTE), 2, 12, 0), "EACF")
    assert ways == ["APRQSC"]
    assert traverses.angles.tolist() == [6]
    assert traverses.angular.round(6).tolist() == [12]


def test_repeated_angles_are_meaned_for_a_closure():
    rows = observe(PLACES, *ROUTE)
    repeated_angle = with_blunder(rows, 2, 12, 0)[2]
    _, traverses = closures([*rows, repeated_angle], "EACF")
    assert traverses.angular == pytest.approx([6])


def test_a_triangle_of_angles_has_only_an_angular_misclosure():
    ways, traverses = closures(
        with_blunder(observe(PLACES, "angle A P B", "angle B A P", "angle P B A"), 0, 9, 0), "AB"
    )
    assert len(ways) == 2
    assert np.abs(traverses.angular).round(6).tolist() == [9, 9]
    assert np.isnan(traverses.position).all()
