"""Finding out which coordinate system some data is in.

`recognition` reads a CRS definition, and `ranking` tries every system on raw coordinates. `weighing` uses what else a
table says of its place, with the help of `columns` and `districts`. `diagnosis` names the mistake behind a stray point.
"""

from typing import TYPE_CHECKING

from ..lazy import loader

if TYPE_CHECKING:
    from . import columns as columns
    from . import diagnosis as diagnosis
    from . import districts as districts
    from . import ranking as ranking
    from . import recognition as recognition
    from . import weighing as weighing
else:
    __getattr__ = loader(__name__)
