"""Styles, legends, reports and charts."""
