"""EOS_DENSITY. Evidence: CoolProp's cubics, and check values from separate implementations."""

import numpy as np
import pytest
from CoolProp import CoolProp
from scipy.optimize import brentq

import xl_gasvisc as xg
from tests.support import OIL, check, printed
from tools.reference.pure_fluids import REID, handbook
from xl_gasvisc.constants import R

STATES = [({"C1": 1}, 300, 100), ({"nC10": 1}, 350, 200), ({"CO2": 1}, 400, 300), ({"C1": 0.5, "nC10": 0.5}, 350, 300)]
VOLUMES = {  # cm3/mol at those states
    "": "216.586 191.626 83.6457 124.86",
    "eos=srk": "217.262 237.807 87.1127 148.289",
    "eos=pr": "208.108 212.483 81.2732 132.812",
    "eos=sbwr": "213.064 200.095 79.6269 136.767",
    "eos=Lee-Kesler": "214.173 200.163 79.551 126.489",
}


@pytest.mark.parametrize("options", VOLUMES)
def test_check_values(options):
    for (x, t_k, bar), expected in zip(STATES, VOLUMES[options].split(), strict=True):
        mw = sum(share * REID[key][0] for key, share in x.items())
        assert mw / xg.eos_density(bar, t_k, handbook(**x), "bara K g/cm3", options) == printed(expected)


@pytest.mark.parametrize("eos", ["srk", "pr"])
@pytest.mark.parametrize(("phase", "bar"), [("gas", 8), ("liquid", 8), ("liquid", 300)])
def test_either_root_against_coolprops_cubics(eos, phase, bar):
    state = CoolProp.AbstractState(eos.upper(), "Propane")
    state.specify_phase(getattr(CoolProp, f"iphase_{phase}"))
    state.update(CoolProp.PT_INPUTS, bar * 1e5, 300)
    found = xg.eos_density(bar, 300, "C3=1", "bara K", f"eos={eos}; phase={phase}")
    assert found == pytest.approx(state.rhomass(), rel=2e-4)


def test_prsv_against_the_equation_solved_for_pressure():
    mw, tc_k, pc_bar, _, w = REID["nC12"]
    kappa = 0.378893 + 1.4897153 * w - 0.17131848 * w**2 + 0.0196554 * w**3
    b = 0.077796 * R * tc_k / (1e5 * pc_bar)
    a = 0.457236 * (R * tc_k * (1 + kappa * (1 - np.sqrt(500 / tc_k)))) ** 2 / (1e5 * pc_bar)
    volume = brentq(lambda v: R * 500 / (v - b) - a / (v * v + 2 * b * v - b * b) - 5e6, 1.01 * b, 2 * b, xtol=1e-18)
    assert xg.eos_density(5e6, 500, handbook(nC12=1), "SI", "eos=prsv") == pytest.approx(1e-3 * mw / volume, rel=1e-9)


def test_a_stock_tank_oil_has_its_own_gravity_in_field_units():
    """To within the equation's volume of mixing: each cut is shifted on its own."""
    assert xg.eos_density(14.696, 59, "C7+[225,0.855]=1") == pytest.approx(0.855 * 62.366, rel=5e-3)


@pytest.mark.parametrize(
    ("gas", "options", "words"),
    [
        ("C1=1", "", "OK"),
        ("C1=1", "eos=vdw", "eos=peneloux|srk|pr|prsv|sbwr|lee-kesler"),
        (OIL, "eos=sbwr", "ignores the C7+"),
        ("nC6=1", "eos=srk", "reads low"),
        ("nC16=1", "eos=pr", "reads low"),
        ("H2O=1", "", "do not suit water"),
        ("H2=1", "eos=lee-kesler", "Lee-Kesler's range"),
        ("He=1", "eos=sbwr", "hydrogen or helium"),
    ],
)
def test_limits(gas, options, words):
    assert words in check("EOS_DENSITY", 300, 350, gas, "bara K", options)
