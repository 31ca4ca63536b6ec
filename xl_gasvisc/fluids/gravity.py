"""A gas known only by its gravity and its non-hydrocarbon fractions."""

from typing import NamedTuple

from ..constants import AIR_MW
from ..numerics.elementwise import Mask, Real, maximum, plain, where
from .components import PLUS
from .mixture import Fluid, Fluids

METHANE_MW = 16.0425
INERT_MW = {"CO2": 44.01, "H2S": 34.082, "N2": 28.014, "H2": 2.016, "He": 4.003}
NO_HYDROCARBON = 1e-9  # a smaller remainder is rounding in the sum of the other fractions
ASSOCIATED_RATIO = 0.65  # C7+/C2 above which a composition counts as associated gas


class GravityGas(NamedTuple):
    """A gravity (air = 1) and mole fractions, each a float or an array over states. `ag` is 1 for associated gas."""

    sg: Real
    co2: Real = 0.0
    h2s: Real = 0.0
    n2: Real = 0.0
    h2: Real = 0.0
    he: Real = 0.0
    ag: Real = 0.0

    def inerts(self) -> tuple[Real, Real]:
        """The mole fraction of everything but hydrocarbon, and its mass in a mole of gas."""
        fraction = mass = 0.0
        for z, mw in zip(self[1:6], INERT_MW.values(), strict=True):
            if type(z) is not float or z:  # `not is_zero(z)`, without the cost of a call
                fraction, mass = fraction + z, mass + z * mw
        return fraction, mass

    def hydrocarbon(self) -> tuple[Real, Real]:
        """The hydrocarbon's mole fraction and molar mass. As BNS defines it, that is never below methane's."""
        fraction, mass = self.inerts()
        z = 1 - fraction
        present: Mask = z > NO_HYDROCARBON
        mw = maximum((AIR_MW * self.sg - mass) / where(present, z, 1.0), METHANE_MW)
        return where(present, z, 0.0), where(present, mw, METHANE_MW)

    def whole_sg(self) -> Real:
        """The gravity as given, unless there is no hydrocarbon: then the fractions fix it."""
        fraction, mass = self.inerts()
        return where(1 - fraction > NO_HYDROCARBON, self.sg, mass / AIR_MW)

    def lightest_sg(self) -> Real:
        """The gravity if all the hydrocarbon were methane."""
        fraction, mass = self.inerts()
        return (mass + (1 - fraction) * METHANE_MW) / AIR_MW


def by_gravity(fluid: Fluid | Fluids) -> GravityGas:
    """A composition reduced to what a gravity method takes."""
    co2, h2s, n2, h2, he = map(fluid.fraction, INERT_MW)
    associated = _heptanes_plus(fluid) > ASSOCIATED_RATIO * fluid.fraction("C2")
    return GravityGas(fluid.mw / AIR_MW, co2, h2s, n2, h2, he, associated * 1.0)


def foreign(fluid: Fluid | Fluids) -> dict[str, Real]:
    """The non-hydrocarbons that a gravity method has no place for, and so counts as hydrocarbon of the same mass."""
    return {part.key: x for x, part in fluid.shares if part.family == "inorganic" and part.key not in INERT_MW}


def _heptanes_plus(fluid: Fluid | Fluids) -> Real:
    total: Real = 0.0
    split = fluid.split if isinstance(fluid, Fluid) else fluid.splits or fluid.like.split
    for x, part in fluid.shares:
        if part.cut >= 7:
            total += x
        elif part.family == PLUS and split:
            total += x * plain(split.z @ (split.carbon >= 7))
    return total
