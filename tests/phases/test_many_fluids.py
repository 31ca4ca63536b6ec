"""The stability test of many fluids at once. Evidence: it agrees with the test of each fluid alone."""

import numpy as np
import pytest

from tools.reference.fluids import GAS_5, fluid_of
from xl_gasvisc.phases import many_fluids, stability
from xl_gasvisc.phases.peng_robinson import Description, describe


def condensates(count):
    rng = np.random.default_rng(count)
    for _ in range(count):
        plus, mw, acid = rng.uniform(1, 30), rng.uniform(110, 280), rng.choice(["CO2", "N2", "H2S"])
        yield fluid_of(f"C1={85 - plus}; {acid}=5; C3=10; C7+[{mw},{0.68 + mw / 1500}]={plus}")


@pytest.mark.parametrize("scales", [(1, 1, 1), (1, 0.5, 0)], ids=["the same k_ij", "k_ij of their own"])
def test_the_fugacities_are_those_of_each_description(scales):
    usual = describe(fluid_of(GAS_5))
    p, t, x = np.array([1e6, 3e7]), np.array([250.0, 400.0]), np.column_stack([usual.mix.x, usual.mix.x[::-1]])
    each = [Description(usual.mix, scale * usual.kij) for scale in scales]
    stacked = many_fluids.StackedConditions.of([(description, p, t) for description in each])
    expected = np.hstack([description.ln_phi(x, description.at(p, t)) for description in each])
    np.testing.assert_allclose(many_fluids.ln_phi(np.tile(x, 3), stacked), expected, rtol=1e-11, atol=1e-11)


def test_together_as_alone_either_side_of_the_boundary(monkeypatch):
    monkeypatch.setattr(many_fluids, "_KIJ_AT_ONCE", 5000)  # so that they go in several lots
    cases, t = [], np.full(200, 370.0)
    for fluid in condensates(24):
        p = np.geomspace(1e6, 1.5e8, 200)
        last = np.flatnonzero(stability.splits(fluid, p, t))[-1]
        p = np.linspace(p[last], p[last + 1], 200)
        last = np.flatnonzero(stability.splits(fluid, p, t))[-1]
        cases.append((fluid, p[last : last + 2], t[:2]))
    assert np.array(many_fluids.splits_each(cases)).tolist() == [[True, False]] * 24


def test_fluids_of_every_size_in_one_call():
    rng = np.random.default_rng(0)
    fluids = [*condensates(6), fluid_of("C1"), fluid_of("C1=80; nC5=20"), fluid_of("C1=99; H2O=1")]
    sizes = [1, 60, 3, 1, 7, 2, 2, 9, 4]
    cases = [(f, rng.uniform(1e6, 6e7, n), rng.uniform(280, 450, n)) for f, n in zip(fluids, sizes, strict=True)]
    found = many_fluids.splits_each(cases)
    assert [each.tolist() for each in found] == [stability.splits(*case).tolist() for case in cases]
    assert 0.1 < np.concatenate(found).mean() < 0.9
    assert many_fluids.splits_each([]) == []
