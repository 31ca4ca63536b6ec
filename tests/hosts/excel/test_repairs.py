"""When the repair runs, how it ends, and the macro. The events, Esc and Protected View's failures are imitated."""

import pytest
from pyopenvba.apps.excel import Range, Workbook
from pyopenvba.exceptions import VBARuntimeError

from .rigs.workbook import XL_ERROR_HANDLER, XL_INTERRUPT, add_method, add_property, replace_nothing
from .test_binding import CALL, XL_AUTOMATIC, Z, state

STALE = f"=_xludf.{CALL}"
REMEDY = "Press Alt+F8, type RepairGasFormulas and press Run."


def two_cells(book, sheet):
    sheet.write_column("A1", [STALE] * 2, book.add_format({"num_format": "@"}))


def formulas(excel):
    return excel.range("A1:A2").vba_get("Formula").items


def notice(excel):
    return excel.app.application.vba_get("StatusBar")


def settings(excel):
    application = excel.app.application
    return (
        *map(application.vba_get, ("Calculation", "EnableEvents", "EnableCancelKey")),
        application.vba_get("AutoCorrect").vba_get("AutoFillFormulasInLists"),
    )


@pytest.fixture
def fail(monkeypatch):
    """Makes the next uses of a member call `failure`, and gives the list of those still to come."""

    def arrange(model_class, access, member, failure, times=1):
        usual, left = getattr(model_class, access), [failure] * times

        def use(target, name, *arguments, **options):
            if name == member and left:
                left.pop()()
            return usual(target, name, *arguments, **options)

        monkeypatch.setattr(model_class, access, use)
        return left

    return arrange


def refuse():
    raise VBARuntimeError(1004, "Application-defined or object-defined error")


def test_on_leaving_protected_view_the_repair_waits_for_activation_and_runs_once(excel, open_file, writes):
    excel.protected_views.append("book.xlsx")
    open_file(two_cells)
    excel.event("WorkbookActivate", excel.addin)
    assert writes == []
    excel.event("WorkbookActivate")
    assert formulas(excel) == [f"={CALL}"] * 2
    writes.clear()
    excel.event("WorkbookActivate")
    assert writes == []


@pytest.mark.parametrize("event", ["WorkbookActivate", "SheetActivate"])
@pytest.mark.parametrize(
    ("model_class", "access", "member", "times"),
    [(Workbook, "vba_get", "LinkSources", 1), (Range, "vba_get", "Areas", 1), (Range, "vba_set", "Formula2", 2)],
)
def test_a_repair_that_failed_is_tried_again(excel, open_file, fail, event, model_class, access, member, times):
    fail(model_class, access, member, refuse, times)
    open_file(two_cells)
    assert formulas(excel) == [STALE] * 2
    assert settings(excel) == (XL_AUTOMATIC, True, XL_INTERRUPT, True)
    excel.event(event, excel.sheet if event == "SheetActivate" else excel.book)
    assert formulas(excel) == [f"={CALL}"] * 2


def test_but_only_three_times(excel, open_file, fail):
    left = fail(Workbook, "vba_get", "LinkSources", refuse, 10)
    open_file(two_cells)
    for _ in range(5):
        excel.event("WorkbookActivate")
    assert len(left) == 7
    assert notice(excel) == f"xl-gasvisc: in book.xlsx, the repair of the gas formulas stopped before its end. {REMEDY}"


def test_a_repair_that_wrote_some_formulas_says_what_is_left_until_a_later_try_writes_it(excel, open_file, fail):
    fail(Range, "vba_set", "Formula2", refuse, 3)
    open_file(lambda book, sheet: sheet.write_column("A1", [STALE] * 4))
    left = "could not be repaired, and may not calculate"
    assert notice(excel) == f"xl-gasvisc: in book.xlsx, Sheet1!A1 and 2 more {left}. {REMEDY}"
    fail(Range, "vba_set", "Formula2", refuse)
    excel.event("WorkbookActivate")
    assert notice(excel) == f"xl-gasvisc: in book.xlsx, Sheet1!A1 {left}. {REMEDY}"
    excel.event("SheetActivate", excel.sheet)
    assert excel.range("A1:A4").vba_get("Formula").items == [f"={CALL}"] * 4
    assert notice(excel) is False
    assert excel.app.dialogs == []


def test_the_link_that_the_first_try_made_does_not_hide_what_it_left(excel, links, open_file, fail):
    fail(Range, "vba_set", "Formula2", refuse)
    open_file(lambda book, sheet: [sheet.write_formula(row, 0, f"=IFERROR({STALE[1:]},1)", None, 1) for row in (0, 1)])
    links.append(excel.addin.vba_get("FullName"))
    excel.event("WorkbookActivate")
    assert excel.range("A1:A2").vba_get("Value2").items == [Z, Z]


def test_a_replace_that_did_nothing_is_not_taken_for_a_repair(excel, open_file, monkeypatch):
    add_method(monkeypatch, Range, "Replace", replace_nothing)
    open_file(lambda book, sheet: sheet.write_array_formula("A1:A1", f"={CALL}{'+0' * 130}", None, "#NAME?"))
    assert "Sheet1!A1 could not be repaired" in notice(excel)


def test_the_user_is_told_once_and_anothers_status_text_stays(excel, open_file, fail):
    fail(Range, "vba_set", "Formula2", refuse, 4)
    open_file(two_cells)
    excel.app.application.vba_set("StatusBar", "Exporting")
    for _ in range(2):
        excel.event("WorkbookActivate")
        assert notice(excel) == "Exporting"
    assert formulas(excel) == [f"={CALL}"] * 2


@pytest.mark.parametrize("end", ["closing", "the macro"])
def test_the_notice_ends_with_its_own_workbook_or_with_the_macro(excel, open_file, fail, end):
    fail(Range, "vba_set", "Formula2", refuse)
    open_file(two_cells)
    excel.run("ThisWorkbook.excelEvents_WorkbookBeforeClose", excel.addin, False)
    assert REMEDY in notice(excel)
    if end == "closing":
        excel.run("ThisWorkbook.excelEvents_WorkbookBeforeClose", excel.book, False)
    else:
        excel.run("RepairGasFormulas")
    assert notice(excel) is False


@pytest.mark.parametrize(
    ("model_class", "access", "member"),
    [
        (Workbook, "vba_get", "LinkSources"),
        (Range, "vba_get", "SpecialCells"),
        (Range, "vba_get", "HasSpill"),
        (Range, "vba_set", "Formula2"),
    ],
)
def test_escape_ends_the_repair_and_everything_is_put_back(excel, open_file, fail, model_class, access, member):
    def escape():
        assert settings(excel)[2] == XL_ERROR_HANDLER, "Excel would stop the code here"
        raise VBARuntimeError(18, "User interrupt occurred")

    left = fail(model_class, access, member, escape)
    open_file(two_cells)
    excel.event("WorkbookActivate")
    assert not left
    assert "stopped before its end" in notice(excel)
    assert formulas(excel) == [STALE] * 2
    assert state(excel, "A1", "NumberFormat") == ("@",)
    assert settings(excel) == (XL_AUTOMATIC, True, XL_INTERRUPT, True)


def macro(excel):
    excel.run("RepairGasFormulas")
    return next(part for part in excel.app.dialogs[-1] if "Formulas" in str(part))


def test_the_macro_repairs_every_call_of_the_active_workbook_and_says_what_it_left(excel, links, open_file):
    def write(book, sheet):
        sheet.write_formula("A1", f"={CALL}", None, 0.5)
        sheet.write_array_formula("B1:B1", f'=_xludf.{CALL}{"+0" * 130}&"_xludf.BNS_Z("')
        book.add_worksheet("Locked").protect()

    links.append(excel.addin.vba_get("FullName"))
    open_file(write)
    assert state(excel, "A1", "Value2") == (0.5,)
    assert macro(excel).splitlines() == [
        "Formulas entered again: 1.",
        "Left as they were:",
        "Locked: the sheet is protected. Unprotect it, and run this again.",
        "Sheet1!B1: it could not be written. Enter it again by hand.",
    ]
    assert state(excel, "A1", "Value2") == (Z,)


def test_the_macro_names_the_calls_that_may_be_anothers(excel, open_file, monkeypatch):
    add_property(monkeypatch, Workbook, "HasVBProject", True)
    open_file(lambda book, sheet: sheet.write_column("A1", [f"={CALL}"] * 10))
    lines = macro(excel).splitlines()
    assert (lines[0], lines[-1]) == ("Formulas entered again: 0.", "and 2 more.")
    assert lines[2].startswith("Sheet1!A1: it may call a macro or another add-in")


def test_the_macro_says_why_it_stopped(excel, fail):
    fail(Workbook, "vba_get", "LinkSources", refuse)
    assert macro(excel).startswith("The repair stopped: Application-defined")
