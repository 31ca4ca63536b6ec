"""GAS_DECK's numbers and text. Evidence: GAS_TABLE, PVT_CVD, flashes by PVT_PHASE, and balances of mass."""

import numpy as np
import pytest

import xl_gasvisc as xg
from tests.support import GAS_5, NA, NS_1, OIL, PIPELINE, check, column
from xl_gasvisc import udfs
from xl_gasvisc.answers.deck.checks import check as check_order
from xl_gasvisc.answers.deck.tables import Tables
from xl_gasvisc.cells.units import read_units
from xl_gasvisc.cli import main

from .reading import LEAN, LEAN_PSIA, comments, lines_of, records, saturated

PSIA = [500, 1500, 3000, 4000, 6000]
MATCHED = "psat=4857"
RB_PER_MSCF = 1000 / (9702 / 1728)  # for one ft3/scf


@pytest.mark.parametrize(
    ("gas", "options"),
    [(PIPELINE, None), (PIPELINE, "method=dak"), (0.7, "co2=0.05"), (GAS_5, f"{MATCHED}; keyword=pvdg")],
)
def test_pvdg_is_gas_table(gas, options):
    lines = lines_of(PSIA, 267, gas, None, options)
    rows = xg.gas_table(PSIA, 267, gas, None, options and options.removesuffix("keyword=pvdg"))[1:]
    expected = [value for row in rows for value in (row[0], row[5] * RB_PER_MSCF, row[3])]
    assert records(lines, "PVDG")[0] == pytest.approx(expected, rel=1e-7)
    assert records(lines, "DENSITY")[0][2] == pytest.approx(rows[-1][4] * rows[-1][5], rel=1e-7)


def test_a_metric_deck_has_absolute_bar_and_centipoise_whatever_the_units():
    units = "MPag K uPa.s g/cm3 tsc=293.15"
    lines, rows = lines_of([10, 20], 360, PIPELINE, units), xg.gas_table([10, 20], 360, PIPELINE, units)[1:]
    expected = [value for row in rows for value in (10 * row[0] + 1.01325, row[5], row[3] / 1000)]
    assert records(lines, "PVDG")[0] == pytest.approx(expected, rel=1e-7)
    assert records(lines, "DENSITY")[0][2] == pytest.approx(1000 * rows[0][4] * rows[0][5], rel=1e-7)
    assert "METRIC units" in comments(lines) and "293.15 K" in comments(lines)


def test_field_and_metric_condensate_decks_are_the_same_fluid():
    field = lines_of(PSIA, 267, GAS_5, "psc=14.5037738 tsc=59", MATCHED)
    metric = lines_of([f"{p} psia" for p in PSIA], "267 F", GAS_5, "bara C psc=1", f"{MATCHED} psia")
    psi, rb = 14.5037738, RB_PER_MSCF
    for keyword, sizes in (("PVTG", [psi, rb, rb, 1]), ("PVTO", [1 / rb, psi, 1, 1])):
        assert pytest.approx(saturated(metric, keyword).T * sizes, rel=1e-6) == saturated(field, keyword).T
    assert records(field, "DENSITY")[0][::2] * 16.018463 == pytest.approx(records(metric, "DENSITY")[0][::2], rel=1e-6)


def test_a_condensate_has_the_phases_of_the_depletion():
    lines = lines_of(PSIA, 267, GAS_5, None, MATCHED)
    (p, rv, bg, gas_cp), (rs, bubble, bo, oil_cp) = saturated(lines, "PVTG"), saturated(lines, "PVTO")
    assert p.tolist() == bubble.tolist() == [500, 1500, 3000, 4000, 4857, 6000]
    stages = np.array([row[6:] for row in xg.pvt_cvd(p[3::-1], 267, GAS_5, None, MATCHED)[:0:-1]])
    assert np.column_stack([gas_cp[:4], oil_cp[:4]]) == pytest.approx(stages[:, ::2], rel=1e-5)
    oil, _, gas = records(lines, "DENSITY")[0]
    # One pair of surface densities serves every stage, so a simulator's densities are exact only for the first gas.
    assert (oil + gas * rs[:4] * RB_PER_MSCF) / bo[:4] == pytest.approx(stages[:, 1], rel=0.06)
    _, first = xg.gas_table(6000, 267, GAS_5, None, MATCHED)
    assert ((gas * RB_PER_MSCF + oil * rv[-1]) / bg[-1], gas_cp[-1]) == pytest.approx((first[4], first[3]), rel=1e-5)
    assert rv[-1] == rv[-2]


def test_rs_and_bo_are_those_of_the_first_stages_liquid():
    liquid = xg.pvt_phase(250, 130, GAS_5, "bara C", "show=liquid")
    in_reservoir, in_tank = xg.pvt_cce(250, 130, GAS_5, "bara C")[1], xg.pvt_cce(1.01325, 15, liquid, "bara C")[1]
    oil = xg.pvt_phase(1.01325, 15, liquid, "bara C", "show=liquid")
    oil_m3 = (1 - in_tank[3]) * xg.gas_sg(oil) * 28.97 / in_tank[7]
    rs, _, bo, _ = saturated(lines_of([250, 500], 130, GAS_5, "bara C"), "PVTO")[:, 0]
    expected = in_tank[3] * 23.6448 / oil_m3, xg.gas_sg(liquid) * 28.97 / in_reservoir[7] / oil_m3
    assert (rs, bo) == pytest.approx(expected, rel=5e-3)


def test_trimming_leaves_rows_out_of_pvto_alone_and_says_so():
    lines = lines_of(LEAN_PSIA, 100, LEAN, None, "pvto=trim")
    rs, bubble, bo, _ = saturated(lines, "PVTO")
    assert (np.diff(rs) > 0).all() and (np.diff(bo) > 0).all()
    assert set(bubble) < set(saturated(lines, "PVTG")[0]) > set(LEAN_PSIA)
    assert "since Rs or Bo does not rise" in comments(lines)


def test_the_separators_are_flashes_in_turn():
    stages, fluid, gas_moles = [(70, 60), (15, 30), (1.01325, 15)], NS_1, []
    for stage in stages:
        row = xg.pvt_cce(*stage, fluid, "bara C")[1]
        gas_moles.append(row[3] * (1 - sum(gas_moles)))
        fluid = xg.pvt_phase(*stage, fluid, "bara C", "show=liquid")
    oil_m3 = (1 - sum(gas_moles)) * xg.gas_sg(fluid) * 28.97 / row[7]
    lines = lines_of([100, 600], 138, NS_1, "bara C", "psep=70; tsep=60; psep2=15; tsep2=30")
    # After the first flash, PVT_PHASE's liquid has every cut where the deck keeps twelve lumps.
    assert saturated(lines, "PVTG")[1, -1] == pytest.approx(oil_m3 / (sum(gas_moles) * 23.6448), rel=3e-3)
    assert records(lines, "DENSITY")[0][0] == pytest.approx(row[7], rel=3e-3)


def test_the_undersaturated_gas_is_the_surface_gas_and_the_oil_goes_past_the_highest_pressure():
    lines = lines_of(PSIA, 267, GAS_5, None, MATCHED)
    surface_gas = xg.pvt_phase(14.696, 60, GAS_5, None, f"{MATCHED}; at=267")
    dry = [0, xg.gerg_bg(6000, 267, surface_gas) * RB_PER_MSCF, xg.gas_visc(6000, 267, surface_gas)]
    assert records(lines, "PVTG")[-1][-3:] == pytest.approx(dry, rel=1e-6)
    assert {record[-3] for record in records(lines, "PVTO")} == {6600}


def test_the_liquids_model_and_the_method_are_used():
    usual, other = (lines_of(PSIA, 267, GAS_5, None, f"{MATCHED}; {o}") for o in ("", "liquid=lbc; method=bns"))
    [_, stage] = xg.pvt_cvd(4000, 267, GAS_5, None, f"{MATCHED}; liquid=lbc")
    assert saturated(other, "PVTO")[3, 3] == pytest.approx(stage[8], rel=1e-5)
    assert saturated(other, "PVTG")[3, -1] == pytest.approx(xg.bns_visc(6000, 267, GAS_5), rel=1e-6)
    assert (saturated(other, "PVTO")[:3] == saturated(usual, "PVTO")[:3]).all()


@pytest.mark.parametrize("gas", [PIPELINE, GAS_5])
def test_pressures_come_in_any_order_with_blanks_and_repeats(gas):
    assert lines_of(column(6000, None, 500, "3000", 500, ""), 267, gas) == lines_of([500, 3000, 6000], 267, gas)


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        ((PSIA, 267, GAS_5), "inaccurate", "only an estimate"),
        (([1000, 11_000, 12_000], 200, PIPELINE), "out of range", "outside the validated range"),
        ((PSIA, 267, GAS_5, None, "keyword=pvdg"), "two-phase", "PVDG has only the equilibrium gas"),
        ((PSIA, 60, "CO2"), "liquid", "liquid at this state"),
        ((PSIA, 200, PIPELINE, None, "psep=500; tsep=80"), "check input", "separators were not used"),
    ],
)
def test_a_doubt_is_in_the_comments_and_in_the_checks(arguments, status, words):
    lines = lines_of(*arguments)
    assert f"Warning ({status})" in comments(lines) and words in comments(lines)
    assert udfs.GAS_STATUS("GAS_DECK", *arguments) == [[status]] * len(lines)
    assert words in udfs.GAS_CHECK("GAS_DECK", *arguments)[0][0]


def test_a_sound_deck_has_no_warning_and_names_its_origin():
    text = comments(lines_of(PSIA, 200, PIPELINE))
    assert "Warning" not in text and xg.gas_status("GAS_DECK", PSIA, 200, PIPELINE)[0] == ["OK"]
    assert all(words in text for words in (xg.gas_version()[0][0], "FIELD", "200 degF", "14.696 psia", "GERG-2008"))


@pytest.mark.parametrize("name", ["F\nEND\n/", "F\rEND", "F\u2028END", "F\x85END\t", '=F("é") / END', "END" * 20])
def test_users_text_stays_in_a_comment(name):
    gas = [["Name", "Mole %", "MW", "SG"], ["C1", 95, "", ""], [name, 5, 150, 0.8]]
    lines = lines_of(PSIA, 200, gas, None, f"psep=500{' ' * 200}\npsia; tsep=80.{'0' * 200}")
    assert {line[:3] for line in lines if "END" in line} == {"-- "}
    assert all(0 < len(line) <= 132 and line.isascii() and line.isprintable() and '"' not in line for line in lines)


def test_eval_prints_the_lines_as_they_are(capsys):
    assert main(["eval", "GAS_DECK", "1000:5000:1000", "267", GAS_5]) == 0
    printed = capsys.readouterr()
    assert printed.out.splitlines() == lines_of(range(1000, 5001, 1000), 267, GAS_5)
    assert "only an estimate" in printed.err


@pytest.mark.parametrize(
    ("arguments", "code", "reason"),
    [
        ((3000, 200, 0.7), "#VALUE!", "2 to 200 different pressures"),
        ((list(range(100, 301)), 200, 0.7), "#VALUE!", "p has 201"),
        (([1000, -5, 2000], 200, 0.7), "#NUM!", "p = -5 psia is impossible"),
        (([1000, NA, 2000], 200, 0.7), "#N/A", "holds the error"),
        (([1000, 2000], [100, 200], 0.7), "#VALUE!", "takes one"),
        (([1000, 2000], 200, [0.6, 0.7]), "#VALUE!", "holds 2 gases"),
        (([1000, 2000], 200, 0.6, None, "method=dak; h2=0.1"), "#NUM!", "hydrogen or helium. Try another method="),
        (([1000, 2000], 200, 0.2), "#NUM!", "no gas with these fractions"),
        ((PSIA, 200, OIL), "#NUM!", "bubble point"),
        (([6000, 7000], 267, GAS_5), "#VALUE!", "no pressure in p has liquid"),
        (([14.7, 50, 100, 250, *PSIA], 280, NS_1), "#NUM!", "Leave that pressure out of p"),
        (([10, 14.7, *PSIA], 267, GAS_5, None, "method=bns"), "#NUM!", "Rs to rise with pressure, which fails"),
        ((LEAN_PSIA, 100, LEAN), "#NUM!", "pvto=trim"),
        ((PSIA, 267, GAS_5, None, "psep=500"), "#VALUE!", "tsep= is missing"),
        ((PSIA, 267, GAS_5, None, "psep2=500; tsep2=80"), "#VALUE!", "psep= is missing"),
        ((PSIA, 267, GAS_5, None, "psep=100; tsep=80; psep2=500; tsep2=80"), "#VALUE!", "psep2= is out of order"),
        ((PSIA, 267, GAS_5, None, "psep=80; tsep=500"), "#VALUE!", "tsep=500 is too hot"),
        ((PSIA, 267, GAS_5, None, "psep=7000; tsep=80"), "#VALUE!", "psep= is above the dew point"),
        ((PSIA, 267, GAS_5, None, "psep=500 psi; tsep=80"), "#VALUE!", "gauge or absolute"),
    ],
)
def test_refusals(arguments, code, reason):
    assert udfs.GAS_DECK(*arguments) == [[code]]
    assert reason in check("GAS_DECK", *arguments)


@pytest.mark.parametrize(
    ("keyword", "rows", "rule"),
    [
        ("PVDG", [[[1e6, 0.1, 1e-5], [2e6, 0.1 - 1e-10, 1e-5]]], "Bg to fall"),
        ("PVDG", [[[1e6, 0.1, 1e-5], [2e6, 0.05, 9e-6]]], "viscosity not to fall"),
        ("PVTO", [[[10, 1e6, 1.2, 1e-3]], [[20, 2e6, 1.1, 1e-3]]], "Bo to rise"),
        ("PVTO", [[[10, 1e6, 1.2, 1e-3], [10, 2e6, 1.1, 9e-4]]], "shrink and thicken"),
    ],
)
def test_the_other_orders_that_a_simulator_demands(keyword, rows, rule):
    with pytest.raises(ValueError, match=rule):
        check_order(Tables({keyword: list(np.array(rows))}, None, 1.0, [], []), read_units(None))


def test_a_blank_argument_gives_empty_text():
    for arguments in ((column(None, None), 200, 0.7), (PSIA, None, 0.7), (PSIA, 200, None)):
        assert udfs.GAS_DECK(*arguments) == [[""]]
