"""Real-gas pseudopressure m(p) = 2 * integral of p / (eta Z) dp from zero, with GERG-2008's Z and GAS_VISC.

The integral is taken over density, in which pressure and viscosity are explicit and smooth even through the critical
region. It is cut into panels of a fixed width, each with a Gauss-Legendre rule. So states on one isotherm share all but
their last panel, and yet no other pressure in the array can affect a result.

A liquid's integral skips the jump in density, at the pressure where GERG_Z itself makes it.
"""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ..eos.cubic import PR
from ..eos.gerg.coefficients import R
from ..eos.gerg.helmholtz import Point, State
from ..eos.gerg.solver import Gas, cubic_terms, evaluate, in_blocks, prepared, solve
from ..fluids.mixture import Fluid, Fluids
from ..model import Remark, Status
from ..numerics.elementwise import Array, pick
from ..numerics.quadrature import gauss_legendre
from . import entropy_scaling, gas_visc

_PANEL_WIDTH = 0.25  # in reduced density
_NODES = 6  # of each panel's Gauss-Legendre rule
_LOWEST_JUMP = 1e-12  # the jump from vapour to liquid is sought down to this fraction of the pressure
_BISECTIONS = 40  # in ln p, to find it
_MOST_JUMPS = 4  # near a mixture's critical point, the root can stop between the vapour and the liquid


class _Isotherms:
    """The isotherms through some states. `first` has one state of each, and `line` each state's isotherm."""

    def __init__(self, gas: Gas, state: State, shared: bool) -> None:
        self.state, self._entropy_amplitudes = state, state.entropy_amplitudes
        self._curves = gas.once(entropy_scaling.blend).curves(state.t_k)
        self.first = self.line = np.arange(state.t_k.size)
        if shared:
            _, self.first, self.line = np.unique(state.t_k, return_index=True, return_inverse=True)

    def _panels(self, states: Array, start: Array, width: Array) -> tuple[Array, Array]:
        """Each panel's integral, and a density in it at which the fluid is unstable, or else infinity."""
        equation, curves = self.state.equation, self._curves.take(states)
        amplitudes, of_entropy = self.state.amplitudes[:, states], self._entropy_amplitudes[:, states]
        reducing = pick(equation.reducing_density, states)
        total, unstable = np.zeros(states.size), np.full(states.size, np.inf)
        for node, weight in gauss_legendre(_NODES):
            point = Point(equation.tables, amplitudes, start + node * width)
            viscosity = curves.viscosity(point.delta * reducing, point.alpha(of_entropy))
            total += weight * point.delta * point.stiffness / viscosity
            unstable = np.where(point.stiffness < 0, np.minimum(point.delta, unstable), unstable)
        return 2 * (reducing * R * curves.t_k) ** 2 * width * total, unstable

    def integral(self, start: Array, end: Array) -> tuple[Array, Array]:
        """From each isotherm's reduced density `start` to each state's `end`, and the first unstable one on the way."""
        span = np.where(end > start[self.line], end - start[self.line], 0.0)
        whole = (span // _PANEL_WIDTH).astype(int)
        needed = np.zeros(self.first.size, int)
        np.maximum.at(needed, self.line, whole)
        lines, steps = np.nonzero(np.arange(needed.max()) < needed[:, None])
        states = np.flatnonzero(span > whole * _PANEL_WIDTH)
        values, faults = self._panels(
            np.concatenate([self.first[lines], states]),
            np.concatenate([start[lines] + steps * _PANEL_WIDTH, (start[self.line] + whole * _PANEL_WIDTH)[states]]),
            np.concatenate([np.full(lines.size, _PANEL_WIDTH), (span - whole * _PANEL_WIDTH)[states]]),
        )
        found = []
        for panels, combine, nothing in ((values, np.add, 0.0), (faults, np.minimum, np.inf)):
            table = np.full((needed.size, needed.max() + 1), nothing)
            table[lines, steps + 1] = panels[: lines.size]
            result = combine.accumulate(table, axis=1)[self.line, whole]
            result[states] = combine(result[states], panels[lines.size :])
            found.append(result)
        return found[0], found[1]


def _jump(fluid: Fluid | Fluids, p_pa: Array, t_k: Array, phase: str, divide: Array, dense: Array) -> tuple[Array, ...]:
    """The reduced densities either side of where the root passes `divide`, below `p_pa`, at which it is `dense`."""
    low, high, light = _LOWEST_JUMP * p_pa, p_pa, np.zeros(p_pa.shape)
    for _ in range(_BISECTIONS):
        middle = np.sqrt(low) * np.sqrt(high)
        delta = evaluate(lambda _, state: state.point.delta, fluid, middle, t_k, phase)
        above = delta > divide
        low, light = np.where(above, low, middle), np.where(above, light, delta)
        high, dense = np.where(above, middle, high), np.where(above, delta, dense)
    return light, dense


def _block(fluid: Fluid | Fluids, p_pa: Array, t_k: Array, phase: str) -> Array:
    """The pseudopressure of one block of states: the integral up to each jump in density, and on from its far side."""
    gas = prepared(fluid)
    state = solve(gas, p_pa, t_k, phase)
    isotherms, delta = _Isotherms(gas, state, isinstance(fluid, Fluid)), state.point.delta
    line, start = isotherms.line, np.zeros(isotherms.first.size)
    rest, divide = isotherms.integral(start, delta)
    # A loop too narrow for the rule's nodes to see lies near the critical density, and Peng-Robinson has it too.
    divide = np.where(np.isinf(divide) & PR.has_loop(*cubic_terms(gas, p_pa, t_k)), 1.0, divide)
    total, beyond = np.where(np.isnan(delta), np.nan, 0.0), delta > divide
    for _ in range(_MOST_JUMPS):
        if not beyond.any():
            break
        falling = np.flatnonzero(beyond)[np.argsort(-p_pa[beyond])]
        lines, highest = np.unique(line[falling], return_index=True)
        top = falling[highest]
        some = fluid.take(top) if isinstance(fluid, Fluids) else fluid
        dew, bubble = np.full((2, start.size), np.inf)
        dew[lines], bubble[lines] = _jump(some, p_pa[top], t_k[top], phase, divide[top], delta[top])
        before, fault = isotherms.integral(start, np.where(beyond, np.minimum(dew[line], delta), 0.0))
        total += np.where(np.isinf(fault) & ~(beyond & np.isnan(dew[line])), before, np.nan)
        after, divide = isotherms.integral(bubble, np.where(beyond, delta, 0.0))
        rest, start, beyond = np.where(beyond, after, rest), bubble, delta > divide
    return np.where(beyond, np.nan, total + rest)


def pseudopressure(gas: Fluid | Fluids, p_pa: Array, t_k: Array, phase: str = "auto") -> Array:
    """Pa^2 / (Pa s)."""
    return in_blocks(partial(_block, phase=phase), gas, p_pa, t_k)


def remarks(gas: Fluid, p_pa: Array, t_k: Array, phase: str = "auto") -> Iterator[Remark]:
    reason = (
        "GERG-2008 has no stable density here, or at some lower pressure, where the fluid is probably two-phase or "
        "solid. Try BNS_PSEUDOP"
    )
    for remark in gas_visc.remarks(gas, p_pa, t_k, phase):
        yield remark._replace(text=reason) if remark.status is Status.ERROR else remark


MODEL = gas_visc.MODEL._replace(calculate=pseudopressure, quantity="pseudopressure", remarks=remarks)
