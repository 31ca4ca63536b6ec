"""What ships is what the fitting scripts give."""

import json
from pathlib import Path

import numpy as np
import pytest

from tools.fitting import component_table, free_volume, friction_constants, gas_visc
from xl_gasvisc.fluids.components import table_rows
from xl_gasvisc.viscosity import entropy_scaling, friction
from xl_gasvisc.viscosity.free_volume import parameters


def test_component_table():
    for row in table_rows().values():
        assert row == row | component_table.constants(row)


def test_gas_visc_coefficients():
    shipped, fitted = json.loads(Path(entropy_scaling.COEFFICIENTS).read_text("utf-8")), gas_visc.fit()
    assert fitted["chain exponent"] == pytest.approx(shipped["chain exponent"], abs=2e-3)
    assert np.array(fitted["universal"]) == pytest.approx(np.array(shipped["universal"]), abs=1e-4)
    for table in ("dilute", "correction", "near critical"):
        for key, values in fitted[table].items():
            assert np.array(values) == pytest.approx(np.array(shipped[table][key]), abs=1e-4)


@pytest.mark.parametrize("key", friction_constants.RANGES)
def test_friction_constants(key):
    shipped = np.atleast_1d((friction.OWN_LIGHT | friction.OWN_CRITICAL_VISCOSITY)[key])
    assert friction_constants.fit(key) == pytest.approx(shipped, rel=0.005)


def test_free_volume_parameters():
    assert {key: pytest.approx(values, rel=1e-4) for key, values in free_volume.fit().items()} == parameters()
