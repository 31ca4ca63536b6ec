"""GAS_TABLE against the formulas that it replaces."""

import numpy as np

from tools.benchmarks.inputs import TABLE, unread
from tools.benchmarks.timing import Row, best_times
from tools.reference.comparing import column
from xl_gasvisc import udfs

_SINGLES = (udfs.GERG_Z, udfs.GAS_VISC, udfs.GERG_DENSITY, udfs.GERG_BG, udfs.GERG_CG, udfs.GAS_PSEUDOP)


def gas_table() -> Row:
    state = column(*np.linspace(100, 10_000, 1000).tolist()), 200.0, TABLE
    times = best_times(
        unread(lambda: udfs.GAS_TABLE(*state)),
        unread(lambda: [*(function(*state) for function in _SINGLES), udfs.GAS_STATUS("GAS_VISC", *state)]),
        rounds=15,
    )
    return Row("`udfs.GAS_TABLE`, 1,000 pressures of a dry gas", "the six functions and one `GAS_STATUS`", times, 1)
