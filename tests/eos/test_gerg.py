"""GERG-2008's properties. Evidence: pyaga8, which is independent code; NIST's published example; and properties."""

import gc
import subprocess
import sys
import weakref

import numpy as np
import pyaga8
import pytest
from CoolProp.CoolProp import PropsSI

import xl_gasvisc as xg
from tests.support import GAS_2, GAS_5, PIPELINE, check
from tests.viscosity.test_check_values import fluid_of
from xl_gasvisc import udfs
from xl_gasvisc.eos.gerg import properties
from xl_gasvisc.fluids.mixture import Fluid, Fluids
from xl_gasvisc.model import NoAnswer
from xl_gasvisc.viscosity import gas_pseudopressure, gas_visc

THEIRS = {"C1": "methane", "N2": "nitrogen", "CO2": "carbon_dioxide", "C2": "ethane", "C3": "propane"}
THEIRS |= {"iC4": "isobutane", "nC4": "n_butane", "iC5": "isopentane", "nC5": "n_pentane", "nC6": "hexane"}
THEIRS |= {"nC7": "heptane", "nC8": "octane", "nC9": "nonane", "nC10": "decane", "H2": "hydrogen", "O2": "oxygen"}
THEIRS |= {"CO": "carbon_monoxide", "H2O": "water", "H2S": "hydrogen_sulfide", "He": "helium", "Ar": "argon"}
UNITS = "kPa K"  # in which results are kg/m3, 1/kPa, kJ/kmol, K/kPa and m/s
DATUM = (101.325 * 14.696 / 14.695948775513449, (60 + 459.67) / 1.8)


def theirs(gas, kpa, t_k):
    """pyaga8's state. Its solver misses liquids, so Newton's method on its equation starts 0.1 % off our density."""
    composition, state = pyaga8.Composition(), pyaga8.Gerg2008()
    for key, x in gas.items():
        setattr(composition, THEIRS[key], x)
    state.set_composition(composition)
    state.temperature, state.d = t_k, 1.001 * kpa / (xg.gerg_z(kpa, t_k, gas, UNITS) * 8.314472 * t_k)
    for _ in range(8):
        state.calc_properties()
        state.d -= (state.z * state.d * 8.314472 * t_k - kpa) / state.dp_dd
    return state


def seeded(count):
    rng = np.random.default_rng(count)
    return dict(zip(rng.choice(list(THEIRS), count, False).tolist(), rng.dirichlet([1] * count).tolist(), strict=True))


@pytest.mark.parametrize("gas", [*({key: 1.0} for key in THEIRS), *map(seeded, range(2, 22))], ids="+".join)
def test_every_property_agrees_with_pyaga8(gas):
    kpa, t_k = np.array([(1, 450), (500, 660), (9000, 690), (30_000, 480), (70_000, 330.0), (50_000, 290)]).T
    states = [theirs(gas, *state) for state in zip(kpa, t_k, strict=True)]
    z, d, mm, slope, h, cp, cv, jt, w = (
        np.array([getattr(state, name) for state in states])
        for name in ("z", "d", "mm", "dp_dd", "h", "cp", "cv", "jt", "w")
    )
    expected = {"z": z, "density": d * mm, "bg": z * t_k / kpa * 101.325 / 288.15, "cg": 1 / (d * slope)}
    expected |= {"enthalpy": h - theirs(gas, *DATUM).h, "cp": cp, "cv": cv, "jt": jt, "sound": w}
    for name, values in expected.items():
        function = getattr(xg, f"gerg_{name}")
        assert function(kpa, t_k, gas, UNITS) == pytest.approx(values, rel=1e-9, abs=0), name
        assert function(kpa[3], t_k[3], gas, UNITS) == pytest.approx(values[3], rel=1e-9, abs=0), name


def test_the_21_component_example_of_nists_gerg_2008_code():
    x = (
        77.824,
        2,
        6,
        8,
        3,
        0.15,
        0.3,
        0.05,
        0.165,
        0.215,
        0.088,
        0.024,
        0.015,
        0.009,
        0.4,
        0.5,
        0.2,
        0.01,
        0.25,
        0.7,
        0.1,
    )
    published = {"z": 1.174690666383717, "density": 12.79828626082062 * 20.5427445016, "cv": 39.02948218156372}
    published |= {"cp": 58.45522051000366, "sound": 714.4248840596024, "jt": 7.155629581480913e-05}
    for name, value in published.items():
        found = getattr(xg, f"gerg_{name}")(50_000, 400, dict(zip(THEIRS, x, strict=True)), UNITS)
        assert found == pytest.approx(value, rel=1e-9, abs=0), name


def test_field_units_and_conventions_are_those_of_the_bns_twins():
    for name in ("density", "bg", "cg", "enthalpy", "cp", "cv", "jt"):
        twin = getattr(xg, f"bns_{name}")(1000, 250, 16.043 / 28.97)
        assert getattr(xg, f"gerg_{name}")(1000, 250, "C1=100") == pytest.approx(twin, rel=0.1), name
    assert xg.gerg_sound(14.7, 68, "N2=100") == pytest.approx(349.1 / 0.3048, rel=1e-3)


@pytest.mark.parametrize("gas", [PIPELINE, GAS_5, GAS_2, "nC6=100", "H2O=100"])
def test_enthalpy_is_zero_at_the_datum(gas):
    assert xg.gerg_enthalpy(14.696, 60, gas) == pytest.approx(0, abs=1e-7)


def test_the_phase_option_leaves_the_datum_alone_and_so_gives_the_latent_heat():
    p, h_gas, h_liquid = (
        PropsSI(name, "T", 290, "Q", q, "Propane") for name, q in (("P", 0), ("Hmolar", 1), ("Hmolar", 0))
    )
    gas, liquid = (xg.gerg_enthalpy(p / 1000, 290, "C3=100", UNITS, f"phase={phase}") for phase in ("gas", "liquid"))
    assert gas - liquid == pytest.approx(h_gas - h_liquid, rel=0.005)


@pytest.mark.parametrize("gas", [GAS_5, GAS_2, "C1=88; Benzene=6; nC16=6"])
def test_density_has_the_real_molar_mass_of_a_mapped_fluid(gas):
    mw = xg.gerg_density(50_000, 400, gas, UNITS) * xg.gerg_z(50_000, 400, gas, UNITS) * 8.314472 * 400 / 50_000
    assert mw == pytest.approx(fluid_of(gas).mw, rel=3e-5)  # GERG's methane is 2e-5 lighter than ours


def test_the_joule_thomson_coefficient_has_a_limit_in_a_vacuum():
    assert xg.gerg_jt(1e-12, 300, PIPELINE, UNITS) == pytest.approx(xg.gerg_jt(1e-4, 300, PIPELINE, UNITS), rel=1e-7)


@pytest.mark.parametrize(("gas", "name"), [("C2H2=100", "C2H2"), ("C1=70; C2H4=20; C3H6=10", "C2H4")])
def test_a_light_component_that_gerg_lacks_is_not_called_heavy(gas, name):
    assert udfs.GERG_Z(100, 100, gas) == [["#NUM!"]]
    reason = check("GERG_Z", 100, 100, gas)
    assert f"no equation for {name}" in reason
    assert "heavy" not in reason


@pytest.mark.parametrize("gas", ["C1=89; nC12=11", "C1=70; C7+[110,0.74]=30", "nC10=99; nC20=1"])
def test_a_heavy_fluid_is_refused_as_such(gas):
    assert "too heavy" in check("GERG_DENSITY", 5000, 300, gas)


MODELS = {
    name: getattr(properties, name) for name in ("Z", "DENSITY", "BG", "CG", "ENTHALPY", "CP", "CV", "JT", "SOUND")
}
MODELS |= {"GAS_VISC": gas_visc.MODEL, "GAS_PSEUDOP": gas_pseudopressure.MODEL}


@pytest.mark.parametrize("name", MODELS)
def test_many_fluids_equal_their_gases_called_singly(name):
    like, rng, calculate = fluid_of(GAS_5 + "; H2S=1; Benzene=1"), np.random.default_rng(3), MODELS[name].calculate
    x = np.array([[x] for x, _ in like.shares]) * rng.uniform(0.3, 1.7, (len(like.shares), 3200))
    x[:-1] *= rng.random(x[:-1].shape) > 0.2
    x[-1, 80] = 1  # an oil
    x /= x.sum(axis=0)
    p, t = rng.uniform(1e5, 6e7, 3200), rng.uniform(250, 480, 3200)
    t[160] = 1000

    def singly(n):
        gas = Fluid(zip(x[:, n].tolist(), (part for _, part in like.shares), strict=True))
        try:
            return calculate(gas, p[n : n + 1], t[n : n + 1]).item()
        except NoAnswer:
            return np.nan

    with np.errstate(all="ignore"):
        together, alone = calculate(Fluids(like, x), p, t)[::80], [singly(n) for n in range(0, 3200, 80)]
    assert MODELS[name].takes_many
    assert np.isnan(together[1])
    assert np.isfinite(together).sum() > 25
    assert together == pytest.approx(alone, rel=1e-10, abs=0, nan_ok=True)


def test_what_is_kept_for_a_fluid_does_not_keep_it_alive():
    fluid = Fluid(fluid_of(GAS_5).shares)
    gas_visc.viscosity(fluid, np.array([4e7]), np.array([400.0]))
    alive = weakref.ref(fluid)
    del fluid
    gc.collect()
    assert alive() is None


def test_the_coefficients_wait_for_the_first_call():
    code = "import xl_gasvisc.udfs, xl_gasvisc.eos.gerg.coefficients as c; print(c.published.cache_info().currsize)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.strip() == "0"
