"""PVT_TUNE and kind=. Evidence: NS-1's measured depletion, and made-up measurements from known parameters."""

from functools import cache

import numpy as np
import pytest

import xl_gasvisc as xg
from tests.conftest import PROJECT
from tests.phases.peer import seeded
from tests.support import GAS_2, NS_1
from tools.validation.studies import as_table, ns_1
from xl_gasvisc import udfs
from xl_gasvisc.engine import phase_accuracy
from xl_gasvisc.phases.tuning import HIGHEST, UNTUNED, Tuning

STUDY = ns_1()
DEPLETION = as_table(STUDY.cvd)
OIL, OIL_DENSITY = "C1=50; nC10=50", [["p", "Density"], [5000, 39]]


@cache
def tuned_ns_1():
    return dict(xg.pvt_tune(280, NS_1, None, DEPLETION))


def liquids(*tables):
    return np.array([row[2] for table in tables for row in table[1:]])


def test_ns_1_is_fitted_and_its_dew_point_kept():
    options = tuned_ns_1()["Options"]
    assert options.startswith("psat=6764.7 psia; at=280 F; kind=dew; heavy_tc=")
    _, _, liquid, z, produced = STUDY.errors(options)
    assert liquid.mean() < 0.7 and z.mean() < 1 and produced.mean() < 0.2
    assert xg.pvt_psat(280, NS_1, options=options) == pytest.approx(6764.7, rel=1e-9)
    assert xg.pvt_psat((280 - 32) / 1.8, NS_1, "barg C patm=0.9", options) == pytest.approx(466.41 - 0.9, abs=0.01)
    warmest = xg.pvt_tsat(6000, NS_1, options=options)
    assert xg.pvt_psat(warmest, NS_1, options=options) == pytest.approx(6000)
    assert xg.gas_status("PVT_PSAT", 280, NS_1, None, options) == "OK"


def test_the_errors_are_those_that_a_user_gets_from_the_text():
    rows, (p, produced, liquid, z) = tuned_ns_1(), np.array(DEPLETION[1:])[:, [0, 2, 1, 3]].T
    for when, options in (("before", "psat=6764.7"), ("after", rows["Options"])):
        got = np.array([row[1:4] for row in xg.pvt_cvd(p, 280, NS_1, options=options)[1:]]).T
        errors = np.abs([got[0] - produced, got[1] - liquid, 100 * (got[2] / z - 1)])
        labels = (
            "produced, error {} (points)",
            "liquid of saturation volume, error {} (points)",
            "gas Z, error {} (%)",
        )
        assert [rows[f"CVD {label.format(when)}"] for label in labels] == pytest.approx(errors.mean(axis=1), rel=1e-9)
    assert rows["Worst row of the CVD"].startswith(f"{p[errors[1:].max(axis=0).argmax()]:g} psia")
    assert rows["CCE relative volume, error after (%)"] == rows["Worst row of the CCE"] == ""


@pytest.mark.parametrize(
    "kind", ["lean", "condensate", pytest.param("near critical", marks=pytest.mark.long), "oil", "sour"]
)
def test_known_parameters_are_recovered_from_our_own_tables(kind):
    (gas, t_k), units = seeded(kind, 2), "bara K"
    psat = round(1.02 * xg.pvt_psat(t_k, gas, units), 1)
    known = UNTUNED + np.random.default_rng(len(kind)).uniform(-0.5, 0.5, 5) * np.subtract(HIGHEST, UNTUNED)
    truth = f"psat={psat}; " + "; ".join(f"{key}={x}" for key, x in zip(Tuning._fields, known, strict=True))

    def study(options):
        cce = xg.pvt_cce(psat * np.array([1.3, 1, 0.95, 0.85, 0.7, 0.5, 0.3]), t_k, gas, units, options)
        return cce, xg.pvt_cvd(psat * np.array([0.9, 0.7, 0.45, 0.2]), t_k, gas, units, options)

    rows = dict(xg.pvt_tune(t_k, gas, *study(truth), units))
    before, after = (
        np.abs(liquids(*study(o)) - liquids(*study(truth))).max() for o in (f"psat={psat}", rows["Options"])
    )
    assert after < min(0.2, before / 2)
    assert max(value or 0 for label, value in rows.items() if "error after" in label) < 0.2
    assert "viscosity" in rows["Not used"] and rows["On a bound"] == "none"


def test_a_misprint_is_named_and_does_not_lead_the_fit():
    table = [list(row) for row in DEPLETION]
    table[4][1] += 10
    rows = dict(xg.pvt_tune(280, NS_1, None, table))
    assert rows["Worst row of the CVD"].startswith("3114.7 psia: the calculated liquid") and "misprint" in rows["Note"]
    assert STUDY.errors(rows["Options"])[2].mean() < 1


def test_measurements_of_another_fluid_are_said_to_disagree():
    table = [["p", "Liquid"], [5500, 1], [4300, 2], [2100, 3]]
    rows = dict(xg.pvt_tune(280, NS_1, None, table, options="psat=6764.7"))
    assert "cannot both be right" in rows["Note"] and rows["On a bound"] != "none"
    assert xg.gas_status("PVT_PSAT", 280, NS_1, None, rows["Options"]) == "check input"


def test_one_density_leaves_parameters_undetermined_and_other_options_are_passed_on():
    rows = dict(xg.pvt_tune(200, OIL, OIL_DENSITY, options="psat=2500; liquid=lbc; vc_factor=1.1; heavy_tc=1.1"))
    assert "heavy_tilt" in rows["Not determined"] and tuned_ns_1()["Not determined"] == "none"
    assert rows["Options"].endswith("; liquid=lbc; vc_factor=1.1") and "heavy_tc=1.1;" not in rows["Options"]
    assert xg.pvt_cce(5000, 200, OIL, options=rows["Options"])[1][7] == pytest.approx(39, rel=1e-3)


def test_a_plain_density_in_two_phases_is_named_as_not_used():
    rows = dict(xg.pvt_tune(200, OIL, [*OIL_DENSITY, [1000, 20]], options="psat=2500"))
    assert (rows["Not used"], rows["Measurements used"]) == ("cce: Density in two phases", 1)


def test_a_psat_that_is_not_the_tables_is_doubted():
    table = [["p", "V/Vsat"], [2500, 1], [2000, 1.08]]
    assert "psat= is not the tables'" in dict(xg.pvt_tune(200, OIL, table, options="psat=2600"))["Note"]


def test_a_match_of_the_other_kind_is_inaccurate():
    def verdict(function, kind):
        return function("PVT_CVD", 4000, 190, GAS_2, None, f"psat=4465; kind={kind}")[1][2]

    assert (verdict(xg.gas_status, "dew"), verdict(xg.gas_status, "bubble")) == ("inaccurate", "OK")
    assert "a dew point was measured, but the match is a bubble point" in verdict(xg.gas_check, "dew")


@pytest.mark.long
def test_the_tuning_honours_the_kind_or_says_that_it_cannot():
    options = xg.pvt_tune(190, GAS_2, [["p", "Z"], [5000, 1.07]], options="psat=4465; kind=dew")[0][1]
    assert xg.pvt_cce(4465, 190, GAS_2, options=options)[1][2] == 0
    rows = dict(xg.pvt_tune(280, NS_1, None, DEPLETION, options="psat=6764.7; kind=bubble"))
    assert "cannot honour kind=" in rows["Note"]
    assert xg.gas_status("PVT_PSAT", 280, NS_1, None, rows["Options"]) == "inaccurate"


@pytest.mark.parametrize(
    ("gas", "table", "options", "words", "code"),
    [
        (OIL, None, "psat=2500", "no measurements", "#VALUE!"),
        (OIL, [["p", "V/Vsat"], [2500, 1]], None, "no measurements but", "#VALUE!"),
        (OIL, OIL_DENSITY, None, "psat= is missing", "#VALUE!"),
        (OIL, [["p", "V/Vsat"], [2510, 1], [2500, 1], [2000, 1.1]], None, "psat= is missing", "#VALUE!"),
        (OIL, [["p", "Density"], [5000, 0.62]], "psat=2500", "unit in the heading", "#NUM!"),
        (OIL, [["p", "Liquid (% of total)"], [2000, 0.9]], "psat=2500", "fractions", "#NUM!"),
        (OIL, [["p", "V/Vsat"], [172, 1], [100, 1.3]], None, "cannot be reached", "#NUM!"),
        (OIL, [["p", "V/Vsat"], [5000, 96], [2500, 1], [2000, 1.1]], None, "value 1 is about", "#NUM!"),
        (OIL, [["p", "Wax"], [2000, 1]], "psat=2500", "'Wax' is unknown", "#VALUE!"),
    ],
)
def test_bad_input_gets_a_reason(gas, table, options, words, code):
    assert udfs.PVT_TUNE(200.0, gas, table, None, None, options) == [[code]]
    assert words in xg.gas_check("PVT_TUNE", 200, gas, table, None, None, options)


@pytest.mark.parametrize("options", ["kind=dew", "heavy_tc=1.02"])
def test_kind_and_a_tuning_need_psat(options):
    with pytest.raises(ValueError, match="goes with psat="):
        xg.pvt_psat(280, NS_1, options=options)


def test_gas_check_gives_the_range_of_errors_that_the_manual_has():
    manual = (PROJECT / "docs/reference/accuracy.md").read_text("utf-8")
    for options, sentence in (
        (None, phase_accuracy.UNMATCHED),
        ("psat=2500", phase_accuracy.MATCHED),
        ("psat=2500; heavy_pc=1.02", phase_accuracy.TUNED),
    ):
        assert sentence in xg.gas_check("PVT_CCE", 2000, 200, OIL, None, options)[1][2] and sentence in manual
