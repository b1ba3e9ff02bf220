"""Writing a tool's layers, rasters and files.

A tool meets `columns.Column`, which declares a column, and `layers.LayerWriter` and `rasters.RasterWriter`, which it
gets from its `Job`. A writer is handed a log and plain values, never the `Job` itself.

The rest is what happens behind them, in this order:

1. `destinations` checks where each output is to go, and `staging` gives it a hidden folder to be written in.
2. `fields` and `formats` fit names and values to the format, and `sinks` or `drawings` write the rows.
3. `reopening` reads the file back, to see what the format has kept.
4. If the whole run succeeds, `staging` moves the files into place, while `loaded` makes layers close the old files.
5. `styling` styles the results, and `stored_styles` saves each style with its file.
"""
