"""Prints the measured tables of docs/systems.md, docs/wrong-place.md and docs/methods-*.md.

The tables from real data are printed only if KOREA_GEODESY_REFERENCE_DATA names its folder. The core and the tests'
helpers can be imported only once the checkout is loaded, so the functions take them as arguments.
"""

from __future__ import annotations

import os
import sys
import tempfile
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

import bootstrap
import numpy as np
from osgeo import gdal
from pyproj import Geod, Transformer
from qgis.core import QgsApplication

sys.path.append(str(bootstrap.ROOT / "tests" / "helpers"))

_LAND_CELL = 0.005  # degrees
_SEOUL = (126.978, 37.5665)  # longitude and latitude
_KNGEOID18_STEP = 0.01636  # degrees
_SOUTHERNMOST_STATION = 34.4  # the latitude at which the simulated deflections end
_FOLDS = 10
_TRIALS = 2000


def _land_cells() -> tuple[Any, Any]:
    """Return the latitudes and longitudes of a fine grid over South Korea's land, from QGIS's world map."""
    world = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    bounds = (124, 33, 132, 39)
    west, _, _, north = bounds
    land = gdal.Rasterize(
        "",
        str(world),
        format="MEM",
        xRes=_LAND_CELL,
        yRes=_LAND_CELL,
        layers="countries",
        where="ISO_A2 = 'KR'",
        burnValues=[1],
        outputBounds=bounds,
    )
    rows, columns = np.nonzero(land.ReadAsArray())
    return north - (rows + 0.5) * _LAND_CELL, west + (columns + 0.5) * _LAND_CELL


def scale_over_land(core: Any) -> None:
    """Print each system's scale error over the land, in ppm. Means and shares are weighted by area."""
    lat, lon = _land_cells()
    cell_area = np.cos(np.radians(lat))
    print("| System | Least | Greatest | Mean size | Land beyond 100 ppm |")
    for key in ("proposed", "gauss", "belts-2010", "EPSG:5179"):
        ppm = core.distortion.scale_error(core.catalogue.find(key), lat, lon)
        mean_size = np.average(np.abs(ppm), weights=cell_area)
        share_beyond = np.average(np.abs(ppm) > 100, weights=cell_area)
        print(f"| `{key}` | {ppm.min():+.0f} | {ppm.max():+.0f} | {mean_size:.0f} | {share_beyond:.1%} |")


def offsets_in_seoul() -> None:
    """Print how far, and which way, a point in Seoul moves when its coordinates are read in a wrong system."""
    without_shift = "+proj=tmerc +lat_0=38 +lon_0=127.0028902777778 +x_0=200000 +y_0=500000 +ellps=bessel"
    with_web_shift = without_shift + " +towgs84=-145.907,505.034,685.756,-1.162,2.347,1.592,6.342"
    mistakes = [(5174, wrong) for wrong in (with_web_shift, 2097, 5181, without_shift, 5175, 5186, 5176)]
    mistakes += [(2097, 5174), (5181, 5174), (5181, 5186), (5186, 5181), (5179, 5178)]
    longitude, latitude = _SEOUL
    print("\n| True system | Read as | Metres | Azimuth |")
    for true_system, wrong_system in mistakes:
        x, y = Transformer.from_crs(4326, true_system, always_xy=True).transform(longitude, latitude)
        shown_lon, shown_lat = Transformer.from_crs(wrong_system, 4326, always_xy=True).transform(x, y)
        azimuth, _, metres = Geod(ellps="WGS84").inv(longitude, latitude, shown_lon, shown_lat)
        print(f"| {true_system} | {str(wrong_system)[-24:]} | {metres:,.0f} | {azimuth % 360:.0f}° |")


def _geoid_methods(core: Any) -> dict[str, Any]:
    """Return the `covariance` argument of `fit_geoid` that selects each method."""
    return {"polynomial": None, "collocation": core.geoid.Covariance()}


def geoid_in_new_mexico(core: Any, data: Path) -> None:
    """Print how well a fit to GRAVSOFT's real deflections agrees with its levelled GPS points."""
    _, lat, lon, _, xi, eta = np.loadtxt(data / "geoid" / "nmdfv").T
    _, levelled_lat, levelled_lon, _, levelled_height = np.loadtxt(data / "geoid" / "nmgpslev.dat").T
    deflections = core.geoid.Deflections(datum=core.datums.WGS84, latitude=lat, longitude=lon, xi=xi, eta=eta)
    print("\n| New Mexico | Leave-one-out rms | sd at the levelled points |")
    for method, covariance in _geoid_methods(core).items():
        fit = core.geoid.fit_geoid(deflections, covariance=covariance)
        fitted, _ = fit.at(levelled_lat, levelled_lon)
        print(f"| {method} | {fit.chosen.loo_rms:.2f}″ | {(fitted - levelled_height).std(ddof=1):.2f} m |")


def _control_points(support: Any, data: Path) -> tuple[Any, Any, Any]:
    """Return the latitude, longitude and geoid height of each national control point that has been levelled."""
    table = support.read_csv(data / "korea" / "unified_control_points.csv")
    rows = [row for row in table if row["표고"] != "#N/A"]
    lat = np.array([support.degrees(row["위도"]) for row in rows])
    lon = np.array([support.degrees(row["경도"]) for row in rows])
    geoid_height = np.array([float(row["타원체고"]) - float(row["표고"]) for row in rows])
    return lat, lon, geoid_height


def _kngeoid18(core: Any, support: Any, data: Path) -> Any:
    """Return the national geoid model as the core's `Geoid`."""
    lat, lon, values = support.read_raster(data / "geoid" / "KNGeoid18.tif")
    rows, columns = values.shape
    lattice = core.grids.Lattice(
        north=lat[0, 0], west=lon[0, 0], lat_step=_KNGEOID18_STEP, lon_step=_KNGEOID18_STEP, rows=rows, columns=columns
    )
    return core.grids.Geoid(grid=core.grids.Grid(lattice=lattice, values=values), datum=core.datums.KGD2002)


def geoid_from_control_points(core: Any, national: Any, lat: Any, lon: Any, height: Any) -> None:
    """Print how well the national geoid fits the control points, and how well each half of them predicts the other."""
    misfits = national.grid.at(lat, lon) - height
    print(f"\nKNGeoid18 at {len(lat)} control points: mean {misfits.mean():+.3f} m, sd {misfits.std(ddof=1):.3f} m")
    print("\n| Control points, each half from the other | Reference | sd | Within 2σ |")
    is_even = np.arange(len(lat)) % 2 == 0
    for method, covariance in _geoid_methods(core).items():
        for reference_name, reference in (("KNGeoid18", national), ("none", None)):
            errors = np.empty(len(lat))
            sigmas = np.empty(len(lat))
            for used in (is_even, ~is_even):
                left_out = ~used
                points = core.geoid.Levelled(
                    datum=national.datum, latitude=lat[used], longitude=lon[used], geoid_height=height[used]
                )
                fit = core.geoid.fit_geoid(None, points, covariance=covariance, reference=reference)
                fitted, sigma = fit.at(lat[left_out], lon[left_out])
                errors[left_out] = fitted - height[left_out]
                sigmas[left_out] = sigma
            sd_cm = 100 * errors.std(ddof=1)
            share_within = (abs(errors) <= 2 * sigmas).mean()
            print(f"| {method} | {reference_name} | {sd_cm:.1f} cm | {share_within:.0%} |")


def _simulated_deflections(core: Any, national: Any, seed: int) -> Any:
    """Return the slopes of the national geoid at 400 random places, with 0.3″ of noise."""
    random = np.random.default_rng(seed)
    lat, lon = random.uniform([_SOUTHERNMOST_STATION, 126.2], [38.4, 129.5], (400, 2)).T
    noise_xi, noise_eta = random.normal(0, 0.3, (2, 400))
    noise = core.geoid.Deflections(datum=national.datum, latitude=lat, longitude=lon, xi=noise_xi, eta=noise_eta)
    # The core can only subtract a geoid's slopes, so the signs are turned afterwards.
    negated = noise.minus(national)
    return negated._replace(xi=-negated.xi, eta=-negated.eta)


def geoid_from_simulated_deflections(core: Any, national: Any, lat: Any, lon: Any) -> None:
    """Print how well a fit to deflections from the national geoid recovers it, at the given places."""
    is_covered = lat > _SOUTHERNMOST_STATION
    print("\n| 400 deflections simulated from KNGeoid18, 10 draws | sd | Within 2σ |")
    for method, covariance in _geoid_methods(core).items():
        draws = []
        for seed in range(10):
            fit = core.geoid.fit_geoid(_simulated_deflections(core, national, seed), covariance=covariance)
            fitted, sigma = fit.at(lat, lon)
            # Deflections give heights only relative to the fit's origin.
            errors = (fitted - national.grid.at(lat, lon) + national.grid.at(*fit.origin))[is_covered]
            share_within = (abs(errors) <= 2 * sigma[is_covered]).mean()
            draws.append((errors.std(), share_within))
        mean_sd, mean_share = np.mean(draws, axis=0)
        print(f"| {method} | {mean_sd:.2f} m | {mean_share:.0%} |")


def local_fits_in_bucheon(core: Any, support: Any, data: Path) -> None:
    """Print how well each kind of transformation predicts a tenth of Bucheon's common points from the others."""
    rows = support.read_csv(data / "korea" / "bucheon_common_points.csv")
    source = np.array([[float(row["from_north"]), float(row["from_east"])] for row in rows])
    target = np.array([[float(row["to_north"]), float(row["to_east"])] for row in rows])
    blocks = np.array([row["block"] for row in rows])
    misfits = {name: np.empty(source.shape) for name in ("national shift", "helmert", "blocks", "collocation")}
    shifted_east, shifted_north = support.by_proj(5174, 5186, source[:, 1], source[:, 0])
    misfits["national shift"] = target - np.column_stack([shifted_north, shifted_east])
    stated_errors = np.empty(len(rows))
    for fold in range(_FOLDS):
        left_out = np.arange(len(rows)) % _FOLDS == fold
        used = ~left_out
        points = source[left_out]
        truth = target[left_out]

        helmert = core.local_fit.plane.fit(source[used], target[used], "helmert").transformation
        misfits["helmert"][left_out] = truth - helmert.forward(points)

        by_block = core.local_fit.fit_blocks(source[used], target[used], blocks[used]).transformation
        block_shifts = np.nan_to_num(by_block.shifts_of(blocks[left_out]))
        misfits["blocks"][left_out] = truth - by_block.helmert.forward(points) - block_shifts

        collocation = core.local_fit.fit_collocation(source[used], target[used]).transformation
        misfits["collocation"][left_out] = truth - collocation.forward(points)
        field = collocation.field
        stated_errors[left_out] = field.errors(points, field.covariance.whitener(field.points))
    print("\n| Bucheon, each tenth from the others | rms | Median | Within 10 cm |")
    for name, misfit in misfits.items():
        metres = np.linalg.norm(misfit, axis=1)
        rms = np.sqrt((metres**2).mean())
        print(f"| {name} | {rms:.3f} | {np.median(metres):.3f} | {(metres <= 0.1).mean():.0%} |")
    share_within = (np.abs(misfits["collocation"]) <= 2 * stated_errors[:, None]).mean()
    print(f"Collocation within 2σ: {share_within:.0%}")


def coverage(trials: Any) -> None:
    """Print how often each adjustment's 95% region holds the truth. `trials` is tests/helpers/coverage_trials.py."""
    print(f"\n| Survey | Degrees of freedom | Share of {_TRIALS:,} trials |")
    for title, trial, freedoms in (
        ("GNSS", trials.gnss_trial, (3, 12, 27)),
        ("Traverse", trials.traverse_trial, (1, 3, 10)),
        ("Traverse with its own errors", partial(trials.traverse_trial, errors_are_weights=True), (1, 3, 10)),
        ("Levelling", trials.levelling_trial, (1, 3, 10)),
        ("Levelling with its own errors", partial(trials.levelling_trial, errors_are_weights=True), (1, 2, 3, 10)),
    ):
        shares = [f"{trials.share_held(trial, _TRIALS, freedom):.0%}" for freedom in freedoms]
        print(f"| {title} | {', '.join(map(str, freedoms))} | {', '.join(shares)} |")


def tables_from_real_data(core: Any, data: Path) -> None:
    """Print the tables that need the reference data in the folder `data`."""
    support = import_module("support")
    geoid_in_new_mexico(core, data)
    lat, lon, geoid_height = _control_points(support, data)
    national = _kngeoid18(core, support, data)
    geoid_from_control_points(core, national, lat, lon, geoid_height)
    geoid_from_simulated_deflections(core, national, lat, lon)
    local_fits_in_bucheon(core, support, data)


def main() -> None:
    """Start QGIS in a throwaway profile, and print every table."""
    with tempfile.TemporaryDirectory() as scratch:
        application = bootstrap.start_qgis(Path(scratch))
        bootstrap.load_package()
        core = import_module("korea_geodesy.geodesy")
        scale_over_land(core)
        offsets_in_seoul()
        coverage(import_module("coverage_trials"))
        if data := os.environ.get("KOREA_GEODESY_REFERENCE_DATA"):
            tables_from_real_data(core, Path(data))
        application.exitQgis()


if __name__ == "__main__":
    main()
