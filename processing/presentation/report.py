"""One self-contained HTML page. All text is escaped here; only a Chart goes in as it is."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Sequence
from datetime import datetime
from html import escape
from itertools import islice
from typing import Any, NamedTuple

from ...geodesy.messages import tr
from ..tool.job import Job

MOST_ROWS = 2000

_STYLE = """
body{font:14px/1.55 "Segoe UI",Helvetica,"DejaVu Sans","Malgun Gothic",sans-serif;color:#222;max-width:64em;
margin:2em auto;padding:0 1em;word-break:keep-all;overflow-wrap:anywhere}
h1{font-size:1.6em;margin:0}h2{font-size:1.15em;margin:1.6em 0 .5em;border-bottom:1px solid #bbb;break-after:avoid}
table{border-collapse:collapse;margin:.6em 0;font-variant-numeric:tabular-nums;font-size:.93em}
th,td{padding:.2em .6em;border-bottom:1px solid #ddd;text-align:left}thead th{border-bottom:2px solid #777}
th{overflow-wrap:normal}.n{text-align:right}td.n{white-space:nowrap}tr,figure{break-inside:avoid}
.flag td{background:#fdeee4;font-weight:bold}.quiet,figcaption{color:#666;font-size:.9em}
.warning{border-left:4px solid #d55e00;padding:.2em .8em;background:#fdf6f0;white-space:pre-line}
figure{margin:1em 0}svg{max-width:100%;height:auto}svg text{font-size:11px;fill:#333}
@page{margin:16mm}@media print{body{margin:0;font-size:9.5pt;max-width:none}th,td{padding:.15em .35em}}
"""


class Chart(NamedTuple):
    """SVG whose text is already escaped."""

    svg: str


def fixed(value: float, decimals: int) -> str:
    """A number with no minus zero; a dash if there is none."""
    return f"{round(float(value), decimals) + 0.0:.{decimals}f}" if math.isfinite(value) else "–"


class Report:
    """Add the results; `write` puts the run's warnings before them and its inputs after."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._parts: list[str] = []

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def facts(self, facts: Iterable[tuple[str, object]]) -> None:
        rows = "".join(f"<tr><th>{escape(name)}</th><td>{escape(str(value))}</td></tr>" for name, value in facts)
        self._parts.append(f"<table>{rows}</table>")

    def table(self, *columns: tuple[str, Sequence[Any] | Any, int | None], flagged: Collection[int] = ()) -> None:
        """Each column is a title, its values, and its decimals, or None for text. `flagged` rows stand out."""
        kinds = ["" if decimals is None else ' class="n"' for _, _, decimals in columns]
        head = "".join(f"<th{kind}>{escape(title)}</th>" for kind, (title, _, _) in zip(kinds, columns))
        marked, rows = set(flagged), []
        for number, row in enumerate(islice(zip(*(values for _, values, _ in columns)), MOST_ROWS)):
            texts = (
                escape(str(value)) if column[2] is None else fixed(value, column[2])
                for value, column in zip(row, columns)
            )
            cells = "".join(f"<td{kind}>{text}</td>" for kind, text in zip(kinds, texts))
            rows.append(f'<tr class="flag">{cells}</tr>' if number in marked else f"<tr>{cells}</tr>")
        self._parts.append(f"<table><thead><tr>{head}</tr></thead><tbody>{''.join(rows)}</tbody></table>")
        if len(columns[0][1]) > MOST_ROWS:
            self.paragraph(
                tr(
                    "The first {shown} of {total} rows are shown; the layer has all.",
                    shown=MOST_ROWS,
                    total=len(columns[0][1]),
                )
            )

    def chart(self, chart: Chart, caption: str) -> None:
        self._parts.append(f"<figure>{chart.svg}<figcaption>{escape(caption)}</figcaption></figure>")

    def write(self) -> None:
        job = self._job
        title, when = escape(job.tool.displayName()), f"{datetime.now():%Y-%m-%d %H:%M}"
        self.heading(tr("Inputs and steps"))
        job.outputs.write_text(
            "REPORT",
            "\n".join(
                [
                    '<!DOCTYPE html>\n<html><head><meta charset="utf-8">',
                    f"<title>{title}</title><style>{_STYLE}</style></head>",
                    f'<body><h1>{title}</h1><p class="quiet">{escape(tr("Korea Geodesy"))} · {when}</p>',
                    *(f'<p class="warning">{escape(warning)}</p>' for warning in job.warnings),
                    *self._parts,
                    f"<ul>{''.join(f'<li>{escape(note)}</li>' for note in job.notes)}</ul></body></html>\n",
                ]
            ),
        )
