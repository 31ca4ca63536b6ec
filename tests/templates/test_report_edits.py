"""The PVT report while it is typed in, in a user's own Calc: there, text from our functions never equals other text."""

import re

import numpy as np
import pytest

from xl_gasvisc import udfs
from xl_gasvisc.answers.report import example

from ..support import NS_1, column, one
from .report_cases import CLEARED, PIPELINE, REPORT, ns_1_tuned

pytestmark = pytest.mark.calc
RESULTS = ("out_z", "out_density", "out_bg", "out_cg", "out_visc", "out_pseudop", "out_sg")
HUNDRED = [
    ("Component", "Mole %", "MW", "SG"),
    ("C1", 99.9901),
    *((f"Cut {n}", 1e-4, 90 + n / 9, 0.72) for n in range(99)),
]
# Each is typed and then taken back: a place, what is typed there, and what every page must then say.
FAULTS = {
    "121st row": ("Composition.A121", "C9", "outside the yellow cells of the sheet Composition"),
    "17th column": ("Composition.Q3", 1, "outside the yellow cells of the sheet Composition"),
    "41st pressure": ("Pressures.A46", 500, "outside the yellow cells of the sheet Pressures"),
    "13th stage": ("Depletion.N8", 500, "outside the yellow cells of the sheet Depletion"),
    "13th gas": ("Stages.N4", 70, "outside the yellow cells of the sheet Stages"),
    "31st measurement": ("Measured.B39", 0.02, "outside the yellow cells of the sheet Measured"),
    "misspelling": ("Composition.A9", "Methnae", "'Methnae' in row 9 "),
    "no temperature": ("Sample.B19", "", "the temperature needs a number"),
    "standard pressure in bar": ("Sample.B21", 1.01325, "is no standard pressure in psia"),
}
SHORTER = {  # what is left when two columns of another gas, and its five stages, are pasted over the example
    "in_sample": "Mine",
    "in_composition": [example.COMPOSITION[0], ("Methane", 99), *[()] * 9, ("Heptanes plus", 1, 184, 0.816)],
    "in_stage_p": [[5000, 4000, 3000, 2000, 1500, 1214.7, 714.7]],
    "in_stage_liquid": [[0, 1, 2, 3, 2, 20.2, 19.3]],
    "in_stage_z": [[1.1, 1.0, 0.972, 0.9, 0.9]],  # one of them is the example's by chance
    "in_stages": [("Component", "Mole %"), ("Methane", 100), *[()] * 10, ("MW", *example.STAGE_MW)],
}
STEPS = {
    "DAK": {"in_method": "DAK", "in_p": column(8000, None, "5000", 3000, "2,000")},
    "liquid": {"in_method": "GERG", "in_composition": [("CO2", 95), ("C1", 5)], "in_t": 60, "in_p": column(2000, 300)},
    "another gas": {"in_method": "GERG", "in_p": column(500, 1000), "in_composition": PIPELINE, "in_t": 100},
    "pasted over": CLEARED | SHORTER,
    "cleared": {"in_composition": PIPELINE} | CLEARED | {"in_sample": "=1+1"},
}
SCRIPT = """
document = load("pvt_report.xlsx")
result = {}
def named(name):
    return document.NamedRanges.getByName(name).ReferredCells
def printed(sheet):
    [area] = sheet.PrintAreas
    return sheet.getCellRangeByPosition(0, 0, area.EndColumn, area.EndRow)
def look(step):
    document.calculate()
    pages = [sheet for sheet in document.Sheets if sheet.NamedRanges.hasByName("xl_gasvisc_print")]
    result[step] = {name: [row[0] for row in named(name).getDataArray() if row[0] != ""] for name in NAMES}
    result[step]["banners"] = [sheet.getCellRangeByName("A2").String for sheet in pages]
    cells = [cell for sheet in pages for row in printed(sheet).getDataArray() for cell in row]
    result[step]["numbers"] = sum(isinstance(cell, float) for cell in cells)
def fill(step, inputs):
    for name, rows in inputs.items():
        rows = rows if isinstance(rows, (list, tuple)) else [[rows]]
        grid = [[""] * len(row) for row in named(name).getDataArray()]
        for r, row in enumerate(rows):
            grid[r][: len(row)] = ["" if value is None else value for value in row]
        named(name).setDataArray(grid)
    look(step)
document.enableAutomaticCalculation(False)
for step, inputs in STEPS.items():
    fill(step, inputs)
for step, (place, value, _) in FAULTS.items():
    sheet, address = place.split(".")
    typed = document.Sheets.getByName(sheet).getCellRangeByName(address)
    before, typed.Formula = typed.Formula, str(value)
    look(step)
    typed.Formula = before
fill("hundred", {"in_composition": HUNDRED, "in_t": 300})
"""


@pytest.fixture(scope="module")
def seen(user):
    """After each edit. An error is None."""
    user.own(REPORT)
    names = (*RESULTS, "out_status", "report_pages", "report_dew")
    return user.in_calc(f"NAMES, STEPS, FAULTS, HUNDRED = {(names, STEPS, FAULTS, HUNDRED)!r}{SCRIPT}")


def test_dak_gives_every_property_and_a_bad_pressure_spoils_only_its_row(seen):
    found = seen["DAK"]
    rows = udfs.GAS_TABLE(column(8000.0, 5000.0, 3000.0), 280.0, NS_1, None, f"{ns_1_tuned()}; method=dak")[1:]
    for c, name in enumerate(("out_z", "out_visc", "out_density", "out_bg", "out_cg", "out_pseudop"), 2):
        assert found[name] == [*(pytest.approx(row[c], rel=1e-9) for row in rows), None]
    assert [status[:5] for status in found["out_status"][1:]] == ["Warni", "Warni", "Error"]
    assert all(banner.startswith("Error: on Pressures, pressure 5: p = '2,000'") for banner in found["banners"])


def test_a_liquid_has_no_pseudopressure_and_its_gas_has(seen):
    found, gas = seen["liquid"], "CO2=95; C1=5"
    assert found["out_z"] == pytest.approx(np.ravel(udfs.GERG_Z(column(2000, 300), 60.0, gas)), rel=1e-9)
    assert found["out_pseudop"] == pytest.approx([one(udfs.GAS_PSEUDOP(300.0, 60.0, gas))], rel=1e-9)


def test_the_examples_measurements_beside_another_gas_are_named_on_every_page_and_not_used(seen):
    left, cleared = seen["another gas"], seen["cleared"]
    [banner] = set(left["banners"])
    assert re.match(r"Error: .*example's.*sample name.*dew point.*produced.*liquid.* Z .*gases", banner)
    assert left["report_pages"] == cleared["report_pages"] == ["Report, Properties, Envelope, Notes"]
    expected = np.ravel(udfs.GERG_Z(column(500, 1000), 100.0, [list(row) for row in PIPELINE]))
    assert left["out_z"] == cleared["out_z"] == pytest.approx(expected, rel=1e-9)
    assert cleared["banners"][0] == "=1+1, at 100 °F" and cleared["numbers"] > 0


def test_so_are_the_ends_of_its_tables_under_shorter_ones(seen):
    [banner] = set(seen["pasted over"]["banners"])
    assert banner.endswith(": MW and SG in row 12 (Composition), liquid (Depletion), gases or their MW (Stages)")


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_is_told_on_every_page_and_leaves_no_number(seen, fault):
    found = seen[fault]
    [banner] = set(found["banners"])
    assert banner.startswith("Error: ") and FAULTS[fault][2] in banner
    assert found["numbers"] == 0
    assert {value for name in RESULTS for value in found[name]} == {None}


def test_the_hundredth_component_counts(seen):
    gas = [[*row, *[None] * (4 - len(row))] for row in HUNDRED]
    assert seen["hundred"]["out_sg"] == pytest.approx([one(udfs.GAS_SG(gas))], rel=1e-10)
    assert "Components" in seen["hundred"]["report_pages"][0]
