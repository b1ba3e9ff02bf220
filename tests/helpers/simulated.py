"""Simulated inputs with known answers, made without the core.

A surface is a function that gives a geoid height in metres for latitudes and longitudes in degrees.
"""

import numpy as np
from pyproj import Geod, Transformer

from support import by_proj, write, write_csv


def slopes(surface, lat, lon, ellipsoid="GRS80"):
    """Return ξ and η of a surface in arc seconds, as two rows, by central differences along the ellipsoid."""
    geod = Geod(ellps=ellipsoid)
    components = []
    for north, east in ((1e-3, 0), (0, 1e-3)):
        fall = surface(lat - north, lon - east) - surface(lat + north, lon + east)
        _, _, distance = geod.inv(lon - east, lat - north, lon + east, lat + north)
        components.append(np.degrees(fall / distance) * 3600)
    return np.array(components)


def polynomial(degree):
    """Return a polynomial surface about 36°N 128°E, in the form of Baick, Mock and Lee.

    It has every term up to the degree, except the constant.
    """

    def surface(lat, lon):
        x = (lat - 36) / 2
        y = (lon - 128) * np.cos(np.radians(lat))
        return sum(
            (-1) ** j * 6 / (1 + i + 2 * j) * x**i * y**j
            for i in range(degree + 1)
            for j in range(degree + 1 - i)
            if i + j > 0
        )

    return surface


def hills(lat, lon):
    """Return the heights of a surface like Korea's geoid: a tilt, and half a metre of relief."""
    return (
        26
        + 2.2 * (lon - 128)
        - 0.9 * (lat - 36)
        + 0.4 * np.sin(3 * lat) * np.cos(4 * lon)
        + 0.1 * np.sin(7 * lat + 5 * lon)
    )


def scattered(count, seed=0):
    """Return the latitudes and longitudes of random places over the mainland, as two rows."""
    return np.random.default_rng(seed).uniform([34.5, 126.5], [38, 129.5], (count, 2)).T


def deflection_table(path, surface, count=40, noise=0.0, seed=0, **columns):
    """Write a CSV of a surface's deflections at scattered stations, and return its path.

    `noise` is in arc seconds. `columns` replace or add columns.
    """
    lat, lon = scattered(count, seed)
    xi, eta = slopes(surface, lat, lon) + np.random.default_rng(seed + 1).normal(0, noise, (2, count))
    names = [f"S{number}" for number in range(count)]
    table = {"name": names, "lat": lat, "lon": lon, "xi": xi, "eta": eta} | columns
    return write_csv(path, **table)


def geocentric(lat, lon, height):
    """Return X, Y and Z on WGS 84, in a row for each point."""
    return np.array(Transformer.from_pipeline("+proj=cart +ellps=WGS84").transform(lon, lat, height)).T


def network(stations, vectors, seed=0, sigma=0.004):
    """Return a GNSS network of scattered stations, with vectors between near neighbours.

    The result is the stations' true X, Y and Z, the indices of each vector's start and end, and the vectors with
    `sigma` metres of noise.
    """
    random = np.random.default_rng(seed)
    xyz = geocentric(*scattered(stations, seed), random.uniform(0, 800, stations))
    neighbour_count = 2 + 3 * vectors // stations
    neighbours = []
    pairs = {}  # used as a set that keeps its order
    for station in range(stations):
        distances = np.linalg.norm(xyz - xyz[station], axis=1)
        neighbours.append(np.argsort(distances)[1 : 1 + neighbour_count].copy())
        if station > 0:  # a vector to the nearest earlier station keeps the network in one piece
            pairs[int(distances[:station].argmin()), station] = None
    # Every station is joined to its nearest neighbour, then to its second nearest, until there are enough vectors.
    for neighbour_of_each in np.transpose(neighbours):
        for station, neighbour in enumerate(neighbour_of_each.tolist()):
            if len(pairs) < vectors:
                pairs[min(station, neighbour), max(station, neighbour)] = None
    start, end = np.array(list(pairs)).T
    return xyz, start, end, xyz[end] - xyz[start] + random.normal(0, sigma, (len(start), 3))


def radial_network(stations, bases, sigma=0.004):
    """Return a network as `network` does, in which each of the first `bases` stations observes all the later ones."""
    xyz = geocentric(*scattered(stations), np.zeros(stations))
    start = np.tile(range(bases), stations - bases)
    end = np.repeat(range(bases, stations), bases)
    return xyz, start, end, xyz[end] - xyz[start] + np.random.default_rng(1).normal(0, sigma, (len(start), 3))


def network_tables(folder, xyz, start, end, difference, variance=0.004**2, known=1):
    """Write a result of `network` into a folder, and return the STATIONS and BASELINES parameters.

    Station n is called Sn, and only the first `known` have coordinates. `variance` is that of each component in m²,
    for all vectors or for each.
    """
    variances = np.broadcast_to(variance, len(start))
    zeros = 0 * variances
    dx, dy, dz = difference.T
    columns = {"from": [f"S{n}" for n in start], "to": [f"S{n}" for n in end], "dx": dx, "dy": dy, "dz": dz}
    columns |= {"cxx": variances, "cxy": zeros, "cxz": zeros, "cyy": variances, "cyz": zeros, "czz": variances}
    rows = "".join("S{},{:.6f},{:.6f},{:.6f}\n".format(n, *xyz[n]) for n in range(known))
    stations = write(folder / "stations.csv", f"name,x_ecef,y_ecef,z_ecef\n{rows}")
    return {"STATIONS": stations, "BASELINES": write_csv(folder / "baselines.csv", **columns)}


# Trimble's exchange format: a triangle of vectors, of which only station 가 has coordinates.
TDEF = """[General]
Source=made up for the tests
GPSVectors=MarkToMark
ElevationHeightUnits=meters
DistanceUnits=meters
AngularUnits=degrees
MissingValue=?
Separator=:

[Stations]
Station=2:?:가:36.000000000N:127.000000000E:125.0000:?:?:100.0000:0:0:0:?:?
Station=2:?:나:?:?:?:?:?:?:0:0:0:?:?

[GPS]
Vector=1:?:가:나:-800.1:-600.2:10.3:4e-5:-2e-5:-1e-5:5e-5:2e-5:6e-5:1.5:1.5:PostProcessed:?:0.01:?:?:?:?:?:E:?:?:Fixed:L1
Vector=1:?:나:다:1100.1:200.2:700.3:4e-5:-2e-5:-1e-5:5e-5:2e-5:6e-5:1.5:1.5:PostProcessed:?:0.01:?:?:?:?:?:E:?:?:Fixed:L1
Vector=1:?:가:다:300.009:-400:710.6:4e-5:-2e-5:-1e-5:5e-5:2e-5:6e-5:1.5:1.5:PostProcessed:?:0.01:?:?:?:?:?:E:?:?:Fixed:L1

[Terrestrial]
"""

# A static solution of RTKLIB: two fixed epochs, and then a float one.
POS = """% program   : made up for the tests
% inp file  : C:\\data\\aaaa0920.24o
% inp file  : C:\\data\\brdc0920.24n
% inp file  : C:\\data\\suwn0920.24o
% pos mode  : Static
% ref pos   : -3062023.0000 4055449.0000 3841819.0000
%
%  GPST x-ecef(m) y-ecef(m) z-ecef(m) Q ns sdx(m) sdy(m) sdz(m) sdxy(m) sdyz(m) sdzx(m) age(s) ratio
2308 86400.000 -3062123.0100 4055649.0000 3841519.0000 1 9 0.0030 0.0040 0.0050 -0.0020 0.0030 -0.0010 0.00 9.9
2308 86430.000 -3062123.0000 4055649.0000 3841519.0000 1 9 0.0030 0.0040 0.0050 -0.0020 0.0030 -0.0010 0.00 9.9
2308 86460.000 -3062123.5000 4055649.0000 3841519.0000 2 9 0.3000 0.4000 0.5000 -0.2000 0.3000 -0.1000 0.00 1.1
"""

# GVX and Leica's SKI below hold the same two vectors: 가 to 나, with the covariance [4 -2 -1; -2 9 3; -1 3 16] in
# 10⁻⁶ m², and on to "P 007".
GVX = """<?xml version="1.0" encoding="UTF-8"?>
<GVX VERSION="1.0">
<REFERENCE_SYSTEM><ID>1</ID><NAME>ITRF2014</NAME><LINEAR_UNIT><NAME>meters</NAME></LINEAR_UNIT></REFERENCE_SYSTEM>
<POINT><ID>1</ID><NAME>가</NAME><POINT_TYPE>Keyed-in</POINT_TYPE><COORDINATES><GEODETIC_COORDINATES>
<LATITUDE>36</LATITUDE><LONGITUDE>127</LONGITUDE><ELLIPSOIDAL_HEIGHT>125</ELLIPSOIDAL_HEIGHT>
</GEODETIC_COORDINATES></COORDINATES></POINT>
<POINT><ID>2</ID><NAME>나</NAME><POINT_TYPE>Fixed</POINT_TYPE></POINT>
<POINT><ID>3</ID><NAME>나</NAME><POINT_TYPE>Fixed</POINT_TYPE></POINT>
<POINT><ID>4</ID><NAME>P 007</NAME><POINT_TYPE>Float</POINT_TYPE></POINT>
<GNSS_VECTOR><ID>V1</ID><INITIAL_POINT_ID>1</INITIAL_POINT_ID><TERMINAL_POINT_ID>2</TERMINAL_POINT_ID>
<ECEF_DELTAS><DX>-800.1</DX><DY>-600.2</DY><DZ>10.3</DZ></ECEF_DELTAS>
<CORRELATION_MATRIX><SDX>0.002</SDX><SDY>0.003</SDY><SDZ>0.004</SDZ>
<PXY>-0.3333333</PXY><PXZ>-0.125</PXZ><PYZ>0.25</PYZ></CORRELATION_MATRIX></GNSS_VECTOR>
<GNSS_VECTOR><ID>V2</ID><INITIAL_POINT_ID>3</INITIAL_POINT_ID><TERMINAL_POINT_ID>4</TERMINAL_POINT_ID>
<ECEF_DELTAS><DX>1100.1</DX><DY>200.2</DY><DZ>700.3</DZ></ECEF_DELTAS></GNSS_VECTOR>
</GVX>
"""

SKI = """@%Unit:                m
@%Coordinate type:     Cartesian
@%Reference ellipsoid: WGS 1984
@#가                 {0:.4f}   {1:.4f}   {2:.4f}            REF    0.0000   12
@&    1.0000   0.00000100   0.00000000   0.00000000   0.00000100   0.00000000   0.00000100
@+가                 {0:.4f}   {1:.4f}   {2:.4f}
@-나                     -800.1000      -600.2000        10.3000
@=    0.5000   0.00001600  -0.00000800  -0.00000400   0.00003600   0.00001200   0.00006400
@:       1.5000        0.0000
@;       1.6000        0.0000
@*01.04.2024 09:00:00
@+나                 {3:.4f}   {4:.4f}   {5:.4f}
@-P 007                  1100.1000       200.2000       700.3000
""".format(*geocentric(36, 127, 125), *geocentric(36, 127, 125) + np.array([-800.1, -600.2, 10.3]))


def district(count, shifts=0.15, waves=0.1, seed=0):
    """Return common points over 4 km of Bucheon: rows of north and east in EPSG:5174 and in 5186, and their blocks.

    To the national shift are added a constant offset, waves of `waves` metres, a shift of about `shifts` metres for
    each quarter, and 5 mm of noise. Each quarter is a block.
    """
    random = np.random.default_rng(seed)
    source = random.uniform([442_000, 178_000], [446_000, 182_000], (count, 2))
    east, north = by_proj(5174, 5186, source[:, 1], source[:, 0])
    target = np.column_stack([north, east])
    quarter = np.where(source[:, 0] > 444_000, 1, 0) + np.where(source[:, 1] > 180_000, 2, 0)
    target += [1.2, -0.6] + waves * np.sin(source[:, ::-1] / 500) + random.normal(0, 0.005, (count, 2))
    target += shifts * np.array([[1, 0], [-1, 1], [0, -1], [1, 1]])[quarter]
    return source, target, np.array(["심곡동", "원미동", "001", "소사본동"])[quarter]


def common_point_table(path, source, target, blocks):
    """Write a result of `district` as a CSV for `fittransformation`, and return its path."""
    coordinates = dict(zip(("from_north", "from_east", "to_north", "to_east"), np.hstack([source, target]).T))
    return write_csv(path, name=range(len(source)), block=blocks, **coordinates)
