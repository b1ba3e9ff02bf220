"""The manual in a window of its own, since Windows has no program for Markdown files."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout, QWidget

from ..geodesy.messages import tr

_DOCS = Path(__file__).parents[1] / "docs"


class Manual(QDialog):
    """A browser for the pages of docs/. It opens on the walk-through in the user's language."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Korea Geodesy"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(860, 700)
        browser = QTextBrowser(self, objectName="KoreaGeodesyManual", openExternalLinks=True)
        browser.document().setDocumentMargin(16)
        first_page = _DOCS / tr("guide.md")  # each language translates this to the file name of its own guide
        browser.setSource(QUrl.fromLocalFile(str(first_page)))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close, self)
        buttons.rejected.connect(self.close)
        back = buttons.addButton(tr("Back"), QDialogButtonBox.ButtonRole.ResetRole)
        back.setEnabled(False)
        back.clicked.connect(browser.backward)
        browser.backwardAvailable.connect(back.setEnabled)
        layout = QVBoxLayout(self)
        layout.addWidget(browser)
        layout.addWidget(buttons)
