"""The shared HTML builder, and the content of each tool's report."""
