"""Replaces the formulas that rely on our functions by their saved values, for a reader who lacks the add-in."""

import posixpath
from collections.abc import Collection
from typing import NamedTuple

from .markup import edited
from .package import Unusable
from .reliance import Reliance
from .results import Result, check_calculated, find_results
from .spills import Spills, with_ranges
from .workbook import Workbook

_USE_CELLS = "Put that formula in cells, and refer to those."
_WITHOUT_SAVED_VALUE = {
    "formula": "a conditional format",
    "formula1": "a data validation",
    "formula2": "a data validation",
    "totalsRowFormula": "the total row of a table",
    "f": "a chart, a conditional format or a data validation",
}


class Frozen(NamedTuple):
    formulas: int
    names: list[str]  # those removed
    error_cells: list[str]


def freeze_workbook(book: Workbook, functions: Collection[str]) -> Frozen:
    """Freeze `book` in place. Raises `Unusable` if the frozen file would not show what its author saw."""
    reliance, parts = Reliance(book, functions), book.package.parts
    found = {part: find_results(sheet, parts[part], reliance) for sheet, part in book.sheets.items()}
    results = [result for each in found.values() for result in each]
    if results:
        check_calculated(book, results, reliance.calls)
        for relation in book.package.relations(book.part):
            if relation.kind == "calcChain":  # it may list only formulas. Excel makes it again
                book.package.remove(book.part, relation.target)
    for part, each in found.items():
        cells = (cell for result in each for cell in (result.cell, *result.others))
        parts[part] = edited(parts[part], [cell.as_constant(parts[part]) for cell in cells])
    names = _remove_names(book, reliance)
    _update_other_formulas(book, results, reliance)
    book.unlink_addin()
    errors = [f"{r.sheet}!{cell.address}" for r in results for cell in (r.cell, *r.others) if cell.kind == "e"]
    return Frozen(len(results), names, errors)


def _remove_names(book: Workbook, reliance: Reliance) -> list[str]:
    """Remove the defined names that rely on our functions, and list them. The cells that used them are values now."""
    names = reliance.names()
    gone = book.find("definedNames") if names and len(names) == len(book.find("definedName")) else names
    book.package.parts[book.part] = edited(book.package.parts[book.part], [element.removed() for element in gone])
    return [name.attributes.get("name", "") for name in names]


def _update_other_formulas(book: Workbook, results: list[Result], reliance: Reliance) -> None:
    """Turn references such as A1# to frozen spills into ranges. Refuse any use of our functions outside a cell."""
    spills: Spills = {}
    for result in results:
        if result.cell.formula and result.cell.formula.attributes.get("t") == "array":
            spills.setdefault(result.sheet.upper(), {})[result.cell.position] = result.last
    sheets = {part: sheet for sheet, part in book.sheets.items()}
    tables = {
        r.target: sheet for part, sheet in sheets.items() for r in book.package.relations(part) if r.kind == "table"
    }
    for part in book.formula_parts():
        sheet, edits = sheets.get(part) or tables.get(part), []
        where = f"on the sheet {sheet}" if sheet else f"({posixpath.basename(part)})"
        for element in book.formulas(part):
            kind = element.attributes.get("t")
            if kind == "dataTable" and results:
                raise Unusable(
                    f"has a what-if data table {where}, which would go wrong if it varies an input of our functions.",
                    "In a copy, paste that table as values. Freeze the copy.",
                )
            if not reliance.relies(element.text, sheet):
                in_a_cell = element.name == "f" and element.prefix != "xm:"  # xm:f belongs to a format or a validation
                serves_many_cells = not in_a_cell or kind == "shared"
                if (mended := with_ranges(element.text, sheet, serves_many_cells, spills, reliance)) != element.text:
                    edits.append(element.with_text(mended))
            elif element.name == "calculatedColumnFormula":  # what a table fills its new rows with
                edits.append(element.removed())
            else:
                raise Unusable(
                    f"relies on our functions in {_WITHOUT_SAVED_VALUE.get(element.name, 'a name')} {where}, "
                    f"where no value is saved: ={element.text[:80]}.",
                    _USE_CELLS,
                )
        book.package.parts[part] = edited(book.package.parts[part], edits)
