"""The coordinate panel's list of results."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QCursor, QKeySequence
from qgis.PyQt.QtWidgets import QApplication, QHeaderView, QMenu, QToolTip, QTreeWidget, QTreeWidgetItem, QWidget

from ...geodesy.messages import tr
from ...processing.presentation.vector_styles import RED

if TYPE_CHECKING:
    from ...geodesy.lookup import Section

_COPIED = Qt.ItemDataRole.UserRole
_KEY = Qt.ItemDataRole.UserRole + 1


class FactList(QTreeWidget):
    """A line gives its value to the clipboard, and a system's title both its coordinates."""

    unpinned = pyqtSignal(str)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setColumnCount(2)
        self.setHeaderHidden(True)
        self.setRootIsDecorated(False)
        self.setItemsExpandable(False)
        self.setIndentation(10)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.customContextMenuRequested.connect(self._open_menu)
        self.itemDoubleClicked.connect(self.copy)

    def show_sections(self, sections: Sequence[Section]) -> None:
        position = self.verticalScrollBar().value()
        self.clear()
        bold = self.font()
        bold.setBold(True)
        for section in sections:
            head = QTreeWidgetItem(self, [section.title])
            head.setFirstColumnSpanned(True)
            head.setFont(0, bold)
            head.setBackground(0, self.palette().alternateBase())
            head.setToolTip(0, section.title)
            head.setData(0, _COPIED, section.coordinates)
            head.setData(0, _KEY, section.key)
            for fact in section.facts:
                line = QTreeWidgetItem(head, [fact.label, fact.text])
                line.setData(0, _COPIED, fact.text)
                line.setToolTip(1, fact.text)
                if fact.caution:
                    line.setForeground(1, QColor(RED))
        self.expandAll()
        self.doItemsLayout()
        self.verticalScrollBar().setValue(position)

    def current_key(self) -> str:
        """That of the system whose title or line is selected; else empty."""
        item = self.currentItem()
        return str((item.parent() or item).data(0, _KEY)) if item else ""

    def copy(self, *_: Any) -> None:
        item = self.currentItem() or self.topLevelItem(0)
        if item is not None and (text := item.data(0, _COPIED)):
            QApplication.clipboard().setText(text)
            QToolTip.showText(QCursor.pos(), tr("Copied: {text}", text=text), self)

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        else:
            super().keyPressEvent(event)

    def _open_menu(self, at: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(tr("Copy"), self.copy)
        if key := self.current_key():
            menu.addAction(tr("Unpin this system"), partial(self.unpinned.emit, key))
        menu.popup(self.viewport().mapToGlobal(at))
