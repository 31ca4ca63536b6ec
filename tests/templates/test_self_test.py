"""self_test.xlsx passes with a sound add-in, and with no other. Evidence: Calc, and the built VBA in the rig."""

import re
import shutil
import sys

import pytest
from pyopenvba.apps.excel import ExcelApplication, Range
from pyopenvba.formula._calc import registry

from xl_gasvisc.templates import CHECKOUT
from xl_gasvisc.templates.self_test.checks import CALLS, VALUES
from xl_gasvisc.udfs import FUNCTIONS
from xl_gasvisc.xlsx.formulas import CALC_SERVICE

from ..conftest import run
from ..hosts.calc import rig
from ..hosts.excel.conftest import addin as addin
from ..hosts.excel.conftest import r1c1_limit as r1c1_limit
from ..hosts.excel.conftest import stub_link as stub_link
from ..hosts.excel.rigs.workbook import Excel, add_method, replace_nothing
from .engines import committed, everything, load, named_cell, rewritten

PATH = CHECKOUT / "self_test.xlsx"
CHECKS = {check.name: check for check in CALLS + VALUES}
LONG = "The last of 70,000 rows"
ERRORS_AS_INPUT = {
    "#N/A in a range",
    "#DIV/0! in a range",
    "The number after those errors",
    "An error is never a default",
}


def having(word, rows):
    return {name for name, result in rows if result == word and name in CHECKS}


def test_every_function_has_a_row_that_calls_it():
    assert sorted(check.name for check in VALUES) == sorted(FUNCTIONS), "add a line to self_test/checks.py"
    assert all(re.search(rf"\b{check.name}\(", check.formula) for check in VALUES)
    assert len(CHECKS) == len(CALLS + VALUES)


def test_nothing_stored_is_a_result():
    stored, formulas = committed("self_test", data_only=True), committed("self_test")
    assert named_cell(stored, "out_verdict").value.startswith("NOT CALCULATED")
    assert having("not calculated", stored["Self-test"].iter_rows(max_col=2, values_only=True)) == set(CHECKS)
    assert not [value for value in everything(stored).values() if "PASS" in str(value)]
    assert formulas.calculation.fullCalcOnLoad
    assert PATH.stat().st_size < 30_000


def in_calc(path, extension):
    workbook = load(rig.recalculated(path, extension=extension), data_only=True)
    lines = [named_cell(workbook, f"out_{name}").value for name in ("verdict", "advice", "system")]
    return list(workbook["Self-test"].iter_rows(max_col=2, values_only=True)), *lines


@pytest.mark.calc
def test_it_passes_in_calc(tmp_path):
    run(sys.executable, "-m", "xl_gasvisc", "template", "self_test", tmp_path / "mine.xlsx", cwd=CHECKOUT.parent)
    rows, verdict, _, system = in_calc(tmp_path / "mine.xlsx", extension=True)
    assert having("FAIL", rows) == set()
    assert having("SKIP", rows) == {"A result spills", *ERRORS_AS_INPUT}
    assert verdict == f"PASS: {len(CHECKS) - 5} checks passed, 5 skipped."
    assert system.startswith("Calc ") and "unknown" not in system
    assert dict(rows)["Long array formulas"] == "They work here."


@pytest.mark.calc
def test_it_fails_in_calc_without_the_extension(tmp_path):
    rows, verdict, advice, _ = in_calc(shutil.copy(PATH, tmp_path / "mine.xlsx"), extension=False)
    assert having("PASS", rows) == set()
    assert verdict.startswith("FAIL") and "not loaded" in advice


class SeveralSheets(Excel):
    """The rig takes every reference to be on its current sheet."""

    def _argument(self, context, node):
        if areas := getattr(context.evaluate_array(node), "areas", None):
            self.sheet = self.book.vba_get("Worksheets", [areas[0].sheet])
        return super()._argument(context, node)


class Faulty:
    """A link that spoils each cell of a reply, and may cut a reply short."""

    def __init__(self, link, spoil, most_rows=None):
        self.link, self.spoil, self.most_rows = link, spoil, most_rows

    def ask(self, **request):
        reply = self.link.ask(**request)
        if isinstance(value := reply.get("value"), dict):
            value["items"] = [self.spoil(item) for item in value["items"][: self.most_rows]]
            if self.most_rows:
                value["bounds"][0][1] = min(value["bounds"][0][1], self.most_rows - 1)
        elif "value" in reply:
            reply["value"] = self.spoil(value)
        return reply


@pytest.fixture(autouse=True)
def info(monkeypatch):
    """pyOpenVBA has no INFO."""
    facts = {"system": "pcdos", "release": "16.0", "osversion": "Windows (64-bit) NT 10.00"}
    entry = registry.Function("INFO", lambda context, kind: facts[context.evaluate(kind)], (registry.LAZY,), 1, 1)
    monkeypatch.setitem(registry.FUNCTIONS, "INFO", entry)


def shown(app, book):
    """After calculating every formula, as the file asks of Excel when it opens."""
    for cell in (cell for sheet in book.sheets_ for cell in sheet.cells_.values() if cell.formula):
        cell.stale = True
    app.application.vba_get("Calculate")
    sheet = book.vba_get("Worksheets", [1])
    names, results = (sheet.vba_get("Range", [f"{c}1:{c}200"]).vba_get("Value2").items for c in "AB")
    rows = list(zip(names, results, strict=True))
    return rows, dict(rows)["Verdict"], dict(rows)["What it means"]


@pytest.fixture
def in_rig(addin, monkeypatch):
    def open_with(link):
        excel = SeveralSheets(addin, link, monkeypatch)
        excel.book = excel.app.open_workbook(PATH)
        excel.run("ThisWorkbook.excelEvents_WorkbookOpen", excel.book)
        return shown(excel.app, excel.book)

    return open_with


@pytest.mark.long
def test_it_passes_in_the_rig(in_rig, stub_link, r1c1_limit):
    rows, verdict, _ = in_rig(stub_link)
    assert len(r1c1_limit) == 1 and dict(rows)["Long array formulas"] == "They work here."
    assert set(CHECKS) - having("PASS", rows) == set()
    assert verdict == f"PASS: {len(CHECKS)} checks passed, 0 skipped."
    assert dict(rows)["Spreadsheet and system"] == "Excel 16.0; pcdos; Windows (64-bit) NT 10.00"


@pytest.mark.long
def test_a_long_array_formula_that_stays_unbound_is_reported_apart_from_the_verdict(
    addin, stub_link, r1c1_limit, monkeypatch, tmp_path
):
    excel = SeveralSheets(addin, stub_link, monkeypatch)
    add_method(monkeypatch, Range, "Replace", replace_nothing)
    call = "BNS_Z($A$29"  # the rig would bind the bare name by itself, but not one with Calc's prefix
    excel.open(rewritten(PATH, tmp_path / "unbound.xlsx", lambda xml: xml.replace(call, f"{CALC_SERVICE}.{call}")))
    excel.event("WorkbookOpen")
    rows, verdict, _ = shown(excel.app, excel.book)
    assert verdict.startswith("PASS") and dict(rows)["Long array formulas"].startswith("They do not work here")
    assert "Working!B29 could not be repaired" in excel.app.application.vba_get("StatusBar")


def test_it_fails_in_the_rig_without_the_add_in():
    app = ExcelApplication()
    rows, verdict, advice = shown(app, app.open_workbook(PATH))
    assert having("FAIL", rows) == set(CHECKS)
    assert verdict.startswith(f"FAIL: {len(CHECKS)} of") and "not loaded" in advice
    assert dict(rows)["Long array formulas"].startswith("Not known")


@pytest.mark.long
def test_it_fails_when_python_does_not_start(in_rig):
    class Dead:
        def ask(self, **request):
            return {"failure": "no Python"}

    rows, verdict, advice = in_rig(Dead())
    assert having("FAIL", rows) >= {check.name for check in VALUES}
    assert verdict.startswith("FAIL") and "no answer" in advice


@pytest.mark.long
def test_every_number_fails_when_it_is_one_percent_high(in_rig, stub_link):
    """The long column is cut short instead, which saves the rig most of its time."""
    link = Faulty(stub_link, lambda cell: cell * 1.01 if isinstance(cell, float) else cell, most_rows=10_000)
    rows, verdict, advice = in_rig(link)
    assert having("FAIL", rows) == {name for name, check in CHECKS.items() if not isinstance(check.expected, str)}
    assert verdict.endswith("First: A single value.") and "Do not rely" in advice


@pytest.mark.long
def test_faults_on_the_way_back_fail_their_own_rows(in_rig, stub_link):
    def spoil(cell):
        """Errors and blanks become 0, and what is not ASCII is lost."""
        if not isinstance(cell, str):
            return cell
        return cell.encode("ascii", "replace").decode() if cell[:1] not in ("", "#") else 0.0

    rows, verdict, _ = in_rig(Faulty(stub_link, spoil, most_rows=65_536))
    errors = {name for name, check in CHECKS.items() if str(check.expected).startswith("#")}
    assert having("FAIL", rows) == {*errors, LONG, "An array: a blank input", "Text with ₂ comes back"}
    assert verdict.startswith("FAIL")
