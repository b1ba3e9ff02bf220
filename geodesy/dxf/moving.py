"""The second reading of a drawing, which writes it out moved."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..numerics.arrays import Progress, no_progress
from . import views
from .edits import Edits, Move
from .entities import Reader, is_ordinate
from .records import Record, batches, mended_text
from .scanning import Drawing

_PARTS = (b"VERTEX", b"ATTRIB", b"SEQEND", b"VIEWPORT")
_FRAMES = (b"SECTION", b"ENDSEC", b"BLOCK", b"ENDBLK")
_NAMED = 20
_NOTICED_MISS = 0.01  # metres


class Moved(NamedTuple):
    """`unmoved` counts by kind, and `examples` give the first ones' kind, layer and handle.

    `blocks_left` are those whose inserts stay, since nothing tells where they draw. `blocks_bent` have been moved as a
    whole, but are too wide for that: each name comes with the metres by which its edge misses. `ordinates` counts the
    dimensions that still print an old coordinate.
    """

    done: int
    unmoved: Counter[str]
    examples: list[str]
    on_paper: int
    blocks_left: Sequence[str] = ()
    blocks_bent: Sequence[tuple[str, float]] = ()
    ordinates: int = 0


def _shown(text: bytes) -> str:
    return mended_text(text.decode("latin-1"))


def _in_model(record: Record, drawing: Drawing) -> bool:
    """A dimension is drawn in a nameless block of its own, in the world's coordinates, so that moves with it."""
    return record.kind not in _FRAMES and (record.section == b"ENTITIES" or record.block in drawing.pictures)


def move_drawing(drawing: Drawing, target: Path, move: Move, progress: Progress = no_progress) -> Moved:
    """Write the drawing with its model space moved. Blocks' definitions and paper space stay."""
    reader = Reader(drawing.blocks, drawing.places)
    unmoved: Counter[str] = Counter()
    examples: list[str] = []
    bent: dict[str, float] = {}
    count = on_paper = ordinates = 0
    is_paper = is_named = False
    with target.open("wb") as stream:
        for lines, records in batches(drawing.path, progress):
            edits = Edits(lines)
            taken = list[Record]()
            spared = set[int]()
            for record in records:
                with suppress(ValueError):  # a broken header or view is left as it is
                    if record.section == b"HEADER":
                        views.follow_extents(record, move, reader.middle)
                    elif (
                        record.kind in (b"VPORT", b"VIEW")
                        and record.section == b"TABLES"
                        and not int(record.number(70)) & 1
                    ):
                        views.follow_view(record, move, reader.middle)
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
                    ordinates += is_ordinate(record)
                except ValueError:
                    spared.add(edits.owner)
            lost = edits.apply(move, spared)
            for owner, miss in edits.misses.items():
                name = _shown(taken[owner].text(2))
                if miss > bent.get(name, _NOTICED_MISS):
                    bent[name] = miss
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
    return Moved(
        done=count,
        unmoved=unmoved,
        examples=examples,
        on_paper=on_paper,
        blocks_left=list(map(_shown, reader.blocks_left)),
        blocks_bent=list(bent.items()),
        ordinates=ordinates,
    )
