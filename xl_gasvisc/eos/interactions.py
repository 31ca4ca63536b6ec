"""Peng-Robinson's k_ij of a non-hydrocarbon with other components. They are round, typical values of our choice."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from ..constants import R
from ..fluids.averages import as_columns
from ..fluids.components import table_rows
from ..fluids.mixture import Mixture
from ..numerics.elementwise import Array
from .cubic import PR

# With methane, and with heavier hydrocarbons.
_WITH_HYDROCARBONS = {"N2": (0.03, 0.09), "CO2": (0.10, 0.12), "H2S": (0.08, 0.07), "H2O": (0.48, 0.48)}
_BETWEEN_INORGANICS = {
    ("CO2", "H2S"): 0.10,
    ("N2", "H2S"): 0.17,
    ("N2", "H2O"): 0.48,
    ("CO2", "H2O"): 0.19,
    ("H2S", "H2O"): 0.10,
}


@lru_cache(maxsize=256)
def typical_kij(keys: tuple[str, ...]) -> Array:
    """The symmetric matrix for these components. It is shared, and cannot be written to."""
    kij, rows = np.zeros((len(keys),) * 2), table_rows()
    for i, first in enumerate(keys):
        for j, second in enumerate(keys if first in _WITH_HYDROCARBONS else ()):
            if second in rows and rows[second]["family"] == "inorganic":
                kij[i, j] = _BETWEEN_INORGANICS.get((first, second), 0.0)
            else:
                kij[i, j] = _WITH_HYDROCARBONS[first][second != "C1"]
    kij = kij + kij.T
    kij.flags.writeable = False
    return kij


def reduced_with_kij(mix: Mixture) -> Callable[[Array, Array], tuple[Array, Array]]:
    """A function of p and T that gives Peng-Robinson's A and B with these k_ij, to tell a gas from a liquid.

    Without them, CO2 with H2S or ethane is taken for a liquid up to 20 % below its dew point.
    """
    kij = typical_kij(mix.keys)
    at_zero, fall = (as_columns(mix.x) * as_columns(line) for line in PR.root_a_line(mix))
    # What the k_ij take from a is a quadratic in the root of T.
    c0, c1, c2 = (
        (one * (kij @ other)).sum(axis=0) for one, other in ((at_zero, at_zero), (at_zero, fall), (fall, fall))
    )

    def reduced(p_pa: Array, t_k: Array) -> tuple[Array, Array]:
        a, b = PR.reduced(mix, p_pa, t_k)
        return a - np.maximum(c0 - 2 * c1 * np.sqrt(t_k) + c2 * t_k, 0) * p_pa / (R * t_k) ** 2, b

    return reduced
