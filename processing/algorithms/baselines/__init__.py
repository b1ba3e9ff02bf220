"""Importing GNSS baselines and reducing them. The GNSS adjustment reads its tables with the readers here."""

from .import_baselines import ImportBaselines
from .reduce_baselines import ReduceBaselines

TOOLS = (ImportBaselines, ReduceBaselines)
