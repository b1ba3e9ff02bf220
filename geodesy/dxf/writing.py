"""Writing a new drawing of points and lines, with names and heights as text.

The drawing is DXF R12 in the Korean code page, which every CAD program opens. GDAL's writer is not used, because it has
no such code page, and gives each label as an MTEXT of escaped letters.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import BinaryIO, Union

from .group_codes import FIRST_POINT, FLAGS, KIND, LAYER, NAME, VARIABLE, X_TO_Y, X_TO_Z

Vertex = tuple[float, float, float]
"""East, north and height. The height may be NaN."""

_Group = tuple[int, Union[str, int, float]]
"""A group code and its value. The value's type decides how it is written."""
_Groups = Iterable[_Group]

# Group codes that only the writer needs.
_TEXT = 1
_HEIGHT = 40  # of a text or a view
_VERTICES_FOLLOW = 66
_ENTRY_COUNT = 70

_CLOSED_POLYLINE_FLAG = 1
_3D_POLYLINE_FLAG = 8
_3D_VERTEX_FLAG = 32

# In AutoCAD's colour numbers, 1 is red, 3 is green, 5 is blue, and 7 is black or white against the background.
_LAYER_COLOURS = {"0": 7, "POINTS": 1, "LINES": 7, "NAMES": 7, "HEIGHTS": 3, "CODES": 5}
_LONGEST_TEXT = 255  # characters
# These are multiples of the height of the letters. A name stands above its point, and its height and code below.
_NAME_RISE = 0.3
_HEIGHT_RISE = -1.3
_CODE_RISE = -2.9
_VIEW_MARGIN = 20


def _encode_text(text: str) -> bytes:
    """Return a text as one line in CP949. A letter that CP949 lacks is written as CAD programs escape it."""
    one_line = " ".join(text.split())[:_LONGEST_TEXT]
    letters = []
    for letter in filter(str.isprintable, one_line):
        encoded = letter.encode("cp949", "ignore")
        if not encoded:
            encoded = b"\\U+%04X" % ord(letter) if ord(letter) <= 0xFFFF else b"?"  # an escape has only four digits
        letters.append(encoded)
    return b"".join(letters)


def _encode_groups(groups: _Groups) -> bytes:
    """Return the two lines of each group."""
    lines = []
    for code, value in groups:
        if isinstance(value, float):
            # Ten decimals are enough even for degrees. The fixed width lets `finish` write over the header in place.
            text = b"%24.10f" % value
        elif isinstance(value, int):
            text = b"%d" % value
        else:
            text = _encode_text(value)
        lines.append(b"%3d\r\n%s\r\n" % (code, text))
    return b"".join(lines)


def _point_groups(vertex: Vertex) -> _Groups:
    """Return the groups of an entity's first point. An unknown height is written as zero."""
    east, north, height = map(float, vertex)
    z = height if math.isfinite(height) else 0.0
    return (FIRST_POINT, east), (FIRST_POINT + X_TO_Y, north), (FIRST_POINT + X_TO_Z, z)


def _table(name: str, entries: Sequence[_Groups]) -> _Groups:
    """Yield the groups of a table, such as that of the layers, given those of each entry."""
    yield from ((KIND, "TABLE"), (NAME, name), (_ENTRY_COUNT, len(entries)))
    for entry in entries:
        yield (KIND, name)
        yield from entry
    yield (KIND, "ENDTAB")


def _opening_view(west: float, south: float, east: float, north: float, margin: float) -> _Groups:
    """Yield the groups of a view from above of an extent.

    The view's height is 1.1 times the extent's longer side, plus `margin`.
    """
    yield from ((NAME, "*ACTIVE"), (FLAGS, 0))
    yield from ((10, 0.0), (20, 0.0), (11, 1.0), (21, 1.0))  # its corners on screen: the whole window
    yield from ((12, (west + east) / 2), (22, (south + north) / 2))  # its centre
    yield from ((13, 0.0), (23, 0.0), (14, 1.0), (24, 1.0))  # the base point and spacing of the snap
    yield from ((15, 1.0), (25, 1.0))  # the spacing of the grid
    yield from ((16, 0.0), (26, 0.0), (36, 1.0))  # the direction to the eye: straight up
    yield from ((17, 0.0), (27, 0.0), (37, 0.0))  # the target
    yield (_HEIGHT, 1.1 * max(east - west, north - south) + margin)
    yield from ((41, 1.5), (42, 50.0))  # the ratio of width to height, and the focal length
    yield from ((43, 0.0), (44, 0.0))  # the front and back clipping planes
    yield from ((50, 0.0), (51, 0.0))  # the rotation of the snap, and the twist of the view
    # CAD's defaults for the view mode, the smoothness of circles, fast zoom and the icon of the axes.
    yield from ((71, 0), (72, 100), (73, 1), (74, 1))
    yield from ((75, 0), (76, 0), (77, 0), (78, 0))  # snap and grid are off, and the snap is not isometric


def _solid_line_type() -> _Groups:
    yield from ((NAME, "CONTINUOUS"), (FLAGS, 0))
    yield (3, "Solid line")  # its description
    yield (72, ord("A"))  # its alignment, which is always this
    yield from ((73, 0), (40, 0.0))  # the number of its dashes, and their length


def _layer(name: str, colour: int) -> _Groups:
    yield from ((NAME, name), (FLAGS, 0))
    yield from ((62, colour), (6, "CONTINUOUS"))  # its colour and its line type


def _korean_text_style() -> _Groups:
    yield from ((NAME, "STANDARD"), (FLAGS, 0))
    yield from ((40, 0.0), (41, 1.0), (50, 0.0))  # no fixed height, the normal width, and no slant
    yield from ((71, 0), (42, 1.0))  # not mirrored, and the height that was last used
    yield (3, "malgun.ttf")  # its font, since CAD's default has no Korean letters
    yield (4, "")  # no second font for wide letters


class DrawingWriter:
    """Writes a drawing to a stream that can seek. Add points, lines and names, and then call `finish`.

    `text_height` is the height of the letters in the drawing's units, and may be changed at any time.
    """

    def __init__(self, stream: BinaryIO) -> None:
        self._stream = stream
        self._west = math.inf
        self._south = math.inf
        self._east = -math.inf
        self._north = -math.inf
        self.text_height = 1.0
        self._write(self._header())

    def _write(self, groups: _Groups) -> None:
        self._stream.write(_encode_groups(groups))

    def _extent(self) -> tuple[float, float, float, float]:
        """Return the west, south, east and north of what has been drawn, or zeros if there is nothing."""
        if self._west > self._east:
            return 0.0, 0.0, 0.0, 0.0
        return self._west, self._south, self._east, self._north

    def _header(self) -> _Groups:
        """Yield all that comes before the entities. Its length does not depend on the extent."""
        west, south, east, north = self._extent()
        yield from ((KIND, "SECTION"), (NAME, "HEADER"))
        # The code of a variable's value is 1 or 3 for text, 40 for a real number and 70 for a whole one.
        yield from ((VARIABLE, "$ACADVER"), (1, "AC1009"))  # R12
        yield from ((VARIABLE, "$DWGCODEPAGE"), (3, "ANSI_949"))
        yield from ((VARIABLE, "$EXTMIN"), *_point_groups((west, south, 0.0)))
        yield from ((VARIABLE, "$EXTMAX"), *_point_groups((east, north, 0.0)))
        yield from ((VARIABLE, "$PDMODE"), (70, 2))  # a point shows as a cross
        yield from ((VARIABLE, "$PDSIZE"), (40, self.text_height))  # of this size
        yield (KIND, "ENDSEC")

        yield from ((KIND, "SECTION"), (NAME, "TABLES"))
        yield from _table("VPORT", [_opening_view(west, south, east, north, _VIEW_MARGIN * self.text_height)])
        yield from _table("LTYPE", [_solid_line_type()])
        yield from _table("LAYER", [_layer(name, colour) for name, colour in _LAYER_COLOURS.items()])
        yield from _table("STYLE", [_korean_text_style()])
        yield (KIND, "ENDSEC")

        yield from ((KIND, "SECTION"), (NAME, "ENTITIES"))

    def _extend_to(self, vertex: Vertex) -> None:
        east, north, _ = map(float, vertex)
        self._west = min(self._west, east)
        self._east = max(self._east, east)
        self._south = min(self._south, north)
        self._north = max(self._north, north)

    def _add_text(self, layer: str, text: str, vertex: Vertex, rise: float) -> None:
        """Write a text to the right of a vertex. Its base line is `rise` times `text_height` above the vertex."""
        east, north, height = vertex
        start = (east + self.text_height / 2, north + rise * self.text_height, height)
        self._write([(KIND, "TEXT"), (LAYER, layer), *_point_groups(start), (_HEIGHT, self.text_height), (_TEXT, text)])

    def add_name(self, name: str, vertex: Vertex) -> None:
        """Write a name beside a vertex. An empty name writes nothing."""
        if name:
            self._add_text("NAMES", name, vertex, rise=_NAME_RISE)

    def add_code(self, code: str, vertex: Vertex) -> None:
        """Write a feature code under the height of a vertex. An empty code writes nothing."""
        if code:
            self._add_text("CODES", code, vertex, rise=_CODE_RISE)

    def add_point(self, vertex: Vertex) -> None:
        """Write a point. Its height, if it has one, is its Z and is also written beside it."""
        self._extend_to(vertex)
        self._write([(KIND, "POINT"), (LAYER, "POINTS"), *_point_groups(vertex)])
        _, _, height = vertex
        if math.isfinite(height):
            self._add_text("HEIGHTS", f"{height:.3f}", vertex, rise=_HEIGHT_RISE)

    def add_line(self, vertices: Sequence[Vertex]) -> None:
        """Write a polyline.

        It is closed if it has four vertices or more and ends where it starts. It is 3D if any vertex has a height.
        """
        polyline_flags = 0
        vertex_flags = 0
        if any(math.isfinite(height) for _, _, height in vertices):
            polyline_flags |= _3D_POLYLINE_FLAG
            vertex_flags |= _3D_VERTEX_FLAG
        is_closed = len(vertices) > 3 and vertices[0][:2] == vertices[-1][:2]
        if is_closed:
            polyline_flags |= _CLOSED_POLYLINE_FLAG
            vertices = vertices[:-1]
        groups: list[_Group] = [(KIND, "POLYLINE"), (LAYER, "LINES"), (_VERTICES_FOLLOW, 1)]
        groups += [*_point_groups((0.0, 0.0, 0.0)), (FLAGS, polyline_flags)]  # its own point is only a placeholder
        for vertex in vertices:
            self._extend_to(vertex)
            groups += [(KIND, "VERTEX"), (LAYER, "LINES"), *_point_groups(vertex), (FLAGS, vertex_flags)]
        groups += [(KIND, "SEQEND"), (LAYER, "LINES")]
        self._write(groups)

    def finish(self) -> None:
        """End the file, and write its header again with the extent, so that the drawing opens on what was drawn."""
        self._write([(KIND, "ENDSEC"), (KIND, "EOF")])
        self._stream.seek(0)
        self._write(self._header())
