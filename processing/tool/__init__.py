"""The framework of a tool. Only this package knows Processing's dictionary of parameters."""
