"""Reading tables, positions and rasters. A reader is handed a log and plain values."""
