"""Seeded property tests over every function, present and future."""

import math
import random

import pytest

from tests.support import DIV0, GAS_5, NA, OIL, PIPELINE, column
from xl_gasvisc import udfs
from xl_gasvisc.cells.errors import ERROR_NUMBERS

JUNK = [
    None,
    "",
    " ",
    True,
    False,
    NA,
    DIV0,
    "abc",
    "3,000",
    "5%",
    "200 bara",
    "93 °C",
    "=",
    "C1",
    "C1=",
    "C7+",
    "Total",
]
JUNK += [
    0.0,
    -1.0,
    1.0,
    7,
    1e-300,
    1e-12,
    1e12,
    1e300,
    -1e300,
    math.inf,
    math.nan,
    10**400,
    "1e999",
    "\x00",
    "²",
    "x" * 400,
]
TABLE = (
    ("Component", "mol %", "MW"),
    ("C1", 90.0, None),
    ("CO2", 6.0, None),
    ("C7+", 4.0, 140.0),
    ("Total", 100.0, None),
)
GASES = [GAS_5, PIPELINE, OIL, "H2=1", "C3=1", "H2O=1", "He=50; nC20=50", TABLE]
EXPANSION = (("p", "Relative volume"), (4857.0, 1.0), (3000.0, 1.45))
SOUND = {
    "p": [14.7, 200.0, 850.0, 3000.0, 9000.0, 25000.0],
    "t": [-100.0, 60.0, 150.0, 300.0, 900.0],
    "gas": [0.6, 0.9, 1.5, *GASES],
    "composition": GASES,
    "other": GASES,
    "ratio": [0.0, 0.2, 0.7, 1.0],
    "p_over_z": [14.7, 850.0, 3000.0, 9000.0],
    **{name: [None, None, 0.0, 0.005, 0.1] for name in ("co2", "h2s", "n2", "h2")},
    "units": [None, None, "psig F", "bara K"],
    "options": [None, None, None, "phase=gas", "phase=liquid", "eos=srk", "lumps=3", "z=bns"],
    "ag": [None, True, False],
    "z": [None, 0.9],
    "density": [None, None, 0.2, 8.0, 45.0],
    "models": [None, "all", "PEDERSEN; bns", "GERG_Z", "none"],
    "measured": [None, 0.02, 0.5],
    "cce": [EXPANSION],
    "cvd": [None, None, (("p", "Liquid (%)"), (3000.0, 9.0))],
    "part": ["sample", "results", "properties", "cce", "cvd", "gases", "models", "z chart", "notes"],
    "settings": ["t=267; dew=4857; tune=no", "t=60; method=DAK; units=metric", "t=150; viscosity_z=measured"],
    "pressures": [3000.0, 850.0, 14.7, 0.9],
    "depletion": [None, 3000.0, 9.0],
    "stages": [None, None, "C1", 100.0],
    "viscosities": [None, 3000.0, 0.02],
    "model": ["friction", "lbc", "pedersen", "bns"],
}
FUNCTIONS = [f for name, f in udfs.FUNCTIONS.items() if name not in ("GAS_CHECK", "GAS_STATUS", "GAS_VERSION")]
PER_ELEMENT = [f for f in FUNCTIONS if f.model and not f.name.endswith("_STEPS")]
WARNED = ("OK", "check input", "out of range", "inaccurate", "liquid", "two-phase")
NUMERIC = ("p", "t", "co2", "h2s", "n2", "h2", "ag", "z", "density")


def any_cell(rng, name, junk=0.12):
    return rng.choice(JUNK if rng.random() < junk else SOUND[name])


def any_argument(rng, name):
    if rng.random() < 0.8:
        return any_cell(rng, name)
    height, width = rng.choice([(3, 1), (3, 1), (1, 2), (3, 2), (1, 1)])
    return tuple(tuple(any_cell(rng, name, 0.3) for _ in range(width)) for _ in range(height))


def assert_fit_for_cells(rows, may_hold_words):
    assert type(rows) is list
    assert {type(row) for row in rows} == {list}
    assert len({len(row) for row in rows}) == 1
    for cell in (cell for row in rows for cell in row):
        if type(cell) is float:
            assert math.isfinite(cell)
        else:
            assert type(cell) is str
            assert len(cell) <= 255 if may_hold_words else cell == "" or cell in ERROR_NUMBERS


@pytest.mark.parametrize(
    "function", [pytest.param(f, id=f.name, marks=[pytest.mark.long] * f.name.startswith("PVT")) for f in FUNCTIONS]
)
def test_any_cells_give_numbers_blanks_or_errors_and_the_checks_agree(function):
    rng = random.Random(function.name)
    numbers = 0
    for _ in range(150):
        args = [any_argument(rng, argument.name) for argument in function.arguments]
        rows, words = function.call(*args), udfs.GAS_CHECK(function.name, *args)
        assert_fit_for_cells(rows, function not in PER_ELEMENT)
        assert_fit_for_cells(words, True)
        for lines in zip(rows, words, udfs.GAS_STATUS(function.name, *args), strict=True):
            for cell, verdict, status in zip(*lines, strict=True):
                is_line = function.name == "GAS_DECK" and cell != "" and cell not in ERROR_NUMBERS
                numbers += (is_result := type(cell) is float or is_line)
                start = ("OK", "Warning: ") if is_result else "Error: " if cell in ERROR_NUMBERS else None
                assert verdict.startswith(start) if start else verdict == cell, args
                assert status in (
                    WARNED if is_result and verdict != "OK" else ["error" if start == "Error: " else verdict]
                )
    assert numbers


@pytest.mark.parametrize("function", PER_ELEMENT, ids=lambda function: function.name)
def test_an_array_equals_its_elements_called_singly(function):
    rng = random.Random(function.name)
    names = [argument.name for argument in function.arguments]
    for gas in (0.9, GAS_5, "C3=1") if "gas" in names else (GAS_5, OIL, "C3=1"):
        fixed = {"gas": gas, "composition": gas}
        varied = NUMERIC if gas == 0.9 else ("p", "t")
        calls = [[any_cell(rng, n, 0.05) if n in varied else fixed.get(n) for n in names] for _ in range(40)]
        columns = [column(*cells) if n in varied else cells[0] for n, *cells in zip(names, *calls, strict=True)]
        singly = [function.call(*args)[0][0] for args in calls]
        assert [row[0] for row in function.call(*columns)] == [
            x if type(x) is str else pytest.approx(x, rel=1e-11) for x in singly
        ]


@pytest.mark.long
def test_any_damage_to_a_table_gives_an_answer_or_an_error():
    rng = random.Random(3)
    cells = [*JUNK, *(cell for row in TABLE for cell in row), "wt %", "Tc (K)", "Pc bar", "SG", "ppm", "C7", "Stage 1"]
    for _ in range(4000):
        table = [[*row, None] for row in TABLE]
        for _ in range(rng.randrange(1, 9)):
            rng.choice(table)[rng.randrange(4)] = rng.choice(cells)
        table = [row[rng.random() < 0.01 :] for row in table[rng.randrange(2) : rng.randrange(2, 7)]]
        if rng.random() < 0.3:
            table = list(zip(*table, strict=False))
        assert_fit_for_cells(udfs.BNS_Z(3000, 200, table), False)
        assert_fit_for_cells(udfs.GAS_COMPOSITION(table), True)
