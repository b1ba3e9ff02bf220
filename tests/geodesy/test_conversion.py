"""Conversions between systems, Korean and foreign, against PROJ."""

import numpy as np
import pytest
from pyproj import CRS, Proj

from korea_geodesy.geodesy import catalogue, conversion
from korea_geodesy.geodesy.identify.recognition import recognise
from korea_geodesy.geodesy.messages import GeodesyError
from support import by_proj

EPSG_CODES = [5132, 4162, 4737, 4326, 3857, 2097, 5170, 5174, 5178, 5179, 5181, 5186]


@pytest.mark.parametrize("source", EPSG_CODES)
def test_between_epsg_systems_it_equals_proj(source):
    x, y = by_proj(4737, source, np.array([126.2, 127.0, 127.9]), np.array([34.5, 37.5, 38.1]))
    for target in EPSG_CODES:
        ours = conversion.convert(f"EPSG:{source}", f"EPSG:{target}", y, x)
        expected = by_proj(source, target, x, y)
        metres_per_unit = 111_000 if CRS(target).is_geographic else 1
        assert np.hypot(ours.east - expected[0], ours.north - expected[1]).max() * metres_per_unit < 1e-4, target


def test_a_source_family_needs_zones_and_an_unknown_key_is_named():
    with pytest.raises(GeodesyError, match="zone"):
        conversion.convert("gauss", "EPSG:4737", 0, 0)
    with pytest.raises(GeodesyError, match="gauss-centre"):
        catalogue.find("gauss-centre")


@pytest.mark.parametrize("code", [32652, 4301])
def test_foreign_systems_go_through_proj(code):
    system = recognise(f"EPSG:{code}").system
    x, y = by_proj(4326, code, 128.5, 36.0)
    there = conversion.convert("EPSG:4326", system, 36.0, 128.5)
    back = conversion.convert(system, "EPSG:4326", y, x)
    metres_per_unit = 1 if system.is_plane else 111_000
    assert np.hypot(there.east - x, there.north - y) * metres_per_unit < 1e-4
    assert (back.east, back.north) == pytest.approx(by_proj(code, 4326, x, y), abs=1e-9)


def test_convergence_and_scale_of_a_foreign_projection():
    ours = conversion.convert("EPSG:4326", recognise("EPSG:32652").system, 36.0, 127.0)
    factors = Proj("EPSG:32652").get_factors(127, 36)
    assert (ours.convergence, ours.scale) == pytest.approx(
        (factors.meridian_convergence, factors.meridional_scale), abs=1e-8
    )
