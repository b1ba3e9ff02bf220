"""The one reader behind every tool that takes a table or a layer."""
