"""Calling GDAL whether or not another plugin has switched its exceptions on."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from osgeo import gdal

STRIP_CELLS = 200_000
"""How much of a raster is read or written at a time."""


def attempt(function: Callable[..., Any], *arguments: Any, **options: Any) -> Any:
    """The function's result, or None if it fails."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        return function(*arguments, **options)
    except RuntimeError:
        return None
    finally:
        gdal.PopErrorHandler()


@contextmanager
def configured(**settings: str) -> Iterator[None]:
    """GDAL settings for this thread alone."""
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in settings}
    try:
        for key, value in settings.items():
            gdal.SetThreadLocalConfigOption(key, value)
        yield
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)
