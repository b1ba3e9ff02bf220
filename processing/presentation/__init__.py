"""How results are shown: styles and legends on the map, reports with their charts, and workbooks of printed forms."""
