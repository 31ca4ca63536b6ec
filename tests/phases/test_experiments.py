"""The PVT_ tables. Evidence: measurements, and properties of seeded fluids."""

import numpy as np
import pytest

import xl_gasvisc as xg
from tests.phases.peer import KINDS, seeded
from tests.support import GAS_5, NA, NS_1, OIL, PIPELINE, aad, check, column
from tools.reference import measured
from xl_gasvisc import udfs

MATCHED = "psat=6764.7"


def columns(rows):
    return [list(cells) for cells in zip(*rows[1:], strict=True)]


def fractions(table, n=1):
    return {row[0]: row[n] for row in table[1:]}


@pytest.mark.parametrize("name", measured.SATURATED)
def test_a_measured_saturation_pressure_is_matched(name):
    kind, degf, psia, gas = measured.SATURATED[name]
    assert xg.pvt_psat(degf, gas) == pytest.approx(psia, rel=0.23)
    assert xg.pvt_psat(degf, gas, options=f"psat={psia}") == pytest.approx(psia, rel=1e-6)
    assert udfs.GAS_STATUS("PVT_PSAT", degf, gas, None, f"psat={psia}") == [["OK"]]
    assert "only an estimate" in check("PVT_PSAT", degf, gas)
    at = xg.pvt_cce(psia, degf, gas, options=f"psat={psia}")[1]
    assert at[1] == pytest.approx(1)
    assert at[3] == (kind == "dew") or "Gas 2" in name  # those two lie either side of their critical point


def test_ns1s_depletion():
    _, produced, liquid, z, *_ = columns(xg.pvt_cvd(measured.STAGES_PSIA, 280, NS_1, options=MATCHED))
    assert liquid == pytest.approx(measured.LIQUID, abs=3)
    assert produced == pytest.approx(measured.PRODUCED, abs=1)
    assert aad(z, measured.GAS_Z) < 1.5


@pytest.mark.parametrize("kind", KINDS)
def test_moles_and_mass_balance_through_a_depletion(kind):
    gas, t_k = seeded(kind, 5)
    p_pa = xg.pvt_psat(t_k, gas, "SI") * np.linspace(0.9, 0.1, 6)
    _, produced, liquid, z, two_phase_z, gravity, _, density, _ = columns(xg.pvt_cvd(p_pa, t_k, gas, "SI"))
    at = xg.pvt_cce(p_pa[0] / 0.9, t_k, gas, "SI")[1]
    volume = 28.97e-3 * xg.gas_sg(gas) / (at[5] or at[7])
    removed = np.diff([0, *produced]) / 100
    gas_moles = p_pa * volume * (1 - np.array(liquid) / 100) / (np.array(z) * 8.314462618 * t_k)
    in_cell = 28.97e-3 * gas_moles * gravity + volume * np.array(liquid) / 100 * [rho or 0 for rho in density]
    assert in_cell + 28.97e-3 * np.cumsum(removed * gravity) == pytest.approx(28.97e-3 * xg.gas_sg(gas), rel=1e-10)
    assert two_phase_z == pytest.approx(p_pa * volume / ((1 - np.array(produced) / 100) * 8.314462618 * t_k))
    assert xg.gas_sg(xg.pvt_cvd(p_pa, t_k, gas, "SI", "show=gas")) == pytest.approx(gravity, rel=1e-10)


@pytest.mark.parametrize("kind", KINDS)
def test_nothing_jumps_at_the_saturation_pressure(kind):
    gas, t_k = seeded(kind, 6)
    above, below = xg.pvt_cce(xg.pvt_psat(t_k, gas, "SI") * np.array([1 + 1e-7, 1 - 1e-7]), t_k, gas, "SI")[1:]
    assert "" not in below
    assert all(
        new == pytest.approx(old, rel=1e-3, abs=0.01 * (old == 0))
        for old, new in zip(above, below, strict=True)
        if old != ""
    )


@pytest.mark.parametrize("kind", KINDS)
def test_a_row_does_not_depend_on_the_others(kind):
    gas, t_k = seeded(kind, 7)
    p_pa = np.random.default_rng(1).uniform(1e5, 5e7, 12)
    for p, row in list(zip(p_pa, xg.pvt_cce(p_pa, t_k, gas, "SI")[1:], strict=True))[::3]:
        assert xg.pvt_cce(p, t_k, gas, "SI")[1] == [pytest.approx(cell, rel=1e-8) if cell else cell for cell in row]


@pytest.mark.parametrize(("gas", "psia"), [(NS_1, 3000), (OIL, 800)])
def test_each_phase_is_a_composition_with_the_tables_viscosity(gas, psia):
    row = xg.pvt_cce(psia, 280, gas, options="liquid=lbc; vc_factor=0.9")[1]
    y, x = (xg.pvt_phase(psia, 280, gas, options=f"show={phase}") for phase in ("gas", "liquid"))
    assert row[6] == pytest.approx(xg.gas_visc(psia, 280, y), rel=1e-9)
    assert row[8] == pytest.approx(xg.lbc_visc(psia, 280, x, options="vc_factor=0.9"), rel=1e-9)
    assert xg.pvt_cce(psia, 280, gas)[1][8] == pytest.approx(xg.pedersen_visc(psia, 280, x), rel=1e-9)
    feed = {line[1]: line[2] for line in xg.gas_composition(gas, "lumps=75")[1:-1]}
    total = {key: row[3] * fractions(y)[key] + (1 - row[3]) * fractions(x)[key] for key in feed}
    assert total == pytest.approx(feed, abs=1e-10)
    assert xg.pvt_psat(280, x) == pytest.approx(psia, rel=0.01)  # its cuts are no longer lumped


def test_an_oil_is_thinnest_at_its_bubble_point():
    bubble = xg.pvt_psat(200, OIL)
    viscosity = columns(xg.pvt_cce(bubble * np.array([2, 1, 0.6, 0.2]), 200, OIL))[8]
    assert viscosity[0] > viscosity[1] < viscosity[2] < viscosity[3]
    assert viscosity[0] == pytest.approx(xg.pedersen_visc(2 * bubble, 200, OIL), rel=1e-9)
    assert udfs.PVT_PHASE(2 * bubble, 200, OIL) == [[""]]


def test_a_gas_that_gas_visc_refuses_gets_pedersens_with_a_warning():
    gas = "C1=55; C7+[110,0.75]=45"
    assert udfs.GAS_VISC(100, 600, gas) == [["#NUM!"]]
    assert xg.pvt_cce(100, 600, gas)[1][6] == pytest.approx(xg.pedersen_visc(100, 600, gas))
    assert "is Pedersen's" in udfs.GAS_CHECK("PVT_CCE", 100, 600, gas)[1][6]


def test_above_the_cricondentherm():
    row = udfs.PVT_CCE(2000, 200, PIPELINE)[1]
    assert row[1:4] + row[7:] == ["#NUM!", 0, 1, "", ""]
    assert row[6] == pytest.approx(xg.gas_visc(2000, 200, PIPELINE))
    assert udfs.PVT_CVD(2000, 200, PIPELINE) == udfs.PVT_PSAT(200, PIPELINE) == [["#NUM!"]]
    assert "cricondentherm" in check("PVT_CVD", 2000, 200, PIPELINE)


def test_units_blank_rows_and_bad_rows():
    rows = udfs.PVT_CCE(column(300.0, None, -5.0, NA, "4365.828 psia"), 130, GAS_5, "barg C uPa.s", "psat=333")
    assert [rows[0][n] for n in (0, 5, 6)] == ["p (barg)", "Gas density (kg/m3)", "Gas viscosity (µPa.s)"]
    assert rows[2:5] == [[""] * 9, [-5.0, *["#NUM!"] * 8], ["#N/A"] * 9]
    assert rows[5] == pytest.approx(rows[1], rel=1e-5)
    field = xg.pvt_cce(4365.828, 266, GAS_5, options="psat=334.01325 bara; at=130 C")[1]
    assert [field[3], 1000 * field[6]] == pytest.approx([rows[1][3], rows[1][6]], rel=1e-5)
    assert [
        row[1] for row in udfs.GAS_STATUS("PVT_CCE", column(3000.0, None, -5.0), 267, GAS_5, None, "psat=4857")
    ] == [
        "Relative volume",
        "OK",
        "",
        "error",
    ]


def test_a_depletion_skips_blank_stages_and_stops_at_a_bad_one():
    whole = udfs.PVT_CVD(column(4000.0, 2000.0), 267, GAS_5)
    rows = udfs.PVT_CVD(column(4000.0, None, 2000.0, "x", 1000.0, None), 267, GAS_5)
    assert [rows[1], rows[3]] == whole[1:]
    assert [row[1] for row in (rows[2], *rows[4:])] == ["", "#VALUE!", "#NUM!", ""]
    assert udfs.PVT_CVD(column(None, None), 267, GAS_5)[1:] == [[""] * 9] * 2


@pytest.mark.parametrize(
    ("name", "arguments", "words"),
    [
        ("PVT_PSAT", (267, GAS_5, None, "psat=100"), "cannot be reached"),
        ("PVT_PSAT", (130, GAS_5, "bara C", "psat=4857"), "none is sought above 2000"),
        ("PVT_PSAT", (100, "C3=1", None, "psat=300"), "cannot be reached"),
        ("PVT_PSAT", (267, GAS_5, None, "psat=4,857"), "ambiguous"),
        ("PVT_PSAT", (267, GAS_5, None, "psat=9000"), "unreasonable k_ij"),
        ("PVT_PSAT", (280, NS_1, None, "psat=12000"), "unreasonable change"),
        ("PVT_PSAT", (267, GAS_5, None, "at=200"), "psat=, which is missing"),
        ("PVT_PSAT", (column(200.0, 267.0), GAS_5, None, "psat=4857"), "at=267"),
        ("PVT_ENVELOPE", (GAS_5, None, "psat=4857"), "at=267"),
        ("PVT_PSAT", (267, "C1=88; H2O=2; C7+[150,0.8]=10"), "2 % of water was left out"),
        ("PVT_CVD", (column(2000.0, 3000.0), 267, GAS_5), "p rises at stage 2"),
        ("PVT_CCE", (3000, column(200.0, 267.0), GAS_5), "takes one"),
        ("PVT_CCE", (3000, 267, ((GAS_5, NS_1),)), "holds 2 gases"),
        ("PVT_CCE", (3000, 267, GAS_5, None, "kc=9"), "not an option of liquid=pedersen"),
        ("PVT_PHASE", (column(2000.0, 3000.0), 267, GAS_5), "one state"),
    ],
)
def test_reasons(name, arguments, words):
    assert words in check(name, *arguments)


def test_a_third_phase_is_warned_of():
    """CO2 and oil form two liquids and a gas near CO2's vapour pressure."""
    words = udfs.GAS_CHECK(
        "PVT_CCE", column(*np.linspace(50, 80, 31).tolist()), 20, "CO2=85; C1=5; C7+[230,0.86]=10", "bara C"
    )
    warned = ["third phase" in row[3] for row in words[1:]]
    assert any(warned)
    assert not warned[0]


def test_the_tables_keep_their_shapes():
    assert [len(xg.pvt_cce(3000, 267, GAS_5)[0]), len(xg.pvt_cvd(3000, 267, GAS_5)[0])] == [9, 9]
    assert xg.pvt_envelope("C3=1")[0] == ["t (°F)", "p (psia)", "Point"]
