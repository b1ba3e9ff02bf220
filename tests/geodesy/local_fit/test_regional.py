"""The regional models, against plain least squares, refitting, PROJ and a real register."""

import numpy as np
import pytest
from pyproj import Transformer
from simulated import district

from korea_geodesy.geodesy import catalogue, local_fit
from korea_geodesy.geodesy.messages import GeodesyError
from support import read_csv, reference


def helmert_by_lstsq(source, target):
    """Fit a Helmert transformation by plain least squares, and return a function that applies it."""
    middle = source.mean(axis=0)

    def design(points):
        north, east = (points - middle).T
        ones = np.ones(len(points))
        zeros = np.zeros(len(points))
        return np.vstack([np.column_stack([ones, zeros, north, -east]), np.column_stack([zeros, ones, east, north])])

    solution = np.linalg.lstsq(design(source), target.T.ravel(), rcond=None)[0]
    return lambda points: (design(points) @ solution).reshape(2, -1).T


@pytest.fixture(scope="module")
def bucheon():
    """The source and target of Bucheon's common points, each as rows of north and east."""
    rows = read_csv(reference("korea/bucheon_common_points.csv"))
    source = np.array([[float(row["from_north"]), float(row["from_east"])] for row in rows])
    target = np.array([[float(row["to_north"]), float(row["to_east"])] for row in rows])
    return source, target


def test_blocks_are_a_helmert_fit_and_mean_residuals():
    source, target, blocks = district(60)
    fitted = local_fit.fit_blocks(source, target, blocks, tolerance=1.0)

    def predicted(used, row):
        move = helmert_by_lstsq(source[used], target[used])
        own = used & (blocks == blocks[row])
        return move(source[[row]])[0] + (target[own] - move(source[own])).mean(axis=0)

    rows = np.arange(60)
    moved = fitted.transformation.helmert.forward(source) + fitted.transformation.shifts_of(blocks)
    assert moved == pytest.approx(np.array([predicted(rows >= 0, row) for row in rows]), abs=1e-6)
    assert fitted.fit.leave_one_out == pytest.approx(target - [predicted(rows != row, row) for row in rows], abs=1e-6)


def test_collocations_leave_one_out_is_that_of_refitting():
    source, target, _ = district(40)
    fitted = local_fit.fit_collocation(source, target, tolerance=1.0)
    signal, length, rounding, noise = fitted.transformation.field.covariance
    distances = np.linalg.norm(source[:, None] - source, axis=2)
    covariances = signal**2 * np.exp((rounding - np.hypot(distances, rounding)) / length)
    for row in range(40):
        used = np.arange(40) != row
        move = helmert_by_lstsq(source[used], target[used])
        weights = np.linalg.solve(covariances[used][:, used] + noise**2 * np.eye(39), covariances[used, row])
        predicted = move(source[[row]])[0] + weights @ (target[used] - move(source[used]))
        assert fitted.fit.leave_one_out[row] == pytest.approx(target[row] - predicted, abs=1e-6)
        assert fitted.errors[row] ** 2 == pytest.approx(signal**2 + noise**2 - weights @ covariances[used, row])


def test_collocation_on_points_of_bucheon_that_it_has_not_seen(bucheon):
    source, target = bucheon
    misses = np.empty(source.shape)
    stated = np.empty(len(source))
    for fold in range(5):
        held = np.arange(len(source)) % 5 == fold
        collocation = local_fit.fit_collocation(source[~held], target[~held]).transformation
        misses[held] = target[held] - collocation.forward(source[held])
        field = collocation.field
        stated[held] = field.errors(source[held], field.covariance.whitener(field.points))
    distances = np.linalg.norm(misses, axis=1)
    assert np.median(distances) <= 0.02
    assert (distances <= 0.10).mean() >= 0.9
    assert 0.90 <= (np.abs(misses) <= 2 * stated[:, None]).mean() <= 0.99


def test_the_field_fades_to_helmert_and_the_inverse_closes():
    source, target, _ = district(150)
    collocation = local_fit.fit_collocation(source, target).transformation
    far = source[:5] + 60_000
    assert collocation.forward(far) == pytest.approx(collocation.helmert.forward(far), abs=0.001)
    places = np.vstack([source, source + 7.0, far])
    assert collocation.inverse(collocation.forward(places)) == pytest.approx(places, abs=0.0001)


@pytest.mark.parametrize("model", local_fit.MODELS)
def test_five_neighbours_that_agree_are_a_block_and_one_alone_is_a_blunder(model):
    source, target, blocks = district(120, shifts=0.0, waves=0.02)
    five = np.argsort(np.linalg.norm(source - source[0], axis=1))[:5]
    alone = int(np.argsort(source[:, 0])[60])
    assert alone not in five
    target[five] += [0.45, -0.3]
    target[alone] += [0.0, 0.9]
    blocks[five] = "five"
    if model == "blocks":
        fit = local_fit.fit_blocks(source, target, blocks).fit
    else:
        fit = local_fit.fit_collocation(source, target).fit
    assert np.flatnonzero(fit.outlier).tolist() == [alone]
    assert np.linalg.norm(fit.residuals[five], axis=1).max() < 0.10


def test_a_source_in_gan_gives_the_same():
    source, target, _ = district(50)
    metres, gan = (local_fit.fit_collocation(source / unit, target, unit=unit).transformation for unit in (1, 20 / 11))
    assert gan.forward((source + 50) * 11 / 20) == pytest.approx(metres.forward(source + 50), abs=0.001)


def test_too_few_points_for_a_covariance():
    source, target, _ = district(7)
    with pytest.raises(GeodesyError, match="at least 8"):
        local_fit.fit_collocation(source, target)


def test_proj_follows_the_grid_of_bucheon(bucheon, tmp_path):
    collocation = local_fit.fit_collocation(*bucheon).transformation
    grid = local_fit.ntv2(collocation, catalogue.SYSTEMS["EPSG:5174"], catalogue.SYSTEMS["EPSG:5186"])
    (tmp_path / "b.gsb").write_bytes(grid.content)
    old = "+proj=tmerc +lat_0=38 +lon_0=127.002890277778 +x_0=200000 +y_0=500000 +ellps=bessel"
    by_grid = Transformer.from_crs(f"{old} +nadgrids={tmp_path / 'b.gsb'} +type=crs", 5186, always_xy=True)
    places = np.repeat(bucheon[0], 30, axis=0)
    places += np.random.default_rng(0).normal(size=places.shape) * np.resize([[1], [20], [300]], (len(places), 1))
    east, north = by_grid.transform(places[:, 1], places[:, 0])
    assert np.linalg.norm(np.column_stack([north, east]) - collocation.forward(places), axis=1).max() < 0.01
