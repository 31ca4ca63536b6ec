"""Stage 6: whether each gas is given by moles or by mass. Where that is assumed, a warning quotes the words in doubt.

The numbers decide if they can: the same gas on the other basis, beside it or after its total. Otherwise words do.
"""

from typing import NamedTuple

from ...cells.errors import Refusal
from ..columns import Columns
from ..columns.same_gas import GasColumn
from ..gases import or_refusal
from .headings import Basis, BasisReader
from .rows_after_total import AfterTotal, read_after_total


class GasBasis(NamedTuple):
    """A `Refusal` here is one gas's alone, and that of `basis` counts only if its amounts do not state their own."""

    gas: GasColumn  # with what the rows after the total add to it
    after_total: AfterTotal | Refusal
    basis: Basis | Refusal


def find_bases(columns: Columns) -> dict[int, GasBasis]:
    """By the column of the gas."""
    reader, profile, nothing = BasisReader(columns), columns.profile, AfterTotal()
    found = {}
    for gas in filter(None, columns.gases):
        after = or_refusal(read_after_total, profile, gas.c) if profile.rows.after_total else nothing
        if isinstance(after, AfterTotal) and after.by_mass is not None and gas.by_mass is None:
            gas = gas._replace(by_mass=after.by_mass, masses=after.masses)
        found[gas.c] = GasBasis(gas, after, or_refusal(reader.of, gas) if reader.gases else Basis())
    return found
