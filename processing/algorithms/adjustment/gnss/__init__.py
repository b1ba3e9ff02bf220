"""The adjustment of GNSS vectors."""
