"""Moving a DXF drawing while all else in it stays byte for byte. Places are complex numbers, X + iY."""

from .moving import Moved, move_drawing
from .records import mended_text
from .survey import Drawing, survey_drawing

__all__ = ["Drawing", "Moved", "mended_text", "move_drawing", "survey_drawing"]
