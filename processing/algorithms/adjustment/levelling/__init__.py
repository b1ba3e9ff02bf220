"""The adjustment of levelled height differences."""
