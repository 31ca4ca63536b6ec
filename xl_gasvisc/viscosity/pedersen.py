"""Pedersen's corresponding states with one reference fluid.

Pedersen, Fredenslund, Christensen and Thomassen (1984); Pedersen and Fredenslund (1987).

One departure from the papers: the reference is put in the phase of the real fluid, even where that is metastable for
it. Left to choose its own phase, it is wrong by a factor of ten near saturation.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ..constants import BAR
from ..eos.cubic import takes_liquid_root
from ..fluids.mixture import Fluid, Fluids
from ..model import ANY_STATE, PHASE, BadOptions, Choice, Model, Number, Remark, Status, Step, Text
from ..numerics.elementwise import Array, Real
from .reference_fluids import HANLEY, Reference, from_coolprop

_HOTTEST_K = 1800.0  # Hanley's equation collapses beyond this
_TRUSTED_K = (60.0, 1000.0)
_TRUSTED_PA = 1000 * BAR


class CorrespondingState(NamedTuple):
    """The state of the reference fluid that corresponds to the mixture's, and the steps to it."""

    reference: Reference
    tc_k: Real
    pc_pa: Real
    mw: Real
    liquid: Array
    reduced_density: Array
    alpha: Array
    alpha_o: Array
    to_k: Array
    po_pa: Array


def corresponding_state(
    gas: Fluid | Fluids,
    p_pa: Array,
    t_k: Array,
    reference: str = "hanley",
    fluid: str = "methane",
    phase: str = "auto",
    mw_factor: float = 1.0,
    mw_exponent: float = 1.0,
) -> CorrespondingState:
    if reference == "hanley" and fluid.lower() not in ("methane", "c1"):
        raise BadOptions("fluid= needs reference=coolprop beside it: Hanley's reference is methane")
    o = HANLEY if reference == "hanley" else from_coolprop(fluid)
    mix = gas.mixture("srk")
    tc_k, pc_pa = mix.pseudo_critical()
    mw = mix.effective_mw(1.304e-4 * mw_factor, 2.303 * mw_exponent)
    liquid = takes_liquid_root(gas, p_pa, t_k, phase)
    scaled_p, scaled_t = p_pa * (o.pc_pa / pc_pa), t_k * (o.tc_k / tc_k)
    reduced_density = o.density(scaled_p, scaled_t, liquid) / o.critical_density
    coupling = 7.378e-3 * reduced_density**1.847
    alpha, alpha_o = 1 + coupling * mw**0.5173, 1 + coupling * o.mw**0.5173
    f = alpha_o / alpha
    return CorrespondingState(o, tc_k, pc_pa, mw, liquid, reduced_density, alpha, alpha_o, f * scaled_t, f * scaled_p)


def solve(s: CorrespondingState) -> tuple[Array, Array, Array]:
    """The reference's density and viscosity, and the mixture's viscosity.

    eta = (Tc/Tco)^(-1/6) (Pc/Pco)^(2/3) (M/Mo)^(1/2) (alpha/alpha_o) eta_o(To, po)
    """
    o = s.reference
    density_o = o.density(s.po_pa, s.to_k, s.liquid)
    viscosity_o = o.viscosity(density_o, s.to_k)
    if o is HANLEY:
        viscosity_o[s.to_k > _HOTTEST_K] = np.nan
    scale = (s.tc_k / o.tc_k) ** (-1 / 6) * (s.pc_pa / o.pc_pa) ** (2 / 3) * (s.mw / o.mw) ** 0.5
    return density_o, viscosity_o, scale * (s.alpha / s.alpha_o) * viscosity_o


def viscosity(gas: Fluid | Fluids, p_pa: Array, t_k: Array, **options: Any) -> Array:
    return solve(corresponding_state(gas, p_pa, t_k, **options))[-1]


def steps(gas: Fluid, p_pa: Array, t_k: Array, **options: Any) -> list[Step]:
    s = corresponding_state(gas, p_pa, t_k, **options)
    density_o, viscosity_o, eta = solve(s)
    return [
        Step("Pressure", p_pa, "absolute pressure"),
        Step("Temperature", t_k, "absolute temperature"),
        Step("Mixture Tc", s.tc_k, "absolute temperature"),
        Step("Mixture Pc", s.pc_pa, "absolute pressure"),
        Step("Mixture molar mass M", s.mw, "g/mol"),
        Step("Dense root (1 = yes)", s.liquid),
        Step("Reduced density", s.reduced_density),
        Step("Alpha of the mixture", s.alpha),
        Step("Alpha of the reference", s.alpha_o),
        Step("Reference temperature To", s.to_k, "absolute temperature"),
        Step("Reference pressure po", s.po_pa, "absolute pressure"),
        Step("Reference density", density_o, "density"),
        Step("Reference viscosity", viscosity_o, "viscosity"),
        Step("Viscosity", eta, "viscosity"),
    ]


def remarks(gas: Fluid, p_pa: Array, t_k: Array, reference: str = "hanley", **options: Any) -> Iterator[Remark]:
    if reference != "hanley":
        yield Remark(
            True, "CoolProp's reference fluid is solid or out of range here. Use reference=hanley", Status.ERROR
        )
        return
    s = corresponding_state(gas, p_pa, t_k, **options)
    yield Remark(
        s.to_k > _HOTTEST_K,
        f"Pedersen's methane reference would be above {_HOTTEST_K:g} K, where it fails. Use GAS_VISC or BNS_VISC",
        Status.ERROR,
    )
    yield Remark(
        s.to_k > _TRUSTED_K[1],
        f"the methane reference is above {_TRUSTED_K[1]:g} K, where it reads low",
        Status.INACCURATE,
    )
    yield Remark(
        s.to_k < _TRUSTED_K[0],
        f"the methane reference is below {_TRUSTED_K[0]:g} K, outside its range",
        Status.OUT_OF_RANGE,
    )
    yield Remark(
        s.po_pa > _TRUSTED_PA,
        f"the methane reference is above {_TRUSTED_PA / BAR:g} bar, outside its range",
        Status.OUT_OF_RANGE,
    )


MODEL = Model(
    "Pedersen",
    viscosity,
    "viscosity",
    ANY_STATE._replace(words="while the methane reference stays within 60 to 1000 K and below 1000 bar"),
    "Pedersen, Fredenslund, Christensen and Thomassen (1984); Pedersen and Fredenslund (1987)",
    {
        "reference": Choice(("hanley", "coolprop")),
        "fluid": Text("methane"),
        "phase": PHASE,
        "mw_factor": Number(1.0, 0.0, 20.0),
        "mw_exponent": Number(1.0, 0.5, 1.5),
    },
    remarks,
    takes_many=True,
)
