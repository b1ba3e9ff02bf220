"""Clicking on the widgets of QGIS's real window, and reading what they show, for desktop_map.py."""

import desktop_driver as driver
from qgis.core import (
    QgsPointXY,
)
from qgis.gui import QgsLocatorWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAction,
    QDockWidget,
    QLabel,
    QToolBar,
    QTreeWidget,
    QTreeWidgetItemIterator,
    QWidget,
)
from qgis.utils import iface

WINDOW = iface.mainWindow()
CANVAS = iface.mapCanvas()
CLICKS = []


def click(widget, at=None, button=Qt.MouseButton.LeftButton):
    """Click a widget that is visible and enabled, at its centre or at a point, and note the click in `CLICKS`."""
    assert widget.isVisible(), widget.objectName()
    assert widget.isEnabled(), widget.objectName()
    CLICKS.append(widget.objectName())
    QTest.mouseClick(widget, button, Qt.KeyboardModifier.NoModifier, at or QPoint())
    yield from driver.wait_until_idle()


def click_map(point, miss_by=0):
    """Click a point given in the map's CRS, or `miss_by` pixels to the right of it."""
    pixel = CANVAS.getCoordinateTransform().transform(QgsPointXY(*point))
    at = QPoint(round(pixel.x()) + miss_by, round(pixel.y()))
    assert CANVAS.viewport().rect().contains(at)
    yield from click(CANVAS.viewport(), at)


def click_row(view, text):
    """Click the first visible row of a list that contains the text."""
    items = [view.item(row) for row in range(view.count())]
    item = next(item for item in items if text in item.text().replace("\n", " ") and not item.isHidden())
    view.scrollToItem(item)
    yield from click(view.viewport(), view.visualItemRect(item).center())


def press_toolbar(name):
    """Click the toolbar's button for the action with that object name."""
    toolbar = WINDOW.findChild(QToolBar, "KoreaGeodesyToolbar")
    yield from click(toolbar.widgetForAction(WINDOW.findChild(QAction, name)))


def choose(box, text):
    """Open a drop-down, and click the entry with that text."""
    yield from click(box)
    yield from driver.pause(0.6)  # Qt takes a quicker click for the end of the first
    view = box.view()
    yield from click(view.viewport(), view.visualRect(view.model().index(box.findText(text), 0)).center())


def panel_widgets(name):
    """Return the widgets of the panel "Repair" or "Coordinates" by object name, and the panel itself under "dock"."""
    dock = WINDOW.findChild(QDockWidget, f"KoreaGeodesy{name}")
    return {child.objectName(): child for child in dock.findChildren(QWidget)} | {"dock": dock}


def visible_rows(view):
    """Return the text of each row of a list that is not folded away, on one line."""
    return [view.item(row).text().replace("\n", " ") for row in range(view.count()) if not view.isRowHidden(row)]


def message_of(widgets):
    """Return a panel's message as HTML. A warning can be told by the word "color" in it."""
    return " ".join(label.text() for label in widgets["dock"].findChildren(QLabel) if label.wordWrap())


def listed_facts(widgets):
    """Return each section of the coordinate panel's results, as its title and its values by label."""
    tree = widgets["dock"].findChild(QTreeWidget)
    sections = []
    for heading in map(tree.topLevelItem, range(tree.topLevelItemCount())):
        lines = map(heading.child, range(heading.childCount()))
        sections.append([heading.text(0), {line.text(0): line.text(1) for line in lines}])
    return sections


def locator_bar():
    """Return QGIS's locator bar. It has to be cast, since PyQGIS takes it for a plain widget."""
    widget = next(child for child in WINDOW.statusBar().findChildren(QWidget) if child.inherits("QgsLocatorWidget"))
    return sip.cast(widget, QgsLocatorWidget)


def shown_texts(view):
    """Yield the visible texts of the CRS picker's list, whose class differs between versions of QGIS."""
    if isinstance(view, QTreeWidget):
        items = QTreeWidgetItemIterator(view, QTreeWidgetItemIterator.IteratorFlag.NotHidden)
        while items.value():
            yield items.value().text(0)
            items += 1
        return
    model = view.model()
    flags = Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive
    yield from (index.data() for index in model.match(model.index(0, 0), Qt.ItemDataRole.DisplayRole, "", -1, flags))
