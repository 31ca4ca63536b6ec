"""Components that stand under the end of a composition: a breakdown, traces in other units, or the gas once more."""

from typing import NamedTuple

import numpy as np

from ...cells.errors import Refusal, show
from ...fluids.components import CUT, PLUS
from ...numerics.elementwise import Array
from ..arithmetic.conversions import implied_masses, is_copy, is_liquid_volume
from ..arithmetic.subtotals import is_within
from ..arithmetic.totals import adds_up
from ..columns.profile import ColumnProfile
from ..thresholds import SIGNIFICANT_SHARE
from ..words.amounts import amount_or_none


class AfterTotal(NamedTuple):
    by_mass: bool | None = None  # where the same gas on the other basis proves it
    masses: Array | None = None  # the molar masses that follow from that
    notes: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()


def read_after_total(profile: ColumnProfile, c: int) -> AfterTotal:
    """What the rows under the gas in column `c` add to it. They are never counted."""
    frame, grid = profile.frame, profile.grid
    groups = [
        n for n, x in zip(profile.names, profile.amounts[:, c], strict=True) if x and n and n.family in (CUT, PLUS)
    ]
    rows = [r for r in profile.rows.after_total if grid.cells[r, c] is not None]
    outside_groups = [
        r for r in rows if not (name := frame.names[r]) or not any(is_within(name, group) for group in groups)
    ]
    if again := _second_list(profile, c, rows, outside_groups):
        return again
    counted = {name.key for name, x in zip(profile.names, profile.amounts[:, c], strict=True) if name and x}
    left_out, size = [], 0.0
    for r in outside_groups:
        name, amount = frame.names[r], amount_or_none(grid.cells[r, c], grid.mark)
        if (name and (name.key in counted or name.family == PLUS)) or not (amount and amount.value):
            continue
        unit = frame.units.get((r, c))
        bare = unit.size if unit and not isinstance(unit, str) and unit.size else 1 / profile.scales[c]
        size += amount.value * (1 if amount.is_fraction else bare)
        left_out.append(show(frame.labels[r].text))
    if not left_out:
        return AfterTotal()
    more = f" and {len(left_out) - 1} more" if len(left_out) > 1 else ""
    said = (f"{left_out[0]}{more} under the end of the composition {'were' if more else 'was'} left out",)
    return AfterTotal(doubts=said) if size > SIGNIFICANT_SHARE else AfterTotal(notes=said)


def _second_list(profile: ColumnProfile, c: int, rows: list[int], outside_groups: list[int]) -> AfterTotal | None:
    """A second list that adds up must be the same gas: another would be lost in silence."""
    frame = profile.frame
    second: dict[str, float] = {}
    for r in rows:
        if name := frame.names[r]:
            second.setdefault(name.key, frame.amounts[r, c])
    shared = sum(bool(name and second.get(name.key)) for name in profile.names)
    if len(outside_groups) < 2 or shared < 2 or not adds_up(sum(second.values())):
        return None
    first = profile.amounts[:, c]
    again = np.array([second.get(name.key, 0.0) if name else 0.0 for name in profile.names])
    for by_mass, (moles, mass) in enumerate(((first, again), (again, first))):
        if (masses := implied_masses(moles, mass, profile.masses, False)) is not None:
            return AfterTotal(bool(by_mass), masses)
    if is_copy(first, again) or is_liquid_volume(first, again, profile.names):
        return AfterTotal()
    raise Refusal(
        f"composition: a second composition begins in {profile.grid.row(rows[0])}, and repeats "
        f"{show(frame.labels[rows[0]].text)}. Select one, or put them side by side"
    )
