"""GAS_VISC and GERG_Z. Evidence: CoolProp and properties. Measurements are in validation/."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

import xl_gasvisc as xg
from tests.support import GAS_2, GAS_5, OIL, PIPELINE, check, column
from tests.viscosity.test_check_values import fluid_of
from xl_gasvisc import udfs
from xl_gasvisc.eos.gerg.solver import Gas
from xl_gasvisc.fluids.components import defined
from xl_gasvisc.phases import stability
from xl_gasvisc.viscosity.kinetic_theory import mixture_viscosity, pair_fluidities


@pytest.mark.parametrize(("key", "fluid"), [("CO2", "CO2"), ("C3", "Propane"), ("H2S", "H2S")])
def test_the_phase_is_right_within_half_a_percent_of_saturation(key, fluid):
    t = np.repeat(np.linspace(0.75, 0.98, 12) * defined(key).tc_k, 4)
    p = PropsSI("P", "T", t, "Q", 0, fluid) * np.tile([0.5, 0.995, 1.005, 2], 12)
    assert xg.gerg_z(p, t, {key: 1}, "SI") == pytest.approx(PropsSI("Z", "P", p, "T", t, fluid), rel=0.01)
    assert xg.gas_visc(p, t, {key: 1}, "SI") == pytest.approx(PropsSI("V", "P", p, "T", t, fluid), rel=0.08)


@pytest.mark.parametrize(
    ("gas", "fluid", "bara", "t_k"),
    [
        ("CO2=50; H2S=50", "CO2[0.5]&H2S[0.5]", 81.0, 332.0),
        ("CO2=60; C2=40", "CO2[0.6]&Ethane[0.4]", 44.0, 281.6),
        ("CO2=60; C2=40", "CO2[0.6]&Ethane[0.4]", 58.0, 294.6),
    ],
)
def test_a_gas_of_unlike_molecules_is_not_taken_for_a_liquid_near_its_dew_point(gas, fluid, bara, t_k):
    z = xg.gerg_z(bara, t_k, gas, "bara K")
    assert z > 0.4
    assert PropsSI("Z", "Dmolar|gas", 1e5 * bara / (z * 8.314472 * t_k), "T", t_k, fluid) == pytest.approx(z, rel=0.02)
    assert xg.pvt_cce(bara, t_k, gas, "bara K")[1][6] < 0.025


@pytest.mark.parametrize(
    "gas",
    [
        PIPELINE,
        "C1=65; C2=4; C3=1; H2S=22; CO2=7; N2=1",
        "C1=30; H2S=70",
        "CO2=96; N2=2; C1=1; Ar=0.5; O2=0.5",
        "CO2=60; C1=37; C2=3",
        "H2=20; C1=74; C2=4; C3=1; N2=1",
        "H2=90; C1=5; CO2=3; CO=2",
        GAS_5,
    ],
)
def test_smooth_and_without_gaps_in_one_phase(gas):
    t, p = np.meshgrid(np.linspace(200, 500, 61), np.geomspace(1e5, 2e8, 161))
    single = ~stability.splits(fluid_of(gas), p.ravel(), t.ravel()).reshape(p.shape)
    eta = np.full(p.shape, np.nan)
    eta[single] = xg.gas_visc(p[single], t[single], gas, "SI")  # raises at a gap
    density = np.full(p.shape, np.nan)
    density[single] = (p / t)[single] / xg.gerg_z(p[single], t[single], gas, "SI")
    for axis in (0, 1):  # against density there is no step, even beside the critical point
        rise, compression = (np.abs(np.diff(np.log(values), axis=axis)) for values in (eta, density))
        assert np.nanmax(rise - 8 * compression) < 0.03
    assert np.nanmin(np.diff(density, axis=0)) > 0
    assert np.nanmin(np.diff(np.log(eta), axis=0)) > -0.002


def test_the_dilute_gas_extrapolates_to_1200_k_and_to_a_vacuum():
    for key, fluid in (("N2", "N2"), ("CO2", "CO2"), ("H2", "H2"), ("C1", "Methane")):
        assert xg.gas_visc(1e-6, 1200, {key: 1}, "SI") == pytest.approx(
            PropsSI("V", "P", 1, "T", 1200, fluid), rel=0.01
        )


def test_kinetic_theory_matches_the_closed_form_for_two_gases():
    """Hirschfelder, Curtiss and Bird's equation 8.2-22, for equal well depths and diameters."""
    (x1, x2), (m1, m2), a_star = (0.7, 0.3), (2.0, 28.0), 1.1
    e1, e2, e12 = np.sqrt([m1, m2, 2 * m1 * m2 / (m1 + m2)])
    spread = (m1 + m2) ** 2 / (4 * m1 * m2)
    x = x1**2 / e1 + 2 * x1 * x2 / e12 + x2**2 / e2
    y = 0.6 * a_star * (x1**2 / e1 * m1 / m2 + 2 * x1 * x2 * spread * e12 / (e1 * e2) + x2**2 / e2 * m2 / m1)
    z = 0.6 * a_star * (x1**2 * m1 / m2 + 2 * x1 * x2 * (spread * (e12 / e1 + e12 / e2) - 1) + x2**2 * m2 / m1)
    pairs = pair_fluidities(*map(np.array, ([m1, m2], [90.0, 90.0], [[e1], [e2]], [300.0])))
    found = mixture_viscosity(np.array([[x1], [x2]]), np.array([m1, m2]), pairs)
    assert found.item() == pytest.approx((1 + z) / (x + y), rel=1e-12)


@pytest.mark.parametrize("gas", [GAS_5, GAS_2, "C1=90; Benzene=2; C2H4=3; neoC5=1; C6=2; nC14=2"])
def test_mapping_keeps_the_molar_mass(gas):
    mapped = Gas(fluid_of(gas)).equation.gas
    fractions = dict(zip(mapped.keys, mapped.x, strict=True))
    assert sum(fractions.values()) == pytest.approx(1, rel=1e-12)
    assert sum(x * defined(key).mw for key, x in fractions.items()) == pytest.approx(fluid_of(gas).mw, rel=1e-10)
    assert "mapped onto" in check("GAS", 9000, 300, gas)


def test_an_oil_is_refused_and_sent_elsewhere():
    assert udfs.GAS_VISC(column(5000.0), 200, OIL) == udfs.GERG_Z(5000, 200, OIL) == [["#NUM!"]]
    assert "PEDERSEN_VISC or FRICTION_VISC" in check("GAS_VISC", 5000, 200, OIL)
