"""Inline SVG charts for the reports."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from html import escape
from typing import NamedTuple

import numpy as np

from ...geodesy.messages import excerpt
from ...geodesy.numerics.arrays import Array
from .report import MOST_ROWS, Chart, fixed
from .vector_styles import BLUE, GREEN, ORANGE, RED

_WIDTH = 640
_MAP_HEIGHT = 520
_MARGIN = 60
_ARROW = 40


def round_step(least: float) -> float:
    """The smallest of 1, 2 or 5 times a power of ten that is at least this."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least)


def _svg(height: float, parts: Sequence[str]) -> Chart:
    size = f'width="{_WIDTH}" height="{height:.0f}" viewBox="0 0 {_WIDTH} {height:.0f}"'
    return Chart(f'<svg {size} role="img">{"".join(parts)}</svg>')


def _text(x: float, y: float, text: str, anchor: str = "start") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(excerpt(text, 40))}</text>'


def _line(x1: float, y1: float, x2: float, y2: float, colour: str, width: float = 1.2) -> str:
    return f'<line x1="{x1:.1f}" y1="{y1:.1f}" x2="{x2:.1f}" y2="{y2:.1f}" stroke="{colour}" stroke-width="{width}"/>'


def _dot(x: float, y: float, colour: str, radius: float = 2.2) -> str:
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{colour}"/>'


def _arrow(x: float, y: float, step: complex, colour: str) -> str:
    """`step` is east + i·north, in pixels."""
    tip = complex(x, y) + step.conjugate()
    barbs = [tip - step.conjugate() / abs(step) * 5 * complex(1, side) for side in (0.4, -0.4)] if abs(step) > 4 else []
    return "".join(_line(end.real, end.imag, tip.real, tip.imag, colour) for end in (complex(x, y), *barbs))


def bars(
    labels: Sequence[str], series: Mapping[str, Sequence[float] | Array], decimals: int, most: float = np.inf
) -> Chart:
    """Horizontal bars, a group for each label. Bars stop at `most`, but show their true value."""
    values = np.array(list(series.values()), dtype=float)
    drawn = np.minimum(np.nan_to_num(values), most)
    colours = (BLUE, ORANGE, GREEN, RED)
    low = min(drawn.min(), 0)
    high = max(drawn.max(), 0)
    scale = (_WIDTH - 260) / (high - low or 1)
    pitch = 13 * len(series) + 9
    zero = 170 - low * scale
    parts = []
    for index, (name, colour) in enumerate(zip(series, colours)):
        left = 10 + index * 158
        parts += [_line(left, 10, left + 12, 10, colour, 10), _text(left + 16, 14, name)]
        for row in range(len(labels)):
            y = 36 + row * pitch + 13 * index
            end = zero + drawn[index, row] * scale
            parts += [
                _line(zero, y, end, y, colour, 11),
                _text(max(zero, end) + 4, y + 4, fixed(values[index, row], decimals)),
            ]
    parts += [_text(162, 33 + row * pitch + 6.5 * len(series), label, "end") for row, label in enumerate(labels)]
    height = 30 + len(labels) * pitch
    return _svg(height, [*parts, _line(zero, 26, zero, height, "#777", 1)])


def _pixels(north: Array, east: Array) -> tuple[Array, Array]:
    """Places on the page, north up, to one scale both ways."""
    scale = 1 / max(np.ptp(east) / (_WIDTH - 2 * _MARGIN), np.ptp(north) / (_MAP_HEIGHT - 2 * _MARGIN), 1e-9)
    x = _WIDTH / 2 + (east - (east.min() + east.max()) / 2) * scale
    return x, _MAP_HEIGHT / 2 - (north - (north.min() + north.max()) / 2) * scale


def flattened(latitude: Array, longitude: Array) -> tuple[Array, Array]:
    """North and east for a sketch map."""
    return latitude, longitude * np.cos(np.radians(latitude.mean()))


def longest_usual(d_north: Array, d_east: Array, flagged: Array) -> float:
    """The longest arrow that is no outlier, which sets the scale of a map."""
    lengths = np.nan_to_num(np.hypot(d_north, d_east))
    return float((lengths if flagged.all() else lengths[~flagged]).max(initial=0))


def arrow_map(
    places: tuple[Array, Array],
    d_north: Array,
    d_east: Array,
    flagged: Array,
    names: Sequence[str],
    unit: str,
    longest: int = _ARROW,
) -> Chart:
    """An arrow at each place. Flagged ones are red and named, and cut short if they would leave the page."""
    (x, y) = _pixels(*places)
    key = round_step(max(longest_usual(d_north, d_east, flagged), 1e-4) / 1.5)
    steps = np.nan_to_num(d_east + 1j * d_north) * longest / key
    parts = []
    for row in np.argsort(flagged, kind="stable")[-MOST_ROWS:].tolist():
        colour = RED if flagged[row] else BLUE
        step = complex(steps[row])
        parts += [
            _dot(x[row], y[row], colour, 2.2 * longest / _ARROW),
            _arrow(x[row], y[row], step / max(1, abs(step) / _MARGIN), colour),
        ]
        if names and (len(names) <= 40 or (flagged[row] and flagged.sum() <= 40)):
            parts.append(_text(x[row] + 4, y[row] - 5, names[row]))
    parts += [
        _arrow(10, _MAP_HEIGHT - 10, complex(longest), "#333"),
        _text(16 + longest, _MAP_HEIGHT - 6, f"{key:g}{unit}"),
    ]
    return _svg(_MAP_HEIGHT, parts)


class Sketch(NamedTuple):
    """A network to draw. Places and semi-axes are in metres, and azimuths in degrees from the page's north."""

    north: Array
    east: Array
    names: Sequence[str]
    known: Sequence[int]
    start: Array
    end: Array
    flagged: Sequence[int]
    major: Array
    minor: Array
    azimuth: Array


def _triangle(x: float, y: float, colour: str) -> str:
    return f'<path d="M{x:.1f} {y - 7:.1f}l6 10.500h-12z" fill="{colour}"/>'


def _bar(x: float, y: float, length: float, metres: float, colour: str, note: str = "") -> str:
    size, unit = next(
        (metres / unit, name) for unit, name in ((1e3, "km"), (1, "m"), (1e-3, "mm")) if metres >= unit or name == "mm"
    )
    ticks = "".join(_line(at, y - 4, at, y + 4, colour) for at in (x, x + length))
    return (
        _line(x, y, x + length, y, colour, 2) + ticks + _text(x + length + 6, y + 4, f"{size:g} {unit} {note}".strip())
    )


def network_map(sketch: Sketch, ellipse_note: str) -> Chart:
    """Known points are triangles and flagged lines red. Places and ellipses each have a scale bar."""
    x, y = _pixels(sketch.north, sketch.east)
    scale = max(np.ptp(x), np.ptp(y), 1) / max(np.ptp(sketch.east), np.ptp(sketch.north), 1e-3)
    start = sketch.start
    end = sketch.end
    is_small = len(sketch.names) <= 60
    pairs = np.unique(np.sort(np.column_stack([start, end])), axis=0)
    path = "".join(f"M{x[a]:.1f} {y[a]:.1f}L{x[b]:.1f} {y[b]:.1f}" for a, b in pairs.tolist())
    parts = [f'<path d="{path}" stroke="{BLUE}" stroke-width="{0.7 if is_small else 0.25}" fill="none"/>']
    parts += [_line(x[start[row]], y[start[row]], x[end[row]], y[end[row]], RED, 2.5) for row in sketch.flagged]
    if (largest := float(sketch.major.max())) > 0:
        typical_line = float(np.median(np.hypot(x[end] - x[start], y[end] - y[start])))
        enlarged = float(np.clip(typical_line / 4, 4, 30)) / largest
        parts += [
            f'<ellipse rx="{minor * enlarged:.1f}" ry="{major * enlarged:.1f}" fill="none" stroke="{GREEN}" '
            f'transform="translate({x[at]:.1f} {y[at]:.1f})rotate({azimuth:.0f})"/>'
            for at, (major, minor, azimuth) in enumerate(zip(sketch.major, sketch.minor, sketch.azimuth))
            if major > 0
        ]
        key = round_step(20 / enlarged)
        parts.append(_bar(_WIDTH / 2, _MAP_HEIGHT - 12, key * enlarged, key, GREEN, ellipse_note))
    parts += [_dot(x[at], y[at], BLUE, 2.2 if is_small else 0.7) for at in range(len(x))]
    parts += [_triangle(x[at], y[at], "#000") for at in sketch.known]
    parts += [_text(x[at] + 7, y[at] - 7, name) for at, name in enumerate(sketch.names) if is_small]
    length = round_step(60 / scale)
    parts.append(_bar(12, _MAP_HEIGHT - 12, length * scale, length, "#333"))
    parts += [_arrow(_WIDTH - 16, 60, complex(0, _ARROW), "#333"), _text(_WIDTH - 16, 14, "N", "middle")]
    return _svg(_MAP_HEIGHT, parts)
