"""Lohrenz, Bray and Clark, J. Pet. Technol. 16 (1964) 1171, with SRK-Peneloux or Soave-BWR density."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..constants import ATM, BAR, CM3, CP, FT3_PER_LBMOL, WATER_DENSITY
from ..eos import peneloux, sbwr
from ..fluids.components import Component, Tabulated
from ..fluids.mixture import Fluid, Fluids, Mixture
from ..model import PHASE, BadOptions, Choice, Model, Number, Remark, Status, Validity
from ..numerics.elementwise import Array, Real
from . import dilute
from .dense_gas import dense_term, viscosity_scale
from .given_density import density_remarks, molar_volume

COEFFICIENTS = (0.1023, 0.023364, 0.058533, -0.040758, 0.0093324)
_DENSEST = 3.0  # the reduced density up to which the polynomial was fitted

# The n-alkanes' critical volumes (cm3/mol) as they stood when LBC and LABO were fitted, after Reid, Prausnitz and
# Poling (1987). Today's is 5 % larger for dodecane, which would double the liquid's viscosity.
_HISTORICAL_VC = {1: 99.2, 2: 148.3, 3: 203, 4: 255, 5: 304, 6: 370, 7: 432, 8: 492, 9: 548, 10: 603, 11: 660, 12: 713}
_HISTORICAL_VC_PER_GRAM = 4.186  # cm3/g: dodecane's, which we keep for the heavier ones


def heavy_critical_volume(mw: Real, sg: Real) -> Real:
    """m3/mol of a C7+ fraction."""
    return (21.573 + 0.015122 * mw - 27.656 * sg + 0.070615 * mw * sg) * FT3_PER_LBMOL


def _historical_volume(part: Component) -> float:
    """The historical critical volume (m3/mol) of an n-alkane. Zero for other components, or if the user gave one."""
    if part.family != "n-alkane" or not isinstance(part.vc_m3_mol, Tabulated):
        return 0.0
    return _HISTORICAL_VC.get(part.carbon, _HISTORICAL_VC_PER_GRAM * part.mw) * CM3


def critical_volume(mix: Mixture, vc_factor: float = 1.0) -> Real:
    """The mixture's, with that of the C7+ fractions times `vc_factor`."""
    correlated = heavy_critical_volume(mix.mw, mix.density / WATER_DENSITY)
    historical = np.array([_historical_volume(part) for part in mix.parts]).reshape(mix.mw.shape)
    vc = np.where(mix.heavy & mix.vc_is_estimated, correlated, np.where(historical > 0, historical, mix.vc_m3_mol))
    return mix.mean(np.where(mix.heavy, vc_factor * vc, vc))


def from_density(mix: Mixture, t_k: Array, reduced_density: Array, coefficients: tuple[float, ...]) -> Array:
    """[(eta - eta0) xi + 1e-4]^(1/4) = d0 + d1 rho_r + ... + d4 rho_r^4."""
    scale = viscosity_scale(mix.mean(mix.mw), mix.mean(mix.tc_k), mix.mean(mix.pc_pa) / ATM)
    excess = np.where(reduced_density > 0, scale * CP * dense_term(coefficients, reduced_density), np.nan)
    return dilute.herning_zipperer(mix, dilute.stiel_thodos(mix, t_k)) + excess


def _reduced_density(
    gas: Fluid | Fluids,
    p_pa: Array,
    t_k: Array,
    eos: str = "srk",
    phase: str = "auto",
    vc_factor: float = 1.0,
    given_density: Real = math.nan,
) -> Array:
    if eos != "srk" and vc_factor != 1:
        raise BadOptions("vc_factor needs eos=srk, since no critical volume enters with eos=sbwr")
    mix = gas.mixture("srk")
    vc = critical_volume(mix, vc_factor) if eos == "srk" else sbwr.one_fluid(mix).vc_m3_mol
    return vc / molar_volume(peneloux.volume if eos == "srk" else sbwr.volume, gas, p_pa, t_k, phase, given_density)


def viscosity(gas: Fluid | Fluids, p_pa: Array, t_k: Array, dense_factor: float = 1.0, **options: Any) -> Array:
    """`dense_factor` multiplies d1 to d4. The critical volume alone cannot mend the slope against pressure."""
    coefficients = (COEFFICIENTS[0], *(dense_factor * d for d in COEFFICIENTS[1:]))
    return from_density(gas.mixture("srk"), t_k, _reduced_density(gas, p_pa, t_k, **options), coefficients)


def shared_remarks(gas: Fluid, reduced_density: Array) -> Iterator[Remark]:
    yield Remark(
        reduced_density > _DENSEST,
        f"the reduced density is above {_DENSEST:g}, beyond the model's fit",
        Status.OUT_OF_RANGE,
    )
    yield Remark(
        gas.fraction("H2", "He", "H2O") > 0.05,
        "this model does not suit H2, He or water: use GAS_VISC",
        Status.INACCURATE,
    )


def remarks(gas: Fluid, p_pa: Array, t_k: Array, dense_factor: float | None = None, **options: Any) -> Iterator[Remark]:
    reduced_density = _reduced_density(gas, p_pa, t_k, **options)
    yield from density_remarks(gas, p_pa, t_k, options.get("phase", "auto"), options.get("given_density", math.nan))
    yield from shared_remarks(gas, reduced_density)
    if "vc_factor" not in options and dense_factor is None:
        yield Remark(
            reduced_density > 2.2, "untuned LBC is often 20 % or more off for a fluid this dense", Status.INACCURATE
        )
    elif options.get("vc_factor", 1) != 1 and not gas.mixture("srk").heavy.any():
        yield Remark(True, "vc_factor has no effect, since the fluid has no C7+ fraction", Status.CHECK_INPUT)


MODEL = Model(
    "LBC",
    viscosity,
    "viscosity",
    Validity((200.0, 1000.0), (0.0, 1000 * BAR), "reduced density up to 3"),
    "Lohrenz, Bray and Clark (1964); Peneloux, Rauzy and Freze (1982); Soave (1995), in part reconstructed",
    {
        "eos": Choice(("srk", "sbwr")),
        "phase": PHASE,
        "vc_factor": Number(1.0, 0.3, 2.0),
        "dense_factor": Number(1.0, 0.2, 10.0),
    },
    remarks,
    takes_many=True,
)
