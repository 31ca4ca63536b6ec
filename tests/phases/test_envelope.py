"""PVT_ENVELOPE, PVT_POINTS and PVT_TSAT. Evidence: thermopack and CoolProp, and agreement with PVT_PSAT."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

import xl_gasvisc as xg
from tests.phases.peer import KINDS, description_of, seeded, thermopack_of
from tests.support import GAS_2, GAS_5, NA, NS_1, OIL, PIPELINE, check, column
from xl_gasvisc import udfs
from xl_gasvisc.phases import tracing

LEAN = "C1=85; C2=7; C3=4; nC4=2.5; nC5=1.5"
CO2_STREAM = "CO2=96; N2=3; C1=1"
HYDROGEN_BLEND = "C1=75; C2=4; C3=1; H2=20"
WITH_ALL_THREE_POINTS = {
    "Gas 2": GAS_2,
    "Gas 5": GAS_5,
    "NS-1": NS_1,
    "an oil": OIL,
    "a lean gas": LEAN,
    "a pipeline gas": PIPELINE,
    "a CO2 stream": CO2_STREAM,
    "methane and CO2": "C1=50; CO2=50",
    "nearly pure methane": "C1=99; C2=0.7; N2=0.3",
    "nearly pure CO2": "CO2=99.7; N2=0.3",
    **{kind: seeded(kind, 0)[0] for kind in ("near critical", "sour")},
}
FLUIDS = WITH_ALL_THREE_POINTS | {
    "propane": "C3=1",
    "CO2 with 1 ppm of nitrogen": "CO2=99.9999; N2=0.0001",
    "an azeotrope": "CO2=65; C2=35",
    "methane with a trace of decane": "C1=99.99; nC10=0.01",
    "a hydrogen blend": HYDROGEN_BLEND,
    "a gas with helium": "C1=78; He=5; N2=17",
    **{f"seeded, {kind}": seeded(kind, 1)[0] for kind in KINDS},
}


def envelope(gas, options=None):
    return map(np.array, zip(*xg.pvt_envelope(gas, "SI", options)[1:], strict=True))


def points(gas, options=None):
    """The critical point, the cricondentherm and the cricondenbar."""
    return [row[1:] for row in xg.pvt_points(gas, "SI", options)[1:]]


@pytest.mark.parametrize("name", FLUIDS)
def test_the_envelope_is_in_order_and_agrees_with_the_saturation_pressure(name):
    gas = FLUIDS[name]
    t_k, p_pa, kinds = envelope(gas)
    top = int(t_k.argmax())
    assert 70 < t_k.size < 100
    assert (np.diff(t_k[: top + 1]) > 0).all()
    falling = slice(top, top + int(t_k[top:].argmin()))  # two liquids may turn the cold end back
    assert (np.diff(t_k[falling]) < 0).all()
    assert kinds[0] == "dew"
    assert xg.pvt_psat(t_k[falling], gas, "SI") == pytest.approx(p_pa[falling], rel=1e-6)
    assert xg.pvt_tsat(p_pa[: top + 1], gas, "SI") == pytest.approx(t_k[: top + 1], rel=1e-8)
    assert "cricondentherm" in check("PVT_PSAT", t_k[top] + 0.01, gas, "SI")


@pytest.mark.parametrize("name", WITH_ALL_THREE_POINTS)
def test_the_three_points_are_rows_and_bubble_points_begin_at_the_critical_one(name):
    gas = FLUIDS[name]
    t_k, p_pa, kinds = envelope(gas)
    rows = [int(np.argmax(kinds == "bubble")), t_k.argmax(), p_pa.argmax()]
    assert np.array(points(gas)) == pytest.approx(np.column_stack([t_k, p_pa])[rows], rel=1e-9)


@pytest.mark.parametrize("name", WITH_ALL_THREE_POINTS)
def test_the_three_points_against_thermopack(name):
    gas = FLUIDS[name]
    description = description_of(gas)
    peer, feed = thermopack_of(description), description.mix.x
    critical, cricondentherm, cricondenbar = points(gas)
    start = round(critical[0]), round(critical[1], -5)
    t_k, _, p_pa = peer.critical(feed, temp=start[0], v=peer.specific_volume(*start, feed, peer.LIQPH)[0])
    assert critical == [pytest.approx(t_k, abs=0.01), pytest.approx(p_pa, rel=1e-4)]
    *_, theirs = peer.get_envelope_twophase(1e5, feed, maximum_pressure=1e8, step_size=0.02, calc_criconden=True)
    for ours, (t_k, p_pa) in zip((cricondenbar, cricondentherm), np.reshape(theirs, (2, 2)), strict=True):
        assert ours == [pytest.approx(t_k, abs=0.3), pytest.approx(p_pa, rel=3e-3)]


@pytest.mark.parametrize("name", [name for name in FLUIDS if name != "propane"])
def test_dew_temperatures_against_thermopack(name):
    gas = FLUIDS[name]
    description = description_of(gas)
    peer, p_pa = thermopack_of(description), [2e3, 5e4, 2e5, 1e6, 2.5e6]
    theirs = [peer.dew_temperature(p, description.mix.x)[0] for p in p_pa]
    assert xg.pvt_tsat(p_pa, gas, "SI") == pytest.approx(theirs, abs=0.01)


def test_an_envelope_against_coolprops_peng_robinson():
    points = xg.pvt_envelope("C1=70; C3=30", "SI")[1:]
    for t_k, p_pa, kind in (points[1], points[-3]):
        assert p_pa == pytest.approx(
            PropsSI("P", "T", t_k, "Q", kind == "dew", "PR::Methane[0.7]&Propane[0.3]"), rel=5e-3
        )


@pytest.mark.parametrize(("gas", "name"), [("C3=1", "Propane"), ("CO2=1", "CO2"), ("C1=1", "Methane")])
def test_a_pure_fluids_three_points_are_its_critical_one(gas, name):
    critical = [PropsSI(key, f"PR::{name}") for key in ("Tcrit", "pcrit")]
    assert points(gas) == [pytest.approx(critical, rel=1e-4)] * 3
    assert xg.pvt_tsat(1e6, gas, "SI") == pytest.approx(PropsSI("T", "P", 1e6, "Q", 1, f"PR::{name}"), abs=0.05)


@pytest.mark.parametrize("name", WITH_ALL_THREE_POINTS)
def test_saturation_passes_smoothly_through_the_critical_point_and_changes_its_kind_there(name):
    gas = FLUIDS[name]
    (t_c, p_c), (hottest, _), _ = points(gas)
    reach = min((hottest - t_c) / 2, 3)
    offsets = reach * np.array([-1, -0.3, -0.1, -0.01, 0, 0.01, 0.1, 0.3, 1])
    p_pa = xg.pvt_psat(t_c + offsets, gas, "SI")
    assert p_pa[4] == pytest.approx(p_c, rel=1e-8)
    assert p_pa == pytest.approx(np.polyval(np.polyfit(offsets, p_pa, 4), offsets), rel=1e-5)
    gas_fractions = [xg.pvt_cce(p, t_c + offset, gas, "SI")[1][3] for p, offset in zip(p_pa, offsets, strict=True)]
    assert gas_fractions == [0] * 5 + [1] * 4


def test_a_second_two_phase_region_above_the_first_is_found():
    """A trace of a heavy component gives a nearly pure fluid's dew curve an S-bend below its critical point."""
    gas = "benzene=99.68; nC4=0.24; C7+[260,0.87]=0.08"
    t_k, p_pa = points(gas)[0]
    assert xg.pvt_psat(t_k, gas, "SI") == pytest.approx(p_pa)


def test_a_matched_envelope_passes_through_the_measured_point():
    matched = "psat=6764.7; at=280"
    _, (_, _, _), (_, hottest, _), (_, t_top, p_top) = xg.pvt_points(NS_1, options=matched)
    assert xg.pvt_tsat(xg.pvt_psat(500, NS_1, options=matched), NS_1, options=matched) == pytest.approx(500)
    assert xg.pvt_psat([280, t_top], NS_1, options=matched) == pytest.approx([6764.7, p_top])
    assert xg.pvt_tsat(p_top, NS_1, options=matched) == pytest.approx(t_top)
    assert t_top < hottest != xg.pvt_points(NS_1)[2][1]
    assert udfs.GAS_STATUS("PVT_TSAT", 1000, NS_1, None, matched) == [["OK"]]
    assert udfs.GAS_STATUS("PVT_TSAT", 1000, NS_1) == [["inaccurate"]]


def test_a_point_that_the_fluid_lacks_is_empty_and_the_check_says_so():
    assert [cells == ["", ""] for cells in points("C1=99; nC6=1")] == [True, False, False]
    assert [cells == ["", ""] for cells in points(HYDROGEN_BLEND)] == [False, False, True]
    assert "has no cricondenbar" in udfs.GAS_CHECK("PVT_POINTS", HYDROGEN_BLEND)[2][1]


@pytest.mark.parametrize(
    ("gas", "words"),
    [
        ("C1=10; H2=90", "does not close"),
        ("C1=50; CO2=50", "where a second liquid forms"),
        ("C1=90; H2S=10", "where a second liquid forms"),
    ],
)
def test_a_curve_that_ends_early_or_does_not_close_says_why(gas, words):
    assert words in udfs.GAS_CHECK("PVT_ENVELOPE", gas)[1][0]


def test_a_trace_that_is_lost_is_warned_of_and_gives_no_false_summit(monkeypatch):
    monkeypatch.setattr(tracing, "_MAX_STEPS", 4)
    gas = "C1=61; C3=39"  # no other test has it, so none is given this trace
    assert "incomplete" in udfs.GAS_CHECK("PVT_ENVELOPE", gas)[1][0]
    assert points(gas) == [["", ""]] * 3
    assert "the end of the traced envelope" in check("PVT_TSAT", 1000, gas)


def test_dew_temperatures_broadcast_and_a_bad_pressure_spoils_no_other():
    rows = udfs.PVT_TSAT(column(40.0, None, -5.0, NA, 100.0), ((PIPELINE, LEAN),), "barg C")
    first = [xg.pvt_tsat(41.01325e5, gas, "SI") - 273.15 for gas in (PIPELINE, LEAN)]
    assert rows[:4] == [pytest.approx(first), ["", ""], ["#NUM!"] * 2, ["#N/A"] * 2]
    assert rows[4][0] == "#NUM!" != rows[4][1]


@pytest.mark.parametrize(
    ("name", "arguments", "words"),
    [
        ("PVT_TSAT", (100, PIPELINE, "bara C"), "above the cricondenbar, at -55.59 °C and 64.4"),
        ("PVT_TSAT", (14.7, "CO2=1"), "CO2 may freeze"),
        ("PVT_TSAT", (1000, GAS_5, None, "psat=4857"), "at=267"),
        ("PVT_TSAT", (1000, ((GAS_5, NS_1),), None, "psat=4857; at=267"), "holds several"),
        ("PVT_TSAT", (1000, 0.7), "gravity"),
        ("PVT_POINTS", (((GAS_5, NS_1),),), "holds 2 gases"),
        ("PVT_POINTS", (GAS_5, None, "show=gas"), "psat"),
    ],
)
def test_reasons(name, arguments, words):
    assert words in check(name, *arguments)
