"""Properties against pressure, from a laboratory's analysis."""

from ..book import Book
from ..styles import INDENT, RULED
from .page import LINES, TEXT, Page

NAME = "Property table"
PURPOSE = "Z, viscosity, density, Bg, cg and pseudopressure against pressure, from a laboratory's analysis."

_ANALYSIS = (
    ("Component", "Mole %", "MW", "SG"),
    ("Nitrogen", 1.12),
    ("Carbon dioxide", 2.35),
    ("Methane", 86.41),
    ("Ethane", 5.82),
    ("Propane", 2.31),
    ("i-Butane", 0.44),
    ("n-Butane", 0.68),
    ("i-Pentane", 0.24),
    ("n-Pentane", 0.2),
    ("n-Hexane", 0.19),
    ("Heptanes plus", 0.24, 106, 0.74),
)
_STATE = "F{row},$B$5,$A$8:$D$28"
_COLUMNS = {
    "G": ("Z-factor", "GERG_Z", "0.0000"),
    "H": ("Viscosity\n(cP)", "GAS_VISC", "0.00000"),
    "I": ("Density\n(lb/ft3)", "GERG_DENSITY", "0.000"),
    "J": ("Bg\n(ft3/scf)", "GERG_BG", "0.000000"),
    "K": ("cg\n(1/psi)", "GERG_CG", "0.000E+00"),
    "L": ("Pseudopressure\n(psia²/cP)", "GAS_PSEUDOP", "0.000E+00"),
}


def add(book: Book) -> None:
    subtitle = "Give the whole table, headings and all, as the composition. Then fill each formula down."
    widths = (18, 9, 7, 7, 2, 11, 11, 12, 12, 11, 11, 15, 12)
    page = Page(book, NAME, widths, "A property table from a lab analysis", subtitle)
    page.bar("A4:D4", "The gas (made up)")
    page.entry("B5", "Temperature (°F)", 220)
    page.put("A6", "Gravity (air = 1)", RULED | INDENT)
    page.result("B6", "GAS_SG(A8:D28)", "0.0000")
    page.analysis("A8:D28", _ANALYSIS)
    page.note(
        "A30:D35",
        "Any usual spelling will do: C1, CH4 or Methane. Only a plus fraction needs MW and SG.\n\n"
        "Clear A8:D28, then paste your own table with its headings. "
        "If it has more rows, widen the range in the formulas.",
    )

    page.bar("F4:M4", "Properties")
    headings, _, formats = zip(*_COLUMNS.values(), strict=True)
    page.headings("F5", ("Pressure\n(psia)", *headings, "Status"), ("0", *formats, TEXT), lines=2)
    page.inputs("F6:F15", [(p,) for p in range(500, 5001, 500)], ["General"])
    for column, (_, function, number_format) in _COLUMNS.items():
        page.fill_down(f"{column}6:{column}15", f"{function}({_STATE})", number_format)
    page.fill_down("M6:M15", f'GAS_STATUS("GAS_VISC",{_STATE})', TEXT)
    page.colour_status("M6:M15")

    remarks = {
        "G6": "The $ signs hold the gas in place.",
        "H6": "The other columns differ only in the name.",
        "M6": "A function's name, then its arguments.",
    }
    page.explain("F17:M17", "K", remarks)
    page.chart("F21:I35", ("Pressure (psia)", "Z-factor"), "0.00", [("Z", "F6:F15", "G6:G15", LINES[0])])
    viscosity = [("Viscosity", "F6:F15", "H6:H15", LINES[1])]
    page.chart("J21:M35", ("Pressure (psia)", "Viscosity (cP)"), "0.000", viscosity, y_min=0.005)
