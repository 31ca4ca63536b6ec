"""The row at which the composition is complete. What follows is properties, other units or a breakdown.

It ends at the first of these:

- a Total that the rows above add up to, unless later rows would bring the sum nearer to 1 or 100;
- a line of words, if the rows above add up exactly and the components below would spoil that;
- the row at which the names begin again, if the rows above add up.
"""

import numpy as np

from ...numerics.elementwise import Array
from ..arithmetic.totals import scale_of, total_error
from ..names.identify import is_lump
from ..thresholds import (
    COMPLETE_TOLERANCE,
    MIN_TOTAL_DAMAGE,
    MIN_TOTAL_IMPROVEMENT,
    ROUNDING_TOLERANCE,
    STATED_TOTAL_TOLERANCE,
    TOTAL_TOLERANCE,
)
from .kinds import ClassifiedRows, RowKind, in_most

_MAX_ROWS_AHEAD = 60  # that are tried, to see whether they improve a total


def find_end(rows: ClassifiedRows, before_first: list[int]) -> int:
    kinds = rows.kinds
    counted = [r for r in range(rows.first, len(kinds)) if kinds[r] in (RowKind.COMPONENT, RowKind.UNKNOWN)]
    lumps = [r for r in before_first if is_lump(rows.headings[r].text)]
    repeat = _where_names_repeat(rows, counted)
    scale = _scale(rows, lumps, counted, repeat)

    def sums_above(stop: int) -> Array:
        return rows.sums(lumps + [r for r in counted if r < stop])

    def error_above(stop: int) -> float:
        return float(np.median(abs(sums_above(stop) / scale - 1)))

    def components_follow(r: int) -> bool:
        return any(kinds[n] is RowKind.COMPONENT and rows.amounts[n].any() for n in range(r, repeat))

    def ends_at_total(r: int) -> bool:
        if not error_above(r) <= TOTAL_TOLERANCE and components_follow(r):
            return False
        sums, stated = sums_above(r), rows.amounts[r]
        agrees = in_most(abs(stated - sums) <= STATED_TOTAL_TOLERANCE * sums, stated != 0) or not stated.any()
        is_last_total = RowKind.TOTAL not in kinds[r + 1 : repeat]
        needed = ROUNDING_TOLERANCE if agrees and is_last_total else TOTAL_TOLERANCE
        stops = [n + 1 for n in counted if r < n < repeat][:_MAX_ROWS_AHEAD]
        return not min(map(error_above, stops), default=1.0) < min(error_above(r) - MIN_TOTAL_IMPROVEMENT, needed)

    def ends_at_words(r: int) -> bool:
        if not components_follow(r):
            return False
        last = max(n for n in counted if n < repeat and kinds[n] is RowKind.COMPONENT)
        return error_above(r) <= COMPLETE_TOLERANCE and error_above(last + 1) > error_above(r) + MIN_TOTAL_DAMAGE

    for r in range(rows.first + 1, repeat):
        if kinds[r] is RowKind.TOTAL and ends_at_total(r):
            return r
        if kinds[r] in (RowKind.WORDS, RowKind.DESCRIPTION, RowKind.SUBTOTAL) and ends_at_words(r):
            return r
    return repeat if repeat < len(kinds) and error_above(repeat) <= TOTAL_TOLERANCE else len(kinds)


def _scale(rows: ClassifiedRows, lumps: list[int], counted: list[int], repeat: int) -> Array:
    """1 or 100 for each column. The rows above the first Total decide if they can, as those below may be in ppm."""
    scale = scale_of(rows.sums(lumps + [r for r in counted if r < repeat]))
    if not counted:
        return scale
    named = [r for r in counted if rows.kinds[r] is RowKind.COMPONENT and r < repeat] or counted
    total = next((r for r in range(named[0] + 1, len(rows.kinds)) if rows.kinds[r] is RowKind.TOTAL), repeat)
    sums = rows.sums(lumps + [r for r in named if r < total])
    return np.where(total_error(sums) <= TOTAL_TOLERANCE, scale_of(sums), scale)


def _where_names_repeat(rows: ClassifiedRows, counted: list[int]) -> int:
    """The start of a second list. One name twice within a list is a mistake, which is refused later."""
    seen, repeats = set(), []
    for r in counted:
        name = rows.frame.labels[r].name
        if name and not name.adds and (rows.amounts[r].any() or rows.grid.words[r, rows.gas_like].any()):
            if (key := (name.key, name.any_isomer)) in seen:
                repeats.append(r)
            seen.add(key)
    for r in repeats:
        stands_apart = rows.kinds[r - 1] is not RowKind.COMPONENT or not rows.amounts[r].any()
        if stands_apart or rows.frame.labels[r].unit or r < repeats[-1]:
            return r
    return len(rows.kinds)
