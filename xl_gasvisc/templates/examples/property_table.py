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
_FORMATS = ("0", "0", "0.0000", "0.00000", "0.000", "0.000000", "0.000E+00", "0.000E+00", TEXT, TEXT)


def add(book: Book) -> None:
    subtitle = "Give the whole table, headings and all, as the composition. One formula makes all the columns."
    widths = (18, 9, 7, 7, 2, 10, 8, 7, 9, 10, 9, 10, 11, 15, 10, 12)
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
        "If it has more rows, widen the range in the two formulas.",
    )

    page.bar("F4:P4", "Properties")
    page.headings("F5", ["Pressure\n(psia)"], ["0"], lines=2)
    page.inputs("F6:F15", [(p,) for p in range(500, 5001, 500)], ["General"])
    page.table("G5:P15", "GAS_TABLE(F6:F15,B5,A8:D28)", _FORMATS, has_header=True)
    page.colour_status("P6:P15")

    remarks = {"B6": "The range holds the headings too.", "G5:P15": "One array formula, with its own headings."}
    page.explain("F17:P17", "M", remarks)
    page.chart("F21:K35", ("Pressure (psia)", "Z-factor"), "0.00", [("Z", "G6:G15", "I6:I15", LINES[0])])
    viscosity = [("Viscosity", "G6:G15", "J6:J15", LINES[1])]
    page.chart("L21:P35", ("Pressure (psia)", "Viscosity (cP)"), "0.000", viscosity, y_min=0.005)
