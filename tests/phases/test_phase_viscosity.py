"""The phases' viscosity from a lean gas to a black oil. Evidence: properties of seeded fluids."""

import numpy as np
import pytest

import xl_gasvisc as xg
from tests.phases.peer import KINDS, seeded
from tests.support import GAS_2, GAS_5, NS_1, OIL, PIPELINE
from xl_gasvisc import udfs

GAS_MOLES, GAS_DENSITY, GAS_VISCOSITY, LIQUID_DENSITY, LIQUID_VISCOSITY = 3, 5, 6, 7, 8


def viscosity_of_one_phase(psia, degf, gas, options=None):
    row = xg.pvt_cce(psia, degf, gas, options=options)[1]
    assert row[GAS_MOLES] in (0, 1)
    return row[GAS_VISCOSITY] or row[LIQUID_VISCOSITY]


def largest_step(viscosity, grid):
    """The change of ln(viscosity) that is left when the grid's least smooth interval has been halved ten times."""
    values = np.log([viscosity(x) for x in grid])
    changes = np.diff(values)
    n = np.argmax(np.abs(changes[1:-1] - (changes[:-2] + changes[2:]) / 2)) + 1
    (low, high), (at_low, at_high) = grid[n : n + 2], values[n : n + 2]
    for _ in range(10):
        middle = (low + high) / 2
        at_middle = np.log(viscosity(middle))
        if abs(at_middle - at_low) > abs(at_high - at_middle):
            high, at_high = middle, at_middle
        else:
            low, at_low = middle, at_middle
    return abs(at_high - at_low)


def mixed(first, second, share):
    """`share` of the composition text `second`, and the rest of `first`."""
    amounts = {}
    for text, weight in ((first, 1 - share), (second, share)):
        for name, amount in (item.strip().split("=") for item in text.split(";")):
            amounts[name] = amounts.get(name, 0) + weight * float(amount)
    return amounts


def test_the_search_finds_the_step_that_a_named_liquid_model_has():
    named = largest_step(lambda t: viscosity_of_one_phase(6000, t, GAS_2, "liquid=pedersen"), np.linspace(200, 280, 9))
    assert named > 0.05


@pytest.mark.parametrize(
    ("gas", "psia", "degf"),
    [(GAS_2, 6000, (200, 280)), ("CO2=97; N2=3", 1600, (50, 130)), ("C1=88; nC10=12", 6000, (190, 290))],
)
def test_no_step_in_temperature_where_the_label_changes(gas, psia, degf):
    assert [xg.pvt_cce(psia, t, gas)[1][GAS_MOLES] for t in degf] == [0, 1]
    assert largest_step(lambda t: viscosity_of_one_phase(psia, t, gas), np.linspace(*degf, 9)) < 0.002


@pytest.mark.parametrize("seed", [0, *(pytest.param(seed, marks=pytest.mark.long) for seed in (1, 2, 3))])
def test_no_step_in_composition_from_a_lean_gas_to_a_black_oil(seed):
    oil, t_k = seeded("oil", seed)
    lean = "C1=88; C2=7; C3=3; CO2=2"
    grid = np.linspace(0, 1, 21)
    assert largest_step(lambda x: viscosity_of_one_phase(20000, 1.8 * t_k - 460, mixed(lean, oil, x)), grid) < 0.002


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("seed", [0, pytest.param(1, marks=pytest.mark.long)])
@pytest.mark.parametrize("phase", [GAS_VISCOSITY, LIQUID_VISCOSITY])
def test_no_step_in_pressure_in_either_phase(kind, seed, phase):
    gas, t_k = seeded(kind, seed)
    present = [row[0] for row in xg.pvt_cce(np.geomspace(1e6, 7e7, 100), t_k, gas, "SI")[1:] if row[phase]]
    grid = np.geomspace(present[0], present[-1], 25)
    assert largest_step(lambda p: xg.pvt_cce(p, t_k, gas, "SI")[1][phase], grid) < 0.002


@pytest.mark.parametrize(
    "gas",
    [
        GAS_2,
        "CO2=95; N2=5",
        "C1=80; nC7=20",
        *(
            pytest.param(gas, marks=pytest.mark.long)
            for gas in (NS_1, GAS_5, *(seeded("near critical", seed)[0] for seed in range(4)))
        ),
    ],
)
def test_phases_within_3_percent_in_density_are_within_10_in_viscosity_and_meet(gas):
    critical_t = xg.pvt_points(gas)[1][1]
    ratios = []
    for degf in critical_t + np.array([-10, -0.02, 0.02, 10 if "C1" in gas else 0.1]):
        rows = xg.pvt_cce(xg.pvt_psat(degf, gas) * (1 - np.geomspace(1e-5, 0.03, 12)), degf, gas)[1:]
        ratios += [
            (row[LIQUID_DENSITY] / row[GAS_DENSITY], row[LIQUID_VISCOSITY] / row[GAS_VISCOSITY])
            for row in rows
            if 0 < row[GAS_MOLES] < 1
        ]
    density, viscosity = np.abs(np.array(ratios).T - 1)
    assert viscosity[density < 0.03].max() < 0.10
    assert viscosity.min() < 0.025


@pytest.mark.parametrize(("gas", "psia", "degf"), [(PIPELINE, 2000, 100), (NS_1, 8000, 280), ("CO2", 1500, 40)])
def test_gases_and_light_liquids_have_gas_viscs_value(gas, psia, degf):
    assert viscosity_of_one_phase(psia, degf, gas) == pytest.approx(xg.gas_visc(psia, degf, gas), rel=1e-9)


def test_a_volatile_oil_is_between_the_two_models_and_says_so():
    oil = mixed("C1=88; C2=7; C3=3; CO2=2", OIL, 0.38)
    assert xg.gas_visc(9000, 250, oil) < viscosity_of_one_phase(9000, 250, oil) < xg.pedersen_visc(9000, 250, oil)
    assert "our own unmeasured rule" in xg.gas_check("PVT_CCE", 9000, 250, oil, None, "psat=6500")[1][LIQUID_VISCOSITY]


@pytest.mark.parametrize(("options", "tuned"), [("liquid=pedersen", None), ("mw_factor=1.5", "mw_factor=1.5")])
def test_a_named_or_tuned_model_gives_the_liquid_its_own_value(options, tuned):
    expected = udfs.PEDERSEN_VISC(6000, 190, GAS_2, None, tuned)[0][0]
    assert viscosity_of_one_phase(6000, 190, GAS_2, options) == pytest.approx(expected, rel=1e-9)
