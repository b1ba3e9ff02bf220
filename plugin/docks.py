"""The ways to open the panels: the toolbar, a layer's context menu and the locator bar."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapLayerType
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..geodesy.messages import tr
from ..processing.tool.base import ICONS
from .panels.locator import PositionFilter, claim_prefix
from .panels.system_box import DialogSearch

_DOCK_WIDTH = 30  # in Korean characters, so that it follows the size of the font


class Docks:
    """Owns the two docked panels, the coordinate panel and the repair assistant, and whatever opens them.

    A panel is imported and built on first use, to keep QGIS's start quick. `actions` are the two QActions that open the
    panels. This class also makes the drop-downs of systems in Processing's dialogs searchable.
    """

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._coordinate_panel: Any = None
        self._assistant: Any = None
        window = iface.mainWindow()

        coordinates_icon = QIcon(str(ICONS / "coordinates.svg"))
        self._coordinates_action = QAction(coordinates_icon, tr("Coordinate panel"), window, checkable=True)
        self._coordinates_action.setObjectName("KoreaGeodesyShowCoordinates")
        self._coordinates_action.triggered.connect(lambda shown: self._ensure_coordinate_panel().setUserVisible(shown))
        self._repair_action = QAction(QIcon(str(ICONS / "repair.svg")), tr("Repair a misplaced layer…"), window)
        self._repair_action.setObjectName("KoreaGeodesyStartRepair")
        self._repair_action.triggered.connect(self._start_repair)
        self.actions = [self._coordinates_action, self._repair_action]

        self._toolbar = iface.addToolBar(tr("Korea Geodesy"))
        self._toolbar.setObjectName("KoreaGeodesyToolbar")
        self._toolbar.addActions(self.actions)
        for layer_type in (QgsMapLayerType.VectorLayer, QgsMapLayerType.RasterLayer):
            iface.addCustomActionForLayerType(self._repair_action, "", layer_type, True)

        claim_prefix()
        self._locator_filter = PositionFilter(self._look_up)
        iface.registerLocatorFilter(self._locator_filter)
        self._dialog_search = DialogSearch(window)

    def remove(self) -> None:
        """Take the panels, the toolbar, the context menu's entry and the locator filter out of QGIS."""
        self._dialog_search.remove()
        self._iface.deregisterLocatorFilter(self._locator_filter)
        self._iface.removeCustomActionForLayerType(self._repair_action)
        docks = [dock for dock in (self._coordinate_panel, self._assistant) if dock is not None]
        for dock in docks:
            dock.remove()
            self._iface.removeDockWidget(dock)
        self._iface.mainWindow().removeToolBar(self._toolbar)
        for qt_object in (*docks, self._toolbar, *self.actions):
            qt_object.setParent(None)
            qt_object.deleteLater()

    def _dock_on_the_right(self, dock: Any) -> None:
        self._iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock, raiseTab=True)
        width = _DOCK_WIDTH * dock.fontMetrics().horizontalAdvance("가")
        self._iface.mainWindow().resizeDocks([dock], [width], Qt.Orientation.Horizontal)

    def _ensure_coordinate_panel(self) -> Any:
        """Return the coordinate panel, building and docking it if this is its first use."""
        if self._coordinate_panel is None:
            from .panels.coordinates import CoordinatePanel

            self._coordinate_panel = CoordinatePanel(self._iface)
            self._coordinate_panel.visibilityChanged.connect(self._coordinates_action.setChecked)
            self._dock_on_the_right(self._coordinate_panel)
        return self._coordinate_panel

    def _look_up(self, text: str, reading_index: int) -> None:
        """Show in the coordinate panel the place that the user chose in the locator bar.

        `reading_index` is the index of that place among those that `text` may mean.
        """
        panel = self._ensure_coordinate_panel()
        panel.setUserVisible(True)
        panel.look_up(text, reading_index)

    def _start_repair(self) -> None:
        """Open the repair assistant on the active layer."""
        if self._assistant is None:
            from .panels.assistant import RepairAssistant

            self._assistant = RepairAssistant(self._iface)
            self._dock_on_the_right(self._assistant)
        self._assistant.setUserVisible(True)
        self._assistant.start(self._iface.activeLayer())
