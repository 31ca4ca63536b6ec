"""The role that each number of a table was given, for GAS_COMPOSITION to show."""

import numpy as np

from ..cells.grids import transposed
from .columns import LABEL
from .columns.same_gas import COPY
from .pipeline import Table

_TITLES = {"mw": "MW", "density": "density", "tc_k": "Tc", "pc_pa": "Pc", "omega": "omega", "vc_m3_mol": "Vc"}


def roles(table: Table) -> list[list[str]]:
    """The table as it was laid out, with its role in place of each number."""
    profile, columns = table.columns.profile, table.columns
    grid, rows = profile.grid, profile.rows
    of_column = {c: reason if reason == LABEL else f"set aside: {reason}" for c, reason in columns.aside.items()}
    of_column |= {c: _TITLES[kind] for kind, found in columns.properties.items() for c in found}
    gases = [gas for gas in columns.gases if gas]
    for n, gas in enumerate(gases, 1):
        of_column[gas.c] = "amount" if len(gases) == 1 else f"amount of gas {n}"
        of_column |= {
            c: f"set aside: {grid.column(gas.c)} {'again' if how == COPY else how}" for c, how in gas.same_gas.items()
        }
    body = {r: n for n, r in enumerate(rows.components)}
    shown = [[grid.text(r, c) for c in range(grid.cells.shape[1])] for r in range(len(grid.cells))]
    for r, c in np.argwhere(~grid.words & np.not_equal(grid.cells, None)).tolist():  # type: ignore[call-overload]
        if (r, c) in table.plus.cells:
            role = "property of the plus fraction"
        elif r in body:
            role = of_column.get(c, LABEL if c in profile.frame.name_columns else "set aside: no amounts are used here")
            if role.startswith("amount") and grid.values[r, c] and not profile.amounts[body[r], c]:
                role = "set aside: counted in other rows" if profile.frame.amounts[r, c] else "set aside: other units"
        elif r in rows.totals:
            role = "total"
        elif r in rows.after_total:
            role = "set aside: under the end of the composition"
        else:
            role = LABEL if r < rows.components[0] else "set aside: about the sample"
        shown[r][c] = role
    return shown if grid.runs_down else transposed(shown)
