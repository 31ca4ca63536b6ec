"""The one cubic solver: real roots of z^3 + c2 z^2 + c1 z + c0, in closed form."""

import math

from .elementwise import Real, acos, cbrt, copysign, cos, maximum, minimum, piecewise, sqrt, where


def largest_root(c2: Real, c1: Real, c0: Real) -> Real:
    """The largest real root: Cardano's formula where there is one, the trigonometric form where there are three."""
    shift = c2 * (1 / 3)
    square = shift * shift
    q = square - c1 * (1 / 3)  # with z = y - shift, the cubic is y^3 - 3 q y - 2 r
    r = shift * (0.5 * c1 - square) - 0.5 * c0
    discriminant = r * r - q * q * q
    return piecewise(discriminant < 0, _trigonometric, _cardano, q, r, discriminant) - shift


def _cardano(q: Real, r: Real, discriminant: Real) -> Real:
    u = cbrt(r + copysign(sqrt(discriminant) + 1e-300, r))  # the tiny term keeps a triple root from giving 0/0
    return u + q / u


def _trigonometric(q: Real, r: Real, _: Real) -> Real:
    root = sqrt(q)
    return 2 * root * cos(acos(maximum(minimum(r / (q * root), 1.0), -1.0)) * (1 / 3))


def outer_roots(c2: Real, c1: Real, c0: Real, floor: Real) -> tuple[Real, Real]:
    """The smallest real root above `floor`, and the largest. They are equal where there is only one."""
    largest = largest_root(c2, c1, c0)
    smallest, middle = other_roots(largest, c1, c0)
    lowest = where(smallest > floor, smallest, middle)
    return where((lowest > floor) & (lowest < largest), lowest, largest), largest


def other_roots(largest: Real, c1: Real, c0: Real) -> tuple[Real, Real]:
    """The smallest and the middle root, or NaN where they are complex.

    They come from their sum and product, which keeps the digits of a tiny liquid root at low pressure.
    """
    product = -c0 / largest
    half_sum = 0.5 * (c1 - product) / largest
    discriminant = half_sum * half_sum - product
    far = half_sum + copysign(sqrt(where(discriminant > 0, discriminant, math.nan)), half_sum)
    near = product / far
    return where(far < near, far, near), where(far < near, near, far)
