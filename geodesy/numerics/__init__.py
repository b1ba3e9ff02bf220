"""Numerical helpers that know nothing of geodesy: arrays, linear algebra, statistics and estimation."""

from typing import TYPE_CHECKING

from ..lazy import loader

if TYPE_CHECKING:
    from . import arrays as arrays
    from . import linalg as linalg
    from . import statistics as statistics
else:
    __getattr__ = loader(__name__)
