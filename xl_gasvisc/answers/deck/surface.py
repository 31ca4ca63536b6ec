"""A condensate, and what its gas and liquid give at the surface."""

from ...cells.errors import NUM, Refusal
from ...cells.units import Units
from ...constants import R
from ...model import NoAnswer
from ...numerics.elementwise import Array
from ...phases.separators import Products, Stage, separate
from ..equilibrium_gas import Splitting
from .tables import shown


class Surface:
    """The `separators` are followed by a stock tank at the standard conditions of `units`."""

    def __init__(self, line: Splitting, separators: list[Stage], units: Units) -> None:
        self.fluid, self.cuts, self.isotherm = line.fluid, line.fluid.cuts, line.isotherm
        self.separators, self.units = separators, units

    def products(self, x: Array) -> Products:
        try:
            return separate(self.cuts, x, [*self.separators, self.units.standard])
        except NoAnswer as reason:
            raise Refusal(f"{reason}. Check psep=, tsep= and their units", NUM) from None

    def gas_m3(self, products: Products) -> float:
        """As ideal gas at standard conditions."""
        psc_pa, tsc_k = self.units.standard
        return float(products.gas.sum()) * R * tsc_k / psc_pa

    def densities(self, products: Products) -> tuple[float, float]:
        """Of the oil and of the gas, in kg/m3."""
        oil_kg, gas_kg = (float(self.cuts.mw @ moles) / 1000 for moles in (products.oil, products.gas))
        return oil_kg / products.oil_m3, gas_kg / self.gas_m3(products)

    def in_words(self) -> str:
        stages = [f"{shown(p, self.units)} and {shown(t, self.units, 'temperature')}" for p, t in self.separators]
        return ", then ".join([*stages, "a stock tank at standard conditions"])
