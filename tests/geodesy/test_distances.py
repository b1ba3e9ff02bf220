"""The reduction of distances, against the tables of Kim, Kim, Eo and Kim, and against PROJ."""

import numpy as np
import pytest
from pyproj import CRS, Geod, Proj

from korea_geodesy.geodesy import catalogue, distances, wkt
from korea_geodesy.geodesy.ellipsoids import BESSEL, WGS84


def test_table_11():
    ratios = [
        1.000002,
        1.000003,
        1.000005,
        1.000006,
        1.000008,
        1.000009,
        1.000011,
        1.000013,
        1.000014,
        1.000016,
        1.000017,
        1.000019,
    ]
    for radius in (ellipsoid.mean_radius(latitude) for ellipsoid in (BESSEL, WGS84) for latitude in (36, 38)):
        assert distances.geoid_to_ellipsoid(1, -np.arange(10, 130, 10), radius).round(6).tolist() == ratios


def test_table_12():
    on_bessel_by_geoid_depth = {
        45: [1000.007, 3000.021, 5000.035, 10000.07, 15000.11, 20000.14],
        50: [1000.008, 3000.024, 5000.039, 10000.08, 15000.12, 20000.16],
        55: [1000.009, 3000.026, 5000.043, 10000.09, 15000.13, 20000.17],
        60: [1000.009, 3000.028, 5000.047, 10000.09, 15000.14, 20000.19],
        65: [1000.010, 3000.031, 5000.051, 10000.10, 15000.15, 20000.20],
        70: [1000.011, 3000.033, 5000.055, 10000.11, 15000.16, 20000.22],
        75: [1000.012, 3000.035, 5000.059, 10000.12, 15000.18, 20000.24],
    }
    lengths = np.array([1000, 3000, 5000, 10000, 15000, 20000])
    radius = BESSEL.mean_radius(36)
    for depth, expected in on_bessel_by_geoid_depth.items():
        on_bessel = distances.geoid_to_ellipsoid(lengths, -depth, radius)
        assert [round(value, 3 if value < 1e4 else 2) for value in on_bessel.tolist()] == expected
        assert distances.ellipsoid_to_geoid(on_bessel, -depth, radius) == pytest.approx(lengths, abs=1e-9)


@pytest.mark.parametrize(
    "key", ["EPSG:5186", "EPSG:5174", "gauss-central", "cadastral-jeju", "proposed-5", "proposed-8"]
)
def test_chois_series_against_rigorous_values_up_to_50_km(key):
    system = catalogue.SYSTEMS[key]
    random = np.random.default_rng(1)
    crs = CRS(wkt.definition(system))
    west, south, east, north = system.zone.area
    lat, lon, azimuth, length = random.uniform([south, west, 0, 500], [north, east, 360, 50000], (500, 4)).T
    end_lon, end_lat, _ = crs.get_geod().fwd(lon, lat, azimuth, length)
    oracle = Proj(crs)
    from_east, from_north = oracle(lon, lat)
    to_east, to_north = oracle(end_lon, end_lat)
    line_scale, arc_to_chord = distances.series_corrections(system.projection, from_north, from_east, to_north, to_east)
    d_north = to_north - from_north
    d_east = to_east - from_east
    rigorous = np.degrees(np.arctan2(d_east, d_north)) - azimuth + oracle.get_factors(lon, lat).meridian_convergence
    assert np.abs(line_scale * length - np.hypot(d_east, d_north)).max() < 1e-3
    assert np.abs(arc_to_chord - ((rigorous + 180) % 360 - 180) * 3600).max() < 0.01


def test_a_slope_distance_gives_the_rigorous_geodesic_though_the_coordinates_are_rough():
    true = WGS84.to_geocentric([[35.0], [37.9]], [[126.5], [128.7]], [[20.0], [1500.0]])
    rough = WGS84.to_geocentric([37.90001], [128.70002], [1500.0])
    no_height = np.array([np.nan])
    slope = np.linalg.norm(true[1] - true[0], axis=-1)
    reduced = distances.reduce_baselines(
        distances.Ends(true[0], no_height), distances.Ends(rough, no_height), slope=slope
    )
    assert reduced.geodesic[0] == pytest.approx(Geod(ellps="WGS84").inv(126.5, 35, 128.7, 37.9)[2], abs=1e-4)
