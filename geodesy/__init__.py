"""The geodesy core: numpy and pyproj, no QGIS and no Qt.

Functions take and return arrays. Coordinates come north first, angles are degrees, deflections arc seconds and
lengths metres, unless a docstring says otherwise. A point that cannot be computed gives NaN. A fault that affects the
whole call, such as an unknown system, raises `messages.GeodesyError`.

Modules load on first use, so `geodesy.gnss.network.adjust(...)` costs QGIS nothing at start-up.
"""

from typing import TYPE_CHECKING

from . import _aliases
from .lazy import loader

if TYPE_CHECKING:
    from . import _pipelines as _pipelines
    from . import adjustment as adjustment
    from . import conversion as conversion
    from . import deflections as deflections
    from . import discrepancies as discrepancies
    from . import distances as distances
    from . import distortion as distortion
    from . import dxf as dxf
    from . import formats as formats
    from . import geoid as geoid
    from . import gnss as gnss
    from . import grids as grids
    from . import identify as identify
    from . import local_fit as local_fit
    from . import lookup as lookup
    from . import meridian as meridian
    from . import result_sheets as result_sheets
    from . import terrestrial as terrestrial
else:
    __getattr__ = loader(__name__)

_aliases.install()
