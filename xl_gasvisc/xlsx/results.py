"""Finds the cells that hold results of our functions, and tells calculated results from placeholders."""

from dataclasses import dataclass, field

from .cells import Cell, Position, cells, position_of
from .formulas import Calls
from .package import Unusable
from .reliance import Reliance
from .workbook import Workbook

_CALCULATE = "Open it with the add-in, press Ctrl+Alt+F9 and save it, or run xl-gasvisc recalc on it. Freeze that file."
_NO_RESULT = ("#NAME?", "#GETTING_DATA", "#BUSY!", "#BLOCKED!")
_MAY_BE_ZERO = ("BNS_ENTHALPY", "BNS_JT")


@dataclass
class Result:
    """One formula, and the other cells that it fills if it is an array."""

    sheet: str
    cell: Cell
    formula: str
    last: Position
    others: list[Cell] = field(default_factory=list)


def find_results(sheet: str, xml: bytes, reliance: Reliance) -> list[Result]:
    """The formulas on one sheet that rely on our functions."""
    results: list[Result] = []
    shared: dict[str | None, str] = {}  # a shared formula is written out in its first cell only
    arrays: dict[int, Result] = {}  # the latest in each column
    for cell in cells(xml):
        (row, column), element = cell.position, cell.formula
        formula, attributes = (element.text, element.attributes) if element else ("", {})
        if attributes.get("t") == "shared":
            formula = shared[attributes.get("si")] = formula or shared.get(attributes.get("si"), "")
        if not formula:
            if (array := arrays.get(column)) and row <= array.last[0]:
                array.others.append(cell)
        elif reliance.relies(formula, sheet):
            results.append(result := Result(sheet, cell, formula, cell.position))
            if attributes.get("t") == "array":
                result.last = position_of(attributes.get("ref", cell.address).rpartition(":")[2])
                arrays |= dict.fromkeys(range(column, result.last[1] + 1), result)
    return results


def check_calculated(book: Workbook, results: list[Result], calls: Calls) -> None:
    """Raise `Unusable` unless the saved values of these results were really calculated."""
    settings = next((element.attributes for element in book.find("calcPr")), {})
    on, off = ({name for name, value in settings.items() if value in pair} for pair in (("1", "true"), ("0", "false")))
    if "calcCompleted" in off or (settings.get("calcMode") == "manual" and "calcOnSave" in off):
        raise Unusable("was saved without being calculated, so its values may be out of date.", _CALCULATE)
    # A program that writes formulas without calculating them asks for a full calculation, and stores 0 meanwhile.
    all_placeholders = "fullCalcOnLoad" in on and all(result.cell.is_zero for result in results)
    for result in results:
        if result.cell.stored is None:
            raise _not_calculated(result, result.cell, "no saved value")
        for cell in (result.cell, *result.others):
            if cell.kind == "e" and cell.stored in _NO_RESULT:
                raise _not_calculated(result, cell, cell.stored)
        padded = result.others and all(cell.is_zero for cell in result.others)
        if all_placeholders or ((result.cell.is_zero or padded) and _is_never_zero(result.formula, calls)):
            raise _not_calculated(result, result.cell if result.cell.is_zero else result.others[0], "a placeholder 0")


def _is_never_zero(formula: str, calls: Calls) -> bool:
    """Whether the whole formula is one call of ours, to a function that cannot give 0."""
    text = formula.strip().lstrip("+")
    return any(name not in _MAY_BE_ZERO and end - start == len(text) for name, start, end in calls.outermost(text))


def _not_calculated(result: Result, cell: Cell, what: str) -> Unusable:
    return Unusable(f"was never calculated with our functions: {result.sheet}!{cell.address} has {what}.", _CALCULATE)
