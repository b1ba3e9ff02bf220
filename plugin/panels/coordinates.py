"""The coordinate panel: one position in every system that the user has pinned, that is, chosen to keep on show.

A reading is one place that the text in the Position box may mean, such as "these numbers in EPSG:5174".

The panel has two lists. The reading list offers the readings, if there are several. The fact list describes the
selected reading. A fact is one labelled value, such as the latitude, and a section is a heading with its facts. The
first section is on the place itself, and each pinned system has one more.
"""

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
from .widgets import MessageLabel, PlaceList, push_button, side_by_side

_PINNED_SETTING = "korea_geodesy/panel/pinned"
_SYSTEM_SETTING = "korea_geodesy/panel/system"
_DEFAULT_PINNED = "belts-2010 EPSG:5179 EPSG:5174"
_TYPING_PAUSE = 250  # milliseconds without a key, after which the Position box is read
_NO_ROW = -1  # Qt's row number for selecting nothing


class CoordinatePanel(QgsDockWidget):
    """Takes a position that is typed or clicked, marks it on the map, and lists its coordinates in the pinned systems.

    The System box says which system the typed position is in, or "Unknown". That choice and the pinned systems are kept
    in the user's settings.
    """

    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Korean coordinates"), iface.mainWindow())
        self.setObjectName("KoreaGeodesyCoordinates")
        self._canvas = iface.mapCanvas()
        self._marker = PlaceMarker(self._canvas, self)
        self._picker = Picker(self._canvas)
        self._readings: list[Reading] = []
        self._input_warning = ""  # about the text or the click that gave the readings
        saved_keys = QgsSettings().value(_PINNED_SETTING, _DEFAULT_PINNED, str).split()
        self._pinned_keys = [key for key in saved_keys if key in CATALOGUE]
        self._typing_timer = QTimer(self, singleShot=True, interval=_TYPING_PAUSE)
        body = QWidget(self)
        self._create_widgets(body)
        self._lay_out(body)
        self.setWidget(body)
        self._connect_signals()
        self._show_facts()

    def _create_widgets(self, body: QWidget) -> None:
        self._position_edit = QgsFilterLineEdit(body)
        self._position_edit.setObjectName("position")
        self._position_edit.setPlaceholderText("451000 198000 · 37-33-59.4 126-58-40.8 · 다사52414090")
        self._system_box = SystemBox({"": tr("Unknown")} | system_options(), body)
        self._system_box.setObjectName("system")
        saved_row = self._system_box.findData(QgsSettings().value(_SYSTEM_SETTING, "", str))
        self._system_box.setCurrentIndex(max(0, saved_row))
        self._pick_button = push_button(tr("Click on the map"), "pick", self._picker.set_picking, checkable=True)
        self._go_button = push_button(tr("Go there"), "go", self._go_to_reading)
        self._message = MessageLabel(body)
        self._reading_list = PlaceList("readings", body)
        self._reading_list.hide()
        self._fact_list = FactList(body)
        self._copy_button = push_button(tr("Copy"), "copy", self._fact_list.copy)
        self._unpin_button = push_button(tr("Unpin"), "unpin", lambda: self._unpin(self._fact_list.current_key()))
        self._pin_box = SystemBox({"": ""} | system_options(), body)
        self._pin_box.setObjectName("pin")
        self._geoid_box = GeoidBox(body)

    def _lay_out(self, body: QWidget) -> None:
        upper_form = QFormLayout()
        upper_form.addRow(tr("Position"), self._position_edit)
        upper_form.addRow(tr("System"), self._system_box)
        lower_form = QFormLayout()
        lower_form.addRow(tr("Pin a system"), self._pin_box)
        lower_form.addRow(tr("Geoid"), self._geoid_box)
        layout = QVBoxLayout(body)
        layout.addLayout(upper_form)
        layout.addLayout(side_by_side(self._pick_button, self._go_button))
        layout.addWidget(self._message)
        layout.addWidget(self._reading_list, stretch=2)
        layout.addWidget(self._fact_list, stretch=3)
        layout.addLayout(side_by_side(self._copy_button, self._unpin_button))
        layout.addLayout(lower_form)

    def _connect_signals(self) -> None:
        self._position_edit.textChanged.connect(self._on_typing)
        self._position_edit.returnPressed.connect(self._go_to_reading)
        self._typing_timer.timeout.connect(self._read_text)
        self._system_box.currentIndexChanged.connect(self._on_system_changed)
        self._reading_list.itemSelectionChanged.connect(self._on_reading_changed)
        self._reading_list.itemDoubleClicked.connect(self._go_to_reading)
        self._fact_list.unpinned.connect(self._unpin)
        self._fact_list.currentItemChanged.connect(self._on_fact_selected)
        self._pin_box.currentIndexChanged.connect(self._on_pin_chosen)
        self._geoid_box.chosen.connect(self._show_facts)
        self._picker.picked.connect(self._on_map_click)
        self._picker.activated.connect(lambda: self._pick_button.setChecked(True))
        self._picker.deactivated.connect(lambda: self._pick_button.setChecked(False))
        self.closed.connect(self._release_map)

    def remove(self) -> None:
        """Let go of the project and the map, before the plugin is unloaded."""
        self._geoid_box.remove()
        self._typing_timer.stop()
        self._release_map()
        self._picker.deleteLater()

    def _release_map(self) -> None:
        """Hand the map back to its previous tool, and take the mark off it."""
        self._picker.set_picking(False)
        self._marker.clear()

    def look_up(self, text: str, reading_index: int) -> None:
        """Enter text from the locator bar, and go to the reading that the user chose there.

        The System box is ignored, because the locator bar read the text without a system. `reading_index` counts among
        those readings, so the text has to be read in the same way here.
        """
        self._position_edit.setText(text)
        self._set_readings(geodesy.lookup.read(text), selected_row=reading_index)
        self._go_to_reading()

    def _go_to_reading(self, *_: Any) -> None:
        """Zoom the map to the selected reading. A position that was typed but not yet read is read first."""
        if self._typing_timer.isActive():
            self._read_text()
        reading = self._selected_reading()
        if reading is None:
            return
        try:
            self._marker.go_to(reading)
        except GeodesyError as error:
            self._message.set_message(warning=str(error))

    def _selected_reading(self) -> Reading | None:
        row = self._reading_list.chosen_row()
        return None if row is None else self._readings[row]

    def _on_typing(self) -> None:
        """Clear the readings at once, so that those of earlier text never show, and wait for a pause in the typing."""
        self._set_readings([])
        self._typing_timer.start()

    def _on_system_changed(self) -> None:
        # `key` raises if what was typed into the System box names no system. `_read_text` shows that error.
        with suppress(GeodesyError):
            QgsSettings().setValue(_SYSTEM_SETTING, self._system_box.key())
        self._read_text()

    def _read_text(self) -> None:
        """List the readings of the Position box in the system of the System box, or say why there are none."""
        text = self._position_edit.text().strip()
        try:
            system = CATALOGUE.get(self._system_box.key())  # None for "Unknown"
            readings = geodesy.lookup.read(text, system) if text else []
        except GeodesyError as error:
            self._set_readings([], warning=str(error))
            return
        # Among several plane systems the first is no likelier than the second, so the user has to choose.
        plane_systems = {reading.system for reading in readings if reading.system.is_plane}
        self._set_readings(readings, selected_row=_NO_ROW if len(plane_systems) > 1 else 0)

    def _on_map_click(self, point: QgsPointXY) -> None:
        log = Log()
        try:
            reading = geodesy.lookup.in_system(map_system(self._canvas, log), point.y(), point.x())
        except GeodesyError as error:
            self._position_edit.clear()
            self._set_readings([], warning=str(error))
            return
        self._position_edit.setText(geodesy.lookup.format_reading(reading))
        self._set_readings([reading], warning=" ".join(log.warnings))

    def _set_readings(self, readings: list[Reading], selected_row: int = 0, warning: str = "") -> None:
        """Replace the readings, and show the one in `selected_row`, or none for `_NO_ROW`.

        The reading list is visible only if there are several readings.
        """
        self._typing_timer.stop()
        self._reading_list.clearSelection()
        self._reading_list.clear()
        self._readings = readings
        self._input_warning = warning
        self._reading_list.add_titles(reading.title for reading in readings)
        self._reading_list.setVisible(len(readings) > 1)
        self._reading_list.setCurrentRow(selected_row)
        self._on_reading_changed()

    def _on_reading_changed(self) -> None:
        self._marker.clear()
        reading = self._selected_reading()
        if reading is not None:
            with suppress(GeodesyError):  # “Go there” says why the map cannot show the place
                self._marker.show(reading)
        self._show_facts()

    def _show_facts(self) -> None:
        """Fill the message and the fact list. With no reading selected, each pinned system shows only its heading."""
        reading = self._selected_reading()
        systems = [CATALOGUE[key] for key in self._pinned_keys]
        sections = [Section(title=system.title, coordinates="", facts=[], key=system.key) for system in systems]
        sentences = []
        warnings = [self._input_warning, self._geoid_box.problem]
        if reading is not None:
            sentences = [tr("Read as {reading}.", reading=reading.title), reading.note]
            try:
                sections = geodesy.lookup.describe(reading, systems, self._geoid_box.geoid)
            except GeodesyError as error:
                warnings.append(str(error))
        if len(self._readings) > 1:
            warnings.append(tr("The coordinates can be read in more than one way. Choose the right one from the list."))
        self._message.set_message(" ".join(sentences).strip(), " ".join(warnings).strip())
        self._fact_list.show_sections(sections)
        self._go_button.setEnabled(reading is not None)
        self._copy_button.setEnabled(reading is not None)
        self._unpin_button.setEnabled(False)

    def _on_fact_selected(self) -> None:
        self._unpin_button.setEnabled(bool(self._fact_list.current_key()))

    def _on_pin_chosen(self) -> None:
        """Pin the system that was chosen under “Pin a system”, and empty that box for the next choice."""
        key = self._pin_box.currentData()
        if key in CATALOGUE:
            self._pin(key)
            self._fact_list.scrollToBottom()
            QTimer.singleShot(0, self._pin_box.clearEditText)
            self._pin_box.setCurrentIndex(0)

    def _pin(self, key: str) -> None:
        """Put a system last among the pinned ones. If it is already pinned, it moves to the end."""
        others = [other for other in self._pinned_keys if other != key]
        self._set_pinned([*others, key])

    def _unpin(self, key: str) -> None:
        self._set_pinned([other for other in self._pinned_keys if other != key])

    def _set_pinned(self, keys: list[str]) -> None:
        self._pinned_keys = keys
        QgsSettings().setValue(_PINNED_SETTING, " ".join(keys))
        self._show_facts()
