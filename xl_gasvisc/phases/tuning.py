"""The five parameters that PVT_TUNE fits, and what they do to a description. The choice of them is our own.

Three change the C7+ components' critical constants, and so how the fluid splits. Two change only the phases' volumes.
"""

import copy
from typing import NamedTuple

import numpy as np

from ..fluids.mixture import Mixture
from ..numerics.elementwise import Array
from .matching import heavy_end
from .peng_robinson import Description


class Tuning(NamedTuple):
    """Each field is an option of the PVT_ functions. The defaults change nothing."""

    heavy_tc: float = 1.0  # a factor on Tc
    heavy_pc: float = 1.0  # a factor on Pc
    heavy_tilt: float = 0.0  # Pc is also multiplied by (M / the mean M of the C7+) to this power
    heavy_shift: float = 0.0  # added to the volume shift, as a fraction of the covolume; more is denser
    light_shift: float = 0.0  # the same for the other components, whose usual shifts suit cold liquids, not hot gas

    def on_bounds(self) -> list[str]:
        """The names of the parameters that are at their lowest or highest."""
        return [name for name, value, *ends in zip(self._fields, self, LOWEST, HIGHEST, strict=True) if value in ends]


UNTUNED = Tuning()
LOWEST, HIGHEST = Tuning(0.88, 0.7, -0.36, -0.24, -0.15), Tuning(1.12, 1.3, 0.36, 0.24, 0.15)


def tuned(untuned: Description, tuning: Tuning) -> Description:
    """`untuned` with the tuning applied. Its components may be lumps or cuts."""
    if tuning == UNTUNED:
        return untuned
    mix = copy.copy(untuned.mix)
    heavy = heavy_end(mix)
    tilt = (mix.mw / _mean_heavy_mw(mix)) ** tuning.heavy_tilt
    mix.tc_k = np.where(heavy, tuning.heavy_tc * mix.tc_k, mix.tc_k)
    mix.pc_pa = np.where(heavy, tuning.heavy_pc * tilt * mix.pc_pa, mix.pc_pa)
    return Description(mix, untuned.kij, np.where(heavy, tuning.heavy_shift, tuning.light_shift))


def _mean_heavy_mw(mix: Mixture) -> Array:
    """The geometric mean by mass, about which a tilt leaves the heavy end as a whole nearly unchanged."""
    return np.exp(np.average(np.log(mix.mw), weights=heavy_end(mix) * mix.x * mix.mw))
