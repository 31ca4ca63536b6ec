"""The stability test for many fluids at once, as for a table of samples with a state or two each.

Each fluid keeps the description that `describe` gives it, so the answers are those of `stability.splits`.
Arrays have a row a component, and a column a state.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..fluids.mixture import Fluid, split_together
from ..numerics.elementwise import Array
from ..numerics.threads import one_thread
from . import stability
from .peng_robinson import PR, Description, describe

_STATES_TO_GO_ALONE = 50  # with this many states of its own, a fluid gains nothing from the company of others
_KIJ_AT_ONCE = 250_000  # states times the size of a matrix of k_ij: bounds the memory

Case = tuple[Fluid, Array, Array]  # a fluid, and its pressures and temperatures


class StackedConditions(NamedTuple):
    """As `Conditions`, with the constants of the fluid at each state too."""

    root_a: Array
    ideal_density: Array
    covolumes: Array
    attractions: Array  # the distinct matrices of 1 - k_ij
    which: Array  # of those matrices each state has

    @classmethod
    def of(cls, cases: Sequence[tuple[Description, Array, Array]]) -> "StackedConditions":
        each = [description.at(p_pa, t_k) for description, p_pa, t_k in cases]
        sizes = [p_pa.size for _, p_pa, _ in cases]
        first: dict[bytes, int] = {}
        same = [first.setdefault(case[0].attraction.tobytes(), n) for n, case in enumerate(cases)]
        distinct, which = np.unique(same, return_inverse=True)
        return cls(
            np.concatenate([conditions.root_a for conditions in each], axis=1),
            np.concatenate([conditions.ideal_density for conditions in each]),
            np.repeat(np.transpose([case[0].covolumes for case in cases]), sizes, axis=1),
            np.array([cases[n][0].attraction for n in distinct]),
            np.repeat(which, sizes),
        )

    def take(self, columns: Array) -> "StackedConditions":
        root_a, covolumes = (array.take(columns, axis=1) for array in (self.root_a, self.covolumes))
        return StackedConditions(root_a, self.ideal_density[columns], covolumes, self.attractions, self.which[columns])


def ln_phi(x: Array, conditions: StackedConditions) -> Array:
    """As `Description.ln_phi`."""
    root_a, ideal_density, covolumes, attractions, which = conditions
    weighted = x * root_a
    a_i = attractions[0] @ weighted if len(attractions) == 1 else np.einsum("sij,js->is", attractions[which], weighted)
    a_i *= root_a
    covolume = np.einsum("is,is->s", covolumes, x)
    a, b = np.einsum("is,is->s", x, a_i), covolume * ideal_density
    z = PR.stable_root(a, b)
    attraction = PR.attraction_log(z, b) / b
    return covolumes * ((z - 1 + a * attraction) / covolume) - np.log(z - b) - 2 * attraction * a_i


def splits_each(cases: Sequence[Case]) -> list[Array]:
    """For each state of each fluid, whether some second phase would lower the Gibbs energy."""
    split_together(fluid for fluid, _, _ in cases)
    found: dict[int, Array] = {}
    alike: dict[tuple[int, tuple[int, ...]], list[int]] = {}  # with as many components, and the same trial phases
    for n, (fluid, p_pa, t_k) in enumerate(cases):
        description = describe(fluid)
        if len(cases) == 1 or p_pa.size >= _STATES_TO_GO_ALONE or description.mix.x.size == 1:
            found[n] = stability.splits(fluid, p_pa, t_k)
        else:
            alike.setdefault((description.mix.x.size, stability.own_phase_rows(description)), []).append(n)
    for (components, own_phases), members in alike.items():
        step = max(_KIJ_AT_ONCE // (components**2 * max(cases[n][1].size for n in members)), 1)
        for some in (members[start : start + step] for start in range(0, len(members), step)):
            found.update(zip(some, _search([cases[n] for n in some], own_phases), strict=True))
    return [found[n] for n in range(len(cases))]


def _search(cases: Sequence[Case], own_phases: tuple[int, ...]) -> list[Array]:
    described = [(describe(fluid), p_pa, t_k) for fluid, p_pa, t_k in cases]
    sizes = [p_pa.size for _, p_pa, _ in cases]
    feed = np.repeat(np.transpose([description.mix.x for description, _, _ in described]), sizes, axis=1)
    ln_k = np.concatenate([description.wilson_ln_k(p_pa, t_k) for description, p_pa, t_k in described], axis=1)
    found = stability.Trial.of_nothing(feed.shape)
    with one_thread(sum(sizes)):
        trials = stability.starting_trials(ln_k, feed, own_phases)
        stability.descend(ln_phi, feed, StackedConditions.of(described), trials, found)
    return np.split(found.unstable, np.cumsum(sizes[:-1], dtype=int))
