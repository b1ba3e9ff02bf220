"""The panels, worked with the mouse and the keyboard. It runs inside QGIS, and reports to test_panels.py.

Each part of the scenario adds what it sees to the dict `seen`. The test's plan.json has the places to click.
"""

import json
import os
import sys
from pathlib import Path

sys.path.append(os.environ["HELPERS"])

import desktop_driver as driver
import processing
from desktop_controls import (
    CANVAS,
    CLICKS,
    WINDOW,
    choose,
    click,
    click_map,
    click_row,
    listed_facts,
    locator_bar,
    message_of,
    panel_widgets,
    press_toolbar,
    shown_texts,
    visible_rows,
)
from desktop_driver import type_into
from qgis import utils
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsFillSymbol,
    QgsLocatorFilter,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsSnappingConfig,
    QgsVectorLayer,
)
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsProjectionSelectionTreeWidget
from qgis.PyQt.QtCore import QCoreApplication, QEvent, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QComboBox,
    QDockWidget,
    QLineEdit,
    QTextBrowser,
    QTreeWidget,
    QWidget,
)
from qgis.utils import iface

FOLDER = Path(os.environ["FOLDER"])
PROJECT = QgsProject.instance()
PLAN = json.loads((FOLDER / "plan.json").read_text())


def screenshot(name):
    """Save the window as a PNG in the test's folder."""
    iface.messageBar().clearWidgets()
    yield from driver.pause(0.4)
    yield from driver.wait_until_idle()
    QApplication.primaryScreen().grabWindow(0, *WINDOW.geometry().getRect()).save(str(FOLDER / f"{name}.png"))


def add_vector_layer(file, name, **fill):
    """Load a file of the test's folder, and make it the active layer. `fill` are the properties of its symbol."""
    layer = PROJECT.addMapLayer(QgsVectorLayer(str(FOLDER / file), name))
    if fill:
        layer.renderer().setSymbol(QgsFillSymbol.createSimple(fill))
    iface.layerTreeView().refreshLayerSymbology(layer.id())
    iface.setActiveLayer(layer)
    return layer


def describe_repair(original):
    """Return what the tests check of the layer that has just replaced `original`."""
    repaired = iface.activeLayer()
    corner = next(repaired.getFeatures()).geometry().vertexAt(0)
    return {
        "name": repaired.name(),
        "crs": repaired.crs().authid(),
        "corner": [corner.x(), corner.y()],
        "count": repaired.featureCount(),
        "fields": repaired.fields().names(),
        "colour": repaired.renderer().symbol().color().name(),
        "shown": [PROJECT.layerTreeRoot().findLayer(layer).isVisible() for layer in (repaired, original)],
    }


def repair_by_a_pair(seen):
    """Repair parcels that have no CRS, by clicking a corner of a wrong outline and then its true place."""
    parcels = add_vector_layer("parcels.shp", PLAN["names"][1], color="#ffe08a", outline_color="#8c6d1f")
    parcels.addExpressionField("$area", QgsField("computed", parcels.fields()[1].type()))
    CLICKS.clear()
    yield from press_toolbar("KoreaGeodesyStartRepair")
    widgets = panel_widgets("Repair")
    seen["tie"] = {"rows": visible_rows(widgets["candidates"]), "can_repair": widgets["repair"].isEnabled()}
    yield from click_row(widgets["candidates"], "EPSG:2097): 서울")
    yield from click_map(PLAN["as_2097"], miss_by=3)
    yield from screenshot("tie")
    yield from click_map(PLAN["roughly"])
    seen["settled"] = visible_rows(widgets["candidates"])
    yield from screenshot("settled")
    yield from click(widgets["repair"])
    seen["by_pair"] = describe_repair(parcels) | {"clicks": len(CLICKS), "said": message_of(widgets)}
    yield from screenshot("repaired")


def repair_by_a_trusted_layer(seen):
    """Repair a layer that has a wrong CRS and swapped axes, from its context menu, by trusting the first result."""
    trusted = iface.activeLayer()
    trusted.setName("trusted")
    swapped = add_vector_layer("swapped.gpkg", "swapped", color="#00ff00")
    yield from driver.wait_until_idle()
    menu = iface.layerTreeView().menuProvider().createContextMenu()
    menu.popup(WINDOW.geometry().center())
    yield from driver.pause(0.3)
    (entry,) = (action for action in menu.actions() if action.objectName() == "KoreaGeodesyStartRepair")
    yield from click(menu, menu.actionGeometry(entry).center())
    widgets = panel_widgets("Repair")
    yield from click_map(PLAN["roughly"])
    seen["no_corner"] = message_of(widgets)
    yield from choose(widgets["trusted"], "trusted")
    yield from click(widgets["repair"])
    seen["by_layer"] = describe_repair(swapped)
    yield from press_toolbar("KoreaGeodesyStartRepair")
    yield from click_row(widgets["candidates"], "EPSG:5186")
    PROJECT.removeMapLayer(iface.activeLayer())
    seen["after_removal"] = [visible_rows(widgets["candidates"]), widgets["repair"].isEnabled()]


def repair_a_scan_and_a_drawing(seen):
    """Repair a raster and a DXF, each by a pair of clicks."""
    scan = PROJECT.addMapLayer(QgsRasterLayer(str(FOLDER / "scan.png"), "scan"))
    drawing = add_vector_layer("plan.dxf|layername=entities|geometrytype=LineString", "plan")
    for layer in (scan, drawing):
        iface.setActiveLayer(layer)
        CANVAS.setExtent(QgsRectangle(*PLAN["view"]))
        yield from press_toolbar("KoreaGeodesyStartRepair")
        widgets = panel_widgets("Repair")
        yield from click_row(widgets["candidates"], "EPSG:2097): 서울")
        yield from click_map(PLAN["as_2097"], miss_by=3)
        yield from click_map(PLAN["roughly"])
        yield from click(widgets["repair"])
        yield from screenshot(f"repaired {layer.name()}")
        repaired = iface.activeLayer()
        seen[layer.name()] = [
            repaired.crs().authid(),
            repaired.extent().xMinimum(),
            repaired.extent().yMinimum(),
            message_of(widgets),
        ]
        PROJECT.removeMapLayers([repaired.id(), layer.id()])


def click_a_coarse_map_in_degrees(seen):
    """Click a scan where a pixel covers some 70 m, and then 2 m. Then type a target that is no system.

    The scan has no CRS, so only its outline can be clicked.
    """
    scan = PROJECT.addMapLayer(QgsRasterLayer(str(FOLDER / "scan.png"), "scan"))
    iface.setActiveLayer(scan)
    PROJECT.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    yield from press_toolbar("KoreaGeodesyStartRepair")
    widgets = panel_widgets("Repair")
    yield from click_row(widgets["candidates"], "EPSG:5174): 서울")
    longitude, latitude = PLAN["in_degrees"]
    seen["coarse"] = []
    for half in (0.25, 0.007):
        CANVAS.setExtent(QgsRectangle(longitude - half, latitude - half, longitude + half, latitude + half))
        yield from click_map(PLAN["in_degrees"])
        seen["coarse"].append(message_of(widgets))
    advanced = widgets["dock"].findChild(QgsCollapsibleGroupBoxBasic)
    advanced.setCollapsed(False)
    yield from type_into(advanced.findChild(QComboBox), "9999", enter=True)
    layer_count = len(PROJECT.mapLayers())
    yield from click(widgets["repair"])
    seen["no_target"] = {"said": message_of(widgets), "added": len(PROJECT.mapLayers()) - layer_count}
    advanced.findChild(QComboBox).setCurrentIndex(0)
    PROJECT.removeMapLayer(scan)
    PROJECT.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))


def use_the_coordinate_panel(seen):
    """Type a position and its system, pin and unpin systems, copy a result, and click a snapped point."""
    yield from press_toolbar("KoreaGeodesyShowCoordinates")
    widgets = panel_widgets("Coordinates")
    yield from type_into(widgets["position"], "451000 198000")
    seen["unknown"] = {"rows": visible_rows(widgets["readings"]), "can_go": widgets["go"].isEnabled()}
    yield from click_row(widgets["readings"], "EPSG:5174): 서울")
    yield from screenshot("unknown")
    yield from type_into(widgets["system"], "9999", enter=True)
    seen["no_system"] = {"said": message_of(widgets), "can_go": widgets["go"].isEnabled()}
    yield from type_into(widgets["pin"], "9999", enter=True)
    yield from type_into(widgets["system"], "5174", enter=True)
    yield from type_into(widgets["pin"], "카텍", enter=True)
    PROJECT.addMapLayer(QgsRasterLayer(str(FOLDER / "geoid.tif"), "geoid"), False)
    yield from choose(widgets["geoid"], "geoid")
    yield from click(widgets["go"])
    seen["typed"] = {"facts": listed_facts(widgets), "centre": [CANVAS.center().x(), CANVAS.center().y()]}
    tree = widgets["dock"].findChild(QTreeWidget)
    tree.scrollToItem(tree.topLevelItem(1))
    yield from click(tree.viewport(), tree.visualItemRect(tree.topLevelItem(1)).center())
    yield from click(widgets["copy"])
    seen["copied"] = QApplication.clipboard().text()
    yield from click(widgets["unpin"])
    tree.scrollToTop()
    yield from screenshot("panel")
    snapping = QgsSnappingConfig(PROJECT)
    snapping.setEnabled(True)
    snapping.setMode(QgsSnappingConfig.SnappingMode.AllLayers)
    PROJECT.setSnappingConfig(snapping)
    CANVAS.setExtent(QgsRectangle(*PLAN["view"]))
    CANVAS.refresh()
    yield from click(widgets["pick"])
    CANVAS.snappingUtils().snapToMap(QgsPointXY(*PLAN["truly"]))  # builds the index, as moving the mouse would
    yield from click_map(PLAN["truly"], miss_by=-2)
    seen["clicked"] = listed_facts(widgets)


def use_the_locator(seen):
    """Go to each kind of position from the locator bar."""
    box = locator_bar().findChild(QLineEdit)
    seen["located"] = []
    for text in ("451000 198000 5174", "37-33-59.4 126-58-40.8", "다사52414090", "34707052"):
        yield from type_into(box, f"kg {text}")
        yield from screenshot("locator")
        QTest.keyClick(box, Qt.Key.Key_Return)
        yield from driver.wait_until_idle()
        seen["located"].append([CANVAS.center().x(), CANVAS.center().y()])
    yield from screenshot("sheet")


def run_tools_on_the_samples(seen):
    """Load the samples, and press Run in the main tools' dialogs without changing anything."""
    yield from driver.choose_menu_entry(driver.LOAD_SAMPLES)
    iface.setActiveLayer(None)
    seen["failed_on_samples"] = {}
    for tool in (
        "reprojectpoints",
        "identifysystem",
        "fitastrogeoid",
        "reducebaselines",
        "adjustsurvey",
        "adjustlevels",
    ):
        outcome = yield from driver.run_dialog(tool, {})
        if not outcome.get("succeeded"):
            seen["failed_on_samples"][tool] = outcome["log"]


def search_a_drop_down(seen):
    """Choose a dialog's target system from the matches of two words, and then by its code."""
    dialog = processing.createAlgorithmDialog("koreageodesy:reprojectpoints", {})
    dialog.show()
    dialog.activateWindow()
    box = driver.drop_down_of(dialog.mainWidget().wrappers["TARGET"])
    yield from type_into(box, "중부 베셀")
    yield from screenshot("search")
    popup = QApplication.activePopupWidget()
    seen["matches"] = [popup.model().index(row, 0).data() for row in range(popup.model().rowCount())]
    yield from click(popup.viewport(), popup.visualRect(popup.model().index(0, 0)).center())
    seen["positions"] = [dialog.createProcessingParameters()["TARGET"]]
    yield from type_into(box, "5179", enter=True)
    seen["positions"].append(dialog.createProcessingParameters()["TARGET"])
    dialog.close()


def search_the_crs_picker(seen):
    """Count the custom CRSs that QGIS's own picker finds by an author's name."""
    picker = QgsProjectionSelectionTreeWidget()
    picker.show()
    yield from type_into(picker.findChild(QLineEdit, "leSearch"), "최재화")
    seen["picker"] = sum("최재화" in text for text in shown_texts(picker.findChild(QWidget, "lstCoordinateSystems")))
    picker.close()


def open_help(seen):
    yield from driver.choose_menu_entry(driver.HELP)
    page = WINDOW.findChild(QTextBrowser, "KoreaGeodesyManual")
    seen["help"] = page.toPlainText()[:20]
    yield from screenshot("help")


def traces():
    """Return what the plugin has in the window: named widgets, marks on the map, map tools and locator filters."""
    for _ in range(2):
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    ours = [child for child in WINDOW.findChildren((QWidget, QAction)) if child.objectName().startswith("KoreaGeodesy")]
    filters = locator_bar().locator().filters()
    return {
        "widgets": sorted(child.objectName() for child in ours),
        "drawn": sum(item.isVisible() for item in CANVAS.scene().items()),
        "tools": [type(tool).__name__ for tool in [CANVAS.mapTool(), *CANVAS.children()]].count("Picker"),
        "filters": [QgsLocatorFilter.activePrefix(locator_filter) for locator_filter in filters].count("kg"),
    }


def session():
    """Play every part on a simulated town, then unload the plugin and start it again. Return what was seen."""
    seen = {"drawn_at_start": traces()["drawn"]}
    WINDOW.setGeometry(0, 0, 1400, 900)
    WINDOW.activateWindow()
    WINDOW.findChild(QDockWidget, "Browser").hide()
    add_vector_layer("blocks.gpkg", PLAN["names"][0], color="#e4e4e4", outline_color="#b0b0b0")
    yield from driver.pause(1)
    PROJECT.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    CANVAS.setExtent(QgsRectangle(*PLAN["view"]))
    for part in (
        repair_by_a_pair,
        repair_by_a_trusted_layer,
        repair_a_scan_and_a_drawing,
        click_a_coarse_map_in_degrees,
        use_the_coordinate_panel,
        use_the_locator,
        run_tools_on_the_samples,
        search_a_drop_down,
        search_the_crs_picker,
        open_help,
    ):
        yield from part(seen)
    WINDOW.findChild(QAction, "KoreaGeodesyStartRepair").trigger()  # unloading finds it running
    seen["loaded"] = traces()
    utils.unloadPlugin("korea_geodesy")
    yield from driver.pause(0.5)
    seen["unloaded"] = traces()
    utils.loadPlugin("korea_geodesy")
    utils.startPlugin("korea_geodesy")
    WINDOW.findChild(QAction, "KoreaGeodesyShowCoordinates").trigger()
    widgets = panel_widgets("Coordinates")
    seen["kept"] = [
        widgets["system"].currentData(),
        widgets["geoid"].currentText(),
        *(title for title, _ in listed_facts(widgets)),
    ]
    return seen


driver.start(session(), FOLDER / "report.json")
