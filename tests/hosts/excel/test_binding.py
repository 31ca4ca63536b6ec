"""What the built VBA does to a workbook that opens.

pyOpenVBA has no links and raises no application events, so the links are imitated and the handlers called directly.
"""

import re
from pathlib import Path

import pytest
from pyopenvba.apps.excel import Range
from pyopenvba.exceptions import VBARuntimeError

from tests.support import printed
from xl_gasvisc.hosts.excel.xlam import read_addin

from .rigs.workbook import add_method, add_property, error

ARGUMENTS = "(2000,120,0.8,0.2,0.1,0.02,0.1)"
CALL, Z = f"BNS_Z{ARGUMENTS}", printed("0.794102141")  # the BNS authors' worked example
ELSEWHERE = r"C:\Users\O'Neil\AppData\Roaming\Microsoft\Excel\XLSTART\XL_GASVISC.xlam"
QUOTED = "'" + ELSEWHERE.replace("'", "''") + "'"
XL_MANUAL, XL_AUTOMATIC = -4135, -4105


@pytest.mark.parametrize(
    ("formula", "plain"),
    [
        ("=BNS_Z(A1,B1,0.7)", "=BNS_Z(A1,B1,0.7)"),
        (f"=2*{QUOTED}!BNS_Z(A1,'My sheet'!B1,0.7)", "=2*BNS_Z(A1,'My sheet'!B1,0.7)"),
        ("=@xl_gasvisc.xlam!bns_visc(1,2,_xludf.GAS_SG(Gas!A:B))", "=@BNS_VISC(1,2,GAS_SG(Gas!A:B))"),
        ("='https://example.org/a/xl_gasvisc.xlam'!GAS_SG(A1)", "=GAS_SG(A1)"),
        ('=_xludf.GAS_SG(A1)&"say ""_xludf.GAS_SG("""', '=GAS_SG(A1)&"say ""_xludf.GAS_SG("""'),
        ("=_xludf.GAS_SG(T[[#All],[5'] it''s]])+_xludf.OTHER(1)", "=GAS_SG(T[[#All],[5'] it''s]])+_xludf.OTHER(1)"),
        ("=IF(#REF!,_xludf.GAS_SG(A1),)", "=IF(#REF!,GAS_SG(A1),)"),
        ("=XLGASVISC.FUNCTIONS.GAS_SG(A1)+_xludf.xlgasvisc.Functions.GAS_SG(A2)", "=GAS_SG(A1)+GAS_SG(A2)"),
        # Not ours.
        ('="BNS_Z("&A1', ""),
        ("=MY_BNS_Z(1)+BNS_Z2(1)+éBNS_Z(1)+BNS_Z", ""),
        ("='BNS_Z(old)'!A1+Table[BNS_Z(psia)]", ""),
        (r"='C:\other.xlam'!BNS_Z(1)+'C:\not_xl_gasvisc.xlam'!BNS_Z(1)+_xll.BNS_Z(1)", ""),
        ('="never closed BNS_Z(', ""),
    ],
)
def test_only_our_calls_lose_their_path(excel, formula, plain):
    assert excel.run("GvBoundFormula", formula, excel.run("GvFunctionNames"), False) == plain


def state(excel, address, *properties):
    return tuple(excel.range(address).vba_get(name) for name in properties)


def test_a_link_to_another_copy_is_repaired_and_other_links_stay(excel, links, open_file):
    others = [r"C:\data\prices.xlsx", r"C:\addins\old_xl_gasvisc.xlam"]
    links += [*others, ELSEWHERE]
    open_file(lambda book, sheet: None)
    assert links == [*others, excel.addin.vba_get("FullName")]


def test_our_formulas_are_entered_again_and_nothing_else_is(excel, open_file):
    def write(book, sheet):
        sheet.write_formula("A1", f"={CALL}", None, "#NAME?")
        sheet.write_formula("A2", f"=IFERROR(_xludf.{CALL},1)", None, 1)
        sheet.write_formula("A3", "=1+1", None, 99)  # entering it again would show as 2
        sheet.write_string("A4", f"=_xludf.{CALL}")
        sheet.write_formula("C7", f"={CALL}", book.add_format({"num_format": "@"}), 0.5)
        book.add_worksheet("Empty")
        book.add_worksheet("Last").write_formula("B2", f"=_xludf.{CALL}", None, "#NAME?")

    open_file(write)
    assert excel.range("A1:A4").vba_get("Value2").items == [Z, Z, 99, f"=_xludf.{CALL}"]
    assert state(excel, "A2", "Formula") == (f"=IFERROR({CALL},1)",)
    assert state(excel, "C7", "Value2", "NumberFormat") == (Z, "@")
    assert excel.book.vba_get("Worksheets", ["Last"]).vba_get("Range", ["B2"]).vba_get("Value2") == Z
    assert excel.book.vba_get("Saved") is True


def test_each_kind_of_array_formula_stays_of_its_kind(excel, open_file):
    call = CALL.replace("2000", "{2000;-5}")

    def write(book, sheet):
        sheet.write_array_formula("A1:A2", f"{{=_xludf.{call}}}")
        sheet.write_dynamic_array_formula("C1:C2", f"=_xludf.{call}")

    open_file(write)
    assert state(excel, "A1", "FormulaArray", "HasArray", "HasSpill") == (f"={call}", True, False)
    assert state(excel, "C1", "Formula2", "HasSpill") == (f"={call}", True)
    assert excel.range("A1:A2").vba_get("Value2").items == [Z, error("#NUM!")]
    assert excel.range("C1:C2").vba_get("Value2").items == [Z, error("#NUM!")]


def test_an_excel_without_dynamic_arrays_is_served_too(excel, open_file, monkeypatch):
    def no_such_member(_):
        raise VBARuntimeError(438, "Object doesn't support this property or method")

    for name in ("HasSpill", "Formula2"):
        add_method(monkeypatch, Range, name, no_such_member)
    open_file(lambda book, sheet: sheet.write_formula("A1", f"=_xludf.{CALL}"))
    assert state(excel, "A1", "Formula", "Value2") == (f"={CALL}", Z)


def test_a_block_of_formulas_is_read_in_parts_and_none_is_missed(excel, open_file):
    source = read_addin(Path(excel.addin.vba_get("FullName")))["GvBinding"]
    small_parts, count = re.subn(r"(CELLS_PER_READ As Long =) \d+", r"\1 4", source)
    assert count == 1
    excel.app.add_module(small_parts, name="GvBinding")
    open_file(lambda book, sheet: [sheet.write_row(row, 1, [f"=_xludf.{CALL}"] * 2) for row in range(1, 6)])
    assert excel.range("B2:C6").vba_get("Formula").items == [f"={CALL}"] * 10


def test_in_a_linked_workbook_only_unknown_names_are_entered_again(excel, links, open_file):
    links.append(excel.addin.vba_get("FullName"))

    def write(book, sheet):
        for row, cached in enumerate((0.5, "#NUM!", "#NAME?")):
            sheet.write_formula(row, 0, f"={CALL}", None, cached)

    open_file(write)
    assert excel.range("A1:A3").vba_get("Value2").items == [0.5, error("#NUM!"), Z]


def test_a_protected_sheet_is_left_alone_and_does_not_stop_the_others(excel, links, open_file):
    links.append(ELSEWHERE)

    def write(book, sheet):
        sheet.write_formula("A1", f"=_xludf.{CALL}", book.add_format({"locked": False}), 0.5)
        sheet.protect()
        book.add_worksheet("Open").write_formula("A1", f"={CALL}", None, 0.5)

    open_file(write)
    assert state(excel, "A1", "Value2") == (0.5,)
    assert excel.book.vba_get("Worksheets", ["Open"]).vba_get("Range", ["A1"]).vba_get("Value2") == Z


def test_a_workbooks_own_function_of_the_same_name_is_left_alone(excel, open_file):
    def write(book, sheet):
        book.define_name("BNS_Z", "=_xlfn.LAMBDA(_xlpm.x,_xlpm.x)")
        sheet.write_formula("A1", "=BNS_Z(7)", None, 0.5)

    open_file(write)
    assert state(excel, "A1", "Value2") == (0.5,)


def test_a_defined_name_that_calls_us_is_bound_too(excel, open_file):
    open_file(lambda book, sheet: book.define_name("z_factor", f"=_xludf.{CALL}"))
    assert excel.book.vba_get("Names", ["z_factor"]).vba_get("RefersTo") == f"={CALL}"
    assert excel.calculate("=z_factor") == [[Z]]


@pytest.mark.parametrize(("calculation", "events"), [(XL_MANUAL, False), (XL_AUTOMATIC, True)])
def test_excels_settings_are_put_back(excel, open_file, calculation, events):
    application = excel.app.application
    application.vba_set("Calculation", calculation)
    application.vba_set("EnableEvents", events)
    open_file(lambda book, sheet: sheet.write_formula("A1", f"=_xludf.{CALL}"))
    assert state(excel, "A1", "Formula") == (f"={CALL}",)
    assert (application.vba_get("Calculation"), application.vba_get("EnableEvents")) == (calculation, events)


def test_a_workbook_that_opened_before_the_addin_is_repaired_and_keeps_its_unsaved_state(excel, links):
    excel.fill("A1", [[f"=_xludf.{CALL}"]])
    excel.run("ThisWorkbook.Workbook_Open")
    assert state(excel, "A1", "Value2") == (Z,)
    assert excel.book.vba_get("Saved") is False


@pytest.fixture(params=["macros", r"C:\addins\other.xlam", r"C:\addins\OLD.XLA", "both add-ins"])
def contested(request, excel, links, monkeypatch):
    """The workbook under test has functions from elsewhere, whose names may be ours."""
    if request.param == "macros":
        add_property(monkeypatch, type(excel.book), "HasVBProject", True)
    else:
        links += [ELSEWHERE, "other.xlam"] if request.param == "both add-ins" else [request.param]


def test_a_plain_name_that_may_be_anothers_is_left_alone(excel, contested, open_file, writes):
    def write(book, sheet):
        sheet.write_formula("A1", "=HY_Z(2000,120,0.7)", None, 0.88)
        sheet.write_formula("A2", "=Gas_Visc(2000,120,0.7)", None, "#NAME?")
        sheet.write_formula("A3", f"=_xludf.{CALL}+HY_Z(2000,120,0.7)", None, "#NAME?")
        book.define_name("z_factor", "=hy_z(2000,120,0.7)")

    open_file(write)
    assert writes == []
    assert excel.book.vba_get("Names", ["z_factor"]).vba_get("RefersTo") == "=hy_z(2000,120,0.7)"


def test_there_a_call_that_is_surely_ours_is_bound_by_the_addins_name(excel, contested, open_file):
    spellings = (f"{QUOTED}!", "XLGASVISC.FUNCTIONS.")
    open_file(lambda _, sheet: [sheet.write(n, 0, f"={s}{CALL}", None, "#NAME?") for n, s in enumerate(spellings)])
    assert excel.range("A1:A2").vba_get("Formula").items == [f"=xl_gasvisc.xlam!{CALL}"] * 2
    assert excel.range("A1:A2").vba_get("Value2").items == [Z, Z]


def test_a_link_to_a_plain_workbook_does_not_stop_the_repair(excel, links, open_file):
    links.append(r"C:\my.xlam files\prices.xlsx")
    open_file(lambda book, sheet: sheet.write_formula("A1", f"={CALL}", None, 0.5))
    assert state(excel, "A1", "Formula", "Value2") == (f"={CALL}", Z)


def test_a_lone_formula_in_a_table_column_does_not_fill_it(excel, open_file):
    def write(book, sheet):
        sheet.add_table("A1:B5")
        sheet.write_formula("A3", f"=_xludf.{CALL}")

    open_file(write)
    assert excel.range("A2:A5").vba_get("Formula").items == ["", f"={CALL}", "", ""]
    excel.fill("B3", [["=1"]])
    assert excel.range("B2:B5").vba_get("Formula").items == ["=1"] * 4  # as the user has it set


def test_an_array_formula_gains_no_implicit_intersection(excel, open_file):
    formula = f"=ROW($C$1:$C$2)*{CALL}"
    open_file(lambda book, sheet: sheet.write_array_formula("A1:A2", formula.replace("BNS", "_xludf.BNS")))
    assert state(excel, "A1", "FormulaArray") == (formula,)
    assert excel.range("A1").vba_get("Value2") == Z


@pytest.mark.parametrize("before", ["", "_xludf.", r"'C:\Users\ONEIL~1\xl_gasvisc.xlam'!"])
def test_an_array_formula_of_over_255_characters_is_bound_by_replacing(excel, open_file, before):
    formula = f"={CALL}{'+0' * 130}"
    open_file(lambda book, sheet: sheet.write_array_formula("A1:A2", f"={before}{formula[1:]}", None, 0.5))
    assert state(excel, "A2", "FormulaArray", "Value2") == (formula, Z)


@pytest.mark.parametrize("block", ["A1:A1", "A1:A2"])
def test_so_is_one_that_is_too_long_only_in_r1c1_style(excel, open_file, r1c1_limit, block):
    formula = f"={CALL}{'+C9' * 30}"

    def write(book, sheet):
        sheet.write_array_formula(block, f"=_xludf.{formula[1:]}", None, "#NAME?")

    open_file(write)
    assert r1c1_limit == [formula]
    assert state(excel, "A1", "FormulaArray", "Value2") == (formula, Z)


@pytest.mark.parametrize(("more", "last_cell"), [("", "_xludf.BNS_Z("), ('&"_xludf.BNS_Z("', None)])
def test_but_not_where_replacing_could_change_more(excel, open_file, writes, more, last_cell):
    def write(book, sheet):
        sheet.write_array_formula("A1:A1", f"=_xludf.{CALL}{'+0' * 130}{more}")
        sheet.write("XFD1048576", last_cell)

    open_file(write)
    assert writes == []
