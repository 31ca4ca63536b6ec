"""The PVT_ functions against thermopack on the same constants. Each run reads and matches the fluid afresh."""

from collections.abc import Iterator

import numpy as np

from tools.benchmarks.peers import unread
from tools.benchmarks.timing import Row, best_times
from tools.reference.comparing import column
from tools.reference.fluids import GAS_5, NS_1
from tools.reference.thermopack_peer import description_of, thermopack_of
from xl_gasvisc import udfs


def experiments() -> Iterator[Row]:
    description = description_of(NS_1)
    peer, psia, t_k = thermopack_of(description), np.linspace(8000, 200, 200).tolist(), (280 + 459.67) / 1.8
    stages = column(*np.linspace(6200, 700, 10).tolist())
    cce, cvd, theirs = best_times(
        unread(lambda: udfs.PVT_CCE(column(*psia), 280.0, NS_1)),
        unread(lambda: udfs.PVT_CVD(stages, 280.0, NS_1, None, "psat=6764.7")),
        lambda: [peer.two_phase_tpflash(t_k, 6894.757 * p, description.mix.x) for p in psia],
    )
    yield Row("`udfs.PVT_CCE` of NS-1, 200 pressures, with viscosities", "200 thermopack flashes", (cce, theirs), 1)
    yield Row("`udfs.PVT_CVD` of NS-1, matched, 10 stages", "the same", (cvd, theirs), 1)


def envelope() -> Iterator[Row]:
    description = description_of(GAS_5)
    peer = thermopack_of(description)
    ours, theirs = best_times(
        unread(lambda: udfs.PVT_ENVELOPE(GAS_5)),
        lambda: peer.get_envelope_twophase(1e5, description.mix.x, maximum_pressure=1e8, calc_criconden=True),
    )
    yield Row("`udfs.PVT_ENVELOPE` of Gas 5", "thermopack's envelope, which tests no stability", (ours, theirs))
