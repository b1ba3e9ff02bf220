"""What a table says of its own place, and what that tells of its system and its axis order."""

from .columns import coordinate_pair, looks_like_degrees
from .districts import District, addressed, district_at, locality, place_name
from .weighing import Clues, Finding, ZoneTrial, agreeing, by_addresses, by_positions, weigh

__all__ = [
    "Clues",
    "District",
    "Finding",
    "ZoneTrial",
    "addressed",
    "agreeing",
    "by_addresses",
    "by_positions",
    "coordinate_pair",
    "district_at",
    "locality",
    "looks_like_degrees",
    "place_name",
    "weigh",
]
