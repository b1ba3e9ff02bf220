"""The panels, worked with the mouse and the keyboard. It runs inside QGIS, and reports to test_panels.py."""

import json
import os
import sys
from pathlib import Path

sys.path.append(os.environ["HELPERS"])

import desktop_driver as driver
import processing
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
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsLocatorWidget, QgsProjectionSelectionTreeWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QComboBox,
    QDockWidget,
    QLabel,
    QLineEdit,
    QTextBrowser,
    QToolBar,
    QTreeWidget,
    QTreeWidgetItemIterator,
    QWidget,
)
from qgis.utils import iface

FOLDER = Path(os.environ["FOLDER"])
PROJECT = QgsProject.instance()
PLAN = json.loads((FOLDER / "plan.json").read_text())
WINDOW = iface.mainWindow()
CANVAS = iface.mapCanvas()
CLICKS = []


def click(widget, at=None, button=Qt.MouseButton.LeftButton):
    assert widget.isVisible(), widget.objectName()
    assert widget.isEnabled(), widget.objectName()
    CLICKS.append(widget.objectName())
    QTest.mouseClick(widget, button, Qt.KeyboardModifier.NoModifier, at or QPoint())
    yield from driver.settled()


def click_map(point, off=0):
    pixel = CANVAS.getCoordinateTransform().transform(QgsPointXY(*point))
    at = QPoint(round(pixel.x()) + off, round(pixel.y()))
    assert CANVAS.viewport().rect().contains(at)
    yield from click(CANVAS.viewport(), at)


def click_row(view, text):
    item = next(
        item
        for item in map(view.item, range(view.count()))
        if text in item.text().replace("\n", " ") and not item.isHidden()
    )
    view.scrollToItem(item)
    yield from click(view.viewport(), view.visualItemRect(item).center())


def press_toolbar(name):
    yield from click(WINDOW.findChild(QToolBar, "KoreaGeodesyToolbar").widgetForAction(WINDOW.findChild(QAction, name)))


def choose(box, text):
    yield from click(box)
    yield from driver.pause(0.6)  # Qt takes a quicker click for the end of the first
    view = box.view()
    yield from click(view.viewport(), view.visualRect(view.model().index(box.findText(text), 0)).center())


def picture(name):
    iface.messageBar().clearWidgets()
    yield from driver.pause(0.4)
    yield from driver.settled()
    QApplication.primaryScreen().grabWindow(0, *WINDOW.geometry().getRect()).save(str(FOLDER / f"{name}.png"))


def dock(name):
    found = WINDOW.findChild(QDockWidget, f"KoreaGeodesy{name}")
    return {child.objectName(): child for child in found.findChildren(QWidget)} | {"dock": found}


def rows(view):
    return [view.item(row).text().replace("\n", " ") for row in range(view.count()) if not view.isRowHidden(row)]


def said(parts):
    return " ".join(label.text() for label in parts["dock"].findChildren(QLabel) if label.wordWrap())


def facts(parts):
    tree = parts["dock"].findChild(QTreeWidget)
    heads = map(tree.topLevelItem, range(tree.topLevelItemCount()))
    return [
        [head.text(0), {head.child(n).text(0): head.child(n).text(1) for n in range(head.childCount())}]
        for head in heads
    ]


def add(file, name, **look):
    layer = PROJECT.addMapLayer(QgsVectorLayer(str(FOLDER / file), name))
    if look:
        layer.renderer().setSymbol(QgsFillSymbol.createSimple(look))
    iface.layerTreeView().refreshLayerSymbology(layer.id())
    iface.setActiveLayer(layer)
    return layer


def repaired(original):
    layer = iface.activeLayer()
    corner = next(layer.getFeatures()).geometry().vertexAt(0)
    return {
        "name": layer.name(),
        "crs": layer.crs().authid(),
        "corner": [corner.x(), corner.y()],
        "count": layer.featureCount(),
        "fields": layer.fields().names(),
        "colour": layer.renderer().symbol().color().name(),
        "shown": [PROJECT.layerTreeRoot().findLayer(one).isVisible() for one in (layer, original)],
    }


def repair_by_a_pair(seen):
    parcels = add("parcels.shp", PLAN["names"][1], color="#ffe08a", outline_color="#8c6d1f")
    parcels.addExpressionField("$area", QgsField("computed", parcels.fields()[1].type()))
    CLICKS.clear()
    yield from press_toolbar("KoreaGeodesyStartRepair")
    parts = dock("Repair")
    seen["tie"] = {"rows": rows(parts["candidates"]), "can_repair": parts["repair"].isEnabled()}
    yield from click_row(parts["candidates"], "EPSG:2097): 서울")
    yield from click_map(PLAN["as_2097"], off=3)
    yield from picture("tie")
    yield from click_map(PLAN["roughly"])
    seen["settled"] = rows(parts["candidates"])
    yield from picture("settled")
    yield from click(parts["repair"])
    seen["by_pair"] = repaired(parcels) | {"clicks": len(CLICKS), "said": said(parts)}
    yield from picture("repaired")


def repair_by_a_trusted_layer(seen):
    """From the context menu, with the first result still loaded. This layer has a wrong CRS and swapped axes."""
    trusted = iface.activeLayer()
    trusted.setName("trusted")
    swapped = add("swapped.gpkg", "swapped", color="#00ff00")
    yield from driver.settled()
    menu = iface.layerTreeView().menuProvider().createContextMenu()
    menu.popup(WINDOW.geometry().center())
    yield from driver.pause(0.3)
    (entry,) = (action for action in menu.actions() if action.objectName() == "KoreaGeodesyStartRepair")
    yield from click(menu, menu.actionGeometry(entry).center())
    parts = dock("Repair")
    yield from click_map(PLAN["roughly"])
    seen["no_corner"] = said(parts)
    yield from choose(parts["trusted"], "trusted")
    yield from click(parts["repair"])
    seen["by_layer"] = repaired(swapped)
    yield from press_toolbar("KoreaGeodesyStartRepair")
    yield from click_row(parts["candidates"], "EPSG:5186")
    PROJECT.removeMapLayer(iface.activeLayer())
    seen["after_removal"] = [rows(parts["candidates"]), parts["repair"].isEnabled()]


def repair_a_scan_and_a_drawing(seen):
    """A raster has no corners to snap to, so any place in its outline serves."""
    scan = PROJECT.addMapLayer(QgsRasterLayer(str(FOLDER / "scan.png"), "scan"))
    drawing = add("plan.dxf|layername=entities|geometrytype=LineString", "plan")
    for layer in (scan, drawing):
        iface.setActiveLayer(layer)
        CANVAS.setExtent(QgsRectangle(*PLAN["view"]))
        yield from press_toolbar("KoreaGeodesyStartRepair")
        parts = dock("Repair")
        yield from click_row(parts["candidates"], "EPSG:2097): 서울")
        yield from click_map(PLAN["as_2097"], off=3)
        yield from click_map(PLAN["roughly"])
        yield from click(parts["repair"])
        yield from picture(f"repaired {layer.name()}")
        found = iface.activeLayer()
        seen[layer.name()] = [found.crs().authid(), found.extent().xMinimum(), found.extent().yMinimum(), said(parts)]
        PROJECT.removeMapLayers([found.id(), layer.id()])


def click_a_coarse_map_in_degrees(seen):
    """A pixel covers some 70 m, and then 2 m. The scan has no CRS, so only its outline can be clicked."""
    scan = PROJECT.addMapLayer(QgsRasterLayer(str(FOLDER / "scan.png"), "scan"))
    iface.setActiveLayer(scan)
    PROJECT.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    yield from press_toolbar("KoreaGeodesyStartRepair")
    parts = dock("Repair")
    yield from click_row(parts["candidates"], "EPSG:5174): 서울")
    longitude, latitude = PLAN["in_degrees"]
    seen["coarse"] = []
    for half in (0.25, 0.007):
        CANVAS.setExtent(QgsRectangle(longitude - half, latitude - half, longitude + half, latitude + half))
        yield from click_map(PLAN["in_degrees"])
        seen["coarse"].append(said(parts))
    advanced = parts["dock"].findChild(QgsCollapsibleGroupBoxBasic)
    advanced.setCollapsed(False)
    yield from type_into(advanced.findChild(QComboBox), "9999", enter=True)
    layers = len(PROJECT.mapLayers())
    yield from click(parts["repair"])
    seen["no_target"] = {"said": said(parts), "added": len(PROJECT.mapLayers()) - layers}
    advanced.findChild(QComboBox).setCurrentIndex(0)
    PROJECT.removeMapLayer(scan)
    PROJECT.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))


def coordinates(seen):
    yield from press_toolbar("KoreaGeodesyShowCoordinates")
    parts = dock("Coordinates")
    yield from type_into(parts["position"], "451000 198000")
    seen["unknown"] = {"rows": rows(parts["readings"]), "can_go": parts["go"].isEnabled()}
    yield from click_row(parts["readings"], "EPSG:5174): 서울")
    yield from picture("unknown")
    yield from type_into(parts["system"], "9999", enter=True)
    seen["no_system"] = {"said": said(parts), "can_go": parts["go"].isEnabled()}
    yield from type_into(parts["pin"], "9999", enter=True)
    yield from type_into(parts["system"], "5174", enter=True)
    yield from type_into(parts["pin"], "카텍", enter=True)
    PROJECT.addMapLayer(QgsRasterLayer(str(FOLDER / "geoid.tif"), "geoid"), False)
    yield from choose(parts["geoid"], "geoid")
    yield from click(parts["go"])
    seen["typed"] = {"facts": facts(parts), "centre": [CANVAS.center().x(), CANVAS.center().y()]}
    tree = parts["dock"].findChild(QTreeWidget)
    tree.scrollToItem(tree.topLevelItem(1))
    yield from click(tree.viewport(), tree.visualItemRect(tree.topLevelItem(1)).center())
    yield from click(parts["copy"])
    seen["copied"] = QApplication.clipboard().text()
    yield from click(parts["unpin"])
    tree.scrollToTop()
    yield from picture("panel")
    snapping = QgsSnappingConfig(PROJECT)
    snapping.setEnabled(True)
    snapping.setMode(QgsSnappingConfig.SnappingMode.AllLayers)
    PROJECT.setSnappingConfig(snapping)
    CANVAS.setExtent(QgsRectangle(*PLAN["view"]))
    CANVAS.refresh()
    yield from click(parts["pick"])
    CANVAS.snappingUtils().snapToMap(QgsPointXY(*PLAN["truly"]))  # builds the index, as moving the mouse would
    yield from click_map(PLAN["truly"], off=-2)
    seen["clicked"] = facts(parts)


def locator_bar():
    """PyQGIS does not know it for what it is."""
    found = next(child for child in WINDOW.statusBar().findChildren(QWidget) if child.inherits("QgsLocatorWidget"))
    return sip.cast(found, QgsLocatorWidget)


def locator(seen):
    box = locator_bar().findChild(QLineEdit)
    seen["located"] = []
    for text in ("451000 198000 5174", "37-33-59.4 126-58-40.8", "다사52414090", "34707052"):
        yield from type_into(box, f"kg {text}")
        yield from picture("locator")
        QTest.keyClick(box, Qt.Key.Key_Return)
        yield from driver.settled()
        seen["located"].append([CANVAS.center().x(), CANVAS.center().y()])
    yield from picture("sheet")


def dialogs(seen):
    yield from driver.trigger(0)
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
    dialog = processing.createAlgorithmDialog("koreageodesy:reprojectpoints", {})
    dialog.show()
    dialog.activateWindow()
    box = dialog.mainWidget().wrappers["TARGET"].wrappedWidget()
    box = box if isinstance(box, QComboBox) else box.findChild(QComboBox)
    yield from type_into(box, "중부 베셀")
    yield from picture("search")
    popup = QApplication.activePopupWidget()
    seen["matches"] = [popup.model().index(row, 0).data() for row in range(popup.model().rowCount())]
    yield from click(popup.viewport(), popup.visualRect(popup.model().index(0, 0)).center())
    seen["positions"] = [dialog.createProcessingParameters()["TARGET"]]
    yield from type_into(box, "5179", enter=True)
    seen["positions"].append(dialog.createProcessingParameters()["TARGET"])
    dialog.close()
    picker = QgsProjectionSelectionTreeWidget()
    picker.show()
    yield from type_into(picker.findChild(QLineEdit, "leSearch"), "최재화")
    seen["picker"] = sum("최재화" in text for text in shown_texts(picker.findChild(QWidget, "lstCoordinateSystems")))
    picker.close()
    yield from driver.trigger(-1)
    page = WINDOW.findChild(QTextBrowser, "KoreaGeodesyManual")
    seen["help"] = page.toPlainText()[:20]
    yield from picture("help")


def shown_texts(view):
    if isinstance(view, QTreeWidget):
        items = QTreeWidgetItemIterator(view, QTreeWidgetItemIterator.IteratorFlag.NotHidden)
        while items.value():
            yield items.value().text(0)
            items += 1
        return
    model = view.model()
    flags = Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive
    yield from (index.data() for index in model.match(model.index(0, 0), Qt.ItemDataRole.DisplayRole, "", -1, flags))


def traces():
    for _ in range(2):
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    ours = [child for child in WINDOW.findChildren((QWidget, QAction)) if child.objectName().startswith("KoreaGeodesy")]
    filters = locator_bar().locator().filters()
    return {
        "widgets": sorted(child.objectName() for child in ours),
        "drawn": sum(item.isVisible() for item in CANVAS.scene().items()),
        "tools": [type(tool).__name__ for tool in [CANVAS.mapTool(), *CANVAS.children()]].count("Picker"),
        "filters": [QgsLocatorFilter.activePrefix(one) for one in filters].count("kg"),
    }


def session():
    seen = {"drawn_at_start": traces()["drawn"]}
    WINDOW.setGeometry(0, 0, 1400, 900)
    WINDOW.activateWindow()
    WINDOW.findChild(QDockWidget, "Browser").hide()
    add("blocks.gpkg", PLAN["names"][0], color="#e4e4e4", outline_color="#b0b0b0")
    yield from driver.pause(1)
    PROJECT.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    CANVAS.setExtent(QgsRectangle(*PLAN["view"]))
    for part in (
        repair_by_a_pair,
        repair_by_a_trusted_layer,
        repair_a_scan_and_a_drawing,
        click_a_coarse_map_in_degrees,
        coordinates,
        locator,
        dialogs,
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
    parts = dock("Coordinates")
    seen["kept"] = [parts["system"].currentData(), parts["geoid"].currentText(), *(title for title, _ in facts(parts))]
    return seen


driver.start(session(), FOLDER / "report.json")
