"""Fitting a geoid, on simulated surfaces whose truth is known and on real deflections from New Mexico."""

import numpy as np
import pytest
from simulated import hills, polynomial, scattered, slopes

from korea_geodesy.geodesy import datums
from korea_geodesy.geodesy.geoid import Covariance, Deflections, Levelled, fit_geoid
from korea_geodesy.geodesy.messages import GeodesyError
from support import reference

KGD = datums.KGD2002
FIXED_COVARIANCE = Covariance(signal=0.5, length=60_000, deflection_noise=0.3, height_noise=0.02)


def observed(surface, count, noise=0.0, seed=0):
    """Return the deflections of a surface at scattered stations, with normal noise of so many arc seconds."""
    lat, lon = scattered(count)
    xi, eta = slopes(surface, lat, lon) + np.random.default_rng(seed).normal(0, noise, (2, count))
    return Deflections(KGD, lat, lon, xi, eta)


@pytest.mark.parametrize("degree", range(1, 8))
def test_a_known_polynomial_comes_back(degree):
    fit = fit_geoid(observed(polynomial(degree), 60), degree=degree, origin=(36, 128))
    lat, lon = scattered(200, 5)
    assert np.abs(fit.at(lat, lon)[0] - polynomial(degree)(lat, lon)).max() < 0.001
    assert not fit.suspect.any()
    column = lat[:7, None]
    row = lon[None, :9]
    assert np.abs(np.array(fit.on_grid(column, row)) - fit.at(column, row)).max() < 1e-8


def test_a_simulation_confirms_the_weighted_standard_error():
    exact = observed(polynomial(2), 24)
    lat, lon = scattered(6, 9)
    sigma = np.tile([0.2, 1.5], (2, 12))
    random = np.random.default_rng(3)
    runs = []
    for _ in range(400):
        xi, eta = np.array([exact.xi, exact.eta]) + random.normal(0, sigma)
        runs.append(fit_geoid(exact._replace(xi=xi, eta=eta, sigma=3 * sigma), origin=(36, 128)).at(lat, lon))
    heights, errors = np.array(runs).transpose(1, 0, 2)
    actual_error = np.sqrt(((heights - polynomial(2)(lat, lon)) ** 2).mean(axis=0))
    stated_error = np.sqrt((errors**2).mean(axis=0))
    assert actual_error == pytest.approx(stated_error, rel=0.11)  # 400 draws give a standard deviation to 3.5%


@pytest.mark.parametrize("covariance", [None, FIXED_COVARIANCE])
def test_leave_one_out_in_closed_form_equals_refitting(covariance):
    stations = observed(hills, 25, 0.3)
    whole = fit_geoid(stations, covariance=covariance, origin=(36, 128))
    for left_out in (0, 11, 24):
        rest = fit_geoid(
            Deflections(KGD, *(np.delete(axis, left_out) for axis in stations[1:5])),
            covariance=covariance,
            origin=(36, 128),
        )
        predicted = slopes(
            lambda lat, lon, rest=rest: rest.at(lat, lon)[0],
            stations.latitude[[left_out, left_out]],
            stations.longitude[[left_out, left_out]],
        )
        assert whole.loo[[left_out, 25 + left_out]] == pytest.approx(
            [stations.xi[left_out], stations.eta[left_out]] - predicted[:, 0], abs=1e-3
        )


def test_leave_one_out_of_heights_beside_deflections():
    stations = observed(hills, 25, 0.3)
    lat, lon = scattered(8, 4)
    whole = fit_geoid(stations, Levelled(KGD, lat, lon, hills(lat, lon)), covariance=FIXED_COVARIANCE, origin=(36, 128))
    rest = fit_geoid(
        stations, Levelled(KGD, lat[1:], lon[1:], hills(lat, lon)[1:]), covariance=FIXED_COVARIANCE, origin=(36, 128)
    )
    assert whole.loo[50] == pytest.approx(hills(lat[0], lon[0]) - rest.at(lat[0], lon[0])[0], abs=1e-6)


def test_degree_zero_finds_the_true_degree():
    assert fit_geoid(observed(polynomial(3), 50, 0.2), degree=0).chosen.degree == 3


@pytest.mark.parametrize(("surface", "covariance"), [(polynomial(2), None), (hills, Covariance())])
def test_a_blunder_is_the_only_suspect(surface, covariance):
    stations = observed(surface, 120)
    for component in (stations.xi, stations.eta):  # bounded noise, so that nothing fails by chance
        component += np.random.default_rng(0).uniform(-0.5, 0.5, 120)
    stations.eta[17] += 8
    assert np.flatnonzero(fit_geoid(stations, covariance=covariance).suspect).tolist() == [17]


def test_collocation_follows_relief_that_the_polynomial_cannot():
    stations = observed(hills, 150, 0.3)
    lat, lon = scattered(5, 2)
    at_lat, at_lon = scattered(300, 3)
    points = Levelled(KGD, lat, lon, hills(lat, lon))
    truth = hills(at_lat, at_lon)
    polynomial_errors = fit_geoid(stations, points).at(at_lat, at_lon)[0] - truth
    collocation_errors = fit_geoid(stations, points, covariance=Covariance()).at(at_lat, at_lon)[0] - truth
    # The ratio is that of a trial on the national model.
    assert np.sqrt((collocation_errors**2).mean()) < polynomial_errors.std() / 2.4


def test_new_mexico():
    _, lat, lon, _, xi, eta = np.loadtxt(reference("geoid/nmdfv")).T
    stations = Deflections(datums.WGS84, lat, lon, xi, eta)
    assert fit_geoid(stations).chosen.rms == pytest.approx(4.4, abs=0.05)
    assert fit_geoid(stations, covariance=Covariance()).chosen.loo_rms <= 1.1


@pytest.mark.parametrize(
    ("lat", "lon", "message"),
    [
        ([35, 36], [127, 128], "at least 3 deflection stations"),
        (np.linspace(35, 38, 9), np.linspace(127, 129, 9), "collinear"),
        ([36] * 9, np.linspace(126, 129, 9), "collinear"),
        ([36] * 9, [127] * 9, "collinear"),
    ],
)
def test_poor_geometry_says_what_is_needed(lat, lon, message):
    with pytest.raises(GeodesyError, match=message):
        fit_geoid(Deflections(KGD, np.array(lat, float), np.array(lon, float), np.ones(len(lat)), np.ones(len(lat))))
