"""The adjustment of a total station's angles and distances."""
