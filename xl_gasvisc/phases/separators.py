"""A fluid taken through separators to the stock tank. Each stage's liquid feeds the next, and the gases are joined."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..model import NoAnswer
from ..numerics.elementwise import Array
from .cuts import Cuts
from .flash import flash, share

Stage = tuple[float, float]  # Pa and K


class Products(NamedTuple):
    """What one mole gives at the surface: the moles of each cut in the gas and in the oil, and the oil's volume."""

    gas: Array
    oil: Array
    oil_m3: float


def separate(cuts: Cuts, x: Array, stages: Sequence[Stage]) -> Products:
    """`x` has the mole fraction of each cut, and the last of the `stages` is the stock tank. May raise NoAnswer."""
    description, gas, liquid = cuts.lumped, np.zeros((x.size, 1)), x[:, None]
    for stage in stages:
        p_pa, t_k = (np.array([value]) for value in stage)
        feed = np.maximum(liquid / liquid.sum(), 1e-300)
        lumps, conditions = cuts.joined(feed), description.at(p_pa, t_k)
        split = flash(description, lumps, p_pa, t_k)
        if split.failed[0]:
            raise NoAnswer("no solution was found for the two phases in a separator")
        if split.two_phase[0]:
            theta = cuts.spread(feed, split.theta, p_pa, t_k)
            gas, liquid = gas + liquid * share(theta), liquid * share(-theta)
        elif not description.is_liquid(lumps, conditions)[0]:
            return Products((gas + liquid)[:, 0], np.zeros(x.size), 0.0)
    volume = description.volume(cuts.joined(liquid / liquid.sum()), conditions)
    return Products(gas[:, 0], liquid[:, 0], float(volume[0] * liquid.sum()))
