"""Binds the formulas of an open document to the extension, whichever way the file spelled our functions."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial
from typing import Any

from ....xlsx.formulas import CALC_SERVICE, Calls, lambda_names
from .blanks import Blanks
from .text_comparison import with_comparable_checks
from .whole_columns import CompositionRanges

FORMULA_CELLS, _ERROR_RESULTS = 16, 4  # of com.sun.star.sheet.CellFlags and FormulaResult
_PRINT = "xl_gasvisc_print"
_PREFIX = f"{CALC_SERVICE}."


def names_taken(defined: set[str]) -> set[str]:
    """The LAMBDAs that hide our functions. Those of our LAMBDA workbook do not: they mean the same."""
    return set() if any(name.startswith("BNS_PART_") for name in defined) else defined


def own_names(document: Any) -> set[str]:
    """The names of a document's own functions: LAMBDAs and macros."""
    names = names_taken(lambda_names((name.Name, name.Content) for name in _defined_names(document)))
    libraries = document.BasicLibraries
    for library in (libraries.getByName(name) for name in libraries.ElementNames if libraries.isLibraryLoaded(name)):
        for module in library.ElementNames:
            names.update(re.findall(r"\bFUNCTION\s+(\w+)", str(library.getByName(module)).upper()))
    return names


def formula_texts(document: Any) -> Iterator[str]:
    yield from (name.Content for name in _defined_names(document))
    for sheet in document.Sheets:
        for block in sheet.queryContentCells(FORMULA_CELLS):
            yield "\n".join(formula for row in block.getFormulaArray() for formula in row)


def error_cells(document: Any) -> list[str]:
    return [
        f"{sheet.Name}!{area.rpartition('.')[2]}"
        for sheet in document.Sheets
        for area in sheet.queryFormulaCells(_ERROR_RESULTS).ElementNames
    ]


def hide_unprinted(document: Any) -> list[str]:
    """Hide each sheet whose own name `xl_gasvisc_print` is a cell with FALSE or 0, and give their names.

    In any doubt a sheet prints: if that cell is blank, text or an error, or if no sheet would be left.
    """

    def declines(sheet: Any) -> bool:
        cells = sheet.NamedRanges.getByName(_PRINT).ReferredCells if sheet.NamedRanges.hasByName(_PRINT) else None
        return cells is not None and bool(cells.getDataArray() == ((0.0,),))

    visible = [sheet for sheet in document.Sheets if sheet.IsVisible]
    unprinted = [sheet for sheet in visible if declines(sheet)]
    if len(unprinted) == len(visible):
        return []
    for sheet in unprinted:
        sheet.IsVisible = False
        sheet.setPrintAreas(())  # Calc prints a hidden sheet that has one
    return [sheet.Name for sheet in unprinted]


def bind(document: Any, calls: Calls, tables: CompositionRanges) -> list[str]:
    """Enter again each formula that needs it. Gives the names of the sheets whose password prevented that."""
    names = [name for name in _defined_names(document) if _bound(name.Content, calls) != name.Content]
    sheets = [(sheet, changes) for sheet in document.Sheets if (changes := _changes(document, sheet, calls, tables))]
    if not names and not sheets:
        return []
    with _quietly(document):
        for name in names:
            name.Content = _bound(name.Content, calls)
        return [sheet.Name for sheet, changes in sheets if not _apply(sheet, changes)]


def _bound(formula: str, calls: Calls, guard: Callable[[str], str] = str) -> str:
    new = with_comparable_checks(calls.respell(formula, _PREFIX, guard), calls)
    return formula if new.upper() == formula.upper() else new  # Calc gives the prefix back in capitals


def _defined_names(document: Any) -> list[Any]:
    scopes = [document.NamedRanges, *(sheet.NamedRanges for sheet in document.Sheets)]
    return [scope.getByName(name) for scope in scopes for name in scope.ElementNames]


@contextlib.contextmanager
def _quietly(document: Any) -> Iterator[None]:
    """Edit without recalculating, adding an undo step, or marking the document as modified."""
    modified, automatic = document.isModified(), document.isAutomaticCalculationEnabled()
    document.enableAutomaticCalculation(False)
    document.UndoManager.lock()
    document.addActionLock()
    try:
        yield
    finally:
        document.removeActionLock()
        document.UndoManager.unlock()
        document.enableAutomaticCalculation(automatic)
        if not modified and document.isModified():
            document.setModified(False)


def _changes(document: Any, sheet: Any, calls: Calls, tables: CompositionRanges) -> list[tuple[Any, Any, Any]]:
    """Each block of formulas that must change, with its old rows and its new."""
    guard, changes = Blanks(document, sheet).guard, []
    protected = sheet.isProtected()  # whole columns are only slow: leave them, and report no password

    @cache  # every cell of an array has its formula
    def mended(formula: str, row: int) -> str:
        new = _bound(formula, calls, partial(guard, row))
        return new if protected else tables.bounded(new, calls, document, sheet)

    for block in sheet.queryContentCells(FORMULA_CELLS):
        old = block.getFormulaArray()
        rows = enumerate(old, block.RangeAddress.StartRow)
        # The row matters only to a reference to a table's row.
        new = tuple(tuple(mended(formula, n if "[" in formula else 0) for formula in row) for n, row in rows)
        if new != old:
            changes.append((block, old, new))
    return changes


def _apply(sheet: Any, changes: list[tuple[Any, Any, Any]]) -> bool:
    protected = sheet.isProtected()
    if protected:
        with contextlib.suppress(Exception):  # UNO's refusal of a password
            sheet.unprotect("")
        if sheet.isProtected():
            return False
    arrays_done: set[tuple[int, int]] = set()
    try:
        for block, old, new in changes:
            for column in range(len(old[0])):
                changed = {row: new[row][column] for row in range(len(old)) if new[row][column] != old[row][column]}
                _enter_plain(block, column, {row: text for row, text in changed.items() if text[0] != "{"})
                _enter_arrays(
                    block, column, {row: text for row, text in changed.items() if text[0] == "{"}, arrays_done
                )
    finally:
        if protected:
            sheet.protect("")
    return True


def _enter_plain(block: Any, column: int, formulas: dict[int, str]) -> None:
    """A run of rows at a time, which is far quicker than a cell at a time."""
    for first, last in _runs(formulas):
        cells = block.getCellRangeByPosition(column, first, column, last)
        cells.setFormulaArray(tuple((formulas[row],) for row in range(first, last + 1)))


def _enter_arrays(block: Any, column: int, formulas: dict[int, str], done: set[tuple[int, int]]) -> None:
    next_row = 0
    for row, formula in formulas.items():
        if row >= next_row:
            array = block.Spreadsheet.createCursorByRange(block.getCellByPosition(column, row))
            array.collapseToCurrentArray()
            area = array.RangeAddress
            next_row = area.EndRow - block.RangeAddress.StartRow + 1
            if (area.StartRow, area.StartColumn) not in done:
                done.add((area.StartRow, area.StartColumn))
                array.setArrayFormula(formula[1:-1])


def _runs(numbers: Iterable[int]) -> list[list[int]]:
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return runs
