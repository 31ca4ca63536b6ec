"""examples.xlsx shows what the functions give. Evidence: the same calls in Python, Calc, and the measurements' file."""

import csv
import re
from pathlib import Path

import pytest
from openpyxl.formula import Tokenizer
from openpyxl.utils import FORMULAE, coordinate_to_tuple

from xl_gasvisc import udfs
from xl_gasvisc.cli import main
from xl_gasvisc.templates.styles import INPUT

from ..hosts.calc import rig
from .engines import committed, everything, load
from .test_excel_rules import functions

WORKBOOK, STORED = committed("examples"), committed("examples", data_only=True)
CALLS_US = re.compile(rf"\b({'|'.join(udfs.FUNCTIONS)})\(")
REFERENCE = re.compile(r"(?<![\w\"])(\$?)([A-Z])(\$?)(\d+)\b")
CALCULATING_SHEETS = WORKBOOK.sheetnames[1:]


def cells_of(sheet):
    return [cell for row in sheet.iter_rows() for cell in row]


def formulas_of(sheet):
    """By the address of the cell, or of an array's range."""
    held = ((cell.coordinate, cell.value) for cell in cells_of(sheet) if cell.data_type == "f")
    return {getattr(formula, "ref", at): getattr(formula, "text", formula) for at, formula in held}


def rows_at(sheet, place):
    return [[cell.value for cell in row] for row in sheet[place if ":" in place else f"{place}:{place}"]]


def index(rows, row, column):
    return [[cells[column - 1]] for cells in (rows if row == 0 else [rows[row - 1]])]


def in_python(formula, sheet):
    """The rows that a formula of our functions, INDEX and ROWS gives for the values on `sheet`."""
    words = []
    for token in Tokenizer(re.sub(",(?=,)", ",None", formula)).items:
        is_reference = token.subtype == "RANGE" and token.value != "None"
        words.append(repr(rows_at(sheet, token.value.replace("$", ""))) if is_reference else token.value)
    text = re.sub(r"\{(.*?)\}", lambda array: f"[[{array[1].replace(';', '],[')}]]", "".join(words))
    builtins = {"INDEX": index, "ROWS": lambda rows: [[len(rows)]]}
    return eval(text, builtins | {name: getattr(udfs, name) for name in udfs.FUNCTIONS})


def about(value, tolerance):
    return pytest.approx(value, rel=tolerance) if isinstance(value, float) else value


def assert_as_in_python(values):
    calls = {at: formula for at, formula in formulas_of(WORKBOOK[values.title]).items() if CALLS_US.search(formula)}
    assert calls
    for place, formula in calls.items():
        shown = [["" if cell is None else cell for cell in row] for row in rows_at(values, place)]
        expected = [[about(cell, 1e-9) for cell in row] for row in in_python(formula, values)]
        assert shown == expected, (values.title, place)


@pytest.mark.parametrize("name", CALCULATING_SHEETS)
def test_the_stored_values_are_those_of_the_python_functions(name):
    assert_as_in_python(STORED[name])


def test_every_function_has_an_example():
    sheet = WORKBOOK["All functions"]
    examples = {sheet[f"A{at[1:]}"].value: formula for at, formula in formulas_of(sheet).items()}
    remedy = "add a line to templates/examples/all_functions.py, and run: python -m xl_gasvisc.templates examples"
    assert sorted(examples) == sorted(udfs.FUNCTIONS), remedy
    assert [name for name, formula in examples.items() if f"{name}(" not in formula] == []


def test_it_uses_only_our_functions_and_those_of_excel_2007():
    assert functions("examples") - FORMULAE == set(udfs.FUNCTIONS)


def test_the_only_errors_and_warnings_are_those_that_teach():
    doubt = re.compile(r"#|Err|Warning|(error|check input|out of range|inaccurate|liquid|two-phase)$")
    found = {place for place, value in everything(STORED).items() if doubt.match(str(value))}
    beside = {cell.value: cell.row for cell in WORKBOOK["All functions"]["A"]}
    assert found == {
        "Contents!A21",  # the key to the colours
        "Quick check!B26",
        "Quick check!B27",
        "Many samples!Q11",  # the flow line
        *(f"Sour gas and hydrogen!G{row}" for row in range(9, 17)),  # LGE
        *(f"All functions!C{beside[name]}" for name in ("GAS_STATUS", "GAS_CHECK")),
    }


@pytest.mark.parametrize("name", CALCULATING_SHEETS)
def test_a_formula_shown_as_text_is_that_of_the_cell_beside_it_or_named_there(name):
    sheet, formulas = WORKBOOK[name], formulas_of(WORKBOOK[name])
    texts = [cell for cell in cells_of(sheet) if cell.data_type == "s" and cell.value.startswith("=")]
    assert texts
    for text in texts:
        beside = [cell for cell in sheet[text.row][: text.column - 1] if cell.value is not None]
        assert text.value in [formulas.get(cell.coordinate) or formulas.get(cell.value) for cell in beside]


def in_r1c1(formula, place):
    row, column = coordinate_to_tuple(place.partition(":")[0])

    def part(letter, is_absolute, number, origin):
        return f"{letter}{number}" if is_absolute else f"{letter}[{number - origin}]".removesuffix("[0]")

    return REFERENCE.sub(
        lambda at: part("R", at[3], int(at[4]), row) + part("C", at[1], ord(at[2]) - ord("A") + 1, column), formula
    )


def test_array_formulas_fit_in_255_characters_in_both_reference_styles():
    assert in_r1c1("=GERG_Z(A5:A9,$B$2,C$5)", "C5:C9") == "=GERG_Z(RC[-2]:R[4]C[-2],R2C2,R5C)"
    arrays = [(at, formula) for sheet in WORKBOOK for at, formula in formulas_of(sheet).items() if ":" in at]
    assert max(max(len(formula), len(in_r1c1(formula, at))) for at, formula in arrays) <= 255


def test_the_contents_lead_to_every_sheet():
    links = {cell.value: cell.hyperlink.location for cell in WORKBOOK["Contents"]["A"] if cell.hyperlink}
    assert {name: place.replace("'", "") for name, place in links.items()} == {
        name: f"{name}!A1" for name in CALCULATING_SHEETS
    }


def test_the_measured_viscosities_are_those_of_the_credited_source():
    with (Path(__file__).parents[2] / "tools/validation/data/locke2015_c1_co2.csv").open(encoding="utf-8") as file:
        published = {
            (float(row["p_MPa"]), float(row["T_K"]), float(row["visc_uPas"])): row["composition"]
            for row in csv.DictReader(file)
        }
    sheet = STORED["Compare and tune"]
    [gas] = {published[tuple(row)] for row in rows_at(sheet, "A7:C16")}
    assert udfs.GAS_SG(gas) == [[pytest.approx(udfs.GAS_SG(sheet["B5"].value)[0][0])]]


def test_the_tuned_column_has_the_deviation_that_the_tuning_reports():
    sheet = STORED["Compare and tune"]
    tuning, deviations = dict(rows_at(sheet, "L21:M26")), [100 * abs(row[0]) for row in rows_at(sheet, "M7:M16")]
    assert sum(deviations) / len(deviations) == pytest.approx(tuning["AAD after %"], rel=1e-4)
    assert tuning["AAD after %"] < tuning["AAD before %"] / 2


@pytest.mark.calc
def test_in_calc_the_results_follow_the_yellow_cells(tmp_path):
    """Every yellow number is made 0.5 % smaller, and the spare rows get a component and a sample."""
    workbook = committed("examples")
    for cell in (cell for sheet in workbook for cell in cells_of(sheet)):
        if cell.fill.fgColor.rgb == INPUT["bg_color"].replace("#", "FF") and isinstance(cell.value, int | float):
            cell.value *= 0.995
    workbook["Property table"]["A28"], workbook["Property table"]["B28"] = "Helium", 0.5
    for column, value in {"A": "New", "D": 100, "K": 2000, "L": 150}.items():
        workbook["Many samples"][f"{column}17"] = value
    workbook.save(tmp_path / "mine.xlsx")
    changed = load(rig.recalculated(tmp_path / "mine.xlsx"), data_only=True)

    for name in CALCULATING_SHEETS:
        assert_as_in_python(changed[name])
    assert not [place for place, value in everything(changed).items() if str(value).startswith("#")]
    assert changed["Many samples"]["N17"].value == pytest.approx(udfs.GERG_Z(2000, 150, "methane")[0][0])
    results = {
        "Quick check": "B13:B17",
        "Property table": "I6:N15",
        "Many samples": "N6:P12",
        "Sour gas and hydrogen": "E23:F30",
        "Compare and tune": "G7:J18",
        "Condensate": "H7:P12",
        "Mix and recombine": "B26:D29",
        "Material balance": "C12:C21",
        "Simulator tables": "D14:D22",
        "All functions": "C14:C24",
    }
    for name, place in results.items():
        for old, new in zip(rows_at(STORED[name], place), rows_at(changed[name], place), strict=True):
            assert not [a for a, b in zip(old, new, strict=True) if a == about(b, 1e-7)], name


@pytest.mark.calc
def test_in_calc_a_condensate_with_no_dew_point_is_calculated_and_called_inaccurate(tmp_path):
    workbook = committed("examples")
    workbook["Condensate"]["B6"] = None
    workbook.save(tmp_path / "mine.xlsx")
    sheet = load(rig.recalculated(tmp_path / "mine.xlsx"), data_only=True)["Condensate"]
    assert_as_in_python(sheet)
    assert sheet["B27"].value == sheet["Q9"].value == "inaccurate"


def test_a_frozen_copy_keeps_every_value_and_chart_and_needs_no_add_in(tmp_path):
    mine, frozen = tmp_path / "mine.xlsx", tmp_path / "frozen.xlsx"
    assert main(["template", "examples", str(mine)]) == 0
    assert main(["freeze", str(mine), str(frozen)]) == 0
    assert everything(load(frozen, data_only=True)) == everything(STORED)
    workbook = load(frozen)
    assert not [formula for sheet in workbook for formula in formulas_of(sheet).values() if CALLS_US.search(formula)]
    assert [len(sheet._charts) for sheet in workbook] == [0, 0, 2, 0, 2, 1, 2, 1, 0, 1, 0, 0]
