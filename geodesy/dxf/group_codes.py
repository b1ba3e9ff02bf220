"""The group codes that mean the same in many kinds of record, after Autodesk's DXF reference.

A DXF file is a series of groups, each a code and a value. A point has a group for each coordinate, and is known by the
code of its X. Codes that belong to one kind of entity are explained where that kind is read.
"""

KIND = 0
"""This group starts a record, and gives its kind: LINE, SECTION, BLOCK and so on."""
NAME = 2
"""The name of a section, a block or a table's entry. In an INSERT or a dimension, it names the block to draw."""
HANDLE = 5
"""The hexadecimal id of an entity within its drawing."""
LAYER = 8
VARIABLE = 9
"""The name of a variable in the header. Its value is in the groups that follow."""

FIRST_POINT = 10
"""An entity's main point: its start, its centre, or where it is inserted."""
X_TO_Y = 10
"""What is added to the code of a point's X to give that of its Y."""
X_TO_Z = 20

ROTATION = 50
"""In degrees, anticlockwise in the entity's plane."""
PAPER_SPACE = 67
"""It is 1 for an entity on a sheet for printing, and 0 or absent for one in model space."""
FLAGS = 70
"""Bits whose meaning depends on the kind of record."""
NORMAL = 210
"""The direction at right angles to the entity's plane. The group is absent if that direction is straight up."""
