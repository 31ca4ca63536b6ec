"""The Constants sheet: every number that the formulas use, in a named cell."""

from ...eos.bns import SOURCE
from ..bns.constants import GROUPS, Group
from ..book import Book, Sheet
from ..styles import HEADING, NOTE, RIGHT, RULED

_WIDTHS = (33, 15, 18, 11.5, 11.5, 11.5, 11.5, 11.5)
_LABEL, _UNIT, _NAME, _VALUE = range(4)
_SECOND_PAGE = "Physical constants and units"

_SOURCES = (
    f"The method and its fitted constants: {SOURCE}. Dilute gas: Stiel and Thodos, AIChE J. 7 (1961) 611, mixed by the "
    "rule of Herning and Zipperer. Dense gas: the form of Lohrenz, Bray and Clark, J. Pet. Technol. 16 (1964) 1171.",
    "Where published versions of the method differ, this workbook follows the authors' later work: it takes the root "
    "of lower fugacity, not always the largest, and the k_{ij} of associated gas use the associated-gas T_{c}.",
    "This sheet and the Calculator are protected against slips of the hand, without a password. To trace the "
    "formulas or change a constant, choose Review, Unprotect Sheet.",
)


def add_constants(book: Book) -> None:
    sheet = Sheet(book, "Constants", _WIDTHS)
    sheet.title("Constants of the BNS method", f"{SOURCE}. In a name, * stands for the column.")
    row = 2
    for group in GROUPS:
        if group.title == _SECOND_PAGE:
            sheet.worksheet.set_h_pagebreaks([row + 1])
        row = _add_group(sheet, row, group)
    sheet.worksheet.set_row(row, 6)
    sheet.section(row + 1, "Sources and notes")
    for below, text in enumerate(_SOURCES, row + 2):
        sheet.paragraph(below, text, lines=2, style={})
    sheet.worksheet.protect(options={"format_columns": True})


def _add_group(sheet: Sheet, top: int, group: Group) -> int:
    """Write one table of constants, and return the next free row."""
    sheet.worksheet.set_row(top, 6)
    sheet.section(top + 1, group.title)
    sheet.band(top + 2, HEADING)
    sheet.text(top + 2, _UNIT, "Unit", HEADING)
    sheet.text(top + 2, _NAME, "Name", HEADING)
    for column, heading in enumerate(group.columns.values(), _VALUE):
        sheet.text(top + 2, column, heading, HEADING | RIGHT)
    for row, constants in enumerate(group.rows, top + 3):
        sheet.band(row, RULED)
        sheet.text(row, _LABEL, constants.label, RULED)
        sheet.text(row, _UNIT, constants.unit, RULED | NOTE)
        sheet.text(row, _NAME, constants.name("*"), RULED | NOTE)
        for column, key in enumerate(group.columns, _VALUE):
            if key in constants.values:
                sheet.value(row, column, constants.values[key], RULED | RIGHT)
                sheet.define(constants.name(key), row, column)
    return top + 3 + len(group.rows)
