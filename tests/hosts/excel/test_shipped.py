"""Each shipped workbook through the repair. Which formulas call us is decided by the Python that reads files."""

import re
from dataclasses import replace
from pathlib import Path

import pytest
from pyopenvba.apps.excel._calc import Calculator
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.formula._calc import registry

from tests.templates.engines import rewritten
from xl_gasvisc.templates import CHECKOUT
from xl_gasvisc.udfs import FUNCTIONS
from xl_gasvisc.xlsx.formulas import CALC_SERVICE, Calls
from xl_gasvisc.xlsx.package import Package
from xl_gasvisc.xlsx.workbook import Workbook

from .rigs.workbook import add_method

SHIPPED = sorted(CHECKOUT.glob("[!~]*.xlsx"))
RELEASED_REPORT = Path(__file__).parents[2] / "templates/released/1/pvt_report.xlsx"
ELSEWHERE = r"C:\Users\Ann Lee\AppData\Roaming\Microsoft\Excel\XLSTART\xl_gasvisc.xlam"
SPELLINGS = {"bare": "", "path": f"'{ELSEWHERE}'!", "calc": f"{CALC_SERVICE.upper()}."}


def label(path):
    return f"{path.parent.name}/{path.stem}"


def contents(book):
    """Formulas, constants, formats and the blocks of array formulas, by place; and the defined names."""
    found = {name.vba_get("Name"): name.vba_get("RefersTo") for name in book.vba_get("Names").vba_iterate()}
    for sheet in book.sheets_:
        found[sheet.name, "arrays"] = dict(sheet.array_formulas)
        in_arrays = {
            (row, column)
            for block in sheet.array_formulas.values()
            for row in range(block.top, block.bottom + 1)
            for column in range(block.left, block.right + 1)
        }
        for (row, column), cell in sheet.cells_.items():
            calculated = (row, column) in in_arrays
            found[sheet.name, row, column] = cell.formula or (None if calculated else cell.value), cell.style
    return found


def cases():
    for path in (*SHIPPED, RELEASED_REPORT):
        calls_us = path.stem in ("self_test", "pvt_report", "examples")
        for spelling in SPELLINGS if calls_us else ["bare"]:
            yield pytest.param(path, spelling, id=f"{label(path)}-{spelling}", marks=[pytest.mark.long] * calls_us)


@pytest.mark.parametrize(("path", "spelling"), list(cases()))
@pytest.mark.usefixtures("r1c1_limit")  # the harder of the two ways in which Excel may count
def test_every_call_is_bound_and_nothing_else_changes(excel, links, writes, monkeypatch, tmp_path, path, spelling):
    calls = Calls(FUNCTIONS, Workbook(Package(path)).lambdas())
    excel.open(path)
    expected = contents(excel.book)
    formulas = {(sheet.name, *at): cell.formula for sheet in excel.book.sheets_ for at, cell in sheet.cells_.items()}
    ours = {at for at, formula in formulas.items() if formula and calls.found_in(formula)}

    def respell(xml):
        return re.sub(r"(<f[^>/]*>)([^<]+)", lambda f: f[1] + calls.respell(f[2], SPELLINGS[spelling]), xml)

    def refuse(book, Name, NewName, Type):
        raise VBARuntimeError(1004, "ChangeLink method of Workbook class failed")

    if spelling == "path":  # the harder case: where Excel changes the link, it binds the calls itself
        links.append(ELSEWHERE)
        add_method(monkeypatch, type(excel.book), "ChangeLink", refuse)
    stub = replace(registry.FUNCTIONS["BNS_Z"], implementation=lambda *_: 1.0)
    for name in (*FUNCTIONS, "INFO"):  # results are not the matter here: some take long, and the rig has no INFO
        monkeypatch.setitem(registry.FUNCTIONS, name, stub)
    monkeypatch.setattr(Calculator, "wrote", lambda *_: None)  # it searches every formula for each cell written
    excel.open(rewritten(path, tmp_path / "saved.xlsx", respell))
    assert (contents(excel.book) == expected) == (spelling == "bare")
    excel.event("WorkbookOpen")
    assert {write[:3] for write in writes} == ours
    assert contents(excel.book) == expected
    assert excel.app.application.vba_get("StatusBar") is False
    assert excel.book.vba_get("Saved") is True


def test_a_workbook_that_is_not_ours_is_untouched(excel, links, open_file, writes):
    def write(book, sheet):
        book.define_name("my_rate", "=SUM(Sheet1!$A$1:$A$2)")
        sheet.add_table("D1:E5")
        sheet.write_column("A1", [1, "=my_rate", "=_xludf.MY_Z(1)", "='C:\\other.xlam'!BNS_Z(1)", '="BNS_Z("'])
        sheet.write_string("B1", "=BNS_Z(1)")
        sheet.write_array_formula("C1:C2", "=ROW(A1:A2)")
        sheet.write_formula("D3", "=1+1")

    links.append(r"C:\data\prices.xlsx")
    excel.protected_views.append("book.xlsx")
    open_file(write)
    before = contents(excel.book)
    excel.event("WorkbookActivate")
    assert (writes, links, contents(excel.book)) == ([], [r"C:\data\prices.xlsx"], before)
    assert excel.book.vba_get("Saved") is True
