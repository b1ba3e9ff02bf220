"""The coordinate panel, the locator filter and the repair assistant: widgets over the core and the tools.

Two words recur. A reading is one place that typed coordinates may mean, such as "these numbers in EPSG:5174". A
candidate is one system that a misplaced layer may really be in.
"""
