"""PVT_REPORT: every number and sentence of the report workbook, which only lays them out.

`typed` reads the input sheets, `sample` works out what all pages share, and a module for each page makes its `parts`.
"""
