"""One self-contained HTML page. All text is escaped here; only a Chart goes in as it is."""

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
    """SVG whose text is already escaped."""

    svg: str


def fixed(value: float, decimals: int) -> str:
    """A number with no minus zero; a dash if there is none."""
    return f"{round(float(value), decimals) + 0.0:.{decimals}f}" if math.isfinite(value) else "–"


def _text_cell(text: str) -> str:
    """An angle or a short name stays on one line. Only a word too long for any page may break inside."""
    is_long_word = any(len(word) > 40 for word in re.split(r"[\s–]", text))
    kind = ' class="s"' if len(text) <= 20 else ' class="w"' if is_long_word else ""
    return f"<td{kind}>{escape(text)}</td>"


class TableColumn(NamedTuple):
    """`decimals` is None for text."""

    heading: str
    values: Any
    decimals: int | None = None

    def cell(self, value: Any) -> str:
        if self.decimals is None:
            return _text_cell("" if value is None else str(value))
        return f'<td class="n">{fixed(value, self.decimals)}</td>'

    def head(self) -> str:
        return ("<th>" if self.decimals is None else '<th class="n">') + f"{escape(self.heading)}</th>"


class Report:
    """A report starts with the heading of its first part."""

    def __init__(self, heading: str = "") -> None:
        self._parts: list[str] = []
        self.heading(heading or tr("Result"))

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def facts(self, facts: Iterable[tuple[str, object]]) -> None:
        rows = "".join(f"<tr><th>{escape(name)}</th>{_text_cell(str(value))}</tr>" for name, value in facts)
        self._parts.append(f"<table>{rows}</table>")

    def form(self, *rows: Iterable[tuple[str, str]]) -> None:
        """Ruled boxes, two to a row, of which the empty ones are filled in by hand."""
        cells = ("".join(f"<th>{escape(name)}</th><td>{escape(entry)}</td>" for name, entry in row) for row in rows)
        self._parts.append(f'<table class="form">{"".join(f"<tr>{row}</tr>" for row in cells)}</table>')

    def table(self, *columns: TableColumn, flagged: Collection[int] = ()) -> None:
        """`flagged` rows stand out."""
        marked = set(flagged)
        rows = []
        for number, row in enumerate(islice(zip(*(column.values for column in columns)), MOST_ROWS)):
            cells = "".join(map(TableColumn.cell, columns, row))
            rows.append(f'<tr class="flag">{cells}</tr>' if number in marked else f"<tr>{cells}</tr>")
        head = "".join(map(TableColumn.head, columns))
        self._parts.append(f"<table><thead><tr>{head}</tr></thead><tbody>{''.join(rows)}</tbody></table>")
        if (total := len(columns[0].values)) > MOST_ROWS:
            self.paragraph(
                tr("The first {shown} of {total} rows are shown; the layer has all.", shown=MOST_ROWS, total=total)
            )

    def method(self, *paragraphs: str, facts: Iterable[tuple[str, object]]) -> None:
        self.heading(tr("Method and constants"))
        for text in paragraphs:
            self.paragraph(text)
        self.facts(facts)

    def chart(self, chart: Chart, caption: str) -> None:
        self._parts.append(f"<figure>{chart.svg}<figcaption>{escape(caption)}</figcaption></figure>")

    def html(self, title: str, warnings: Iterable[str], notes: Iterable[str]) -> str:
        """The page, with the run's warnings before the results and its notes after them."""
        lines = [
            '<!DOCTYPE html>\n<html><head><meta charset="utf-8">',
            f"<title>{escape(title)}</title><style>{_STYLE}</style></head><body><h1>{escape(title)}</h1>",
            f'<p class="quiet">{escape(tr("Korea Geodesy"))} · {datetime.now():%Y-%m-%d %H:%M}</p>',
            *(f'<p class="warning">{escape(warning)}</p>' for warning in warnings),
            *self._parts,
            f"<h2>{escape(tr('Inputs and steps'))}</h2>",
            f"<ul>{''.join(f'<li>{escape(note)}</li>' for note in notes)}</ul></body></html>\n",
        ]
        return "\n".join(lines)
