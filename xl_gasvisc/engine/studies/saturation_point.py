"""What measured tables show of the saturation point, and which of their values it leaves without a meaning."""

from collections.abc import Sequence

import numpy as np

from ...cells.errors import show
from ...numerics.elementwise import Array
from . import quantities as q

SAME_PRESSURE = 1e-3  # relative: a row this near to the saturation pressure is that pressure, rounded
_EXACT = 1e-6


def shown_pressure(tables: Sequence[q.Measured]) -> float | None:
    """The pressure (Pa) of the one row whose relative volume is 1, or else of the one with nothing yet produced."""
    for name, at_saturation in ((q.RELATIVE_VOLUME, 1), (q.PRODUCED, 0)):
        for table in tables:
            if (values := table.values(name)) is not None:
                p_pa = np.unique(table.p_pa[np.abs(values - at_saturation) < _EXACT])
                if p_pa.size == 1:
                    return float(p_pa[0])
    return None


def shown_kind(tables: Sequence[q.Measured], psat_pa: float) -> str:
    """The word for kind=, by whether there is no liquid or mostly liquid from the saturation pressure up; or empty."""
    liquids = [
        column.values[is_one_phase(table, psat_pa) & ~np.isnan(column.values)]
        for table in tables
        for column in table.columns
        if column.quantity.name in (q.LIQUID, q.LIQUID_OF_TOTAL)
    ]
    liquid = np.concatenate([[], *liquids])
    return "" if not liquid.size else "dew" if (liquid == 0).all() else "bubble" if (liquid > 60).all() else ""


def is_one_phase(table: q.Measured, psat_pa: float) -> Array:
    return ~(table.p_pa < psat_pa * (1 - SAME_PRESSURE))


def comparable(table: q.Measured, psat_pa: float, kind: str) -> q.Measured:
    """The table without values of a phase that is not there, which are added to its `unused`.

    Those are a plain Z or density below the saturation pressure, and the other phase's properties from it upwards.
    """
    one_phase = is_one_phase(table, psat_pa)
    absent = {"dew": (q.LIQUID_DENSITY,), "bubble": (q.GAS_Z, q.GAS_DENSITY, q.GAS_GRAVITY)}.get(kind, ())
    columns, unused = [], list(table.unused)
    for column in table.columns:
        name = column.quantity.name
        left_out = ~one_phase if name in (q.ONE_PHASE_Z, q.DENSITY) else one_phase & (name in absent)
        if not np.isnan(column.values[left_out]).all():
            unused.append(f"{show(column.heading)[1:-1]} in {'one phase' if name in absent else 'two phases'}")
        values = np.where(left_out, np.nan, column.values)
        if not np.isnan(values).all():
            columns.append(column._replace(values=values))
    return table._replace(columns=tuple(columns), unused=tuple(unused))
