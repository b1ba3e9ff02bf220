"""Writing layers, rasters and files, and styling them."""
