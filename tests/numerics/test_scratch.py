"""Memory that is used again. Evidence: properties."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import xl_gasvisc as xg
from xl_gasvisc.numerics import scratch

STATES = np.zeros(100)


def test_arrays_in_use_never_overlap_and_a_frame_gives_its_own_back():
    with scratch.frame():
        outer = scratch.rows(3, STATES)
        with scratch.frame():
            inner = scratch.rows(2, STATES)
            assert not np.shares_memory(outer, inner)
        assert np.shares_memory(inner, scratch.rows(2, STATES))


def test_there_is_no_room_outside_a_frame_or_for_too_much():
    with pytest.raises(ZeroDivisionError), scratch.frame():
        _ = 1 / 0
    assert scratch.rows(3, STATES) is None
    with scratch.frame():
        assert scratch.rows(3, 1.0) is None
        assert scratch.rows(20_000, STATES) is None
        assert scratch.empty(20_000, STATES).shape == (20_000, 100)


@pytest.mark.parametrize("function", [xg.gerg_z, xg.gerg_enthalpy, xg.gerg_jt, xg.gas_visc, xg.gas_pseudop])
def test_results_are_the_same_without_it_and_from_several_threads(function, monkeypatch):
    rng = np.random.default_rng(0)
    p, t = rng.uniform(100, 9000, (2, 4000)), rng.uniform(70, 400, 4000)

    def call(pressures):
        return function(pressures, t, "CO2")

    with ThreadPoolExecutor(2) as threads:
        found = list(threads.map(call, p))
    monkeypatch.setattr(scratch, "_CAPACITY", 0)
    np.testing.assert_allclose(found, list(map(call, p)), rtol=1e-11)
