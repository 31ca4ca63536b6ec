"""The laboratory's experiments: Whitson and Brule, Phase Behavior (2000), chapter 6."""

from typing import NamedTuple

import numpy as np

from ..numerics.elementwise import Array
from .cuts import Cuts
from .flash import flash, phases
from .peng_robinson import PR, Description
from .saturation import Saturation, saturated_volume, saturation_at
from .stability import search

_AT_SATURATION = 2e-8  # relative: a pressure this near is the saturation pressure, as matched or typed in other units


class Phase(NamedTuple):
    """One column a state. Where the phase is absent, `moles` is 0 and the rest is the other phase's."""

    moles: Array  # for each mole of the original fluid
    x: Array  # with a row a cut
    volume: Array  # m3/mol


class Cell(NamedTuple):
    """The contents of a PVT cell."""

    gas: Phase
    liquid: Phase
    failed: Array
    lumps: Array  # the mole fractions that the equation has for the gas and for the liquid, one above the other

    @property
    def volume(self) -> Array:
        return self.gas.moles * self.gas.volume + self.liquid.moles * self.liquid.volume


class Isotherm:
    """A fluid at one temperature. `p_pa` is its upper saturation pressure, and `volume` a mole's there."""

    def __init__(self, cuts: Cuts, t_k: float, found: Saturation | None = None) -> None:
        """`found` is the saturation point, if it is already known."""
        self.cuts, self.t_k = cuts, t_k
        self.description: Description = cuts.lumped
        found = found or saturation_at(self.description, t_k)
        self.p_pa, self.is_dew, self._shift = float(found.p_pa[0]), bool(found.is_dew[0]), found.shift
        self.is_saturable = bool(np.isfinite(self.p_pa))
        self.volume = saturated_volume(self.description, self.p_pa, t_k, self.is_dew) if self.is_saturable else np.nan

    def expand(self, p_pa: Array) -> Cell:
        """Constant composition expansion: the whole fluid at each pressure."""
        return self._equilibrium(self.cuts.feed, p_pa, self._shift, is_original=True)

    def deplete(self, p_pa: Array) -> tuple[Cell, Array]:
        """Constant volume depletion. The cell at each stage before gas is let out, and the moles left after that."""
        feed, left, remaining = self.cuts.feed, 1.0, []
        known = [(self.p_pa, self._shift if self.is_dew else -self._shift)]
        cells: list[Cell] = []
        for n in range(p_pa.size):
            cell = self._equilibrium(feed, p_pa[n : n + 1], _extrapolated_ln_k(known, p_pa[n]), is_original=left == 1)
            if cell.gas.moles[0] and cell.liquid.moles[0]:
                y, x = np.split(cell.lumps, 2)
                known.append((p_pa[n], np.log(x / y)))
            gas, liquid = (phase._replace(moles=left * phase.moles) for phase in (cell.gas, cell.liquid))
            cells.append(cell._replace(gas=gas, liquid=liquid))
            if gas.moles[0] > 0 and p_pa[n] < self.p_pa * (1 - _AT_SATURATION):
                kept = np.clip((self.volume - liquid.moles * liquid.volume) / gas.volume, 0, gas.moles)
                left = float((kept + liquid.moles)[0])
                feed = np.maximum((kept * gas.x + liquid.moles * liquid.x) / left, 1e-300)
            remaining.append(left)
        gases, liquids, failed, lumps = zip(*cells, strict=True)
        spoilt = np.logical_or.accumulate(np.concatenate(failed))  # each stage follows from those before
        stages = Cell(_joined(gases), _joined(liquids), spoilt, np.concatenate(lumps, axis=1))
        return stages, np.array(remaining)

    def has_third_phase(self, cell: Cell, p_pa: Array) -> Array:
        """Where the two phases are not stable either, or the gas is in truth a second liquid."""
        found = (cell.gas.moles > 0) & (cell.liquid.moles > 0)
        (y, x), p_pa, t_k = np.split(cell.lumps[:, found], 2), p_pa[found], np.full(found.sum(), self.t_k)
        unstable = search(self.description, x, p_pa, t_k).unstable
        found[found] = unstable | self.description.is_liquid(y, self.description.at(p_pa, t_k))
        return found

    def _equilibrium(self, feed: Array, p_pa: Array, hint: Array, is_original: bool) -> Cell:
        """The cell at each pressure. `hint` guesses ln K, and `is_original` says that no gas has been removed yet."""
        description, t_k, lumps = self.description, np.full(p_pa.shape, self.t_k), self.cuts.joined(feed)
        gap = 1 - p_pa / self.p_pa if is_original and self.is_saturable else np.full(p_pa.shape, np.nan)
        above = gap <= _AT_SATURATION
        below = np.flatnonzero(~above)
        split = flash(description, lumps, p_pa[below], t_k[below], hint)
        two_phase, failed = np.zeros((2, p_pa.size), bool)
        two_phase[below], failed[below] = split.two_phase, split.failed
        conditions = description.at(p_pa, t_k)
        a, b, z = description.cubic(lumps, conditions)
        is_gas = np.where(above, self.is_dew, ~description.is_liquid(lumps, conditions))
        z = np.where(above, PR.roots(a, b)[int(self.is_dew)], z) if len(lumps) == 1 else z
        volume = description.volume(lumps, conditions, z)
        gas, liquid = (
            Phase(present * 1.0, feed.repeat(p_pa.size, axis=1), volume.copy()) for present in (is_gas, ~is_gas)
        )
        both = np.tile(lumps, (2, p_pa.size))
        if two_phase.any():
            theta, at = split.theta[:, split.two_phase], conditions.take(np.flatnonzero(two_phase))
            gas.moles[two_phase], liquid.moles[two_phase], y, x = phases(lumps, theta)
            gas.volume[two_phase], liquid.volume[two_phase] = description.volume(y, at), description.volume(x, at)
            both[:, two_phase] = np.concatenate([y, x])
            theta_of_cuts = self.cuts.spread(feed, theta, p_pa[two_phase], t_k[two_phase])
            _, _, gas.x[:, two_phase], liquid.x[:, two_phase] = phases(feed, theta_of_cuts)
        return Cell(gas, liquid, failed | ~(gas.volume > 0) | ~(liquid.volume > 0), both)


def _extrapolated_ln_k(known: list[tuple[float, Array]], p_pa: float) -> Array:
    """A first guess of ln K at a stage, on a straight line in ln p through the last two `known` (p, ln K)."""
    (p_0, ln_k_0), (p_1, ln_k_1) = (known[-1], *known)[-2:]
    along = min(np.log(p_pa / p_1) / np.log(p_1 / p_0), 3) if p_1 < p_0 else 0
    return ln_k_1 + along * (ln_k_1 - ln_k_0)


def _joined(stages: tuple[Phase, ...]) -> Phase:
    return Phase(*(np.concatenate(arrays, axis=-1) for arrays in zip(*stages, strict=True)))
