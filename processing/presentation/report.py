"""Building a tool's report: one HTML page that needs no other file, and that prints on A4.

All text is escaped here, so a tool passes plain text and never HTML. Only a `Chart` goes in as it is.
"""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterable
from datetime import datetime
from html import escape
from itertools import islice
from typing import Any, NamedTuple

from ...geodesy.messages import tr

MOST_ROWS = 2000
"""The most rows that a table of a report shows."""
# In letters: the longest text that is kept on one line of a cell, and the longest word that is never broken.
_LONGEST_UNBROKEN_TEXT = 20
_LONGEST_UNBROKEN_WORD = 40

# A cell's class is n for a number, s for short text, and w for text whose words may be broken.
_STYLE = """
body{font:14px/1.55 "Segoe UI",Helvetica,"DejaVu Sans","Malgun Gothic",sans-serif;color:#222;max-width:64em;
margin:2em auto;padding:0 1em;word-break:keep-all;overflow-wrap:break-word}
h1{font-size:1.6em;margin:0}h2{font-size:1.15em;margin:1.6em 0 .5em;border-bottom:1px solid #bbb;break-after:avoid}
table{border-collapse:collapse;margin:.6em 0;font-variant-numeric:tabular-nums;font-size:.93em}
th,td{padding:.2em .6em;border-bottom:1px solid #ddd;text-align:left}thead th{border-bottom:2px solid #777}
.n{text-align:right}td.n,td.s{white-space:nowrap}td.w{overflow-wrap:anywhere}tr,figure{break-inside:avoid}
.flag td{background:#fdeee4;font-weight:bold}.quiet,figcaption{color:#666;font-size:.9em}
.warning{border-left:4px solid #d55e00;padding:.2em .8em;background:#fdf6f0;white-space:pre-line}
figure{margin:1em 0}svg{max-width:100%;height:auto}svg text{font-size:11px;fill:#333}
.form{width:100%}.form th,.form td{border:1px solid #777;padding:.5em}.form td{width:34%}h2+p{break-after:avoid}
@page{size:A4;margin:16mm}@media print{body{margin:0;padding:0;font-size:9pt;max-width:none}th,td{padding:.15em .35em}}
"""


class Chart(NamedTuple):
    """A picture for `Report.chart`, as the functions of `charts` return it."""

    svg: str
    """A whole <svg> element, whose text is already escaped."""


def fixed(value: float, decimals: int) -> str:
    """Return a number as text with so many decimals, or a dash if it is NaN or infinite. It is never "-0.0"."""
    if not math.isfinite(value):
        return "–"
    rounded = round(float(value), decimals) + 0.0  # adding zero turns -0.0 into 0.0
    return f"{rounded:.{decimals}f}"


def _text_cell(text: str) -> str:
    """Return the HTML of a table's cell of text.

    Short text, such as an angle or a name, stays on one line. Longer text wraps between its words, and only a word that
    is too long for any page may be broken.
    """
    if len(text) <= _LONGEST_UNBROKEN_TEXT:
        return f'<td class="s">{escape(text)}</td>'
    words = re.split(r"[\s–]", text)
    if any(len(word) > _LONGEST_UNBROKEN_WORD for word in words):
        return f'<td class="w">{escape(text)}</td>'
    return f"<td>{escape(text)}</td>"


class TableColumn(NamedTuple):
    """One column for `Report.table`. For a column that a layer has too, get it from `Column.reported`."""

    heading: str
    """The heading in the user's language, with its unit."""
    values: Any
    """A list or array with a value for each row. NaN among numbers is shown as a dash, and None among text as blank."""
    decimals: int | None = None
    """How many decimals the numbers are shown with. None if the values are text."""

    def cell_html(self, value: Any) -> str:
        """Return the HTML of the cell for one value."""
        if self.decimals is None:
            return _text_cell("" if value is None else str(value))
        return f'<td class="n">{fixed(value, self.decimals)}</td>'

    def heading_html(self) -> str:
        """Return the HTML of the heading's cell, which is aligned as the values are."""
        if self.decimals is None:
            return f"<th>{escape(self.heading)}</th>"
        return f'<th class="n">{escape(self.heading)}</th>'


class Report:
    """A report that a tool builds from top to bottom, and then gives to `Job.write_report`::

        report = Report()
        report.facts([(tr("Points"), len(names))])
        report.table(columns.NAME.reported(names), columns.NORTH.reported(north))
        job.write_report(report)

    Every method but `html` adds to the end of the page. Text is given plain, and already in the user's language. The
    tool does not add the page's title, the date or the messages of its log; those are added when it is written.

    `heading` is that of the first section. By default it is "Result".
    """

    def __init__(self, heading: str = "") -> None:
        self._parts: list[str] = []
        self.heading(heading or tr("Result"))

    def heading(self, text: str) -> None:
        """Start a new section."""
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        """Add a paragraph."""
        self._parts.append(f"<p>{escape(text)}</p>")

    def facts(self, facts: Iterable[tuple[str, object]]) -> None:
        """Add a table with a row for each pair of a name and a value.

        A value is shown as `str` gives it, so format a real number first, with `fixed`.
        """
        rows = "".join(f"<tr><th>{escape(name)}</th>{_text_cell(str(value))}</tr>" for name, value in facts)
        self._parts.append(f"<table>{rows}</table>")

    def form(self, *rows: Iterable[tuple[str, str]]) -> None:
        """Add ruled boxes across the page, as at the head of a paper form.

        Each row is given as pairs of a label and an entry, and has room for two pairs. An empty entry leaves a box to
        be filled in by hand.
        """
        html_rows = []
        for row in rows:
            cells = "".join(f"<th>{escape(label)}</th><td>{escape(entry)}</td>" for label, entry in row)
            html_rows.append(f"<tr>{cells}</tr>")
        self._parts.append(f'<table class="form">{"".join(html_rows)}</table>')

    def table(self, *columns: TableColumn, flagged: Collection[int] = ()) -> None:
        """Add a table of columns that are equally long.

        `flagged` are the indices, not a mask, of the rows that are to stand out, such as outliers. Only the first
        `MOST_ROWS` rows are shown, and a note says so if there are more.
        """
        flagged_rows = set(flagged)
        rows = zip(*(column.values for column in columns))
        html_rows = []
        for index, row in enumerate(islice(rows, MOST_ROWS)):
            cells = "".join(column.cell_html(value) for column, value in zip(columns, row))
            html_rows.append(f'<tr class="flag">{cells}</tr>' if index in flagged_rows else f"<tr>{cells}</tr>")
        headings = "".join(column.heading_html() for column in columns)
        self._parts.append(f"<table><thead><tr>{headings}</tr></thead><tbody>{''.join(html_rows)}</tbody></table>")
        row_count = len(columns[0].values)
        if row_count > MOST_ROWS:
            self.paragraph(
                tr("The first {shown} of {total} rows are shown; the layer has all.", shown=MOST_ROWS, total=row_count)
            )

    def method(self, *paragraphs: str, facts: Iterable[tuple[str, object]]) -> None:
        """Add the section "Method and constants": how the results were computed, then a table as for `facts`."""
        self.heading(tr("Method and constants"))
        for text in paragraphs:
            self.paragraph(text)
        self.facts(facts)

    def chart(self, chart: Chart, caption: str) -> None:
        """Add a chart, with a caption under it."""
        self._parts.append(f"<figure>{chart.svg}<figcaption>{escape(caption)}</figcaption></figure>")

    def html(self, title: str, warnings: Iterable[str], notes: Iterable[str]) -> str:
        """Return the whole page, dated now. The log's `warnings` go before the results, its other `notes` after."""
        note_items = "".join(f"<li>{escape(note)}</li>" for note in notes)
        lines = [
            '<!DOCTYPE html>\n<html><head><meta charset="utf-8">',
            f"<title>{escape(title)}</title><style>{_STYLE}</style></head><body><h1>{escape(title)}</h1>",
            f'<p class="quiet">{escape(tr("Korea Geodesy"))} · {datetime.now():%Y-%m-%d %H:%M}</p>',
            *(f'<p class="warning">{escape(warning)}</p>' for warning in warnings),
            *self._parts,
            f"<h2>{escape(tr('Inputs and steps'))}</h2>",
            f"<ul>{note_items}</ul></body></html>\n",
        ]
        return "\n".join(lines)
