"""The functions by way of xlwings' own add-in: Import Functions, its wrappers, its start command and `CallUDF`.

Under Wine, xlwings' DLL, its Python and COM are real. Excel, its objects and xlwings' Main.bas are imitated.
"""

import datetime
import re
from decimal import Decimal

import pytest
import pyvbaanalysis
from pyopenvba import ExcelFile

from xl_gasvisc import udfs
from xl_gasvisc.cells.errors import Refusal

from .rigs import xlwings_addin
from .rigs.link import FIRST_CELL_ERROR, block
from .rigs.workbook import error
from .test_formulas import EXAMPLE, Z, check_against_python, close_to, sample_values

EVERY_FUNCTION = pytest.mark.parametrize("function", udfs.FUNCTIONS.values(), ids=udfs.FUNCTIONS)


@pytest.fixture(scope="module")
def server(windows_pc):
    with xlwings_addin.started(windows_pc) as server:
        yield server


@pytest.fixture(scope="module")
def imported(server):
    return server.ask(**{"import": xlwings_addin.MODULE})["value"]


@pytest.fixture
def excel(imported, server, monkeypatch):
    return xlwings_addin.ExcelWithXlwings(imported["vba"], server, monkeypatch)


def test_the_import_gives_every_function_a_wrapper_and_its_whole_help(imported):
    assert sorted(re.findall(r"^Function (\w+)", imported["vba"], re.MULTILINE)) == sorted(udfs.FUNCTIONS)
    assert imported["help"] == {f.name: [f.summary, *(a.help for a in f.arguments)] for f in udfs.FUNCTIONS.values()}


def test_the_wrappers_pass_the_linter(imported, tmp_path):
    """xlwings takes our arguments' names as they are, so one that VBA reserves would break the whole module."""

    def findings(vba, path):
        with ExcelFile.create_new(tmp_path / f"blank_{path}") as book:
            book.vba_project().add_module("Main", xlwings_addin.MAIN.replace("\n", "\r\n"))
            book.vba_project().add_module("xlwings_udfs", vba.partition("\n")[2].replace("\n", "\r\n"))
            book.save(tmp_path / path)
        found = pyvbaanalysis.analyze_workbook(tmp_path / path)["xlwings_udfs"]
        return [finding.message for finding in found if "Option Explicit" not in finding.message]

    assert findings(imported["vba"], "ours.xlsm") == []
    assert findings(imported["vba"].replace("watched", "type"), "spoiled.xlsm")


@EVERY_FUNCTION
def test_every_function_gives_what_it_gives_in_python(excel, function):
    check_against_python(excel, function)


@EVERY_FUNCTION
def test_every_function_gives_a_true_error(excel, function):
    """Except the three that answer in words."""
    others = sum(not argument.optional for argument in function.arguments[1:])
    rows = function.call("#DIV/0!", *[1.0] * others)
    expected = [[error(cell) if str(cell).startswith("#") else cell for cell in row] for row in rows]
    assert (expected == rows) == (function.name in ("GAS_CHECK", "GAS_STATUS", "GAS_VERSION"))
    assert excel.calculate(f"={function.name}(1/0{',1' * others})") == expected


def test_errors_keep_their_places_among_numbers_and_blanks(excel):
    excel.fill("A1", [[2000.0, -5.0, None], ["abc", "=NA()", 2000.0]])
    expected = [[Z, error("#NUM!"), ""], [error("#VALUE!"), error("#N/A"), Z]]
    assert excel.calculate(f"=BNS_Z(A1:C2,{EXAMPLE})") == expected
    assert excel.calculate(f"=BNS_Z(A1:C1,{EXAMPLE})") == expected[:1]
    assert excel.calculate(f"=IFERROR(BNS_Z({{2000;-5}},{EXAMPLE}),7)") == [[Z], [7]]


def test_a_table_with_errors_keeps_its_text(excel):
    rows = udfs.VISC_COMPARE(((2000.0,), (-5.0,)), 200.0, "C1=90; CO₂=10")
    assert "#NUM!" in rows[2]
    expected = [[error(c) if c == "#NUM!" else close_to([[c]])[0][0] for c in row] for row in rows]
    assert excel.calculate('=VISC_COMPARE({2000;-5},200,"C1=90; CO₂=10")') == expected


def test_a_long_column_with_an_error_crosses_com_whole(server):
    values = [{"range": {"values": block([[2000.0]] * 69_999 + [[-5.0]])}}, *map(float, EXAMPLE.split(","))]
    result = server.ask(call=[xlwings_addin.MODULE, "BNS_Z", {"bounds": [[0, 6]], "items": values}])["value"]
    assert result["bounds"] == [[0, 69_999], [0, 0]]
    assert result["items"].pop() == {"scode": FIRST_CELL_ERROR + 2036}
    assert list(set(result["items"])) == [Z]


def test_a_composition_as_large_as_eight_whole_columns_is_read(server):
    """The Range claims that size, but sends only its top."""
    table = {"range": {"values": block([["C1", 90.0], ["CO2", 10.0], [None, None]]), "cells": 8 * 1_048_576}}
    reply = server.ask(call=[xlwings_addin.MODULE, "GAS_SG", {"bounds": [[0, 0]], "items": [table]}])
    assert [[reply["value"]]] == close_to(udfs.GAS_SG("C1=90; CO2=10"))


def test_python_callers_in_that_process_still_get_an_errors_text(windows_pc):
    code = (
        "import xlwings; from xl_gasvisc import udfs; xlwings._xlwindows.BOOK_CALLER = 1; print(udfs.BNS_Z(-5, 1, 1))"
    )
    assert windows_pc.run_python("-c", code).stdout.strip() == "[['#NUM!']]"


def test_a_skipped_argument_and_a_blank_cell_are_the_default(excel):
    expected = close_to(udfs.BNS_Z(2000.0, 120.0, 0.8, 0.0, 0.1))
    assert excel.calculate("=BNS_Z(2000,120,0.8,,0.1)") == excel.calculate("=BNS_Z(2000,120,0.8,A1,0.1)") == expected


@pytest.mark.parametrize("number_format", ["$#,##0.00", "yyyy-mm-dd"])
def test_a_cells_format_does_not_change_its_number(excel, number_format):
    excel.fill("A1", [[0.712345678]])
    excel.range("A1").vba_set("NumberFormat", number_format)
    assert excel.calculate("=BNS_Z(2000,120,A1)") == close_to(udfs.BNS_Z(2000.0, 120.0, 0.712345678))


def test_currency_that_a_macro_passes_is_its_number_and_a_date_is_refused():
    assert udfs.BNS_Z(((Decimal("2000"),),), 120.0, Decimal("0.7")) == udfs.BNS_Z(2000.0, 120.0, 0.7)
    day = datetime.datetime(1905, 6, 22, tzinfo=datetime.UTC)
    assert udfs.BNS_Z(day, 120.0, 0.7) == udfs.BNS_Z(2000.0, 120.0, day) == [["#VALUE!"]]


@pytest.mark.parametrize(("reference", "reason"), [("(A1:A2,A4:A5)", "separate ranges"), ("A:I", "2,000,000 cells")])
def test_a_range_that_cannot_be_read_is_refused_with_its_reason(excel, reference, reason):
    excel.fill("A1", [[2000.0]] * 5)
    assert excel.calculate(f"=BNS_Z({reference},120,0.8)") == [[error("#VALUE!")]]
    [[words]] = excel.calculate(f'=GAS_CHECK("BNS_Z",{reference},120,0.8)')
    assert words.startswith("Error: p ") and reason in words


@pytest.mark.parametrize(
    "function", [f for f in udfs.FUNCTIONS.values() if f.name != "GAS_VERSION"], ids=lambda f: f.name
)
def test_no_argument_passes_over_a_range_that_was_not_read(function):
    """GAS_VERSION reads none. A check reads only the arguments that the function it names has."""
    values = list(sample_values(function))
    is_check = function.name in ("GAS_CHECK", "GAS_STATUS")
    values += [] if is_check else [None] * (len(function.arguments) - len(values))
    for place in range(len(values)):
        [[shown]] = function.call(*values[:place], Refusal("is made of separate ranges"), *values[place + 1 :])
        assert shown.lower().startswith("error") if is_check else shown == "#VALUE!", function.arguments[place].name
