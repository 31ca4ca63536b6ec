"""A measured density in place of a model's own. It is checked against SRK-Peneloux, which suits gases and oils alike.

Viscosity is so steep in density that a wrong unit gives either the dilute gas's value or an absurd one.
"""

from collections.abc import Callable, Iterator

import numpy as np

from ..eos import densities
from ..eos.cubic import SRK, takes_liquid_root
from ..fluids.mixture import Fluid, Fluids, Mixture
from ..model import Remark, Status
from ..numerics.elementwise import Array, Mask, Real

# Our own limits, on the given density over the calculated one.
_WARNED_DEVIATION = 0.15  # about the equation's worst error, away from the critical point
_REFUSED_RATIO = 2.0  # a density that is off by this factor, either way, is refused
_REFUSED_RATIO_LIQUID = 1.4  # a liquid's is refused if it is too high by this factor
_LIQUID_PACKING = 0.7  # b / v, from which a fluid is hardly compressible


def molar_volume(
    equation: Callable[[Mixture, Array, Array, Array], Array],
    gas: Fluid | Fluids,
    p_pa: Array,
    t_k: Array,
    phase: str,
    given: Real,
) -> Array:
    """m3/mol: from the `given` kg/m3, or by `equation` where that is NaN. NaN where the given one is not credible."""
    blank = np.isnan(given)
    calculated = np.full(p_pa.shape, np.nan)
    if blank.any():
        calculated = equation(gas.mixture("srk"), p_pa, t_k, takes_liquid_root(gas, p_pa, t_k, phase))
    if blank.all():
        return calculated
    volume = np.where(_compare(gas, p_pa, t_k, phase, given)[1], np.nan, 1e-3 * gas.mw / given)
    return np.where(blank, calculated, volume)


def _compare(gas: Fluid | Fluids, p_pa: Array, t_k: Array, phase: str, given: Real) -> tuple[Array, Mask]:
    """The given density over the calculated one, and a mask of where that is refused."""
    expected, mix = densities.density(gas, p_pa, t_k, phase=phase), gas.mixture("srk")
    packing = mix.mean(SRK.covolumes(mix)) * expected / (1e-3 * gas.mw)
    return given / expected, ~np.isnan(given) & is_refused(given / expected, packing > _LIQUID_PACKING)


def is_refused(ratio: Array, is_packed: Mask) -> Mask:
    """Whether a given density is too far from the calculated one. `is_packed` marks a hardly compressible liquid."""
    return ~((ratio > 1 / _REFUSED_RATIO) & (ratio < np.where(is_packed, _REFUSED_RATIO_LIQUID, _REFUSED_RATIO)))


def density_remarks(gas: Fluid, p_pa: Array, t_k: Array, phase: str, given: Real) -> Iterator[Remark]:
    if np.isnan(given).all():
        return
    ratio, refused = _compare(gas, p_pa, t_k, phase, given)
    remedy = (
        "Check its unit: lb/ft3, or kg/m3 with a metric pressure unit, unless units names another such as g/cm3. "
        "For the other phase, set phase=gas or phase=liquid"
    )
    yield Remark(refused & (ratio < 1), f"density is far below EOS_DENSITY's. {remedy}", Status.ERROR)
    yield Remark(refused & ~(ratio < 1), f"density is far above EOS_DENSITY's. {remedy}", Status.ERROR)
    yield Remark(
        ~refused & (np.abs(ratio - 1) > _WARNED_DEVIATION),
        f"density is over {100 * _WARNED_DEVIATION:g} % from EOS_DENSITY's: "
        "check that it is of this fluid at this p and t",
        Status.CHECK_INPUT,
    )
