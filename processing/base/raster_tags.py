"""The tags of our rasters, as docs/formats.md describes them."""

FORMAT, KIND, DATUM = "KOREA_GEODESY_FORMAT", "KOREA_GEODESY_KIND", "KOREA_GEODESY_DATUM"
VERSION = "1"
ABSOLUTE, RELATIVE, STANDARD_ERROR, SCALE_ERROR = "absolute", "relative", "standard-error", "scale-error"
