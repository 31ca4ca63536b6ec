"""Two phases that are due only to water. Evidence: water's vapour pressure, and PVT_PSAT, which leaves water out."""

from tests.support import column
from xl_gasvisc import udfs

DAMP = "C1=95; C2=4.98; H2O=0.02"
WATER = "water may condense"


def check(p, t, gas):
    return udfs.GAS_CHECK("GAS_VISC", p, t, gas)[0][0]


def test_a_gas_with_no_dew_point_of_its_own():
    """At 2,000 psia the water's partial pressure is 0.4 psia. Its vapour pressure is 0.12 at 40 F, and 11.5 at 200."""
    assert type(udfs.PVT_PSAT(40.0, DAMP)[0][0]) is not float
    assert udfs.GAS_STATUS("GAS_VISC", 2000.0, column(40.0, 200.0), DAMP) == [["two-phase"], ["OK"]]
    assert WATER in check(2000.0, 40.0, DAMP)
    assert "the hydrocarbons are one phase" in check(2000.0, 40.0, DAMP)
    assert "probably two-phase" not in check(2000.0, 40.0, DAMP)


def test_each_state_of_a_wet_condensate_has_its_own_cause():
    wet = "C1=79; nC5=20; H2O=1"
    dew_point = udfs.PVT_PSAT(100.0, wet)[0][0]
    [below], [above] = udfs.GAS_CHECK("PEDERSEN_VISC", column(0.8 * dew_point, 1.2 * dew_point), 100.0, wet)
    assert "probably two-phase" in below
    assert WATER not in below
    assert WATER in above
    assert "probably two-phase" not in above


def test_a_wet_oil_is_still_called_liquid_but_a_gas_over_water_is_not():
    assert "the fluid is liquid" in check(2000.0, 100.0, "nC7=95; H2O=5")
    assert WATER in check(2000.0, 100.0, "nC7=95; H2O=5")
    assert WATER in check(2000.0, 100.0, "C1=10; H2O=90")
    assert "liquid" not in check(2000.0, 100.0, "C1=10; H2O=90")


def test_no_hydrocarbons_are_named_where_there_are_none():
    assert "Without it, the fluid is one phase" in check(300.0, 60.0, "CO2=99; H2O=1")
    assert WATER not in check(300.0, 60.0, "H2O")
