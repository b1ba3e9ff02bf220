"""The least-squares adjustments: GNSS vectors, traverses and levelling, and the import of their observations."""

from .gnss.tool import AdjustNetwork
from .import_observations import ImportObservations
from .levelling.tool import AdjustLevels
from .traverse.tool import AdjustSurvey

TOOLS = (AdjustNetwork, AdjustSurvey, AdjustLevels, ImportObservations)
