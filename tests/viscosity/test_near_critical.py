"""GAS_VISC near a critical point. Evidence: CoolProp's reference correlations, at states that were not fitted."""

import numpy as np
import pytest
from CoolProp import CoolProp

import xl_gasvisc as xg
from tests.support import check
from tools.reference.pure_fluids import coolprop_state, coolprop_viscosities


def on_the_grid(key):
    """Seeded states over 1.005 to 1.15 Tc and 1 to 2 Pc, most of them near the critical point."""
    state, rng = coolprop_state(key), np.random.default_rng(20)
    reduced_t = 1.005 + 0.145 * rng.uniform(size=1500) ** 2
    p_pa, t_k = state.p_critical() * (1 + rng.uniform(size=1500) ** 2), state.T_critical() * reduced_t
    reference = coolprop_viscosities(state, CoolProp.PT_INPUTS, zip(p_pa, t_k, strict=True))
    error = np.abs(xg.gas_visc(p_pa, t_k, key, "SI") / reference - 1)
    return reduced_t, error, np.array(xg.gas_status("GAS_VISC", p_pa, t_k, key, "SI"))


@pytest.mark.parametrize("key", ["CO2", "C1", "C2", "C3", "N2", "H2S"])
def test_light_fluids_are_within_1_percent_from_1_02_tc_and_2_percent_nearer(key):
    reduced_t, error, _ = on_the_grid(key)
    assert error[reduced_t >= 1.02].max() < 0.01
    assert error.max() < 0.02


@pytest.mark.parametrize("key", ["CO2", "C3", "iC4", "nC4", "nC6", "H2O"])
def test_nothing_that_says_ok_is_3_percent_off(key):
    reduced_t, error, status = on_the_grid(key)
    assert (error[status == "OK"] < 0.03).all()
    if key == "CO2":
        assert (status[reduced_t >= 1.02] == "OK").all()


def test_the_critical_point_itself_is_warned_of():
    assert "so near the critical point" in check("GAS_VISC", 75.5, 305.2, "CO2", "bara K")


@pytest.mark.parametrize("impurity", ["N2", "C1", "H2", "Ar"])
def test_a_co2_stream_is_near_pure_co2_of_the_same_molar_density(impurity):
    """Viscosity is smooth in density, so 3 % of a light gas cannot move it far. Uncorrected, it is 8 % above."""
    stream, t_k, p_pa = {"CO2": 0.97, impurity: 0.03}, 306.0, np.linspace(7e6, 1.1e7, 21)
    mol_m3 = p_pa / (xg.gerg_z(p_pa, t_k, stream, "SI") * 8.314472 * t_k)
    pure = coolprop_viscosities(coolprop_state("CO2"), CoolProp.DmolarT_INPUTS, ((rho, t_k) for rho in mol_m3))
    assert xg.gas_visc(p_pa, t_k, stream, "SI") == pytest.approx(pure, rel=0.06)
    critical = np.argmin(np.abs(mol_m3 - 10600))
    assert xg.gas_visc(p_pa[critical], t_k, stream, "SI") == pytest.approx(pure[critical], rel=0.035)
