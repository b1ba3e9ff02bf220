"""createzones and mapdistortion: the zones and their scale error, against PROJ."""

import numpy as np
import pytest
from pyproj import Proj

from support import OLD, TEMPORARY, read_raster, run, vertices


def test_the_eight_zones_stay_within_100_ppm():
    result = run("createzones", FAMILY="proposed", ORIGINS=TEMPORARY)
    assert [row["zone"] for row in result.rows()] == [f"proposed-{n}" for n in range(1, 9)]
    assert result.column("min_ppm") == pytest.approx([-100] * 8)
    assert result.column("max_ppm").max() < 100
    assert vertices(result.rows("ORIGINS"))[6] == pytest.approx([126 + OLD, 34])
    corner_scale = Proj("+proj=tmerc +lon_0=127 +k=0.9999 +ellps=bessel").get_factors(128, 34).meridional_scale
    assert result.rows()[4]["max_ppm"] == pytest.approx((corner_scale - 1) * 1e6, abs=1e-3)
    _, _, mapped_ppm = read_raster(run("mapdistortion", SYSTEM="proposed")["OUTPUT"])
    assert np.nanmax(np.abs(mapped_ppm)) <= 100


def test_scale_error_against_proj():
    lat, lon, ppm = read_raster(
        run("mapdistortion", SYSTEM="EPSG:5179", EXTENT="125,131,34,38 [EPSG:4737]", CELL_SIZE=30)["OUTPUT"]
    )
    assert ppm.shape == (9, 13)
    proj_scale = Proj("EPSG:5179").get_factors(lon + 0 * lat, lat + 0 * lon).meridional_scale
    assert np.abs(ppm - (proj_scale - 1) * 1e6).max() < 1e-3
