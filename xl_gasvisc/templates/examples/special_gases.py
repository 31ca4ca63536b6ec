"""Two gases that the older correlations were not made for, in metric units."""

from ..book import Book
from ..styles import INDENT, INPUT, NOTE, RULED, digits
from .page import LINES, TEXT, Page

NAME = "Sour gas and hydrogen"
PURPOSE = "A sour gas by a new method and an old one, and a pipeline gas as hydrogen is blended in. In bara and °C."

_PIPELINE_GAS = {"C1": 92.5, "C2": 4.5, "N2": 3}


def add(book: Book) -> None:
    subtitle = 'GAS_VISC and GERG_Z need no correction for H2S, CO2 or hydrogen. The text "bara degC" sets the units.'
    page = Page(book, NAME, (17, 10, 11, 12, 11, 11, 13, 2, 28, 28), "Sour gas, and a hydrogen blend", subtitle)
    _add_sour_gas(page)
    _add_blend(page)


def _add_sour_gas(page: Page) -> None:
    page.bar("A4:J4", "A sour gas (made up)")
    page.put("A5", "Gas (mole %)", RULED | INDENT)
    page.put("B5:G5", "C1=62; C2=3; H2S=23; CO2=10; N2=2", INPUT | INDENT)
    page.entry("B6", "Temperature (°C)", 90)
    page.put("C6:G6", "Neither model has been checked by us against a measured sour gas.", NOTE | INDENT)
    page.headings("A8", ("Pressure (bara)", "Z-factor", "GAS_VISC\n(cP)", "Status"), ("0", "0", "0", TEXT), lines=2)
    page.headings("E8", ("LGE_VISC\n(cP)", "Difference", "Status of LGE"), ("0", "0", TEXT), lines=2)
    page.inputs("A9:A16", [(p,) for p in range(50, 401, 50)], ["General"])
    by_composition, by_gravity = 'A{row},$B$6,$B$5,"bara degC"', 'A{row},$B$6,$B$5,,,,,"bara degC"'
    page.fill_down("B9:B16", f"GERG_Z({by_composition})", "0.0000")
    page.fill_down("C9:C16", f"GAS_VISC({by_composition})", "0.00000")
    page.fill_down("D9:D16", f'GAS_STATUS("GAS_VISC",{by_composition})', TEXT)
    page.fill_down("E9:E16", f"LGE_VISC({by_gravity})", "0.00000")
    page.fill_down("F9:F16", 'IF(A{row}="","",E{row}/C{row}-1)', "+0.0%;-0.0%")
    page.fill_down("G9:G16", f'GAS_STATUS("LGE_VISC",{by_gravity})', TEXT)
    page.colour_status("D9:D16")
    page.colour_status("G9:G16")
    series = [
        ("GAS_VISC", "A9:A16", "C9:C16", LINES[0]),
        ("LGE_VISC, made for sweet gas", "A9:A16", "E9:E16", LINES[1]),
    ]
    page.chart("I5:J16", ("Pressure (bara)", "Viscosity (cP)"), "0.000", series, y_min=0.005)


def _add_blend(page: Page) -> None:
    page.bar("A18:J18", "A pipeline gas (made up), with more and more hydrogen")
    page.entry("B19", "Pressure (bara)", 70)
    page.entry("B20", "Temperature (°C)", 15)
    page.put("C20:G20", "The amounts are mole %. The first row is the pipeline gas.", NOTE | INDENT)
    headings = ("H2", *_PIPELINE_GAS, "Z-factor", "Viscosity\n(cP)", "Status")
    page.headings("A22", headings, (*["0"] * 6, TEXT), lines=2)
    page.put("A23", 0, RULED | digits("General"))
    page.inputs("B23:D23", [tuple(_PIPELINE_GAS.values())], ["0.00"] * 3)
    page.inputs("A24:A30", [(h2,) for h2 in (10, 20, 40, 60, 80, 90, 100)], ["General"])
    for column in "BCD":
        page.fill_down(f"{column}24:{column}30", f"{column}$23*(1-$A{{row}}/100)", "0.00")
    state = 'B19,B20,A22:D30,"bara degC"'
    page.table("E23:E30", f"GERG_Z({state})", ["0.0000"])
    page.table("F23:F30", f"GAS_VISC({state})", ["0.00000"])
    page.table("G23:G30", f'GAS_STATUS("GAS_VISC",{state})', [TEXT])
    page.colour_status("G23:G30")
    series = [("Viscosity", "A23:A30", "F23:F30", LINES[2])]
    page.chart("I19:J30", ("Hydrogen (mole %)", "Viscosity (cP)"), "0.000", series, x_max=100, y_min=0.006)
    remarks = {
        "C9": "A composition may be one cell of text.",
        "E9": "The empty arguments are the fractions that go with a gravity.",
        "B24": "The hydrogen dilutes each component alike.",
        "F23:F30": "An array formula. Each row of A22:D30 under the names is one blend.",
    }
    page.explain("A32:J32", "I", remarks)
