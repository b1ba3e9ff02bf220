"""A package for each group of the toolbox. A tool stands beside its report and its group's readers."""
