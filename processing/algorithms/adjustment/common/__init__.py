"""What is the same in every adjustment, whatever was observed.

Reading: `observations` for the table of observations, and `point_tables` for the known points.
Finishing: each kind of adjustment describes its outcome as a `result.AdjustmentResult`. From that, `finish` writes the
`log`, and the kind builds its outputs out of the parts in `layers`, `report` and `forms`.
"""
