"""Converts between the lumps that the equation of state works with and the cuts that the viscosity models take.

This is delumping. With it, a phase at its saturation pressure is exactly the fluid that was given, and the gas's heavy
end gets lighter as liquid drops out.
"""

import numpy as np

from ..fluids.mixture import Fluid, Fluids
from ..numerics.elementwise import Array
from .flash import phases, share
from .peng_robinson import Description
from .tuning import UNTUNED, Tuning, tuned


class Cuts:
    """A fluid with its plus fraction split. Arrays have a row a cut or component, in the description's order.

    `tuning` is the one that `lumped` has. It sets the cuts' K-values, and `parts` keep their untuned constants.
    """

    def __init__(self, fluid: Fluid, lumped: Description, tuning: Tuning = UNTUNED) -> None:
        self.lumped, fine = lumped, fluid.mixture("pr")
        given = {(part.key, part.mw): part for _, part in (*fluid.shares, *(fluid.split.shares if fluid.split else ()))}
        self.parts = [given[part.key, part.mw] for part in fine.parts]
        self.feed, self.mw = fine.x[:, None], fine.mw
        starts = [0]  # the row of each lump's first cut: C12 for the lump C12-C15
        for part in lumped.mix.parts[1:]:
            names = (part.key, part.key.partition("-")[0])
            starts.append(next(n for n in range(starts[-1] + 1, len(fine.parts)) if fine.parts[n].key in names))
        self._starts = np.array(starts)
        self._lump = np.repeat(np.arange(len(starts)), np.diff([*starts, len(fine.parts)]))
        self._fine = tuned(Description(fine, lumped.kij[np.ix_(self._lump, self._lump)]), tuning)
        self._order = sorted(range(len(self.parts)), key=lambda n: (self.parts[n].mw, self.parts[n].key))
        self._like = Fluid((1.0, part) for part in self.parts)

    def joined(self, amounts: Array) -> Array:
        """The amounts of the cuts, summed for each lump."""
        return np.add.reduceat(amounts, self._starts, axis=0)

    def spread(self, feed: Array, theta: Array, p_pa: Array, t_k: Array) -> Array:
        """Each cut's ln(moles in the gas / in the liquid), from `theta`, which is the same for each lump.

        Cuts divide by their own K-values. Newton's method then shifts those of each lump so that they add up to it.
        """
        own = theta[self._lump]
        if len(own) == len(theta):
            return own
        conditions = self._fine.at(p_pa, t_k)
        _, _, gas, liquid = phases(feed, own)
        own = self._fine.ln_phi(liquid, conditions) - self._fine.ln_phi(gas, conditions)
        own += (theta - self.joined(feed * own) / self.joined(feed))[self._lump]
        for _ in range(60):
            in_gas, in_liquid = feed * share(own), feed * share(-own)
            gas_moles, liquid_moles = (np.maximum(self.joined(x), 1e-300) for x in (in_gas, in_liquid))
            slope = np.maximum(self.joined(in_gas * share(-own)), 1e-300)
            miss = np.log(gas_moles / liquid_moles) - theta
            if not (np.abs(miss) > 1e-13).any():
                break
            step, longest = miss / (slope / gas_moles + slope / liquid_moles), np.abs(miss) + 2
            own -= np.clip(step, -longest, longest)[self._lump]
        return own

    def fluids(self, x: Array) -> Fluids:
        """A fluid for each column of mole fractions."""
        return Fluids(self._like, x[self._order])

    def fluid(self, x: Array) -> Fluid:
        """The fluid with one column of mole fractions."""
        return Fluid(zip(x.tolist(), self.parts, strict=True))
