"""Calc hands over every cell of A:B, which takes seconds a call. So a composition is passed as its first rows.

The formula itself counts the cells below those rows, and passes the whole columns if there are any.
"""

from __future__ import annotations

import re
from typing import Any

from ....xlsx.formulas import QUOTED, Calls, tokens
from .references import cells_named, sheet_named
from .text_comparison import CHECKS

_SPARE_ROWS = 500  # at least this many empty rows are passed too, for a table that grows
_COLUMNS = re.compile(rf"(?:\$?({QUOTED}|\w+)\.)?\$?[A-Z]{{1,3}}(?:\$?\d+)?:\$?[A-Z]{{1,3}}(?:\$?\d{{5,}})?")
_TOP = "INDEX({0};1;0):INDEX({0};{1};0)"
_BOUNDED = _TOP.format("{0}", f"MAX({{1}};ROWS({{0}})*(COUNTA({{0}})>COUNTA({_TOP})))")
_IS_BOUNDED = re.compile(
    re.escape(_BOUNDED.format("RANGE", "LAST"))
    .replace(";", "[,;]")
    .replace("RANGE", rf"(?P<range>(?:{QUOTED}|[^'(),;])+)", 1)
    .replace("RANGE", "(?P=range)")
    .replace("LAST", r"\d+")
)


def unbounded(formula: str) -> str:
    """A formula as its author wrote it, in a file's syntax or in Calc's."""
    return _IS_BOUNDED.sub(r"\g<range>", formula)


class CompositionRanges:
    """Finds the composition among a call's arguments, and shortens one that is too large.

    `positions` is from `table_positions`.
    """

    def __init__(self, positions: dict[str, int], max_cells: int) -> None:
        self._positions, self._max_cells = positions, max_cells

    def _position(self, name: str, first_argument: Any) -> int | None:
        if name not in CHECKS:
            return self._positions.get(name)
        while isinstance(first_argument, tuple) and first_argument:
            first_argument = first_argument[0]
        position = self._positions.get(str(first_argument).strip(' "').upper())
        return None if position is None else position + 1

    def cut(self, name: str, arguments: tuple[Any, ...]) -> tuple[Any, ...]:
        """A call's arguments, with a composition of too many cells cut to its used part; otherwise the same object."""
        position = self._position(name, arguments[0])
        rows = None if position is None else arguments[position]
        if position is None or not isinstance(rows, tuple) or len(rows) * len(rows[0]) <= self._max_cells:
            return arguments
        width, blank = len(rows[0]), ("",) * len(rows[0])
        if len(rows) > width:
            rows = rows[: next((end for end in range(len(rows), 1, -1) if rows[end - 1] != blank), 1)]
        if len(rows) * width > self._max_cells:
            while width > 1 and all(row[width - 1] == "" for row in rows):
                width -= 1
            rows = tuple(row[:width] for row in rows)
        return (*arguments[:position], rows, *arguments[position + 1 :])

    def bounded(self, formula: str, calls: Calls, document: Any, sheet: Any) -> str:
        """The formula with a bound on each composition of too many cells, such as whole columns."""
        if not calls.mentioned(formula):
            return formula
        formula = unbounded(formula)
        for start, end in sorted(self._spans(formula, calls), reverse=True):
            text = formula[start:end].strip()
            cells = _range_of(text, document, sheet)
            if cells is not None and cells.Rows.Count * cells.Columns.Count > self._max_cells:
                cursor = cells.Spreadsheet.createCursor()
                cursor.gotoEndOfUsedArea(False)
                last = min((cursor.RangeAddress.EndRow // _SPARE_ROWS + 2) * _SPARE_ROWS, cells.Rows.Count)
                formula = formula[:start] + _BOUNDED.format(text, last) + formula[end:]
        return formula

    def _spans(self, formula: str, calls: Calls) -> list[tuple[int, int]]:
        """The start and end of each composition argument."""
        spans = []
        brackets: list[tuple[str | None, list[int]]] = []  # our function, if it is one, and where each argument starts
        name = None
        for token in tokens(formula):
            if token[0] in ("(", "{"):
                brackets.append((name, [token.end()]))
            elif token[0] in (";", ")", "}") and brackets:
                function, starts = brackets[-1]
                starts.append(token.end())
                if function and self._position(function, formula[starts[0] : starts[1] - 1]) == len(starts) - 2:
                    spans.append((starts[-2], token.start()))
                if token[0] != ";":
                    brackets.pop()
            name = calls.name_of(token)
        return spans


def _range_of(text: str, document: Any, sheet: Any) -> Any:
    """The cells of a defined name, or of a reference that may be whole columns; None for anything else."""
    if reference := _COLUMNS.fullmatch(text):
        sheet = sheet_named(reference[1], document, sheet)
        return None if sheet is None else sheet.getCellRangeByName(text.rpartition(".")[2])
    return cells_named(text, document, sheet)
