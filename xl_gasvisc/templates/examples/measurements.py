"""Models against measured viscosities, and one of them tuned."""

from ..book import Book
from ..styles import INDENT, INPUT, NOTE, RULED, Style
from .page import LINES, MARKS, TEXT, Page

NAME = "Compare and tune"
PURPOSE = "Four viscosity models against published measurements, and LBC tuned to them for a simulator."

# Ten rows of tools/validation/data/locke2015_c1_co2.csv: MPa, K and µPa·s.
_GAS = "C1=48.26; CO2=51.74"
_MEASURED = (
    (2.056, 317.8, 14.79),
    (5.085, 318.0, 15.87),
    (8.226, 318.1, 17.51),
    (11.46, 318.1, 20.13),
    (14.713, 318.1, 23.77),
    (17.842, 318.1, 27.89),
    (21.518, 318.1, 32.36),
    (25.249, 318.1, 36.36),
    (28.884, 318.1, 40.47),
    (31.857, 318.1, 43.41),
)
_CREDIT = (
    "The example was measured by C. R. Locke et al., J. Chem. Thermodyn. 87 (2015) 162, doi:10.1016/j.jct.2015.03.007. "
    "It is a second-hand transcription from the NIST TRC ThermoML Archive, doi:10.18434/mds2-2422.\n\n"
    "It is no blind test of GAS_VISC, whose mixing rules were chosen with these data in view."
)
_UNITS = '"MPa K uPa.s"'
_BOLD: Style = {"bold": True}
_FORMATS = ("0.000", "0.0", "0.00")


def add(book: Book) -> None:
    subtitle = "See which model is nearest to your measurements. Use a tuned one only for that gas, near those states."
    widths = (13, 10, 11, 2, 9, 8, 10, 10, 15, 10, 2, 19, 22, 12)
    page = Page(book, NAME, widths, "Comparing and tuning against measurements", subtitle)
    page.bar("A4:C4", "Measurements")
    page.put("A5", "Gas (mole %)", RULED | INDENT)
    page.put("B5:C5", _GAS, INPUT | INDENT)
    page.headings("A6", ("p (MPa)", "t (K)", "µPa·s"), _FORMATS)
    page.inputs("A7:C16", _MEASURED, _FORMATS)
    page.note("A20:C28", _CREDIT)

    page.bar("E4:J4", "The models, untuned")
    page.put("E5:J5", "In µPa·s. AAD is the average absolute deviation from the measurements.", NOTE | INDENT)
    comparison = f'VISC_COMPARE(A7:A16,B7:B16,B5,{_UNITS},C7:C16,"GAS BNS PEDERSEN LBC")'
    page.table(
        "E6:J18", comparison, ("0.000", "0.0", *["0.00"] * 4), has_header=True, row_styles={17: _BOLD, 18: _BOLD}
    )

    page.bar("L20:M20", "The tuning")
    tuning = f'VISC_TUNE("LBC",A7:A16,B7:B16,B5,C7:C16,{_UNITS})'
    row_styles: dict[int, Style] = {
        21: _BOLD | {"text_wrap": True},
        25: {"num_format": "0"},
        26: NOTE | {"text_wrap": True},
    }
    page.table("L21:M26", tuning, (TEXT, "0.00"), row_styles=row_styles)
    page.set_height(21, 30)  # there may be two options
    page.set_height(26, 66)  # and a long note

    page.bar("L4:N4", "LBC, tuned")
    page.put("L5:N5", "With the options that the tuning found, below.", NOTE | INDENT)
    page.headings("L6", ("Viscosity (µPa·s)", "Deviation", "Status"), ("0", "0", TEXT))
    state = f"A{{row}},B{{row}},$B$5,{_UNITS},$M$21"
    page.fill_down("L7:L16", f"LBC_VISC({state})", "0.00")
    page.fill_down("M7:M16", 'IF(C{row}="","",L{row}/C{row}-1)', "+0.0%;-0.0%")
    page.fill_down("N7:N16", f'GAS_STATUS("LBC_VISC",{state})', TEXT)
    page.colour_status("N7:N16")

    series = [
        ("Measured", "A7:A16", "C7:C16", MARKS[1]),
        ("LBC", "A7:A16", "J7:J16", LINES[2]),
        ("LBC, tuned", "A7:A16", "L7:L16", LINES[0]),
    ]
    page.chart("E19:J31", ("Pressure (MPa)", "Viscosity (µPa·s)"), "0", series, y_min=5)
    remarks = {
        "E6:J18": "An array formula. GAS_STATUS gives a status for each of its cells.",
        "L21:M26": "An array formula. It also tunes PEDERSEN and FRICTION, given a C7+.",
        "L7": "The tuned options are the last argument.",
    }
    page.explain("A33:N33", "L", remarks)
