"""The composition models at four standard states. Evidence: check values from separate implementations."""

import numpy as np
import pytest

import xl_gasvisc as xg
from tests.support import printed
from tools.reference.pure_fluids import handbook
from xl_gasvisc.engine.compositions import read_gases
from xl_gasvisc.eos import lee_kesler, peneloux, sbwr
from xl_gasvisc.eos.cubic import CUBICS
from xl_gasvisc.viscosity import cs2, dilute, friction, lbc, prvis

UNITS = "bara K uP"
STATES = [  # composition, K, bar, liquid
    (handbook(C1=1), 300, 100, False),
    (handbook(nC10=1), 350, 200, True),
    (handbook(CO2=1), 400, 300, False),
    (handbook(C1=0.5, nC10=0.5), 350, 300, True),
]


def fluid_of(table):
    return read_gases(table).readings[0].fluid


def lbc_srk(gas, mix, *state):
    volume = peneloux.volume(mix, *state)
    return 1e6 * volume, lbc.critical_volume(mix) / volume


def lbc_sbwr(gas, mix, *state):
    tc_k, pc_pa, omega = sbwr.one_fluid(mix)
    return tc_k, pc_pa / 1e5, omega, 1e6 * sbwr.volume(mix, *state)


def labo(gas, mix, *state):
    tc_k, pc_pa = mix.pseudo_critical()
    return tc_k, pc_pa / 1e5, 1e6 * lee_kesler.volume(mix, *state)


def two_references(gas, mix, p_pa, t_k, liquid):
    tc_k, pc_pa = mix.pseudo_critical()
    state = p_pa / pc_pa, t_k / tc_k, liquid
    return cs2.effective_mw(gas), *(f(*state) for o in (cs2.METHANE, cs2.DECANE) for f in (o.density, o.micropoise))


def guo(gas, mix, p_pa, t_k, liquid):
    return prvis.parameters(mix, p_pa, t_k)[:4]


def friction_with(eos):
    def steps(gas, mix, p_pa, t_k, liquid):
        eta0 = 1e7 * np.exp(mix.x @ np.log(dilute.chung(mix, t_k)))
        return 1e6 * CUBICS[eos].volume(mix, p_pa, t_k, liquid), *friction.pressures(mix, eos, p_pa, t_k, liquid), eta0

    return steps


TABLES = {  # the intermediate values of each state, and last its viscosity
    ("lbc_visc", "", lbc_srk): """216.586 0.458016 135.719
        191.626 3.14676 8013.92
        83.6457 1.12259 440.087
        124.86 2.81194 3086.33""",
    ("lbc_visc", "eos=sbwr", lbc_sbwr): """190.400 46.0000 0.0110000 213.064 136.565
        617.700 21.2000 0.489000 200.095 5808.21
        304.100 73.8000 0.239000 79.6269 454.452
        458.584 27.5625 0.326299 136.767 2070.46""",
    ("labo_visc", "", labo): """190.400 46.0000 214.173 135.222
        617.700 21.2000 200.163 5851.76
        304.100 73.8000 79.551 466.995
        468.042 31.7603 126.489 3344.41""",
    ("cs2_visc", "", two_references): """16.043 0.0749937 139.776 0.0864016 202.91 139.776
        142.286 0.451967 2228.96 0.708884 5472.75 5514.3
        44.01 0.203258 222.162 0.232679 571.993 529.733
        88.3737 0.420485 1096.1 0.652579 2611.49 2299.79""",
    ("prvis_visc", "", guo): """2.8057e+07 44.1666 804.535 75.1394 140.755
        2.60345e+08 74.6953 5362.96 2587.76 5582.68
        2.18473e+08 97.5211 1124.98 163.85 451.185
        1.44201e+08 59.431 1919.95 1072.89 2629.78""",
    ("friction_visc", "", friction_with("pr")): """208.108 137.554 -37.5544 111.614 129.742
        212.483 1211.68 -1011.68 57.9659 5687.54
        81.2732 608.897 -308.897 193.875 452.652
        132.812 1155.12 -855.124 85.7896 2230.05""",
    ("friction_visc", "eos=srk", friction_with("srk")): """217.262 133.07 -33.0705 111.614 127.224
        237.807 1042.44 -842.437 57.9659 5639.95
        87.1127 579.108 -279.108 193.875 440.674
        148.289 1023.42 -723.416 85.7896 2185.92""",
}


@pytest.mark.parametrize("row", range(4))
@pytest.mark.parametrize("model", TABLES, ids=lambda model: " ".join(model[:2]))
def test_standard_states(model, row):
    (name, options, steps), (table, t_k, bar, liquid) = model, STATES[row]
    gas = fluid_of(table)
    found = steps(gas, gas.mixture("srk"), np.array([bar * 1e5]), np.array([float(t_k)]), np.array([liquid]))
    found = [*(np.ravel(value)[0] for value in found), getattr(xg, name)(bar, t_k, table, UNITS, options)]
    assert found == [printed(value) for value in TABLES[model].splitlines()[row].split()]


@pytest.mark.parametrize(
    ("gas", "t_k", "expected"),
    [
        (handbook(C1=1), 300, "111.614 111.614 110.238"),
        (handbook(CO2=1), 400, "193.875 193.875 196.281"),
        (handbook(C1=0.7, nC4=0.3), 350, "109.144 109.203 108.262"),
        (handbook(C1=0.8, CO2=0.15, N2=0.05), 320, "131.909 130.832 129.694"),
    ],
)
def test_dilute_gas(gas, t_k, expected):
    options = ("", "mixing=herning-zipperer", "method=Stiel-Thodos, mixing=Herning-Zipperer")
    assert [xg.dilute_visc(t_k, gas, UNITS, o) for o in options] == [printed(value) for value in expected.split()]


@pytest.mark.parametrize(
    ("gas", "t_k", "bar", "expected"),
    [
        (handbook(H2=1), 300, 200, "92.8289"),
        (handbook(C1=1), 300, 100, "136.867"),
        (handbook(N2=1), 350, 500, "323.011"),
        (handbook(H2=0.2, C1=0.8), 300, 100, "128.707"),
        (handbook(H2=0.5, C1=0.5), 300, 200, "135.87"),
    ],
)
def test_light_gas_friction_theory(gas, t_k, bar, expected):
    assert xg.friction_visc(bar, t_k, gas, UNITS, "form=light") == printed(expected)


def test_friction_coefficients_of_decane():
    mix = fluid_of(handbook(nC10=1)).mixture("pr")
    found = [k.item() for k in friction.coefficients(mix, "pr", np.array([350.0]))]
    assert found == [printed("-0.101295"), printed("0.223507"), printed("0.00149942")]
    assert friction.critical_viscosities(mix, 1).item() == printed("250.132")


def test_friction_theory_against_the_torch_flash_test_suite():
    """n-Hexane, under a name that takes the n-alkane formula for its critical viscosity."""
    hexane = (handbook()[0], ("nC7", 1, 86.17536, 507.82, 30.441, 370.1, 0.3))
    found = [xg.friction_visc(100, 400, hexane, UNITS, f"eos={eos}") for eos in ("pr", "srk")]
    assert found == [printed("1521.90"), printed("1530.29")]


def test_linear_kc_tuning():
    oil = (*handbook(C1=0.4), ("Heavy", 0.6, 200, 700, 17, None, 0.7))
    assert fluid_of(oil).mixture("pr").vc_m3_mol[1] * 1e6 == printed("808.441")
    one, two = (xg.friction_visc(300, 350, oil, UNITS, f"kc={kc}") for kc in (1, 2))
    assert [2 * one - two, two - one] == [printed("453.229"), printed("664.381")]
    assert xg.friction_visc(300, 350, oil, UNITS) == printed("5733.93")
    key, value = xg.visc_tune("friction", 300, 350, oil, 12000, UNITS)[0][1].split("=")
    assert (key, float(value)) == ("kc", printed("17.3798"))


def test_critical_volume_of_heptanes_plus():
    assert lbc.heavy_critical_volume(200, 0.83) * 1e6 == printed("834.35")


def test_a_heavy_fraction_is_shifted_to_its_own_density():
    mix = fluid_of("C12[170,0.82]=1").mixture("srk")
    assert 170e-6 / peneloux.volume(mix, np.array([101325.0]), np.array([288.15]), True) == pytest.approx(0.82 * 0.999)


def test_critical_conditions_of_soave_bwr_for_methane():
    found = sbwr.OneFluid(190.4, 46e5, 0.011).critical_constants()
    assert found.tolist() == [printed("-1.17056"), printed("-0.0643917"), printed("0.105154")]
