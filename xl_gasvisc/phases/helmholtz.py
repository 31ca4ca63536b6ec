"""Peng-Robinson in terms of densities, for following a phase through a critical point.

Given the molar density of each component there is no root to choose, so every quantity is smooth. The Helmholtz
energy of a unit volume, over R T, is

    sum_i d_i (ln d_i - 1) - d ln(1 - packing) - D g(packing),

with d = sum_i d_i, packing = sum_i b_i d_i, D = sum_ij d_i d_j a_ij / (R T), and
g(x) = ln((1 + d1 x) / (1 + d2 x)) / ((d1 - d2) x). Arrays have a row a state, and a column a component.
"""

from typing import NamedTuple

import numpy as np

from ..constants import R
from ..numerics.elementwise import Array
from .peng_robinson import PR, Description


class Potentials(NamedTuple):
    """What is equal in phases at equilibrium: each component's chemical potential, and last the pressure, over R T."""

    values: Array
    by_ln_density: Array  # for each state a matrix, with a row a value and a column a component
    by_ln_t: Array


def potentials(description: Description, ln_densities: Array, t_k: Array) -> Potentials:
    """Densities are in mol/m3, before the volume shift. The result is NaN where the molecules would not fit."""
    densities, b, count = np.exp(ln_densities), description.covolumes, ln_densities.shape[1]
    total, packing = densities.sum(axis=1, keepdims=True), (densities @ b)[:, None]
    root_a, root_a_slope = _root_a(description, t_k)
    pulls = (densities * root_a) @ description.attraction
    d_i = 2 * root_a * pulls  # dD / dd_i
    d_i_slope = 2 * (root_a_slope * pulls + root_a * ((densities * root_a_slope) @ description.attraction))
    d, d_slope = (0.5 * (densities * each).sum(axis=1, keepdims=True) for each in (d_i, d_i_slope))

    free, quadratic = 1 - packing, 1 + packing * (2 - packing)
    g = (np.log1p(PR.d1 * packing) - np.log1p(PR.d2 * packing)) / ((PR.d1 - PR.d2) * packing)
    g_slope = (1 / quadratic - g) / packing
    g_curvature = -2 * (free / quadratic**2 + g_slope) / packing

    values, by_ln_t = np.empty((2, t_k.size, count + 1))
    values[:, :count] = ln_densities - np.log(free) + (total / free - d * g_slope) * b - g * d_i
    values[:, count:] = total / free - d / quadratic
    by_ln_t[:, :count], by_ln_t[:, count:] = -d_slope * g_slope * b - g * d_i_slope, -d_slope / quadratic

    with_size = (1 / free - g_slope * d_i + 0.5 * (total / free**2 - d * g_curvature) * b)[:, :, None] * b
    hessian = with_size + with_size.transpose(0, 2, 1)
    hessian -= (2 * g * root_a)[:, :, None] * root_a[:, None, :] * description.attraction
    slopes = np.empty((t_k.size, count + 1, count))
    slopes[:, :count] = hessian * densities[:, None, :] + np.eye(count)
    slopes[:, count:] = densities[:, None, :] @ slopes[:, :count]  # Gibbs and Duhem
    return Potentials(values, slopes, by_ln_t)


def _root_a(description: Description, t_k: Array) -> tuple[Array, Array]:
    """sqrt(a_i / (R T)), and its derivative by ln T."""
    u, v = description.root_a_line
    falling = u / np.sqrt(R * t_k)[:, None]
    signed = falling - v / np.sqrt(R)
    return np.abs(signed), -0.5 * falling * np.sign(signed)
