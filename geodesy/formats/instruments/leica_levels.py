"""Reading the GSI file of a Leica DNA or LS level.

A block of codes such as ?......2 starts a line, and gives its method. Each reading has a block of its own. The height
that the level computes from it comes in the same block or in the next.
"""

from __future__ import annotations

import re
from math import isnan
from pathlib import Path

from ...numerics.arrays import Progress, no_progress
from . import gsi
from .level_records import LevelBook, Sight
from .line_builder import LineBuilder

SIGNATURE = re.compile(r"\*?11[0-9.]{4}[+-].* 33[1-6][0-9.]{3}[+-]")
"""A block that only a level writes."""

# The indices of the words.
_DISTANCE = "32"
_REMARK = "71"
_HEIGHT = "83"
_SINGLE_READING = "330"
_BACKSIGHTS = ("331", "335")  # the first reading and the second
_FORESIGHTS = ("332", "336")
_INTERMEDIATES = ("333", "334")  # 334 is a point that was set out
_READINGS = (_SINGLE_READING, *_BACKSIGHTS, *_FORESIGHTS, *_INTERMEDIATES)

_METHOD = re.compile(r"\?\.*([0-9]{1,2})")
# By method: BF, BFFB, and their alternating forms.
_READINGS_PER_STAFF = {1: 1, 2: 2, 3: 1, 4: 2}
_BACKSIGHT_FIRST = (1, 2)
_COLLIMATION_TEST = 10  # a method whose readings are no levelling


def _sight(block: gsi.GsiBlock, index: str) -> Sight:
    return Sight(
        name=block.text(gsi.POINT),
        reading=block.metres(index, required=True),
        line_number=block.line_number,
        distance=block.metres(_DISTANCE),
        stated_height=block.metres(_HEIGHT),
        note=block.text(_REMARK),
    )


def _reading_index(block: gsi.GsiBlock) -> str:
    """Return the index of a block's staff reading, or an empty string if it has none."""
    return next((index for index in _READINGS if index in block.words), "")


def _with_intermediate_heights(blocks: list[gsi.GsiBlock]) -> list[gsi.GsiBlock]:
    """Return the blocks, with the height of each intermediate sight moved into the block of its reading."""
    joined: list[gsi.GsiBlock] = []
    for block in blocks:
        previous = joined[-1] if joined else block
        awaits_height = _reading_index(previous) in _INTERMEDIATES and _HEIGHT not in previous.words
        is_its_height = not _reading_index(block) and block.text(gsi.POINT) == previous.text(gsi.POINT)
        if awaits_height and is_its_height:
            joined[-1] = previous._replace(words=block.words | previous.words)
        else:
            joined.append(block)
    return joined


def _add_block(builder: LineBuilder, block: gsi.GsiBlock) -> None:
    """Hand a block of measurements to the builder."""
    index = _reading_index(block)
    height = block.metres(_HEIGHT)
    if index == _SINGLE_READING:
        builder.unused.append(block.line_number)
    elif index in _INTERMEDIATES:
        builder.add_intermediate(_sight(block, index))
    elif index:
        is_back = index in _BACKSIGHTS
        position = (_BACKSIGHTS if is_back else _FORESIGHTS).index(index)
        builder.add_reading(_sight(block, index), is_back, block.step(index), position)
        if not is_back and not isnan(height) and builder.has_backsight:
            builder.add_height(height, block.line_number)
    elif not isnan(height):
        builder.add_height(height, block.line_number)


def read_leica_levels(path: Path, progress: Progress = no_progress) -> LevelBook:
    """Return the lines of a level's GSI file. Raises GeodesyError, with the line's number, if it is damaged or cut."""
    builder = LineBuilder(path)
    is_test = False
    for block in _with_intermediate_heights(list(gsi.read_blocks(path, progress))):
        if method := _METHOD.fullmatch(block.text(gsi.CODE)):
            number = int(method[1])
            builder.start_line(_READINGS_PER_STAFF.get(number, 0), may_alternate=number not in _BACKSIGHT_FIRST)
            is_test = number == _COLLIMATION_TEST
        elif not is_test:
            _add_block(builder, block)
        elif _reading_index(block):
            builder.unused.append(block.line_number)
    return builder.finish("Leica GSI")
