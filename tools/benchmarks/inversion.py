"""GAS_PRESSURE against the Z function that it inverts."""

import numpy as np

import xl_gasvisc as xg
from tools.benchmarks.timing import Row, best_times
from tools.reference.fluids import PIPELINE

_EVALUATIONS = 8


def gas_pressure(method: str) -> Row:
    z_factor, gas = getattr(xg, f"{method}_z"), PIPELINE if method == "gerg" else 0.7
    p = np.linspace(100, 10_000, 10_000)
    p_over_z = p / z_factor(p, 200, gas)
    times = best_times(
        lambda: xg.gas_pressure(p_over_z, 200, gas, options=f"method={method}"),
        lambda: [z_factor(p, 200, gas) for _ in range(_EVALUATIONS)],
        rounds=15,
    )
    return Row(f"`gas_pressure`, 10,000 values, `method={method}`", f"{_EVALUATIONS} calls of `{method}_z`", times, 1)
