"""A dry gas's pressure as it is produced, from the straight line of p/Z."""

from ..book import Book
from ..styles import INDENT, INPUT, RULED
from .page import LINES, TEXT, Page

NAME = "Material balance"
PURPOSE = "The reservoir pressure after each amount of production, from p/Z."

_STATE = "B{row},$B$6,$B$5"


def add(book: Book) -> None:
    subtitle = "In a closed reservoir of dry gas, p/Z falls in a straight line. GAS_PRESSURE turns it into a pressure."
    page = Page(book, NAME, (22, 12, 14, 13, 2, 32, 32), "Pressure from p/Z", subtitle)
    page.bar("A4:D4", "The reservoir (made up)")
    page.put("A5", "Gas, or its gravity", RULED | INDENT)
    page.put("B5:D5", "C1=88; C2=6; C3=2; CO2=3; N2=1", INPUT | INDENT)
    page.entry("B6", "Temperature (°F)", 220)
    page.entry("B7", "Initial pressure (psia)", 7000)
    page.entry("B8", "Gas in place (Bscf)", 100)
    page.put("A9", "Initial Z-factor", RULED | INDENT)
    page.result("B9", "INDEX(GAS_TABLE(B7,B6,B5),2,3)", "0.0000")

    page.headings("A11", ("Produced (Bscf)", "p/Z (psia)", "Pressure (psia)", "Status"), ("0", "0", "0", TEXT))
    page.inputs("A12:A21", [(produced,) for produced in range(0, 91, 10)], ["General"])
    page.fill_down("B12:B21", 'IF(A{row}="","",$B$7/$B$9*(1-A{row}/$B$8))', "0")
    page.fill_down("C12:C21", f"GAS_PRESSURE({_STATE})", "0")
    page.fill_down("D12:D21", f'GAS_STATUS("GAS_PRESSURE",{_STATE})', TEXT)
    page.colour_status("D12:D21")
    series = [("p/Z", "A12:A21", "B12:B21", LINES[0]), ("Pressure", "A12:A21", "C12:C21", LINES[1])]
    page.chart("F4:G21", ("Produced (Bscf)", "psia"), "0", series)
    remarks = {"B12": "The straight line.", "C12": "p/Z is always absolute."}
    page.explain("A23:G23", "G", remarks)
