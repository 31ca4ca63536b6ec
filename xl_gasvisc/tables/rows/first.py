"""The first row that is surely a component."""

import numpy as np

from ...numerics.elementwise import Array
from ..arithmetic.conversions import implied_masses, is_copy, molar_masses
from ..arithmetic.totals import total_error
from ..frame import Frame
from ..thresholds import TOTAL_TOLERANCE
from ..words.headings import Heading


def first_component_row(frame: Frame, headings: list[Heading], is_data: Array) -> int:
    """The first known name that has an amount, or failing that, the first label with one that heads nothing."""
    named = frame.named_rows
    counts = np.count_nonzero(frame.amounts[:, is_data], axis=1)
    if with_amounts := _without_flows(frame, is_data, [r for r in named if counts[r]]):
        first = with_amounts[0]
        while first - 1 in named:
            first -= 1
        return first
    for r, heading in enumerate(headings):
        is_header = heading.names_components or heading.is_description or heading.is_total
        if r in named or (heading.text and counts[r] and not is_header):
            return r
    return len(counts)


def _without_flows(frame: Frame, is_data: Array, rows: list[int]) -> list[int]:
    """A simulator lists a stream's flows before its fractions. Those are the same gas, and do not add up."""
    names = [frame.labels[r].name for r in rows]
    count = next((n for n, name in enumerate(names) if name in names[:n]), 0)
    if count < 2 or names[:count] != names[count : 2 * count]:
        return rows
    first_list, second_list = (frame.amounts[some] * is_data for some in (rows[:count], rows[count : 2 * count]))
    c, masses = int(first_list.sum(axis=0).argmax()), molar_masses(names[:count])
    flows, after = first_list[:, c], second_list[:, c]
    is_same_gas = is_copy(flows, after, 1e-4) or any(
        implied_masses(moles, mass, masses, False) is not None for moles, mass in ((flows, after), (after, flows))
    )
    are_flows = is_same_gas and total_error(flows.sum()) > TOTAL_TOLERANCE
    return _without_flows(frame, is_data, rows[count:]) if are_flows else rows
