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
NOISE = 0.3
STEP = 0.05


def bessel_geoid(lat: Any, lon: Any) -> Any:
    """EGM96 above Bessel, at Korean 1985 positions."""
    flat = Transformer.from_pipeline("urn:ogc:def:coordinateOperation:EPSG::5189").definition
    shift: Any = Transformer.from_pipeline(flat.replace("step proj=push v_3", "").replace("step proj=pop v_3", ""))
    egm96: Any = Transformer.from_pipeline("+proj=vgridshift +grids=egm96_15.gtx +multiplier=1")
    new_lat, new_lon, _ = shift.transform(lat, lon, 0 * lat)
    return shift.transform(new_lat, new_lon, egm96.transform(new_lon, new_lat, 0 * lat)[2], direction="INVERSE")[2]


def _degrees(text: str) -> float:
    return sum(float(part) / 60**place for place, part in enumerate(text.split("-")))


def simulate() -> str:
    """The file's text."""
    with (SAMPLES / "first_order_points.csv").open(encoding="utf-8") as stream:
        rows = [row for row in csv.DictReader(stream) if _degrees(row["lat"]) > 34.4 and _degrees(row["lon"]) > 126.3]
    lat, lon = (np.array([_degrees(row[axis]) for row in rows]) for axis in ("lat", "lon"))
    picked = [0]
    while len(picked) < STATIONS:  # each next station is the farthest from those already taken
        picked.append(
            int(np.hypot(lat[:, None] - lat[picked], 0.8 * (lon[:, None] - lon[picked])).min(axis=1).argmax())
        )
    picked.sort()
    lat = lat[picked]
    lon = lon[picked] + 10.405 / 3600
    slopes = []
    for north, east in ((STEP, 0), (0, STEP)):
        fall = bessel_geoid(lat - north, lon - east) - bessel_geoid(lat + north, lon + east)
        slopes.append(
            np.degrees(fall / Geod(ellps="bessel").inv(lon - east, lat - north, lon + east, lat + north)[2]) * 3600
        )
    xi, eta = np.array(slopes) + np.random.RandomState(1984).normal(0, NOISE, (2, STATIONS))
    lines = [
        f"{rows[at]['name']},{lat[n]:.8f},{lon[n]:.8f},{xi[n]:.2f},{eta[n]:.2f},simulated\n"
        for n, at in enumerate(picked)
    ]
    return "name,lat,lon,xi,eta,note\n" + "".join(lines)


if __name__ == "__main__":
    (SAMPLES / "simulated_deflections.csv").write_text(simulate(), encoding="utf-8")
