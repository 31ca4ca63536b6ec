"""Pseudo-critical temperature and pressure from gravity, for the Standing-Katz chart. Constants in degrees R and psia.

Sutton (1985) with Kay's rule and Wichert and Aziz's (1972) correction, or Piper, McCain and Corredor (1993).
"""

from collections.abc import Iterator

import numpy as np

from ..constants import AIR_MW, PSI, RANKINE
from ..fluids.gravity import NO_HYDROCARBON, GravityGas
from ..model import Choice, Remark, Status
from ..numerics.elementwise import Array, Real

CRITICAL = Choice(("sutton", "piper"))
_INERTS = ((547.58, 1071.0), (672.35, 1306.0), (227.16, 492.84))  # Tc and Pc of CO2, H2S and N2
_INERT_MW = (44.01, 34.1, 28.01)  # rounded as is usual for the gravity of the hydrocarbon part
_PIPER = ((-0.90348, -0.42113), (-0.4582, -0.06534), (-0.66026, -0.91249))  # alpha and beta of the same
_MOST_LIGHT_GAS = 0.01  # neither method knows hydrogen or helium
_HEAVIEST_SG = 1.86  # of Sutton's samples
_LOWEST_TR = 0.7  # the least for which DAK was ever claimed


def sutton(gas: GravityGas) -> tuple[Real, Real]:
    fractions = gas[1:4]
    z_hc = 1 - sum(fractions)
    inert_mass = sum(z * mw for z, mw in zip(fractions, _INERT_MW, strict=True))
    g = (gas.whole_sg() - inert_mass / AIR_MW) / np.maximum(z_hc, NO_HYDROCARBON) * (z_hc > NO_HYDROCARBON)
    tc = z_hc * (169.2 + 349.5 * g - 74.0 * g * g) + sum(z * c[0] for z, c in zip(fractions, _INERTS, strict=True))
    pc = z_hc * (756.8 - 131.0 * g - 3.6 * g * g) + sum(z * c[1] for z, c in zip(fractions, _INERTS, strict=True))
    acid, sour = gas.co2 + gas.h2s, gas.h2s
    correction = 120 * (acid**0.9 - acid**1.6) + 15 * (sour**0.5 - sour**4)
    return tc - correction, pc * (tc - correction) / (tc + sour * (1 - sour) * correction)


def piper(gas: GravityGas) -> tuple[Real, Real]:
    sg = gas.whole_sg()
    j, k = 0.11582 + 0.70729 * sg - 0.099397 * sg * sg, 3.8216 + 17.438 * sg - 3.2191 * sg * sg
    for z, (tc, pc), (alpha, beta) in zip(gas[1:4], _INERTS, _PIPER, strict=True):
        j, k = j + alpha * z * tc / pc, k + beta * z * tc / pc**0.5
    return k * k / j, k * k / (j * j)


def _reduced(gas: GravityGas, p_pa: Real, t_k: Real, critical: str) -> list[Array]:
    tc_r, pc_psia = (sutton if critical == "sutton" else piper)(gas)
    return list(np.broadcast_arrays(np.atleast_1d(p_pa / (pc_psia * PSI)), t_k / (tc_r * RANKINE)))


def reduced_state(gas: GravityGas, p_pa: Real, t_k: Real, critical: str) -> tuple[Array, Array]:
    """pr and Tr as 1-D arrays, with NaN where the chart does not apply."""
    pr, tr = _reduced(gas, p_pa, t_k, critical)
    applies = (gas.h2 + gas.he <= _MOST_LIGHT_GAS) & (tr >= _LOWEST_TR) & (pr > 0)
    return np.where(applies, pr, np.nan), np.where(applies, tr, np.nan)


def is_condensed(pr: Array, tr: Array) -> Array:
    """Which root to take where Tr is below 1 and there are two: by Wilson's vapour pressure for a light fluid."""
    return (tr < 1) & (np.log(pr) > 5.9 * (1 - 1 / tr))


def remarks(
    gas: GravityGas, p_pa: Real, t_k: Real, critical: str = "sutton", highest_pr: float = 30.0, **_: object
) -> Iterator[Remark]:
    pr, tr = _reduced(gas, p_pa, t_k, critical)
    light = gas.h2 + gas.he
    yield Remark(
        light > _MOST_LIGHT_GAS, "this method cannot take over 1 % of hydrogen or helium. Use BNS", Status.ERROR
    )
    yield Remark(
        tr < _LOWEST_TR, "t is far below the pseudo-critical temperature, where this method ends. Use BNS", Status.ERROR
    )
    cold = "t is below the pseudo-critical temperature, so the fluid may be liquid or two-phase"
    yield Remark(is_condensed(pr, tr), cold, Status.LIQUID)
    yield Remark(tr < 1, cold, Status.OUT_OF_RANGE)
    yield Remark(light > 0, "this method does not know hydrogen or helium", Status.OK)
    yield Remark(
        (tr < 1.05) | (tr > 3),
        "the reduced temperature is outside the Standing-Katz chart's 1.05 to 3",
        Status.OUT_OF_RANGE,
    )
    yield Remark(
        pr > highest_pr,
        f"the reduced pressure is above {highest_pr:g}, outside this method's range",
        Status.OUT_OF_RANGE,
    )
    yield Remark(
        gas.whole_sg() > _HEAVIEST_SG,
        f"the gravity is above {_HEAVIEST_SG}, too heavy for this method",
        Status.OUT_OF_RANGE,
    )
    yield Remark(
        gas.co2 + gas.h2s + gas.n2 > 0.8, "with so little hydrocarbon, BNS is the better method", Status.INACCURATE
    )
