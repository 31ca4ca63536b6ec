"""examples.xlsx: one sheet for each everyday job, to learn from and to copy. Excel 2016 is enough.

Its formulas are those that a user would type, so it defines no names and has no hidden working.
"""

from ..book import Book
from ..building import calculate_with_calc
from . import (
    all_functions,
    condensate,
    contents,
    many_samples,
    material_balance,
    measurements,
    mixing,
    property_table,
    quick_check,
    simulator,
    special_gases,
    study,
)

calculate = calculate_with_calc

# Each module has the NAME of its sheet, a PURPOSE for the contents, and `add(book)`.
_SHEETS = (
    quick_check,
    property_table,
    many_samples,
    special_gases,
    measurements,
    condensate,
    study,
    mixing,
    material_balance,
    simulator,
    all_functions,
)


def fill(book: Book) -> None:
    book.describe("Examples of gas viscosity and Z-factor formulas")
    contents.add(book, {sheet.NAME: sheet.PURPOSE for sheet in _SHEETS})
    for sheet in _SHEETS:
        sheet.add(book)
