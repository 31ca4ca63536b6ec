"""GAS_VISC's `z`. Evidence: CoolProp's viscosity at that density, and properties."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

import xl_gasvisc as xg
from tests.support import GAS_5, NA, NS_1, OIL, PIPELINE, check, column, one
from xl_gasvisc import udfs


@pytest.mark.parametrize(("key", "fluid"), [("C1", "Methane"), ("CO2", "CO2"), ("N2", "N2")])
@pytest.mark.parametrize("factor", [0.92, 1.08])
def test_it_is_the_viscosity_at_that_density(key, fluid, factor):
    p_pa, t_k = np.array([1e7, 3e7, 6e7]), 380.0
    z = factor * xg.gerg_z(p_pa, t_k, key, "SI")
    expected = PropsSI("V", "Dmolar", p_pa / (z * 8.314472 * t_k), "T", t_k, fluid)
    assert xg.gas_visc(p_pa, t_k, key, "SI", z=z) == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize(("gas", "degf"), [(PIPELINE, 100), (NS_1, 280), ("CO2", 95), ("C3", 60)])
def test_gergs_own_z_changes_nothing(gas, degf):
    psia = np.array([50, 1200, 7000])
    given = xg.gas_visc(psia, degf, gas, z=xg.gerg_z(psia, degf, gas))
    assert given == pytest.approx(xg.gas_visc(psia, degf, gas), rel=1e-9)


def test_each_cell_of_a_column_stands_alone():
    z = xg.gerg_z(6000, 267, GAS_5)
    arguments = 6000.0, 267.0, GAS_5, None, None, column(0.96 * z, None, 0.8 * z, 100 * z, 0.0, "n/a?", NA)
    denser, blank, far, *bad = (cell for [cell] in udfs.GAS_VISC(*arguments))
    assert far > denser > blank == pytest.approx(xg.gas_visc(6000, 267, GAS_5), rel=1e-12)
    assert bad == ["#NUM!", "#NUM!", "#VALUE!", "#N/A"]
    statuses = [cell for [cell] in udfs.GAS_STATUS("GAS_VISC", *arguments)]
    assert statuses == ["OK", "OK", "check input", *["error"] * 4]


def test_each_gas_of_a_table_has_its_own_z():
    gases, z = column("C1=90; C2=10", "C1=80; C2=20", GAS_5), column(0.93, None, 0.85)
    alone = [one(udfs.GAS_VISC(3000.0, 267.0, gas, None, None, own)) for [gas], [own] in zip(gases, z, strict=True)]
    assert [cell for [cell] in udfs.GAS_VISC(3000.0, 267.0, gases, None, None, z)] == pytest.approx(alone, rel=1e-10)


@pytest.mark.parametrize(
    ("state", "z", "words"),
    [
        ((3000, 200, PIPELINE), 93.0, "z is far above"),
        ((3000, 200, PIPELINE), 0.09, "z is far below"),
        ((3000, 200, PIPELINE), 0.75, "over 10 % from GERG_Z's"),
        ((900, 70, "CO2"), 0.24, "between the gas's and the liquid's"),
        ((3000, 200, OIL), 1.0, "too heavy for GERG-2008"),
    ],
)
def test_a_z_that_is_not_the_fluids(state, z, words):
    assert words in check("GAS_VISC", *state, None, None, z)
