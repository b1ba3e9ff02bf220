"""The coordinate panel: one position in every system that the user has pinned."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import QgsPointXY, QgsSettings
from qgis.gui import QgsDockWidget, QgsFilterLineEdit
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QFormLayout, QVBoxLayout, QWidget

from ... import geodesy
from ...geodesy.catalogue import CATALOGUE
from ...geodesy.lookup import Reading, Section
from ...geodesy.messages import GeodesyError, tr
from ...processing.base.log import Log
from ...processing.tool.choices import system_options
from .canvas import Picker, PlaceMarker, map_system
from .facts import FactList
from .geoid_box import GeoidBox
from .system_box import SystemBox
from .widgets import Message, PlaceList, button, row

_PINNED = "korea_geodesy/panel/pinned"
_SYSTEM = "korea_geodesy/panel/system"
_FIRST_PINNED = "belts-2010 EPSG:5179 EPSG:5174"
_TYPING_PAUSE = 250  # milliseconds


class CoordinatePanel(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Korean coordinates"), iface.mainWindow())
        self.setObjectName("KoreaGeodesyCoordinates")
        self._canvas = iface.mapCanvas()
        self._marker = PlaceMarker(self._canvas, self)
        self._picker = Picker(self._canvas)
        self._readings: list[Reading] = []
        self._remark = ""
        self._pinned = [key for key in QgsSettings().value(_PINNED, _FIRST_PINNED, str).split() if key in CATALOGUE]
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE)
        self._build()
        self._connect()
        self._describe()

    def _build(self) -> None:
        body = QWidget(self)
        self._position = QgsFilterLineEdit(body)
        self._position.setObjectName("position")
        self._position.setPlaceholderText("451000 198000 · 37-33-59.4 126-58-40.8 · 다사52414090")
        self._system = SystemBox({"": tr("Unknown")} | system_options(), body)
        self._system.setObjectName("system")
        self._system.setCurrentIndex(max(0, self._system.findData(QgsSettings().value(_SYSTEM, "", str))))
        self._pick = button(tr("Click on the map"), "pick", self._picker.switch, checkable=True)
        self._go = button(tr("Go there"), "go", self.go)
        self._message = Message(body)
        self._choices = PlaceList("readings", body)
        self._choices.hide()
        self._facts = FactList(body)
        self._copy = button(tr("Copy"), "copy", self._facts.copy)
        self._unpin = button(tr("Unpin"), "unpin", lambda: self._pin(self._facts.current_key(), False))
        self._more = SystemBox({"": ""} | system_options(), body)
        self._more.setObjectName("pin")
        self._geoids = GeoidBox(body)
        above = QFormLayout()
        below = QFormLayout()
        layout = QVBoxLayout(body)
        above.addRow(tr("Position"), self._position)
        above.addRow(tr("System"), self._system)
        below.addRow(tr("Pin a system"), self._more)
        below.addRow(tr("Geoid"), self._geoids)
        layout.addLayout(above)
        layout.addLayout(row(self._pick, self._go))
        layout.addWidget(self._message)
        layout.addWidget(self._choices, 2)
        layout.addWidget(self._facts, 3)
        layout.addLayout(row(self._copy, self._unpin))
        layout.addLayout(below)
        self.setWidget(body)

    def _connect(self) -> None:
        self._position.textChanged.connect(self._on_typing)
        self._position.returnPressed.connect(self.go)
        self._pause.timeout.connect(self._read)
        self._system.currentIndexChanged.connect(self._on_system)
        self._choices.itemSelectionChanged.connect(self._on_reading)
        self._choices.itemDoubleClicked.connect(self.go)
        self._facts.unpinned.connect(lambda key: self._pin(key, False))
        self._facts.currentItemChanged.connect(lambda: self._unpin.setEnabled(bool(self._facts.current_key())))
        self._more.currentIndexChanged.connect(self._on_more)
        self._geoids.chosen.connect(self._describe)
        self._picker.picked.connect(self._on_click)
        self._picker.activated.connect(lambda: self._pick.setChecked(True))
        self._picker.deactivated.connect(lambda: self._pick.setChecked(False))
        self.closed.connect(self._leave_map)

    def remove(self) -> None:
        self._geoids.remove()
        self._pause.stop()
        self._leave_map()
        self._picker.deleteLater()

    def _leave_map(self) -> None:
        self._picker.switch(False)
        self._marker.clear()

    def look_up(self, text: str, choice: int) -> None:
        """Go to a reading of the text, as the locator listed them."""
        self._position.setText(text)
        self._list(geodesy.lookup.read(text), choice)
        self.go()

    def go(self, *_: Any) -> None:
        if self._pause.isActive():
            self._read()
        try:
            if reading := self._reading():
                self._marker.go(reading)
        except GeodesyError as error:
            self._message.say(warning=str(error))

    def _reading(self) -> Reading | None:
        chosen = self._choices.chosen_row()
        return None if chosen is None else self._readings[chosen]

    def _on_typing(self) -> None:
        """What is shown never belongs to other text."""
        self._list([])
        self._pause.start()

    def _on_system(self) -> None:
        with suppress(GeodesyError):  # reading says what is wrong with the box
            QgsSettings().setValue(_SYSTEM, self._system.key())
        self._read()

    def _read(self) -> None:
        text = self._position.text().strip()
        try:
            system = CATALOGUE.get(self._system.key())
            readings = geodesy.lookup.read(text, system) if text else []
        except GeodesyError as error:
            self._list([], remark=str(error))
            return
        # Among several plane systems the first is no likelier than the second.
        is_open = len({one.system for one in readings if one.system.is_plane}) > 1
        self._list(readings, -1 if is_open else 0)

    def _on_click(self, point: QgsPointXY) -> None:
        log = Log()
        try:
            reading = geodesy.lookup.in_system(map_system(self._canvas, log), point.y(), point.x())
        except GeodesyError as error:
            self._position.clear()
            self._list([], remark=str(error))
            return
        self._position.setText(geodesy.lookup.spelled(reading))
        self._list([reading], remark=" ".join(log.warnings))

    def _list(self, readings: list[Reading], choice: int = 0, remark: str = "") -> None:
        self._pause.stop()
        self._choices.clearSelection()
        self._choices.clear()
        self._readings = readings
        self._remark = remark
        self._choices.add_titles(reading.title for reading in readings)
        self._choices.setVisible(len(readings) > 1)
        self._choices.setCurrentRow(choice)
        self._on_reading()

    def _on_reading(self) -> None:
        self._marker.clear()
        with suppress(GeodesyError):  # “Go there” says why the map cannot show it
            if reading := self._reading():
                self._marker.show(reading)
        self._describe()

    def _describe(self) -> None:
        reading = self._reading()
        systems = [CATALOGUE[key] for key in self._pinned]
        sections = [Section(system.title, "", [], system.key) for system in systems]
        lines = []
        warnings = [self._remark, self._geoids.problem]
        if reading:
            lines = [tr("Read as {reading}.", reading=reading.title), reading.note]
            try:
                sections = geodesy.lookup.describe(reading, systems, self._geoids.geoid)
            except GeodesyError as error:
                warnings.append(str(error))
        if len(self._readings) > 1:
            warnings.append(tr("It could be any of these. Choose the true one."))
        self._message.say(" ".join(lines).strip(), " ".join(warnings).strip())
        self._facts.show_sections(sections)
        self._go.setEnabled(reading is not None)
        self._copy.setEnabled(reading is not None)
        self._unpin.setEnabled(False)

    def _on_more(self) -> None:
        key = self._more.currentData()
        if key in CATALOGUE:
            self._pin(key, True)
            self._facts.scrollToBottom()
            QTimer.singleShot(0, self._more.clearEditText)
            self._more.setCurrentIndex(0)

    def _pin(self, key: str, pinned: bool) -> None:
        self._pinned = [other for other in self._pinned if other != key] + [key] * pinned
        QgsSettings().setValue(_PINNED, " ".join(self._pinned))
        self._describe()
