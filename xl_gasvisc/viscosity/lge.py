"""Lee, Gonzalez and Eakin's (1966) viscosity of natural gas, from its gravity and Z."""

import math
from collections.abc import Iterator

import numpy as np

from ..constants import AIR_MW, MICROPOISE, PSI, RANKINE, R, kelvin
from ..eos import bns, dak, hall_yarborough, pseudo_critical
from ..fluids.gravity import GravityGas
from ..model import Choice, Model, Remark, Status, Validity
from ..numerics.elementwise import Real
from ..numerics.quadrature import gauss_legendre

_Z_MODELS = {"dak": dak.MODEL, "hy": hall_yarborough.MODEL, "bns": bns.Z}
_NODES = 48  # of the Gauss-Legendre rule for pseudopressure


def _z_options(z: str, critical: str) -> dict[str, str]:
    return {} if z == "bns" else {"critical": critical}


def viscosity(
    gas: GravityGas, p_pa: Real, t_k: Real, z: str = "dak", critical: str = "sutton", given_z: Real = math.nan
) -> Real:
    """eta = K exp(X rho^Y), with rho in g/cm3. `given_z` is NaN where Z is to be calculated."""
    if np.isnan(given_z).any():
        calculated = _Z_MODELS[z].calculate(gas, p_pa, t_k, **_z_options(z, critical))
        given_z = np.where(np.isnan(given_z), calculated, given_z)
    mw, t_r = AIR_MW * gas.whole_sg(), t_k / RANKINE
    rho = 1e-6 * p_pa * mw / (given_z * R * t_k)
    k = (9.379 + 0.01607 * mw) * t_r**1.5 / (209.2 + 19.26 * mw + t_r)
    x = 3.448 + 986.4 / t_r + 0.01009 * mw
    return k * np.exp(x * rho ** (2.447 - 0.2224 * x)) * MICROPOISE


def pseudopressure(gas: GravityGas, p_pa: Real, t_k: Real) -> Real:
    """2 * integral of p / (eta Z) dp from zero, in Pa^2 / (Pa s), with DAK's Z."""
    total = 0.0
    for node, weight in gauss_legendre(_NODES):
        z = dak.z_factor(gas, node * p_pa, t_k)
        total = total + weight * node / (viscosity(gas, node * p_pa, t_k, given_z=z) * z)
    return 2 * p_pa * p_pa * total


def z_used(
    gas: GravityGas, p_pa: Real, t_k: Real, z: str = "dak", critical: str = "sutton", given_z: Real = math.nan
) -> Real:
    return np.where(np.isnan(given_z), _Z_MODELS[z].calculate(gas, p_pa, t_k, **_z_options(z, critical)), np.nan)


def remarks(
    gas: GravityGas, p_pa: Real, t_k: Real, z: str = "dak", critical: str = "sutton", given_z: Real = math.nan
) -> Iterator[Remark]:
    of_z = _Z_MODELS[z].remarks
    for remark in of_z(gas, p_pa, t_k, **_z_options(z, critical)) if of_z else ():
        yield remark._replace(where=remark.where & np.isnan(given_z))
    yield Remark((given_z < 0.2) | (given_z > 3), "the given z is unusual for a gas", Status.CHECK_INPUT)
    yield Remark(
        gas.h2 + gas.he > 0.01, "Lee-Gonzalez-Eakin does not know hydrogen or helium: use BNS_VISC", Status.INACCURATE
    )
    yield Remark(
        gas.co2 + gas.h2s + gas.n2 > 0.1,
        "Lee-Gonzalez-Eakin is for sweet gas, and this has over 10 % inerts",
        Status.INACCURATE,
    )


MODEL = Model(
    "Lee-Gonzalez-Eakin",
    viscosity,
    "viscosity",
    Validity((kelvin(100), kelvin(340)), (100 * PSI, 8000 * PSI), "sweet gas"),
    "Lee, Gonzalez and Eakin (1966)",
    {"z": Choice(tuple(_Z_MODELS)), "critical": pseudo_critical.CRITICAL},
    remarks,
    z_used=z_used,
)
PSEUDOPRESSURE = MODEL._replace(calculate=pseudopressure, quantity="pseudopressure", options={})
