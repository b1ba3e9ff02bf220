"""Drop-downs of systems that can be searched by name, code and synonym."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtCore import QEvent, QModelIndex, QObject, QStringListModel, Qt, QTimer
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QCompleter, QDialog, QSizePolicy, QWidget

from ... import geodesy
from ...geodesy.catalogue import CATALOGUE
from ...geodesy.messages import tr

_ROWS_SHOWN = 15


class _Search(QObject):
    """Typing lists the matches. The items stay as they are, and text that picks none gives way to the value."""

    def __init__(self, box: QComboBox) -> None:
        super().__init__(box)
        self._box = box
        box.setEditable(True)
        box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        box.setMaxVisibleItems(_ROWS_SHOWN)
        box.setCompleter(None)
        self._matches = QStringListModel(self)
        self._completer = QCompleter(self._matches, self)
        self._completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self._completer.setMaxVisibleItems(_ROWS_SHOWN)
        self._completer.setWidget(box)
        self._completer.activated[QModelIndex].connect(lambda index: self._choose(index.data()))
        box.lineEdit().setPlaceholderText(tr("Type a name or a code"))
        box.lineEdit().textEdited.connect(self._offer)
        box.currentIndexChanged.connect(self._show_start)
        box.installEventFilter(self)
        self._show_start()

    def _show_start(self) -> None:
        self._box.lineEdit().setCursorPosition(0)

    def _found(self, text: str) -> list[str]:
        titles = [self._box.itemText(row) for row in range(self._box.count())]
        systems = geodesy.lookup.matching(text, (entry for entry in CATALOGUE.values() if entry.title in titles))
        plain = [title for title in titles if text.strip().lower() in title.lower()]
        return list(dict.fromkeys([entry.title for entry in systems] + plain))

    def _offer(self, text: str) -> None:
        self._matches.setStringList(self._found(text))
        self._completer.complete()

    def _choose(self, title: str) -> None:
        self._completer.popup().hide()
        self._box.setCurrentIndex(self._box.findText(title))
        self._box.setEditText(title)
        self._show_start()

    def _settle(self) -> bool:
        """Take the typed text if it names one system. Returns whether the text now shows the value."""
        text = self._box.currentText()
        found = [text] if self._box.findText(text) >= 0 else self._found(text)
        is_key = found and found[0].lower().endswith((f"({text.strip().lower()})", f"(epsg:{text.strip()})"))
        if len(found) == 1 or is_key:
            self._choose(found[0])
        return bool(len(found) == 1 or is_key)

    def eventFilter(self, watched: QObject, event: Any) -> bool:
        kind = event.type()
        if kind == QEvent.Type.KeyPress and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._settle()
            return True  # or the dialog would run
        is_focus = kind in (QEvent.Type.FocusIn, QEvent.Type.FocusOut)
        if is_focus and event.reason() not in (Qt.FocusReason.PopupFocusReason, Qt.FocusReason.ActiveWindowFocusReason):
            if kind == QEvent.Type.FocusIn:
                QTimer.singleShot(0, self._box.lineEdit().selectAll)  # after the click has placed the cursor
            elif not self._settle():
                self._choose(self._box.itemText(self._box.currentIndex()))
        return False


def system_box(options: Mapping[str, str], parent: QWidget) -> QComboBox:
    """`options` maps keys, which become the items' data, to titles."""
    box = QComboBox(parent)
    for key, title in options.items():
        box.addItem(title, key)
    box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 24)
    box.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    _Search(box)
    return box


class DialogSearch(QObject):
    """Makes the system drop-downs of Processing's own dialogs searchable, as they appear.

    They stay QGIS's widgets, so models, batches and History store what they always did. QGIS 3.22 has no way to
    give one parameter a widget of our own but the Python wrappers, which are deprecated.
    """

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        window.installEventFilter(self)
        QApplication.instance().focusChanged.connect(self._on_focus)

    def remove(self) -> None:
        self._window.removeEventFilter(self)
        QApplication.instance().focusChanged.disconnect(self._on_focus)
        self.deleteLater()

    @staticmethod
    def _upgrade(box: QComboBox) -> None:
        is_long = not box.isEditable() and box.count() > _ROWS_SHOWN
        if is_long and box.findText(CATALOGUE["EPSG:5186"].title) >= 0:
            _Search(box)

    def _on_focus(self, _old: QWidget | None, new: QWidget | None) -> None:
        """For the rows that are added to a batch, and the model designer."""
        if isinstance(new, QComboBox):
            self._upgrade(new)

    def eventFilter(self, watched: QObject, event: Any) -> bool:
        if event.type() == QEvent.Type.ChildPolished and isinstance(event.child(), QDialog):
            for box in event.child().findChildren(QComboBox):
                self._upgrade(box)
        return False
