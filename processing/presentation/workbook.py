"""Writing ruled forms as an Excel workbook that is ready to print.

An .xlsx file is a ZIP archive of XML files, in the Office Open XML format. They are written here directly, because
GDAL's writer has no merged cells, rules or number formats.
"""

from __future__ import annotations

import math
import re
import zipfile
from collections.abc import Iterable, Sequence
from html import escape
from itertools import zip_longest
from pathlib import Path
from typing import Any

ACROSS = "<"
"""In `Form.headings`, this stands for a cell that is merged with the one to its left."""
DOWN = "^"
"""In `Form.headings`, this stands for a cell that is merged with the one above it."""

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN_NAMESPACE = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONSHIPS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>'
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

# A cell gives its style as a position in the list of `_cell_styles_xml`.
_PLAIN_STYLE = 0
_TITLE_STYLE = 1
_HEADING_STYLE = 2
_TEXT_STYLE = 3
_ALERT_STYLE = 4
_FIRST_NUMBER_STYLE = 5
_DECIMALS = (3, 1, 0, 2, 5)  # there is a style for numbers with each of these, in this order
_DEFAULT_DECIMALS = 3

# A style gives its font, its fill and its border as positions in the lists of `_styles_xml`.
_PLAIN_FONT = 0
_TITLE_FONT = 1
_BOLD_FONT = 2
_RED_FONT = 3
_NO_FILL = 0
_GREY_FILL = 2
_NO_BORDER = 0
_THIN_BORDER = 1

# Excel's own numbers for formats, for a sheet of paper, and for the last column of a sheet.
_GENERAL_FORMAT = 0
_TEXT_FORMAT = 49
_FIRST_CUSTOM_FORMAT = 164
_A4_PAPER = 9
_LAST_COLUMN = 16383

# Heights, in points.
_ROW_HEIGHT = 18
_BANNER_HEIGHT = 32  # of a title or an alert
_LINE_HEIGHT = 15  # of each line in a row that has several


def _font_xml(size: int, bold: bool = False, red: bool = False) -> str:
    weight = "<b/>" if bold else ""
    colour = '<color rgb="FFC00000"/>' if red else ""
    return f'<font>{weight}<sz val="{size}"/>{colour}<name val="맑은 고딕"/></font>'


def _cell_style_xml(number_format: int, font: int, alignment: str, boxed: bool = False, fill: int = _NO_FILL) -> str:
    """Return the XML of one style. Text wraps in a cell that is `boxed`; in any other it may run on to the right."""
    border = _THIN_BORDER if boxed else _NO_BORDER
    wraps = "1" if boxed else "0"
    return (
        f'<xf numFmtId="{number_format}" fontId="{font}" fillId="{fill}" borderId="{border}" applyNumberFormat="1" '
        f'applyAlignment="1"><alignment horizontal="{alignment}" vertical="center" wrapText="{wraps}"/></xf>'
    )


def _cell_styles_xml() -> str:
    """Return the XML of all the styles, in the order of `_PLAIN_STYLE` and the constants after it."""
    plain = _cell_style_xml(_GENERAL_FORMAT, _PLAIN_FONT, "general")
    title = _cell_style_xml(_GENERAL_FORMAT, _TITLE_FONT, "center")
    heading = _cell_style_xml(_GENERAL_FORMAT, _BOLD_FONT, "center", boxed=True, fill=_GREY_FILL)
    text = _cell_style_xml(_TEXT_FORMAT, _PLAIN_FONT, "center", boxed=True)
    alert = _cell_style_xml(_TEXT_FORMAT, _RED_FONT, "center", boxed=True)
    numbers = [
        _cell_style_xml(_FIRST_CUSTOM_FORMAT + index, _PLAIN_FONT, "right", boxed=True)
        for index in range(len(_DECIMALS))
    ]
    return "".join([plain, title, heading, text, alert, *numbers])


def _styles_xml() -> str:
    """Return the workbook's styles.xml: its number formats, fonts, fills and borders, and the styles made of them."""
    number_formats = "".join(
        f'<numFmt numFmtId="{format_id}" formatCode="{0:.{decimals}f}"/>'
        for format_id, decimals in enumerate(_DECIMALS, _FIRST_CUSTOM_FORMAT)
    )
    fonts = _font_xml(10) + _font_xml(15, bold=True) + _font_xml(10, bold=True) + _font_xml(10, bold=True, red=True)
    fills = (
        '<fill><patternFill patternType="none"/></fill>'
        '<fill><patternFill patternType="gray125"/></fill>'  # not used, but Excel reserves the first two fills
        '<fill><patternFill patternType="solid"><fgColor rgb="FFF2F2F2"/></patternFill></fill>'
    )
    thin_sides = "".join(f'<{side} style="thin"/>' for side in ("left", "right", "top", "bottom"))
    return (
        f"<styleSheet {_MAIN_NAMESPACE}>"
        f"<numFmts>{number_formats}</numFmts>"
        f"<fonts>{fonts}</fonts>"
        f"<fills>{fills}</fills>"
        f"<borders><border/><border>{thin_sides}</border></borders>"
        "<cellStyleXfs><xf/></cellStyleXfs>"
        f"<cellXfs>{_cell_styles_xml()}</cellXfs>"
        '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>'
        "</styleSheet>"
    )


def _address(row: int, column: int) -> str:
    """Return a cell's address, such as "B3", from its row and column counted from zero."""
    return f"{chr(ord('A') + column)}{row + 1}"


def _cell_xml(address: str, value: Any, style: int) -> str:
    """Return the XML of a cell of text, or of a number rounded as its style shows it. Empty text and NaN are blank."""
    start = f'<c r="{address}" s="{style}"'
    is_text = isinstance(value, str)
    if is_text and value:
        text = escape(_NOT_IN_XML.sub("", value))
        return f'{start} t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
    if not is_text and math.isfinite(value):
        decimals = _DECIMALS[style - _FIRST_NUMBER_STYLE]
        rounded = round(float(value), decimals) + 0.0  # adding zero turns -0.0 into 0.0
        return f"{start}><v>{rounded!r}</v></c>"
    return f"{start}></c>"


def _count_leading(cells: Iterable[str], marker: str) -> int:
    """Return how many cells, from the first on, are the `marker`."""
    count = 0
    for cell in cells:
        if cell != marker:
            break
        count += 1
    return count


class Form:
    """One sheet of a workbook, which a tool builds from top to bottom and then gives to `Job.write_forms`::

        form = Form("성과표", widths=[16, 14, 14])
        form.title("기준점 성과표")
        form.headings(["점명", "좌표", ACROSS], [DOWN, "X", "Y"])
        form.repeat_above()
        form.table(names, north, east)

    `name` is written on the sheet's tab. `widths` has the width of each column, in letters. There may be up to 26
    columns. The sheet is printed on A4, upright unless `landscape`, and is scaled to fit the width of the page.

    Text is stored as text, so Excel never takes a point's name for a number, a date or a formula.
    """

    def __init__(self, name: str, widths: Sequence[int], landscape: bool = False) -> None:
        self.name = name
        self._widths = widths
        self._landscape = landscape
        self._rows_xml: list[str] = []
        self._merged_ranges: list[str] = []
        self._page_breaks: list[int] = []
        self.repeated = 0
        """How many rows at the top are printed on every page."""

    def _add_row(self, cells: Iterable[tuple[Any, int]], height: int = _ROW_HEIGHT) -> None:
        """Add a row of cells, each given as its value and its style."""
        row = len(self._rows_xml)
        cells_xml = [_cell_xml(_address(row, column), value, style) for column, (value, style) in enumerate(cells)]
        self._rows_xml.append(f'<row r="{row + 1}" ht="{height}" customHeight="1">{"".join(cells_xml)}</row>')

    def _merge_in_next_rows(self, rows: Sequence[Sequence[str]]) -> None:
        """Merge cells in the rows that are about to be added, wherever `rows` has `ACROSS` or `DOWN`."""
        first_row = len(self._rows_xml)
        for top, cells in enumerate(rows):
            for left, cell in enumerate(cells):
                if cell in (ACROSS, DOWN):
                    continue
                cells_below = (lower_row[left] for lower_row in rows[top + 1 :])
                right = left + _count_leading(cells[left + 1 :], ACROSS)
                bottom = top + _count_leading(cells_below, DOWN)
                if right > left or bottom > top:
                    top_left = _address(first_row + top, left)
                    bottom_right = _address(first_row + bottom, right)
                    self._merged_ranges.append(f"{top_left}:{bottom_right}")

    def notes(self, *texts: str) -> None:
        """Add a row of plain text, without a box, for each text. An empty one leaves a gap."""
        for text in texts:
            self._add_row([(text, _PLAIN_STYLE)])

    def alert(self, text: str, label: str = "") -> None:
        """Add a boxed warning in red across the sheet. A `label`, if given, takes the first column as plain text."""
        cells = [(label, _PLAIN_STYLE)] if label else []
        cells.append((text, _ALERT_STYLE))
        spare_columns = len(self._widths) - len(cells)
        merge_pattern = [value for value, _ in cells] + [ACROSS] * spare_columns
        self._merge_in_next_rows([merge_pattern])
        # The cells that are merged away are written too, since each draws its own part of the box.
        cells += [("", _ALERT_STYLE)] * spare_columns
        self._add_row(cells, height=_BANNER_HEIGHT)

    def title(self, text: str) -> None:
        """Add a title in large letters, centred across the sheet."""
        merge_pattern = [text] + [ACROSS] * (len(self._widths) - 1)
        self._merge_in_next_rows([merge_pattern])
        self._add_row([(text, _TITLE_STYLE)], height=_BANNER_HEIGHT)

    def headings(self, *rows: Sequence[str]) -> None:
        """Add the headings of a table, in one or more rows that are equally long.

        `ACROSS` in place of a heading merges that cell with the one to its left, and `DOWN` with the one above it. A
        heading may have one line break.
        """
        self._merge_in_next_rows(rows)
        for row in rows:
            texts = ["" if heading in (ACROSS, DOWN) else heading for heading in row]
            has_two_lines = any("\n" in text for text in texts)
            height = 2 * _LINE_HEIGHT if has_two_lines else _ROW_HEIGHT
            self._add_row([(text, _HEADING_STYLE) for text in texts], height=height)

    def blanks(self, *fields: tuple[str, str, int]) -> None:
        """Add a row of labelled boxes, such as those for the job's name and the surveyor at the head of a form.

        Each field is a label, an entry and a span. The label takes one column, and may have line breaks. The entry
        takes the next `span` columns, and is empty if it is to be filled in by hand.
        """
        merge_pattern: list[str] = []
        cells: list[tuple[str, int]] = []
        line_count = 2
        for label, entry, span in fields:
            merge_pattern += ["", ""] + [ACROSS] * (span - 1)
            cells += [(label, _HEADING_STYLE), (entry, _TEXT_STYLE)] + [("", _TEXT_STYLE)] * (span - 1)
            line_count = max(line_count, label.count("\n") + 1)
        self._merge_in_next_rows([merge_pattern])
        self._add_row(cells, height=_LINE_HEIGHT * line_count)

    def table(self, *columns: Iterable[Any], decimals: Sequence[int] = ()) -> None:
        """Add boxed rows, given column by column from the left edge of the sheet.

        A value is text or a number; "" and NaN leave the cell empty. A column that ends before the others goes on with
        empty cells.

        `decimals` gives the number of decimals for every column, including those of text, each one of `_DECIMALS`.
        By default all have 3. A number is stored rounded, just as it is shown.
        """
        column_decimals = decimals or [_DEFAULT_DECIMALS] * len(columns)
        number_styles = [_FIRST_NUMBER_STYLE + _DECIMALS.index(places) for places in column_decimals]
        for row in zip_longest(*columns, fillvalue=""):
            self._add_row(
                (value, _TEXT_STYLE if isinstance(value, str) else number_style)
                for value, number_style in zip(row, number_styles)
            )

    def new_page(self) -> None:
        """Make the next row start a new printed page."""
        self._page_breaks.append(len(self._rows_xml))

    def repeat_above(self) -> None:
        """Have all the rows that were added so far printed at the top of every page."""
        self.repeated = len(self._rows_xml)

    def _merged_cells_xml(self) -> str:
        if not self._merged_ranges:
            return ""
        ranges = "".join(f'<mergeCell ref="{cell_range}"/>' for cell_range in self._merged_ranges)
        return f"<mergeCells>{ranges}</mergeCells>"

    def _page_breaks_xml(self) -> str:
        if not self._page_breaks:
            return ""
        count = len(self._page_breaks)
        breaks = "".join(f'<brk id="{row}" max="{_LAST_COLUMN}" man="1"/>' for row in self._page_breaks)
        return f'<rowBreaks count="{count}" manualBreakCount="{count}">{breaks}</rowBreaks>'

    def xml(self) -> str:
        """Return the sheet as the XML of a worksheet."""
        columns = "".join(
            f'<col min="{number}" max="{number}" width="{width}" customWidth="1"/>'
            for number, width in enumerate(self._widths, 1)
        )
        orientation = "landscape" if self._landscape else "portrait"
        return (
            f"<worksheet {_MAIN_NAMESPACE}>"
            '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>'
            f"<cols>{columns}</cols>"
            f"<sheetData>{''.join(self._rows_xml)}</sheetData>"
            f"{self._merged_cells_xml()}"
            '<pageMargins left="0.6" right="0.6" top="0.6" bottom="0.6" header="0.3" footer="0.3"/>'
            f'<pageSetup paperSize="{_A4_PAPER}" fitToHeight="0" orientation="{orientation}"/>'
            f"{self._page_breaks_xml()}"
            "</worksheet>"
        )


def _relationships_xml(parts: Sequence[tuple[str, str]]) -> str:
    """Return a .rels file, which gives the ids rId1, rId2 and so on to `parts`. Each part is a kind and a path."""
    relationships = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATIONSHIPS}/{kind}" Target="{path}"/>'
        for number, (kind, path) in enumerate(parts, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{relationships}</Relationships>'


def _content_types_xml(parts: Sequence[tuple[str, str]]) -> str:
    """Return [Content_Types].xml, which says what each of the `parts` is. Each is a kind, and a path within xl/."""
    overrides = "".join(
        f'<Override PartName="/xl/{path}" ContentType="{_CONTENT_TYPE}.{kind}+xml"/>' for kind, path in parts
    )
    return (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f"{overrides}</Types>"
    )


def _workbook_xml(forms: Sequence[Form]) -> str:
    """Return workbook.xml, which lists the sheets, and the rows that each repeats on every page."""
    sheets = "".join(
        f'<sheet name="{escape(form.name)}" sheetId="{number}" r:id="rId{number}"/>'
        for number, form in enumerate(forms, 1)
    )
    print_titles = "".join(
        f'<definedName name="_xlnm.Print_Titles" localSheetId="{index}">'
        f"'{escape(form.name)}'!$1:${form.repeated}</definedName>"
        for index, form in enumerate(forms)
        if form.repeated
    )
    defined_names = f"<definedNames>{print_titles}</definedNames>" if print_titles else ""
    return f'<workbook {_MAIN_NAMESPACE} xmlns:r="{_RELATIONSHIPS}"><sheets>{sheets}</sheets>{defined_names}</workbook>'


def write_workbook(path: Path, forms: Sequence[Form]) -> None:
    """Write an .xlsx file with a sheet for each form, in their order."""
    sheet_paths = [f"worksheets/sheet{number}.xml" for number in range(1, len(forms) + 1)]
    # The sheets come first, so that each gets the id by which `_workbook_xml` refers to it.
    parts = [("worksheet", sheet_path) for sheet_path in sheet_paths]
    parts.append(("styles", "styles.xml"))
    files = {
        "[Content_Types].xml": _content_types_xml([("sheet.main", "workbook.xml"), *parts]),
        "_rels/.rels": _relationships_xml([("officeDocument", "xl/workbook.xml")]),
        "xl/workbook.xml": _workbook_xml(forms),
        "xl/_rels/workbook.xml.rels": _relationships_xml(parts),
        "xl/styles.xml": _styles_xml(),
    }
    for sheet_path, form in zip(sheet_paths, forms):
        files[f"xl/{sheet_path}"] = form.xml()
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, xml in files.items():
            archive.writestr(name, f"{_XML_DECLARATION}\n{xml}")
