"""The way from GAS_VISC for a gas to Pedersen for an oil. It is our own construction, and no measurement tests it.

    ln(eta) = (1 - w) ln(GAS_VISC) + w ln(Pedersen)

w depends on the composition alone, not on whether a phase is called gas or liquid. So viscosity has no step in one
phase, and two phases that become the same at a critical point get the same viscosity.

The two models differ by up to 40 % on the way. A steep w would therefore part the viscosities of phases that are nearly
alike. So it rises slowly, and GAS_VISC's equations keep a falling share beyond the point at which GAS_VISC refuses.
"""

import numpy as np

from ..eos.gerg.mapping import onto_alkanes
from ..fluids.components import defined
from ..fluids.mixture import Fluid, Fluids
from ..numerics.elementwise import Array

# w rises in a straight line between these two values of the heaviness, which is 1 where GAS_VISC begins to refuse.
_GAS_UP_TO, _OIL_FROM = 2 / 3, 5 / 3  # about 10 and 25 mol % of C7+
# GAS_VISC also reads low for a mix of light and heavy molecules that it does not refuse, such as methane with decane.
_LIGHT_MW, _HEAVY_MW = 50.0, 90.0  # up to propane, and from C7
_MIXED = 0.15  # with this mole fraction of each kind, the heaviness is 1


def oil_weight(fluids: Fluids) -> Array:
    """w for each fluid: 0 for a gas or a light liquid, and 1 for a black oil."""
    mix = fluids.mixture("pr")
    of_each_kind = np.minimum((mix.mw < _LIGHT_MW) @ mix.x, (mix.mw > _HEAVY_MW) @ mix.x)
    heaviness = np.maximum(onto_alkanes(mix)[1].nearness_to_refusal, of_each_kind / _MIXED)
    return np.clip((heaviness - _GAS_UP_TO) / (_OIL_FROM - _GAS_UP_TO), 0, 1)


def in_gerg_components(fluids: Fluids) -> Fluids:
    """The fluids as GAS_VISC maps them, which it does not refuse. Only those whose w is below 1 have a meaning."""
    gas = onto_alkanes(fluids.mixture("pr"))[0]
    like = Fluid((1.0, defined(key)) for key in gas.keys)
    return Fluids(like, gas.x[[gas.keys.index(part.key) for _, part in like.shares]])
