"""A fluid as it was reported, and as the arrays that the models work on."""

import copy
import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ..numerics.elementwise import Array, Real
from . import cuts, plus_fraction
from .averages import as_columns, mole_sum
from .components import CUT, PLUS, Component
from .lumping import CutTable
from .plus_fraction import CutShares, Share, Split, Splits


class Mixture:
    """Fully characterised components, with an array for each property. From `Fluids`, `x` has a column a state.

    If those fluids each have their own plus fraction, the properties have a column a state too, and `mw`, `heavy` and
    `vc_is_estimated` are single columns. `mean` and `averages.as_columns` work with either shape.
    """

    def __init__(self, shares: Iterable[Share | CutShares]) -> None:
        self._shares = list(shares)
        keys: list[str] = []
        blocks: list[Any] = [[]]  # of rows: lists of those of single components, and arrays of those of cuts
        for share in self._shares:
            if isinstance(share, CutShares):
                keys += share.keys
                blocks += [_cut_rows(share), []]
            else:
                x, c = share
                keys.append(c.key)
                blocks[-1].append((x, c.mw, c.tc_k, c.pc_pa, c.omega, c.density, c.vc_m3_mol, c.is_heavy))
        self.keys = tuple(keys)
        table = np.concatenate([np.asarray(block, float) for block in blocks if len(block)])
        self.x, self.mw, self.tc_k, self.pc_pa, self.omega, self.density, vc, heavy = table.T.copy()
        self.vc_is_estimated, self.heavy = np.isnan(vc), heavy > 0
        self.vc_m3_mol = np.where(self.vc_is_estimated, cuts.critical_volume(self.tc_k, self.pc_pa), vc)

    @cached_property
    def parts(self) -> tuple[Component, ...]:
        each = (share.shares() if isinstance(share, CutShares) else [share] for share in self._shares)
        return tuple(part for shares in each for _, part in shares)

    def with_fractions(self, x: Array) -> "Mixture":
        other = copy.copy(self)
        other.x, other.parts = x, self.parts
        return other

    def with_own_cuts(self, rows: Array, table: CutTable) -> "Mixture":
        """With a column a fluid in every property, and those of the cuts in these `rows` taken from `table`."""
        other = copy.copy(self)
        other.mw, other.heavy, other.vc_is_estimated = map(as_columns, (self.mw, self.heavy, self.vc_is_estimated))
        own = table._asdict() | {"vc_m3_mol": cuts.critical_volume(table.tc_k, table.pc_pa)}
        for name in ("tc_k", "pc_pa", "omega", "density", "vc_m3_mol"):
            values = np.repeat(getattr(self, name)[:, None], len(table.x), axis=1)
            values[rows] = own[name].T
            setattr(other, name, values)
        return other

    def mean(self, each: Array) -> Real:
        """sum x_i each_i, of a property of the components."""
        return each @ self.x if each.ndim == 1 else mole_sum(self.x, each)

    def pseudo_critical(self) -> tuple[Real, Real]:
        """Tc (K) and Pc (Pa) by Pedersen's rules, which weight each pair by its volume (s_i + s_j)^3."""
        size, root_tc = np.cbrt(self.tc_k / self.pc_pa), np.sqrt(self.tc_k)
        square = size * size
        powers = np.ones_like(size), size, square, square * size
        moments = [self.mean(power * root_tc) for power in powers], [self.mean(power) for power in powers]
        n, s = (2 * m[0] * m[3] + 6 * m[1] * m[2] for m in moments)
        return n / s, 8 * n / s**2

    def effective_mw(self, factor: float, exponent: float) -> Real:
        """The number average, raised towards the weight average: Mn + factor (Mw^exponent - Mn^exponent)."""
        number = self.mean(self.mw)
        weight = self.mean(self.mw**2) / number
        return number + factor * (weight**exponent - number**exponent)


def _cut_rows(shares: CutShares) -> Array:
    """With the two further columns that `Mixture` takes: Vc, which no cut has, and whether it is heavy."""
    rows = np.empty((len(shares.rows), 8))
    rows[:, :6], rows[:, 6], rows[:, 7] = shares.rows, np.nan, True
    rows[0, 7] = shares.carbons[0] >= 7  # no split begins before C6
    return rows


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
    def plus(self) -> Component | None:
        """The plus fraction, if there is one that can be split."""
        return next((part for _, part in self.shares if plus_fraction.can_split(part)), None)

    def density_before(self, plus: Component) -> float:
        """The density of the cut before the plus fraction, from which those of its own cuts rise."""
        before = [c.density for _, c in self.shares if c.family == CUT and c.carbon == plus.carbon - 1]
        return (before and before[0]) or cuts.default_density(plus.carbon - 1)

    @cached_property
    def split(self) -> Split | None:
        """The split of the plus fraction, if there is one that can be split."""
        return plus_fraction.split(self.plus, self.density_before(self.plus)) if self.plus else None

    @property
    def component_count(self) -> int:
        """The number of components once the plus fraction is split."""
        return len(self.shares) + (cuts.LAST_CARBON - self.plus.carbon if self.plus else 0)

    def expand(self, x: float, part: Component, eos: str, lumps: int | None = None) -> list[Share]:
        """One reported component as the equation `eos` sees it: a plus fraction becomes its cuts, or `lumps` groups."""
        share = self._characterised(x, part, eos, lumps)
        return share.shares() if isinstance(share, CutShares) else [share]

    def _characterised(self, x: float, part: Component, eos: str, lumps: int | None) -> Share | CutShares:
        if part.family != PLUS or self.split is None:
            return x, cuts.characterise(part, eos)
        return self.split.characterised(x, eos, lumps)

    def mixture(self, eos: str, lumps: int | None = None) -> Mixture:
        """The fluid with the cut properties that belong to `eos`: "srk" or "pr"."""
        if (eos, lumps) not in self._mixtures:
            self._mixtures[eos, lumps] = Mixture(self._characterised(x, c, eos, lumps) for x, c in self.shares)
        return self._mixtures[eos, lumps]


def split_together(fluids: Iterable[Fluid]) -> None:
    """Split these fluids' plus fractions all at once. Each gets the `split` that it would make alone, only sooner."""
    by_first_cut: dict[int, list[tuple[Fluid, Component]]] = {}
    for fluid in fluids:
        if fluid.plus and "split" not in vars(fluid):
            by_first_cut.setdefault(fluid.plus.carbon, []).append((fluid, fluid.plus))
    for group in by_first_cut.values():
        splits = plus_fraction.split_many([plus for _, plus in group], [f.density_before(plus) for f, plus in group])
        for row, (fluid, _) in enumerate(group):
            fluid.split = Split(splits, row)


class Fluids:
    """Fluids of the same components, which a model can take together: `x` has a row a component, and a column a fluid.

    `like` is any fluid with all of those components, in the order of its shares. Here a defined one may be zero.
    With `splits`, each fluid has a plus fraction of its own, and the MW and density of that in `shares` do not apply.
    """

    def __init__(self, like: Fluid, x: Array, splits: Splits | None = None) -> None:
        self.like, self.x, self.splits = like, x, splits
        self.shares: list[tuple[Array, Component]] = [
            (row, part) for row, (_, part) in zip(x, like.shares, strict=True)
        ]
        self.mw: Array = np.array([0.0 if splits and part is like.plus else part.mw for _, part in like.shares]) @ x
        if splits:
            self.mw += splits.plus_mw * next(row for row, part in self.shares if part is like.plus)
        self._mixtures: dict[tuple[str, int | None], Mixture] = {}

    @classmethod
    def with_plus_fractions(cls, like: Fluid, x: Array, pluses: Sequence[Component]) -> "Fluids":
        """With one of `pluses` for each fluid in place of the plus fraction of `like`, if it has one to split."""
        if not like.plus or all(plus == like.plus for plus in pluses):
            return cls(like, x)
        return cls(like, x, plus_fraction.split_many(pluses, [like.density_before(like.plus)] * len(pluses)))

    @classmethod
    def of(cls, fluids: Sequence[Fluid]) -> "Fluids":
        """They may differ in their amounts, in which defined components they have, and in their plus fractions."""
        first = fluids[0].plus
        each = [{first if first and part is fluid.plus else part: x for x, part in fluid.shares} for fluid in fluids]
        like = Fluid((1.0, part) for part in dict.fromkeys(part for shares in each for part in shares))
        x = np.array([[shares.get(part, 0.0) for shares in each] for _, part in like.shares])
        return cls.with_plus_fractions(like, x, [fluid.plus for fluid in fluids if fluid.plus])

    def take(self, columns: Array | slice) -> "Fluids":
        return Fluids(self.like, self.x[:, columns], self.splits and self.splits.take(columns))

    def fraction(self, *keys: str) -> Array:
        return self.x[[part.key in keys for _, part in self.shares]].sum(axis=0)

    def mixture(self, eos: str, lumps: int | None = None) -> Mixture:
        """As `Fluid.mixture`, with a column of `x` for each fluid."""
        if (eos, lumps) not in self._mixtures:
            if self.splits and lumps:
                raise NotImplementedError("fluids with plus fractions of their own have no lumps in common")
            mix = self._with_own_splits(self.splits, eos) if self.splits else self._with_one_split(eos, lumps)
            self._mixtures[eos, lumps] = mix
        return self._mixtures[eos, lumps]

    def _with_one_split(self, eos: str, lumps: int | None) -> Mixture:
        mix = self.like.mixture(eos, lumps)
        owner = np.arange(len(self.x))  # for each row of `mix`, the reported component that it comes from
        for n, (_, part) in enumerate(self.shares):
            if part.family == PLUS:
                owner = np.insert(owner, n, [n] * (mix.x.size - owner.size))
        whole = np.array([x for x, _ in self.like.shares])
        return mix.with_fractions((mix.x / whole[owner])[:, None] * self.x[owner])

    def _with_own_splits(self, splits: Splits, eos: str) -> Mixture:
        reported, table = [part for _, part in self.shares], splits.table(eos)
        n = next(n for n, part in enumerate(reported) if part is self.like.plus)
        parts = [cuts.characterise(part, eos) for part in reported]
        parts[n : n + 1] = splits.cuts()
        mix = Mixture((1.0, part) for part in parts).with_own_cuts(n + np.arange(splits.carbon.size), table)
        return mix.with_fractions(np.concatenate([self.x[:n], table.x.T * self.x[n], self.x[n + 1 :]]))
