"""A dry gas's tables, ready to copy into a simulator's deck."""

from ... import udfs
from ..book import Book
from ..styles import INDENT, INPUT, RULED
from .page import TEXT, Page

NAME = "Simulator tables"
PURPOSE = "PVT tables in Eclipse format, to copy into a file for a reservoir simulator."

_GAS, _DEGF = "C1=88; C2=6; C3=2; CO2=3; N2=1", 220
_PSIA = (14.7, 250, 500, *range(1000, 7001, 1000))
_ARGUMENTS = "A10:A21,B6,B5"
_LINE = {"font_name": "Consolas", "font_size": 9, "bottom": 0}


def add(book: Book) -> None:
    subtitle = "Copy the lines into a text file, and INCLUDE it in the PROPS section of the deck."
    page = Page(book, NAME, (18, 36, 2, 100), "Tables for a reservoir simulator", subtitle)
    page.bar("A4:B4", "The gas (made up)")
    page.put("A5", "Gas, or its gravity", RULED | INDENT)
    page.put("B5", _GAS, INPUT | INDENT)
    page.entry("B6", "Temperature (°F)", _DEGF)
    page.put("A7", "Status", RULED | INDENT)
    page.result("B7", f'INDEX(GAS_STATUS("GAS_DECK",{_ARGUMENTS}),1,1)', TEXT)
    page.colour_status("B7")
    page.headings("A9", ["Pressure (psia)"], ["0"])
    page.inputs("A10:A21", [(p,) for p in _PSIA], ["General"])

    last = 4 + len(udfs.GAS_DECK(_PSIA, _DEGF, _GAS))
    lines = f"D5:D{last}"
    page.bar("D4", "The lines of the file")
    page.table(lines, f"GAS_DECK({_ARGUMENTS})", [TEXT], row_styles=dict.fromkeys(range(5, last + 1), _LINE))
    page.put("A23", "Lines in the file", RULED | INDENT)
    page.result("B23", f"ROWS(GAS_DECK({_ARGUMENTS}))", "0")
    page.put("A24", "All are shown", RULED | INDENT)
    page.result("B24", f'IF(B23=ROWS({lines}),"OK","Enter column D anew, over "&B23&" rows")', TEXT)
    page.colour_status("B24")
    page.note("A25:B28", "More pressures, or a warning, make more lines. A condensate gives PVTG and PVTO.")
    top = max(last, 28) + 2
    page.explain(f"A{top}:D{top}", "D", {lines: "An array formula. In Microsoft 365, it spills to the right size."})
