"""The reference tools: registering the custom systems, drawing zones, mapping scale error, and meridian arcs."""

from .create_zones import CreateZones
from .map_distortion import MapDistortion
from .meridian_arc import MeridianArc
from .register_systems import RegisterSystems

TOOLS = (RegisterSystems, CreateZones, MapDistortion, MeridianArc)
