"""What every other part stands on: the log, CRSs, the main thread, GDAL calls and differences between versions."""
