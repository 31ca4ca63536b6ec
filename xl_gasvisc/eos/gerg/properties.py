"""The properties that follow from GERG-2008, in SI. Each has the conventions of its twin in `bns` or `bns_thermal`."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from ...constants import ATM
from ...fluids.components import defined
from ...fluids.mixture import Fluid, Fluids
from ...model import PHASE, Model, Remark, Status, Validity
from ...numerics.elementwise import Array, Real, sqrt
from ..bns_thermal import ENTHALPY_DATUM
from .coefficients import KEYS, R
from .helmholtz import Point, State
from .mapping import QUIETLY_MAPPED, mapped_share
from .solver import Gas, evaluate, in_blocks, prepared, solve


def _z(_: Gas, state: State) -> Real:
    return state.p_pa / (state.density * R * state.t_k)


def _density(gas: Gas, state: State) -> Real:
    """kg/m3."""
    return state.density * (gas.equation.gas.mw / 1000)


def _compressibility(_: Gas, state: State) -> Real:
    """1/Pa."""
    return 1 / (state.density * R * state.t_k * state.point.stiffness)


def _raw_enthalpy(state: State) -> Real:
    equation = state.equation
    residual = state.point.alpha(equation.amplitudes(state.tau_powers, equation.tables.t))
    return R * state.t_k * (equation.ideal(state.t_k)[0] + residual + state.point.z)


def _datum_enthalpy(gas: Gas) -> Real:
    """As one phase, gas or liquid, whatever `phase` is asked for."""
    p_pa, t_k = (np.full(np.size(gas.equation.gas.mw), value) for value in ENTHALPY_DATUM)
    return np.reshape(_raw_enthalpy(solve(gas, p_pa, t_k)), np.shape(gas.equation.gas.mw))


def _enthalpy(gas: Gas, state: State) -> Real:
    """J/mol, zero for the same fluid at 60 F and 14.696 psia."""
    return _raw_enthalpy(state) - gas.once(_datum_enthalpy)


class _Thermal(NamedTuple):
    cv: Real  # J/(mol K)
    cp: Real
    excess_expansion: Real  # (dv/dT) T / v - 1


def _thermal(state: State) -> _Thermal:
    equation, point, t = state.equation, state.point, state.equation.tables.t
    first, second = (equation.amplitudes(state.tau_powers, factors) for factors in (t, t * (t - 1)))
    cv = R * (equation.ideal(state.t_k)[1] - point.alpha(second))
    cooling = point.delta_slope(first)
    heating = point.z - cooling  # (dp/dT) v / R
    excess_expansion = -(point.z_slope(state.amplitudes) + cooling) / point.stiffness  # accurate as p goes to zero
    return _Thermal(cv, cv + R * heating * heating / point.stiffness, excess_expansion)


def _joule_thomson(_: Gas, state: State) -> Real:
    """K/Pa."""
    thermal = _thermal(state)
    return thermal.excess_expansion / (state.density * thermal.cp)


def _speed_of_sound(gas: Gas, state: State) -> Real:
    """m/s."""
    cv, cp, _ = _thermal(state)
    return sqrt(cp / cv * state.point.stiffness * R * state.t_k / (gas.equation.gas.mw / 1000))


z_factor = partial(evaluate, _z)


def z_at_density(gas: Fluid | Fluids, p_over_z_pa: Array, t_k: Array) -> Array:
    """Z at the density that p/Z gives, whether or not the fluid is stable there."""

    def at(some: Fluid | Fluids, p_over_z: Array, t: Array) -> Array:
        equation = prepared(some).equation
        delta = p_over_z / (equation.reducing_density * R * t)
        return Point(equation.tables, equation.amplitudes(equation.tau_powers(t)), delta).z

    return in_blocks(at, gas, p_over_z_pa, t_k)


def formation_volume_factor(
    gas: Fluid | Fluids, p_pa: Array, t_k: Array, phase: str = "auto", standard: tuple[float, float] = (ATM, 288.15)
) -> Array:
    """Bg = Z T p_sc / (p T_sc). At `standard` (Pa, K) the gas counts as ideal, so a condensate has one too."""
    return z_factor(gas, p_pa, t_k, phase) * t_k / p_pa * (standard[0] / standard[1])


def remarks(gas: Fluid, p_pa: Array, t_k: Array, **_: object) -> Iterator[Remark]:
    prepared(gas)  # raises the reason for a refusal
    share = mapped_share(gas)
    yield Remark(True, "GERG-2008 has no stable density here: the fluid is probably two-phase or solid", Status.ERROR)
    yield Remark(
        share > QUIETLY_MAPPED, f"{100 * share:.3g} % of cuts or rings was mapped onto GERG-2008's alkanes", Status.OK
    )
    own = ((part, defined(part.key)) for _x, part in gas.shares if part.key in KEYS)
    yield Remark(
        any(part.tc_k != built_in.tc_k or part.pc_pa != built_in.pc_pa for part, built_in in own),
        "GERG-2008 keeps its own constants, not the Tc and Pc given",
        Status.OK,
    )


Z = Model(
    "GERG-2008",
    z_factor,
    "z",
    Validity((60.0, 700.0), (0.0, 70e6), "up to 25 % of cuts and rings, and 10 % beyond decane"),
    "Kunz and Wagner (2012), ISO 20765-2",
    {"phase": PHASE},
    remarks,
    takes_many=True,
)


def _model(function: Callable[[Gas, State], Real], quantity: str) -> Model:
    return Z._replace(calculate=partial(evaluate, function), quantity=quantity)


DENSITY = _model(_density, "density")
BG = Z._replace(calculate=formation_volume_factor, quantity="volume factor")
CG = _model(_compressibility, "compressibility")
ENTHALPY = _model(_enthalpy, "enthalpy")
CP = _model(lambda _, state: _thermal(state).cp, "heat capacity")
CV = _model(lambda _, state: _thermal(state).cv, "heat capacity")
JT = _model(_joule_thomson, "joule-thomson")
SOUND = _model(_speed_of_sound, "speed")
