"""A first reading of a drawing: where it lies, and what has to be known of its blocks before anything is moved."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Progress, no_progress
from .records import Record, batches

DIMENSIONS = (b"DIMENSION", b"ARC_DIMENSION", b"LARGE_RADIAL_DIMENSION")
_PLACELESS = (b"POLYLINE", b"HATCH", b"MPOLYGON", b"SEQEND", b"BLOCK", b"ENDBLK")  # their group 10 is no place
_SAMPLE = 2000


class Block(NamedTuple):
    """The middle of what it draws, from its base point, and how far that reaches."""

    middle: complex
    radius: float


class Drawing(NamedTuple):
    """`places` are a sample of model space. `pictures` are the blocks in which its dimensions are drawn."""

    path: Path
    places: Array
    blocks: dict[bytes, Block]
    pictures: set[bytes]


def mirror_of(record: Record) -> float:
    """1 for an entity in the ground plane, -1 for one that is seen from below, and 0 for a tilted one."""
    if 230 not in record.codes:
        return 1.0
    return 0.0 if abs(record.place(210)) > 1e-6 else float(np.sign(record.number(230)))


def drawn_at(record: Record, blocks: dict[bytes, Block]) -> complex:
    """Where an entity shows, in its own plane. A block may draw far from the point that it is inserted at."""
    block = blocks.get(record.text(2).upper()) if record.kind == b"INSERT" else None
    if block is None:
        return record.place()
    scaled = complex(block.middle.real * record.number(41, 1), block.middle.imag * record.number(42, 1))
    return complex(record.place() + scaled * np.exp(1j * np.radians(record.number(50))))


def _in_world(record: Record, blocks: dict[bytes, Block]) -> complex:
    place = drawn_at(record, blocks)
    in_own_plane = record.kind in (b"INSERT", b"TEXT", b"ATTRIB", b"ARC", b"CIRCLE", b"LWPOLYLINE", b"SOLID")
    return -place.conjugate() if in_own_plane and mirror_of(record) < 0 else place


def survey_drawing(path: Path, progress: Progress = no_progress) -> Drawing:
    blocks: dict[bytes, Block] = {}
    pictures, sample, inside = set[bytes](), list[complex](), list[complex]()
    base, seen, step = 0j, 0, 1
    for record in (record for _, records in batches(path, progress) for record in records):
        with suppress(ValueError):  # a broken number is named when the entity is moved
            is_placed = record.kind not in _PLACELESS and 20 in record.codes
            if record.section == b"ENTITIES" and is_placed and not record.on_paper:
                if record.kind in DIMENSIONS:
                    pictures.add(record.text(2).upper())
                seen += 1
                if not seen % step:
                    sample.append(_in_world(record, blocks))
                if len(sample) == _SAMPLE:
                    sample, step = sample[1::2], 2 * step
            elif record.kind == b"BLOCK":
                inside, base = [], record.place()
            elif record.kind == b"ENDBLK" and inside:
                middle = complex(np.median(np.real(inside)), np.median(np.imag(inside)))
                blocks[record.block] = Block(middle - base, float(np.abs(np.array(inside) - middle).max()))
            elif record.section == b"BLOCKS" and is_placed:
                inside.append(_in_world(record, blocks))
                inside += [record.place(11)] if record.kind == b"LINE" else []
    return Drawing(path, np.array(sample, dtype=complex), blocks, pictures - {b""})
