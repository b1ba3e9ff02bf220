"""Writing a new drawing of points and lines, with names and heights as text.

It is DXF R12 in the Korean code page, which every CAD program opens. GDAL's writer has no such code page, and gives
each label as an MTEXT of escaped letters.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import BinaryIO, Union

Vertex = tuple[float, float, float]
"""East, north and height. The height may be NaN."""

_COLOURS = {"0": 7, "POINTS": 1, "LINES": 7, "NAMES": 7, "HEIGHTS": 3}  # by layer
_Group = tuple[int, Union[str, int, float]]
_Groups = Iterable[_Group]


def _encoded(text: str) -> bytes:
    """One line in CP949. A letter that this lacks is written as CAD programs escape it."""
    letters = []
    for letter in " ".join(text.split())[:255]:
        escape = b"\\U+%04X" % ord(letter) if ord(letter) <= 0xFFFF else b"?"
        if letter.isprintable():
            letters.append(letter.encode("cp949", "ignore") or escape)
    return b"".join(letters)


def _lines(groups: _Groups) -> bytes:
    lines = []
    for code, value in groups:
        if isinstance(value, float):
            # Ten decimals keep degrees too. The fixed width lets the header be written over.
            text = b"%24.10f" % value
        else:
            text = b"%d" % value if isinstance(value, int) else _encoded(value)
        lines.append(b"%3d\r\n%s\r\n" % (code, text))
    return b"".join(lines)


def _place(vertex: Vertex) -> _Groups:
    east, north, height = map(float, vertex)
    return (10, east), (20, north), (30, height if math.isfinite(height) else 0.0)


def _table(name: str, entries: Sequence[_Groups]) -> _Groups:
    yield from ((0, "TABLE"), (2, name), (70, len(entries)))
    for entry in entries:
        yield (0, name)
        yield from entry
    yield (0, "ENDTAB")


def _opening_view(west: float, south: float, east: float, north: float, margin: float) -> _Groups:
    yield from ((2, "*ACTIVE"), (70, 0), (10, 0.0), (20, 0.0), (11, 1.0), (21, 1.0))
    yield from ((12, (west + east) / 2), (22, (south + north) / 2))
    yield from ((13, 0.0), (23, 0.0), (14, 1.0), (24, 1.0), (15, 1.0), (25, 1.0))  # snap and grid
    yield from ((16, 0.0), (26, 0.0), (36, 1.0), (17, 0.0), (27, 0.0), (37, 0.0))  # looking straight down
    yield from ((40, 1.1 * max(east - west, north - south) + margin), (41, 1.5), (42, 50.0))
    yield from ((43, 0.0), (44, 0.0), (50, 0.0), (51, 0.0))  # no clipping and no twist
    yield from ((71, 0), (72, 100), (73, 1), (74, 1), (75, 0), (76, 0), (77, 0), (78, 0))  # CAD's default modes


class DrawingWriter:
    """Add points and lines, and then call `finish`. `text_height` is in the drawing's units, and may be changed."""

    def __init__(self, stream: BinaryIO) -> None:
        self._stream = stream
        self._west = self._south = math.inf
        self._east = self._north = -math.inf
        self.text_height = 1.0
        stream.write(_lines(self._header()))

    def _header(self) -> _Groups:
        """All that comes before the entities. Its length does not depend on the extent."""
        is_empty = self._west > self._east
        west, south, east, north = (0.0,) * 4 if is_empty else (self._west, self._south, self._east, self._north)
        yield from ((0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1009"), (9, "$DWGCODEPAGE"), (3, "ANSI_949"))
        yield from ((9, "$EXTMIN"), *_place((west, south, 0.0)), (9, "$EXTMAX"), *_place((east, north, 0.0)))
        yield from ((9, "$PDMODE"), (70, 2), (9, "$PDSIZE"), (40, self.text_height))  # a point shows as a cross
        yield from ((0, "ENDSEC"), (0, "SECTION"), (2, "TABLES"))
        yield from _table("VPORT", [_opening_view(west, south, east, north, 20 * self.text_height)])
        yield from _table("LTYPE", [((2, "CONTINUOUS"), (70, 0), (3, "Solid line"), (72, 65), (73, 0), (40, 0.0))])
        layers: list[_Groups] = [
            ((2, name), (70, 0), (62, colour), (6, "CONTINUOUS")) for name, colour in _COLOURS.items()
        ]
        yield from _table("LAYER", layers)
        # CAD's default font has no Korean letters.
        sizes: _Groups = (40, 0.0), (41, 1.0), (50, 0.0), (71, 0), (42, 1.0)
        yield from _table("STYLE", [((2, "STANDARD"), (70, 0), *sizes, (3, "malgun.ttf"), (4, ""))])
        yield from ((0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES"))

    def _extend_to(self, vertex: Vertex) -> None:
        east, north, _ = map(float, vertex)
        self._west, self._east = min(self._west, east), max(self._east, east)
        self._south, self._north = min(self._south, north), max(self._north, north)

    def _add_text(self, layer: str, text: str, vertex: Vertex, rise: float) -> None:
        """To the right of a vertex. `rise` is that of its base line, in text heights."""
        east, north, height = vertex
        place = _place((east + self.text_height / 2, north + rise * self.text_height, height))
        self._stream.write(_lines([(0, "TEXT"), (8, layer), *place, (40, self.text_height), (1, text)]))

    def add_name(self, name: str, vertex: Vertex) -> None:
        if name:
            self._add_text("NAMES", name, vertex, rise=0.3)

    def add_point(self, vertex: Vertex) -> None:
        """Its height, if it has one, is its Z and is also written beside it."""
        self._extend_to(vertex)
        self._stream.write(_lines([(0, "POINT"), (8, "POINTS"), *_place(vertex)]))
        if math.isfinite(vertex[2]):
            self._add_text("HEIGHTS", f"{vertex[2]:.3f}", vertex, rise=-1.3)

    def add_line(self, vertices: Sequence[Vertex]) -> None:
        """A polyline, which is closed if it ends where it starts."""
        is_closed = len(vertices) > 3 and vertices[0][:2] == vertices[-1][:2]
        has_heights = any(math.isfinite(height) for _, _, height in vertices)
        flags = (1 if is_closed else 0) | (8 if has_heights else 0)
        groups: list[_Group] = [(0, "POLYLINE"), (8, "LINES"), (66, 1), *_place((0.0, 0.0, 0.0)), (70, flags)]
        for vertex in vertices[:-1] if is_closed else vertices:
            self._extend_to(vertex)
            groups += [(0, "VERTEX"), (8, "LINES"), *_place(vertex), (70, 32 if has_heights else 0)]
        self._stream.write(_lines([*groups, (0, "SEQEND"), (8, "LINES")]))

    def finish(self) -> None:
        """End the file, and write its header again with the extent, so that it opens on what was drawn."""
        self._stream.write(_lines([(0, "ENDSEC"), (0, "EOF")]))
        self._stream.seek(0)
        self._stream.write(_lines(self._header()))
