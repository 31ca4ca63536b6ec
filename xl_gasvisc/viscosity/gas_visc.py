"""GAS_VISC: entropy scaling at GERG-2008's density or at a measured Z-factor's, and the warnings that go with it."""

import math
from collections.abc import Iterator

import numpy as np

from ..eos.cubic import PR, is_liquid
from ..eos.gerg import properties as gerg
from ..eos.gerg.coefficients import R
from ..eos.gerg.helmholtz import Equation, Point
from ..eos.gerg.solver import evaluate, in_blocks, prepared
from ..fluids.mixture import Fluid, Fluids
from ..model import Model, Remark, Status, Validity
from ..numerics.elementwise import Array, Mask, Real
from .entropy_scaling import blend
from .given_density import is_refused

# Our own limits on a given Z, which has the same limits of refusal as a given density.
_WARNED_Z_DEVIATION = 0.10  # GERG-2008 has been up to 7 % off for measured condensates
_PACKED_DENSITY = 2.0  # the reduced density from which a fluid is hardly compressible
_STABILITY_CHECKS = 5  # densities from the given one towards GERG's, at which the fluid must be stable

# Our own bounds on the dense mixtures of light and heavy molecules, for which the mixing rules read low.
_HEAVY_MW = 75.0  # C6 and heavier
_LIGHT_MW = 0.45  # of the heavy molecules' mean: butane beside decane, or ethane beside hexane
_MIN_EACH_KIND = 0.05  # the mole fraction of each kind that makes such a mixture
_OIL_LIKE = 0.15  # of heavy molecules: more than a condensate has, whose C7+ ends near 12.5 %
_DENSE_ENTROPY = 2.0  # about twice the critical density

# Our own bounds on the states near a critical point at which the model cannot be trusted to 3 %.
_NEAR_CRITICAL_T = 0.1  # as a fraction of the mole-averaged Tc: no state further from that needs a closer look
_MOST_COMPRESSIBLE = 15.0  # d ln(density) / d ln(p)
_BUTANE_MW = 50.0  # heavier fluids have hardly been measured near or above their critical temperature
_UNMEASURED_DENSITY = (0.2, 2.2)  # reduced


def viscosity(gas: Fluid | Fluids, p_pa: Array, t_k: Array, phase: str = "auto", given_z: Real = None) -> Array:
    """Pa s. Where `given_z` is not NaN it sets the density, and the result is NaN if it is not credible."""
    calculated = evaluate(lambda ready, state: ready.once(blend).viscosity(state), gas, p_pa, t_k, phase)
    if given_z is None:
        return calculated
    ratio, refused = _compare_z(gas, p_pa, t_k, phase, given_z)
    mol_m3 = np.where(refused, np.nan, p_pa / (given_z * R * t_k))
    for part in np.linspace(0, 1, _STABILITY_CHECKS, endpoint=False):  # the way back to GERG's own density
        mol_m3[in_blocks(_stiffness, gas, mol_m3 * ratio**part, t_k) <= 0] = np.nan
    return np.where(np.isnan(given_z), calculated, in_blocks(_viscosity_at, gas, mol_m3, t_k))


def _point(equation: Equation, mol_m3: Array, tau_powers: Array) -> Point:
    return Point(equation.tables, equation.amplitudes(tau_powers), mol_m3 / equation.reducing_density)


def _stiffness(fluid: Fluid | Fluids, mol_m3: Array, t_k: Array) -> Array:
    """Below zero between a gas's densities and a liquid's, where GERG's entropy has no meaning."""
    equation = prepared(fluid).equation
    return _point(equation, mol_m3, equation.tau_powers(t_k)).stiffness


def _viscosity_at(fluid: Fluid | Fluids, mol_m3: Array, t_k: Array) -> Array:
    gas = prepared(fluid)
    equation, tau_powers = gas.equation, gas.equation.tau_powers(t_k)
    entropy = _point(equation, mol_m3, tau_powers).alpha(equation.amplitudes(tau_powers, 1 - equation.tables.t))
    return gas.once(blend).curves(t_k).viscosity(mol_m3, entropy)


def _compare_z(gas: Fluid | Fluids, p_pa: Array, t_k: Array, phase: str, given_z: Array) -> tuple[Array, Mask]:
    """The given Z over GERG-2008's, and a mask of where that is refused."""
    ratio = given_z / gerg.z_factor(gas, p_pa, t_k, phase)
    is_packed = evaluate(lambda _, state: state.point.delta, gas, p_pa, t_k, phase) > _PACKED_DENSITY
    return ratio, is_refused(1 / ratio, is_packed)


def remarks(gas: Fluid, p_pa: Array, t_k: Array, phase: str = "auto", given_z: Real = None) -> Iterator[Remark]:
    if given_z is not None:
        yield from _given_z_remarks(gas, p_pa, t_k, phase, given_z)
    yield from gerg.remarks(gas, p_pa, t_k)
    yield Remark(
        _is_dense_and_asymmetric(gas, p_pa, t_k, phase),
        "GAS_VISC can read 20 % low for a dense mix of light and heavy molecules. Use FRICTION_VISC or PEDERSEN_VISC",
        Status.INACCURATE,
    )
    yield from _near_critical_remarks(gas, p_pa, t_k, phase)
    yield Remark(
        0.05 < gas.fraction("H2O") < 1, "GAS_VISC is untested for mixtures with over 5 % of water", Status.OUT_OF_RANGE
    )


def _given_z_remarks(gas: Fluid, p_pa: Array, t_k: Array, phase: str, given_z: Array) -> Iterator[Remark]:
    ratio, refused = _compare_z(gas, p_pa, t_k, phase, given_z)
    remedy = "Check that it is this fluid's Z at this p and t. For the other phase, set phase=gas or phase=liquid"
    yield Remark(refused & (ratio < 1), f"z is far below GERG_Z's. {remedy}", Status.ERROR)
    yield Remark(refused & (ratio > 1), f"z is far above GERG_Z's. {remedy}", Status.ERROR)
    yield Remark(ratio > 0, f"z gives a density between the gas's and the liquid's. {remedy}", Status.ERROR)
    yield Remark(
        np.abs(ratio - 1) > _WARNED_Z_DEVIATION,
        f"z is over {100 * _WARNED_Z_DEVIATION:g} % from GERG_Z's: check that it is this fluid's at this p and t, "
        "and not a two-phase Z",
        Status.CHECK_INPUT,
    )


def _is_dense_and_asymmetric(gas: Fluid, p_pa: Array, t_k: Array, phase: str) -> Mask:
    """Light and heavy molecules as a liquid, or as any dense fluid if it is heavier than a condensate."""
    heavy = [(x, part.mw) for x, part in gas.shares if part.mw > _HEAVY_MW]
    share = math.fsum(x for x, _ in heavy)
    if share < _MIN_EACH_KIND:
        return False
    light_mw = _LIGHT_MW * math.fsum(x * mw for x, mw in heavy) / share
    if math.fsum(x for x, part in gas.shares if part.mw < light_mw) < _MIN_EACH_KIND:
        return False
    like_an_oil = share > _OIL_LIKE or is_liquid(*PR.reduced(gas.mixture("pr"), p_pa, t_k))
    if not np.any(like_an_oil):
        return False
    return like_an_oil & (evaluate(lambda _, state: state.entropy, gas, p_pa, t_k, phase) > _DENSE_ENTROPY)


def _near_critical_remarks(gas: Fluid, p_pa: Array, t_k: Array, phase: str) -> Iterator[Remark]:
    mix = gas.mixture("pr")
    reduced_t = t_k / (mix.tc_k @ mix.x)
    if (np.abs(reduced_t - 1) < _NEAR_CRITICAL_T).any():
        yield Remark(
            evaluate(lambda _, state: state.point.z / state.point.stiffness, gas, p_pa, t_k, phase)
            > _MOST_COMPRESSIBLE,
            f"so near the critical point, 1 % in pressure moves the density by over {_MOST_COMPRESSIBLE:g} %, and the "
            "viscosity can be several percent off",
            Status.INACCURATE,
        )
    if (mix.mw > _BUTANE_MW) @ mix.x > 0.5:
        density, (low, high) = evaluate(lambda _, state: state.point.delta, gas, p_pa, t_k, phase), _UNMEASURED_DENSITY
        yield Remark(
            (reduced_t > 1 - _NEAR_CRITICAL_T) & (density > low) & (density < high),
            "near or above the critical point of butane and heavier, GAS_VISC is up to 25 % from the reference values",
            Status.INACCURATE,
        )


MODEL = Model(
    "GAS_VISC",
    viscosity,
    "viscosity",
    Validity((200.0, 500.0), (0.0, 100e6), gerg.Z.validity.words),
    "Our own model: residual entropy scaling on GERG-2008, fitted to pure fluids only",
    gerg.Z.options,
    remarks,
    takes_many=True,
)
