"""Radii of curvature, geocentric coordinates and local axes."""

import numpy as np
import pytest
from pyproj import Transformer

from korea_geodesy.geodesy.ellipsoids import BESSEL, GRS80, WGS84, local_axes

LAT, LON = (axis.ravel() for axis in np.meshgrid(np.linspace(33, 43, 41), np.linspace(124, 132, 33)))


def test_radii_of_kims_table_4():
    """The mean radii in the paper of Kim, Kim, Eo and Kim on the reduction of distances."""
    assert BESSEL.mean_radius([36.32, 36.446, 36.9065, 36.1355]) == pytest.approx(
        [6370996.363, 6371085.887, 6371414.116, 6370865.501], abs=0.3
    )
    assert WGS84.mean_radius([36.3232, 36.4492, 36.9096, 36.1386]) == pytest.approx(
        [6371718.399, 6371808.205, 6372137.397, 6371587.053], abs=0.3
    )


def test_geocentric_coordinates_and_local_axes_against_proj():
    height = np.linspace(-500, 9000, len(LAT))
    xyz = np.array(Transformer.from_pipeline("+proj=cart +ellps=GRS80").transform(LON, LAT, height)).T
    assert np.abs(GRS80.to_geocentric(LAT, LON, height) - xyz).max() < 1e-8
    misses = np.array(GRS80.from_geocentric(xyz)).T - np.array([LAT, LON, height]).T
    assert np.abs(misses * [1e5, 1e5, 1]).max() < 1e-6  # a degree is about 1e5 metres
    east, north, up = Transformer.from_pipeline("+proj=topocentric +ellps=GRS80 +lat_0=36 +lon_0=128").transform(*xyz.T)
    local = (xyz - GRS80.to_geocentric(36, 128)) @ local_axes(36, 128).T
    assert np.abs(local - np.array([north, east, up]).T).max() < 1e-6
