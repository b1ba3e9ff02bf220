"""The second reading of a drawing, which writes it out moved."""

from __future__ import annotations

from collections import Counter
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..arrays import Progress, no_progress
from . import views
from .edits import Edits, Move
from .entities import Reader
from .records import Record, batches, mended_text
from .survey import Drawing

_PARTS = (b"VERTEX", b"ATTRIB", b"SEQEND", b"VIEWPORT")
_FRAMES = (b"SECTION", b"ENDSEC", b"BLOCK", b"ENDBLK")
_NAMED = 20


class Moved(NamedTuple):
    """`unmoved` counts by kind, and `examples` give the first ones' kind, layer and handle."""

    done: int
    unmoved: Counter[str]
    examples: list[str]
    on_paper: int


def _shown(text: bytes) -> str:
    return mended_text(text.decode("latin-1"))


def _in_model(record: Record, drawing: Drawing) -> bool:
    """A dimension is drawn in a nameless block of its own, in the world's coordinates, so that moves with it."""
    return record.kind not in _FRAMES and (record.section == b"ENTITIES" or record.block in drawing.pictures)


def move_drawing(drawing: Drawing, target: Path, move: Move, progress: Progress = no_progress) -> Moved:
    """Write the drawing with its model space moved. Blocks' definitions and paper space stay."""
    middle = complex(np.median(drawing.places.real), np.median(drawing.places.imag))
    reader, unmoved, examples = Reader(drawing.blocks, middle), Counter[str](), list[str]()
    count = on_paper = 0
    is_paper = is_named = False
    with target.open("wb") as stream:
        for lines, records in batches(drawing.path, progress):
            edits, taken, spared = Edits(lines), list[Record](), set[int]()
            for record in records:
                with suppress(ValueError):  # a broken header or view is left as it is
                    if record.section == b"HEADER":
                        views.follow_extents(record, move, middle)
                    elif (
                        record.kind in (b"VPORT", b"VIEW")
                        and record.section == b"TABLES"
                        and not int(record.number(70)) & 1
                    ):
                        views.follow_view(record, move, middle)
                if not _in_model(record, drawing):
                    continue
                is_paper = record.on_paper or (is_paper and record.kind in _PARTS)
                if is_paper:
                    on_paper += record.kind not in _PARTS
                    continue
                taken.append(record)
                edits.begin(record)
                try:
                    reader.read(edits, record)
                except ValueError:
                    spared.add(edits.owner)
            lost = edits.apply(move, spared)
            for owner, record in enumerate(taken):
                if record.kind in _PARTS and is_named:
                    continue
                if is_named := owner in lost:
                    unmoved[_shown(record.kind)] += 1
                    names = record.kind, record.text(8), b"#" + record.text(5) if record.text(5) else b""
                    examples += [" ".join(map(_shown, filter(None, names)))] * (len(examples) < _NAMED)
                else:
                    count += record.section == b"ENTITIES" and record.kind not in _PARTS
            stream.writelines(lines)
    return Moved(count, unmoved, examples, on_paper)
