"""Charts for the reports, drawn as SVG: bars, a map of arrows, and a map of a network.

Give a chart to `Report.chart`. Within this module, x and y are pixels from the top left corner, so y runs downwards.
"""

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

# Sizes are in pixels.
_WIDTH = 640
_MAP_HEIGHT = 520
_MAP_MARGIN = 60
_ARROW_LENGTH = 40
_BARB_LENGTH = 5
_BARB_SPREAD = 0.4  # how far a barb stands out from the shaft, as a share of its length
_LONGEST_WITHOUT_BARBS = 4  # barbs are the two strokes of an arrow's head
_DOT_RADIUS = 2.2
_MOST_LETTERS = 40  # longer text in a chart is shortened
_DARK_GREY = "#333"

_BAR_COLOURS = (BLUE, ORANGE, GREEN, RED)
_BAR_THICKNESS = 11
_BAR_PITCH = 13  # from one bar of a group to the next
_GROUP_GAP = 9
_BARS_LEFT = 170  # the labels stand to the left of this
_BARS_WIDTH = 380  # which leaves room for the values on the right
_LEGEND_PITCH = 158

_MOST_NAMED_ARROWS = 40
_MOST_NAMED_POINTS = 60  # a network with more is drawn finer, and without names
_SCALE_BAR_Y = _MAP_HEIGHT - 12
_SHORTEST_SCALE_BAR = 60
_SHORTEST_ELLIPSE_BAR = 20
_ELLIPSE_SIZE_RANGE = (4, 30)  # for the semi-major axis of the largest ellipse


def round_step(least: float) -> float:
    """Return the smallest round number that is at least `least`, which must be positive.

    A round number is 1, 2 or 5 times a power of ten, as on a scale bar or between contours.
    """
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least)


def _svg(height: float, elements: Sequence[str]) -> Chart:
    """Return a chart of the usual width. Later elements are drawn over earlier ones."""
    size = f'width="{_WIDTH}" height="{height:.0f}" viewBox="0 0 {_WIDTH} {height:.0f}"'
    return Chart(f'<svg {size} role="img">{"".join(elements)}</svg>')


def _text(x: float, y: float, text: str, anchor: str = "start") -> str:
    """Return text, escaped and perhaps shortened, whose "start", "middle" or "end" is at x."""
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(excerpt(text, _MOST_LETTERS))}</text>'


def _line(x1: float, y1: float, x2: float, y2: float, colour: str, width: float = 1.2) -> str:
    return f'<line x1="{x1:.1f}" y1="{y1:.1f}" x2="{x2:.1f}" y2="{y2:.1f}" stroke="{colour}" stroke-width="{width}"/>'


def _dot(x: float, y: float, colour: str, radius: float) -> str:
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{colour}"/>'


def _triangle(x: float, y: float, colour: str) -> str:
    return f'<path d="M{x:.1f} {y - 7:.1f}l6 10.500h-12z" fill="{colour}"/>'


def _arrow(x: float, y: float, vector: complex, colour: str) -> str:
    """Return an arrow that starts at x, y. Its `vector` is east + i·north, in pixels."""
    tail = complex(x, y)
    on_page = vector.conjugate()  # since y runs southwards
    tip = tail + on_page
    line_starts = [tail]
    if abs(vector) > _LONGEST_WITHOUT_BARBS:
        along_shaft = on_page / abs(vector) * _BARB_LENGTH
        line_starts += [tip - along_shaft * complex(1, spread) for spread in (_BARB_SPREAD, -_BARB_SPREAD)]
    return "".join(_line(start.real, start.imag, tip.real, tip.imag, colour) for start in line_starts)


def bars(
    labels: Sequence[str], series: Mapping[str, Sequence[float] | Array], decimals: int, most: float = np.inf
) -> Chart:
    """Return a chart of horizontal bars: a group for each label, with a bar in it for each series.

    A series is a set of bars in one colour, and there may be up to four. `series` maps each one's name in the legend to
    its values, one for each label. Each value is written beside its bar, with `decimals`. A bar stops at the value
    `most`, but its true value is still written. NaN gets no bar.
    """
    values = np.array(list(series.values()), dtype=float)
    drawn_values = np.minimum(np.nan_to_num(values), most)
    low = min(drawn_values.min(), 0)
    high = max(drawn_values.max(), 0)
    value_range = high - low if high != low else 1
    pixels_per_unit = _BARS_WIDTH / value_range
    zero_x = _BARS_LEFT - low * pixels_per_unit
    group_pitch = _BAR_PITCH * len(series) + _GROUP_GAP
    height = 30 + len(labels) * group_pitch

    elements = []
    for index, (name, colour) in enumerate(zip(series, _BAR_COLOURS)):
        legend_x = 10 + index * _LEGEND_PITCH
        elements.append(_line(legend_x, 10, legend_x + 12, 10, colour, width=10))
        elements.append(_text(legend_x + 16, 14, name))
        for group in range(len(labels)):
            y = 36 + group * group_pitch + _BAR_PITCH * index
            end_x = zero_x + drawn_values[index, group] * pixels_per_unit
            elements.append(_line(zero_x, y, end_x, y, colour, width=_BAR_THICKNESS))
            elements.append(_text(max(zero_x, end_x) + 4, y + 4, fixed(values[index, group], decimals)))
    for group, label in enumerate(labels):
        label_y = 33 + group * group_pitch + _BAR_PITCH / 2 * len(series)
        elements.append(_text(_BARS_LEFT - 8, label_y, label, anchor="end"))
    elements.append(_line(zero_x, 26, zero_x, height, "#777", width=1))
    return _svg(height, elements)


def _page_positions(north: Array, east: Array) -> tuple[Array, Array]:
    """Return x and y for points on a map that they fill: centred, north up, and to the same scale both ways."""
    units_per_pixel = max(
        np.ptp(east) / (_WIDTH - 2 * _MAP_MARGIN),
        np.ptp(north) / (_MAP_HEIGHT - 2 * _MAP_MARGIN),
        1e-9,  # for a single point
    )
    pixels_per_unit = 1 / units_per_pixel
    middle_east = (east.min() + east.max()) / 2
    middle_north = (north.min() + north.max()) / 2
    x = _WIDTH / 2 + (east - middle_east) * pixels_per_unit
    y = _MAP_HEIGHT / 2 - (north - middle_north) * pixels_per_unit
    return x, y


def sketch_coordinates(latitude: Array, longitude: Array) -> tuple[Array, Array]:
    """Return north and east for a sketch map, from latitudes and longitudes in degrees.

    The longitudes are shrunk so that a small area keeps its shape. The result is for drawing, not for measuring.
    """
    return latitude, longitude * np.cos(np.radians(latitude.mean()))


def longest_without_outliers(d_north: Array, d_east: Array, flagged: Array) -> float:
    """Return the length of the longest vector that is not an outlier, which sets the scale of a map of arrows.

    `flagged` is the mask of the outliers. If all are outliers, the longest of them is taken. A vector with a NaN counts
    as zero, and the result is zero if there are no vectors.
    """
    lengths = np.nan_to_num(np.hypot(d_north, d_east))
    if not flagged.all():
        lengths = lengths[~flagged]
    return float(lengths.max(initial=0))


def arrow_map(
    places: tuple[Array, Array],
    d_north: Array,
    d_east: Array,
    flagged: Array,
    names: Sequence[str],
    unit: str,
    longest: int = _ARROW_LENGTH,
) -> Chart:
    """Return a map with an arrow for the vector `d_north`, `d_east` at each point.

    `places` are the points' north and east, in any one unit. `flagged` is the mask of the outliers, which are red. They
    do not set the scale, and are cut short if they would leave the page. `names` may be empty. If there are many
    points, only the outliers are named, and if those are many too, none is.

    A key arrow in the corner gives the scale. It is `longest` pixels long. `unit` is written straight after the key's
    value, so start `unit` with a space if one is wanted, as in " m".
    """
    x, y = _page_positions(*places)
    # The key is a round value, chosen so that no arrow but an outlier's is over 1.5 times as long as the key arrow.
    longest_value = max(longest_without_outliers(d_north, d_east, flagged), 1e-4)
    key_value = round_step(longest_value / 1.5)
    vectors = np.nan_to_num(d_east + 1j * d_north) * longest / key_value
    dot_radius = _DOT_RADIUS * longest / _ARROW_LENGTH
    has_few_points = len(names) <= _MOST_NAMED_ARROWS
    has_few_outliers = flagged.sum() <= _MOST_NAMED_ARROWS
    # Outliers come last, so that they are drawn on top, and are not left out when there are too many points.
    drawn_rows = np.argsort(flagged, kind="stable")[-MOST_ROWS:].tolist()

    elements = []
    for row in drawn_rows:
        colour = RED if flagged[row] else BLUE
        vector = complex(vectors[row])
        shortening = max(1, abs(vector) / _MAP_MARGIN)
        elements.append(_dot(x[row], y[row], colour, dot_radius))
        elements.append(_arrow(x[row], y[row], vector / shortening, colour))
        is_named = has_few_points or (flagged[row] and has_few_outliers)
        if names and is_named:
            elements.append(_text(x[row] + 4, y[row] - 5, names[row]))
    elements.append(_arrow(10, _MAP_HEIGHT - 10, complex(longest), _DARK_GREY))
    elements.append(_text(16 + longest, _MAP_HEIGHT - 6, f"{key_value:g}{unit}"))
    return _svg(_MAP_HEIGHT, elements)


class Sketch(NamedTuple):
    """A network to draw: its points with their error ellipses, and the observed lines between them."""

    north: Array
    """The north of each point, in metres."""
    east: Array
    """The east of each point, in metres."""
    names: Sequence[str]
    """The name of each point."""
    known: Sequence[int]
    """The indices of the known points."""
    start: Array
    """For each line, the index of the point at which it starts."""
    end: Array
    """For each line, the index of the point at which it ends."""
    flagged: Sequence[int]
    """The indices of the lines that are outliers."""
    major: Array
    """The semi-major axis of each point's error ellipse, in metres. Zero for a point that has no ellipse."""
    minor: Array
    """The semi-minor axis of each point's error ellipse, in metres."""
    azimuth: Array
    """The direction of each major axis, in degrees clockwise from the top of the page."""


def _length_text(metres: float) -> str:
    """Return a length in the largest of km, m and mm that suits it, as in "200 m"."""
    if metres >= 1000:
        return f"{metres / 1000:g} km"
    if metres >= 1:
        return f"{metres:g} m"
    return f"{metres / 1e-3:g} mm"


def _scale_bar(x: float, pixels: float, metres: float, colour: str, note: str = "") -> str:
    """Return a bar at the foot of a map that starts at x, is `pixels` long and stands for `metres`."""
    y = _SCALE_BAR_Y
    end_x = x + pixels
    bar = _line(x, y, end_x, y, colour, width=2)
    ticks = "".join(_line(tick_x, y - 4, tick_x, y + 4, colour) for tick_x in (x, end_x))
    caption = _text(end_x + 6, y + 4, f"{_length_text(metres)} {note}".strip())
    return bar + ticks + caption


def _network_lines(sketch: Sketch, x: Array, y: Array, width: float) -> list[str]:
    """Return the observed lines, each once however often it was observed, with the outliers over them in red."""
    ordered_ends = np.sort(np.column_stack([sketch.start, sketch.end]))
    distinct_lines = np.unique(ordered_ends, axis=0).tolist()
    path = "".join(f"M{x[start]:.1f} {y[start]:.1f}L{x[end]:.1f} {y[end]:.1f}" for start, end in distinct_lines)
    elements = [f'<path d="{path}" stroke="{BLUE}" stroke-width="{width}" fill="none"/>']
    for line in sketch.flagged:
        start = sketch.start[line]
        end = sketch.end[line]
        elements.append(_line(x[start], y[start], x[end], y[end], RED, width=2.5))
    return elements


def _error_ellipses(sketch: Sketch, x: Array, y: Array, note: str) -> list[str]:
    """Return the error ellipses and their scale bar, or nothing if no point has an ellipse.

    The ellipses are enlarged so that the largest reaches about a quarter of the way along a typical line.
    """
    largest_axis = float(sketch.major.max())
    has_ellipses = largest_axis > 0
    if not has_ellipses:
        return []
    line_lengths = np.hypot(x[sketch.end] - x[sketch.start], y[sketch.end] - y[sketch.start])
    typical_length = float(np.median(line_lengths))
    pixels_per_metre = float(np.clip(typical_length / 4, *_ELLIPSE_SIZE_RANGE)) / largest_axis
    elements = []
    for point, (major, minor, azimuth) in enumerate(zip(sketch.major, sketch.minor, sketch.azimuth)):
        if major > 0:
            elements.append(
                f'<ellipse rx="{minor * pixels_per_metre:.1f}" ry="{major * pixels_per_metre:.1f}" fill="none" '
                f'stroke="{GREEN}" transform="translate({x[point]:.1f} {y[point]:.1f})rotate({azimuth:.0f})"/>'
            )
    bar_metres = round_step(_SHORTEST_ELLIPSE_BAR / pixels_per_metre)
    elements.append(_scale_bar(_WIDTH / 2, bar_metres * pixels_per_metre, bar_metres, GREEN, note))
    return elements


def _scale_and_north_arrow(sketch: Sketch, x: Array, y: Array) -> list[str]:
    """Return the scale bar for the positions, and an arrow that points to the top of the page."""
    # The lower bounds are for a network whose points all coincide.
    size_in_pixels = max(np.ptp(x), np.ptp(y), 1)
    size_in_metres = max(np.ptp(sketch.east), np.ptp(sketch.north), 1e-3)
    pixels_per_metre = size_in_pixels / size_in_metres
    bar_metres = round_step(_SHORTEST_SCALE_BAR / pixels_per_metre)
    arrow_x = _WIDTH - 16
    return [
        _scale_bar(12, bar_metres * pixels_per_metre, bar_metres, _DARK_GREY),
        _arrow(arrow_x, 60, complex(0, _ARROW_LENGTH), _DARK_GREY),
        _text(arrow_x, 14, "N", anchor="middle"),
    ]


def network_map(sketch: Sketch, ellipse_note: str) -> Chart:
    """Return a map of a network, in which known points are triangles and outliers are red lines.

    The positions and the error ellipses each have a scale bar. `ellipse_note` is written after the ellipses' bar.
    """
    x, y = _page_positions(sketch.north, sketch.east)
    is_small = len(sketch.names) <= _MOST_NAMED_POINTS
    line_width = 0.7 if is_small else 0.25
    dot_radius = _DOT_RADIUS if is_small else 0.7
    elements = _network_lines(sketch, x, y, line_width)
    elements += _error_ellipses(sketch, x, y, ellipse_note)
    elements += [_dot(x[point], y[point], BLUE, dot_radius) for point in range(len(x))]
    elements += [_triangle(x[point], y[point], "#000") for point in sketch.known]
    if is_small:
        elements += [_text(x[point] + 7, y[point] - 7, name) for point, name in enumerate(sketch.names)]
    elements += _scale_and_north_arrow(sketch, x, y)
    return _svg(_MAP_HEIGHT, elements)
