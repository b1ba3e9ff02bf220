"""Points in tables: converting, checking and importing them."""

from .check_points import CheckPoints
from .import_table import ImportTable
from .reproject_points import ReprojectPoints

TOOLS = (ReprojectPoints, CheckPoints, ImportTable)
