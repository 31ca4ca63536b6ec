"""A measured table beside what PVT_CCE or PVT_CVD calculates at its pressures."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ...constants import AIR_MW, R
from ...model import NoAnswer
from ...numerics.elementwise import Array
from ...phases.experiments import Isotherm
from . import quantities as q


class Compared(NamedTuple):
    """One quantity, at the rows where it was measured. Shares are in percent, and densities in kg/m3."""

    quantity: q.Quantity
    heading: str
    p_pa: Array
    measured: Array
    calculated: Array

    @property
    def errors(self) -> Array:
        """Calculated less measured, in the quantity's `error_unit`."""
        difference = self.calculated - self.measured
        return difference if self.quantity.is_share else 100 * difference / self.measured

    @property
    def mean_error(self) -> float:
        return float(np.abs(self.errors).mean())


def compare(tables: Iterable[q.Measured], isotherm: Isotherm) -> list[Compared]:
    """Each measured column with its calculated values. Raises NoAnswer if a state cannot be calculated."""
    found = []
    for table in tables:
        values = calculated(table.experiment, table.p_pa, isotherm)
        for quantity, heading, measured in table.columns:
            rows = ~np.isnan(measured)
            found.append(Compared(quantity, heading, table.p_pa[rows], measured[rows], values[quantity.name][rows]))
    return found


def calculated(experiment: str, p_pa: Array, isotherm: Isotherm) -> dict[str, Array]:
    """Every quantity at these pressures, by its name. A single phase stands for both the gas and the liquid."""
    if not isotherm.is_saturable:
        raise NoAnswer("the fluid has no saturation pressure at t")
    cell, left = (isotherm.expand(p_pa), np.ones(p_pa.shape)) if experiment == "cce" else isotherm.deplete(p_pa)
    if cell.failed.any():
        raise NoAnswer(f"no solution was found at a pressure of {experiment}")
    gas, liquid, mw, ideal_volume = cell.gas, cell.liquid, isotherm.cuts.mw, R * isotherm.t_k / p_pa
    return {
        q.RELATIVE_VOLUME: cell.volume / isotherm.volume,
        q.LIQUID: 100 * liquid.moles * liquid.volume / isotherm.volume,
        q.LIQUID_OF_TOTAL: 100 * liquid.moles * liquid.volume / cell.volume,
        q.GAS_FRACTION: 100 * gas.moles,
        q.PRODUCED: 100 * (1 - left),
        q.ONE_PHASE_Z: cell.volume / ideal_volume,
        q.GAS_Z: gas.volume / ideal_volume,
        q.TWO_PHASE_Z: np.minimum(cell.volume, isotherm.volume) / left / ideal_volume,
        q.GAS_GRAVITY: mw @ gas.x / AIR_MW,
        q.DENSITY: mw @ isotherm.cuts.feed / (1000 * cell.volume),
        q.GAS_DENSITY: mw @ gas.x / (1000 * gas.volume),
        q.LIQUID_DENSITY: mw @ liquid.x / (1000 * liquid.volume),
    }


def worst_row(compared: Iterable[Compared]) -> tuple[Compared, int] | None:
    """The quantity and the row of it that is furthest off, in units of each quantity's ordinary error."""
    rows = [(each, int(np.abs(each.errors).round(6).argmax())) for each in compared]
    return max(rows, key=lambda row: round(abs(row[0].errors[row[1]]) / row[0].quantity.scale, 6), default=None)
