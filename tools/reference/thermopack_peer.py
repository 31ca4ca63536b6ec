"""thermopack's Peng-Robinson, on the constants that we give a fluid."""

from typing import Any

import numpy as np
from thermopack.cubic import cubic

from tools.reference.fluids import fluid_of
from xl_gasvisc.phases.peng_robinson import Description, describe


def description_of(composition: Any) -> Description:
    return describe(fluid_of(composition))


def thermopack_of(description: Description) -> cubic:
    mix, count = description.mix, len(description.mix.x)
    names = ",".join(["PSEUDO"] * count)
    peer = cubic(names, "PR")
    peer.init_pseudo(",".join(f"P{n}" for n in range(count)), mix.tc_k, mix.pc_pa, mix.omega, mix.mw / 1000)
    for i, j in zip(*np.nonzero(description.kij), strict=True):
        peer.set_kij(i + 1, j + 1, description.kij[i, j])
    peer.set_tmin(50)
    peer.set_pmax(3e8)
    return peer
