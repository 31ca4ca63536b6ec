"""A list of samples, each with its own analysis, pressure and temperature."""

from ..book import Book
from ..styles import STATUS
from .page import TEXT, Page, block

NAME = "Many samples"
PURPOSE = "One sample a row, each at its own pressure and temperature, with a status that picks out the doubtful one."

_COMPONENTS = ("N2", "CO2", "C1", "C2", "C3", "iC4", "nC4", "nC5", "nC6")
_SAMPLES = (
    ("Well A", 0.8, 1.2, 94.6, 2.5, 0.6, 0.1, 0.1, 0.05, 0.05, 2400, 165),
    ("Well B", 1.1, 2.4, 88.2, 5.1, 1.9, 0.4, 0.5, 0.25, 0.15, 3150, 190),
    ("Well C", 0.5, 3.6, 82.4, 7.6, 3.4, 0.6, 1.1, 0.5, 0.3, 4200, 235),
    ("Well D", 14.2, 0.9, 81.3, 2.9, 0.4, 0.1, 0.1, 0.05, 0.05, 1850, 150),
    ("Well E", 0.7, 18.5, 75.6, 3.4, 1.1, 0.2, 0.3, 0.1, 0.1, 5100, 270),
    ("Flow line", 0.5, 1.8, 74.1, 10.9, 6.8, 1.2, 2.5, 1.4, 0.8, 900, 50),
    ("Sales gas", 1.6, 1.4, 92.3, 3.6, 0.8, 0.1, 0.15, 0.03, 0.02, 1000, 60),
)
_FORMATS = (TEXT, *["0.00"] * len(_COMPONENTS), "General", "General")
_STRUCK_OUT = STATUS["Error"] | {"font_strikeout": True}
_STATES = "K6:K17,L6:L17,A5:J17"


def add(book: Book) -> None:
    subtitle = "A table with the components across is a column of gases, so one array formula answers for them all."
    page = Page(book, NAME, (13, *[7] * 9, 9, 8, 2, 9, 9, 10, 13), "Many samples at once", subtitle)
    page.bar("A4:L4", "The samples, in mole % (made up)")
    page.headings("A5", ("Sample", *_COMPONENTS, "p (psia)", "t (°F)"), _FORMATS, lines=2)
    page.inputs("A6:L17", _SAMPLES, _FORMATS)

    page.bar("N4:Q4", "Results")
    page.headings("N5", ("Z-factor", "Density\n(lb/ft3)", "Viscosity\n(cP)", "Status"), ("0", "0", "0", TEXT), lines=2)
    page.table("N6:N17", f"GERG_Z({_STATES})", ["0.0000"])
    page.table("O6:O17", f"GERG_DENSITY({_STATES})", ["0.000"])
    page.table("P6:P17", f"GAS_VISC({_STATES})", ["0.00000"])
    page.table("Q6:Q17", f'GAS_STATUS("GAS_VISC",{_STATES})', [TEXT])
    # A table with only one analysis is one gas, which the functions would use for every row that has a pressure.
    page.style_when(block("N6:Q17"), "AND(LEN(N6)>0,COUNTA($B6:$J6)=0)", _STRUCK_OUT, is_final=True)
    page.colour_status("Q6:Q17")
    page.note(
        "A19:Q20",
        "The example's flow line is there on purpose: it is rich and cold, so liquid drops out. Its Z and viscosity "
        "look reasonable, but are those of one phase, and only the status tells you. "
        "The sheet Condensate shows how to calculate each phase. Results are struck out if their row has no analysis.",
    )
    remarks = {
        "N6:N17": "The composition includes the row of names. Spare rows stay empty.",
        "O6:O17": "Select the range, type the formula, and press Ctrl+Shift+Enter.",
        "P6:P17": "A row that cannot be read gets an error, and spoils no other row.",
        "Q6:Q17": "GAS_CHECK, with the same arguments, gives the reason in words.",
    }
    page.explain("A22:Q22", "K", remarks)
