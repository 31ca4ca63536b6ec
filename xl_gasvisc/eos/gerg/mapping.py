"""A fluid in GERG's 21 components, which end at n-decane.

Any other hydrocarbon becomes the two n-alkanes either side of its molar mass. One beyond decane becomes decane, and
enough more decane replaces the rest of the gas to keep the molar mass.
"""

import math
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from ...fluids.components import CUT, PLUS, alkane_key, defined
from ...fluids.mixture import Fluid, Fluids, Mixture
from ...model import NoAnswer
from ...numerics.elementwise import Array, Real
from .coefficients import KEYS, published

# Our own limits, in mole fractions, on what may be mapped onto alkanes.
QUIETLY_MAPPED = 0.02  # more gets a warning
_MOST_MAPPED = 0.25  # more is refused,
_MOST_BEYOND_DECANE = 0.10  # as is more than this of what is heavier than decane,
_MOST_REPLACED = 0.25  # or more than this replaced by decane to keep the molar mass
_ROUNDING = 1e-11  # a fluid that is typed at a limit is inside it
_ALKANES = [KEYS.index(alkane_key(n)) for n in range(1, 11)]
_REMEDY = "Use PEDERSEN_VISC or FRICTION_VISC, or BNS_Z"


class Mapped(NamedTuple):
    keys: tuple[str, ...]
    x: Array  # a row a key; of `Fluids`, a column a fluid, which is NaN if that is refused
    mw: Real  # GERG's own molar masses for its components, and the true ones for the rest


class LimitsUsed(NamedTuple):
    """How much a fluid has of what may be mapped, each as a fraction of our limit."""

    foreign: Real  # the components that GERG-2008 lacks
    heavy: Real  # what is beyond decane
    light: Real  # infinite if anything is lighter than methane, else zero

    @property
    def nearness_to_refusal(self) -> Real:
        return np.maximum(np.maximum(self.foreign, self.heavy), self.light)


def mapped_share(gas: Fluid) -> float:
    """The mole fraction of the components that GERG-2008 lacks."""
    return math.fsum(x for x, part in gas.shares if part.key not in KEYS)


@lru_cache(maxsize=256)
def _layout(keys: tuple[str, ...], mw_bytes: bytes) -> tuple[Array, Array, Array]:
    """What does not depend on the amounts: a matrix onto GERG's components, which are foreign to it, and their MW."""
    foreign, own_mw = np.array([key not in KEYS for key in keys]), np.frombuffer(mw_bytes).copy()
    onto = np.zeros((len(KEYS), foreign.size))
    position = np.interp(own_mw, _masses()[_ALKANES], range(10))
    onto[_ALKANES] = foreign * np.maximum(1 - np.abs(position - np.arange(10)[:, None]), 0)
    for n in np.flatnonzero(~foreign):
        onto[KEYS.index(keys[n]), n], own_mw[n] = 1, published()["components"][keys[n]]["mw"]
    return onto, foreign, own_mw


@cache
def _masses() -> Array:
    return np.array([defined(key).mw for key in KEYS])


def mapped(gas: Fluid | Fluids, mix: Mixture) -> Mapped:
    """`mix` is the gas's Peng-Robinson mixture. A single fluid that is refused raises NoAnswer."""
    found, used = onto_alkanes(mix)
    refused = used.nearness_to_refusal > 1 + _ROUNDING
    if isinstance(gas, Fluid) and refused:
        raise NoAnswer(_reason(gas, used))
    return found._replace(x=np.where(refused, np.nan, found.x))


def onto_alkanes(mix: Mixture) -> tuple[Mapped, LimitsUsed]:
    """The mapping itself, however far the fluid is beyond our limits."""
    masses, mw = _masses(), mix.mw.ravel()
    methane, decane = masses[_ALKANES[0]], masses[_ALKANES[-1]]
    onto, foreign, own_mw = _layout(mix.keys, mw.tobytes())

    x, surplus = onto @ mix.x, foreign * np.maximum(mw - decane, 0)
    excess_mass, room = surplus @ mix.x, (decane - masses) @ x
    replaced = excess_mass / np.where(room > 0, room, 1)
    used = LimitsUsed(
        foreign @ mix.x / _MOST_MAPPED,
        np.maximum((surplus > 0) @ mix.x / _MOST_BEYOND_DECANE, replaced / _MOST_REPLACED),
        np.where((foreign & (mw < methane)) @ mix.x > 0, np.inf, 0.0),
    )
    x *= 1 - replaced
    x[_ALKANES[-1]] += replaced
    present = np.flatnonzero(onto.any(axis=1))
    return Mapped(tuple(KEYS[n] for n in present), x[present], own_mw @ mix.x), used


def _reason(gas: Fluid, used: LimitsUsed) -> str:
    if used.light:
        return "GERG-2008 has no stand-in for a pseudo-component lighter than methane. Use PEDERSEN_VISC"
    _, chief = max((share for share in gas.shares if share[1].key not in KEYS), key=lambda share: share[0])
    if used.heavy > 1 + _ROUNDING or chief.family in (CUT, PLUS):
        return (
            f"the fluid is too heavy for GERG-2008, which takes up to {100 * _MOST_MAPPED:g} % of cuts and rings and "
            f"{100 * _MOST_BEYOND_DECANE:g} % beyond decane. {_REMEDY}"
        )
    return (
        f"GERG-2008 has no equation for {chief.key[:40]}. Alkanes can stand in for up to {100 * _MOST_MAPPED:g} % of "
        f"components that it lacks, and this fluid has {100 * mapped_share(gas):.4g} %. {_REMEDY}"
    )
