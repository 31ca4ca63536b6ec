"""Calc passes a lone blank cell as 0, but a blank within a range as it is. So a blank B2 is passed as B2:B2."""

from __future__ import annotations

import bisect
import re
from typing import Any

from ....xlsx.formulas import QUOTED
from .references import cells_named, sheet_named

CELL = re.compile(rf"(?:\$?({QUOTED}|\w+)\.)?(\$?([A-Z]{{1,3}})\$?(\d+))")
TABLE_CELL = re.compile(r"([\w.]+)\[\[#This Row\] *[;,] *\[((?:'.|[^\[\]'])*)\]\]")
_NAME = re.compile(r"[^\W\d][\w.]*")


def bare(argument: str) -> str:
    """Without the plus signs and brackets around it, which change nothing if what they hold is a reference."""
    text = argument.strip()
    while text.startswith("+") or (text.startswith("(") and text.endswith(")")):
        text = (text[1:] if text[0] == "+" else text[1:-1]).strip()
    return text


class Blanks:
    """The blank cells of a document, read a column at a time, for the formulas of one sheet."""

    def __init__(self, document: Any, sheet: Any) -> None:
        self._document, self._sheet = document, sheet
        self._gaps: dict[tuple[str | None, str], list[tuple[int, int]]] = {}
        self._names: dict[str, bool] = {}
        self._columns: dict[str, tuple[str, str] | None] = {}

    def guard(self, row: int, argument: str) -> str:
        """The argument, as a range of one cell if it refers to a blank cell. `row` is the formula's, from 0."""
        text = bare(argument)
        if cell := CELL.fullmatch(text):
            if self._cell_is_blank(cell[1], cell[3], int(cell[4]) - 1):
                return argument.replace(text, f"{text}:{cell[2]}")
        elif TABLE_CELL.fullmatch(text):
            if (column := self._table_column(text)) and self._cell_is_blank(*column, row):
                return argument.replace(text, f"{text}:{text}")
        elif _NAME.fullmatch(text) and self._name_is_blank(text):
            return argument.replace(text, f"{text}:{text}")
        return argument

    def _table_column(self, reference: str) -> tuple[str, str] | None:
        """The quoted sheet and the letters of the column that a reference to a table's row leads to."""
        if reference not in self._columns:
            self._columns[reference] = None
            match, tables = TABLE_CELL.fullmatch(reference), self._document.DatabaseRanges
            if match and tables.hasByName(match[1]):
                cells, heading = tables.getByName(match[1]).ReferredCells, re.sub("'(.)", r"\1", match[2]).upper()
                for index, letters in enumerate(cells.Columns.ElementNames):
                    if cells.getCellByPosition(index, 0).String.upper() == heading:
                        self._columns[reference] = "'{}'".format(cells.Spreadsheet.Name.replace("'", "''")), letters
                        break
        return self._columns[reference]

    def _cell_is_blank(self, sheet_name: str | None, column: str, row: int) -> bool:
        if (sheet_name, column) not in self._gaps:
            self._gaps[sheet_name, column] = self._read_gaps(sheet_name, column)
        gaps = self._gaps[sheet_name, column]
        following = bisect.bisect_left(gaps, (row + 1, 0))
        return following > 0 and gaps[following - 1][1] >= row

    def _read_gaps(self, sheet_name: str | None, column: str) -> list[tuple[int, int]]:
        sheet = sheet_named(sheet_name, self._document, self._sheet)
        if sheet is None or not sheet.Columns.hasByName(column):
            return []
        empty = sheet.Columns.getByName(column).queryEmptyCells()
        return sorted((gap.StartRow, gap.EndRow) for gap in empty.RangeAddresses)

    def _name_is_blank(self, name: str) -> bool:
        if name not in self._names:
            cells = cells_named(name, self._document, self._sheet)
            is_cell = cells is not None and cells.supportsService("com.sun.star.sheet.SheetCell")
            self._names[name] = is_cell and cells is not None and cells.Formula == ""
        return self._names[name]
