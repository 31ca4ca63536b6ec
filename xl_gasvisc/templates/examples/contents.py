"""The first sheet: a link to each example, and how to read them."""

from collections.abc import Mapping

from xlsxwriter.utility import quote_sheetname

from ..book import Book
from ..styles import INDENT, INPUT, NAVY, RULED, STATUS, Style
from .page import FORMULA_TEXT, Page

_LINK = RULED | INDENT | {"bold": True, "font_color": NAVY, "underline": 1}
_WORDS = RULED | INDENT | {"text_wrap": True}

_KEY: tuple[tuple[str, Style, str], ...] = (
    ("Yellow cells", INPUT, "Type over them, and the results follow. Paste your own data as values."),
    (
        "=BNS_Z(B5,B6,B7)",
        FORMULA_TEXT,
        "A formula shown as text, to learn from. The text does not change if you move cells. "
        "If your spreadsheet puts semicolons between arguments, type those for the commas.",
    ),
    ("OK", STATUS["OK"], "The status of a result: the inputs were understood, and no reason for doubt was found."),
    (
        "two-phase",
        STATUS["Warning"],
        "Any amber status: there is a number, but do not use it until you know why. "
        "Change GAS_STATUS to GAS_CHECK in that formula to read the reason.",
    ),
    (
        "Array formulas",
        {},
        "One formula fills a range. To enter or change one, select the whole range and press Ctrl+Shift+Enter. "
        "For a new one in Microsoft 365, Enter in the first cell is enough.",
    ),
    (
        "If nothing calculates",
        {},
        "The results are stored, so anyone can read them. To calculate, choose Enable Editing. "
        "If cells then show #NAME?, the functions are not installed: run xl-gasvisc doctor.",
    ),
)


def add(book: Book, purposes: Mapping[str, str]) -> None:
    subtitle = (
        "Gas viscosity and Z-factor as spreadsheet functions. Find the sheet nearest to your job, and copy from it."
    )
    page = Page(book, "Contents", (23, 92), "xl-gasvisc by example", subtitle)
    page.bar("A4:B4", "The sheets")
    for row, (name, purpose) in enumerate(purposes.items(), 4):
        page.set_height(row + 1, 21)
        page.worksheet.write_url(row, 0, f"internal:{quote_sheetname(name)}!A1", book.format(_LINK), name)
        page.value(row, 1, purpose, _WORDS)
    top = len(purposes) + 6
    page.bar(f"A{top}:B{top}", "How to read them")
    for row, (sample, style, meaning) in enumerate(_KEY, top):
        page.set_height(row + 1, 32)
        page.value(row, 0, sample, RULED | INDENT | style)
        page.value(row, 1, meaning, _WORDS)
