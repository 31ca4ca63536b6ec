"""What LBC and LABO share: a measured density, and the critical volumes of their time."""

import numpy as np
import pytest
from chemicals import Vc
from chemicals.viscosity import Lorentz_Bray_Clarke

import xl_gasvisc as xg
from tests.support import GAS_5, OIL, check, column
from tools.reference.pure_fluids import REID
from xl_gasvisc import udfs
from xl_gasvisc.fluids.components import defined, table_rows

BOTH = pytest.mark.parametrize("name", ["LBC", "LABO"])


def test_a_given_density_against_the_chemicals_package():
    """For a gas: the package has 0.0093724 for our d4 of 0.0093324, which moves a liquid by 3 %."""
    x, parts = [0.8, 0.2], [defined("C1"), defined("C3")]
    volume = 1e-3 * np.dot(x, [part.mw for part in parts]) / 220
    constants = np.array([(c.mw, c.tc_k, c.pc_pa, 1e-6 * REID[c.key][3]) for c in parts]).T.tolist()
    expected = Lorentz_Bray_Clarke(350, 2.2e7, volume, x, *constants)
    assert xg.lbc_visc(2.2e7, 350, "C1=80; C3=20", "SI", density=220) == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize("gas", [GAS_5, OIL])
@pytest.mark.parametrize("units", ["psia F", "bara C", "bara C g/cm3"])
@pytest.mark.parametrize(
    ("function", "options", "eos"),
    [(xg.lbc_visc, "vc_factor=0.9", "peneloux"), (xg.lbc_visc, "eos=sbwr", "sbwr"), (xg.labo_visc, "", "lee-kesler")],
)
def test_the_models_own_density_changes_nothing(function, options, eos, units, gas):
    state = 6000 if "psia" in units else 450, 130, gas, units
    density = xg.eos_density(*state, f"eos={eos}")
    assert function(*state, options, density) == pytest.approx(function(*state, options), rel=1e-12)
    assert function(*state, options, 1.01 * density) > 1.01 * function(*state, options)


@BOTH
def test_each_cell_of_a_column_stands_alone(name):
    function, state = getattr(udfs, f"{name}_VISC"), (3000, 200, "C1=1", None, None)
    found = function(*state, column(7.0, None, 0.115, 115, -1, 0))
    assert found[:2] == [pytest.approx(function(*state, density)[0]) for density in (7.0, None)]
    assert found[0] != found[1]
    assert found[2:] == [["#NUM!"]] * 4


@BOTH
@pytest.mark.parametrize(
    ("gas", "density", "words"),
    [
        (OIL, 0.72, "Error: density is far below"),  # g/cm3
        (OIL, 720, "Error: density is far above"),  # kg/m3
        (OIL, 70, "Error: density is far above"),
        (OIL, 35, "over 15 % from"),
        ("C1=1", 9.5, "over 15 % from"),
        ("C1=1", 7.4, "OK"),
    ],
)
def test_a_density_that_is_not_the_fluids(name, gas, density, words):
    assert words in check(name, 3000, 200, gas, None, None, density)


@BOTH
def test_the_density_of_the_other_phase_needs_that_phase_named(name):
    assert "phase=liquid" in check(name, 9, 300, "C3=1", "bara K", None, 489)
    assert getattr(udfs, f"{name}_VISC")(9, 300, "C3=1", "bara K", "phase=liquid", 489) == [
        [pytest.approx(0.095, rel=0.15)]  # CoolProp's saturated liquid
    ]


@pytest.mark.parametrize("function", [xg.lbc_visc, xg.labo_visc])
def test_alkanes_take_the_handbooks_volumes_unless_the_user_gives_one(function):
    def with_vc(key, vc):
        return function(200, 350, (("Component", "Mole fraction", "Vc (cm3/mol)"), (key, 1, vc)), "bara K")

    for key in (key for key in REID if defined(key).family == "n-alkane"):
        assert function(200, 350, f"{key}=1", "bara K") == pytest.approx(with_vc(key, REID[key][3]), rel=1e-12)
    assert with_vc("nC12", 751.88) > 1.6 * with_vc("nC12", 713)  # the user's, though it equals the table's


@pytest.mark.parametrize(("key", "collection"), [("nC5", "PSRK"), ("nC11", "YAWS")])
def test_the_historical_volumes_that_no_check_value_covers(key, collection):
    """PSRK's table repeats the handbook's other alkanes but nonane. For undecane it has today's 689 cm3/mol."""
    volume = 1e6 * Vc(table_rows()[key]["cas"], collection)
    given = (("Component", "Mole fraction", "Vc (cm3/mol)"), (key, 1.0, volume))
    assert xg.lbc_visc(1000, 100, key) == pytest.approx(xg.lbc_visc(1000, 100, given), rel=0.02)
