"""A fluid as it was reported, and as the arrays that the models work on."""

import copy
import math
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

from ..numerics.elementwise import Array, Real
from . import cuts, plus_fraction
from .components import CUT, PLUS, Component
from .plus_fraction import Share, Split

_NEGLIGIBLE_CUT = 1e-14  # a cut with less of its plus fraction than this is dropped: it can affect no result


class Mixture:
    """Fully characterised components, with an array for each property. From `Fluids`, `x` has a column a state."""

    def __init__(self, shares: Iterable[Share]) -> None:
        fractions, parts = zip(*shares, strict=True)
        self.parts: tuple[Component, ...] = parts
        self.x = np.array(fractions)
        rows = [(c.mw, c.tc_k, c.pc_pa, c.omega, c.density, c.vc_m3_mol) for c in parts]
        self.mw, self.tc_k, self.pc_pa, self.omega, self.density, vc = np.array(rows, float).T
        self.vc_is_estimated = np.isnan(vc)
        self.vc_m3_mol = np.where(self.vc_is_estimated, cuts.critical_volume(self.tc_k, self.pc_pa), vc)
        self.heavy = np.array([c.is_heavy for c in parts])

    def with_fractions(self, x: Array) -> "Mixture":
        other = copy.copy(self)
        other.x = x
        return other

    def pseudo_critical(self) -> tuple[Real, Real]:
        """Tc (K) and Pc (Pa) by Pedersen's rules, which weight each pair by its volume (s_i + s_j)^3."""
        powers = np.cbrt(self.tc_k / self.pc_pa) ** np.arange(4)[:, None]
        moments = (powers * np.sqrt(self.tc_k)) @ self.x, powers @ self.x
        n, s = (2 * m[0] * m[3] + 6 * m[1] * m[2] for m in moments)
        return n / s, 8 * n / s**2

    def effective_mw(self, factor: float, exponent: float) -> Real:
        """The number average, raised towards the weight average: Mn + factor (Mw^exponent - Mn^exponent)."""
        number = self.mw @ self.x
        weight = self.mw**2 @ self.x / number
        return number + factor * (weight**exponent - number**exponent)


class Fluid:
    """A composition as reported. `shares` holds (mole fraction, component) pairs, which sum to one.

    They are sorted by molar mass, so that the order of a table's rows cannot move a result.
    """

    def __init__(self, shares: Iterable[Share]) -> None:
        present = sorted((share for share in shares if share[0] > 0), key=lambda share: (share[1].mw, share[1].key))
        total = math.fsum(x for x, _ in present)
        self.shares = [(x / total, part) for x, part in present]
        self.mw = math.fsum(x * part.mw for x, part in self.shares)
        self._mixtures: dict[tuple[str, int | None], Mixture] = {}

    def fraction(self, *keys: str) -> float:
        """The total mole fraction of these components."""
        return math.fsum(x for x, part in self.shares if part.key in keys)

    @cached_property
    def split(self) -> Split | None:
        """The split of the plus fraction, if there is one that can be split."""
        for _, plus in self.shares:
            if plus.family == PLUS and plus_fraction.can_split(plus):
                before = [c.density for _, c in self.shares if c.family == CUT and c.carbon == plus.carbon - 1]
                return plus_fraction.split(plus, (before and before[0]) or cuts.default_density(plus.carbon - 1))
        return None

    @property
    def component_count(self) -> int:
        """The number of components once the plus fraction is split."""
        return len(self.shares) + (len(self.split.shares) - 1 if self.split else 0)

    def expand(self, x: float, part: Component, eos: str, lumps: int | None = None) -> list[Share]:
        """One reported component as the equation `eos` sees it: a plus fraction becomes its cuts, or `lumps` groups."""
        if part.family != PLUS or self.split is None:
            return [(x, cuts.characterise(part, eos))]
        shares = [(x * z, cuts.characterise(cut, eos)) for z, cut in self.split.shares if z > _NEGLIGIBLE_CUT]
        return plus_fraction.lump(shares, lumps) if lumps else shares

    def mixture(self, eos: str, lumps: int | None = None) -> Mixture:
        """The fluid with the cut properties that belong to `eos`: "srk" or "pr"."""
        if (eos, lumps) not in self._mixtures:
            self._mixtures[eos, lumps] = Mixture(s for x, c in self.shares for s in self.expand(x, c, eos, lumps))
        return self._mixtures[eos, lumps]


class Fluids:
    """Fluids of the same components, which a model can take together: `x` has a row a component, and a column a fluid.

    `like` is any fluid with all of those components, in the order of its shares. Here a defined one may be zero.
    """

    def __init__(self, like: Fluid, x: Array) -> None:
        self.like, self.x = like, x
        self.shares: list[tuple[Array, Component]] = [
            (row, part) for row, (_, part) in zip(x, like.shares, strict=True)
        ]
        self.mw: Array = np.array([part.mw for _, part in like.shares]) @ x

    @classmethod
    def of(cls, fluids: Sequence[Fluid]) -> "Fluids":
        each = [{part: x for x, part in fluid.shares} for fluid in fluids]
        like = Fluid((1.0, part) for part in dict.fromkeys(part for shares in each for part in shares))
        return cls(like, np.array([[shares.get(part, 0.0) for shares in each] for _, part in like.shares]))

    def take(self, columns: Array | slice) -> "Fluids":
        return Fluids(self.like, self.x[:, columns])

    def fraction(self, *keys: str) -> Array:
        return self.x[[part.key in keys for _, part in self.shares]].sum(axis=0)

    def mixture(self, eos: str, lumps: int | None = None) -> Mixture:
        """As `Fluid.mixture`, with a column of `x` for each fluid. All share one split of the plus fraction."""
        mix = self.like.mixture(eos, lumps)
        owner = np.arange(len(self.x))  # for each row of `mix`, the reported component that it comes from
        for n, (_, part) in enumerate(self.shares):
            if part.family == PLUS:
                owner = np.insert(owner, n, [n] * (mix.x.size - owner.size))
        whole = np.array([x for x, _ in self.like.shares])
        return mix.with_fractions((mix.x / whole[owner])[:, None] * self.x[owner])
