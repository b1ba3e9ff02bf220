"""The sparse solver and its tests, against dense matrices, for observations of any shape."""

import numpy as np
import pytest

from korea_geodesy.geodesy import adjustment
from korea_geodesy.geodesy.adjustment.snooping import RemainingResiduals


def observed_pairs(kind, count, random):
    """Return the two nodes of each observation: from three bases ("radial"), to near nodes ("mesh") or to any."""
    chain = np.column_stack([np.arange(count - 1), np.arange(1, count)])
    if kind == "radial":
        return np.array([(base, node) for node in range(3, count) for base in range(3)])
    reach = {"mesh": 12, "tangled": count}[kind]
    ties_per_node = {"mesh": 2, "tangled": 8}[kind]
    start = random.integers(0, count, count * ties_per_node)
    end = (start + random.integers(1, reach, len(start))) % count
    return np.vstack([chain, np.column_stack([start, end])])


def random_equations(kind, count, values, size, tied=2):
    """Return random equations, and a mask that holds about one unknown in twenty.

    There are `count` nodes of `size` unknowns. Each observation has that many `values`, and ties `tied` nodes.
    """
    random = np.random.default_rng(count)
    nodes = np.tile(observed_pairs(kind, count, random), (size // values, 1))
    nodes = np.column_stack([nodes, (nodes[:, 1] + 1) % count])[:, :tied]
    roots = random.normal(size=(len(nodes), values, values))
    equations = adjustment.Equations(
        nodes=nodes,
        design=random.normal(size=(len(nodes), values, tied * size)),
        misclosure=random.normal(size=(len(nodes), values)),
        covariance=roots @ roots.transpose(0, 2, 1) + np.eye(values),
    )
    return equations, random.random((count, size)) < 0.05


def dense_solution(equations, held):
    """Return the corrections, their cofactors, the residuals and the design, by dense matrices and QR."""
    count, size = held.shape
    rows, values = equations.misclosure.shape
    design = np.zeros((rows, values, count, size))
    for place, nodes in enumerate(equations.nodes.T):
        design[np.arange(rows), :, nodes] += equations.design[:, :, place * size : (place + 1) * size]
    design = (design * ~held).reshape(rows, values, -1)
    whitener = np.linalg.inv(np.linalg.cholesky(equations.covariance))
    free = ~held.ravel()
    whitened = (whitener @ design).reshape(rows * values, -1)
    inverse = np.linalg.inv(np.linalg.qr(whitened[:, free], mode="r"))
    cofactors = np.zeros((held.size, held.size))
    cofactors[np.ix_(free, free)] = np.einsum("ij,kj->ik", inverse, inverse)
    correction = cofactors @ (whitened.T @ (whitener @ equations.misclosure[..., None]).ravel())
    return correction, cofactors, design @ correction - equations.misclosure, design


@pytest.mark.parametrize(
    "shape", [("mesh", 200, 3, 3), ("radial", 150, 3, 3), ("tangled", 900, 1, 1), ("mesh", 150, 1, 2, 3)], ids=str
)
def test_it_equals_the_dense_solution(shape):
    equations, held = random_equations(*shape)
    ordering = adjustment.order_nodes(len(held), equations.nodes)
    solution = adjustment.solve(ordering, equations, held)
    correction, cofactors, residuals, design = dense_solution(equations, held)
    assert len(ordering.fronts) > 3
    assert np.allclose(solution.correction.ravel(), correction, 0, 1e-9)
    assert np.allclose(solution.cofactors, np.einsum("aiaj->aij", cofactors.reshape(*held.shape, *held.shape)), 0, 1e-9)
    sampled_design = design[::20]
    adjusted_cofactors = sampled_design @ cofactors @ sampled_design.transpose(0, 2, 1)
    assert np.allclose(solution.residual_cofactors[::20], equations.covariance[::20] - adjusted_cofactors, 0, 1e-9)
    assert np.allclose(solution.residuals, residuals, 0, 1e-9)
    assert solution.redundancy.sum() == pytest.approx(solution.freedom)


def test_leaving_observations_out_equals_adjusting_without_them():
    equations, held = random_equations("mesh", 60, 3, 3)
    ordering = adjustment.order_nodes(len(held), equations.nodes)
    remaining = RemainingResiduals(adjustment.solve(ordering, equations, held))
    left_out = [70, 5, 71, 150]
    for row in left_out:
        remaining.leave_out(row)
    other_equations = adjustment.Equations(*(np.delete(part, left_out, 0) for part in equations))
    without = adjustment.solve(ordering, other_equations, held)
    kept = np.delete(remaining.standardised(), left_out, 0)
    expected = without.residuals / np.sqrt(np.abs(np.einsum("nii->ni", without.residual_cofactors)) + 1e-30)
    assert np.isfinite(kept).mean() > 0.9
    assert np.nanmax(np.abs(kept - expected)) < 1e-6


def test_the_control_of_a_levelling_network():
    """Single values, and one unknown to a node. The third of four bench marks is 5 cm wrong."""
    random = np.random.default_rng(1)
    marks = np.array([0, 10, 20, 30])
    nodes = observed_pairs("mesh", 40, random)
    levels = adjustment.Equations(
        nodes=nodes,
        design=np.tile([[[-1.0, 1.0]]], (len(nodes), 1, 1)),
        misclosure=random.normal(0, 0.002, (len(nodes), 1)),
        covariance=np.full((len(nodes), 1, 1), 4e-6),
    )
    ordering = adjustment.order_nodes(40, nodes)
    free = adjustment.solve(ordering, levels, np.arange(40)[:, None] == 0)
    known = adjustment.known_point_equations(levels, marks, np.array([[0], [0], [0.05], [0]]), np.full((4, 1, 1), 1e-6))
    with_control = adjustment.solve(ordering, levels.followed_by(known), np.zeros((40, 1), dtype=bool))
    control_test = adjustment.check_control(with_control, len(nodes), (free.vtpv, free.freedom))
    assert not control_test.scattered
    assert control_test.suspects == [[2]]
    assert control_test.links == [[]]


def test_loops_from_a_few_bases_are_short_and_independent():
    start, end = observed_pairs("radial", 400, None).T
    loops = adjustment.circuits(400, start, end, np.random.default_rng(0).random(len(start)))
    assert len(loops) == len(start) - 399
    assert len({loop.sides[0] for loop in loops}) == len(loops)
    for nodes, sides, signs in loops:
        walked = np.where(signs > 0, [start[sides], end[sides]], [end[sides], start[sides]])
        assert walked.tolist() == [nodes[:-1], nodes[1:]]
        assert len(sides) <= 6
