"""Writes samples/simulated_deflections.csv. Baick, Mock and Lee print no observations, so these are simulated.

24 of Choi's first-order stations, spread over the mainland, get the slopes of EGM96 (PROJ's egm96_15.gtx) carried to
Bessel by EPSG:5189, plus 0.3″ of seeded noise. Only PROJ is used, so the sample is independent of the core.
"""

from __future__ import annotations

import csv
from pathlib import Path
from typing import Any

import numpy as np
from pyproj import Geod, Transformer

SAMPLES = Path(__file__).resolve().parents[1] / "samples"
STATIONS = 24
NOISE = 0.3  # arc seconds
STEP = 0.05  # degrees to each side of a station, for its slopes
# Stations south or west of these are left out, to stay on the mainland.
_SOUTHERN_LIMIT = 34.4
_WESTERN_LIMIT = 126.3
_LONGITUDE_SCALE = 0.8  # a degree of longitude in degrees of latitude, in Korea
_LONGITUDE_CORRECTION = 10.405 / 3600  # degrees, from Choi's old longitudes to those of Korean 1985


def bessel_geoid(lat: Any, lon: Any) -> Any:
    """Return the height of EGM96 above Bessel in metres, at Korean 1985 positions in degrees."""
    definition = Transformer.from_pipeline("urn:ogc:def:coordinateOperation:EPSG::5189").definition
    # Without the two steps that hold the height still, the shift converts heights too.
    definition_3d = definition.replace("step proj=push v_3", "").replace("step proj=pop v_3", "")
    shift: Any = Transformer.from_pipeline(definition_3d)
    egm96: Any = Transformer.from_pipeline("+proj=vgridshift +grids=egm96_15.gtx +multiplier=1")
    zeros = np.zeros_like(lat)
    new_lat, new_lon, _ = shift.transform(lat, lon, zeros)
    _, _, egm96_height = egm96.transform(new_lon, new_lat, zeros)
    _, _, bessel_height = shift.transform(new_lat, new_lon, egm96_height, direction="INVERSE")
    return bessel_height


def _degrees(text: str) -> float:
    """Return the decimal degrees of an angle such as 37-30-15.48."""
    return sum(float(part) / 60**place for place, part in enumerate(text.split("-")))


def _spread_out(lat: Any, lon: Any) -> list[int]:
    """Return the sorted indices of `STATIONS` points. Each next one is the farthest from those already taken."""
    picked = [0]
    while len(picked) < STATIONS:
        distances = np.hypot(lat[:, None] - lat[picked], _LONGITUDE_SCALE * (lon[:, None] - lon[picked]))
        picked.append(int(distances.min(axis=1).argmax()))
    return sorted(picked)


def _deflections(lat: Any, lon: Any) -> Any:
    """Return ξ and η in arc seconds, as two rows: the fall of the geoid towards the north and towards the east."""
    slopes = []
    for north, east in ((STEP, 0), (0, STEP)):
        fall = bessel_geoid(lat - north, lon - east) - bessel_geoid(lat + north, lon + east)
        _, _, distance = Geod(ellps="bessel").inv(lon - east, lat - north, lon + east, lat + north)
        slopes.append(np.degrees(fall / distance) * 3600)
    return np.array(slopes)


def simulate() -> str:
    """Return the text of the sample file."""
    with (SAMPLES / "first_order_points.csv").open(encoding="utf-8") as stream:
        mainland = [
            row
            for row in csv.DictReader(stream)
            if _degrees(row["lat"]) > _SOUTHERN_LIMIT and _degrees(row["lon"]) > _WESTERN_LIMIT
        ]
    mainland_lat = np.array([_degrees(row["lat"]) for row in mainland])
    mainland_lon = np.array([_degrees(row["lon"]) for row in mainland])
    picked = _spread_out(mainland_lat, mainland_lon)
    names = [mainland[index]["name"] for index in picked]
    lat = mainland_lat[picked]
    lon = mainland_lon[picked] + _LONGITUDE_CORRECTION
    noise = np.random.RandomState(1984).normal(0, NOISE, (2, STATIONS))
    xi, eta = _deflections(lat, lon) + noise
    lines = ["name,lat,lon,xi,eta,note\n"]
    for row, name in enumerate(names):
        lines.append(f"{name},{lat[row]:.8f},{lon[row]:.8f},{xi[row]:.2f},{eta[row]:.2f},simulated\n")
    return "".join(lines)


if __name__ == "__main__":
    (SAMPLES / "simulated_deflections.csv").write_text(simulate(), encoding="utf-8")
