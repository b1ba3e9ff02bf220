"""Desktop glue: start and unload, the menu, expression functions, translation and icons."""
