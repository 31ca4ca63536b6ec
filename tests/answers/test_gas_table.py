"""GAS_TABLE. Evidence: the single functions, the definitions, and Simpson's rule over flashed gases."""

import itertools

import numpy as np
import pytest
from scipy.integrate import simpson

import xl_gasvisc as xg
from tests.support import GAS_5, NA, NS_1, OIL, PIPELINE, check, column
from xl_gasvisc import udfs

GERG = (xg.gerg_z, xg.gas_visc, xg.gerg_density, xg.gerg_bg, xg.gerg_cg, xg.gas_pseudop)
BNS = (xg.bns_z, xg.bns_visc, xg.bns_density, xg.bns_bg, xg.bns_cg, xg.bns_pseudop)
DEW, MATCHED = 6764.7, "psat=6764.7"


def columns(rows):
    return [list(cells) for cells in zip(*rows[1:], strict=True)]


def about(row, rel):
    return [cell if isinstance(cell, str) else pytest.approx(cell, rel=rel) for cell in row]


def gas_at(psia):
    return NS_1 if psia >= DEW else xg.pvt_phase(psia, 280, NS_1, options=MATCHED)


def test_the_header_has_the_units():
    assert " | ".join(xg.gas_table(100, 20, PIPELINE, "barg C uPa.s")[0]) == (
        "p (barg) | t (°C) | Z | Viscosity (µPa.s) | Density (kg/m3) | Bg (m3/sm3) | cg (1/bar) | "
        "Pseudopressure (bara2/µPa.s) | Phase | Status"
    )


@pytest.mark.parametrize(
    ("gas", "options", "functions", "fractions"),
    [
        (PIPELINE, None, GERG, {}),
        (PIPELINE, "method=bns", BNS, {}),
        (0.8, "co2=0.1; H2S=5%", BNS, {"co2": 0.1, "h2s": 0.05}),
    ],
)
def test_a_dry_gas_has_the_single_functions_values_and_statuses(gas, options, functions, fractions):
    p, t, units = np.array([[0.0], [500], [3000], [16000]]), np.array([[100.0, 250]]), "psig F psc=14.73"
    found = columns(xg.gas_table(p, t, gas, units, options))
    assert found[:2] == [x.ravel().tolist() for x in np.broadcast_arrays(p, t)]
    for cells, function in zip(found[2:8], functions, strict=True):
        assert cells == pytest.approx(function(p, t, gas, units=units, **fractions).ravel(), rel=1e-12)
    assert found[8:] == [["gas"] * 8, ["OK"] * 6 + ["out of range"] * 2]


def test_dak_gives_every_property_from_its_z():
    p, gravity = 3000.0, 0.7
    z, viscosity, density, bg, cg, pseudopressure = xg.gas_table(p, 200, gravity, options="method=dak")[1][2:8]
    low, high = xg.dak_z([p - 1, p + 1], 200, gravity)
    grid = np.linspace(1e-6, p, 201)
    assert (z, viscosity) == (xg.dak_z(p, 200, gravity), xg.lge_visc(p, 200, gravity))
    assert density == pytest.approx(p * 28.97 * gravity / (z * 10.731577 * 659.67), rel=1e-6)
    assert bg == pytest.approx(z * 659.67 * 14.696 / (p * 519.67), rel=1e-12)
    assert cg == pytest.approx(1 / p - (high - low) / (2 * z), rel=1e-6)
    integrand = 2 * grid / xg.dak_z(grid, 200, gravity) / xg.lge_visc(grid, 200, gravity)
    assert pseudopressure == pytest.approx(simpson(integrand, x=grid), rel=1e-7)


@pytest.mark.parametrize(("method", "functions"), [("gerg", GERG), ("bns", BNS)])
def test_below_the_dew_point_it_is_the_equilibrium_gas(method, functions):
    pressures = [8000, DEW, 6000, 3000, 500]
    found = columns(xg.gas_table(pressures, 280, NS_1, options=f"{MATCHED}; method={method}"))
    for cells, function in zip(found[2:7], functions, strict=False):
        assert cells == pytest.approx([function(p, 280, gas_at(p)) for p in pressures], rel=1e-8)
    assert found[8] == ["gas"] * 2 + ["two-phase"] * 3
    assert found[9] == ["OK"] * 5 or method == "bns"


def test_pseudopressure_follows_that_gas_up_from_zero():
    ends, total, expected = [1, 40, 200, 500, *range(1000, 7000, 1000), 6400, DEW, 8000], 0, []
    for low, high in itertools.pairwise(ends):
        grid = np.linspace(low, high, 3)
        total += simpson([2 * p / xg.gerg_z(p, 280, gas_at(p)) / xg.gas_visc(p, 280, gas_at(p)) for p in grid], x=grid)
        expected.append(total)
    assert columns(xg.gas_table(ends[3:], 280, NS_1, options=MATCHED))[7] == pytest.approx(expected[2:], rel=1e-4)


def test_nothing_jumps_at_the_dew_point():
    above, below = xg.gas_table([DEW + 1e-3, DEW - 1e-3], 280, NS_1, options=MATCHED)[1:]
    assert (above[8], below[8]) == ("gas", "two-phase")
    assert below[2:8] == pytest.approx(above[2:8], rel=1e-5)


def test_a_row_does_not_depend_on_the_others():
    p, t, gases = column(3000.0, 6000.0, 900.0), column(267.0, 280.0, 100.0), column(GAS_5, NS_1, PIPELINE)
    for row, *state in zip(udfs.GAS_TABLE(p, t, gases)[1:], p, t, gases, strict=True):
        assert row == about(udfs.GAS_TABLE(*(cell for [cell] in state))[1], 1e-8)
    assert columns(udfs.GAS_TABLE(p, t, gases))[9] == ["inaccurate", "inaccurate", "OK"]


@pytest.mark.parametrize(("gas", "options"), [(NS_1, MATCHED), (0.7, None)])
def test_a_bad_or_blank_pressure_affects_only_its_own_row(gas, options):
    rows = udfs.GAS_TABLE(column(3000.0, None, -5.0, "x", NA, "206.8427188 bara"), 280.0, gas, None, options)
    assert [rows[1], rows[6]] == [about(udfs.GAS_TABLE(3000.0, 280.0, gas, None, options)[1], 1e-8)] * 2
    assert rows[2] == [""] * 10
    for row, typed, code in zip(rows[3:6], (-5.0, "#VALUE!", "#N/A"), ("#NUM!", "#VALUE!", "#N/A"), strict=True):
        assert row == [typed, 280.0, *[code] * 6, "", "error"]
    assert "p = -5 psia is impossible" in udfs.GAS_CHECK("GAS_TABLE", -5.0, 280.0, gas, None, options)[1][2]
    assert udfs.GAS_TABLE(column(None, None), 280.0, gas, None, options)[1:] == [[""] * 10] * 2


def test_a_co2_stream_is_gas_then_two_phases_then_liquid():
    gas, units = "CO2=99.5; N2=0.5", "bara C"
    bubble = xg.pvt_psat(10, gas, units)
    vapour, saturated, liquid = xg.gas_table([20, bubble - 1, 70], 10, gas, units)[1:]
    assert vapour[2:] == about([*(function(20, 10, gas, units) for function in GERG), "gas", "OK"], 1e-12)
    assert saturated[8] == "two-phase" and saturated[4] < 160
    assert liquid[4] == pytest.approx(xg.gerg_density(70, 10, gas, units), rel=1e-12)
    assert liquid[7:] == ["", "liquid", "liquid"]


def test_an_oil_has_only_its_gas_and_a_wet_gas_is_warned_of():
    above, below = udfs.GAS_TABLE(column(4000.0, 1000.0), 200.0, OIL, None, "psat=2500")[1:]
    assert above[2:] == [*["#NUM!"] * 5, "", "liquid", "error"]
    assert below[8:] == ["two-phase", "OK"] and 0.8 < below[2] < 1
    wet = (1000, 40, "C1=99.9; H2O=0.1")
    assert xg.gas_table(*wet)[1][8:] == ["gas", "two-phase"]
    assert "water may condense" in xg.gas_check("GAS_TABLE", *wet)[1][2]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((3000, 200, 0.7, None, "method=gerg"), "needs components"),
        ((3000, 200, 0.7, None, "psat=4000"), "psat= needs a composition"),
        ((3000, 200, PIPELINE, None, "co2=0.1"), "co2= goes with a gravity"),
        ((3000, 200, PIPELINE, None, "method=hy"), "method=auto|gerg|bns|dak"),
        ((3000, column(200.0, 267.0), GAS_5, None, "psat=4857"), "at=267"),
        ((3000, 267, column(GAS_5, NS_1), None, "psat=4857"), "one fluid's"),
        ((np.linspace(100, 4000, 5001), 267, GAS_5), "5,001 states below a dew or bubble point"),
        ((3000, np.linspace(100, 400, 10_001), PIPELINE), "the limit is 10,000"),
    ],
)
def test_reasons(arguments, words):
    assert words in check("GAS_TABLE", *arguments)
