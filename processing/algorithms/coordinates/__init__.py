"""The tools that convert, check and import tables of points."""

from .check_points import CheckPoints
from .import_table import ImportTable
from .reproject_points import ReprojectPoints

TOOLS = (ReprojectPoints, CheckPoints, ImportTable)
