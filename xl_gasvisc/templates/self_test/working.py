"""The sheets that hold the self-test's input ranges, and its formulas of more than one cell."""

from xlsxwriter.utility import xl_range_abs, xl_rowcol_to_cell

from .. import styles
from ..book import Block, Book, Sheet

EXAMPLE = "120,0.8,0.2,0.1,0.02,0.1"  # with 2000 psia, the BNS authors' worked example
EXAMPLE_Z = 0.794102141
LONG = 70_000  # past 65,536, where parts of Excel cut an array short

_NIST_GAS = (
    "C1=77.824 N2=2 CO2=6 C2=8 C3=3 iC4=0.15 nC4=0.3 iC5=0.05 nC5=0.165 nC6=0.215 nC7=0.088 nC8=0.024 nC9=0.015 "
    "nC10=0.009 H2=0.4 O2=0.5 CO=0.2 H2O=0.01 H2S=0.25 He=0.7 Ar=0.1"
)
# With the handbook constants that the separately coded models were given.
_METHANE: dict[str, float | str] = {"Component": "C1", "Mole fraction": 1, "MW": 16.043, "Tc (K)": 190.4}
_METHANE |= {"Pc (bara)": 46, "Omega": 0.011, "Vc (cm3/mol)": 99.2}
_CELL = styles.digits("General")
_HEADING = styles.HEADING | styles.RIGHT


def add_working(book: Book) -> None:
    sheet = Sheet(book, "Working", [17] * 7 + [12, 10])
    sheet.title("Working", "The checks read these cells. Leave them as they are: the errors are meant.")
    _array(sheet, 3, "test_array", "Ctrl+Shift+Enter", [2000, -5, "", "abc", 2000])
    _array(sheet, 10, "test_errors", "Errors as input", ["=NA()", "=1/0", 2000])
    _spill(sheet, 15)
    _table(sheet, 20)
    for column, (heading, value) in enumerate(_METHANE.items()):
        sheet.text(24, column, heading, _HEADING)
        sheet.value(25, column, value, _CELL)
    _name(sheet, "test_methane", (24, 0, 25, len(_METHANE) - 1))
    _nist_gas(sheet, 3, 7)
    _long_in_r1c1(sheet, 27)


def add_long_column(book: Book) -> None:
    """Blank cells take no room in the file, and a blank fraction is zero: only the last row has CO2."""
    sheet = Sheet(book, "Long", [70])
    sheet.title("A long column", f"{LONG:,} fractions of CO2, all blank but the last.")
    sheet.value(LONG + 2, 0, 0.05, _CELL)
    _name(sheet, "test_long", (3, 0, LONG + 2, 0))
    sheet.worksheet.print_area(0, 0, 2, 0)


def _name(sheet: Sheet, name: str, block: Block) -> None:
    sheet.book.define(name, f"{sheet.name}!{xl_range_abs(*block)}")


def _pressures(sheet: Sheet, row: int, heading: str, pressures: list[float | str]) -> str:
    """Write a column of pressures under `row`, and give the call that takes them."""
    sheet.text(row, 0, "psia", _HEADING)
    sheet.text(row, 1, heading, _HEADING)
    for below, p in enumerate(pressures, row + 1):
        if isinstance(p, str) and p.startswith("="):
            sheet.formula(below, 0, p[1:], _CELL)
        else:
            sheet.value(below, 0, p, _CELL)
    return f"BNS_Z({xl_range_abs(row + 1, 0, row + len(pressures), 0)},{EXAMPLE})"


def _array(sheet: Sheet, row: int, name: str, heading: str, pressures: list[float | str]) -> None:
    block = (row + 1, 1, row + len(pressures), 1)
    sheet.array(block, _pressures(sheet, row, heading, pressures), _CELL, spills=False)
    _name(sheet, name, block)


def _spill(sheet: Sheet, row: int) -> None:
    """Each is saved one cell high, so the cells below fill only by spilling. The second shows whether anything can."""
    sheet.array((row + 1, 1, row + 1, 1), _pressures(sheet, row, "Spilled", [1000, 1500, 2000]), _CELL)
    _name(sheet, "test_spill", (row + 1, 1, row + 3, 1))
    sheet.text(row, 2, "Plain spill", _HEADING)
    sheet.array((row + 1, 2, row + 1, 2), xl_range_abs(row + 1, 0, row + 3, 0), _CELL)
    flags = (
        ("test_spills", "Results spill", f"ISNUMBER({xl_range_abs(row + 3, 2, row + 3, 2)})"),
        (
            "test_in_calc",
            "This is Calc",
            'IFERROR(OR(INFO("system")="WNT",INFO("system")="LINUX",INFO("system")="MACOSX"),FALSE)',
        ),
    )
    for column, (name, heading, formula) in enumerate(flags, 4):
        sheet.text(row, column, heading, _HEADING)
        sheet.formula(row + 1, column, formula, styles.digits(styles.TRUE_OR_FALSE))
        sheet.define(name, row + 1, column)


def _table(sheet: Sheet, row: int) -> None:
    """A calculated column. It names cells, not [@psia], which the tests' imitation of Excel cannot enter again."""

    def formula(at: int) -> str:
        return f"BNS_Z(A{at + 1},{EXAMPLE})"

    heading = {"header_format": sheet.book.format(_HEADING)}
    columns = [heading | {"header": "psia"}, heading | {"header": "In a table", "formula": formula(row + 1)}]
    options = {"name": "States", "columns": columns, "autofilter": False, "style": None}
    sheet.worksheet.add_table(row, 0, row + 2, 1, options)
    for below, p in enumerate((1000, 2000), row + 1):
        sheet.value(below, 0, p, _CELL)
        sheet.formula(below, 1, formula(below), _CELL)
    _name(sheet, "test_table", (row + 1, 1, row + 2, 1))


def _long_in_r1c1(sheet: Sheet, row: int) -> None:
    """An array formula in one cell, like most in a report of 0.2.0: within 255 characters, but not in R1C1 style.

    Each reference to the blank cell takes 3 characters in A1 style, and 9 as R[-1]C[1].
    """
    call = _pressures(sheet, row, "Long in R1C1", [2000])
    blank = xl_rowcol_to_cell(row, 2)
    sheet.array((row + 1, 1, row + 1, 1), call + f"+{blank}" * 30, _CELL, spills=False)
    sheet.define("test_long_in_r1c1", row + 1, 1)


def _nist_gas(sheet: Sheet, row: int, column: int) -> None:
    """Nothing else may stand in these columns, which one check takes whole."""
    sheet.text(row, column, "Component", _HEADING)
    sheet.text(row, column + 1, "mol %", _HEADING)
    pairs = [pair.split("=") for pair in _NIST_GAS.split()]
    for below, (component, percent) in enumerate(pairs, row + 1):
        sheet.text(below, column, component, _CELL)
        sheet.value(below, column + 1, float(percent), _CELL)
    _name(sheet, "test_nist_gas", (row, column, row + len(pairs), column + 1))
