"""PVT_TUNE against the depletions that it is made of. Each run reads and matches the fluid afresh."""

import numpy as np

from tools.benchmarks.inputs import unread
from tools.benchmarks.timing import Row, best_times
from tools.reference.comparing import column
from tools.reference.fluids import NS_1
from xl_gasvisc import pvt_tune, udfs

_MATCHED = "psat=6764.7"
_KNOWN = f"{_MATCHED}; heavy_tc=0.96; heavy_pc=1.12; heavy_tilt=-0.1; heavy_shift=-0.08; light_shift=0.06"
_DEPLETIONS = 100


def tuning() -> Row:
    """The measurements are made up, from known parameters and with 1 % of noise."""
    pressures, stages = (column(*np.linspace(*span).tolist()) for span in ((9000, 1000, 25), (6200, 700, 10)))
    noise, tables = np.random.default_rng(0), []
    for function, p in ((udfs.PVT_CCE, pressures), (udfs.PVT_CVD, stages)):
        header, *rows = function(p, 280.0, NS_1, None, _KNOWN)
        tables.append([header[:5], *([row[0], *np.multiply(row[1:5], noise.normal(1, 0.01, 4))] for row in rows)])
    cce, cvd = [[*row[:3], row[4]] for row in tables[0]], tables[1]
    pvt_tune(280.0, NS_1, cce, cvd, None, _MATCHED)  # this raises if it refuses, which would be quick
    ours, one = best_times(
        unread(lambda: udfs.PVT_TUNE(280.0, NS_1, cce, cvd, None, _MATCHED)),
        unread(lambda: udfs.PVT_CVD(stages, 280.0, NS_1, None, _MATCHED)),
        rounds=3,
    )
    against = f"{_DEPLETIONS} matched depletions of 10 stages"
    return Row("`udfs.PVT_TUNE` of NS-1, 25 expansion rows and 10 stages", against, (ours, _DEPLETIONS * one), 1)
