"""Code that the rest of processing/ relies on: the log, CRSs, the main thread, GDAL and QGIS version differences."""
