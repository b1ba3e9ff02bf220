"""Readers and writers of text and binary formats.

A bad file or cell raises `GeodesyError` and nothing else. `wkb` expects well-formed geometries, as QGIS gives them.
"""

from typing import TYPE_CHECKING

from ..lazy import loader

if TYPE_CHECKING:
    from . import digital_map as digital_map
    from . import geoid_text as geoid_text
    from . import instruments as instruments
    from . import other_formats as other_formats
    from . import receivers as receivers
    from . import terrain_text as terrain_text
    from . import transformation as transformation
else:
    __getattr__ = loader(__name__)
