"""Readers of the baseline files of GNSS processing programs. `baselines` detects the format and joins files."""

from typing import TYPE_CHECKING

from ...lazy import loader

if TYPE_CHECKING:
    from . import baselines as baselines
    from . import records as records
else:
    __getattr__ = loader(__name__)
