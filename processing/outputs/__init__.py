"""Writing layers, rasters and files. A writer is handed a log and plain values."""
