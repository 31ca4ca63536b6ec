"""GAS_PRESSURE. Evidence: it undoes each Z function, and agrees with pyResToolbox."""

import numpy as np
import pytest

import xl_gasvisc as xg
from tests.support import GAS_5, NA, OIL, PIPELINE, check, column, one
from xl_gasvisc import udfs

Z = {"gerg": xg.gerg_z, "bns": xg.bns_z, "dak": xg.dak_z}
SOUR = "C1=62; C2=3; H2S=23; CO2=10; N2=2"


def seeded_states(lowest_degf, count=2000):
    random = np.random.default_rng(23)
    return np.exp(random.uniform(np.log(1), np.log(20_000), count)), random.uniform(lowest_degf, 450, count)


@pytest.mark.parametrize("method", Z)
@pytest.mark.parametrize(("gas", "lowest_degf"), [(PIPELINE, -50), (SOUR, 20), (GAS_5, 150), ("CO2=1", 20)])
def test_it_inverts_each_method_for_gas_and_liquid(method, gas, lowest_degf):
    p, t = seeded_states(lowest_degf)
    found = xg.gas_pressure(p / Z[method](p, t, gas), t, gas, options=f"method={method}")
    assert found == pytest.approx(p, rel=1e-9)


@pytest.mark.parametrize("method", ["bns", "dak"])
def test_it_inverts_a_gravity_for_each_state(method):
    p, t = seeded_states(40)
    sg = np.linspace(0.7, 1.2, p.size)
    p_over_z = p / Z[method](p, t, sg, 0.05, 0.02, 0.03)
    found = xg.gas_pressure(p_over_z, t, sg, options=f"method={method}; co2=0.05; h2s=2%; n2=0.03")
    assert found == pytest.approx(p, rel=1e-9)


@pytest.mark.parametrize(("method", "theirs"), [("bns", ("BNS", "BNS")), ("dak", ("DAK", "SUT"))])
def test_it_agrees_with_pyrestoolbox(method, theirs):
    gas = pytest.importorskip("pyrestoolbox.gas")
    p_over_z = np.linspace(100, 7000, 30)
    for sg, t, co2 in ((0.6, 120, 0.0), (0.75, 200, 0.05), (0.9, 300, 0.2)):
        expected = gas.gas_ponz2p(p_over_z, sg, t, *theirs, co2=co2, rtol=1e-10)
        found = xg.gas_pressure(p_over_z, t, sg, options=f"method={method}; co2={co2}")
        assert found == pytest.approx(expected, rel=1e-5)


def test_the_default_methods_and_several_gases():
    assert xg.gas_pressure(3000 / xg.bns_z(3000, 200, 0.7), 200, 0.7) == pytest.approx(3000, rel=1e-12)
    gases = [["C1", 90, 70], ["CO2", 10, 30]]
    p_over_z = [[3000], [4000]] / xg.gerg_z([[3000], [4000]], 200, gases)
    assert xg.gas_pressure(p_over_z, 200, gases) == pytest.approx(np.array([[3000] * 2, [4000] * 2]), rel=1e-12)


def test_p_over_z_is_absolute_and_the_result_is_gauge():
    p_over_z = 200 / xg.gerg_z(200, 90, PIPELINE, "bara C")
    assert xg.gas_pressure(p_over_z, 90, PIPELINE, "barg C patm=1") == pytest.approx(199, rel=1e-12)
    assert xg.gas_pressure(f"{p_over_z / 10} MPa", 90, PIPELINE, "bara C") == pytest.approx(200, rel=1e-12)
    assert xg.gas_pressure(5, 200, 0.7, "psig") == pytest.approx(-9.7, abs=0.01)
    assert "not a unit of absolute pressure" in check("GAS_PRESSURE", "200 barg", 200, 0.7)


@pytest.mark.parametrize(("method", "gas", "t"), [("gerg", "CO2", 60), ("bns", "CO2", 60), ("dak", 1.0, -60)])
def test_there_is_one_answer_except_in_the_jump_from_gas_to_liquid(method, gas, t):
    p = np.linspace(10, 3000, 30_000)
    curve = p / Z[method](p, t, gas)
    assert (np.diff(curve) > 0).all()  # so no p/Z has two pressures
    jump, options = np.argmax(np.diff(curve)), f"method={method}"
    inside = np.linspace(1.02 * curve[jump], 0.999 * curve[jump + 1], 50).tolist()
    assert udfs.GAS_PRESSURE(inside, t, gas, None, options) == [["#NUM!"] * 50]
    assert all("jump from gas to liquid" in why for why in xg.gas_check("GAS_PRESSURE", inside, t, gas, None, options))
    assert xg.gas_pressure(curve[jump : jump + 2], t, gas, None, options) == pytest.approx(p[jump : jump + 2], rel=1e-9)


@pytest.mark.parametrize("method", Z)
@pytest.mark.parametrize("p_over_z", [1e7, 1e300])
def test_too_dense_a_fluid_has_no_pressure(method, p_over_z):
    arguments = p_over_z, 200.0, PIPELINE, None, f"method={method}"
    assert udfs.GAS_PRESSURE(*arguments) == [["#NUM!"]]
    assert f"p_over_z = {p_over_z:.10g} psia: the fluid would be denser" in check("GAS_PRESSURE", *arguments)


def test_a_gas_that_the_method_refuses_has_that_reason():
    assert "too heavy for GERG-2008" in check("GAS_PRESSURE", 3000, 200, OIL)
    assert "hydrogen" in check("GAS_PRESSURE", 3000, 200, 0.6, None, "method=dak; h2=0.1")


@pytest.mark.parametrize("method", Z)
def test_the_warnings_are_those_of_z_at_the_pressure_found(method):
    p, name, options = [2000, 6000, 24_000], f"{method}_Z", f"method={method}"
    p_over_z = p / Z[method](p, 267, GAS_5)
    statuses = xg.gas_status("GAS_PRESSURE", p_over_z, 267, GAS_5, None, options)
    assert statuses == xg.gas_status(name, p, 267, GAS_5)
    assert statuses[0] == "two-phase"
    assert statuses[2] in ("out of range", "inaccurate")
    assert xg.gas_check("GAS_PRESSURE", p_over_z, 267, GAS_5, None, options) == xg.gas_check(name, p, 267, GAS_5)


@pytest.mark.parametrize("gas", [0.7, PIPELINE])
def test_a_bad_cell_spoils_no_other(gas):
    rows = udfs.GAS_PRESSURE(column(3000.0, None, -5.0, "x", NA, 1e7), 200.0, gas)
    alone = pytest.approx(one(udfs.GAS_PRESSURE(3000.0, 200.0, gas)), rel=1e-12)
    assert rows == [[alone], [""], ["#NUM!"], ["#VALUE!"], ["#N/A"], ["#NUM!"]]
    assert udfs.GAS_PRESSURE(None, 200.0, gas) == [[""]]
