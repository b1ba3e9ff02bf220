"""The ways into the panels: toolbar buttons, a layer's context menu and the locator. A dock is built on first use."""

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


class Docks:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._panel: Any = None
        self._assistant: Any = None
        window = iface.mainWindow()
        self._toggle = QAction(QIcon(str(ICONS / "coordinates.svg")), tr("Coordinate panel"), window, checkable=True)
        self._toggle.setObjectName("KoreaGeodesyShowCoordinates")
        self._toggle.triggered.connect(lambda shown: self._coordinates().setUserVisible(shown))
        self._repair = QAction(QIcon(str(ICONS / "repair.svg")), tr("Repair a misplaced layer…"), window)
        self._repair.setObjectName("KoreaGeodesyStartRepair")
        self._repair.triggered.connect(self._start_repair)
        self.actions = [self._toggle, self._repair]
        self._toolbar = iface.addToolBar(tr("Korea Geodesy"))
        self._toolbar.setObjectName("KoreaGeodesyToolbar")
        self._toolbar.addActions(self.actions)
        for kind in (QgsMapLayerType.VectorLayer, QgsMapLayerType.RasterLayer):
            iface.addCustomActionForLayerType(self._repair, "", kind, True)
        claim_prefix()
        self._filter = PositionFilter(self._look_up)
        iface.registerLocatorFilter(self._filter)
        self._search = DialogSearch(window)

    def remove(self) -> None:
        self._search.remove()
        self._iface.deregisterLocatorFilter(self._filter)
        self._iface.removeCustomActionForLayerType(self._repair)
        docks = [dock for dock in (self._panel, self._assistant) if dock is not None]
        for dock in docks:
            dock.remove()
            self._iface.removeDockWidget(dock)
        self._iface.mainWindow().removeToolBar(self._toolbar)
        for part in (*docks, self._toolbar, *self.actions):
            part.setParent(None)
            part.deleteLater()

    def _add(self, dock: Any) -> None:
        self._iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock, raiseTab=True)
        self._iface.mainWindow().resizeDocks(
            [dock], [30 * dock.fontMetrics().horizontalAdvance("가")], Qt.Orientation.Horizontal
        )

    def _coordinates(self) -> Any:
        if self._panel is None:
            from .panels.coordinates import CoordinatePanel

            self._panel = CoordinatePanel(self._iface)
            self._panel.visibilityChanged.connect(self._toggle.setChecked)
            self._add(self._panel)
        return self._panel

    def _look_up(self, text: str, choice: int) -> None:
        self._coordinates().setUserVisible(True)
        self._coordinates().look_up(text, choice)

    def _start_repair(self) -> None:
        if self._assistant is None:
            from .panels.assistant import RepairAssistant

            self._assistant = RepairAssistant(self._iface)
            self._add(self._assistant)
        self._assistant.setUserVisible(True)
        self._assistant.start(self._iface.activeLayer())
