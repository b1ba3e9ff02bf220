"""Prints the measured tables of docs/systems.md, docs/wrong-place.md and docs/methods.md."""

from __future__ import annotations

import os
import sys
import tempfile
from importlib import import_module
from pathlib import Path
from typing import Any

import bootstrap
import numpy as np
from osgeo import gdal
from pyproj import Geod, Transformer
from qgis.core import QgsApplication

sys.path.append(str(bootstrap.ROOT / "tests" / "helpers"))


def scale_over_land(core: Any) -> None:
    world = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    options = {"layers": "countries", "where": "ISO_A2 = 'KR'", "burnValues": [1], "outputBounds": (124, 33, 132, 39)}
    rows, columns = np.nonzero(
        gdal.Rasterize("", str(world), format="MEM", xRes=0.005, yRes=0.005, **options).ReadAsArray()
    )
    lat = 39 - (rows + 0.5) * 0.005
    lon = 124 + (columns + 0.5) * 0.005
    print("| System | Least | Greatest | Mean size | Land beyond 100 ppm |")
    for key in ("proposed", "gauss", "belts-2010", "EPSG:5179"):
        ppm = core.distortion.scale_error(core.catalogue.find(key), lat, lon)
        area = np.cos(np.radians(lat))
        mean, beyond = (np.average(values, weights=area) for values in (np.abs(ppm), np.abs(ppm) > 100))
        print(f"| `{key}` | {ppm.min():+.0f} | {ppm.max():+.0f} | {mean:.0f} | {beyond:.1%} |")


def offsets_in_seoul() -> None:
    bare = "+proj=tmerc +lat_0=38 +lon_0=127.0028902777778 +x_0=200000 +y_0=500000 +ellps=bessel"
    web = bare + " +towgs84=-145.907,505.034,685.756,-1.162,2.347,1.592,6.342"
    print("\n| True system | Read as | Metres | Azimuth |")
    readings = [(5174, read) for read in (web, 2097, 5181, bare, 5175, 5186, 5176)] + [
        (2097, 5174),
        (5181, 5174),
        (5181, 5186),
        (5186, 5181),
        (5179, 5178),
    ]
    for true, read in readings:
        shown = Transformer.from_crs(read, 4326, always_xy=True).transform(
            *Transformer.from_crs(4326, true, always_xy=True).transform(126.978, 37.5665)
        )
        azimuth, _, metres = Geod(ellps="WGS84").inv(126.978, 37.5665, shown[0], shown[1])
        print(f"| {true} | {str(read)[-24:]} | {metres:,.0f} | {azimuth % 360:.0f}° |")


def geoids(core: Any, support: Any, data: Path) -> None:
    methods = {"polynomial": None, "collocation": core.geoid.Covariance()}
    _, lat, lon, _, xi, eta = np.loadtxt(data / "geoid" / "nmdfv").T
    _, at_lat, at_lon, _, levelled = np.loadtxt(data / "geoid" / "nmgpslev.dat").T
    print("\n| New Mexico | Leave-one-out rms | sd at the levelled points |")
    for name, covariance in methods.items():
        fit = core.geoid.fit_geoid(core.geoid.Deflections(core.datums.WGS84, lat, lon, xi, eta), covariance=covariance)
        print(f"| {name} | {fit.chosen.loo_rms:.2f}″ | {(fit.at(at_lat, at_lon)[0] - levelled).std(ddof=1):.2f} m |")

    rows = [row for row in support.read_csv(data / "korea" / "unified_control_points.csv") if row["표고"] != "#N/A"]
    lat, lon = (np.array([support.degrees(row[axis]) for row in rows]) for axis in ("위도", "경도"))
    height = np.array([float(row["타원체고"]) - float(row["표고"]) for row in rows])
    grid_lat, grid_lon, values = support.read_raster(data / "geoid" / "KNGeoid18.tif")
    lattice = core.grids.Lattice(grid_lat[0, 0], grid_lon[0, 0], 0.01636, 0.01636, *values.shape)
    national = core.grids.Geoid(core.grids.Grid(lattice, values), core.datums.KGD2002)
    misses = national.grid.at(lat, lon) - height
    print(f"\nKNGeoid18 at {len(lat)} control points: mean {misses.mean():+.3f} m, sd {misses.std(ddof=1):.3f} m")
    print("\n| Control points, each half from the other | Reference | sd | Within 2σ |")
    for name, reference in ((name, reference) for name in methods for reference in (national, None)):
        errors, sigmas = np.empty((2, len(lat)))
        for half in (np.arange(len(lat)) % 2 == 0, np.arange(len(lat)) % 2 == 1):
            points = core.geoid.Levelled(national.datum, lat[half], lon[half], height[half])
            fitted, sigmas[~half] = core.geoid.fit_geoid(
                None, points, covariance=methods[name], reference=reference
            ).at(lat[~half], lon[~half])
            errors[~half] = fitted - height[~half]
        spread = 100 * errors.std(ddof=1)
        within = (abs(errors) <= 2 * sigmas).mean()
        print(f"| {name} | {'KNGeoid18' if reference else 'none'} | {spread:.1f} cm | {within:.0%} |")

    print("\n| 400 deflections simulated from KNGeoid18, 10 draws | sd | Within 2σ |")
    for name, covariance in methods.items():
        figures = []
        for seed in range(10):
            random = np.random.default_rng(seed)
            places = random.uniform([34.4, 126.2], [38.4, 129.5], (400, 2)).T
            flat = core.geoid.Deflections(national.datum, *places, *random.normal(0, 0.3, (2, 400))).minus(national)
            fit = core.geoid.fit_geoid(flat._replace(xi=-flat.xi, eta=-flat.eta), covariance=covariance)
            fitted, sigma = fit.at(lat, lon)
            errors = (fitted - national.grid.at(lat, lon) + national.grid.at(*fit.origin))[lat > 34.4]
            figures.append((errors.std(), (abs(errors) <= 2 * sigma[lat > 34.4]).mean()))
        print("| {} | {:.2f} m | {:.0%} |".format(name, *np.mean(figures, axis=0)))


def bucheon(core: Any, support: Any, data: Path) -> None:
    rows = support.read_csv(data / "korea" / "bucheon_common_points.csv")
    source, target = (
        np.array([[float(row[f"{side}_{axis}"]) for axis in ("north", "east")] for row in rows])
        for side in ("from", "to")
    )
    blocks = np.array([row["block"] for row in rows])
    folds = np.arange(len(rows)) % 10
    misses = {name: np.empty(source.shape) for name in ("national shift", "helmert", "blocks", "collocation")}
    misses["national shift"] = target - np.transpose(support.by_proj(5174, 5186, *source.T[::-1])[::-1])
    stated = np.empty(len(rows))
    for held in (folds == fold for fold in range(10)):
        known = (source[~held], target[~held])
        new = source[held]
        misses["helmert"][held] = target[held] - core.local_fit.plane.fit(*known, "helmert").transformation.forward(new)
        found = core.local_fit.fit_blocks(*known, blocks[~held]).transformation
        misses["blocks"][held] = (
            target[held] - found.helmert.forward(new) - np.nan_to_num(found.shifts_of(blocks[held]))
        )
        found = core.local_fit.fit_collocation(*known).transformation
        misses["collocation"][held] = target[held] - found.forward(new)
        stated[held] = found.field.errors(new, found.field.covariance.whitener(found.field.points))
    print("\n| Bucheon, each tenth from the others | rms | Median | Within 10 cm |")
    for name, miss in misses.items():
        metres = np.linalg.norm(miss, axis=1)
        print(
            f"| {name} | {np.sqrt((metres**2).mean()):.3f} | {np.median(metres):.3f} | {(metres <= 0.1).mean():.0%} |"
        )
    print(f"Collocation within 2σ: {(np.abs(misses['collocation']) <= 2 * stated[:, None]).mean():.0%}")


def coverage(trials: Any) -> None:
    print("\n| Survey | Degrees of freedom | Share of 2,000 trials |")
    for title, trial, freedoms, arguments in (
        ("GNSS", trials.gnss_trial, (3, 12, 27), ()),
        ("Traverse", trials.traverse_trial, (1, 3, 10), (False,)),
        ("Traverse with its own errors", trials.traverse_trial, (1, 3, 10), (True,)),
        ("Levelling", trials.levelling_trial, (1, 3, 10), (False,)),
        ("Levelling with its own errors", trials.levelling_trial, (1, 2, 3, 10), (True,)),
    ):
        shares = [f"{trials.share_held(trial, 2000, freedom, *arguments):.0%}" for freedom in freedoms]
        print(f"| {title} | {', '.join(map(str, freedoms))} | {', '.join(shares)} |")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        application = bootstrap.start_qgis(Path(scratch))
        bootstrap.load_package()
        core = import_module("korea_geodesy.geodesy")
        scale_over_land(core)
        offsets_in_seoul()
        coverage(import_module("coverage_trials"))
        if data := os.environ.get("KOREA_GEODESY_REFERENCE_DATA"):
            geoids(core, import_module("support"), Path(data))
            bucheon(core, import_module("support"), Path(data))
        application.exitQgis()


if __name__ == "__main__":
    main()
