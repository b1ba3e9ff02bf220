"""The drop-downs of coordinate systems that can be searched: the panels' own, and those of Processing's dialogs."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QObject
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QDialog, QSizePolicy, QWidget

from ...geodesy.catalogue import CATALOGUE
from ...geodesy.messages import GeodesyError
from .system_search import ROWS_SHOWN, SystemSearch

_LIST_MARGIN = 24  # pixels beside the longest title


class SystemBox(QComboBox):
    """A panel's searchable drop-down of systems. `options` maps keys to titles."""

    def __init__(self, options: Mapping[str, str], parent: QWidget) -> None:
        super().__init__(parent)
        for key, title in options.items():
            self.addItem(title, key)
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + _LIST_MARGIN)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._search = SystemSearch(self)

    def key(self) -> str:
        """Return the key of the system that the box shows. Raises GeodesyError if typed text names no system."""
        self._search.settle()
        if self._search.problem:
            raise GeodesyError(self._search.problem)
        return str(self.currentData())


class DialogSearch(QObject):
    """Makes the system drop-downs of Processing's own dialogs searchable, as they appear.

    The drop-downs stay QGIS's own widgets, so models, batch runs and History store the same values as without the
    search. In QGIS 3.22, the only way to give one parameter a widget of our own is through the Python wrappers, which
    are deprecated.
    """

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._searches: list[SystemSearch] = []
        window.installEventFilter(self)
        QApplication.instance().focusChanged.connect(self._on_focus)

    def remove(self) -> None:
        """Stop watching for dialogs, and turn the drop-downs of open ones back into plain ones."""
        self._window.removeEventFilter(self)
        QApplication.instance().focusChanged.disconnect(self._on_focus)
        for search in self._open_searches():
            search.remove()
        self.deleteLater()

    def _open_searches(self) -> list[SystemSearch]:
        """Return the searches whose dialog still exists."""
        return [search for search in self._searches if not sip.isdeleted(search)]

    def _make_searchable(self, box: QComboBox) -> None:
        """Add a search to a drop-down, if it is a long list of our systems and is not yet searchable."""
        if box.isEditable() or box.count() <= ROWS_SHOWN:
            return
        lists_our_systems = box.findText(CATALOGUE["EPSG:5186"].title) >= 0
        if lists_our_systems:
            self._searches = [*self._open_searches(), SystemSearch(box)]

    def _on_focus(self, _old: QWidget | None, new: QWidget | None) -> None:
        """Catch the boxes that `eventFilter` misses: those in new rows of the batch dialog, or the model designer."""
        if isinstance(new, QComboBox):
            self._make_searchable(new)

    def eventFilter(self, watched: QObject, event: Any) -> bool:
        """Make the drop-downs of a dialog searchable when it appears as a child of the main window."""
        if event.type() == QEvent.Type.ChildPolished and isinstance(event.child(), QDialog):
            for box in event.child().findChildren(QComboBox):
                self._make_searchable(box)
        return False
