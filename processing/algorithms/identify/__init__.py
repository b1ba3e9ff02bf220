"""Finding out which coordinate system a layer is really in."""

from .identify_system import IdentifySystem

TOOLS = (IdentifySystem,)
