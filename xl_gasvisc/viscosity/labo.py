"""LABO: Et-Tahir's (1993) refit of the Lohrenz-Bray-Clark polynomial for Lee-Kesler density."""

import math
from collections.abc import Iterator

import numpy as np

from ..eos import lee_kesler
from ..fluids.mixture import Fluid, Fluids
from ..model import PHASE, Model, Remark, Status
from ..numerics.elementwise import Array, Real
from . import lbc
from .given_density import density_remarks, molar_volume

COEFFICIENTS = (0.1019346, 0.024885, 0.0507222, -0.0326267, 0.00758663)


def _reduced_density(gas: Fluid | Fluids, p_pa: Array, t_k: Array, phase: str, given_density: Real) -> Array:
    volume = molar_volume(lee_kesler.volume, gas, p_pa, t_k, phase, given_density)
    return lbc.critical_volume(gas.mixture("srk")) / volume


def viscosity(
    gas: Fluid | Fluids, p_pa: Array, t_k: Array, phase: str = "auto", given_density: Real = math.nan
) -> Array:
    reduced_density = _reduced_density(gas, p_pa, t_k, phase, given_density)
    return lbc.from_density(gas.mixture("srk"), t_k, reduced_density, COEFFICIENTS)


def remarks(
    gas: Fluid, p_pa: Array, t_k: Array, phase: str = "auto", given_density: Real = math.nan
) -> Iterator[Remark]:
    mix, reduced_density = gas.mixture("srk"), _reduced_density(gas, p_pa, t_k, phase, given_density)
    yield from density_remarks(gas, p_pa, t_k, phase, given_density)
    tc_k, _ = mix.pseudo_critical()
    unlike = tc_k > 1.06 * mix.mean(mix.tc_k)  # the two averages part when molecules differ much in size
    yield Remark(
        unlike & (reduced_density > 1.5),
        "LABO is unreliable for dense mixtures of light and heavy molecules",
        Status.INACCURATE,
    )
    yield from lbc.shared_remarks(gas, reduced_density)
    outside = lee_kesler.range_remark(mix, p_pa, t_k)
    yield outside._replace(where=outside.where & np.isnan(given_density))


MODEL = Model(
    "LABO",
    viscosity,
    "viscosity",
    lbc.MODEL.validity._replace(words="Tr 0.3 to 4, pr up to 10, reduced density up to 3"),
    "Et-Tahir (1993); Lee and Kesler (1975)",
    {"phase": PHASE},
    remarks,
    takes_many=True,
)
