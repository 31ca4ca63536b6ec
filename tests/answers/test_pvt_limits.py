"""The PVT_ functions refuse a call that would hang a spreadsheet, and count only its filled cells."""

import numpy as np
import pytest

import xl_gasvisc as xg
from xl_gasvisc import udfs
from xl_gasvisc.answers.pvt_limits import MAX_FLUIDS, MAX_STATES

GAS = "C1=60; C3=40"
AFTER_THE_FIRST = {"PVT_CCE": (40, GAS), "PVT_CVD": (40, GAS), "PVT_PSAT": (GAS,), "PVT_TSAT": (GAS,)}


@pytest.mark.parametrize("name", MAX_STATES)
def test_too_many_states_are_refused(name):
    values = np.linspace(600, 100, MAX_STATES[name] + 1)[:, None]
    assert getattr(udfs, name)(values, *AFTER_THE_FIRST[name]) == [["#VALUE!"]]
    assert f"limit is {MAX_STATES[name]:,}" in xg.gas_check(name, values, *AFTER_THE_FIRST[name])


@pytest.mark.parametrize("name", MAX_FLUIDS)
def test_too_many_gases_are_refused(name):
    propane = np.linspace(30, 40, MAX_FLUIDS[name] + 1)
    state, gases = (100, 100) if name == "GAS_TABLE" else (100,), [["C1", *(100 - propane)], ["C3", *propane]]
    assert f"limit is {MAX_FLUIDS[name]}" in xg.gas_check(name, *state, gases)


@pytest.mark.parametrize("name", MAX_STATES)
def test_blank_cells_do_not_count(name):
    filled, function = ((100.0,), (50.0,)), getattr(udfs, name)
    expected = function(filled, *AFTER_THE_FIRST[name])
    rows = function(filled + ((None,),) * 250_000, *AFTER_THE_FIRST[name])
    assert rows[: len(expected)] == expected and len(expected) > 1
