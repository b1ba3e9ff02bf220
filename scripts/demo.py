"""Runs the three main tools on the samples, prints their results beside the papers' figures, and draws a map.

The papers are Choi's on projections, Baick, Mock and Lee's on the geoid, and Kim et al.'s on GPS baselines; see
docs/papers.md. Everything is written to build/demo.
"""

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
# The picture's page, in millimetres. The legend takes the width that the map leaves.
_PAGE_WIDTH = 225
_PAGE_HEIGHT = 243
_MAP_WIDTH = 150
_DOTS_PER_INCH = 120


def run_tools(profile: Profile) -> None:
    """Project Choi's points, fit the geoid and reduce the baselines, through qgis_process."""
    points = SAMPLES / "first_order_points.csv"
    for zone in ("central", "east"):
        output = OUT / f"gauss_{zone}.gpkg"
        profile.run("reprojectpoints", INPUT=points, SOURCE="EPSG:5132", TARGET=f"gauss-{zone}", OUTPUT=output)
    profile.run(
        "reprojectpoints",
        INPUT=points,
        SOURCE="gauss",
        NORTH_FIELD="north_official",
        EAST_FIELD="east_official",
        TARGET="belts-2010",
        OUTPUT=OUT / "points.gpkg",
    )
    profile.run(
        "fitastrogeoid",
        INPUT=SAMPLES / "simulated_deflections.csv",
        SOURCE="EPSG:4162",
        ORIGIN_LAT=36,
        ORIGIN_LON=128,
        OUTPUT=OUT / "geoid.tif",
        SIGMA=OUT / "sigma.tif",
        CONTOURS=OUT / "contours.gpkg",
        RESIDUALS=OUT / "residuals.gpkg",
        REPORT=OUT / "geoid.html",
    )
    profile.run(
        "reducebaselines",
        STATIONS=SAMPLES / "gps_stations.csv",
        BASELINES=SAMPLES / "gps_baselines.csv",
        OUTPUT=OUT / "baselines.gpkg",
        REPORT=OUT / "baselines.html",
    )


def features(stem: str) -> list[Any]:
    """Return the features of a GeoPackage that `run_tools` wrote."""
    return list(core.QgsVectorLayer(str(OUT / f"{stem}.gpkg")).getFeatures())


def compare_coordinates() -> None:
    """Print the largest difference from the coordinates that Choi computed, each in the zone that he used."""
    differences = []
    for zone, origin in (("central", "중부"), ("east", "동부")):
        for row in features(f"gauss_{zone}"):
            for axis in ("north", "east"):
                if row["origin"] == origin and row[f"{axis}_computed"]:
                    differences.append(abs(row[axis] - row[f"{axis}_computed"]))
    largest_mm = 1000 * max(differences)
    print(f"Choi, table 2-2: {len(differences)} computed coordinates, the largest difference {largest_mm:.2f} mm")


def compare_geoid() -> None:
    """Print the geoid heights that Baick, Mock and Lee give, beside ours."""
    raster = core.QgsRasterLayer(str(OUT / "geoid.tif"))

    def height_at(longitude: float, latitude: float) -> float:
        height, _ = raster.dataProvider().sample(core.QgsPointXY(longitude, latitude), 1)
        return height

    print("\nBaick, Mock and Lee, against our fit to simulated deflections (m)")
    print("                          paper    ours")
    for name, published, ours in (
        ("Seoul", -15, height_at(126.98, 37.57)),
        ("Busan", 8, height_at(129.08, 35.18)),
        ("East above west coast", 13, height_at(129.4, 36) - height_at(126.7, 36)),
    ):
        print(f"  {name:<22} {published:+6d} {ours:+7.1f}")


def compare_baselines() -> None:
    """Print the four reductions of each baseline that Kim et al. give, beside ours."""
    print("\nKim et al., table 10 (m)      paper         ours")
    with (SAMPLES / "gps_baselines_expected.csv").open() as stream:
        for ours, published in zip(features("baselines"), csv.DictReader(stream)):
            for case, column in enumerate(("dist_old", "dist_wgs", "dist_geoid", "dist_ortho"), 1):
                print(f"  {ours['from']}-{ours['to']} case {case} {published[column]:>16} {ours[column]:12.4f}")


def make_project() -> Any:
    """Write demo.qgz and return the project. The results are opened from their files, with the styles saved there."""
    project = core.QgsProject.instance()
    project.setCrs(core.QgsCoordinateReferenceSystem("EPSG:5179"))
    coast = import_module("korea_geodesy.plugin.samples").coastline()
    standard_error = core.QgsRasterLayer(str(OUT / "sigma.tif"), "Standard error (simulated)")
    geoid = core.QgsRasterLayer(str(OUT / "geoid.tif"), "Geoid on Bessel (simulated)")
    vector_titles = {
        "contours": "Contours (simulated)",
        "points": "First-order points",
        "residuals": "Residuals (simulated)",
        "baselines": "GPS baselines",
    }
    vectors = [core.QgsVectorLayer(str(OUT / f"{stem}.gpkg"), title) for stem, title in vector_titles.items()]
    for layer in (standard_error, geoid, coast, *vectors):
        project.addMapLayer(layer)
    import_module("korea_geodesy.processing.presentation.legends").set_legend_titles(project.layerTreeRoot())
    project.layerTreeRoot().findLayer(standard_error).setItemVisibilityChecked(False)
    south_korea = core.QgsRectangle(830e3, 1460e3, 1220e3, 2090e3)
    project.viewSettings().setDefaultViewExtent(core.QgsReferencedRectangle(south_korea, project.crs()))
    project.write(str(OUT / "demo.qgz"))
    return project


def draw_map(project: Any) -> None:
    """Write map.png: the project's visible layers, with a legend beside them."""
    layout = core.QgsLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(core.QgsLayoutSize(_PAGE_WIDTH, _PAGE_HEIGHT))
    frame = core.QgsLayoutItemMap(layout)
    legend = core.QgsLayoutItemLegend(layout)
    frame.attemptResize(core.QgsLayoutSize(_MAP_WIDTH, _PAGE_HEIGHT))
    frame.setLayers(project.layerTreeRoot().checkedLayers())
    frame.setExtent(project.viewSettings().defaultViewExtent())
    legend.setLinkedMap(frame)
    legend.setLegendFilterByMapEnabled(True)
    legend.attemptMove(core.QgsLayoutPoint(_MAP_WIDTH, 4))
    for item in (frame, legend):
        layout.addLayoutItem(item)
    core.QgsLayoutExporter(layout).renderPageToImage(0, QSize(), _DOTS_PER_INCH).save(str(OUT / "map.png"))


def main() -> None:
    """Run the demonstration from a fresh build of the plugin, replacing build/demo."""
    shutil.rmtree(OUT, ignore_errors=True)
    OUT.mkdir(parents=True)
    with tempfile.TemporaryDirectory() as scratch:
        run_tools(Profile(Path(scratch, "tools"), build_zip(Path(scratch))))
        application = bootstrap.start_qgis(Path(scratch, "map"))
        bootstrap.load_package()
        compare_coordinates()
        compare_geoid()
        compare_baselines()
        project = make_project()
        draw_map(project)
        project.clear()
        print(f"\nProject: {OUT / 'demo.qgz'}\nMap:     {OUT / 'map.png'}")
        application.exitQgis()


if __name__ == "__main__":
    main()
