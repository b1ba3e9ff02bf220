"""Typing in a drop-down of coordinate systems, to search it by name, code and synonym."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QEvent, QModelIndex, QObject, QStringListModel, Qt, QTimer, pyqtSlot
from qgis.PyQt.QtWidgets import QComboBox, QCompleter, QDialogButtonBox, QToolTip

from ... import geodesy
from ...geodesy.catalogue import CATALOGUE
from ...geodesy.messages import tr
from ...processing.presentation.vector_styles import RED

ROWS_SHOWN = 15
# Typed text that names no system is kept as an extra item of the box, with this as the item's data. Processing takes
# the data as the position of a choice, and so refuses -1. With no item chosen at all, Processing would silently use the
# parameter's default.
_NO_SYSTEM = -1


class SystemSearch(QObject):
    """Makes a drop-down editable, and lists the systems that match what is typed.

    When the user leaves the box, its value becomes the one system that the text names. Any other text stays, in red,
    as a value that no tool accepts. So a run never uses a system that the box does not show.

    Keep a reference to this object. Having a Qt parent is not enough: Python would collect the object, and the box
    would go on taking text without searching or checking it.
    """

    def __init__(self, box: QComboBox) -> None:
        super().__init__(box)
        self._box = box
        self._watches_buttons = False
        box.setEditable(True)
        box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        box.setMaxVisibleItems(ROWS_SHOWN)
        box.setCompleter(None)
        self._matches = QStringListModel(self)
        self._completer = QCompleter(self._matches, self)
        self._completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self._completer.setMaxVisibleItems(ROWS_SHOWN)
        self._completer.setWidget(box)
        self._completer.activated[QModelIndex].connect(self._on_match_chosen)
        box.lineEdit().setPlaceholderText(tr("Type a name or a code"))
        box.lineEdit().textEdited.connect(self._offer_matches)
        box.currentIndexChanged.connect(self._on_value_changed)
        box.installEventFilter(self)
        self._on_value_changed()
        if box.hasFocus():
            self._select_text_soon()

    def remove(self) -> None:
        """Give the box back as a plain drop-down."""
        self.settle()
        self._box.removeEventFilter(self)
        self._box.currentIndexChanged.disconnect(self._on_value_changed)
        self._box.setEditable(False)
        self.deleteLater()

    @property
    def problem(self) -> str:
        """The error message if the typed text names no system, as of the last `settle`. Otherwise it is empty."""
        if self._box.currentData() != _NO_SYSTEM:
            return ""
        return tr(
            "“{text}” does not name one of these systems. Type a code such as 5186, or choose from the list.",
            text=self._box.currentText(),
        )

    @pyqtSlot()
    def settle(self) -> None:
        """Make the box's value agree with its text: choose the system that the text names, or else `_NO_SYSTEM`."""
        box = self._box
        text = box.currentText()
        if text == box.itemText(box.currentIndex()):
            return
        title = self._title_named_by(text)
        if title is not None:
            self._choose(box.findText(title))
            return
        row = box.findData(_NO_SYSTEM)
        if row < 0:
            row = box.count()
            box.addItem(text, _NO_SYSTEM)
        box.setItemText(row, text)
        self._choose(row)
        QToolTip.showText(box.mapToGlobal(box.rect().bottomLeft()), self.problem)

    def _titles(self) -> list[str]:
        """Return the titles of the box's choices, without the item that holds text which names no system."""
        box = self._box
        return [box.itemText(row) for row in range(box.count()) if box.itemData(row) != _NO_SYSTEM]

    def _matching_titles(self, text: str) -> list[str]:
        """Return the titles of the systems that the core's search finds, then any others that contain the text."""
        titles = self._titles()
        offered_systems = (system for system in CATALOGUE.values() if system.title in titles)
        found_by_search = [system.title for system in geodesy.lookup.matching(text, offered_systems)]
        containing_text = [title for title in titles if text.strip().lower() in title.lower()]
        return list(dict.fromkeys(found_by_search + containing_text))

    def _title_named_by(self, text: str) -> str | None:
        """Return the title of the one choice that the text names, or None.

        The text names a choice if it is that choice's title, key or EPSG code, or if that choice is the only match.
        """
        if text in self._titles():
            return text
        matches = self._matching_titles(text)
        if not matches:
            return None
        best_match = matches[0]
        key = text.strip().lower()
        # A title ends in its system's key, in brackets.
        is_its_key = best_match.lower().endswith((f"({key})", f"(epsg:{key})"))
        return best_match if is_its_key or len(matches) == 1 else None

    def _offer_matches(self, text: str) -> None:
        self._watch_dialog_buttons()
        self._matches.setStringList(self._matching_titles(text))
        self._completer.complete()

    def _watch_dialog_buttons(self) -> None:
        """Settle the text whenever one of the dialog's buttons is pressed.

        Run can be pressed while the box keeps the focus: by a shortcut, and on macOS by a click.
        """
        if self._watches_buttons:
            return
        self._watches_buttons = True
        for button_box in self._box.window().findChildren(QDialogButtonBox):
            for button in button_box.buttons():
                button.pressed.connect(self.settle)

    def _on_match_chosen(self, match: QModelIndex) -> None:
        self._choose(self._box.findText(match.data()))

    def _choose(self, row: int) -> None:
        """Make a row the box's value, and show its title from the start."""
        self._completer.popup().hide()
        self._box.setCurrentIndex(row)
        self._box.setEditText(self._box.itemText(self._box.currentIndex()))
        self._box.lineEdit().setCursorPosition(0)

    def _on_value_changed(self) -> None:
        """Show text that names no system in red, and drop its item once a system is chosen."""
        box = self._box
        names_no_system = box.currentData() == _NO_SYSTEM
        if not names_no_system:
            box.removeItem(box.findData(_NO_SYSTEM))
        box.lineEdit().setStyleSheet(f"QLineEdit {{ color: {RED} }}" if names_no_system else "")
        box.lineEdit().setCursorPosition(0)

    def _select_text_soon(self) -> None:
        """Select the title, so that typing replaces it.

        The selecting waits for Qt's event loop, or the click that gave the focus would clear the selection.
        """
        QTimer.singleShot(0, self._box.lineEdit().selectAll)

    def eventFilter(self, watched: QObject, event: Any) -> bool:
        """Settle the text on Enter and when the box loses the focus. Select the text when the box gets the focus."""
        kind = event.type()
        if kind == QEvent.Type.KeyPress and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.settle()
            return True  # keep Enter from the dialog, which would run the tool
        if kind not in (QEvent.Type.FocusIn, QEvent.Type.FocusOut):
            return False
        # The list of matches, or a look at another window, takes the focus while the user is still typing.
        if event.reason() in (Qt.FocusReason.PopupFocusReason, Qt.FocusReason.ActiveWindowFocusReason):
            return False
        if kind == QEvent.Type.FocusIn:
            self._select_text_soon()
        else:
            self.settle()
        return False
