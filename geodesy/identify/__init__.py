"""Finding out which coordinate system some data is in.

`recognition` reads a CRS definition, and `ranking` tries every system on raw coordinates. `weighing` uses what else a
table says of its place, such as addresses, which `districts` reads. `columns` tells from their values which columns
hold coordinates. `diagnosis` names the mistake behind a point that lies far from where it should.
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
