"""The three main tools on the samples, beside the papers' figures, and a map of the results."""

from __future__ import annotations

import csv
import shutil
import tempfile
from importlib import import_module
from pathlib import Path
from typing import Any

import bootstrap
from installed import ROOT, Profile, build_zip
from qgis import core
from qgis.PyQt.QtCore import QSize

SAMPLES = ROOT / "samples"
OUT = ROOT / "build" / "demo"


def run_tools(profile: Profile) -> None:
    choi = {"INPUT": SAMPLES / "first_order_points.csv", "SOURCE": "EPSG:5132"}
    for zone in ("central", "east"):
        profile.run("reprojectpoints", **choi, TARGET=f"gauss-{zone}", OUTPUT=OUT / f"gauss_{zone}.gpkg")
    official = {"SOURCE": "gauss", "NORTH_FIELD": "north_official", "EAST_FIELD": "east_official"}
    profile.run("reprojectpoints", **choi | official, TARGET="belts-2010", OUTPUT=OUT / "points.gpkg")
    files = {
        "OUTPUT": "geoid.tif",
        "SIGMA": "sigma.tif",
        "CONTOURS": "contours.gpkg",
        "RESIDUALS": "residuals.gpkg",
        "REPORT": "geoid.html",
    }
    stations = {
        "INPUT": SAMPLES / "simulated_deflections.csv",
        "SOURCE": "EPSG:4162",
        "ORIGIN_LAT": 36,
        "ORIGIN_LON": 128,
    }
    profile.run("fitastrogeoid", **stations, **{name: OUT / file for name, file in files.items()})
    lines = {"STATIONS": SAMPLES / "gps_stations.csv", "BASELINES": SAMPLES / "gps_baselines.csv"}
    profile.run("reducebaselines", **lines, OUTPUT=OUT / "baselines.gpkg", REPORT=OUT / "baselines.html")


def features(name: str) -> list[Any]:
    return list(core.QgsVectorLayer(str(OUT / f"{name}.gpkg")).getFeatures())


def compare() -> None:
    misses = [
        abs(row[axis] - row[f"{axis}_computed"])
        for zone, origin in (("central", "중부"), ("east", "동부"))
        for row in features(f"gauss_{zone}")
        for axis in ("north", "east")
        if row["origin"] == origin and row[f"{axis}_computed"]
    ]
    print(f"Choi, table 2-2: {len(misses)} computed coordinates, the largest difference {1000 * max(misses):.2f} mm")
    raster = core.QgsRasterLayer(str(OUT / "geoid.tif"))
    places = (126.98, 37.57), (129.08, 35.18), (126.7, 36), (129.4, 36)
    seoul, busan, west, east = (raster.dataProvider().sample(core.QgsPointXY(*place), 1)[0] for place in places)
    print(
        "\nBaick, Mock and Lee, against our fit to simulated deflections (m)\n                          paper    ours"
    )
    for name, printed, ours in (("Seoul", -15, seoul), ("Busan", 8, busan), ("East above west coast", 13, east - west)):
        print(f"  {name:<22} {printed:+6d} {ours:+7.1f}")
    print("\nKim et al., table 10 (m)      paper         ours")
    with (SAMPLES / "gps_baselines_expected.csv").open() as stream:
        for row, paper in zip(features("baselines"), csv.DictReader(stream)):
            for case, column in enumerate(("dist_old", "dist_wgs", "dist_geoid", "dist_ortho"), 1):
                print(f"  {row['from']}-{row['to']} case {case} {paper[column]:>16} {row[column]:12.4f}")


def make_project() -> Any:
    """The results as they reopen, with the styles that the tools saved."""
    project = core.QgsProject.instance()
    project.setCrs(core.QgsCoordinateReferenceSystem("EPSG:5179"))
    coast = import_module("korea_geodesy.plugin.samples").coastline()
    rasters = {"sigma": "Standard error (simulated)", "geoid": "Geoid on Bessel (simulated)"}
    vectors = {
        "contours": "Contours (simulated)",
        "points": "First-order points",
        "residuals": "Residuals (simulated)",
        "baselines": "GPS baselines",
    }
    layers = [core.QgsRasterLayer(str(OUT / f"{stem}.tif"), title) for stem, title in rasters.items()] + [coast]
    for layer in layers + [core.QgsVectorLayer(str(OUT / f"{stem}.gpkg"), title) for stem, title in vectors.items()]:
        project.addMapLayer(layer)
    import_module("korea_geodesy.processing.presentation.legends").name_band(project.layerTreeRoot())
    project.layerTreeRoot().findLayer(layers[0]).setItemVisibilityChecked(False)
    project.viewSettings().setDefaultViewExtent(
        core.QgsReferencedRectangle(core.QgsRectangle(830e3, 1460e3, 1220e3, 2090e3), project.crs())
    )
    project.write(str(OUT / "demo.qgz"))
    return project


def draw(project: Any) -> None:
    layout = core.QgsLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(core.QgsLayoutSize(225, 243))
    frame = core.QgsLayoutItemMap(layout)
    legend = core.QgsLayoutItemLegend(layout)
    frame.attemptResize(core.QgsLayoutSize(150, 243))
    frame.setLayers(project.layerTreeRoot().checkedLayers())
    frame.setExtent(project.viewSettings().defaultViewExtent())
    legend.setLinkedMap(frame)
    legend.setLegendFilterByMapEnabled(True)
    legend.attemptMove(core.QgsLayoutPoint(150, 4))
    for item in (frame, legend):
        layout.addLayoutItem(item)
    core.QgsLayoutExporter(layout).renderPageToImage(0, QSize(), 120).save(str(OUT / "map.png"))


def main() -> None:
    shutil.rmtree(OUT, ignore_errors=True)
    OUT.mkdir(parents=True)
    with tempfile.TemporaryDirectory() as scratch:
        run_tools(Profile(Path(scratch, "tools"), build_zip(Path(scratch))))
        application = bootstrap.start_qgis(Path(scratch, "map"))
        bootstrap.load_package()
        compare()
        project = make_project()
        draw(project)
        project.clear()
        print(f"\nProject: {OUT / 'demo.qgz'}\nMap:     {OUT / 'map.png'}")
        application.exitQgis()


if __name__ == "__main__":
    main()
