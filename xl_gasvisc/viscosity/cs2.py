"""CS2 (reconstructed): corresponding states with methane and n-decane as references.

Aasberg-Petersen, Knudsen and Fredenslund, Fluid Phase Equilib. 70 (1991) 293. The constants are published ones, but
the equations' forms are reconstructed, Knudsen's near-critical volume correction is left out, and the references'
critical constants were chosen to suit the correlation. Decane's viscosity constants absorb the errors of the cubic:
neither a better density nor the component table's constants may be substituted.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..constants import BAR, MICROPOISE, R
from ..eos import als
from ..eos.cubic import takes_liquid_root
from ..fluids.mixture import Fluid, Fluids
from ..model import PHASE, Model, Remark, Status, Validity
from ..numerics.elementwise import Array, Real
from .dense_gas import viscosity_scale
from .hanley import Correlation

_TRUSTED_K = 1000.0  # the methane reference's rounded constants drift above this temperature, which gets a warning
_REFUSED_K = 1.8 * _TRUSTED_K  # above this there is no answer


class Reference(NamedTuple):
    mw: float
    tc_k: float
    pc_pa: float
    omega: float
    shift: float
    correlation: Correlation

    def density(self, pr: Array, tr: Array, liquid: Array) -> Array:
        """g/cm3."""
        volume = (als.z_factor(self.omega, pr, tr, liquid) * tr / pr - self.shift) * R * self.tc_k / self.pc_pa
        return 1e-6 * self.mw / volume

    def micropoise(self, pr: Array, tr: Array, liquid: Array) -> Array:
        rho, t_k = self.density(pr, tr, liquid), tr * self.tc_k
        return self.correlation.low_density_terms(rho, t_k) + self.correlation.dense_term(rho, t_k)


METHANE = Reference(
    *(16.043, 190.4, 46.0 * BAR, 0.011, -0.000122),
    Correlation(
        (-209097, 264727, -147282, 47167, -9491.9, 1220.0, -96.28, 4.274, -0.0814),
        (239.46, 343.79, 0.4487, 168.0),
        (-22.768, 30.574, -14929, 1061.5, -1.4748, 290.62, 30396),
        0.16284,
    ),
)
DECANE = Reference(
    *(142.286, 617.6, 20.96 * BAR, 0.4885, 0.000970),
    Correlation(
        (0.2640, 0.9487, 71.0),
        (2.48e-5, 81.35, 5.9583, 490.0),
        (-11.739, 16.092, -18464, -811.3, 1.9745, 898.45, 119620),
        0.2362,
    ),
)


def effective_mw(gas: Fluid | Fluids) -> Real:
    return gas.mixture("srk").effective_mw(0.00867358, 1.56079)


def viscosity(gas: Fluid | Fluids, p_pa: Array, t_k: Array, phase: str = "auto") -> Array:
    """The reduced viscosity is interpolated, in its logarithm and by molar mass, between the two references'."""
    (tc_k, pc_pa), mw = gas.mixture("srk").pseudo_critical(), effective_mw(gas)
    state = p_pa / pc_pa, t_k / tc_k, takes_liquid_root(gas, p_pa, t_k, phase)
    light, heavy = (o.micropoise(*state) / viscosity_scale(o.mw, o.tc_k, o.pc_pa) for o in (METHANE, DECANE))
    k = (mw - METHANE.mw) / (DECANE.mw - METHANE.mw)
    eta = viscosity_scale(mw, tc_k, pc_pa) * light ** (1 - k) * heavy**k * MICROPOISE
    return np.where(t_k / tc_k * METHANE.tc_k > _REFUSED_K, np.nan, eta)


def remarks(gas: Fluid, p_pa: Array, t_k: Array, phase: str = "auto") -> Iterator[Remark]:
    tr, mw = t_k / gas.mixture("srk").pseudo_critical()[0], effective_mw(gas)
    dense = takes_liquid_root(gas, p_pa, t_k, phase)
    yield Remark(tr * METHANE.tc_k > _REFUSED_K, "the gas is too light for CS2. Use GAS_VISC or BNS_VISC", Status.ERROR)
    yield Remark(
        ~dense & (mw > 20),
        "CS2 is for liquids, and reads up to 80 % low for gases other than methane",
        Status.INACCURATE,
    )
    yield Remark(
        dense & (tr > 0.9) & (mw > 50),
        "CS2 reads up to 90 % high for heavy fluids near or above their Tc",
        Status.INACCURATE,
    )
    yield Remark(
        tr * METHANE.tc_k > _TRUSTED_K, "the gas is too light for CS2's methane reference", Status.OUT_OF_RANGE
    )
    rings = sum(x for x, part in gas.shares if part.family == "naphthene")
    yield Remark(rings > 0.2, "CS2 is poor for naphthenes", Status.INACCURATE)


MODEL = Model(
    "CS2",
    viscosity,
    "viscosity",
    Validity((200.0, 670.0), (0.0, 1000 * BAR), "liquids and oils"),
    "Reconstructed after Aasberg-Petersen, Knudsen and Fredenslund (1991); Adachi, Lu and Sugie (1983)",
    {"phase": PHASE},
    remarks,
    takes_many=True,
)
