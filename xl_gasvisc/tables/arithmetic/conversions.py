"""Two lists of amounts that are one gas: a scaled copy, or the conversion from moles to mass or to liquid volume."""

from collections.abc import Sequence

import numpy as np

from ...fluids.components import defined, table_rows
from ...numerics.elementwise import Array
from ..names.single_name import Name
from ..thresholds import (
    COARSEST_ROUNDING,
    HEADED_MASS_TOLERANCE,
    MASS_CONVERSION_TOLERANCE,
    MAX_IMPLIED_MW_UNCERTAINTY,
    ROUGH_ROUNDING,
    VOLUME_CONVERSION_TOLERANCE,
)


def molar_masses(names: Sequence[Name | None]) -> Array:
    """Of the defined components; 0 for the rest."""
    return np.array([defined(n.key).mw if n and n.key in table_rows() and not n.note else 0.0 for n in names])


def _rounding(amounts: Array, coarsest: float) -> float:
    """Half a unit of the last place that the amounts were rounded to."""
    place = next((n for n in range(8) if np.allclose(amounts, amounts.round(n), rtol=0, atol=1e-11)), 8)
    return min(0.5 * 10.0**-place, coarsest * amounts.sum())


def _proportional(
    first: Array, second: Array, weights: Array, slack: float, coarsest: float = COARSEST_ROUNDING
) -> tuple[float, Array] | None:
    """If second = k * weights * first in the rows that have a weight: k, and each row's relative uncertainty."""
    rows = weights > 0
    main = int(np.argmax(first * rows))
    if np.count_nonzero(rows & (first > 0) & (second > 0)) < 2 or second[main] <= 0:
        return None
    one, two = _rounding(first, coarsest), _rounding(second, coarsest)
    k = second[main] / (first[main] * weights[main])
    allowed = 1.01 * (two + k * weights * one) + second * (slack + one / first[main] + two / second[main])
    if (abs(second - k * weights * first) > allowed)[rows].any():
        return None
    return k, one / np.maximum(first, 1e-300) + two / np.maximum(second, 1e-300)


def is_copy(first: Array, second: Array, slack: float = 1e-6) -> bool:
    return _proportional(first, second, np.ones(len(first)), slack) is not None


def implied_masses(moles: Array, mass: Array, masses: Array, headed: bool) -> Array | None:
    """Each row's molar mass, if `mass` is `moles` converted, else None. NaN where rounding leaves it too uncertain.

    Less is asked of columns that are `headed` as such a pair.
    """
    known = (masses > 0) & (moles > 0) & (mass > 0)
    if headed and np.count_nonzero(known) == 1:  # methane and C7+ alone: only the headings can say
        found: tuple[float, Array] | None = (mass[known][0] / (moles * masses)[known][0], np.zeros(len(moles)))
    elif not known.any() or np.ptp(masses[known]) < 1:
        return None
    else:
        found = _proportional(moles, mass, masses, HEADED_MASS_TOLERANCE if headed else MASS_CONVERSION_TOLERANCE)
    if found is None or (not headed and is_copy(moles, mass, MASS_CONVERSION_TOLERANCE)):
        return None
    k, uncertainty = found
    return np.where(
        (uncertainty < MAX_IMPLIED_MW_UNCERTAINTY) & (moles > 0), mass / (k * np.maximum(moles, 1e-300)), np.nan
    )


def is_roughly_mass(moles: Array, mass: Array, masses: Array) -> bool:
    """Whether `mass` could be `moles` converted, with both rounded as far as to whole percent, and is no mere copy."""
    fits = _proportional(moles, mass, masses, MASS_CONVERSION_TOLERANCE, ROUGH_ROUNDING) is not None
    is_copy = _proportional(moles, mass, np.ones(len(moles)), MASS_CONVERSION_TOLERANCE, ROUGH_ROUNDING) is not None
    return fits and not is_copy and len(set(masses[(moles > 0) & (masses > 0)].round())) > 2


def is_liquid_volume(moles: Array, volume: Array, names: Sequence[Name | None]) -> bool:
    """Whether `volume` is `moles` as liquid, by the apparent molar volumes of GPA 2145 in cm3/mol."""
    molar = {"N2": 34.7, "CO2": 53.9, "C1": 53.5, "C2": 84.4, "C3": 87.0, "iC4": 103.3, "nC4": 99.6, "nC5": 114.5}
    weights = np.array([molar.get(name.key, 0.0) if name else 0.0 for name in names])
    has_enough_rows = int(np.count_nonzero((weights > 0) & (moles > 0))) >= 4
    return (
        has_enough_rows
        and _proportional(moles, volume, weights, VOLUME_CONVERSION_TOLERANCE) is not None
        and not is_copy(moles, volume, 0.05)
    )
