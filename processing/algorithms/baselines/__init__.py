"""The tools that import and reduce GNSS baselines, and the table readers that they share with the GNSS adjustment."""

from .import_baselines import ImportBaselines
from .reduce_baselines import ReduceBaselines

TOOLS = (ImportBaselines, ReduceBaselines)
