"""The density at a pressure and temperature, and with it the choice of phase."""

import math
from collections.abc import Callable
from contextlib import nullcontext, suppress
from functools import cached_property, partial
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

import numpy as np

from ... import constants
from ...fluids.mixture import Fluid, Fluids
from ...numerics import scratch
from ...numerics.elementwise import Array, Mask, Real, any_of, plain, where
from ...numerics.roots import find_root
from ..cubic import PR
from ..interactions import reduced_with_kij
from .coefficients import R, Tables
from .helmholtz import Equation, Point, State
from .mapping import mapped

_NEAR_SATURATION = 0.1  # in ln(fugacity): this near, Peng-Robinson may have the wrong phase, so both are solved
_BLOCK = 3400  # the most states at a time: their rows of terms fit in `scratch`, and in the processor's cache
_NO_FRAME = nullcontext()

_Kept = TypeVar("_Kept")


class Gas:
    """GERG-2008's equation for one fluid, or for one fluid a state, with a cache of what is derived from it.

    It must hold no reference to the `Fluid`, or its entry in `_PREPARED` would never be freed.
    """

    def __init__(self, fluid: Fluid | Fluids) -> None:
        self.mix = fluid.mixture("pr")
        self._mapped = mapped(fluid, self.mix)
        self._kept: dict[Callable[[Gas], Any], Any] = {}
        self._last: tuple[tuple[float, float, str], State] | None = None

    @cached_property
    def equation(self) -> Equation:
        return Equation(self._mapped)

    @cached_property
    def reduced(self) -> Callable[[Array, Array], tuple[Array, Array]]:
        return reduced_with_kij(self.mix)

    def lone_state(self, p_pa: float, t_k: float, phase: str) -> State:
        """One state, solved in floats. The last is kept, since a model's remarks ask several things of it."""
        last = self._last
        if last is None or last[0] != (p_pa, t_k, phase):
            last = self._last = (p_pa, t_k, phase), solve(self, p_pa, t_k, phase)
        return last[1]

    def once(self, make: Callable[["Gas"], _Kept]) -> _Kept:
        """`make(self)`, worked out the first time only."""
        if make not in self._kept:
            self._kept[make] = make(self)
        return self._kept[make]


_PREPARED: WeakKeyDictionary[Fluid, Gas] = WeakKeyDictionary()


def prepared(fluid: Fluid | Fluids) -> Gas:
    """The fluid's `Gas`. That of a single fluid is kept for as long as the fluid is."""
    if isinstance(fluid, Fluids):
        return Gas(fluid)
    return _PREPARED.get(fluid) or _PREPARED.setdefault(fluid, Gas(fluid))


def in_blocks(function: Callable[[Any, Array, Array], Array], fluid: Fluid | Fluids, p_pa: Array, t_k: Array) -> Array:
    """`function(fluid, p_pa, t_k)`, a block of states at a time. A block's `State` does not outlive the block."""
    result = np.empty(p_pa.shape)
    size = math.ceil(p_pa.size / (math.ceil(p_pa.size / _BLOCK) or 1)) or 1
    for cut in (slice(start, start + size) for start in range(0, p_pa.size, size)):
        some = fluid.take(cut) if isinstance(fluid, Fluids) and size < p_pa.size else fluid
        with scratch.frame():
            result[cut] = function(some, p_pa[cut], t_k[cut])
    return result


def evaluate(
    quantity: Callable[[Gas, State], Real], fluid: Fluid | Fluids, p_pa: Array, t_k: Array, phase: str = "auto"
) -> Array:
    """The `quantity` at each state. A lone state goes as floats, unless it is so extreme that they raise."""

    def at(some: Fluid | Fluids, p: Array, t: Array) -> Array:
        gas = prepared(some)
        return quantity(gas, solve(gas, p, t, phase))

    if p_pa.size == 1 and isinstance(fluid, Fluid):
        with suppress(ArithmeticError, ValueError):
            gas = prepared(fluid)
            return np.array([quantity(gas, gas.lone_state(float(p_pa[0]), float(t_k[0]), phase))])
    return in_blocks(at, fluid, p_pa, t_k)


def cubic_terms(gas: Gas, p_pa: Real, t_k: Real) -> tuple[Real, Real]:
    """Peng-Robinson's A and B."""
    if type(p_pa) is not float:
        return gas.reduced(p_pa, t_k)
    a, b = gas.reduced(np.array([p_pa]), np.array([t_k]))
    return a.item(), b.item()


def solve(gas: Gas, p_pa: Real, t_k: Real, phase: str = "auto") -> State:
    """The states at these pressures and temperatures.

    Peng-Robinson says where to look for the density, since below Tc GERG has spurious roots between the real ones.
    """
    equation, table = gas.equation, gas.equation.tables
    tau_powers = equation.tau_powers(t_k)
    amplitudes = equation.amplitudes(tau_powers)
    delta_z = p_pa / (equation.reducing_density * R * t_k)  # what the root must give

    a, b = cubic_terms(gas, p_pa, t_k)
    z_liquid, z_vapour = PR.roots(a, b)
    looped, two_roots = PR.has_loop(a, b), z_liquid < z_vapour
    # The vapour's ln(fugacity) less the liquid's: above zero where Peng-Robinson's liquid is the stable phase.
    liquid_advantage = PR.ln_phi(z_vapour, a, b) - PR.ln_phi(z_liquid, a, b) if any_of(two_roots) else 0.0
    liquid = liquid_advantage > 0 if phase == "auto" else phase == "liquid"

    def start(z: Real) -> tuple[Real, ...]:
        """`_root`'s arguments for a search near Peng-Robinson's root `z`: on its dense side, if it is a liquid."""
        guess = where(looped & PR.is_dense(z, b), 1.2, 1.0) * delta_z * (R / constants.R) / z
        return amplitudes, delta_z, guess, where(looped, 1.8, 3.0)

    point, is_stable = _root(table, *start(where(liquid, z_liquid, z_vapour)))
    delta = where(is_stable, point.delta, math.nan)
    failed = delta != delta  # true of NaN, in a float or an array
    doubtful = two_roots & (failed | ((abs(liquid_advantage) < _NEAR_SATURATION) & (phase == "auto")))
    if any_of(doubtful):
        other = start(where(liquid, z_vapour, z_liquid))
        if type(delta) is float:
            delta = _better(table, delta, *other)
        else:
            delta[doubtful] = _better(table, *(values[..., doubtful] for values in (delta, *other)))
    if any_of(failed | doubtful):
        point = Point(table, amplitudes, delta)
    return State(equation, p_pa, t_k, tau_powers, amplitudes, point)


def _excess(table: Tables, delta: Real, amplitudes: Array, delta_z: Real) -> tuple[Real, Real]:
    with _NO_FRAME if type(delta) is float else scratch.frame():
        point = Point(table, amplitudes, delta)
    return delta * point.z - delta_z, point.stiffness


def _root(table: Tables, amplitudes: Array, delta_z: Real, guess: Real, reach: Real) -> tuple[Point, Mask]:
    """Where a search within a factor `reach` of `guess` ends, and whether that is a stable root."""
    delta = find_root(partial(_excess, table), guess / reach, guess * reach, guess, amplitudes, delta_z)
    point = Point(table, amplitudes, delta)
    return point, abs(delta * point.z - delta_z) < 1e-7 * point.stiffness * delta


def _better(table: Tables, delta: Real, amplitudes: Array, delta_z: Real, guess: Real, reach: Real) -> Real:
    """Of `delta` and the root near `guess`, the one of lower Gibbs energy."""
    other, is_stable = _root(table, amplitudes, delta_z, guess, reach)
    old, new = (np.log(p.delta) + p.alpha(amplitudes) + p.z for p in (Point(table, amplitudes, delta), other))
    return plain(np.where(is_stable & ~(old <= new), other.delta, delta))
