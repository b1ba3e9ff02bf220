"""Reading a tool's inputs: tables, the positions in them, and rasters.

An `Input` (origins.py) says where a table comes from, and `open_table` (sources.py) opens it as a `Table`. A table
knows its columns (schema.py) and gives its rows in `Batch`es. `Positions` reads coordinates from the batches.

Each reader is given a log and plain values, never the `Job`.
"""
