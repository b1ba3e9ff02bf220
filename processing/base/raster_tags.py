"""The metadata tags of the rasters that this plugin writes, as docs/formats.md describes them."""

# The names of the tags.
FORMAT = "KOREA_GEODESY_FORMAT"
KIND = "KOREA_GEODESY_KIND"
DATUM = "KOREA_GEODESY_DATUM"

# The value of FORMAT that this release writes and reads.
VERSION = "1"

# The values of KIND. The first two are geoids; a relative one has the right shape at an arbitrary level.
ABSOLUTE = "absolute"
RELATIVE = "relative"
STANDARD_ERROR = "standard-error"
SCALE_ERROR = "scale-error"
