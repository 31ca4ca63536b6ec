"""Measured tables are read as a person would. Evidence: headings as laboratories word them, with made-up numbers."""

import numpy as np
import pytest

from xl_gasvisc.cells.errors import Refusal
from xl_gasvisc.cells.units import read_units
from xl_gasvisc.constants import ATM, PSI
from xl_gasvisc.engine.studies import quantities as q
from xl_gasvisc.engine.studies.headings import PRESSURE, UNUSED, read_heading
from xl_gasvisc.engine.studies.reading import read_table

FIELD = read_units("")
HEADINGS = {  # by experiment, quantity, and what a 1 under the heading is in Pa, kg/m3 or percent
    ("cce", PRESSURE, PSI): ["p", "Pressure", "PRESSURE, PSIA", "Press. (psi abs)", "P_psia", "Cell pressure"],
    ("cce", PRESSURE, PSI + ATM): ["Pressure (psig)", "Pressure psi(g)", "Reservoir Pressure, PSIG"],
    ("cce", PRESSURE, 1e6): ["Pressure [MPa]", "(MPa)", "p / MPa", "p/MPa", "Pressure MPaa"],
    ("cce", q.RELATIVE_VOLUME, 1): [
        "Relative Volume (1)", "Rel. Vol.", "V/Vsat", "Relative volume, V/Vd", "rel_vol", "Vr = V/Vb", "RelVol",
        "Relative total volume (Vt/Vsat)", "Relative Volume [-]", "Relative Volume (A)", "Relative volume (vol/vol)",
    ],
    ("cce", q.LIQUID, 1): [
        "Liquid (% of saturation volume)", "Liquid Drop Out (% of Vsat)", "Retrograde liquid, % of dew-point volume",
        "Liquid dropout (%)", "Liq. vol. %Vd", "Vl/Vsat (%)", "liq_pct_sat", "Liquid Volume, % of Volume at Psat",
        "Retrograde Liquid Volume Percent of Hydrocarbon Pore Space", "Liquid, % of volume at bubble point",
    ],
    ("cce", q.LIQUID, 100): ["Vl/Vsat", "Liquid dropout (fraction)", "Vo/Vd"],
    ("cce", q.LIQUID_OF_TOTAL, 1): ["Liquid Volume (% of Vtot)", "Liquid % of total volume", "% liquid (Vliq/Vtotal)"],
    ("cce", q.GAS_FRACTION, 100): ["Gas mole fraction"],
    ("cce", q.GAS_FRACTION, 1): ["Vapour mol %"],
    ("cce", q.ONE_PHASE_Z, 1): [
        "Z", "Z-Factor (-)", "Deviation Factor Z", "Compressibility factor", "Single-phase Z", "Z = PV/nRT",
    ],
    ("cce", q.DENSITY, 1000): ["Fluid Density (g/cc)", "Density, gm/cc", "Single phase density g/cm³", "ρ (g cm-3)"],
    ("cce", q.LIQUID_DENSITY, 1): ["Oil density (kg/m³)", "Liquid phase density, kg m-3"],
    ("cce", UNUSED, 1): [
        "Gas viscosity (cP)", "Y-Function [2]", "Y", "Compressibility (1/psi)", "Bg", "P/Z", "Stage", "µg (cP)",
        "Cumulative Liquid Recovery (STB/MMscf)",
    ],
    ("cvd", q.LIQUID, 1): ["Liquid %", "Liquid volume", "Liquid saturation (%)", "Liquid (% of cell volume)"],
    ("cvd", q.PRODUCED, 1): [
        "Produced (cumulative mol %)", "Cumulative Produced Fluid (mole %)", "Cum. gas produced, % of initial", "Gp %",
        "Wellstream produced, cumulative percent of original", "Moles recovered (%)",
    ],
    ("cvd", q.GAS_Z, 1): ["Gas Z", "Z", "Gas Deviation Factor (-)", "Equilibrium gas Z-factor", "Zg", "Z vapour"],
    ("cvd", q.TWO_PHASE_Z, 1): ["Two-phase Z", "2-Phase Z Factor", "Two-Phase Gas Deviation Factor (Z2ph)", "Z2"],
    ("cvd", q.GAS_GRAVITY, 1): ["Gas gravity", "Gas specific gravity (Air = 1.000)", "Gas SG"],
    ("cvd", q.GAS_GRAVITY, 1 / 28.97): ["Gas MW", "Wellstream molecular weight (g/mol)"],
}  # fmt: skip
PLAIN = [["Pressure", "Relative volume", "Z"], [6000, 0.95, 1.1], [5000, 1.0, 1.0], [4000, 1.15, None]]


@pytest.mark.parametrize(("meaning", "text"), [(key, text) for key, texts in HEADINGS.items() for text in texts])
def test_a_laboratorys_heading(meaning, text):
    experiment, name, one = meaning
    heading = read_heading(text, experiment, FIELD)
    assert (heading.name, heading.unit.to_si(1.0)) == (name, pytest.approx(one))


@pytest.mark.parametrize(
    ("experiment", "text", "words"),
    [
        ("cce", "Liquid %", "ambiguous"),
        ("cce", "Liquid saturation", "ambiguous"),
        ("cce", "Liquid fraction", "ambiguous"),
        ("cvd", "Density", "ambiguous"),
        ("cce", "Pressure (psi)", "gauge or absolute"),
        ("cce", "Density (bara)", "not one of"),
        ("cce", "Produced (%)", "order of cce and cvd"),
        *(("cce", text, "unknown") for text in ("Wax", "Volume (cc)", "Liquid mole fraction", "Density (stone/pint)")),
        *(("cvd", text, "unknown") for text in ("Liquid Z", "Calculated Z", "Liquid produced", "Volume (%)")),
    ],
)
def test_a_heading_is_never_guessed(experiment, text, words):
    with pytest.raises(Refusal, match=words) as raised:
        read_heading(text, experiment, FIELD)
    assert text in str(raised.value)


@pytest.mark.parametrize(
    "table",
    [
        PLAIN,
        [[None, *row, ""] for row in [[None] * 3, *PLAIN[:2], [""] * 3, *PLAIN[2:], *[[None] * 3] * 300]],
        [list(column) for column in zip(*PLAIN, strict=True)],
        [[*row, heading] for row, heading in zip(PLAIN, ("Anything", None, "Dew point", None), strict=True)],
        [PLAIN[0], ["6 000", "0,95", "1,1"], ["5000 Psat", "1,000", 1], ["4000 psia", 1.15, "n/a"]],
        [PLAIN[0], ["6,000", ".95", "1.1"], ["5,000*", "1.000", 1], ["4,000.0", 1.15, "-"]],
        [
            ["Table 4: expansion at 200 F", None, None, None],
            ["Saturation pressure", 5000, "psia", None],
            [None, None, "Relative", "Deviation"],
            ["Pressure", None, "Volume", "Factor"],
            ["(psia)", "(MPa)", "[1]", "Z"],
            [6000, 41.37, 0.95, 1.1],
            [5000, 34.47, 1.0, 1.0],
            ["Two phases", None, None, None],
            [4000, 27.58, 1.15, float("nan")],
            ["1) Volume per volume at 5000 psia", None, None, None],
        ],
    ],
)
def test_one_table_in_several_layouts(table):
    read = read_table(table, "cce", FIELD)
    assert read.p_pa == pytest.approx(PSI * np.array([6000, 5000, 4000]))
    assert [column.quantity.name for column in read.columns] == [q.RELATIVE_VOLUME, q.ONE_PHASE_Z]
    np.testing.assert_allclose([column.values for column in read.columns], [[0.95, 1, 1.15], [1.1, 1, np.nan]])


@pytest.mark.parametrize("blank", [None, "", 0.0, [[None] * 3] * 5, PLAIN[:1], [PLAIN[0], [6000, None, None]]])
def test_a_table_with_no_measurement_is_blank(blank):
    assert read_table(blank, "cce", FIELD) is None


def test_a_depletion_keeps_a_stage_with_no_measurement_and_may_be_upside_down():
    read = read_table([["p", "Liquid"], [1000, "9%"], [2000, None], [3000, 7]], "cvd", FIELD)
    np.testing.assert_allclose([read.p_pa / PSI, read.columns[0].values], [[3000, 2000, 1000], [7, np.nan, 9]])


@pytest.mark.parametrize(
    ("rows", "words", "code"),
    [
        ([[3000, 5], [2000, 7]], "no column headed Pressure", "#VALUE!"),
        ([["p", None], [3000, 5]], "no heading", "#VALUE!"),
        ([["p", "Liquid"], [None, 5]], "has no pressure", "#VALUE!"),
        ([["p", "Liquid"], [3000, "some"], [2000, 5]], "'some', which cannot be read", "#VALUE!"),
        ([["p", "Liquid"], [3000, 5], [2000, True]], "TRUE, which cannot be read", "#VALUE!"),
        ([["p", "Liquid"], ["3,000", 5]], "ambiguous", "#VALUE!"),
        ([["p", "Liquid"], [3000, "#DIV/0!"]], "holds the error", "#DIV/0!"),
        ([["p", "Liquid"], [3000, 120]], "impossible", "#NUM!"),
        ([["p", "Z"], [3000, 0]], "above zero", "#NUM!"),
        ([["p", "Z"], [-5, 1]], "zero or less", "#NUM!"),
        ([["p", "Z"], [3000, 1], [2000, 1], [2500, 1]], "rises at stage 3", "#VALUE!"),
        ([["p", "Produced"], [3000, 12], [2000, 11]], "cumulative", "#NUM!"),
        ([["p", "Z", "Gas Z"], [3000, 0.8, 0.9]], "same quantity", "#VALUE!"),
        ([["p", "Viscosity"], [3000, 0.02]], "nothing that can be fitted", "#VALUE!"),
        ([["p", "Z"], *[[3000, 1]] * 51], "limit is 50", "#VALUE!"),
        ([["p", "Z"], *[[3000, 1]] * 20_000], "limit is 50", "#VALUE!"),
        ([["p", "Z"], [3000, 1], ["p", "Z"], [2000, 1]], "cannot be read", "#VALUE!"),
    ],
)
def test_what_is_not_understood_is_refused(rows, words, code):
    with pytest.raises(Refusal, match=words) as raised:
        read_table(rows, "cvd", FIELD)
    assert raised.value.code == code
