"""GNSS baselines: importing, adjusting and reducing them."""

from .adjust_network import AdjustNetwork
from .import_baselines import ImportBaselines
from .reduce_baselines import ReduceBaselines

TOOLS = (ImportBaselines, AdjustNetwork, ReduceBaselines)
