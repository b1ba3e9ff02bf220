"""Desktop glue: start and unload, the menu, the samples, expression functions and translation."""
