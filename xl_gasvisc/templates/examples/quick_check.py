"""One state of a gas that is known only by its gravity."""

from ..book import Book
from ..styles import INDENT, NOTE, RESULT, RULED
from .page import TEXT, Page

NAME = "Quick check"
PURPOSE = "Z, viscosity and density at one pressure and temperature, when all you have is the gas gravity."

_INPUTS = (
    ("Pressure", 3000, "General", "psia"),
    ("Temperature", 200, "General", "°F"),
    ("Gas gravity", 0.7, "0.000", "air = 1"),
    ("CO2", 0.05, "0.0%", "by moles"),
    ("H2S", 0, "0.0%", "by moles"),
    ("N2", 0.01, "0.0%", "by moles"),
)
_STATE = "B5,B6,B7,B8,B9,B10"
_RESULTS = (
    ("Z-factor", "BNS_Z", "0.0000", ""),
    ("Viscosity", "BNS_VISC", "0.00000", "cP"),
    ("Density", "BNS_DENSITY", "0.000", "lb/ft3"),
    ("Volume factor, Bg", "BNS_BG", "0.000000", "ft3/scf"),
    ("Compressibility, cg", "BNS_CG", "0.000E+00", "1/psi"),
)
_OTHER_UNITS = (
    ("A unit with the number", 'BNS_VISC("200 bara","93 degC",0.7)', "0.00000", "cP"),
    ("Units for the whole call", 'BNS_VISC(200,93,0.7,,,,,"bara degC")', "0.00000", "cP"),
    ("Metric in, metric out", 'BNS_DENSITY(200,93,0.7,,,,,"bara degC")', "0.0", "kg/m3"),
)
_FAULTS = (
    ("Too hot for the method", 'GAS_CHECK("BNS_VISC",3000,350,0.7)'),
    ("5 typed for 5 % of CO2", 'GAS_CHECK("BNS_VISC",3000,200,0.7,5)'),
)
_LABEL, _UNIT = RULED | INDENT, NOTE | RULED | INDENT
_MESSAGE = RULED | {"text_wrap": True}


def add(book: Book) -> None:
    subtitle = "The BNS_ functions need only a pressure, a temperature and a gravity. The fractions may be left out."
    page = Page(book, NAME, (24, 14, 26, 52), "A quick check from a gravity", subtitle)
    page.bar("A4:D4", "The gas")
    for row, (label, value, number_format, unit) in enumerate(_INPUTS, 5):
        page.entry(f"B{row}", label, value, number_format)
        page.put(f"C{row}", unit, _UNIT)
    page.put(
        "D5:D10",
        "The gravity is that of the whole gas, with its CO2, H2S and N2.\n\n"
        "A gravity cannot show whether liquid drops out. If you have an analysis, use the next sheet.",
        NOTE | INDENT | {"text_wrap": True},
    )

    page.bar("A12:D12", "Results, and their formulas")
    for row, (label, function, number_format, unit) in enumerate(_RESULTS, 13):
        page.set_height(row, 19)
        page.result(f"B{row}", f"{function}({_STATE})", number_format, RESULT | RULED)
        _label(page, row, label, unit)
    _add_message(page, 18, "Status", f'GAS_CHECK("BNS_VISC",{_STATE})')

    page.bar("A20:D20", "Other units")
    for row, (label, formula, number_format, unit) in enumerate(_OTHER_UNITS, 21):
        page.result(f"B{row}", formula, number_format)
        _label(page, row, label, unit)

    page.bar("A25:D25", "Two mistakes, on purpose: GAS_CHECK says what is wrong")
    for row, (label, formula) in enumerate(_FAULTS, 26):
        _add_message(page, row, label, formula)


def _label(page: Page, row: int, label: str, unit: str) -> None:
    page.put(f"A{row}", label, _LABEL)
    page.put(f"C{row}", unit, _UNIT)
    page.show_formula(f"D{row}", f"B{row}")


def _add_message(page: Page, row: int, label: str, formula: str) -> None:
    page.set_height(row, 42)
    page.put(f"A{row}", label, _LABEL)
    page.result(f"B{row}:C{row}", formula, TEXT, _MESSAGE)
    page.colour_status(f"B{row}")
    page.show_formula(f"D{row}", f"B{row}")
