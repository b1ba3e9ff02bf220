"""The two projections and the catalogue's plane systems, against PROJ, Choi's series and published test sets."""

import numpy as np
import pytest
from pyproj import CRS, Proj, Transformer

from korea_geodesy.geodesy import catalogue, meridian, wkt
from korea_geodesy.geodesy.ellipsoids import BESSEL, WGS84
from korea_geodesy.geodesy.messages import GeodesyError
from korea_geodesy.geodesy.projections import GaussDouble, GaussKrueger
from support import OLD, reference

LAT, LON = (axis.ravel() for axis in np.meshgrid(np.linspace(33, 43, 41), np.linspace(124, 132, 33)))
METRES_PER_DEGREE = 111_000

# Typed from the systems' definitions, not taken from the catalogue.
BELTS = {"west": 125, "central": 127, "east": 129, "eastsea": 131}
PROPOSED = [(38, 125), (38, 127), (38, 129), (36, 125), (36, 127), (36, 129), (34, 126), (38, 131)]
CUSTOM = {
    **{f"gauss-{belt}": f"gstmerc +lat_0=38 +lon_0={lon + OLD}" for belt, lon in BELTS.items()},
    **{f"cadastral-{belt}": f"gstmerc +lat_0=38 +lon_0={lon + OLD} +x_0=2e5 +y_0=5e5" for belt, lon in BELTS.items()},
    "cadastral-jeju": f"gstmerc +lat_0=38 +lon_0={127 + OLD} +x_0=2e5 +y_0=5.5e5",
    **{f"proposed-{n}": f"tmerc +lat_0={lat} +lon_0={lon + OLD} +k=0.9999" for n, (lat, lon) in enumerate(PROPOSED, 1)},
    "katec": "tmerc +lat_0=38 +lon_0=128 +k=0.9999 +x_0=4e5 +y_0=6e5",
}


@pytest.mark.parametrize("key", [*CUSTOM, *(f"EPSG:{code}" for code in (*range(2096, 2099), *range(5167, 5189)))])
def test_every_plane_system_agrees_with_proj_within_a_micrometre(key):
    system = catalogue.find(key)
    oracle = Proj(f"+proj={CUSTOM[key]} +ellps=bessel" if key in CUSTOM else key)
    east, north = oracle(LON, LAT)
    ours = system.from_geographic(LAT, LON)
    factors = oracle.get_factors(LON, LAT)
    assert np.hypot(ours.north - north, ours.east - east).max() < 1e-6
    assert np.abs(np.array(system.to_geographic(north, east)) - [LAT, LON]).max() * METRES_PER_DEGREE < 1e-6
    assert np.abs(ours.convergence - factors.meridian_convergence).max() < 1e-8
    assert np.abs(ours.scale - factors.meridional_scale).max() < 1e-9
    crs = CRS(wkt.definition(system))
    assert system.datum.definition == f"EPSG:{crs.geodetic_crs.to_epsg()}"
    by_our_definition = Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True).transform(LON, LAT)
    assert np.abs(by_our_definition - np.array([east, north])).max() < 1e-6


def test_gauss_krueger_against_the_papers_own_series():
    """Equations 3.7-3.18 of Choi's paper on plane coordinates, with their misprints mended, over a 2° belt."""
    lat, offset = (axis.ravel() for axis in np.meshgrid(np.linspace(33, 39, 13), np.linspace(-1, 1, 9)))
    ours = GaussKrueger(BESSEL, 0, 127).forward(lat, 127 + offset)
    e2 = BESSEL.eccentricity_squared

    def symbols(latitude):
        """Return tan B, η² = e′² cos²B, and the radii of curvature of the prime vertical and of the meridian."""
        b = np.radians(latitude)
        w = np.sqrt(1 - e2 * np.sin(b) ** 2)
        return (
            np.tan(b),
            e2 / (1 - e2) * np.cos(b) ** 2,
            BESSEL.semimajor_axis / w,
            BESSEL.semimajor_axis * (1 - e2) / w**3,
        )

    t, h, n, r = symbols(lat)
    u = np.radians(offset) * np.cos(np.radians(lat))
    x = meridian.arc_length(BESSEL, 0, lat) + n * t * (
        u**2 / 2
        + u**4 / 24 * (5 - t**2 + 9 * h + 4 * h**2)
        + u**6 / 720 * (61 - 58 * t**2 + t**4 + 270 * h - 330 * t**2 * h)
        - u**8 / 40320 * (-1385 + 3111 * t**2 - 543 * t**4 + t**6)
    )
    y = n * (
        u
        + u**3 / 6 * (1 - t**2 + h)
        + u**5 / 120 * (5 - 18 * t**2 + t**4 + 14 * h - 58 * t**2 * h)
        - u**7 / 5040 * (-61 + 479 * t**2 - 179 * t**4 + t**6)
    )
    assert np.hypot(ours.north - x, ours.east - y).max() < 1e-6
    tan_gamma = t * (u + u**3 / 3 * (1 + t**2 + 3 * h + 2 * h**2) + u**5 / 15 * (2 + 4 * t**2 + 2 * t**4))
    assert np.tan(np.radians(ours.convergence)) == pytest.approx(tan_gamma, abs=1e-11)
    assert np.radians(ours.convergence) == pytest.approx(
        t * (u + u**3 / 3 * (1 + 3 * h + 2 * h**2) + u**5 / 15 * (2 - t**2)), abs=1e-11
    )
    assert ours.scale == pytest.approx(1 + u**2 / 2 * (1 + h) + u**4 / 24 * (5 - 4 * t**2), abs=2e-10)
    assert ours.scale == pytest.approx(1 + y**2 / (2 * r * n) + y**4 / (24 * (r * n) ** 2), abs=2e-10)

    footpoint = meridian.latitude_at(BESSEL, x)
    t, h, n, r = symbols(footpoint)
    v = y / n
    north_series = v**2 / 2 - v**4 / 24 * (5 + 3 * t**2 + h - 9 * t**2 * h) + v**6 / 720 * (61 + 90 * t**2 + 45 * t**4)
    east_series = v - v**3 / 6 * (1 + 2 * t**2 + h) + v**5 / 120 * (5 + 28 * t**2 + 24 * t**4)
    papers_lat = footpoint - np.degrees(t * n / r * north_series)
    papers_lon = 127 + np.degrees(east_series / np.cos(np.radians(footpoint)))
    back = GaussKrueger(BESSEL, 0, 127).inverse(x, y)
    assert np.abs(np.array(back) - [papers_lat, papers_lon]).max() * METRES_PER_DEGREE < 2e-5
    gamma = t * (v - v**3 / 3 * (1 + t**2 - h) + v**5 / 15 * (2 + 5 * t**2 + 3 * t**4))
    assert np.radians(ours.convergence) == pytest.approx(gamma, abs=1e-10)


@pytest.mark.parametrize(
    ("part", "projection"),
    [
        (1, GaussKrueger(WGS84, 49, -2, 0.9996012717, -100000, 400000)),
        (2, GaussKrueger(WGS84, 0, 3, 0.9996, 0, 500000)),
    ],
)
def test_gigs(part, projection):
    """The transverse Mercator cases of IOGP's Geospatial Integrity of Geoscience Software, to its tolerances."""
    lines = reference(f"projection/GIGS_conv_5101_TM_output_part{part}_JHS.txt").read_text().splitlines()
    rows = [line.split("\t")[1:5] for line in lines if line.startswith("GIGS")]
    lat, lon, east, north = np.array(rows, dtype=float).T
    assert len(lat) > 20
    assert np.abs(np.array(projection.forward(lat, lon)[:2]) - [north, east]).max() < 0.03
    assert np.abs(np.array(projection.inverse(north, east)) - [lat, lon]).max() < 3e-7


def test_karneys_exact_values_inside_the_domain():
    table = np.loadtxt(reference("projection/TMcoords-excerpt-30rows.dat"))
    in_domain = (table[:, 1] <= 30) & (table[:, 0] < 90)
    lat, lon, east, north, convergence, scale = table[in_domain].T
    projection = GaussKrueger(WGS84, 0, 0, 0.9996)
    ours = projection.forward(lat, lon)
    assert len(lat) == 25
    assert np.hypot(ours.north - north, ours.east - east).max() < 1e-6
    assert np.abs(ours.convergence - convergence).max() < 1e-10
    assert np.abs(ours.scale - scale).max() < 1e-12
    assert np.abs(np.array(projection.inverse(north, east)) - [lat, lon]).max() < 1e-10


@pytest.mark.parametrize("kind", [GaussDouble, GaussKrueger])
def test_points_outside_the_domain_give_nan(kind):
    projection = kind(BESSEL, 38, 127)
    assert np.isnan(projection.forward([37, 91, np.nan, np.inf, 37], [158, 127, 127, 127, -53])).all()
    # A whole turn of the globe to the north must not come back to Korea.
    assert np.isnan(projection.inverse([40_003_423, 0, np.inf, np.nan], [0, 9e6, 0, 0])).all()
    assert projection.forward(38, 127).north == pytest.approx(0, abs=1e-8)
    assert projection.forward(np.full((3, 9000), 37.0), 128).east.shape == (3, 9000)
    with pytest.raises(GeodesyError, match="positive scale"):
        kind(BESSEL, 38, 127, 0)
