"""Whether a mixture would split into two phases: Michelsen's tangent-plane test on Peng-Robinson.

Michelsen, Fluid Phase Equilib. 9 (1982) 1. The equation is untuned, so the answer is only sure away from the phase
boundary. Solids and hydrates are not considered. Arrays have a row a component, and a column a trial phase at a state.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol, Self, TypeVar

import numpy as np

from ..fluids.mixture import Fluid
from ..numerics.elementwise import Array
from ..numerics.threads import one_thread
from .peng_robinson import Description, describe

_STATES_AT_ONCE = 2000  # bounds the memory
_WILSON_POWERS = (-1, 1, -1 / 3, 1 / 3)  # the trial phases are the feed times Wilson's K-values to these powers
# Each of these also gets a nearly pure trial phase: Wilson's K-values miss an aqueous or acid-gas liquid, and helium.
_OWN_PHASE = ("H2O", "H2S", "CO2", "He")
_MAX_STEPS = 300
_UNSTABLE_DISTANCE = -1e-7  # a tangent-plane distance below this proves instability, safely beyond rounding
_STEP_TOLERANCE = 1e-5  # a trial has converged when its step in ln x is this short,
_STEP_PER_DISTANCE = 0.3  # or is this small a fraction of its tangent-plane distance
_TRIVIAL_LENGTH = 0.05  # a converged trial is the feed itself if its vector ln(x / feed) is shorter than this

# `_falls_to_feed` drops a trial early by these two. With _NEAR_FEED = 5 or _PARABOLIC = 0.4, splits at the very
# boundary are missed.
_NEAR_FEED = 2.0  # its vector ln(x / feed) must be shorter than this,
_PARABOLIC = 0.1  # and its tangent-plane distance must follow a parabola to within this fraction
_ACCELERATE_EVERY = 3  # successive substitution is extrapolated once in this many steps
_LONGEST_ACCELERATED_STEP = 1.0  # in ln x


class _ByState(Protocol):
    def take(self, columns: Array) -> Self: ...


Terms = TypeVar("Terms", bound=_ByState)  # what the fugacities need at each state, besides the composition


class Trial(NamedTuple):
    """What the search found at each state."""

    unstable: Array
    shift: Array  # where it is unstable, ln(x / feed) of a phase that lowers the Gibbs energy
    nearest: Array  # elsewhere, the least height above the plane at which a second phase settled; infinite if none did

    @classmethod
    def of_nothing(cls, shape: tuple[int, ...]) -> "Trial":
        """Before the search, for a feed of this shape."""
        return cls(np.zeros(shape[1], bool), np.zeros(shape), np.full(shape[1], np.inf))


def splits(fluid: Fluid, p_pa: Array, t_k: Array) -> Array:
    """For each state, whether some second phase would lower the Gibbs energy."""
    description = describe(fluid)
    return search(description, description.mix.x[:, None], p_pa, t_k).unstable


def search(description: Description, feed: Array, p_pa: Array, t_k: Array) -> Trial:
    """The stability test at each state. `feed` is one column of mole fractions, or one for each state."""
    feed = np.broadcast_to(feed, (len(feed), p_pa.size))
    found = Trial.of_nothing(feed.shape)
    for start in range(0, p_pa.size if len(feed) > 1 else 0, _STATES_AT_ONCE):
        some = slice(start, start + _STATES_AT_ONCE)
        trials = starting_trials(
            description.wilson_ln_k(p_pa[some], t_k[some]), feed[:, some], own_phase_rows(description)
        )
        outcome = Trial(*(array[..., some] for array in found))
        with one_thread(p_pa.size):
            descend(description.ln_phi, feed[:, some], description.at(p_pa[some], t_k[some]), trials, outcome)
    return found


def own_phase_rows(description: Description) -> tuple[int, ...]:
    """The components that get a nearly pure trial phase."""
    return tuple(i for i, key in enumerate(description.mix.keys) if key in _OWN_PHASE)


def starting_trials(ln_k: Array, feed: Array, own_phases: Sequence[int]) -> Array:
    """Where the searches start, as ln(amount / feed): all the states for one kind of trial, then for the next."""
    trials = [power * ln_k for power in _WILSON_POWERS]
    for i in own_phases:
        trials.append(np.full(ln_k.shape, np.log(1e-4)))
        trials[-1][i] = -np.log(feed[i])
    return np.concatenate(trials, axis=1)


def descend(
    ln_phi: Callable[[Array, Terms], Array], feed: Array, conditions: Terms, shift: Array, found: Trial
) -> None:
    """Successive substitution from each trial, until one of a state's gets below the feed's tangent plane."""
    state = np.arange(shift.shape[1]) % found.unstable.size
    plane = ln_phi(feed, conditions).take(state, axis=1)
    feed, conditions, last_squared = feed.take(state, axis=1), conditions.take(state), np.ones(state.size)
    for count in range(1, _MAX_STEPS + 1):
        x = normalise(shift, feed)
        slope = ln_phi(x, conditions)
        slope += shift
        slope -= plane
        distance = _dot(x, slope)
        slope -= distance
        squared, length_squared = _dot(slope, slope), _dot(shift, shift)
        if (below := np.flatnonzero(distance < _UNSTABLE_DISTANCE)).size:
            below = below[np.argsort(-distance[below], kind="stable")]  # so that the lowest is written last
            found.unstable[state[below]], found.shift[:, state[below]] = True, shift[:, below]
        ended = squared <= np.maximum(_STEP_TOLERANCE, _STEP_PER_DISTANCE * distance) ** 2
        if (apart := np.flatnonzero(ended & (length_squared > _TRIVIAL_LENGTH**2))).size:
            np.minimum.at(found.nearest, state[apart], distance[apart])
        ended |= found.unstable[state] | _falls_to_feed(length_squared, distance, -_dot(feed, slope))
        moving = np.isfinite(squared) & ~ended
        if not moving.any():
            break
        if count % _ACCELERATE_EVERY == 0:
            slope *= _acceleration(squared, last_squared)
        shift -= slope
        last_squared = squared
        if not moving.all():
            keep = np.flatnonzero(moving)
            state, last_squared, conditions = state[keep], squared[keep], conditions.take(keep)
            shift, plane, feed = (array.take(keep, axis=1) for array in (shift, plane, feed))


def _dot(first: Array, second: Array) -> Array:
    return np.einsum("ij,ij->j", first, second)


def normalise(shift: Array, feed: Array) -> Array:
    """The mole fractions of trials given as ln(amount / feed). `shift` becomes ln(x / feed), in place."""
    shift -= shift.max(axis=0)
    x = np.exp(shift)
    x *= feed
    total = x.sum(axis=0)
    shift -= np.log(total)
    x /= total
    return x


def _falls_to_feed(length_squared: Array, distance: Array, rise: Array) -> Array:
    """Which trials can only end as the feed itself: those near it, in a bowl that is a parabola about it (Michelsen).

    `rise` is the derivative of the distance along the line from the feed, which on a parabola is twice the distance.
    `length_squared` is that of the vector ln(x / feed).
    """
    return (np.abs(2 * distance - rise) < _PARABOLIC * rise) & (length_squared < _NEAR_FEED**2)


def _acceleration(squared: Array, last_squared: Array) -> Array:
    """The factor by which to lengthen a step: the sum of the geometric series that it and the last step begin."""
    ratio = np.sqrt(squared / last_squared)
    reach = _LONGEST_ACCELERATED_STEP / np.sqrt(np.maximum(squared, _STEP_TOLERANCE**2))
    return np.where(ratio < 1, np.maximum(1, np.minimum(1 / np.maximum(1 - ratio, 1e-3), reach)), 1.0)
