"""Small widgets that the coordinate panel and the repair assistant share."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from html import escape

from qgis.core import QgsMapLayerProxyModel
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QListWidget, QListWidgetItem, QPushButton, QSizePolicy, QWidget

from ...processing.base.compat import layer_filters
from ...processing.presentation.vector_styles import RED

_ROW_HEIGHT = 2.7  # in lines of text: two, and a margin


class PlaceList(QListWidget):
    """A list of the places that some coordinates may mean, one for each system that they may be in.

    Each row has two lines: the system's name, then its key and the place. This class breaks the line itself, because
    Qt's own wrapping cuts Korean text short. `name` is the Qt object name.
    """

    def __init__(self, name: str, parent: QWidget) -> None:
        super().__init__(parent, objectName=name, alternatingRowColors=True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def add_titles(self, titles: Iterable[str]) -> None:
        """Add a row for each title, broken before its last opening bracket."""
        for title in titles:
            two_lines = "\n(".join(title.rsplit(" (", 1))
            item = QListWidgetItem(two_lines, self)
            item.setToolTip(title)
            item.setSizeHint(QSize(0, round(_ROW_HEIGHT * self.fontMetrics().lineSpacing())))

    def chosen_row(self) -> int | None:
        """Return the selected row, or None.

        `currentRow` would not do: Qt makes the first row current as soon as the list gets the focus.
        """
        selected = self.selectedItems()
        return self.row(selected[0]) if selected else None


class MessageLabel(QLabel):
    """A panel's message to the user. It takes no room while it is empty."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWordWrap(True)
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.hide()

    def set_message(self, text: str = "", warning: str = "") -> None:
        """Replace the message by plain text, with a warning in red below it. Either may be empty."""
        paragraphs = []
        if text:
            paragraphs.append(escape(text))
        if warning:
            paragraphs.append(f'<span style="color:{RED}">{escape(warning)}</span>')
        self.setText("<br>".join(paragraphs).replace("\n", "<br>"))
        self.setVisible(bool(paragraphs))


def push_button(title: str, name: str, on_click: Callable[..., object], checkable: bool = False) -> QPushButton:
    """Return a button with the Qt object name `name`.

    `on_click` is given the new state of a `checkable` button, and no argument otherwise.
    """
    button = QPushButton(title, objectName=name, checkable=checkable)
    if checkable:
        button.clicked.connect(on_click)
    else:
        button.clicked.connect(lambda: on_click())
    return button


def layer_box(kinds: QgsMapLayerProxyModel.Filter, name: str) -> QgsMapLayerComboBox:
    """Return a drop-down of the project's layers of the given `kinds`, with none chosen.

    `name` is the Qt object name.
    """
    box = QgsMapLayerComboBox(objectName=name)
    box.setFilters(layer_filters(kinds))
    box.setAllowEmptyLayer(True)
    box.setLayer(None)
    box.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    return box


def side_by_side(*widgets: QWidget) -> QHBoxLayout:
    """Return a layout that holds the widgets in a row."""
    layout = QHBoxLayout()
    for widget in widgets:
        layout.addWidget(widget)
    return layout
