"""Evidence: GPA 2145-16 and ISO 6976:2016, as quoted in public source code, and Cragoe's equation for petroleum."""

import numpy as np
import pytest

import xl_gasvisc as xg
from tests.support import GAS_5, column, labelled
from tools.fitting import heats as fitting
from xl_gasvisc import udfs
from xl_gasvisc.fluids import heats

GROSS, NET, WOBBE = "Gross heating value", "Net heating value", "Wobbe index"
GPA_2145 = {  # Btu/ft3 of ideal gas at 60 F and 14.696 psia
    "C1": 1010.0,
    "C2": 1769.7,
    "C3": 2516.1,
    "iC4": 3251.9,
    "nC4": 3262.3,
    "iC5": 4000.9,
    "nC5": 4008.7,
    "nC6": 4755.9,
    "nC7": 5502.6,
    "nC8": 6249.0,
    "H2S": 637.1,
    "CO2": 0,
    "N2": 0,
    "He": 0,
}
ISO_6976 = {  # gross kJ/mol at 0 and 25 C
    "C1": (892.92, 890.58),
    "C2": (1564.35, 1560.69),
    "neoC5": (3521.75, 3514.61),
    "iC6": (4195.64, 4187.32),
    "nC10": (6842.69, 6829.77),
    "nC15": (10141.65, 10122.82),
    "C2H4": (1413.55, 1411.18),
    "CO": (282.80, 282.98),
    "Cyclohexane": (3960.68, 3952.96),
    "Benzene": (3305.12, 3301.43),
    "Toluene": (3952.77, 3947.89),
    "H2": (286.64, 285.83),
    "H2S": (562.93, 562.01),
}


def values(composition, units=None):
    return labelled(xg.gas_summary(composition, units))


def kj_mol(composition, celsius=15, row=GROSS):
    return values(composition, f"kPa C psc=100 tsc={celsius}")[row] * 8.314462 * (273.15 + celsius) / 100


def verdicts(function, composition):
    return labelled(function("GAS_SUMMARY", composition))


@pytest.mark.parametrize("key", GPA_2145)
def test_gpa_2145(key):
    assert values({key: 1})[GROSS] == pytest.approx(GPA_2145[key], rel=3e-4)


@pytest.mark.parametrize("key", ISO_6976)
def test_iso_6976(key):
    assert (kj_mol({key: 1}, 0), kj_mol({key: 1}, 25)) == pytest.approx(ISO_6976[key], rel=3e-4)


def test_the_first_example_of_iso_6976():
    """Annex D.2. Its 38.410611 MJ/m3 is of the real gas, whose Z is 0.99776224. Water gives up 44.43 kJ/mol."""
    gas = {"C1": 0.933212, "C2": 0.025656, "C3": 0.015368, "N2": 0.010350, "CO2": 0.015414}
    found, gross = values(gas, "bara C"), 38.410611 * 0.99776224
    net = gross * (1 - 44.43 * (2 * gas["C1"] + 3 * gas["C2"] + 4 * gas["C3"]) / 906.1799588)
    assert found["Molar mass"] == pytest.approx(17.3884301, rel=3e-5)
    assert [found[GROSS], found[NET]] == pytest.approx([gross, net], rel=2e-4)
    assert found[WOBBE] == pytest.approx(gross / (17.3884301 / 28.96546) ** 0.5, rel=2e-4)


def test_the_rows():
    """The critical points are those of the reference equations: 190.564 K, 45.992 bar; 305.322 K, 48.722 bar."""
    labels, numbers, units = zip(*xg.gas_summary("C1=50; C2=50", "psig psc=14.73"), strict=True)
    assert labels[:5] == ("Molar mass", "Gravity", GROSS, NET, WOBBE)
    assert units == ("g/mol", "air = 1", "Btu/scf", "Btu/scf", "Btu/scf", "°R", "psia", "psia", "°F")
    assert numbers[1:3] == pytest.approx([23.056 / 28.97, (1010.0 + 1769.7) / 2 * 14.73 / 14.696], rel=1e-4)
    assert numbers[5:] == pytest.approx([247.943 * 1.8, 47.357 * 14.50377, 14.73, 60], rel=1e-6)
    assert [row[2] for row in xg.gas_summary("C1=1", "barg C")[4:]] == ["MJ/m3", "K", "bara", "bara", "°C"]


def test_water_is_left_out_of_the_heating_values_only():
    wet, dry = values("C1=88.2; C2=9.8; H2O=2"), values("C1=90; C2=10")
    assert [wet[row] for row in (GROSS, NET, WOBBE)] == pytest.approx([dry[row] for row in (GROSS, NET, WOBBE)])
    assert wet["Gravity"] == xg.gas_sg("C1=88.2; C2=9.8; H2O=2")
    assert "less 2 % water" in verdicts(udfs.GAS_CHECK, "C1=98; H2O=2")[GROSS]
    assert values("H2O=1")[GROSS] == "#NUM!"
    assert "all water" in verdicts(udfs.GAS_CHECK, "H2O=1")[WOBBE]


def test_the_estimate_for_cuts_on_the_liquids_that_it_was_fitted_to():
    cuts = [(row["key"], f"C5+[{mw},{density / 0.999}]=1") for row, mw, density in fitting.liquids()]
    errors = np.abs([kj_mol(cut) / kj_mol({key: 1}) - 1 for key, cut in cuts])
    assert (len(errors), round(100 * errors.mean(), 1), round(100 * errors.max(), 1)) == (34, 0.8, 2.7)


@pytest.mark.parametrize(("mw", "sg"), [(96, 0.727), (153, 0.81), (220, 0.85), (400, 0.9)])
def test_the_estimate_for_cuts_against_cragoe(mw, sg):
    """12,400 - 2,100 SG^2 cal/g for the liquid (NBS Miscellaneous Publication 97), and 0.35 kJ/g to vaporise it."""
    assert kj_mol(f"C7+[{mw},{sg}]=1") / mw == pytest.approx((12400 - 2100 * sg**2) * 4.184e-3 + 0.35, rel=0.015)


def test_an_estimate_is_a_routine_warning():
    assert verdicts(udfs.GAS_CHECK, "C1=90; C2=10")[GROSS] == "OK"
    assert "heat of combustion" in verdicts(udfs.GAS_CHECK, GAS_5)[GROSS]
    assert verdicts(udfs.GAS_STATUS, GAS_5)[GROSS] == "OK"


def test_a_light_pseudo_component_burns_as_an_alkane_and_is_doubted():
    table = [["Component", "Mol %", "MW", "Tc (K)", "Pc (bar)"], ["C1", 50, *[None] * 3], ["PS1", 50, 30.069, 305, 48]]
    assert values(table)[GROSS] == pytest.approx((1010.0 + 1769.7) / 2, rel=2e-4)
    assert verdicts(udfs.GAS_STATUS, table)[GROSS] == "check input"


def test_several_gases_have_a_column_each():
    gases = column("C1=1", "C1=90; Unobtainium=10", None, GAS_5)
    assert udfs.GAS_SUMMARY(gases)[2][1:] == [values("C1=1")[GROSS], "#VALUE!", "", values(GAS_5)[GROSS], "Btu/scf"]
    assert udfs.GAS_STATUS("GAS_SUMMARY", gases)[2] == [GROSS, "OK", "error", "", "OK", "Btu/scf"]


@pytest.mark.parametrize(("composition", "cell"), [(None, ""), (0.7, "#VALUE!"), ("C1=9; Unobtainium=1", "#VALUE!")])
def test_no_gas_gives_one_cell(composition, cell):
    assert udfs.GAS_SUMMARY(composition) == [[cell]]


def test_what_ships_is_what_the_script_gives():
    assert fitting.TABLE.read_text("utf-8") == fitting.text()
    assert np.array(heats.CUT_CONSTANTS) == pytest.approx(fitting.cut_constants(), rel=1e-4)
