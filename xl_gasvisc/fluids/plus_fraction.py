"""Pedersen's split of a plus fraction into carbon numbers up to C80, and their lumping into groups of equal mass.

The work is done for many plus fractions at once, in arrays with a row for each and a column a cut. One plus fraction
is the case of one row.
"""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np

from ..numerics.elementwise import Array
from ..numerics.roots import find_root
from .components import CUT, PLUS, Component
from .cuts import LAST_CARBON, correlated, pedersen_mw
from .lumping import CutTable, group_starts, joined

Share = tuple[float, Component]  # a mole fraction and its component
HEAVIEST_MW = pedersen_mw(LAST_CARBON)
_LIGHTEST_DENSITY = 0.5  # g/cm3; keeps the far end of a falling density line physical
_NEGLIGIBLE_CUT = 1e-14  # a cut with less of its plus fraction than this is dropped: it can affect no result
_KEYS = [f"C{n}" for n in range(LAST_CARBON + 1)]


class Splits:
    """Plus fractions that begin at the same cut: ln z = A1 + A2 n and density = B1 + B2 ln n, for carbon number n."""

    def __init__(self, carbon: Array, plus_mw: Array, z: Array, density: Array, a2: Array, b2: Array) -> None:
        self.carbon, self.plus_mw, self.z, self.density, self.a2, self.b2 = carbon, plus_mw, z, density, a2, b2
        self._groups: dict[tuple[str, int | None], tuple[Array, Array, Array]] = {}

    def take(self, rows: Array | slice) -> "Splits":
        return Splits(self.carbon, *(each[rows] for each in (self.plus_mw, self.z, self.density, self.a2, self.b2)))

    def cuts(self) -> list[Component]:
        """The cuts, with only what is the same in every plus fraction."""
        return [Component(_KEYS[n], CUT, pedersen_mw(n), n, n) for n in self.carbon.tolist()]

    def table(self, eos: str) -> CutTable:
        """The cuts as the equation `eos` sees them. A negligible one has no amount, and a harmless density."""
        kept, mw = self.z > _NEGLIGIBLE_CUT, pedersen_mw(self.carbon)
        density = np.where(kept, self.density, 1.0)
        return CutTable(self.z * kept, np.broadcast_to(mw, kept.shape), *correlated(mw, density, eos), density)

    def groups(self, eos: str, lumps: int | None) -> tuple[Array, Array, Array]:
        """The cuts, or their `lumps`, of one plus fraction after another.

        Returns a row of `CutTable`'s fields for each, the first carbon number of each, and where each plus fraction's
        rows start.
        """
        if (eos, lumps) not in self._groups:
            table = self.table(eos)
            begins = group_starts(table, table.x > 0, lumps) if lumps else table.x > 0
            rows = joined(table, begins) if lumps else np.column_stack([field[begins] for field in table])
            starts = np.concatenate([[0], np.cumsum(begins.sum(axis=1))])
            self._groups[eos, lumps] = rows, self.carbon[np.nonzero(begins)[1]], starts
        return self._groups[eos, lumps]


class Split:
    """One of many `Splits`. What it is asked for is worked out for them all."""

    def __init__(self, splits: Splits, row: int) -> None:
        self._splits, self._row = splits, row
        self.z, self.carbon = splits.z[row], splits.carbon
        self.a2, self.b2 = float(splits.a2[row]), float(splits.b2[row])

    @cached_property
    def shares(self) -> list[Share]:
        """The cuts, as fractions of the plus fraction."""
        rows = zip(self.z.tolist(), self._splits.cuts(), self._splits.density[self._row].tolist(), strict=True)
        return [(z, cut._replace(density=density)) for z, cut, density in rows]

    def characterised(self, x: float, eos: str, lumps: int | None) -> "CutShares":
        """The mole fraction `x` of the plus fraction, as cuts with the constants of `eos` or as `lumps` groups."""
        rows, carbons, starts = self._splits.groups(eos, lumps)
        own = slice(starts[self._row], starts[self._row + 1])
        rows, firsts = rows[own].copy(), carbons[own].tolist()
        rows[:, 0] *= x
        return CutShares(rows, firsts, firsts[0] + int(np.count_nonzero(self.z > _NEGLIGIBLE_CUT)))


class CutShares:
    """Consecutive cuts or lumps, as a row of `CutTable`'s fields for each. Their components are made only on demand.

    `carbons` has the first carbon number of each, and `end` is the one after the last.
    """

    def __init__(self, rows: Array, carbons: list[int], end: int) -> None:
        self.rows, self.carbons = rows, carbons
        self.keys = _KEYS[carbons[0] : end]
        if len(self.keys) > len(carbons):
            self.keys = [_KEYS[n] if stop == n + 1 else f"C{n}-C{stop - 1}" for n, stop in pairwise([*carbons, end])]

    def shares(self) -> list[Share]:
        rows = zip(self.keys, self.carbons, self.rows.tolist(), strict=True)
        return [
            (x, Component(key, CUT, mw, n, n, tc_k, pc_pa, omega, None, density))
            for key, n, (x, mw, tc_k, pc_pa, omega, density) in rows
        ]


def can_split(part: Component) -> bool:
    """Whether it is a plus fraction with a molar mass within those of its cuts, and no given critical properties."""
    if part.family != PLUS:
        return False
    given = (part.tc_k, part.pc_pa, part.omega, part.vc_m3_mol)
    return part.carbon >= 6 and pedersen_mw(part.carbon) < part.mw < HEAVIEST_MW and given == (None,) * 4


def kind_of(part: Component) -> Component:
    """`part` without what may differ among fluids that go through a model together: a split's MW and density."""
    return part._replace(mw=0.0, density=None) if can_split(part) else part


def split(plus: Component, last_density: float) -> Split:
    """Cuts that together have the molar mass and density of `plus`. The cut before them has `last_density`."""
    return Split(split_many([plus], [last_density]), 0)


def split_many(pluses: Sequence[Component], last_densities: Sequence[float]) -> Splits:
    """As `split`, for plus fractions that begin at the same cut."""
    carbon = np.arange(pluses[0].carbon, LAST_CARBON + 1)
    plus_mw, plus_density = np.array([(plus.mw, plus.density) for plus in pluses], float).T
    z, ratio = _amounts(carbon, plus_mw)
    density, b2 = _densities(carbon, z, plus_density, np.array(last_densities))
    return Splits(carbon, plus_mw, z, density, np.log(ratio), b2)


def _amounts(carbon: Array, plus_mw: Array) -> tuple[Array, Array]:
    """The mole fractions of the cuts, and exp(A2), which is the ratio of each to the one before."""
    mw, steps = pedersen_mw(carbon), carbon - carbon[0]

    def fractions(ratio: Array) -> Array:
        z = np.exp(np.log(ratio)[:, None] * steps)
        return z / z.sum(axis=1, keepdims=True)

    def mass_excess(ratio: Array, wanted: Array) -> tuple[Array, Array]:
        z = fractions(ratio)
        mean = (z * mw).sum(axis=1)
        return mean - wanted, (z * (mw - mean[:, None]) ** 2).sum(axis=1) / (14 * ratio)

    ratio = find_root(mass_excess, 0.0, 1e3, (plus_mw - mw[0]) / (plus_mw - mw[0] + 14), plus_mw)
    return fractions(ratio), ratio


def _densities(carbon: Array, z: Array, plus_density: Array, last_density: Array) -> tuple[Array, Array]:
    """The densities of the cuts, and B2."""
    mass = z * pedersen_mw(carbon)
    mass /= mass.sum(axis=1, keepdims=True)
    rise = np.log(carbon / (carbon[0] - 1))
    along = rise / rise[-1]

    def line(end_density: Array, rows: Array) -> Array:  # it is fixed by its density at C80
        return last_density[rows, None] + (end_density - last_density[rows])[:, None] * along

    def volume_deficit(end_density: Array, rows: Array) -> tuple[Array, Array]:
        density = line(end_density, rows)
        volumes = mass[rows] / density
        return 1 / plus_density[rows] - volumes.sum(axis=1), (volumes * along / density).sum(axis=1)

    # A plus fraction far lighter than the cut before it fits no line; every cut then takes its density.
    density, b2 = np.repeat(plus_density[:, None], carbon.size, axis=1), np.zeros(len(z))
    rows = np.flatnonzero(volume_deficit(np.full(len(z), _LIGHTEST_DENSITY), np.arange(len(z)))[0] < 0)
    if rows.size:
        end_density = find_root(volume_deficit, _LIGHTEST_DENSITY, 1e3, np.ones(rows.size), rows)
        density[rows], b2[rows] = line(end_density, rows), (end_density - last_density[rows]) / rise[-1]
    return density, b2


def lump(shares: list[Share], groups: int) -> list[Share]:
    """Join consecutive characterised cuts into at most `groups` of about equal mass."""
    table = CutTable(*np.array([(x, c.mw, c.tc_k, c.pc_pa, c.omega, c.density) for x, c in shares]).T[:, None])
    begins = group_starts(table, np.ones(table.x.shape, bool), groups)
    spans = pairwise([*np.flatnonzero(begins).tolist(), len(shares)])
    lumps = []
    for (start, end), (x, mw, tc_k, pc_pa, omega, density) in zip(spans, joined(table, begins).tolist(), strict=True):
        first, last = shares[start][1], shares[end - 1][1]
        group = Component(
            f"{first.key}-{last.key}", CUT, mw, first.carbon, first.cut, tc_k, pc_pa, omega, None, density
        )
        lumps.append(shares[start] if end == start + 1 else (x, group))
    return lumps
