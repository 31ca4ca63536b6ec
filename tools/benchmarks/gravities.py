"""The gravity methods against other tools, on the same work."""

from typing import Any

import numpy as np

import xl_gasvisc as xg
from tools.benchmarks.inputs import as_cells, states
from tools.benchmarks.timing import Row, best_times, in_new_process
from xl_gasvisc import udfs
from xl_gasvisc.eos import hall_yarborough
from xl_gasvisc.numerics.roots import find_root

BNS = {"zmethod": "BNS", "cmethod": "BNS"}


def pyrestoolbox() -> Any:
    """Its module for gases."""
    from pyrestoolbox import gas
    from pyrestoolbox._accelerator import RUST_AVAILABLE

    if not RUST_AVAILABLE:
        raise SystemExit("pyResToolbox's Rust core is not loaded, so the comparison would flatter us")
    return gas


def many_pressures() -> Row:
    peer, p = pyrestoolbox(), np.linspace(100, 10000, 1_000_000)
    times = best_times(lambda: xg.bns_visc(p, 200, 0.7, 0.05), lambda: peer.gas_ug(p, 0.7, 200, co2=0.05, **BNS))
    return Row("BNS viscosity, 1,000,000 pressures, Python API", "pyResToolbox, Rust core", times, 10)


def many_gases() -> Row:
    peer = pyrestoolbox()
    (p, t), (sg, co2) = states(100_000), np.random.default_rng(1).uniform([[0.7], [0.0]], [[1.0], [0.1]], (2, 100_000))
    rows = np.column_stack([p, sg, t, co2]).tolist()
    (ours,) = best_times(lambda: xg.bns_visc(p, t, sg, co2))
    (theirs,) = best_times(lambda: [peer.gas_ug(*row[:3], co2=row[3], **BNS) for row in rows], rounds=1)
    return Row("100,000 rows, each its own p, t, gravity and CO2", "pyResToolbox, row by row", (ours, theirs), 300)


def cells_in_and_out() -> Row:
    peer, (p, _) = pyrestoolbox(), states(100_000)
    (cells,) = as_cells(p)
    times = best_times(
        lambda: udfs.BNS_VISC(cells, 200.0, 0.7, 0.05), lambda: peer.gas_ug(p, 0.7, 200, co2=0.05, **BNS)
    )
    return Row("`udfs.BNS_VISC`, 100,000 pressures, tuples in, lists out", "pyResToolbox, bare array", times, 1)


def one_cell() -> Row:
    peer, some = pyrestoolbox(), states(2000)[0].tolist()
    times = best_times(
        lambda: [udfs.BNS_VISC(x, 200.0, 0.7, 0.05) for x in some],
        lambda: [peer.gas_ug(x, 0.7, 200.0, co2=0.05, **BNS) for x in some],
    )
    return Row("`udfs.BNS_VISC`, one cell", "one pyResToolbox call", [time / len(some) for time in times], 1)


def start_up() -> Row:
    timed = "import time; start = time.perf_counter(); {}; print(time.perf_counter() - start)"
    codes = ("from xl_gasvisc import udfs; udfs.BNS_VISC(3000.0, 200.0, 0.7, 0.05)", "import numpy, xlwings")
    times = np.min([[in_new_process(timed.format(code)) for code in codes] for _ in range(9)], axis=0)
    return Row("Import `xl_gasvisc.udfs` and make the first call", "importing numpy and xlwings", times, 1 / 1.5)


def root_finder() -> Row:
    """Why the models share a root finder of our own. The work is Hall-Yarborough's equation at Tr = 1.5."""
    from scipy.optimize import elementwise

    x = np.linspace(0.1, 1, 10_000)
    args = (x, *(np.full(x.size, value) for value in (6.859, -34.61, 4.06)))
    times = best_times(
        lambda: find_root(hall_yarborough._excess, 0.0, 1.0, x / (1 + 2 * x), *args),
        lambda: elementwise.find_root(lambda *a: hall_yarborough._excess(*a)[0], (0.0, 0.99), args=args),
    )
    return Row("Our root finder, 10,000 at once", "SciPy's `elementwise.find_root`", times)
