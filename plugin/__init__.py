"""What the plugin adds to QGIS besides its tools: the menu, panels, samples, expression functions and translation."""
