"""VISC_TUNE with psat=. Evidence: measurements made up from known parameters, by way of PVT_PHASE."""

import numpy as np
import pytest

import xl_gasvisc as xg
from tests.support import GAS_5, OIL, check, column, labelled
from xl_gasvisc import udfs

PSIA, MATCHED = [5000.0, 3500.0, 2500.0, 2000.0, 1200.0, 500.0], "psat=2500; at=200"


def made_up(function, options, psia=PSIA, degf=200):
    liquids = [xg.pvt_phase(p, degf, OIL, options=f"{MATCHED}; show=liquid") for p in psia]
    return [function(p, degf, liquid, options=options) for p, liquid in zip(psia, liquids, strict=True)]


@pytest.mark.parametrize(
    ("model", "function", "key", "value"),
    [("PEDERSEN", xg.pedersen_visc, "mw_factor", 1.6), ("FRICTION", xg.friction_visc, "kc", 6.0)],
)
def test_the_parameter_is_recovered_and_its_text_goes_into_the_expansion(model, function, key, value):
    measured = made_up(function, f"{key}={value}")
    result = labelled(xg.visc_tune(model, PSIA, 200, OIL, measured, options="psat=2500"))
    assert float(result["Options"].removeprefix(f"{key}=")) == pytest.approx(value, rel=1e-5)
    rows = xg.pvt_cce(PSIA, 200, OIL, options=f"psat=2500; liquid={model}; {result['Options']}")[1:]
    assert [row[8] for row in rows] == pytest.approx(measured, rel=1e-5)
    assert xg.gas_status("VISC_TUNE", model, PSIA, 200, OIL, measured, None, "psat=2500")[2][1] == "OK"


def test_several_temperatures_and_spare_rows():
    measured = [*made_up(xg.pedersen_visc, "mw_factor=2", PSIA[3:], 150), *made_up(xg.pedersen_visc, "mw_factor=2")]
    p, t = column(*PSIA[3:], *PSIA, None, -1.0), column(*[150.0] * 3, *[200.0] * 6, None, 200.0)
    result = labelled(udfs.VISC_TUNE("PEDERSEN", p, t, OIL, column(*measured, None, None), None, MATCHED))
    assert (result["AAD after %"], result["Measurements used"]) == (pytest.approx(0, abs=1e-4), 9)


def test_without_psat_the_note_asks_for_it():
    result = labelled(xg.visc_tune("PEDERSEN", PSIA, 200, OIL, made_up(xg.pedersen_visc, None)))
    assert result["AAD after %"] > 10
    assert "give that as psat=" in result["Note"]


@pytest.mark.parametrize(
    ("p", "t", "gas", "options", "words"),
    [
        (3000, 267, GAS_5, "psat=4857", "p = 3000 psia is below a dew point"),
        (np.array([2000, 1000]), np.array([150, 200]), OIL, "psat=2500", "needs the temperature"),
        (2000, 200, OIL, "at=200", "psat=, which is missing"),
        (2000, 200, OIL, "psat=25", "cannot be reached"),
        (-5, 200, OIL, "psat=2500", "at a measurement, p = -5"),
    ],
)
def test_reasons(p, t, gas, options, words):
    assert words in check("VISC_TUNE", "PEDERSEN", p, t, gas, np.full(np.shape(p), 0.5), None, options)
