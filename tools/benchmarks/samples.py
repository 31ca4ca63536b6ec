"""A laboratory's table of condensates, one a row, each with its own state and its own C7+ MW and SG."""

from functools import partial

import numpy as np

from tools.benchmarks.inputs import as_cells, states, unread
from tools.benchmarks.timing import Row, best_times
from xl_gasvisc import udfs

_COUNT = 500
_TYPICAL = {"N2": 1, "CO2": 2.5, "C1": 78, "C2": 7, "C3": 3.5, "iC4": 0.7, "nC4": 1.3, "iC5": 0.5, "nC5": 0.6}
_TYPICAL |= {"C6": 0.9, "C7+": 4}
_HEADER = ("Sample", *_TYPICAL, "C7+ MW", "C7+ SG")


def _table(has_own_plus: bool) -> tuple[tuple[object, ...], ...]:
    rng = np.random.default_rng(3)
    amounts = (100 * rng.dirichlet(5 * np.array(list(_TYPICAL.values())), _COUNT)).round(3)
    mw = rng.uniform(120, 190, _COUNT).round(1) if has_own_plus else np.full(_COUNT, 150.0)
    rows = np.column_stack([amounts, mw, (0.65 + 0.0009 * mw).round(4)]).tolist()
    return (_HEADER, *((f"S-{n}", *row) for n, row in enumerate(rows)))


def own_plus_fractions(name: str) -> Row:
    call = partial(getattr(udfs, name), *as_cells(*states(_COUNT)))
    times = best_times(unread(partial(call, _table(True))), unread(partial(call, _table(False))))
    return Row(f"`udfs.{name}`, 500 samples, each its own C7+", "the same with one C7+ for all", times, 0.25)


def status() -> Row:
    (p, t), table = states(_COUNT), _table(True)
    singles = list(zip(p.tolist(), t.tolist(), ((_HEADER, row) for row in table[1:]), strict=True))
    times = best_times(
        unread(partial(udfs.GAS_STATUS, "GAS_VISC", *as_cells(p, t), table)),
        unread(lambda: [udfs.GAS_STATUS("GAS_VISC", *single) for single in singles]),
        rounds=3,
    )
    return Row("`udfs.GAS_STATUS` of `GAS_VISC`, those samples", "the same samples, one call each", times, 5)
