"""What Excel demands of a file, and neither Calc nor ironcalc enforces."""

import re
from functools import cache

import pytest
from openpyxl.formula import Tokenizer
from openpyxl.utils import FORMULAE
from pyopenvba.formula._r1c1 import from_a1

from xl_gasvisc.templates import NAMES
from xl_gasvisc.udfs import FUNCTIONS

from .engines import committed, named_cell

NEWER = {"_xlfn.LAMBDA", "_xlfn.LET", "_xlfn.MAP", "_xlfn.ISOMITTED", "_xlfn.SEQUENCE"}
LOOKS_LIKE_A_CELL = re.compile(r"[a-z]{1,3}\d+$|r?c?$|(r\d*)?c\d|r\d", re.IGNORECASE)
LAMBDAS = {name: defined.attr_text for name, defined in committed("bns_lambda").defined_names.items()}


@cache
def formulas(name):
    workbook = committed(name)
    cells = (cell for sheet in workbook for row in sheet.iter_rows() for cell in row if cell.data_type == "f")
    return [
        *(getattr(cell.value, "text", cell.value) for cell in cells),
        *(f"={defined.attr_text}" for defined in workbook.defined_names.values()),
    ]


@cache
def tokens(formula):
    return Tokenizer(formula).items


def functions(name):
    opened = (t.value for f in formulas(name) for t in tokens(f) if t.type == "FUNC" and t.subtype == "OPEN")
    return {call[:-1].removeprefix(":") for call in opened}  # the tokenizer joins a range's colon to what follows


def test_the_explicit_workbook_uses_only_functions_of_excel_2007():
    """openpyxl lists those of the file format's first edition."""
    assert {"ACOS", "IFERROR"} <= functions("bns_explicit") <= FORMULAE
    assert not FORMULAE & {"LET", "IFS", "TEXTJOIN"}


def test_the_report_uses_only_our_functions_and_those_of_excel_2007():
    assert {"GAS_TABLE", "PVT_REPORT"} <= functions("pvt_report") - FORMULAE <= set(FUNCTIONS)


def test_the_report_makes_few_calls_and_looks_for_no_words():
    calls = [t for f in formulas("pvt_report") for t in tokens(f) if t.type == "FUNC" and t.value[:-1] in FUNCTIONS]
    assert 0 < len(calls) <= 100
    rules = [
        f"={formula}"
        for sheet in committed("pvt_report")
        for block in sheet.conditional_formatting
        for rule in block.rules
        for formula in rule.formula
    ]
    assert rules
    assert not [f for f in (*formulas("pvt_report"), *rules) if re.search(r'(FIND|SEARCH|LEFT|RIGHT)\(|.="[^"]', f)]


def test_the_self_test_uses_all_our_functions_and_otherwise_those_of_excel_2007():
    assert functions("self_test") - FORMULAE == set(FUNCTIONS)


def test_the_explicit_workbook_needs_no_array_entry_or_iteration():
    workbook = committed("bns_explicit")
    assert not workbook.calculation.iterate
    assert not any(sheet.array_formulae for sheet in workbook)


def test_newer_functions_and_all_variables_carry_their_prefixes():
    assert functions("bns_lambda") - FORMULAE - set(LAMBDAS) == NEWER
    for name, formula in LAMBDAS.items():
        operands = {t.value for t in tokens(f"={formula}") if t.subtype == "RANGE"}
        assert all(re.fullmatch(r"_xl(pm|op)\.\w+", operand) for operand in operands), name


@pytest.mark.parametrize("name", NAMES)
def test_no_name_or_variable_reads_as_a_cell_or_a_function(name):
    names = {*committed(name).defined_names, *re.findall(r"_xl(?:pm|op)\.(\w+)", " ".join(formulas(name)))}
    assert all(map(LOOKS_LIKE_A_CELL.match, ("co2", "h2", "r", "c", "c1_x", "r2")))
    assert not [word for word in names if LOOKS_LIKE_A_CELL.match(word) or word.upper() in FORMULAE or len(word) > 255]


@pytest.mark.parametrize("name", NAMES)
def test_lengths_nesting_and_arguments(name):
    for formula in formulas(name):
        assert len(formula) <= 8192
        arguments = []
        for token in tokens(formula):
            if token.subtype == "OPEN":
                arguments.append(1)
            elif token.subtype == "CLOSE":
                assert arguments.pop() <= 253  # a LET takes 126 pairs and a result
            elif token.type == "SEP":
                arguments[-1] += 1
            assert len(arguments) <= 64
            assert token.subtype != "TEXT" or len(token.value) <= 255


def array_lengths(name):
    """For each array formula, by sheet and cell, its length in A1 style and in R1C1 style."""
    cells = (sheet[block.split(":")[0]] for sheet in committed(name) for block in sheet.array_formulae.values())
    return {
        (cell.parent.title, cell.coordinate): (len(text), len(from_a1(text, cell.row, cell.column)))
        for cell in cells
        for text in [cell.value.text]
    }


@pytest.mark.parametrize("name", NAMES)
def test_array_formulas_fit_in_what_vba_can_write(name):
    """FormulaArray takes 255 characters, and it is not known in which style Excel counts them.

    The add-in's repair writes plain names, so the length of another user's path does not count.
    """
    lengths = array_lengths(name)
    assert [place for place, (a1, _) in lengths.items() if a1 > 255] == []
    too_long = [place for place, (_, r1c1) in lengths.items() if r1c1 > 255]
    if name == "self_test":  # one formula is there to find out what Excel does with such a one
        probe = named_cell(committed(name), "test_long_in_r1c1")
        assert too_long == [(probe.parent.title, probe.coordinate)]
    else:
        assert too_long == []


def test_each_lambda_is_short_enough_to_edit_in_the_name_manager():
    assert max(len(re.sub(r"_xl\w\w\.", "", formula)) for formula in LAMBDAS.values()) < 2084


@pytest.mark.parametrize("name", NAMES)
def test_no_minus_sign_stands_before_a_power(name):
    """Excel takes -x^2 as (-x)^2."""
    for formula in formulas(name):
        items = tokens(formula)
        for sign, base, after in zip(items, items[1:], items[2:], strict=False):
            assert sign.type != "OPERATOR-PREFIX" or (base.type == "OPERAND" and after.value != "^"), formula
