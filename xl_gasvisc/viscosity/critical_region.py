"""GAS_VISC's correction near a critical point. Our own fit to pure fluids, by tools/fitting/gas_visc.py.

Residual entropy has a peak at the critical point and viscosity has none, so entropy scaling alone reads up to 12 % high
there. GERG-2008 sums its pure fluids' equations at the mixture's reduced density and temperature. A mixture therefore
has each component's peak, by mole fraction, in those two variables, and the correction is mixed in the same way:

    ln(corrected / uncorrected) = sum_i x_i sum_jk c_ijk B_j(density / reducing density) B_k(reducing T / T)

The B are those Bernstein polynomials that fade at the edges of the region. Outside it the correction is zero.
"""

import math
from typing import NamedTuple

import numpy as np

from ..numerics.elementwise import Array, Mask, Real, maximum, minimum

_DEGREE = 8


class Axis(NamedTuple):
    """The range of one reduced variable, and the numbers of the Bernstein polynomials that are used over it."""

    low: float
    high: float
    terms: range

    def holds(self, value: Real) -> Mask:
        return (value > self.low) & (value < self.high)

    def basis(self, value: Real) -> Array:
        """A row a polynomial, and a column a state."""
        u = minimum(maximum((value - self.low) / (self.high - self.low), 0.0), 1.0)
        return np.array([math.comb(_DEGREE, k) * u**k * (1 - u) ** (_DEGREE - k) for k in self.terms])


DENSITY = Axis(0.0, 2.5, range(2, 6))
INVERSE_TEMPERATURE = Axis(0.8, 1.2, range(3, 6))
