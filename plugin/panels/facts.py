"""The coordinate panel's fact list, which describes one position in several systems.

A fact is one line: a label and a value, such as the latitude. A section is a heading with its facts under it. The first
section is on the place itself, and each of the others on a system that the user has pinned to the list.
"""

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

# The Qt data roles under which an item keeps the text to copy, and a heading the key of its system.
_CLIPBOARD_ROLE = Qt.ItemDataRole.UserRole
_SYSTEM_KEY_ROLE = Qt.ItemDataRole.UserRole + 1


class FactList(QTreeWidget):
    """Shows the sections that `lookup.describe` returns.

    Copying a fact gives its value. Copying a heading gives the section's north and east, with a tab between them.

    The signal `unpinned` carries the key of a system that the user asks to take off the list.
    """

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
        self.customContextMenuRequested.connect(self._open_context_menu)
        self.itemDoubleClicked.connect(self.copy)

    def show_sections(self, sections: Sequence[Section]) -> None:
        """Replace what is listed, and stay scrolled to the same place."""
        scroll_position = self.verticalScrollBar().value()
        self.clear()
        for section in sections:
            self._add_section(section)
        self.expandAll()
        self.doItemsLayout()
        self.verticalScrollBar().setValue(scroll_position)

    def _add_section(self, section: Section) -> None:
        bold = self.font()
        bold.setBold(True)
        heading = QTreeWidgetItem(self, [section.title])
        heading.setFirstColumnSpanned(True)
        heading.setFont(0, bold)
        heading.setBackground(0, self.palette().alternateBase())
        heading.setToolTip(0, section.title)
        heading.setData(0, _CLIPBOARD_ROLE, section.coordinates)
        heading.setData(0, _SYSTEM_KEY_ROLE, section.key)
        for fact in section.facts:
            line = QTreeWidgetItem(heading, [fact.label, fact.text])
            line.setData(0, _CLIPBOARD_ROLE, fact.text)
            line.setToolTip(1, fact.text)
            if fact.caution:
                line.setForeground(1, QColor(RED))

    def current_key(self) -> str:
        """Return the key of the system whose heading or fact is selected.

        The key is empty if nothing is selected, and in the section on the place itself.
        """
        item = self.currentItem()
        if item is None:
            return ""
        heading = item if item.parent() is None else item.parent()
        return str(heading.data(0, _SYSTEM_KEY_ROLE))

    def copy(self, *_: Any) -> None:
        """Put the selected fact or heading on the clipboard, or the first heading if nothing is selected."""
        item = self.currentItem()
        if item is None:
            item = self.topLevelItem(0)
        if item is None:
            return
        text = item.data(0, _CLIPBOARD_ROLE)
        if text:
            QApplication.clipboard().setText(text)
            QToolTip.showText(QCursor.pos(), tr("Copied: {text}", text=text), self)

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        else:
            super().keyPressEvent(event)

    def _open_context_menu(self, position: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(tr("Copy"), self.copy)
        if key := self.current_key():
            menu.addAction(tr("Unpin this system"), partial(self.unpinned.emit, key))
        menu.popup(self.viewport().mapToGlobal(position))
