"""Readers of total stations' files: one module for each format, all of which give a `StationFile`.

To add a format, write a module with a `SIGNATURE` and a function that feeds a `FileBuilder`, and list both in `files`.
"""
