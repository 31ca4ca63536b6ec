"""The PVT_ functions against thermopack on the same constants. Each run reads and matches the fluid afresh."""

from collections.abc import Callable

import numpy as np

from tools.benchmarks.inputs import unread
from tools.benchmarks.timing import Row, best_times
from tools.reference.comparing import column
from tools.reference.fluids import GAS_5, NS_1
from tools.reference.thermopack_peer import description_of, thermopack_of
from xl_gasvisc import udfs

_CCE_PSIA = np.linspace(8000, 200, 200).tolist()


def _flashes() -> Callable[[], object]:
    """thermopack's work: NS-1 at each of those pressures."""
    description = description_of(NS_1)
    peer, t_k = thermopack_of(description), (280 + 459.67) / 1.8
    return lambda: [peer.two_phase_tpflash(t_k, 6894.757 * p, description.mix.x) for p in _CCE_PSIA]


def cce() -> Row:
    times = best_times(unread(lambda: udfs.PVT_CCE(column(*_CCE_PSIA), 280.0, NS_1)), _flashes())
    return Row("`udfs.PVT_CCE` of NS-1, 200 pressures, with viscosities", "200 thermopack flashes", times, 1)


def cvd() -> Row:
    stages = column(*np.linspace(6200, 700, 10).tolist())
    times = best_times(unread(lambda: udfs.PVT_CVD(stages, 280.0, NS_1, None, "psat=6764.7")), _flashes())
    return Row("`udfs.PVT_CVD` of NS-1, matched, 10 stages", "the same", times, 1)


def envelope() -> Row:
    description = description_of(GAS_5)
    peer = thermopack_of(description)
    ours, theirs = best_times(
        unread(lambda: udfs.PVT_ENVELOPE(GAS_5)),
        lambda: peer.get_envelope_twophase(1e5, description.mix.x, maximum_pressure=1e8, calc_criconden=True),
    )
    return Row("`udfs.PVT_ENVELOPE` of Gas 5", "thermopack's envelope, which tests no stability", (ours, theirs))
