"""The least-squares adjustments: GNSS vectors, traverses and levelling."""

from .gnss.tool import AdjustNetwork
from .levelling.tool import AdjustLevels
from .traverse.tool import AdjustSurvey

TOOLS = (AdjustNetwork, AdjustSurvey, AdjustLevels)
