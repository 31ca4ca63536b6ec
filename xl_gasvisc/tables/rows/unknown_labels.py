"""Whether a row that names no known component is one all the same. If so, it is later defined by its MW or refused."""

import numpy as np

from ...cells.errors import show
from ..arithmetic.totals import scale_of, total_error
from ..names.identify import is_lump, is_substance, nearest
from ..thresholds import ROUNDING_TOLERANCE, TOTAL_TOLERANCE
from .kinds import ClassifiedRows, RowKind, in_most

_DOUBTFUL = (RowKind.UNKNOWN, RowKind.DESCRIPTION, RowKind.SUBTOTAL)


def choose_components(rows: ClassifiedRows, before_first: list[int], end: int) -> tuple[list[int], list[str]]:
    """The rows of the components, and a note on each row that looked like one and was set aside.

    An unknown label among the known components always counts. One before or after them is judged by the sums.
    """
    chosen = [r for r in range(rows.first, end) if rows.kinds[r] is RowKind.COMPONENT]
    last = max((r for r in chosen if rows.amounts[r].any()), default=rows.first)
    chosen += [r for r in range(rows.first, last) if rows.kinds[r] is RowKind.UNKNOWN]
    notes = []
    for r in (*range(rows.first, end), *reversed(before_first)):
        if r in chosen or rows.kinds[r] not in _DOUBTFUL:
            continue
        text = rows.headings[r].text
        if rows.kinds[r] is not RowKind.UNKNOWN or (not text and r < rows.first and rows.amounts[r].any()):
            chosen += [r] * _is_needed_for_total(rows, r, chosen)
        elif rows.amounts[r].any() and not _could_be_an_amount(rows, r, chosen):
            continue
        elif not (r > last and _follows_complete_gas(rows, r, chosen)) and _is_meant_as_component(
            rows, r, chosen, last
        ):
            chosen.append(r)
        else:
            notes.append(f"{show(text)} in {rows.grid.row(r)} was set aside: it is no component, and the rest adds up")
    return sorted(chosen), notes


def _is_needed_for_total(rows: ClassifiedRows, r: int, chosen: list[int]) -> bool:
    """Whether the gas adds up with this row and not without it, as with `Total C7+`."""
    sums, own = rows.sums(chosen), rows.amounts[r]
    without, with_it = total_error(sums), total_error(sums + own)
    rescues = (without > TOTAL_TOLERANCE) & (with_it <= TOTAL_TOLERANCE) & (r > rows.first)
    return in_most((with_it < without - 1e-9) & ((with_it <= ROUNDING_TOLERANCE) | rescues), own != 0)


def _could_be_an_amount(rows: ClassifiedRows, r: int, chosen: list[int]) -> bool:
    sums, own = rows.sums(chosen), rows.amounts[r]
    scale = np.where(total_error(sums) <= TOTAL_TOLERANCE, scale_of(sums), 100)
    return in_most((own > 0) & (own <= (1 + TOTAL_TOLERANCE) * scale), own != 0)


def _follows_complete_gas(rows: ClassifiedRows, r: int, chosen: list[int]) -> bool:
    """Whether the gas adds up without this row, which cannot be an amount: a heating value, say, or `0.91 / 0.998`."""
    sums, own = rows.sums(chosen), rows.amounts[r]
    has_other_unit = [isinstance(rows.frame.units.get((r, c)), str) for c in rows.gas_like.tolist()]
    is_no_amount = rows.grid.words[r, rows.gas_like] | has_other_unit | (total_error(sums + own) > TOTAL_TOLERANCE)
    is_complete = total_error(sums) <= ROUNDING_TOLERANCE
    return not _is_like_a_component(rows.headings[r].text) and in_most(is_complete & is_no_amount, sums != 0)


def _is_like_a_component(text: str) -> bool:
    return is_substance(text) or is_lump(text) or bool(nearest(text))


def _is_meant_as_component(rows: ClassifiedRows, r: int, chosen: list[int], last: int) -> bool:
    """It is, if its label is like a component's, if the total wants it, or if it adjoins the list."""
    sums, own, text = rows.sums(chosen), rows.amounts[r], rows.headings[r].text
    without, with_it = total_error(sums), total_error(sums + own)
    is_complete_without = in_most((without <= TOTAL_TOLERANCE) & ~(with_it < without - 1e-9), own != 0)
    if not is_complete_without or _is_like_a_component(text):
        return True
    between = range(r + 1, rows.first) if r < rows.first else range(last + 1, r)
    return rows.grid.runs_down and all(rows.kinds[n] in (RowKind.COMPONENT, RowKind.UNKNOWN) for n in between)
