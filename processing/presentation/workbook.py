"""An Excel workbook of ruled forms, ready to print. GDAL's writer has no merged cells, rules or number formats."""

from __future__ import annotations

import math
import re
import zipfile
from collections.abc import Iterable, Sequence
from html import escape
from itertools import zip_longest
from pathlib import Path
from typing import Any

_OFFICE = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_OFFICE}/spreadsheetml/2006/main"'
_RELATED = f"{_OFFICE}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_PLAIN, _TITLE, _HEAD, _TEXT, _ALERT, _NUMBER = range(6)
_DECIMALS = (3, 1, 0)  # of the styles from _NUMBER on
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
ACROSS = "<"
DOWN = "^"
"""In a heading, these merge a cell with the one to its left, or above it."""


def _styles() -> str:
    def font(size: int, bold: str = "", colour: str = "") -> str:
        return f'<font>{bold}<sz val="{size}"/>{colour}<name val="맑은 고딕"/></font>'

    def cell(number: int, font: int, fill: int, border: int, place: str) -> str:
        wrap = int(bool(border))
        return (
            f'<xf numFmtId="{number}" fontId="{font}" fillId="{fill}" borderId="{border}" applyNumberFormat="1" '
            f'applyAlignment="1"><alignment horizontal="{place}" vertical="center" wrapText="{wrap}"/></xf>'
        )

    sides = ("left", "right", "top", "bottom")
    red = '<color rgb="FFC00000"/>'
    as_text = 49
    first_custom = 164
    formats = [
        f'<numFmt numFmtId="{at}" formatCode="{0:.{places}f}"/>' for at, places in enumerate(_DECIMALS, first_custom)
    ]
    return (
        f"<styleSheet {_MAIN}><numFmts>{''.join(formats)}</numFmts>"
        f"<fonts>{font(10)}{font(15, '<b/>')}{font(10, '<b/>')}{font(10, '<b/>', red)}</fonts>"
        '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>'
        '<fill><patternFill patternType="solid"><fgColor rgb="FFF2F2F2"/></patternFill></fill></fills>'
        "<borders><border/><border>" + "".join(f'<{side} style="thin"/>' for side in sides) + "</border></borders>"
        "<cellStyleXfs><xf/></cellStyleXfs><cellXfs>"
        + cell(0, 0, 0, 0, "general")
        + cell(0, 1, 0, 0, "center")
        + cell(0, 2, 2, 1, "center")
        + cell(as_text, 0, 0, 1, "center")
        + cell(as_text, 3, 0, 1, "center")
        + "".join(cell(first_custom + at, 0, 0, 1, "right") for at in range(len(formats)))
        + '</cellXfs><cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    )


def _address(row: int, column: int) -> str:
    return f"{chr(ord('A') + column)}{row + 1}"


class Form:
    """One sheet of up to 26 columns, fitted to the width of an A4 page. Text stays text."""

    def __init__(self, name: str, widths: Sequence[int], landscape: bool = False) -> None:
        self.name = name
        self._widths = widths
        self._landscape = landscape
        self._rows: list[str] = []
        self._merged: list[str] = []
        self._breaks: list[int] = []
        self.repeated = 0
        """How many rows at the top are printed on every page."""

    def _add(self, cells: Iterable[tuple[Any, int]], height: int = 18) -> None:
        row = len(self._rows)
        written = []
        for column, (value, style) in enumerate(cells):
            content = ">"
            if isinstance(value, str) and value:
                text = escape(_NOT_IN_XML.sub("", value))
                content = f' t="inlineStr"><is><t xml:space="preserve">{text}</t></is>'
            elif not isinstance(value, str) and math.isfinite(value):
                content = f"><v>{round(float(value), _DECIMALS[style - _NUMBER]) + 0.0!r}</v>"
            written.append(f'<c r="{_address(row, column)}" s="{style}"{content}</c>')
        self._rows.append(f'<row r="{row + 1}" ht="{height}" customHeight="1">{"".join(written)}</row>')

    def _merge(self, rows: Sequence[Sequence[Any]]) -> None:
        for top, cells in enumerate(rows):
            for left in (at for at, cell in enumerate(cells) if cell not in (ACROSS, DOWN)):
                right = next((at for at in range(left + 1, len(cells)) if cells[at] != ACROSS), len(cells)) - 1
                bottom = next((at for at in range(top + 1, len(rows)) if rows[at][left] != DOWN), len(rows)) - 1
                if (bottom, right) != (top, left):
                    first = len(self._rows)
                    self._merged.append(f"{_address(first + top, left)}:{_address(first + bottom, right)}")

    def notes(self, *texts: str) -> None:
        """A row for each; an empty one leaves a gap."""
        for text in texts:
            self._add([(text, _PLAIN)])

    def alert(self, text: str, label: str = "") -> None:
        """A row with a boxed warning in red, which fills the width after a `label` in the first column."""
        before = [(label, _PLAIN)] if label else []
        rest = len(self._widths) - len(before) - 1
        self._merge([[*(cell for cell, _ in before), text, *[ACROSS] * rest]])
        self._add([*before, (text, _ALERT), *[("", _ALERT)] * rest], height=32)

    def title(self, text: str) -> None:
        self._merge([[text, *[ACROSS] * (len(self._widths) - 1)]])
        self._add([(text, _TITLE)], height=32)

    def headings(self, *rows: Sequence[str]) -> None:
        self._merge(rows)
        for cells in rows:
            self._add(
                (("" if cell in (ACROSS, DOWN) else cell, _HEAD) for cell in cells),
                height=30 if any("\n" in cell for cell in cells) else 18,
            )

    def blanks(self, *fields: tuple[str, str, int]) -> None:
        """A row of labels, each with its entry and the columns that the entry spans."""
        self._merge([[cell for _, _, span in fields for cell in ("", "", *[ACROSS] * (span - 1))]])
        cells = [
            cell
            for label, entry, span in fields
            for cell in ((label, _HEAD), (entry, _TEXT), *[("", _TEXT)] * (span - 1))
        ]
        self._add(cells, height=15 * max(2, *(label.count("\n") + 1 for label, _, _ in fields)))

    def table(self, *columns: Iterable[Any], decimals: Sequence[int] = ()) -> None:
        """Columns have 3, 1 or 0 `decimals`; by default 3. Those that end early go on with empty cells."""
        styles = [_NUMBER + _DECIMALS.index(places) for places in decimals or [3] * len(columns)]
        for row in zip_longest(*columns, fillvalue=""):
            self._add((value, _TEXT if isinstance(value, str) else style) for value, style in zip(row, styles))

    def new_page(self) -> None:
        self._breaks.append(len(self._rows))

    def repeat_above(self) -> None:
        self.repeated = len(self._rows)

    def xml(self) -> str:
        columns = "".join(
            f'<col min="{at}" max="{at}" width="{width}" customWidth="1"/>' for at, width in enumerate(self._widths, 1)
        )
        merged = "".join(f'<mergeCell ref="{cells}"/>' for cells in self._merged)
        breaks = "".join(f'<brk id="{row}" max="16383" man="1"/>' for row in self._breaks)
        counts = f'count="{len(self._breaks)}" manualBreakCount="{len(self._breaks)}"'
        return (
            f'<worksheet {_MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><cols>{columns}</cols>'
            f"<sheetData>{''.join(self._rows)}</sheetData>{merged and f'<mergeCells>{merged}</mergeCells>'}"
            '<pageMargins left="0.6" right="0.6" top="0.6" bottom="0.6" header="0.3" footer="0.3"/>'
            f'<pageSetup paperSize="9" fitToHeight="0" orientation="{"landscape" if self._landscape else "portrait"}"/>'
            f"{breaks and f'<rowBreaks {counts}>{breaks}</rowBreaks>'}</worksheet>"
        )


def _relations(targets: Sequence[tuple[str, str]]) -> str:
    items = "".join(
        f'<Relationship Id="rId{at}" Type="{_RELATED}/{kind}" Target="{target}"/>'
        for at, (kind, target) in enumerate(targets, 1)
    )
    return f'<Relationships xmlns="{_OFFICE}/package/2006/relationships">{items}</Relationships>'


def write_workbook(path: Path, forms: Sequence[Form]) -> None:
    sheets = [("worksheet", f"worksheets/sheet{at + 1}.xml") for at in range(len(forms))]
    inner = [*sheets, ("styles", "styles.xml")]
    kinds = "".join(
        f'<Override PartName="/xl/{name}" ContentType="{_TYPE}.{kind}+xml"/>'
        for kind, name in [("sheet.main", "workbook.xml"), *inner]
    )
    listed = "".join(
        f'<sheet name="{escape(form.name)}" sheetId="{at}" r:id="rId{at}"/>' for at, form in enumerate(forms, 1)
    )
    repeats = "".join(
        f'<definedName name="_xlnm.Print_Titles" localSheetId="{at}">'
        f"'{escape(form.name)}'!$1:${form.repeated}</definedName>"
        for at, form in enumerate(forms)
        if form.repeated
    )
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_OFFICE}/package/2006/content-types"><Default Extension="rels" '
        f'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{kinds}</Types>',
        "_rels/.rels": _relations([("officeDocument", "xl/workbook.xml")]),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATED}"><sheets>{listed}</sheets>'
        f"{repeats and f'<definedNames>{repeats}</definedNames>'}</workbook>",
        "xl/_rels/workbook.xml.rels": _relations(inner),
        "xl/styles.xml": _styles(),
        **{f"xl/{name}": form.xml() for (_, name), form in zip(sheets, forms)},
    }
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, text in parts.items():
            archive.writestr(name, f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{text}')
