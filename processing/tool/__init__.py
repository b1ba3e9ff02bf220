"""The framework that every tool is written on.

A tool is a subclass of `Tool` (base.py). It declares its parameters with the functions of parameters.py, and does its
work through a `Job` (job.py). Only this package knows Processing's dictionary of parameters.
"""
