"""The condensate NS-1 below its dew point, beside its measured depletion."""

from ...answers.report import example as ns_1
from ..book import Book
from ..styles import INDENT, NOTE, RULED
from .page import LINES, MARKS, TEXT, Page

NAME = "Condensate"
PURPOSE = "Below the dew point: liquid dropout, the viscosity of each phase, the cricondentherm and the cricondenbar."

_FLUID = "A10:D26,,B8"  # the composition, the default units and the options
_DEPLETION = f"F6:F12,B5,{_FLUID}"
_DEPLETION_FORMATS = ("0.0", "0.0", "0.0", "0.000", "0.000", "0.000", "0.0000", "0.0", "0.000")


def add(book: Book) -> None:
    subtitle = (
        "The PVT_ functions split a fluid into gas and liquid. Without its measured dew point, they only estimate."
    )
    widths = (17, 9, 7, 7, 2, 15, 10, 9, 11, 11, 7, 12, 11, 9, 9, 9, 13)
    page = Page(book, NAME, widths, "A condensate below its dew point", subtitle)
    _add_fluid(page)
    _add_depletion(page)
    _add_points(page)
    remarks = {
        "B8": "The options text, which matches the fluid to its dew point, if one is given.",
        "H5:P12": "An array formula. PVT_CCE takes the same arguments.",
        "Q5:Q12": "Each cell of that table has a status. These are the seventh column's.",
        "F29:H32": "An array formula. PVT_ENVELOPE gives the whole curve.",
    }
    page.explain("A34:Q34", "J", remarks)


def _add_fluid(page: Page) -> None:
    page.bar("A4:D4", "The fluid")
    page.entry("B5", "Temperature (°F)", ns_1.TEMPERATURE_F)
    page.entry("B6", "Dew point (psia)", ns_1.DEW_POINT_PSIA)
    page.entry("B7", "Measured at (°F)", ns_1.TEMPERATURE_F)
    page.put("A8", "Options", RULED | INDENT)
    page.result("B8:D8", 'IF(B6="","","psat="&B6&"; at="&B7)', TEXT)
    page.analysis("A10:D26", ns_1.COMPOSITION)
    page.put("A27", "Status of the fluid", RULED | INDENT)
    page.result("B27:D27", f'GAS_STATUS("PVT_PSAT",B5,{_FLUID})', TEXT)
    page.colour_status("B27")
    page.note(
        "A29:D33",
        "The example is NS-1, as measured, from Whitson and Torp, JPT 35 (1983) 610, Table 1.\n\n"
        "For your own fluid, replace every yellow cell: the dew point and the measured liquid too.",
    )


def _add_depletion(page: Page) -> None:
    page.bar("F4:G4", "The laboratory's stages")
    page.headings("F5", ("Pressure (psia)", "Measured liquid (%)"), ("0", "0"), lines=3)
    stages = zip(ns_1.STAGE_PRESSURES_PSIA, ns_1.STAGE_RESULTS["liquid"], strict=True)
    page.inputs("F6:G12", list(stages), ("0.0", "0.0"))
    page.bar("H4:P4", "Constant volume depletion, calculated")
    page.table("H5:P12", f"PVT_CVD({_DEPLETION})", _DEPLETION_FORMATS, has_header=True)
    page.bar("Q4", "Status")
    page.table("Q5:Q12", f'INDEX(GAS_STATUS("PVT_CVD",{_DEPLETION}),0,7)', [TEXT], has_header=True)
    page.colour_status("Q6:Q12")
    dropout = [("Measured", "F6:F12", "G6:G12", MARKS[1]), ("Calculated", "F6:F12", "J6:J12", LINES[0])]
    page.chart("F13:J26", ("Pressure (psia)", "Liquid dropout (%)"), "0", dropout)
    viscosity = [("Gas", "F6:F12", "N6:N12", LINES[2])]
    page.chart("K13:Q26", ("Pressure (psia)", "Gas viscosity (cP)"), "0.00", viscosity)


def _add_points(page: Page) -> None:
    page.bar("F28:Q28", "The points of the phase envelope")
    page.table("F29:H32", f"PVT_POINTS({_FLUID})", (TEXT, "0", "0"), has_header=True)
    page.put(
        "I29:Q32",
        "There is no liquid above the cricondentherm's temperature, and only one phase above the cricondenbar's "
        "pressure. These are estimates: the further from the measured dew point, the less certain.",
        NOTE | {"text_wrap": True, "align": "left", "indent": 3},
    )
