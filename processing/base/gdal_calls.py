"""Calling GDAL whether or not another plugin has switched its exceptions on."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from osgeo import gdal

STRIP_CELLS = 200_000
"""How many cells of a raster are read or written at a time."""


def attempt(function: Callable[..., Any], *arguments: Any, **options: Any) -> Any:
    """Call a GDAL function without printing its errors, and return its result, or None if it fails.

    GDAL reports a failure by returning None or by raising RuntimeError, depending on a switch that all plugins share.
    """
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        return function(*arguments, **options)
    except RuntimeError:
        return None
    finally:
        gdal.PopErrorHandler()


@contextmanager
def configured(**settings: str) -> Iterator[None]:
    """Set GDAL configuration options for this thread alone, and restore them when the block ends."""
    previous = {key: gdal.GetThreadLocalConfigOption(key, None) for key in settings}
    try:
        for key, value in settings.items():
            gdal.SetThreadLocalConfigOption(key, value)
        yield
    finally:
        for key, value in previous.items():
            gdal.SetThreadLocalConfigOption(key, value)
