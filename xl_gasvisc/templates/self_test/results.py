"""The self-test's first sheet: the verdict, a row for each check, and the sources."""

from .. import styles
from ..book import Book, Sheet
from ..expressions import first_of, quoted
from .checks import CALLS, VALUES, Check
from .sources import Source
from .working import EXAMPLE_Z

_NAME = "Self-test"
_COLUMNS = {"Check": 29, "Result": 13, "Found": 18, "Expected": 18, "Within": 9, "Source": 18, "Formula": 62}
_VERDICT, _ADVICE, _SYSTEM, _TIME, _LONG_ARRAYS, _FIRST_SECTION = 3, 4, 5, 6, 7, 9
_ERROR_TYPES = {"#DIV/0!": 2, "#VALUE!": 3, "#NAME?": 5, "#NUM!": 6, "#N/A": 7}
_COLOURS = {"PASS": styles.STATUS["OK"], "FAIL": styles.STATUS["Error"], "NOT": styles.STATUS["Warning"]}
_DOCTOR = "Run xl-gasvisc doctor, and send what it prints."
_LOOKS: dict[int, styles.Style] = {
    _VERDICT: styles.RESULT | {"font_size": 14},
    _TIME: {"num_format": "yyyy-mm-dd hh:mm"},
}
_STORED = {
    _VERDICT: "NOT CALCULATED: nothing has been tested yet.",
    _ADVICE: "Choose Enable Editing. If this stays, press Ctrl+Alt+F9 (in Calc, Ctrl+Shift+F9).",
}


def uncalculated(sheet: str, row: int, column: int) -> str:
    """What is stored as each formula's result."""
    return _STORED[row] if sheet == _NAME and row in _STORED else "not calculated"


def add_results(book: Book) -> None:
    sheet = Sheet(book, _NAME, list(_COLUMNS.values()))
    sheet.worksheet.fit_to_pages(1, 1)
    sheet.title("xl-gasvisc self-test", "Send us the five lines below, or save this file and send that.")
    row = _FIRST_SECTION
    for title, checks in (("How calls get through", CALLS), ("One value of each function", VALUES)):
        sheet.section(row, title)
        for column, heading in enumerate(_COLUMNS):
            sheet.text(row + 1, column, heading, styles.HEADING | _alignment(column))
        for offset, check in enumerate(checks, row + 2):
            _check(sheet, offset, check)
        row += len(checks) + 3
    _verdict(sheet, _FIRST_SECTION + 2, row - 2)
    sheet.section(row, "Sources")
    notes = [(source.label, source.note) for source in Source]
    notes += [
        ("SKIP", "This spreadsheet cannot do it: only newer Excels spill, and Calc passes no error to a function.")
    ]
    for below, (label, note) in enumerate(notes, row + 1):
        sheet.text(below, 0, label, {"valign": "top"})
        sheet.paragraph(below, note, 1 + len(note) // 170, column=1)


def _alignment(column: int) -> styles.Style:
    return ({}, styles.CENTRE, styles.RIGHT, styles.RIGHT, styles.RIGHT, styles.INDENT, {})[column]


def _check(sheet: Sheet, row: int, check: Check) -> None:
    style = [styles.RULED | _alignment(column) for column in range(len(_COLUMNS))]
    general = {"num_format": "General"}
    found, expected, within = (f"{letter}{row + 1}" for letter in "CDE")
    sheet.band(row, styles.RULED)
    sheet.value(row, 0, check.name, style[0])
    if "INDEX(" in check.formula and "INDEX(test_" not in check.formula:  # Calc keeps a table only in an array formula
        sheet.array((row, 2, row, 2), check.formula, style[2] | general, spills=False)
    else:
        sheet.formula(row, 2, check.formula, style[2] | general)
    sheet.value(row, 3, check.expected, style[3])
    if not isinstance(check.expected, str):
        sheet.value(row, 4, check.tolerance, style[4] | {"num_format": "0.000%"})
        right = f"AND(ISNUMBER({found}),ABS({found}-{expected})<={within}*ABS({expected}))"
    elif check.expected in _ERROR_TYPES:
        right = f"ERROR.TYPE({found})={_ERROR_TYPES[check.expected]}"
    else:
        right = f'EXACT({found}&"",{expected})'  # in Calc, an extension's text equals no other until it is joined
    result = f'IF(IFERROR({right},FALSE),"PASS","FAIL")'
    sheet.formula(row, 1, f'IF({check.skip_when},"SKIP",{result})' if check.skip_when else result, style[1])
    sheet.value(row, 5, check.source.label, style[5])
    sheet.value(row, 6, check.formula, style[6] | styles.NOTE | {"text_wrap": True})
    sheet.worksheet.set_row(row, 2 + 12 * (1 + len(check.formula) // 72))


def _verdict(sheet: Sheet, first: int, last: int) -> None:
    """A check counts only by reading PASS or SKIP, so one that is lost or not calculated fails the whole."""
    names, results = (f"${letter}${first + 1}:${letter}${last + 1}" for letter in "AB")
    passed, skipped = (f'COUNTIF({results},"{word}")' for word in ("PASS", "SKIP"))
    total = len(CALLS) + len(VALUES)
    first_failure = f'IFERROR(" First: "&INDEX({names},MATCH("FAIL",{results},0))&".","")'
    verdict = (
        f'IF({passed}+{skipped}={total},"PASS: "&{passed}&" checks passed, "&{skipped}&" skipped.",'
        f'"FAIL: "&({total}-{passed}-{skipped})&" of {total} checks failed."&{first_failure})'
    )
    error = f"IFERROR(ERROR.TYPE($C${first + 1}),0)"  # of the simplest call
    advice = {
        'LEFT(out_verdict,4)="PASS"': "The functions work here.",
        f"{error}={_ERROR_TYPES['#NAME?']}": f"The add-in is not loaded. {_DOCTOR}",
        f"{error}>0": f"The add-in gives no answer. {_DOCTOR}",
    }
    otherwise = quoted("Do not rely on the functions here. Check that this file came with your version, and send it.")
    program = f'IF(test_in_calc,"Calc ","Excel ")&{_info("release")}'
    lines = (
        (_VERDICT, "Verdict", "out_verdict", verdict),
        (_ADVICE, "What it means", "out_advice", first_of(((c, quoted(w)) for c, w in advice.items()), otherwise)),
        (
            _SYSTEM,
            "Spreadsheet and system",
            "out_system",
            f'{program}&"; "&{_info("system")}&"; "&{_info("osversion")}',
        ),
        (_TIME, "Calculated at", "out_time", "NOW()"),
        (_LONG_ARRAYS, "Long array formulas", "out_long_arrays", _long_arrays()),
    )
    sheet.worksheet.set_row(_VERDICT, 30)
    for row, label, name, formula in lines:
        style = styles.INDENT | _LOOKS.get(row, {})
        sheet.text(row, 0, label, styles.HEADING)
        sheet.merge(row, 1, style)
        sheet.formula(row, 1, formula, style)
        sheet.define(name, row, 1)
    for block in ((_VERDICT, 1, _VERDICT, sheet.last_column), (first, 1, last, 1)):
        for word, colours in _COLOURS.items():
            sheet.style_when(block, f'LEFT($B{block[0] + 1},{len(word)})="{word}"', colours)


def _long_arrays() -> str:
    """Whether long array formulas work. It is no part of the verdict, since typed formulas work either way."""
    works = f"IFERROR(ABS(test_long_in_r1c1-{EXAMPLE_Z})<0.00001,FALSE)"
    answers = {works: "They work here.", 'LEFT(out_verdict,4)<>"PASS"': "Not known until the verdict is a pass."}
    otherwise = "They do not work here, so a report of 0.2.0 may show errors. Formulas that you type are not affected."
    return first_of(((condition, quoted(words)) for condition, words in answers.items()), quoted(otherwise))


def _info(kind: str) -> str:
    return f'IFERROR(INFO("{kind}"),"unknown")'
