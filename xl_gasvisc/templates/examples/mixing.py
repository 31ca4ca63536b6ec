"""A separator's two samples recombined, and hydrogen blended into a gas."""

from ..book import Book
from ..styles import INDENT, INPUT, RULED
from .page import TEXT, Page

NAME = "Mix and recombine"
PURPOSE = "A well stream from a separator's gas, liquid and GOR, and a pipeline gas with several shares of hydrogen."

_HEADER = ("Component", "Mole %", "MW", "SG")
_LIGHT = ("CO2", "C1", "C2", "C3", "nC4", "nC5", "nC6")
_GAS = (_HEADER, *zip(_LIGHT, (2.4, 79.1, 11.2, 4.4, 2.0, 0.5, 0.2), strict=True), ("C7+", 0.2, 103, 0.73))
_LIQUID = (
    _HEADER,
    *zip(_LIGHT, (1.0, 15.0, 8.3, 8.5, 10.0, 7.4, 5.8), strict=True),
    *(("C7", 9.5, 96, 0.727), ("C8", 8.0, 107, 0.749), ("C9", 6.0, 121, 0.768), ("C10+", 20.5, 205, 0.838)),
)
_RECOMBINATION = "A5:D16,F5:I16,B19,,G20"
_BLEND = 'GAS_MIX(B23,"H2",A25:A29)'


def add(book: Book) -> None:
    subtitle = "GAS_MIX gives a table that any function takes as its composition."
    widths = (21, 10, 10, 10, 2, 13, 10, 10, 10, 2, 13, 13, 10, 15)
    page = Page(book, NAME, widths, "Recombining samples, and blending gases", subtitle)
    _add_recombination(page)
    _add_blend(page)
    remarks = {
        "K5:N16": "An array formula. Its size follows the components.",
        "M19": "The result is a composition like any other.",
        "B25:B29": "A column of shares gives a column of gases.",
    }
    page.explain("A31:N31", "K", remarks)


def _add_recombination(page: Page) -> None:
    page.bar("A4:D4", "Separator gas (made up)")
    page.analysis("A5:D16", _GAS)
    page.bar("F4:I4", "Separator liquid (made up)")
    page.analysis("F5:I16", _LIQUID)
    page.bar("A18:I18", "At the separator")
    page.entry("B19", "GOR (scf/separator bbl)", 6500)
    page.entry("B20", "Liquid density (lb/ft3)", 43.5)
    page.put("F20", "Options", RULED | INDENT)
    page.result("G20:I20", '"by=gor; density="&B20', TEXT)
    page.bar("K4:N4", "The well stream")
    page.table("K5:N16", f"GAS_MIX({_RECOMBINATION})", (TEXT, "0.00000", "0.0", "0.000"), has_header=True)
    page.bar("K18:N18", "Of the well stream")
    page.put("K19:L19", "Gravity (air = 1)", RULED | INDENT)
    page.result("M19:N19", f"GAS_SG(GAS_MIX({_RECOMBINATION}))", "0.0000")
    page.put("K20:L20", "Status", RULED | INDENT)
    page.result("M20:N20", f'INDEX(GAS_STATUS("GAS_MIX",{_RECOMBINATION}),2,2)', TEXT)
    page.colour_status("M20")


def _add_blend(page: Page) -> None:
    page.bar("A22:I22", "A pipeline gas (made up) with hydrogen, at 1,000 psia and 60 °F")
    page.put("A23", "Gas (mole %)", RULED | INDENT)
    page.put("B23:I23", "C1=92.5; C2=4.5; N2=3", INPUT | INDENT)
    page.headings("A24", ("Hydrogen, by moles", "Gravity", "Z-factor", "Viscosity\n(cP)"), ["0"] * 4, lines=2)
    page.inputs("A25:A29", [(share,) for share in (0.02, 0.05, 0.1, 0.2, 0.5)], ["0%"])
    page.table("B25:B29", f"GAS_SG({_BLEND})", ["0.0000"])
    page.table("C25:C29", f"GERG_Z(1000,60,{_BLEND})", ["0.0000"])
    page.table("D25:D29", f"GAS_VISC(1000,60,{_BLEND})", ["0.00000"])
