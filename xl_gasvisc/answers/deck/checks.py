"""The order that a simulator demands of its tables. One that breaks it is refused, and never smoothed."""

import numpy as np

from ...cells.errors import NUM, Refusal
from ...cells.units import Units
from ...numerics.elementwise import Array
from .tables import Tables, shown

_PRINTED = 2e-7  # relative: a smaller change may not show in eight figures


def check(tables: Tables, units: Units) -> None:
    def require(is_in_order: Array, p_pa: Array, rule: str, remedy: str = "Leave one of them out of p") -> None:
        for n in np.flatnonzero(~is_in_order):
            between = f"{shown(p_pa[n], units)} and {shown(p_pa[n + 1], units)}"
            raise Refusal(f"a simulator needs {rule}, which fails between {between}. {remedy}", NUM)

    for p_pa, bg, viscosity in (record.T for record in tables.records.get("PVDG", ())):
        require(_falls(bg), p_pa, "Bg to fall as pressure rises")
        require(np.diff(viscosity) >= 0, p_pa, "gas viscosity not to fall as pressure rises")
    if oils := tables.records.get("PVTO"):
        rs, p_pa, bo, _ = np.array([record[0] for record in oils]).T
        remedy = "Add the option pvto=trim to leave such rows out of PVTO, or use keyword=pvdg"
        require(rises(rs), p_pa, "the oil's Rs to rise with pressure", remedy)
        require(rises(bo), p_pa, "the saturated oil's Bo to rise with pressure", remedy)
        for _, p_pa, bo, viscosity in (record.T for record in oils):
            is_in_order = _falls(bo) & (np.diff(viscosity) >= 0)
            require(is_in_order, p_pa, "compressed oil to shrink and thicken", "Try another model as liquid=")


def rises(values: Array) -> Array:
    return np.diff(values) > _PRINTED * values[:-1]


def _falls(values: Array) -> Array:
    return -np.diff(values) > _PRINTED * values[:-1]
