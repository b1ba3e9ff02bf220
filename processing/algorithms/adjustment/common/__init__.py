"""What is the same in the three kinds of adjustment: GNSS, traverse and levelling.

Reading: `observations` reads the table of observations, and `point_tables` the known points.

Finishing: each kind describes its outcome as a `result.AdjustmentResult`, from which `finish` has `log` write the log.
Each kind builds its own outputs out of the parts in `layers`, `report` and `forms`.
"""
