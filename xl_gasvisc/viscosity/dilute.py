"""The viscosity of a gas at low pressure. Pure-gas values have a row a component and a column a state, in Pa s.

Chung, Ajlan, Lee and Starling (1988) with Neufeld's collision integral, without the polar terms; Stiel and Thodos
(1961); Wilke (1950); Herning and Zipperer (1936).
"""

from collections.abc import Iterator

import numpy as np

from ..constants import ATM, CM3, CP, MICROPOISE
from ..fluids.averages import as_columns, mole_sum, weighted_mean
from ..fluids.mixture import Fluid, Fluids, Mixture
from ..model import Choice, Model, Remark, Status, Validity
from ..numerics.elementwise import Array
from . import dense_gas

# eta = d1 sqrt(T) + d2 T^d3 in micropoise: Zeberg-Mikkelsen, Quinones-Cisneros and Stenby (2001).
# The last three rows are reconstructed, and checked against CoolProp.
LIGHT_GASES = {
    "H2": (-1.55199, 2.92788, 0.645731),
    "C1": (13.3919, -47.9429, 0.160913),
    "N2": (19.1275, -53.0591, 0.184743),
    "Ar": (28.2638, -80.5002, 0.206762),
    "O2": (23.7298, -67.7604, 0.192271),
}


def collision_integral(ts: Array) -> Array:
    """Omega(2,2) of the Lennard-Jones potential at the reduced temperature kT/epsilon."""
    power = ts**0.14874
    smooth = 1.16145 / power + 0.52487 * np.exp(-0.77320 * ts) + 2.16178 * np.exp(-2.43787 * ts)
    return smooth - 6.435e-4 * power * np.sin(18.0323 * ts**-0.76830 - 7.27371)


def chung(mix: Mixture, t_k: Array) -> Array:
    size = 40.785 * (1 - 0.2756 * mix.omega) * np.sqrt(mix.mw) / (mix.vc_m3_mol / CM3) ** (2 / 3)
    return as_columns(size * MICROPOISE) * np.sqrt(t_k) / collision_integral(as_columns(1.2593 / mix.tc_k) * t_k)


def stiel_thodos(mix: Mixture, t_k: Array) -> Array:
    scale = dense_gas.viscosity_scale(mix.mw, mix.tc_k, mix.pc_pa / ATM)
    return as_columns(scale * CP) * dense_gas.stiel_thodos(t_k / as_columns(mix.tc_k))


def light_gas(key: str, t_k: Array) -> Array:
    d1, d2, d3 = LIGHT_GASES[key]
    return (d1 * np.sqrt(t_k) + d2 * t_k**d3) * MICROPOISE


def wilke(mix: Mixture, pure: Array) -> Array:
    """sum x_i eta_i / sum x_j phi_ij. The square in phi_ij is multiplied out, so that three matrix products do it."""
    ratio = as_columns(mix.mw) / mix.mw.ravel()
    weight, mass_factor = 1 / np.sqrt(8 * (1 + ratio)), ratio**-0.25
    x, root = as_columns(mix.x), np.sqrt(pure)
    cross = 2 * root * ((weight * mass_factor) @ (x / root)) + pure * ((weight * mass_factor**2) @ (x / pure))
    return mole_sum(mix.x, pure / (weight @ x + cross))


def herning_zipperer(mix: Mixture, pure: Array) -> Array:
    return weighted_mean(mix.x, np.sqrt(mix.mw), pure)


_METHODS = {"chung": chung, "stiel-thodos": stiel_thodos}
_MIXING = {"wilke": wilke, "herning-zipperer": herning_zipperer}


def of_mixture(mix: Mixture, t_k: Array, method: str = "chung", mixing: str = "wilke") -> Array:
    """Both methods are 10 to 15 % off for hydrogen, so it takes its own correlation."""
    pure = _METHODS[method](mix, t_k)
    for i, part in enumerate(mix.parts):
        if part.key == "H2":
            pure[i] = light_gas("H2", t_k)
    return _MIXING[mixing](mix, pure)


def viscosity(gas: Fluid | Fluids, p_pa: Array, t_k: Array, **options: str) -> Array:
    """Pressure has no effect."""
    return of_mixture(gas.mixture("srk"), t_k, **options)


def remarks(gas: Fluid, p_pa: Array, t_k: Array, **_: str) -> Iterator[Remark]:
    yield Remark(
        gas.fraction("He", "H2O") > 0.05, "these methods do not suit helium or water: use GAS_VISC", Status.INACCURATE
    )


MODEL = Model(
    "the dilute-gas methods",
    viscosity,
    "viscosity",
    Validity((110.0, 1000.0)),
    "Chung, Ajlan, Lee and Starling (1988); Stiel and Thodos (1961); Wilke (1950); Herning and Zipperer (1936)",
    {"method": Choice(tuple(_METHODS)), "mixing": Choice(tuple(_MIXING))},
    remarks,
    takes_many=True,
)
