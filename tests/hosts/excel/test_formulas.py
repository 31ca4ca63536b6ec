"""From a cell formula through the built VBA and xlwings to our functions, and back.

Each test runs with stubbed COM, and again under Wine with the add-in that `install` built there.
"""

import pytest

from tests.support import printed
from xl_gasvisc import udfs
from xl_gasvisc.cells.errors import ERROR_NUMBERS

from .rigs.link import FIRST_CELL_ERROR, block
from .rigs.workbook import ERRORS, Excel, error

EXAMPLE = "120,0.8,0.2,0.1,0.02,0.1"  # with 2000 psia, the BNS authors' worked example
Z, VISCOSITY = printed("0.794102141"), printed("0.0179054532")
GAS = "C1=85; C2=7; C3=3; CO2=3; N2=2"

# By argument name, enough to call any function. A function that needs more gets its own row in SPECIAL.
SAMPLES = {"p": 2000.0, "t": 200.0, "gas": 0.7, "composition": GAS, "p_over_z": 2000.0, "other": "H2", "ratio": 0.2}
CONDENSATE = "C1=80; C2=9; C3=5; C7+[153,0.81]=6"
SPECIAL = {
    "PVT_PSAT": (200.0, CONDENSATE),
    "PVT_TSAT": (1000.0, CONDENSATE),
    **dict.fromkeys(("PVT_CCE", "PVT_CVD"), (2000.0, 200.0, CONDENSATE)),
    "PVT_TUNE": (200.0, CONDENSATE, (("p", "Relative volume"), (5600.0, 1.0), (3000.0, 1.5))),
    "PVT_REPORT": ("summary", "t=200", GAS),
    "GAS_DECK": (((1000.0,), (2000.0,)), 200.0, GAS),
    "GAS_CHECK": ("BNS_Z", 2000.0, 200.0, 0.7),
    "GAS_STATUS": ("BNS_Z", 20000.0, 200.0, 0.7),
    "VISC_TUNE": ("PEDERSEN", 4000.0, 200.0, "C1=40; C7+[220,0.85]=60", 1.2),
}


@pytest.fixture(scope="module", params=["stub", pytest.param("wine", marks=pytest.mark.wine)])
def route(request):
    if request.param == "stub":
        yield request.getfixturevalue("addin"), request.getfixturevalue("stub_link")
    else:
        pc = request.getfixturevalue("windows_pc")
        pc.install_addin()
        with pc.link() as link:
            yield pc.addin, link


@pytest.fixture
def excel(route, monkeypatch):
    return Excel(*route, monkeypatch)


def close_to(rows):
    return [[cell if isinstance(cell, str) else pytest.approx(cell, rel=1e-9) for cell in row] for row in rows]


def sample_values(function):
    return SPECIAL.get(function.name) or [SAMPLES[a.name] for a in function.arguments if not a.optional]


def check_against_python(excel, function):
    values = sample_values(function)
    expected = function.call(*values)
    assert not {cell for row in expected for cell in row} & set(ERROR_NUMBERS)
    references = [f"{column}1" for column in "ABCDEFGHIJK"[: len(values)]]
    if function.name == "PVT_TUNE":  # its last argument is a table
        *values, table = values
        excel.fill("A2", table)
        references[-1] = "A2:B4"
    if function.name == "GAS_DECK":  # its first argument is a column
        excel.fill("A2", values[0])
        values, references[0] = [None, *values[1:]], "A2:A3"
    excel.fill("A1", [values])
    shown = excel.calculate(f"={function.name}({','.join(references)})")
    if function.name == "VISC_TUNE":  # where a fit stops depends on the platform's rounding
        assert [row[0] for row in shown] == [row[0] for row in expected]
        shown, expected = ([row for row in rows if row[0].startswith("AAD before")] for rows in (shown, expected))
    assert expected and shown == close_to(expected)


@pytest.mark.parametrize("function", udfs.FUNCTIONS.values(), ids=udfs.FUNCTIONS)
def test_every_function_gives_what_it_gives_in_python(excel, function):
    check_against_python(excel, function)


def test_the_published_example(excel):
    assert excel.calculate(f"=BNS_Z(2000,{EXAMPLE})") == [[Z]]
    assert excel.calculate(f"=BNS_VISC(2000,{EXAMPLE},,FALSE)") == [[VISCOSITY]]


def test_a_column_against_a_row_spills_a_table(excel):
    excel.fill("A1", [[None, 100.0, 200.0], [1000.0], [2000.0], [3000.0]])
    expected = [[udfs.BNS_VISC(p, t, 0.7)[0][0] for t in (100.0, 200.0)] for p in (1000.0, 2000.0, 3000.0)]
    assert excel.calculate("=BNS_VISC(A2:A4,B1:C1,0.7)") == close_to(expected)
    assert excel.calculate("=BNS_VISC(SEQUENCE(3)*1000,{100,200},0.7)") == close_to(expected)


def test_a_composition_in_a_range_equals_the_same_as_text(excel):
    excel.fill("A1", [["Methane", 85.0], ["Ethane", 7.0], ["Propane", 3.0], ["CO₂", 3.0], ["N2", 2.0]])
    expected = udfs.PEDERSEN_VISC(250.0, 93.0, GAS, "bara degC")
    assert excel.calculate('=PEDERSEN_VISC(250,93,A1:B5,"bara °C")') == close_to(expected)


def test_each_element_has_its_own_true_error(excel):
    excel.fill("A1", [[2000.0], [-5.0], ["abc"], ["=NA()"], ["=1/0"], [None], [True], ["'2000"]])
    shown = [Z, error("#NUM!"), error("#VALUE!"), error("#N/A"), error("#DIV/0!"), "", error("#VALUE!"), Z]
    assert excel.calculate(f"=BNS_Z(A1:A8,{EXAMPLE})") == [[cell] for cell in shown]
    assert excel.calculate(f"=BNS_Z({{2000,-5}},{EXAMPLE})") == [[Z, error("#NUM!")]]


def test_other_functions_see_the_errors(excel):
    assert excel.calculate(f"=ISERROR(BNS_Z(-5,{EXAMPLE}))") == [[True]]
    assert excel.calculate(f"=AVERAGE(BNS_Z({{2000;-5}},{EXAMPLE}))") == [[error("#NUM!")]]
    assert excel.calculate(f"=IFERROR(BNS_Z({{2000;-5}},{EXAMPLE}),7)") == [[Z], [7]]


def test_an_error_in_an_optional_argument_is_never_its_default(excel):
    assert excel.calculate("=BNS_Z(2000,120,0.8,NA())") == [[error("#N/A")]]


def test_the_newer_errors_pass_through(excel):
    excel.fill("A1", [["=SEQUENCE(2)"], ["in the way"], ["=FILTER({1},{0})"]])
    assert excel.calculate("=BNS_Z(A1,120,0.8)") == [[error("#SPILL!")]]
    assert excel.calculate("=BNS_Z(A3,120,0.8)") == [[error("#CALC!")]]


def test_a_skipped_argument_and_a_blank_cell_are_the_default(excel):
    expected = close_to(udfs.BNS_Z(2000.0, 120.0, 0.8, 0.0, 0.1))
    assert excel.calculate("=BNS_Z(2000,120,0.8,,0.1)") == expected
    assert excel.calculate("=BNS_Z(2000,120,0.8,A1,0.1,A2,A3,A4,A5)") == expected


def test_a_currency_format_does_not_round_the_value(excel):
    excel.fill("A1", [[0.712345678]])
    excel.range("A1").vba_set("NumberFormat", "$#,##0.00")
    assert excel.calculate("=BNS_Z(2000,120,A1)") == close_to(udfs.BNS_Z(2000.0, 120.0, 0.712345678))


@pytest.mark.parametrize(("reference", "reason"), [("(A1:A2,A4:A5)", "separate ranges"), ("A:B", "2000000 cells")])
def test_a_range_that_cannot_be_passed_is_refused_with_its_reason(excel, reference, reason):
    excel.fill("A1", [[2000.0]] * 5)
    assert excel.calculate(f"=BNS_Z({reference},120,0.8)") == [[error("#VALUE!")]]
    [[words]] = excel.calculate(f'=GAS_CHECK("BNS_Z",{reference},120,0.8)')
    assert words.startswith("Error: ") and reason in words


@pytest.mark.parametrize("order", [(0, 1), (1, 0)])
def test_workbooks_do_not_affect_each_other(excel, order):
    calls = [(250.0, 93.0, "C1=50; CO2=50", "bara degC"), (2000.0, 200.0, GAS, "psia F")]
    for index in order:
        excel.new_workbook()
        excel.fill("A1", [calls[index]])
        assert excel.calculate("=PEDERSEN_VISC(A1,B1,C1,D1)") == close_to(udfs.PEDERSEN_VISC(*calls[index]))


def test_a_column_longer_than_65536_rows_crosses_com_whole(windows_pc):
    pressures = [[2000.0]] * 99_999 + [[{"scode": FIRST_CELL_ERROR + ERRORS["#N/A"]}]]
    runtime = windows_pc.install_addin()
    with windows_pc.link() as link:
        result = link.call(runtime, "BNS_Z", block(pressures), *map(float, EXAMPLE.split(",")))["value"]
    assert result["bounds"] == [[0, 99_999], [0, 0]]
    assert list(dict.fromkeys(result["items"])) == [Z, "#N/A"]
